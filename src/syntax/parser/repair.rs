//! The edits that fixes are made of, and the errors that any production may meet.

use super::Parser;
use crate::diagnostic::Diagnostic;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};

impl Parser<'_> {
    /// Reports lexemes that have no place here, and steps over them.
    pub fn unexpected(&mut self, end: usize) {
        let (start, sign) = (self.at, self.span_text(self.at, end));
        let (problem, repair) = match sign {
            ")" => (Problem::StrayCloser, Repair::RemoveCloser),
            "(" => (Problem::StrayOpener, Repair::RemoveSign { sign }),
            ";" => (Problem::SqlSemicolon, Repair::RemoveSemicolon),
            _ => (Problem::UnexpectedText, Repair::RemoveSign { sign }),
        };
        let removal = self.removal(start, end);
        let error = self.error(problem, start, end);
        // Letters and digits say something, so no fix drops them.
        if !sign.contains(char::is_alphanumeric) {
            error.offer(repair, &[removal]);
        }
        self.skip_until(end);
    }

    /// Reports that `start..end` should read `meant`, a keyword.
    pub fn misspelt(&mut self, start: usize, end: usize, meant: &str) -> &mut Diagnostic {
        let keyword = &meant.to_ascii_uppercase();
        self.respell(Problem::MisspeltKeyword { keyword }, Repair::Respell { spelling: keyword }, start, end, meant)
    }

    /// Reports that `start..end` should read `meant`, an operator. If it is not established, it could be another.
    pub fn foreign_spelling(&mut self, start: usize, end: usize, meant: &str, is_established: bool) {
        let operator = &meant.to_ascii_uppercase();
        let repair =
            if is_established { Repair::Respell { spelling: operator } } else { Repair::Replace { jql: operator } };
        self.respell(Problem::UnknownOperator { operator }, repair, start, end, meant);
    }

    fn respell(&mut self, problem: Problem, repair: Repair, start: usize, end: usize, meant: &str) -> &mut Diagnostic {
        if WORDS.has(self.kind(start)) {
            self.first_keyword = self.first_keyword.min(start);
        }
        let (from, to, insert) = self.replacement(start, end, meant);
        self.error(problem, start, end).offer(repair, &[(from, to, &insert)])
    }

    /// The edit that removes `start..end` with the space on one side, and never joins two words.
    pub fn removal(&self, start: usize, end: usize) -> (u32, u32, &'static str) {
        let closers = const { Kinds::of(&[End, CloseParen, CloseBracket, Comma]) };
        let is_first = start == 0 || matches!(self.kind(start - 1), OpenParen | OpenBracket);
        match (self.touches_previous(start), self.touches_previous(end)) {
            _ if is_first => (self.from(start), self.from(end), ""),
            (_, false) => (self.to(start), self.to(end), ""),
            _ if closers.has(self.kind(end)) => (self.to(start), self.to(end), ""),
            (false, true) => (self.from(start), self.to(end), ""),
            (true, true) => (self.from(start), self.to(end), " "),
        }
    }

    /// The edit that puts a keyword or operator in place of `start..end`, with a space on each side that needs one.
    pub fn replacement(&self, start: usize, end: usize, word: &str) -> (u32, u32, std::string::String) {
        let is_word = word.as_bytes().last().is_some_and(u8::is_ascii_alphabetic);
        let space = |is_needed: bool| if is_needed { " " } else { "" };
        if start == end {
            let text = [" ", &self.in_query_case(word), space(self.touches_previous(end) && self.kind(end) != End)];
            return (self.to(start), self.to(start), text.concat());
        }
        let before = space(is_word && start > 0 && self.touches_previous(start) && self.kind(start - 1) != OpenParen);
        let after = space(is_word && self.touches_previous(end) && self.kind(end) != End);
        (self.from(start), self.to(end), [before, &self.in_query_case(word), after].concat())
    }

    pub fn in_query_case(&self, keyword: &str) -> std::string::String {
        let is_lower = self.first_keyword < self.len()
            && self.text(self.first_keyword).starts_with(|c: char| c.is_ascii_lowercase());
        if is_lower { keyword.to_ascii_lowercase() } else { keyword.to_ascii_uppercase() }
    }
}
