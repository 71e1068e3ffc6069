//! The fields, values and functions that a query names.

use super::parts::parts;
use crate::syntax::{PredicateOperatorValue, SyntaxKind as Kind, SyntaxNode, ast, syntax_tree};
use serde::Serialize;

/// What a [`Reference`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ReferenceKind {
    /// The field of a clause, or of the sort.
    Field,
    /// A string, a number or a bare word that stands as an operand.
    Value,
    /// The name in a call.
    Function,
}

/// One mention of a field, value or function.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Reference {
    /// What it names.
    pub kind: ReferenceKind,
    /// Without quotes and escapes.
    pub name: String,
    /// For a value or function, the index in the same list of the field that it is a value of. The dates and users of
    /// history predicates have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<u32>,
    /// Where it starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
}

/// Lists the fields, values and functions of a query in order. A broken query gives those that could be read.
///
/// ```
/// let found = jql_wasm::references(r#"status IN ("To Do", EMPTY)"#);
/// assert_eq!((found[0].name.as_str(), found[0].field), ("status", None));
/// assert_eq!((found[1].name.as_str(), found[1].field), ("To Do", Some(0)));
/// ```
pub fn references(text: &str) -> Vec<Reference> {
    let mut found = Vec::new();
    collect(syntax_tree(text).root(), None, &mut found);
    found
}

fn collect(parent: SyntaxNode, mut field: Option<u32>, found: &mut Vec<Reference>) {
    for node in parts(parent) {
        let (kind, name) = match node.kind() {
            Kind::Field => (ReferenceKind::Field, ast::Field(node).name()),
            Kind::ValueOperand => (ReferenceKind::Value, ast::Literal(node)),
            Kind::FunctionOperand => (ReferenceKind::Function, ast::FunctionOperand(node).name()),
            _ => {
                collect(node, field.filter(|_| holds_values(node)), found);
                continue;
            }
        };
        let is_field = kind == ReferenceKind::Field;
        let to = if is_field { node.to() } else { name.to() };
        found.push(Reference { kind, name: name.value().into_owned(), field, from: node.from(), to });
        if is_field {
            field = Some(found.len() as u32 - 1);
        }
    }
}

/// Whether the operands inside `node` are values of the clause's field.
fn holds_values(node: SyntaxNode) -> bool {
    node.kind() != Kind::Predicate
        || matches!(ast::Predicate(node).operator(), PredicateOperatorValue::From | PredicateOperatorValue::To)
}
