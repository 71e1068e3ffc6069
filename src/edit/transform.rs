//! Applies ops to a query in one walk of its tree.

use super::binding::Binding;
use super::case::Style;
use super::clauses::Piece;
use super::editor::Editor;
use super::fragment;
use super::op::{Op, Step};
use super::parts::halves;
use super::plan::Plan;
use super::refusal::{Refusal, check_input, check_result};
use super::writer::Writer;
use crate::diagnostic::{Edited, Error};
use crate::syntax::SyntaxTree;

/// Changes a query, and keeps all the text that the ops do not touch. Every position refers to the input.
///
/// ```
/// use jql_wasm::{jast::CompoundOperatorValue::And, Op, transform};
///
/// let ops = [
///     Op::AppendOperand { at: (0, 11), operand: "Done" },
///     Op::AppendClause { clause: "project = OAK", operator: And, at: None },
/// ];
/// let edited = transform("status=Open or votes > 5 order by rank", &ops)?;
/// assert_eq!(edited.text, "(status in (Open, Done) or votes > 5) and project = OAK order by rank");
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error`, `invalid-fragment`, `stale-position`, `overlapping-ops` or `impossible-result`; or `too-long` or
/// `too-deep` for a query or fragment past the limits.
pub fn transform(text: &str, ops: &[Op]) -> Result<Edited, Error> {
    let steps: Vec<Step> = ops.iter().map(Step::from).collect();
    apply(text, &steps, false).map_err(|refusal| refusal.error)
}

pub(crate) fn apply<'a>(text: &'a str, steps: &'a [Step], is_template: bool) -> Result<Edited, Refusal<'a>> {
    let tree = SyntaxTree::read(text, is_template);
    check_input(&tree, "The query")?;
    let mut style = Style::default();
    style.learn(&tree);
    let mut fragments = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        fragments.push(fragment::read(step, index, &style, is_template)?);
    }
    let mut editor = Editor { steps, fragments: &fragments, style, plan: Plan::new(steps), out: Writer::default() };
    editor.query(&tree);
    editor.plan.check()?;
    let edited = editor.out.finish(text);
    check_result(&edited.text, is_template)?;
    Ok(edited)
}

impl Editor<'_> {
    fn query(&mut self, tree: &SyntaxTree) {
        let (condition, sort) = halves(tree);
        let sort_from = sort.map(|sort| sort.from());
        let from = condition.map(|clause| clause.from()).or(sort_from).unwrap_or(0);
        let to = condition.map_or(from, |clause| clause.to());

        let open = self.out.blank(from);
        let binding = condition.and_then(|clause| self.clause(clause)).and_then(|piece| piece.binding);
        if binding.is_none() {
            self.out.replace(from, to, "");
        }
        // A placeholder in the condition may bring an OR, whatever is left of the rest.
        let may_have_or = condition.is_some_and(|clause| Binding::of_condition(clause) < Binding::of(clause));
        let binding = binding.map(|binding| if may_have_or { Binding::Or } else { binding });
        let mut piece = Piece { open, close: self.out.blank(to), binding };
        self.append_clauses(&mut piece, None);

        // The space between the condition and the sort is there only if both are.
        let gap = self.out.blank(to);
        let has_sort = self.sort(sort, to);
        if piece.binding.is_none() || !has_sort {
            self.out.edit(gap).to = sort_from.unwrap_or(to);
        } else if condition.is_none() || sort.is_none() {
            self.out.write(gap, " ");
        }
    }
}
