//! The built-in catalogue: a line for each field and function, with `|` between columns and `;` between items.
//!
//! ```text
//! field    = names | types | operators  | flags | description | values | insert
//! function = names | types | parameters | flags | description
//! ```
//!
//! - `names` starts with the entry's own. A `+` marks a name that only newer sites have, such as `space` for `project`.
//! - `operators` holds operators and groups, and after a `/` those that only Data Center takes.
//! - Field flags: `u` not sortable, `r` required, `d` deprecated, `a` or `n` the host has or has no values, `p` added by
//!   a product, and so a custom field on a site, `1` holds one value at most, `m` may hold many, `c` has no values but
//!   those listed.
//! - Function flags: `s` gives a single value, `l` a list.

use super::{Field, Function, Operators, Returns};
use std::str::Split;

/// The columns of a line. Those past its end are blank.
struct Row<'a>(Split<'a, char>);

impl<'a> Row<'a> {
    fn new(line: &'a str) -> Self {
        Self(line.split('|'))
    }

    fn text(&mut self) -> &'a str {
        self.0.next().unwrap_or_default()
    }

    fn list(&mut self) -> Vec<String> {
        self.text().split(';').filter(|item| !item.is_empty()).map(String::from).collect()
    }
}

pub(super) fn read_fields(text: &str) -> Vec<Field> {
    text.split_terminator('\n').map(read_field).collect()
}

fn read_field(line: &str) -> Field {
    let mut row = Row::new(line);
    let (mut names, types) = (row.list(), row.list());
    let (mut operators, mut tolerated) = (None, None);
    for word in row.list() {
        let set = if word == "/" || tolerated.is_some() { &mut tolerated } else { &mut operators };
        *set = Some(Operators::named(&word).with(set.unwrap_or_default()));
    }
    let flags = row.text();
    let has = |flag: char| flags.contains(flag);
    Field {
        name: names.remove(0),
        aliases: names,
        types,
        operators,
        tolerated: tolerated.unwrap_or_default(),
        is_searchable: true,
        is_sortable: !has('u'),
        is_required: has('r'),
        is_deprecated: has('d'),
        is_many: (has('1') || has('m')).then_some(has('m')),
        is_closed: has('c'),
        is_product: has('p'),
        suggest: (has('a') || has('n')).then_some(has('a')),
        description: row.text().into(),
        values: row.list(),
        insert: row.text().into(),
        ..Field::default()
    }
}

pub(super) fn read_functions(text: &str) -> Vec<Function> {
    text.split_terminator('\n').map(read_function).collect()
}

fn read_function(line: &str) -> Function {
    let mut row = Row::new(line);
    let (mut names, types, parameters) = (row.list(), row.list(), row.list());
    Function {
        name: names.remove(0),
        aliases: names,
        types,
        parameters: Some(parameters),
        returns: match row.text() {
            "s" => Some(Returns::Single),
            "l" => Some(Returns::List),
            _ => None,
        },
        description: row.text().into(),
        ..Function::default()
    }
}
