//! A Jira site's schema, from the body of its `/jql/autocompletedata`.

use super::stored::{SchemaKind, SchemaTypes, StoredField, StoredFunction, StoredSchema, VERSION};
use super::{Returns, Schema};
use crate::text::surrogate::push_utf16;
use crate::text::unquote;
use serde::Deserialize;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, Deserializer, MapAccess, Visitor};
use std::fmt;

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
    visible_field_names: Option<Vec<Listed>>,
    visible_function_names: Option<Vec<Listed>>,
    jql_reserved_words: Option<Vec<String>>,
}

/// A field or function.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Entry {
    value: Scalar,
    display_name: Scalar,
    cfid: Option<String>,
    searchable: Scalar,
    orderable: Scalar,
    auto: Scalar,
    deprecated: Scalar,
    is_list: Scalar,
    supports_list_and_single_value_operators: Scalar,
    operators: Option<Vec<String>>,
    types: Option<SchemaTypes>,
}

impl From<AutocompleteData> for StoredSchema {
    fn from(data: AutocompleteData) -> Self {
        Self {
            version: VERSION,
            kind: SchemaKind::Jira,
            fields: entries(data.visible_field_names).map(read_field).collect(),
            functions: entries(data.visible_function_names).map(read_function).collect(),
            reserved_words: data.jql_reserved_words,
        }
    }
}

impl From<AutocompleteData> for Schema {
    fn from(data: AutocompleteData) -> Self {
        StoredSchema::from(data).try_into().expect("a site's schema is of this version, and may list any operator")
    }
}

fn entries(list: Option<Vec<Listed>>) -> impl Iterator<Item = Entry> {
    list.unwrap_or_default().into_iter().map(|listed| listed.0).filter(|entry| !entry.value.text().is_empty())
}

fn read_field(entry: Entry) -> StoredField {
    let value = entry.value.text();
    let is_id = is_custom_id(value);
    // Only the label holds the name of a field that shares it with others.
    let name = if is_id { unescape_html(without_id(entry.display_name.text())) } else { unquote(value).into_owned() };
    // Quotes would turn `issue.property` and `development[commits].all` into plain names.
    let is_written_out = value.starts_with(['"', '\'']) || (value.contains(['.', '[']) && !value.contains(' '));
    StoredField {
        name: if name.is_empty() { value.to_owned() } else { name },
        r#type: Some(entry.types.unwrap_or_default()),
        operators: Some(entry.operators.unwrap_or_default()),
        suggest: Some(entry.auto.is_on()),
        searchable: Some(entry.searchable.is_on()),
        sortable: Some(entry.orderable.is_on()),
        deprecated: entry.deprecated.is_on().then_some(true),
        id: entry.cfid.or_else(|| is_id.then(|| value.to_owned())),
        insert: is_written_out.then(|| value.to_owned()),
        ..StoredField::default()
    }
}

fn read_function(entry: Entry) -> StoredFunction {
    let value = entry.value.text();
    let name = unquote(value.rsplit_once('(').map_or(value, |(name, _)| name.trim_end()));
    StoredFunction {
        name: if name.is_empty() { value.to_owned() } else { name.into_owned() },
        r#type: Some(entry.types.unwrap_or_default()),
        returns: match entry.is_list {
            _ if entry.supports_list_and_single_value_operators.is_on() => Some(Returns::Either),
            // Some sites never send `isList`, so its absence proves nothing.
            Scalar::Absent => None,
            flag => Some(if flag.is_on() { Returns::List } else { Returns::Single }),
        },
        parameters: value.ends_with("\")").then(|| vec!["value...".to_owned()]),
        ..StoredFunction::default()
    }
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

/// Jira sends its flags as the strings `"true"` and `"false"`, and other servers that speak its API do not.
#[derive(Debug, Default)]
enum Scalar {
    #[default]
    Absent,
    Flag(bool),
    Text(String),
}

impl Scalar {
    fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    fn is_on(&self) -> bool {
        matches!(self, Self::Flag(true)) || self.text() == "true"
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ScalarVisitor)
    }
}

struct ScalarVisitor;

impl Visitor<'_> for ScalarVisitor {
    type Value = Scalar;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a string")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Scalar, E> {
        Ok(Scalar::Absent)
    }

    fn visit_bool<E: de::Error>(self, flag: bool) -> Result<Scalar, E> {
        Ok(Scalar::Flag(flag))
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<Scalar, E> {
        Ok(Scalar::Flag(false))
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<Scalar, E> {
        Ok(Scalar::Flag(false))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Scalar, E> {
        Ok(Scalar::Text(text.to_owned()))
    }
}

/// An item of either list: an entry, or only its name. `null` and the like give an entry without one.
#[derive(Debug, Default)]
struct Listed(Entry);

impl<'de> Deserialize<'de> for Listed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ListedVisitor)
    }
}

struct ListedVisitor;

impl<'de> Visitor<'de> for ListedVisitor {
    type Value = Listed;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object or a string")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Listed, E> {
        Ok(Listed::default())
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<Listed, E> {
        self.visit_unit()
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<Listed, E> {
        self.visit_unit()
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<Listed, E> {
        self.visit_unit()
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Listed, E> {
        let (value, searchable, orderable) = (Scalar::Text(name.to_owned()), Scalar::Flag(true), Scalar::Flag(true));
        Ok(Listed(Entry { value, searchable, orderable, ..Entry::default() }))
    }

    fn visit_map<A: MapAccess<'de>>(self, members: A) -> Result<Listed, A::Error> {
        Entry::deserialize(MapAccessDeserializer::new(members)).map(Listed)
    }
}
