//! `transform`, `combine` and `references`.

use super::input::{Count, checked_from_js, from_js};
use super::output::{Exported, refuse, to_js};
use super::source::Source;
use crate::edit::{self, Action, Refusal, Step};
use crate::jast::CompoundOperatorValue;
use serde::Deserialize;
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
    #[wasm_bindgen(unchecked_param_type = "TextOp[]")] ops: JsValue,
) -> Exported {
    let source = Source::new(text, length);
    let to_step = |TextOp { op, at, text, joiner, is_printed }| {
        let at = at.map(|(Count(from), Count(to))| (offset(from, &source), offset(to, &source)));
        Step { action: op, at, text, joiner: joiner.into(), is_printed }
    };
    let steps: Vec<Step> = checked_from_js::<Vec<TextOp>>(ops, "ops")?.into_iter().map(to_step).collect();
    let mut edits = edit::apply(&source.text, &steps).map_err(convert)?.edits;
    source.convert_edits(&mut edits);
    Ok(to_js(&edits))
}

#[wasm_bindgen]
pub fn combine(queries: JsValue, operator: JsValue) -> Exported<String> {
    let queries: Vec<String> = from_js(queries, "queries")?;
    let operator: CompoundOperatorValue = from_js(operator, "operator")?;
    edit::join(&queries.iter().map(String::as_str).collect::<Vec<_>>(), operator.into()).map_err(convert)
}

/// Each `field` is still an index. The package looks the name up, so that a long one is not copied for every value.
#[wasm_bindgen(
    unchecked_return_type = "{ kind: ReferenceKind, name: string, field?: number | string, from: number, to: number }[]"
)]
pub fn references(text: String, length: u32) -> JsValue {
    let source = Source::new(text, length);
    let mut found = edit::references(&source.text);
    for reference in &mut found {
        (reference.from, reference.to) = (source.to_utf16(reference.from), source.to_utf16(reference.to));
    }
    to_js(&found)
}

/// An offset past the end or inside a character matches no node.
fn offset(utf16: u32, source: &Source) -> u32 {
    let byte = source.to_byte(utf16);
    if source.to_utf16(byte) == utf16 { byte } else { NOWHERE }
}

fn convert(refusal: Refusal) -> JsValue {
    refuse(Source::convert_error(refusal.source, refusal.error))
}
