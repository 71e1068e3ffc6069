//! The constant keys of the Jast's JSON form, as types that take no space.

use super::owned::IntoOwned;
use serde::de::{Deserialize, Deserializer, IgnoredAny};

macro_rules! tags {
    ($($name:ident = $text:literal,)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) struct $name;

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str($text)
            }
        }

        // A node's place in the tree says as much, so the key may be left out.
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Option::<IgnoredAny>::deserialize(deserializer).map(|_| Self)
            }
        }

        impl IntoOwned for $name {
            type Owned = Self;

            fn owned(self, _: &dyn Fn(u32) -> u32) -> Self {
                self
            }
        }
    )*};
}

tags! {
    Query = "query", Clause = "clause", Operand = "operand", OrderBy = "order_by",
    Compound = "compound", Not = "not", Terminal = "terminal",
    Value = "value", Keyword = "keyword", Function = "function", List = "list",
    Empty = "empty", OrderByWords = "ORDER BY",
}
