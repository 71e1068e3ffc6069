//! The boundary, run inside WebAssembly against real JavaScript values.

use super::input::Input;
use super::jast_reader::JastReader;
use super::output::{WRONG_TYPE, to_js};
use super::source::Source;
use crate::print::{PrintOptions, print_query};
use js_sys::{Array, JsString};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn an_error_after_an_emoji_has_utf16_offsets() {
    let errors = Array::new();
    super::syntax::parse("a = 😀 AND b =".into(), &errors).unwrap();
    let error = Input::new(errors.get(0), "error");
    let offset = |key| error.get(key).and_then(|offset| offset.count()).unwrap();
    assert_eq!((errors.length(), offset("from"), offset("to")), (1, 13, 14));
}

#[wasm_bindgen_test]
fn lone_surrogates_count_as_one_unit_each() {
    let source = Source::read(JsString::from_char_code(&[0x61, 0xd800, 0x62, 0xdbff, 0xdfff]).into()).unwrap();
    let offsets: Vec<u32> = source.text.char_indices().map(|(byte, _)| source.to_utf16(byte as u32)).collect();
    assert_eq!((offsets, source.length), (vec![0, 1, 2, 3, 4], 5));
    assert_eq!(crate::quote(&source.text), r#""a\ud800b\udbff\udfff""#);
    assert_eq!(source.to_byte(2), 5);
}

#[wasm_bindgen_test]
fn the_serde_form_of_a_jast_reads_back() {
    let text = r#"NOT (a[b].c IN (1, f("x y")) OR cf[2] WAS EMPTY BY kim) ORDER BY c DESC"#;
    let query = Input::new(to_js(&crate::parse(text).query), "query");
    assert_eq!(print_query(&JastReader::default().query(&query).unwrap(), &PrintOptions::default()), text);
}

#[wasm_bindgen_test]
fn a_wrong_argument_is_named() {
    let error = super::syntax::tokenize(JsValue::NULL).unwrap_err();
    assert_eq!((error.code, error.message.as_str()), (WRONG_TYPE, "text must be a string"));
}
