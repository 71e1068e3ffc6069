//! Gathers all that is wrong with a query.

use super::lint::{BARE_FUNCTION, lint};
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS, Severity};
use crate::schema::Schema;
use crate::syntax::{SyntaxTree, paste, syntax_errors};

/// What to check a query against.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DiagnoseOptions<'s> {
    /// Without one, [`Schema::builtin`].
    pub schema: Option<&'s Schema>,
    /// The codes of rules to switch off. Syntax errors stay.
    pub disable: Vec<String>,
}

/// The syntax errors of `text`, then its lints.
///
/// ```
/// let diagnostics = jql_wasm::diagnose("project = “WEB”", &Default::default());
/// assert_eq!(diagnostics[0].code, "curly-quotes");
/// ```
pub fn diagnose(text: &str, options: &DiagnoseOptions) -> Vec<Diagnostic> {
    diagnose_up_to(text, options, MAX_DIAGNOSTICS, true)
}

pub(super) fn diagnose_up_to(
    text: &str,
    options: &DiagnoseOptions,
    limit: usize,
    wants_hints: bool,
) -> Vec<Diagnostic> {
    let mut tree = SyntaxTree::new(text, limit);
    let mut diagnostics = std::mem::take(&mut tree.errors);
    if diagnostics.first().is_some_and(|error| matches!(error.code, "too-long" | "too-deep")) {
        return diagnostics;
    }
    match cleaned(text, diagnostics.is_empty()) {
        None => lint(&tree, options, &mut diagnostics, limit, wants_hints),
        Some(cleaned) => {
            if diagnostics.is_empty() {
                diagnostics = cleaned.diagnostics(Severity::Warning);
                diagnostics.retain(|warning| !options.disable.iter().any(|code| code == warning.code));
            }
            lint_as_meant(&cleaned, options, &mut diagnostics, limit, wants_hints);
        }
    }
    diagnostics.truncate(limit);
    diagnostics
}

/// Lints a pasted query as it was meant, or an odd space would also make an unknown field.
fn lint_as_meant(
    cleaned: &paste::Cleaned,
    options: &DiagnoseOptions,
    diagnostics: &mut Vec<Diagnostic>,
    limit: usize,
    wants_hints: bool,
) {
    let mut tree = SyntaxTree::new(&cleaned.text, limit);
    let mut found = std::mem::take(&mut tree.errors);
    let (known, repeated) = (diagnostics.len(), found.len());
    lint(&tree, options, &mut found, limit, wants_hints && known == 0);
    for (index, mut diagnostic) in found.into_iter().enumerate() {
        cleaned.restore(&mut diagnostic);
        if index >= repeated {
            diagnostics.push(diagnostic);
        } else if diagnostic.code == BARE_FUNCTION {
            // The lint has improved on a syntax error, so it replaces our copy too.
            let errors = diagnostics.get_mut(..known).unwrap_or_default();
            let first = errors.partition_point(|error| error.from < diagnostic.from);
            if let Some(error) = errors.iter_mut().skip(first).find(|error| error.code == "list-expected") {
                *error = diagnostic;
            }
        }
    }
}

fn cleaned(text: &str, is_valid: bool) -> Option<paste::Cleaned> {
    let cleaned = paste::clean(text, true)?;
    // If plain signs would break a valid query, the look-alikes were part of a name.
    let breaks_query = is_valid && !syntax_errors(&cleaned.text).is_empty();
    if breaks_query { paste::clean(text, false) } else { Some(cleaned) }
}
