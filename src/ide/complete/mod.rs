//! Completion: what can be typed at a cursor, and which text it replaces.

mod candidates;
mod context;
mod ranking;

use crate::schema::Schema;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{Lexeme, MAX_LENGTH, SyntaxKind as Kind, lex};
use crate::text::{slice, unquote, utf16_length};
use candidates::Candidates;
use context::{Context, Slot, TYPED_WORDS, join_brackets};
use ranking::Ranking;

/// What can be typed at a cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion<'s> {
    /// Where the text to replace starts. The range covers the whole token at the cursor, quotes included.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
    /// Those that match the text before the cursor, best first.
    pub items: Vec<CompletionItem<'s>>,
    /// Values that fit here, which only the host can list.
    pub wants: Option<WantedValues>,
    /// Whether more items matched than are given.
    pub truncated: bool,
}

/// One thing to type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompletionItem<'s> {
    /// Plain text to show.
    pub label: &'s str,
    /// JQL, quoted as needed.
    pub insert: &'s str,
    /// What it is.
    pub kind: CompletionKind,
    /// The type of a field, or the signature of a function.
    pub detail: Option<&'s str>,
}

/// What a completion item is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum CompletionKind {
    Field,
    Operator,
    Function,
    Value,
    Keyword,
}

/// The values to fetch for a completion.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WantedValues {
    /// The name of their field, without quotes.
    pub field: String,
    /// The part of the value before the cursor, without quotes.
    pub prefix: String,
}

/// Says what can be typed at a byte offset, in broken queries too.
///
/// ```
/// # use jql_wasm::schema::Schema;
/// let completion = jql_wasm::complete("assignee = cur", 14, Schema::builtin());
/// assert_eq!((completion.from, completion.items[0].insert), (11, "currentUser()"));
/// ```
pub fn complete<'s>(text: &str, offset: u32, schema: &'s Schema) -> Completion<'s> {
    let mut offset = offset.min(text.len() as u32);
    while !text.is_char_boundary(offset as usize) {
        offset -= 1;
    }
    if text.len() > MAX_LENGTH && utf16_length(text) > MAX_LENGTH {
        return Completion { from: offset, to: offset, items: Vec::new(), wants: None, truncated: false };
    }
    let mut tokens = lex(text);
    join_brackets(&mut tokens);
    let (index, is_in_token) = token_at(&tokens, offset);
    let context = Context::after(text, &tokens, index);
    let kind = |ahead: usize| tokens.get(index + ahead).map_or(Kind::End, |token| token.kind);
    let is_in_token = is_in_token && (TYPED_WORDS.has(kind(0)) || context.slot == Slot::Operator);
    let count = if is_in_token { 1 + tokens_along(context.slot, &kind) } else { 0 };
    let replaced = tokens.get(index..index + count).unwrap_or_default();
    let from = replaced.first().map_or(offset, |token| token.from);
    let mut to = replaced.last().map_or(offset, |token| token.to.max(offset));
    if is_in_token && kind(0) == Kind::UnclosedString && offset > from {
        to = offset + rest_of_open_string(slice(text, offset, to), &context);
    }
    let sort = tokens
        .windows(2)
        .position(|pair| matches!(pair, [order, by] if order.kind == Kind::Order && by.kind == Kind::By));
    let candidates = Candidates {
        schema,
        text,
        tokens: &tokens,
        context: &context,
        has_arguments: count == 1 && kind(1) == Kind::OpenParen && !OPERATOR_WORDS.has(kind(0)),
        is_first: index == 0,
        can_sort: sort.is_none_or(|sort| is_in_token && sort == index),
    };
    let is_quoted = is_in_token && STRINGS.has(kind(0));
    let completion = complete_slot(&candidates, context.slot, (from, offset, to), is_quoted);
    // In `status = In Pro` the word at the cursor belongs to the one before it.
    let earlier_slot = match context.slot {
        Slot::Operator => Slot::Field,
        Slot::Direction => Slot::SortField,
        _ => Slot::Operand,
    };
    let is_unfinished_field = context.slot == Slot::Operator && !is_in_token && !candidates.resolved().exists;
    if let Some(words_from) = context.words_from
        && (is_unfinished_field || is_in_token && !is_quoted && completion.items.is_empty())
    {
        let longer = complete_slot(&candidates, earlier_slot, (words_from, offset, to), true);
        if !longer.items.is_empty() || longer.wants.is_some() {
            return longer;
        }
    }
    completion
}

fn complete_slot<'s>(
    candidates: &Candidates<'s, '_>,
    slot: Slot,
    range: (u32, u32, u32),
    is_quoted: bool,
) -> Completion<'s> {
    let (from, offset, to) = range;
    let prefix = unquote(slice(candidates.text, from, offset));
    let mut ranking = Ranking::new(&prefix, is_quoted);
    let wants = candidates.offer(slot, &mut ranking).map(|field| WantedValues { field, prefix: prefix.into_owned() });
    let (items, truncated) = ranking.finish();
    Completion { from, to, items, wants, truncated }
}

/// The index of the token that the cursor touches, or else of the next one, and whether it touches.
fn token_at(tokens: &[Lexeme], offset: u32) -> (usize, bool) {
    let next = tokens.partition_point(|token| token.to <= offset);
    let following = tokens.get(next);
    if let Some(before) = tokens.get(next.wrapping_sub(1)) {
        // The lexer ends an open string at its last word, but spaces after that are still inside the quote.
        let is_open = before.kind == Kind::UnclosedString && following.is_none_or(|token| token.from >= offset);
        let is_unfinished = TYPED_WORDS.has(before.kind)
            || before.kind == Kind::Bang
                && !following.is_some_and(|token| token.from == offset && NAMES.has(token.kind));
        if is_open || is_unfinished && before.to == offset {
            // A `!` before a clause is finished.
            let is_negation = before.kind == Kind::Bang
                && !tokens.get(next.wrapping_sub(2)).is_some_and(|field| NAMES.has(field.kind));
            return if is_negation { (next, false) } else { (next - 1, true) };
        }
    }
    (next, following.is_some_and(|token| token.from <= offset && TYPED_WORDS.with(SIGNS).has(token.kind)))
}

/// How much of the text after the cursor is part of a string that is being typed, and not of the query around it.
fn rest_of_open_string(rest: &str, context: &Context) -> u32 {
    let stops = CONNECTIVES.with(match context.slot {
        Slot::Field => OPERATOR_WORDS,
        Slot::SortField => const { DIRECTIONS.with(Kinds::of(&[Kind::Comma])) },
        _ if context.history.is_some() => PREDICATES,
        _ => CONNECTIVES,
    });
    let is_inside = |token: &&Lexeme| !stops.has(token.kind) || token.from == 0 && token.kind != Kind::Comma;
    lex(rest).iter().take_while(is_inside).last().map_or(0, |token| token.to)
}

/// How many of the tokens after the cursor's are replaced along with it.
fn tokens_along(slot: Slot, kind: &dyn Fn(usize) -> Kind) -> usize {
    const SECOND_WORDS: Kinds = Kinds::of(&[Kind::Not, Kind::In]);
    match (slot, kind(0), kind(1), kind(2)) {
        (Slot::Operator, Kind::Was, Kind::Not, Kind::In) => 2,
        (Slot::Operator, Kind::Is | Kind::Was | Kind::Not, next, _) if SECOND_WORDS.has(next) => 1,
        (_, Kind::Order, Kind::By, _) => 1,
        (Slot::Operand, _, Kind::OpenParen, Kind::CloseParen) => 2,
        _ => 0,
    }
}
