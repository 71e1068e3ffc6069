//! Tokens, trees and completion items as a flat array of numbers, which crosses several times faster than objects.
//!
//! `pkg-template/core/flat.ts` reads them in the same order, and gets every constant from `constants.rs`. A test holds
//! its tokens and trees equal to the serde form.

use super::offsets::Offsets;
use crate::ide::CompletionItem;
use crate::jast::*;
use crate::syntax::{SyntaxNode, Token, TokenKind};
use crate::text::{Span, overlapping, utf16_length};
use std::cell::Cell;

macro_rules! tags {
    ($($(#[$meta:meta])* $name:ident)*) => {
        /// Says what follows.
        #[derive(Clone, Copy)]
        pub(super) enum Tag { $($(#[$meta])* $name),* }

        impl Tag {
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];
        }
    };
}

tags! {
    Absent Present
    Terminal Compound Not
    Value Keyword Function List
    /// A string is the same as one before it: a value as its text, or an insert as its label.
    Same
    /// A value is its text without the quotes.
    InsideQuotes
}

/// The first two words are the address and the size of `strings`.
#[derive(Default)]
struct Buffers {
    words: Vec<u32>,
    /// The strings that are not parts of the source, end to end. Each has its length among the words.
    strings: String,
}

/// The kind of token that only templates have. It follows those of [`TokenKind`].
const PLACEHOLDER: u32 = TokenKind::Error as u32 + 1;

/// One huge query must not hold its memory for ever.
const MAX_KEPT: usize = 1 << 16;

thread_local!(static BUFFERS: Cell<Buffers> = const { Cell::new(Buffers { words: Vec::new(), strings: String::new() }) });

pub(super) struct Writer<'s> {
    words: Vec<u32>,
    strings: String,
    offsets: &'s Offsets,
}

impl<'s> Writer<'s> {
    pub fn new(offsets: &'s Offsets) -> Self {
        let Buffers { mut words, mut strings } = BUFFERS.take();
        if words.capacity() + strings.capacity() > MAX_KEPT {
            (words, strings) = Default::default();
        }
        words.clear();
        words.extend([0, 0]);
        strings.clear();
        Self { words, strings, offsets }
    }

    /// The index of the first word in the module's memory. It is good until the next call.
    pub fn finish(self) -> u32 {
        let Self { mut words, strings, .. } = self;
        words[..2].copy_from_slice(&[strings.as_ptr() as u32, strings.len() as u32]);
        let index = words.as_ptr() as usize / size_of::<u32>();
        BUFFERS.set(Buffers { words, strings });
        index as u32
    }

    #[inline(always)]
    fn tag(&mut self, tag: Tag) {
        self.words.push(tag as u32);
    }

    /// Says whether there is something, and hands it back to be written.
    #[inline(always)]
    fn optional<T>(&mut self, value: Option<T>) -> Option<T> {
        self.tag(if value.is_some() { Tag::Present } else { Tag::Absent });
        value
    }

    fn string(&mut self, string: &str) {
        self.word(utf16_length(string));
        self.strings.push_str(string);
    }

    fn optional_string(&mut self, string: Option<&str>) {
        if let Some(string) = self.optional(string) {
            self.string(string);
        }
    }

    #[inline(always)]
    fn word(&mut self, word: usize) {
        self.words.push(word as u32);
    }

    fn position(&mut self, position: Option<Position>) {
        let Position(from, to) = position.unwrap_or(Position(0, 0));
        self.words.push(self.offsets.to_utf16(from));
        self.words.push(self.offsets.to_utf16(to));
    }

    /// A count, then a kind and an end for each token. A placeholder splits the word or string that it is in.
    pub fn tokens(&mut self, tokens: &[Token], placeholders: &[Span]) {
        let (count_at, mut covered) = (self.words.len(), 0);
        self.word(0);
        let mut write = |kind: u32, to: u32| {
            if to > covered {
                self.words.extend([kind, self.offsets.to_utf16(to)]);
                covered = to;
            }
        };
        for token in tokens {
            for &(from, to) in overlapping(placeholders, token.from, token.to) {
                write(token.kind as u32, from);
                write(PLACEHOLDER, to);
            }
            write(token.kind as u32, token.to);
        }
        self.words[count_at] = ((self.words.len() - count_at) / 2) as u32;
    }

    pub fn completion_items(&mut self, items: &[CompletionItem]) {
        self.word(items.len());
        for item in items {
            self.string(item.label);
            if item.insert == item.label {
                self.tag(Tag::Same);
            } else {
                self.optional_string(Some(item.insert));
            }
            self.word(item.kind as usize);
            self.optional_string(item.detail.filter(|detail| !detail.is_empty()));
            self.optional_string(item.value_type);
            self.optional(item.deprecated.then_some(()));
        }
    }

    pub fn syntax_node(&mut self, node: SyntaxNode) {
        self.word(node.kind() as usize);
        self.position(Some(Position(node.from(), node.to())));
        if let Some(parent) = self.optional((!node.is_token()).then_some(node)) {
            self.word(parent.children().count());
            parent.children().for_each(|child| self.syntax_node(child));
        }
    }

    pub fn query(&mut self, query: &Query) {
        self.clause(query.r#where.as_ref());
        if let Some(node) = self.optional(query.order_by.as_ref()) {
            self.position(node.operator.position);
            self.word(node.fields.len());
            node.fields.iter().for_each(|field| self.order_by_field(field));
            self.position(node.position);
        }
        self.position(query.position);
    }

    fn clause(&mut self, clause: Option<&Clause>) {
        let position = match clause {
            None => return self.tag(Tag::Absent),
            Some(Clause::Terminal(node)) => {
                self.tag(Tag::Terminal);
                self.terminal(node);
                node.position
            }
            Some(Clause::Compound(node)) => {
                self.tag(Tag::Compound);
                self.word(node.operator.value as usize);
                self.word(node.operator.positions.len());
                node.operator.positions.iter().for_each(|&position| self.position(Some(position)));
                self.word(node.clauses.len());
                node.clauses.iter().for_each(|clause| self.clause(Some(clause)));
                node.position
            }
            Some(Clause::Not(node)) => {
                self.tag(Tag::Not);
                self.clause(Some(&node.clause));
                self.position(node.operator.position);
                node.position
            }
        };
        self.position(position);
    }

    fn terminal(&mut self, node: &TerminalClause) {
        self.field(&node.field);
        if let Some(operator) = self.optional(node.operator.as_ref()) {
            self.word(operator.value as usize);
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
        if let Some(properties) = self.optional(field.properties.as_ref()) {
            self.word(properties.len());
        }
        for property in field.properties.iter().flatten() {
            self.names(property.key.as_slice());
            self.names(&property.path);
            self.position(property.position);
        }
        self.position(field.position);
    }

    fn operand(&mut self, operand: Option<&Operand>) {
        match operand {
            None => self.tag(Tag::Absent),
            Some(Operand::Value(node)) => {
                self.tag(Tag::Value);
                self.text(&node.text, &node.value, node.position);
            }
            Some(Operand::Keyword(node)) => {
                self.tag(Tag::Keyword);
                self.position(node.position);
            }
            Some(Operand::Function(node)) => {
                self.tag(Tag::Function);
                self.text(&node.function.text, &node.function.value, node.function.position);
                self.names(&node.arguments);
                self.position(node.position);
            }
            Some(Operand::List(node)) => {
                self.tag(Tag::List);
                self.word(node.values.len());
                node.values.iter().for_each(|value| self.operand(Some(value)));
                self.position(node.position);
            }
        }
    }

    fn order_by_field(&mut self, node: &OrderByField) {
        self.field(&node.field);
        if let Some(direction) = self.optional(node.direction.as_ref()) {
            self.word(direction.value as usize);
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
            self.tag(Tag::Same);
        } else if text.get(1..text.len().wrapping_sub(1)).is_some_and(|inside| std::ptr::eq(inside, value)) {
            self.tag(Tag::InsideQuotes);
        } else {
            self.optional_string(Some(value));
        }
    }
}
