//! Tokens and trees as flat arrays of numbers, which cross the boundary several times faster than objects.
//!
//! `pkg-template/core/flat.ts` reads them in the same order, and a test holds its result equal to the serde form.

use super::source::Source;
use crate::jast::*;
use crate::syntax::{SyntaxNode, Token};
use std::cell::Cell;

/// How a name's value follows from its text.
const SAME_AS_TEXT: u32 = 0;
const INSIDE_QUOTES: u32 = 1;
/// Followed by a count and that many code points.
const SPELLED_OUT: u32 = 2;

thread_local!(static BUFFER: Cell<Vec<u32>> = const { Cell::new(Vec::new()) });

pub(super) struct Writer<'s> {
    words: Vec<u32>,
    source: &'s Source,
}

impl<'s> Writer<'s> {
    pub fn new(source: &'s Source) -> Self {
        let mut words = BUFFER.take();
        // One huge query must not hold its memory for ever.
        if words.capacity() > 1 << 16 {
            words = Vec::new();
        }
        words.clear();
        Self { words, source }
    }

    /// The index of the first word in the module's memory. It is good until the next call.
    pub fn finish(self) -> usize {
        let index = self.words.as_ptr() as usize / size_of::<u32>();
        BUFFER.set(self.words);
        index
    }

    #[inline(always)]
    fn word(&mut self, word: usize) {
        self.words.push(word as u32);
    }

    fn position(&mut self, position: Option<Position>) {
        let Position(from, to) = position.unwrap_or(Position(0, 0));
        self.words.push(self.source.to_utf16(from));
        self.words.push(self.source.to_utf16(to));
    }

    /// A count, then a kind and an end for each token.
    pub fn tokens(&mut self, tokens: &[Token]) {
        self.word(tokens.len());
        for token in tokens {
            self.words.push(token.kind as u32);
            self.words.push(self.source.to_utf16(token.to));
        }
    }

    /// A kind and a range, then 0 for a token, or one more than the number of children.
    pub fn syntax_node(&mut self, node: SyntaxNode) {
        self.word(node.kind() as usize);
        self.position(Some(Position(node.from(), node.to())));
        self.word(usize::from(!node.is_token()) + node.children().count());
        node.children().for_each(|child| self.syntax_node(child));
    }

    /// Whatever may be absent starts with 0 if it is, and with its kind, from 1 up, if not.
    pub fn query(&mut self, query: &Query) {
        self.clause(query.r#where.as_ref());
        self.word(usize::from(query.order_by.is_some()));
        if let Some(node) = &query.order_by {
            self.position(node.operator.position);
            self.word(node.fields.len());
            node.fields.iter().for_each(|field| self.order_by_field(field));
            self.position(node.position);
        }
        self.position(query.position);
    }

    fn clause(&mut self, clause: Option<&Clause>) {
        let position = match clause {
            None => return self.word(0),
            Some(Clause::Terminal(node)) => {
                self.word(1);
                self.terminal(node);
                node.position
            }
            Some(Clause::Compound(node)) => {
                self.word(2);
                self.word(node.operator.value as usize);
                self.word(node.operator.positions.len());
                node.operator.positions.iter().for_each(|&position| self.position(Some(position)));
                self.word(node.clauses.len());
                node.clauses.iter().for_each(|clause| self.clause(Some(clause)));
                node.position
            }
            Some(Clause::Not(node)) => {
                self.word(3);
                self.clause(Some(&node.clause));
                self.position(node.operator.position);
                node.position
            }
        };
        self.position(position);
    }

    fn terminal(&mut self, node: &TerminalClause) {
        self.field(&node.field);
        self.word(node.operator.as_ref().map_or(0, |operator| operator.value as usize + 1));
        if let Some(operator) = &node.operator {
            self.position(operator.position);
        }
        self.operand(node.operand.as_ref());
        self.word(node.predicates.len());
        for predicate in &node.predicates {
            self.word(predicate.operator.value as usize);
            self.position(predicate.operator.position);
            self.operand(predicate.operand.as_ref());
            self.position(predicate.position);
        }
    }

    fn field(&mut self, field: &Field) {
        let start = field.position.map_or(0, |position| position.0);
        self.text(&field.text, &field.value, Some(Position(start, start + field.text.len() as u32)));
        self.word(field.properties.as_ref().map_or(0, |properties| properties.len() + 1));
        for property in field.properties.iter().flatten() {
            self.names(property.key.as_slice());
            self.names(&property.path);
            self.position(property.position);
        }
        self.position(field.position);
    }

    fn operand(&mut self, operand: Option<&Operand>) {
        match operand {
            None => self.word(0),
            Some(Operand::Value(node)) => {
                self.word(1);
                self.text(&node.text, &node.value, node.position);
            }
            Some(Operand::Keyword(node)) => {
                self.word(2);
                self.position(node.position);
            }
            Some(Operand::Function(node)) => {
                self.word(3);
                self.text(&node.function.text, &node.function.value, node.function.position);
                self.names(&node.arguments);
                self.position(node.position);
            }
            Some(Operand::List(node)) => {
                self.word(4);
                self.word(node.values.len());
                node.values.iter().for_each(|value| self.operand(Some(value)));
                self.position(node.position);
            }
        }
    }

    fn order_by_field(&mut self, node: &OrderByField) {
        self.field(&node.field);
        self.word(node.direction.as_ref().map_or(0, |direction| direction.value as usize + 1));
        if let Some(direction) = &node.direction {
            self.position(direction.position);
        }
        self.position(node.position);
    }

    fn names(&mut self, names: &[Name]) {
        self.word(names.len());
        names.iter().for_each(|name| self.text(&name.text, &name.value, name.position));
    }

    fn text(&mut self, text: &str, value: &str, position: Option<Position>) {
        self.position(position);
        if std::ptr::eq(text, value) {
            self.words.push(SAME_AS_TEXT);
        } else if text.get(1..text.len().wrapping_sub(1)).is_some_and(|inside| std::ptr::eq(inside, value)) {
            self.words.push(INSIDE_QUOTES);
        } else {
            self.words.push(SPELLED_OUT);
            self.word(value.chars().count());
            for character in value.chars() {
                self.words.push(crate::text::surrogate::standing_for(character).unwrap_or(character as u32));
            }
        }
    }
}
