//! A field of a schema.

use super::names::{KnownName, Names};
use super::types::type_label;
use super::{Operators, Syntax};
use crate::text::is_one_of;

/// A field that queries may name. See [`Schema::new`](super::Schema::new).
#[derive(Debug, Clone, Default)]
pub struct Field {
    pub(crate) name: String,
    /// Those from the catalogue that a site may lack start with `+`.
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
    /// `None` where the schema does not say.
    pub(crate) is_many: Option<bool>,
    pub(crate) is_closed: bool,
    pub(crate) is_opaque: bool,
    pub(crate) order: Vec<String>,
    /// A product such as Jira Software adds it, so a site lists it as a custom field.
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
    /// A site has one type for days and for times, and the catalogue does not know this field.
    pub(super) may_be_day: bool,
    /// Its type and id, as completion and hover show them.
    pub(crate) detail: String,
    /// The `values`, ready for completion.
    pub(crate) choices: Vec<KnownName>,
    /// Empty unless the field is closed.
    pub(crate) all_values: Names,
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

    /// Says whether the field can hold several values at once. Without this, nothing is concluded either way.
    pub fn many(mut self, is_many: bool) -> Self {
        self.is_many = Some(is_many);
        self
    }

    /// Says that the field's [values](Self::values) are all there are.
    pub fn closed(mut self) -> Self {
        self.is_closed = true;
        self
    }

    /// Sets the values from lowest to highest, as `<` and `>` compare them.
    pub fn order(mut self, values: &[&str]) -> Self {
        self.order = values.iter().map(|&value| value.into()).collect();
        self
    }

    /// Says that the app gives values a meaning of its own, so that each is equal only to itself.
    pub fn opaque(mut self) -> Self {
        self.is_opaque = true;
        self
    }

    /// Whether this is the field's one type.
    pub(crate) fn is(&self, value_type: &str) -> bool {
        self.value_type() == Some(value_type)
    }

    /// Whether it is the time of something that has happened. An app's field counts if it is named like one of Jira's.
    pub(crate) fn is_past(&self) -> bool {
        let names = "created updated resolved resolutionDate lastViewed statusCategoryChangedDate worklogDate \
            request-last-activity-time createdDate updatedDate createdAt updatedAt created_at updated_at";
        self.syntax.is_date() && is_one_of(&self.name, names)
    }

    /// Whether its values are names of which some are higher than others.
    pub(crate) fn has_levels(&self) -> bool {
        !self.order.is_empty() || self.is("priority")
    }

    pub(crate) fn has_time_of_day(&self) -> bool {
        self.syntax == Syntax::DateTime && !self.may_be_day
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
