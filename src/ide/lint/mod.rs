//! Mistakes that the grammar lets through. docs/diagnostics.md lists the rules.

mod characters;
mod fields;
mod functions;
mod hints;
mod logic;
mod meaning;
mod values;

use super::DiagnoseOptions;
use crate::diagnostic::{Diagnostic, Severity};
use crate::message::Problem;
use crate::schema::{Expected, Operators, Schema};
use crate::syntax::ast::{Clause, Field, Operand, Operator, TerminalClause};
use crate::syntax::certainty::judge_lint;
use crate::syntax::{PredicateOperatorValue, SyntaxKind, SyntaxNode, SyntaxTree};
use crate::text::has_placeholder;
use hints::{Exclusion, Mention};

/// Bounds the time that one call spends on "did you mean": enough for a hundred searches among 5,000 names.
const SPELLING_BUDGET: usize = 2_000_000;

/// Adds lints to the diagnostics of the parser, up to `limit` in all.
pub(super) fn lint(
    tree: &SyntaxTree,
    options: &DiagnoseOptions,
    found: &mut Vec<Diagnostic>,
    limit: usize,
    wants_hints: bool,
) {
    let mut linter = Linter {
        text: tree.text(),
        schema: options.schema.unwrap_or_else(|| Schema::builtin()),
        disabled: &options.disable,
        // Hints on a query that is not finished would only distract.
        wants_hints: wants_hints && found.is_empty(),
        room: limit.saturating_sub(found.len()),
        syntax: found,
        next_syntax: 0,
        problems: Vec::new(),
        hints: Vec::new(),
        dropped: None,
        exclusions: Vec::new(),
        fields: 0,
        repeats_field: false,
        spelling_budget: SPELLING_BUDGET,
        last_spelling: (0, None),
    };
    linter.inside(tree.root(), false);
    if linter.repeats_field && linter.syntax.is_empty() {
        linter.logic(tree.root());
    }
    linter.report_exclusions();
    let Linter { mut problems, mut hints, room, .. } = linter;
    // Hints get only the room that problems leave.
    problems.append(&mut hints);
    problems.truncate(room);
    problems.sort_by_key(|problem| problem.from);
    problems.iter_mut().for_each(judge_lint);
    found.append(&mut problems);
}

struct Linter<'l, 't, 'a> {
    text: &'a str,
    schema: &'l Schema,
    disabled: &'l [String],
    wants_hints: bool,
    room: usize,
    /// In the order of the text, like the walk, so those before `next_syntax` are behind us.
    syntax: &'l mut [Diagnostic],
    next_syntax: usize,
    problems: Vec<Diagnostic>,
    hints: Vec<Diagnostic>,
    /// Takes the fixes of a diagnostic that is switched off or over the limit.
    dropped: Option<Diagnostic>,
    exclusions: Vec<Exclusion<'t, 'a>>,
    /// The bits of the fields so far. Conditions bear on each other only if one may have come twice.
    fields: u64,
    repeats_field: bool,
    spelling_budget: usize,
    /// The last name that was looked for, by its fingerprint, and the nearest one. Mistakes tend to repeat.
    last_spelling: (u64, Option<usize>),
}

/// Where an operand stands.
#[derive(Clone, Copy)]
struct Setting<'l, 't, 'a> {
    expected: Expected<'l>,
    field: Field<'t, 'a>,
    /// The operator of the clause, for what follows it directly or in a list. None after a predicate.
    operator: Option<Operator<'t, 'a>>,
    /// No space stands between the field and the operator.
    is_tight: bool,
    in_list: bool,
}

impl Setting<'_, '_, '_> {
    fn follows(&self, operators: Operators) -> bool {
        self.operator.is_some_and(|operator| operators.meets(Operators::of(operator.value())))
    }
}

impl<'l, 't, 'a> Linter<'l, 't, 'a> {
    /// Checks the clauses and sorts directly inside `node`.
    fn inside(&mut self, node: SyntaxNode<'t, 'a>, is_negated: bool) -> Vec<Mention> {
        let mut mentions = Vec::new();
        for child in node.children() {
            if self.problems.len() >= self.room && self.next_syntax >= self.syntax.len() {
                break;
            }
            match Clause::cast(child) {
                Some(Clause::Terminal(clause)) => mentions.extend(self.terminal(clause, is_negated)),
                Some(Clause::Group(_)) => mentions.append(&mut self.inside(child, is_negated)),
                Some(Clause::Not(_)) => mentions.append(&mut self.inside(child, !is_negated)),
                Some(Clause::Compound(compound)) => {
                    let first = self.exclusions.len();
                    let siblings = self.inside(child, is_negated);
                    self.compound(compound, &siblings, first);
                }
                None if child.kind() == SyntaxKind::OrderBy => self.order_by(child),
                None => {}
            }
        }
        mentions
    }

