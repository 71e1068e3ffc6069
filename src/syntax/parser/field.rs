//! Fields: names, `cf[N]` and entity properties.

use super::Parser;
use super::lookahead::REACH;
use super::name::Doubt;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::TokenKind;
use crate::syntax::kind::sets::*;

impl Parser<'_> {
    /// field = number | (name | "cf" "[" digits "]") property*
    ///
    /// The name runs to `name_end`.
    pub fn field(&mut self, name_end: usize, doubt: Doubt) {
        let start = self.at;
        let takes_properties = self.current() != Number;
        if self.current() == Cf && self.kind(start + 1) == OpenBracket {
            self.custom_field();
        } else {
            self.name(Name, name_end, Some(TokenKind::Field), doubt);
        }
        while takes_properties && self.current() == OpenBracket && self.kind(self.at + 2) != Comma {
            self.property();
        }
        self.close(Field, start);
    }

    /// Where the name of a clause's field ends: later than the next lexeme if several words lead up to an operator.
    pub fn clause_field_end(&self) -> usize {
        let start = self.at;
        if !WORDS.has(self.current()) {
            return start + 1;
        }
        let mut end = start + 1;
        while end < start + REACH {
            let leads_to_in = (self.misspelt_not(end) || self.kind(end) == Is) && self.kind(end + 1) == In;
            if self.operator_starts(end) || leads_to_in {
                return end;
            }
            if self.kind(end) == OpenBracket && end > start + 1 && self.kind(end + 2) == CloseBracket {
                // Cloud's `Story Points[Number]` is one name.
                return if self.operator_starts(end + 3) { end + 3 } else { start + 1 };
            }
            if !WORDS.has(self.kind(end)) || self.sort_starts(end) || self.is_symbol(end) && self.kind(end - 1) == Is {
                break;
            }
            end += 1;
        }
        start + 1
    }

    fn custom_field(&mut self) {
        let start = self.at;
        let id = self.text(start + 2);
        let has_id = self.kind(start + 2) == Number && !id.starts_with('-') || self.is_placeholder(start + 2);
        let closer = (start + 2..start + 5).find(|&at| self.kind(at) == CloseBracket);
        let end = closer.map_or(start + 2 + usize::from(NAMES.has(self.kind(start + 2))), |at| at + 1);
        if !has_id || closer != Some(start + 3) {
            let digits = id.trim_matches(|c: char| !c.is_ascii_digit());
            let (from, to) = (self.from(start + 1), self.to(end));
            let is_whole = closer.map_or(end == start + 3, |closer| closer == start + 3);
            let error = self.error(Problem::InvalidCustomField, start, end);
            if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) && is_whole {
                let meant = format!("[{digits}]");
                let jql = &format!("cf{meant}");
                // The digits of `cf["Sprint 12"]` are part of a name.
                let unquoted = id.trim_matches(['"', '\'']).trim_ascii().to_ascii_lowercase();
                let is_id = unquoted.strip_prefix("customfield_").unwrap_or(&unquoted) == digits;
                let repair = if is_id { Repair::Rewrite { jql } } else { Repair::Replace { jql } };
                error.offer(repair, &[(from, to, &meant)]);
            }
        }
        self.bump_until(end, TokenKind::Field);
        self.close(Name, start);
    }

    /// property = "[" name "]" name*
    fn property(&mut self) {
        let start = self.at;
        self.bump(TokenKind::Field);
        let closer = (self.at..self.at + 4).find(|&at| !NAMES.has(self.kind(at)));
        let closer = closer.filter(|&at| self.kind(at) == CloseBracket);
        let has_key = closer.map_or(NAMES.has(self.current()), |closer| closer > self.at);
        if has_key {
            self.name(Name, closer.unwrap_or(self.at + 1), Some(TokenKind::Field), Doubt::None);
        }
        if closer.is_some() {
            self.bump(TokenKind::Field);
        }
        if !has_key {
            self.error(Problem::MissingPropertyKey, start, self.at);
        } else if closer.is_none() {
            let end = self.to(self.at);
            let error = self.error(Problem::UnclosedProperty, start, start + 1);
            error.offer(Repair::Insert { jql: "]" }, &[(end, end, "]")]);
        }
        self.is_muted |= !has_key || closer.is_none();
        while VALID_NAMES.has(self.current()) {
            self.name(Argument, self.at + 1, Some(TokenKind::Field), Doubt::None);
        }
        self.close(Property, start);
    }
}
