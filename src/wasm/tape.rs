//! Reads the structured arguments, which `pkg-template/core/tape.ts` has checked and written as one string.
//!
//! Checking them here, by hand or through serde's deserializers, would make the download a tenth larger.

use crate::text::surrogate::utf16_length;

/// Numbers are digits and a colon. A string is its length in UTF-16 code units, and then itself.
pub(super) struct Tape<'a>(std::str::Chars<'a>);

impl<'a> Tape<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.chars())
    }

    pub fn is_empty(&self) -> bool {
        self.0.as_str().is_empty()
    }

    pub fn number(&mut self) -> u32 {
        let mut number = 0_u32;
        while let Some(digit @ '0'..='9') = self.0.next() {
            number = number.wrapping_mul(10).wrapping_add(digit as u32 - '0' as u32);
        }
        number
    }

    pub fn flag(&mut self) -> bool {
        self.number() != 0
    }

    pub fn string(&mut self) -> &'a str {
        let mut left = self.number() as usize;
        let start = self.0.as_str();
        while left > 0
            && let Some(character) = self.0.next()
        {
            left = left.saturating_sub(utf16_length(character));
        }
        crate::text::slice(start, 0, (start.len() - self.0.as_str().len()) as u32)
    }
}
