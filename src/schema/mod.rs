//! Which fields and functions exist: Jira's built-in ones, those of a site, or those of an app.

mod build;
mod field;
mod function;
mod jira;
mod loose;
mod names;
mod operators;
mod resolve;
mod rows;
mod stored;
mod types;

use crate::syntax::ast::FunctionOperand;
use crate::text::fold_case;
use std::sync::OnceLock;

pub use field::Field;
pub use function::{Function, Returns};
pub use jira::AutocompleteData;
pub(crate) use names::{KnownName, Names, Standing, fingerprint, letters};
pub(crate) use operators::Operators;
pub(crate) use resolve::{Expected, Resolved};
use rows::{read_fields, read_functions};
pub use stored::{SchemaError, SchemaKind, SchemaTypes, StoredField, StoredFunction, StoredSchema};
pub(crate) use types::{Syntax, status_category};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Catalogue,
    Site,
    App,
}

/// The fields and functions that diagnostics, completion and hover go by.
#[derive(Debug, Clone)]
pub struct Schema {
    pub(crate) origin: Origin,
    pub(crate) fields: Vec<Field>,
    pub(crate) functions: Vec<Function>,
    pub(crate) field_names: Names,
    pub(crate) function_names: Names,
    /// Whether any other name is a mistake, and what the schema rules out is sure to fail.
    pub(crate) lists_all_fields: bool,
    pub(crate) lists_all_functions: bool,
    /// The words that a site wants in quotes although the grammar takes them bare, with spaces between them.
    pub(crate) reserved_words: String,
}

impl Schema {
    /// Jira's system fields and functions. Sites add their own, so other names are accepted, and nothing that parses
    /// is an error.
    pub fn builtin() -> &'static Self {
        static CATALOGUE: OnceLock<Schema> = OnceLock::new();
        CATALOGUE.get_or_init(|| build::build(Origin::Catalogue, catalogue_fields(), catalogue_functions()))
    }

    /// The schema of an app that runs JQL on its own data. `now()` and the `startOf...` and `endOf...` functions are
    /// always part of it.
    ///
    /// ```
    /// use jql_wasm::schema::{Field, Function, Returns, Schema};
    ///
    /// let fields = vec![Field::new("title", "text").unsortable(), Field::new("author", "user").alias("writer")];
    /// let schema = Schema::new(fields, vec![Function::new("me", "user", Returns::Single).parameters(&[])]);
    /// let mut options = jql_wasm::DiagnoseOptions::default();
    /// options.schema = Some(&schema);
    /// assert_eq!(jql_wasm::diagnose("writer = me()", &options), []);
    /// assert_eq!(jql_wasm::diagnose("ORDER BY title", &options)[0].code, "unsortable-field");
    /// ```
    pub fn new(fields: Vec<Field>, functions: Vec<Function>) -> Self {
        build::build(Origin::App, fields, functions)
    }

    /// The field with this case-folded name.
    pub(crate) fn field(&self, key: &str) -> Option<&Field> {
        self.fields.get(self.field_names.get(key)?.owner)
    }

    /// The function with this case-folded name.
    pub(crate) fn function(&self, key: &str) -> Option<&Function> {
        self.functions.get(self.function_names.get(key)?.owner)
    }

    /// The function that `call` names.
    pub(crate) fn function_of(&self, call: FunctionOperand) -> Option<&Function> {
        self.function(&fold_case(&call.name().value()))
    }
}

fn catalogue_fields() -> Vec<Field> {
    read_fields(include_str!("fields.txt"))
}

fn catalogue_functions() -> Vec<Function> {
    let mut functions = read_functions(include_str!("functions.txt"));
    functions.iter_mut().for_each(|function| function.is_catalogued = true);
    functions
}
