//! Repairs text that came through a word processor, a chat or a web page.
//!
//! The grammar takes curly quotes and odd spaces for letters, so such text either fails in confusing ways or parses
//! and means something else. Whatever is between straight quotes is the user's own and stays as it is.

mod characters;
mod cleaner;

use crate::diagnostic::{Diagnostic, Edit, Edited, Fix, Severity};

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Quote,
    Space,
    Invisible,
    Sign,
    Encoding,
    Backticks,
}

/// The code, message and fix title of each cause.
const CAUSES: [(Cause, &str, &str, &str); 6] = [
    (Cause::Quote, "curly-quotes", "Use straight quotes: Jira takes curly ones for letters", "Straighten the quotes"),
    (Cause::Space, "unusual-space", "Use a plain space: Jira takes this one for a letter", "Use plain spaces"),
    (Cause::Invisible, "invisible-character", "Remove the invisible character here", "Remove invisible characters"),
    (Cause::Sign, "typographic-sign", "Use the plain sign: this one only looks like it", "Use plain signs"),
    (Cause::Encoding, "encoded-text", "Decode this: it is written for HTML or a web address", "Decode the text"),
    (Cause::Backticks, "code-markup", "Remove the backticks around the query", "Remove the backticks"),
];

/// A text without its pasted oddities, and the way back to the original.
pub(crate) struct Cleaned {
    pub text: String,
    edits: Vec<Edit>,
    causes: Vec<Cause>,
    /// Where each edit's insertion starts in `text`.
    starts: Vec<u32>,
}

/// None if there is nothing to repair. Look-alike signs are also real punctuation in names, so a caller can leave them.
pub(crate) fn clean(text: &str, with_signs: bool) -> Option<Cleaned> {
    let is_plain =
        |byte: u8| matches!(byte, b' '..=b'~' | b'\n' | b'\r' | b'\t') && !matches!(byte, b'&' | b'%' | b'`');
    if text.bytes().all(is_plain) {
        return None;
    }
    let (edits, causes) = cleaner::repairs(text, with_signs);
    if edits.is_empty() {
        return None;
    }
    let mut shift = 0_u32;
    let start_of = |edit: &Edit| {
        let start = edit.from.wrapping_add(shift);
        shift = shift.wrapping_add(edit.insert.len() as u32).wrapping_sub(edit.to - edit.from);
        start
    };
    let starts = edits.iter().map(start_of).collect();
    let Edited { text, edits } = Edited::new(text, edits);
    Some(Cleaned { text, edits, causes, starts })
}

impl Cleaned {
    /// One diagnostic for each cause, on its first occurrence, with a fix for all of them.
    pub fn diagnostics(&self, severity: Severity) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        for (cause, code, message, title) in CAUSES {
            let of_cause = self.edits.iter().zip(&self.causes).filter(|(_, other)| **other == cause);
            let edits: Vec<Edit> = of_cause.map(|(edit, _)| edit.clone()).collect();
            let Some(first) = edits.first() else { continue };
            let last = edits.get(1).filter(|_| cause == Cause::Quote).unwrap_or(first);
            let mut diagnostic = Diagnostic::new(code, severity, first.from, last.to, &[message]);
            diagnostic.fixes.push(Fix { title: title.to_owned(), safe: true, edits });
            diagnostics.push(diagnostic);
        }
        diagnostics
    }

    /// Makes a diagnostic on the cleaned text refer to the original.
    pub fn restore(&self, diagnostic: &mut Diagnostic) {
        diagnostic.map_ranges(&|from, to| self.original_range(from, to));
    }

    /// The narrowest range of the original that holds a range of the cleaned text.
    pub fn original_range(&self, from: u32, to: u32) -> (u32, u32) {
        let start = self.original(from, self.starts.partition_point(|&start| start <= from), false);
        let end = self.original(to, self.starts.partition_point(|&start| start < to), true);
        (start, end.max(start))
    }

    fn original(&self, offset: u32, edits_before: usize, is_end: bool) -> u32 {
        let last = edits_before.wrapping_sub(1);
        let (Some(edit), Some(start)) = (self.edits.get(last), self.starts.get(last)) else { return offset };
        match (offset - start).checked_sub(edit.insert.len() as u32) {
            Some(beyond) => edit.to + beyond,
            None if is_end => edit.to,
            None => edit.from,
        }
    }
}
