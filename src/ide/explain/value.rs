//! The words for values and calls.

use super::Explainer;
use crate::message::{Message, Outline};
use crate::schema::{Field, Function, Returns, Schema, Syntax};
use crate::syntax::ast::{FunctionOperand, Literal, Operand};
use crate::syntax::{OperatorValue, SyntaxKind};
use crate::text::{fold_case, is_one_of, overlapping};
use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::read_period;

/// How the values in some place are read.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub syntax: Syntax,
    /// An ordering on a field of unknown type, where a value shows by its form whether it is a date.
    is_open: bool,
}

impl Place {
    pub fn new(syntax: Syntax) -> Self {
        Self { syntax, is_open: false }
    }

    pub fn of(field: Option<&Field>, operator: OperatorValue) -> Self {
        let syntax = match field {
            _ if matches!(operator, OperatorValue::Like | OperatorValue::NotLike) => Syntax::Text,
            Some(field) if field.syntax == Syntax::DateTime && !field.has_time_of_day() => Syntax::Date,
            Some(field) if field.syntax != Syntax::Text => field.syntax,
            _ => Syntax::Name,
        };
        Self { syntax, is_open: field.is_none() && operator.is_ordering() }
    }

    pub fn is_date(self, operand: Operand, schema: &Schema) -> bool {
        match operand {
            _ if !self.is_open => matches!(self.syntax, Syntax::Date | Syntax::DateTime),
            Operand::Value(value) => match read_date(&value.value(), false) {
                // Without its sign, `2d` may be a duration.
                Ok(Date::Relative(_)) => value.value().starts_with('-') && !value.value().ends_with(char::is_numeric),
                date => matches!(date, Ok(Date::Absolute { .. })),
            },
            Operand::Function(call) => function(call, schema).is_some_and(|known| known.types == ["datetime"]),
            _ => false,
        }
    }
}

fn function<'s>(call: FunctionOperand, schema: &'s Schema) -> Option<&'s Function> {
    schema.function(&fold_case(&call.name().value()))
}

