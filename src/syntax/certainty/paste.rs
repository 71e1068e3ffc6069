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
    /// Whether it is inside a label that stays for now, such as a JSON object.
    pub is_inside_guess: bool,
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

/// With the `;` gone from `OAK;-- ours`, the comment would be a part of the name.
pub(in crate::syntax) fn doubt_removals(diagnostic: &mut Diagnostic, comment_starts: &dyn Fn(u32) -> bool) {
    for fix in &mut diagnostic.fixes {
        fix.safe &= !fix.edits.iter().any(|edit| edit.insert.is_empty() && comment_starts(edit.to));
    }
}

fn is_clean(diagnostic: &Diagnostic, peeled: &Peeled) -> bool {
    let &Peeled { cause, before, after, was_valid, .. } = peeled;
    let mut edits = diagnostic.fixes.iter().flat_map(|fix| &fix.edits);
    match cause {
        Cause::OuterQuotes if peeled.is_inside_guess => false,
        // In the middle of a word, it may stand for a space.
        Cause::Invisible => edits.all(|edit| {
            let (start, end) = (slice(before, 0, edit.from), slice(before, edit.to, before.len() as u32));
            !(start.ends_with(char::is_alphanumeric) && end.starts_with(char::is_alphanumeric))
        }),
        // Prose around a fence may say something about the query.
        Cause::Markup => edits.all(|edit| {
            let removed = slice(before, edit.from, edit.to).trim_ascii();
            let words = removed.split_ascii_whitespace().count();
            let is_mark = |c: char| "`~{}<>".contains(c);
            // An opener may have a tag or an attribute.
            let is_opener = edit.from == 0 && removed.starts_with(is_mark) && words <= 2;
            is_opener || removed == "**" || words == 0 || (words == 1 && removed.ends_with(is_mark))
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
