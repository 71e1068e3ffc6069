//! A query in plain words.

mod condition;
mod history;
mod time;
mod value;

use super::wording::field_label;
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS};
use crate::message::{Locale, Outline, Problem};
use crate::schema::Schema;
use crate::syntax::ast::{Clause, OrderBy};
use crate::syntax::{OrderByDirectionValue as Direction, SyntaxKind, SyntaxNode, SyntaxTree, syntax_tree};
use crate::text::Span;
use serde::Serialize;

/// One line of an outline, in plain text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Explanation {
    /// What the line stands for.
    pub kind: ExplanationKind,
    /// For the query, the whole outline as one paragraph. For a group, its heading.
    pub text: String,
    /// Where its part of the query starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
    /// The lines below it, in the order of the text.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub children: Vec<Explanation>,
}

/// The whole `query`; a group of which `all` or `any` must hold; one `condition`; the `sort`; or `unreadable` text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum ExplanationKind {
    Query,
    All,
    Any,
    Condition,
    Sort,
    Unreadable,
}

/// Puts a query into words that someone who does not know JQL can check. A broken query gives what could be read.
///
/// ```
/// # use jql_wasm::schema::Schema;
/// let outline = jql_wasm::explain("assignee = currentUser() AND updated > -14d", Schema::builtin(), None);
/// assert_eq!(outline.text, "All of these: Assignee is me; Updated in the last 14 days.");
/// ```
pub fn explain(text: &str, schema: &Schema, locale: Option<&Locale>) -> Explanation {
    explain_in(&syntax_tree(text), schema, locale)
}

pub(super) fn explain_in(tree: &SyntaxTree, schema: &Schema, locale: Option<&Locale>) -> Explanation {
    let errors = tree.errors();
    let (has_more_errors, placeholders) = (errors.len() >= MAX_DIAGNOSTICS, tree.placeholders());
    let mut explainer = Explainer { schema, locale, errors, has_more_errors, placeholders };
    let (root, mut children) = (tree.root(), Vec::new());
    let (mut conditions, mut sorts) = (String::new(), String::new());
    for node in root.children() {
        let (line, summary) = match Clause::cast(node) {
            Some(clause) => (explainer.clause(clause, node, false), &mut conditions),
            None if node.kind() == SyntaxKind::OrderBy => (explainer.sort(node), &mut sorts),
            None => continue,
        };
        if !summary.is_empty() {
            summary.push_str(&explainer.say(Outline::Semicolon));
        }
        explainer.summarise(&line, false, summary);
        children.push(line);
    }
    let is_broken = !tree.errors().is_empty();
    if is_broken && children.is_empty() {
        children.push(explainer.unreadable(root));
        conditions.clone_from(&children[0].text);
    }
    let condition = &if conditions.is_empty() { explainer.say(Outline::Everything) } else { conditions };
    let summary = explainer.say(match sorts.as_str() {
        "" => Outline::Unsorted { condition },
        sort => Outline::Sorted { condition, sort },
    });
    let text = if is_broken { explainer.say(Outline::Broken { summary: &summary }) } else { summary };
    Explanation { children, ..line(ExplanationKind::Query, text, root) }
}

fn line(kind: ExplanationKind, text: String, node: SyntaxNode) -> Explanation {
    Explanation { kind, text, from: node.from(), to: node.to(), children: Vec::new() }
}

struct Explainer<'e> {
    schema: &'e Schema,
    locale: Option<&'e Locale>,
    /// Those that are not yet behind us.
    errors: &'e [Diagnostic],
    /// The list is cut short, so nothing after its end can be trusted.
    has_more_errors: bool,
    placeholders: &'e [Span],
}

