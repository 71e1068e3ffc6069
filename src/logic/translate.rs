//! From clauses to formulas, by the rules of the adapters (`pkg-template/adapter/clause.ts`).

use super::place::{Line, Place};
use super::ranges::{Ranges, WHOLE_LINE};
use super::search::{Formula, Test, Variable};
use super::spelling::{is_bare_number, shape, spell, spell_history};
use super::{Prover, Sense};
use crate::schema::{Field, Origin, Schema, Syntax, status_category};
use crate::syntax::ast::{Clause, Literal, Operand, TerminalClause};
use crate::syntax::{OperatorValue as Op, SyntaxKind, SyntaxNode};
use crate::text::{find_placeholders, fold_case, is_composed, is_one_of};
use std::ops::Range;

/// The field of a clause, and what is asked of it.
#[derive(Clone, Copy)]
struct Subject<'s> {
    /// Starts the keys of the field's variables.
    id: u64,
    field: Option<&'s Field>,
    is_property: bool,
    /// `=`, `~` or an ordering.
    operator: Op,
}

/// The values of one clause that lie on one line.
type Spots = Vec<(usize, Vec<Range<i64>>)>;

/// All the parts, or any of them. A denial turns the one into the other.
fn join(is_all: bool, holds: bool, parts: Vec<Formula>) -> Formula {
    if is_all == holds { Formula::All(parts) } else { Formula::Any(parts) }
}

