//! From text to the lossless tree: lexer, parser and typed view.

pub mod ast;
pub(crate) mod certainty;
mod familiar;
mod green;
pub(crate) mod kind;
mod lexer;
mod operator;
mod parser;
pub(crate) mod paste;
mod template;
mod token;
mod tree;

pub use kind::SyntaxKind;
pub(crate) use lexer::{Lexeme, lex};
pub use operator::*;
pub use parser::{MAX_DEPTH, MAX_LENGTH};
pub(crate) use parser::{is_valid, parses, syntax_errors};
pub(crate) use template::spare_placeholders;
pub use token::{Token, TokenKind, tokenize};
pub(crate) use tree::Parse;
pub use tree::{SyntaxNode, SyntaxTree, syntax_tree};
