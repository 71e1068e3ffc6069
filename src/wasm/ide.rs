//! `diagnose`, `fix`, `complete` and `hover`. A schema or a locale is the number of its copy, or zero.

use super::flat::Writer;
use super::input::{Count, from_js, options_from_js};
use super::offsets::Offsets;
use super::options::Options;
use super::output::{Exported, prepare, to_js};
use super::recent::{Parsed, parsed};
use super::{locale, schema};
use crate::ide::{self, DiagnoseOptions, FixOptions, WantedArgument, WantedPlaceholder, WantedValues};
use crate::schema::Schema;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

fn diagnose_options(schema: Option<&Schema>, options: Options, placeholders: bool) -> DiagnoseOptions<'_> {
    DiagnoseOptions { schema, disable: options.disable.unwrap_or_default(), locale: None, placeholders }
}

#[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
pub fn diagnose(text: String, length: u32, is_template: bool, schema: u32, locale: u32, options: JsValue) -> Exported {
    let schema = schema::copy(schema);
    let options = diagnose_options(schema.as_deref(), options_from_js(options)?, is_template);
    let parsed = parsed(text, length, is_template);
    let mut diagnostics = parsed.analysis.diagnose(&options);
    prepare(&mut diagnostics, &parsed.offsets, locale);
    Ok(to_js(&diagnostics))
}

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn fix(text: String, length: u32, is_template: bool, schema: u32, options: JsValue) -> Exported {
    let (schema, options) = (schema::copy(schema), options_from_js::<Options>(options)?);
    let r#unsafe = options.r#unsafe.unwrap_or(false);
    let options = FixOptions { diagnose: diagnose_options(schema.as_deref(), options, is_template), r#unsafe };
    let mut edits = ide::fix(&text, &options).edits;
    Offsets::new(&text, length).convert_edits(&mut edits);
    Ok(to_js(&edits))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct FlatCompletion {
    from: u32,
    to: u32,
    /// Where the flat items are.
    items: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    wants: Option<WantedValues>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wants_argument: Option<WantedArgument>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wants_placeholder: Option<WantedPlaceholder>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[tsify(optional, type = "true")]
    truncated: bool,
}

#[wasm_bindgen(unchecked_return_type = "FlatCompletion")]
pub fn complete(
    text: String,
    length: u32,
    is_template: bool,
    offset: JsValue,
    schema: u32,
    options: JsValue,
) -> Exported {
    options_from_js::<Options>(options)?;
    let Count(offset) = from_js(offset, "offset")?;
    let (Parsed { analysis, offsets }, schema) = (&*parsed(text, length, is_template), schema::copy(schema));
    let completion = analysis.complete(offsets.to_byte(offset), schema.as_deref().unwrap_or_else(|| Schema::builtin()));
    let mut writer = Writer::new(offsets);
    writer.completion_items(&completion.items);
    Ok(to_js(&FlatCompletion {
        from: offsets.to_utf16(completion.from),
        to: offsets.to_utf16(completion.to),
        items: writer.finish(),
        wants: completion.wants,
        wants_argument: completion.wants_argument,
        wants_placeholder: completion.wants_placeholder,
        truncated: completion.truncated,
    }))
}

#[wasm_bindgen(unchecked_return_type = "Hover | undefined")]
pub fn hover(
    text: String,
    length: u32,
    is_template: bool,
    offset: JsValue,
    schema: u32,
    locale: u32,
    options: JsValue,
) -> Exported {
    options_from_js::<Options>(options)?;
    let Count(offset) = from_js(offset, "offset")?;
    let (Parsed { analysis, offsets }, schema) = (&*parsed(text, length, is_template), schema::copy(schema));
    let schema = schema.as_deref().unwrap_or_else(|| Schema::builtin());
    let hover = analysis.hover(offsets.to_byte(offset), schema, locale::copy(locale).as_deref());
    let Some(mut hover) = hover.filter(|_| offset <= offsets.length) else { return Ok(JsValue::UNDEFINED) };
    (hover.from, hover.to) = (offsets.to_utf16(hover.from), offsets.to_utf16(hover.to));
    Ok(to_js(&hover))
}
