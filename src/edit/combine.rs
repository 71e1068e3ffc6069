//! Joining whole queries.

use super::binding::{Binding, push_part};
use super::case::Style;
use super::parts::{halves, parts};
use super::refusal::{Refusal, check_input, check_result};
use crate::diagnostic::Error;
use crate::schema::Schema;
use crate::syntax::{CompoundOperatorValue, SyntaxTree, ast};
use std::collections::HashSet;

/// Joins the conditions of `queries`, each as it was typed, and puts one sort at the end.
///
/// A query without a condition adds none. The first sort is kept, and later ones add the fields that it lacks
/// under any of their names.
///
/// ```
/// use jql_wasm::{jast::CompoundOperatorValue::And, combine};
///
/// let joined = combine(&["type = Bug OR votes > 5 ORDER BY rank", "", "project = OAK"], And)?;
/// assert_eq!(joined, "(type = Bug OR votes > 5) AND project = OAK ORDER BY rank");
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error`, `too-long` or `too-deep` for one of the queries, and `impossible-result` if together they pass a
/// limit.
pub fn combine(queries: &[&str], operator: CompoundOperatorValue) -> Result<String, Error> {
    join(queries, operator.into(), false).map_err(|refusal| refusal.error)
}

pub(crate) fn join<'a>(queries: &[&'a str], joiner: Binding, is_template: bool) -> Result<String, Refusal<'a>> {
    let mut style = Style::default();
    let mut conditions = Vec::new();
    let (mut sort_text, mut sorted_by) = (String::new(), HashSet::new());
    for (index, &query) in queries.iter().enumerate() {
        let tree = SyntaxTree::read(query, is_template);
        check_input(&tree, &format!("queries[{index}]"))?;
        style.learn(&tree);
        let (condition, sort) = halves(&tree);
        conditions.extend(condition.map(|clause| (clause.text(), Binding::of_condition(clause))));
        let Some(sort) = sort else { continue };
        let is_first = sort_text.is_empty();
        if is_first {
            sort_text.push_str(sort.text());
        }
        for entry in parts(sort) {
            let field = Schema::builtin().resolve(ast::OrderByField(entry).field().text());
            // Names of placeholders that differ only in case are different names.
            if (sorted_by.insert(field.identity()) || entry.is_placeholder()) && !is_first {
                sort_text.extend([", ", entry.text()]);
            }
        }
    }

    let (mut text, connective) = (String::new(), style.connective(joiner));
    for &(clause, binding) in &conditions {
        if !text.is_empty() {
            text.push_str(&connective);
        }
        push_part(&mut text, clause, conditions.len() > 1 && binding < joiner);
    }
    if !sort_text.is_empty() {
        text.extend([if conditions.is_empty() { "" } else { " " }, &sort_text]);
    }
    check_result(&text, is_template)?;
    Ok(text)
}
