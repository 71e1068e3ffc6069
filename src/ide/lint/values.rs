//! Values with a syntax of their own: dates, durations, numbers and search text.

use super::{Linter, Setting, error_if};
use crate::diagnostic::Severity;
use crate::message::{Problem, Repair};
use crate::schema::{Expected, Operators, Syntax};
use crate::syntax::ast::{Literal, Operand};
use crate::syntax::{OperatorValue, SyntaxKind};
use crate::text::{escape_text, quote};
use crate::value::ValueError;
use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::read_period;
use crate::value::search::{SearchProblem, read_search};

impl Linter<'_, '_, '_> {
    pub(super) fn value(&mut self, value: Literal, setting: Setting) {
        if self.field_as_value(value, setting) {
            return;
        }
        let is_unknown = matches!(setting.expected, Expected::Anything);
        match setting.expected.syntax() {
            Syntax::Date | Syntax::DateTime => self.date(value, setting),
            Syntax::Duration => self.duration(value),
            Syntax::Number => self.number(value),
            syntax if (syntax == Syntax::Text || is_unknown) && setting.follows(Operators::TEXT) => self.search(value),
            _ if is_unknown && setting.follows(Operators::ORDER) => self.date(value, setting),
            _ => self.unknown_value(value, setting),
        }
        self.reserved_word(value);
    }

    fn date(&mut self, value: Literal, setting: Setting) {
        let expected = setting.expected;
        let (text, from, to) = (value.value(), value.from(), value.to());
        // A field of unknown type is checked only for what can be nothing but a date.
        let is_date_field = !matches!(expected, Expected::Anything);
        let is_day_field = expected.syntax() == Syntax::Date;
        let severity = error_if(is_date_field && self.schema.lists_all_fields);
        match read_date(&text, value.spelling() == SyntaxKind::String) {
            Ok(Date::Absolute { minutes: Some(_), .. }) if is_day_field => {
                let day = text.split_ascii_whitespace().next().unwrap_or_default();
                let diagnostic = self.report(Problem::TimeOnDateField, Severity::Warning, *value);
                diagnostic.offer(Repair::RemoveTime, &[(from, to, &quote(day))]);
            }
            Ok(_) => {}
            Err(ValueError::Impossible) => {
                self.report(Problem::ImpossibleDate, severity, *value);
            }
            Err(ValueError::Iso { date_end, time_end }) => {
                let (day, time) =
                    (text.get(..date_end).unwrap_or_default(), text.get(date_end + 1..time_end).unwrap_or_default());
                let jql = &quote(&if is_day_field { day.into() } else { format!("{day} {time}") });
                // Seconds or a zone would be lost.
                let repair = match !is_day_field && matches!(text.get(time_end..), Some("" | ":00")) {
                    true if is_date_field => Repair::Rewrite { jql },
                    true => Repair::Replace { jql },
                    false => Repair::Shorten { jql },
                };
                self.report(Problem::IsoDate, severity, *value).offer(repair, &[(from, to, jql)]);
            }
            Err(_) if self.date_in_words(value, setting, severity) || !is_date_field => {}
            Err(ValueError::Unit { from: unit_from, to: unit_to }) => {
                // Jira may well take `M` for minutes rather than refuse it.
                let severity = if text.get(unit_from..unit_to) == Some("M") { Severity::Warning } else { severity };
                let diagnostic = self.report(Problem::DateUnit, severity, *value);
                if read_increment(&text).is_ok() {
                    let jql = &format!("startOfDay({})", quote(&text));
                    diagnostic.offer(Repair::Replace { jql }, &[(from, to, jql)]);
                }
            }
            Err(ValueError::Malformed) => {
                self.report(Problem::MalformedDate, severity, *value);
            }
        }
    }

    /// Reports `yesterday`, `"last week"` or `now-7d`, and says whether it did.
    fn date_in_words(&mut self, value: Literal, setting: Setting, severity: Severity) -> bool {
        let words = value.value().replace(' ', "");
        let boundary = self.real_call(&words).filter(|call| call.is_boundary());
        let Some(jql) = period_from_now(&words).or(boundary.map(|call| call.0)) else { return false };
        // "Today" and "last week" are spans, so the operator decides which end is meant. "Start of today" is not.
        let is_one_day = setting.expected.syntax() == Syntax::Date && jql.contains("OfDay");
        let is_span = !is_one_day && !words.to_ascii_lowercase().contains("of");
        let operator = setting.operator.filter(|_| is_span && !setting.in_list);
        let (field, end) = (setting.field.text(), jql.replace("startOf", "endOf"));
        let (from, spanning) = match operator.filter(|_| end != jql).map(|operator| operator.value()) {
            Some(OperatorValue::LessOrEqual | OperatorValue::Greater) => (value.from(), end),
            Some(OperatorValue::Equals) => (setting.field.from(), date_range(field, jql, "<=", &end)),
            Some(OperatorValue::NotEquals) => (setting.field.from(), format!("({field} < {jql} OR {field} > {end})")),
            _ => (value.from(), jql.to_owned()),
        };
        let mut readings = vec![(from, spanning.as_str()), (value.from(), jql)];
        readings.dedup();
        // `> yesterday` is mostly "since yesterday".
        if operator.is_some_and(|operator| operator.value() == OperatorValue::Greater) {
            readings.reverse();
        }
        let diagnostic = self.report(Problem::DateInWords { date: readings[0].1 }, severity, *value);
        for (from, jql) in readings {
            diagnostic.offer(Repair::Replace { jql }, &[(from, value.to(), jql)]);
        }
        true
    }

    pub(super) fn duration(&mut self, value: Literal) {
        let text = value.value();
        if let Err(error) = read_period(&text) {
            let is_month = matches!(error, ValueError::Unit { from, to } if text.get(from..to) == Some("M"));
            let severity = error_if(self.schema.lists_all_fields && !is_month);
            self.report(Problem::InvalidDuration, severity, *value);
        }
    }

    pub(super) fn increment(&mut self, value: Literal) {
        let text = value.value();
        // Only a warning: one number and unit is all that is documented, but Jira may take a whole period.
        if read_increment(&text).is_err() && !text.is_empty() {
            self.report(Problem::InvalidIncrement, Severity::Warning, *value);
        }
    }

    fn number(&mut self, value: Literal) {
        let text = value.value();
        let is_number = text.bytes().any(|byte| byte.is_ascii_digit())
            && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b',' | b'.' | b'e' | b'E' | b' '));
        if !is_number {
            self.report(Problem::InvalidNumber, Severity::Warning, *value);
        }
    }

    /// Always a warning, since Cloud skips some syntax that Data Center refuses.
    fn search(&mut self, value: Literal) {
        let text = value.value();
        let Some(error) = read_search(&text).1 else { return };
        let sign = text.get(error.from..error.to).unwrap_or_default();
        let problem = match error.problem {
            SearchProblem::TooDeep => return,
            SearchProblem::Empty => {
                self.report(Problem::EmptySearch, Severity::Warning, *value);
                return;
            }
            SearchProblem::UnclosedQuote | SearchProblem::UnclosedGroup | SearchProblem::UnopenedGroup => {
                Problem::UnpairedInSearch { sign }
            }
            SearchProblem::Bracket | SearchProblem::DanglingEscape => Problem::UnescapedInSearch { sign },
            SearchProblem::EmptyGroup | SearchProblem::DanglingOperator | SearchProblem::DanglingModifier => {
                Problem::TermlessInSearch { sign }
            }
        };
        let edit = (value.from(), value.to(), &*quote(&escape_text(&text)));
        self.report(problem, Severity::Warning, *value).offer(Repair::SearchLiterally, &[edit]);
    }

    pub(super) fn during(&mut self, operand: Operand) {
        let is_pair = matches!(operand, Operand::List(list) if list.items().count() == 2);
        if !is_pair && !operand.flattened().iter().any(|item| item.syntax().is_placeholder()) {
            self.report(Problem::DuringRange, Severity::Warning, operand.syntax());
        }
    }
}

/// What takes the place of `=` where a span of time is meant. `below` is `<`, or `<=` if `end` is part of the span.
pub(super) fn date_range(field: &str, start: &str, below: &str, end: &str) -> String {
    format!("({field} >= {start} AND {field} {below} {end})")
}

/// `-7d` for `now-7d`. It needs its unit, since a bare `-7` is a time in 1969.
fn period_from_now(words: &str) -> Option<&str> {
    let (now, period) = words.split_at_checked("now".len())?;
    let is_whole = period.starts_with(['+', '-']) && period.ends_with(|unit: char| unit.is_ascii_alphabetic());
    (now.eq_ignore_ascii_case("now") && is_whole && read_period(period).is_ok()).then(|| period.trim_start_matches('+'))
}
