//! Reading the text that an op brings. It is parsed alone, so that it cannot reach outside its place.

use super::binding::Binding;
use super::case::Style;
use super::op::{Action, Step};
use super::parts::{first_part, halves, last_part};
use super::refusal::Refusal;
use crate::diagnostic::Error;
use crate::syntax::{OperatorValue, SyntaxKind as Kind, SyntaxNode, SyntaxTree};
use crate::text::slice;

/// Valid JQL of the kind that its op needs, without whitespace around it.
pub(super) struct Fragment {
    pub text: String,
    /// For a clause, how tightly it binds.
    pub binding: Binding,
    /// For a sort, whether it brings its own ORDER BY.
    pub has_keywords: bool,
}

pub(super) fn read<'a>(
    step: &'a Step,
    index: usize,
    style: &Style,
    is_template: bool,
) -> Result<Fragment, Refusal<'a>> {
    let subject = format!("The fragment of ops[{index}]");
    let is_not = |expected| Refusal::new("invalid-fragment", format!("{subject} must be {expected}"));
    let first = first_token(&step.text);
    let is_whole_sort = first.is_none_or(|kind| kind == Kind::Order);
    // What goes before the fragment to make a query of it.
    let (prefix, expected) = match step.action {
        Action::AppendClause | Action::ReplaceClause => ("", "one clause, with no sort"),
        Action::SetOperand | Action::AppendOperand => {
            (if first == Some(Kind::OpenParen) { "x in " } else { "x = " }, "one value, function or list")
        }
        Action::PrependOrderField | Action::ReplaceOrderField => ("order by ", "one sort field"),
        Action::ReplaceOrderBy if first.is_some() => (if is_whole_sort { "" } else { "order by " }, "a sort"),
        Action::SetOperator if OperatorValue::from_name(&step.text).is_none() => return Err(is_not("an operator")),
        // An empty sort, and the ops that have no fragment.
        _ => return Ok(Fragment { text: String::new(), binding: Binding::Unit, has_keywords: false }),
    };
    if first.is_none() {
        return Err(is_not(expected));
    }

    let query = format!("{prefix}{}", step.text);
    let tree = SyntaxTree::read(&query, is_template);
    check_syntax(&tree, prefix.len() as u32, &subject).map_err(|error| Refusal { error, source: &step.text })?;
    let node = find(&tree, step.action).ok_or_else(|| is_not(expected))?;
    let (mut from, mut to) = (node.from(), node.to());
    // An appended list gives its items, and a sort without ORDER BY its fields.
    if matches!((step.action, node.kind()), (Action::AppendOperand, Kind::ListOperand)) || from < prefix.len() as u32 {
        from = first_part(node).map_or(from, |item| item.from());
        to = last_part(node).map_or(to, |item| item.to());
    }
    let styled = step.is_printed.then(|| style.impose(&tree));
    let text = slice(styled.as_ref().unwrap_or(&query), from, to).to_owned();
    Ok(Fragment { text, binding: Binding::of_condition(node), has_keywords: is_whole_sort })
}

fn first_token(text: &str) -> Option<Kind> {
    crate::syntax::lex(text).first().map(|lexeme| lexeme.kind).filter(|&kind| kind != Kind::End)
}

/// Refuses syntax errors, with offsets that leave out the prefix.
fn check_syntax(tree: &SyntaxTree, prefix: u32, subject: &str) -> Result<(), Error> {
    Error::unless_valid("invalid-fragment", subject, tree.errors()).map_err(|mut error| {
        for diagnostic in &mut error.diagnostics {
            if diagnostic.fixes.iter().any(|fix| fix.edits.first().is_some_and(|edit| edit.from < prefix)) {
                diagnostic.fixes = Vec::new();
            }
            diagnostic.map_ranges(&|from, to| (from.saturating_sub(prefix), to.saturating_sub(prefix)));
        }
        error
    })
}

/// The node that `action` needs, if the query holds nothing else.
fn find<'t, 'a>(tree: &'t SyntaxTree<'a>, action: Action) -> Option<SyntaxNode<'t, 'a>> {
    match (action, halves(tree)) {
        (Action::AppendClause | Action::ReplaceClause, (clause, None)) => clause,
        (Action::SetOperand | Action::AppendOperand, (Some(clause), None)) if clause.kind() == Kind::TerminalClause => {
            last_part(clause)
        }
        (Action::PrependOrderField | Action::ReplaceOrderField, (None, Some(sort))) => {
            first_part(sort).filter(|field| field.to() == sort.to())
        }
        (Action::ReplaceOrderBy, (None, sort)) => sort,
        _ => None,
    }
}
