//! Results and refusals on their way to JavaScript.

use crate::diagnostic::Error;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// What an export that can refuse returns. The package throws the error as a `JqlError`, or as a `TypeError` for
/// [`WRONG_TYPE`].
pub(super) type Exported<T = JsValue> = Result<T, JsValue>;

/// The code of an argument of the wrong type.
pub(super) const WRONG_TYPE: &str = "wrong-type";

pub(super) fn to_js(value: &impl Serialize) -> JsValue {
    // None of this crate's types can fail to serialize.
    serde_wasm_bindgen::to_value(value).unwrap_or(JsValue::UNDEFINED)
}

pub(super) fn refuse(error: Error) -> JsValue {
    to_js(&error)
}
