//! Lists, and the arguments of functions.

use super::Parser;
use super::name::Doubt;
use super::operand::{Place, Shape};
use super::terminal::Head;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{TokenKind, familiar};

const CLOSERS: Kinds = Kinds::of(&[CloseParen, CloseBracket]);

impl Parser<'_> {
    /// list = "(" operand ("," operand)* ")"
    pub fn list(&mut self) {
        let start = self.at;
        self.descend();
        if CLOSERS.has(self.kind(start + 1)) {
            self.error(Problem::EmptyList, start, start + 2);
        }
        self.items(Place::ListItem);
        self.close(ListOperand, start);
        self.ascend();
    }

    /// Reads from an opening bracket to its closing one, or to where that should be.
    pub fn items(&mut self, place: Place) {
        let open = self.at;
        self.bump(TokenKind::Punctuation);
        let mut wants_item = true;
        loop {
            let (at, kind) = (self.at, self.current());
            if kind == CloseParen || (kind == CloseBracket && self.closes_list(open)) {
                if wants_item && at > open + 1 && self.kind(at - 1) == Comma {
                    self.extra_comma(at - 1);
                }
                self.check_brackets(open);
                return self.bump(TokenKind::Punctuation);
            } else if kind == Comma {
                if wants_item {
                    self.extra_comma(at);
                }
                self.bump(TokenKind::Punctuation);
                wants_item = true;
            } else if wants_item && self.subquery(place) {
                wants_item = false;
            } else if self.list_is_over(wants_item, place) {
                return self.unclosed_list(open, wants_item);
            } else if !wants_item && CONNECTIVES.has(kind) && self.operand_starts(at + 1, place) {
                let edit = (self.to(at), self.to(at + 1), ",");
                self.error(Problem::ConnectiveInList, at, at + 1).offer(Repair::UseComma, &[edit]);
                self.skip_until(at + 1);
                wants_item = true;
            } else if self.operand_starts(at, place) && (wants_item || !self.is_symbol(at)) {
                if !wants_item {
                    self.missing_comma();
                    self.is_muted |= !NAMES.has(kind);
                }
                if self.operand(place) == Some(Shape::List) && place == Place::Argument {
                    self.error(Problem::ListAsArgument, at, self.at);
                    self.is_muted = true;
                }
                wants_item = false;
            } else {
                self.unexpected(self.stray_end(const { NAMES.with(AFTER_VALUE) }));
                self.is_muted = true;
            }
        }
    }

    fn closes_list(&self, open: usize) -> bool {
        self.kind(open) == OpenBracket || (self.surplus_closers < 0 && self.value_ends(self.at + 1))
    }

    /// Whether the clause or the query goes on at the cursor, though the list is still open.
    fn list_is_over(&self, wants_item: bool, place: Place) -> bool {
        let (at, kind) = (self.at, self.current());
        let lacks_closer = self.surplus_closers < 0;
        match kind {
            End => true,
            _ if VALID_NAMES.has(kind) && wants_item && !lacks_closer => false,
            _ if CONNECTIVES.has(kind) => {
                let is_value = wants_item && self.operand_starts(at, place);
                let joins_values = NAMES.has(self.kind(at + 1)) && matches!(self.kind(at + 2), Comma | CloseParen);
                !is_value && !joins_values
            }
            _ if PREDICATES.has(kind) && !self.value_ends(at + 1) => {
                lacks_closer && !crate::text::is_capitalised(self.text(at))
            }
            _ => self.sort_keywords(at) == 2 || (lacks_closer && self.clause_starts(at)),
        }
    }

    pub fn missing_comma(&mut self) {
        let (at, gap) = (self.at, self.to(self.at));
        self.error(Problem::MissingComma, at, at + 1).offer(Repair::AddComma, &[(gap, gap, ",")]);
    }

    pub fn extra_comma(&mut self, at: usize) {
        let removal = self.removal(at, at + 1);
        self.error(Problem::ExtraComma, at, at + 1).offer(Repair::RemoveComma, &[removal]);
    }

    fn check_brackets(&mut self, open: usize) {
        let close = self.at;
        if self.kind(open) == OpenBracket || self.kind(close) == CloseBracket {
            let edits = [(self.from(open), self.to(open + 1), "("), (self.from(close), self.to(close + 1), ")")];
            self.error(Problem::SquareBrackets, open, close + 1).offer(Repair::UseParentheses, &edits);
        }
    }

    fn unclosed_list(&mut self, open: usize, wants_item: bool) {
        let end = self.at;
        let has_comma = wants_item && self.kind(end - 1) == Comma;
        let from = self.to(end - usize::from(has_comma));
        let is_call =
            NAMES.has(self.kind(open.wrapping_sub(1))) && !OPERATOR_WORDS.has(self.kind(open.wrapping_sub(1)));
        let closer = if self.kind(open) == OpenBracket { "]" } else { ")" };
        let edit = (from, self.to(end), closer);
        let error = self.error(Problem::Unclosed { closer }, open, open + 1);
        if end > open + 1 || is_call {
            error.offer(Repair::Close { closer }, &[edit]);
        }
        self.surplus_closers += isize::from(self.surplus_closers < 0);
        self.is_muted = true;
    }

    /// Whether several words in a list could also be several items.
    pub fn item_doubt(&self, start: usize, end: usize) -> Doubt {
        let are_ids = (start..end).all(|at| self.kind(at) == Number || self.is_issue_key(at));
        let starts_with_value = familiar::is_value(self.text(start)) && !familiar::is_value(self.span_text(start, end));
        if are_ids || starts_with_value { Doubt::LikelySeveral } else { Doubt::MaybeSeveral }
    }

    pub fn bare_list_goes_on(&self) -> bool {
        self.current() == Comma && NAMES.has(self.kind(self.at + 1)) && !self.name_is_new(self.at + 1)
    }

    fn name_is_new(&self, at: usize) -> bool {
        self.clause_starts(at) || self.sort_starts(at)
    }

    /// `IN Done` or `= Bug, Task`: the first item, from `start`, has been read.
    pub fn bare_list(&mut self, start: usize, head: Head) {
        let mistakes = self.mistakes;
        while self.bare_list_goes_on() {
            self.bump(TokenKind::Punctuation);
            self.operand(if head.operator.is_history() { Place::History } else { Place::ListItem });
        }
        let has_closer = self.current() == CloseParen && self.surplus_closers > 0;
        if has_closer {
            self.surplus_closers -= 1;
            self.bump(TokenKind::Punctuation);
        }
        self.close(ListOperand, start);
        self.is_muted |= self.mistakes > mistakes;
        let (from, to) = (self.from(start), self.to(self.at));
        let list_operator = head.operator.for_list();
        let operator = list_operator.map(|operator| self.replacement(head.start, head.end, operator.as_str()));
        let error = self.error(Problem::ListExpected, start, self.at);
        let Some((operator_from, operator_to, operator)) = operator else { return };
        let edits = [(operator_from, operator_to, operator.as_str()), (from, from, "("), (to, to, ")")];
        let edits = &edits[usize::from(head.operator.takes_list())..3 - usize::from(has_closer)];
        error.offer(Repair::MakeList, edits);
    }
}
