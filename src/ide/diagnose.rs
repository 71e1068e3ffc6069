//! Gathers all that is wrong with a query.

use super::lint::lint;
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS, Severity};
use crate::message::{Locale, Problem};
use crate::schema::Schema;
use crate::syntax::paste::{self, Depth};
use crate::syntax::{SyntaxTree, parses, spare_placeholders};

/// What to check a query against.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DiagnoseOptions<'s> {
    /// Without one, [`Schema::builtin`].
    pub schema: Option<&'s Schema>,
    /// The codes of rules to switch off. Syntax errors stay.
    pub disable: Vec<String>,
    /// The language of the messages. Without one, English.
    pub locale: Option<&'s Locale>,
    /// Whether the text is a template. An [`Analysis`](super::Analysis) knows that of its own text.
    pub placeholders: bool,
}

/// The syntax errors of `text`, then its lints.
///
/// ```
/// let diagnostics = jql_wasm::diagnose("project = “WEB”", &Default::default());
/// assert_eq!(diagnostics[0].code, "curly-quotes");
/// ```
pub fn diagnose(text: &str, options: &DiagnoseOptions) -> Vec<Diagnostic> {
    diagnose_tree(&SyntaxTree::read(text, options.placeholders), options, MAX_DIAGNOSTICS, true)
}

pub(super) fn diagnose_tree(
    tree: &SyntaxTree,
    options: &DiagnoseOptions,
    limit: usize,
    wants_hints: bool,
) -> Vec<Diagnostic> {
    let mut diagnostics = tree.errors().to_vec();
    let is_broken = diagnostics.first().is_some_and(|error| !error.is_refusal());
    if let Some(meant) = tree.as_meant().filter(|_| is_broken) {
        lint_as_meant(meant, options, &mut diagnostics, limit, wants_hints);
    } else if let Some(cleaned) = diagnostics.is_empty().then(|| respelt(tree)).flatten() {
        diagnostics = cleaned.diagnostics(tree.text(), Severity::Warning);
        diagnostics.retain(|warning| !options.disable.iter().any(|code| code == warning.code));
        let meant = SyntaxTree::with_limit(cleaned.text(), limit, cleaned.is_template);
        lint_as_meant((&cleaned, meant), options, &mut diagnostics, limit, wants_hints);
    } else {
        lint(tree, options, &mut diagnostics, limit, wants_hints);
    }
    diagnostics.truncate(limit);
    if tree.is_template() {
        spare_placeholders(tree.text(), tree.placeholders(), &mut diagnostics);
    }
    if let Some(locale) = options.locale {
        diagnostics.iter_mut().for_each(|diagnostic| diagnostic.localize(locale));
    }
    diagnostics
}

/// Lints a pasted query as it was meant, or an odd space would also make an unknown field.
fn lint_as_meant(
    (cleaned, tree): (&paste::Cleaned, SyntaxTree),
    options: &DiagnoseOptions,
    diagnostics: &mut Vec<Diagnostic>,
    limit: usize,
    wants_hints: bool,
) {
    let mut found = tree.errors().to_vec();
    let (known, repeated) = (diagnostics.len(), found.len());
    lint(&tree, options, &mut found, limit, wants_hints && known == 0);
    for (index, mut diagnostic) in found.into_iter().enumerate() {
        if cleaned.is_about_placeholder(&diagnostic) {
            continue;
        }
        cleaned.restore(&mut diagnostic);
        if index >= repeated {
            diagnostics.push(diagnostic);
        } else if diagnostic.has_code_of(Problem::BareFunction) {
            // The lint has improved on a syntax error, so it replaces our copy too.
            let errors = diagnostics.get_mut(..known).unwrap_or_default();
            let first = errors.partition_point(|error| error.from < diagnostic.from);
            if let Some(error) = errors.iter_mut().skip(first).find(|error| error.has_code_of(Problem::ListExpected)) {
                *error = diagnostic;
            }
        }
    }
}

/// A valid query without its odd characters and escapes, if it has any.
fn respelt(tree: &SyntaxTree) -> Option<paste::Cleaned> {
    let clean = |depth| paste::clean_as(tree.text(), depth, tree.is_template());
    let cleaned = clean(Depth::Spelling)?;
    // If plain signs would break the query, the look-alikes were part of a name.
    if parses(cleaned.text(), tree.is_template()) { Some(cleaned) } else { clean(Depth::SpellingButSigns) }
}
