//! Words and strings, and what goes wrong with their quotes.

use super::Parser;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::TokenKind;
use crate::syntax::kind::sets::*;
use crate::syntax::lexer::is_reserved_character;
use crate::text::{decode, escape_length, is_barred, is_capitalised, push_escaped, quote};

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
        let is_safe = self.kind(at + 1) == End && wrong_quote == 0;
        self.error("unclosed-string", at, at + 1, &["Add a ", quote, " to close this text"]).fix(
            &["Add the closing quote"],
            is_safe,
            &[(end - wrong_quote, end, &closer)],
        );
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
                edits.push(crate::diagnostic::Edit { from: start, to: start + character.len_utf8() as u32, insert });
            }
        }
        let Some(first) = edits.first() else { return };
        let (code, message, length) = if first.insert == "\\\\" {
            let escaped = text.get((first.to - from) as usize..).and_then(|rest| rest.chars().next());
            ("illegal-escape", "JQL has no such escape: write a backslash as \\\\", escaped.map_or(0, char::len_utf8))
        } else {
            ("control-character", "Write this tab or control character as an escape, such as \\t", 0)
        };
        let span = (first.from, first.to + length as u32);
        let error = self.error(code, self.at, self.at + 1, &[message]);
        (error.from, error.to) = span;
        error.fixes.push(crate::diagnostic::Fix { title: "Escape it".to_owned(), safe: true, edits });
    }

    fn missing_quotes(&mut self, end: usize, doubt: Doubt) {
        let (start, text) = (self.at, self.span_text(self.at, end));
        let reserved = text.bytes().position(is_reserved_character).and_then(|index| text.get(index..=index));
        let (code, reason) = match self.current() {
            kind if STRINGS.has(kind) => ("unescaped-quote", ["", "", ""]),
            _ if end > start + 1 => ("missing-quotes", [": it is more than one word", "", ""]),
            MalformedWord => match reserved {
                Some(character) => ("reserved-character", [": ", character, " is a reserved character"]),
                None if text.contains(['"', '\'']) => ("missing-quotes", [": it has a quote in it", "", ""]),
                None => ("illegal-escape", [": write a backslash as \\\\", "", ""]),
            },
            _ => ("reserved-word", [": it is a reserved word", "", ""]),
        };
        let quoted = (self.from(start), self.to(end), quote(&self.meant_name(start, end)));
        let all_could_be_names = (start..end).all(|at| VALID_NAMES.has(self.kind(at)));
        let doubt = if all_could_be_names { doubt } else { Doubt::None };
        let gaps = if doubt == Doubt::None { end } else { start + 1 }..end;
        let commas: Vec<_> = gaps.map(|at| (self.to(at), self.to(at), ",")).collect();
        let is_safe = doubt == Doubt::None && !(start..end).any(|at| self.could_be_code(at, end));
        let (message, title): (&[&str], _) = match code {
            "unescaped-quote" => (&["Write a quote inside a string as \\\""], "Escape the inner quotes"),
            _ => (&["Put ", "%", " in quotes", reason[0], reason[1], reason[2]], "Put it in quotes"),
        };
        let error = self.error(code, start, end, message);
        error.fix(&[title], is_safe, &[(quoted.0, quoted.1, &quoted.2)]);
        if doubt != Doubt::None {
            error.fix(&["Separate with commas"], false, &commas);
        }
        if doubt == Doubt::LikelySeveral {
            error.fixes.reverse();
        }
    }

    /// A template's placeholder, arithmetic or a NOT: quotes would make it parse, and hide the real mistake.
    fn could_be_code(&self, at: usize, end: usize) -> bool {
        let text = self.text(at);
        match self.kind(at) {
            MalformedWord => text.len() == 1 || text.starts_with(['{', '$']),
            Not => at == self.at && end > at + 1 && !is_capitalised(text),
            _ => self.kind(end) == OpenParen,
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
            [first @ (b'`' | b'"' | b'\''), .., last] if first == last => name.get(1..name.len() - 1),
            [.., b'"'] => name.get(..name.len() - 1),
            [rest @ .., b'\''] if !rest.contains(&b'\'') => name.get(..name.len() - 1),
            _ => None,
        };
        decode(inside.unwrap_or(&name)).into_owned()
    }
}
