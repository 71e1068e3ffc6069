//! Fields: whether they exist, which operators they take, and sorting by them.

use super::{Linter, error_if};
use crate::diagnostic::Severity;
use crate::schema::{Names, Operators, Origin, Resolved, fingerprint};
use crate::sort::sorted_order;
use crate::syntax::ast::{Name, Operand, Operator, OrderBy};
use crate::syntax::{OperatorValue, SyntaxKind, SyntaxNode};
use crate::text::{excerpt, is_one_of, quote, unquote};

impl Linter<'_, '_, '_> {
    /// False if the field has been reported as unknown.
    pub(super) fn field_exists(&mut self, node: SyntaxNode, resolved: &Resolved) -> bool {
        if resolved.exists || !self.schema.lists_all_fields || !self.is_enabled("unknown-field") {
            return true;
        }
        // Apps index properties under names that a site does not list.
        let is_property = self.schema.origin == Origin::Site && node.child(SyntaxKind::Property).is_some();
        let names = &self.schema.field_names;
        self.unknown_name("unknown-field", error_if(!is_property), node, &resolved.key, names);
        false
    }

    pub(super) fn unknown_name(
        &mut self,
        code: &'static str,
        severity: Severity,
        node: SyntaxNode,
        key: &str,
        names: &Names,
    ) {
        let noun = code.get("unknown-".len()..).unwrap_or_default();
        let wanted = fingerprint(key) ^ fingerprint(code);
        if self.last_spelling.0 != wanted {
            self.last_spelling = (wanted, names.nearest(key, &mut self.spelling_budget));
        }
        let nearest = self.last_spelling.1.and_then(|index| names.list.get(index));
        let message = ["There is no ", noun, " named \"", &excerpt(&unquote(node.text())), "\""];
        let diagnostic = self.report(code, severity, node, &message);
        if let Some(name) = nearest {
            let insert = if noun == "function" { name.without_arguments() } else { &name.insert };
            diagnostic.message = [&diagnostic.message, ". Did you mean ", &name.label, "?"].concat();
            diagnostic.fix(&["Change to ", insert], false, &[(node.from(), node.to(), insert)]);
        }
    }

    /// False if the operator has been reported.
    pub(super) fn operator_fits(
        &mut self,
        operator: Operator,
        resolved: &Resolved,
        operand: Option<Operand>,
        has_empty: bool,
    ) -> bool {
        const HISTORY: &str =
            "Jira keeps history only for assignee, fixVersion, priority, reporter, resolution and status";
        let (value, severity, is_jira) = (operator.value(), self.severity(), self.schema.origin != Origin::App);
        let Some(field) = resolved.field else {
            if value.is_history() && is_jira {
                // A plain name may be a field of something that is not Jira at all.
                let is_custom = resolved.exists || resolved.has_brackets();
                let severity = if is_custom { Severity::Warning } else { Severity::Hint };
                self.report("unsupported-history", severity, *operator, &[HISTORY]);
            }
            return true;
        };
        // `= EMPTY` is another spelling of IS EMPTY.
        let fits =
            matches!(operand, Some(Operand::Keyword(_))) && !value.is_history() || field.takes(Operators::of(value));
        let (name, usual) = (field.name.as_str(), field.usual_operators());
        if !is_jira && !field.is_searchable {
            self.report("unsupported-operator", severity, *operator, &[name, " cannot be searched"]);
        } else if !fits && value.is_history() && !usual.meets(Operators::HISTORY) {
            let rest = if is_jira { HISTORY } else { "Search its current value" };
            self.report("unsupported-history", severity, *operator, &[name, " has no history. ", rest]);
        } else if !fits {
            let message = [name, " does not take ", &Operators::of(value).listed(), ". It takes ", &usual.listed()];
            let diagnostic = self.report("unsupported-operator", severity, *operator, &message);
            if let Some(other) = counterpart(value).filter(|&other| field.takes(Operators::of(other))) {
                let other = other.as_str();
                diagnostic.fix(&["Change to ", other], false, &[(operator.from(), operator.to(), other)]);
            }
        } else if has_empty && !field.takes(Operators::IS) {
            self.report("unsupported-operator", severity, *operator, &[name, " cannot be searched for EMPTY"]);
        } else {
            return true;
        }
        false
    }

    pub(super) fn reserved_word(&mut self, name: Name) {
        let word = name.text();
        if name.spelling() == SyntaxKind::Word && is_one_of(word, &self.schema.reserved_words) {
            self.report("site-reserved-word", Severity::Warning, *name, &["This site reserves the word ", word]).fix(
                &["Put it in quotes"],
                true,
                &[(name.from(), name.to(), &quote(word))],
            );
        }
    }

    pub(super) fn order_by(&mut self, node: SyntaxNode) {
        // For each field that exists: what it is, where the entry before it ends, and its own entry.
        let mut entries = Vec::new();
        let mut previous_end = node.from();
        for entry in OrderBy(node).fields() {
            let name = entry.field();
            let resolved = self.schema.resolve(name.text());
            if self.problems.len() < self.room && !self.is_broken(*entry) && self.field_exists(*name, &resolved) {
                // On a site, an entry with neither flag stands for other entries, and says nothing itself.
                let is_app = self.schema.origin == Origin::App;
                if let Some(field) =
                    resolved.field.filter(|field| !field.is_sortable && (field.is_searchable || is_app))
                {
                    self.report(
                        "unsortable-field",
                        self.severity(),
                        *name,
                        &["Results cannot be sorted by ", &field.name],
                    );
                }
                entries.push((resolved.identity(), previous_end, entry));
            }
            previous_end = entry.to();
        }
        let identity = |index| entries.get(index).map(|&(identity, ..): &(u64, _, _)| identity);
        let mut previous = None;
        for index in sorted_order(entries.len(), &|a, b| identity(a) < identity(b)) {
            let Some(&(identity, from, entry)) = entries.get(index) else { continue };
            if previous.replace(identity) == Some(identity) {
                let name = entry.field();
                self.report(
                    "repeated-sort-field",
                    Severity::Warning,
                    *name,
                    &["Results are already sorted by ", &excerpt(name.text())],
                )
                .fix(&["Remove it"], false, &[(from, entry.to(), "")]);
            }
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