fn test(variable: usize, inside: Ranges, is_wanted: bool) -> Formula {
    Formula::Test(Test { variable, outside: inside.complement(), inside, is_wanted })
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

impl<'s> Prover<'s> {
    /// The formula for the rows that match `clause`, or for those that do not. The clause has no syntax errors.
    pub fn formula(&mut self, clause: Clause, sense: Sense) -> Formula {
        let (node, is_and, sense) = match clause {
            Clause::Terminal(clause) => return self.terminal(clause, sense),
            Clause::Compound(node) if node.is_loosely_joined() => return self.opaque(*node, sense),
            Clause::Compound(node) => (*node, node.kind() == SyntaxKind::AndClause, sense),
            Clause::Group(node) => (*node, true, sense),
            Clause::Not(node) => (*node, true, Sense { is_swapped: !sense.is_swapped, ..sense }),
        };
        let parts = node.clauses().map(|part| self.formula(part, sense)).collect();
        join(is_and != sense.is_swapped, sense.holds, parts)
    }

    /// A clause of a template that is equal only to itself. Under NOT it is another, since empty fields fail both.
    fn opaque(&mut self, clause: SyntaxNode, Sense { is_swapped, holds }: Sense) -> Formula {
        let operator = if is_swapped { Op::NotEquals } else { Op::Equals };
        let spelling = self.spell_template(clause);
        self.flag(Subject { id: 0, field: None, is_property: false, operator }, &spelling, holds)
    }

    /// Each placeholder without a name, such as `{}` or `{:d}`, is one of its own.
    fn spell_template(&self, node: SyntaxNode) -> String {
        let is_nameless =
            node.text().split('{').skip(1).any(|rest| rest.trim_ascii_start().starts_with(['}', ':', '!']));
        let (query, at) = if is_nameless { (self.query, node.from()) } else { (0, 0) };
        format!("{} {at} {}", u32::from(query), node.text())
    }

    fn has_placeholder(&self, node: SyntaxNode) -> bool {
        self.reads_templates && !find_placeholders(node.text()).is_empty()
    }

    fn terminal(&mut self, clause: TerminalClause, sense @ Sense { is_swapped, holds }: Sense) -> Formula {
        let is_plain = || {
            let operator = clause.operator().map(|operator| operator.value());
            operator.is_some_and(|operator| !operator.is_history() && !matches!(operator, Op::Is | Op::IsNot))
                && clause.field().is_some_and(|field| !self.has_placeholder(*field))
        };
        if self.has_placeholder(*clause) && !is_plain() {
            return self.opaque(*clause, sense);
        }
        let resolved = self.schema.resolve(clause.field().map_or("", |field| field.text()));
        let written = clause.operator().map_or(Op::Equals, |operator| operator.value());
        let (operator, excludes) = match written {
            Op::NotEquals | Op::NotIn | Op::IsNot => (Op::Equals, !is_swapped),
            Op::Equals | Op::In | Op::Is => (Op::Equals, is_swapped),
            Op::Like | Op::NotLike => (Op::Like, (written == Op::NotLike) != is_swapped),
            _ if is_swapped => (written.opposite().unwrap_or(written), false),
            _ => (written, false),
        };
        let is_property = resolved.field.is_none() && resolved.has_brackets() && !resolved.key.starts_with("cf[");
        let subject = Subject { id: resolved.identity(), field: resolved.field, is_property, operator };
        let Some(operand) = clause.operand().filter(|_| !written.is_history()) else {
            return self.flag(Subject { operator: written, ..subject }, &spell_history(clause), holds != is_swapped);
        };
        // `!=` is "has a value, and not `=`".
        let is_found = holds != excludes;
        let (mut options, mut of_values, mut spots) = (Vec::new(), Vec::new(), Spots::new());
        for operand in operand.flattened() {
            let is_placed = match operand {
                _ if self.has_placeholder(operand.syntax()) => {
                    options.push(self.flag(subject, &self.spell_template(operand.syntax()), is_found));
                    continue;
                }
                _ if self.schema.means_empty(operand, subject.field.filter(|_| operator == Op::Equals)) => {
                    options.push(self.presence(subject, !is_found));
                    continue;
                }
                _ if self.may_mean_empty(operand, subject) => {
                    options.push(self.flag(subject, &spell(operand), is_found));
                    continue;
                }
                Operand::Value(value) if operator != Op::Like => {
                    self.value(value, subject, is_found, &mut spots, &mut of_values).is_some()
                }
                _ => false,
            };
            if !is_placed {
                of_values.push(self.flag(subject, &spell(operand), is_found));
            }
        }
        for (variable, ranges) in spots {
            of_values.push(test(variable, Ranges::union(&ranges), is_found));
        }
        options.push(join(true, is_found, vec![self.presence(subject, is_found), join(false, is_found, of_values)]));
        let found = join(false, is_found, options);
        if excludes { join(true, holds, vec![self.presence(subject, holds), found]) } else { found }
    }

    fn is_app(&self) -> bool {
        self.schema.origin == Origin::App
    }

    /// Jira has words and functions of its own for "no value", and an app's resolver may have any.
    fn may_mean_empty(&self, operand: Operand, subject: Subject) -> bool {
        let is_named = subject.field.is_none_or(|field| field.syntax == Syntax::Name);
        subject.field.is_some_and(|field| field.is_opaque)
            || match operand {
                Operand::Value(value) => {
                    let value = value.value();
                    value.is_empty() || !self.is_app() && is_named && is_one_of(&value, "-1 none unresolved")
                }
                Operand::Function(call) if !self.is_app() => {
                    let name = fold_case(&call.name().value());
                    name == "cascadeoption" || Schema::builtin().function(&name).is_none()
                }
                _ => false,
            }
    }

    /// Adds the test for a value to `spots` or `tests`. None if nothing is known of the value.
    fn value(
        &mut self,
        value: Literal,
        subject: Subject,
        is_found: bool,
        spots: &mut Spots,
        tests: &mut Vec<Formula>,
    ) -> Option<()> {
        let (text, operator) = (value.value(), subject.operator);
        let (variable, range) = match subject.field.filter(|field| !matches!(field.syntax, Syntax::Name | Syntax::Text))
        {
            None => self.name(value, subject)?,
            Some(field) => {
                let Place { line, at, near } = Place::of(&text, value.spelling() == SyntaxKind::String, field)?;
                let (variable, range) = (self.line(subject, line, &text), passing(operator, at, at + 1, WHOLE_LINE));
                if near.is_some() || matches!(line, Line::Own) {
                    let mut both = vec![test(variable, Ranges::of(range), is_found)];
                    if let Some((line, at, slack)) = near {
                        // A match shows that a value is where it may pass, and a miss that none is where it must.
                        let slack = if is_found { slack } else { -slack };
                        let range = passing(operator, at - slack, at + slack + 1, WHOLE_LINE);
                        both.push(test(self.line(subject, line, ""), Ranges::of(range), is_found));
                    }
                    tests.push(Formula::All(both));
                    return Some(());
                }
                (variable, range)
            }
        };
        match spots.iter_mut().find(|(known, _)| *known == variable) {
            Some((_, ranges)) => ranges.push(range),
            None => spots.push((variable, vec![range])),
        }
        Some(())
    }

    /// Names are numbered as they come, after those that the schema lists.
    fn name(&mut self, value: Literal, subject: Subject) -> Option<(usize, Range<i64>)> {
        let (text, operator) = (value.value(), subject.operator);
        let mut name = if subject.is_property { text.to_string() } else { fold_case(&text) };
        if let Some(field) = subject.field.filter(|_| self.is_app()) {
            let variable = self.listed_names(subject, field).filter(|_| is_composed(&text))?;
            let (at, ordered) = (self.number(variable, &name), 0..field.order.len() as i64);
            let first = self.number(variable, "");
            let is_comparable = operator == Op::Equals || ordered.contains(&(at - first - 1));
            return is_comparable
                .then(|| (variable, passing(operator, at, at + 1, first + 1..first + 1 + ordered.end)));
        }
        if operator != Op::Equals {
            // The order is not known, and a version or key of another project has no place in it.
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
            self.variable(subject, shape(&text, is("project")), is_many(subject))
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
        let is_new = self.variables.len();
        let variable = self.variable(subject, "names", is_many(subject));
        if variable == is_new {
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
                self.variables[variable].known.clear();
            } else if field.is_closed && !field.choices.is_empty() {
                self.variables[variable].known[0] = Ranges::of(first..self.numbers.len() as i64);
            }
        }
        (!self.variables[variable].known.is_empty()).then_some(variable)
    }

    fn number(&mut self, variable: usize, name: &str) -> i64 {
        let next = self.numbers.len();
        *self.numbers.entry(format!("{variable} {name}")).or_insert(next) as i64
    }

    fn line(&mut self, subject: Subject, line: Line, text: &str) -> usize {
        let own = if matches!(line, Line::Own) { text } else { "" };
        self.variable(subject, &format!("{} {own}", line as usize), is_many(subject))
    }

    fn presence(&mut self, subject: Subject, holds: bool) -> Formula {
        // The catalogue's `required` only says that a hint would be of no use.
        if self.is_app() && subject.field.is_some_and(|field| field.is_required) {
            return join(true, holds, Vec::new());
        }
        test(self.variable(subject, "", false), Ranges::of(0..1), holds)
    }

    /// A condition of which nothing is known but its spelling.
    fn flag(&mut self, subject: Subject, spelling: &str, holds: bool) -> Formula {
        let key = [subject.operator.as_str(), ":", spelling].concat();
        test(self.variable(subject, &key, false), Ranges::of(0..1), holds)
    }

    fn variable(&mut self, subject: Subject, key: &str, is_many: bool) -> usize {
        let next = self.variables.len();
        let index = *self.indices.entry(format!("{} {key}", subject.id)).or_insert(next);
        if index == next {
            self.variables.push(Variable { is_many, known: vec![Ranges::of(WHOLE_LINE)], queries: 0, last_tried: 0 });
        }
        self.variables[index].queries |= self.query;
        index
    }
}

fn is_many(subject: Subject) -> bool {
    subject.field.is_none_or(|field| field.is_many != Some(false))
}
