//! Words and strings, and what goes wrong with their quotes.

use super::Parser;
use crate::diagnostic::Edit;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::TokenKind;
use crate::syntax::kind::sets::*;
use crate::syntax::lexer::is_reserved_character;
use crate::text::{decode, escape_length, is_barred, masked, push_escaped, quote};

/// Whether several bare words might be several names that lack commas, rather than one that lacks quotes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    None,
    MaybeSeveral,
    LikelySeveral,
}

impl Parser<'_> {
    /// Reads the lexemes up to `end` as one name. Without a role, they take the one they have as a value.
    pub fn name(&mut self, node: SyntaxKind, end: usize, role: Option<TokenKind>, doubt: Doubt) {
        let start = self.at;
        if end > start + 1 || !VALID_NAMES.has(self.current()) {
            match self.current() {
                UnclosedString => self.unclosed_string(),
                MalformedString if end == start + 1 => self.malformed_string(),
                _ => self.missing_quotes(end, doubt),
            }
        }
        for at in start..end {
            self.bump(role.unwrap_or(TokenKind::of_value(self.kind(at))));
        }
        self.close(node, start);
    }

    fn unclosed_string(&mut self) {
        let (at, text, end) = (self.at, self.text(self.at), self.to(self.at + 1));
        let quote = text.get(..1).unwrap_or_default();
        let backslashes = text.bytes().rev().take_while(|&byte| byte == b'\\').count();
        let closer = [if backslashes % 2 == 1 { "\\" } else { "" }, quote].concat();
        // `"Open'` has its closing quote, of the wrong kind.
        let wrong_quote = u32::from(text.len() > 1 && text.ends_with(['"', '\'']) && !text.ends_with(quote));
        let error = self.error(Problem::UnclosedString { quote }, at, at + 1);
        error.offer(Repair::CloseString, &[(end - wrong_quote, end, &closer)]);
    }

    /// Reports the first illegal escape or character, with a fix for all of them.
    fn malformed_string(&mut self) {
        let (text, from) = (self.text(self.at), self.from(self.at));
        let mut edits = Vec::new();
        let mut legal_until = 0;
        for (index, character) in text.char_indices() {
            if index < legal_until {
                continue;
            }
            if let Some(length) = escape_length(&text.as_bytes()[index..]) {
                legal_until = index + length;
            } else if character == '\\' || is_barred(character) {
                let mut insert = std::string::String::new();
                push_escaped(&mut insert, character);
                let start = from + index as u32;
                edits.push(Edit { from: start, to: start + character.len_utf8() as u32, insert });
            }
        }
        let Some(first) = edits.first() else { return };
        let is_backslash = first.insert == "\\\\";
        let escaped = text.get((first.to - from) as usize..).and_then(|rest| rest.chars().next());
        let length = escaped.filter(|_| is_backslash).map_or(0, char::len_utf8);
        let span = (first.from, first.to + length as u32);
        let dropped =
            edits.iter().filter(|edit| edit.insert == first.insert).map(|edit| Edit::new(edit.from, edit.to, ""));
        let dropped = dropped.collect();
        // In `"C:\games\tmp"`, `\t` is no tab.
        let doubled = literal_backslashes(text, from);
        let error = self.error(
            if is_backslash { Problem::IllegalEscape } else { Problem::ControlCharacter },
            self.at,
            self.at + 1,
        );
        (error.from, error.to) = span;
        if is_backslash && doubled.len() > edits.len() {
            error.offer_edits(Repair::EscapeAll, doubled);
        }
        error.offer_edits(Repair::Escape, edits);
        if is_backslash && escaped.is_some_and(|escaped| escaped.is_ascii_punctuation()) {
            error.offer_edits(Repair::DropBackslashes, dropped);
        }
    }

    fn missing_quotes(&mut self, end: usize, doubt: Doubt) {
        let (start, text) = (self.at, self.span_text(self.at, end));
        let reserved = masked(text, self.is_template).bytes().position(is_reserved_character);
        let reserved = reserved.and_then(|index| text.get(index..=index));
        let problem = match (self.current(), reserved) {
            (kind, _) if STRINGS.has(kind) => Problem::UnescapedQuote,
            _ if end > start + 1 => Problem::SeveralWords,
            (MalformedWord, Some(character)) => Problem::ReservedCharacter { character },
            (MalformedWord, None) if text.contains(['"', '\'']) => Problem::QuoteInWord,
            (MalformedWord, None) => Problem::BackslashInWord,
            _ => Problem::ReservedWord,
        };
        let repair = if STRINGS.has(self.current()) { Repair::EscapeQuotes } else { Repair::Quote };
        let quoted = Edit::new(self.from(start), self.to(end), &quote(&self.meant_name(start, end)));
        let could_be_several = doubt != Doubt::None && (start..end).all(|at| VALID_NAMES.has(self.kind(at)));
        let gaps = if could_be_several { start + 1 } else { end }..end;
        let commas: Vec<_> = gaps.map(|at| Edit::new(self.to(at), self.to(at), ",")).collect();
        let error = self.error(problem, start, end).offer_edits(repair, vec![quoted]);
        if !commas.is_empty() {
            error.offer_edits(Repair::Separate, commas);
            if doubt == Doubt::LikelySeveral {
                error.fixes.reverse();
            }
        }
    }

    fn meant_name(&self, start: usize, end: usize) -> std::string::String {
        let mut name = std::string::String::new();
        for at in start..end {
            if at > start && !self.touches_previous(at) {
                name.push(' ');
            }
            name += self.text(at);
        }
        // Backticks and half a pair of quotes were meant as quotes.
        let inside = match name.as_bytes() {
            // A spreadsheet doubles them.
            [b'"', b'"', .., b'"', b'"'] => name.get(2..name.len() - 2),
            [first @ (b'`' | b'"' | b'\''), .., last] if first == last => name.get(1..name.len() - 1),
            [.., b'"'] => name.get(..name.len() - 1),
            [rest @ .., b'\''] if !rest.contains(&b'\'') => name.get(..name.len() - 1),
            _ => None,
        };
        let name = inside.unwrap_or(&name);
        // One backslash that is no escape shows that none is.
        let is_literal = name
            .match_indices('\\')
            .any(|(at, _)| escape_length(&name.as_bytes()[at..]).is_none() && !name[..at].ends_with('\\'));
        if is_literal { name.to_owned() } else { decode(name).into_owned() }
    }
}

/// The edits that make each single backslash of a string a backslash, unless it escapes a quote.
fn literal_backslashes(string: &str, from: u32) -> Vec<Edit> {
    let (mut edits, mut bytes) = (Vec::new(), (from..).zip(string.bytes()).peekable());
    while let Some((at, byte)) = bytes.next() {
        if byte == b'\\' && bytes.next_if(|(_, next)| matches!(next, b'\\' | b'"' | b'\'')).is_none() {
            edits.push(Edit::new(at, at + 1, "\\\\"));
        }
    }
    edits
}
