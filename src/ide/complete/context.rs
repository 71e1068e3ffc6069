//! What the grammar wants at the cursor.
//!
//! This follows the tokens before the cursor instead of reading the tree. While someone types, the query is broken
//! right there, and the parser's guess at a finished query says little about what comes next.

use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{Lexeme, PredicateOperatorValue, SyntaxKind as Kind};
use crate::text::{is_capitalised, slice};

#[derive(Clone, Copy, PartialEq, Default)]
pub(super) enum Slot {
    #[default]
    Field,
    Operator,
    Operand,
    Argument,
    /// After a whole operand or clause.
    Connective,
    /// After ORDER.
    By,
    SortField,
    Direction,
    Nothing,
}

#[derive(Default)]
pub(super) struct Context {
    pub slot: Slot,
    /// The text of the clause's field.
    pub field: (u32, u32),
    /// The tokens of the clause's operator, by index.
    pub operator: std::ops::Range<usize>,
    /// Was or Changed, while predicates may follow.
    pub history: Option<Kind>,
    pub predicate: Option<PredicateOperatorValue>,
    /// One bit for each predicate that the clause has.
    pub used_predicates: u8,
    pub open_lists: u32,
    pub open_groups: u32,
    /// Where the bare words just before the cursor start. They may be the start of a name that lacks its quotes.
    pub words_from: Option<u32>,
}

/// What can be typed as one word.
pub(super) const TYPED_WORDS: Kinds = NAMES.with(Kinds::of(&[Kind::And, Kind::Or]));
const BRACKETS: Kinds = Kinds::of(&[Kind::OpenBracket, Kind::CloseBracket]);

/// Makes one word of `cf[10]` and of `issue.property[a].b`.
pub(super) fn join_brackets(tokens: &mut Vec<Lexeme>) {
    let mut ends_in_bracket = false;
    tokens.dedup_by(|token, word| {
        let is_bracket = BRACKETS.has(token.kind);
        let joins =
            word.to == token.from && NAMES.has(word.kind) && (is_bracket || ends_in_bracket && NAMES.has(token.kind));
        ends_in_bracket = joins && is_bracket;
        if joins {
            word.to = token.to;
            word.kind = if STRINGS.has(word.kind) { word.kind } else { Kind::Word };
        }
        joins
    });
}

impl Context {
    /// The context after the first `count` tokens.
    pub fn after(text: &str, tokens: &[Lexeme], count: usize) -> Self {
        let mut context = Self::default();
        let mut previous = Kind::End;
        for (index, token) in tokens.iter().enumerate().take(count) {
            let next = tokens.get(index + 1).map_or(Kind::End, |next| next.kind);
            let words_from = context.words_from.take();
            let slot = context.slot;
            // The `In` of `status WAS In Progress` is no part of the operator.
            let is_name = previous == Kind::Was
                && token.kind == Kind::In
                && WORDS.has(next)
                && is_capitalised(slice(text, token.from, token.to));
            let token = &Lexeme { kind: if is_name { Kind::Word } else { token.kind }, ..*token };
            context.slot = context.step(index, token, previous, next);
            if WORDS.has(token.kind) && matches!(context.slot, Slot::Operator | Slot::Connective | Slot::Direction) {
                context.words_from = if slot == context.slot { words_from } else { Some(token.from) };
            }
            previous = token.kind;
        }
        context
    }

    fn step(&mut self, index: usize, token: &Lexeme, previous: Kind, next: Kind) -> Slot {
        let kind = token.kind;
        let is_sorting = matches!(self.slot, Slot::By | Slot::SortField | Slot::Direction | Slot::Nothing);
        match (self.slot, kind) {
            (_, Kind::Order) if next == Kind::By => Slot::By,
            (Slot::Field | Slot::Connective, Kind::Order) if !AFTER_FIELD.has(next) => Slot::By,
            (Slot::By, Kind::By) => Slot::SortField,
            (_, Kind::Comma) if is_sorting => Slot::SortField,
            // A sort in parentheses is a mistake that clauses can follow.
            (_, Kind::CloseParen) if is_sorting => self.close(),
            (_, Kind::Asc | Kind::Desc) if is_sorting => Slot::Nothing,
            _ if is_sorting => {
                if NAMES.has(kind) {
                    Slot::Direction
                } else {
                    Slot::SortField
                }
            }
            _ if CONNECTIVES.has(kind) => {
                *self = Self { open_groups: self.open_groups, ..Self::default() };
                Slot::Field
            }
            (Slot::Argument, Kind::CloseParen) => Slot::Connective,
            (Slot::Argument, _) => Slot::Argument,
            (_, Kind::CloseParen) => self.close(),
            (Slot::Field, Kind::OpenParen) => {
                self.open_groups += 1;
                Slot::Field
            }
            (Slot::Field, _) if NAMES.has(kind) && kind != Kind::Not => self.start_clause(token),
            (Slot::Operator, _) => self.operator_token(index, token),
            (Slot::Operand, Kind::Not | Kind::In) if self.continues_operator(index, previous, kind) => {
                self.operator.end += 1;
                Slot::Operand
            }
            (Slot::Operand, Kind::OpenParen) => {
                self.open_lists += 1;
                Slot::Operand
            }
            (Slot::Operand, _) if NAMES.has(kind) => Slot::Connective,
            (Slot::Connective, Kind::OpenParen) if NAMES.has(previous) => Slot::Argument,
            (Slot::Connective, Kind::Comma) if self.open_lists > 0 => Slot::Operand,
            (Slot::Connective, _) if self.history.is_some() && self.open_lists == 0 && PREDICATES.has(kind) => {
                self.predicate = PredicateOperatorValue::from_kind(kind);
                self.used_predicates |= self.predicate.map_or(0, |predicate| 1 << predicate as u8);
                Slot::Operand
            }
            // The AND before this clause is missing.
            (Slot::Connective, _) if NAMES.has(kind) && !OPERATOR_WORDS.has(kind) && AFTER_FIELD.has(next) => {
                self.start_clause(token)
            }
            (slot, _) => slot,
        }
    }

    fn start_clause(&mut self, token: &Lexeme) -> Slot {
        *self = Self { open_groups: self.open_groups, field: (token.from, token.to), ..Self::default() };
        Slot::Operator
    }

    fn operator_token(&mut self, index: usize, token: &Lexeme) -> Slot {
        if !SIGNS.with(OPERATOR_WORDS).has(token.kind) {
            // Another word of a field that lacks its quotes.
            self.field.1 = token.to;
            return Slot::Operator;
        }
        self.operator = index..index + 1;
        self.history = Some(token.kind).filter(|kind| matches!(kind, Kind::Was | Kind::Changed));
        if token.kind == Kind::Changed { Slot::Connective } else { Slot::Operand }
    }

    fn continues_operator(&self, index: usize, previous: Kind, kind: Kind) -> bool {
        index == self.operator.end
            && matches!((previous, kind), (Kind::Is | Kind::Was, Kind::Not) | (Kind::Was | Kind::Not, Kind::In))
    }

    fn close(&mut self) -> Slot {
        if self.open_lists > 0 {
            self.open_lists -= 1;
        } else {
            *self = Self { open_groups: self.open_groups.saturating_sub(1), ..Self::default() };
        }
        Slot::Connective
    }
}
