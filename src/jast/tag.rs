//! The constant keys of the Jast's JSON form, as types that take no space.

macro_rules! tags {
    ($($name:ident = $text:literal,)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) struct $name;

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str($text)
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
