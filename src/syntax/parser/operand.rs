//! Values, EMPTY and function calls.

use super::Parser;
use super::name::Doubt;
use crate::message::Problem;
use crate::syntax::SyntaxKind::*;
use crate::syntax::TokenKind;
use crate::syntax::kind::{Kinds, sets::*};
use crate::text::is_capitalised;

/// Where an operand stands, which decides what may follow it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Clause,
    /// After WAS or a predicate, where further predicates may follow.
    History,
    ListItem,
    Argument,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Value,
    Empty,
    Function,
    List,
}

impl Parser<'_> {
    /// operand = list | function | EMPTY | name
    ///
    /// Reads nothing if there is none.
    pub fn operand(&mut self, place: Place) -> Option<Shape> {
        if !self.operand_starts(self.at, place) {
            let is_stray = !self.value_ends(self.at) || matches!(self.current(), Comma | CloseBracket);
            let is_clause_level = matches!(place, Place::Clause | Place::History);
            let next = self.at + 1;
            if !is_stray || !is_clause_level || NAMES.has(self.current()) || !self.operand_starts(next, place) {
                return None;
            }
            if self.clause_starts(next) {
                return None;
            }
            self.unexpected(next);
            self.is_muted = true;
        }
        let start = self.at;
        if matches!(self.current(), OpenParen | OpenBracket) {
            self.list();
            return Some(Shape::List);
        }
        if place != Place::Argument && self.arithmetic() {
            self.close(ValueOperand, start);
            return Some(Shape::Value);
        }
        if place == Place::ListItem && self.items_around_section(ValueOperand) {
            return Some(Shape::Value);
        }
        let end = self.value_end(place);
        if end == start + 1 && self.current() == Empty && place != Place::Argument {
            self.bump(TokenKind::Keyword);
            self.close(KeywordOperand, start);
            return Some(Shape::Empty);
        }
        if end == start + 1 && self.kind(end) == OpenParen && (!self.clause_starts(end) || self.takes_subquery(end)) {
            self.function(place);
            return Some(Shape::Function);
        }
        let (kind, doubt) = match place {
            Place::Argument => (Argument, Doubt::MaybeSeveral),
            Place::ListItem if end > start + 1 => (ValueOperand, self.item_doubt(start, end)),
            _ => (ValueOperand, Doubt::None),
        };
        self.name(kind, end, None, doubt);
        Some(Shape::Value)
    }

    /// A keyword counts as a value where it could not be the keyword: `project = OR AND ...`.
    pub fn operand_starts(&self, at: usize, place: Place) -> bool {
        match self.kind(at) {
            Word | Number | String | OpenParen => true,
            OpenBracket => matches!(place, Place::Clause | Place::History) && self.kind(at + 1) != OpenParen,
            And | Or => {
                self.value_ends(at + 1)
                    && (place == Place::ListItem || self.kind(at + 1) != CloseParen || self.open_groups > 0)
            }
            Order => self.kind(at + 1) != By,
            Not => !self.clause_starts(at),
            MalformedWord => self.text(at) != ";",
            kind if PREDICATES.has(kind) && place == Place::History => {
                self.value_ends(at + 1) || is_capitalised(self.text(at))
            }
            kind => NAMES.has(kind),
        }
    }

    /// Where the value at the cursor ends: later than the next lexeme if it is several words without quotes.
    pub fn value_end(&self, place: Place) -> usize {
        let mut end = self.at + 1;
        if STRINGS.has(self.current()) {
            return self.inner_quotes_end(place).unwrap_or(end);
        }
        if matches!(self.kind(end), End | And | Or | Comma | CloseParen | OpenParen) {
            return end;
        }
        let is_search = matches!(self.kind(self.at.wrapping_sub(1)), Like | NotLike);
        let mut is_malformed = self.current() == MalformedWord;
        loop {
            let kind = self.kind(end);
            if self.joins_two_words(end, is_malformed) {
                end += 2;
            } else if is_search && kind == Order && self.kind(end + 1) != By && self.text(end) == "order" {
                end += 1;
            } else if is_search && self.text(end) == "limit" {
                // "rate limit 10" is what is searched for.
                end += 1;
            } else if self.name_is_over(end) || self.predicate_starts(end, place) || self.kind(end + 1) == OpenParen {
                return end;
            } else {
                is_malformed |= kind == MalformedWord;
                end += 1;
            }
        }
    }

    /// The `&` of `R&D`, or the `=` inside a web address.
    fn joins_two_words(&self, at: usize, is_malformed: bool) -> bool {
        let kind = self.kind(at);
        (const { Kinds::of(&[Ampersand, Pipe]) }.has(kind) || (is_malformed && SIGNS.has(kind)))
            && PLAIN_WORDS.has(self.kind(at + 1))
            && !self.is_placeholder(at + 1)
            && self.touches_previous(at)
            && self.touches_previous(at + 1)
            && (is_malformed || !AFTER_FIELD.has(self.kind(at + 2)))
    }

    fn predicate_starts(&self, at: usize, place: Place) -> bool {
        match place {
            Place::History => PREDICATES.has(self.kind(at)) || self.misspelt_predicate(at).is_some(),
            // "Waiting on Customer" is a name, but `AFTER -1d` is a predicate on the wrong operator.
            Place::Clause => {
                PREDICATES.has(self.kind(at))
                    && (self.text(at).len() > 4 || self.text(at).bytes().all(|byte| byte.is_ascii_uppercase()))
                    && (self
                        .text(at + 1)
                        .starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '"' | '\'' | '('))
                        || self.kind(at + 2) == OpenParen)
            }
            // The list has lost its closing parenthesis.
            _ => self.surplus_closers < 0 && PREDICATES.has(self.kind(at)) && !is_capitalised(self.text(at)),
        }
    }

    /// The end of `"say "hi" now"`, which the lexer has split at its inner quotes.
    fn inner_quotes_end(&self, place: Place) -> Option<usize> {
        let mut end = self.at + 1;
        while WORDS.has(self.kind(end)) && self.touches_previous(end) && !self.sort_starts(end) {
            let after = (end..).find(|&at| !WORDS.has(self.kind(at)))?;
            if self.kind(after) != String || !self.touches_previous(after) || self.predicate_starts(end, place) {
                break;
            }
            end = after + 1;
        }
        (end > self.at + 1).then_some(end)
    }

    /// function = name "(" (name ("," name)*)? ")"
    fn function(&mut self, place: Place) {
        let start = self.at;
        self.name(Name, start + 1, Some(TokenKind::Function), Doubt::None);
        if place != Place::Argument {
            self.items(Place::Argument);
            return self.close(FunctionOperand, start);
        }
        self.descend();
        let was_muted = std::mem::replace(&mut self.is_muted, true);
        self.items(Place::Argument);
        self.is_muted = was_muted;
        self.ascend();
        self.error(Problem::CallAsArgument, start, self.at);
        self.is_muted = true;
        self.close(Error, start);
    }
}
