//! Fields and functions as rows of text: the form of the built-in catalogue, and of a schema on its way into wasm.
//!
//! ```text
//! field    = names | types | operators  | flags | description | values | id | insert
//! function = names | types | parameters | flags | description
//! ```
//!
//! - `names` starts with the entry's own. In the catalogue, a `+` marks a name of 2025.
//! - `operators` holds operators and groups, and after a `/` those that only Data Center takes. Left blank, it goes by
//!   the type.
//! - `?` for `operators` or `parameters` means that they are not known.
//! - Field flags: `s` not searchable, `u` not sortable, `r` required, `d` deprecated, `a` or `n` the host has or has
//!   no values, `p` added by a product, and so a custom field on a site.
//! - Function flags: `s` gives a single value, `l` a list, `e` either.

use super::{Field, Function, Operators, Pieces, Returns};

/// What ends a row, a column, and an item within a column.
#[derive(Clone, Copy)]
pub(super) struct Separators(pub u8, pub u8, pub u8);

struct Row<'a> {
    columns: Pieces<'a>,
    item_separator: u8,
}

impl<'a> Row<'a> {
    fn new(line: &'a str, Separators(_, column, item_separator): Separators) -> Self {
        Self { columns: Pieces::new(line, column), item_separator }
    }

    #[inline(never)]
    fn text(&mut self) -> String {
        self.columns.cut().into()
    }

    fn items(&mut self) -> Pieces<'a> {
        Pieces::new(self.columns.cut(), self.item_separator)
    }
}

#[inline(never)]
fn list(items: Pieces) -> Vec<String> {
    let mut list = Vec::new();
    for item in items.filter(|item| !item.is_empty()) {
        list.push(item.into());
    }
    list
}

pub(super) fn read_fields(text: &str, separators: Separators) -> Vec<Field> {
    let mut fields = Vec::new();
    for line in Pieces::new(text, separators.0) {
        let mut row = Row::new(line, separators);
        let (mut names, types, words) = (row.items(), row.items(), row.items());
        let (mut operators, mut tolerated) = (None, None);
        for word in words {
            let set = if word == "/" || tolerated.is_some() { &mut tolerated } else { &mut operators };
            *set = Some(Operators::named(word).with(set.unwrap_or_default()));
        }
        let flags = row.columns.cut().bytes().fold(0_u32, |flags, letter| flags | 1 << (letter & 31));
        let has = |letter: u8| flags >> (letter & 31) & 1 == 1;
        fields.push(Field {
            name: names.cut().into(),
            aliases: list(names),
            types: list(types),
            operators,
            tolerated: tolerated.unwrap_or_default(),
            is_searchable: !has(b's'),
            is_sortable: !has(b'u'),
            is_required: has(b'r'),
            is_deprecated: has(b'd'),
            is_product: has(b'p'),
            suggest: (has(b'a') || has(b'n')).then_some(has(b'a')),
            description: row.text(),
            values: list(row.items()),
            id: row.text(),
            insert: row.text(),
            ..Field::default()
        });
    }
    fields
}

pub(super) fn read_functions(text: &str, separators: Separators) -> Vec<Function> {
    let mut functions = Vec::new();
    for line in Pieces::new(text, separators.0) {
        let mut row = Row::new(line, separators);
        let (mut names, types, parameters) = (row.items(), row.items(), row.items());
        functions.push(Function {
            name: names.cut().into(),
            aliases: list(names),
            types: list(types),
            parameters: (parameters.rest != "?").then(|| list(parameters)),
            returns: match row.columns.cut().as_bytes() {
                b"s" => Some(Returns::Single),
                b"l" => Some(Returns::List),
                b"e" => Some(Returns::Either),
                _ => None,
            },
            description: row.text(),
            ..Function::default()
        });
    }
    functions
}
