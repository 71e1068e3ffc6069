//! Quoting.

use crate::text;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn quote(value: &str, only_if_needed: bool) -> String {
    if only_if_needed { text::quote_if_needed(value).into_owned() } else { text::quote(value) }
}

#[wasm_bindgen]
pub fn unquote(text: &str) -> String {
    text::unquote(text).into_owned()
}

#[wasm_bindgen(js_name = escapeText)]
pub fn escape_text(value: &str) -> String {
    text::escape_text(value)
}

/// With those that only some servers reserve, separated by spaces.
#[wasm_bindgen(js_name = reservedWords)]
pub fn reserved_words() -> String {
    text::RESERVED.concat() + text::DOUBTFUL
}
