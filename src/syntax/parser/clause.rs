//! The query, and the clauses that hold other clauses.

use super::Parser;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::TokenKind;
use crate::syntax::kind::{Kinds, sets::*};

/// How many clauses a production found, which decides whether it makes a node.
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
        if self.mistakes > 0 {
            self.plain_words();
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
                Word if self.stands_for_clause(at) => return self.placeholder_clause(),
                Word | String if AFTER_FIELD.has(self.kind(at + 1)) => return self.terminal_clause(),
                Not | Bang if !self.operator_starts(at) => return self.not_clause(),
                OpenParen => return self.group(),
                Word if self.misspelt_not(at) && self.clause_starts(at + 1) => {
                    self.misspelt(at, at + 1, "not");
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
            self.error(Problem::MissingClause, start, start + 1);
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
            self.error(Problem::EmptyGroup, start, start + 2);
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
            self.unclosed_group(start);
        }
        self.open_groups -= 1;
        self.close(if count > 0 { Group } else { Error }, start);
        self.ascend();
        count > 0
    }

    /// The groups around this one end here too, so the innermost reports for all.
    fn unclosed_group(&mut self, start: usize) {
        if self.groups_closed_at == self.at {
            return;
        }
        self.groups_closed_at = self.at;
        let (end, closers) = (self.to(self.at), ")".repeat(self.open_groups));
        let error = self.error(Problem::Unclosed { closer: ")" }, start, start + 1);
        error.offer(Repair::Close { closer: &closers }, &[(end, end, &closers)]);
    }
}
