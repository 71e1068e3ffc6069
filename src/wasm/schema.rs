//! The schemas that have been copied in. The package numbers them, and copies one again if it is no longer here.

use super::output::{Exported, WRONG_TYPE, refuse};
use crate::diagnostic::Error;
use crate::schema::{Origin, Pieces, Schema};
use crate::syntax::OperatorValue;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// About how many bytes all copies may take together. The two used last stay whatever their size.
const MAX_WEIGHT: usize = 12_000_000;

struct Stored {
    id: u32,
    weight: usize,
    schema: Rc<Schema>,
}

thread_local! {
    /// The one used last comes last.
    static COPIES: RefCell<Vec<Stored>> = const { RefCell::new(Vec::new()) };
}

/// The copy with this number, if it is here. Number zero stands for no schema.
pub(super) fn copy(id: u32) -> Option<Rc<Schema>> {
    COPIES.with_borrow_mut(|copies| {
        let found = copies.remove(copies.iter().rposition(|stored| stored.id == id)?);
        let schema = found.schema.clone();
        copies.push(found);
        Some(schema)
    })
}

#[wasm_bindgen(js_name = hasSchema)]
pub fn has_schema(id: u32) -> bool {
    copy(id).is_some()
}

/// `parts` holds the rows of the fields, those of the functions, the reserved words and the operators in use.
#[wasm_bindgen(js_name = addSchema)]
pub fn add_schema(id: u32, is_site: bool, parts: &str) -> Exported<()> {
    let length = parts.len();
    let mut parts = Pieces::new(parts, 4);
    let mut next = || parts.cut();
    let schema = Schema::from_rows(if is_site { Origin::Site } else { Origin::App }, next(), next(), next());
    // A site may know operators that we do not, but in an app's own list they are slips.
    let is_unknown = |name: &&str| !is_site && OperatorValue::from_name(name).is_none();
    if let Some(name) = Pieces::new(next(), 3).find(is_unknown) {
        return Err(refuse(Error::new(WRONG_TYPE, &["schema has an unknown operator: ", name])));
    }
    // An estimate. Its fixed part bounds the number of small copies too.
    let weight = 100_000 + 3 * length + 400 * (schema.fields.len() + schema.functions.len());
    COPIES.with_borrow_mut(|copies| {
        copies.push(Stored { id, weight, schema: Rc::new(schema) });
        while copies.len() > 2 && copies.iter().map(|stored| stored.weight).sum::<usize>() > MAX_WEIGHT {
            copies.remove(0);
        }
    });
    Ok(())
}
