//! Printing the nodes that the ops of `transform` bring, which then checks the text.

use super::layout::Lines;
use super::options::OperatorCase;
use super::writer::Printer;
use crate::jast::{Clause, Operand, OrderBy, OrderByField};

pub(crate) enum Fragment<'a> {
    Clause(Clause<'a>),
    Operand(Operand<'a>),
    Field(OrderByField<'a>),
    OrderBy(OrderBy<'a>),
}

/// On one line, with only the parentheses that the meaning needs. A sort with no fields has no text.
pub(crate) fn print(fragment: &Fragment) -> String {
    let printer =
        Printer { case: OperatorCase::Upper, typed: &|_| "", is_parsed: false, clarifies: false, template: None };
    let mut lines = Lines::new(None);
    match fragment {
        Fragment::Clause(node) => printer.clause(&mut lines, node),
        Fragment::Operand(node) => printer.operand(&mut lines, node),
        Fragment::Field(node) => printer.order_by_field(&mut lines, node),
        Fragment::OrderBy(node) if node.fields.is_empty() => {}
        Fragment::OrderBy(node) => printer.order_by(&mut lines, node),
    }
    lines.text
}
