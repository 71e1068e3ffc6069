//! The locales that have been copied in.

use super::input::checked_from_js;
use super::output::Exported;
use super::store::Store;
use crate::message::Locale;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local!(static LOCALES: Store<Locale> = const { Store::new() });

/// The copy with this number, if it is here. Number zero stands for English.
pub(super) fn copy(id: u32) -> Option<Rc<Locale>> {
    LOCALES.with(|store| store.get(id))
}

#[wasm_bindgen(js_name = hasLocale)]
pub fn has_locale(id: u32) -> bool {
    copy(id).is_some()
}

#[wasm_bindgen(js_name = addLocale)]
pub fn add_locale(
    id: u32,
    #[wasm_bindgen(unchecked_param_type = "[key: string, sentence: string][]")] sentences: JsValue,
) -> Exported<()> {
    let sentences: Vec<(String, String)> = checked_from_js(sentences, "locale")?;
    let weight = sentences.iter().map(|(key, sentence)| 100 + key.len() + sentence.len()).sum();
    LOCALES.with(|store| store.add(id, Locale::from_iter(sentences), weight));
    Ok(())
}
