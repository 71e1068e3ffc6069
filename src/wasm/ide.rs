//! `diagnose` and `fix`.

use super::input::Input;
use super::output::{Exported, to_js};
use super::source::Source;
use crate::ide::{self, DiagnoseOptions, FixOptions};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
pub fn diagnose(text: JsValue) -> Exported {
    let source = Source::read(text)?;
    let mut diagnostics = ide::diagnose(&source.text, &DiagnoseOptions::default());
    source.convert_diagnostics(&mut diagnostics);
    Ok(to_js(&diagnostics))
}

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn fix(text: JsValue, options: JsValue) -> Exported {
    let source = Source::read(text)?;
    let r#unsafe = Input::new(options, "options").get("unsafe")?.flag()?;
    let mut edits = ide::fix(&source.text, &FixOptions { r#unsafe, ..FixOptions::default() }).edits;
    source.convert_edits(&mut edits);
    Ok(to_js(&edits))
}
