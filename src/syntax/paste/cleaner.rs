//! Odd characters and HTML entities, found in one pass. What is between straight quotes is the writer's own.

use super::characters::*;
use super::{Cause, Changes};
use crate::diagnostic::Edit;
use crate::syntax::{SyntaxKind, familiar, lex};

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
    /// An odd number of straight quotes: one of them may have a curly partner.
    has_lone_quote: bool,
    /// Inside full-width parentheses that belong to a name.
    in_name_parentheses: bool,
    changes: Changes,
}

pub(super) fn changes(text: &str, with_signs: bool) -> Changes {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\r' | b'\t') && byte != b'&') {
        return Changes::new();
    }
    let mut cleaner = Cleaner {
        text,
        at: 0,
        previous: ' ',
        with_signs,
        has_lone_quote: text.matches('"').count() % 2 == 1
            && lex(text).iter().any(|lexeme| lexeme.kind == SyntaxKind::UnclosedString),
        in_name_parentheses: false,
        changes: Changes::new(),
    };
    while let Some(seen) = cleaner.next(true) {
        cleaner.outside_strings(seen);
    }
    cleaner.changes
}

impl Cleaner<'_> {
    fn peek(&self, decodes: bool) -> Option<Seen> {
        let rest = self.text.get(self.at..)?;
        let first = rest.chars().next()?;
        let decoded = if decodes { entity(rest.as_bytes()) } else { None };
        let (character, length) = decoded.unwrap_or((first, first.len_utf8()));
        Some(Seen { character, from: self.at, to: self.at + length, is_encoded: decoded.is_some() })
    }

    fn next(&mut self, decodes: bool) -> Option<Seen> {
        self.peek(decodes).inspect(|seen| self.at = seen.to)
    }

    fn following(&self) -> char {
        self.peek(true).map_or(' ', |seen| seen.character)
    }

    /// Writes `insert` for a character. If it was encoded, that is the cause that its writer can see.
    fn replace(&mut self, seen: Seen, cause: Cause, insert: &str) {
        let cause = if seen.is_encoded { Cause::Entity } else { cause };
        self.changes.push((cause, Edit::new(seen.from as u32, seen.to as u32, insert)));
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
                self.write(seen, Cause::Entity, character);
                self.next(true).inspect(|&escaped| self.write(escaped, Cause::Entity, escaped.character));
            }
            '"' => self.string(seen, character),
            '\'' if starts_word || !following.is_ascii_alphabetic() => self.string(seen, character),
            _ if is_odd_space(character) => self.replace(seen, Cause::Space, " "),
            // Joiners are part of emoji, and of Persian and Indic words.
            '\u{200c}' | '\u{200d}' if !self.previous.is_ascii() && !following.is_ascii() => {
                self.write(seen, Cause::Entity, character);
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
            _ if is_dash(character) => self.is_hyphen(seen, following).then_some('-'),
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

    /// Whether a dash is the minus of `–7d`, or stands in an issue key or a date. In `v1–2` it is part of a name.
    fn is_hyphen(&self, dash: Seen, following: char) -> bool {
        const LONGEST_WORD: usize = 24;
        let is_in_word = |character: &char| !is_boundary(*character);
        let before = self.text[..dash.from].chars().rev().take(LONGEST_WORD).take_while(is_in_word);
        let from = dash.from - before.map(char::len_utf8).sum::<usize>();
        let word = self.text[from..].chars().take(2 * LONGEST_WORD).take_while(is_in_word);
        let word: String = word.map(|character| if is_dash(character) { '-' } else { character }).collect();
        let is_date =
            word.split('-').map(|part| part.parse::<u16>().is_ok().then_some(part.len())).eq([4, 2, 2].map(Some));
        let is_key = familiar::is_issue_key(&word) && word.bytes().take(2).all(|byte| byte.is_ascii_uppercase());
        let starts_amount = from == dash.from && half_width(following).unwrap_or(following).is_ascii_digit();
        starts_amount || is_date || is_key
    }

    /// Reads a string whose opening quote is, or stands for, `quote`.
    fn string(&mut self, opener: Seen, quote: char) {
        let is_curly = opener.character != quote;
        let decodes = opener.is_encoded;
        self.write(opener, Cause::Quote, quote);
        let mut inner_pairs = 0;
        while let Some(seen) = self.next(decodes) {
            let character = seen.character;
            let ends_value = is_boundary(self.following()) || is_invisible(self.following());
            let is_curly_partner = straight_quote(character) == Some(quote);
            if character == '\\' {
                self.write(seen, Cause::Entity, character);
                let Some(escaped) = self.next(decodes) else { return };
                let straight = straight_quote(escaped.character).filter(|_| is_curly);
                self.write(escaped, Cause::Quote, straight.unwrap_or(escaped.character));
            } else if is_curly && is_curly_partner && !ends_value && is_boundary(self.previous) {
                inner_pairs += 1;
                self.write(seen, Cause::Entity, character);
            } else if is_curly && is_curly_partner && inner_pairs > 0 {
                inner_pairs -= 1;
                self.write(seen, Cause::Entity, character);
            } else if character == quote && is_curly && (!ends_value || self.has_inner_pair(quote)) {
                self.replace(seen, Cause::Quote, if quote == '"' { "\\\"" } else { "\\'" });
            } else if character == quote || (is_curly_partner && ends_value && (is_curly || self.lacks_closer(quote))) {
                return self.write(seen, Cause::Quote, quote);
            } else {
                self.write(seen, Cause::Entity, character);
            }
        }
    }

    /// Whether the last repair escaped a straight quote that is still waiting for its partner.
    fn has_inner_pair(&self, quote: char) -> bool {
        let escaped = self.changes.iter().rev().take(3).take_while(|(_, edit)| edit.insert.starts_with('\\'));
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
