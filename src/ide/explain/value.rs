//! The words for values and calls.

use super::Explainer;
use crate::message::{Message, Outline};
use crate::schema::{Field, Returns, Schema, Syntax};
use crate::syntax::OperatorValue;
use crate::syntax::ast::{FunctionOperand, Operand};
use crate::text::{is_one_of, overlapping};
use crate::value::date::{Date, read_date};

/// How the values after an operator or a predicate are read.
#[derive(Clone, Copy)]
pub(super) struct ReadAs {
    pub syntax: Syntax,
    /// An ordering on a field of unknown type, where a value shows by its form whether it is a date.
    goes_by_form: bool,
}

impl ReadAs {
    pub fn new(syntax: Syntax) -> Self {
        Self { syntax, goes_by_form: false }
    }

    pub fn of(field: Option<&Field>, operator: OperatorValue) -> Self {
        let syntax = match field {
            _ if matches!(operator, OperatorValue::Like | OperatorValue::NotLike) => Syntax::Text,
            Some(field) if field.syntax == Syntax::DateTime && !field.has_time_of_day() => Syntax::Date,
            Some(field) if field.syntax != Syntax::Text => field.syntax,
            _ => Syntax::Name,
        };
        Self { syntax, goes_by_form: field.is_none() && operator.is_ordering() }
    }

    pub fn is_date(self, operand: Operand, schema: &Schema) -> bool {
        match operand {
            _ if !self.goes_by_form => self.syntax.is_date(),
            Operand::Value(value) => match read_date(&value.value(), false) {
                // Without its sign, `2d` may be a duration.
                Ok(Date::Relative(_)) => value.value().starts_with('-') && !value.value().ends_with(char::is_numeric),
                date => matches!(date, Ok(Date::Absolute { .. })),
            },
            Operand::Function(call) => schema.function_of(call).is_some_and(|known| known.types == ["datetime"]),
            _ => false,
        }
    }
}

impl Explainer<'_> {
    pub(super) fn values(&self, items: &[Operand], read_as: ReadAs) -> Vec<String> {
        let mut values = Vec::new();
        for &item in items {
            values.push(match item {
                Operand::Value(value) if !overlapping(self.placeholders, value.from(), value.to()).is_empty() => {
                    value.text().into()
                }
                Operand::Value(value) if read_as.syntax == Syntax::Text => self.search(&value.value()),
                Operand::Value(value) if read_as.is_date(item, self.schema) => self.date(value, read_as.syntax),
                Operand::Value(value) if read_as.syntax == Syntax::Duration => self.duration(&value.value()),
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
            [Operand::Function(call)] => match self.schema.function_of(*call).and_then(|known| known.returns) {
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
    pub(super) fn name(&self, words: &str) -> String {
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

    /// None for a function that the catalogue does not have, or not with these arguments.
    fn call(&self, call: FunctionOperand) -> Option<String> {
        let name = &*Schema::builtin().function_of(call)?.name;
        let mut arguments = Vec::new();
        for (index, argument) in call.arguments().enumerate() {
            let text = &*argument.value();
            if let Some(period) = name.strip_prefix("startOf").or(name.strip_prefix("endOf")) {
                return self.moved_boundary(name, period, text).filter(|_| call.arguments().nth(1).is_none());
            }
            arguments.push(match name {
                "updatedBy" if index > 0 => self.date(argument, Syntax::Date),
                "elapsed" | "remaining" => self.duration(text),
                _ => self.name(text),
            });
        }
        self.call_phrase(name, &arguments)
    }

    pub(super) fn call_phrase(&self, name: &str, arguments: &[String]) -> Option<String> {
        Some(Message::of_call(name, arguments, &|rest| self.either(rest))?.render(self.locale))
    }
}
