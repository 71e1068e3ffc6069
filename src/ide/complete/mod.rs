//! Completion: what can be typed at a cursor, and which text it replaces.

mod arguments;
mod candidates;
mod context;
mod fields;
mod habits;
mod neighbours;
mod operands;
mod placeholder;
mod ranking;
mod typed;

use crate::schema::Schema;
use crate::syntax::{SyntaxKind, SyntaxTree};
use crate::text::overlapping;
use candidates::Candidates;
use context::{Context, Slot};
use serde::Serialize;
use typed::Typed;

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
    /// An argument that fits here, which the host may be able to list.
    pub wants_argument: Option<WantedArgument>,
    /// In a template, the name of a placeholder, which only the host can list.
    pub wants_placeholder: Option<WantedPlaceholder>,
    /// Whether more items matched than are given.
    pub truncated: bool,
}

impl Completion<'_> {
    fn nothing(from: u32, to: u32) -> Self {
        Self {
            from,
            to,
            items: Vec::new(),
            wants: None,
            wants_argument: None,
            wants_placeholder: None,
            truncated: false,
        }
    }

    fn is_empty(&self) -> bool {
        self.items.is_empty() && self.wants.is_none() && self.wants_argument.is_none()
    }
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
    /// For a field, the type of its values, such as `user` or `date`.
    pub value_type: Option<&'s str>,
    /// Whether it is a field that is on its way out.
    pub deprecated: bool,
}

impl<'s> CompletionItem<'s> {
    fn new(label: &'s str, insert: &'s str, kind: CompletionKind) -> Self {
        Self { label, insert, kind, detail: None, value_type: None, deprecated: false }
    }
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
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WantedValues {
    /// The name of their field, without quotes.
    pub field: String,
    /// The part of the value before the cursor, without quotes.
    pub prefix: String,
}

/// The argument to fetch values for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WantedArgument {
    /// The name of the function, as the schema spells it.
    pub function: String,
    /// Which of its arguments, counted from 0.
    pub index: usize,
    /// The part of the argument before the cursor, without quotes.
    pub prefix: String,
}

/// The placeholder whose name is being typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WantedPlaceholder {
    /// The part of the name before the cursor.
    pub prefix: String,
    /// The braces to write after the name.
    pub closer: &'static str,
}

/// Says what can be typed at a byte offset, in broken queries too.
///
/// ```
/// # use jql_wasm::schema::Schema;
/// let completion = jql_wasm::complete("assignee = cur", 14, Schema::builtin());
/// assert_eq!((completion.from, completion.items[0].insert), (11, "currentUser()"));
/// ```
pub fn complete<'s>(text: &str, offset: u32, schema: &'s Schema) -> Completion<'s> {
    complete_in(&SyntaxTree::new(text, 0), offset, schema)
}

pub(super) fn complete_in<'s>(tree: &SyntaxTree, offset: u32, schema: &'s Schema) -> Completion<'s> {
    let root = tree.root();
    let mut cursor = offset.min(root.to());
    while !root.text().is_char_boundary(cursor as usize) {
        cursor -= 1;
    }
    let is_past_a_limit = matches!(tree.lexemes(), [all] if all.kind == SyntaxKind::Unparsed && all.to - all.from > 1);
    if is_past_a_limit {
        return Completion::nothing(cursor, cursor);
    }
    if let Some(name) = tree.is_template().then(|| placeholder::placeholder_at(root.text(), cursor)).flatten() {
        return name;
    }
    let mut typed = Typed::at(tree.lexemes(), cursor);
    let mut context = Context::at(root, typed.from);
    if typed.is_sign() && context.slot != Slot::Operator {
        typed = Typed::nothing(cursor);
        context = Context::at(root, cursor);
    }
    typed.fit(root, &context);
    let mut completion = best_reading(&Candidates { schema, root, context: &context, typed });
    let has_placeholder = |from, to| !overlapping(tree.placeholders(), from, to).is_empty();
    if context.clause.and_then(|clause| clause.field()).is_some_and(|field| has_placeholder(field.from(), field.to())) {
        completion.wants = None;
    }
    // No item may replace a placeholder.
    if has_placeholder(completion.from, completion.to) { Completion::nothing(cursor, cursor) } else { completion }
}

/// Completes the word at the cursor. If nothing starts with it, it may have another place than its own slot.
fn best_reading<'s>(candidates: &Candidates<'s, '_>) -> Completion<'s> {
    let Candidates { context, typed, .. } = *candidates;
    let completion = candidates.complete(context.slot, typed.from);
    let is_stuck = !typed.is_nothing() && completion.items.is_empty();
    // The AND before this field is missing.
    if is_stuck && context.slot == Slot::Connective && typed.is_field() {
        return candidates.complete(Slot::Field, typed.from);
    }
    // What looked like a field may stand for a whole clause.
    let follows_placeholder =
        context.clause.and_then(|clause| clause.field()).is_some_and(|field| field.is_placeholder());
    if context.slot == Slot::Operator && follows_placeholder {
        let mut both = completion;
        both.items.append(&mut candidates.complete(Slot::Connective, typed.from).items);
        return both;
    }
    // In `status = In Pro` the word at the cursor belongs to the one before it.
    let is_unfinished_field = context.slot == Slot::Operator && typed.is_nothing() && !candidates.resolved().exists;
    context
        .words
        .filter(|_| is_unfinished_field || is_stuck && !typed.is_string() && !typed.is_sign())
        .map(|(from, slot)| candidates.complete(slot, from))
        .filter(|longer| !longer.is_empty())
        .unwrap_or(completion)
}
