//! Placeholders that stand for more than a name or a value.
//!
//! The lexer has made each placeholder a word, or part of one. Outside a template no valid word has a brace or a `$`.

use super::Parser;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::TokenKind;
use crate::syntax::kind::sets::*;
use crate::text::is_section;

impl Parser<'_> {
    /// Whether the lexeme is a bare word that starts with a placeholder.
    pub fn is_placeholder(&self, at: usize) -> bool {
        self.is_template && self.kind(at) == Word && self.text(at).starts_with(['{', '$', '%'])
    }

    /// Whether the lexeme is a placeholder that is not the field of a clause.
    pub fn stands_for_clause(&self, at: usize) -> bool {
        let next = at + 1;
        self.is_placeholder(at)
            && !self.operator_starts(next)
            && (self.value_ends(next) || self.clause_starts(next) || self.is_placeholder(next))
    }

    /// Reads such a placeholder as a clause that has only its field.
    pub fn placeholder_clause(&mut self) -> bool {
        let start = self.at;
        self.bump(TokenKind::Field);
        [Name, Field, TerminalClause].into_iter().for_each(|kind| self.close(kind, start));
        self.placeholder_clause_end = self.at;
        true
    }

    /// Whether two clauses meet at the cursor of which one is a placeholder, which may bring its own AND or ORDER BY.
    pub fn placeholder_joins(&self) -> bool {
        self.stands_for_clause(self.at) || self.placeholder_clause_end == self.at && self.clause_starts(self.at)
    }

    /// Reads a section and the items next to it as one, since it may hold their commas. Says whether there was one.
    pub fn items_around_section(&mut self, node: SyntaxKind) -> bool {
        let is_section = |at| self.is_placeholder(at) && is_section(self.text(at));
        let is_name = |at| VALID_NAMES.has(self.kind(at)) && self.kind(at + 1) != OpenParen;
        let (start, mut end) = (self.at, self.at + 1);
        while (is_section(end - 1) || is_section(end)) && is_name(end - 1) && is_name(end) {
            end += 1;
        }
        if end > start + 1 {
            (start..end).for_each(|at| self.bump(TokenKind::of_value(self.kind(at))));
            self.close(node, start);
        }
        end > start + 1
    }
}
