//! What the grammar wants at a position, read from the tree.
//!
//! The way down always takes the last child that starts before the position. What is being typed is not looked at: it
//! is half a word, so the parser's guess at it says little, but the place of what precedes it is settled.

use crate::syntax::ast::{FunctionOperand, ListOperand, Operand, Predicate, TerminalClause};
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{OperatorValue, PredicateOperatorValue, SyntaxKind as Kind, SyntaxNode};
use crate::text::slice;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slot {
    Field,
    Operator,
    Operand,
    Argument,
    /// After a whole clause.
    Connective,
    /// After ORDER.
    By,
    SortField,
    Direction,
    Nothing,
}

pub(super) struct Context<'t> {
    at: u32,
    pub slot: Slot,
    /// The clause that the position is in, or at the end of.
    pub clause: Option<TerminalClause<'t, 't>>,
    pub predicate: Option<PredicateOperatorValue>,
    /// The call whose parentheses are open, and the index of the argument.
    pub call: Option<(FunctionOperand<'t, 't>, usize)>,
    /// Where the token before the position ends.
    pub previous_end: u32,
    /// No clause and no part of one comes before.
    pub is_first: bool,
    pub is_in_list: bool,
    pub is_in_group: bool,
    /// Where the bare words just before start, and their slot. They may be the start of a name that lacks its quotes.
    pub words: Option<(u32, Slot)>,
}

const OPENERS: Kinds = Kinds::of(&[Kind::OpenParen, Kind::OpenBracket]);
const CLOSERS: Kinds = Kinds::of(&[Kind::CloseParen, Kind::CloseBracket]);

impl<'t> Context<'t> {
    pub fn at(root: SyntaxNode<'t, 't>, at: u32) -> Self {
        let mut context = Self {
            at,
            slot: Slot::Nothing,
            clause: None,
            predicate: None,
            call: None,
            previous_end: 0,
            is_first: false,
            is_in_list: false,
            is_in_group: false,
            words: None,
        };
        context.slot = context.among_clauses(root);
        context.is_first = context.last_part(root).is_none();
        let Some(previous) = context.last_token(root) else { return context };
        context.previous_end = previous.to();
        if !WORDS.has(previous.kind()) {
            context.words = None;
        }
        context.slot = if previous.to() > at { Slot::Nothing } else { context.after_keyword(root, previous) };
        context
    }

    /// The parser takes a keyword for a name where nothing follows it, as in `status = AND`, but here something will.
    fn after_keyword(&self, root: SyntaxNode, previous: SyntaxNode) -> Slot {
        let is_whole = |slot| self.words == Some((previous.from(), slot));
        let ends_value = self.slot == Slot::Connective || self.slot == Slot::Nothing && self.is_in_list;
        let is_last = || slice(root.text(), previous.to(), root.to()).trim_ascii().is_empty();
        match previous.kind() {
            Kind::And | Kind::Or if ends_value && is_last() => Slot::Field,
            Kind::Order if is_whole(Slot::Field) || ends_value && !is_whole(Slot::Operand) => Slot::By,
            _ => self.slot,
        }
    }

    /// In the query, a group, a NOT, or clauses that AND or OR joins.
    fn among_clauses(&mut self, node: SyntaxNode<'t, 't>) -> Slot {
        let Some(last) = self.last_part(node) else { return Slot::Field };
        if last.kind() == Kind::CloseParen {
            return Slot::Connective;
        }
        self.is_in_group |= first_kind(node) == Kind::OpenParen;
        match last.kind() {
            _ if last.is_token() => Slot::Field,
            Kind::TerminalClause => self.in_clause(TerminalClause(last)),
            Kind::OrderBy => self.in_sort(last),
            _ => self.among_clauses(last),
        }
    }

    fn in_clause(&mut self, clause: TerminalClause<'t, 't>) -> Slot {
        self.clause = Some(clause);
        let Some(last) = self.last_part(*clause) else { return Slot::Field };
        match last.kind() {
            Kind::Field => self.after_name(*clause, Slot::Field, Slot::Operator),
            // Until its operator is there, the parser takes `Story Points` for a field and a value.
            Kind::ValueOperand if clause.operator().is_none() && is_bare(last) && clause.field().is_some() => {
                self.after_name(*clause, Slot::Field, Slot::Operator)
            }
            Kind::Operator if clause.operator().is_some_and(|operator| operator.value() != OperatorValue::Changed) => {
                Slot::Operand
            }
            Kind::Predicate => {
                self.predicate = Some(Predicate(last).operator());
                let operand = self.last_part(last).and_then(Operand::cast);
                operand.map_or(Slot::Operand, |operand| self.in_operand(operand, Slot::Connective))
            }
            _ => Operand::cast(last).map_or(Slot::Connective, |operand| self.in_operand(operand, Slot::Connective)),
        }
    }

