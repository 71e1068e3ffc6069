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
    node.children().filter(|child| !child.is_token())
}

/// The condition and the sort of a valid query.
fn halves<'t, 'a>(tree: &'t SyntaxTree<'a>) -> (Option<SyntaxNode<'t, 'a>>, Option<SyntaxNode<'t, 'a>>) {
    let root = tree.root();
    (parts(root).next().filter(|first| first.kind() != SyntaxKind::OrderBy), root.child(SyntaxKind::OrderBy))
}

fn push_part(text: &mut String, part: &str, in_parentheses: bool) {
    text.push_str(if in_parentheses { "(" } else { "" });
    text.push_str(part);
    text.push_str(if in_parentheses { ")" } else { "" });
}

/// Names an item of an argument in a message, as in `ops[2]`.
pub(crate) fn item_name(list: &str, index: usize) -> String {
    [list, "[", &index.to_string(), "]"].concat()
}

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
