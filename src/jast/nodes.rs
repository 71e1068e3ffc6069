//! The nodes of the Jast. A key that is declared here is serialised, deserialised, owned and typed for TypeScript.

use super::owned::IntoOwned;
use super::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue, tag};
use crate::diagnostic::Diagnostic;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::marker::PhantomData;

/// Where a node starts and ends; the end is exclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Position(pub u32, pub u32);

/// A parsed query.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Jast<'a, Text = &'a str> {
    /// The tree.
    pub query: Query<'a>,
    /// The text that was parsed.
    #[cfg_attr(feature = "wasm", tsify(type = "string", type_params = ""))]
    pub represents: Text,
    /// The syntax errors. Lints are not among them.
    pub errors: Vec<Diagnostic>,
}

/// A [`Jast`] that borrows nothing: what [`Jast::into_owned`] gives, and what JSON deserialises to.
///
/// The errors of a broken query are not read from JSON, but found again in `represents`.
pub type OwnedJast = Jast<'static, String>;

/// A condition. Parentheses are not nodes: they show in how clauses nest.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Clause<'a> {
    Compound(CompoundClause<'a>),
    Not(Box<NotClause<'a>>),
    Terminal(Box<TerminalClause<'a>>),
}

/// The right side of an operator or a predicate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Operand<'a> {
    Value(ValueOperand<'a>),
    Keyword(KeywordOperand<'a>),
    Function(FunctionOperand<'a>),
    List(ListOperand<'a>),
}

/// Declares nodes, and gives each its `position`. Those that hold no text have a `lifetime`, so that all are named alike.
macro_rules! nodes {
    ($($(#[$meta:meta])* pub struct $name:ident<'a> { $($(#[$key_meta:meta])* $vis:vis $key:ident: $type:ty,)* })*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        $(#[$meta])*
        pub struct $name<'a> {
            $($(#[$key_meta])* $vis $key: $type,)*
            /// Where it stands in the text; none for a node that a program made.
            #[cfg_attr(feature = "wasm", tsify(type = "Position | null"))]
            pub position: Option<Position>,
        }

        impl IntoOwned for $name<'_> {
            type Owned = $name<'static>;

            fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned {
                $name { $($key: self.$key.owned(offset),)* position: self.position.owned(offset) }
            }
        }
    )*};
}

nodes! {
    /// A condition and a sort, either of which may be absent.
    pub struct Query<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'query'"))]
        pub(crate) node_type: tag::Query,
        /// The condition.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub r#where: Option<Clause<'a>>,
        /// The sort.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub order_by: Option<OrderBy<'a>>,
    }

    /// Clauses joined by AND, or by OR.
    pub struct CompoundClause<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
        pub(crate) node_type: tag::Clause,
        #[cfg_attr(feature = "wasm", tsify(type = "'compound'"))]
        pub(crate) clause_type: tag::Compound,
        /// What joins them.
        pub operator: CompoundOperator<'a>,
        /// Two or more.
        pub clauses: Vec<Clause<'a>>,
    }

    /// All the ANDs, or all the ORs, of one compound clause.
    pub struct CompoundOperator<'a> {
        /// Which of the two, however it is spelt.
        pub value: CompoundOperatorValue,
        /// Where each stands. The `position` of the operator itself is always none.
        pub positions: Vec<Position>,
        #[serde(skip)]
        pub(crate) lifetime: PhantomData<&'a str>,
    }

    /// A negated clause.
    pub struct NotClause<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
        pub(crate) node_type: tag::Clause,
        #[cfg_attr(feature = "wasm", tsify(type = "'not'"))]
        pub(crate) clause_type: tag::Not,
        /// What is negated.
        pub clause: Clause<'a>,
        /// The NOT.
        pub operator: NotClauseOperator<'a>,
    }

    /// NOT or `!` before a clause.
    pub struct NotClauseOperator<'a> {
        #[cfg_attr(feature = "wasm", tsify(type = "'not'"))]
        pub(crate) value: tag::Not,
        #[serde(skip)]
        pub(crate) lifetime: PhantomData<&'a str>,
    }

    /// A test of one field.
    pub struct TerminalClause<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'clause'"))]
        pub(crate) node_type: tag::Clause,
        #[cfg_attr(feature = "wasm", tsify(type = "'terminal'"))]
        pub(crate) clause_type: tag::Terminal,
        /// Its text is empty if a broken query left it out.
        pub field: Field<'a>,
        /// Absent only in a broken query.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub operator: Option<Operator<'a>>,
        /// Absent after CHANGED, and in a broken query.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub operand: Option<Operand<'a>>,
        /// What narrows WAS or CHANGED.
        pub predicates: Vec<Predicate<'a>>,
    }

    /// A field: a name, a number or `cf[N]`.
    pub struct Field<'a> {
        /// As it is written, with its quotes. It is printed only while it means `value`.
        pub text: Cow<'a, str>,
        /// What it means: without quotes, and with escapes decoded.
        pub value: Cow<'a, str>,
        /// Absent for a number, which can have none.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub properties: Option<Vec<Property<'a>>>,
    }

    /// An entity property: `[key].path`.
    pub struct Property<'a> {
        /// Absent only in a broken query.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub key: Option<Name<'a>>,
        /// The words after the bracket; `.a.b` is one word.
        pub path: Vec<Name<'a>>,
    }

    /// A function's name or argument, or a part of a property.
    pub struct Name<'a> {
        /// As it is written, with its quotes. It is printed only while it means `value`.
        pub text: Cow<'a, str>,
        /// What it means: without quotes, and with escapes decoded.
        pub value: Cow<'a, str>,
    }

    /// The operator of a terminal clause.
    pub struct Operator<'a> {
        /// As it is written.
        pub text: Cow<'a, str>,
        /// Which one it is.
        pub value: OperatorValue,
    }

    /// A word, string or number.
    pub struct ValueOperand<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
        pub(crate) node_type: tag::Operand,
        #[cfg_attr(feature = "wasm", tsify(type = "'value'"))]
        pub(crate) operand_type: tag::Value,
        /// As it is written, with its quotes. It is printed only while it means `value`.
        pub text: Cow<'a, str>,
        /// What it means: without quotes, and with escapes decoded.
        pub value: Cow<'a, str>,
    }

    /// EMPTY, or its other spelling NULL.
    pub struct KeywordOperand<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
        pub(crate) node_type: tag::Operand,
        #[cfg_attr(feature = "wasm", tsify(type = "'keyword'"))]
        pub(crate) operand_type: tag::Keyword,
        #[cfg_attr(feature = "wasm", tsify(type = "'empty'"))]
        pub(crate) value: tag::Empty,
        #[serde(skip)]
        pub(crate) lifetime: PhantomData<&'a str>,
    }

    /// A function call.
    pub struct FunctionOperand<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
        pub(crate) node_type: tag::Operand,
        #[cfg_attr(feature = "wasm", tsify(type = "'function'"))]
        pub(crate) operand_type: tag::Function,
        /// Its name.
        pub function: Name<'a>,
        /// Plain values; calls do not nest.
        pub arguments: Vec<Name<'a>>,
    }

    /// Operands in parentheses.
    pub struct ListOperand<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'operand'"))]
        pub(crate) node_type: tag::Operand,
        #[cfg_attr(feature = "wasm", tsify(type = "'list'"))]
        pub(crate) operand_type: tag::List,
        /// The items, which may be further lists.
        pub values: Vec<Operand<'a>>,
    }

    /// Narrows WAS or CHANGED: `AFTER -1w`.
    pub struct Predicate<'a> {
        /// Its keyword.
        pub operator: PredicateOperator<'a>,
        /// Absent only in a broken query.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub operand: Option<Operand<'a>>,
    }

    /// The keyword of a predicate.
    pub struct PredicateOperator<'a> {
        /// As it is written.
        pub text: Cow<'a, str>,
        /// Which one it is.
        pub value: PredicateOperatorValue,
    }

    /// The sort.
    pub struct OrderBy<'a> {
        #[serde(rename = "type")]
        #[cfg_attr(feature = "wasm", tsify(type = "'order_by'"))]
        pub(crate) node_type: tag::OrderBy,
        /// The words ORDER BY.
        pub operator: OrderByOperator<'a>,
        /// Most significant first.
        pub fields: Vec<OrderByField<'a>>,
    }

    /// The words ORDER BY.
    pub struct OrderByOperator<'a> {
        #[cfg_attr(feature = "wasm", tsify(type = "'ORDER BY'"))]
        pub(crate) value: tag::OrderByWords,
        #[serde(skip)]
        pub(crate) lifetime: PhantomData<&'a str>,
    }

    /// One field of the sort.
    pub struct OrderByField<'a> {
        /// What is sorted by.
        pub field: Field<'a>,
        /// Absent for the field's own default.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub direction: Option<OrderByDirection<'a>>,
    }

    /// ASC or DESC.
    pub struct OrderByDirection<'a> {
        /// Which of the two.
        pub value: OrderByDirectionValue,
        #[serde(skip)]
        pub(crate) lifetime: PhantomData<&'a str>,
    }
}
