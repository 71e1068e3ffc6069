//! Reads arguments. serde's deserializers would do, but their error messages bring in float formatting, which alone
//! is a tenth of the download, and they cannot name the argument that is wrong.

use super::output::{Exported, WRONG_TYPE};
use crate::diagnostic::Error;
use crate::text::surrogate::push_utf16;
use js_sys::{Array, JsString, Reflect};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// A JavaScript value, and the name to call it by if it is of the wrong type.
pub(super) struct Input {
    pub value: JsValue,
    name: &'static str,
}

impl Input {
    pub fn new(value: JsValue, name: &'static str) -> Self {
        Self { value, name }
    }

    /// The error that says "`name` must be `expected`".
    pub fn wrong_type(&self, expected: &str) -> Error {
        Error::new(WRONG_TYPE, &[self.name, " must be ", expected])
    }

    /// None for `undefined` and `null`.
    pub fn optional(self) -> Option<Self> {
        (!self.value.is_null_or_undefined()).then_some(self)
    }

    /// A property of this object. An absent object has only absent properties, which suits options.
    pub fn get(&self, key: &'static str) -> Exported<Self> {
        if self.value.is_undefined() {
            return Ok(Self::new(JsValue::UNDEFINED, key));
        }
        // Reflect.get throws on anything but an object.
        let value = with_key(key, &|key| Reflect::get(&self.value, key).ok());
        Ok(Self::new(value.ok_or_else(|| self.wrong_type("an object"))?, key))
    }

    /// The items of this array, which go by its name.
    pub fn items(&self) -> Exported<impl Iterator<Item = Self> + use<'_>> {
        let array = self.value.dyn_ref::<Array>().ok_or_else(|| self.wrong_type("an array"))?;
        Ok((0..array.length()).map(|index| Self::new(array.get(index), self.name)))
    }

    pub fn string(&self) -> Exported<String> {
        let text = self.value.as_string().ok_or_else(|| self.wrong_type("a string"))?;
        // The fast way in turns a lone surrogate into U+FFFD, and cannot tell a stand-in from the real character.
        if text.is_ascii() || !text.chars().any(|character| character == '\u{fffd}' || character >= '\u{10f800}') {
            return Ok(text);
        }
        let string = self.value.unchecked_ref::<JsString>();
        let units: Vec<u16> = (0..string.length()).map(|index| string.char_code_at(index) as u16).collect();
        let mut exact = String::with_capacity(text.len());
        push_utf16(&mut exact, &units);
        Ok(exact)
    }

    /// A string that `parse` knows; `expected` lists them.
    pub fn choice<T>(&self, parse: fn(&str) -> Option<T>, expected: &str) -> Exported<T> {
        self.value.as_string().and_then(|text| parse(&text)).ok_or_else(|| self.wrong_type(expected))
    }

    /// A whole number from zero up. Larger ones than fit, Infinity too, give the largest that does.
    pub fn count(&self) -> Exported<u32> {
        let is_whole = |number: &f64| *number >= f64::from(u32::MAX) || f64::from(*number as u32) == *number;
        let number =
            self.value.as_f64().filter(is_whole).ok_or_else(|| self.wrong_type("a whole number, 0 or more"))?;
        Ok(number as u32)
    }

    /// False if absent.
    pub fn flag(&self) -> Exported<bool> {
        if self.value.is_null_or_undefined() {
            return Ok(false);
        }
        self.value.as_bool().ok_or_else(|| self.wrong_type("true or false"))
    }
}

/// Makes each key's JavaScript string once, since decoding it costs more than the look-up it serves.
fn with_key(key: &'static str, read: &dyn Fn(&JsValue) -> Option<JsValue>) -> Option<JsValue> {
    thread_local!(static KEYS: RefCell<Vec<(&'static str, JsValue)>> = const { RefCell::new(Vec::new()) });
    // The borrow ends before `read`, because a getter may call back into this module.
    let key = KEYS.with_borrow_mut(|keys| {
        if let Some((_, known)) = keys.iter().find(|(other, _)| std::ptr::eq(*other, key)) {
            return known.clone();
        }
        let made = JsValue::from_str(key);
        keys.push((key, made.clone()));
        made
    });
    read(&key)
}
