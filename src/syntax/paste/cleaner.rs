//! Finds the repairs that a pasted text needs, in one pass.

use super::Cause;
use super::characters::*;
use crate::diagnostic::Edit;
use crate::syntax::{SyntaxKind, lex};

/// One character as the writer saw it, which may be an entity in the text.
#[derive(Clone, Copy)]
struct Seen {
    character: char,
    from: usize,
    to: usize,
    is_encoded: bool,
}

struct Cleaner<'a> {
    text: &'a str,
    at: usize,
    /// The last character of the cleaned text.
    previous: char,
    with_signs: bool,
    is_url_encoded: bool,
    /// An odd number of straight quotes: one of them may have a curly partner.
    has_lone_quote: bool,
    /// Inside full-width parentheses that belong to a name.
    in_name_parentheses: bool,
    edits: Vec<Edit>,
    causes: Vec<Cause>,
}

pub(super) fn repairs(text: &str, with_signs: bool) -> (Vec<Edit>, Vec<Cause>) {
    let count = |wanted: u8| text.bytes().filter(|&byte| byte == wanted).count();
    let (start, end) = (text.len() - text.trim_ascii_start().len(), text.trim_ascii_end().len());
    let fence = text.bytes().skip(start).take_while(|&byte| byte == b'`').count();
    let is_fenced = fence > 0
        && count(b'`') == 2 * fence
        && end > start + 2 * fence
        && text.as_bytes()[end - fence..end].iter().all(|&byte| byte == b'`');
    let mut cleaner = Cleaner {
        text: text.get(..if is_fenced { end - fence } else { text.len() }).unwrap_or(text),
        at: 0,
        previous: ' ',
        with_signs,
        is_url_encoded: count(b'%') > 1 && !text.trim_ascii().contains([' ', '"', '\'']),
        has_lone_quote: count(b'"') % 2 == 1
            && lex(text).iter().any(|lexeme| lexeme.kind == SyntaxKind::UnclosedString),
        in_name_parentheses: false,
        edits: Vec::new(),
        causes: Vec::new(),
    };
    if is_fenced {
        cleaner.repair(Cause::Backticks, start, start + fence, "");
        cleaner.at = start + fence;
    }
    while let Some(seen) = cleaner.next(true) {
        cleaner.outside_strings(seen);
    }
    if is_fenced {
        cleaner.repair(Cause::Backticks, end - fence, end, "");
    }
    (cleaner.edits, cleaner.causes)
}

/// Whether a word or string can start or end next to `character`.
fn is_boundary(character: char) -> bool {
    let character = half_width(character).unwrap_or(character);
    character.is_whitespace()
        || matches!(character, '=' | '!' | '<' | '>' | '(' | ')' | '~' | ',' | '[' | ']' | '|' | '&' | ';')
        || plain_sign(character).is_some()
}

