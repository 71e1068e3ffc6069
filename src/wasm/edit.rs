//! `transform`, `combine`, `references` and `fill`.

use super::input::{Count, checked_from_js, from_js};
use super::offsets::Offsets;
use super::output::{Exported, refuse_text, to_js};
use super::recent::{Parsed, parsed};
use crate::edit::{self, Action, Refusal, Step, Value};
use crate::jast::CompoundOperatorValue;
use serde::Deserialize;
use std::collections::HashMap;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The position of no node.
const NOWHERE: u32 = u32::MAX;

/// An op of `transform` whose nodes have been printed.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct TextOp {
    op: Action,
    #[tsify(optional, type = "[number, number] | undefined")]
    at: Option<(Count, Count)>,
    /// The fragment, operator or direction. It is empty for a removal.
    text: String,
    /// What joins an appended clause.
    joiner: CompoundOperatorValue,
    /// Whether the text was printed from a node, so that nobody chose the case of its keywords.
    is_printed: bool,
}

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn transform(
    text: String,
    length: u32,
    is_template: bool,
    #[wasm_bindgen(unchecked_param_type = "TextOp[]")] ops: JsValue,
    locale: u32,
) -> Exported {
    let offsets = Offsets::new(&text, length);
    let to_step = |TextOp { op, at, text, joiner, is_printed }| {
        let at = at.map(|(Count(from), Count(to))| (offset(from, &offsets), offset(to, &offsets)));
        Step { action: op, at, text, joiner: joiner.into(), is_printed }
    };
    let steps: Vec<Step> = checked_from_js::<Vec<TextOp>>(ops, "ops")?.into_iter().map(to_step).collect();
    let mut edits = edit::apply(&text, &steps, is_template).map_err(|refusal| convert(refusal, locale))?.edits;
    offsets.convert_edits(&mut edits);
    Ok(to_js(&edits))
}

#[wasm_bindgen]
pub fn combine(queries: JsValue, operator: JsValue, are_templates: bool, locale: u32) -> Exported<String> {
    let queries: Vec<String> = from_js(queries, "queries")?;
    let operator: CompoundOperatorValue = from_js(operator, "operator")?;
    edit::join(&queries.iter().map(String::as_str).collect::<Vec<_>>(), operator.into(), are_templates)
        .map_err(|refusal| convert(refusal, locale))
}

/// Each `field` is still an index. The package looks the name up, so that a long one is not copied for every value.
#[wasm_bindgen(
    unchecked_return_type = "{ kind: ReferenceKind, name: string, field?: number | string, from: number, to: number, \
        isPlaceholder?: true }[]"
)]
pub fn references(text: String, length: u32, is_template: bool) -> JsValue {
    let Parsed { analysis, offsets } = &*parsed(text, length, is_template);
    let mut found = edit::references_in(&analysis.tree());
    for reference in &mut found {
        (reference.from, reference.to) = (offsets.to_utf16(reference.from), offsets.to_utf16(reference.to));
    }
    to_js(&found)
}

/// `values` has one for each of `names`.
#[wasm_bindgen]
pub fn fill(template: &str, names: JsValue, values: JsValue, locale: u32) -> Exported<String> {
    let (names, values): (Vec<String>, Vec<Value>) = (from_js(names, "names")?, checked_from_js(values, "values")?);
    let mut indices = HashMap::new();
    for (index, name) in names.into_iter().enumerate() {
        indices.entry(name).or_insert(index);
    }
    edit::fill_in(template, &|name| values.get(*indices.get(name)?)).map_err(|refusal| convert(refusal, locale))
}

/// An offset past the end or inside a character matches no node.
fn offset(utf16: u32, offsets: &Offsets) -> u32 {
    let byte = offsets.to_byte(utf16);
    if offsets.to_utf16(byte) == utf16 { byte } else { NOWHERE }
}

fn convert(refusal: Refusal, locale: u32) -> JsValue {
    refuse_text(refusal.error, &Offsets::of(refusal.source), locale)
}
