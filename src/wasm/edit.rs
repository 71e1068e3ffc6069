//! `transform`, `combine` and `references`.

use super::output::{Exported, refuse, to_js};
use super::source::Source;
use super::tape::Tape;
use crate::edit::{self, Action, Binding, Refusal, Step};
use wasm_bindgen::prelude::*;

/// The position of no node.
const NOWHERE: u32 = u32::MAX;

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn transform(text: String, length: u32, ops: &str) -> Exported {
    let (source, mut tape, mut steps) = (Source::new(text, length), Tape::new(ops), Vec::new());
    while !tape.is_empty() {
        let action = Action::ALL[tape.number() as usize % Action::ALL.len()];
        let at = tape.flag().then(|| (offset(tape.number(), &source), offset(tape.number(), &source)));
        let (joiner, is_printed) = (joiner(tape.flag()), tape.flag());
        steps.push(Step { action, at, joiner, is_printed, text: tape.string().to_owned() });
    }
    let mut edits = edit::apply(&source.text, &steps).map_err(convert)?.edits;
    source.convert_edits(&mut edits);
    Ok(to_js(&edits))
}

#[wasm_bindgen]
pub fn combine(queries: &str, is_or: bool) -> Exported<String> {
    let (mut tape, mut texts) = (Tape::new(queries), Vec::new());
    while !tape.is_empty() {
        texts.push(tape.string());
    }
    edit::join(&texts, joiner(is_or)).map_err(convert)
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

fn joiner(is_or: bool) -> Binding {
    if is_or { Binding::Or } else { Binding::And }
}

fn convert(refusal: Refusal) -> JsValue {
    refuse(Source::convert_error(refusal.source, refusal.error))
}
