//! Comparing words the way people mistype them.

/// Whether one slip of the finger (a letter added, dropped, changed or swapped) turns `meant` into `typed`.
/// Ignores ASCII case, and is false for equal words.
pub(crate) fn is_typo_of(typed: &str, meant: &str) -> bool {
    let (typed, meant) = (typed.as_bytes(), meant.as_bytes());
    let same = |(a, b): &(&u8, &u8)| a.eq_ignore_ascii_case(b);
    let prefix = typed.iter().zip(meant).take_while(same).count();
    let (typed, meant) = (&typed[prefix..], &meant[prefix..]);
    let suffix = typed.iter().rev().zip(meant.iter().rev()).take_while(same).count();
    match (&typed[..typed.len() - suffix], &meant[..meant.len() - suffix]) {
        ([_], [] | [_]) | ([], [_]) => true,
        ([a, b], [c, d]) => a.eq_ignore_ascii_case(d) && b.eq_ignore_ascii_case(c),
        _ => false,
    }
}

/// Whether `word` is written like a name ("In", "Order"), which people rarely do with keywords.
pub(crate) fn is_capitalised(word: &str) -> bool {
    matches!(word.as_bytes(), [first, second, ..] if first.is_ascii_uppercase() && second.is_ascii_lowercase())
}

/// `text` in lower case, for Latin, Greek and Cyrillic letters. The full Unicode tables would add a tenth to the
/// download.
pub(crate) fn fold_case(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for character in text.chars() {
        let code = character as u32;
        let lower = match code {
            0x41..=0x5a | 0xc0..=0xd6 | 0xd8..=0xde | 0x391..=0x3ab | 0x410..=0x42f => code + 0x20,
            0x100..=0x12f | 0x132..=0x137 | 0x14a..=0x177 | 0x460..=0x481 | 0x48a..=0x4bf | 0x1ea0..=0x1eff => code | 1,
            0x139..=0x148 | 0x179..=0x17e => code + (code & 1),
            0x400..=0x40f => code + 0x50,
            _ => code,
        };
        folded.push(char::from_u32(lower).unwrap_or(character));
    }
    folded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_slip_is_a_typo() {
        for typed in ["ANDD", "nad", "AD", "amd", "aand"] {
            assert!(is_typo_of(typed, "AND"), "{typed}");
        }
        for typed in ["and", "A", "DNA", "ANDDD", ""] {
            assert!(!is_typo_of(typed, "AND"), "{typed}");
        }
    }

    #[test]
    fn folds_common_alphabets() {
        assert_eq!(fold_case("ÉQUIPE Łódź ΑΒΓ ЁЖ ×"), "équipe łódź αβγ ёж ×");
    }
}
