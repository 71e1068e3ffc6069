#![doc = include_str!("README.md")]

mod diagnostic;
mod edit;
mod ide;
pub mod jast;
mod logic;
mod message;
mod print;
pub mod schema;
mod syntax;
mod text;
mod value;
#[cfg(feature = "wasm")]
mod wasm;

pub use diagnostic::{Diagnostic, Edit, Edited, Error, Fix, MAX_DIAGNOSTICS, Severity};
pub use edit::{Op, Reference, ReferenceKind, Value, combine, fill, references, transform};
pub use ide::{
    Analysis, Completion, CompletionItem, CompletionKind, DiagnoseOptions, FixOptions, Hover, WantedArgument,
    WantedPlaceholder, WantedValues, complete, diagnose, fix, hover, hover_with_locale,
};
pub use ide::{Explanation, ExplanationKind, explain};
pub use jast::{Jast, OwnedJast, parse, walk};
pub use logic::implies;
pub use message::Locale;
pub use print::{OperatorCase, PrintOptions, format, print};
pub use syntax::{
    MAX_DEPTH, MAX_LENGTH, SyntaxKind, SyntaxNode, SyntaxTree, Token, TokenKind, ast, syntax_tree, tokenize,
};
pub use text::{escape_text, quote, unquote};
