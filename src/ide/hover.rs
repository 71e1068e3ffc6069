//! Hover: what the field, function, operator or keyword at an offset means.

use crate::schema::{Field, Function, Operators, Returns, Schema, look_up};
use crate::syntax::ast::{FunctionOperand, Operator, OrderBy};
use crate::syntax::kind::sets::{ANDS, NOTS, ORS};
use crate::syntax::{SyntaxKind as Kind, SyntaxNode, SyntaxTree};
use crate::text::fold_case;
use serde::Serialize;

/// An explanation of one part of a query, in plain text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hover {
    /// Where that part starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
    /// Its name, or a function's signature.
    pub title: String,
    /// One or more lines.
    pub description: String,
}

/// Explains the field, function, operator or keyword at a byte offset.
///
/// ```
/// # use jql_wasm::schema::Schema;
/// let hover = jql_wasm::hover("assignee IN membersOf(ops)", 14, Schema::builtin()).unwrap();
/// assert_eq!(hover.title, "membersOf(group)");
/// ```
pub fn hover(text: &str, offset: u32, schema: &Schema) -> Option<Hover> {
    // A cursor at the very end has no character after it, so the one before counts.
    let offset = if offset as usize == text.len() { offset.checked_sub(1)? } else { offset };
    let tree = SyntaxTree::new(text, 0);
    let mut parent = tree.root();
    loop {
        let node = parent.children().find(|child| offset < child.to())?;
        let (mut from, mut to) = (node.from(), node.to());
        let (title, description) = match (parent.kind(), node.kind()) {
            (_, Kind::Field) => describe_field(schema.resolve(node.text()).field?),
            (_, Kind::Operator) => describe_word(&Operators::of(Operator(node).value()).listed())?,
            (_, Kind::KeywordOperand) => describe_word("EMPTY")?,
            (Kind::FunctionOperand, _) if from == parent.from() => describe_call(schema, parent)?,
            (Kind::OrderBy, Kind::Order | Kind::By) => {
                (from, to) = (parent.from(), OrderBy(parent).keywords_end());
                describe_word("ORDER BY")?
            }
            (Kind::AndClause, kind) if node.is_token() && ANDS.has(kind) => describe_word("AND")?,
            (Kind::OrClause, kind) if node.is_token() && ORS.has(kind) => describe_word("OR")?,
            (Kind::NotClause, kind) if node.is_token() && NOTS.has(kind) => describe_word("NOT")?,
            (Kind::Predicate | Kind::OrderByField, _) if node.is_token() => describe_word(node.text())?,
            _ => {
                parent = node;
                continue;
            }
        };
        return Some(Hover { from, to, title, description });
    }
}

fn describe_word(word: &str) -> Option<(String, String)> {
    let (title, description) = look_up(include_str!("words.txt"), &|title| title.eq_ignore_ascii_case(word))?;
    Some((title.into(), description.into()))
}

fn describe_field(field: &Field) -> (String, String) {
    let mut text = field.description.clone();
    add_line(&mut text, "Type: ", &field.detail);
    add_line(&mut text, "Operators: ", &field.usual_operators().listed());
    add_line(&mut text, "Other names: ", &listed(&field.aliases));
    add_line(&mut text, "", if field.is_deprecated { "Deprecated." } else { "" });
    (field.name.clone(), text)
}

fn describe_call(schema: &Schema, call: SyntaxNode) -> Option<(String, String)> {
    let Function { description, returns, signature, .. } =
        schema.function(&fold_case(&FunctionOperand(call).name().value()))?;
    let mut text = description.clone();
    let usage = match returns {
        Some(Returns::Single) => "Gives one value.",
        Some(Returns::List) => "Gives a list, for IN and NOT IN.",
        _ if text.is_empty() => "A function.",
        _ => "",
    };
    add_line(&mut text, "", usage);
    Some((signature.clone(), text))
}

fn listed(aliases: &[String]) -> String {
    let mut text = String::new();
    for alias in aliases {
        text.push_str(if text.is_empty() { "" } else { ", " });
        text.push_str(alias.strip_prefix('+').unwrap_or(alias));
    }
    text
}

fn add_line(text: &mut String, label: &str, value: &str) {
    if !value.is_empty() {
        *text = [text.as_str(), if text.is_empty() { "" } else { "\n" }, label, value].concat();
    }
}
