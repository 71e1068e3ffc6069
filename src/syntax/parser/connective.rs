//! What stands between two clauses.

use super::Parser;
use crate::syntax::SyntaxKind::*;
use crate::syntax::TokenKind;
use crate::syntax::kind::{Kinds, sets::*};

impl Parser<'_> {
    /// After a clause: reads on to the next one that AND joins to it, and says whether there is one.
    pub fn conjunction(&mut self) -> bool {
        loop {
            let (at, kind) = (self.at, self.current());
            if ANDS.has(kind) {
                return self.connective();
            } else if ORS.has(kind) || self.clauses_end(at) {
                return false;
            } else if let Some(meant) = self.misspelt_connective(at) {
                let is_safe = !crate::text::is_one_of(self.text(at), "xor nor nand");
                self.misspelt("misspelt-keyword", at, at + 1, if meant == And { "and" } else { "or" }, is_safe);
                self.reinterpret(at, meant);
            } else if self.clause_starts(at) {
                self.missing_connective(at);
                return true;
            } else if self.stray_text() {
                return true;
            }
        }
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
            let message = ["Put a space after ", connective];
            self.error("missing-connective", next, next + 1, &message).fix(&["Add a space"], true, &[(gap, gap, " ")]);
            return;
        }
        let edits = ["AND", "OR"].map(|connective| (connective, self.replacement(start, next, connective)));
        let error = if start == next {
            self.error("missing-connective", next, next + 1, &["Add AND or OR before ", "%"])
        } else {
            self.error("missing-connective", start, next, &["Join conditions with AND or OR, not with ", "%"])
        };
        for (connective, (from, to, insert)) in &edits {
            error.fix(&["Join with ", connective], false, &[(*from, *to, insert)]);
        }
    }

    /// Reads the AND or OR at the cursor, and says whether a clause follows it.
    pub fn connective(&mut self) -> bool {
        let start = self.at;
        self.bump(TokenKind::Keyword);
        let end = self.connectives_end();
        if self.clauses_end(end) {
            let removal = (self.to(start), self.to(end), if self.touches_previous(end) { self.gap(end) } else { "" });
            self.error("dangling-connective", start, end, &["Add a condition after ", "%", ", or remove it"]).fix(
                &["Remove it"],
                true,
                &[removal],
            );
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
        let message = ["Add a condition before ", "%", ", or remove it"];
        let error = self.error("dangling-connective", first + 1, end, &message);
        error.fix(&["Keep one ", first_word], is_same, &[keep_first]);
        if !is_same {
            error.fix(&["Keep one ", last_word], false, &[keep_last]);
        }
        self.skip_until(end);
    }

    /// AND or OR with no clause before it.
    pub fn leading_connective(&mut self) {
        let (start, end) = (self.at, self.connectives_end());
        let removal = self.removal(start, end);
        let message = ["Add a condition before ", "%", ", or remove it"];
        self.error("dangling-connective", start, end, &message).fix(&["Remove it"], true, &[removal]);
        self.skip_until(end);
    }
}
