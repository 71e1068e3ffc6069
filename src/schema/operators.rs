//! Sets of operators.

use crate::syntax::OperatorValue;

/// Every operator as completion writes it, in the order of [`OperatorValue`]. A set has one bit for each.
const NAMES: [&str; 17] = [
    "=",
    "!=",
    "~",
    "!~",
    "<",
    "<=",
    ">",
    ">=",
    "IN",
    "NOT IN",
    "IS",
    "IS NOT",
    "WAS",
    "WAS NOT",
    "WAS IN",
    "WAS NOT IN",
    "CHANGED",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Operators(u32);

impl Operators {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << NAMES.len()) - 1);
    /// `=`, `!=`, `IN` and `NOT IN`.
    pub const EQ: Self = Self(0b11 | 0b11 << 8);
    pub const TEXT: Self = Self(0b11 << 2);
    pub const ORDER: Self = Self(0b1111 << 4);
    pub const IS: Self = Self(0b11 << 10);
    pub const HISTORY: Self = Self(0b1_1111 << 12);
    /// Those with a list on their right.
    pub const LIST: Self = Self(0b11 << 8 | 0b11 << 14);
    /// `!=` and `NOT IN`.
    pub const EXCLUDING: Self = Self(1 << 1 | 1 << 9);

    /// The set for one operator, in any case, or for a group of the catalogue. Empty for any other word.
    pub fn named(word: &str) -> Self {
        match word {
            "EQ" => Self::EQ,
            "TXT" => Self::TEXT,
            "ORD" => Self::ORDER,
            "IS" => Self::IS,
            "HIST" => Self::HISTORY,
            _ => Self::one(word),
        }
    }

    pub fn of(operator: OperatorValue) -> Self {
        Self(1 << operator as u32)
    }

    pub fn one(operator: &str) -> Self {
        Self(NAMES.iter().position(|name| name.eq_ignore_ascii_case(operator)).map_or(0, |bit| 1 << bit))
    }

    /// Words that are no operators are left out.
    pub fn of_names(names: &[impl AsRef<str>]) -> Self {
        names.iter().fold(Self::NONE, |set, name| set.with(Self::one(name.as_ref())))
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        NAMES.iter().enumerate().filter(move |(bit, _)| self.0 >> bit & 1 == 1).map(|(_, name)| *name)
    }

    /// The names with commas between them, for a message.
    pub fn listed(self) -> String {
        self.names().collect::<Vec<_>>().join(", ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_operator_has_the_bit_of_its_name() {
        for &operator in OperatorValue::ALL {
            assert_eq!(Operators::of(operator).listed(), operator.as_str().to_ascii_uppercase());
        }
    }

    #[test]
    fn groups_hold_the_operators_they_are_named_for() {
        assert_eq!(Operators::EQ.listed(), "=, !=, IN, NOT IN");
        assert_eq!(Operators::TEXT.listed(), "~, !~");
        assert_eq!(Operators::ORDER.listed(), "<, <=, >, >=");
        assert_eq!(Operators::IS.listed(), "IS, IS NOT");
        assert_eq!(Operators::HISTORY.listed(), "WAS, WAS NOT, WAS IN, WAS NOT IN, CHANGED");
        assert_eq!(Operators::LIST.listed(), "IN, NOT IN, WAS IN, WAS NOT IN");
        assert_eq!(Operators::EXCLUDING.listed(), "!=, NOT IN");
    }
}
