//! From the way a query writes a field to what the schema knows about it and its values.

use super::names::fingerprint;
use super::types::{has_type, has_unknown_class, types_meet};
use super::{Field, Function, Origin, Schema, Syntax};
use crate::syntax::ast::Operand;
use crate::syntax::{PredicateOperatorValue, lex};
use crate::text::{fold_case, quote, slice, unquote};

/// A field of a query, looked up.
pub(crate) struct Resolved<'s> {
    /// Its name without quotes, case-folded.
    pub key: String,
    /// Absent also where the name exists, but does not tell which rules apply.
    pub field: Option<&'s Field>,
    pub exists: bool,
    /// What stands in for `key` in the identity of a property, whose key and path keep their letter case.
    property: Option<String>,
}

impl Resolved<'_> {
    /// Equal for two names of one field. The lints, completion, `combine` and the builder all go by it.
    pub fn identity(&self) -> u64 {
        self.field.map_or_else(|| fingerprint(self.property.as_ref().unwrap_or(&self.key)), |field| field.identity)
    }

    /// Whether it is written as `cf[N]`, `Name[Type]` or a property.
    pub fn has_brackets(&self) -> bool {
        self.key.as_bytes().contains(&b'[')
    }
}

impl Schema {
    /// Looks a field up by its JQL text, properties included.
    pub(crate) fn resolve(&self, written: &str) -> Resolved<'_> {
        let mut key = fold_case(&unquote(written));
        if let Some(digits) = custom_field_number(&key) {
            key = format!("cf[{digits}]");
        }
        if let Some(name) = self.field_names.get(&key) {
            let field = self.fields.get(name.owner).filter(|_| !name.is_shared);
            return Resolved { key, field, exists: true, property: None };
        }
        // A site lists neither the paths of properties nor, unless asked, the `Name[Type]` forms of its fields.
        let first_root = key.split('[').next().unwrap_or_default().trim_ascii_end();
        // The quote that is left of `"issue.property"[key]`.
        let first_root = first_root.strip_suffix('"').unwrap_or(first_root);
        let is_property =
            self.origin != Origin::App && first_root.len() < key.len() && first_root.ends_with(".property");
        let is_field = |root| self.field_names.get(root).is_some();
        let exists =
            is_property || is_field(first_root) || key.rsplit_once('[').is_some_and(|(root, _)| is_field(root));
        let property = if custom_field_number(&key).is_some() { None } else { property_spelling(written) };
        Resolved { key, field: None, exists, property }
    }
}

/// One spelling for a field with properties, whatever its quotes and spaces. None if it has no property.
fn property_spelling(written: &str) -> Option<String> {
    if !written.contains('[') {
        return None;
    }
    let lexemes = lex(written);
    let mut words = lexemes.iter().map(|lexeme| unquote(slice(written, lexeme.from, lexeme.to)));
    let name = fold_case(&words.next()?);
    let rest: Vec<_> = words.collect();
    (rest.len() > 1).then(|| rest.iter().fold(quote(&name), |spelling, word| spelling + &quote(word)))
}

/// The digits of `cf[N]`, which may hold spaces, or of the REST API's `customfield_N`.
fn custom_field_number(key: &str) -> Option<&str> {
    let digits = match key.strip_prefix("customfield_") {
        Some(digits) => digits,
        None => key.strip_prefix("cf")?.trim_ascii().strip_prefix('[')?.strip_suffix(']')?.trim_ascii(),
    };
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

/// What belongs in the place of a value.
#[derive(Clone, Copy)]
pub(crate) enum Expected<'s> {
    Anything,
    ValueOf(&'s Field),
    Date,
    User,
}

impl<'s> Expected<'s> {
    /// After the operator of a field, or after one of its predicates.
    pub fn new(field: Option<&'s Field>, predicate: Option<PredicateOperatorValue>) -> Self {
        match predicate {
            None | Some(PredicateOperatorValue::From | PredicateOperatorValue::To) => {
                field.map_or(Self::Anything, Self::ValueOf)
            }
            Some(PredicateOperatorValue::By) => Self::User,
            Some(_) => Self::Date,
        }
    }

    pub fn field(self) -> Option<&'s Field> {
        if let Self::ValueOf(field) = self { Some(field) } else { None }
    }

    pub fn syntax(self) -> Syntax {
        match self {
            Self::ValueOf(field) => field.syntax,
            Self::Date => Syntax::DateTime,
            Self::Anything | Self::User => Syntax::Name,
        }
    }

    /// Whether the function gives values of the right type, as far as types are known.
    pub fn fits(self, function: &Function) -> bool {
        match self {
            Self::Anything => true,
            Self::ValueOf(field) => types_meet(&field.types, &function.types),
            Self::Date => function.types.is_empty() || has_type(&function.types, "date"),
            Self::User => function.types.is_empty() || has_type(&function.types, "user"),
        }
    }

    /// Whether the function is sure not to fit.
    pub fn refuses(self, function: &Function) -> bool {
        let is_opaque =
            has_unknown_class(&function.types) || self.field().is_some_and(|field| has_unknown_class(&field.types));
        // `comment ~ currentUser()` is the usual way to find mentions.
        let is_mention = self.syntax() == Syntax::Text && has_type(&function.types, "user");
        !self.fits(function) && !is_opaque && !is_mention
    }
}

impl Schema {
    /// Whether an operand is EMPTY, or Jira's name for an empty resolution.
    pub(crate) fn means_empty(&self, operand: Operand, field: Option<&Field>) -> bool {
        let is_resolution = || self.origin != Origin::App && field.is_some_and(|field| field.is("resolution"));
        match operand {
            Operand::Value(value) => is_resolution() && value.value().eq_ignore_ascii_case("unresolved"),
            _ => matches!(operand, Operand::Keyword(_)),
        }
    }

    /// A field whose values are users, for the host to list after BY.
    pub(crate) fn user_field(&self) -> Option<&Field> {
        self.fields.iter().find(|field| has_type(&field.types, "user") && field.has_suggestions())
    }
}
