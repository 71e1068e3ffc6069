//! How the name or value of a node is written, when a program may have built or changed it.

use super::nodes::{Field, Property};
use crate::syntax::kind::sets::VALID_NAMES;
use crate::syntax::{SyntaxKind, lex, syntax_errors};
use crate::text::{quote_if_needed, unquote};
use std::borrow::Cow;

/// `text` if it is one word or string that means `value`, and otherwise the value, quoted as needed. So a changed
/// value counts, and no string can change the structure of the query.
pub(crate) fn name<'t>(text: &'t str, value: &'t str) -> Cow<'t, str> {
    let is_one_name =
        matches!(lex(text)[..], [only] if VALID_NAMES.has(only.kind) && (only.to - only.from) as usize == text.len());
    if is_one_name && unquote(text) == value { text.into() } else { quote_if_needed(value) }
}

/// The same for a field, which may also be `cf[N]`.
pub(crate) fn field<'t>(text: &'t str, value: &'t str) -> Cow<'t, str> {
    if !text.starts_with(['"', '\'']) && is_custom_field(value) { value.into() } else { name(text, value) }
}

/// Whether `text`, as that of `cf[1][key]` does, has the field's properties in it already.
pub(crate) fn holds_properties(text: &str, field: &Field) -> bool {
    text == field.value && text.matches('[').nth(1).is_some()
}

/// The properties to write after a field that was written as `text`.
pub(crate) fn properties_after<'f>(text: &str, field: &'f Field) -> &'f [Property<'f>] {
    field.properties.as_deref().filter(|_| !holds_properties(text, field)).unwrap_or_default()
}

/// Whether `text` is `cf[N]`, perhaps with properties, and nothing more.
fn is_custom_field(text: &str) -> bool {
    let is_part = |kind| VALID_NAMES.has(kind) || matches!(kind, SyntaxKind::OpenBracket | SyntaxKind::CloseBracket);
    text.contains('[')
        && matches!(&lex(text)[..], [first, rest @ ..] if first.kind == SyntaxKind::Cf && rest.iter().all(|part| is_part(part.kind)))
        && syntax_errors(&format!("{text} = 1")).is_empty()
}
