//! The evidence that bare words are one name, which only lacks its quotes.
//!
//! Quotes make any text parse, so they would hide any other mistake.

use super::scene::{Scene, Zone};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::syntax::{TokenKind, familiar};
use crate::text::{is_camel_case, is_capitalised, is_one_of};
use std::ops::Range;

/// Words that lead up to a query, or join its clauses in another language.
const LEAD_INS: &str = "jql query search filter find show get list all issues where with when if select the use try \
    no my i please example but then also plus except without und oder et ou y e o";

/// Small words that end the names of fields, as in "Start date".
const FIELD_NOUNS: &str = "date time start end name points estimate link count score";

/// In bytes. Jira's names are shorter.
const LONGEST_NAME: usize = 500;

impl Scene<'_> {
    pub fn is_one_name(&self, range: Range<usize>) -> bool {
        let (start, name) = (range.start, self.text(range.clone()));
        let is_field = self.has_role(start, TokenKind::Field);
        // `Bug/Story` and `High+` are more than one value.
        let starts_with_value =
            name.split_once(['/', '&', '+', '#']).is_some_and(|(first, _)| familiar::is_value(first.trim_ascii()));
        if name.len() > LONGEST_NAME || (starts_with_value && !self.is_search_text(start)) {
            return false;
        }
        if self.kind(range.end) == OpenParen || name.contains(['\n', '\r', '\t']) || name.contains("--") {
            return false;
        }
        if !range.clone().all(|at| self.is_plain_word(at, is_field, range.len() > 1)) {
            return false;
        }
        match self.zone(start) {
            _ if range.len() == 1 => self.is_lone_name(start, is_field),
            Zone::Sort => familiar::is_field(name),
            _ if is_field => self.is_field_name(range),
            // `R&D` is several lexemes, but one word.
            _ if !name.contains(' ') => !name.contains('|'),
            Zone::Arguments => false,
            Zone::List => familiar::is_value(name) || self.is_time(&range) || self.has_word_that_is_no_item(range),
            Zone::Clause => self.is_value(range),
        }
    }

    /// Whether the signs in a word are of the kind that names, dates and addresses have.
    fn is_plain_word(&self, at: usize, is_field: bool, has_neighbours: bool) -> bool {
        let word = self.word(at);
        let word = word.strip_prefix('`').and_then(|word| word.strip_suffix('`')).unwrap_or(word);
        if !word.contains(char::is_alphanumeric) {
            return has_neighbours && self.text(at.wrapping_sub(1)..at + 2).split(' ').count() == 1;
        }
        let is_search = self.is_search_text(at);
        let is_address = word.contains("://") && !word.contains("/browse/");
        word.char_indices().all(|(index, sign)| {
            let (before, after) = (&word[..index], &word[index + sign.len_utf8()..]);
            let is_inside = before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
            match sign {
                '/' => is_inside || is_address,
                '\'' => is_inside,
                '"' | ';' | '^' | '\\' | '{' | '}' | '$' => false,
                '`' => has_neighbours && (before.is_empty() || after.is_empty()),
                '%' | '*' | '?' | '+' | '@' | '#' | ':' if is_field => false,
                '%' => before.ends_with(|c: char| c.is_ascii_digit()) && after.is_empty(),
                '*' | '?' => is_search || is_address,
                '+' => before.is_empty() || after.contains('@') || after.bytes().all(|byte| byte == b'+'),
                '@' => !before.is_empty(),
                ':' => !has_neighbours || before.ends_with(|c: char| c.is_ascii_digit()),
                '#' => (!has_neighbours && !is_inside) || after.bytes().all(|byte| byte.is_ascii_digit()),
                _ => !sign.is_control(),
            }
        })
    }

    /// A reserved word, or a word with a reserved character.
    fn is_lone_name(&self, at: usize, is_field: bool) -> bool {
        match self.kind(at) {
            // The keyword may be one, and the value missing. But projects are called OR and IN.
            And | Or | Not | In | Is | Was | Order | By | Asc | Desc | Empty if !is_field => {
                self.field_is(at, "project") && !self.word(at).contains(char::is_lowercase)
            }
            And | Or | Not | In | Is | Was | Changed | By | Asc | Desc => false,
            _ => !is_one_of(self.word(at), "select where between like"),
        }
    }

    fn is_field_name(&self, range: Range<usize>) -> bool {
        let (first, last) = (self.word(range.start), self.word(range.end - 1));
        // In `Bug status = Open`, the field is `status`.
        let ends_with_field = familiar::is_field(last) && !is_capitalised(last);
        let starts_with_field = familiar::is_field(first) && !is_capitalised(first);
        let is_followed = self.has_role(range.end, TokenKind::Operator);
        let is_plain = |at| {
            let is_keyword = matches!(self.kind(at), Not | Is | Was | Empty | Cf | Asc | Desc | Changed);
            let word = self.word(at);
            let is_prose = at > range.start && at + 1 < range.end && is_one_of(word, LEAD_INS) && !is_capitalised(word);
            !is_camel_case(word) && !is_prose && (!is_keyword || is_capitalised(word))
        };
        let is_titled = is_one_of(last, FIELD_NOUNS) || (is_capitalised(first) && is_capitalised(last));
        let ends_with_long_field = range.len() > 2 && familiar::is_field(self.text(range.end - 2..range.end));
        familiar::is_field(self.text(range.clone()))
            || (is_followed
                && is_titled
                && !(ends_with_field || starts_with_field || ends_with_long_field || is_one_of(first, LEAD_INS))
                && range.clone().all(is_plain))
    }

    /// `2031-02-03 09:30`, or `1w 2d`.
    fn is_time(&self, range: &Range<usize>) -> bool {
        let is_amount = |at| {
            let amount = self.word(at).trim_start_matches('-').strip_suffix(['w', 'd', 'h', 'm']);
            amount.is_some_and(|amount| amount.parse::<u32>().is_ok())
        };
        let starts_with_digit = |at| self.word(at).starts_with(|first: char| first.is_ascii_digit());
        let is_date_and_time =
            range.len() == 2 && range.clone().all(starts_with_digit) && self.word(range.start + 1).contains(':');
        is_date_and_time || (self.zone(range.start) == Zone::Clause && range.clone().all(is_amount))
    }

    /// "Ready for QA" cannot be three items, as `for` could not stand bare.
    fn has_word_that_is_no_item(&self, range: Range<usize>) -> bool {
        let is_joining = |at| {
            (PREDICATES.has(self.kind(at)) || is_one_of(self.word(at), "for in of with"))
                && self.word(at).contains(char::is_lowercase)
        };
        let starts_alone = familiar::is_value(self.word(range.start));
        let first_joining = range.clone().find(|&at| is_joining(at));
        !starts_alone
            && range.len() <= 3
            && first_joining
                .is_some_and(|at| at + 2 == range.end && (at > range.start) != is_capitalised(self.word(at)))
    }

    fn is_value(&self, range: Range<usize>) -> bool {
        let (start, first) = (range.start, self.word(range.start));
        if familiar::is_value(self.text(range.clone())) || self.is_time(&range) {
            return true;
        }
        // What is left of a clause or a sort that has lost its keywords.
        let is_leftover = |at| {
            let word = self.word(at);
            let is_keyword = matches!(self.kind(at), Asc | Desc | Empty | Cf | Is | Was | Changed | Not | Order | By);
            is_camel_case(word) || (!is_capitalised(word) && (is_keyword || familiar::is_field(word)))
        };
        if self.is_search_text(start) {
            let is_loud = |at| self.kind(at) != Word && self.word(at).bytes().all(|byte| byte.is_ascii_uppercase());
            let has_clause = (start + 1..range.end - 1)
                .any(|at| familiar::is_field(self.word(at)) || is_one_of(self.word(at), "limit offset"));
            return !has_clause && !range.into_iter().any(|at| is_loud(at) || DIRECTIONS.has(self.kind(at)));
        }
        let is_titled = |at| {
            let word = self.word(at);
            !word.starts_with(char::is_lowercase)
                || (at + 1 < range.end && is_one_of(word, "a de for in of on the to van von"))
        };
        // `Open Closed` may be two values, and `WEB 12` anything.
        let is_whole_value = familiar::is_value(first) || !is_capitalised(first);
        let names_are_words =
            self.field_is(start, "labels key issue issueKey id parent") || !self.is_compared_as_name(start);
        !is_whole_value && !names_are_words && range.clone().all(|at| is_titled(at) && !is_leftover(at))
    }

    /// Whether the value at `at` is compared for equality, as names are.
    fn is_compared_as_name(&self, at: usize) -> bool {
        !matches!(
            self.kind(self.operator(at)),
            Less | LessOrEqual | Greater | GreaterOrEqual | After | Before | On | In | Not
        )
    }
}
