//! A Jira site's schema, from the body of its `/jql/autocompletedata`.

use super::loose::Loose;
use super::stored::{SchemaKind, SchemaTypes, StoredField, StoredFunction, StoredSchema, VERSION};
use super::{Function, Returns, Schema};
use crate::text::surrogate::push_utf16;
use crate::text::unquote;
use serde::Deserialize;

/// The body of a site's `/jql/autocompletedata`, on Cloud or Data Center. Any part of it may be missing.
///
/// ```
/// use jql_wasm::schema::{AutocompleteData, Schema};
///
/// let body = r#"{ "visibleFieldNames": [{ "value": "\"Boil time\"", "cfid": "cf[10041]", "searchable": "true" }] }"#;
/// let schema = Schema::from(serde_json::from_str::<AutocompleteData>(body)?);
/// assert_eq!(jql_wasm::hover("cf[10041] > 3", 0, &schema).unwrap().title, "Boil time");
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AutocompleteData {
    visible_field_names: Option<Vec<Loose>>,
    visible_function_names: Option<Vec<Loose>>,
    jql_reserved_words: Option<Vec<String>>,
}

impl From<AutocompleteData> for StoredSchema {
    fn from(data: AutocompleteData) -> Self {
        Self {
            version: VERSION,
            kind: SchemaKind::Jira,
            fields: data.visible_field_names.iter().flatten().filter_map(read_field).collect(),
            functions: data.visible_function_names.iter().flatten().filter_map(read_function).collect(),
            reserved_words: data.jql_reserved_words,
        }
    }
}

impl From<AutocompleteData> for Schema {
    fn from(data: AutocompleteData) -> Self {
        StoredSchema::from(data).try_into().expect("a site's schema is of this version, and may list any operator")
    }
}

/// The JQL of an entry, which may also stand in place of the entry. Without it, the entry is passed over.
fn written(entry: &Loose) -> Option<&str> {
    entry.text().or(entry.get("value").text()).filter(|value| !value.is_empty())
}

/// Jira sends its flags as the strings `"true"` and `"false"`, or leaves them out.
fn is_on(entry: &Loose, flag: &str) -> bool {
    let flag = entry.get(flag);
    matches!(flag, Loose::Flag(true)) || flag.text() == Some("true")
}

fn read_field(entry: &Loose) -> Option<StoredField> {
    let value = written(entry)?;
    let (is_id, is_only_a_name) = (is_custom_id(value), entry.text().is_some());
    let name = if is_id {
        // Only the label holds the name of a field that shares it with others.
        unescape_html(without_id(entry.get("displayName").text().unwrap_or_default()))
    } else {
        unquote(value).into_owned()
    };
    // Quotes would turn `issue.property` and `development[commits].all` into plain names.
    let is_written_out = value.starts_with(['"', '\'']) || (value.contains(['.', '[']) && !value.contains(' '));
    Some(StoredField {
        name: if name.is_empty() { value.to_owned() } else { name },
        r#type: Some(SchemaTypes(entry.get("types").texts())),
        operators: Some(entry.get("operators").texts()),
        suggest: Some(is_on(entry, "auto")),
        searchable: Some(is_only_a_name || is_on(entry, "searchable")),
        sortable: Some(is_only_a_name || is_on(entry, "orderable")),
        deprecated: is_on(entry, "deprecated").then_some(true),
        id: entry.get("cfid").text().or(is_id.then_some(value)).map(String::from),
        insert: is_written_out.then(|| value.to_owned()),
        ..StoredField::default()
    })
}

fn read_function(entry: &Loose) -> Option<StoredFunction> {
    let value = written(entry)?;
    let name = unquote(value.rsplit_once('(').map_or(value, |(name, _)| name.trim_end()));
    // A site writes `""` for each argument that is needed.
    let arguments = value.rsplit_once('(').map(|(_, arguments)| arguments);
    Some(StoredFunction {
        name: if name.is_empty() { value.to_owned() } else { name.into_owned() },
        r#type: Some(SchemaTypes(entry.get("types").texts())),
        returns: match entry.get("isList") {
            _ if is_on(entry, "supportsListAndSingleValueOperators") => Some(Returns::Either),
            // Some sites never send `isList`, so its absence proves nothing.
            Loose::Absent => None,
            _ => Some(if is_on(entry, "isList") { Returns::List } else { Returns::Single }),
        },
        parameters: arguments.map(|arguments| Function::unnamed_parameters(arguments.matches('"').count() / 2)),
        ..StoredFunction::default()
    })
}

fn is_custom_id(text: &str) -> bool {
    matches!(text.as_bytes(), [b'c' | b'C', b'f' | b'F', b'[', digits @ .., b']']
        if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit))
}

/// A label without the ` - cf[N]` at its end.
fn without_id(label: &str) -> &str {
    let name = label.rsplit_once(' ').filter(|(_, id)| is_custom_id(id)).and_then(|(name, _)| name.strip_suffix(" -"));
    name.unwrap_or(label)
}

fn unescape_html(html: &str) -> String {
    let mut pieces = html.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))) {
            Some((character, rest)) => {
                push_utf16(&mut text, character.encode_utf16(&mut [0; 2]));
                text.push_str(rest);
            }
            None => text.extend(["&", piece]),
        }
    }
    text
}

fn entity(name: &str) -> Option<char> {
    match name {
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => {
            let number = name.strip_prefix('#')?;
            let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
            char::from_u32(u32::from_str_radix(digits, radix).ok()?)
        }
    }
}
