//! Tokens for highlighting.

use super::{Lexeme, SyntaxKind, parser};
use serde::Serialize;

/// The part a token plays in the query. It follows the grammar, so one word can be a field here and a value there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum TokenKind {
    Field,
    Operator,
    Keyword,
    Function,
    String,
    Number,
    /// A bare word.
    Value,
    Punctuation,
    Whitespace,
    Error,
}

/// A stretch of text with one role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Token {
    /// Its role.
    pub kind: TokenKind,
    /// Where it starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
}

/// Splits any text into tokens that cover all of it, in order.
///
/// ```
/// use jql_wasm::{TokenKind::*, tokenize};
/// let kinds: Vec<_> = tokenize("status=Open").iter().map(|token| token.kind).collect();
/// assert_eq!(kinds, [Field, Operator, Value]);
/// ```
pub fn tokenize(text: &str) -> Vec<Token> {
    // The parser has given every lexeme its role, so no tree is needed.
    let lexemes = parser::scan(text, 0).lexemes;
    let mut tokens: Vec<Token> = Vec::with_capacity(lexemes.len() * 2);
    let mut covered = 0;
    for &Lexeme { role, from, to, .. } in &lexemes {
        if from > covered {
            tokens.push(Token { kind: TokenKind::Whitespace, from: covered, to: from });
        }
        match tokens.last_mut() {
            // `cf[1]` is one field, and `==` one operator.
            Some(last) if last.kind == role && matches!(role, TokenKind::Field | TokenKind::Operator) => last.to = to,
            _ if to > from => tokens.push(Token { kind: role, from, to }),
            _ => {}
        }
        covered = to;
    }
    if (covered as usize) < text.len() {
        tokens.push(Token { kind: TokenKind::Whitespace, from: covered, to: text.len() as u32 });
    }
    tokens
}

impl TokenKind {
    /// The role of a token that stands as a value.
    pub(super) fn of_value(kind: SyntaxKind) -> Self {
        match kind {
            SyntaxKind::String | SyntaxKind::MalformedString | SyntaxKind::UnclosedString => Self::String,
            SyntaxKind::Number => Self::Number,
            SyntaxKind::MalformedWord => Self::Error,
            _ => Self::Value,
        }
    }
}
