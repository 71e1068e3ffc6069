//! `parse`, `tokenize` and `syntaxTree`. Each writes its result flat, and returns where that is.

use super::flat::Writer;
use super::output::to_js;
use super::source::Source;
use crate::jast;
use crate::syntax;
use js_sys::Array;
use wasm_bindgen::prelude::*;

/// Adds the syntax errors to `errors`.
#[wasm_bindgen]
pub fn parse(text: String, length: u32, errors: &Array) -> u32 {
    let source = Source::new(text, length);
    let mut jast = jast::parse(&source.text);
    source.convert_diagnostics(&mut jast.errors);
    for error in &jast.errors {
        errors.push(&to_js(error));
    }
    let mut writer = Writer::new(&source);
    writer.query(&jast.query);
    writer.finish()
}

#[wasm_bindgen]
pub fn tokenize(text: String, length: u32) -> u32 {
    let source = Source::new(text, length);
    let mut writer = Writer::new(&source);
    writer.tokens(&syntax::tokenize(&source.text));
    writer.finish()
}

#[wasm_bindgen(js_name = syntaxTree)]
pub fn syntax_tree(text: String, length: u32) -> u32 {
    let source = Source::new(text, length);
    let mut writer = Writer::new(&source);
    writer.syntax_node(syntax::syntax_tree(&source.text).root());
    writer.finish()
}
