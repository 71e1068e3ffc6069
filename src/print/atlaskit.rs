//! The layout of `@atlaskit/jql-ast`, for `jql-wasm/atlaskit`. It writes whatever the tree holds and each node's `text`
//! as it is, breaks lines only between clauses, and never indents.

use super::layout::Lines;
use super::options::{OperatorCase, PrintOptions};
use crate::jast::*;

pub(crate) fn print(query: &Query, options: &PrintOptions) -> String {
    let (mut lines, case) = (Lines::new(options.print_width), options.operator_case);
    lines.group(&|out, is_broken| {
        if let Some(node) = &query.r#where {
            clause(out, node, case);
        }
        if let Some(node) = &query.order_by {
            if query.r#where.is_some() {
                out.gap(is_broken);
            }
            case.write(&mut out.text, "ORDER BY ");
            out.fill(node.fields.len(), false, &|out, at| order_by_field(out, &node.fields[at]));
        }
    });
    lines.text
}

fn clause(out: &mut Lines, node: &Clause, case: OperatorCase) {
    match node {
        Clause::Terminal(node) => terminal(out, node, case),
        Clause::Not(node) => {
            out.push("not ");
            inner_clause(out, &node.clause, case);
        }
        Clause::Compound(node) => out.group(&|out, is_broken| {
            for (index, child) in node.clauses.iter().enumerate() {
                if out.has_given_up() {
                    return;
                }
                if index > 0 {
                    out.gap(is_broken);
                    case.write(&mut out.text, node.operator.value.as_str());
                    out.push(" ");
                }
                inner_clause(out, child, case);
            }
        }),
    }
}

/// The closing parenthesis does not count towards the width.
fn inner_clause(out: &mut Lines, node: &Clause, case: OperatorCase) {
    match node {
        Clause::Compound(_) => out.enclosed(&|out| clause(out, node, case)),
        _ => clause(out, node, case),
    }
}

fn terminal(out: &mut Lines, node: &TerminalClause, case: OperatorCase) {
    let keyword = |out: &mut Lines, text: &str, value| {
        out.push(" ");
        case.write(&mut out.text, if text.is_empty() { value } else { text });
    };
    let spaced = |out: &mut Lines, node: &Option<Operand>| {
        if let Some(node) = node {
            out.push(" ");
            operand(out, node);
        }
    };
    field(out, &node.field);
    if let Some(operator) = &node.operator {
        keyword(out, &operator.text, operator.value.as_str());
    }
    spaced(out, &node.operand);
    for predicate in &node.predicates {
        keyword(out, &predicate.operator.text, predicate.operator.value.as_str());
        spaced(out, &predicate.operand);
    }
}

fn field(out: &mut Lines, node: &Field) {
    let text =
        if lacks_text(&node.text, &node.value) { spelling::field("", &node.value) } else { (&*node.text).into() };
    out.push(&text);
    for property in spelling::properties_after(&text, node) {
        if let Some(key) = &property.key {
            out.push("[");
            name(out, &key.text, &key.value);
            out.push("]");
        }
        for (index, part) in property.path.iter().enumerate() {
            out.push(if index > 0 { " " } else { "" });
            name(out, &part.text, &part.value);
        }
    }
}

fn operand(out: &mut Lines, node: &Operand) {
    match node {
        Operand::Value(node) => name(out, &node.text, &node.value),
        Operand::Keyword(_) => out.push("empty"),
        Operand::Function(FunctionOperand { function, arguments, .. }) => {
            name(out, &function.text, &function.value);
            items(out, arguments.len(), &|out, at| name(out, &arguments[at].text, &arguments[at].value));
        }
        Operand::List(node) => items(out, node.values.len(), &|out, at| operand(out, &node.values[at])),
    }
}

fn items(out: &mut Lines, count: usize, item: &dyn Fn(&mut Lines, usize)) {
    out.enclosed(&|out| out.fill(count, false, item));
}

fn order_by_field(out: &mut Lines, node: &OrderByField) {
    field(out, &node.field);
    if let Some(direction) = &node.direction {
        out.push(" ");
        out.push(direction.value.as_str());
    }
}

fn name(out: &mut Lines, text: &str, value: &str) {
    if lacks_text(text, value) { out.push(&spelling::name("", value)) } else { out.push(text) }
}

/// The field that a broken query left out has neither.
fn lacks_text(text: &str, value: &str) -> bool {
    text.is_empty() && !value.is_empty()
}
