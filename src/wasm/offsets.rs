//! The conversion between a text's byte offsets and JavaScript's UTF-16 offsets.

use crate::diagnostic::{Diagnostic, Edit};
use crate::text::{surrogate, utf16_length};

pub(super) struct Offsets {
    /// The UTF-16 offset of each byte. Empty where the two are the same.
    table: Vec<u32>,
    bytes: u32,
    /// In UTF-16 code units.
    pub length: u32,
}

impl Offsets {
    /// Of a text past the length limit the package copies only enough to have it refused, but `length` is the whole.
    pub fn new(text: &str, length: u32) -> Self {
        let mut table = Vec::new();
        if text.len() != length as usize {
            let mut offset = 0;
            for character in text.chars() {
                (0..character.len_utf8()).for_each(|_| table.push(offset));
                offset += surrogate::utf16_length(character) as u32;
            }
        }
        Self { table, bytes: text.len() as u32, length }
    }

    /// For a text that is all here.
    pub fn of(text: &str) -> Self {
        Self::new(text, utf16_length(text) as u32)
    }

    #[inline]
    pub fn to_utf16(&self, byte: u32) -> u32 {
        if byte >= self.bytes { self.length } else { *self.table.get(byte as usize).unwrap_or(&byte) }
    }

    /// An offset past the end gives the end, and one inside a surrogate pair gives the end of the pair.
    pub fn to_byte(&self, utf16: u32) -> u32 {
        if self.table.is_empty() {
            return utf16.min(self.bytes);
        }
        self.table.partition_point(|&offset| offset < utf16) as u32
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
