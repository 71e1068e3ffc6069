//! The fields, values and functions that a query names.

use crate::syntax::{PredicateOperatorValue, SyntaxKind as Kind, SyntaxNode, SyntaxTree, ast, syntax_tree};
use crate::text::{Span, overlapping, placeholder_name, slice};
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
    /// In a template: it is a placeholder, whatever `kind` says.
    #[serde(rename = "isPlaceholder", skip_serializing_if = "std::ops::Not::not")]
    pub(crate) is_placeholder: bool,
}

/// Lists the fields, values and functions of a query in order. A broken query gives those that could be read.
///
/// ```
/// let found = jql_wasm::references(r#"status IN ("To Do", EMPTY)"#);
/// assert_eq!((found[0].name.as_str(), found[0].field), ("status", None));
/// assert_eq!((found[1].name.as_str(), found[1].field), ("To Do", Some(0)));
/// ```
pub fn references(text: &str) -> Vec<Reference> {
    references_in(&syntax_tree(text))
}

pub(crate) fn references_in(tree: &SyntaxTree) -> Vec<Reference> {
    let mut collector = Collector { text: tree.text(), placeholders: tree.placeholders(), found: Vec::new() };
    collector.inside(tree.root(), None);
    collector.found
}

struct Collector<'c> {
    text: &'c str,
    placeholders: &'c [Span],
    found: Vec<Reference>,
}

impl Collector<'_> {
    fn inside(&mut self, parent: SyntaxNode, mut field: Option<u32>) {
        for node in parent.children() {
            let (kind, name) = match node.kind() {
                Kind::Field => (ReferenceKind::Field, ast::Field(node).name()),
                Kind::ValueOperand => (ReferenceKind::Value, ast::Literal(node)),
                Kind::FunctionOperand => (ReferenceKind::Function, ast::FunctionOperand(node).name()),
                _ if node.is_token() => {
                    self.placeholders_in(node, None);
                    continue;
                }
                _ => {
                    self.inside(node, field.filter(|_| holds_values(node)));
                    continue;
                }
            };
            let is_field = kind == ReferenceKind::Field;
            let (from, to) = (node.from(), if is_field { node.to() } else { name.to() });
            // A name with a placeholder in it is not known yet.
            if overlapping(self.placeholders, name.from(), name.to()).is_empty() {
                self.found.push(Reference { kind, name: name.value().into(), field, from, to, is_placeholder: false });
                if is_field {
                    field = Some(self.found.len() as u32 - 1);
                }
            }
            self.placeholders_in(node, field.filter(|_| kind == ReferenceKind::Value));
        }
    }

    fn placeholders_in(&mut self, node: SyntaxNode, field: Option<u32>) {
        for &(from, to) in overlapping(self.placeholders, node.from(), node.to()) {
            let name = placeholder_name(slice(self.text, from, to)).into();
            self.found.push(Reference { kind: ReferenceKind::Value, name, field, from, to, is_placeholder: true });
        }
    }
}

/// Whether the operands inside `node` are values of the clause's field.
fn holds_values(node: SyntaxNode) -> bool {
    node.kind() != Kind::Predicate
        || matches!(ast::Predicate(node).operator(), PredicateOperatorValue::From | PredicateOperatorValue::To)
}