impl Cleaner<'_> {
    fn peek(&self, decodes: bool) -> Option<Seen> {
        let rest = self.text.get(self.at..)?;
        let first = rest.chars().next()?;
        let decoded = match first {
            '&' if decodes => entity(rest.as_bytes()),
            '%' if decodes && self.is_url_encoded => percent_encoded(rest.as_bytes()),
            '+' if decodes && self.is_url_encoded => Some((' ', 1)),
            _ => None,
        };
        let (character, length) = decoded.unwrap_or((first, first.len_utf8()));
        Some(Seen { character, from: self.at, to: self.at + length, is_encoded: decoded.is_some() })
    }

    fn next(&mut self, decodes: bool) -> Option<Seen> {
        self.peek(decodes).inspect(|seen| self.at = seen.to)
    }

    fn following(&self) -> char {
        self.peek(true).map_or(' ', |seen| seen.character)
    }

    fn repair(&mut self, cause: Cause, from: usize, to: usize, insert: &str) {
        self.edits.push(Edit::new(from as u32, to as u32, insert));
        self.causes.push(cause);
    }

    /// Writes `insert` for a character. If it was encoded, that is the cause that its writer can see.
    fn replace(&mut self, seen: Seen, cause: Cause, insert: &str) {
        self.repair(if seen.is_encoded { Cause::Encoding } else { cause }, seen.from, seen.to, insert);
        self.previous = insert.chars().next_back().unwrap_or(self.previous);
    }

    fn write(&mut self, seen: Seen, cause: Cause, character: char) {
        if seen.is_encoded || character != seen.character {
            self.replace(seen, cause, character.encode_utf8(&mut [0; 4]));
        }
        self.previous = character;
    }

    fn outside_strings(&mut self, seen: Seen) {
        let (character, following) = (seen.character, self.following());
        let starts_word = is_boundary(self.previous) || self.previous == '"';
        match character {
            '\\' if following.is_ascii() => {
                self.write(seen, Cause::Encoding, character);
                self.next(true).inspect(|&escaped| self.write(escaped, Cause::Encoding, escaped.character));
            }
            '"' => self.string(seen, character),
            '\'' if starts_word || !following.is_ascii_alphabetic() => self.string(seen, character),
            _ if is_odd_space(character) => self.replace(seen, Cause::Space, " "),
            // Joiners are part of emoji, and of Persian and Indic words.
            '\u{200c}' | '\u{200d}' if !self.previous.is_ascii() && !following.is_ascii() => {
                self.write(seen, Cause::Encoding, character);
            }
            _ if is_invisible(character) => self.replace(seen, Cause::Invisible, ""),
            _ => match straight_quote(character) {
                Some(quote) if starts_word && (self.with_signs || character != '»') => self.string(seen, quote),
                _ => self.sign(seen, following),
            },
        }
    }

    fn sign(&mut self, seen: Seen, following: char) {
        let character = seen.character;
        // Next to other non-ASCII text, these are that language's own punctuation.
        let follows_ascii = self.previous.is_ascii();
        let plain = match character {
            _ if !self.with_signs => None,
            '（' if !follows_ascii => {
                self.in_name_parentheses = true;
                None
            }
            '）' if std::mem::take(&mut self.in_name_parentheses) => None,
            _ if is_dash(character) => {
                let following = half_width(following).unwrap_or(following);
                (follows_ascii && following.is_ascii_alphanumeric()).then_some('-')
            }
            _ => match plain_sign(character) {
                Some(sign) if follows_ascii || character > '∼' && character < '、' => {
                    return self.replace(seen, Cause::Sign, sign);
                }
                _ => half_width(character).filter(|&plain| {
                    let stands_alone = follows_ascii && (following.is_ascii() || half_width(following).is_some());
                    plain != '\\' && (stands_alone || is_boundary(plain))
                }),
            },
        };
        self.write(seen, Cause::Sign, plain.unwrap_or(character));
    }

    /// Reads a string whose opening quote is, or stands for, `quote`.
    fn string(&mut self, opener: Seen, quote: char) {
        let is_curly = opener.character != quote;
        let decodes = opener.is_encoded || self.is_url_encoded;
        self.write(opener, Cause::Quote, quote);
        let mut inner_pairs = 0;
        while let Some(seen) = self.next(decodes) {
            let character = seen.character;
            let ends_value = is_boundary(self.following()) || is_invisible(self.following());
            let is_curly_partner = straight_quote(character) == Some(quote);
            if character == '\\' {
                self.write(seen, Cause::Encoding, character);
                let Some(escaped) = self.next(decodes) else { return };
                let straight = straight_quote(escaped.character).filter(|_| is_curly);
                self.write(escaped, Cause::Quote, straight.unwrap_or(escaped.character));
            } else if is_curly && is_curly_partner && !ends_value && is_boundary(self.previous) {
                inner_pairs += 1;
                self.write(seen, Cause::Encoding, character);
            } else if is_curly && is_curly_partner && inner_pairs > 0 {
                inner_pairs -= 1;
                self.write(seen, Cause::Encoding, character);
            } else if character == quote && is_curly && (!ends_value || self.has_inner_pair(quote)) {
                self.replace(seen, Cause::Quote, if quote == '"' { "\\\"" } else { "\\'" });
            } else if character == quote || (is_curly_partner && ends_value && (is_curly || self.lacks_closer(quote))) {
                return self.write(seen, Cause::Quote, quote);
            } else {
                self.write(seen, Cause::Encoding, character);
            }
        }
    }

    /// Whether the last repair escaped a straight quote that is still waiting for its partner.
    fn has_inner_pair(&self, quote: char) -> bool {
        let escaped = self.edits.iter().rev().take(3).take_while(|edit| edit.insert.starts_with('\\'));
        quote == '"' && escaped.count() % 2 == 1
    }

    fn lacks_closer(&mut self, quote: char) -> bool {
        // A string with both curly quotes inside is whole; it is the lone closing one that gives it away.
        let before = self.text.get(..self.at).unwrap_or_default();
        let is_lone =
            || !before.chars().rev().skip(1).take(200).take_while(|&c| c != '"').any(|c| c == '“' || c == '„');
        let is_closer = quote == '"' && self.has_lone_quote && is_lone();
        self.has_lone_quote &= !is_closer;
        is_closer
    }
}
