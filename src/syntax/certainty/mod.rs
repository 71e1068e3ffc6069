//! Decides which fixes are safe. Nothing else sets [`Fix::safe`](crate::Fix::safe).
//!
//! Every fix starts as a guess. Its declaration in `message/repairs.rs` names the evidence that would show its reading
//! to be the only one, and this module looks for that evidence. Only a diagnostic's first fix can be safe.

mod errors;
mod names;
mod paste;
mod scene;

use super::Lexeme;
use crate::diagnostic::Diagnostic;
use crate::message::{Evidence, Problem, Safety};
pub(super) use paste::{Peeled, doubt_removals, judge_paste};
use scene::Scene;

/// Judges the fixes of syntax errors. `lexemes` have the roles that the parser gave them.
pub(super) fn judge_errors(text: &str, lexemes: &[Lexeme], errors: &mut [Diagnostic]) {
    if errors.is_empty() {
        return;
    }
    let scene = Scene::new(text, lexemes);
    // Beside a mistake that has several readings, the parser's idea of the other words is a guess too.
    let mut is_doubted = vec![false; scene.stretches()];
    for error in errors.iter_mut() {
        let is_shown =
            |evidence| scene.shows(evidence, error) && (scene.looks_like_query || evidence == Evidence::OnlyKeys);
        if wanted_evidence(error).is_some_and(is_shown) {
            mark_safe(error);
        } else if !error.has_code_of(Problem::MissingValue) {
            // In `summary ~ fish and chips`, the clause without an operator may belong to its neighbour.
            let reach =
                usize::from(error.has_code_of(Problem::MissingOperator) || error.has_code_of(Problem::MissingField));
            let (first, last) = scene.stretches_of(error);
            is_doubted
                .iter_mut()
                .take(last + reach + 1)
                .skip(first.saturating_sub(reach))
                .for_each(|doubted| *doubted = true);
        }
    }
    for error in errors.iter_mut().filter(|error| error.has_safe_fix() && !scene.is_only_signs(error)) {
        let (first, last) = scene.stretches_of(error);
        error.fixes[0].safe = !is_doubted[first..=last].contains(&true);
    }
}

/// Judges the fix of a lint, which has only to keep the meaning of a clause that parses.
pub(crate) fn judge_lint(lint: &mut Diagnostic) {
    if wanted_evidence(lint) == Some(Evidence::SameMeaning) {
        mark_safe(lint);
    }
}

fn wanted_evidence(diagnostic: &Diagnostic) -> Option<Evidence> {
    match diagnostic.fixes.first()?.safety {
        Safety::Given(evidence) => Some(evidence),
        Safety::Guess | Safety::Lossy => None,
    }
}

fn mark_safe(diagnostic: &mut Diagnostic) {
    diagnostic.fixes.iter_mut().take(1).for_each(|fix| fix.safe = true);
}
