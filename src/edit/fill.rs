//! Putting values into a template. Each word or string with a placeholder is replaced by literals, and by nothing else.

use super::refusal::{Refusal, check_input, check_result};
use crate::diagnostic::{Edit, Edited, Error};
use crate::syntax::{MAX_LENGTH, OperatorValue, SyntaxKind as Kind, SyntaxNode, SyntaxTree, ast};
use crate::text::{
    LONGEST_EXCERPT, Span, decode, ends_in_escape, escape_text, excerpt, is_digits, is_section, overlapping,
    placeholder_name, push_escaped, slice,
};
use serde::Deserialize;

/// What [`fill`] puts in the place of a placeholder.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Value {
    /// Always quoted.
    Text(String),
    /// Decimal digits, which stay bare, since Jira takes `12` for an id and `"12"` for a name. Other text is quoted.
    Number(String),
    /// Milliseconds since 1970, in decimal digits.
    Instant(String),
    /// The items of a list.
    List(Vec<Value>),
}

/// Puts values into a template by name. No value can change the structure of the query, and the result parses.
///
/// ```
/// use jql_wasm::{Value, fill};
///
/// let team = Value::Text(r#"The "A" team"#.into());
/// let query = fill("team = {{team}} ORDER BY rank", &|name| (name == "team").then_some(&team))?;
/// assert_eq!(query, r#"team = "The \"A\" team" ORDER BY rank"#);
/// # Ok::<(), jql_wasm::Error>(())
/// ```
///
/// # Errors
/// `syntax-error`, `too-long` or `too-deep` for the template; `unfilled-placeholder`, `empty-list` or
/// `misplaced-placeholder` for one of its placeholders; `impossible-result` if the values make it too long.
pub fn fill<'v>(template: &str, value_of: &dyn Fn(&str) -> Option<&'v Value>) -> Result<String, Error> {
    fill_in(template, value_of).map_err(|refusal| refusal.error)
}

pub(crate) fn fill_in<'a, 'v>(
    text: &'a str,
    value_of: &dyn Fn(&str) -> Option<&'v Value>,
) -> Result<String, Refusal<'a>> {
    let tree = SyntaxTree::read(text, true);
    check_input(&tree, "The template")?;
    let mut filler = Filler { text, placeholders: tree.placeholders(), value_of, edits: Vec::new(), written: 0 };
    filler.inside(tree.root(), Role::Jql)?;
    let filled = Edited::new(text, filler.edits).text;
    check_result(&filled, false)?;
    Ok(filled)
}

/// What a placeholder stands for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A clause, a keyword or the name of a function.
    Jql,
    /// A field, or a part of an entity property.
    FieldName,
    /// The number of `cf[…]`.
    Id,
    Value,
    /// The right of `~`.
    Search,
    /// Where a list must stand, with its parentheses.
    List,
    /// One or more items of a list.
    Item,
}

struct Filler<'f, 'v> {
    text: &'f str,
    placeholders: &'f [Span],
    value_of: &'f dyn Fn(&str) -> Option<&'v Value>,
    edits: Vec<Edit>,
    /// The bytes of all values so far, so that a huge result is refused before it is built.
    written: usize,
}

