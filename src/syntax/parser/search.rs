//! What people type into other search boxes: issue keys, `field:value` and plain words.

use super::Parser;
use super::sql::EMPTY_TESTS;
use crate::diagnostic::Edit;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{TokenKind, familiar};
use crate::text::{escape_text, quote, quote_if_needed};

impl<'a> Parser<'a> {
    /// Issue keys on their own. Reads them and says so if they are there.
    pub fn bare_keys(&mut self) -> bool {
        let start = self.at;
        if AFTER_FIELD.has(self.kind(start + 1)) || !self.is_issue_key(start) {
            return false;
        }
        let mut end = start + 1;
        while self.kind(end) == Comma && self.is_issue_key(end + 1) {
            end += 2;
        }
        if !self.value_ends(end) {
            return false;
        }
        let (from, to) = (self.from(start), self.to(end));
        let list_head = format!("key {} (", self.in_query_case("in"));
        let edits: &[_] =
            if end == start + 1 { &[(from, from, "key = ")] } else { &[(from, from, &list_head), (to, to, ")")] };
        self.error(Problem::BareIssueKey, start, end).offer(Repair::SearchByKey, edits);
        self.is_muted = true;
        while self.at < end {
            self.bump(if self.current() == Comma { TokenKind::Punctuation } else { TokenKind::Value });
        }
        self.close(ValueOperand, start);
        true
    }

    pub fn is_issue_key(&self, at: usize) -> bool {
        self.kind(at) == Word && familiar::is_issue_key(self.text(at))
    }

    /// The two sides of the colon in `status:Open`. With an operator after it, the word is a valid field.
    pub fn colon_pair(&self, at: usize) -> Option<(&'a str, &'a str)> {
        if !matches!(self.kind(at), Word | MalformedWord) || self.operator_starts(at + 1) {
            return None;
        }
        let (field, value) = self.text(at).split_once(':')?;
        let name = field.strip_prefix('-').unwrap_or(field);
        let is_name = name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        (is_name && !value.starts_with("//")).then_some((field, value))
    }

    /// A run of `field:value`. Reads it and says so if it is there.
    pub fn colon_syntax(&mut self) -> bool {
        let start = self.at;
        if AFTER_FIELD.has(self.kind(start + 1)) && !WORDS.has(self.kind(start + 2)) {
            return false;
        }
        let (mut end, mut clauses) = (start, Vec::new());
        while let Some((field, first)) = self.colon_pair(end) {
            let from = self.to(end + 1) - first.len() as u32;
            end += 1;
            while self.colon_pair(end).is_none() && self.pair_goes_on(end, end == start + 1 || first.is_empty()) {
                end += 1;
            }
            clauses.push(self.clause_for(field, self.source_between(from, self.to(end)).trim_ascii()));
        }
        if end == start {
            return false;
        }
        let jql = clauses.join(&self.in_query_case(" and "));
        let edit = Edit::new(self.from(start), self.to(end), &jql);
        self.error(Problem::ColonSyntax, start, end).offer_edits(Repair::Replace { jql: &jql }, vec![edit]);
        self.is_muted = true;
        self.skip_until(end);
        true
    }

    fn pair_goes_on(&self, at: usize, takes_strings: bool) -> bool {
        let is_in_list = self.kind(at - 1) == Comma;
        match self.kind(at) {
            Comma => NAMES.has(self.kind(at + 1)) && self.colon_pair(at + 1).is_none(),
            String => takes_strings || is_in_list,
            OpenParen => self.kind(at + 1) == CloseParen,
            CloseParen => self.kind(at - 1) == OpenParen,
            _ => !self.name_is_over(at),
        }
    }

    fn clause_for(&self, field: &str, values: &str) -> std::string::String {
        let (field, is_negated) = field.strip_prefix('-').map_or((field, false), |field| (field, true));
        let written = |value: &str| match value.trim_ascii() {
            value if value.is_empty() || value.starts_with(['"', '\'']) || value.ends_with("()") => value.to_owned(),
            value if value.bytes().all(|byte| byte.is_ascii_digit()) => value.to_owned(),
            value => quote_if_needed(value).into_owned(),
        };
        let is_text = familiar::is_text_field(field);
        let is_one_string = values.starts_with('"') && values.matches('"').count() == 2 && values.ends_with('"');
        if values.contains(',') && !is_text && !is_one_string {
            let items: Vec<_> = values.split(',').map(written).collect();
            let operator = self.in_query_case(if is_negated { "not in" } else { "in" });
            return format!("{field} {operator} ({})", items.join(", "));
        }
        let (not, sign) = (if is_negated { "!" } else { "" }, if is_text { "~" } else { "=" });
        format!("{field} {not}{sign} {}", written(values))
    }

    /// After a failed parse: if the text is nothing but words, that is its one mistake.
    pub fn plain_words(&mut self) {
        let in_prose = const { WORDS.with(Kinds::of(&[And, Or, Comma, String])) };
        let is_prose = |at| {
            in_prose.has(self.kind(at))
                && !matches!(self.kind(at), Empty | Changed | Cf)
                && self.sort_keywords(at) < 2
                && self.colon_pair(at).is_none()
                && !self.is_meant_as_operator(at + 1)
        };
        let first = (0..self.len()).find(|&at| !matches!(self.kind(at), Not | And | Or)).unwrap_or(0);
        let starts_with_field = self.kind(first) == String || self.familiar_field_end(first).is_some();
        let has_words = (0..self.len()).any(|at| PLAIN_WORDS.has(self.kind(at)) && !self.is_issue_key(at));
        let is_unfinished = OPERATOR_WORDS.has(self.kind(self.len().wrapping_sub(1)));
        if self.len() < first + 2 || starts_with_field || !has_words || is_unfinished || !(0..self.len()).all(is_prose)
        {
            return;
        }
        let edit = self.text_search(0, self.len());
        self.forget_errors();
        self.error(Problem::SearchWords, 0, self.len()).offer_edits(Repair::SearchWords, vec![edit]);
    }

    /// `team IN core` and `team in "Core"` are clauses, while "crash in editor" is prose.
    fn is_meant_as_operator(&self, at: usize) -> bool {
        let (before, word) = (self.text(at - 1), self.text(at));
        let stands_out = !word.contains(char::is_lowercase) && before.contains(char::is_lowercase);
        let has_literal = at == 1 && matches!(self.kind(at + 1), String | Number);
        let is_empty_test = at == 1 && self.value_ends(at + 1) && self.is(at, EMPTY_TESTS);
        is_empty_test || OPERATOR_WORDS.has(self.kind(at)) && (familiar::is_field(before) || stands_out || has_literal)
    }

    /// The edit that searches for the words `start..end`.
    pub fn text_search(&self, start: usize, end: usize) -> Edit {
        let words = self.span_text(start, end);
        let is_string = end == start + 1 && self.kind(start) == String;
        let has_brackets = words.contains(['[', ']', '{', '}', '\\']);
        let string = match words {
            _ if is_string => words.to_owned(),
            _ if has_brackets => quote(&escape_text(words)),
            _ => quote(words),
        };
        Edit::new(self.from(start), self.to(end), &format!("text ~ {string}"))
    }
}
