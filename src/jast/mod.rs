//! The Jast: a query as plain data, in the shape that `@atlaskit/jql-ast` gave it.
//!
//! A tree comes from [`parse`], from JSON as an [`OwnedJast`], or from the constructors of [`Query`], [`Clause`] and
//! [`Operand`]. Its keys can be changed in place. [`walk`] visits its nodes, and [`print`](crate::print) makes text of it.

mod build;
mod json;
mod lower;
mod nodes;
mod owned;
pub(crate) mod spelling;
mod tag;
mod walk;

use crate::syntax::{SyntaxTree, syntax_tree};

pub use crate::syntax::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue};
pub use nodes::*;
pub use walk::{Node, WalkEvent, walk};

/// Parses any text. A broken query still gives a tree, with all the clauses that could be made out.
///
/// ```
/// use jql_wasm::jast::Clause;
/// let jast = jql_wasm::parse(r#""Story Points" > 3"#);
/// let Some(Clause::Terminal(clause)) = jast.query.r#where else { panic!() };
/// assert_eq!(clause.field.value, "Story Points");
/// ```
pub fn parse(text: &str) -> Jast<'_> {
    from_tree(&syntax_tree(text))
}

pub(crate) fn from_tree<'a>(tree: &SyntaxTree<'a>) -> Jast<'a> {
    Jast { query: lower::query(tree.query()), represents: tree.text(), errors: tree.errors().to_vec() }
}
