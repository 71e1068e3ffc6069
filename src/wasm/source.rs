//! A query's text, and the conversion between its byte offsets and JavaScript's UTF-16 offsets.

use crate::diagnostic::{Diagnostic, Edit, Error};
use crate::text::{surrogate, utf16_length};

pub(super) struct Source {
    pub text: String,
    /// The UTF-16 offset of each byte. Empty where the two are the same.
    offsets: Vec<u32>,
    /// In UTF-16 code units.
    pub length: u32,
}

impl Source {
    /// Of a text past the length limit the package copies only enough to have it refused, but `length` is the whole.
    pub fn new(text: String, length: u32) -> Self {
        let mut offsets = Vec::new();
        if text.len() != length as usize {
            let mut offset = 0;
            for character in text.chars() {
                (0..character.len_utf8()).for_each(|_| offsets.push(offset));
                offset += surrogate::utf16_length(character) as u32;
            }
        }
        Self { text, offsets, length }
    }

    /// For an error whose diagnostics refer to `text`.
    pub fn convert_error(text: &str, mut error: Error) -> Error {
        Self::new(text.to_owned(), utf16_length(text) as u32).convert_diagnostics(&mut error.diagnostics);
        error
    }

    #[inline]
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
}
