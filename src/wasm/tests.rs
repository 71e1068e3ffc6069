//! The boundary, run inside WebAssembly against real JavaScript values.

use super::offsets::Offsets;
use js_sys::{Array, Reflect};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap()
}

#[wasm_bindgen_test]
fn an_error_after_an_emoji_has_utf16_offsets() {
    let errors = Array::new();
    super::syntax::parse("a = 😀 AND b =".into(), 14, false, 0, &errors);
    assert_eq!(errors.length(), 1);
    assert_eq!((get(&errors.get(0), "from"), get(&errors.get(0), "to")), (13.into(), 14.into()));
}

#[wasm_bindgen_test]
fn stand_ins_count_as_one_unit_each() {
    crate::text::surrogate::use_stand_ins();
    let text = "a\u{10f800}b\u{10fbff}\u{10ffff}";
    let offsets = Offsets::new(text, 5);
    let starts: Vec<u32> = text.char_indices().map(|(byte, _)| offsets.to_utf16(byte as u32)).collect();
    assert_eq!((starts, offsets.to_byte(2)), (vec![0, 1, 2, 3, 4], 5));
    assert_eq!(crate::quote(text), r#""a\ud800b\udbff\udfff""#);
}

#[wasm_bindgen_test]
fn a_refusal_carries_its_code_and_diagnostics() {
    let error = super::print::format("é =".into(), 3, false, 0, JsValue::UNDEFINED).unwrap_err();
    assert_eq!(get(&error, "code"), "syntax-error");
    assert_eq!(get(&Array::from(&get(&error, "diagnostics")).get(0), "to"), 3);
}
