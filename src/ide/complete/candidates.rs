//! What fits in each slot of a query.

use super::context::{Context, Slot};
use super::ranking::Ranking;
use super::{CompletionItem, CompletionKind};
use crate::schema::{Expected, Field, Operators, Origin, Resolved, Returns, Schema, Standing, Syntax};
use crate::syntax::{Lexeme, PredicateOperatorValue as Predicate, SyntaxKind};
use crate::text::{slice, unquote};

/// In the order of [`Predicate`].
const PREDICATES: [&str; 7] = ["AFTER", "BEFORE", "BY", "DURING", "FROM", "ON", "TO"];

pub(super) struct Candidates<'s, 'q> {
    pub schema: &'s Schema,
    pub text: &'q str,
    pub tokens: &'q [Lexeme],
    pub context: &'q Context,
    /// The word at the cursor is the name of a call that has arguments, and those stay.
    pub has_arguments: bool,
    /// No token stands before the cursor's.
    pub is_first: bool,
    /// The query has no ORDER BY, unless it is at the cursor.
    pub can_sort: bool,
}

impl<'s> Candidates<'s, '_> {
    /// Offers what fits in `slot`, and gives the name of the field whose values the host should add.
    pub fn offer(&self, slot: Slot, ranking: &mut Ranking<'s>) -> Option<String> {
        match slot {
            Slot::Field => {
                self.fields(ranking, false);
                ranking.offer_keyword("NOT");
                if self.is_first {
                    self.order_by(ranking);
                }
            }
            Slot::Operator => self.operators(&self.resolved(), "", ranking),
            Slot::Operand => return self.operands(ranking),
            Slot::Connective if self.context.open_lists == 0 => self.connectives(ranking),
            Slot::By => ranking.offer_keyword("BY"),
            Slot::SortField => self.fields(ranking, true),
            Slot::Direction => ["ASC", "DESC"].into_iter().for_each(|word| ranking.offer_keyword(word)),
            Slot::Connective | Slot::Argument | Slot::Nothing => {}
        }
        None
    }

    fn written_field(&self) -> &str {
        slice(self.text, self.context.field.0, self.context.field.1)
    }

    pub fn resolved(&self) -> Resolved<'s> {
        self.schema.resolve(self.written_field())
    }

    fn fields(&self, ranking: &mut Ranking<'s>, is_sort: bool) {
        let schema = self.schema;
        ranking.offer_names(&schema.field_names.list, &|name| {
            let field = schema.fields.get(name.owner)?;
            let detail = Some(field.detail.as_str()).filter(|detail| !detail.is_empty());
            let item = CompletionItem { label: &name.label, insert: &name.insert, kind: CompletionKind::Field, detail };
            (if is_sort { field.is_sortable } else { field.is_searchable }).then_some((item, field.is_deprecated))
        });
    }

    /// The operators of the field that start with the words `typed`, without those words.
    fn operators(&self, resolved: &Resolved, typed: &str, ranking: &mut Ranking<'s>) {
        let known = resolved.field.map(Field::usual_operators).filter(|&operators| operators != Operators::NONE);
        let without_history = Operators::EQ.with(Operators::TEXT).with(Operators::ORDER).with(Operators::IS);
        let unknown = if resolved.exists || resolved.has_brackets() { without_history } else { Operators::ALL };
        for name in known.unwrap_or(unknown).names() {
            if let Some(rest) = name.strip_prefix(typed) {
                ranking.offer_word(rest, CompletionKind::Operator);
            }
        }
    }

    fn connectives(&self, ranking: &mut Ranking<'s>) {
        ranking.offer_keyword("AND");
        ranking.offer_keyword("OR");
        if let Some(history) = self.context.history {
            for (&predicate, word) in Predicate::ALL.iter().zip(PREDICATES) {
                let is_allowed =
                    history == SyntaxKind::Changed || !matches!(predicate, Predicate::From | Predicate::To);
                if is_allowed && self.context.used_predicates >> predicate as u8 & 1 == 0 {
                    ranking.offer_keyword(word);
                }
            }
        }
        self.order_by(ranking);
    }

    fn order_by(&self, ranking: &mut Ranking<'s>) {
        if self.context.open_groups == 0 && self.can_sort {
            ranking.offer_keyword("ORDER BY");
        }
    }

    fn operands(&self, ranking: &mut Ranking<'s>) -> Option<String> {
        let Context { predicate, open_lists, .. } = *self.context;
        let resolved = self.resolved();
        let expected = Expected::new(resolved.field, predicate);
        let mut words = String::new();
        for token in self.tokens.get(self.context.operator.clone()).unwrap_or_default() {
            words.push_str(slice(self.text, token.from, token.to));
            words.push(' ');
        }
        words.make_ascii_uppercase();
        // What follows a predicate does not depend on the operator.
        let operator = if predicate.is_some() { Operators::NONE } else { Operators::one(words.trim_ascii_end()) };
        let mut wanted = None;
        if operator.meets(Operators::IS) {
            ranking.offer_keyword("EMPTY");
        } else if open_lists == 0 && (operator.meets(Operators::LIST) || predicate == Some(Predicate::During)) {
            ranking.offer_keyword("(");
            if predicate.is_none() {
                self.functions(expected, Some(Returns::Single), ranking);
            }
        } else if operator != Operators::NONE || predicate.is_some() {
            if !self.has_arguments {
                wanted = self.values(&resolved, expected, operator, ranking);
            }
            if !operator.meets(Operators::TEXT) {
                self.functions(expected, (open_lists == 0 && predicate.is_none()).then_some(Returns::List), ranking);
            }
            let can_be_empty = match expected {
                Expected::ValueOf(field) => field.takes(Operators::IS),
                other => matches!(other, Expected::Anything),
            };
            if can_be_empty && !self.has_arguments && !operator.meets(Operators::ORDER) {
                ranking.offer_keyword("EMPTY");
            }
        }
        if open_lists == 0 && predicate.is_none() {
            self.operators(&resolved, &words, ranking);
        }
        wanted
    }

    fn values(
        &self,
        resolved: &Resolved,
        expected: Expected<'s>,
        operator: Operators,
        ranking: &mut Ranking<'s>,
    ) -> Option<String> {
        if let Some(field) = expected.field() {
            ranking.offer_names(&field.choices, &|choice| {
                let kind = CompletionKind::Value;
                Some((CompletionItem { label: &choice.label, insert: &choice.insert, kind, detail: None }, false))
            });
        }
        if matches!(expected.syntax(), Syntax::Date | Syntax::DateTime) {
            ["-1d", "-1w", "-30d"].into_iter().for_each(|word| ranking.offer_word(word, CompletionKind::Value));
        }
        let as_written = || unquote(self.written_field()).into_owned();
        match expected {
            _ if operator.meets(Operators::TEXT) => None,
            Expected::Date => None,
            Expected::User => self.schema.user_field().map(|field| field.name.clone()),
            Expected::Anything => (resolved.exists || !self.schema.lists_all_fields).then(as_written),
            Expected::ValueOf(field) if !field.has_suggestions() => None,
            Expected::ValueOf(field) => {
                // An app knows its fields by their own names, and a site may lack the name that was written.
                let is_quiet =
                    self.schema.field_names.get(&resolved.key).is_some_and(|name| name.standing == Standing::Quiet);
                Some(if is_quiet || self.schema.origin == Origin::App { field.name.clone() } else { as_written() })
            }
        }
    }

    fn functions(&self, expected: Expected, barred: Option<Returns>, ranking: &mut Ranking<'s>) {
        if ranking.is_quoted {
            return;
        }
        let schema = self.schema;
        ranking.offer_names(&schema.function_names.list, &|name| {
            let function = schema.functions.get(name.owner)?;
            let insert = if self.has_arguments { name.without_arguments() } else { &name.insert };
            let (kind, detail) = (CompletionKind::Function, Some(function.signature.as_str()));
            let fits = expected.fits(function) && (barred.is_none() || function.returns != barred);
            fits.then_some((CompletionItem { label: &name.label, insert, kind, detail }, false))
        });
    }
}
