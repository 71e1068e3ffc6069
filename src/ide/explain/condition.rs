//! The sentence for one condition.

use super::Explainer;
use super::time::period_ago;
use super::value::ReadAs;
use crate::ide::wording::field_label;
use crate::message::Outline;
use crate::schema::{Field, Syntax};
use crate::syntax::OperatorValue as Op;
use crate::syntax::ast::{Operand, TerminalClause};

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
        // `cf[1]` and properties are JQL, and stay as they were typed.
        if !label.contains('[')
            && let Some(first) = label.get_mut(..1)
        {
            first.make_ascii_uppercase();
        }
        let field = &label;
        let is_denial =
            matches!(written, Op::NotEquals | Op::NotLike | Op::NotIn | Op::IsNot | Op::WasNot | Op::WasNotIn);
        let excludes = is_denial != is_negated;
        let read_as = ReadAs::of(known, written);
        if written.is_history() {
            return self.history(clause, field, read_as, excludes);
        }
        let mut items = clause.operand()?.flattened();
        if let Some(opposite) = written.opposite() {
            let [bound] = items[..] else { return None };
            return Some(self.ordering(field, known, if is_negated { opposite } else { written }, bound, read_as));
        }
        let count = items.len();
        // As search text, `Unresolved` is only a word.
        items.retain(|&item| !self.schema.means_empty(item, known.filter(|_| read_as.syntax != Syntax::Text)));
        let has_empty = items.len() < count;
        if items.is_empty() {
            return has_empty
                .then(|| self.say(if excludes { Outline::Filled { field } } else { Outline::Empty { field } }));
        }
        let value = &self.values(&items, read_as).join(&self.say(Outline::Comma));
        let is_many = known.is_some_and(|known| known.is_many == Some(true));
        let is_filled = known.is_some_and(|known| known.is_required) && !has_empty;
        let condition = self.say(match (excludes, self.is_several(&items, written)) {
            (false, _) if read_as.syntax == Syntax::Text => Outline::Contains { field, value },
            (true, _) if read_as.syntax == Syntax::Text => Outline::Omits { field, value },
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
        Some(if has_empty && !excludes {
            self.say(Outline::OrEmpty { condition: &condition, field })
        } else {
            condition
        })
    }

    /// For `<`, `<=`, `>` and `>=`.
    fn ordering(&self, field: &str, known: Option<&Field>, operator: Op, bound: Operand, read_as: ReadAs) -> String {
        let is_date = read_as.is_date(bound, self.schema);
        if let Some(period) = period_ago(bound).filter(|_| is_date) {
            match operator {
                Op::Less => return self.say(Outline::Older { field, length: &self.length(&period) }),
                Op::LessOrEqual => return self.say(Outline::NoNewer { field, length: &self.length(&period) }),
                // Any other date may also lie ahead.
                _ if known.is_some_and(Field::is_past) => {
                    return self.say(Outline::Recent { field, length: &self.last_length(&period) });
                }
                _ => {}
            }
        }
        let value = &self.values(&[bound], read_as).concat();
        let is_level = known.is_some_and(Field::has_levels);
        self.say(match operator {
            Op::Less if is_date => Outline::Earlier { field, value },
            Op::LessOrEqual if is_date => Outline::NoLater { field, value },
            Op::Greater if is_date => Outline::Later { field, value },
            _ if is_date => Outline::NoEarlier { field, value },
            Op::Less if is_level => Outline::Lower { field, value },
            Op::Greater if is_level => Outline::Higher { field, value },
            Op::Less => Outline::Less { field, value },
            Op::LessOrEqual => Outline::AtMost { field, value },
            Op::Greater => Outline::Greater { field, value },
            _ => Outline::AtLeast { field, value },
        })
    }
}
