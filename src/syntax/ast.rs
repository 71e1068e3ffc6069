//! The typed view of the lossless tree. Each type wraps one node and stores nothing else.
//!
//! A broken query is still a tree, so whatever a writer can leave out is an `Option`.
//!
//! ```
//! use jql_wasm::ast::Clause;
//! let tree = jql_wasm::syntax_tree(r#""Story Points" >"#);
//! let Some(Clause::Terminal(clause)) = tree.query().clauses().next() else { panic!() };
//! assert_eq!(clause.field().unwrap().name().value(), "Story Points");
//! assert!(clause.operand().is_none());
//! ```

use super::SyntaxKind as Kind;
use super::kind::sets::{CONNECTIVES, DIRECTIONS};
use super::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue, SyntaxNode};
use std::borrow::Cow;

macro_rules! typed_nodes {
    ($($(#[$meta:meta])* $name:ident)*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'t, 'a>(pub(crate) SyntaxNode<'t, 'a>);

        impl<'t, 'a> std::ops::Deref for $name<'t, 'a> {
            type Target = SyntaxNode<'t, 'a>;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}

typed_nodes! {
    /// All the text.
    Query
    /// Clauses joined by AND, or by OR.
    CompoundClause
    /// NOT and its clause.
    NotClause
    /// A clause in parentheses.
    Group
    /// A field, an operator and what follows it.
    TerminalClause
    /// A name, with its properties.
    Field
    /// `[key].path`
    Property
    /// A field's or function's name, an argument or a value: one token, or several that lack their quotes.
    Literal
    /// One to three words or signs.
    Operator
    /// A call.
    FunctionOperand
    /// Operands in parentheses.
    ListOperand
    /// A keyword such as AFTER, and its operand.
    Predicate
    /// A sort.
    OrderBy
    /// One field of a sort, and its direction.
    OrderByField
}

/// A condition.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Clause<'t, 'a> {
    Compound(CompoundClause<'t, 'a>),
    Not(NotClause<'t, 'a>),
    Group(Group<'t, 'a>),
    Terminal(TerminalClause<'t, 'a>),
}

/// What stands on the right of an operator or predicate.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Operand<'t, 'a> {
    Value(Literal<'t, 'a>),
    /// EMPTY or NULL.
    Keyword(SyntaxNode<'t, 'a>),
    Function(FunctionOperand<'t, 'a>),
    List(ListOperand<'t, 'a>),
}

impl<'t, 'a> Clause<'t, 'a> {
    /// None for a node that is no clause.
    pub fn cast(node: SyntaxNode<'t, 'a>) -> Option<Self> {
        Some(match node.kind() {
            Kind::AndClause | Kind::OrClause => Self::Compound(CompoundClause(node)),
            Kind::NotClause => Self::Not(NotClause(node)),
            Kind::Group => Self::Group(Group(node)),
            Kind::TerminalClause => Self::Terminal(TerminalClause(node)),
            _ => return None,
        })
    }
}

impl<'t, 'a> Operand<'t, 'a> {
    /// Its node in the lossless tree.
    pub fn syntax(self) -> SyntaxNode<'t, 'a> {
        match self {
            Self::Value(Literal(node))
            | Self::Keyword(node)
            | Self::Function(FunctionOperand(node))
            | Self::List(ListOperand(node)) => node,
        }
    }

    /// The items of a list and of the lists in it, in order. Any other operand is its own only item.
    pub(crate) fn flattened(self) -> Vec<Self> {
        let (mut items, mut pending) = (Vec::new(), vec![self]);
        while let Some(operand) = pending.pop() {
            match operand {
                Self::List(list) => pending.extend(list.items()),
                _ => items.push(operand),
            }
        }
        items.reverse();
        items
    }

    /// None for a node that is no operand.
    pub fn cast(node: SyntaxNode<'t, 'a>) -> Option<Self> {
        Some(match node.kind() {
            Kind::ValueOperand => Self::Value(Literal(node)),
            Kind::KeywordOperand => Self::Keyword(node),
            Kind::FunctionOperand => Self::Function(FunctionOperand(node)),
            Kind::ListOperand => Self::List(ListOperand(node)),
            _ => return None,
        })
    }
}

impl<'t, 'a> SyntaxNode<'t, 'a> {
    /// The clauses directly inside. A query or a group has more than one only when a sort stands between them.
    pub fn clauses(&self) -> impl Iterator<Item = Clause<'t, 'a>> + use<'t, 'a> {
        self.children().filter_map(Clause::cast)
    }

    fn all(&self, kind: Kind) -> impl Iterator<Item = Self> + use<'t, 'a> {
        self.children().filter(move |child| child.kind() == kind)
    }
}

impl<'t, 'a> Query<'t, 'a> {
    /// Its sort. A broken query may have more, or have one elsewhere.
    pub fn order_by(&self) -> Option<OrderBy<'t, 'a>> {
        self.child(Kind::OrderBy).map(OrderBy)
    }
}

impl<'t, 'a> CompoundClause<'t, 'a> {
    /// AND or OR.
    pub fn operator(&self) -> CompoundOperatorValue {
        if self.kind() == Kind::OrClause { CompoundOperatorValue::Or } else { CompoundOperatorValue::And }
    }

    /// The keywords between its clauses.
    pub fn connectives(&self) -> impl Iterator<Item = SyntaxNode<'t, 'a>> + use<'t, 'a> {
        self.children().filter(|child| child.is_token() && CONNECTIVES.has(child.kind()))
    }
}

impl<'t, 'a> NotClause<'t, 'a> {
    /// NOT or `!`.
    pub fn keyword(&self) -> SyntaxNode<'t, 'a> {
        self.children().next().unwrap_or(self.0)
    }

    /// What it negates.
    pub fn clause(&self) -> Option<Clause<'t, 'a>> {
        self.clauses().next()
    }
}

impl<'t, 'a> TerminalClause<'t, 'a> {
    /// What it is about.
    pub fn field(&self) -> Option<Field<'t, 'a>> {
        self.child(Kind::Field).map(Field)
    }

    /// How it compares.
    pub fn operator(&self) -> Option<Operator<'t, 'a>> {
        self.child(Kind::Operator).map(Operator)
    }

    /// What it compares with.
    pub fn operand(&self) -> Option<Operand<'t, 'a>> {
        self.children().find_map(Operand::cast)
    }

    /// What narrows WAS or CHANGED.
    pub fn predicates(&self) -> impl Iterator<Item = Predicate<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Predicate).map(Predicate)
    }
}

