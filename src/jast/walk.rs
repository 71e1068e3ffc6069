//! Visiting every node of a tree.

use super::*;

macro_rules! node_kinds {
    ($($kind:ident($node:ident),)*) => {
        /// A node of any kind. The kinds are those of the npm package's `walk`.
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[non_exhaustive]
        #[allow(missing_docs)]
        pub enum Node<'n> { $($kind(&'n $node<'n>)),* }

        impl Node<'_> {
            /// Where it stands in the text; none for a node that a program made.
            pub fn position(self) -> Option<Position> {
                match self { $(Self::$kind(node) => node.position),* }
            }
        }
    };
}

node_kinds! {
    Query(Query),
    CompoundClause(CompoundClause),
    CompoundOperator(CompoundOperator),
    NotClause(NotClause),
    NotClauseOperator(NotClauseOperator),
    TerminalClause(TerminalClause),
    Field(Field),
    Property(Property),
    Operator(Operator),
    ValueOperand(ValueOperand),
    KeywordOperand(KeywordOperand),
    FunctionOperand(FunctionOperand),
    Function(Name),
    Argument(Name),
    ListOperand(ListOperand),
    Predicate(Predicate),
    PredicateOperator(PredicateOperator),
    OrderBy(OrderBy),
    OrderByOperator(OrderByOperator),
    OrderByField(OrderByField),
    OrderByDirection(OrderByDirection),
}

/// One step of a [`walk`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WalkEvent<'n> {
    /// Before the node's children.
    Enter(Node<'n>),
    /// After them.
    Exit(Node<'n>),
}

/// Enters and leaves every node of a Jast, a query, a clause or an operand, depth first.
///
/// ```
/// use jql_wasm::jast::{Node, WalkEvent};
///
/// let jast = jql_wasm::parse(r#""Story Points" > 3 ORDER BY created"#);
/// let mut fields = Vec::new();
/// for event in jql_wasm::walk(&jast) {
///     if let WalkEvent::Enter(Node::Field(field)) = event {
///         fields.push(&*field.value);
///     }
/// }
/// assert_eq!(fields, ["Story Points", "created"]);
/// ```
pub fn walk<'n>(root: impl Into<Node<'n>>) -> impl Iterator<Item = WalkEvent<'n>> {
    let mut pending = vec![WalkEvent::Enter(root.into())];
    std::iter::from_fn(move || {
        let event = pending.pop()?;
        if let WalkEvent::Enter(node) = event {
            pending.push(WalkEvent::Exit(node));
            pending.extend(node.children().into_iter().rev().map(WalkEvent::Enter));
        }
        Some(event)
    })
}

impl<'n> Node<'n> {
    /// The nodes directly below this one.
    pub fn children(self) -> Vec<Self> {
        fn both<'n>(
            first: impl IntoIterator<Item = Node<'n>>,
            rest: impl IntoIterator<Item = Node<'n>>,
        ) -> Vec<Node<'n>> {
            first.into_iter().chain(rest).collect()
        }
        match self {
            Self::Query(node) => both(node.r#where.iter().map(Self::from), node.order_by.iter().map(Self::OrderBy)),
            Self::CompoundClause(node) => {
                both([Self::CompoundOperator(&node.operator)], node.clauses.iter().map(Self::from))
            }
            Self::NotClause(node) => vec![Self::NotClauseOperator(&node.operator), Self::from(&node.clause)],
            Self::TerminalClause(node) => both(
                both([Self::Field(&node.field)], node.operator.iter().map(Self::Operator)),
                both(node.operand.iter().map(Self::from), node.predicates.iter().map(Self::Predicate)),
            ),
            Self::Field(node) => node.properties.iter().flatten().map(Self::Property).collect(),
            Self::Property(node) => node.key.iter().chain(&node.path).map(Self::Argument).collect(),
            Self::FunctionOperand(node) => {
                both([Self::Function(&node.function)], node.arguments.iter().map(Self::Argument))
            }
            Self::ListOperand(node) => node.values.iter().map(Self::from).collect(),
            Self::Predicate(node) => {
                both([Self::PredicateOperator(&node.operator)], node.operand.iter().map(Self::from))
            }
            Self::OrderBy(node) => {
                both([Self::OrderByOperator(&node.operator)], node.fields.iter().map(Self::OrderByField))
            }
            Self::OrderByField(node) => {
                both([Self::Field(&node.field)], node.direction.iter().map(Self::OrderByDirection))
            }
            _ => Vec::new(),
        }
    }
}

impl<'n, Text> From<&'n Jast<'_, Text>> for Node<'n> {
    fn from(jast: &'n Jast<'_, Text>) -> Self {
        Self::Query(&jast.query)
    }
}

impl<'n> From<&'n Query<'_>> for Node<'n> {
    fn from(query: &'n Query<'_>) -> Self {
        Self::Query(query)
    }
}

impl<'n> From<&'n Clause<'_>> for Node<'n> {
    fn from(clause: &'n Clause<'_>) -> Self {
        match clause {
            Clause::Compound(node) => Self::CompoundClause(node),
            Clause::Not(node) => Self::NotClause(node),
            Clause::Terminal(node) => Self::TerminalClause(node),
        }
    }
}

impl<'n> From<&'n Operand<'_>> for Node<'n> {
    fn from(operand: &'n Operand<'_>) -> Self {
        match operand {
            Operand::Value(node) => Self::ValueOperand(node),
            Operand::Keyword(node) => Self::KeywordOperand(node),
            Operand::Function(node) => Self::FunctionOperand(node),
            Operand::List(node) => Self::ListOperand(node),
        }
    }
}
