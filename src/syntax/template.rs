//! What the tree of a template shows of its placeholders.

use super::ast::CompoundClause;
use super::{SyntaxKind, SyntaxNode};
use crate::diagnostic::{Diagnostic, Edit, Fix};
use crate::text::{Span, overlapping, slice};

impl SyntaxNode<'_, '_> {
    /// Whether it is one bare word that starts with a placeholder. Only in a template is that a valid word.
    pub(crate) fn is_placeholder(&self) -> bool {
        match self.children().next() {
            Some(first) => first.to() == self.to() && first.is_placeholder(),
            None => self.kind() == SyntaxKind::Word && self.text().starts_with(['{', '$', '%']),
        }
    }

    /// Whether it is a placeholder that stands for a clause.
    pub(crate) fn is_placeholder_clause(&self) -> bool {
        self.kind() == SyntaxKind::TerminalClause && self.is_placeholder()
    }

    /// Whether it joins a placeholder to a clause with no AND between them, so that it could mean anything.
    pub(crate) fn is_loosely_joined(&self) -> bool {
        self.kind() == SyntaxKind::AndClause && CompoundClause(*self).connectives().count() + 1 < self.clauses().count()
    }
}

/// Drops the fixes that would change a placeholder. One that quotes or moves a placeholder is only a guess, since its
/// value may bring quotes or keywords; so is one for a brace that may be the start of a placeholder.
pub(crate) fn spare_placeholders(text: &str, placeholders: &[Span], diagnostics: &mut [Diagnostic]) {
    for diagnostic in diagnostics {
        diagnostic.fixes.retain_mut(|Fix { edits, safe, .. }| {
            let inserted: String = edits.iter().map(|edit| edit.insert.as_str()).collect();
            let mut rest = inserted.as_str();
            edits.iter().all(|&Edit { from, to, ref insert }| {
                // In `sprint = Team A {{n}}`, the quotes may belong around the placeholder too.
                let next = slice(text, to, text.len() as u32).trim_ascii_start();
                *safe &= !(insert.len() > 1 && insert.ends_with('"') && next.starts_with(['{', '$', '%']));
                *safe &= !slice(text, from, to).contains(['{', '$']);
                overlapping(placeholders, from, to).iter().all(|&(start, end)| {
                    let after = rest.split_once(slice(text, start, end)).map(|(_, after)| rest = after);
                    from <= start && end <= to && after.is_some()
                })
            })
        });
    }
}
