//! Stand-ins for lone surrogates, which JavaScript strings can hold and Rust strings cannot.
//!
//! Once the npm package has asked for it, the last 2,048 private-use characters each stand for one UTF-16 surrogate.
//! Text that really has one of those characters enters as two stand-ins, so nothing is ambiguous, and the package's
//! codec turns them back. For a Rust program they are ordinary characters, whichever features are on.

use std::sync::atomic::{AtomicBool, Ordering};

const FIRST_SURROGATE: u32 = 0xd800;
const FIRST_STAND_IN: u32 = 0x10_f800;

static HAS_STAND_INS: AtomicBool = AtomicBool::new(false);

#[cfg(feature = "wasm")]
pub(crate) fn use_stand_ins() {
    HAS_STAND_INS.store(true, Ordering::Relaxed);
}

/// The surrogate that `character` stands for, if it is a stand-in.
pub(crate) fn standing_for(character: char) -> Option<u32> {
    let index = (character as u32).checked_sub(FIRST_STAND_IN)?;
    HAS_STAND_INS.load(Ordering::Relaxed).then_some(FIRST_SURROGATE + index)
}

pub(crate) fn utf16_length(character: char) -> usize {
    if standing_for(character).is_some() { 1 } else { character.len_utf16() }
}

/// Appends UTF-16 code units. Without stand-ins, a lone surrogate becomes U+FFFD.
pub(crate) fn push_utf16(text: &mut String, units: &[u16]) {
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok(character) if standing_for(character).is_some() => {
                character.encode_utf16(&mut [0; 2]).iter().for_each(|&unit| text.push(stand_in(unit)));
            }
            Ok(character) => text.push(character),
            Err(error) => text.push(stand_in(error.unpaired_surrogate())),
        }
    }
}

fn stand_in(unit: u16) -> char {
    char::from_u32(u32::from(unit) - FIRST_SURROGATE + FIRST_STAND_IN)
        .filter(|_| HAS_STAND_INS.load(Ordering::Relaxed))
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}
