//! Which steps aim at which node.
//!
//! One walk of the tree asks at each node for its steps. A step that nobody took has a stale position, and a step
//! that removes or replaces a node overlaps any other that was taken since the walk entered that node.

use super::op::{Action, Step};
use super::refusal::Refusal;
use crate::syntax::SyntaxNode;

/// What a step's `at` is compared with. `None` matches the steps that have none.
pub(super) type Target = Option<(u32, u32)>;

pub(super) fn target(node: SyntaxNode) -> Target {
    Some((node.from(), node.to()))
}

pub(super) struct Plan<'a> {
    steps: &'a [Step],
    /// Each step's position and index, in order.
    by_position: Vec<(Target, usize)>,
    /// The indices of the steps taken so far, in the order of the walk.
    taken: Vec<usize>,
    overlap: Option<(usize, usize)>,
}

impl<'a> Plan<'a> {
    pub fn new(steps: &'a [Step]) -> Self {
        let mut by_position: Vec<_> = steps.iter().enumerate().map(|(index, step)| (step.at, index)).collect();
        by_position.sort_unstable();
        Self { steps, by_position, taken: Vec::new(), overlap: None }
    }

    /// The moment of entering a node, for [`Self::take_only`].
    pub fn mark(&self) -> usize {
        self.taken.len()
    }

    /// The indices of the steps with one of `actions` and one of `targets`, in the order they were given.
    pub fn take(&mut self, targets: &[Target], actions: &[Action]) -> Vec<usize> {
        let mark = self.mark();
        for &target in targets {
            let start = self.by_position.partition_point(|&(at, _)| at < target);
            for &(_, index) in self.by_position[start..].iter().take_while(|&&(at, _)| at == target) {
                if actions.contains(&self.steps[index].action) {
                    self.taken.push(index);
                }
            }
        }
        let mut taken = self.taken[mark..].to_vec();
        taken.sort_unstable();
        taken
    }

    /// Takes a step that must be the only one since `mark`.
    pub fn take_only(&mut self, mark: usize, targets: &[Target], actions: &[Action]) -> Option<usize> {
        let step = self.take(targets, actions).pop()?;
        if let Some(&[first, .., last]) = self.taken.get(mark..) {
            self.overlap = Some((first.min(last), first.max(last)));
        }
        Some(step)
    }

    /// After the walk, refuses stale and overlapping steps.
    pub fn check(&self) -> Result<(), Refusal<'static>> {
        let mut is_taken = vec![false; self.steps.len()];
        self.taken.iter().for_each(|&index| is_taken[index] = true);
        if let Some(index) = is_taken.iter().position(|&taken| !taken) {
            let expected = match self.steps[index].action {
                Action::AppendClause => "compound clause",
                Action::RemoveClause | Action::ReplaceClause => "clause",
                Action::SetOperator => "terminal clause",
                Action::SetOperand => "terminal clause or operand",
                Action::AppendOperand => "terminal clause or list",
                _ => "sort field",
            };
            let message = format!("ops[{index}].at is not the position of a {expected} in this query");
            return Err(Refusal::new("stale-position", message));
        }
        let Some((first, second)) = self.overlap else { return Ok(()) };
        let message = format!("ops[{first}] and ops[{second}] overlap: they change the same text");
        Err(Refusal::new("overlapping-ops", message))
    }
}
