//! From text to the lossless tree: lexer, parser and typed view.

pub(crate) mod ast;
pub(crate) mod kind;
mod lexer;
mod operator;
mod parser;
pub(crate) mod paste;
mod token;
mod tree;

pub use kind::SyntaxKind;
pub(crate) use lexer::{Lexeme, lex};
pub use operator::*;
pub(crate) use parser::syntax_errors;
pub use parser::{MAX_DEPTH, MAX_LENGTH};
pub use token::{Token, TokenKind, tokenize};
pub use tree::{SyntaxNode, SyntaxTree, syntax_tree};
