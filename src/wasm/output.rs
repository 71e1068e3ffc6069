//! Results and refusals on their way to JavaScript.

use super::locale;
use super::offsets::Offsets;
use crate::diagnostic::{Diagnostic, Error};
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

/// Gives diagnostics JavaScript's offsets, and the words of the locale with this number.
pub(super) fn prepare(diagnostics: &mut [Diagnostic], offsets: &Offsets, locale: u32) {
    offsets.convert_diagnostics(diagnostics);
    if let Some(locale) = locale::copy(locale) {
        diagnostics.iter_mut().for_each(|diagnostic| diagnostic.localize(&locale));
    }
}

/// For an error that has no diagnostics.
pub(super) fn refuse(error: Error) -> JsValue {
    to_js(&error)
}

/// For an error whose diagnostics point into the text that has these offsets.
pub(super) fn refuse_text(mut error: Error, offsets: &Offsets, locale: u32) -> JsValue {
    prepare(&mut error.diagnostics, offsets, locale);
    refuse(error)
}
