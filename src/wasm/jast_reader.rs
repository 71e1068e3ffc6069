//! Reads Jast nodes from a tape, for printing. They may have been built or changed by any program.
//!
//! `pkg-template/core/jast-tape.ts` has checked the tree's shape and depth. It writes a clause's or operand's kind,
//! then a word's text and value, then the children, with a count before those that may be absent or many.

use super::tape::Tape;
use crate::jast::*;
use crate::syntax::kind::sets::VALID_NAMES;
use crate::syntax::{SyntaxKind, lex, syntax_errors};
use crate::text::{quote_if_needed, unquote};
use std::borrow::Cow;

/// Positions are not read, since nothing that is printed depends on them.
pub(super) struct JastReader<'a> {
    tape: Tape<'a>,
    /// Takes each node's `text` as it is. Otherwise it counts only if it is one name that means the node's `value`.
    trusts_text: bool,
    /// The value of an operator or direction that JQL does not have.
    pub unknown_word: Option<&'a str>,
}

impl<'a> JastReader<'a> {
    pub fn new(tape: &'a str, trusts_text: bool) -> Self {
        Self { tape: Tape::new(tape), trusts_text, unknown_word: None }
    }

    pub fn query(&mut self) -> Query<'a> {
        let r#where = self.tape.flag().then(|| self.clause());
        let order_by = self.tape.flag().then(|| self.order_by());
        Query { node_type: tag::Query, r#where, order_by, position: None }
    }

    pub fn clause(&mut self) -> Clause<'a> {
        let (node_type, position) = (tag::Clause, None);
        match self.tape.number() {
            0 => Clause::Terminal(Box::new(self.terminal())),
            1 => {
                let (spelling, index) = self.keyword(CompoundOperatorValue::NAMES);
                let value = CompoundOperatorValue::ALL[index];
                let operator = CompoundOperator { value, positions: Vec::new(), position, spelling };
                let clauses = self.many(Self::clause);
                Clause::Compound(CompoundClause { node_type, clause_type: tag::Compound, operator, clauses, position })
            }
            _ => {
                let operator = NotClauseOperator { value: tag::Not, position, spelling: self.spelling() };
                let clause = self.clause();
                Clause::Not(Box::new(NotClause { node_type, clause_type: tag::Not, clause, operator, position }))
            }
        }
    }

    fn terminal(&mut self) -> TerminalClause<'a> {
        let field = self.field();
        let operator = self.tape.flag().then(|| {
            let (text, index) = self.keyword(OperatorValue::NAMES);
            Operator { text, value: OperatorValue::ALL[index], position: None }
        });
        let (operand, predicates) = (self.optional_operand(), self.many(Self::predicate));
        let (node_type, clause_type) = (tag::Clause, tag::Terminal);
        TerminalClause { node_type, clause_type, field, operator, operand, predicates, position: None }
    }

    fn predicate(&mut self) -> Predicate<'a> {
        let (text, index) = self.keyword(PredicateOperatorValue::NAMES);
        let operator = PredicateOperator { text, value: PredicateOperatorValue::ALL[index], position: None };
        Predicate { operator, operand: self.optional_operand(), position: None }
    }

    fn optional_operand(&mut self) -> Option<Operand<'a>> {
        self.tape.flag().then(|| self.operand())
    }

    pub fn operand(&mut self) -> Operand<'a> {
        let (node_type, position) = (tag::Operand, None);
        match self.tape.number() {
            0 => {
                let Name { text, value, .. } = self.name();
                Operand::Value(ValueOperand { node_type, operand_type: tag::Value, text, value, position })
            }
            1 => {
                let (operand_type, spelling) = (tag::Keyword, self.spelling());
                Operand::Keyword(KeywordOperand { node_type, operand_type, value: tag::Empty, position, spelling })
            }
            2 => {
                let (operand_type, function, arguments) = (tag::Function, self.name(), self.many(Self::name));
                Operand::Function(FunctionOperand { node_type, operand_type, function, arguments, position })
            }
            _ => {
                let values = self.many(Self::operand);
                Operand::List(ListOperand { node_type, operand_type: tag::List, values, position })
            }
        }
    }

    pub fn order_by(&mut self) -> OrderBy<'a> {
        let operator = OrderByOperator { value: tag::OrderByWords, position: None, spelling: self.spelling() };
        OrderBy { node_type: tag::OrderBy, operator, fields: self.many(Self::order_by_field), position: None }
    }

    pub fn order_by_field(&mut self) -> OrderByField<'a> {
        let field = self.field();
        let direction = self.tape.flag().then(|| {
            let (spelling, index) = self.keyword(OrderByDirectionValue::NAMES);
            OrderByDirection { value: OrderByDirectionValue::ALL[index], position: None, spelling }
        });
        OrderByField { field, direction, position: None }
    }

    fn field(&mut self) -> Field<'a> {
        let (text, value) = (self.tape.string(), self.tape.string());
        let is_bare = !text.starts_with(['"', '\'']) && (!self.trusts_text || text.is_empty());
        let text = if is_bare && is_custom_field(value) { value.into() } else { self.text_to_print(text, value) };
        Field { text, value: value.into(), properties: Some(self.many(Self::property)), position: None }
    }

    fn property(&mut self) -> Property<'a> {
        Property { key: self.tape.flag().then(|| self.name()), path: self.many(Self::name), position: None }
    }

    fn name(&mut self) -> Name<'a> {
        let (text, value) = (self.tape.string(), self.tape.string());
        Name { text: self.text_to_print(text, value), value: value.into(), position: None }
    }

    fn text_to_print(&self, text: &'a str, value: &'a str) -> Cow<'a, str> {
        let is_kept = if self.trusts_text {
            !text.is_empty() || value.is_empty()
        } else {
            matches!(lex(text)[..], [only] if VALID_NAMES.has(only.kind) && only.to - only.from == text.len() as u32)
                && unquote(text) == value
        };
        if is_kept { text.into() } else { quote_if_needed(value) }
    }

    /// How a keyword was typed. The printer uses that only if it spells the keyword.
    fn spelling(&mut self) -> Cow<'a, str> {
        let text = self.tape.string();
        self.tape.string();
        text.into()
    }

    /// How a keyword was typed, and the index of its value among `names`.
    fn keyword(&mut self, names: &str) -> (Cow<'a, str>, usize) {
        let (text, value) = (self.tape.string(), self.tape.string());
        let index = crate::syntax::index_of(value, names);
        if index.is_none() {
            self.unknown_word = Some(value);
        }
        (text.into(), index.unwrap_or(0))
    }

    fn many<T>(&mut self, read: fn(&mut Self) -> T) -> Vec<T> {
        let mut nodes = Vec::new();
        for _ in 0..self.tape.number() {
            nodes.push(read(self));
        }
        nodes
    }
}

/// Whether `text` is `cf[N]`, perhaps with properties, and nothing more.
fn is_custom_field(text: &str) -> bool {
    let is_part = |kind| VALID_NAMES.has(kind) || matches!(kind, SyntaxKind::OpenBracket | SyntaxKind::CloseBracket);
    matches!(&lex(text)[..], [first, rest @ ..] if first.kind == SyntaxKind::Cf && rest.iter().all(|part| is_part(part.kind)))
        && syntax_errors(&[text, " = 1"].concat()).is_empty()
}