impl Explainer<'_> {
    pub(super) fn values(&self, items: &[Operand], place: Place) -> Vec<String> {
        let mut values = Vec::new();
        for &item in items {
            values.push(match item {
                Operand::Value(value) if !overlapping(self.placeholders, value.from(), value.to()).is_empty() => {
                    value.text().into()
                }
                Operand::Value(value) if place.syntax == Syntax::Text => self.search(&value.value()),
                Operand::Value(value) if place.is_date(item, self.schema) => self.date(value, place),
                Operand::Value(value) if place.syntax == Syntax::Duration => self.duration(&value.value()),
                Operand::Value(value) => self.name(&value.value()),
                Operand::Function(call) => {
                    self.call(call).unwrap_or_else(|| self.say(Outline::Result { call: call.text() }))
                }
                _ => self.say(Outline::Nothing),
            });
        }
        values
    }

    /// Whether the items stand for more than one value.
    pub(super) fn is_several(&self, items: &[Operand], operator: OperatorValue) -> bool {
        match items {
            [Operand::Function(call)] => match function(*call, self.schema).and_then(|known| known.returns) {
                Some(Returns::Single) => false,
                _ => operator.takes_list(),
            },
            [Operand::Value(value)] if value.is_placeholder() => operator.takes_list(),
            _ => items.len() > 1,
        }
    }

    pub(super) fn either(&self, values: &[String]) -> String {
        match values {
            [others @ .., last] if !others.is_empty() => {
                self.say(Outline::Either { others: &others.join(&self.say(Outline::Comma)), last })
            }
            _ => values.join(""),
        }
    }

    /// Quotes keep a name from being read as a part of the sentence.
    fn name(&self, words: &str) -> String {
        let is_plain = !words.contains([',', ';', '(', ')', '\n'])
            && words.split(' ').all(|word| !word.is_empty() && !is_one_of(word, "me empty set not and or"));
        if is_plain { words.into() } else { self.say(Outline::Quoted { words }) }
    }

    fn search(&self, words: &str) -> String {
        let is_plain = |words: &str| {
            let is_in_word = |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
            words.split(' ').all(|word| word.bytes().all(is_in_word) && !matches!(word, "AND" | "OR" | "NOT"))
        };
        let phrase = words.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        self.say(match phrase {
            Some(words) if !words.contains('"') => Outline::Phrase { words },
            _ if !is_plain(words) => Outline::Search { words },
            _ if words.trim_ascii().contains(' ') => Outline::Words { words },
            _ => Outline::Quoted { words },
        })
    }

    fn date(&self, value: Literal, place: Place) -> String {
        let text = &*value.value();
        match read_date(text, value.spelling() == SyntaxKind::String) {
            Ok(Date::Relative(_)) => self.when(text, b'm'),
            Ok(Date::Absolute { minutes: None, .. }) if place.syntax == Syntax::DateTime => {
                self.say(Outline::Midnight { day: text })
            }
            _ => self.name(text),
        }
    }

    fn duration(&self, text: &str) -> String {
        if read_period(text).is_ok() && !is_negative(text) { self.length(text, b'm') } else { self.name(text) }
    }

    /// For `-14d`, "14 days".
    pub(super) fn length_ago(&self, operand: Operand) -> Option<String> {
        let Operand::Value(value) = operand else { return None };
        let is_relative =
            matches!(read_date(&value.value(), value.spelling() == SyntaxKind::String), Ok(Date::Relative(_)));
        (is_relative && is_negative(&value.value())).then(|| self.length(&value.value(), b'm'))
    }

    fn when(&self, text: &str, usual_unit: u8) -> String {
        let length = &self.length(text, usual_unit);
        self.say(if is_negative(text) { Outline::Ago { length } } else { Outline::Ahead { length } })
    }

    /// The pairs of a period or increment that is known to be valid, without its sign.
    fn length(&self, text: &str, usual_unit: u8) -> String {
        let mut parts = Vec::new();
        for pair in text.trim_ascii().split_inclusive(|letter: char| letter.is_ascii_alphabetic()) {
            let count = pair.trim_matches(|letter: char| !letter.is_ascii_digit());
            let unit = pair.bytes().last().filter(u8::is_ascii_alphabetic).unwrap_or(usual_unit);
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
        parts.join(" ")
    }

    /// None for a function that the catalogue does not have, or not with these arguments.
    fn call(&self, call: FunctionOperand) -> Option<String> {
        let name = &*function(call, Schema::builtin())?.name;
        let phrase = |arguments: &[String]| {
            Some(Message::of_call(name, arguments, &|rest| self.either(rest))?.render(self.locale))
        };
        let period = name.strip_prefix("startOf").or(name.strip_prefix("endOf"));
        let mut arguments = Vec::new();
        for (index, argument) in call.arguments().enumerate() {
            let text = &*argument.value();
            arguments.push(match period {
                Some(period) => {
                    let own_unit = if period == "Month" { b'M' } else { period.as_bytes()[0].to_ascii_lowercase() };
                    let increment = read_increment(text).ok().filter(|_| call.arguments().nth(1).is_none())?;
                    if increment.amount == 0.0 {
                        break;
                    }
                    if increment.unit.is_some_and(|unit| unit != own_unit) {
                        let (length, time) = (&self.length(text, own_unit), &phrase(&[])?);
                        return Some(self.say(match is_negative(text) {
                            true => Outline::Preceding { length, time },
                            false => Outline::Following { length, time },
                        }));
                    }
                    self.when(text, own_unit)
                }
                None if name == "updatedBy" && index > 0 => self.date(argument, Place::new(Syntax::Date)),
                None if matches!(name, "elapsed" | "remaining") => self.duration(text),
                None => self.name(text),
            });
        }
        phrase(&arguments)
    }
}

fn is_negative(period: &str) -> bool {
    period.trim_ascii_start().starts_with('-')
}
