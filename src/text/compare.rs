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

/// Whether `typed` is `meant` with a letter doubled, dropped or swapped. A new letter more often makes another word.
pub(crate) fn is_slip_for(typed: &str, meant: &str) -> bool {
    let has = |letter: u8| meant.bytes().any(|other| other.eq_ignore_ascii_case(&letter));
    is_typo_of(typed, meant) && typed.bytes().all(has)
}

/// Whether `word` is written like `currentUser`, as no ordinary word is.
pub(crate) fn is_camel_case(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_lowercase()) && word.bytes().any(|byte| byte.is_ascii_uppercase())
}

/// Whether `word` is written like a name ("In", "Order"), which people rarely do with keywords.
pub(crate) fn is_capitalised(word: &str) -> bool {
    matches!(word.as_bytes(), [first, second, ..] if first.is_ascii_uppercase() && second.is_ascii_lowercase())
}

/// The form in which names are compared without regard to case. `pkg-template/common/case.ts` has the same rule for
/// TypeScript, and a test holds the two equal.
pub(crate) fn fold_case(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { text.chars().map(fold_letter).collect() }
}

/// Going through the capital joins `σ` and `ς`. So that databases can follow, no letter becomes several (`ß`, `İ`) or
/// becomes ASCII (`ı`, `ſ`), and those beyond one UTF-16 code unit stay as they are.
fn fold_letter(letter: char) -> char {
    let capital = only(letter.to_uppercase()).unwrap_or(letter);
    match only(capital.to_lowercase()) {
        Some(small) if small.is_ascii() == letter.is_ascii() && letter.len_utf16() == 1 => small,
        _ => letter,
    }
}

fn only(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if letters.len() == 1 { letters.next() } else { None }
}

/// Whether Unicode composition is sure to leave a text alone. The adapters also look for a value's composed form,
/// which takes tables to find.
pub(crate) fn is_composed(text: &str) -> bool {
    text.chars().all(|letter| {
        matches!(u32::from(letter),
            ..0x300 | 0x388..0x483 | 0x5D0..0x5EB | 0x621..0x64B | 0x1E00..0x1F00 | 0x2010..0x2060 | 0x2600..0x27C0
            | 0x3041..0x3097 | 0x30A0..0x3100 | 0x4E00..0xA000 | 0xAC00..0xD7A4 | 0x1F300..0x1FB00)
    })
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
        assert_eq!(fold_case("Έργο ΟΔΌΣ οδός"), "έργο οδόσ οδόσ");
        assert_eq!(fold_case("İıI ẞß"), "İıi ßß");
        assert_eq!(fold_case("ÉQUIPE Łódź ΑΒΓ ЁЖ ×"), "équipe łódź αβγ ёж ×");
    }
}
