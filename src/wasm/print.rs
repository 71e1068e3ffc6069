//! `format` and `print`. The package has checked the shape and depth of each tree.

use super::input::{Count, checked_from_js, from_js, options_from_js, wrong_type};
use super::offsets::Offsets;
use super::output::{Exported, refuse, refuse_text};
use crate::print::fragment::{self, Fragment};
use crate::print::{self, OperatorCase, Source, atlaskit};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// How much is looked up for a node without `text`. It is enough for a keyword, and keeps the work linear.
const LONGEST_LOOKUP: u32 = 32;

/// How to lay a query out.
#[derive(Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct PrintOptions {
    /// The line length to stay within where possible; 80 by default. `null` keeps the query on one line.
    // serde cannot tell `null` from `undefined`.
    #[serde(default, with = "serde_wasm_bindgen::preserve")]
    #[tsify(optional, type = "number | null")]
    print_width: JsValue,
    /// `'upper'` by default.
    #[tsify(optional, type = "OperatorCase")]
    operator_case: Option<String>,
}

impl PrintOptions {
    fn over(&self, mut options: print::PrintOptions) -> Exported<print::PrintOptions> {
        if !self.print_width.is_undefined() {
            let width: Option<Count> = from_js(self.print_width.clone(), "printWidth")?;
            options.print_width = width.map(|Count(width)| width as usize);
        }
        options.operator_case = match self.operator_case.as_deref().map(str::to_ascii_lowercase).as_deref() {
            None => options.operator_case,
            Some("upper") => OperatorCase::Upper,
            Some("lower") => OperatorCase::Lower,
            Some("preserve") => OperatorCase::Preserve,
            Some(_) => return Err(wrong_type("operatorCase must be 'upper' or 'lower' or 'preserve'".into())),
        };
        Ok(options)
    }
}

#[wasm_bindgen]
pub fn format(text: String, length: u32, placeholders: bool, locale: u32, options: JsValue) -> Exported<String> {
    let options =
        options_from_js::<PrintOptions>(options)?.over(print::PrintOptions { placeholders, ..Default::default() })?;
    print::format(&text, &options).map_err(|error| refuse_text(error, &Offsets::new(&text, length), locale))
}

#[wasm_bindgen]
pub fn print(
    query: JsValue,
    represents: String,
    placeholders: bool,
    locale: u32,
    options: JsValue,
) -> Exported<String> {
    let options =
        options_from_js::<PrintOptions>(options)?.over(print::PrintOptions { placeholders, ..Default::default() })?;
    let offsets = Offsets::of(&represents);
    let source = Source { text: &represents, to_byte: &|offset| offsets.to_byte(offset), reach: LONGEST_LOOKUP };
    let text = print::print_query(&checked_from_js(query, "jast")?, &source, &options).map_err(refuse)?;
    print::check_printed(&text, &options).map_err(|error| refuse_text(error, &Offsets::of(&text), locale))?;
    Ok(text)
}

#[wasm_bindgen(js_name = printLikeAtlaskit)]
pub fn print_like_atlaskit(query: JsValue, options: JsValue) -> Exported<String> {
    let defaults =
        print::PrintOptions { print_width: Some(100), operator_case: OperatorCase::Preserve, placeholders: false };
    let options = options_from_js::<PrintOptions>(options)?.over(defaults)?;
    Ok(atlaskit::print(&checked_from_js(query, "jast")?, &options))
}

/// The text of a node that an op has under `key`.
#[wasm_bindgen(js_name = printFragment)]
pub fn print_fragment(
    #[wasm_bindgen(unchecked_param_type = "'clause' | 'operand' | 'field' | 'orderBy'")] key: &str,
    given: JsValue,
) -> Exported<String> {
    Ok(fragment::print(&match key {
        "clause" => Fragment::Clause(checked_from_js(given, "jast")?),
        "operand" => Fragment::Operand(checked_from_js(given, "jast")?),
        "field" => Fragment::Field(checked_from_js(given, "jast")?),
        _ => Fragment::OrderBy(checked_from_js(given, "jast")?),
    }))
}
