//! `implies` and `explain`. A schema or a locale is the number of its copy, or zero.

use super::offsets::Offsets;
use super::output::{Exported, refuse_text, to_js};
use super::recent::{Parsed, parsed};
use super::{locale, schema};
use crate::ide::Explanation;
use crate::logic::implies_in;
use crate::schema::Schema;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn implies(a: &str, b: &str, are_templates: bool, schema: u32, locale: u32) -> Exported<bool> {
    let schema = schema::copy(schema);
    implies_in(a, b, schema.as_deref().unwrap_or_else(|| Schema::builtin()), are_templates)
        .map_err(|(error, text)| refuse_text(error, &Offsets::of(text), locale))
}

#[wasm_bindgen(unchecked_return_type = "Explanation")]
pub fn explain(text: String, length: u32, is_template: bool, schema: u32, locale: u32) -> JsValue {
    let (Parsed { analysis, offsets }, schema) = (&*parsed(text, length, is_template), schema::copy(schema));
    let schema = schema.as_deref().unwrap_or_else(|| Schema::builtin());
    let mut outline = analysis.explain(schema, locale::copy(locale).as_deref());
    convert(&mut outline, offsets);
    to_js(&outline)
}

fn convert(line: &mut Explanation, offsets: &Offsets) {
    (line.from, line.to) = (offsets.to_utf16(line.from), offsets.to_utf16(line.to));
    line.children.iter_mut().for_each(|child| convert(child, offsets));
}
