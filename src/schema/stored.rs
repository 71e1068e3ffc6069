//! A schema as plain data: the JSON that the npm package makes and that apps store.
//!
//! Every setting is optional, and unknown ones are passed over, so whatever was once stored still opens.

use super::{Field, Function, Operators, Origin, Returns, Schema, build};
use crate::text::is_reserved;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The version of the format that this release writes, and the newest that it reads.
pub(crate) const VERSION: u32 = 1;

/// Which fields and functions exist, as plain data. [`Schema::try_from`] makes it ready for use.
///
/// ```
/// use jql_wasm::schema::{Schema, StoredSchema};
///
/// let json = r#"{ "version": 1, "kind": "app", "fields": [{ "name": "pages", "type": "number" }], "functions": [] }"#;
/// let schema = Schema::try_from(serde_json::from_str::<StoredSchema>(json)?)?;
/// assert_eq!(jql_wasm::complete("pa", 2, &schema).items[0].label, "pages");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StoredSchema {
    /// The version of this format.
    #[cfg_attr(feature = "wasm", tsify(type = "1"))]
    pub version: u32,
    /// The built-in catalogue fills the gaps of a `jira` schema, whose types are Java class names.
    pub kind: SchemaKind,
    /// The fields that queries may name.
    #[cfg_attr(feature = "wasm", tsify(type = "readonly StoredField[]"))]
    pub fields: Vec<StoredField>,
    /// The functions that queries may call.
    #[cfg_attr(feature = "wasm", tsify(type = "readonly StoredFunction[]"))]
    pub functions: Vec<StoredFunction>,
    /// The words that a site wants in quotes, in lower case.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub reserved_words: Option<Vec<String>>,
}

/// Whose fields a schema lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum SchemaKind {
    /// An app that runs JQL on its own data.
    App,
    /// A Jira site.
    Jira,
}

/// A field of a stored schema.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StoredField {
    /// Without quotes.
    pub name: String,
    /// Default: `string`. An empty list stands for any type.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub r#type: Option<SchemaTypes>,
    /// Other names.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub aliases: Option<Vec<String>>,
    /// Plain text for hover.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// Such as `['=', 'not in']`, in any case. Default: those of the type. An empty list switches the check off.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub operators: Option<Vec<String>>,
    /// Values for completion to offer.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub values: Option<Vec<String>>,
    /// Whether completion asks the host for values. Default: for named things without `values`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggest: Option<bool>,
    /// Whether the field can stand in a condition. Default: true.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub searchable: Option<bool>,
    /// Whether the field can follow ORDER BY. Default: true.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sortable: Option<bool>,
    /// The field is never empty, so `!=` needs no hint.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub required: Option<bool>,
    /// Whether the field can hold several values at once. Default: not known, so nothing follows from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub many: Option<bool>,
    /// Its `values` are all there are.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<bool>,
    /// The values from lowest to highest, as `<` and `>` compare them.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub order: Option<Vec<String>>,
    /// The app gives values a meaning of its own, so each is equal only to itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub opaque: Option<bool>,
    /// Completion offers the field last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deprecated: Option<bool>,
    /// The `cf[N]` of a custom field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The JQL that completion inserts. Default: the name, quoted if need be.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub insert: Option<String>,
}

/// A function of a stored schema.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StoredFunction {
    /// Without parentheses.
    pub name: String,
    /// The types of the fields that take it. Default: any.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub r#type: Option<SchemaTypes>,
    /// Other names.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub aliases: Option<Vec<String>>,
    /// Plain text for hover.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// A `single` value goes with `=` and inside lists, a `list` with `IN`. Default: `either`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub returns: Option<Returns>,
    /// Their names: `from?` is optional and `id...` takes one or more arguments. Default: any number of arguments.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "readonly string[]"))]
    pub parameters: Option<Vec<String>>,
}

/// The names of one or more types. One alone may be stored without its list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SchemaTypes(
    #[cfg_attr(feature = "wasm", tsify(type = "SchemaType | readonly SchemaType[]"))] pub Vec<String>,
);

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const SCHEMA_TYPE: &str =
    "/** The type of a field's values. Any other name works like `string`, and pairs fields with functions. */
