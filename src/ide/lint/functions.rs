//! Functions: whether they exist, fit their field and operator, and have their parentheses and arguments.

use super::{Linter, Place, error_if};
use crate::diagnostic::{Diagnostic, Severity};
use crate::schema::{Expected, Function, Operators, Origin, Returns, Syntax};
use crate::syntax::ast::{FunctionOperand, Name, Operand};
use crate::syntax::{SyntaxKind, SyntaxNode};
use crate::text::fold_case;

pub(in crate::ide) const BARE_FUNCTION: &str = "function-without-parentheses";

impl<'l> Linter<'l, '_, '_> {
    pub(super) fn call(&mut self, call: FunctionOperand, place: Place) {
        let (schema, key) = (self.schema, fold_case(&call.name().value()));
        let Some(function) = schema.function(&key) else {
            if schema.lists_all_functions && self.is_enabled("unknown-function") {
                self.unknown_name("unknown-function", Severity::Error, *call.name(), &key, &schema.function_names);
            }
            return;
        };
        let (name, severity) = (function.name.as_str(), error_if(schema.lists_all_functions));
        if place.expected.refuses(function) {
            let subject = match place.expected {
                Expected::ValueOf(field) => &field.name,
                Expected::User => "BY",
                _ => "a date",
            };
            let severity = error_if(schema.lists_all_functions && schema.lists_all_fields);
            self.report("unsupported-function", severity, *call, &[name, "() does not give values for ", subject]);
        } else if let Some(returns) = misplaced(function, place) {
            let (code, advice) = match returns {
                Returns::List => ("list-function", "() gives a list, which goes with IN or NOT IN"),
                _ => ("single-value-function", "() gives one value, but IN needs a list"),
            };
            add_fix(self.report(code, severity, *call, &[name, advice]), *call, call.text(), function, place, true);
        }
        self.arguments(call, function);
    }

    fn arguments(&mut self, call: FunctionOperand, function: &Function) {
        let ((fewest, most), count) = (function.arity(), call.arguments().count());
        if !(fewest..=most).contains(&count) {
            let problem = if count < fewest { "Too few" } else { "Too many" };
            // No site publishes its counts, so only an app's own are certain.
            let severity = error_if(!function.is_catalogued);
            self.report("argument-count", severity, *call, &[problem, " arguments for ", &function.signature]);
        } else if let (true, Some([parameter]), Some(argument)) =
            (function.is_catalogued, function.parameters.as_deref(), call.arguments().next())
        {
            match parameter.as_str() {
                "increment?" => self.increment(argument),
                "duration" => self.duration(argument),
                _ => {}
            }
        }
    }

    /// Reports a value that is a function in disguise: `currentUser`, or `"currentUser()"`.
    pub(super) fn bare_function(&mut self, value: Name, place: Place) -> bool {
        let is_quoted = value.spelling() == SyntaxKind::String;
        let text = value.value();
        let name = if is_quoted { text.strip_suffix("()") } else { Some(&*text) };
        let Some((name, function)) = name.and_then(|name| Some((name, self.function_meant(name, place)?))) else {
            return false;
        };
        let (code, advice) = if is_quoted {
            ("quoted-function", "() in quotes is plain text. Remove them to call the function")
        } else {
            (BARE_FUNCTION, " is a function, so it needs parentheses")
        };
        let is_safe = !is_quoted && self.can_only_be(function, place);
        let diagnostic = self.report(code, Severity::Warning, *value, &[name, advice]);
        add_call_fix(diagnostic, *value, name, function, place, is_safe);
        true
    }

    /// In `sprint IN openSprints` the parser sees a list without parentheses. It is the function that lacks them.
    pub(super) fn improve_list_expected(&mut self, operand: Operand, place: Place) {
        // The tree has the list that the parser supposed.
        let Operand::List(list) = operand else { return };
        let Some(Operand::Value(value)) = list.items().next().filter(|_| list.children().count() == 1) else { return };
        let Some(function) = self.function_meant(value.text(), place) else { return };
        let is_safe = self.can_only_be(function, place);
        if let Some(error) = self.syntax.get_mut(self.next_syntax).filter(|error| error.code == "list-expected") {
            let message = [value.text(), " is a function, so it needs parentheses"];
            *error = Diagnostic::new(BARE_FUNCTION, Severity::Error, value.from(), value.to(), &message);
            add_call_fix(error, *value, value.text(), function, place, is_safe);
        }
    }

    /// The function that a word stands for, unless it may well be a value, as in `status = pending`.
    fn function_meant(&self, word: &str, place: Place) -> Option<&'l Function> {
        let key = fold_case(word);
        let function = self.schema.function(&key)?;
        let field = place.expected.field();
        let is_typed = !function.types.is_empty()
            && !matches!(place.expected, Expected::Anything)
            && field.is_none_or(|field| !field.types.is_empty());
        let is_meant =
            (is_typed || is_coined(function) || is_date(place) || key == "now" && place.follows(Operators::ORDER))
                && place.expected.fits(function)
                && !place.follows(Operators::TEXT)
                && field.is_none_or(|field| field.choices.iter().all(|choice| choice.key != key));
        is_meant.then_some(function)
    }

    /// An app's function `me` could also be somebody's name.
    fn can_only_be(&self, function: &Function, place: Place) -> bool {
        self.schema.origin != Origin::App || is_coined(function) || is_date(place)
    }
}

/// Whether the name is in camel case, like `currentUser`, and so no ordinary word.
fn is_coined(function: &Function) -> bool {
    function.name.bytes().skip(1).any(|byte| byte.is_ascii_uppercase())
}

fn is_date(place: Place) -> bool {
    matches!(place.expected.syntax(), Syntax::Date | Syntax::DateTime)
}

/// What the function gives, if its operator needs the other.
fn misplaced(function: &Function, place: Place) -> Option<Returns> {
    let wrong = if place.operator?.value().takes_list() { Returns::Single } else { Returns::List };
    function.returns.filter(|&returns| returns == wrong && !place.in_list)
}

fn add_call_fix(
    diagnostic: &mut Diagnostic,
    node: SyntaxNode,
    name: &str,
    function: &Function,
    place: Place,
    safe: bool,
) {
    let needs_arguments = function.arity().0 > 0;
    let call = [name, if needs_arguments { "(\"\")" } else { "()" }].concat();
    add_fix(diagnostic, node, &call, function, place, safe && !needs_arguments);
}

/// Offers `call` in place of `node`, with whatever else it takes to suit the operator.
fn add_fix(diagnostic: &mut Diagnostic, node: SyntaxNode, call: &str, function: &Function, place: Place, safe: bool) {
    let (from, to) = (node.from(), node.to());
    match (misplaced(function, place), place.operator) {
        (Some(Returns::List), Some(operator)) => {
            let Some(for_list) = operator.value().for_list() else { return };
            let words = Operators::of(for_list).listed();
            // A sign may touch its neighbours, but a word may not.
            let padded = [if place.is_tight { " " } else { "" }, &words, " ", call].concat();
            diagnostic.fix(&["Change to ", &words], safe, &[(operator.from(), to, &padded)]);
        }
        (Some(_), _) => {
            diagnostic.fix(&["Put it in a list"], safe, &[(from, to, &["(", call, ")"].concat())]);
        }
        _ => {
            diagnostic.fix(&["Call ", &function.signature], safe, &[(from, to, call)]);
        }
    }
}
