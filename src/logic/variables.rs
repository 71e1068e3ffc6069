//! The variables of formulas. A field has one for whether it is set, and one for each line that its values lie on.

use super::Prover;
use super::point::Line;
use super::ranges::{Ranges, WHOLE_LINE};
use super::search::{Formula, Variable};
use crate::schema::{Field, Origin};
use crate::syntax::OperatorValue as Op;

/// The field of a clause, and what is asked of it.
#[derive(Clone, Copy)]
pub(super) struct Subject<'s> {
    /// Starts the keys of the field's variables.
    pub id: u64,
    pub field: Option<&'s Field>,
    pub is_property: bool,
    /// `=`, `~` or an ordering.
    pub operator: Op,
}

impl Subject<'_> {
    pub fn is_many(self) -> bool {
        self.field.is_none_or(|field| field.is_many != Some(false))
    }
}

impl Prover<'_> {
    pub(super) fn is_app(&self) -> bool {
        self.schema.origin == Origin::App
    }

    /// Where `name` lies on the line of `variable`. A new name gets the next number.
    pub(super) fn number(&mut self, variable: usize, name: &str) -> i64 {
        let next = self.numbers.len();
        *self.numbers.entry(format!("{variable} {name}")).or_insert(next) as i64
    }

    /// The variable for a line of the field. `text` tells apart the values that are alone on theirs.
    pub(super) fn line(&mut self, subject: Subject, line: Line, text: &str) -> usize {
        let own = if matches!(line, Line::Own) { text } else { "" };
        self.variable(subject, &format!("{} {own}", line as usize), subject.is_many())
    }

    /// That the field has a value.
    pub(super) fn presence(&mut self, subject: Subject, holds: bool) -> Formula {
        // The catalogue's `required` only says that a hint would be of no use.
        if self.is_app() && subject.field.is_some_and(|field| field.is_required) {
            return Formula::all(holds, Vec::new());
        }
        Formula::test(self.variable(subject, "", false), Ranges::of(0..1), holds)
    }

    /// A condition of which nothing is known but its spelling.
    pub(super) fn flag(&mut self, subject: Subject, spelling: &str, holds: bool) -> Formula {
        let key = [subject.operator.as_str(), ":", spelling].concat();
        Formula::test(self.variable(subject, &key, false), Ranges::of(0..1), holds)
    }

    pub(super) fn variable(&mut self, subject: Subject, key: &str, is_many: bool) -> usize {
        let next = self.variables.len();
        let index = *self.indices.entry(format!("{} {key}", subject.id)).or_insert(next);
        if index == next {
            self.variables.push(Variable { is_many, known: vec![Ranges::of(WHOLE_LINE)], queries: 0, last_tried: 0 });
        }
        self.variables[index].queries |= self.query;
        index
    }
}
