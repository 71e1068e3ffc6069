//! The nodes of the Jast. Keywords also keep their spelling, which only the printer reads.

use super::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue, tag};
use crate::diagnostic::Diagnostic;
use serde::Serialize;
use std::borrow::Cow;

/// Where a node starts and ends; the end is exclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Position(pub u32, pub u32);

/// A parsed query.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Jast<'a> {
    /// The tree.
    pub query: Query<'a>,
    /// The text that was parsed.
    pub represents: &'a str,
    /// The syntax errors. Lints are not among them.
    pub errors: Vec<Diagnostic>,
}

/// A condition and a sort, either of which may be absent.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Query<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'query'"))]
    pub(crate) node_type: tag::Query,
    /// The condition.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub r#where: Option<Clause<'a>>,
    /// The sort.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub order_by: Option<OrderBy<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// A condition. Parentheses are not nodes: they show in how clauses nest.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Clause<'a> {
    Compound(CompoundClause<'a>),
    Not(Box<NotClause<'a>>),
    Terminal(Box<TerminalClause<'a>>),
}

/// Clauses joined by AND, or by OR.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CompoundClause<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
    pub(crate) node_type: tag::Clause,
    #[serde(rename = "clauseType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'compound'"))]
    pub(crate) clause_type: tag::Compound,
    /// What joins them.
    pub operator: CompoundOperator<'a>,
    /// Two or more.
    pub clauses: Vec<Clause<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// All the ANDs, or all the ORs, of one compound clause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CompoundOperator<'a> {
    /// Which of the two, however it is spelt.
    pub value: CompoundOperatorValue,
    /// Where each stands.
    pub positions: Vec<Position>,
    /// Always none: see `positions`.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
    #[serde(skip)]
    pub(crate) spelling: Cow<'a, str>,
}

/// A negated clause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NotClause<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
    pub(crate) node_type: tag::Clause,
    #[serde(rename = "clauseType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'not'"))]
    pub(crate) clause_type: tag::Not,
    /// What is negated.
    pub clause: Clause<'a>,
    /// The NOT.
    pub operator: NotClauseOperator<'a>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// NOT or `!` before a clause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NotClauseOperator<'a> {
    #[cfg_attr(feature = "wasm", tsify(type = "'not'"))]
    pub(crate) value: tag::Not,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
    #[serde(skip)]
    pub(crate) spelling: Cow<'a, str>,
}

/// A test of one field.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TerminalClause<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
    pub(crate) node_type: tag::Clause,
    #[serde(rename = "clauseType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'terminal'"))]
    pub(crate) clause_type: tag::Terminal,
    /// Its text is empty if a broken query left it out.
    pub field: Field<'a>,
    /// Absent only in a broken query.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub operator: Option<Operator<'a>>,
    /// Absent after CHANGED, and in a broken query.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub operand: Option<Operand<'a>>,
    /// What narrows WAS or CHANGED.
    pub predicates: Vec<Predicate<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// A field: a name, a number or `cf[N]`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Field<'a> {
    /// As it is written, with its quotes. This is what gets printed.
    pub text: Cow<'a, str>,
    /// What it means: without quotes, and with escapes decoded.
    pub value: Cow<'a, str>,
    /// Absent for a number, which can have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub properties: Option<Vec<Property<'a>>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// An entity property: `[key].path`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Property<'a> {
    /// Absent only in a broken query.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub key: Option<Name<'a>>,
    /// The words after the bracket; `.a.b` is one word.
    pub path: Vec<Name<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// A function's name or argument, or a part of a property.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Name<'a> {
    /// As it is written, with its quotes. This is what gets printed.
    pub text: Cow<'a, str>,
    /// What it means: without quotes, and with escapes decoded.
    pub value: Cow<'a, str>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// The operator of a terminal clause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Operator<'a> {
    /// As it is written.
    pub text: Cow<'a, str>,
    /// Which one it is.
    pub value: OperatorValue,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// The right side of an operator or a predicate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Operand<'a> {
    Value(ValueOperand<'a>),
    Keyword(KeywordOperand<'a>),
    Function(FunctionOperand<'a>),
    List(ListOperand<'a>),
}

/// A word, string or number.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ValueOperand<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
    pub(crate) node_type: tag::Operand,
    #[serde(rename = "operandType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'value'"))]
    pub(crate) operand_type: tag::Value,
    /// As it is written, with its quotes. This is what gets printed.
    pub text: Cow<'a, str>,
    /// What it means: without quotes, and with escapes decoded.
    pub value: Cow<'a, str>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// EMPTY, or its other spelling NULL.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct KeywordOperand<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
    pub(crate) node_type: tag::Operand,
    #[serde(rename = "operandType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'keyword'"))]
    pub(crate) operand_type: tag::Keyword,
    #[cfg_attr(feature = "wasm", tsify(type = "'empty'"))]
    pub(crate) value: tag::Empty,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
    #[serde(skip)]
    pub(crate) spelling: Cow<'a, str>,
}

/// A function call.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FunctionOperand<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
    pub(crate) node_type: tag::Operand,
    #[serde(rename = "operandType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'function'"))]
    pub(crate) operand_type: tag::Function,
    /// Its name.
    pub function: Name<'a>,
    /// Plain values; calls do not nest.
    pub arguments: Vec<Name<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// Operands in parentheses.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ListOperand<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
    pub(crate) node_type: tag::Operand,
    #[serde(rename = "operandType")]
    #[cfg_attr(feature = "wasm", tsify(type = "'list'"))]
    pub(crate) operand_type: tag::List,
    /// The items, which may be further lists.
    pub values: Vec<Operand<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// Narrows WAS or CHANGED: `AFTER -1w`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Predicate<'a> {
    /// Its keyword.
    pub operator: PredicateOperator<'a>,
    /// Absent only in a broken query.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub operand: Option<Operand<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// The keyword of a predicate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PredicateOperator<'a> {
    /// As it is written.
    pub text: Cow<'a, str>,
    /// Which one it is.
    pub value: PredicateOperatorValue,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// The sort.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OrderBy<'a> {
    #[serde(rename = "type")]
    #[cfg_attr(feature = "wasm", tsify(type = "'order_by'"))]
    pub(crate) node_type: tag::OrderBy,
    /// The words ORDER BY.
    pub operator: OrderByOperator<'a>,
    /// Most significant first.
    pub fields: Vec<OrderByField<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// The words ORDER BY.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OrderByOperator<'a> {
    #[cfg_attr(feature = "wasm", tsify(type = "'ORDER BY'"))]
    pub(crate) value: tag::OrderByWords,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
    #[serde(skip)]
    pub(crate) spelling: Cow<'a, str>,
}

/// One field of the sort.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OrderByField<'a> {
    /// What is sorted by.
    pub field: Field<'a>,
    /// Absent for the field's own default.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub direction: Option<OrderByDirection<'a>>,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
}

/// ASC or DESC.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OrderByDirection<'a> {
    /// Which of the two.
    pub value: OrderByDirectionValue,
    /// Where it stands in the text; none for a node that a program made.
    #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
    pub position: Option<Position>,
    #[serde(skip)]
    pub(crate) spelling: Cow<'a, str>,
}
