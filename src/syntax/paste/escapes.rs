//! Backslashes that JSON, source code or a shell put into a query.

use super::characters::is_boundary;
use crate::diagnostic::Edit;

/// The edits that undo one level of a string's escapes.
pub(super) fn string_escapes(text: &str) -> Vec<Edit> {
    let (mut edits, mut at) = (Vec::new(), 0);
    while let Some(found) = text.get(at..).and_then(|rest| rest.find('\\')) {
        at += found;
        let decoded = escape(&text[at..]).filter(|&(character, _)| character != ' ');
        edits.extend(decoded.map(|(character, length)| replace(at, length, character)));
        at += decoded.map_or(1, |(_, length)| length);
    }
    edits
}

/// The edits that remove backslashes which cannot be JQL's own. Valid text is doubted only for `\"OAK\"`.
pub(super) fn foreign_escapes(text: &str, is_invalid: bool) -> Option<Vec<Edit>> {
    if !text.contains('\\') {
        return None;
    }
    let (mut edits, mut quote, mut previous) = (Vec::new(), None, ' ');
    let (mut escaped_quotes, mut opens_value, mut has_strings) = (0, false, false);
    let mut characters = text.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' => {
                if let Some((meant, length)) = escape(&text[at..]).filter(|_| quote.is_none()) {
                    let is_quote = matches!(meant, '"' | '\'');
                    opens_value |= is_quote && escaped_quotes == 0 && is_boundary(previous);
                    escaped_quotes += usize::from(is_quote && opens_value);
                    let is_between_words = is_boundary(previous) || starts_word(&text[at + length..]);
                    let is_syntax = match meant {
                        '\n' | '\r' | '\t' => is_between_words,
                        _ => meant != ' ' && is_boundary(meant),
                    };
                    if (is_quote && opens_value) || (is_syntax && is_invalid) {
                        edits.push(replace(at, length, meant));
                    }
                }
                let escaped = characters.next().map(|(_, escaped)| escaped);
                // The backslashes of `\\\"` are all before one quote.
                previous = if escaped == Some('\\') { previous } else { '\\' };
                continue;
            }
            '"' | '\'' if quote.is_none() && is_boundary(previous) && escaped_quotes % 2 == 0 => {
                quote = Some(character)
            }
            _ if quote == Some(character) => quote = None,
            _ => {}
        }
        has_strings |= character == '"';
        previous = character;
    }
    if escaped_quotes > 1 && !has_strings {
        return Some(string_escapes(text));
    }
    (!edits.is_empty() && escaped_quotes % 2 == 0).then_some(edits)
}

/// Whether `rest` cannot be the end of a name such as `CORP\nick`.
fn starts_word(rest: &str) -> bool {
    rest.is_empty() || [" ", "(", ")", "\\", "AND ", "OR ", "ORDER "].iter().any(|start| rest.starts_with(start))
}

/// What the escape at the start of `text` stands for, and its length.
fn escape(text: &str) -> Option<(char, usize)> {
    Some(match *text.as_bytes().get(1)? {
        b'n' | b'\n' => ('\n', 2),
        b'r' => ('\r', 2),
        b't' => ('\t', 2),
        b'u' => {
            let digits = text.get(2..6).filter(|digits| !digits.starts_with('+'))?;
            (char::from_u32(u32::from_str_radix(digits, 16).ok()?).filter(|&character| character >= ' ')?, 6)
        }
        byte if b"\"'\\/!=<>~()&|,$` ".contains(&byte) => (byte.into(), 2),
        _ => return None,
    })
}

fn replace(at: usize, length: usize, character: char) -> Edit {
    Edit::new(at as u32, (at + length) as u32, character.encode_utf8(&mut [0; 4]))
}
