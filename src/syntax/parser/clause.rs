//! The query, and the clauses that hold other clauses.

use super::Parser;
use super::lookahead::REACH;
use crate::syntax::SyntaxKind::*;
use crate::syntax::TokenKind;
use crate::syntax::kind::{Kinds, sets::*};

/// How many clauses a production found, which decides whether it makes a node and whether a fix is safe.
type Count = usize;

impl Parser<'_> {
    /// query = or_clause? order_by?
    pub fn query(&mut self) {
        self.sql_prefix();
        while self.current() != End {
            if self.sort_starts(self.at) {
                self.sorts(None);
            } else {
                self.or_clause();
            }
        }
    }

    /// `SELECT * FROM issues WHERE`, or its last word alone.
    fn sql_prefix(&mut self) {
        if self.current() != ReservedWord || self.operator_starts(1) {
            return;
        }
        let is = |at: usize, word: &str| self.text(at).eq_ignore_ascii_case(word);
        let reach = if is(0, "select") { 4 * REACH } else { 1 };
        if let Some(at) = (0..reach).find(|&at| is(at, "where")) {
            let removal = self.removal(0, at + 1);
            let message = ["A JQL query is the condition alone: remove ", "%"];
            self.error("sql-syntax", 0, at + 1, &message).fix(&["Remove it"], true, &[removal]);
            self.skip_until(at + 1);
        }
    }

    /// or_clause = and_clause (OR and_clause)*
    fn or_clause(&mut self) -> Count {
        let start = self.at;
        let first = self.and_clause();
        let mut count = first.min(1);
        while ORS.has(self.current()) {
            if self.connective() {
                count += self.and_clause().min(1);
            }
        }
        if count > 1 {
            self.close(OrClause, start);
        }
        count.max(first)
    }

    /// and_clause = unary (AND unary)*
    fn and_clause(&mut self) -> Count {
        let start = self.at;
        let mut count = Count::from(self.unary());
        while self.conjunction() {
            count += Count::from(self.unary());
        }
        if count > 1 {
            self.close(AndClause, start);
        }
        count
    }

    /// unary = NOT unary | "(" or_clause ")" | terminal_clause
    fn unary(&mut self) -> bool {
        loop {
            let (at, kind) = (self.at, self.current());
            let is_field = SIGNS.has(self.kind(at + 1));
            match kind {
                Word | String if AFTER_FIELD.has(self.kind(at + 1)) => return self.terminal_clause(),
                Not | Bang if !self.operator_starts(at) => return self.not_clause(),
                OpenParen => return self.group(),
                Word if self.misspelt_not(at) && self.clause_starts(at + 1) => {
                    self.misspelt("misspelt-keyword", at, at + 1, "not", true);
                    self.reinterpret(at, Not);
                }
                _ if !is_field && self.clauses_end(at) => return false,
                _ if (SIGNS.has(kind) || self.is_symbol(at)) && self.clause_starts(at + 1) => self.unexpected(at + 1),
                _ if NAMES.has(kind) && self.text(at) != ";" || SIGNS.has(kind) => return self.terminal_clause(),
                _ if self.clauses_end(at) => return false,
                _ if CONNECTIVES.has(kind) => self.leading_connective(),
                _ => {
                    self.unexpected(self.stray_end(const { NAMES.with(CONNECTIVES).with(Kinds::of(&[CloseParen])) }));
                    if CONNECTIVES.has(self.current()) {
                        return false;
                    }
                }
            }
        }
    }

    fn not_clause(&mut self) -> bool {
        let start = self.at;
        self.descend();
        self.bump(TokenKind::Keyword);
        let has_clause = !self.clauses_end(self.at) && !CONNECTIVES.has(self.current());
        let has_clause = if has_clause {
            self.unary()
        } else {
            self.error("missing-clause", start, start + 1, &["Add a condition after ", "%"]);
            false
        };
        self.close(if has_clause { NotClause } else { Error }, start);
        self.ascend();
        has_clause
    }

    fn group(&mut self) -> bool {
        let start = self.at;
        self.descend();
        self.bump(TokenKind::Punctuation);
        self.open_groups += 1;
        if self.current() == CloseParen {
            self.error("missing-clause", start, start + 2, &["Put a condition between the parentheses"]);
        }
        let mut count = 0;
        while !matches!(self.current(), End | CloseParen) {
            if !self.sort_starts(self.at) {
                count += self.or_clause();
            } else if self.surplus_closers < 0 {
                break;
            } else {
                self.sorts(Some((start, count)));
            }
        }
        if self.current() == CloseParen {
            self.bump(TokenKind::Punctuation);
        } else {
            self.unclosed_group(start, count);
        }
        self.open_groups -= 1;
        self.close(if count > 0 { Group } else { Error }, start);
        self.ascend();
        count > 0
    }

    /// The groups around this one end here too, so the innermost reports for all.
    fn unclosed_group(&mut self, start: usize, count: Count) {
        if self.groups_closed_at == self.at {
            return;
        }
        self.groups_closed_at = self.at;
        let (end, closers) = (self.to(self.at), ")".repeat(self.open_groups));
        let is_safe = count == 1 && self.open_groups == 1;
        self.error("unclosed-parenthesis", start, start + 1, &["Add a ) to close this ("]).fix(
            &["Add ", &closers],
            is_safe,
            &[(end, end, &closers)],
        );
    }
}
