//! Structured arguments on their way from JavaScript: serde reads them, and a wrong one is a `TypeError` with its path.
//!
//! For the types that are read here:
//! - Only the members that a struct names are read, by plain property access. Getters, class instances and extra keys
//!   are all fine.
//! - An optional member is an `Option`, since callers pass `undefined` and `null` for it.
//! - `tag`, `untagged` and `flatten` copy a whole object first, and so never return from a cyclic one. Use a struct
//!   with optional members, and bound the depth of a recursive type before it gets here.

use super::output::{Exported, WRONG_TYPE, refuse};
use crate::diagnostic::Error;
use serde::Deserialize;
use serde::de::{self, DeserializeOwned, Deserializer, Visitor};
use serde_path_to_error::Path;
use std::fmt;
use wasm_bindgen::prelude::*;

/// Reads the argument called `name`. The first element of `ops` is called `ops[0]` in a message.
pub(super) fn from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Exported<T> {
    serde_path_to_error::deserialize(serde_wasm_bindgen::Deserializer::from(value))
        .map_err(|error| explain(name, error.path(), error.inner()))
}

/// Reads an argument whose shape the package has checked. It gives no path, which would cost code for each type.
pub(super) fn checked_from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Exported<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| malformed(name, &error))
}

fn malformed(name: &str, error: &serde_wasm_bindgen::Error) -> JsValue {
    wrong_type(format!("{name} is malformed: {}", error.to_string().trim_start_matches("Error: ")))
}

/// Reads the argument `options`, which may be left out. Messages call its members by their own names.
pub(super) fn options_from_js<T: DeserializeOwned + Default>(value: JsValue) -> Exported<T> {
    if value.is_null_or_undefined() { Ok(T::default()) } else { from_js(value, OPTIONS) }
}

const OPTIONS: &str = "options";

/// What the package throws as a `TypeError`. The message starts with the name of the argument.
pub(super) fn wrong_type(message: String) -> JsValue {
    refuse(Error::new(WRONG_TYPE, message))
}

fn explain(name: &str, path: &Path, error: &serde_wasm_bindgen::Error) -> JsValue {
    let place = match path.to_string() {
        root if root == "." => name.to_owned(),
        member if name == OPTIONS => member,
        element if element.starts_with('[') => format!("{name}{element}"),
        member => format!("{name}.{member}"),
    };
    let error = error.to_string();
    // Any other error is the host's, whose refusal to iterate over a primitive each engine words in its own way.
    let reason = error.strip_prefix("Error: ").unwrap_or(", expected a sequence");
    wrong_type(if let Some((_, expected)) = reason.rsplit_once(", expected ") {
        format!("{place} must be {}", in_javascript_terms(expected))
    } else if let Some(member) = reason.strip_prefix("missing field `") {
        format!("{place}.{} is missing", member.trim_end_matches('`'))
    } else {
        format!("{place} is wrong: {reason}")
    })
}

fn in_javascript_terms(expected: &str) -> &str {
    match expected {
        "a sequence" => "an array",
        "a boolean" => "true or false",
        "u32" | "usize" => Count::EXPECTED,
        "f64" => "a number",
        "variant identifier" => "a string",
        _ if expected.starts_with("enum ") => "a string",
        _ if expected.starts_with("struct ") || expected == "a map" => "an object",
        _ => expected,
    }
}

/// A whole number from zero up. Larger ones than any text has offsets, `Infinity` too, give `u32::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Count(pub u32);

impl Count {
    const EXPECTED: &str = "a whole number, 0 or more";
}

impl<'de> Deserialize<'de> for Count {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct CountVisitor;

        impl Visitor<'_> for CountVisitor {
            type Value = Count;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str(Count::EXPECTED)
            }

            fn visit_f64<E: de::Error>(self, number: f64) -> Result<Count, E> {
                if number >= 0.0 && number.floor() == number {
                    Ok(Count(number as u32))
                } else {
                    Err(E::invalid_value(de::Unexpected::Float(number), &self))
                }
            }
        }

        deserializer.deserialize_f64(CountVisitor)
    }
}
