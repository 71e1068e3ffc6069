//! The evidence for the fixes of syntax errors.

use super::scene::{Scene, Zone};
use crate::diagnostic::Diagnostic;
use crate::message::{Evidence, Problem};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::syntax::{Lexeme, TokenKind, familiar, lex};
use crate::text::{escape_length, is_camel_case, is_capitalised, is_one_of, is_slip_for, is_typo_of, slice};
use std::ops::Range;

/// One slip away from a keyword, but also words, names or abbreviations.
const REAL_WORDS: &str = "nand dan an ad nd o r ro sac sc as sec dec des saw wa ton no ot fro nt nil nill i n s si ni";

const KEYWORDS: &str = "and or not in is was changed empty order by asc desc after before during from";

impl Scene<'_> {
    pub fn shows(&self, evidence: Evidence, error: &Diagnostic) -> bool {
        let range = self.range(error);
        let (start, end) = (range.start, range.end);
        let Some(edit) = error.fixes.first().and_then(|fix| fix.edits.last()) else { return false };
        match evidence {
            Evidence::SameMeaning => !self.may_have_lost_its_clause(error, range),
            Evidence::KnownSpelling => self.is_known_spelling(range, &edit.insert),
            Evidence::OneName => self.is_one_name(range),
            Evidence::PlainString => self.is_plain_string(range, edit.from == edit.to),
            Evidence::LiteralBackslashes => self.has_literal_backslashes(start, error),
            Evidence::SeparateItems => self.are_separate_items(start),
            Evidence::PlainItems => self.are_plain_items(range, error),
            Evidence::SpareComma => self.is_trailing_comma(start),
            Evidence::OnePlace if self.word(start) == ")" => self.is_spare_closer(start),
            Evidence::OnePlace => edit.insert.len() == 1 && self.closer_has_one_place(start, self.at(edit.to)),
            Evidence::PlainValue => self.has_plain_values(end),
            Evidence::NothingFollows => matches!(self.kind(end), End | Order),
            Evidence::OnlySort => self.sorts == 1 && self.unclosed == 0 && self.sort_is_bounded(start),
            Evidence::OnlyKeys => range.len() == self.len() && !self.text(range).contains(char::is_lowercase),
            Evidence::GluedField => familiar::is_field(self.word(start).trim_start_matches(char::is_uppercase)),
            Evidence::PlainBounds => self.are_plain_bounds(start),
            Evidence::CleanPaste => false,
        }
    }

    /// `Research and` may be the start of a name, and `OR a = 1` the end of a longer query.
    fn may_have_lost_its_clause(&self, error: &Diagnostic, range: Range<usize>) -> bool {
        let is_or_first = range.start == 0 && ORS.has(self.kind(0));
        let follows_not = NOTS.has(self.kind(range.start.wrapping_sub(1)));
        error.has_code_of(Problem::TrailingConnective) && (is_or_first || follows_not)
    }

    fn is_known_spelling(&self, range: Range<usize>, meant: &str) -> bool {
        let (written, next) = (self.text(range.clone()), self.word(range.end));
        if meant.contains('~') && self.operand(range.end).any(|at| may_be_pattern(written, self.word(at))) {
            return false;
        }
        if range.clone().all(|at| !WORDS.has(self.kind(at))) && !written.contains(char::is_alphabetic) {
            // In `= <5` and `= !Done`, the second sign belongs to the value.
            let touches_value =
                self.text(range.end - 1..range.end + 1).len() == self.word(range.end - 1).len() + next.len();
            return !written.contains(' ') || (!touches_value && self.kind(range.end - 1) != Bang);
        }
        if meant.contains('~') {
            return true;
        }
        if self.kind(range.start) == Order && range.len() == 1 || is_one_of(written, "order") {
            return familiar::is_field(next);
        }
        range.into_iter().all(|at| {
            let word = self.word(at);
            let keyword = KEYWORDS.split(' ').find(|keyword| is_typo_of(word, keyword) && is_one_of(keyword, meant));
            match keyword {
                None => true,
                _ if is_one_of(word, REAL_WORDS) || is_capitalised(word) => false,
                // A slip in a long word makes no other.
                Some(keyword) => is_slip_for(word, keyword) || keyword.len() > 5 || keyword == "empty",
            }
        })
    }

    /// `is_unclosed` is false where the fix replaces a quote, or escapes inner ones.
    fn is_plain_string(&self, range: Range<usize>, is_unclosed: bool) -> bool {
        let written = self.text(range.clone());
        let is_placed = if range.len() > 1 {
            self.is_search_text(range.start) && written.matches('"').count() == 4
        } else {
            is_unclosed && self.kind(range.end) == End && written.len() > 1 && !written[1..].contains(['"', '\''])
        };
        let words = written.replace(['"', '\''], " ");
        let is_plain = |lexeme: &Lexeme| {
            // The quote may belong before the predicate of `TO "In Progress AFTER -1w`.
            let may_be_predicate = PREDICATES.has(lexeme.kind)
                && !self.is_search_text(range.start)
                && !is_capitalised(slice(&words, lexeme.from, lexeme.to));
            WORDS.has(lexeme.kind) && !matches!(lexeme.kind, Order | Empty | Changed | Was) && !may_be_predicate
        };
        is_placed && !written.contains(['\\', '\n', ';']) && lex(&words).iter().all(is_plain)
    }

    fn has_literal_backslashes(&self, at: usize, error: &Diagnostic) -> bool {
        let string = self.word(at).as_bytes();
        if error.has_code_of(Problem::ControlCharacter) {
            return string.iter().all(|&byte| byte >= b' ' || byte == b'\t') && !string.contains(&b'\\');
        }
        let mut backslashes = (0..string.len()).filter(|&index| string[index] == b'\\');
        backslashes.all(|index| match string.get(index + 1) {
            _ if escape_length(&string[index..]).is_some() => false,
            // Search text has escapes of its own. `\!` and `\/` come from shells and JSON.
            Some(next) if b"+-&|(){}[]^~*?:".contains(next) => self.is_search_text(at),
            next => next.is_some_and(u8::is_ascii_alphanumeric),
        })
    }

    /// Any other spare comma marks the place of a lost item.
    fn is_trailing_comma(&self, at: usize) -> bool {
        let follows_item = !matches!(self.kind(at.wrapping_sub(1)), Comma | OpenParen | By);
        let ends_list = self.zone(at) == Zone::List && matches!(self.kind(at + 1), CloseParen | CloseBracket);
        follows_item && (ends_list || (self.zone(at) == Zone::Clause && self.kind(at + 1) == End))
    }

    /// `at` is the second item, or the connective before it.
    fn are_separate_items(&self, at: usize) -> bool {
        let is_connective = CONNECTIVES.has(self.kind(at));
        let (before, after) = (at.wrapping_sub(1), at + usize::from(is_connective));
        let is_whole = |at| matches!(self.kind(at), String | Number) || familiar::is_issue_key(self.word(at));
        match self.zone(at) {
            Zone::Sort => {
                let is_field = |at| familiar::is_field(self.word(at)) || matches!(self.kind(at), String | Cf);
                (DIRECTIONS.has(self.kind(before)) || is_field(before))
                    && (is_field(after) || DIRECTIONS.has(self.kind(after + 1)))
            }
            Zone::List if is_connective => {
                matches!(self.word(at), "OR" | "|" | "||") || (ORS.has(self.kind(at)) && is_whole(before))
            }
            Zone::List => {
                let is_spaced = self.text(before..after + 1).len() > self.word(before).len() + self.word(after).len();
                is_spaced
                    && VALID_NAMES.has(self.kind(after))
                    && (is_whole(before) || is_whole(after) || self.kind(before) == CloseParen)
            }
            Zone::Clause | Zone::Arguments => false,
        }
    }

    fn are_plain_items(&self, range: Range<usize>, error: &Diagnostic) -> bool {
        let operator = self.operator(range.start);
        let takes_list = (operator..range.start).any(|at| self.kind(at) == In);
        let first = self.word(range.start);
        if error.has_code_of(Problem::SquareBrackets) {
            // `[PROJECT]` is how some write a placeholder.
            let is_one_word = range.len() == 3 && self.kind(range.start + 1) == Word;
            let is_list = takes_list || range.clone().any(|at| self.kind(at) == Comma);
            return is_list && first == "[" && self.kind(range.end - 1) == CloseBracket && !is_one_word;
        }
        let is_one = range.len() == 1;
        let hides_list = is_one && first.contains([',', '(']);
        // `status in progress`, and `sprint in activeSprint`.
        let is_other = range.len() <= 2 && (familiar::is_value(&format!("in {first}")) || may_be_function(first));
        takes_list && !hides_list && !is_other && range.into_iter().all(|at| self.kind(at) != Empty || is_one)
    }

    /// The lost opener could have stood anywhere, unless the query has only ANDs.
    fn is_spare_closer(&self, at: usize) -> bool {
        let is_last = self.kind(at + 1 + usize::from(self.word(at + 1) == ";")) == End;
        is_last && !self.has_or_or_not && !may_be_function(self.word(at.wrapping_sub(1)))
    }

    /// The closer of `open` would go before `closer`.
    fn closer_has_one_place(&self, open: usize, closer: usize) -> bool {
        let (mut depth, mut has_inner_list) = (0, false);
        for at in open + 1..closer {
            match self.kind(at) {
                OpenParen => depth += 1,
                CloseParen => depth -= 1,
                Comma if depth > 0 && self.zone(open) == Zone::List => has_inner_list = true,
                kind if CONNECTIVES.has(kind) && depth == 0 && (self.has_or_or_not || !self.has_and) => return false,
                _ => {}
            }
        }
        let ends_clause = matches!(self.kind(closer), End | Order) || CONNECTIVES.has(self.kind(closer));
        let is_group = self.zone(open) == Zone::Clause;
        let is_cut_short = self.kind(closer.wrapping_sub(1)) == Comma || (is_group && closer == open + 1);
        // An earlier `)` may have been this one's, and its own lost.
        let has_other_reading =
            is_group && self.has_or_or_not && (open + 1..closer).any(|at| CONNECTIVES.has(self.kind(at)));
        self.unclosed > 0
            && (ends_clause || self.has_role(closer, TokenKind::Operator))
            && !(has_inner_list || is_cut_short || has_other_reading)
    }

    /// The lexemes of the value, call or list that starts at `start`. One that is not closed takes all the rest.
    fn operand(&self, start: usize) -> Range<usize> {
        let mut depth = 0;
        let last = (start..self.len()).find(|&at| {
            match self.kind(at) {
                OpenParen | OpenBracket => depth += 1,
                CloseParen | CloseBracket => depth -= 1,
                _ => {}
            }
            depth <= 0 && !self.has_role(at, TokenKind::Function)
        });
        start..last.map_or(self.len(), |last| last + 1)
    }

    /// `start` is a value, or the opener of a list of them.
    fn has_plain_values(&self, start: usize) -> bool {
        let is_list = self.kind(start) == OpenParen;
        let mut items = self.operand(start).filter(|&at| self.zone(at) != Zone::Arguments);
        start < self.len() && items.all(|at| is_list && self.kind(at) == Empty || self.is_plain_value(at))
    }

    fn is_plain_value(&self, at: usize) -> bool {
        const SAYS_OTHER: &str = "true false void me mine myself today overdue open closed resolved empty null nil \
            active current future next late released unreleased blocked all any everyone everybody";
        let word = self.word(at).trim_matches(['"', '\'']);
        let is_status = self.field_is(at, "status") && familiar::is_value(word);
        is_status
            || !(word.is_empty()
                || is_one_of(word, SAYS_OTHER)
                || familiar::says_empty(&word.replace(' ', "-")).is_some())
    }

    /// Whether it is clear where the sort that starts at `start` ends.
    fn sort_is_bounded(&self, start: usize) -> bool {
        let is_in_sort = |&at: &usize| {
            self.has_role(at, TokenKind::Field) || DIRECTIONS.has(self.kind(at)) || self.kind(at) == Comma
        };
        let end = (start + 2..self.len()).find(|at| !is_in_sort(at)).unwrap_or(self.len());
        // In `a OR b ORDER BY x AND c`, the last clause was probably added to narrow all of the query.
        self.kind(end) == CloseParen || (ANDS.has(self.kind(end)) && !self.has_or_beside(start)) || start == 0
    }

    /// Whether an OR stands in no more parentheses than the lexeme `at`.
    fn has_or_beside(&self, at: usize) -> bool {
        let step = |at| isize::from(self.kind(at) == OpenParen) - isize::from(self.kind(at) == CloseParen);
        let (own_depth, mut depth) = ((0..at).map(step).sum::<isize>(), 0);
        (0..self.len()).any(|at| {
            depth += step(at);
            ORS.has(self.kind(at)) && depth <= own_depth
        })
    }

    fn are_plain_bounds(&self, between: usize) -> bool {
        let and = (between..between + 7).find(|&at| self.kind(at) == And).unwrap_or(between);
        let is_negated = NOTS.has(self.kind(between.wrapping_sub(2))) || NOTS.has(self.kind(between.wrapping_sub(1)));
        let is_one_word = !self.has_role(between.wrapping_sub(2), TokenKind::Field);
        !is_negated && is_one_word && VALID_NAMES.has(self.kind(between + 1)) && VALID_NAMES.has(self.kind(and + 1))
    }
}

/// SQL's wildcards and regular expressions mean something else to `~`.
fn may_be_pattern(operator: &str, value: &str) -> bool {
    let is_like = operator.contains(char::is_alphabetic) || operator.contains("~~");
    let is_regex =
        value.contains(['^', '$', '|', '[', '{', '\\', '.', '?', '+', '/']) || value.len() > 1 && value.contains('(');
    value.contains('%') || if is_like { value.contains('_') } else { is_regex }
}

fn may_be_function(word: &str) -> bool {
    is_camel_case(word) || word == "now"
}
