//! Changing a query by small edits to its text, so that everything else stays as it was typed.

mod case;
mod clauses;
mod combine;
mod fragment;
mod op;
mod operands;
mod plan;
mod references;
mod sort;
mod transform;
mod writer;

pub use combine::combine;
pub use op::Op;
pub use references::{Reference, ReferenceKind, references};
pub use transform::transform;
#[cfg(feature = "wasm")]
pub(crate) use {
    combine::join,
    op::{Action, Step},
    transform::apply,
};

use crate::diagnostic::Error;
use crate::syntax::{CompoundOperatorValue, SyntaxKind, SyntaxNode, SyntaxTree, syntax_errors};
use crate::text::excerpt;

/// An error, with the text that its diagnostics point into: the query, or a fragment.
pub(crate) struct Refusal<'a> {
    pub error: Error,
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub source: &'a str,
}

impl Refusal<'_> {
    #[inline(never)]
    fn new(code: &'static str, message: &[&str]) -> Self {
        Self { error: Error::new(code, message), source: "" }
    }
}

/// How tightly a clause holds together. It needs parentheses inside anything that binds tighter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Binding {
    Or,
    And,
    /// A terminal clause, a negation, or anything in parentheses.
    Unit,
}

impl Binding {
    fn of(clause: SyntaxNode) -> Self {
        match clause.kind() {
            SyntaxKind::OrClause => Self::Or,
            SyntaxKind::AndClause => Self::And,
            _ => Self::Unit,
        }
    }
}

impl From<CompoundOperatorValue> for Binding {
    fn from(operator: CompoundOperatorValue) -> Self {
        if operator == CompoundOperatorValue::Or { Self::Or } else { Self::And }
    }
}

/// The children of a node, without its tokens.
fn parts<'t, 'a>(node: SyntaxNode<'t, 'a>) -> impl Iterator<Item = SyntaxNode<'t, 'a>> {
    let mut children = node.children();
    std::iter::from_fn(move || next_part(&mut children))
}

// Here and below, `inline(never)` keeps one copy of code that has many callers, which makes the download smaller.
#[inline(never)]
fn next_part<'t, 'a>(children: &mut impl Iterator<Item = SyntaxNode<'t, 'a>>) -> Option<SyntaxNode<'t, 'a>> {
    children.find(|child| !child.is_token())
}

#[inline(never)]
fn first_part<'t, 'a>(node: SyntaxNode<'t, 'a>) -> Option<SyntaxNode<'t, 'a>> {
    parts(node).next()
}

#[inline(never)]
fn last_part<'t, 'a>(node: SyntaxNode<'t, 'a>) -> Option<SyntaxNode<'t, 'a>> {
    parts(node).last()
}

#[inline(never)]
fn push_all(text: &mut String, pieces: &[&str]) {
    pieces.iter().for_each(|piece| text.push_str(piece));
}

/// The condition and the sort of a valid query.
fn halves<'t, 'a>(tree: &'t SyntaxTree<'a>) -> (Option<SyntaxNode<'t, 'a>>, Option<SyntaxNode<'t, 'a>>) {
    let root = tree.root();
    (
        first_part(root).filter(|first| first.kind() != SyntaxKind::OrderBy),
        last_part(root).filter(|last| last.kind() == SyntaxKind::OrderBy),
    )
}

fn push_part(text: &mut String, part: &str, in_parentheses: bool) {
    let (open, close) = if in_parentheses { ("(", ")") } else { ("", "") };
    push_all(text, &[open, part, close]);
}

/// Names an item of an argument in a message, as in `ops[2]`.
pub(crate) fn item_name(list: &str, index: usize) -> String {
    // By hand, since `to_string` would bring in the formatting machinery.
    let mut name = [list, "["].concat();
    let mut power = 1;
    while power <= index / 10 {
        power *= 10;
    }
    while power > 0 {
        name.push(char::from(b'0' + (index / power % 10) as u8));
        power /= 10;
    }
    name.push(']');
    name
}

#[inline(never)]
fn check_input<'a>(tree: &SyntaxTree<'a>, subject: &str) -> Result<(), Refusal<'a>> {
    Error::unless_valid("syntax-error", subject, tree.errors())
        .map_err(|error| Refusal { error, source: tree.root().text() })
}

/// The parser has the last word on which operator takes which operand, and on the limits.
fn check_result(text: &str) -> Result<(), Refusal<'static>> {
    let errors = syntax_errors(text);
    let Some(first) = errors.first() else { return Ok(()) };
    let place = excerpt(text.get(first.from as usize..).unwrap_or_default());
    Err(Refusal::new("impossible-result", &["The result would not be valid JQL at `", &place, "`: ", &first.message]))
}
