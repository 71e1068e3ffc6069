//! Quoting.

use super::input::Input;
use super::output::Exported;
use crate::text;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn quote(value: JsValue) -> Exported<String> {
    Ok(text::quote(&Input::new(value, "value").string()?))
}

#[wasm_bindgen(js_name = quoteIfNeeded)]
pub fn quote_if_needed(value: JsValue) -> Exported<String> {
    Ok(text::quote_if_needed(&Input::new(value, "value").string()?).into_owned())
}

#[wasm_bindgen]
pub fn unquote(text: JsValue) -> Exported<String> {
    Ok(text::unquote(&Input::new(text, "text").string()?).into_owned())
}

#[wasm_bindgen(js_name = escapeText)]
pub fn escape_text(value: JsValue) -> Exported<String> {
    Ok(text::escape_text(&Input::new(value, "value").string()?))
}

/// Each is followed by a space.
#[wasm_bindgen(js_name = reservedWords)]
pub fn reserved_words() -> String {
    text::reserved_words().fold(String::new(), |words, word| words + word + " ")
}