    /// `after` is the slot that follows the whole operand.
    fn in_operand(&mut self, operand: Operand<'t, 't>, after: Slot) -> Slot {
        match operand {
            Operand::Value(value) => self.after_name(*value, Slot::Operand, after),
            Operand::Keyword(_) => after,
            Operand::Function(call) => self.in_call(call, after),
            Operand::List(list) => self.in_list(list, after),
        }
    }

    fn in_list(&mut self, list: ListOperand<'t, 't>, after: Slot) -> Slot {
        let Some(last) = self.last_part(*list).filter(|last| !CLOSERS.has(last.kind())) else { return after };
        // A list that lacks its parentheses can end after any item.
        let after_item = if OPENERS.has(first_kind(*list)) { Slot::Nothing } else { after };
        self.is_in_list = true;
        Operand::cast(last).map_or(Slot::Operand, |item| self.in_operand(item, after_item))
    }

    fn in_call(&mut self, call: FunctionOperand<'t, 't>, after: Slot) -> Slot {
        let Some(last) = self.last_part(*call) else { return after };
        if last.kind() == Kind::Name || CLOSERS.has(last.kind()) {
            return after;
        }
        let commas = call.children().filter(|child| child.kind() == Kind::Comma && child.from() < self.at);
        self.call = Some((call, commas.count()));
        match last.kind() {
            Kind::OpenParen | Kind::Comma => Slot::Argument,
            Kind::Argument => self.after_name(last, Slot::Argument, Slot::Nothing),
            _ => Slot::Nothing,
        }
    }

    fn in_sort(&mut self, sort: SyntaxNode<'t, 't>) -> Slot {
        let Some(last) = self.last_part(sort) else { return Slot::Nothing };
        match last.kind() {
            Kind::OrderByField if self.last_part(last).is_some_and(|part| part.is_token()) => Slot::Nothing,
            Kind::OrderByField => self.after_name(last, Slot::SortField, Slot::Direction),
            // The only keyword of a sort is its BY if that was glued on, and also if it is missing.
            Kind::By if last.text().eq_ignore_ascii_case("order") => Slot::By,
            _ if last.is_token() && last.from() == sort.from() && last.kind() != Kind::By => Slot::By,
            _ => Slot::SortField,
        }
    }

    /// `node` starts with a name that stands in the slot `own`.
    fn after_name(&mut self, node: SyntaxNode, own: Slot, after: Slot) -> Slot {
        self.words = is_bare(node).then_some((node.from(), own));
        after
    }

    /// The last child before the position that is part of the query's shape.
    fn last_part(&self, node: SyntaxNode<'t, 't>) -> Option<SyntaxNode<'t, 't>> {
        self.before(node).filter(|&child| !is_stray(child)).last()
    }

    fn last_token(&self, node: SyntaxNode<'t, 't>) -> Option<SyntaxNode<'t, 't>> {
        std::iter::successors(self.before(node).last(), |&parent| self.before(parent).last()).last()
    }

    fn before(&self, node: SyntaxNode<'t, 't>) -> impl Iterator<Item = SyntaxNode<'t, 't>> + use<'t> {
        let at = self.at;
        node.children().take_while(move |child| child.from() < at).filter(|child| child.kind() != Kind::Whitespace)
    }
}

fn first_kind(node: SyntaxNode) -> Kind {
    node.children().next().map_or(Kind::End, |first| first.kind())
}

fn is_bare(node: SyntaxNode) -> bool {
    node.children().next().is_some_and(|first| if first.is_token() { WORDS.has(first.kind()) } else { is_bare(first) })
}

/// An error node is stray text, unless it is a connective, or a group or NOT that still lacks its clause.
fn is_stray(node: SyntaxNode) -> bool {
    const UNFINISHED: Kinds = CONNECTIVES.with(NOTS).with(Kinds::of(&[Kind::OpenParen]));
    node.kind() == Kind::Error
        && !node.children().next().is_some_and(|first| first.is_token() && UNFINISHED.has(first.kind()))
}
