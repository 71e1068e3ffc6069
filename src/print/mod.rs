//! From a Jast to text.

#[cfg(feature = "wasm")]
pub(crate) mod atlaskit;
#[cfg(feature = "wasm")]
pub(crate) mod fragment;
mod layout;
mod options;
mod shape;
mod template;
mod writer;

pub use options::{OperatorCase, PrintOptions};

use crate::diagnostic::Error;
use crate::jast::{Jast, Position, Query, from_tree};
use crate::syntax::{MAX_DEPTH, SyntaxTree};
use crate::text::slice;
use layout::Lines;
use template::Template;
use writer::Printer;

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
    let jast = from_tree(&SyntaxTree::read(text, options.placeholders));
    Error::unless_valid("syntax-error", "The query", &jast.errors)?;
    Ok(write(&jast.query, &Source::whole(text), true, options))
}

/// Turns a Jast into text. A node's `text` is used if it means the node's `value`; otherwise the value is quoted anew.
///
/// ```
/// use jql_wasm::jast::Clause;
///
/// let mut jast = jql_wasm::parse("points > 3");
/// let Some(Clause::Terminal(clause)) = &mut jast.query.r#where else { panic!() };
/// clause.field.value = "Story Points".into();
/// assert_eq!(jql_wasm::print(&jast, &Default::default())?, r#""Story Points" > 3"#);
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error` if the Jast has errors, since its tree then lacks some of its text. `invalid-jast`, `too-long` or
/// `too-deep` for a tree that JQL cannot express, such as an OR with no clauses.
pub fn print<Text: AsRef<str>>(jast: &Jast<Text>, options: &PrintOptions) -> Result<String, Error> {
    Error::unless_valid("syntax-error", "The query", &jast.errors)?;
    let text = print_query(&jast.query, &Source::whole(jast.represents.as_ref()), options)?;
    check_printed(&text, options).map(|()| text)
}

/// Prints a tree that any program may have made. [`check_printed`] must follow.
pub(crate) fn print_query(query: &Query, source: &Source, options: &PrintOptions) -> Result<String, Error> {
    if let Some(clause) = &query.r#where {
        if !shape::nests_within(clause, MAX_DEPTH, false) {
            return Err(Error::new("too-deep", format!("The tree has more than {MAX_DEPTH} levels of nesting")));
        }
        if let Some(operator) = shape::empty_compound(clause, true) {
            let operator = operator.as_str().to_ascii_uppercase();
            let message = format!(
                "The tree has an {operator} with no clauses, which JQL cannot write. \
                 Check for that first, and decide whether it means all issues or none"
            );
            return Err(Error::new("invalid-jast", message));
        }
    }
    Ok(write(query, source, false, options))
}

pub(crate) fn check_printed(text: &str, options: &PrintOptions) -> Result<(), Error> {
    Error::unless_valid("invalid-jast", "The printed tree", SyntaxTree::read(text, options.placeholders).errors())
}

/// The text that a tree was made from.
pub(crate) struct Source<'s> {
    pub text: &'s str,
    /// Finds an offset of the tree in `text`.
    pub to_byte: &'s dyn Fn(u32) -> u32,
    /// The most of `text` that is read for a node without a `text` of its own, whose position may be any range.
    pub reach: u32,
}

impl<'s> Source<'s> {
    fn whole(text: &'s str) -> Self {
        Self { text, to_byte: &|offset| offset, reach: u32::MAX }
    }
}

fn write(query: &Query, &Source { text, to_byte, reach }: &Source, is_parsed: bool, options: &PrintOptions) -> String {
    let typed = |Position(from, to)| slice(text, to_byte(from), to_byte(to.min(from.saturating_add(reach))));
    let template = options.placeholders.then(|| Template::new(text, to_byte, query));
    // Parentheses around AND within OR only help the reader, so they go where they would exceed the limit.
    let clarifies = query.r#where.as_ref().is_none_or(|clause| shape::nests_within(clause, MAX_DEPTH, true));
    let clarifies = clarifies && template.is_none_or(|template| !template.keeps_parentheses);
    let mut lines = Lines::new(options.print_width);
    Printer { case: options.operator_case, typed: &typed, is_parsed, clarifies, template }.query(&mut lines, query);
    lines.text
}