impl Explainer<'_> {
    #[inline(never)]
    fn say(&self, outline: Outline) -> String {
        outline.message_within(usize::MAX).render(self.locale)
    }

    /// Joins any number of `parts` by a pattern for two. Halving keeps a long run from being copied once for each part.
    fn chain(&self, parts: &[String], pair: for<'p> fn(&'p str, &'p str) -> Outline<'p>) -> String {
        if parts.len() < 2 {
            return parts.concat();
        }
        let (first, second) = parts.split_at(parts.len() / 2);
        self.say(pair(&self.chain(first, pair), &self.chain(second, pair)))
    }

    /// `outer` is the clause with the parentheses and NOTs around it. A NOT is explained as what it does to each
    /// condition: "none of these" would suggest that empty fields match.
    fn clause(&mut self, clause: Clause, outer: SyntaxNode, is_negated: bool) -> Explanation {
        let (node, is_negated) = match clause {
            Clause::Terminal(clause) => {
                return match self.is_readable(*clause).then(|| self.condition(clause, is_negated)).flatten() {
                    Some(text) => line(ExplanationKind::Condition, text, outer),
                    None => self.unreadable(outer),
                };
            }
            Clause::Compound(node) => (*node, is_negated),
            Clause::Group(node) => (*node, is_negated),
            Clause::Not(node) => (*node, !is_negated),
        };
        let mut parts = node.clauses();
        match (parts.next(), parts.next()) {
            (None, _) => return self.unreadable(outer),
            (Some(only), None) => return self.clause(only, outer, is_negated),
            _ => {}
        }
        let mut group = if (node.kind() == SyntaxKind::OrClause) == is_negated {
            line(ExplanationKind::All, self.say(Outline::AllOf), outer)
        } else {
            line(ExplanationKind::Any, self.say(Outline::AnyOf), outer)
        };
        for child in node.children() {
            if let Some(part) = Clause::cast(child) {
                group.children.push(self.clause(part, child, is_negated));
            }
        }
        group
    }

    /// Whether each mistake in `node` has just one reading. Nodes must come in the order of the text.
    fn is_readable(&mut self, node: SyntaxNode) -> bool {
        let mut is_readable = true;
        while let [error, rest @ ..] = self.errors
            && error.from < node.to()
        {
            is_readable &=
                error.to <= node.from() || error.has_safe_fix() || error.has_code_of(Problem::MissingConnective);
            self.errors = rest;
        }
        is_readable && !(self.has_more_errors && self.errors.is_empty())
    }

    fn unreadable(&self, node: SyntaxNode) -> Explanation {
        let text = Outline::Unreadable { jql: node.text().trim_ascii() }.message().render(self.locale);
        line(ExplanationKind::Unreadable, text, node)
    }

    fn sort(&mut self, node: SyntaxNode) -> Explanation {
        let mut keys = Vec::new();
        for entry in OrderBy(node).fields() {
            let known = self.schema.resolve(entry.field().text()).field;
            let field = &field_label(entry.field(), known, self.schema, self.locale);
            // A placeholder stands for the direction.
            if entry.child(SyntaxKind::Word).is_some() {
                keys.push(entry.text().into());
                continue;
            }
            let is_date = known.is_some_and(|known| known.syntax.is_date());
            let is_amount = known.is_some_and(|known| known.syntax.is_quantity() || known.has_levels());
            keys.push(match entry.direction() {
                // Each field has a direction of its own, which only the server knows.
                None => field.clone(),
                Some((Direction::Ascending, _)) if is_date => self.say(Outline::Earliest { field }),
                Some((Direction::Ascending, _)) if is_amount => self.say(Outline::Lowest { field }),
                Some((Direction::Ascending, _)) => self.say(Outline::Ascending { field }),
                Some(_) if is_date => self.say(Outline::Latest { field }),
                Some(_) if is_amount => self.say(Outline::Highest { field }),
                Some(_) => self.say(Outline::Descending { field }),
            });
        }
        let text = match keys.as_slice() {
            _ if !self.is_readable(node) => return self.unreadable(node),
            [] => return self.unreadable(node),
            [key] => self.say(Outline::Sort { key }),
            [key, others @ ..] => self.say(Outline::Sorts { key, others: &others.join(&self.say(Outline::ThenBy)) }),
        };
        line(ExplanationKind::Sort, text, node)
    }

    /// Writes a line and those below it as running text.
    fn summarise(&self, line: &Explanation, is_inner: bool, summary: &mut String) {
        if line.children.is_empty() {
            return summary.push_str(&line.text);
        }
        // The parts are written straight into the gap, or each would be copied once for every group around it.
        let (heading, parts) = (&*line.text, "{parts}");
        let pattern =
            self.say(if is_inner { Outline::InnerGroup { heading, parts } } else { Outline::Group { heading, parts } });
        let (before, after) = pattern.split_once(parts).unwrap_or((&pattern, ""));
        summary.push_str(before);
        for (index, child) in line.children.iter().enumerate() {
            if index > 0 {
                summary.push_str(&self.say(Outline::Semicolon));
            }
            self.summarise(child, true, summary);
        }
        summary.push_str(after);
    }
}
