//! Reads Jast nodes from JavaScript, for printing. They may have been built, changed or damaged by any program.

use super::input::Input;
use super::output::Exported;
use crate::diagnostic::Error;
use crate::jast::*;
use crate::syntax::kind::sets::VALID_NAMES;
use crate::syntax::{MAX_DEPTH, MAX_LENGTH, SyntaxKind, lex, syntax_errors, too_deep, too_long};
use crate::text::{quote_if_needed, unquote, utf16_length};
use js_sys::JsString;
use std::borrow::Cow;

/// Each level of parentheses can hold an OR and, within it, an AND. So can the top, and the innermost
/// clause has an operand.
const MAX_TREE_DEPTH: usize = 2 * (MAX_DEPTH + 1) + 2;

/// Positions are not read, since nothing that is printed depends on them.
#[derive(Default)]
pub(super) struct JastReader {
    /// The text in which to look up how keywords were typed.
    pub represents: Option<JsString>,
    /// Takes each node's `text` as it is. Otherwise it counts only if it is one name that means the node's `value`.
    pub trusts_text: bool,
    depth: usize,
    /// A lower bound for the length of the printed text, which ends the reading of a tree that repeats its nodes.
    length: usize,
}

type Text = Cow<'static, str>;

impl JastReader {
    pub fn query(&mut self, node: &Input) -> Exported<Query<'static>> {
        node.get("type")?.choice(|name| (name == "query").then_some(()), "'query' in the query of a Jast")?;
        let r#where = node.get("where")?.optional().map(|node| self.clause(&node)).transpose()?;
        let order_by = node.get("orderBy")?.optional().map(|node| self.order_by(&node)).transpose()?;
        Ok(Query { node_type: tag::Query, r#where, order_by, position: None })
    }

    pub fn clause(&mut self, node: &Input) -> Exported<Clause<'static>> {
        self.descend()?;
        let (node_type, position, kind) = (tag::Clause, None, node.get("clauseType")?);
        let operator = node.get("operator")?;
        let clause = match kind.value.as_string().as_deref() {
            Some("terminal") => Clause::Terminal(Box::new(self.terminal(node, operator)?)),
            Some("not") => {
                let operator = NotClauseOperator { value: tag::Not, position, spelling: self.spelling(&operator)? };
                let clause = self.clause(&node.get("clause")?)?;
                Clause::Not(Box::new(NotClause { node_type, clause_type: tag::Not, clause, operator, position }))
            }
            Some("compound") => {
                let value = operator.get("value")?.choice(CompoundOperatorValue::from_name, "'and' or 'or'")?;
                let spelling = self.typed(&operator.get("positions")?.get("0")?)?;
                let operator = CompoundOperator { value, positions: Vec::new(), position, spelling };
                let clauses = self.all(node.get("clauses")?, Self::clause)?;
                Clause::Compound(CompoundClause { node_type, clause_type: tag::Compound, operator, clauses, position })
            }
            _ => return Err(kind.wrong_type("'terminal', 'compound' or 'not'")),
        };
        self.depth -= 1;
        Ok(clause)
    }

