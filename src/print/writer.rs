//! How each node is written.

use super::layout::Lines;
use super::options::OperatorCase;
use super::shape::has_parentheses;
use super::template::Template;
use crate::jast::*;

/// Each method appends one node to `out`.
pub(super) struct Printer<'p, 't> {
    pub case: OperatorCase,
    /// The text at a position.
    pub typed: &'p dyn Fn(Position) -> &'t str,
    /// Whether the tree is as the parser made it, so that each `text` is known to mean its `value`.
    pub is_parsed: bool,
    /// Whether AND within OR gets parentheses, which it does not need.
    pub clarifies: bool,
    pub template: Option<Template<'p>>,
}

impl Printer<'_, '_> {
    pub fn query(&self, out: &mut Lines, query: &Query) {
        out.group(&|out, is_broken| {
            match &query.r#where {
                Some(clause) if self.keeps_parentheses(clause) => self.enclosed(out, clause),
                Some(clause) => self.clause(out, clause),
                None => {}
            }
            if let Some(order_by) = &query.order_by {
                if query.r#where.is_some() {
                    out.gap(is_broken);
                }
                self.order_by(out, order_by);
            }
        });
    }

    /// A compound clause is written without parentheses around it.
    pub fn clause(&self, out: &mut Lines, clause: &Clause) {
        match clause {
            Clause::Terminal(node) => self.terminal(out, node),
            Clause::Compound(node) => out.group(&|out, is_broken| self.compound(out, node, is_broken)),
            Clause::Not(node) => {
                self.keyword(out, "not", "", node.operator.position);
                out.push(" ");
                self.inner_clause(out, &node.clause, None);
            }
        }
    }

    fn compound(&self, out: &mut Lines, node: &CompoundClause, is_broken: bool) {
        let operator = &node.operator;
        for (index, clause) in node.clauses.iter().enumerate() {
            if out.has_given_up() {
                return;
            }
            if index > 0 {
                out.gap(is_broken);
            }
            if index > 0 && !self.template.is_some_and(|template| template.adjoin(&node.clauses[index - 1], clause)) {
                self.keyword(out, operator.value.as_str(), "", operator.positions.first().copied());
                out.push(" ");
            }
            self.inner_clause(out, clause, Some(operator.value));
        }
    }

    fn inner_clause(&self, out: &mut Lines, clause: &Clause, parent: Option<CompoundOperatorValue>) {
        let is_needed = matches!(clause, Clause::Compound(node) if has_parentheses(node, parent, self.clarifies));
        if is_needed || self.keeps_parentheses(clause) { self.enclosed(out, clause) } else { self.clause(out, clause) }
    }

    fn keeps_parentheses(&self, clause: &Clause) -> bool {
        self.template.is_some_and(|template| template.keeps_parentheses && template.encloses(clause))
    }

    fn enclosed(&self, out: &mut Lines, clause: &Clause) {
        let Clause::Compound(node) = clause else { return out.enclosed(&|out| self.clause(out, clause)) };
        if !out.fits(0, &|out| out.enclosed(&|out| self.compound(out, node, false))) {
            out.block(&|out| self.clause(out, clause));
        }
    }

    /// Whether a node's `text` is known to be JQL that means its `value`.
    fn is_trusted(&self, text: &str, value: &str, position: Option<Position>) -> bool {
        self.is_parsed || self.template.is_some_and(|template| template.has_unchanged(text, value, position))
    }

    fn terminal(&self, out: &mut Lines, node: &TerminalClause) {
        self.field(out, &node.field);
        if let Some(Operator { text, value, position }) = &node.operator {
            out.push(" ");
            self.keyword(out, value.as_str(), text, *position);
        }
        self.spaced_operand(out, &node.operand);
        for Predicate { operator, operand, .. } in &node.predicates {
            out.push(" ");
            self.keyword(out, operator.value.as_str(), &operator.text, operator.position);
            self.spaced_operand(out, operand);
        }
    }

    fn spaced_operand(&self, out: &mut Lines, operand: &Option<Operand>) {
        if let Some(operand) = operand {
            out.push(" ");
            self.operand(out, operand);
        }
    }

    fn field(&self, out: &mut Lines, field: &Field) {
        let typed = self.as_typed(&field.text, field.position);
        let is_trusted = self.is_trusted(typed, &field.value, field.position);
        let text = if is_trusted { typed.into() } else { spelling::field(typed, &field.value) };
        out.push(&text);
        for property in spelling::properties_after(&text, field) {
            out.push("[");
            if let Some(key) = &property.key {
                self.name(out, key);
            }
            out.push("]");
            for (index, part) in property.path.iter().enumerate() {
                out.push(if index > 0 { " " } else { "" });
                self.name(out, part);
            }
        }
    }

    pub fn operand(&self, out: &mut Lines, operand: &Operand) {
        match operand {
            Operand::Value(node) => self.literal(out, &node.text, &node.value, node.position),
            Operand::Keyword(node) => self.keyword(out, "empty", "", node.position),
            Operand::Function(FunctionOperand { function, arguments, .. }) => {
                self.name(out, function);
                items(out, arguments.len(), &|out, at| self.name(out, &arguments[at]));
            }
            Operand::List(node) => items(out, node.values.len(), &|out, at| self.operand(out, &node.values[at])),
        }
    }

    pub fn order_by(&self, out: &mut Lines, node: &OrderBy) {
        self.keyword(out, "ORDER BY", "", node.operator.position);
        out.push(" ");
        out.indented(&|out| out.fill(node.fields.len(), true, &|out, at| self.order_by_field(out, &node.fields[at])));
    }

    pub fn order_by_field(&self, out: &mut Lines, node: &OrderByField) {
        self.field(out, &node.field);
        if let Some(direction) = &node.direction {
            out.push(" ");
            self.keyword(out, direction.value.as_str(), "", direction.position);
        }
    }

    fn name(&self, out: &mut Lines, name: &Name) {
        self.literal(out, &name.text, &name.value, name.position);
    }

    fn literal(&self, out: &mut Lines, text: &str, value: &str, position: Option<Position>) {
        if self.is_trusted(text, value, position) {
            return out.push(text);
        }
        out.push(&spelling::name(self.as_typed(text, position), value));
    }

    /// How a node was typed: its `text` if it has one, or else what stands at its position.
    fn as_typed<'t>(&'t self, text: &'t str, position: Option<Position>) -> &'t str {
        position.filter(|_| text.is_empty()).map_or(text, |position| (self.typed)(position))
    }

    /// Writes `word` in the chosen case. `text` and `position` are its node's, and show how it was typed.
    fn keyword(&self, out: &mut Lines, word: &str, text: &str, position: Option<Position>) {
        if self.case != OperatorCase::Preserve {
            return self.case.write(&mut out.text, word);
        }
        let typed = self.as_typed(text, position);
        if spells(typed, word) {
            for (index, part) in typed.split_ascii_whitespace().enumerate() {
                out.push(if index > 0 { " " } else { "" });
                out.push(part);
            }
        } else {
            // NULL becomes EMPTY and `&&` becomes AND.
            let is_lower = typed.starts_with(|c: char| c.is_ascii_lowercase());
            (if is_lower { OperatorCase::Lower } else { OperatorCase::Upper }).write(&mut out.text, word);
        }
    }
}

/// The items of a list, or the arguments of a call.
fn items(out: &mut Lines, count: usize, item: &dyn Fn(&mut Lines, usize)) {
    let on_one_line = |out: &mut Lines| out.enclosed(&|out| out.fill(count, false, item));
    if count < 2 {
        on_one_line(out);
    } else if !out.fits(0, &on_one_line) {
        out.block(&|out| out.fill(count, true, item));
    }
}

fn spells(typed: &str, word: &str) -> bool {
    let mut expected = word.split_ascii_whitespace();
    typed.split_ascii_whitespace().all(|part| expected.next().is_some_and(|word| word.eq_ignore_ascii_case(part)))
        && expected.next().is_none()
}
