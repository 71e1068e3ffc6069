//! What odd characters and encodings stand for.

use crate::text::is_barred;

/// The straight quote that `character` is a typographic form of.
pub(super) fn straight_quote(character: char) -> Option<char> {
    match character {
        '“' | '”' | '„' | '‟' | '«' | '»' | '″' | '＂' | '〝' | '〞' => Some('"'),
        '‘' | '’' | '‚' | '‛' | '‹' | '›' | '′' | '＇' | '´' => Some('\''),
        _ => None,
    }
}

pub(crate) fn is_odd_space(character: char) -> bool {
    character.is_whitespace() && !matches!(character, ' ' | '\t' | '\r' | '\n')
}

pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}' | '\u{fffc}')
        || matches!(character, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}')
        || (is_barred(character) && character != '\t')
}

pub(super) fn is_dash(character: char) -> bool {
    matches!(character, '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－')
}

/// The ASCII character that `character` is the full-width form of.
pub(super) fn half_width(character: char) -> Option<char> {
    char::from_u32((character as u32).wrapping_sub(0xfee0)).filter(|_| matches!(character, '！'..='～'))
}

/// The operator or comma that a mathematical or ideographic sign stands for.
pub(super) fn plain_sign(character: char) -> Option<&'static str> {
    match character {
        '≠' => Some("!="),
        '≤' | '≦' | '⩽' => Some("<="),
        '≥' | '≧' | '⩾' => Some(">="),
        '∼' | '〜' | '˜' => Some("~"),
        '、' => Some(","),
        _ => None,
    }
}

/// The character of the HTML entity at the start of `bytes`, and the entity's length.
pub(super) fn entity(bytes: &[u8]) -> Option<(char, usize)> {
    const NAMES: &str = "amp quot apos lt gt nbsp ldquo rdquo lsquo rsquo ndash mdash ne le ge";
    const CHARACTERS: &str = "&\"'<>\u{a0}“”‘’–—≠≤≥";
    let decode = |rest: &[u8]| {
        let name = &rest[..rest.iter().take(10).position(|&byte| byte == b';')?];
        let character = match name {
            [b'#', b'x' | b'X', digits @ ..] => number(digits, 16),
            [b'#', digits @ ..] => number(digits, 10),
            _ => NAMES
                .split_ascii_whitespace()
                .zip(CHARACTERS.chars())
                .find_map(|(known, character)| known.as_bytes().eq_ignore_ascii_case(name).then_some(character)),
        };
        Some((character?, name.len() + 1))
    };
    let (character, length) = decode(bytes.strip_prefix(b"&")?)?;
    // Text that was encoded twice has `&amp;quot;`.
    let again = decode(&bytes[length + 1..]).filter(|_| character == '&');
    Some(again.map_or((character, length + 1), |(inner, more)| (inner, length + 1 + more)))
}

/// Whether a word or string can start or end next to `character`.
pub(super) fn is_boundary(character: char) -> bool {
    let character = half_width(character).unwrap_or(character);
    character.is_whitespace()
        || matches!(character, '=' | '!' | '<' | '>' | '(' | ')' | '~' | ',' | '[' | ']' | '|' | '&' | ';')
        || plain_sign(character).is_some()
}

fn number(digits: &[u8], radix: u32) -> Option<char> {
    let add = |sum: u32, &digit: &u8| sum.checked_mul(radix)?.checked_add((digit as char).to_digit(radix)?);
    char::from_u32(digits.iter().try_fold(0, add)?).filter(|&character| character > '\0' && character < '\u{10f800}')
}
