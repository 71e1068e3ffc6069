//! When a clause needs parentheses.

use crate::syntax::{CompoundOperatorValue, SyntaxKind, SyntaxNode};

/// How tightly a clause holds together. It needs parentheses inside anything that binds tighter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Binding {
    Or,
    And,
    /// A terminal clause, a negation, or anything in parentheses.
    Unit,
}

impl Binding {
    pub fn of(clause: SyntaxNode) -> Self {
        match clause.kind() {
            SyntaxKind::OrClause => Self::Or,
            SyntaxKind::AndClause => Self::And,
            _ => Self::Unit,
        }
    }

    /// The same for a whole condition that is to be joined to another. A placeholder for it may hold an OR.
    pub fn of_condition(clause: SyntaxNode) -> Self {
        if clause.is_placeholder_clause() || clause.is_loosely_joined() { Self::Or } else { Self::of(clause) }
    }
}

impl From<CompoundOperatorValue> for Binding {
    fn from(operator: CompoundOperatorValue) -> Self {
        if operator == CompoundOperatorValue::Or { Self::Or } else { Self::And }
    }
}

pub(super) fn push_part(text: &mut String, part: &str, in_parentheses: bool) {
    text.extend(if in_parentheses { ["(", part, ")"] } else { ["", part, ""] });
}
