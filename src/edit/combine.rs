//! Joining whole queries.

use super::case::Style;
use super::{Binding, Refusal, check_input, check_result, halves, item_name, parts, push_all, push_part};
use crate::diagnostic::Error;
use crate::sort::sorted_order;
use crate::syntax::{CompoundOperatorValue, ast, syntax_tree};
use crate::text::{fold_case, slice};

/// Joins the conditions of `queries`, each as it was typed, and puts one sort at the end.
///
/// A query without a condition adds none. The first sort is kept, and later ones add the fields that it lacks.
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
    join(queries, operator.into()).map_err(|refusal| refusal.error)
}

struct SortField<'a> {
    /// Equal for two spellings of one field.
    identity: String,
    text: &'a str,
}

pub(crate) fn join<'a>(queries: &[&'a str], joiner: Binding) -> Result<String, Refusal<'a>> {
    let mut style = Style::default();
    let mut conditions = Vec::new();
    let mut fields = Vec::new();
    // The first sort's text, and how many of `fields` are its own.
    let mut first_sort = None;
    for (index, &query) in queries.iter().enumerate() {
        let tree = syntax_tree(query);
        check_input(&tree, &item_name("queries", index))?;
        style.learn(&tree);
        let (condition, sort) = halves(&tree);
        if let Some(clause) = condition {
            conditions.push((clause.text(), Binding::of(clause)));
        }
        if let Some(sort) = sort {
            for node in parts(sort) {
                let field = ast::OrderByField(node).field();
                let mut identity = fold_case(&field.name().value());
                push_all(&mut identity, &[slice(query, field.name().to(), field.to())]);
                fields.push(SortField { identity, text: node.text() });
            }
            first_sort.get_or_insert((sort.text(), fields.len()));
        }
    }

    let (mut text, connective) = (String::new(), style.connective(joiner));
    for &(clause, binding) in &conditions {
        if !text.is_empty() {
            push_all(&mut text, &[&connective]);
        }
        push_part(&mut text, clause, conditions.len() > 1 && binding < joiner);
    }
    if let Some((sort, count)) = first_sort {
        push_all(&mut text, &[if conditions.is_empty() { "" } else { " " }, sort]);
        blank_repeats(&mut fields);
        for field in fields.iter().skip(count).filter(|field| !field.text.is_empty()) {
            push_all(&mut text, &[", ", field.text]);
        }
    }
    check_result(&text)?;
    Ok(text)
}

/// Empties the text of each field that an earlier one already sorts by.
fn blank_repeats(fields: &mut [SortField]) {
    let order = sorted_order(fields.len(), &|a, b| fields[a].identity < fields[b].identity);
    for (&earlier, &later) in order.iter().zip(order.iter().skip(1)) {
        if fields[earlier].identity == fields[later].identity {
            fields[later].text = "";
        }
    }
}
