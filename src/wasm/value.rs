//! The readers of dates, durations and search text, for the adapters. Results cross as short arrays, which
//! `core/value.ts` names: that costs far fewer bytes than serializers. An empty array means "unreadable".

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::{Period, read_period};
use crate::value::search::{Search, SearchProblem, read_search};

/// `[milliseconds]`, `[weeks, days, minutes]`, or `[year, month, day, minutes]` with -1 for no time.
#[wasm_bindgen(js_name = readDate)]
pub fn date(text: &str, is_quoted: bool) -> Array {
    match read_date(text, is_quoted) {
        Ok(Date::Epoch(milliseconds)) => numbers(&[milliseconds]),
        Ok(Date::Relative(Period { weeks, days, minutes })) => numbers(&[weeks, days, minutes]),
        Ok(Date::Absolute { year, month, day, minutes }) => {
            numbers(&[year.into(), month.into(), day.into(), minutes.map_or(-1.0, f64::from)])
        }
        Err(_) => Array::new(),
    }
}

/// `[weeks, days, minutes]`.
#[wasm_bindgen(js_name = readDuration)]
pub fn duration(text: &str) -> Array {
    match read_period(text) {
        Ok(Period { weeks, days, minutes }) => numbers(&[weeks, days, minutes]),
        Err(_) => Array::new(),
    }
}

/// `[amount, character code of the unit or 0]`.
#[wasm_bindgen(js_name = readIncrement)]
pub fn increment(text: &str) -> Array {
    match read_increment(text) {
        Ok(increment) => numbers(&[increment.amount, increment.unit.unwrap_or(0).into()]),
        Err(_) => Array::new(),
    }
}

/// A tree of `[kind, ...parts]`. Kinds 0 to 3 are terms with their text, where 1 is an open start and 2 an open end;
/// then come all, any and not. Kinds 7 and 8 stand for an unclosed quote and for too much nesting.
#[wasm_bindgen(js_name = readSearch)]
pub fn search(text: &str) -> Array {
    let (search, error) = read_search(text);
    match error.map(|error| error.problem) {
        Some(SearchProblem::UnclosedQuote) => numbers(&[7.0]),
        Some(SearchProblem::TooDeep) => numbers(&[8.0]),
        _ => tree(&search),
    }
}

fn tree(search: &Search) -> Array {
    let (kind, parts) = match search {
        Search::Term { text, open_start, open_end } => {
            let node = numbers(&[(u8::from(*open_start) + 2 * u8::from(*open_end)).into()]);
            node.push(&JsValue::from_str(text));
            return node;
        }
        Search::All(parts) => (4.0, parts.as_slice()),
        Search::Any(parts) => (5.0, parts.as_slice()),
        Search::Not(inner) => (6.0, std::slice::from_ref(&**inner)),
    };
    let node = numbers(&[kind]);
    for part in parts {
        node.push(&tree(part));
    }
    node
}

#[inline(never)]
fn numbers(values: &[f64]) -> Array {
    let array = Array::new();
    for &value in values {
        array.push(&JsValue::from_f64(value));
    }
    array
}
