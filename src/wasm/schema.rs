//! The schemas that have been copied in. The package numbers them, and copies one again if it is no longer here.

use super::input::Input;
use super::output::{Exported, WRONG_TYPE};
use crate::diagnostic::Error;
use crate::schema::{Origin, Schema};
use crate::syntax::OperatorValue;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// The copies may hold this many fields and functions together, which is about ten megabytes. The two used last stay
/// whatever their size.
const MAX_ENTRIES: usize = 20_000;
/// What each copy counts for beside its entries, so that small ones are bounded too.
const OVERHEAD: usize = 200;

thread_local! {
    /// The one used last comes last.
    static COPIES: RefCell<Vec<(u32, Rc<Schema>)>> = const { RefCell::new(Vec::new()) };
}

/// The copy with this number, if it is here. Number zero stands for no schema.
pub(super) fn copy(id: u32) -> Option<Rc<Schema>> {
    COPIES.with_borrow_mut(|copies| {
        let found = copies.remove(copies.iter().rposition(|(other, _)| *other == id)?);
        let schema = found.1.clone();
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
pub fn add_schema(id: u32, is_site: bool, parts: JsValue) -> Exported<()> {
    let parts = Input::new(parts, "schema").string()?;
    let mut parts = parts.split('\u{4}');
    let mut next = || parts.next().unwrap_or_default();
    let schema = Schema::from_rows(if is_site { Origin::Site } else { Origin::App }, next(), next(), next());
    // A site may know operators that we do not, but in an app's own list they are slips.
    let is_unknown = |name: &&str| !is_site && !name.is_empty() && OperatorValue::from_name(name).is_none();
    if let Some(name) = next().split('\u{3}').find(is_unknown) {
        return Err(Error::new(WRONG_TYPE, &["schema has an unknown operator: ", name]));
    }
    COPIES.with_borrow_mut(|copies| {
        copies.push((id, Rc::new(schema)));
        let size = |(_, schema): &(u32, Rc<Schema>)| schema.fields.len() + schema.functions.len() + OVERHEAD;
        while copies.len() > 2 && copies.iter().map(size).sum::<usize>() > MAX_ENTRIES {
            copies.remove(0);
        }
    });
    Ok(())
}
