//! The evidence that undoing what pasting did gives back the query.

use crate::diagnostic::Diagnostic;
use crate::message::Evidence;
use crate::syntax::is_valid;
use crate::syntax::paste::Cause;
use crate::text::slice;

/// One layer of a pasted text.
pub(in crate::syntax) struct Peeled<'a> {
    pub cause: Cause,
    pub before: &'a str,
    pub after: &'a str,
    /// Whether the whole text parses as it stands.
    pub was_valid: bool,
    /// Whether it does, and would no longer.
    pub breaks_query: bool,
}

/// The offsets of `diagnostic` are those of `peeled.before`.
pub(in crate::syntax) fn judge_paste(diagnostic: &mut Diagnostic, peeled: &Peeled) {
    if super::wanted_evidence(diagnostic) == Some(Evidence::CleanPaste)
        && !peeled.breaks_query
        && is_clean(diagnostic, peeled)
    {
        super::mark_safe(diagnostic);
    }
}

fn is_clean(diagnostic: &Diagnostic, &Peeled { cause, before, after, was_valid, .. }: &Peeled) -> bool {
    let mut edits = diagnostic.fixes.iter().flat_map(|fix| &fix.edits);
    match cause {
        // Prose around a fence may say something about the query.
        Cause::Markup => edits.all(|edit| {
            let removed = slice(before, edit.from, edit.to).trim_ascii();
            let is_edge = |c: char| "`~{}<>*".contains(c);
            if edit.from == 0 { removed.starts_with(is_edge) } else { removed.is_empty() || removed.ends_with(is_edge) }
        }),
        // A backslash that is left may be JQL's, or the wrapper's.
        Cause::OuterQuotes => !after.contains('\\') && !before.contains("\\\\") && is_valid(after),
        Cause::Escapes => !after.contains('\\') && !before.contains("\\\\") && after.matches('"').count() % 2 == 0,
        Cause::Percent => {
            let before = before.trim_ascii();
            let has_doubtful_plus = before.contains('+') && (before.contains("%20") || !before.contains(['%', '=']));
            let is_partly_decoded = before.contains(['"', ' ']) && after.contains(['%', '+']);
            !has_doubtful_plus && !is_partly_decoded && is_valid(after)
        }
        // Full-width letters and digits may be a name's own, and in a valid query so may any sign but these dashes.
        Cause::Sign => edits.all(|edit| {
            edit.insert == "-" || !(was_valid || edit.insert.contains(|c: char| !"=!<>~(),[]&|".contains(c)))
        }),
        _ => true,
    }
}
