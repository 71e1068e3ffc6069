//! Where each lexeme of a broken query stands.

use crate::diagnostic::Diagnostic;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::kind::sets::*;
use crate::syntax::{Lexeme, TokenKind, familiar};
use crate::text::{is_one_of, slice};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Zone {
    Clause,
    List,
    Arguments,
    Sort,
}

#[derive(Clone, Copy)]
struct Spot {
    /// Counts the connectives and sorts before it.
    stretch: u32,
    zone: Zone,
    /// The lexemes that start the latest field and the latest operator.
    field: u32,
    operator: u32,
}

pub(super) struct Scene<'a> {
    source: &'a str,
    lexemes: &'a [Lexeme],
    spots: Vec<Spot>,
    /// False for prose, in which words such as "is" and "in" mean nothing.
    pub looks_like_query: bool,
    pub has_or_or_not: bool,
    pub has_and: bool,
    pub sorts: usize,
    /// Opening parentheses less closing ones.
    pub unclosed: isize,
}

impl<'a> Scene<'a> {
    pub fn new(source: &'a str, lexemes: &'a [Lexeme]) -> Self {
        let count = |test: &dyn Fn(&Lexeme) -> bool| lexemes.iter().filter(|lexeme| test(lexeme)).count();
        let written = |lexeme: &Lexeme| slice(source, lexeme.from, lexeme.to);
        let is_telling = |lexeme: &Lexeme| {
            SIGNS.has(lexeme.kind)
                || matches!(lexeme.kind, OpenParen | OpenBracket | String | Empty)
                || (lexeme.role == TokenKind::Field && familiar::is_field(written(lexeme)))
                || (lexeme.kind == By && lexeme.role == TokenKind::Keyword)
        };
        let is_keyword = |lexeme: &Lexeme| lexeme.role == TokenKind::Keyword;
        Self {
            source,
            lexemes,
            spots: spots(lexemes),
            looks_like_query: lexemes.iter().any(is_telling),
            has_or_or_not: count(&|lexeme| ORS.with(NOTS).has(lexeme.kind) && is_keyword(lexeme)) > 0,
            has_and: count(&|lexeme| ANDS.has(lexeme.kind)) > 0,
            sorts: count(&|lexeme| lexeme.kind == By && is_keyword(lexeme)),
            unclosed: count(&|lexeme| written(lexeme) == "(") as isize
                - count(&|lexeme| written(lexeme) == ")") as isize,
        }
    }

    pub fn len(&self) -> usize {
        self.lexemes.len()
    }

    pub fn kind(&self, at: usize) -> SyntaxKind {
        self.lexemes.get(at).map_or(End, |lexeme| lexeme.kind)
    }

    pub fn has_role(&self, at: usize, role: TokenKind) -> bool {
        self.lexemes.get(at).is_some_and(|lexeme| lexeme.role == role)
    }

    pub fn word(&self, at: usize) -> &'a str {
        self.text(at..at.saturating_add(1))
    }

    pub fn text(&self, range: Range<usize>) -> &'a str {
        match self.lexemes.get(range) {
            Some([first, .., last] | [first @ last]) => slice(self.source, first.from, last.to),
            _ => "",
        }
    }

    /// The first lexeme that ends after an offset.
    pub fn at(&self, offset: u32) -> usize {
        self.lexemes.partition_point(|lexeme| lexeme.to <= offset)
    }

    /// The lexemes that a diagnostic underlines.
    pub fn range(&self, diagnostic: &Diagnostic) -> Range<usize> {
        let start = self.at(diagnostic.from);
        start..self.lexemes.partition_point(|lexeme| lexeme.from < diagnostic.to).max(start)
    }

    pub fn zone(&self, at: usize) -> Zone {
        self.spots.get(at).map_or(Zone::Clause, |spot| spot.zone)
    }

    /// Whether the field of the clause around `at` is one of the space-separated `names`.
    pub fn field_is(&self, at: usize, names: &str) -> bool {
        self.spots.get(at).is_some_and(|spot| is_one_of(self.word(spot.field as usize), names))
    }

    /// The first lexeme of the operator or predicate before `at`.
    pub fn operator(&self, at: usize) -> usize {
        self.spots.get(at).map_or(usize::MAX, |spot| spot.operator as usize)
    }

    pub fn is_search_text(&self, at: usize) -> bool {
        matches!(self.kind(self.operator(at)), Like | NotLike) && self.zone(at) == Zone::Clause
    }

    pub fn stretches(&self) -> usize {
        self.spots.last().map_or(1, |spot| spot.stretch as usize + 1)
    }

    /// The first and the last stretch that a diagnostic touches.
    pub fn stretches_of(&self, diagnostic: &Diagnostic) -> (usize, usize) {
        let stretch = |at: usize| self.spots.get(at).map_or(self.stretches() - 1, |spot| spot.stretch as usize);
        let range = self.range(diagnostic);
        (stretch(range.start), stretch(range.end.saturating_sub(1).max(range.start)))
    }

    /// Whether the diagnostic is about an operator such as `==`, which reads the same whatever stands around it.
    pub fn is_only_signs(&self, diagnostic: &Diagnostic) -> bool {
        let mut range = self.range(diagnostic);
        range.len() > 1 && NAMES.has(self.kind(range.end)) && range.all(|at| SIGNS.has(self.kind(at)))
    }
}

fn spots(lexemes: &[Lexeme]) -> Vec<Spot> {
    let mut spot = Spot { stretch: 0, zone: Zone::Clause, field: u32::MAX, operator: u32::MAX };
    let (mut outer_zones, mut previous) = (Vec::new(), TokenKind::Keyword);
    let spot_of = |(at, lexeme): (u32, &Lexeme)| {
        match (lexeme.role, lexeme.kind) {
            (TokenKind::Keyword, kind) if CONNECTIVES.has(kind) || kind == By => {
                outer_zones.clear();
                let zone = if kind == By { Zone::Sort } else { Zone::Clause };
                spot = Spot { stretch: spot.stretch + 1, zone, field: u32::MAX, operator: u32::MAX };
            }
            (TokenKind::Field, _) if previous != TokenKind::Field => spot.field = at,
            (TokenKind::Operator, _) if previous != TokenKind::Operator => spot.operator = at,
            (TokenKind::Punctuation, OpenParen | OpenBracket) => {
                outer_zones.push(spot.zone);
                spot.zone = match previous {
                    TokenKind::Function => Zone::Arguments,
                    TokenKind::Operator | TokenKind::Field => Zone::List,
                    _ => spot.zone,
                };
            }
            (TokenKind::Punctuation, CloseParen | CloseBracket) => spot.zone = outer_zones.pop().unwrap_or(spot.zone),
            _ => {}
        }
        previous = lexeme.role;
        spot
    };
    (0..).zip(lexemes).map(spot_of).collect()
}
