//! From a value to JQL that means exactly that value.

use super::{is_doubtful, is_reserved, surrogate};
use std::borrow::Cow;

/// One JQL string that reads back as exactly `value`, whatever that holds.
///
/// ```
/// assert_eq!(jql_wasm::quote(r#"say "hi""#), r#""say \"hi\"""#);
/// ```
pub fn quote(value: &str) -> String {
    let mut quoted = String::with_capacity(value.len() + 2);
    quoted.push('"');
    value.chars().for_each(|character| push_escaped(&mut quoted, character));
    quoted.push('"');
    quoted
}

/// `value` bare where every Jira reads that as the same text, and quoted otherwise.
/// Digits are quoted, because Jira takes a bare number for an id.
pub(crate) fn quote_if_needed(value: &str) -> Cow<'_, str> {
    let is_bare = value.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-')
        && value.bytes().any(|byte| byte.is_ascii_alphabetic())
        && !is_reserved(value)
        && !is_doubtful(value);
    if is_bare { Cow::Borrowed(value) } else { Cow::Owned(quote(value)) }
}

/// Makes `value` literal text for the search language on the right of `~`. [`quote`] the result.
///
/// ```
/// use jql_wasm::{escape_text, quote};
/// assert_eq!(quote(&escape_text("[beta] OR c++")), r#""\\[beta\\] or c\\+\\+""#);
/// ```
pub fn escape_text(value: &str) -> String {
    let mut escaped = String::with_capacity(value.len());
    let mut word_start = 0;
    for character in value.chars().map(Some).chain([None]) {
        if character.is_none_or(char::is_whitespace) {
            // Only capitals make these words logic, and the search itself ignores case.
            if let Some(word) = escaped.get_mut(word_start..).filter(|word| matches!(&**word, "AND" | "OR" | "NOT")) {
                word.make_ascii_lowercase();
            }
            word_start = escaped.len() + character.map_or(0, char::len_utf8);
        }
        let Some(character) = character else { break };
        if character.is_ascii() && br#"+-&|!(){}[]^~*?\:""#.contains(&(character as u8)) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Whether the grammar refuses `character` even between quotes.
pub(crate) fn is_barred(character: char) -> bool {
    matches!(character, '\0'..='\t' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\x7f'..='\u{9f}')
        || matches!(character, '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}')
}

/// Appends `character` as it must stand between double quotes.
pub(crate) fn push_escaped(text: &mut String, character: char) {
    let short = match character {
        '"' | '\\' => character,
        '\t' => 't',
        '\n' => 'n',
        '\r' => 'r',
        _ => {
            // A raw lone surrogate would not survive the way to a server as UTF-8.
            let unit = surrogate::standing_for(character).or(is_barred(character).then_some(character as u32));
            let Some(unit) = unit else { return text.push(character) };
            return text.push_str(&format!("\\u{unit:04x}"));
        }
    };
    text.push('\\');
    text.push(short);
}
