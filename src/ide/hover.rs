//! Hover: what the field, function, operator or keyword at an offset means.

use super::wording;
use crate::message::{Locale, Phrase};
use crate::schema::{Field, Operators, Origin, Returns, Schema};
use crate::syntax::ast::{FunctionOperand, Operator, OrderBy};
use crate::syntax::{OperatorValue, SyntaxKind as Kind, SyntaxTree};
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
    hover_with_locale(text, offset, schema, None)
}

/// The same as [`hover`], in the language of `locale`.
///
/// ```
/// # use jql_wasm::{Locale, schema::Schema};
/// let german = Locale::from_iter([("hover.empty".into(), "Kein Wert.".into())]);
/// let hover = jql_wasm::hover_with_locale("due IS EMPTY", 8, Schema::builtin(), Some(&german)).unwrap();
/// assert_eq!(hover.description, "Kein Wert.");
/// ```
pub fn hover_with_locale(text: &str, offset: u32, schema: &Schema, locale: Option<&Locale>) -> Option<Hover> {
    hover_in(&SyntaxTree::new(text, 0), offset, schema, locale)
}

pub(super) fn hover_in(tree: &SyntaxTree, offset: u32, schema: &Schema, locale: Option<&Locale>) -> Option<Hover> {
    let mut parent = tree.root();
    // A cursor at the very end has no character after it, so the one before counts.
    let offset = if offset == parent.to() { offset.checked_sub(1)? } else { offset };
    let say = |(title, phrase): (&str, Phrase)| (title.to_owned(), phrase.message().render(locale));
    loop {
        let node = parent.children().find(|child| offset < child.to())?;
        let (mut from, mut to) = (node.from(), node.to());
        let (title, description) = match (parent.kind(), node.kind()) {
            (_, Kind::Field) => describe_field(schema, schema.resolve(node.text()).field?, locale),
            (_, Kind::Operator) => {
                let operator = Operator(node).value();
                say((&Operators::of(operator).listed(), operator_phrase(operator)))
            }
            (_, Kind::KeywordOperand) => say(("EMPTY", Phrase::Empty)),
            (Kind::FunctionOperand, _) if from == parent.from() => {
                describe_call(schema, FunctionOperand(parent), locale)?
            }
            (Kind::OrderBy, Kind::Order | Kind::By) => {
                (from, to) = (parent.from(), OrderBy(parent).keywords_end());
                say(("ORDER BY", Phrase::OrderBy))
            }
            (Kind::AndClause | Kind::OrClause | Kind::NotClause | Kind::Predicate | Kind::OrderByField, kind)
                if node.is_token() =>
            {
                say(keyword(kind)?)
            }
            _ => {
                parent = node;
                continue;
            }
        };
        return Some(Hover { from, to, title, description });
    }
}

fn operator_phrase(operator: OperatorValue) -> Phrase<'static> {
    match operator {
        OperatorValue::Equals => Phrase::Equals,
        OperatorValue::NotEquals => Phrase::NotEquals,
        OperatorValue::Like => Phrase::Like,
        OperatorValue::NotLike => Phrase::NotLike,
        OperatorValue::Less => Phrase::Less,
        OperatorValue::LessOrEqual => Phrase::LessOrEqual,
        OperatorValue::Greater => Phrase::Greater,
        OperatorValue::GreaterOrEqual => Phrase::GreaterOrEqual,
        OperatorValue::In => Phrase::In,
        OperatorValue::NotIn => Phrase::NotIn,
        OperatorValue::Is => Phrase::Is,
        OperatorValue::IsNot => Phrase::IsNot,
        OperatorValue::Was => Phrase::Was,
        OperatorValue::WasNot => Phrase::WasNot,
        OperatorValue::WasIn => Phrase::WasIn,
        OperatorValue::WasNotIn => Phrase::WasNotIn,
        OperatorValue::Changed => Phrase::Changed,
    }
}

fn keyword(kind: Kind) -> Option<(&'static str, Phrase<'static>)> {
    Some(match kind {
        Kind::And | Kind::Ampersand => ("AND", Phrase::And),
        Kind::Or | Kind::Pipe => ("OR", Phrase::Or),
        Kind::Not | Kind::Bang => ("NOT", Phrase::Not),
        Kind::After => ("AFTER", Phrase::After),
        Kind::Before => ("BEFORE", Phrase::Before),
        Kind::On => ("ON", Phrase::On),
        Kind::During => ("DURING", Phrase::During),
        Kind::By => ("BY", Phrase::By),
        Kind::From => ("FROM", Phrase::From),
        Kind::To => ("TO", Phrase::To),
        Kind::Asc => ("ASC", Phrase::Asc),
        Kind::Desc => ("DESC", Phrase::Desc),
        _ => return None,
    })
}

fn describe_field(schema: &Schema, field: &Field, locale: Option<&Locale>) -> (String, String) {
    let operators = field.usual_operators().listed();
    // Only Jira's names have the catalogue's mark. An app's alias may really be `+1`.
    let mark = if schema.origin == Origin::App { "" } else { "+" };
    let aliases: Vec<_> = field.aliases.iter().map(|alias| alias.strip_prefix(mark).unwrap_or(alias)).collect();
    let aliases = aliases.join(", ");
    let facts = [
        (!field.detail.is_empty()).then_some(Phrase::Type { name: &field.detail }),
        (!operators.is_empty()).then_some(Phrase::Operators { operators: &operators }),
        (!aliases.is_empty()).then_some(Phrase::Aliases { names: &aliases }),
        field.is_deprecated.then_some(Phrase::Deprecated),
    ];
    (field.name.clone(), lines(wording::describe_field(field, locale), &facts, locale))
}

fn describe_call(schema: &Schema, call: FunctionOperand, locale: Option<&Locale>) -> Option<(String, String)> {
    let function = schema.function_of(call)?;
    let usage = match function.returns {
        Some(Returns::Single) => Some(Phrase::GivesValue),
        Some(Returns::List) => Some(Phrase::GivesList),
        _ => function.description.is_empty().then_some(Phrase::Function),
    };
    Some((function.signature.clone(), lines(wording::describe_function(function, locale), &[usage], locale)))
}

fn lines(description: &str, facts: &[Option<Phrase>], locale: Option<&Locale>) -> String {
    let mut lines = Vec::from_iter((!description.is_empty()).then(|| description.to_owned()));
    lines.extend(facts.iter().flatten().map(|fact| fact.message().render(locale)));
    lines.join("\n")
}