impl<'v> Filler<'_, 'v> {
    fn inside(&mut self, parent: SyntaxNode, mut role: Role) -> Result<(), Refusal<'static>> {
        for node in parent.children() {
            if node.kind() == Kind::Operator {
                role = match ast::Operator(node).value() {
                    OperatorValue::Like | OperatorValue::NotLike => Role::Search,
                    OperatorValue::Is | OperatorValue::IsNot => Role::Jql,
                    operator if operator.takes_list() => Role::List,
                    _ => Role::Value,
                };
            }
            let spans = overlapping(self.placeholders, node.from(), node.to());
            let first_token = || node.children().next().map(|first| first.kind());
            match node.kind() {
                _ if spans.is_empty() => {}
                _ if node.is_token() => self.token(node, spans, role)?,
                Kind::Field if parent.is_placeholder_clause() => self.inside(node, Role::Jql)?,
                Kind::Field => self.inside(node, Role::FieldName)?,
                Kind::Name if parent.kind() == Kind::FunctionOperand => self.inside(node, Role::Jql)?,
                Kind::Name if first_token() == Some(Kind::Cf) => self.inside(node, Role::Id)?,
                Kind::Predicate if first_token() == Some(Kind::During) => self.inside(node, Role::List)?,
                Kind::Predicate | Kind::FunctionOperand => self.inside(node, Role::Value)?,
                Kind::ListOperand => self.inside(node, Role::Item)?,
                _ => self.inside(node, role)?,
            }
        }
        Ok(())
    }

    /// The value for the placeholder `written`, or its items where a list can stand.
    fn values(&self, written: &str, role: Role, is_whole: bool) -> Result<&'v [Value], Refusal<'static>> {
        let misplaced = |reason| Err(refuse("misplaced-placeholder", written, reason));
        if is_section(written) {
            return misplaced("is a section, which only its own template language can run");
        }
        if role == Role::Jql {
            return misplaced("stands where only JQL can. If it is part of a value, put quotes around the value");
        }
        match (self.value_of)(placeholder_name(written)) {
            None => Err(refuse("unfilled-placeholder", written, "has no value")),
            Some(Value::List(values)) if values.is_empty() => {
                Err(refuse("empty-list", written, "is an empty list, which JQL does not have"))
            }
            Some(Value::List(values)) if is_whole && matches!(role, Role::List | Role::Item) => Ok(values),
            Some(value) => Ok(std::slice::from_ref(value)),
        }
    }

    /// Replaces a word or a string that has the placeholders `spans` in it.
    fn token(&mut self, token: SyntaxNode, spans: &[Span], role: Role) -> Result<(), Refusal<'static>> {
        let is_quoted = token.kind() == Kind::String;
        let quote = if is_quoted { slice(self.text, token.from(), token.from() + 1) } else { "\"" };
        let (mut copied, end) = (token.from() + u32::from(is_quoted), token.to() - u32::from(is_quoted));
        let is_whole = spans == [(copied, end)];
        let (mut string, mut items) = (String::from(quote), Vec::new());
        // Where each value starts and ends in `string`.
        let mut seams = Vec::new();
        for &(from, to) in spans {
            let written = slice(self.text, from, to);
            let misplaced = |reason| Err(refuse("misplaced-placeholder", written, reason));
            let values = self.values(written, role, is_whole)?;
            let before = slice(self.text, copied, from);
            if role == Role::Search && ends_in_escape(decode(before).as_bytes()) {
                return misplaced(
                    "follows a backslash, which would undo the escapes of its value. Double or remove that",
                );
            }
            string += before;
            copied = to;
            seams.push(string.len());
            for value in values {
                let (text, is_bare) = match value {
                    Value::List(_) => return misplaced("is a list, and is not in the place of one or of a whole item"),
                    Value::Instant(_) if !is_whole || matches!(role, Role::FieldName | Role::Id | Role::Search) => {
                        return misplaced("is a date, and is not in the place of a whole one. Pass it as text");
                    }
                    Value::Text(text) => (text, false),
                    Value::Number(digits) => (digits, !is_quoted && !matches!(role, Role::FieldName | Role::Search)),
                    // Between quotes, digits are not a date.
                    Value::Instant(digits) => (digits, true),
                };
                if role == Role::Id && !is_digits(text) {
                    return misplaced("is the id of a custom field, and must be digits");
                }
                self.written += text.len() + 1;
                if self.written > 4 * MAX_LENGTH {
                    return Err(refuse("impossible-result", written, "makes the query too long"));
                }
                let unsigned = text.strip_prefix('-').unwrap_or(text);
                if is_whole && is_bare && unsigned.splitn(2, '.').all(is_digits) {
                    items.push(text.clone());
                    continue;
                }
                for character in (if role == Role::Search { escape_text(text) } else { text.clone() }).chars() {
                    if character == '\'' && quote == "'" {
                        string.push('\\');
                    }
                    push_escaped(&mut string, character);
                }
                if is_whole {
                    items.push(std::mem::replace(&mut string, quote.into()) + quote);
                }
            }
            seams.push(string.len());
        }
        let mut jql = if is_whole { items.join(", ") } else { string + slice(self.text, copied, end) + quote };
        if role == Role::Search && !is_whole {
            seams.into_iter().for_each(|seam| lower_logic_across(&mut jql, seam));
        }
        let insert = match role {
            Role::Id => jql.replace('"', ""),
            Role::List => ["(", &jql, ")"].concat(),
            _ => jql,
        };
        self.edits.push(Edit { from: token.from(), to: token.to(), insert });
        Ok(())
    }
}

fn refuse(code: &'static str, placeholder: &str, reason: &str) -> Refusal<'static> {
    Refusal::new(code, format!("{} {reason}", excerpt(placeholder, LONGEST_EXCERPT)))
}

/// In search text, `O` and `R` from two values must not make the word `OR`. The search itself ignores case.
fn lower_logic_across(string: &mut String, seam: usize) {
    for word in ["AND", "OR", "NOT"] {
        for start in (seam + 1).saturating_sub(word.len())..seam {
            let end = start + word.len();
            let goes_on = string.as_bytes().get(end).is_some_and(u8::is_ascii_alphanumeric);
            if let Some(found) = string.get_mut(start..end).filter(|found| !goes_on && **found == *word) {
                found.make_ascii_lowercase();
            }
        }
    }
}
