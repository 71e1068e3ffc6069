//! Fields: whether they exist, which operators they take, and sorting by them.

use super::{Linter, error_if};
use crate::diagnostic::Severity;
use crate::ide::wording::written_name;
use crate::message::{Problem, Repair};
use crate::schema::{KnownName, Names, Operators, Origin, Resolved, fingerprint};
use crate::syntax::ast::{Field, Literal, Operand, Operator, OrderBy};
use crate::syntax::{OperatorValue, SyntaxKind, SyntaxNode};
use crate::text::{has_placeholder, is_one_of, quote};
use std::collections::HashSet;

impl Linter<'_, '_, '_> {
    /// False if the field has been reported as unknown, or is not known yet.
    pub(super) fn field_exists(&mut self, node: SyntaxNode, resolved: &Resolved) -> bool {
        // The catalogue cannot know the site: only Cloud has deprecated "Epic Link".
        if let Some(field) = resolved.field.filter(|field| field.is_deprecated && self.schema.lists_all_fields) {
            self.report(Problem::DeprecatedField { field: &field.name }, Severity::Warning, node);
        }
        if !resolved.exists && has_placeholder(node.text()) {
            return false;
        }
        if resolved.exists || !self.schema.lists_all_fields || !self.is_enabled("unknown-field") {
            return true;
        }
        // Apps index properties under names that a site does not list.
        let is_property = self.schema.origin == Origin::Site && node.child(SyntaxKind::Property).is_some();
        let name = &*written_name(Field(node));
        match self.nearest(&resolved.key, &self.schema.field_names) {
            Some(nearest) => {
                let problem = Problem::MisspeltField { name, nearest: &nearest.label };
                let edit = (node.from(), node.to(), &*nearest.insert);
                self.report(problem, error_if(!is_property), node).offer(Repair::Replace { jql: edit.2 }, &[edit]);
            }
            None => {
                self.report(Problem::UnknownField { name }, error_if(!is_property), node);
            }
        }
        false
    }

    pub(super) fn nearest<'n>(&mut self, key: &str, names: &'n Names) -> Option<&'n KnownName> {
        // The same word has another nearest name in another list.
        let wanted = fingerprint(key) ^ std::ptr::from_ref(names).addr() as u64;
        if self.last_spelling.0 != wanted {
            self.last_spelling = (wanted, names.nearest(key, &mut self.spelling_budget));
        }
        names.list.get(self.last_spelling.1?)
    }

    /// False if the operator has been reported.
    pub(super) fn operator_fits(
        &mut self,
        operator: Operator,
        resolved: &Resolved,
        operand: Option<Operand>,
        has_empty: bool,
    ) -> bool {
        let (value, severity, is_jira) = (operator.value(), self.severity(), self.schema.origin != Origin::App);
        let Some(field) = resolved.field else {
            if value.is_history() && is_jira {
                // A plain name may be a field of something that is not Jira at all.
                let is_custom = resolved.exists || resolved.has_brackets();
                let severity = if is_custom { Severity::Warning } else { Severity::Hint };
                self.report(Problem::DoubtfulHistory, severity, *operator);
            }
            return true;
        };
        // `= EMPTY` is another spelling of IS EMPTY.
        let fits =
            matches!(operand, Some(Operand::Keyword(_))) && !value.is_history() || field.takes(Operators::of(value));
        let (name, usual) = (field.name.as_str(), field.usual_operators());
        if !is_jira && !field.is_searchable {
            self.report(Problem::Unsearchable { field: name }, severity, *operator);
        } else if !fits && value.is_history() && !usual.meets(Operators::HISTORY) {
            let problem =
                if is_jira { Problem::NoHistoryInJira { field: name } } else { Problem::NoHistory { field: name } };
            self.report(problem, severity, *operator);
        } else if !fits {
            let (written, operators) = (&Operators::of(value).listed(), &usual.listed());
            let problem = Problem::UnsupportedOperator { field: name, operator: written, operators };
            let diagnostic = self.report(problem, severity, *operator);
            if let Some(other) = counterpart(value).filter(|&other| field.takes(Operators::of(other))) {
                let jql = other.as_str();
                diagnostic.offer(Repair::Replace { jql }, &[(operator.from(), operator.to(), jql)]);
            }
        } else if has_empty && !field.takes(Operators::IS) {
            self.report(Problem::NeverEmpty { field: name }, severity, *operator);
        } else {
            return true;
        }
        false
    }

    pub(super) fn reserved_word(&mut self, name: Literal) {
        let word = name.text();
        if name.spelling() == SyntaxKind::Word && is_one_of(word, &self.schema.reserved_words) {
            let edit = (name.from(), name.to(), &*quote(word));
            self.report(Problem::SiteReservedWord, Severity::Warning, *name).offer(Repair::QuoteWord, &[edit]);
        }
    }

    pub(super) fn order_by(&mut self, node: SyntaxNode) {
        let mut seen = HashSet::new();
        let mut previous_end = node.from();
        for entry in OrderBy(node).fields() {
            let name = entry.field();
            let resolved = self.schema.resolve(name.text());
            let is_checked = self.problems.len() < self.room && self.is_sound(*name);
            if is_checked && !self.odd_characters(name.name(), false) && self.field_exists(*name, &resolved) {
                // On a site, an entry with neither flag stands for other entries, and says nothing itself.
                let is_app = self.schema.origin == Origin::App;
                if let Some(field) =
                    resolved.field.filter(|field| !field.is_sortable && (field.is_searchable || is_app))
                {
                    self.report(Problem::Unsortable { field: &field.name }, self.severity(), *name);
                }
                if !seen.insert(resolved.identity()) {
                    let diagnostic = self.report(Problem::RepeatedSortField, Severity::Warning, *name);
                    diagnostic.offer(Repair::RemoveSortField, &[(previous_end, entry.to(), "")]);
                }
            }
            previous_end = entry.to();
        }
    }
}

/// What people mean who match text exactly, or a name loosely.
fn counterpart(operator: OperatorValue) -> Option<OperatorValue> {
    Some(match operator {
        OperatorValue::Equals => OperatorValue::Like,
        OperatorValue::NotEquals => OperatorValue::NotLike,
        OperatorValue::Like => OperatorValue::Equals,
        OperatorValue::NotLike => OperatorValue::NotEquals,
        _ => return None,
    })
}
