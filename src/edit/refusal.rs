//! Refusing a broken query, and a result that would be one.

use crate::diagnostic::Error;
use crate::syntax::SyntaxTree;
use crate::text::{LONGEST_EXCERPT, excerpt};

/// An error, with the text that its diagnostics point into: the query, or a fragment.
pub(crate) struct Refusal<'a> {
    pub error: Error,
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub source: &'a str,
}

impl Refusal<'_> {
    pub(super) fn new(code: &'static str, message: String) -> Self {
        Self { error: Error::new(code, message), source: "" }
    }
}

pub(super) fn check_input<'a>(tree: &SyntaxTree<'a>, subject: &str) -> Result<(), Refusal<'a>> {
    Error::unless_valid("syntax-error", subject, tree.errors()).map_err(|error| Refusal { error, source: tree.text() })
}

/// The parser has the last word on which operator takes which operand, and on the limits.
pub(super) fn check_result(text: &str, is_template: bool) -> Result<(), Refusal<'static>> {
    let tree = SyntaxTree::read(text, is_template);
    let Some(first) = tree.errors().first() else { return Ok(()) };
    let rest = excerpt(text.get(first.from as usize..).unwrap_or_default(), LONGEST_EXCERPT);
    Err(Refusal::new("impossible-result", format!("The result would not be valid JQL at `{rest}`: {}", first.message)))
}
