//! The operations of [`transform`](super::transform).

use super::binding::Binding;
use crate::syntax::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue};

/// One change to a query. `at` is the position of a node in the input, and each fragment is JQL text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Op<'a> {
    /// Joins a clause to the compound clause `at`, or to the whole condition.
    AppendClause { clause: &'a str, operator: CompoundOperatorValue, at: Option<(u32, u32)> },
    /// Removes a clause, and any parent that it leaves empty.
    RemoveClause { at: (u32, u32) },
    /// Replaces a clause of any kind.
    ReplaceClause { at: (u32, u32), clause: &'a str },
    /// Sets the operator of a terminal clause.
    SetOperator { at: (u32, u32), operator: OperatorValue },
    /// Sets the operand of a terminal clause, or replaces any operand.
    SetOperand { at: (u32, u32), operand: &'a str },
    /// Adds to a list, or to a terminal clause, whose `=` then becomes `IN`.
    AppendOperand { at: (u32, u32), operand: &'a str },
    /// Sorts by this field first.
    PrependOrderField { field: &'a str },
    /// Replaces a sort field with its direction.
    ReplaceOrderField { at: (u32, u32), field: &'a str },
    /// Removes a sort field, and the sort with the last of them.
    RemoveOrderField { at: (u32, u32) },
    /// Sets the direction of the sort field `at`, or of the first, if there is one.
    SetOrderDirection { direction: OrderByDirectionValue, at: Option<(u32, u32)> },
    /// Sets the sort, written with or without the words ORDER BY. An empty one removes it.
    ReplaceOrderBy { order_by: &'a str },
    /// Removes the sort, if there is one.
    RemoveOrderBy,
}

/// The name of an op.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub(crate) enum Action {
    AppendClause,
    RemoveClause,
    ReplaceClause,
    SetOperator,
    SetOperand,
    AppendOperand,
    PrependOrderField,
    ReplaceOrderField,
    RemoveOrderField,
    SetOrderDirection,
    ReplaceOrderBy,
    RemoveOrderBy,
}

/// An [`Op`] in the one shape that all of them fit.
pub(crate) struct Step {
    pub action: Action,
    pub at: Option<(u32, u32)>,
    /// The fragment, operator or direction. It is empty for a removal.
    pub text: String,
    /// What joins an appended clause.
    pub joiner: Binding,
    /// Whether the text was printed from a node, so that nobody chose the case of its keywords.
    pub is_printed: bool,
}

impl From<&Op<'_>> for Step {
    fn from(op: &Op) -> Self {
        let (action, at, text) = match *op {
            Op::AppendClause { clause, at, .. } => (Action::AppendClause, at, clause),
            Op::RemoveClause { at } => (Action::RemoveClause, Some(at), ""),
            Op::ReplaceClause { at, clause } => (Action::ReplaceClause, Some(at), clause),
            Op::SetOperator { at, operator } => (Action::SetOperator, Some(at), operator.as_str()),
            Op::SetOperand { at, operand } => (Action::SetOperand, Some(at), operand),
            Op::AppendOperand { at, operand } => (Action::AppendOperand, Some(at), operand),
            Op::PrependOrderField { field } => (Action::PrependOrderField, None, field),
            Op::ReplaceOrderField { at, field } => (Action::ReplaceOrderField, Some(at), field),
            Op::RemoveOrderField { at } => (Action::RemoveOrderField, Some(at), ""),
            Op::SetOrderDirection { direction, at } => (Action::SetOrderDirection, at, direction.as_str()),
            Op::ReplaceOrderBy { order_by } => (Action::ReplaceOrderBy, None, order_by),
            Op::RemoveOrderBy => (Action::RemoveOrderBy, None, ""),
        };
        let joiner = if let Op::AppendClause { operator, .. } = *op { operator.into() } else { Binding::And };
        Self { action, at, text: text.to_owned(), joiner, is_printed: false }
    }
}
