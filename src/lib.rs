//! A fast, lossless parser and toolkit for JQL, the query language of Jira.
//!
//! Any text parses. What is wrong with it comes back as diagnostics, most of them with a fix:
//!
//! ```
//! let jast = jql_wasm::parse("status = In Progress ORDER BY created");
//! assert_eq!(jast.errors[0].message, "Put In Progress in quotes: it is more than one word");
//! assert!(jast.query.order_by.is_some());
//!
//! let formatted = jql_wasm::format("project=WEB and votes>3", &Default::default())?;
//! assert_eq!(formatted, "project = WEB AND votes > 3");
//! # Ok::<(), jql_wasm::Error>(())
//! ```
//!
//! Offsets are bytes here; the npm package of the same name converts them to UTF-16.

mod diagnostic;
mod edit;
mod ide;
pub mod jast;
mod print;
pub mod schema;
mod sort;
mod syntax;
mod text;
mod value;
#[cfg(feature = "wasm")]
mod wasm;

pub use diagnostic::{Diagnostic, Edit, Edited, Error, Fix, MAX_DIAGNOSTICS, Severity};
pub use edit::{Op, Reference, ReferenceKind, combine, references, transform};
pub use ide::{
    Completion, CompletionItem, CompletionKind, DiagnoseOptions, FixOptions, Hover, WantedArgument, WantedValues,
    complete, diagnose, fix, hover,
};
pub use jast::{Jast, parse};
pub use print::{OperatorCase, PrintOptions, format, print};
pub use syntax::{MAX_DEPTH, MAX_LENGTH, SyntaxKind, SyntaxNode, SyntaxTree, Token, TokenKind, syntax_tree, tokenize};
pub use text::{escape_text, quote, unquote};
