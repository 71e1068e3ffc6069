//! A field, an operator and what follows it.

use super::Parser;
use super::name::Doubt;
use super::operand::{Place, Shape};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::syntax::{OperatorValue, TokenKind};
use crate::text::{excerpt, is_one_of, is_typo_of};

/// An operator that was read, and its lexemes.
#[derive(Clone, Copy)]
pub(super) struct Head {
    pub operator: OperatorValue,
    pub start: usize,
    pub end: usize,
}

impl Parser<'_> {
    /// terminal_clause = field operator operand? predicate*
    ///
    /// Always finds one, and says so.
    pub fn terminal_clause(&mut self) -> bool {
        let (start, mistakes) = (self.at, self.mistakes);
        if self.lacks_field() {
            self.error("missing-field", start, start + 1, &["Add a field before ", "%"]);
            self.is_muted = true;
        } else if !self.clause_without_operator() {
            self.field(self.clause_field_end(), Doubt::None);
        }
        let operator = self.operator(start);
        if let Some(head) = operator.filter(|head| head.operator != OperatorValue::Changed) {
            self.right_side(start, head);
        } else if operator.is_none() && !self.value_ends(self.at) && !PREDICATES.has(self.current()) {
            self.operand(Place::History);
        }
        self.predicates(operator.map(|head| head.operator));
        if self.mistakes > mistakes {
            // The ( that this ) closed went missing in this clause.
            if self.current() == CloseParen && self.surplus_closers > 0 && self.is_muted {
                self.surplus_closers -= 1;
                self.bump(TokenKind::Punctuation);
            }
            self.broken_until = self.at;
        }
        self.is_muted = false;
        self.close(TerminalClause, start);
        true
    }

    fn lacks_field(&self) -> bool {
        let is_named_like_operator = WORDS.has(self.current()) && SIGNS.has(self.kind(self.at + 1));
        !is_named_like_operator && self.operator_starts(self.at)
    }

    /// Issue keys on their own, as typed into Jira's search box. Reads them and says so if they are there.
    fn clause_without_operator(&mut self) -> bool {
        let start = self.at;
        if AFTER_FIELD.has(self.kind(start + 1)) || !self.is_issue_key(start) {
            return false;
        }
        let mut end = start + 1;
        while self.kind(end) == Comma && self.is_issue_key(end + 1) {
            end += 2;
        }
        if !self.value_ends(end) {
            return false;
        }
        let (from, to) = (self.from(start), self.to(end));
        let list_head = ["key ", &self.in_query_case("in"), " ("].concat();
        let edits: &[_] =
            if end == start + 1 { &[(from, from, "key = ")] } else { &[(from, from, &list_head), (to, to, ")")] };
        let message = ["To find ", "%", ", compare it with the key field"];
        self.error("bare-issue-key", start, end, &message).fix(&["Search by key"], true, edits);
        self.is_muted = true;
        while self.at < end {
            self.bump(if self.current() == Comma { TokenKind::Punctuation } else { TokenKind::Value });
        }
        self.close(ValueOperand, start);
        true
    }

    pub fn is_issue_key(&self, at: usize) -> bool {
        let word = self.text(at).as_bytes();
        let digits = word.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
        self.kind(at) == Word
            && digits > 0
            && matches!(&word[..word.len() - digits], [first, project @ .., b'-']
                if first.is_ascii_alphabetic() && project.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_'))
    }

    /// The operand, which must have the shape that the operator takes.
    fn right_side(&mut self, clause_start: usize, head: Head) {
        let Head { operator, .. } = head;
        let is_empty_test = matches!(operator, OperatorValue::Is | OperatorValue::IsNot);
        if is_empty_test && self.current() == Word && self.value_ends(self.at + 1) {
            let word = self.text(self.at);
            if is_typo_of(word, "empty") || is_one_of(word, "nul nulll nill nil") {
                self.misspelt("misspelt-keyword", self.at, self.at + 1, "empty", true);
                self.reinterpret(self.at, Empty);
            }
        }
        let (start, mistakes) = (self.at, self.mistakes);
        let place = if operator.is_history() { Place::History } else { Place::Clause };
        let opens_group = !operator.takes_list() && self.current() == OpenParen && self.clause_starts(start);
        let Some(mut shape) = (if opens_group { None } else { self.operand(place) }) else {
            let what = match operator {
                _ if is_empty_test => "EMPTY",
                _ if operator.takes_list() => "a list such as (a, b)",
                _ => "a value",
            };
            self.error("missing-value", head.start, head.end, &["Add ", what, " after ", "%"]);
            self.is_muted = true;
            return;
        };
        self.last_head = Some((clause_start, head.end));
        let is_bare_list = shape != Shape::List && self.bare_list_goes_on();
        if is_bare_list || (operator.takes_list() && matches!(shape, Shape::Value | Shape::Empty)) {
            self.is_muted |= self.mistakes > mistakes;
            self.bare_list(start, head);
            shape = Shape::List;
        } else if self.mistakes == mistakes {
            self.check_shape(head, start, shape);
        }
        if shape == Shape::Value && self.mistakes > mistakes && self.current() == CloseParen {
            self.is_muted = true;
        }
    }

    fn check_shape(&mut self, head: Head, start: usize, shape: Shape) {
        let Head { operator, .. } = head;
        let (code, problem, meant) = match (shape, operator) {
            (Shape::List, _) if !operator.takes_list() => {
                ("unexpected-list", " takes one value, not a list", operator.for_list())
            }
            (Shape::Value | Shape::Function, OperatorValue::Is | OperatorValue::IsNot) => {
                let meant =
                    if operator == OperatorValue::Is { OperatorValue::Equals } else { OperatorValue::NotEquals };
                ("is-needs-empty", " works only with EMPTY; compare values with = or !=", Some(meant))
            }
            (Shape::Empty, _) if operator.is_ordering() => {
                ("unexpected-empty", " needs a value; test for none with IS EMPTY", None)
            }
            _ => return,
        };
        let edit = meant.map(|meant| self.replacement(head.start, head.end, meant.as_str()));
        let is_one_item = shape == Shape::List && self.at == start + 3;
        let unwrap = [self.removal(start, start + 1), self.removal(self.at - 1, self.at)];
        let error = self.error(code, head.start, head.end, &["%", problem]);
        if let Some((from, to, insert)) = edit {
            error.fix(&["Change to ", &excerpt(insert.trim_ascii())], true, &[(from, to, &insert)]);
        } else if is_one_item {
            error.fix(&["Remove the parentheses"], true, &unwrap);
        }
    }

    /// predicate = (AFTER | BEFORE | BY | DURING | FROM | ON | TO) operand
    fn predicates(&mut self, operator: Option<OperatorValue>) {
        let is_history = operator.is_none_or(OperatorValue::is_history);
        loop {
            let start = self.at;
            if is_history
                && self.current() == Word
                && let Some((kind, name)) = self.misspelt_predicate(start)
            {
                self.misspelt("misspelt-keyword", start, start + 1, name, true);
                self.reinterpret(start, kind);
            }
            let kind = self.current();
            if !PREDICATES.has(kind) || SIGNS.has(self.kind(start + 1)) && !is_history {
                return;
            }
            if !is_history || (matches!(kind, From | To) && operator != Some(OperatorValue::Changed)) {
                let owners = if matches!(kind, From | To) { "CHANGED" } else { "WAS or CHANGED" };
                self.error("unexpected-predicate", start, start + 1, &["%", " works only after ", owners]);
                self.is_muted = true;
            }
            self.bump(TokenKind::Operator);
            if self.operand(Place::History).is_none() {
                self.error("missing-value", start, start + 1, &["Add a value after ", "%"]);
            }
            self.close(Predicate, start);
        }
    }
}
