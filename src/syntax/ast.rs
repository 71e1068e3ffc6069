//! The typed view of the lossless tree. Each type wraps one node and stores nothing else.
//!
//! A broken query is still a tree, so whatever a writer can leave out is an `Option`.

use super::SyntaxKind as Kind;
use super::kind::sets::{CONNECTIVES, DIRECTIONS};
use super::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue, SyntaxNode};
use std::borrow::Cow;

macro_rules! typed_nodes {
    ($($(#[$meta:meta])* $name:ident)*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy)]
        pub(crate) struct $name<'t, 'a>(pub SyntaxNode<'t, 'a>);

        impl<'t, 'a> std::ops::Deref for $name<'t, 'a> {
            type Target = SyntaxNode<'t, 'a>;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}

typed_nodes! {
    Query
    /// Clauses joined by AND, or by OR.
    CompoundClause
    NotClause
    /// A clause in parentheses.
    Group
    TerminalClause
    Field
    /// `[key].path`
    Property
    /// A field's or function's name, an argument or a value: one token, or several that lack their quotes.
    Name
    Operator
    FunctionOperand
    ListOperand
    Predicate
    OrderBy
    OrderByField
}

#[derive(Clone, Copy)]
pub(crate) enum Clause<'t, 'a> {
    Compound(CompoundClause<'t, 'a>),
    Not(NotClause<'t, 'a>),
    Group(Group<'t, 'a>),
    Terminal(TerminalClause<'t, 'a>),
}

#[derive(Clone, Copy)]
pub(crate) enum Operand<'t, 'a> {
    Value(Name<'t, 'a>),
    /// EMPTY or NULL.
    Keyword(SyntaxNode<'t, 'a>),
    Function(FunctionOperand<'t, 'a>),
    List(ListOperand<'t, 'a>),
}

impl<'t, 'a> Clause<'t, 'a> {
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
    pub fn cast(node: SyntaxNode<'t, 'a>) -> Option<Self> {
        Some(match node.kind() {
            Kind::ValueOperand => Self::Value(Name(node)),
            Kind::KeywordOperand => Self::Keyword(node),
            Kind::FunctionOperand => Self::Function(FunctionOperand(node)),
            Kind::ListOperand => Self::List(ListOperand(node)),
            _ => return None,
        })
    }
}

impl<'t, 'a> SyntaxNode<'t, 'a> {
    /// The clauses directly inside. A query or a group has more than one only when a sort stands between them.
    pub(crate) fn clauses(&self) -> impl Iterator<Item = Clause<'t, 'a>> + use<'t, 'a> {
        self.children().filter_map(Clause::cast)
    }

    fn all(&self, kind: Kind) -> impl Iterator<Item = Self> + use<'t, 'a> {
        self.children().filter(move |child| child.kind() == kind)
    }
}

impl<'t, 'a> CompoundClause<'t, 'a> {
    pub fn operator(&self) -> CompoundOperatorValue {
        if self.kind() == Kind::OrClause { CompoundOperatorValue::Or } else { CompoundOperatorValue::And }
    }

    pub fn connectives(&self) -> impl Iterator<Item = SyntaxNode<'t, 'a>> + use<'t, 'a> {
        self.children().filter(|child| child.is_token() && CONNECTIVES.has(child.kind()))
    }
}

impl<'t, 'a> NotClause<'t, 'a> {
    /// NOT or `!`.
    pub fn keyword(&self) -> SyntaxNode<'t, 'a> {
        self.children().next().unwrap_or(self.0)
    }

    pub fn clause(&self) -> Option<Clause<'t, 'a>> {
        self.clauses().next()
    }
}

impl<'t, 'a> TerminalClause<'t, 'a> {
    pub fn field(&self) -> Option<Field<'t, 'a>> {
        self.child(Kind::Field).map(Field)
    }

    pub fn operator(&self) -> Option<Operator<'t, 'a>> {
        self.child(Kind::Operator).map(Operator)
    }

    pub fn operand(&self) -> Option<Operand<'t, 'a>> {
        self.children().find_map(Operand::cast)
    }

    pub fn predicates(&self) -> impl Iterator<Item = Predicate<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Predicate).map(Predicate)
    }
}

impl<'t, 'a> Field<'t, 'a> {
    /// The field without its properties: a word, a string or `cf[N]`.
    pub fn name(&self) -> Name<'t, 'a> {
        Name(self.children().next().unwrap_or(self.0))
    }

    pub fn properties(&self) -> impl Iterator<Item = Property<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Property).map(Property)
    }
}

impl<'t, 'a> Property<'t, 'a> {
    pub fn key(&self) -> Option<Name<'t, 'a>> {
        self.child(Kind::Name).map(Name)
    }

    pub fn path(&self) -> impl Iterator<Item = Name<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Argument).map(Name)
    }
}

impl<'a> Name<'_, 'a> {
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
    pub fn name(&self) -> Name<'t, 'a> {
        Name(self.children().next().unwrap_or(self.0))
    }

    pub fn arguments(&self) -> impl Iterator<Item = Name<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::Argument).map(Name)
    }
}

impl<'t, 'a> ListOperand<'t, 'a> {
    pub fn items(&self) -> impl Iterator<Item = Operand<'t, 'a>> + use<'t, 'a> {
        self.children().filter_map(Operand::cast)
    }
}

impl<'t, 'a> Predicate<'t, 'a> {
    pub fn keyword(&self) -> SyntaxNode<'t, 'a> {
        self.children().next().unwrap_or(self.0)
    }

    pub fn operator(&self) -> PredicateOperatorValue {
        PredicateOperatorValue::from_kind(self.keyword().kind()).unwrap_or(PredicateOperatorValue::On)
    }

    pub fn operand(&self) -> Option<Operand<'t, 'a>> {
        self.children().find_map(Operand::cast)
    }
}

impl<'t, 'a> OrderBy<'t, 'a> {
    /// Where the words ORDER BY end.
    pub fn keywords_end(&self) -> u32 {
        self.child(Kind::By).or(self.children().next()).map_or(self.to(), |keyword| keyword.to())
    }

    pub fn fields(&self) -> impl Iterator<Item = OrderByField<'t, 'a>> + use<'t, 'a> {
        self.all(Kind::OrderByField).map(OrderByField)
    }
}

impl<'t, 'a> OrderByField<'t, 'a> {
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
