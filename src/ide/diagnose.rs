//! Gathers all that is wrong with a query.

use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS, Severity};
use crate::syntax::{SyntaxTree, paste, syntax_errors};

/// What to check a query against.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DiagnoseOptions {}

/// The syntax errors of `text`, then its lints.
///
/// ```
/// let diagnostics = jql_wasm::diagnose("project = “WEB”", &Default::default());
/// assert_eq!(diagnostics[0].code, "curly-quotes");
/// ```
pub fn diagnose(text: &str, options: &DiagnoseOptions) -> Vec<Diagnostic> {
    diagnose_up_to(text, options, MAX_DIAGNOSTICS)
}

pub(super) fn diagnose_up_to(text: &str, options: &DiagnoseOptions, limit: usize) -> Vec<Diagnostic> {
    let mut tree = SyntaxTree::new(text, limit);
    let mut diagnostics = std::mem::take(&mut tree.errors);
    if diagnostics.first().is_some_and(|error| matches!(error.code, "too-long" | "too-deep")) {
        return diagnostics;
    }
    match cleaned(text, diagnostics.is_empty()) {
        None => lint(&tree, options, limit, &mut diagnostics),
        // Lints read the query as it was meant, or an odd space would also make an unknown field.
        Some(cleaned) => {
            if diagnostics.is_empty() {
                diagnostics = cleaned.diagnostics(Severity::Warning);
            }
            let mut lints = Vec::new();
            lint(&SyntaxTree::new(&cleaned.text, 0), options, limit, &mut lints);
            lints.iter_mut().for_each(|lint| cleaned.restore(lint));
            diagnostics.append(&mut lints);
        }
    }
    diagnostics.truncate(limit);
    diagnostics
}

fn cleaned(text: &str, is_valid: bool) -> Option<paste::Cleaned> {
    let cleaned = paste::clean(text, true)?;
    // If plain signs would break a valid query, the look-alikes were part of a name.
    let breaks_query = is_valid && !syntax_errors(&cleaned.text).is_empty();
    if breaks_query { paste::clean(text, false) } else { Some(cleaned) }
}

#[allow(clippy::ptr_arg)]
fn lint(_tree: &SyntaxTree, _options: &DiagnoseOptions, _limit: usize, _diagnostics: &mut Vec<Diagnostic>) {}
