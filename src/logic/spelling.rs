//! What the text of a value shows about which thing it is.

use crate::syntax::SyntaxKind;
use crate::syntax::ast::{Literal, Operand, TerminalClause};
use crate::text::{fold_case, is_digits, quote};

/// One text for all the ways to write an operand, for those that are equal only to themselves.
pub(super) fn spell(operand: Operand) -> String {
    let (start, items): (_, Vec<_>) = match operand {
        Operand::Value(value) if is_bare_number(value) => return value.text().into(),
        Operand::Value(value) => return quote(&value.value()),
        Operand::Keyword(_) => return "empty".into(),
        Operand::List(list) => (String::new(), list.items().map(spell).collect()),
        Operand::Function(call) => {
            (quote(&fold_case(&call.name().value())), call.arguments().map(|word| quote(&word.value())).collect())
        }
    };
    [&start, "(", &items.join(","), ")"].concat()
}

/// The same, for all that follows the operator of a clause.
pub(super) fn spell_history(clause: TerminalClause) -> String {
    let mut spelling = clause.operand().map(spell).unwrap_or_default();
    for predicate in clause.predicates() {
        spelling.extend([" ", predicate.operator().as_str(), &predicate.operand().map(spell).unwrap_or_default()]);
    }
    spelling
}

/// Jira looks a bare number up as an id first, and a quoted one as a name.
pub(super) fn is_bare_number(value: Literal) -> bool {
    value.spelling() != SyntaxKind::String && is_digits(value.text().trim_start_matches('-'))
}

/// Two names of one shape, such as two keys or two ids, are hardly ever one thing on Jira.
pub(super) fn shape(name: &str, is_project: bool) -> &'static str {
    match name {
        _ if is_digits(name) => "id",
        _ if name.contains('@') => "address",
        _ if name.len() >= 24 && !name.contains(' ') => "account",
        _ if is_project && !name.bytes().any(|byte| byte.is_ascii_lowercase() || byte == b' ') => "key",
        _ => "name",
    }
}
