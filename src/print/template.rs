//! What a Jast does not record of a template, and its text does.

use crate::jast::{Clause, Position, Query};
use crate::text::{find_placeholders, unquote};

/// The text of a template.
#[derive(Clone, Copy)]
pub(super) struct Template<'t> {
    text: &'t str,
    to_byte: &'t dyn Fn(u32) -> u32,
    /// A placeholder stands for a clause. It may bring an OR or a sort, so no parentheses are added or dropped.
    pub keeps_parentheses: bool,
}

impl<'t> Template<'t> {
    pub fn new(text: &'t str, to_byte: &'t dyn Fn(u32) -> u32, query: &Query) -> Self {
        Self { text, to_byte, keeps_parentheses: query.r#where.as_ref().is_some_and(has_placeholder_clause) }
    }

    fn between(&self, from: u32, to: u32) -> Option<&'t str> {
        self.text.get((self.to_byte)(from) as usize..self.text.len().min((self.to_byte)(to) as usize))
    }

    /// Whether `clause` was typed in parentheses.
    pub fn encloses(&self, clause: &Clause) -> bool {
        position(clause).is_some_and(|Position(from, to)| {
            self.between(0, from).is_some_and(|before| before.trim_ascii_end().ends_with('('))
                && self.between(to, u32::MAX).is_some_and(|after| after.trim_ascii_start().starts_with(')'))
        })
    }

    /// Whether two clauses were typed with no connective between them.
    pub fn adjoin(&self, first: &Clause, second: &Clause) -> bool {
        let gap = position(first).zip(position(second)).and_then(|(first, second)| self.between(first.1, second.0));
        gap.is_some_and(|gap| gap.bytes().all(|byte| byte.is_ascii_whitespace() || matches!(byte, b'(' | b')')))
    }

    /// Whether a name has a placeholder, and is still as it was typed.
    pub fn has_unchanged(&self, text: &str, value: &str, position: Option<Position>) -> bool {
        let typed = position.and_then(|Position(from, to)| self.between(from, to));
        // The value of `cf[…]` is its text.
        let means_value = unquote(text) == value || text == value && !text.starts_with(['"', '\'']);
        typed.is_some_and(|typed| typed.starts_with(text)) && means_value && !find_placeholders(text).is_empty()
    }
}

fn position(clause: &Clause) -> Option<Position> {
    match clause {
        Clause::Compound(node) => node.position,
        Clause::Not(node) => node.position,
        Clause::Terminal(node) => node.position,
    }
}

fn has_placeholder_clause(clause: &Clause) -> bool {
    match clause {
        Clause::Compound(node) => node.clauses.iter().any(has_placeholder_clause),
        Clause::Not(node) => has_placeholder_clause(&node.clause),
        Clause::Terminal(node) => node.operator.is_none(),
    }
}
