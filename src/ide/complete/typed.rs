//! The word, string or sign at the cursor, and the text that an item replaces.

use super::context::{Context, Slot};
use crate::syntax::ast::FunctionOperand;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{Lexeme, SyntaxKind as Kind, SyntaxNode, TokenKind, lex, paste};
use crate::text::{slice, unquote};
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub(super) struct Typed {
    pub from: u32,
    pub cursor: u32,
    pub to: u32,
    /// The token at `from`. There is none between tokens.
    first: Option<Lexeme>,
    /// It is the name of a call that has arguments, and those stay.
    pub has_arguments: bool,
}

impl Typed {
    pub fn nothing(cursor: u32) -> Self {
        Self { from: cursor, cursor, to: cursor, first: None, has_arguments: false }
    }

    pub fn at(tokens: &[Lexeme], cursor: u32) -> Self {
        let joins_next =
            |&index: &usize| matches!(tokens.get(index..index + 2), Some([one, next]) if are_joined(one, next));
        let before = tokens.partition_point(|token| token.to <= cursor).checked_sub(1);
        let Some(touched) = token_at(tokens, cursor).or(before.filter(joins_next)) else {
            return Self::nothing(cursor);
        };
        let first = tokens[touched - (0..touched).rev().take_while(joins_next).count()];
        let last = tokens[touched + (touched..).take_while(joins_next).count()];
        Self { from: first.from, cursor, to: last.to.max(cursor), first: Some(first), has_arguments: false }
    }

    pub fn is_nothing(&self) -> bool {
        self.first.is_none()
    }

    pub fn is_sign(&self) -> bool {
        self.first.is_some_and(|token| !is_word(&token))
    }

    pub fn is_string(&self) -> bool {
        self.first.is_some_and(|token| STRINGS.has(token.kind))
    }

    /// Whether the parser has read it as a field.
    pub fn is_field(&self) -> bool {
        self.first.is_some_and(|token| token.role == TokenKind::Field)
    }

    /// Takes in the tokens that belong with this one, and gives up the part of an open string that does not.
    pub fn fit(&mut self, root: SyntaxNode, context: &Context) {
        let Some(first) = self.first else { return };
        if first.kind == Kind::UnclosedString && self.cursor > self.from {
            self.to = self.cursor + rest_of_open_string(slice(root.text(), self.cursor, self.to), context);
            return;
        }
        let ancestors = std::iter::successors(Some(root), |node| node.children().find(|child| first.from < child.to()));
        for node in ancestors.filter(|node| node.from() == first.from) {
            match node.kind() {
                Kind::Operator if context.slot == Slot::Operator => self.to = node.to(),
                Kind::OrderBy => self.to = node.child(Kind::By).map_or(self.to, |by| by.to()),
                Kind::FunctionOperand if context.slot == Slot::Operand => {
                    let has_nothing_inside = FunctionOperand(node).arguments().next().is_none();
                    match node.child(Kind::CloseParen).filter(|_| has_nothing_inside) {
                        Some(closer) => self.to = closer.to(),
                        None => self.has_arguments = true,
                    }
                }
                _ => {}
            }
        }
    }
}

/// `written` with straight quotes, if it starts with a curly or an encoded one.
pub(super) fn straightened(written: &str) -> Cow<'_, str> {
    let is_plain = written.starts_with(|first: char| first.is_alphanumeric() || matches!(first, '"' | '\''));
    let cleaned = if is_plain { None } else { paste::clean(written, paste::Depth::Spelling) };
    cleaned
        .filter(|cleaned| is_quoted(cleaned.text()))
        .map_or(written.into(), |cleaned| cleaned.text().to_owned().into())
}

pub(super) fn is_quoted(written: &str) -> bool {
    written.starts_with(['"', '\''])
}

/// The name that `written` stands for.
pub(super) fn name_of(written: &str) -> String {
    unquote(&straightened(written)).into_owned()
}

fn is_word(token: &Lexeme) -> bool {
    const { NAMES.with(Kinds::of(&[Kind::And, Kind::Or])) }.has(token.kind) || token.role == TokenKind::Field
}

/// `cf[10]` and `issue.property[a].b` are typed as one word.
fn are_joined(one: &Lexeme, next: &Lexeme) -> bool {
    let has_bracket = match (one.kind, next.kind) {
        (Kind::OpenBracket, _) | (_, Kind::OpenBracket | Kind::CloseBracket) => true,
        (kind, _) => kind == Kind::CloseBracket && one.to == next.from,
    };
    has_bracket && one.role == TokenKind::Field && next.role == TokenKind::Field
}

/// The index of the token that the cursor is in, or that the next key may go on with.
fn token_at(tokens: &[Lexeme], cursor: u32) -> Option<usize> {
    /// Each is the start of a longer sign.
    const SHORT_SIGNS: Kinds = Kinds::of(&[Kind::Bang, Kind::Less, Kind::Greater]);
    let next = tokens.partition_point(|token| token.to <= cursor);
    let touched = tokens.get(next).filter(|token| token.from <= cursor && (is_word(token) || SIGNS.has(token.kind)));
    let goes_on = tokens.get(next.wrapping_sub(1)).is_some_and(|before| match before.kind {
        // The lexer ends an open string at its last word, but spaces after that are still inside the quote.
        Kind::UnclosedString => tokens.get(next).is_none_or(|token| token.from >= cursor),
        kind => before.to == cursor && (is_word(before) || SHORT_SIGNS.has(kind) && touched.is_none()),
    });
    if goes_on { Some(next - 1) } else { touched.map(|_| next) }
}

/// How much of the text after the cursor is part of a string that is being typed, and not of the query around it.
fn rest_of_open_string(rest: &str, context: &Context) -> u32 {
    let operator = context.clause.and_then(|clause| clause.operator());
    let stops = CONNECTIVES.with(match context.slot {
        Slot::Field => OPERATOR_WORDS,
        Slot::SortField => const { DIRECTIONS.with(Kinds::of(&[Kind::Comma])) },
        _ if operator.is_some_and(|operator| operator.value().is_history()) => PREDICATES,
        _ => CONNECTIVES,
    });
    let is_inside = |token: &&Lexeme| !stops.has(token.kind) || token.from == 0 && token.kind != Kind::Comma;
    lex(rest).iter().take_while(is_inside).last().map_or(0, |token| token.to)
}
