//! One set of changes to a text, and the way back through them.

use super::{Cause, Changes};
use crate::diagnostic::{Edit, Edited};

#[derive(Clone, Debug)]
pub(super) struct Layer {
    /// The text after the changes.
    pub text: String,
    edits: Vec<Edit>,
    causes: Vec<Cause>,
    /// Where each edit's insertion starts in `text`.
    starts: Vec<u32>,
}

impl Layer {
    pub fn new(outer: &str, changes: Changes) -> Self {
        let (causes, edits): (Vec<Cause>, Vec<Edit>) = changes.into_iter().unzip();
        let mut shift = 0_u32;
        let start_of = |edit: &Edit| {
            let start = edit.from.wrapping_add(shift);
            shift = shift.wrapping_add(edit.insert.len() as u32).wrapping_sub(edit.to - edit.from);
            start
        };
        let starts = edits.iter().map(start_of).collect();
        let Edited { text, edits } = Edited::new(outer, edits);
        Self { text, edits, causes, starts }
    }

    /// The edits of each cause. Placeholders come last, one by one.
    pub fn grouped(&self) -> Vec<(Cause, Vec<Edit>)> {
        let (mut groups, mut placeholders): (Vec<(Cause, Vec<Edit>)>, _) = (Vec::new(), Vec::new());
        for (&cause, edit) in self.causes.iter().zip(&self.edits) {
            match groups.iter_mut().find(|(known, _)| *known == cause) {
                _ if cause == Cause::Placeholder => placeholders.push((cause, vec![edit.clone()])),
                Some((_, edits)) => edits.push(edit.clone()),
                None => groups.push((cause, vec![edit.clone()])),
            }
        }
        groups.append(&mut placeholders);
        groups
    }

    pub fn encodes(&self) -> bool {
        self.causes.first().is_some_and(|cause| cause.encodes())
    }

    /// Whether a change of this cause starts within a range of `text`.
    pub fn has(&self, cause: Cause, from: u32, to: u32) -> bool {
        let first = self.starts.partition_point(|&start| start < from);
        let inside = self.starts.iter().zip(&self.causes).skip(first).take_while(|&(&start, _)| start < to);
        inside.map(|(_, &other)| other).any(|other| other == cause)
    }

    /// The narrowest range before the changes that holds a range of `text`.
    pub fn outer_range(&self, from: u32, to: u32) -> (u32, u32) {
        let end = self.outer(to, self.starts.partition_point(|&start| start < to), true);
        if from == to && from > 0 {
            // An insertion stays with the text before it, on this side of a comment or a closing fence.
            return (end, end);
        }
        let start = self.outer(from, self.starts.partition_point(|&start| start <= from), false);
        (start, end.max(start))
    }

    fn outer(&self, offset: u32, edits_before: usize, is_end: bool) -> u32 {
        let last = edits_before.wrapping_sub(1);
        let (Some(edit), Some(start)) = (self.edits.get(last), self.starts.get(last)) else { return offset };
        match (offset - start).checked_sub(edit.insert.len() as u32) {
            Some(beyond) => edit.to + beyond,
            None if is_end => edit.to,
            None => edit.from,
        }
    }
}
