//! Functions: whether they exist, fit their field and operator, and have their parentheses and arguments.

use super::{Linter, Setting, error_if};
use crate::diagnostic::{Diagnostic, Severity};
use crate::ide::invented::RealCall;
use crate::message::{Problem, Repair};
use crate::schema::{Expected, Function, Operators, Origin, Returns};
use crate::syntax::ast::{FunctionOperand, Literal, Operand};
use crate::syntax::certainty::judge_lint;
use crate::syntax::{SyntaxKind, SyntaxNode};
use crate::text::{fold_case, has_placeholder};

impl<'l> Linter<'l, '_, '_> {
    pub(super) fn call(&mut self, call: FunctionOperand, setting: Setting) {
        let (schema, key) = (self.schema, fold_case(&call.name().value()));
        let Some(function) = schema.function(&key) else { return self.unknown_function(call, &key) };
        let (name, severity) = (function.name.as_str(), error_if(schema.lists_all_functions));
        if setting.expected.refuses(function) {
            let problem = match setting.expected {
                Expected::ValueOf(field) => Problem::UnsupportedFunction { function: name, field: &field.name },
                Expected::User => Problem::UnsupportedFunction { function: name, field: "BY" },
                _ => Problem::NotADateFunction { function: name },
            };
            self.report(problem, error_if(schema.lists_all_functions && schema.lists_all_fields), *call);
        } else if let Some(returns) = misplaced(function, setting) {
            let problem = match returns {
                Returns::List => Problem::ListFunction { function: name },
                _ => Problem::SingleValueFunction { function: name },
            };
            add_fix(self.report(problem, severity, *call), *call, call.text(), function, setting, true);
        }
        self.arguments(call, function);
        for argument in call.arguments() {
            self.odd_characters(argument, false);
        }
    }

    /// Without a site's list, any name may be an app's function, but one such as `today()` is probably invented.
    fn unknown_function(&mut self, call: FunctionOperand, key: &str) {
        let (schema, node) = (self.schema, *call.name());
        let real = self.real_call(key).filter(|real| !real.has_argument() || call.arguments().next().is_none());
        if !self.is_enabled("unknown-function")
            || (real.is_none() && !schema.lists_all_functions)
            || has_placeholder(key)
        {
            return;
        }
        // What the message names, where the fix ends, and what it writes.
        let meant = match real {
            Some(real) if real.has_argument() => Some((real.0, call.to(), real.0)),
            Some(real) => Some((real.0, node.to(), real.name())),
            None => self
                .nearest(key, &schema.function_names)
                .map(|name| (&*name.label, node.to(), name.without_arguments())),
        };
        let (name, severity) = (&*call.name().value(), error_if(schema.lists_all_functions));
        let Some((nearest, to, jql)) = meant else {
            self.report(Problem::UnknownFunction { name }, severity, node);
            return;
        };
        let diagnostic = self.report(Problem::MisspeltFunction { name, nearest }, severity, node);
        diagnostic.offer(Repair::Replace { jql }, &[(node.from(), to, jql)]);
    }

    /// The call that does what an invented name promises, if this schema has it.
    pub(super) fn real_call(&self, invented: &str) -> Option<RealCall> {
        let mut calls = RealCall::matching(|name| name.eq_ignore_ascii_case(invented));
        calls.find(|call| self.schema.function(&fold_case(call.name())).is_some())
    }

    fn arguments(&mut self, call: FunctionOperand, function: &Function) {
        let ((fewest, most), count) = (function.arity(), call.arguments().count());
        // One placeholder may stand for several arguments.
        let may_have_more = call.arguments().any(|argument| argument.is_placeholder());
        if count > most || count < fewest && !may_have_more {
            let signature = &function.signature;
            let problem = if count < fewest {
                Problem::TooFewArguments { signature }
            } else {
                Problem::TooManyArguments { signature }
            };
            // No site publishes its counts, so only an app's own are certain.
            let severity = error_if(!function.is_catalogued);
            self.report(problem, severity, *call);
        } else if let (true, Some([parameter]), Some(argument)) =
            (function.is_catalogued, function.parameters.as_deref(), call.arguments().next())
        {
            match parameter.as_str() {
                _ if has_placeholder(argument.text()) => {}
                "increment?" => self.increment(argument),
                "duration" => self.duration(argument),
                _ => {}
            }
        }
    }

    /// Reports a value that is a function in disguise: `currentUser`, or `"currentUser()"`.
    pub(super) fn bare_function(&mut self, value: Literal, setting: Setting) -> bool {
        let is_quoted = value.spelling() == SyntaxKind::String;
        let text = value.value();
        let name = if is_quoted { text.strip_suffix("()") } else { Some(&*text) };
        let Some((name, function)) = name.and_then(|name| Some((name, self.function_meant(name, setting)?))) else {
            return false;
        };
        let problem = if is_quoted { Problem::QuotedFunction { function: name } } else { Problem::BareFunction };
        let is_certain = !is_quoted && self.can_only_be(function, setting);
        let diagnostic = self.report(problem, Severity::Warning, *value);
        add_call_fix(diagnostic, *value, name, function, setting, is_certain);
        true
    }

