//! How each node is written.

use super::{OperatorCase, PrintOptions};
use crate::jast::*;

/// Each public method appends one node to `out`.
pub(crate) struct Printer<'o> {
    pub out: String,
    pub(super) options: &'o PrintOptions,
    /// Whether AND within OR gets parentheses, which it does not need.
    pub clarifies: bool,
    pub(super) indent: usize,
    pub(super) line_start: usize,
    /// An offset in the current line, and its column.
    pub(super) measured: (usize, usize),
    /// While a part is tried on one line: the length of `out` at which that has failed.
    pub(super) give_up_at: Option<usize>,
}

impl<'o> Printer<'o> {
    pub fn new(options: &'o PrintOptions) -> Self {
        let out = String::with_capacity(128);
        Self { out, options, clarifies: true, indent: 0, line_start: 0, measured: (0, 0), give_up_at: None }
    }

    pub fn query(&mut self, query: &Query) {
        let write = |printer: &mut Self, is_broken: bool| {
            if let Some(clause) = &query.r#where {
                printer.clause(clause);
            }
            if let Some(order_by) = &query.order_by {
                if query.r#where.is_some() {
                    printer.gap(is_broken);
                }
                printer.order_by(order_by);
            }
        };
        if !self.fits(0, &|printer| write(printer, false)) {
            write(self, true);
        }
    }

    /// A compound clause is written without parentheses around it.
    pub fn clause(&mut self, clause: &Clause) {
        match clause {
            Clause::Terminal(node) => self.terminal(node),
            Clause::Compound(node) => {
                if !self.fits(0, &|printer| printer.compound(node, false)) {
                    self.compound(node, true);
                }
            }
            Clause::Not(node) => {
                self.fixed_keyword("not", &node.operator.spelling);
                self.out.push(' ');
                self.inner_clause(&node.clause, None);
            }
        }
    }

    fn compound(&mut self, node: &CompoundClause, is_broken: bool) {
        let operator = &node.operator;
        for (index, clause) in node.clauses.iter().enumerate() {
            if self.has_given_up() {
                return;
            }
            if index > 0 {
                self.gap(is_broken);
                self.keyword(operator.value.as_str(), if self.options.like_atlaskit { "" } else { &operator.spelling });
                self.out.push(' ');
            }
            self.inner_clause(clause, Some(operator.value));
        }
    }

    fn inner_clause(&mut self, clause: &Clause, parent: Option<CompoundOperatorValue>) {
        let Clause::Compound(node) = clause else { return self.clause(clause) };
        let binds_tighter =
            parent == Some(CompoundOperatorValue::Or) && node.operator.value == CompoundOperatorValue::And;
        if binds_tighter && !self.clarifies {
            return self.clause(clause);
        }
        let on_one_line = |printer: &mut Self| {
            printer.out.push('(');
            printer.compound(node, false);
            printer.out.push(')');
        };
        if self.options.like_atlaskit {
            // The closing parenthesis does not count towards the width.
            self.out.push('(');
            self.clause(clause);
            self.out.push(')');
        } else if !self.fits(0, &on_one_line) {
            self.block(&|printer| printer.clause(clause));
        }
    }

    fn terminal(&mut self, node: &TerminalClause) {
        self.field(&node.field);
        if let Some(operator) = &node.operator {
            self.out.push(' ');
            self.keyword(operator.value.as_str(), &operator.text);
        }
        self.spaced_operand(&node.operand);
        for predicate in &node.predicates {
            self.out.push(' ');
            self.keyword(predicate.operator.value.as_str(), &predicate.operator.text);
            self.spaced_operand(&predicate.operand);
        }
    }

    fn spaced_operand(&mut self, operand: &Option<Operand>) {
        if let Some(operand) = operand {
            self.out.push(' ');
            self.operand(operand);
        }
    }

    fn field(&mut self, field: &Field) {
        self.out.push_str(&field.text);
        // The text of `cf[1][key]` has its properties in it already.
        if field.text == field.value && field.text.bytes().filter(|&byte| byte == b'[').count() > 1 {
            return;
        }
        for property in field.properties.iter().flatten() {
            if property.key.is_some() || !self.options.like_atlaskit {
                self.out.push('[');
                self.out.push_str(property.key.as_ref().map_or("", |key| &key.text));
                self.out.push(']');
            }
            for (index, part) in property.path.iter().enumerate() {
                self.out.push_str(if index > 0 { " " } else { "" });
                self.out.push_str(&part.text);
            }
        }
    }

    pub fn operand(&mut self, operand: &Operand) {
        match operand {
            Operand::Value(node) => self.out.push_str(&node.text),
            Operand::Keyword(node) => self.fixed_keyword("empty", &node.spelling),
            Operand::Function(node) => {
                self.out.push_str(&node.function.text);
                self.items(node.arguments.len(), &|printer, index| printer.out.push_str(&node.arguments[index].text));
            }
            Operand::List(node) => {
                self.items(node.values.len(), &|printer, index| printer.operand(&node.values[index]))
            }
        }
    }

    fn items(&mut self, count: usize, item: &dyn Fn(&mut Self, usize)) {
        let on_one_line = |printer: &mut Self| {
            printer.out.push('(');
            printer.fill(count, false, item);
            printer.out.push(')');
        };
        if count < 2 || self.options.like_atlaskit {
            on_one_line(self);
        } else if !self.fits(0, &on_one_line) {
            self.block(&|printer| printer.fill(count, true, item));
        }
    }

    pub fn order_by(&mut self, node: &OrderBy) {
        self.keyword("ORDER BY", if self.options.like_atlaskit { "" } else { &node.operator.spelling });
        self.out.push(' ');
        self.indent += 1;
        let wraps = !self.options.like_atlaskit;
        self.fill(node.fields.len(), wraps, &|printer, index| printer.order_by_field(&node.fields[index]));
        self.indent -= 1;
    }

    pub fn order_by_field(&mut self, node: &OrderByField) {
        self.field(&node.field);
        if let Some(direction) = &node.direction {
            self.out.push(' ');
            self.fixed_keyword(direction.value.as_str(), &direction.spelling);
        }
    }

    /// A keyword whose case `@atlaskit/jql-ast` never changes.
    fn fixed_keyword(&mut self, word: &str, typed: &str) {
        if self.options.like_atlaskit { self.out.push_str(word) } else { self.keyword(word, typed) }
    }

    /// Writes `word` in the chosen case. `typed` is how the text had it, if it came from text.
    fn keyword(&mut self, word: &str, typed: &str) {
        let start = self.out.len();
        let mut case = self.options.operator_case;
        let keeps_typed = case == OperatorCase::Preserve || self.options.like_atlaskit;
        if keeps_typed && self.options.like_atlaskit && !typed.is_empty() {
            self.out.push_str(typed);
        } else if keeps_typed && spells(typed, word) {
            for (index, part) in typed.split_ascii_whitespace().enumerate() {
                self.out.push_str(if index > 0 { " " } else { "" });
                self.out.push_str(part);
            }
        } else {
            self.out.push_str(word);
            if case == OperatorCase::Preserve && !self.options.like_atlaskit {
                // NULL becomes EMPTY and `&&` becomes AND.
                let is_lower = typed.starts_with(|c: char| c.is_ascii_lowercase());
                case = if is_lower { OperatorCase::Lower } else { OperatorCase::Upper };
            }
        }
        match (case, self.out.get_mut(start..)) {
            (OperatorCase::Upper, Some(written)) => written.make_ascii_uppercase(),
            (OperatorCase::Lower, Some(written)) => written.make_ascii_lowercase(),
            _ => {}
        }
    }
}

fn spells(typed: &str, word: &str) -> bool {
    let mut expected = word.split_ascii_whitespace();
    typed.split_ascii_whitespace().all(|part| expected.next().is_some_and(|word| word.eq_ignore_ascii_case(part)))
        && expected.next().is_none()
}
