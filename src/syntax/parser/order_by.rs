//! ORDER BY, also where it has no business.

use super::Parser;
use super::name::Doubt;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{TokenKind, familiar};
use crate::text::{is_capitalised, is_one_of, is_slip_for, is_typo_of};

impl Parser<'_> {
    /// Reads one sort, and any that follow it at once. `group` is where the group around it starts, and how many
    /// clauses that has.
    pub fn sorts(&mut self, group: Option<(usize, usize)>) {
        let start = self.at;
        self.order_by();
        while self.sort_starts(self.at) {
            let (at, end) = (self.at, self.at + self.sort_keywords(self.at));
            let edit = (self.to(at), self.to(end), ",");
            self.error(Problem::DuplicateSort, at, end).offer(Repair::MergeSorts, &[edit]);
            self.order_by();
        }
        if self.current() != End {
            self.misplaced_sort(start, group);
        }
    }

    /// order_by = ORDER BY sort_field ("," sort_field)*
    fn order_by(&mut self) {
        let start = self.at;
        let keywords_end = start + self.sort_keywords(start);
        if self.kind(start) != Order || self.kind(start + 1) != By {
            self.misspelt(start, keywords_end, "order by");
            self.is_muted = self.kind(keywords_end) == End;
            self.reinterpret(keywords_end - 1, By);
        }
        self.bump_until(keywords_end, TokenKind::Keyword);
        let mut wants_field = true;
        while !self.sort_is_over(wants_field) {
            let (at, kind) = (self.at, self.current());
            if kind == Comma {
                if wants_field {
                    self.extra_comma(at);
                }
                self.bump(TokenKind::Punctuation);
                wants_field = true;
            } else if !wants_field && CONNECTIVES.has(kind) && NAMES.has(self.kind(at + 1)) {
                let edit = (self.to(at), self.to(at + 1), ",");
                self.error(Problem::ConnectiveInSort, at, at + 1).offer(Repair::UseComma, &[edit]);
                self.skip_until(at + 1);
                wants_field = true;
            } else if wants_field && DIRECTIONS.has(kind) {
                self.error(Problem::DirectionWithoutField, at, at + 1);
                self.is_muted = true;
                self.skip_until(at + 1);
                wants_field = false;
            } else if self.sql_ending() {
                continue;
            } else if NAMES.has(kind) && !DIRECTIONS.has(kind) && self.text(at) != ";" {
                if !wants_field {
                    self.missing_comma();
                }
                self.sort_field();
                wants_field = false;
            } else {
                self.unexpected(self.stray_end(const { Kinds::of(&[Comma, CloseParen]) }));
                self.is_muted = true;
            }
        }
        if wants_field && self.at > keywords_end && self.kind(self.at - 1) == Comma {
            self.extra_comma(self.at - 1);
        } else if wants_field {
            self.error(Problem::MissingSortField, start, keywords_end);
        }
        self.is_muted = false;
        self.close(OrderBy, start);
    }

    fn sort_is_over(&self, wants_field: bool) -> bool {
        let (at, kind) = (self.at, self.current());
        match kind {
            End => true,
            CloseParen => self.open_groups > 0,
            _ if CONNECTIVES.has(kind) => self.clause_starts(at + 1),
            _ if wants_field => kind == Order && self.kind(at + 1) == By,
            _ => !DIRECTIONS.has(kind) && (self.sort_starts(at) || self.clause_starts(at)),
        }
    }

    /// sort_field = field (ASC | DESC)?
    fn sort_field(&mut self) {
        let start = self.at;
        let mut end = start + 1;
        if WORDS.has(self.current()) {
            while !self.name_is_over(end) && self.direction(end).is_none() {
                end += 1;
            }
        }
        let is_titled = is_capitalised(self.text(start));
        let are_fields = || (start..end).all(|at| familiar::is_field(self.text(at)));
        self.field(end, if is_titled && !are_fields() { Doubt::MaybeSeveral } else { Doubt::LikelySeveral });
        if let Some(direction) = self.direction(self.at) {
            if direction != self.current() {
                let meant = if direction == Asc { "asc" } else { "desc" };
                self.misspelt(self.at, self.at + 1, meant);
                self.reinterpret(self.at, direction);
            }
            self.bump(TokenKind::Keyword);
        }
        // A placeholder may be the direction, or bring further fields.
        while self.is_placeholder(self.at) {
            self.bump(TokenKind::Keyword);
        }
        self.close(OrderByField, start);
    }

    /// The direction at `at`, rightly or wrongly spelt.
    fn direction(&self, at: usize) -> Option<SyntaxKind> {
        let word = self.text(at);
        // "Service Desk" is a name.
        let is_near = |meant| {
            is_typo_of(word, meant) && (is_slip_for(word, meant) || familiar::is_field(self.text(at.wrapping_sub(1))))
        };
        match self.kind(at) {
            kind @ (Asc | Desc) => Some(kind),
            Word if is_near("desc") || is_one_of(word, "descending descend decending") => Some(Desc),
            Word if is_near("asc") || is_one_of(word, "ascending ascend") => Some(Asc),
            _ => None,
        }
    }

    /// The sort from `start` to the cursor has clauses or a parenthesis after it.
    fn misplaced_sort(&mut self, start: usize, group: Option<(usize, usize)>) {
        let end = self.at;
        let is_first = start == group.map_or(0, |(open, _)| open + 1);
        let has_connective = CONNECTIVES.has(self.current());
        let query_end = self.to(self.len());
        let moved = [" ", self.span_text(start, end)].concat();
        let mut edits = vec![self.removal(start, end + usize::from(is_first && has_connective))];
        // Parentheses around one clause were there only for the sort.
        if let Some((open, 1)) = group.filter(|_| self.current() == CloseParen) {
            edits = vec![self.removal(open, open + 1), self.removal(start, end + 1)];
        }
        edits.push((query_end, query_end, &moved));
        let keywords_end = (start + 2).min(end);
        self.error(Problem::MisplacedSort, start, keywords_end).offer(Repair::MoveSort, &edits);
        if has_connective {
            self.bump(TokenKind::Keyword);
        }
    }
}
