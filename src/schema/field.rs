//! A field of a schema.

use super::names::KnownName;
use super::types::type_label;
use super::{Operators, Syntax};

/// A field that queries may name. See [`Schema::new`](super::Schema::new).
#[derive(Debug, Clone, Default)]
pub struct Field {
    pub(crate) name: String,
    pub(crate) aliases: Vec<String>,
    pub(crate) types: Vec<String>,
    /// `None` goes by the type. An empty set means that they are not known.
    pub(super) operators: Option<Operators>,
    /// Operators that only some sites take: never reported, never offered.
    pub(super) tolerated: Operators,
    pub(crate) is_searchable: bool,
    pub(crate) is_sortable: bool,
    pub(crate) is_required: bool,
    pub(crate) is_deprecated: bool,
    pub(super) is_product: bool,
    pub(super) suggest: Option<bool>,
    pub(crate) description: String,
    pub(super) values: Vec<String>,
    /// The `cf[N]` of a custom field.
    pub(crate) id: String,
    /// The field as JQL.
    pub(crate) insert: String,

    // The schema works out the rest.
    pub(crate) syntax: Syntax,
    /// Equal for the entries of a site that are aliases of each other.
    pub(crate) identity: u64,
    pub(crate) detail: String,
    pub(crate) choices: Vec<KnownName>,
}

impl Field {
    /// A field that can be searched and sorted. The types `text`, `number`, `duration`, `date` and `datetime` bring
    /// their operators and checks; any other name, such as `user`, only pairs the field with functions.
    pub fn new(name: &str, value_type: &str) -> Self {
        let types = vec![value_type.into()];
        Self { name: name.into(), types, is_searchable: true, is_sortable: true, ..Self::default() }
    }

    /// Adds another name.
    pub fn alias(mut self, alias: &str) -> Self {
        self.aliases.push(alias.into());
        self
    }

    /// Replaces the operators of the type, for example with `["=", "not in"]`. Other words are left out.
    pub fn operators(mut self, operators: &[&str]) -> Self {
        self.operators = Some(Operators::of_names(operators));
        self
    }

    /// Sets the values that completion offers.
    pub fn values(mut self, values: &[&str]) -> Self {
        self.values = values.iter().map(|&value| value.into()).collect();
        self
    }

    /// Sets the text for hover.
    pub fn description(mut self, description: &str) -> Self {
        self.description = description.into();
        self
    }

    /// Bars the field from ORDER BY.
    pub fn unsortable(mut self) -> Self {
        self.is_sortable = false;
        self
    }

    /// Says that the field is never empty, so that `!=` needs no hint.
    pub fn required(mut self) -> Self {
        self.is_required = true;
        self
    }

    /// The type as people read it, if there is just one.
    pub(crate) fn value_type(&self) -> Option<&str> {
        let is_one = self.types.windows(2).all(|pair| pair[0] == pair[1]);
        Some(type_label(&self.types)).filter(|label| is_one && !label.is_empty())
    }

    /// The operators to offer; empty if they are not known.
    pub(crate) fn usual_operators(&self) -> Operators {
        self.operators.unwrap_or(self.syntax.operators())
    }

    /// Whether the field may take one of these operators.
    pub(crate) fn takes(&self, operators: Operators) -> bool {
        let usual = self.usual_operators();
        usual == Operators::NONE || usual.with(self.tolerated).meets(operators)
    }

    /// Whether the host can list values for the field.
    pub(crate) fn has_suggestions(&self) -> bool {
        self.suggest.unwrap_or(self.syntax == Syntax::Name && self.choices.is_empty())
    }
}
