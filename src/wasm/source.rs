//! A query's text, and the conversion between its byte offsets and JavaScript's UTF-16 offsets.

use super::input::Input;
use super::output::Exported;
use crate::diagnostic::{Diagnostic, Edit, Error};
use crate::syntax::MAX_LENGTH;
use crate::text::surrogate::utf16_length;
use js_sys::JsString;
use wasm_bindgen::prelude::*;

pub(super) struct Source {
    /// Of a text past the length limit, just enough is copied to be refused.
    pub text: String,
    /// The UTF-16 offset of each byte and of the end. Empty where the two are the same.
    offsets: Vec<u32>,
    /// In UTF-16 code units, of the whole text.
    pub length: u32,
}

impl Source {
    /// Reads the argument called `text`.
    pub fn read(text: JsValue) -> Exported<Self> {
        Self::from_input(&Input::new(text, "text"))
    }

    pub fn from_input(input: &Input) -> Exported<Self> {
        let length = input.value.dyn_ref::<JsString>().map_or(0, JsString::length);
        if length as usize > MAX_LENGTH {
            return Ok(Self { text: "?".repeat(MAX_LENGTH + 1), offsets: Vec::new(), length });
        }
        Ok(Self::new(input.string()?))
    }

    pub fn new(text: String) -> Self {
        let (mut offsets, mut length) = (Vec::new(), text.len() as u32);
        if !text.is_ascii() {
            offsets.reserve_exact(text.len() + 1);
            length = 0;
            for character in text.chars() {
                (0..character.len_utf8()).for_each(|_| offsets.push(length));
                length += utf16_length(character) as u32;
            }
        }
        Self { text, offsets, length }
    }

    #[inline(always)]
    pub fn to_utf16(&self, byte: u32) -> u32 {
        if byte as usize >= self.text.len() { self.length } else { *self.offsets.get(byte as usize).unwrap_or(&byte) }
    }

    /// An offset past the end gives the end, and one inside a surrogate pair gives the end of the pair.
    pub fn to_byte(&self, utf16: u32) -> u32 {
        if self.offsets.is_empty() {
            return utf16.min(self.text.len() as u32);
        }
        self.offsets.partition_point(|&offset| offset < utf16) as u32
    }

    pub fn convert_edits(&self, edits: &mut [Edit]) {
        for edit in edits {
            (edit.from, edit.to) = (self.to_utf16(edit.from), self.to_utf16(edit.to));
        }
    }

    pub fn convert_diagnostics(&self, diagnostics: &mut [Diagnostic]) {
        for diagnostic in diagnostics {
            diagnostic.map_ranges(&|from, to| (self.to_utf16(from), self.to_utf16(to)));
        }
    }

    /// For an error whose diagnostics refer to this text.
    pub fn convert_error(&self, mut error: Error) -> Error {
        self.convert_diagnostics(&mut error.diagnostics);
        error
    }
}