export type SchemaType = 'string' | 'text' | 'number' | 'date' | 'datetime' | 'duration' | 'user' | (string & {});";

impl<'de> Deserialize<'de> for SchemaTypes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct OneOrMany;

        impl<'de> Visitor<'de> for OneOrMany {
            type Value = SchemaTypes;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("a string or an array of strings")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<SchemaTypes, E> {
                Ok(SchemaTypes(vec![name.to_owned()]))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut names: A) -> Result<SchemaTypes, A::Error> {
                let mut types = Vec::new();
                while let Some(name) = names.next_element()? {
                    types.push(name);
                }
                Ok(SchemaTypes(types))
            }
        }

        deserializer.deserialize_any(OneOrMany)
    }
}

/// Why a [`StoredSchema`] cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SchemaError {
    /// It is of a version that this release does not know.
    Version(u32),
    /// An app's field lists an operator that JQL does not have.
    UnknownOperator(String),
}

impl fmt::Display for SchemaError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Version(version) => {
                write!(formatter, "schema is of version {version}, which this release cannot read")
            }
            Self::UnknownOperator(name) => write!(formatter, "schema has an unknown operator: {name}"),
        }
    }
}

impl std::error::Error for SchemaError {}

impl TryFrom<StoredSchema> for Schema {
    type Error = SchemaError;

    fn try_from(stored: StoredSchema) -> Result<Self, SchemaError> {
        if stored.version != VERSION {
            return Err(SchemaError::Version(stored.version));
        }
        let origin = if stored.kind == SchemaKind::Jira { Origin::Site } else { Origin::App };
        let mut fields = Vec::new();
        for field in stored.fields {
            // A site may know operators that we do not, but in an app's own list they are slips.
            let unknown = field.operators.iter().flatten().find(|name| Operators::one(name) == Operators::NONE);
            if let (Origin::App, Some(name)) = (origin, unknown) {
                return Err(SchemaError::UnknownOperator(name.clone()));
            }
            fields.push(field.into());
        }
        let mut functions = Vec::new();
        for function in stored.functions {
            functions.push(function.into());
        }
        let mut schema = build::build(origin, fields, functions);
        for word in stored.reserved_words.iter().flatten().filter(|word| !is_reserved(word)) {
            schema.reserved_words.extend([word, " "]);
        }
        Ok(schema)
    }
}

impl From<StoredField> for Field {
    fn from(stored: StoredField) -> Self {
        Self {
            name: stored.name,
            aliases: without_blanks(stored.aliases.unwrap_or_default()),
            types: stored.r#type.map_or_else(|| vec!["string".to_owned()], |types| without_blanks(types.0)),
            operators: stored.operators.map(|names| Operators::of_names(&names)),
            is_searchable: stored.searchable.unwrap_or(true),
            is_sortable: stored.sortable.unwrap_or(true),
            is_required: stored.required.unwrap_or(false),
            is_deprecated: stored.deprecated.unwrap_or(false),
            is_many: stored.many,
            is_closed: stored.closed.unwrap_or(false),
            is_opaque: stored.opaque.unwrap_or(false),
            order: without_blanks(stored.order.unwrap_or_default()),
            suggest: stored.suggest,
            description: stored.description.unwrap_or_default(),
            values: without_blanks(stored.values.unwrap_or_default()),
            id: stored.id.unwrap_or_default(),
            insert: stored.insert.unwrap_or_default(),
            ..Self::default()
        }
    }
}

impl From<StoredFunction> for Function {
    fn from(stored: StoredFunction) -> Self {
        Self {
            name: stored.name,
            aliases: without_blanks(stored.aliases.unwrap_or_default()),
            types: without_blanks(stored.r#type.unwrap_or_default().0),
            parameters: stored.parameters.map(without_blanks),
            returns: stored.returns,
            description: stored.description.unwrap_or_default(),
            ..Self::default()
        }
    }
}

fn without_blanks(mut names: Vec<String>) -> Vec<String> {
    names.retain(|name| !name.is_empty());
    names
}
