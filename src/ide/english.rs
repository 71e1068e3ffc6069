//! The keys of a locale: the declared sentences, and the descriptions in the catalogue.

use crate::message::{Locale, entries};
use crate::schema::{Field, Function, Schema};
use crate::text::fold_case;

impl Locale {
    /// Every key with its English sentence, to translate from.
    pub fn english() -> Self {
        let catalogue = Schema::builtin();
        let sentences = entries().map(|entry| (entry.key.to_owned(), entry.english.to_owned()));
        let fields = catalogue.fields.iter().map(|field| (field_key(field), field.description.clone()));
        let functions = catalogue.functions.iter().map(|known| (function_key(known), known.description.clone()));
        sentences.chain(fields).chain(functions).collect()
    }
}

fn field_key(field: &Field) -> String {
    format!("field.{}", field.name)
}

fn function_key(function: &Function) -> String {
    format!("function.{}", function.name)
}

/// A description that a schema took from the catalogue is translated. The schema's own is not.
pub(super) fn describe_field<'s>(field: &'s Field, locale: Option<&'s Locale>) -> &'s str {
    let known = Schema::builtin().field(&fold_case(&field.name)).filter(|known| known.description == field.description);
    known.and_then(|known| locale?.get(&field_key(known))).unwrap_or(&field.description)
}

pub(super) fn describe_function<'s>(function: &'s Function, locale: Option<&'s Locale>) -> &'s str {
    let known = Schema::builtin().function(&fold_case(&function.name));
    let known = known.filter(|known| known.description == function.description);
    known.and_then(|known| locale?.get(&function_key(known))).unwrap_or(&function.description)
}
