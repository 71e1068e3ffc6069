//! The sentence for one condition.

use super::Explainer;
use super::value::Place;
use crate::ide::english::field_label;
use crate::message::Outline;
use crate::schema::{Field, Syntax};
use crate::syntax::ast::{Predicate, TerminalClause};
use crate::syntax::{OperatorValue as Op, PredicateOperatorValue as Limit};

impl Explainer<'_> {
    /// None if a part is missing.
    pub(super) fn condition(&self, clause: TerminalClause, is_negated: bool) -> Option<String> {
        if clause.is_placeholder() {
            let jql = clause.text();
            return Some(self.say(if is_negated { Outline::Fails { jql } } else { Outline::Holds { jql } }));
        }
        let (name, written) = (clause.field()?, clause.operator()?.value());
        let known = self.schema.resolve(name.text()).field;
        let mut label = field_label(name, known, self.schema, self.locale);
        if !label.contains('[')
            && let Some(first) = label.get_mut(..1)
        {
            first.make_ascii_uppercase();
        }
        let field = &label;
        let is_denial =
            matches!(written, Op::NotEquals | Op::NotLike | Op::NotIn | Op::IsNot | Op::WasNot | Op::WasNotIn);
        let excludes = is_denial != is_negated;
        let place = Place::of(known, written);
        if written.is_history() {
            return self.history(clause, field, place, excludes);
        }
        let (has_empty, mut items) = (&mut false, clause.operand()?.flattened());
        items.retain(|&item| {
            let is_empty = self.schema.means_empty(item, known);
            *has_empty |= is_empty;
            !is_empty
        });
        let Some(&first) = items.first() else {
            return has_empty
                .then(|| self.say(if excludes { Outline::Filled { field } } else { Outline::Empty { field } }));
        };
        let value = &self.values(&items, place).join(&self.say(Outline::Comma));
        if let Some(opposite) = written.opposite() {
            let operator = if is_negated { opposite } else { written };
            let length = &self.length_ago(first).filter(|_| known.is_some_and(Field::is_past));
            let is_level = known.is_some_and(Field::has_levels);
            return Some(self.say(match (operator, place.is_date(first, self.schema), length) {
                (Op::Greater | Op::GreaterOrEqual, _, Some(length)) => Outline::Recent { field, length },
                (Op::Less, _, Some(length)) => Outline::Older { field, length },
                (Op::LessOrEqual, _, Some(length)) => Outline::NoNewer { field, length },
                (Op::Less, true, _) => Outline::Earlier { field, value },
                (Op::LessOrEqual, true, _) => Outline::NoLater { field, value },
                (Op::Greater, true, _) => Outline::Later { field, value },
                (_, true, _) => Outline::NoEarlier { field, value },
                (Op::Less, ..) if is_level => Outline::Lower { field, value },
                (Op::Greater, ..) if is_level => Outline::Higher { field, value },
                (Op::Less, ..) => Outline::Less { field, value },
                (Op::LessOrEqual, ..) => Outline::AtMost { field, value },
                (Op::Greater, ..) => Outline::Greater { field, value },
                _ => Outline::AtLeast { field, value },
            }));
        }
        let is_many = known.is_some_and(|known| known.is_many == Some(true));
        let is_filled = known.is_some_and(|known| known.is_required) && !*has_empty;
        let condition = self.say(match (excludes, self.is_several(&items, written)) {
            (false, _) if place.syntax == Syntax::Text => Outline::Contains { field, value },
            (true, _) if place.syntax == Syntax::Text => Outline::Omits { field, value },
            (false, false) if is_many => Outline::Includes { field, value },
            (false, true) if is_many => Outline::IncludesAny { field, value },
            (true, false) if is_many => Outline::Lacks { field, value },
            (true, true) if is_many => Outline::LacksAll { field, value },
            (false, false) => Outline::Is { field, value },
            (false, true) => Outline::IsAmong { field, value },
            (true, false) if is_filled => Outline::IsNot { field, value },
            (true, true) if is_filled => Outline::IsNotAmong { field, value },
            (true, false) => Outline::IsOther { field, value },
            (true, true) => Outline::IsOtherThanAll { field, value },
        });
        Some(if *has_empty && !excludes {
            self.say(Outline::OrEmpty { condition: &condition, field })
        } else {
            condition
        })
    }

    fn history(&self, clause: TerminalClause, field: &str, place: Place, excludes: bool) -> Option<String> {
        let written = clause.operator()?.value();
        let mut limits = Vec::new();
        for predicate in clause.predicates() {
            limits.push(self.limit(predicate, place)?);
        }
        let items = if written == Op::Changed { Vec::new() } else { clause.operand()?.flattened() };
        let value = &self.values(&items, place).join(&self.say(Outline::Comma));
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
        Some(match limits.join(" ").as_str() {
            "" => condition,
            limits => self.say(Outline::Narrowed { condition: &condition, limits }),
        })
    }

    fn limit(&self, predicate: Predicate, of_field: Place) -> Option<String> {
        let place = match predicate.operator() {
            Limit::From | Limit::To => of_field,
            Limit::By => Place::new(Syntax::Name),
            _ => Place::new(Syntax::Date),
        };
        let items = predicate.operand()?.flattened();
        let values = self.values(&items, place);
        let value = &self.either(&values);
        Some(self.say(match (predicate.operator(), values.as_slice()) {
            (Limit::During, [start, end]) => Outline::During { start, end },
            (Limit::During, _) if items.iter().any(|item| item.syntax().is_placeholder()) => Outline::Within { value },
            (Limit::During, _) => return None,
            (Limit::After, _) => Outline::After { value },
            (Limit::Before, _) => Outline::Before { value },
            (Limit::On, _) => Outline::On { value },
            (Limit::By, _) => Outline::By { value },
            (Limit::From, _) => Outline::From { value },
            (Limit::To, _) => Outline::To { value },
        }))
    }
}
