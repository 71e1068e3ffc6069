//! Values that are well formed, but hardly what their writer meant.

use super::values::date_range;
use super::{Linter, Setting, error_if};
use crate::diagnostic::Severity;
use crate::message::{Problem, Repair};
use crate::schema::{Expected, Field, Operators, Origin, Syntax, status_category};
use crate::syntax::ast::{Literal, Operand, TerminalClause};
use crate::syntax::{OperatorValue, PredicateOperatorValue, SyntaxKind};
use crate::text::{fold_case, is_composed, is_one_of, quote};
use crate::value::date::{Date, next_day, read_date};

impl Linter<'_, '_, '_> {
    /// Reports `updated > created`, and says whether it did.
    pub(super) fn field_as_value(&mut self, value: Literal, setting: Setting) -> bool {
        let own = setting.expected.field();
        // Any name could be a label, an option or a plain string.
        let kind = own.and_then(Field::value_type).filter(|kind| is_one_of(kind, "user version issue"));
        let needs_quantity = own.map_or(setting.follows(Operators::ORDER), |own| own.syntax.is_quantity());
        let may_be_field = needs_quantity || kind.is_some() && value.spelling() != SyntaxKind::String;
        // This spares a look-up for every date and number.
        let starts_like_field =
            value.text().trim_start_matches(['"', '\'']).starts_with(|first: char| !matches!(first, '0'..='9' | '-'));
        if !may_be_field || !starts_like_field || !self.is_enabled("field-as-value") {
            return false;
        }
        let Some(other) = self.schema.resolve(value.text()).field else { return false };
        let is_mistake = match own {
            Some(_) if needs_quantity => true,
            Some(own) => other.value_type() == kind && other.identity != own.identity,
            None => other.syntax.is_quantity(),
        };
        if is_mistake {
            // As a date or a duration, the name is sure to be refused.
            let is_refused = needs_quantity && own.is_some_and(|own| own.syntax != Syntax::Number);
            self.report(Problem::FieldAsValue, error_if(is_refused && self.schema.lists_all_fields), *value);
        }
        is_mistake
    }

    pub(super) fn unknown_value(&mut self, value: Literal, setting: Setting) {
        let Expected::ValueOf(field) = setting.expected else { return };
        if field.all_values.list.is_empty() || setting.follows(Operators::TEXT) {
            return;
        }
        let (key, names) = (fold_case(&value.value()), &field.all_values);
        let is_category = self.schema.origin != Origin::App && field.is("statusCategory");
        // Jira also takes the names of the categories in the searcher's language.
        let is_foreign = if is_category { !key.is_ascii() } else { !is_composed(&key) };
        if names.get(&key).is_some() || is_foreign || is_category && status_category(&key).is_some() {
            return;
        }
        let nearest = match key.as_str() {
            "closed" | "resolved" | "completed" | "finished" if is_category => names.get("done"),
            "open" | "todo" | "backlog" if is_category => names.get("to do"),
            _ => self.nearest(&key, names),
        };
        let field = &field.name;
        let Some(nearest) = nearest else {
            // More than the message has room for.
            let some: Vec<_> = names.list.iter().take(60).map(|name| name.label.as_str()).collect();
            self.report(Problem::UnknownValue { field, values: &some.join(", ") }, Severity::Warning, *value);
            return;
        };
        let jql = &nearest.insert;
        self.report(Problem::MisspeltValue { field, nearest: jql }, Severity::Warning, *value)
            .offer(Repair::Replace { jql }, &[(value.from(), value.to(), jql)]);
    }

    /// Checks the dates of a clause in which nothing else is wrong.
    pub(super) fn dates(&mut self, clause: TerminalClause, field: Option<&Field>, is_negated: bool) -> Option<()> {
        for predicate in clause.predicates() {
            use PredicateOperatorValue::{By, From, To};
            // The end of DURING may lie ahead.
            let first = predicate.operand()?.flattened().into_iter().next();
            if let Some(Operand::Value(value)) = first.filter(|_| !matches!(predicate.operator(), By | From | To)) {
                self.future_date(value);
            }
        }
        let (field, operator) = (field?, clause.operator()?);
        let Operand::Value(value) = clause.operand()? else { return None };
        if operator.value().is_ordering() && field.is_past() {
            self.future_date(value);
        }
        if is_negated || !field.has_time_of_day() {
            return None;
        }
        let Ok(Date::Absolute { year, month, day, minutes: None }) = read_date(&value.value(), true) else {
            return None;
        };
        let (year, month, day) = next_day(year, month, day)?;
        let next = quote(&format!("{year:04}-{month:02}-{day:02}"));
        let (name, written) = (clause.field()?.text(), value.text());
        let (problem, from, jql) = match operator.value() {
            OperatorValue::LessOrEqual => (Problem::DayLeftOut, operator.from(), format!("< {next}")),
            OperatorValue::Equals => (Problem::OnlyMidnight, clause.from(), date_range(name, written, "<", &next)),
            _ => return None,
        };
        self.report(problem, Severity::Warning, *value).offer(Repair::WholeDay, &[(from, value.to(), &jql)]);
        Some(())
    }

    /// A `+` shows that the future is meant.
    fn future_date(&mut self, value: Literal) {
        let text = value.value();
        let Ok(Date::Relative(period)) = read_date(&text, value.spelling() == SyntaxKind::String) else { return };
        if period.weeks + period.days + period.minutes > 0.0 && !text.contains('+') {
            let past = ["-", text.trim_ascii()].concat();
            let jql = &if value.spelling() == SyntaxKind::String { quote(&past) } else { past };
            self.report(Problem::FutureDate { date: jql }, Severity::Warning, *value)
                .offer(Repair::Replace { jql }, &[(value.from(), value.to(), jql)]);
        }
    }
}
