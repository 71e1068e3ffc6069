//! Changing the operator and the operands of a terminal clause.

use super::binding::push_part;
use super::case::{Case, Family};
use super::editor::Editor;
use super::op::Action;
use super::parts::{first_part, parts};
use super::plan::{Target, target};
use crate::syntax::{OperatorValue, SyntaxKind as Kind, SyntaxNode, ast};

impl Editor<'_> {
    pub fn terminal(&mut self, clause: ast::TerminalClause) {
        let Some(operator) = clause.operator() else { return };
        let at = target(clause.0);
        let mark = self.plan.mark();
        let step = self.plan.take_only(mark, &[at, target(operator.0)], &[Action::SetOperator]);
        let mut value =
            step.and_then(|step| OperatorValue::from_name(&self.steps[step].text)).unwrap_or(operator.value());
        let blank = self.out.blank(operator.from());

        let operand = parts(clause.0).nth(2).filter(|part| part.kind() != Kind::Predicate);
        let is_appended_to = match operand {
            Some(operand) => self.operand(operand, &[target(operand), at], true),
            None => self.first_operand(at, operator.to()),
        };
        if is_appended_to {
            value = value.for_list().unwrap_or(value);
        }
        for operand in parts(clause.0).filter(|part| part.kind() == Kind::Predicate).filter_map(first_part) {
            self.operand(operand, &[target(operand)], true);
        }

        if value != operator.value() {
            let old_case = Case::of(operator.text());
            let spelled = old_case.unwrap_or(self.style.case(Family::Operator)).spell(value.as_str());
            // A sign may touch its neighbours, as in `a=1`, but a word reads badly so.
            let becomes_word = old_case.is_none() && Case::of(&spelled).is_some();
            let space = |touches| if becomes_word && touches { " " } else { "" };
            let before = space(first_part(clause.0).is_some_and(|field| field.to() == operator.from()));
            let after = space(operand.is_some_and(|operand| operand.from() == operator.to()));
            self.out.edit(blank).to = operator.to();
            self.out.write(blank, &format!("{before}{spelled}{after}"));
        }
    }

    /// CHANGED has no operand, but may be turning into an operator that needs one. Returns whether that is a new list.
    fn first_operand(&mut self, at: Target, end: u32) -> bool {
        let actions = [Action::SetOperand, Action::AppendOperand];
        let Some(step) = self.plan.take_only(self.plan.mark(), &[at], &actions) else { return false };
        let is_appended = self.steps[step].action == Action::AppendOperand;
        let mut text = String::from(" ");
        push_part(&mut text, &self.fragments[step].text, is_appended);
        self.out.replace(end, end, &text);
        is_appended
    }

    /// Edits an operand, which steps may know by any of `targets`. Returns whether anything was appended to it.
    fn operand(&mut self, node: SyntaxNode, targets: &[Target], can_become_list: bool) -> bool {
        let mark = self.plan.mark();
        let open = self.out.blank(node.from());
        let is_list = node.kind() == Kind::ListOperand;
        let mut end = node.to();
        if is_list {
            for item in parts(node) {
                self.operand(item, &[target(item)], false);
                end = item.to();
            }
        }

        let appended =
            if is_list || can_become_list { self.plan.take(targets, &[Action::AppendOperand]) } else { Vec::new() };
        if !appended.is_empty() {
            let close = self.out.blank(end);
            for &step in &appended {
                self.out.write(close, ", ");
                self.out.write(close, &self.fragments[step].text);
            }
            if !is_list {
                self.out.write(open, "(");
                self.out.write(close, ")");
            }
        }

        let replacement = self.plan.take_only(mark, targets, &[Action::SetOperand]);
        if let Some(step) = replacement {
            self.out.rewind(open);
            self.out.replace(node.from(), node.to(), &self.fragments[step].text);
        }
        !appended.is_empty()
    }
}
