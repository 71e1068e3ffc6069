//! Making nodes. Names and values are given as they read, never as JQL, and the nodes have no position.

use super::*;
use crate::text::{quote, quote_if_needed};
use std::borrow::Cow;
use std::fmt::Display;
use std::marker::PhantomData;

impl<'a> Jast<'a> {
    /// A Jast of a tree that was built. It represents no text.
    ///
    /// ```
    /// use jql_wasm::jast::{Clause, Field, Jast, Operand, OperatorValue, Query};
    ///
    /// let mine = Clause::terminal(Field::new("assignee"), OperatorValue::Equals, Operand::string("O'Neil"));
    /// let jast = Jast::new(Query::new(Some(!mine), None));
    /// assert_eq!(jql_wasm::print(&jast, &Default::default())?, r#"NOT assignee = "O'Neil""#);
    /// # Ok::<(), jql_wasm::Error>(())
    /// ```
    pub fn new(query: Query<'a>) -> Self {
        Self { query, represents: "", errors: Vec::new() }
    }
}

impl<'a> Query<'a> {
    /// A condition and a sort.
    pub fn new(r#where: Option<Clause<'a>>, order_by: Option<OrderBy<'a>>) -> Self {
        Self { node_type: tag::Query, r#where, order_by, position: None }
    }
}

impl<'a> Clause<'a> {
    /// `field operator operand`. For CHANGED and for predicates, see [`TerminalClause::new`].
    pub fn terminal(field: Field<'a>, operator: OperatorValue, operand: Operand<'a>) -> Self {
        TerminalClause::new(field, operator, Some(operand)).into()
    }

    /// All of the clauses.
    pub fn and(clauses: impl IntoIterator<Item = Self>) -> Self {
        Self::Compound(CompoundClause::new(CompoundOperatorValue::And, clauses))
    }

    /// Any of the clauses. [`print`](crate::print) refuses it if there is none.
    pub fn or(clauses: impl IntoIterator<Item = Self>) -> Self {
        Self::Compound(CompoundClause::new(CompoundOperatorValue::Or, clauses))
    }
}

impl std::ops::Not for Clause<'_> {
    type Output = Self;

    fn not(self) -> Self {
        Self::Not(Box::new(NotClause::new(self)))
    }
}

impl<'a> From<TerminalClause<'a>> for Clause<'a> {
    fn from(clause: TerminalClause<'a>) -> Self {
        Self::Terminal(Box::new(clause))
    }
}

impl<'a> CompoundClause<'a> {
    /// Clauses joined by `operator`.
    pub fn new(operator: CompoundOperatorValue, clauses: impl IntoIterator<Item = Clause<'a>>) -> Self {
        let (operator, clauses) = (CompoundOperator::new(operator), Vec::from_iter(clauses));
        Self { node_type: tag::Clause, clause_type: tag::Compound, operator, clauses, position: None }
    }
}

impl CompoundOperator<'_> {
    /// AND or OR.
    pub fn new(value: CompoundOperatorValue) -> Self {
        Self { value, positions: Vec::new(), lifetime: PhantomData, position: None }
    }
}

impl<'a> NotClause<'a> {
    /// The negation of `clause`. `!clause` gives it as a [`Clause`].
    pub fn new(clause: Clause<'a>) -> Self {
        let operator = NotClauseOperator { value: tag::Not, lifetime: PhantomData, position: None };
        Self { node_type: tag::Clause, clause_type: tag::Not, clause, operator, position: None }
    }
}

impl<'a> TerminalClause<'a> {
    /// A test of one field. Only CHANGED has no operand.
    pub fn new(field: Field<'a>, operator: OperatorValue, operand: Option<Operand<'a>>) -> Self {
        let (node_type, clause_type, operator) = (tag::Clause, tag::Terminal, Some(Operator::new(operator)));
        Self { node_type, clause_type, field, operator, operand, predicates: Vec::new(), position: None }
    }

    /// Narrows WAS or CHANGED.
    pub fn with_predicate(mut self, operator: PredicateOperatorValue, operand: Operand<'a>) -> Self {
        self.predicates.push(Predicate::new(operator, operand));
        self
    }
}

impl Operator<'_> {
    /// The operator of a terminal clause.
    pub fn new(value: OperatorValue) -> Self {
        Self { text: value.as_str().into(), value, position: None }
    }
}

