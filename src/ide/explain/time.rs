//! The words for dates and lengths of time.

use super::Explainer;
use crate::message::Outline;
use crate::schema::Syntax;
use crate::syntax::SyntaxKind;
use crate::syntax::ast::{Literal, Operand};
use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::read_period;
use std::borrow::Cow;

/// The unit of a period that is only a number.
const MINUTES: u8 = b'm';

/// The text of a date that counts from now, such as `-14d`.
pub(super) fn relative_date<'a>(operand: Operand<'_, 'a>) -> Option<Cow<'a, str>> {
    let Operand::Value(value) = operand else { return None };
    matches!(date_of(value), Some(Date::Relative(_))).then(|| value.value())
}

/// The same, if it is in the past.
pub(super) fn period_ago<'a>(operand: Operand<'_, 'a>) -> Option<Cow<'a, str>> {
    relative_date(operand).filter(|period| is_negative(period))
}

fn date_of(value: Literal) -> Option<Date> {
    read_date(&value.value(), value.spelling() == SyntaxKind::String).ok()
}

fn is_negative(period: &str) -> bool {
    period.trim_ascii_start().starts_with('-')
}

/// The counts and units of a period or increment that is known to be valid.
fn pairs(text: &str, usual_unit: u8) -> Vec<(&str, u8)> {
    let mut pairs = Vec::new();
    for pair in text.trim_ascii().split_inclusive(|letter: char| letter.is_ascii_alphabetic()) {
        let count = pair.trim_matches(|letter: char| !letter.is_ascii_digit());
        pairs.push((count, pair.bytes().last().filter(u8::is_ascii_alphabetic).unwrap_or(usual_unit)));
    }
    pairs
}

impl Explainer<'_> {
    pub(super) fn date(&self, value: Literal, syntax: Syntax) -> String {
        let text = &*value.value();
        match date_of(value) {
            Some(Date::Relative(_)) => self.when(text, MINUTES),
            Some(Date::Absolute { minutes: None, .. }) if syntax == Syntax::DateTime => {
                self.say(Outline::Midnight { day: text })
            }
            _ => self.name(text),
        }
    }

    pub(super) fn duration(&self, text: &str) -> String {
        if read_period(text).is_ok() && !is_negative(text) { self.length(text) } else { self.name(text) }
    }

    /// A call such as `startOfWeek(-1)`, whose `period` is "Week". None if the increment cannot be read.
    pub(super) fn moved_boundary(&self, function: &str, period: &str, increment: &str) -> Option<String> {
        let own_unit = if period == "Month" { b'M' } else { period.bytes().next()?.to_ascii_lowercase() };
        let moved = read_increment(increment).ok()?;
        match moved.amount {
            0.0 => self.call_phrase(function, &[]),
            _ if moved.unit.is_some_and(|unit| unit != own_unit) => {
                let (length, time) = (&self.length(increment), &self.call_phrase(function, &[])?);
                Some(self.say(match is_negative(increment) {
                    true => Outline::Preceding { length, time },
                    false => Outline::Following { length, time },
                }))
            }
            -1.0 => self.call_phrase(&[function, "-previous"].concat(), &[]),
            1.0 => self.call_phrase(&[function, "-next"].concat(), &[]),
            _ => self.call_phrase(function, &[self.when(increment, own_unit)]),
        }
    }

    fn when(&self, text: &str, usual_unit: u8) -> String {
        let length = &self.length_in(text, usual_unit);
        self.say(if is_negative(text) { Outline::Ago { length } } else { Outline::Ahead { length } })
    }

    /// For `-14d`, "14 days".
    pub(super) fn length(&self, period: &str) -> String {
        self.length_in(period, MINUTES)
    }

    /// The same after "in the last", where English has no count for one unit.
    pub(super) fn last_length(&self, period: &str) -> String {
        match pairs(period, MINUTES)[..] {
            [("1", b'w' | b'W')] => self.say(Outline::LastWeek),
            [("1", b'd' | b'D')] => self.say(Outline::LastDay),
            [("1", b'h' | b'H')] => self.say(Outline::LastHour),
            [("1", MINUTES)] => self.say(Outline::LastMinute),
            _ => self.length(period),
        }
    }

    fn length_in(&self, text: &str, usual_unit: u8) -> String {
        let mut parts = Vec::new();
        for (count, unit) in pairs(text, usual_unit) {
            let (one, several) = match unit {
                b'y' => (Outline::Year, Outline::Years { count }),
                b'M' => (Outline::Month, Outline::Months { count }),
                b'w' | b'W' => (Outline::Week, Outline::Weeks { count }),
                b'd' | b'D' => (Outline::Day, Outline::Days { count }),
                b'h' | b'H' => (Outline::Hour, Outline::Hours { count }),
                _ => (Outline::Minute, Outline::Minutes { count }),
            };
            parts.push(self.say(if count == "1" { one } else { several }));
        }
        self.chain(&parts, |first, second| Outline::Lengths { first, second })
    }
}
