//! What follows from a query. docs/understanding.md says what is and is not known.

mod point;
mod ranges;
mod search;
mod spelling;
mod translate;
mod values;
mod variables;

use crate::diagnostic::Error;
use crate::schema::Schema;
use crate::syntax::SyntaxTree;
pub(crate) use search::Formula;
use search::{Solver, Variable};
use std::collections::HashMap;

/// The steps that [`implies`] may spend on its search. A step looks at one condition or one range of values.
const BUDGET: usize = 5_000_000;

const FIRST_QUERY: u8 = 0b01;
const SECOND_QUERY: u8 = 0b10;

/// Whether every row that matches `a` also matches `b`. False also where that cannot be proved, or not within a fixed
/// amount of work. Sorts make no difference.
///
/// ```
/// use jql_wasm::{implies, schema::Schema};
///
/// let jira = Schema::builtin();
/// assert!(implies("project = WEB AND votes > 5", "project IN (WEB, APP)", jira)?);
/// assert!(!implies("project = WEB OR votes > 5", "project = WEB", jira)?);
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error`, `too-long` or `too-deep` for the first query that is broken.
pub fn implies(a: &str, b: &str, schema: &Schema) -> Result<bool, Error> {
    implies_in(a, b, schema, false).map_err(|(error, _)| error)
}

/// An error comes with the text that it is about.
pub(crate) fn implies_in<'a>(
    a: &'a str,
    b: &'a str,
    schema: &Schema,
    are_templates: bool,
) -> Result<bool, (Error, &'a str)> {
    let parse = |text, subject| -> Result<SyntaxTree<'a>, _> {
        let tree = SyntaxTree::read(text, are_templates);
        Error::unless_valid("syntax-error", subject, tree.errors()).map_err(|error| (error, text))?;
        Ok(tree)
    };
    let (a, b) = (parse(a, "The first query")?, parse(b, "The second query")?);
    let Some(b) = b.query().clauses().next() else { return Ok(true) };
    let mut prover = Prover { reads_templates: are_templates, ..Prover::new(schema, BUDGET, false) };
    let matches_a = a.query().clauses().next().map(|a| prover.formula(a, Sense { is_swapped: false, holds: true }));
    prover.query = SECOND_QUERY;
    let fails_b = prover.formula(b, Sense { is_swapped: false, holds: false });
    Ok(prover.refutes(vec![&fails_b, &matches_a.unwrap_or(Formula::All(Vec::new()))]))
}

/// Which rows a formula is to stand for.
#[derive(Clone, Copy)]
pub(crate) struct Sense {
    /// The clause stands under a NOT, which swaps its operators: an empty field matches neither way.
    pub is_swapped: bool,
    /// Those that match, rather than all the others.
    pub holds: bool,
}

/// Turns clauses into formulas over the same variables, and refutes them.
pub(crate) struct Prover<'s> {
    schema: &'s Schema,
    /// On Jira, takes two names of one shape for two things. That is enough for a warning, but no proof.
    trusts_names: bool,
    reads_templates: bool,
    variables: Vec<Variable>,
    /// Where each variable is in `variables`, by its field and key.
    indices: HashMap<String, usize>,
    /// Where each name lies on the line of its variable.
    numbers: HashMap<String, usize>,
    /// The bit of the query that is being read.
    query: u8,
    steps: usize,
    budget: usize,
}

impl<'s> Prover<'s> {
    pub fn new(schema: &'s Schema, budget: usize, trusts_names: bool) -> Self {
        let (indices, numbers) = Default::default();
        let (reads_templates, variables) = (false, Vec::new());
        Self {
            schema,
            trusts_names,
            reads_templates,
            variables,
            indices,
            numbers,
            query: FIRST_QUERY,
            steps: 0,
            budget,
        }
    }

    /// Counts other work against the budget. False once that is used up.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.steps += steps;
        self.steps <= self.budget
    }

    /// True only if no row meets all the formulas. All calls share the budget.
    pub fn refutes(&mut self, formulas: Vec<&Formula>) -> bool {
        let Self { steps, budget, .. } = *self;
        let mut solver = Solver { variables: &mut self.variables, undo: Vec::new(), steps, budget };
        let may_hold = solver.may_hold(formulas);
        self.steps = solver.steps;
        !may_hold
    }
}
