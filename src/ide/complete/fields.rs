//! Fields, the likeliest first.

use super::candidates::Candidates;
use super::habits::{CONDITION_FIELDS, LATER_FIELDS, NEXT_FIELDS, SORT_FIELDS};
use super::neighbours::{Neighbours, sort_fields};
use super::ranking::{ItemOf, Ranking};
use super::{CompletionItem, CompletionKind};
use crate::schema::{Field, KnownName, Origin, Syntax};
use crate::syntax::ast;

impl<'s> Candidates<'s, '_> {
    /// For a clause that starts at `at`.
    pub fn condition_fields(&self, at: u32, ranking: &mut Ranking<'s>) {
        let neighbours = Neighbours::of_clause(self.root, at);
        let spent = self.identities(neighbours.fields());
        let item = |name| self.item(name, &|field| field.is_searchable);
        let fresh_item = |name| {
            let is_spent = self.field_of(name).is_some_and(|field| spent.contains(&field.identity));
            item(name).map(|(item, is_unlikely)| (item, is_unlikely || is_spent))
        };
        if let Some(name) = neighbours.repeated().and_then(|field| self.name_of(field)) {
            ranking.promote(name, &item);
        }
        let next = neighbours.previous().and_then(|clause| clause.field()).map_or(&[][..], |it| self.fields_after(it));
        self.promote_usual(next, &fresh_item, ranking);
        self.promote_usual(CONDITION_FIELDS, &fresh_item, ranking);
        // A usual field is likelier for a second time than a rare one is at all.
        self.promote_usual(CONDITION_FIELDS, &item, ranking);
        ranking.offer_names(&self.schema.field_names.list, &fresh_item);
    }

    /// For a sort field that starts at `at`.
    pub fn sort_fields(&self, at: u32, ranking: &mut Ranking<'s>) {
        let sorted = self.identities(sort_fields(self.root, at));
        let item = |name| self.item(name, &|field| field.is_sortable && !sorted.contains(&field.identity));
        let is_date = |name| self.field_of(name).is_some_and(|it| matches!(it.syntax, Syntax::Date | Syntax::DateTime));
        // People sort by the date that they have searched by.
        let searched = Neighbours::of_clause(self.root, at);
        for name in searched.fields().filter_map(|field| self.name_of(field)).filter(|&name| is_date(name)).take(2) {
            ranking.promote(name, &item);
        }
        self.promote_usual(SORT_FIELDS, &item, ranking);
        // Whatever an app calls its fields, people sort by their dates most.
        let item_by_type = |name| {
            item(name)
                .map(|(item, is_unlikely)| (item, is_unlikely || self.schema.origin == Origin::App && !is_date(name)))
        };
        ranking.offer_names(&self.schema.field_names.list, &item_by_type);
    }

    fn fields_after(&self, previous: ast::Field) -> &'static [&'static str] {
        let identity = self.schema.resolve(previous.text()).identity();
        let is_previous = |key: &&str| self.schema.field(key).is_some_and(|field| field.identity == identity);
        NEXT_FIELDS.iter().find(|(keys, _)| keys.iter().any(is_previous)).map_or(LATER_FIELDS, |(_, next)| next)
    }

    fn promote_usual(&self, keys: &[&str], item: ItemOf<'s, '_>, ranking: &mut Ranking<'s>) {
        // An app has put its fields in its own order.
        if self.schema.origin == Origin::App {
            return;
        }
        for key in keys {
            if ranking.starts(key)
                && let Some(name) = self.schema.field_names.get(key)
                // Before anything is typed, a second name for a field would only take up a row.
                && !(ranking.key.is_empty() && ranking.promoted.iter().any(|other| self.are_one_field(name, other)))
            {
                ranking.promote(name, item);
            }
        }
    }

    fn identities<'t>(&self, fields: impl Iterator<Item = ast::Field<'t, 't>>) -> Vec<u64> {
        fields.map(|field| self.schema.resolve(field.text()).identity()).collect()
    }

    fn are_one_field(&self, one: &KnownName, other: &KnownName) -> bool {
        self.field_of(one).map(|field| field.identity) == self.field_of(other).map(|field| field.identity)
    }

    fn name_of(&self, field: ast::Field) -> Option<&'s KnownName> {
        self.schema.field_names.get(&self.schema.resolve(field.text()).key).filter(|name| !name.is_shared)
    }

    fn field_of(&self, name: &KnownName) -> Option<&'s Field> {
        self.schema.fields.get(name.owner)
    }

    fn item(&self, name: &'s KnownName, fits: &dyn Fn(&Field) -> bool) -> Option<(CompletionItem<'s>, bool)> {
        let field = self.field_of(name).filter(|field| fits(field))?;
        let item = CompletionItem {
            detail: Some(field.detail.as_str()).filter(|detail| !detail.is_empty()),
            value_type: field.value_type(),
            deprecated: field.is_deprecated,
            ..CompletionItem::new(&name.label, &name.insert, CompletionKind::Field)
        };
        Some((item, field.is_deprecated))
    }
}
