//! Freeing a tree from the text that it borrows, and changing the unit of its offsets on the way.

use super::{Clause, Jast, Operand, OwnedJast, Position, Query};
use super::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue, PredicateOperatorValue};
use std::borrow::Cow;
use std::marker::PhantomData;

impl<Text: AsRef<str>> Jast<'_, Text> {
    /// The same Jast with its own copy of all text, to keep or to send to another thread.
    pub fn into_owned(self) -> OwnedJast {
        self.with_offsets(&|offset| offset)
    }

    /// Turns byte offsets into the UTF-16 offsets of the npm package, before a Jast goes there as JSON.
    ///
    /// ```
    /// use jql_wasm::jast::Position;
    /// let jast = jql_wasm::parse("a = é").into_utf16_offsets();
    /// assert_eq!(jast.query.position, Some(Position(0, 5)));
    /// assert_eq!(jast.into_byte_offsets().query.position, Some(Position(0, 6)));
    /// ```
    pub fn into_utf16_offsets(self) -> OwnedJast {
        let utf16 = utf16_offsets(self.represents.as_ref());
        self.with_offsets(&|byte| utf16[(byte as usize).min(utf16.len() - 1)])
    }

    /// Turns the UTF-16 offsets of a Jast that the npm package made into byte offsets. One that is past the end gives
    /// the end, and one inside a character gives the end of that character.
    pub fn into_byte_offsets(self) -> OwnedJast {
        let utf16 = utf16_offsets(self.represents.as_ref());
        self.with_offsets(&|unit| utf16.partition_point(|&before| before < unit).min(utf16.len() - 1) as u32)
    }

    fn with_offsets(mut self, offset: &dyn Fn(u32) -> u32) -> OwnedJast {
        for error in &mut self.errors {
            error.map_ranges(&|from, to| (offset(from), offset(to)));
        }
        Jast { query: self.query.owned(offset), represents: self.represents.as_ref().to_owned(), errors: self.errors }
    }
}

/// The UTF-16 offset of each byte, and of the end.
fn utf16_offsets(text: &str) -> Vec<u32> {
    let (mut offsets, mut units) = (Vec::with_capacity(text.len() + 1), 0);
    for character in text.chars() {
        offsets.extend(std::iter::repeat_n(units, character.len_utf8()));
        units += character.len_utf16() as u32;
    }
    offsets.push(units);
    offsets
}

/// Whatever a node holds.
pub(super) trait IntoOwned {
    type Owned;

    /// Copies the borrowed text, and passes both ends of each position through `offset`.
    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned;
}

macro_rules! into_owned {
    ($($name:ident)*) => {$(
        impl $name<'_> {
            /// The same node with its own copy of all text.
            pub fn into_owned(self) -> $name<'static> {
                self.owned(&|offset| offset)
            }
        }
    )*};
}

into_owned!(Query Clause Operand);

macro_rules! already_owned {
    ($($name:ident)*) => {$(
        impl IntoOwned for $name {
            type Owned = Self;

            fn owned(self, _: &dyn Fn(u32) -> u32) -> Self {
                self
            }
        }
    )*};
}

already_owned!(CompoundOperatorValue OperatorValue OrderByDirectionValue PredicateOperatorValue);

impl IntoOwned for Clause<'_> {
    type Owned = Clause<'static>;

    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned {
        match self {
            Self::Compound(node) => Clause::Compound(node.owned(offset)),
            Self::Not(node) => Clause::Not(Box::new(node.owned(offset))),
            Self::Terminal(node) => Clause::Terminal(Box::new(node.owned(offset))),
        }
    }
}

impl IntoOwned for Operand<'_> {
    type Owned = Operand<'static>;

    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned {
        match self {
            Self::Value(node) => Operand::Value(node.owned(offset)),
            Self::Keyword(node) => Operand::Keyword(node.owned(offset)),
            Self::Function(node) => Operand::Function(node.owned(offset)),
            Self::List(node) => Operand::List(node.owned(offset)),
        }
    }
}

impl IntoOwned for Position {
    type Owned = Self;

    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self {
        Self(offset(self.0), offset(self.1))
    }
}

impl IntoOwned for Cow<'_, str> {
    type Owned = Cow<'static, str>;

    fn owned(self, _: &dyn Fn(u32) -> u32) -> Cow<'static, str> {
        Cow::Owned(self.into_owned())
    }
}

impl IntoOwned for PhantomData<&str> {
    type Owned = PhantomData<&'static str>;

    fn owned(self, _: &dyn Fn(u32) -> u32) -> Self::Owned {
        PhantomData
    }
}

impl<T: IntoOwned> IntoOwned for Option<T> {
    type Owned = Option<T::Owned>;

    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned {
        self.map(|part| part.owned(offset))
    }
}

impl<T: IntoOwned> IntoOwned for Vec<T> {
    type Owned = Vec<T::Owned>;

    fn owned(self, offset: &dyn Fn(u32) -> u32) -> Self::Owned {
        self.into_iter().map(|part| part.owned(offset)).collect()
    }
}