impl<'a> Predicate<'a> {
    /// A keyword such as AFTER, and its operand.
    pub fn new(operator: PredicateOperatorValue, operand: Operand<'a>) -> Self {
        let operator = PredicateOperator { text: operator.as_str().into(), value: operator, position: None };
        Self { operator, operand: Some(operand), position: None }
    }
}

impl<'a> Field<'a> {
    /// A name without quotes, such as `Story Points`, or `cf[10041]`.
    pub fn new(name: impl Into<Cow<'a, str>>) -> Self {
        let value = name.into();
        let text = spelling::field("", &value).into_owned().into();
        Self { text, value, properties: Some(Vec::new()), position: None }
    }

    /// Adds `[key].path`. The members of `path`, which may be empty, have dots between them.
    pub fn with_property(mut self, key: impl Into<Cow<'a, str>>, path: &str) -> Self {
        let path = (!path.is_empty()).then(|| Name::bare(format!(".{path}")));
        let key = Name::new(key);
        if spelling::holds_properties(&self.text, &self) {
            self.value = format!("{}[{}]{}", self.value, key.text, path.as_ref().map_or("", |path| &path.text)).into();
        }
        // `issue.property` would be quoted for its dot.
        self.text = spelling::field(&self.value, &self.value).into_owned().into();
        let property = Property { key: Some(key), path: Vec::from_iter(path), position: None };
        self.properties.get_or_insert_default().push(property);
        self
    }
}

impl<'a> Name<'a> {
    /// A function's name or argument, quoted where JQL needs it.
    pub fn new(value: impl Into<Cow<'a, str>>) -> Self {
        let value = value.into();
        Self { text: quote_if_needed(&value).into_owned().into(), value, position: None }
    }

    /// Without quotes if the grammar allows it.
    fn bare(value: String) -> Self {
        Self { text: spelling::name(&value, &value).into_owned().into(), value: value.into(), position: None }
    }
}

impl<'a> Operand<'a> {
    /// A value in quotes, whatever it holds.
    pub fn string(value: impl Into<Cow<'a, str>>) -> Self {
        let value = value.into();
        Self::from_name(Name { text: quote(&value).into(), value, position: None })
    }

    /// A number without quotes. Jira tries `12` as an id first, and `"12"` as a name.
    pub fn number(number: impl Display) -> Self {
        Self::from_name(Name::bare(number.to_string()))
    }

    /// EMPTY.
    pub fn empty() -> Self {
        Self::Keyword(KeywordOperand::at(None))
    }

    /// A call. The name has no parentheses.
    pub fn function(name: impl Into<Cow<'a, str>>, arguments: impl IntoIterator<Item = Name<'a>>) -> Self {
        let (node_type, operand_type, arguments) = (tag::Operand, tag::Function, Vec::from_iter(arguments));
        Self::Function(FunctionOperand {
            node_type,
            operand_type,
            function: Name::new(name),
            arguments,
            position: None,
        })
    }

    /// Operands in parentheses. [`print`](crate::print) refuses it if there is none.
    pub fn list(values: impl IntoIterator<Item = Self>) -> Self {
        let values = Vec::from_iter(values);
        Self::List(ListOperand { node_type: tag::Operand, operand_type: tag::List, values, position: None })
    }

    pub(super) fn from_name(Name { text, value, position }: Name<'a>) -> Self {
        Self::Value(ValueOperand { node_type: tag::Operand, operand_type: tag::Value, text, value, position })
    }
}

impl KeywordOperand<'_> {
    pub(super) fn at(position: Option<Position>) -> Self {
        Self { node_type: tag::Operand, operand_type: tag::Keyword, value: tag::Empty, lifetime: PhantomData, position }
    }
}

impl<'a> OrderBy<'a> {
    /// A sort, with its most significant field first.
    pub fn new(fields: impl IntoIterator<Item = OrderByField<'a>>) -> Self {
        let operator = OrderByOperator { value: tag::OrderByWords, lifetime: PhantomData, position: None };
        Self { node_type: tag::OrderBy, operator, fields: Vec::from_iter(fields), position: None }
    }
}

impl<'a> OrderByField<'a> {
    /// One field of a sort. Without a direction it has the field's own default.
    pub fn new(field: Field<'a>, direction: Option<OrderByDirectionValue>) -> Self {
        Self { field, direction: direction.map(OrderByDirection::new), position: None }
    }
}

impl OrderByDirection<'_> {
    /// ASC or DESC.
    pub fn new(value: OrderByDirectionValue) -> Self {
        Self { value, lifetime: PhantomData, position: None }
    }
}
