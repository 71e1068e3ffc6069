//! `parse`, `tokenize` and `syntaxTree`. Each writes its result flat, and returns where that is.

use super::flat::Writer;
use super::output::{prepare, to_js};
use super::recent::parsed;
use js_sys::Array;
use wasm_bindgen::prelude::*;

/// Adds the syntax errors to `errors`.
#[wasm_bindgen]
pub fn parse(text: String, length: u32, is_template: bool, locale: u32, errors: &Array) -> u32 {
    let parsed = parsed(text, length, is_template);
    let mut jast = parsed.analysis.jast();
    prepare(&mut jast.errors, &parsed.offsets, locale);
    for error in &jast.errors {
        errors.push(&to_js(error));
    }
    let mut writer = Writer::new(&parsed.offsets);
    writer.query(&jast.query);
    writer.finish()
}

#[wasm_bindgen]
pub fn tokenize(text: String, length: u32, is_template: bool) -> u32 {
    let parsed = parsed(text, length, is_template);
    let mut writer = Writer::new(&parsed.offsets);
    writer.tokens(&parsed.analysis.tokens(), parsed.analysis.tree().placeholders());
    writer.finish()
}

#[wasm_bindgen(js_name = syntaxTree)]
pub fn syntax_tree(text: String, length: u32, is_template: bool) -> u32 {
    let parsed = parsed(text, length, is_template);
    let mut writer = Writer::new(&parsed.offsets);
    writer.syntax_node(parsed.analysis.tree().root());
    writer.finish()
}
