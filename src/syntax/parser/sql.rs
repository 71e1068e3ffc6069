//! Habits from SQL: what stands before and after the condition, BETWEEN, and subqueries.

use super::Parser;
use super::lookahead::REACH;
use super::operand::Place;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::text::{is_one_of, quote};

pub(super) const EMPTY_TESTS: &str = "isempty isnull notempty notnull";

impl Parser<'_> {
    /// `SELECT * FROM issues WHERE`, or its last word alone.
    pub fn sql_prefix(&mut self) {
        if self.current() != ReservedWord || self.operator_starts(1) {
            return;
        }
        let reach = if self.is(0, "select") { 4 * REACH } else { 1 };
        if let Some(at) = (0..reach).find(|&at| self.is(at, "where")) {
            let removal = self.removal(0, at + 1);
            let repair = if at == 0 { Repair::RemoveKeywords } else { Repair::RemoveSql };
            self.error(Problem::SqlPrefix, 0, at + 1).offer(repair, &[removal]);
            self.skip_until(at + 1);
        }
    }

    /// The problem with the SQL ending that starts at `at`, if one does.
    pub fn sql_ending_at(&self, at: usize) -> Option<Problem<'static>> {
        let next = self.kind(at + 1);
        match self.kind(at) {
            Word | ReservedWord if next == Number && self.is(at, "limit offset") => Some(Problem::SqlLimit),
            Word if self.is(at, "nulls") && self.is(at + 1, "first last") => Some(Problem::SqlNulls),
            ReservedWord if self.is(at, "fetch") && self.is(at + 1, "first next") => Some(Problem::SqlLimit),
            ReservedWord if next == By && self.is(at, "group") => Some(Problem::SqlGrouping),
            ReservedWord if self.is(at, "having") && self.kind(at + 2) == OpenParen => Some(Problem::SqlGrouping),
            _ => None,
        }
    }

    /// Reads the SQL ending at the cursor, and says whether there was one.
    pub fn sql_ending(&mut self) -> bool {
        let start = self.at;
        let Some(problem) = self.sql_ending_at(start) else { return false };
        let mut end = start + 2;
        let repair = if matches!(problem, Problem::SqlGrouping) {
            while self.kind(end) != End && !self.sort_starts(end) && !self.is(end, "limit ;") {
                end += 1;
            }
            Repair::RemoveGrouping
        } else {
            while self.kind(end) == Number
                || self.is(end, "limit offset fetch first next row rows only")
                || (self.kind(end) == Comma && self.kind(end + 1) == Number)
            {
                end += 1;
            }
            Repair::RemoveSql
        };
        let removal = self.removal(start, end);
        let names_fields = end > start + 2 && (start + 2..end).all(|at| matches!(self.kind(at), Word | String | Comma));
        let sort = (self.kind(start + 1) == By && names_fields).then(|| self.replacement(start, start + 1, "order"));
        let error = self.error(problem, start, end);
        if let Some((from, to, insert)) = sort {
            error.offer(Repair::SortInstead, &[(from, to, &insert)]);
        }
        error.offer(repair, &[removal]);
        self.skip_until(end);
        true
    }

    /// `ISNULL` and `BETWEEN a AND b`. Reads them and says so if they are there.
    pub fn sql_test(&mut self, clause_start: usize) -> bool {
        let start = self.at;
        let word = self.text(start);
        if is_one_of(word, EMPTY_TESTS) {
            let meant = if word.starts_with(['i', 'I']) { "is empty" } else { "is not empty" };
            self.foreign_spelling(start, start + 1, meant, true);
            self.skip_until(start + 1);
            return true;
        }
        let is_negated = self.current() == Not;
        let between = start + usize::from(is_negated);
        if !self.is(between, "between") {
            return false;
        }
        let Some(and) = (between + 2..between + 7).find(|&at| self.kind(at) == And) else { return false };
        let end = (and + 2..and + 6).find(|&at| self.value_ends(at) && self.kind(at) != CloseParen).unwrap_or(and + 2);
        let end = if self.kind(and + 2) == OpenParen { end } else { and + 2 }.min(self.len());
        let field = self.span_text(clause_start, start);
        let (lower, upper) = match is_negated {
            true => ("<", format!("{} {field} >", self.in_query_case("or"))),
            false => (">=", format!("{} {field} <=", self.text(and))),
        };
        let (from, to) = (self.from(clause_start), self.to(end));
        let edits = [
            (from, from, "("),
            (self.from(start), self.to(between + 1), lower),
            (self.from(and), self.to(and + 1), &upper),
            (to, to, ")"),
        ];
        let needs_parentheses = is_negated || NOTS.has(self.kind(clause_start.wrapping_sub(1)));
        let outside =
            format!("{field} < {} {upper} {}", self.span_text(between + 1, and), self.span_text(and + 1, end));
        let repair = if is_negated { Repair::Replace { jql: &outside } } else { Repair::UseBounds };
        self.error(Problem::SqlBetween, between, between + 1)
            .offer(repair, if needs_parentheses { &edits } else { &edits[1..3] });
        self.skip_until(end);
        true
    }

    /// Reads a query that stands as a list's item or a function's argument, and says whether there was one.
    pub fn subquery(&mut self, place: Place) -> bool {
        let start = self.at;
        // "Scope Changed" is a name.
        let is_name = matches!(self.kind(start + 1), Changed | Was) && self.value_ends(start + 2);
        let is_select = self.is(start, "select") && !self.value_ends(start + 1);
        if self.surplus_closers < 0 || !(is_select || (self.clause_starts(start) && !is_name)) {
            return false;
        }
        let (mut end, mut open, mut takes_commas) = (start, 0, place != Place::Argument);
        loop {
            match self.kind(end) {
                OpenParen | OpenBracket => open += 1,
                CloseParen | CloseBracket if open > 0 => open -= 1,
                Order => takes_commas = true,
                Comma if open > 0 || takes_commas => {}
                Comma | CloseParen | CloseBracket | End => break,
                _ => {}
            }
            end += 1;
        }
        if place == Place::Argument {
            let edit = (self.from(start), self.to(end), &*quote(self.span_text(start, end)));
            self.error(Problem::QueryAsArgument, start, end).offer(Repair::QuoteQuery, &[edit]);
        } else {
            self.error(Problem::Subquery, start, end);
        }
        self.skip_until(end);
        true
    }

    /// Whether the name before `open` is a function, though a clause follows its parenthesis.
    pub fn takes_subquery(&self, open: usize) -> bool {
        let follows_in = self.kind(open.wrapping_sub(2)) == In;
        self.surplus_closers >= 0 && self.touches_previous(open) && VALID_NAMES.has(self.kind(open - 1)) && follows_in
    }
}
