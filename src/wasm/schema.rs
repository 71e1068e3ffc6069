//! `schemaFromJira`, the schemas that have been copied in, and what the builder asks of the catalogue.

use super::input::{from_js, wrong_type};
use super::output::{Exported, to_js};
use super::store::Store;
use crate::schema::{AutocompleteData, Schema, StoredSchema, Syntax};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local!(static SCHEMAS: Store<Schema> = const { Store::new() });

/// The copy with this number, if it is here. Number zero stands for no schema.
pub(super) fn copy(id: u32) -> Option<Rc<Schema>> {
    SCHEMAS.with(|store| store.get(id))
}

#[wasm_bindgen(js_name = hasSchema)]
pub fn has_schema(id: u32) -> bool {
    copy(id).is_some()
}

#[wasm_bindgen(js_name = addSchema)]
pub fn add_schema(id: u32, #[wasm_bindgen(unchecked_param_type = "StoredSchema")] schema: JsValue) -> Exported<()> {
    let schema = Schema::try_from(from_js::<StoredSchema>(schema, "schema")?);
    let schema = schema.map_err(|error| wrong_type(error.to_string()))?;
    let weight = weight(&schema);
    SCHEMAS.with(|store| store.add(id, schema, weight));
    Ok(())
}

#[wasm_bindgen(js_name = schemaFromJira, unchecked_return_type = "StoredSchema")]
pub fn schema_from_jira(data: JsValue) -> Exported {
    Ok(to_js(&StoredSchema::from(from_js::<AutocompleteData>(data, "autocompleteData")?)))
}

/// Equal for two ways to write one field.
#[wasm_bindgen(js_name = fieldIdentity)]
pub fn field_identity(written: &str) -> String {
    Schema::builtin().resolve(written).identity().to_string()
}

#[wasm_bindgen(js_name = holdsOnlyDay)]
pub fn holds_only_day(written: &str) -> bool {
    Schema::builtin().resolve(written).field.is_some_and(|field| field.syntax == Syntax::Date)
}

/// About how many bytes a schema takes.
fn weight(schema: &Schema) -> usize {
    let choices = schema.fields.iter().flat_map(|field| &field.choices);
    let names = choices.chain(&schema.field_names.list).chain(&schema.function_names.list);
    let of_fields = schema.fields.iter().map(|field| 300 + field.description.len());
    let of_functions = schema.functions.iter().map(|function| 200 + function.description.len());
    names.map(|name| 100 + 5 * name.label.len()).chain(of_fields).chain(of_functions).sum()
}
