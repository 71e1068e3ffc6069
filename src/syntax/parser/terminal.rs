//! A field, an operator and what follows it.

use super::Parser;
use super::name::Doubt;
use super::operand::{Place, Shape};
use crate::diagnostic::Edit;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::syntax::{OperatorValue, TokenKind, familiar};
use crate::text::{is_capitalised, is_one_of, is_slip_for, is_typo_of, quote};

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
            self.error(Problem::MissingField, start, start + 1);
            self.is_muted = true;
        } else if !self.bare_keys() && !self.colon_syntax() {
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

    /// The operand, which must have the shape that the operator takes.
    fn right_side(&mut self, clause_start: usize, head: Head) {
        let Head { operator, .. } = head;
        let is_empty_test = matches!(operator, OperatorValue::Is | OperatorValue::IsNot);
        if is_empty_test && self.current() == Word && self.value_ends(self.at + 1) {
            let word = self.text(self.at);
            if is_typo_of(word, "empty") || is_slip_for(word, "null") || is_one_of(word, "nill nil") {
                self.misspelt(self.at, self.at + 1, "empty");
                self.reinterpret(self.at, Empty);
            }
        }
        if is_empty_test && self.is(self.at, "set") && self.value_ends(self.at + 1) {
            // The mistake is not that it is a reserved word.
            self.reinterpret(self.at, Word);
        }
        self.not_before_value(head);
        let (start, mistakes) = (self.at, self.mistakes);
        let place = if operator.is_history() { Place::History } else { Place::Clause };
        let opens_group = !operator.takes_list() && self.current() == OpenParen && self.clause_starts(start);
        let Some(mut shape) = (if opens_group { None } else { self.operand(place) }) else {
            let problem = match operator {
                _ if is_empty_test => Problem::MissingEmpty,
                _ if operator.takes_list() => Problem::MissingList,
                _ => Problem::MissingValue,
            };
            self.error(problem, head.start, head.end);
            self.is_muted = true;
            return;
        };
        self.last_head = Some((clause_start, head.end));
        // A placeholder may stand for a list, or for EMPTY.
        if (is_empty_test || operator.takes_list()) && self.is_placeholder(start) && !self.bare_list_goes_on() {
            return;
        }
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
        let (problem, meant) = match (shape, operator) {
            (Shape::List, _) if !operator.takes_list() => (Problem::UnexpectedList, operator.for_list()),
            (Shape::Value | Shape::Function, OperatorValue::Is | OperatorValue::IsNot) => {
                let meant =
                    if operator == OperatorValue::Is { OperatorValue::Equals } else { OperatorValue::NotEquals };
                (Problem::IsNeedsEmpty, Some(meant))
            }
            (Shape::Empty, _) if operator.is_ordering() => (Problem::UnexpectedEmpty, None),
            _ => return,
        };
        let edit = meant.map(|meant| self.replacement(head.start, head.end, meant.as_str()));
        let is_one_item = shape == Shape::List && self.at == start + 3;
        let unwrap = [self.removal(start, start + 1), self.removal(self.at - 1, self.at)];
        let empty_test = self.empty_test_in_words(head, start).filter(|_| shape == Shape::Value);
        let error = self.error(problem, head.start, head.end);
        if let Some((from, to, insert)) = empty_test {
            error.offer(Repair::Replace { jql: insert.trim_ascii() }, &[(from, to, &insert)]);
        }
        if let Some((from, to, insert)) = edit {
            let operator = insert.trim_ascii();
            let follows_is = matches!(head.operator, OperatorValue::Is | OperatorValue::IsNot);
            let repair = if follows_is { Repair::Compare { operator } } else { Repair::Rewrite { jql: operator } };
            error.offer(repair, &[(from, to, &insert)]);
        } else if is_one_item {
            error.offer(Repair::Unwrap, &unwrap);
        }
    }

    /// The edit for `IS blank` or `IS NOT set`, whose last word is at `word`.
    fn empty_test_in_words(&self, head: Head, word: usize) -> Option<(u32, u32, std::string::String)> {
        let says_empty = familiar::says_empty(self.text(word))?;
        let test = if says_empty == (head.operator == OperatorValue::Is) { "is empty" } else { "is not empty" };
        Some(self.replacement(head.start, word + 1, test))
    }

    /// `status = not Done`. With a capital, as in "Not Started", the word is part of a name.
    fn not_before_value(&mut self, head: Head) {
        let not = self.at;
        let negated = match head.operator {
            OperatorValue::Equals => "!=",
            OperatorValue::Like => "!~",
            _ => return,
        };
        if self.current() != Not
            || is_capitalised(self.text(not))
            || !NAMES.has(self.kind(not + 1))
            || self.clause_starts(not)
            || self.value_ends(not + 1)
        {
            return;
        }
        let (from, end) = (self.from(not), self.value_end(Place::Clause));
        let quoted = (end > not + 1).then(|| Edit::new(from, self.to(end), &quote(self.span_text(not, end))));
        let edit = (self.from(head.start), self.to(not + 1), negated);
        let error = self.error(Problem::NotBeforeValue, not, not + 1).offer(Repair::Replace { jql: negated }, &[edit]);
        if let Some(edit) = quoted {
            error.offer_edits(Repair::Quote, vec![edit]);
        }
        self.is_muted = true;
        self.skip_until(not + 1);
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
                self.misspelt(start, start + 1, name);
                self.reinterpret(start, kind);
            }
            let kind = self.current();
            if !PREDICATES.has(kind) || SIGNS.has(self.kind(start + 1)) && !is_history {
                return;
            }
            if !is_history || (matches!(kind, From | To) && operator != Some(OperatorValue::Changed)) {
                let needs_changed = matches!(kind, From | To);
                let problem =
                    if needs_changed { Problem::PredicateWithoutChanged } else { Problem::PredicateWithoutHistory };
                self.error(problem, start, start + 1);
                self.is_muted = true;
            }
            self.bump(TokenKind::Operator);
            if self.operand(Place::History).is_none() {
                self.error(Problem::MissingValue, start, start + 1);
            }
            self.close(Predicate, start);
        }
    }
}
