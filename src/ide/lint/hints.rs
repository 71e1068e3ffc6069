//! Valid queries that often mean something other than their writer thinks.

use super::Linter;
use crate::diagnostic::{Edit, Severity};
use crate::message::{Problem, Repair};
use crate::schema::{Operators, Resolved};
use crate::syntax::ast::{CompoundClause, Operand, TerminalClause};
use crate::syntax::{SyntaxKind, SyntaxNode};
use std::collections::HashSet;

/// A `!=` or `NOT IN` that drops the issues where its field is empty.
pub(super) struct Exclusion<'t, 'a> {
    field: u64,
    clause: TerminalClause<'t, 'a>,
}

/// Any other clause, which may show that the writer has thought of empty fields.
pub(super) struct Mention {
    field: u64,
    has_empty: bool,
}

impl<'t, 'a> Linter<'_, 't, 'a> {
    pub(super) fn mention(
        &mut self,
        clause: TerminalClause<'t, 'a>,
        resolved: &Resolved,
        is_excluding: bool,
        has_empty: bool,
        is_negated: bool,
    ) -> Option<Mention> {
        let field = resolved.identity();
        if !is_excluding || has_empty || is_negated {
            return Some(Mention { field, has_empty });
        }
        let can_be_empty = resolved.field.is_none_or(|field| !field.is_required && field.takes(Operators::IS));
        let operand = clause.operand()?;
        // Apps pair a function with a field that holds nothing, as in `issueFunction NOT IN hasSubtasks()`.
        if resolved.field.is_none()
            && matches!(operand, Operand::Function(call) if self.schema.function_of(call).is_none())
        {
            return None;
        }
        // Jira's name for an empty resolution. Any field may take it: a schema need not say which is the resolution.
        let is_unresolved =
            |item| matches!(item, Operand::Value(value) if value.value().eq_ignore_ascii_case("unresolved"));
        let names_empty = operand.flattened().into_iter().any(is_unresolved);
        if can_be_empty && !names_empty {
            self.exclusions.push(Exclusion { field, clause });
        }
        None
    }

    /// `siblings` are the clauses directly in `compound`, and the exclusions from `first` on are somewhere in it.
    pub(super) fn compound(&mut self, compound: CompoundClause, siblings: &[Mention], first: usize) {
        let is_or = compound.kind() == SyntaxKind::OrClause;
        if is_or && self.wants_hints {
            self.mixed_and_or(compound);
        }
        if self.exclusions.len() == first {
            return;
        }
        // `OR f IS EMPTY` brings the empty ones back, and `AND f = x` never wanted them.
        let settled: HashSet<u64> =
            siblings.iter().filter(|sibling| sibling.has_empty || !is_or).map(|sibling| sibling.field).collect();
        if !settled.is_empty() {
            let mut inner = self.exclusions.split_off(first);
            inner.retain(|exclusion| !settled.contains(&exclusion.field));
            self.exclusions.append(&mut inner);
        }
    }

    fn mixed_and_or(&mut self, compound: CompoundClause) {
        let is_group = |child: &SyntaxNode| child.kind() == SyntaxKind::AndClause && !child.is_loosely_joined();
        let mut groups = compound.children().filter(is_group).peekable();
        let Some(&first) = groups.peek() else { return };
        let mut edits = Vec::new();
        for group in groups {
            edits.push(Edit::new(group.from(), group.from(), "("));
            edits.push(Edit::new(group.to(), group.to(), ")"));
        }
        // The meaning stays, but it may not be the one that was meant.
        self.report(Problem::MixedAndOr, Severity::Hint, first).offer_edits(Repair::GroupAnd, edits);
    }

    pub(super) fn report_exclusions(&mut self) {
        for Exclusion { clause, .. } in std::mem::take(&mut self.exclusions).into_iter().take(self.room) {
            let (Some(field), Some(operator)) = (clause.field(), clause.operator()) else { continue };
            let (from, to) = (clause.from(), clause.to());
            let words = Operators::of(operator.value()).listed();
            let problem = Problem::SkipsEmpty { operator: &words, field: field.text() };
            let edits = [(from, from, "("), (to, to, &*format!(" OR {} IS EMPTY)", field.text()))];
            self.report(problem, Severity::Hint, *operator).offer(Repair::IncludeEmpty, &edits);
        }
    }
}
