//! From clauses to formulas, by the rules of the adapters (`pkg-template/adapter/clause.ts`).

use super::search::Formula;
use super::spelling::{spell, spell_history};
use super::values::ValueTests;
use super::variables::Subject;
use super::{Prover, Sense};
use crate::schema::{Schema, Syntax};
use crate::syntax::ast::{Clause, Operand, TerminalClause};
use crate::syntax::{OperatorValue as Op, SyntaxKind, SyntaxNode};
use crate::text::{find_placeholders, fold_case, is_one_of};

impl Prover<'_> {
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
        if is_and != sense.is_swapped { Formula::all(sense.holds, parts) } else { Formula::any(sense.holds, parts) }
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
        // Only its values can be placeholders, and they are values for sure.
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
        // The `options` may hold of an empty field too. The tests `of_values` need a value.
        let (mut options, mut of_values) = (Vec::new(), ValueTests::new(is_found));
        for operand in operand.flattened() {
            let is_known = match operand {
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
                    self.add_value(value, subject, &mut of_values).is_some()
                }
                _ => false,
            };
            if !is_known {
                of_values.push(self.flag(subject, &spell(operand), is_found));
            }
        }
        options.push(Formula::all(is_found, vec![self.presence(subject, is_found), of_values.any()]));
        let found = Formula::any(is_found, options);
        if excludes { Formula::all(holds, vec![self.presence(subject, holds), found]) } else { found }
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
}
