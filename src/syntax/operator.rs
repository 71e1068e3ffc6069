//! JQL's 17 operators and 7 history predicates.

use super::SyntaxKind;
use serde::Serialize;

macro_rules! spelled_enum {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[allow(missing_docs)]
        pub enum $name { $(#[serde(rename = $text)] $variant),* }

        impl $name {
            /// Every one there is.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// How the Jast spells it.
            pub fn as_str(self) -> &'static str {
                const TEXTS: &[&str] = &[$($text),*];
                TEXTS[self as usize]
            }

            /// The reverse of [`Self::as_str`], in any letter case.
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|known| known.as_str().eq_ignore_ascii_case(name))
            }
        }
    };
}

spelled_enum! {
    /// What a terminal clause asks of its field.
    OperatorValue {
        Equals = "=", NotEquals = "!=", Like = "~", NotLike = "!~",
        Less = "<", LessOrEqual = "<=", Greater = ">", GreaterOrEqual = ">=",
        In = "in", NotIn = "not in", Is = "is", IsNot = "is not",
        Was = "was", WasNot = "was not", WasIn = "was in", WasNotIn = "was not in", Changed = "changed",
    }
}

spelled_enum! {
    /// What a predicate of WAS or CHANGED narrows.
    PredicateOperatorValue {
        After = "after", Before = "before", By = "by", During = "during", From = "from", On = "on", To = "to",
    }
}

spelled_enum! {
    /// What joins the clauses of a compound clause.
    CompoundOperatorValue { And = "and", Or = "or", }
}

spelled_enum! {
    /// The direction of a sort field.
    OrderByDirectionValue { Ascending = "ASC", Descending = "DESC", }
}

impl OperatorValue {
    /// Whether the right side is a list, or a function that gives one.
    pub fn takes_list(self) -> bool {
        matches!(self, Self::In | Self::NotIn | Self::WasIn | Self::WasNotIn)
    }

    /// Whether it is CHANGED or a form of WAS, and so takes predicates.
    pub fn is_history(self) -> bool {
        matches!(self, Self::Was | Self::WasNot | Self::WasIn | Self::WasNotIn | Self::Changed)
    }

    /// Whether it is one of `<`, `<=`, `>` and `>=`.
    pub fn is_ordering(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual)
    }

    /// What a NOT makes of an ordering.
    pub(crate) fn opposite(self) -> Option<Self> {
        match self {
            Self::Less => Some(Self::GreaterOrEqual),
            Self::LessOrEqual => Some(Self::Greater),
            Self::Greater => Some(Self::LessOrEqual),
            Self::GreaterOrEqual => Some(Self::Less),
            _ => None,
        }
    }

    /// The operator that asks the same of a list, if there is one.
    pub(crate) fn for_list(self) -> Option<Self> {
        match self {
            Self::Equals | Self::Is => Some(Self::In),
            Self::NotEquals | Self::IsNot => Some(Self::NotIn),
            Self::Was => Some(Self::WasIn),
            Self::WasNot => Some(Self::WasNotIn),
            _ => self.takes_list().then_some(self),
        }
    }
}

impl PredicateOperatorValue {
    pub(crate) fn from_kind(kind: SyntaxKind) -> Option<Self> {
        Some(match kind {
            SyntaxKind::After => Self::After,
            SyntaxKind::Before => Self::Before,
            SyntaxKind::By => Self::By,
            SyntaxKind::During => Self::During,
            SyntaxKind::From => Self::From,
            SyntaxKind::On => Self::On,
            SyntaxKind::To => Self::To,
            _ => return None,
        })
    }
}
