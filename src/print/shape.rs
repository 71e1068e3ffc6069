//! What has to be known of a tree before it is written.

use crate::jast::{Clause, CompoundClause, CompoundOperatorValue, Operand};

/// Whether a compound needs parentheses in `parent`, which is none for a NOT. AND within OR has them only for clarity.
pub(super) fn has_parentheses(node: &CompoundClause, parent: Option<CompoundOperatorValue>, clarifies: bool) -> bool {
    clarifies || parent != Some(CompoundOperatorValue::Or) || node.operator.value != CompoundOperatorValue::And
}

/// Whether the text of `clause` has at most `levels` of nesting. It looks no deeper, so any tree is safe to ask about.
pub(super) fn nests_within(clause: &Clause, levels: usize, clarifies: bool) -> bool {
    let inner = |child: &Clause, parent, levels: usize| {
        let own = matches!(child, Clause::Compound(node) if has_parentheses(node, parent, clarifies));
        levels.checked_sub(own.into()).is_some_and(|left| nests_within(child, left, clarifies))
    };
    match clause {
        Clause::Compound(node) => node.clauses.iter().all(|child| inner(child, Some(node.operator.value), levels)),
        Clause::Not(node) => levels > 0 && inner(&node.clause, None, levels - 1),
        Clause::Terminal(node) => {
            let of_predicates = node.predicates.iter().filter_map(|predicate| predicate.operand.as_ref());
            node.operand.iter().chain(of_predicates).all(|operand| lists_within(operand, levels))
        }
    }
}

fn lists_within(operand: &Operand, levels: usize) -> bool {
    let Operand::List(list) = operand else { return true };
    levels > 0 && list.values.iter().all(|item| lists_within(item, levels - 1))
}

/// The operator of a compound without clauses that JQL cannot write. The one that it can is an AND that is the whole
/// condition: that matches everything, as no condition does. An empty OR matches nothing.
pub(super) fn empty_compound(clause: &Clause, is_root: bool) -> Option<CompoundOperatorValue> {
    match clause {
        Clause::Compound(node) if node.clauses.is_empty() => {
            Some(node.operator.value).filter(|&operator| !is_root || operator == CompoundOperatorValue::Or)
        }
        Clause::Compound(node) => node.clauses.iter().find_map(|child| empty_compound(child, false)),
        Clause::Not(node) => empty_compound(&node.clause, false),
        Clause::Terminal(_) => None,
    }
}