impl<'t, 'a> Field<'t, 'a> {
    /// The field without its properties: a word, a string or `cf[N]`.
    pub fn name(&self) -> Literal<'t, 'a> {
        Literal(self.children().next().unwrap_or(self.0))
    }

    /// The properties after the name.
    pub fn properties(&self) -> impl Iterator<Item = Property<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Property).map(Property)
    }
}

impl<'t, 'a> Property<'t, 'a> {
    /// What stands between the brackets.
    pub fn key(&self) -> Option<Literal<'t, 'a>> {
        self.child(Kind::Name).map(Literal)
    }

    /// What follows the brackets.
    pub fn path(&self) -> impl Iterator<Item = Literal<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Argument).map(Literal)
    }
}

impl<'a> Literal<'_, 'a> {
    /// Without quotes and escapes.
    pub fn value(&self) -> Cow<'a, str> {
        crate::text::unquote(self.text())
    }

    /// The kind of its first token, which tells a string from a number, a word or `cf[N]`.
    pub fn spelling(&self) -> Kind {
        self.children().next().map_or(Kind::Word, |token| token.kind())
    }
}

impl Operator<'_, '_> {
    /// For a wrong spelling such as `==`, the operator that was meant.
    pub fn value(&self) -> OperatorValue {
        OperatorValue::ALL.get(self.detail()).copied().unwrap_or(OperatorValue::Equals)
    }
}

impl<'t, 'a> FunctionOperand<'t, 'a> {
    /// The function's name.
    pub fn name(&self) -> Literal<'t, 'a> {
        Literal(self.children().next().unwrap_or(self.0))
    }

    /// What stands between the parentheses.
    pub fn arguments(&self) -> impl Iterator<Item = Literal<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Argument).map(Literal)
    }
}

impl<'t, 'a> ListOperand<'t, 'a> {
    /// What stands between the parentheses.
    pub fn items(&self) -> impl Iterator<Item = Operand<'t, 'a>> + use<'t, 'a> {
        self.children().filter_map(Operand::cast)
    }
}

impl<'t, 'a> Predicate<'t, 'a> {
    /// Its first token.
    pub fn keyword(&self) -> SyntaxNode<'t, 'a> {
        self.children().next().unwrap_or(self.0)
    }

    /// Which predicate it is.
    pub fn operator(&self) -> PredicateOperatorValue {
        PredicateOperatorValue::from_kind(self.keyword().kind()).unwrap_or(PredicateOperatorValue::On)
    }

    /// What follows the keyword.
    pub fn operand(&self) -> Option<Operand<'t, 'a>> {
        self.children().find_map(Operand::cast)
    }
}

impl<'t, 'a> OrderBy<'t, 'a> {
    /// Where the words ORDER BY end.
    pub fn keywords_end(&self) -> u32 {
        self.child(Kind::By).or(self.children().next()).map_or(self.to(), |keyword| keyword.to())
    }

    /// What it sorts by, in order.
    pub fn fields(&self) -> impl Iterator<Item = OrderByField<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::OrderByField).map(OrderByField)
    }
}

impl<'t, 'a> OrderByField<'t, 'a> {
    /// What it sorts by.
    pub fn field(&self) -> Field<'t, 'a> {
        Field(self.children().next().unwrap_or(self.0))
    }

    /// The direction, and its token.
    pub fn direction(&self) -> Option<(OrderByDirectionValue, SyntaxNode<'t, 'a>)> {
        let token = self.children().find(|child| child.is_token() && DIRECTIONS.has(child.kind()))?;
        let is_ascending = token.kind() == Kind::Asc;
        Some((if is_ascending { OrderByDirectionValue::Ascending } else { OrderByDirectionValue::Descending }, token))
    }
}
