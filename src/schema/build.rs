//! Turning lists of fields and functions into a schema that is quick to search.

use super::names::{KnownName, Names, Standing, fingerprint};
use super::types::{translate_classes, type_label};
use super::{Field, Function, Operators, Origin, Schema, Syntax};
use crate::text::{fold_case, quote_if_needed};

/// `now()` and the `startOf...` and `endOf...` functions, which lead the catalogue, need nothing from Jira.
const CLOCK_FUNCTIONS: usize = 9;

pub(crate) fn build(origin: Origin, mut fields: Vec<Field>, mut functions: Vec<Function>) -> Schema {
    let (mut lists_all_fields, mut lists_all_functions) = (origin != Origin::Catalogue, origin != Origin::Catalogue);
    if origin == Origin::App {
        functions.extend(super::catalogue_functions().into_iter().take(CLOCK_FUNCTIONS));
    } else if origin == Origin::Site {
        // Every part of a site's data is optional, and a missing part says nothing about the site.
        (lists_all_fields, lists_all_functions) = (!fields.is_empty(), !functions.is_empty());
        if !lists_all_fields {
            fields = super::catalogue_fields();
        }
        if !lists_all_functions {
            functions = super::catalogue_functions();
        }
    }
    let field_names = index_fields(&mut fields, origin == Origin::Site && lists_all_fields, !lists_all_fields);
    let function_names = index_functions(&mut functions, origin == Origin::Site && lists_all_functions);
    Schema {
        origin,
        fields,
        functions,
        field_names,
        function_names,
        lists_all_fields,
        lists_all_functions,
        reserved_words: String::new(),
    }
}

fn index_fields(fields: &mut [Field], is_site: bool, is_catalogue: bool) -> Names {
    let mut names = Names::default();
    let mut first_custom = 0;
    // A system field wins a name clash, and leads the completion list.
    for wants_custom in [false, true] {
        first_custom = names.list.len();
        for (index, field) in fields.iter_mut().enumerate() {
            if is_custom(field) == wants_custom {
                field.identity = fingerprint(if field.id.is_empty() { &field.name } else { &field.id });
                if is_site {
                    complete_from_catalogue(field);
                }
                prepare(field);
                add_own_name(&mut names, field, index);
            }
        }
    }
    // So its name is never in doubt, even where a custom field has it too.
    names.list.iter_mut().take(first_custom).for_each(|name| name.is_shared = false);
    for (index, field) in fields.iter().enumerate() {
        for alias in &field.aliases {
            let name = match alias.strip_prefix('+') {
                Some(new) if is_catalogue || is_site => {
                    KnownName::new(new, field.insert.clone(), index, Standing::Quiet)
                }
                _ => KnownName::new(alias, quote_if_needed(alias).into(), index, Standing::Alias),
            };
            names.push_if_new(name);
        }
    }
    for (index, field) in fields.iter().enumerate().filter(|(_, field)| !field.id.is_empty()) {
        names.push_if_new(KnownName::new(&field.id, field.id.clone(), index, Standing::Id));
    }
    names
}

fn is_custom(field: &Field) -> bool {
    !field.id.is_empty() || field.name.ends_with(']')
}

/// A custom field whose name is taken is still offered, and goes in by its id.
fn add_own_name(names: &mut Names, field: &Field, index: usize) {
    let mut name = KnownName::new(&field.name, field.insert.clone(), index, Standing::Own);
    if let Some(earlier) = names.get_mut(&name.key) {
        if field.id.is_empty() {
            return;
        }
        earlier.is_shared = true;
        name.insert = field.id.clone();
    }
    names.push(name);
}

fn complete_from_catalogue(field: &mut Field) {
    translate_classes(&mut field.types);
    // Jira has one class for names and for prose.
    if let [only] = field.types.as_mut_slice()
        && only == "string"
        && field.operators.is_some_and(|operators| operators.meets(Operators::TEXT))
    {
        *only = "text".into();
    }
    field.may_be_day = true;
    let catalogue = Schema::builtin();
    let Some(known) = catalogue.field(&fold_case(&field.name)) else { return };
    if is_custom(field) && !known.is_product {
        return;
    }
    if field.id.is_empty() {
        field.identity = known.identity;
    }
    field.is_required |= known.is_required;
    field.is_many = field.is_many.or(known.is_many);
    field.may_be_day = false;
    if field.description.is_empty() {
        field.description = known.description.clone();
    }
    if field.values.is_empty() {
        field.is_closed = known.is_closed;
        field.values = known.choices.iter().map(|choice| choice.label.clone()).collect();
    }
    // Jira also has one class for days and for times.
    if known.syntax == Syntax::Date && Syntax::of(&field.types) == Syntax::DateTime {
        field.types = known.types.clone();
    }
    inherit_names(&mut field.aliases, &field.name, &known.name, &known.aliases);
}

/// The catalogue's other names are accepted on a site, but not pressed on anyone: the site may lack them.
fn inherit_names(aliases: &mut Vec<String>, own: &str, name: &String, others: &[String]) {
    for other in std::iter::once(name).chain(others) {
        let other = other.strip_prefix('+').unwrap_or(other);
        if !other.eq_ignore_ascii_case(own) {
            aliases.push(format!("+{other}"));
        }
    }
}

fn prepare(field: &mut Field) {
    field.syntax = Syntax::of(&field.types);
    if field.insert.is_empty() {
        field.insert = quote_if_needed(&field.name).into();
    }
    let label = type_label(&field.types);
    let separator = if label.is_empty() || field.id.is_empty() { "" } else { ", " };
    field.detail = format!("{label}{separator}{}", field.id);
    for value in std::mem::take(&mut field.values) {
        field.choices.push(KnownName::new(&value, quote_if_needed(&value).into(), 0, Standing::Own));
    }
    if field.is_closed {
        for value in field.choices.iter().map(|choice| &choice.label).chain(&field.order) {
            field.all_values.push_if_new(KnownName::new(value, quote_if_needed(value).into(), 0, Standing::Own));
        }
    }
}

fn index_functions(functions: &mut [Function], is_site: bool) -> Names {
    let mut names = Names::default();
    for (index, function) in functions.iter_mut().enumerate() {
        if is_site {
            complete_function_from_catalogue(function);
        }
        function.write_signature();
        names.push_if_new(function_name(function, &function.name, &function.name, index, Standing::Own));
    }
    for (index, function) in functions.iter().enumerate() {
        for alias in &function.aliases {
            names.push_if_new(match alias.strip_prefix('+') {
                Some(new) => function_name(function, new, &function.name, index, Standing::Quiet),
                None => function_name(function, alias, alias, index, Standing::Alias),
            });
        }
    }
    names
}

fn function_name(function: &Function, name: &str, written: &str, index: usize, standing: Standing) -> KnownName {
    let arguments = if function.arity().0 > 0 { "(\"\")" } else { "()" };
    let mut name = KnownName::new(name, format!("{}{arguments}", quote_if_needed(written)), index, standing);
    name.label.push_str("()");
    name
}

fn complete_function_from_catalogue(function: &mut Function) {
    translate_classes(&mut function.types);
    function.is_catalogued = true;
    let known = Schema::builtin().function(&fold_case(&function.name));
    function.name_parameters(known.and_then(|known| known.parameters.as_deref()));
    let Some(known) = known else { return };
    function.returns = function.returns.or(known.returns);
    if function.description.is_empty() {
        function.description = known.description.clone();
    }
    inherit_names(&mut function.aliases, &function.name, &known.name, &known.aliases);
}
