//! The keys of a locale: the declared sentences, and the descriptions in the catalogue.

use crate::message::{Locale, entries};
use crate::schema::{Field, Function, Origin, Schema};
use crate::syntax::ast;
use crate::text::fold_case;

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

/// What a sentence calls a field, other than at its start. Only the names of Jira's own fields are translated.
pub(super) fn field_label(
    written: ast::Field,
    field: Option<&Field>,
    schema: &Schema,
    locale: Option<&Locale>,
) -> String {
    let Some(field) = field else { return crate::text::unquote(written.text()).into() };
    let known = Schema::builtin().field(&fold_case(&field.name)).filter(|_| schema.origin != Origin::App);
    match known.filter(|known| known.description == field.description) {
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
