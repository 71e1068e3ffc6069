//! Values with a syntax of their own: dates, durations, numbers and search text.

use super::{Linter, Place, error_if};
use crate::diagnostic::Severity;
use crate::schema::{Expected, Operators, Pieces, Syntax};
use crate::syntax::SyntaxKind;
use crate::syntax::ast::{Name, Operand};
use crate::text::{escape_text, quote};
use crate::value::ValueError;
use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::read_period;
use crate::value::search::{SearchProblem, read_search};

impl Linter<'_, '_, '_> {
    pub(super) fn value(&mut self, value: Name, place: Place) {
        let is_unknown = matches!(place.expected, Expected::Anything);
        match place.expected.syntax() {
            Syntax::Date | Syntax::DateTime => self.date(value, place.expected),
            Syntax::Duration => self.duration(value),
            Syntax::Number => self.number(value),
            syntax if (syntax == Syntax::Text || is_unknown) && place.follows(Operators::TEXT) => self.search(value),
            _ if is_unknown && place.follows(Operators::ORDER) => self.date(value, place.expected),
            _ => {}
        }
        self.reserved_word(value);
    }

    fn date(&mut self, value: Name, expected: Expected) {
        let (text, from, to) = (value.value(), value.from(), value.to());
        // A field of unknown type is checked only for what can be nothing but a date.
        let is_date_field = !matches!(expected, Expected::Anything);
        let is_day_field = expected.syntax() == Syntax::Date;
        let severity = error_if(is_date_field && self.schema.lists_all_fields);
        match read_date(&text, value.spelling() == SyntaxKind::String) {
            Ok(Date::Absolute { minutes: Some(_), .. }) if is_day_field => {
                let day = Pieces::new(text.trim_ascii(), b' ').cut();
                self.report("time-on-date-field", Severity::Warning, *value, &["This field holds a day, with no time"])
                    .fix(&["Remove the time"], false, &[(from, to, &quote(day))]);
            }
            Ok(_) => {}
            Err(ValueError::Impossible) => {
                self.report(
                    "invalid-date",
                    severity,
                    *value,
                    &["There is no such date or time. The order is year, month, day"],
                );
            }
            Err(ValueError::Iso { date_end, time_end }) => {
                let (day, time) =
                    (text.get(..date_end).unwrap_or_default(), text.get(date_end + 1..time_end).unwrap_or_default());
                let fixed = quote(&if is_day_field { day.into() } else { [day, " ", time].concat() });
                // Seconds or a zone would be lost.
                let is_same = !is_day_field && is_date_field && matches!(text.get(time_end..), Some("" | ":00"));
                self.report(
                    "iso-date",
                    severity,
                    *value,
                    &["JQL writes a time as \"yyyy-MM-dd HH:mm\", with no T, seconds or zone"],
                )
                .fix(&["Change to ", &fixed], is_same, &[(from, to, &fixed)]);
            }
            Err(_) if !is_date_field => {}
            Err(ValueError::Unit { from: unit_from, to: unit_to }) => {
                // Jira may well take `M` for minutes rather than refuse it.
                let severity = if text.get(unit_from..unit_to) == Some("M") { Severity::Warning } else { severity };
                let message = "A relative date counts in w, d, h and m (minutes). It has no months or years";
                let diagnostic = self.report("invalid-date", severity, *value, &[message]);
                if read_increment(&text).is_ok() {
                    let call = ["startOfDay(", &quote(&text), ")"].concat();
                    diagnostic.fix(&["Change to ", &call], false, &[(from, to, &call)]);
                }
            }
            Err(ValueError::Malformed) => {
                let message = "Write a date as \"yyyy-MM-dd\", as \"yyyy-MM-dd HH:mm\", or from now, like -7d";
                self.report("invalid-date", severity, *value, &[message]);
            }
        }
    }

    pub(super) fn duration(&mut self, value: Name) {
        let text = value.value();
        if let Err(error) = read_period(&text) {
            let is_month = matches!(error, ValueError::Unit { from, to } if text.get(from..to) == Some("M"));
            let severity = error_if(self.schema.lists_all_fields && !is_month);
            self.report(
                "invalid-duration",
                severity,
                *value,
                &["Write a duration in w, d, h and m (minutes), like \"1d 4h\""],
            );
        }
    }

    pub(super) fn increment(&mut self, value: Name) {
        let text = value.value();
        // Only one number and unit is documented, but Jira may take a whole period.
        if read_increment(&text).is_err() && !text.is_empty() {
            let message = "Write an increment as a whole number and one of y, M, w, d, h and m, like -1 or \"+2d\"";
            self.report("invalid-increment", Severity::Warning, *value, &[message]);
        }
    }

    fn number(&mut self, value: Name) {
        let text = value.value();
        let is_number = text.bytes().any(|byte| byte.is_ascii_digit())
            && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'+'..=b'.' | b'e' | b'E' | b' '));
        if !is_number {
            self.report("invalid-number", Severity::Warning, *value, &["This field holds numbers"]);
        }
    }

    /// Always a warning, since Cloud skips some syntax that Data Center refuses.
    fn search(&mut self, value: Name) {
        let text = value.value();
        let Some(error) = read_search(&text).1 else { return };
        let cause = match error.problem {
            SearchProblem::TooDeep => return,
            SearchProblem::Empty => {
                self.report("invalid-search-text", Severity::Warning, *value, &["There is no text to search for"]);
                return;
            }
            SearchProblem::UnclosedQuote | SearchProblem::UnclosedGroup | SearchProblem::UnopenedGroup => {
                " has no partner"
            }
            SearchProblem::Bracket | SearchProblem::DanglingEscape => " must be escaped",
            SearchProblem::EmptyGroup | SearchProblem::DanglingOperator | SearchProblem::DanglingModifier => {
                " lacks its term"
            }
        };
        let culprit = crate::text::excerpt(text.get(error.from..error.to).unwrap_or_default());
        self.report(
            "invalid-search-text",
            Severity::Warning,
            *value,
            &["In search text ", &culprit, " is syntax, and", cause],
        )
        .fix(
            &["Search for the text as it is"],
            false,
            &[(value.from(), value.to(), &quote(&escape_text(&text)))],
        );
    }

    pub(super) fn during(&mut self, operand: Operand) {
        let node = match operand {
            Operand::List(list) if list.items().count() == 2 => return,
            Operand::List(list) => *list,
            Operand::Value(value) => *value,
            Operand::Function(call) => *call,
            Operand::Keyword(keyword) => keyword,
        };
        self.report("during-range", Severity::Warning, node, &["DURING takes a start and an end, like (-7d, now())"]);
    }
}
