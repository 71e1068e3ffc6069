//! A recursive-descent parser that never gives up.
//!
//! It gives each lexeme its role, notes which lexemes each node spans, and reports errors with their fixes. Two rules
//! keep recovery honest: a guess is made only where the grammar has already failed, so valid text never meets one; and
//! a guess looks a bounded distance ahead, so all work is linear.

mod arithmetic;
mod clause;
mod connective;
mod cursor;
mod field;
mod list;
mod lookahead;
mod name;
mod operand;
mod operator;
mod order_by;
mod repair;
mod search;
mod sql;
mod template;
mod terminal;

use super::{Lexeme, SyntaxKind, TokenKind, certainty, lex, paste};
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS, Severity};
use crate::message::Problem;
use crate::text::{masked, utf16_length};
use cursor::Parser;

/// The longest query, in UTF-16 code units.
pub const MAX_LENGTH: usize = 4_000_000;

/// The deepest nesting of parentheses, NOTs and lists, counted together.
pub const MAX_DEPTH: usize = 200;

/// A node, as a range of lexemes.
#[derive(Clone, Copy, Debug)]
pub(super) struct NodeSpan {
    pub kind: SyntaxKind,
    /// For an operator, the index of its value.
    pub detail: u8,
    pub start: u32,
    pub end: u32,
}

/// All that the parser finds out.
#[derive(Clone, Debug)]
pub(super) struct Scan {
    pub lexemes: Vec<Lexeme>,
    /// In post-order, without the root.
    pub nodes: Vec<NodeSpan>,
    pub errors: Vec<Diagnostic>,
}

impl Scan {
    fn sorted(mut self, max_errors: usize) -> Self {
        if self.errors.len() > 1 {
            self.errors.sort_by_key(|error| error.from);
            self.errors.truncate(max_errors);
        }
        self
    }
}

/// If the text had to be cleaned first, this also gives the cleaned text with its own scan.
pub(super) fn scan(text: &str, max_errors: usize, is_template: bool) -> (Scan, Option<(paste::Cleaned, Scan)>) {
    if text.len() > MAX_LENGTH && utf16_length(text) > MAX_LENGTH {
        return (refused(text, Problem::TooLong, 0, text.len() as u32), None);
    }
    let (scan, is_valid) = scan_as_written(text, max_errors, is_template);
    if !is_valid && let Some(cleaned) = paste::clean_as(text, paste::Depth::Everything, is_template) {
        let (meant, _) = scan_as_written(cleaned.text(), max_errors, is_template);
        let restored = restored(text, &cleaned, meant.clone(), max_errors);
        return (restored.sorted(max_errors), Some((cleaned, meant.sorted(max_errors))));
    }
    (scan.sorted(max_errors), None)
}

/// The syntax errors of `text`, for callers that need no tree.
pub(crate) fn syntax_errors(text: &str) -> Vec<Diagnostic> {
    scan(text, MAX_DIAGNOSTICS, false).0.errors
}

/// Whether `text` parses as it stands.
pub(crate) fn is_valid(text: &str) -> bool {
    parses(text, false)
}

/// The same, for a query or a template.
pub(crate) fn parses(text: &str, is_template: bool) -> bool {
    scan_as_written(text, 0, is_template).1
}

/// Also says whether the text is valid, which the errors do not when none was asked for.
fn scan_as_written(text: &str, max_errors: usize, is_template: bool) -> (Scan, bool) {
    let mut parser = Parser::new(text, lex(&masked(text, is_template)), max_errors, is_template);
    parser.query();
    let (mut scan, is_valid, too_deep_at) = parser.finish();
    certainty::judge_errors(text, &scan.lexemes, &mut scan.errors);
    match too_deep_at {
        Some((from, to)) => (refused(text, Problem::TooDeep, from, to), true),
        None => (scan, is_valid),
    }
}

/// Makes the scan of the cleaned text refer to `text`, so that curly quotes and the like are one mistake and not the
/// start of many.
fn restored(text: &str, cleaned: &paste::Cleaned, mut scan: Scan, max_errors: usize) -> Scan {
    scan.errors.retain(|error| error.has_code_of(Problem::TooDeep) || !cleaned.is_about_placeholder(error));
    scan.errors.iter_mut().for_each(|error| cleaned.restore(error));
    if let Some(error) = scan.errors.pop_if(|error| error.has_code_of(Problem::TooDeep)) {
        return refused(text, Problem::TooDeep, error.from, error.to);
    }
    let mut covered = 0;
    for lexeme in &mut scan.lexemes {
        let (from, to) = cleaned.original_range(lexeme.from, lexeme.to);
        lexeme.from = from.max(covered);
        lexeme.to = to.max(lexeme.from);
        covered = lexeme.to;
    }
    let mut errors = if max_errors > 0 { cleaned.diagnostics(text, Severity::Error) } else { Vec::new() };
    errors.append(&mut scan.errors);
    Scan { errors, ..scan }
}

/// Past a limit, all the text is one token.
fn refused(text: &str, problem: Problem, from: u32, to: u32) -> Scan {
    Scan {
        lexemes: vec![Lexeme { kind: SyntaxKind::Unparsed, role: TokenKind::Error, from: 0, to: text.len() as u32 }],
        nodes: vec![NodeSpan { kind: SyntaxKind::Error, detail: 0, start: 0, end: 1 }],
        errors: vec![Diagnostic::new(problem, Severity::Error, text, from, to)],
    }
}
