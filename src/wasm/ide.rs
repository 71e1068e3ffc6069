//! `diagnose`, `fix`, `complete` and `hover`. Each takes the number of a schema that has been copied in, or zero.

use super::input::{Count, from_js, options_from_js};
use super::options::Options;
use super::output::{Exported, to_js};
use super::schema::copy;
use super::source::Source;
use crate::ide::{self, CompletionKind, DiagnoseOptions, FixOptions};
use crate::schema::Schema;
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn diagnose_options(schema: Option<&Schema>, options: Options) -> DiagnoseOptions<'_> {
    DiagnoseOptions { schema, disable: options.disable.unwrap_or_default() }
}

#[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
pub fn diagnose(text: String, length: u32, schema: u32, options: JsValue) -> Exported {
    let (source, schema) = (Source::new(text, length), copy(schema));
    let options = diagnose_options(schema.as_deref(), options_from_js(options)?);
    let mut diagnostics = ide::diagnose(&source.text, &options);
    source.convert_diagnostics(&mut diagnostics);
    Ok(to_js(&diagnostics))
}

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn fix(text: String, length: u32, schema: u32, options: JsValue) -> Exported {
    let (source, schema, options) = (Source::new(text, length), copy(schema), options_from_js::<Options>(options)?);
    let r#unsafe = options.r#unsafe.unwrap_or(false);
    let options = FixOptions { diagnose: diagnose_options(schema.as_deref(), options), r#unsafe };
    let mut edits = ide::fix(&source.text, &options).edits;
    source.convert_edits(&mut edits);
    Ok(to_js(&edits))
}

/// A completion whose items are one string, which crosses ten times faster than their objects would.
#[derive(Serialize)]
struct FlatCompletion {
    from: u32,
    to: u32,
    /// The label, insert, kind and detail of each item, each ended by U+0001. An insert equal to its label is empty.
    items: String,
    /// Empty if no values are wanted.
    field: String,
    prefix: String,
    truncated: bool,
}

#[wasm_bindgen(
    unchecked_return_type = "{ from: number; to: number; items: string; field: string; prefix: string; truncated: boolean }"
)]
pub fn complete(text: String, length: u32, offset: JsValue, schema: u32, options: JsValue) -> Exported {
    options_from_js::<Options>(options)?;
    let Count(offset) = from_js(offset, "offset")?;
    let (source, schema) = (Source::new(text, length), copy(schema));
    let offset = source.to_byte(offset);
    let completion = ide::complete(&source.text, offset, schema.as_deref().unwrap_or_else(|| Schema::builtin()));
    let mut items = String::with_capacity(completion.items.len() * 40);
    for item in &completion.items {
        let kind = match item.kind {
            CompletionKind::Field => "field",
            CompletionKind::Operator => "operator",
            CompletionKind::Function => "function",
            CompletionKind::Value => "value",
            CompletionKind::Keyword => "keyword",
        };
        let insert = if item.insert == item.label { "" } else { item.insert };
        for part in [item.label, insert, kind, item.detail.unwrap_or_default()] {
            items.push_str(part);
            items.push('\u{1}');
        }
    }
    let (field, prefix) = completion.wants.map(|wants| (wants.field, wants.prefix)).unwrap_or_default();
    let (from, to) = (source.to_utf16(completion.from), source.to_utf16(completion.to));
    Ok(to_js(&FlatCompletion { from, to, items, field, prefix, truncated: completion.truncated }))
}

#[wasm_bindgen(unchecked_return_type = "Hover | undefined")]
pub fn hover(text: String, length: u32, offset: JsValue, schema: u32, options: JsValue) -> Exported {
    options_from_js::<Options>(options)?;
    let Count(offset) = from_js(offset, "offset")?;
    let (source, schema) = (Source::new(text, length), copy(schema));
    let schema = schema.as_deref().unwrap_or_else(|| Schema::builtin());
    let hover = ide::hover(&source.text, source.to_byte(offset), schema).filter(|_| offset <= source.length);
    let Some(mut hover) = hover else { return Ok(JsValue::UNDEFINED) };
    (hover.from, hover.to) = (source.to_utf16(hover.from), source.to_utf16(hover.to));
    Ok(to_js(&hover))
}
