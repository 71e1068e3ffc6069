//! What stands between two clauses.

use super::Parser;
use crate::diagnostic::Edit;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::TokenKind;
use crate::syntax::kind::{Kinds, sets::*};
use crate::text::{is_one_of, is_slip_for, quote};

impl Parser<'_> {
    /// After a clause: reads on to the next one that AND joins to it, and says whether there is one.
    pub fn conjunction(&mut self) -> bool {
        loop {
            let (at, kind) = (self.at, self.current());
            if ANDS.has(kind) {
                return self.connective();
            } else if ORS.has(kind) || self.clauses_end(at) {
                return false;
            } else if self.placeholder_joins() {
                return true;
            } else if self.sql_ending() {
                continue;
            } else if let Some(meant) = self.misspelt_connective(at) {
                self.doubtful_connective(meant);
            } else if self.clause_starts(at) || self.long_field_starts(at) {
                self.missing_connective(at);
                return true;
            } else if self.stray_text() {
                return true;
            }
        }
    }

    /// A word that is nearly AND or OR may also be the first word of a field: `PR status`.
    fn doubtful_connective(&mut self, meant: SyntaxKind) {
        let at = self.at;
        let (word, keyword) = (self.text(at), if meant == And { "and" } else { "or" });
        if is_one_of(word, "nand nor xor") {
            self.error(Problem::WrongConnective, at, at + 1);
            return self.reinterpret(at, meant);
        }
        let as_field = self.field_from(at, at + 2).filter(|_| WORDS.has(self.kind(at + 1)));
        let error = self.misspelt(at, at + 1, keyword);
        if let Some(edit) = as_field.filter(|_| !is_slip_for(word, keyword)) {
            error.offer_edits(Repair::JoinBefore { keyword: "AND", word }, vec![edit]);
            if meant == Or {
                error.fixes.reverse();
            }
        }
        self.reinterpret(at, meant);
    }

    /// The edit that makes the words `start..end` the field of a new clause.
    fn field_from(&self, start: usize, end: usize) -> Option<Edit> {
        let insert = format!("{} {}", self.in_query_case("and"), quote(self.span_text(start, end)));
        (!self.touches_previous(start)).then(|| Edit::new(self.from(start), self.to(end), &insert))
    }

    /// Steps over stray text after a clause, and says whether it stood in place of a connective.
    fn stray_text(&mut self) -> bool {
        let start = self.at;
        let end = self.stray_end(const { CONNECTIVES.with(Kinds::of(&[CloseParen])) });
        let joins_clauses = self.clause_starts(end) && !self.sort_starts(end);
        self.surplus_closers -= isize::from(self.current() == CloseParen);
        self.is_muted = self.broken_until == start;
        if joins_clauses {
            self.missing_connective(end);
            self.skip_until(end);
        } else {
            self.unexpected(end);
        }
        self.is_muted = false;
        self.broken_until = end;
        joins_clauses
    }

    /// Nothing joins the clause that starts at `next` to the one before. Between them may stand a comma or the like.
    fn missing_connective(&mut self, next: usize) {
        let start = self.at;
        let word = self.text(next);
        let glued = ["AND", "OR"].into_iter().find(|connective| {
            word.strip_prefix(connective).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_lowercase()))
        });
        if let Some(connective) = glued.filter(|_| start == next) {
            let gap = self.from(next) + connective.len() as u32;
            let error = self.error(Problem::GluedConnective { keyword: connective }, next, next + 1);
            error.offer(Repair::AddSpace, &[(gap, gap, " ")]);
            return;
        }
        let edits = ["AND", "OR"].map(|keyword| (keyword, self.replacement(start, next, keyword)));
        // In `project = WEB Risk Level = High`, the value has taken the first word of the field.
        let before = next.wrapping_sub(1);
        let has_long_value = start == next && (before.wrapping_sub(1)..=next).all(|at| PLAIN_WORDS.has(self.kind(at)));
        let longer_field = if has_long_value && before > 0 { self.field_from(before, next + 1) } else { None };
        let word = self.text(before);
        let stray = self.span_text(start, next);
        let keeps_stray = stray.contains(char::is_alphanumeric) && !is_one_of(stray, "where but with plus");
        if keeps_stray {
            return self.words_before_field(next);
        }
        let error = if start == next {
            self.error(Problem::MissingConnective, next, next + 1)
        } else {
            self.error(Problem::WrongConnective, start, next)
        };
        for (keyword, (from, to, insert)) in &edits {
            error.offer(Repair::Join { keyword }, &[(*from, *to, insert)]);
        }
        if let Some(edit) = longer_field {
            error.offer_edits(Repair::JoinBefore { keyword: "AND", word }, vec![edit]);
        }
    }

    /// Words between two clauses are not to be dropped. They may start the name of the field at `next`.
    fn words_before_field(&mut self, next: usize) {
        let (start, word) = (self.at, self.text(self.at));
        let are_words = (start..=next).all(|at| WORDS.has(self.kind(at)));
        let edit = self.field_from(start, next + 1).filter(|_| are_words);
        let error = self.error(Problem::WrongConnective, start, next);
        if let Some(edit) = edit {
            error.offer_edits(Repair::JoinBefore { keyword: "AND", word }, vec![edit]);
        }
    }

    /// Reads the AND or OR at the cursor, and says whether a clause follows it.
    pub fn connective(&mut self) -> bool {
        let start = self.at;
        self.bump(TokenKind::Keyword);
        let end = self.connectives_end();
        if self.clauses_end(end) {
            let removal = (self.to(start), self.to(end), if self.touches_previous(end) { self.gap(end) } else { "" });
            self.error(Problem::TrailingConnective, start, end).offer(Repair::RemoveKeywords, &[removal]);
            self.skip_until(end);
            return false;
        }
        if end > self.at {
            self.doubled_connective(start, end);
        }
        true
    }

    fn gap(&self, before: usize) -> &'static str {
        if WORDS.has(self.kind(before)) { " " } else { "" }
    }

    fn connectives_end(&self) -> usize {
        (self.at..).find(|&at| !CONNECTIVES.has(self.kind(at))).unwrap_or(self.at)
    }

    fn doubled_connective(&mut self, first: usize, end: usize) {
        let is_same = (first..end).all(|at| ANDS.has(self.kind(at)) == ANDS.has(self.kind(first)));
        let (keep_first, keep_last) = (self.removal(first + 1, end), self.removal(first, end - 1));
        let (first_word, last_word) = (self.text(first), self.text(end - 1));
        let error = self.error(Problem::LeadingConnective, first + 1, end);
        if is_same {
            error.offer(Repair::RemoveKeywords, &[keep_first]);
        } else {
            error.offer(Repair::Keep { keyword: first_word }, &[keep_first]);
            error.offer(Repair::Keep { keyword: last_word }, &[keep_last]);
        }
        self.skip_until(end);
    }

    /// AND or OR with no clause before it.
    pub fn leading_connective(&mut self) {
        let (start, end) = (self.at, self.connectives_end());
        let removal = self.removal(start, end);
        self.error(Problem::LeadingConnective, start, end).offer(Repair::RemoveKeywords, &[removal]);
        self.skip_until(end);
    }
}
