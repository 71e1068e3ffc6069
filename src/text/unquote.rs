//! From a word or string as it is written to the value it means.

use super::surrogate::push_utf16;
use std::borrow::Cow;

/// The value of a JQL string or bare word: without its quotes, and with its escapes decoded.
///
/// An illegal escape and a missing closing quote are left as they are.
///
/// ```
/// assert_eq!(jql_wasm::unquote(r#""caf\u00e9 \"A\"""#), "café \"A\"");
/// assert_eq!(jql_wasm::unquote(r"On\ Hold"), "On Hold");
/// ```
pub fn unquote(text: &str) -> Cow<'_, str> {
    let [quote @ (b'"' | b'\''), rest @ ..] = text.as_bytes() else { return decode(text) };
    let is_closed = match rest {
        [inside @ .., last] => last == quote && !ends_in_escape(inside),
        [] => false,
    };
    decode(text.get(1..text.len() - usize::from(is_closed)).unwrap_or_default())
}

/// Whether the last of `bytes` is a backslash that would escape whatever came next.
pub(crate) fn ends_in_escape(bytes: &[u8]) -> bool {
    bytes.iter().rev().take_while(|&&byte| byte == b'\\').count() % 2 == 1
}

/// The length of the legal escape at the start of `bytes`, if there is one.
pub(crate) fn escape_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [b'\\', b'"' | b'\'' | b'\\' | b't' | b'n' | b'r' | b' ', ..] => Some(2),
        _ => escaped_unit(bytes).map(|_| 6),
    }
}

fn escaped_unit(bytes: &[u8]) -> Option<u16> {
    let digits = bytes.strip_prefix(b"\\u")?.get(..4)?;
    digits.iter().try_fold(0, |unit, &digit| Some(unit << 4 | (digit as char).to_digit(16)? as u16))
}

/// Decodes the legal escapes in `text`.
pub(crate) fn decode(text: &str) -> Cow<'_, str> {
    if !text.bytes().any(|byte| byte == b'\\') {
        return Cow::Borrowed(text);
    }
    let mut value = String::with_capacity(text.len());
    // Neighbouring \u escapes are decoded together, since two of them may be one character.
    let mut units = Vec::new();
    let mut rest = text.chars();
    loop {
        let bytes = rest.as_str().as_bytes();
        if let Some(unit) = escaped_unit(bytes) {
            units.push(unit);
            rest.nth(5);
            continue;
        }
        push_utf16(&mut value, &units);
        units.clear();
        let is_escape = escape_length(bytes).is_some();
        value.push(match rest.nth(usize::from(is_escape)) {
            None => return Cow::Owned(value),
            Some('t') if is_escape => '\t',
            Some('n') if is_escape => '\n',
            Some('r') if is_escape => '\r',
            Some(character) => character,
        });
    }
}
