//! What fits in each slot of a query.

use super::context::{Context, Slot};
use super::ranking::Ranking;
use super::typed::{Typed, is_quoted, straightened};
use super::{Completion, CompletionKind, WantedValues, habits};
use crate::schema::{Field, Operators, Resolved, Schema, Syntax};
use crate::syntax::{OperatorValue, PredicateOperatorValue as Predicate, SyntaxKind, SyntaxNode};
use crate::text::{slice, unquote};

/// In the order of [`Predicate`].
const PREDICATES: [&str; 7] = ["AFTER", "BEFORE", "BY", "DURING", "FROM", "ON", "TO"];

pub(super) struct Candidates<'s, 't> {
    pub schema: &'s Schema,
    pub root: SyntaxNode<'t, 't>,
    pub context: &'t Context<'t>,
    pub typed: Typed,
}

impl<'s, 't> Candidates<'s, 't> {
    /// What fits in `slot` and matches the text between `from` and the cursor.
    pub fn complete(&self, slot: Slot, from: u32) -> Completion<'s> {
        let written = straightened(slice(self.root.text(), from, self.typed.cursor));
        let prefix = unquote(&written);
        let is_name = from < self.typed.from || is_quoted(&written) || self.typed.is_string();
        let mut completion = Completion::nothing(from, self.typed.to);
        let mut ranking = Ranking::new(&prefix, is_name);
        match slot {
            Slot::Field => {
                self.condition_fields(from, &mut ranking);
                ranking.offer_keyword("NOT");
                if self.context.is_first {
                    self.order_by(&mut ranking);
                }
            }
            Slot::Operator => self.operators(&self.resolved(), "", &mut ranking),
            Slot::Operand => {
                let field = self.operands(&mut ranking).filter(|field| !field.is_empty());
                completion.wants = field.map(|field| WantedValues { field, prefix: prefix.into_owned() });
            }
            Slot::Argument => completion.wants_argument = self.arguments(&prefix, &mut ranking),
            Slot::Connective => self.connectives(&mut ranking),
            Slot::By => ranking.offer_keyword("BY"),
            Slot::SortField => self.sort_fields(from, &mut ranking),
            Slot::Direction => ["ASC", "DESC"].into_iter().for_each(|word| ranking.offer_keyword(word)),
            Slot::Nothing => {}
        }
        (completion.items, completion.truncated) = ranking.finish();
        completion
    }

    /// The field of the clause. Where its operator is due, that is all the words before the cursor's.
    pub fn written_field(&self) -> &'t str {
        let Some(clause) = self.context.clause else { return "" };
        match self.context.slot {
            Slot::Operator => slice(self.root.text(), clause.from(), self.context.previous_end.min(clause.to())),
            _ => clause.field().map_or("", |field| field.text()),
        }
    }

    pub fn resolved(&self) -> Resolved<'s> {
        self.schema.resolve(&straightened(self.written_field()))
    }

    pub fn operator(&self) -> Option<OperatorValue> {
        Some(self.context.clause?.operator()?.value())
    }

    /// The operators of the field that start with the words `typed`, without those words.
    pub fn operators(&self, resolved: &Resolved, typed: &str, ranking: &mut Ranking<'s>) {
        let known = resolved.field.map(Field::usual_operators).filter(|&operators| operators != Operators::NONE);
        let without_history = Operators::EQ.with(Operators::TEXT).with(Operators::ORDER).with(Operators::IS);
        let unknown = if resolved.exists || resolved.has_brackets() { without_history } else { Operators::ALL };
        let leading = habits::leading_operators(resolved.field.map_or(Syntax::Name, |field| field.syntax));
        let others = habits::OPERATORS.iter().filter(|operator| !leading.contains(operator));
        for operator in leading.iter().chain(others).map(|&operator| Operators::of(operator)) {
            if known.unwrap_or(unknown).meets(operator)
                && let Some(rest) = operator.names().find_map(|name| name.strip_prefix(typed))
            {
                ranking.offer_word(rest, CompletionKind::Operator);
            }
        }
    }

    fn connectives(&self, ranking: &mut Ranking<'s>) {
        ranking.offer_keyword("AND");
        ranking.offer_keyword("OR");
        if let (Some(clause), Some(operator)) = (self.context.clause, self.operator().filter(|it| it.is_history())) {
            for (&predicate, word) in Predicate::ALL.iter().zip(PREDICATES) {
                let is_allowed =
                    operator == OperatorValue::Changed || !matches!(predicate, Predicate::From | Predicate::To);
                let is_used =
                    clause.predicates().any(|used| used.operator() == predicate && used.from() != self.typed.from);
                if is_allowed && !is_used {
                    ranking.offer_keyword(word);
                }
            }
        }
        self.order_by(ranking);
    }

    fn order_by(&self, ranking: &mut Ranking<'s>) {
        let sort = self.root.child(SyntaxKind::OrderBy);
        let is_typed = |sort: SyntaxNode| sort.from() == self.typed.from && !self.typed.is_nothing();
        if !self.context.is_in_group && sort.is_none_or(is_typed) {
            ranking.offer_keyword("ORDER BY");
        }
    }
}
