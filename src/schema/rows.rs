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

use super::{Field, Function, Operators, Returns};

/// What ends a row, a column, and an item within a column.
#[derive(Clone, Copy)]
pub(crate) struct Separators(pub char, pub char, pub char);

struct Row<'a> {
    columns: std::str::Split<'a, char>,
    item_separator: char,
}

impl Row<'_> {
    fn text(&mut self) -> String {
        self.columns.next().unwrap_or("").into()
    }

    fn list(&mut self) -> Vec<String> {
        split(self.columns.next().unwrap_or(""), self.item_separator)
    }

    fn names(&mut self) -> (String, Vec<String>) {
        let column = self.columns.next().unwrap_or("");
        let (name, aliases) = column.split_once(self.item_separator).unwrap_or((column, ""));
        (name.into(), split(aliases, self.item_separator))
    }

    fn known_list(&mut self) -> Option<Vec<String>> {
        Some(self.list()).filter(|list| list.first().is_none_or(|first| first != "?"))
    }
}

fn split(column: &str, separator: char) -> Vec<String> {
    let mut items = Vec::new();
    for item in column.split(separator).filter(|item| !item.is_empty()) {
        items.push(item.into());
    }
    items
}

fn rows(text: &str, Separators(row, column, item_separator): Separators) -> impl Iterator<Item = Row<'_>> {
    text.split(row).filter(|line| !line.is_empty()).map(move |line| Row { columns: line.split(column), item_separator })
}

pub(crate) fn read_fields(text: &str, separators: Separators) -> Vec<Field> {
    let mut fields = Vec::new();
    for mut row in rows(text, separators) {
        let (name, aliases) = row.names();
        let types = row.list();
        let (operators, tolerated) = match row.known_list() {
            Some(words) if words.is_empty() => (None, Operators::NONE),
            Some(words) => {
                let mut parts = words.split(|word| word == "/");
                let mut next = || Operators::from_words(parts.next().unwrap_or(&[]));
                (Some(next()), next())
            }
            None => (Some(Operators::NONE), Operators::NONE),
        };
        let flags = row.text();
        let has = |flag: u8| flags.as_bytes().contains(&flag);
        fields.push(Field {
            name,
            aliases,
            types,
            operators,
            tolerated,
            is_searchable: !has(b's'),
            is_sortable: !has(b'u'),
            is_required: has(b'r'),
            is_deprecated: has(b'd'),
            is_product: has(b'p'),
            suggest: (has(b'a') || has(b'n')).then_some(has(b'a')),
            description: row.text(),
            values: row.list(),
            id: row.text(),
            insert: row.text(),
            ..Field::default()
        });
    }
    fields
}

pub(crate) fn read_functions(text: &str, separators: Separators) -> Vec<Function> {
    let mut functions = Vec::new();
    for mut row in rows(text, separators) {
        let (name, aliases) = row.names();
        functions.push(Function {
            name,
            aliases,
            types: row.list(),
            parameters: row.known_list(),
            returns: match row.text().as_bytes() {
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
