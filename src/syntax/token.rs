//! Tokens for highlighting.

use super::{Lexeme, SyntaxKind, SyntaxTree};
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
    SyntaxTree::new(text, 0).tokens()
}

impl SyntaxTree<'_> {
    pub(crate) fn tokens(&self) -> Vec<Token> {
        let (text, lexemes) = (self.text(), self.lexemes());
        let mut tokens: Vec<Token> = Vec::with_capacity(lexemes.len() * 2);
        let mut covered = 0;
        for &Lexeme { role, from, to, .. } in lexemes {
            if from > covered {
                push_gap(&mut tokens, text, covered, from);
            }
            match tokens.last_mut() {
                // `cf[1]` is one field, and `==` one operator.
                Some(last) if last.kind == role && matches!(role, TokenKind::Field | TokenKind::Operator) => {
                    last.to = to
                }
                _ if to > from => tokens.push(Token { kind: role, from, to }),
                _ => {}
            }
            covered = to;
        }
        if (covered as usize) < text.len() {
            push_gap(&mut tokens, text, covered, text.len() as u32);
        }
        tokens
    }
}

/// Between lexemes stands whitespace, or what the parser has set aside, such as a comment.
fn push_gap(tokens: &mut Vec<Token>, text: &str, from: u32, to: u32) {
    if to == from + 1 && text.as_bytes().get(from as usize) == Some(&b' ') {
        return tokens.push(Token { kind: TokenKind::Whitespace, from, to });
    }
    let gap = crate::text::slice(text, from, to);
    let start = to - gap.trim_start().len() as u32;
    let end = start + gap.trim().len() as u32;
    let parts =
        [(TokenKind::Whitespace, from, start), (TokenKind::Error, start, end), (TokenKind::Whitespace, end, to)];
    tokens.extend(parts.into_iter().filter(|(_, from, to)| from < to).map(|(kind, from, to)| Token { kind, from, to }));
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