    fn terminal(&mut self, node: &Input, operator: Input) -> Exported<TerminalClause<'static>> {
        let operator = match operator.optional() {
            None => None,
            Some(operator) => {
                let value = operator.get("value")?.choice(OperatorValue::from_name, "a JQL operator")?;
                Some(Operator { text: self.text(&operator)?, value, position: None })
            }
        };
        Ok(TerminalClause {
            node_type: tag::Clause,
            clause_type: tag::Terminal,
            field: self.field(&node.get("field")?)?,
            operator,
            operand: self.optional_operand(node)?,
            predicates: self.all(node.get("predicates")?, Self::predicate)?,
            position: None,
        })
    }

    fn predicate(&mut self, node: &Input) -> Exported<Predicate<'static>> {
        let operator = node.get("operator")?;
        let value = operator.get("value")?.choice(PredicateOperatorValue::from_name, "a history predicate")?;
        let operator = PredicateOperator { text: self.text(&operator)?, value, position: None };
        Ok(Predicate { operator, operand: self.optional_operand(node)?, position: None })
    }

    fn optional_operand(&mut self, parent: &Input) -> Exported<Option<Operand<'static>>> {
        parent.get("operand")?.optional().map(|node| self.operand(&node)).transpose()
    }

    pub fn operand(&mut self, node: &Input) -> Exported<Operand<'static>> {
        self.descend()?;
        let (node_type, position, kind) = (tag::Operand, None, node.get("operandType")?);
        let operand = match kind.value.as_string().as_deref() {
            Some("value") => {
                let Name { text, value, .. } = self.name(node)?;
                Operand::Value(ValueOperand { node_type, operand_type: tag::Value, text, value, position })
            }
            Some("keyword") => {
                let (operand_type, spelling) = (tag::Keyword, self.spelling(node)?);
                Operand::Keyword(KeywordOperand { node_type, operand_type, value: tag::Empty, position, spelling })
            }
            Some("function") => {
                let function = self.name(&node.get("function")?)?;
                let arguments = self.all(node.get("arguments")?, Self::name)?;
                Operand::Function(FunctionOperand {
                    node_type,
                    operand_type: tag::Function,
                    function,
                    arguments,
                    position,
                })
            }
            Some("list") => {
                let values = self.all(node.get("values")?, Self::operand)?;
                Operand::List(ListOperand { node_type, operand_type: tag::List, values, position })
            }
            _ => return Err(kind.wrong_type("'value', 'keyword', 'function' or 'list'")),
        };
        self.depth -= 1;
        Ok(operand)
    }

    pub fn order_by(&mut self, node: &Input) -> Exported<OrderBy<'static>> {
        let spelling = self.spelling(&node.get("operator")?)?;
        let operator = OrderByOperator { value: tag::OrderByWords, position: None, spelling };
        let fields = self.all(node.get("fields")?, Self::order_by_field)?;
        Ok(OrderBy { node_type: tag::OrderBy, operator, fields, position: None })
    }

    pub fn order_by_field(&mut self, node: &Input) -> Exported<OrderByField<'static>> {
        let direction = match node.get("direction")?.optional() {
            None => None,
            Some(direction) => {
                let value = direction.get("value")?.choice(OrderByDirectionValue::from_name, "'ASC' or 'DESC'")?;
                Some(OrderByDirection { value, position: None, spelling: self.spelling(&direction)? })
            }
        };
        Ok(OrderByField { field: self.field(&node.get("field")?)?, direction, position: None })
    }

    fn field(&mut self, node: &Input) -> Exported<Field<'static>> {
        let Name { mut text, value, .. } = self.name(node)?;
        if !self.trusts_text
            && is_custom_field(&value)
            && self.text(node)?.bytes().next().is_none_or(|b| b | 32 == b'c')
        {
            text = value.clone();
        }
        let properties = Some(self.all(node.get("properties")?, Self::property)?);
        Ok(Field { text, value, properties, position: None })
    }

    fn property(&mut self, node: &Input) -> Exported<Property<'static>> {
        let key = node.get("key")?.optional().map(|key| self.name(&key)).transpose()?;
        Ok(Property { key, path: self.all(node.get("path")?, Self::name)?, position: None })
    }

    fn name(&mut self, node: &Input) -> Exported<Name<'static>> {
        let (mut text, value) = (self.text(node)?, node.get("value")?.string()?);
        let is_one_name = || matches!(lex(&text)[..], [only] if VALID_NAMES.has(only.kind) && only.to - only.from == text.len() as u32);
        let is_trusted = self.trusts_text && !node.get("text")?.value.is_undefined();
        if !is_trusted && !(is_one_name() && unquote(&text) == value) {
            text = quote_if_needed(&value).into_owned().into();
        }
        self.count(utf16_length(&text))?;
        Ok(Name { text, value: value.into(), position: None })
    }

    /// The node's `text`; empty if it has none.
    fn text(&self, node: &Input) -> Exported<Text> {
        node.get("text")?.optional().map_or(Ok("".into()), |text| Ok(text.string()?.into()))
    }

    fn spelling(&self, node: &Input) -> Exported<Text> {
        if self.represents.is_none() { Ok("".into()) } else { self.typed(&node.get("position")?) }
    }

    /// The text at a position, which the printer uses only if it spells the keyword it stands for.
    fn typed(&self, position: &Input) -> Exported<Text> {
        let Some(text) = self.represents.as_ref().filter(|_| position.value.is_object()) else { return Ok("".into()) };
        let (from, to) = (position.get("0")?.count()?, position.get("1")?.count()?);
        Ok(text.slice(from, to.min(from.saturating_add(32))).as_string().unwrap_or_default().into())
    }

    /// Reads the items of an array; an absent one has none.
    fn all<T>(&mut self, array: Input, read: fn(&mut Self, &Input) -> Exported<T>) -> Exported<Vec<T>> {
        let mut nodes = Vec::new();
        if let Some(array) = array.optional() {
            for item in array.items()? {
                self.count(1)?;
                nodes.push(read(self, &item)?);
            }
        }
        Ok(nodes)
    }

    fn descend(&mut self) -> Exported<()> {
        self.depth += 1;
        if self.depth > MAX_TREE_DEPTH { Error::unless_valid("", "The tree", &[too_deep(0, 0)]) } else { Ok(()) }
    }

    fn count(&mut self, length: usize) -> Exported<()> {
        self.length += length;
        if self.length > MAX_LENGTH { Error::unless_valid("", "The tree", &[too_long(0)]) } else { Ok(()) }
    }
}

/// Whether `text` is `cf[N]`, perhaps with properties, and nothing more.
fn is_custom_field(text: &str) -> bool {
    if !text.as_bytes().get(..2).is_some_and(|start| start.eq_ignore_ascii_case(b"cf")) {
        return false;
    }
    let is_part = |kind| VALID_NAMES.has(kind) || matches!(kind, SyntaxKind::OpenBracket | SyntaxKind::CloseBracket);
    matches!(&lex(text)[..], [first, rest @ ..] if first.kind == SyntaxKind::Cf && rest.iter().all(|part| is_part(part.kind)))
        && syntax_errors(&[text, " = 1"].concat()).is_empty()
}
