//! From the values of a clause to ranges of numbers.

use super::Prover;
use super::point::{Estimate, Line, Point};
use super::ranges::{Ranges, WHOLE_LINE};
use super::search::Formula;
use super::spelling::{is_bare_number, shape, spell};
use super::variables::Subject;
use crate::schema::{Field, status_category};
use crate::syntax::ast::{Literal, Operand};
use crate::syntax::{OperatorValue as Op, SyntaxKind};
use crate::text::{fold_case, is_composed};
use std::ops::Range;

/// The tests for the values of one clause. Those on one variable become one, so that a long list is cheap to search.
pub(super) struct ValueTests {
    /// False if the tests are denials.
    is_found: bool,
    ranges: Vec<(usize, Vec<Range<i64>>)>,
    others: Vec<Formula>,
}

impl ValueTests {
    pub fn new(is_found: bool) -> Self {
        Self { is_found, ranges: Vec::new(), others: Vec::new() }
    }

    pub fn push(&mut self, test: Formula) {
        self.others.push(test);
    }

    fn push_range(&mut self, variable: usize, range: Range<i64>) {
        match self.ranges.iter_mut().find(|(known, _)| *known == variable) {
            Some((_, ranges)) => ranges.push(range),
            None => self.ranges.push((variable, vec![range])),
        }
    }

    /// That any of the values is found.
    pub fn any(self) -> Formula {
        let Self { is_found, ranges, mut others } = self;
        for (variable, ranges) in ranges {
            others.push(Formula::test(variable, Ranges::union(&ranges), is_found));
        }
        Formula::any(is_found, others)
    }
}

/// The values that pass `operator` against some value in `from..to`, as far as they are within `line`.
fn passing(operator: Op, from: i64, to: i64, line: Range<i64>) -> Range<i64> {
    match operator {
        Op::Less => line.start..to - 1,
        Op::LessOrEqual => line.start..to,
        Op::Greater => from + 1..line.end,
        Op::GreaterOrEqual => from..line.end,
        _ => from..to,
    }
}

impl Prover<'_> {
    /// None if nothing is known of the value.
    pub(super) fn add_value(&mut self, value: Literal, subject: Subject, tests: &mut ValueTests) -> Option<()> {
        let Some(field) = subject.field.filter(|field| field.syntax.is_quantity()) else {
            return self.name(value, subject).map(|(variable, range)| tests.push_range(variable, range));
        };
        let (text, operator, is_found) = (value.value(), subject.operator, tests.is_found);
        let Point { line, at, near } = Point::of(&text, value.spelling() == SyntaxKind::String, field)?;
        let (variable, range) = (self.line(subject, line, &text), passing(operator, at, at + 1, WHOLE_LINE));
        let Some(Estimate { line, at, slack }) = near else {
            tests.push_range(variable, range);
            return Some(());
        };
        // A match shows that a value is where it may pass, and a miss that none is where it must.
        let slack = if is_found { slack } else { -slack };
        let rough_range = passing(operator, at - slack, at + slack + 1, WHOLE_LINE);
        tests.push(Formula::All(vec![
            Formula::test(variable, Ranges::of(range), is_found),
            Formula::test(self.line(subject, line, ""), Ranges::of(rough_range), is_found),
        ]));
        Some(())
    }

    /// Names are numbered as they come, after those that the schema lists.
    fn name(&mut self, value: Literal, subject: Subject) -> Option<(usize, Range<i64>)> {
        let (text, operator) = (value.value(), subject.operator);
        let mut name = if subject.is_property { text.to_string() } else { fold_case(&text) };
        if let Some(field) = subject.field.filter(|_| self.is_app()) {
            let variable = self.listed_names(subject, field).filter(|_| is_composed(&text))?;
            let (at, lowest) = (self.number(variable, &name), self.number(variable, "") + 1);
            let ordered = lowest..lowest + field.order.len() as i64;
            let is_comparable = operator == Op::Equals || ordered.contains(&at);
            return is_comparable.then(|| (variable, passing(operator, at, at + 1, ordered)));
        }
        if operator != Op::Equals {
            // The order is not known, and a version or key of another project has no place in it. So the
            // line has three points, for below, at and above the value, and the rest is neither.
            return Some((
                self.line(subject, Line::Own, &spell(Operand::Value(value))),
                passing(operator, 0, 1, -1..2),
            ));
        }
        let is = |type_name| subject.field.is_some_and(|field| field.is(type_name));
        let variable = if let Some(category) = status_category(&name).filter(|_| is("statusCategory")) {
            name = category.into();
            self.variable(subject, "category", false)
        } else if self.trusts_names {
            self.variable(subject, shape(&text, is("project")), subject.is_many())
        } else {
            // A key, a name and an id may be one thing, which is as if the field had all three.
            self.variable(subject, if is_bare_number(value) { "id" } else { "name" }, true)
        };
        let at = self.number(variable, &name);
        Some((variable, at..at + 1))
    }

    /// The variable for the names of an app's field. Its `order`, and then its `values`, get the numbers that follow
    /// that of the empty name. None if they cannot be told apart.
    fn listed_names(&mut self, subject: Subject, field: &Field) -> Option<usize> {
        let next = self.variables.len();
        let variable = self.variable(subject, "names", subject.is_many());
        if variable == next {
            let first = self.number(variable, "") + 1;
            let mut is_sound = true;
            for (rank, name) in (first..).zip(&field.order) {
                is_sound &= self.number(variable, &fold_case(name)) == rank && is_composed(name);
            }
            for choice in field.choices.iter().filter(|_| field.is_closed) {
                self.number(variable, &choice.key);
                is_sound &= is_composed(&choice.key);
            }
            self.steps += self.numbers.len() - first as usize;
            if !is_sound {
                // This marks the variable as of no use, for later calls too.
                self.variables[variable].known.clear();
            } else if field.is_closed && !field.choices.is_empty() {
                self.variables[variable].known[0] = Ranges::of(first..self.numbers.len() as i64);
            }
        }
        (!self.variables[variable].known.is_empty()).then_some(variable)
    }
}
