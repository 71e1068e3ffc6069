//! Questions about what lies ahead, each answered within a few lexemes.

use super::Parser;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::familiar;
use crate::syntax::kind::{Kinds, sets::*};
use crate::text::{is_capitalised, is_one_of, is_slip_for, is_typo_of};

/// How far recovery looks for the end of a field or a run of `NOT (`.
pub(super) const REACH: usize = 12;

impl Parser<'_> {
    /// Whether an operator surely starts at `at`: `in` might be a word of "Time in Status", but `in (` is not.
    pub fn operator_starts(&self, at: usize) -> bool {
        let next = self.kind(at + 1);
        match self.kind(at) {
            In if self.is_placeholder(at + 1) => true,
            In => matches!(next, OpenParen | OpenBracket) || (NAMES.has(next) && self.kind(at + 2) == OpenParen),
            Not => SIGNS.has(next) || matches!(next, Changed | Empty) || (next == In && self.operator_starts(at + 1)),
            Is => matches!(next, Empty | Not),
            Was => !SIGNS.has(next),
            // "Last Changed Date > -1d" has no CHANGED operator in it.
            Changed => {
                !(is_capitalised(self.text(at)) && (SIGNS.has(next) || NAMES.has(next) && SIGNS.has(self.kind(at + 2))))
            }
            kind => SIGNS.has(kind),
        }
    }

    /// Whether a field and an operator follow, perhaps behind NOTs and parentheses.
    pub fn clause_starts(&self, start: usize) -> bool {
        let limit = start + REACH;
        let mut at = start;
        while at < limit && matches!(self.kind(at), Not | Bang | OpenParen) {
            at += 1;
        }
        if !NAMES.has(self.kind(at)) || self.kind(at) == Not {
            return false;
        }
        at += 1;
        while at < limit && self.kind(at) == OpenBracket && self.kind(at + 2) == CloseBracket {
            at += 3;
            at += usize::from(self.text(at).starts_with('.'));
        }
        self.operator_starts(at)
    }

    /// Whether nothing more of the current clause or list item can follow.
    pub fn value_ends(&self, at: usize) -> bool {
        AFTER_VALUE.has(self.kind(at)) || self.sort_starts(at)
    }

    /// Whether the query, or the group that the parser is in, has no more clauses.
    pub fn clauses_end(&self, at: usize) -> bool {
        self.kind(at) == End || (self.kind(at) == CloseParen && self.open_groups > 0) || self.sort_starts(at)
    }

    pub fn sort_starts(&self, at: usize) -> bool {
        self.sort_keywords(at) > 0
    }

    /// How many lexemes at `at` spell ORDER BY, rightly or wrongly.
    pub fn sort_keywords(&self, at: usize) -> usize {
        let (kind, next) = (self.kind(at), self.kind(at + 1));
        match kind {
            Order if next == By => 2,
            _ if AFTER_FIELD.has(next) => 0,
            Order if is_capitalised(self.text(at)) => 0,
            Order if is_typo_of(self.text(at + 1), "by") && NAMES.has(self.kind(at + 2)) => 2,
            // "purchase order form" is a name.
            Order if WORDS.has(next) && self.text(at) == "order" => {
                usize::from(self.familiar_field_end(at + 1).is_some() || DIRECTIONS.has(self.kind(at + 2)))
            }
            Order => 1,
            Word if next == By => {
                let word = self.text(at);
                2 * usize::from(is_typo_of(word, "order") || is_one_of(word, "sort sorted ordered"))
            }
            Word => usize::from(is_one_of(self.text(at), "orderby order_by sortby")),
            _ => 0,
        }
    }

    /// The connective that the word at `at` is a slip for, if a clause follows it.
    pub fn misspelt_connective(&self, at: usize) -> Option<SyntaxKind> {
        if !matches!(self.kind(at), Word | ReservedWord) {
            return None;
        }
        let word = self.text(at);
        let (kind, keyword) = [(And, "and"), (Or, "or")].into_iter().find(|(_, keyword)| is_typo_of(word, keyword))?;
        // The clause may have a mistake of its own.
        let is_loud = !word.contains(char::is_lowercase) && self.text(at + 1).starts_with(char::is_lowercase);
        let may_start_clause = self.familiar_field_end(at + 1).is_some() || (is_loud && self.kind(at + 1) == Word);
        let is_plain = is_slip_for(word, keyword) && word.len() > 2 && may_start_clause;
        (is_plain || self.clause_starts(at + 1)).then_some(kind)
    }

    /// The predicate that the word at `at` is a slip for, if its operand follows.
    pub fn misspelt_predicate(&self, at: usize) -> Option<(SyntaxKind, &'static str)> {
        let word = self.text(at);
        if self.kind(at) != Word || is_capitalised(word) || self.value_ends(at + 1) {
            return None;
        }
        let predicates = [(After, "after"), (Before, "before"), (During, "during"), (From, "from")];
        predicates.into_iter().find(|(_, name)| is_typo_of(word, name))
    }

    /// Whether the word at `at` is NOT with letters swapped, doubled or dropped. "Note" and "Hot" are real words.
    pub fn misspelt_not(&self, at: usize) -> bool {
        self.kind(at) == Word && is_one_of(self.text(at), "nto ont nott noot nnot nt")
    }

    /// A word such as `@` or `;`, with no letter or digit in it.
    pub fn is_symbol(&self, at: usize) -> bool {
        self.kind(at) == MalformedWord && self.text(at).bytes().all(|byte| byte.is_ascii_punctuation())
    }

    /// Where the name of one of Jira's own fields ends, if one starts at `at`.
    pub fn familiar_field_end(&self, at: usize) -> Option<usize> {
        [at + 2, at + 1].into_iter().find(|&end| end <= self.len() && familiar::is_field(self.span_text(at, end)))
    }

    /// Whether a clause such as `Story Points > 3` starts at `at`.
    pub fn long_field_starts(&self, at: usize) -> bool {
        self.operator_starts(at + 2) && self.familiar_field_end(at) == Some(at + 2)
    }

    /// Whether a clause, a sort or the like starts at `at`.
    pub fn starts_something_new(&self, at: usize) -> bool {
        self.sort_starts(at)
            || self.clause_starts(at)
            || self.long_field_starts(at)
            || self.misspelt_connective(at).is_some()
            || self.sql_ending_at(at).is_some()
            || self.text(at) == ";"
            || self.is_placeholder(at)
    }

    /// Whether the lexeme at `at` cannot go on with a name that lacks its quotes.
    pub fn name_is_over(&self, at: usize) -> bool {
        !WORDS.has(self.kind(at)) || self.starts_something_new(at)
    }

    /// Where stray text that starts at the cursor ends: before one of `stops`, a clause or a sort.
    pub fn stray_end(&self, stops: Kinds) -> usize {
        let mut end = self.at;
        let mut open = 0;
        loop {
            match self.kind(end) {
                OpenParen => open += 1,
                CloseParen if open > 0 => open -= 1,
                _ => {}
            }
            end += 1;
            let kind = self.kind(end);
            let is_inside = open > 0 && matches!(kind, CloseParen | Comma) && self.surplus_closers >= 0;
            if kind == End || (stops.has(kind) && !is_inside) || self.sort_starts(end) || self.clause_starts(end) {
                return end.min(self.len());
            }
        }
    }
}
