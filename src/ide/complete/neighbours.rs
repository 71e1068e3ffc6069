//! The fields that a query already has around the place where another is being written.

use crate::syntax::ast::{Field, OrderBy, TerminalClause};
use crate::syntax::kind::sets::{ANDS, ORS};
use crate::syntax::{SyntaxKind as Kind, SyntaxNode};

/// Fields further away than this say little about the next one, and each costs a look-up.
const REACH: usize = 16;

pub(super) struct Neighbours<'t> {
    at: u32,
    /// The clauses that must hold along with the new one.
    joined: Vec<TerminalClause<'t, 't>>,
    /// The clause just before, if OR stands between.
    alternative: Option<TerminalClause<'t, 't>>,
}

impl<'t> Neighbours<'t> {
    /// Those of a clause that starts at `at`.
    pub fn of_clause(root: SyntaxNode<'t, 't>, at: u32) -> Self {
        let mut neighbours = Self { at, joined: Vec::new(), alternative: None };
        neighbours.gather(root);
        neighbours
    }

    fn gather(&mut self, node: SyntaxNode<'t, 't>) {
        let outer = self.joined.len();
        for child in node.children() {
            let is_before = child.from() < self.at;
            match child.kind() {
                Kind::TerminalClause if child.from() == self.at => {}
                Kind::TerminalClause if !is_before && self.joined.len() >= REACH => return,
                Kind::TerminalClause => self.joined.push(TerminalClause(child)),
                _ if !child.is_token() => self.gather(child),
                kind if ORS.has(kind) && !is_before => return,
                kind if ORS.has(kind) => self.alternative = self.joined.drain(outer..).next_back(),
                kind if ANDS.has(kind) && is_before => self.alternative = None,
                _ => {}
            }
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = Field<'t, 't>> {
        self.joined.iter().rev().take(REACH).filter_map(TerminalClause::field)
    }

    /// The nearest clause before the new one that must hold along with it.
    pub fn previous(&self) -> Option<&TerminalClause<'t, 't>> {
        self.joined.iter().rfind(|clause| clause.from() < self.at)
    }

    /// The field that is likely to come again: OR often gives it another value, and one end of a range has another.
    pub fn repeated(&self) -> Option<Field<'t, 't>> {
        let mut before = self.joined.iter().rev().filter(|clause| clause.from() < self.at);
        let (previous, earlier) = (before.next(), before.next());
        let name = |clause: &TerminalClause<'t, 't>| clause.field().map(|field| field.text());
        let half_range = previous.filter(|clause| {
            clause.operator().is_some_and(|operator| operator.value().is_ordering())
                && earlier.and_then(name) != name(clause)
        });
        self.alternative.as_ref().or(half_range)?.field()
    }
}

/// The fields that the query sorts by, but for one that starts at `at`.
pub(super) fn sort_fields<'t>(root: SyntaxNode<'t, 't>, at: u32) -> impl Iterator<Item = Field<'t, 't>> {
    let entries = root.child(Kind::OrderBy).into_iter().flat_map(|sort| OrderBy(sort).fields());
    entries.map(|entry| entry.field()).filter(move |field| field.from() != at).take(REACH)
}
