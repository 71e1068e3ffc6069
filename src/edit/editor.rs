//! What the steps of one walk of the tree share.

use super::case::Style;
use super::fragment::Fragment;
use super::op::Step;
use super::parts::parts;
use super::plan::Plan;
use super::writer::Writer;
use crate::syntax::SyntaxNode;

/// The state of the walk. Its methods for clauses, operands and sorts are in the files of those names.
pub(super) struct Editor<'a> {
    pub steps: &'a [Step],
    /// One for each step.
    pub fragments: &'a [Fragment],
    pub style: Style,
    pub plan: Plan<'a>,
    pub out: Writer,
}

impl Editor<'_> {
    /// Walks the clauses of a compound or the fields of a sort. Each one that `keeps` refuses is deleted, along with
    /// the separator before it or, if nothing is left before it, the one after. Returns whether any is left.
    pub fn sequence(&mut self, parent: SyntaxNode, keeps: &mut dyn FnMut(&mut Self, SyntaxNode) -> bool) -> bool {
        let (mut any_kept, mut previous_end) = (false, None);
        for item in parts(parent) {
            let separator = previous_end.unwrap_or(item.from());
            let blank = self.out.blank(separator);
            if !keeps(self, item) {
                self.out.rewind(blank);
                self.out.replace(separator, item.to(), "");
            } else if !any_kept {
                self.out.edit(blank).to = item.from();
                any_kept = true;
            }
            previous_end = Some(item.to());
        }
        any_kept
    }
}
