//! What fields and functions are called and how they are described, and the keys by which a locale translates that.

use crate::message::{Locale, entries};
use crate::schema::{Field, Function, Origin, Schema};
use crate::syntax::ast;
use crate::text::{fold_case, unquote};
use std::borrow::Cow;

impl Locale {
    /// Every key with its English sentence, to translate from.
    pub fn english() -> Self {
        let catalogue = Schema::builtin();
        let sentences = entries().map(|entry| (entry.key.to_owned(), entry.english.to_owned()));
        let fields = catalogue.fields.iter().map(|field| (field_key(field), field.description.clone()));
        let functions = catalogue.functions.iter().map(|known| (function_key(known), known.description.clone()));
        let labels = catalogue.fields.iter().map(|field| (label_key(field), in_words(&field.name)));
        sentences.chain(labels).chain(fields).chain(functions).collect()
    }
}

fn field_key(field: &Field) -> String {
    format!("field.{}", field.name)
}

fn label_key(field: &Field) -> String {
    format!("label.{}", field.name)
}

fn function_key(function: &Function) -> String {
    format!("function.{}", function.name)
}

/// The catalogue's field of the same name, unless the schema describes it in words of its own.
fn catalogued(field: &Field) -> Option<&'static Field> {
    Schema::builtin().field(&fold_case(&field.name)).filter(|known| known.description == field.description)
}

/// A field as it was typed, without the quotes around it. With properties, no quotes are around all of it.
pub(super) fn written_name<'a>(field: ast::Field<'_, 'a>) -> Cow<'a, str> {
    if field.properties().next().is_some() { field.text().into() } else { unquote(field.text()) }
}

/// What a sentence calls a field, other than at its start. Only the names of Jira's own fields are translated.
pub(super) fn field_label(
    written: ast::Field,
    field: Option<&Field>,
    schema: &Schema,
    locale: Option<&Locale>,
) -> String {
    let Some(field) = field else { return written_name(written).into() };
    match catalogued(field).filter(|_| schema.origin != Origin::App) {
        Some(known) => {
            locale.and_then(|locale| locale.get(&label_key(known))).map_or(in_words(&known.name), String::from)
        }
        None => in_words(&field.name),
    }
}

/// "fix version" for `fixVersion`. A name with spaces or a capital first is in words already.
fn in_words(name: &str) -> String {
    if name.contains([' ', '[']) || !name.starts_with(|first: char| first.is_ascii_lowercase()) {
        return name.into();
    }
    let (mut words, mut letters) = (String::new(), name.chars().peekable());
    while let Some(letter) = letters.next() {
        if letter.is_ascii_uppercase() && letters.peek().is_some_and(char::is_ascii_lowercase) {
            words.extend([' ', letter.to_ascii_lowercase()]);
        } else {
            words.push(if matches!(letter, '_' | '-') { ' ' } else { letter });
        }
    }
    words
}

/// A description that a schema took from the catalogue is translated. The schema's own is not.
pub(super) fn describe_field<'s>(field: &'s Field, locale: Option<&'s Locale>) -> &'s str {
    catalogued(field).and_then(|known| locale?.get(&field_key(known))).unwrap_or(&field.description)
}

pub(super) fn describe_function<'s>(function: &'s Function, locale: Option<&'s Locale>) -> &'s str {
    let known = Schema::builtin().function(&fold_case(&function.name));
    let known = known.filter(|known| known.description == function.description);
    known.and_then(|known| locale?.get(&function_key(known))).unwrap_or(&function.description)
}
