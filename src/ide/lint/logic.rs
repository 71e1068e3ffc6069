//! Conditions that contradict each other, and those that make no difference.

use super::Linter;
use crate::diagnostic::{Edit, Severity};
use crate::logic::{Formula, Prover, Sense};
use crate::message::{Problem, Repair};
use crate::syntax::ast::{Clause, Operand, TerminalClause};
use crate::syntax::{OperatorValue, SyntaxKind, SyntaxNode};
use crate::text::has_placeholder;

/// The steps that one call may spend, where reading a byte of a condition is one too.
const BUDGET: usize = 50_000;

/// One of the conditions that an AND or an OR joins.
struct Part<'t, 'a> {
    node: SyntaxNode<'t, 'a>,
    clause: Clause<'t, 'a>,
    /// The [`field_bit`] of each of its fields.
    fields: u64,
    /// The text that goes if the part is removed.
    removal: (u32, u32),
}

/// A part, and the formulas for the rows that match it and for the others.
struct Reading<'p, 't, 'a> {
    part: &'p Part<'t, 'a>,
    matches: Formula,
    fails: Formula,
}

/// Conditions without a bit in common have no field in common.
pub(super) fn field_bit(identity: u64) -> u64 {
    1 << (identity % 64)
}

impl<'t, 'a> Linter<'_, 't, 'a> {
    pub(super) fn logic(&mut self, root: SyntaxNode<'t, 'a>) {
        let mut prover = Prover::new(self.schema, BUDGET, true);
        for clause in root.clauses() {
            self.reason_about(clause, false, &mut prover);
        }
    }

    /// Checks the inner clauses first, and gives the bits of all the fields.
    fn reason_about(&mut self, clause: Clause<'t, 'a>, is_swapped: bool, prover: &mut Prover) -> u64 {
        let (node, is_swapped) = match clause {
            _ if !prover.spend(1) => return 0,
            Clause::Terminal(clause) => return self.identity(clause).map_or(0, field_bit),
            Clause::Compound(node) if node.is_loosely_joined() => return 0,
            Clause::Compound(node) => (*node, is_swapped),
            Clause::Group(node) => (*node, is_swapped),
            Clause::Not(node) => (*node, !is_swapped),
        };
        let mut parts = Vec::new();
        self.gather(node, is_swapped, prover, &mut parts);
        let (mut all, mut repeated) = (0, 0);
        for part in &parts {
            repeated |= all & part.fields;
            all |= part.fields;
        }
        let mut readings = Vec::new();
        for part in parts.iter().filter(|part| part.fields & repeated != 0) {
            let (from, to) = (part.node.from(), part.node.to());
            if !prover.spend(part.node.text().len()) {
                return 0;
            }
            // One mistake gets one diagnostic.
            let is_reported = self.problems.iter().any(|problem| problem.from < to && from < problem.to);
            if !is_reported && !has_placeholder(part.node.text()) {
                let mut formula = |holds| prover.formula(part.clause, Sense { is_swapped, holds });
                readings.push(Reading { part, matches: formula(true), fails: formula(false) });
            }
        }
        let is_and = (node.kind() == SyntaxKind::AndClause) != is_swapped;
        if !(is_and && self.contradiction(&readings, is_swapped, prover)) && self.wants_hints {
            self.redundancy(readings, is_and, prover);
        }
        all
    }

    /// `(a AND b) AND c` has three parts.
    fn gather(
        &mut self,
        node: SyntaxNode<'t, 'a>,
        is_swapped: bool,
        prover: &mut Prover,
        parts: &mut Vec<Part<'t, 'a>>,
    ) {
        let mut children = node.children().filter_map(|child| Some((child, Clause::cast(child)?))).peekable();
        let mut previous_end = None;
        while let Some((child, clause)) = children.next() {
            let removal = match previous_end.replace(child.to()) {
                Some(end) => (end, child.to()),
                None => (child.from(), children.peek().map_or(child.to(), |(next, _)| next.from())),
            };
            match without_parentheses(clause) {
                Clause::Compound(inner) if inner.kind() == node.kind() && !inner.is_loosely_joined() => {
                    self.gather(*inner, is_swapped, prover, parts)
                }
                clause => {
                    let fields = self.reason_about(clause, is_swapped, prover);
                    parts.push(Part { node: child, clause, fields, removal });
                }
            }
        }
    }

    /// Reports the first part that cannot hold beside those before it, and says whether there is one.
    fn contradiction(&mut self, readings: &[Reading<'_, 't, 'a>], is_swapped: bool, prover: &mut Prover) -> bool {
        let up_to = |last: usize| readings[..=last].iter().map(|reading| &reading.matches).collect();
        if readings.len() < 2 || !prover.refutes(up_to(readings.len() - 1)) {
            return false;
        }
        let (mut first, mut last) = (0, readings.len() - 1);
        while first < last {
            let middle = first.midpoint(last);
            (first, last) = if prover.refutes(up_to(middle)) { (first, middle) } else { (middle + 1, last) };
        }
        let Reading { part, matches, .. } = &readings[last];
        if prover.refutes(vec![matches]) {
            self.report(Problem::Impossible, Severity::Warning, part.node);
            return true;
        }
        let other = readings[..last].iter().find(|other| prover.refutes(vec![matches, &other.matches]));
        let problem = match other {
            Some(other) if !is_swapped => Problem::Contradiction { other: other.part.node.text() },
            _ => Problem::Contradictions,
        };
        let repair = other.filter(|_| !is_swapped).and_then(|other| match (other.part.clause, part.clause) {
            (Clause::Terminal(one), Clause::Terminal(two)) => swap(one, two).or_else(|| self.merge(one, two, readings)),
            _ => None,
        });
        let diagnostic = self.report(problem, Severity::Warning, part.node);
        if let Some((repair, edits)) = repair {
            diagnostic.offer_edits(repair, edits);
        }
        true
    }

    /// Makes one IN of all the `=` and IN on the field of two of them.
    fn merge(
        &self,
        one: TerminalClause,
        two: TerminalClause,
        readings: &[Reading],
    ) -> Option<(Repair<'static>, Vec<Edit>)> {
        let wanted = self.identity(one);
        let takes_part = |clause: TerminalClause| {
            let operator = clause.operator().map(|operator| operator.value());
            matches!(operator, Some(OperatorValue::Equals | OperatorValue::In)) && self.identity(clause) == wanted
        };
        if !takes_part(one) || !takes_part(two) {
            return None;
        }
        let (mut values, mut edits) = (Vec::new(), Vec::<Edit>::new());
        for Reading { part, .. } in readings {
            let Clause::Terminal(clause) = part.clause else { continue };
            if takes_part(clause) {
                values.extend(clause.operand()?.flattened().iter().map(|item| item.syntax().text()));
                let (from, to) = if edits.is_empty() { (clause.field()?.to(), clause.to()) } else { part.removal };
                // Removing both parts of a group would leave its parentheses empty.
                if edits.last().is_some_and(|last| last.to > from) {
                    return None;
                }
                edits.push(Edit::new(from, to, ""));
            }
        }
        edits.first_mut()?.insert = [" IN (", &values.join(", "), ")"].concat();
        Some((Repair::MergeValues, edits))
    }

    /// Reports the parts that can go, the later of two equal ones first.
    fn redundancy(&mut self, mut readings: Vec<Reading<'_, 't, 'a>>, is_and: bool, prover: &mut Prover) {
        for index in (0..readings.len()).rev() {
            if !prover.spend(readings.len()) {
                return;
            }
            // A part matters if it alone can make an AND fail, or an OR match.
            let part = readings[index].part;
            // `due IS NOT EMPTY AND due < now()` is a common way to be explicit.
            let operator = TerminalClause(part.node).operator().map(|operator| operator.value());
            if is_and && operator == Some(OperatorValue::IsNot) {
                continue;
            }
            let mut formulas = Vec::new();
            for (other, reading) in
                readings.iter().enumerate().filter(|(_, other)| other.part.fields & part.fields != 0)
            {
                formulas.push(if (other == index) == is_and { &reading.fails } else { &reading.matches });
            }
            if formulas.len() > 1 && prover.refutes(formulas) {
                let problem = if is_and { Problem::Implied } else { Problem::Covered };
                let (from, to) = part.removal;
                // Without a space, the neighbours of `a=1 OR(a=1)OR b=2` would run together.
                let is_tight =
                    !self.text[to as usize..].starts_with([' ', '\n', ')']) && to as usize != self.text.len();
                let gap = if is_tight && from != part.node.from() { " " } else { "" };
                self.report(problem, Severity::Hint, part.node).offer(Repair::RemoveClause, &[(from, to, gap)]);
                readings.remove(index);
            }
        }
    }

    fn identity(&self, clause: TerminalClause) -> Option<u64> {
        Some(self.schema.resolve(clause.field()?.text()).identity())
    }
}

fn without_parentheses<'t, 'a>(clause: Clause<'t, 'a>) -> Clause<'t, 'a> {
    match clause {
        Clause::Group(group) => group.clauses().next().map_or(clause, without_parentheses),
        _ => clause,
    }
}

/// For a range whose ends are the wrong way round.
fn swap(one: TerminalClause, two: TerminalClause) -> Option<(Repair<'static>, Vec<Edit>)> {
    let bound = |clause: TerminalClause<'_, '_>| match clause.operand()? {
        Operand::Value(value) if clause.operator()?.value().is_ordering() => {
            Some((value.from(), value.to(), value.text().to_owned()))
        }
        _ => None,
    };
    let (one, two) = (bound(one)?, bound(two)?);
    (one.2 != two.2)
        .then(|| (Repair::SwapBounds, vec![Edit::new(one.0, one.1, &two.2), Edit::new(two.0, two.1, &one.2)]))
}
