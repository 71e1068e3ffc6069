//! The sentence for WAS or CHANGED, and the words for their predicates.

use super::Explainer;
use super::time::{period_ago, relative_date};
use super::value::ReadAs;
use crate::message::Outline;
use crate::schema::Syntax;
use crate::syntax::ast::{Operand, Predicate, TerminalClause};
use crate::syntax::{OperatorValue as Op, PredicateOperatorValue as Limit};

impl Explainer<'_> {
    /// None if a part is missing.
    pub(super) fn history(
        &self,
        clause: TerminalClause,
        field: &str,
        read_as: ReadAs,
        excludes: bool,
    ) -> Option<String> {
        let written = clause.operator()?.value();
        let mut limits = Vec::new();
        for predicate in clause.predicates() {
            limits.push(self.limit(predicate, read_as)?);
        }
        let items = if written == Op::Changed { Vec::new() } else { clause.operand()?.flattened() };
        let value = &self.values(&items, read_as).join(&self.say(Outline::Comma));
        let condition = self.say(match (excludes, self.is_several(&items, written)) {
            (false, _) if written == Op::Changed => Outline::Changed { field },
            (true, _) if written == Op::Changed => Outline::Unchanged { field },
            (false, false) if limits.is_empty() => Outline::HasBeen { field, value },
            (false, true) if limits.is_empty() => Outline::HasBeenAmong { field, value },
            (false, false) => Outline::Was { field, value },
            (false, true) => Outline::WasAmong { field, value },
            (true, false) => Outline::WasNever { field, value },
            (true, true) => Outline::WasNeverAmong { field, value },
        });
        Some(match self.chain(&limits, |first, second| Outline::Limits { first, second }).as_str() {
            "" => condition,
            limits => self.say(Outline::Narrowed { condition: &condition, limits }),
        })
    }

    fn limit(&self, predicate: Predicate, of_field: ReadAs) -> Option<String> {
        let read_as = match predicate.operator() {
            Limit::From | Limit::To => of_field,
            Limit::By => ReadAs::new(Syntax::Name),
            _ => ReadAs::new(Syntax::Date),
        };
        let items = predicate.operand()?.flattened();
        let only = if let [only] = items[..] { Some(only) } else { None };
        match (predicate.operator(), only.and_then(period_ago)) {
            (Limit::After, Some(period)) => {
                return Some(self.say(Outline::AfterAgo { length: &self.last_length(&period) }));
            }
            (Limit::Before, Some(period)) => {
                return Some(self.say(Outline::BeforeAgo { length: &self.length(&period) }));
            }
            _ => {}
        }
        let is_moment = |item| matches!(item, Operand::Function(_)) || relative_date(item).is_some();
        let values = self.values(&items, read_as);
        let value = &self.either(&values);
        Some(self.say(match (predicate.operator(), values.as_slice()) {
            (Limit::During, [start, end]) => Outline::During { start, end },
            (Limit::During, _) if items.iter().any(|item| item.syntax().is_placeholder()) => Outline::Within { value },
            (Limit::During, _) => return None,
            (Limit::After, _) => Outline::After { value },
            (Limit::Before, _) => Outline::Before { value },
            (Limit::On, _) if only.is_some_and(is_moment) => Outline::OnDayOf { value },
            (Limit::On, _) => Outline::On { value },
            (Limit::By, _) => Outline::By { value },
            (Limit::From, _) => Outline::From { value },
            (Limit::To, _) => Outline::To { value },
        }))
    }
}
