//! Values, functions and their arguments.

use super::arguments::known_values;
use super::candidates::Candidates;
use super::habits::{self, RELATIVE_DATES};
use super::ranking::Ranking;
use super::typed::name_of;
use super::{CompletionItem, CompletionKind, WantedArgument};
use crate::ide::invented::RealCall;
use crate::schema::{Expected, Function, KnownName, Operators, Origin, Resolved, Returns, Standing, Syntax};
use crate::syntax::{PredicateOperatorValue as Predicate, ast};
use crate::text::{fold_case, slice};

/// An app can index an entity property as one of these.
const PROPERTY_TYPES: [&str; 6] = ["string", "text", "number", "date", "datetime", "user"];

impl<'s> Candidates<'s, '_> {
    /// Offers what follows an operator or a predicate, and gives the name of the field whose values the host should add.
    pub fn operands(&self, ranking: &mut Ranking<'s>) -> Option<String> {
        let (predicate, is_in_list) = (self.context.predicate, self.context.is_in_list);
        let resolved = self.resolved();
        let expected = Expected::new(resolved.field, predicate);
        let (words, operator) = self.operator_so_far();
        let mut wanted = None;
        if operator.meets(Operators::IS) {
            ranking.offer_keyword("EMPTY");
        } else if !is_in_list && (operator.meets(Operators::LIST) || predicate == Some(Predicate::During)) {
            ranking.offer_keyword("(");
            if predicate.is_none() {
                self.functions(expected, Some(Returns::Single), ranking);
            }
        } else if operator != Operators::NONE || predicate.is_some() {
            let takes_values = !self.typed.has_arguments;
            let takes_dates = takes_values && matches!(expected.syntax(), Syntax::Date | Syntax::DateTime);
            // One relative date shows the form, and leaves the first rows to the functions.
            let (leading_date, other_dates) = if takes_dates { RELATIVE_DATES.split_at(1) } else { Default::default() };
            if takes_values {
                wanted = self.values(&resolved, expected, ranking).filter(|_| !operator.meets(Operators::TEXT));
            }
            // Jira's name for no resolution is in no site's list.
            let is_resolution =
                expected.field().is_some_and(|field| field.is("resolution") && field.choices.is_empty());
            let is_equality = !operator.meets(Operators::TEXT) && !operator.meets(Operators::ORDER);
            if takes_values && is_resolution && is_equality && self.schema.origin != Origin::App {
                ranking.offer_values(&["Unresolved"]);
            }
            ranking.offer_values(leading_date);
            if !operator.meets(Operators::TEXT) {
                self.functions(expected, (!is_in_list && predicate.is_none()).then_some(Returns::List), ranking);
            }
            ranking.offer_values(other_dates);
            let can_be_empty = match expected {
                Expected::ValueOf(field) => field.takes(Operators::IS),
                other => matches!(other, Expected::Anything),
            };
            if can_be_empty && takes_values && !operator.meets(Operators::ORDER) {
                ranking.offer_keyword("EMPTY");
            }
        }
        if !is_in_list && predicate.is_none() {
            self.operators(&resolved, &words, ranking);
        }
        wanted
    }

    /// The words of the operator before the cursor, in capitals with a space after each, and the operator that they
    /// make. That is none after a predicate, whose operand does not depend on it.
    fn operator_so_far(&self) -> (String, Operators) {
        let operator = self.context.clause.and_then(|clause| clause.operator());
        let Some(operator) = operator.filter(|_| self.context.predicate.is_none()) else { return Default::default() };
        let end = operator.to().min(self.context.previous_end);
        let written = slice(self.root.text(), operator.from(), end).to_ascii_uppercase();
        let words: String = written.split_ascii_whitespace().flat_map(|word| [word, " "]).collect();
        // The parser makes the best of a lone NOT, but here it is only unfinished.
        let is_whole = end == operator.to() && words != "NOT ";
        let value = if is_whole { Operators::of(operator.value()) } else { Operators::one(words.trim_ascii_end()) };
        (words, value)
    }

    fn values(&self, resolved: &Resolved, expected: Expected<'s>, ranking: &mut Ranking<'s>) -> Option<String> {
        if let Some(field) = expected.field() {
            ranking.offer_names(&field.choices, &|choice| {
                Some((CompletionItem::new(&choice.label, &choice.insert, CompletionKind::Value), false))
            });
        }
        let as_written = || name_of(self.written_field());
        match expected {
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
        let names = &self.schema.function_names;
        let is_property = self.context.clause.and_then(|clause| clause.field()).is_some_and(is_property);
        let fits = |function: &Function| {
            let suits_property = function.types.iter().any(|name| PROPERTY_TYPES.contains(&name.as_str()));
            expected.fits(function) && (!is_property || function.types.is_empty() || suits_property)
        };
        let item = |name: &'s KnownName| {
            let function = self.schema.functions.get(name.owner)?;
            let insert = if self.typed.has_arguments { name.without_arguments() } else { &name.insert };
            let is_allowed = fits(function) && (barred.is_none() || function.returns != barred);
            is_allowed.then(|| (function_item(&name.label, insert, function), false))
        };
        // An app's own functions lead its list.
        if self.schema.origin != Origin::App || expected.syntax() != Syntax::Name {
            let usual = habits::functions(self.operator(), self.context.predicate);
            usual.iter().filter_map(|key| names.get(key)).for_each(|name| ranking.promote(name, &item));
        }
        ranking.offer_names(&names.list, &item);
        // Where any value can stand, a few letters are more likely the start of one.
        self.real_functions(if matches!(expected, Expected::Anything) { 7 } else { 3 }, &fits, ranking);
    }

    /// Offers `openSprints()` for `activeS`. It does so after `=` too, where a lint then mends the operator.
    fn real_functions(&self, fewest_letters: usize, fits: &dyn Fn(&Function) -> bool, ranking: &mut Ranking<'s>) {
        let typed = ranking.key.len();
        let is_meant = |invented: &str| ranking.starts(invented) && typed >= fewest_letters.min(invented.len());
        for call in RealCall::matching(is_meant).filter(|call| !ranking.starts(call.name())).collect::<Vec<_>>() {
            if let Some(function) = self.schema.function(&fold_case(call.name())).filter(|function| fits(function))
                && !(self.typed.has_arguments && call.has_argument())
            {
                let insert = if self.typed.has_arguments { call.name() } else { call.0 };
                ranking.offer_meant(function_item(call.0, insert, function));
            }
        }
    }

    /// Offers the known values of an argument, and says which the host should add.
    pub fn arguments(&self, prefix: &str, ranking: &mut Ranking<'s>) -> Option<WantedArgument> {
        let (call, index) = self.context.call?;
        let written = name_of(call.name().text());
        let function = match self.schema.function(&fold_case(&written)) {
            Some(function) if index < function.arity().1 => {
                ranking.offer_values(known_values(function, index));
                function.name.clone()
            }
            None if !self.schema.lists_all_functions => written,
            _ => return None,
        };
        Some(WantedArgument { function, index, prefix: prefix.to_owned() })
    }
}

/// `Team[Team]` has the shape of a property too, but no path.
fn is_property(field: ast::Field) -> bool {
    let is_root = field.name().value().to_ascii_lowercase().ends_with(".property");
    field.properties().any(|property| is_root || property.path().next().is_some())
}

fn function_item<'s>(label: &'s str, insert: &'s str, function: &'s Function) -> CompletionItem<'s> {
    CompletionItem { detail: Some(&function.signature), ..CompletionItem::new(label, insert, CompletionKind::Function) }
}
