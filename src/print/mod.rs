//! From a Jast to text.

mod layout;
mod writer;

use crate::diagnostic::Error;
use crate::jast::{Clause, Jast, Query, parse};
use crate::syntax::{MAX_DEPTH, syntax_errors};
use serde::Serialize;
pub(crate) use writer::Printer;

/// The letter case of operators and keywords.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum OperatorCase {
    /// `AND`, `NOT IN`, `EMPTY`.
    #[default]
    Upper,
    /// `and`, `not in`, `empty`.
    Lower,
    /// As they were typed.
    Preserve,
}

/// How to lay a query out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PrintOptions {
    /// The line length to stay within where possible; 80 by default. None keeps the query on one line.
    #[cfg_attr(feature = "wasm", tsify(optional, type = "number | null"))]
    pub print_width: Option<usize>,
    /// Upper by default.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub operator_case: OperatorCase,
    /// Gives the output of `@atlaskit/jql-ast`: no indentation, and its letter case.
    #[serde(skip)]
    pub(crate) like_atlaskit: bool,
}

impl Default for PrintOptions {
    fn default() -> Self {
        Self { print_width: Some(80), operator_case: OperatorCase::Upper, like_atlaskit: false }
    }
}

/// Lays out a query afresh. The result has the same tree, and formatting it again changes nothing.
///
/// ```
/// let mut options = jql_wasm::PrintOptions::default();
/// options.print_width = Some(12);
/// let text = jql_wasm::format("a=1 and (b=2 or c=3)", &options)?;
/// assert_eq!(text, "a = 1\nAND (\n  b = 2\n  OR c = 3\n)");
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error`, `too-long` or `too-deep` if the text is not valid JQL.
pub fn format(text: &str, options: &PrintOptions) -> Result<String, Error> {
    let jast = parse(text);
    Error::unless_valid("syntax-error", "The query", &jast.errors)?;
    Ok(print_query(&jast.query, options))
}

/// Turns a Jast into text.
///
/// # Errors
/// `syntax-error` if the Jast has errors, since its tree then lacks some of its text, and `invalid-jast` or `too-deep`
/// if the tree was changed into one that is not valid JQL.
pub fn print(jast: &Jast, options: &PrintOptions) -> Result<String, Error> {
    Error::unless_valid("syntax-error", "The query", &jast.errors)?;
    let text = print_query(&jast.query, options);
    check_printed(&text).map(|()| text)
}

pub(crate) fn check_printed(text: &str) -> Result<(), Error> {
    Error::unless_valid("invalid-jast", "The printed tree", &syntax_errors(text))
}

/// Prints whatever the tree holds, valid or not.
pub(crate) fn print_query(query: &Query, options: &PrintOptions) -> String {
    let mut printer = Printer::new(options);
    // Parentheses around AND within OR only help the reader, so they go where they would exceed the limit.
    printer.clarifies =
        options.like_atlaskit || query.r#where.as_ref().is_none_or(|clause| nesting(clause, false) <= MAX_DEPTH);
    printer.query(query);
    printer.out
}

/// How deep `clause` is when every inner compound clause has parentheses.
fn nesting(clause: &Clause, is_inner: bool) -> usize {
    use crate::jast::Operand;
    fn of_operand(operand: &Operand) -> usize {
        let Operand::List(list) = operand else { return 0 };
        1 + list.values.iter().map(of_operand).max().unwrap_or(0)
    }
    match clause {
        Clause::Compound(node) => {
            usize::from(is_inner) + node.clauses.iter().map(|child| nesting(child, true)).max().unwrap_or(0)
        }
        Clause::Not(node) => 1 + nesting(&node.clause, true),
        Clause::Terminal(node) => {
            let of_predicates = node.predicates.iter().filter_map(|predicate| predicate.operand.as_ref());
            node.operand.iter().chain(of_predicates).map(of_operand).max().unwrap_or(0)
        }
    }
}
