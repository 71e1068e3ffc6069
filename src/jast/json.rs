//! Deserialising what serde cannot derive.
//!
//! Clauses and operands are read as a struct with the keys of all their kinds. serde's own tagged enums would copy each
//! subtree once for every level above it, and would double the code.

use super::*;
use crate::syntax::syntax_errors;
use serde::Deserialize;
use serde::de::{Deserializer, Error, IgnoredAny, Unexpected};
use std::borrow::Cow;

#[derive(Deserialize)]
#[serde(expecting = "a Jast")]
struct JastKeys {
    query: Query<'static>,
    represents: Option<String>,
    errors: Option<Vec<IgnoredAny>>,
}

impl<'de> Deserialize<'de> for OwnedJast {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let JastKeys { query, represents, errors } = JastKeys::deserialize(deserializer)?;
        let mut jast = Jast { query, represents: represents.unwrap_or_default(), errors: Vec::new() };
        if errors.is_none_or(|errors| errors.is_empty()) {
            return Ok(jast);
        }
        jast.errors = syntax_errors(&jast.represents);
        if jast.errors.is_empty() {
            // Without its errors, a tree that lacks some of the text would print.
            return Err(Error::custom("the Jast has errors, but the text that it represents has none"));
        }
        // A parsed query ends where its text does, which tells what its offsets count.
        if jast.query.position.is_some_and(|Position(_, end)| (end as usize) < jast.represents.len()) {
            let errors = Jast { query: Query::new(None, None), represents: &jast.represents, errors: jast.errors };
            jast.errors = errors.into_utf16_offsets().errors;
        }
        Ok(jast)
    }
}

/// The boxes keep it small, since a deep tree has hundreds of these on the stack.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a clause")]
struct ClauseKeys<'a> {
    clause_type: String,
    operator: Option<Box<OperatorKeys<'a>>>,
    clauses: Option<Vec<Clause<'a>>>,
    clause: Option<Box<Clause<'a>>>,
    field: Option<Box<Field<'a>>>,
    operand: Option<Box<Operand<'a>>>,
    predicates: Option<Vec<Predicate<'a>>>,
    position: Option<Position>,
}

#[derive(Deserialize)]
#[serde(expecting = "an operator")]
struct OperatorKeys<'a> {
    text: Option<Cow<'a, str>>,
    value: String,
    positions: Option<Vec<Position>>,
    position: Option<Position>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an operand")]
struct OperandKeys<'a> {
    operand_type: String,
    text: Option<Cow<'a, str>>,
    value: Option<Cow<'a, str>>,
    function: Option<Box<Name<'a>>>,
    arguments: Option<Vec<Name<'a>>>,
    values: Option<Vec<Operand<'a>>>,
    position: Option<Position>,
}

impl<'de> Deserialize<'de> for Clause<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        ClauseKeys::deserialize(deserializer)?.into_clause()
    }
}

impl<'de> Deserialize<'de> for Operand<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        OperandKeys::deserialize(deserializer)?.into_operand()
    }
}

impl<'a> ClauseKeys<'a> {
    // Kept out of the frames of the recursion, which a deep tree has hundreds of.
    #[inline(never)]
    fn into_clause<E: Error>(self) -> Result<Clause<'a>, E> {
        let position = self.position;
        Ok(match self.clause_type.as_str() {
            "compound" => {
                let keys = required(self.operator, "operator")?;
                let mut node = CompoundClause::new(Keyword::read(&keys.value)?, required(self.clauses, "clauses")?);
                (node.operator.positions, node.operator.position) = (keys.positions.unwrap_or_default(), keys.position);
                Clause::Compound(CompoundClause { position, ..node })
            }
            "not" => {
                let mut node = NotClause::new(*required(self.clause, "clause")?);
                node.operator.position = self.operator.and_then(|keys| keys.position);
                Clause::Not(Box::new(NotClause { position, ..node }))
            }
            "terminal" => Clause::from(TerminalClause {
                node_type: tag::Clause,
                clause_type: tag::Terminal,
                field: *required(self.field, "field")?,
                operator: self.operator.map(|keys| keys.into_operator()).transpose()?,
                operand: self.operand.map(|operand| *operand),
                predicates: self.predicates.unwrap_or_default(),
                position,
            }),
            other => return Err(unknown(other, "'compound', 'not' or 'terminal'")),
        })
    }
}

impl<'a> OperatorKeys<'a> {
    fn into_operator<E: Error>(self) -> Result<Operator<'a>, E> {
        let value = Keyword::read(&self.value)?;
        Ok(Operator { text: self.text.unwrap_or_default(), value, position: self.position })
    }
}

impl<'a> OperandKeys<'a> {
    #[inline(never)]
    fn into_operand<E: Error>(self) -> Result<Operand<'a>, E> {
        let (node_type, position) = (tag::Operand, self.position);
        Ok(match self.operand_type.as_str() {
            "value" => {
                let (text, value) = (self.text.unwrap_or_default(), required(self.value, "value")?);
                Operand::from_name(Name { text, value, position })
            }
            "keyword" => Operand::Keyword(KeywordOperand::at(position)),
            "function" => {
                let (function, arguments) = (*required(self.function, "function")?, self.arguments.unwrap_or_default());
                Operand::Function(FunctionOperand {
                    node_type,
                    operand_type: tag::Function,
                    function,
                    arguments,
                    position,
                })
            }
            "list" => {
                let values = required(self.values, "values")?;
                Operand::List(ListOperand { node_type, operand_type: tag::List, values, position })
            }
            other => return Err(unknown(other, "'value', 'keyword', 'function' or 'list'")),
        })
    }
}

fn required<T, E: Error>(found: Option<T>, key: &'static str) -> Result<T, E> {
    found.ok_or_else(|| E::missing_field(key))
}

fn unknown<E: Error>(word: &str, expected: &str) -> E {
    E::invalid_value(Unexpected::Str(word), &expected)
}

/// The value of an operator or a direction, which is read in any letter case.
trait Keyword: Sized {
    fn read<E: Error>(word: &str) -> Result<Self, E>;
}

macro_rules! keywords {
    ($($name:ident = $expected:literal,)*) => {$(
        impl Keyword for $name {
            fn read<E: Error>(word: &str) -> Result<Self, E> {
                Self::from_name(word).ok_or_else(|| unknown(word, $expected))
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::read(&String::deserialize(deserializer)?)
            }
        }
    )*};
}

keywords! {
    OperatorValue = "an operator",
    PredicateOperatorValue = "the keyword of a predicate",
    CompoundOperatorValue = "'and' or 'or'",
    OrderByDirectionValue = "'ASC' or 'DESC'",
}
