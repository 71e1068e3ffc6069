//! Changing ORDER BY and its fields.

use super::case::{Case, Family};
use super::editor::Editor;
use super::op::Action;
use super::parts::first_part;
use super::plan::{Target, target};
use crate::syntax::{SyntaxNode, ast};

impl Editor<'_> {
    /// Edits the sort, or adds one at `end` if there is none. Returns whether the result has a sort.
    pub fn sort(&mut self, sort: Option<SyntaxNode>, end: u32) -> bool {
        let (from, to) = sort.and_then(target).unwrap_or((end, end));
        let fields_from = sort.and_then(first_part).map_or(end, |field| field.from());
        let mark = self.plan.mark();
        let head = self.out.blank(fields_from);
        let mut any_kept = false;
        if let Some(sort) = sort {
            any_kept = self.sequence(sort, &mut |editor, field| {
                // The first field also answers for the sort as a whole.
                let targets = [target(field), target(sort), None];
                editor.sort_field(field, if field.from() == fields_from { &targets } else { &targets[..1] })
            });
        } else {
            // With nothing to turn these do nothing, but they are not stale.
            self.plan.take(&[None], &[Action::SetOrderDirection]);
        }

        let mut fields = String::new();
        // The field that is prepended last comes first.
        for (fields_after, &step) in self.plan.take(&[None], &[Action::PrependOrderField]).iter().enumerate().rev() {
            fields.extend([self.fragments[step].text.as_str(), if fields_after > 0 || any_kept { ", " } else { "" }]);
        }
        let (mut fields, mut has_keywords) = (fields.as_str(), false);
        if let Some(step) = self.plan.take_only(mark, &[None], &[Action::ReplaceOrderBy, Action::RemoveOrderBy]) {
            let fragment = &self.fragments[step];
            (fields, has_keywords, any_kept) = (&fragment.text, fragment.has_keywords, false);
        }

        if any_kept {
            self.out.write(head, fields);
            return true;
        }
        self.out.rewind(head);
        if has_keywords || fields.is_empty() {
            self.out.replace(from, to, fields);
        } else {
            let keywords =
                if sort.is_some() { String::new() } else { self.style.case(Family::Sort).spell("order by ") };
            self.out.replace(fields_from, to, &format!("{keywords}{fields}"));
        }
        !fields.is_empty()
    }

    /// Edits one field, whose direction steps may set by any of `targets`. Returns whether it stays.
    fn sort_field(&mut self, node: SyntaxNode, targets: &[Target]) -> bool {
        let mark = self.plan.mark();
        let turn = self.plan.take_only(mark, targets, &[Action::SetOrderDirection]);
        let replacing = [Action::ReplaceOrderField, Action::RemoveOrderField];
        if let Some(step) = self.plan.take_only(mark, &[target(node)], &replacing) {
            let text = &self.fragments[step].text;
            self.out.replace(node.from(), node.to(), text);
            return !text.is_empty();
        }
        if let Some(step) = turn {
            let direction = &self.steps[step].text;
            let case = self.style.case(Family::Direction);
            match ast::OrderByField(node).direction() {
                None => self.out.replace(node.to(), node.to(), &case.spell(&format!(" {direction}"))),
                Some((_, old)) if old.text().eq_ignore_ascii_case(direction) => {}
                Some((_, old)) => {
                    self.out.replace(old.from(), old.to(), &Case::of(old.text()).unwrap_or(case).spell(direction));
                }
            }
        }
        true
    }
}