    /// In `sprint IN openSprints` the parser sees a list without parentheses. It is the function that lacks them.
    pub(super) fn improve_list_expected(&mut self, operand: Operand, setting: Setting) {
        // The tree has the list that the parser supposed.
        let Operand::List(list) = operand else { return };
        let Some(Operand::Value(value)) = list.items().next().filter(|first| first.syntax().from() == list.from())
        else {
            return;
        };
        if list.items().nth(1).is_some() {
            return;
        }
        let Some(function) = self.function_meant(value.text(), setting) else { return };
        let is_certain = self.can_only_be(function, setting);
        let Some(index) = self.index_of_error_on(*value) else { return };
        if let Some(error) = self.syntax.get_mut(index).filter(|error| error.has_code_of(Problem::ListExpected)) {
            *error = Diagnostic::new(Problem::BareFunction, Severity::Error, self.text, value.from(), value.to());
            add_call_fix(error, *list, value.text(), function, setting, is_certain);
            judge_lint(error);
        }
    }

    /// The function that a word stands for, unless it may well be a value, as in `status = pending`.
    fn function_meant(&self, word: &str, setting: Setting) -> Option<&'l Function> {
        let key = fold_case(word);
        let function = self.schema.function(&key)?;
        let field = setting.expected.field();
        let is_typed = !function.types.is_empty()
            && !matches!(setting.expected, Expected::Anything)
            && field.is_none_or(|field| !field.types.is_empty());
        let is_meant =
            (is_typed || is_coined(function) || is_date(setting) || key == "now" && setting.follows(Operators::ORDER))
                && setting.expected.fits(function)
                && !setting.follows(Operators::TEXT)
                && field.is_none_or(|field| field.choices.iter().all(|choice| choice.key != key));
        is_meant.then_some(function)
    }

    /// An app's function `me` could also be somebody's name.
    fn can_only_be(&self, function: &Function, setting: Setting) -> bool {
        self.schema.origin != Origin::App || is_coined(function) || is_date(setting)
    }
}

/// Whether the name is in camel case, like `currentUser`, and so no ordinary word.
fn is_coined(function: &Function) -> bool {
    function.name.bytes().skip(1).any(|byte| byte.is_ascii_uppercase())
}

fn is_date(setting: Setting) -> bool {
    setting.expected.syntax().is_date()
}

/// What the function gives, if its operator needs the other.
fn misplaced(function: &Function, setting: Setting) -> Option<Returns> {
    let wrong = if setting.operator?.value().takes_list() { Returns::Single } else { Returns::List };
    function.returns.filter(|&returns| returns == wrong && !setting.in_list)
}

/// Offers `call` in place of `node`, with whatever else it takes to suit the operator. Unless it `is_certain` that the
/// call was meant, the fix is a guess.
fn add_fix(
    diagnostic: &mut Diagnostic,
    node: SyntaxNode,
    call: &str,
    function: &Function,
    setting: Setting,
    is_certain: bool,
) {
    let (from, to, signature) = (node.from(), node.to(), &*function.signature);
    let guess = Repair::CallInstead { signature };
    match (misplaced(function, setting), setting.operator) {
        (Some(Returns::List), Some(operator)) => {
            let Some(for_list) = operator.value().for_list() else { return };
            let words = Operators::of(for_list).listed();
            // A sign may touch its neighbours, but a word may not.
            let padded = format!("{}{words} {call}", if setting.is_tight { " " } else { "" });
            let repair = if is_certain { Repair::UseListOperator { operator: &words } } else { guess };
            diagnostic.offer(repair, &[(operator.from(), to, &padded)]);
        }
        (Some(_), _) => {
            diagnostic.offer(if is_certain { Repair::PutInList } else { guess }, &[(from, to, &format!("({call})"))]);
        }
        _ => {
            diagnostic.offer(if is_certain { Repair::Call { signature } } else { guess }, &[(from, to, call)]);
        }
    }
}

/// The same for a function that has no parentheses yet.
fn add_call_fix(
    diagnostic: &mut Diagnostic,
    node: SyntaxNode,
    name: &str,
    function: &Function,
    setting: Setting,
    is_certain: bool,
) {
    let needs_arguments = function.arity().0 > 0;
    let call = [name, if needs_arguments { "(\"\")" } else { "()" }].concat();
    add_fix(diagnostic, node, &call, function, setting, is_certain && !needs_arguments);
}
