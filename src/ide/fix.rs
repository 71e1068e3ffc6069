//! Applies fixes until none is left.

use super::compose::compose;
use super::diagnose::{DiagnoseOptions, diagnose_tree};
use crate::diagnostic::{Diagnostic, Edit, Edited, Fix};
use crate::message::Safety;
use crate::schema::fingerprint;
use crate::syntax::SyntaxTree;
use std::collections::HashSet;

/// One fix can uncover the next, so fixing goes round by round. It stops once it has read this much, or this many
/// times the text if that is more: the work stays linear, and ends whatever the fixes do.
const BYTES_TO_READ: usize = 4_000_000;
const TIMES_TO_READ: usize = 16;

/// Bounds the memory of one round on junk.
const MAX_FIXES_PER_ROUND: usize = 250_000;

/// Which fixes to apply.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FixOptions<'s> {
    /// What to check the query against.
    pub diagnose: DiagnoseOptions<'s>,
    /// Also applies the best guess where the text could mean several things, unless that drops a part of it.
    pub r#unsafe: bool,
}

/// Applies the safe fixes until none is left. Hints are about valid queries, so their fixes are left to the writer.
///
/// ```
/// let fixed = jql_wasm::fix("status == In Progress;", &Default::default());
/// assert_eq!(fixed.text, r#"status = "In Progress""#);
/// ```
pub fn fix(text: &str, options: &FixOptions) -> Edited {
    let mut result = Edited::new(text, Vec::new());
    let mut budget = BYTES_TO_READ.max(TIMES_TO_READ * text.len());
    let (mut last_problems, mut last_result) = (Vec::new(), result.clone());
    let mut texts_seen = HashSet::new();
    while let Some(left) = budget.checked_sub(result.text.len() + 1) {
        budget = left;
        if !texts_seen.insert(fingerprint(&result.text)) {
            // Two guesses undo each other.
            break;
        }
        let tree = SyntaxTree::with_limit(&result.text, MAX_FIXES_PER_ROUND, options.diagnose.placeholders);
        let diagnostics = diagnose_tree(&tree, &options.diagnose, MAX_FIXES_PER_ROUND, false);
        let problems: Vec<_> = diagnostics.iter().map(|diagnostic| (diagnostic.code, diagnostic.from)).collect();
        if problems == last_problems && result.text.len() > last_result.text.len() {
            // That round only added text, and so would the next.
            return last_result;
        }
        let edits = compatible_edits(diagnostics, options.r#unsafe, result.text.len());
        if edits.is_empty() {
            break;
        }
        let next = Edited::new(&result.text, edits);
        let next = Edited { edits: compose(&result.edits, &next.edits, &next.text), text: next.text };
        (last_problems, last_result) = (problems, std::mem::replace(&mut result, next));
    }
    result
}

/// The edits of each diagnostic's best fix, sorted. A fix that overlaps an earlier one waits for the next round.
fn compatible_edits(diagnostics: Vec<Diagnostic>, takes_unsafe: bool, length: usize) -> Vec<Edit> {
    // Guesses come last, since a safe fix may make them needless.
    let takes_unsafe = takes_unsafe && !diagnostics.iter().any(Diagnostic::has_safe_fix);
    // One slot for each gap between bytes and one for each byte, so that two insertions at one place collide.
    let mut is_taken = vec![false; 2 * length + 1];
    let slots = |edit: &Edit| {
        let (from, to) = (2 * edit.from as usize, 2 * edit.to as usize);
        if from == to { from..to + 1 } else { from + 1..to }
    };
    let is_taken_up = |fix: &Fix| fix.safe || (takes_unsafe && fix.safety != Safety::Lossy);
    let mut edits = Vec::new();
    for diagnostic in diagnostics {
        let Some(mut fix) = diagnostic.fixes.into_iter().next().filter(is_taken_up) else {
            continue;
        };
        if fix.edits.iter().all(|edit| is_taken.get(slots(edit)).is_some_and(|slots| !slots.contains(&true))) {
            fix.edits.iter().for_each(|edit| is_taken[slots(edit)].fill(true));
            edits.append(&mut fix.edits);
        }
    }
    edits.sort_by_key(|edit| (edit.from, edit.to));
    edits
}
