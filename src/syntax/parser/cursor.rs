//! The parser's state, and the steps that every production is made of.

use super::{MAX_DEPTH, NodeSpan, Scan};
use crate::diagnostic::{Diagnostic, Severity};
use crate::message::Problem;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{Lexeme, TokenKind};
use crate::text::{is_one_of, slice};

/// Positions are indices of lexemes, and ranges of them are half open.
pub(super) struct Parser<'a> {
    source: &'a str,
    lexemes: Vec<Lexeme>,
    nodes: Vec<NodeSpan>,
    errors: Vec<Diagnostic>,
    max_errors: usize,
    /// Takes the fixes of an error that is not reported.
    discarded: Option<Diagnostic>,
    depth: usize,
    too_deep_at: Option<(u32, u32)>,
    /// The first keyword, whose letter case new ones follow.
    pub first_keyword: usize,
    pub at: usize,
    /// Counts errors, the unreported ones too.
    pub mistakes: usize,
    /// Set when a clause has lost its shape, so that what follows in it is no second mistake.
    pub is_muted: bool,
    /// Where the last broken clause ended. Stray text there belongs to the same mistake.
    pub broken_until: usize,
    pub open_groups: usize,
    /// Where unclosed groups were last reported to end.
    pub groups_closed_at: usize,
    /// Closing parentheses less opening ones, among those not yet blamed.
    pub surplus_closers: isize,
    /// The field and operator of the last complete clause.
    pub last_head: Option<(usize, usize)>,
    pub is_template: bool,
    /// Where the last placeholder that stands for a clause ended.
    pub placeholder_clause_end: usize,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, lexemes: Vec<Lexeme>, max_errors: usize, is_template: bool) -> Self {
        let balance = |lexeme: &Lexeme| isize::from(lexeme.kind == CloseParen) - isize::from(lexeme.kind == OpenParen);
        let keywords = const { OPERATOR_WORDS.with(Kinds::of(&[And, Or, Order])) };
        let mut parser = Self {
            source,
            nodes: Vec::with_capacity(lexemes.len() * 2),
            errors: Vec::new(),
            max_errors,
            discarded: None,
            depth: 0,
            too_deep_at: None,
            first_keyword: lexemes.iter().position(|lexeme| keywords.has(lexeme.kind)).unwrap_or(usize::MAX),
            at: 0,
            mistakes: 0,
            is_muted: false,
            broken_until: usize::MAX,
            open_groups: 0,
            groups_closed_at: usize::MAX,
            surplus_closers: lexemes.iter().map(balance).sum(),
            last_head: None,
            is_template,
            placeholder_clause_end: usize::MAX,
            lexemes,
        };
        if parser.surplus_closers != 0 {
            parser.disarm_stray_parentheses();
        }
        parser
    }

    /// The scan, whether the text is valid, and where it became too deep.
    pub fn finish(self) -> (Scan, bool, Option<(u32, u32)>) {
        (Scan { lexemes: self.lexemes, nodes: self.nodes, errors: self.errors }, self.mistakes == 0, self.too_deep_at)
    }

    pub fn len(&self) -> usize {
        self.lexemes.len()
    }

    #[inline(always)]
    pub fn kind(&self, at: usize) -> SyntaxKind {
        self.lexemes.get(at).map_or(End, |lexeme| lexeme.kind)
    }

    #[inline(always)]
    pub fn current(&self) -> SyntaxKind {
        self.kind(self.at)
    }

    pub fn from(&self, at: usize) -> u32 {
        self.lexemes.get(at).map_or(self.source.len() as u32, |lexeme| lexeme.from)
    }

    /// Where the lexeme before `end` ends.
    pub fn to(&self, end: usize) -> u32 {
        self.lexemes.get(end.wrapping_sub(1)).map_or(0, |lexeme| lexeme.to)
    }

    pub fn text(&self, at: usize) -> &'a str {
        self.span_text(at, at + 1)
    }

    pub fn span_text(&self, start: usize, end: usize) -> &'a str {
        slice(self.source, self.from(start), self.to(end))
    }

    pub fn source_between(&self, from: u32, to: u32) -> &'a str {
        slice(self.source, from, to)
    }

    /// Whether the lexeme is one of the space-separated `words`, in any letter case.
    pub fn is(&self, at: usize, words: &str) -> bool {
        is_one_of(self.text(at), words)
    }

    /// Whether no space precedes the lexeme.
    pub fn touches_previous(&self, at: usize) -> bool {
        self.from(at) == self.to(at)
    }

    /// Treats a lexeme as what it was meant to be.
    pub fn reinterpret(&mut self, at: usize, kind: SyntaxKind) {
        if let Some(lexeme) = self.lexemes.get_mut(at) {
            lexeme.kind = kind;
        }
    }

    #[inline(always)]
    pub fn bump(&mut self, role: TokenKind) {
        if let Some(lexeme) = self.lexemes.get_mut(self.at) {
            lexeme.role = role;
            self.at += 1;
        }
    }

    pub fn bump_until(&mut self, end: usize, role: TokenKind) {
        (self.at..end).for_each(|_| self.bump(role));
    }

    /// Makes a node of all that was read since `start`.
    pub fn close(&mut self, kind: SyntaxKind, start: usize) {
        self.close_with_detail(kind, start, 0);
    }

    pub fn close_with_detail(&mut self, kind: SyntaxKind, start: usize, detail: u8) {
        if start < self.at {
            self.nodes.push(NodeSpan { kind, detail, start: start as u32, end: self.at as u32 });
        }
    }

    /// Puts the lexemes up to `end` in an error node.
    pub fn skip_until(&mut self, end: usize) {
        let start = self.at;
        self.bump_until(end, TokenKind::Error);
        self.close(Error, start);
    }

    /// Goes one level deeper. Past the limit it jumps to the end, so that every production returns.
    pub fn descend(&mut self) {
        self.depth += 1;
        if self.depth > MAX_DEPTH && self.too_deep_at.is_none() {
            self.too_deep_at = Some((self.from(self.at), self.to(self.at + 1)));
            self.at = self.len();
        }
    }

    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Reports a problem with the lexemes `start..end`.
    pub fn error(&mut self, problem: Problem, start: usize, end: usize) -> &mut Diagnostic {
        self.mistakes += 1;
        let (source, from, to) = (self.source, self.from(start), self.to(end));
        let error = || Diagnostic::new(problem, Severity::Error, source, from, to);
        if self.is_muted || self.errors.len() >= self.max_errors {
            let discarded = self.discarded.get_or_insert_with(error);
            discarded.fixes.clear();
            return discarded;
        }
        let index = self.errors.len();
        self.errors.push(error());
        &mut self.errors[index]
    }

    pub fn forget_errors(&mut self) {
        self.errors.clear();
    }

    /// When parentheses do not add up, takes the role away from those that stand where none can.
    fn disarm_stray_parentheses(&mut self) {
        let before_operand = const { SIGNS.with(CONNECTIVES).with(Kinds::of(&[In, Is, Was, Not, Bang, Comma, End])) };
        for at in 0..self.len() {
            let (previous, next) = (self.kind(at.wrapping_sub(1)), self.kind(at + 1));
            let ends_value = AFTER_VALUE.has(next) || PREDICATES.has(next) || next == Order;
            let is_stray = match self.kind(at) {
                CloseParen => self.surplus_closers > 0 && (!ends_value || before_operand.has(previous)),
                OpenParen => self.surplus_closers < 0 && NAMES.has(previous) && self.operator_starts(at + 1),
                _ => false,
            };
            if is_stray {
                self.surplus_closers -= self.surplus_closers.signum();
                self.reinterpret(at, Unparsed);
            }
        }
    }
}