    fn terminal(&mut self, clause: TerminalClause<'t, 'a>, is_negated: bool) -> Option<Mention> {
        let (name, operator) = (clause.field()?, clause.operator()?);
        let resolved = self.schema.resolve(name.text());
        let setting = Setting {
            expected: Expected::new(resolved.field, None),
            field: name,
            operator: Some(operator),
            is_tight: name.to() == operator.from(),
            in_list: false,
        };
        let bit = logic::field_bit(resolved.identity());
        self.repeats_field |= self.fields & bit != 0;
        self.fields |= bit;
        let known_problems = self.problems.len();
        let is_intact = self.first_error_on(*clause).is_none();
        let has_empty = clause.operand().is_some_and(holds_empty);
        // One mistake gets one diagnostic, so lints keep to the parts that the parser is sure of.
        let field_is_sound = self.is_sound(*name);
        if field_is_sound {
            self.reserved_word(name.name());
            self.odd_characters(name.name(), false);
        }
        let is_known = field_is_sound && self.field_exists(*name, &resolved);
        let operator_is_sound = self.is_sound(*operator)
            && self
                .first_error_on(*operator)
                .is_none_or(|error| error.has_code_of(Problem::UnknownOperator { operator: "" }));
        if let Some(operand) = clause.operand() {
            self.improve_list_expected(operand, setting);
        }
        if is_known && operator_is_sound && self.operator_fits(operator, &resolved, clause.operand(), has_empty) {
            if let Some(operand) = clause.operand() {
                self.operand(operand, setting);
            }
            for predicate in clause.predicates() {
                let expected = Expected::new(resolved.field, Some(predicate.operator()));
                let Some(operand) = predicate.operand().filter(|_| self.first_error_on(*predicate).is_none()) else {
                    continue;
                };
                if predicate.operator() == PredicateOperatorValue::During {
                    self.during(operand);
                }
                self.operand(operand, Setting { expected, operator: None, ..setting });
            }
            if is_intact && self.problems.len() == known_problems {
                self.dates(clause, resolved.field, is_negated);
            }
        }
        if !self.wants_hints || self.problems.len() > known_problems {
            return None;
        }
        self.mention(clause, &resolved, setting.follows(Operators::EXCLUDING), has_empty, is_negated)
    }

    fn operand(&mut self, operand: Operand<'t, 'a>, setting: Setting<'l, 't, 'a>) {
        let is_broken = self.first_error_on(operand.syntax()).is_some();
        match operand {
            Operand::Value(_) | Operand::Function(_) if is_broken => {}
            Operand::Value(value) if has_placeholder(value.text()) => {}
            Operand::Value(value) => {
                if !self.odd_characters(value, setting.follows(Operators::TEXT)) && !self.bare_function(value, setting)
                {
                    self.value(value, setting);
                }
            }
            Operand::Function(call) => self.call(call, setting),
            Operand::List(list) => {
                for item in list.items() {
                    if self.problems.len() < self.room {
                        self.operand(item, Setting { in_list: true, ..setting });
                    }
                }
            }
            Operand::Keyword(_) => {}
        }
    }

    /// The index of the first syntax error that overlaps `node`. Nodes must come in the order of the text.
    fn index_of_error_on(&mut self, node: SyntaxNode) -> Option<usize> {
        while self.syntax.get(self.next_syntax).is_some_and(|error| error.to <= node.from()) {
            self.next_syntax += 1;
        }
        self.syntax.get(self.next_syntax).filter(|error| error.from < node.to()).map(|_| self.next_syntax)
    }

    fn first_error_on(&mut self, node: SyntaxNode) -> Option<&Diagnostic> {
        self.index_of_error_on(node).map(|index| &self.syntax[index])
    }

    /// Whether `node` is what the parser took it for: it has no error, or one with a single reading.
    fn is_sound(&mut self, node: SyntaxNode) -> bool {
        self.first_error_on(node)
            .is_none_or(|error| error.has_safe_fix() || error.has_code_of(Problem::MissingConnective))
    }

    fn is_enabled(&self, code: &str) -> bool {
        !self.disabled.iter().any(|disabled| disabled == code)
    }

    fn report(&mut self, problem: Problem, severity: Severity, node: SyntaxNode) -> &mut Diagnostic {
        let diagnostic = Diagnostic::new(problem, severity, self.text, node.from(), node.to());
        let is_hint = severity == Severity::Hint;
        let is_wanted = self.is_enabled(problem.code()) && (self.wants_hints || !is_hint);
        let list = if is_hint { &mut self.hints } else { &mut self.problems };
        if is_wanted && list.len() < self.room {
            list.push(diagnostic);
            let last = list.len() - 1;
            return &mut list[last];
        }
        self.dropped.insert(diagnostic)
    }

    /// What the schema rules out is an error only if the schema is the whole truth.
    fn severity(&self) -> Severity {
        error_if(self.schema.lists_all_fields)
    }
}

fn error_if(is_certain: bool) -> Severity {
    if is_certain { Severity::Error } else { Severity::Warning }
}

fn holds_empty(operand: Operand) -> bool {
    match operand {
        Operand::Keyword(_) => true,
        Operand::List(list) => list.items().any(holds_empty),
        _ => false,
    }
}
