//! The readers of dates, durations and search text, for the adapters. Each gives `undefined` for what it cannot read.

use super::output::to_js;
use crate::value::date::{Date, read_date};
use crate::value::increment::read_increment;
use crate::value::period::{self, read_period};
use crate::value::search::{self, SearchProblem, read_search};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A value on the right of a date field. `minutes` of a day count from midnight, if a time was written.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum DateValue {
    Epoch { milliseconds: f64 },
    Relative { weeks: f64, days: f64, minutes: f64 },
    Absolute { year: u32, month: u32, day: u32, minutes: Option<u32> },
}

/// A signed length of time. Weeks and days stay apart, since their length depends on the calendar or on working time.
#[derive(Serialize, Tsify)]
struct Period {
    weeks: f64,
    days: f64,
    minutes: f64,
}

/// The argument of `startOfDay` and its kin. Without a unit it counts the function's own period.
#[derive(Serialize, Tsify)]
struct Increment {
    amount: f64,
    #[tsify(type = "'y' | 'M' | 'w' | 'd' | 'h' | 'm' | undefined")]
    unit: Option<char>,
}

/// What a text must hold. `not` has one part.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Search {
    #[serde(rename_all = "camelCase")]
    Term {
        text: String,
        open_start: bool,
        open_end: bool,
    },
    All {
        parts: Vec<Search>,
    },
    Any {
        parts: Vec<Search>,
    },
    Not {
        parts: Vec<Search>,
    },
}

#[wasm_bindgen(js_name = readDate, unchecked_return_type = "DateValue | undefined")]
pub fn date(text: &str, is_quoted: bool) -> JsValue {
    to_js(&read_date(text, is_quoted).ok().map(|date| match date {
        Date::Epoch(milliseconds) => DateValue::Epoch { milliseconds },
        Date::Relative(period::Period { weeks, days, minutes }) => DateValue::Relative { weeks, days, minutes },
        Date::Absolute { year, month, day, minutes } => DateValue::Absolute { year, month, day, minutes },
    }))
}

#[wasm_bindgen(js_name = readDuration, unchecked_return_type = "Period | undefined")]
pub fn duration(text: &str) -> JsValue {
    to_js(&read_period(text).ok().map(|period::Period { weeks, days, minutes }| Period { weeks, days, minutes }))
}

#[wasm_bindgen(js_name = readIncrement, unchecked_return_type = "Increment | undefined")]
pub fn increment(text: &str) -> JsValue {
    to_js(&read_increment(text).ok().map(|read| Increment { amount: read.amount, unit: read.unit.map(char::from) }))
}

/// Stray syntax is skipped. Only the two problems that leave the meaning in doubt are returned.
#[wasm_bindgen(js_name = readSearch, unchecked_return_type = "Search | 'unclosed-quote' | 'too-deep'")]
pub fn search(text: &str) -> JsValue {
    let (search, error) = read_search(text);
    match error.map(|error| error.problem) {
        Some(SearchProblem::UnclosedQuote) => "unclosed-quote".into(),
        Some(SearchProblem::TooDeep) => "too-deep".into(),
        _ => to_js(&Search::from(search)),
    }
}

impl From<search::Search> for Search {
    fn from(search: search::Search) -> Self {
        let convert = |parts: Vec<search::Search>| parts.into_iter().map(Self::from).collect();
        match search {
            search::Search::Term { text, open_start, open_end } => Self::Term { text, open_start, open_end },
            search::Search::All(parts) => Self::All { parts: convert(parts) },
            search::Search::Any(parts) => Self::Any { parts: convert(parts) },
            search::Search::Not(inner) => Self::Not { parts: convert(vec![*inner]) },
        }
    }
}
