//! What the package must know of the crate before any call. `scripts/lib/generate.js` asks once, writes the answer to
//! `pkg-template/generated/`, and the optimiser then drops this export.

use super::flat::Tag;
use super::output::to_js;
use crate::ide::CompletionKind;
use crate::jast::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue};
use crate::message::Locale;
use crate::syntax::{MAX_DEPTH, MAX_LENGTH, SyntaxKind, TokenKind, kind};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The lists hold the variants of an enum by the numbers that the flat forms have for them.
#[derive(Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
struct Constants {
    max_length: u32,
    max_depth: u32,
    token_kinds: Vec<String>,
    completion_kinds: Vec<String>,
    syntax_kinds: &'static [SyntaxKind],
    operators: &'static [OperatorValue],
    predicates: &'static [PredicateOperatorValue],
    joiners: &'static [CompoundOperatorValue],
    directions: &'static [OrderByDirectionValue],
}

#[derive(Serialize)]
struct Generated<'a> {
    constants: Constants,
    tags: &'static [&'static str],
    /// Each key of a locale, and its sentence.
    english: Vec<(&'a str, &'a str)>,
}

/// The names of an enum's variants in lower case. It does not compile if one is missing or out of order.
macro_rules! names {
    ($enum:ident: $($variant:ident)*) => {{
        const _: () = {
            let mut index = 0;
            $(assert!($enum::$variant as usize == index); index += 1;)*
            let _ = (index, |value: $enum| match value { $($enum::$variant)|* => () });
        };
        [$(stringify!($variant)),*].into_iter().map(str::to_ascii_lowercase).collect()
    }};
}

#[wasm_bindgen(js_name = forTheBuild)]
pub fn for_the_build() -> JsValue {
    let constants = Constants {
        max_length: MAX_LENGTH as u32,
        max_depth: MAX_DEPTH as u32,
        token_kinds: names!(TokenKind: Field Operator Keyword Function String Number Value Punctuation Whitespace Error),
        completion_kinds: names!(CompletionKind: Field Operator Function Value Keyword),
        syntax_kinds: kind::ALL,
        operators: OperatorValue::ALL,
        predicates: PredicateOperatorValue::ALL,
        joiners: CompoundOperatorValue::ALL,
        directions: OrderByDirectionValue::ALL,
    };
    let english = Locale::english();
    to_js(&Generated { constants, tags: Tag::NAMES, english: english.iter().collect() })
}
