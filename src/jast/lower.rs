//! From the typed view to the Jast.

use super::*;
use crate::syntax::{SyntaxKind, SyntaxNode, ast};
use std::borrow::Cow;
use std::marker::PhantomData;

fn position(node: &SyntaxNode) -> Option<Position> {
    Some(Position(node.from(), node.to()))
}

pub(super) fn query<'a>(query: ast::Query<'_, 'a>) -> Query<'a> {
    let mut order_by = None;
    let r#where = contents(&query, &mut order_by);
    // Like the package whose shape this is, the query starts at its first token and ends with the text.
    let start = query.children().find(|child| child.kind() != SyntaxKind::Whitespace);
    let position = Some(Position(start.map_or(query.to(), |first| first.from()), query.to()));
    Query { node_type: tag::Query, r#where, order_by, position }
}

/// The clause of a query or group. Every sort on the way, wherever a broken query has it, goes into `sort`.
fn contents<'a>(parent: &SyntaxNode<'_, 'a>, sort: &mut Option<OrderBy<'a>>) -> Option<Clause<'a>> {
    let (mut first, mut others) = (None, Vec::new());
    let mut span = Position(u32::MAX, 0);
    for child in parent.children() {
        match child.kind() {
            SyntaxKind::OrderBy => add_sort(ast::OrderBy(child), sort),
            SyntaxKind::Error => drop(contents(&child, sort)),
            _ => {
                let Some(clause) = ast::Clause::cast(child).and_then(|node| clause(node, sort)) else { continue };
                span = Position(span.0.min(child.from()), child.to());
                if first.is_none() { first = Some(clause) } else { others.push(clause) }
            }
        }
    }
    if others.is_empty() {
        return first;
    }
    others.insert(0, first?);
    Some(compound(CompoundOperator::new(CompoundOperatorValue::And), others, span))
}

fn compound<'a>(operator: CompoundOperator<'a>, clauses: Vec<Clause<'a>>, position: Position) -> Clause<'a> {
    let position = Some(position);
    Clause::Compound(CompoundClause { node_type: tag::Clause, clause_type: tag::Compound, operator, clauses, position })
}

fn clause<'a>(node: ast::Clause<'_, 'a>, sort: &mut Option<OrderBy<'a>>) -> Option<Clause<'a>> {
    Some(match node {
        ast::Clause::Group(group) => contents(&group, sort)?,
        ast::Clause::Terminal(node) => Clause::Terminal(Box::new(terminal(node))),
        ast::Clause::Not(node) => {
            let keyword = node.keyword();
            Clause::Not(Box::new(NotClause {
                node_type: tag::Clause,
                clause_type: tag::Not,
                clause: clause(node.clause()?, sort)?,
                operator: NotClauseOperator { value: tag::Not, position: position(&keyword), lifetime: PhantomData },
                position: position(&node),
            }))
        }
        ast::Clause::Compound(node) => {
            let operator = CompoundOperator {
                value: node.operator(),
                positions: node.connectives().map(|word| Position(word.from(), word.to())).collect(),
                position: None,
                lifetime: PhantomData,
            };
            let mut clauses = Vec::with_capacity(operator.positions.len() + 1);
            for child in node.clauses() {
                if let Some(child) = clause(child, sort) {
                    clauses.push(child);
                }
            }
            compound(operator, clauses, Position(node.from(), node.to()))
        }
    })
}

fn terminal<'a>(node: ast::TerminalClause<'_, 'a>) -> TerminalClause<'a> {
    let missing_field = || Field {
        text: "".into(),
        value: "".into(),
        properties: Some(Vec::new()),
        position: Some(Position(node.from(), node.from())),
    };
    // One pass, rather than one for each accessor, since this is most of the work of `parse`.
    let (mut found_field, mut operator, mut found_operand, mut predicates) = (None, None, None, Vec::new());
    for child in node.children() {
        match child.kind() {
            SyntaxKind::Whitespace => {}
            SyntaxKind::Field => found_field = Some(ast::Field(child)),
            SyntaxKind::Operator => {
                let value = ast::Operator(child).value();
                operator = Some(Operator { text: child.text().into(), value, position: position(&child) });
            }
            SyntaxKind::Predicate => predicates.push(predicate(ast::Predicate(child))),
            _ => found_operand = found_operand.or(ast::Operand::cast(child)),
        }
    }
    TerminalClause {
        node_type: tag::Clause,
        clause_type: tag::Terminal,
        field: found_field.map_or_else(missing_field, field),
        operator,
        operand: found_operand.map(operand),
        predicates,
        position: position(&node),
    }
}

fn field<'a>(node: ast::Field<'_, 'a>) -> Field<'a> {
    let name_node = node.name();
    let spelling = name_node.spelling();
    let Name { text, value, position: name_position } = name(name_node);
    // The text of a custom field takes in its properties, as in the package whose shape this is.
    let (text, value) =
        if spelling == SyntaxKind::Cf { (node.text().into(), node.text().into()) } else { (text, value) };
    let properties = (spelling != SyntaxKind::Number)
        .then(|| if name_position == position(&node) { Vec::new() } else { node.properties().map(property).collect() });
    Field { text, value, properties, position: position(&node) }
}

fn property<'a>(node: ast::Property<'_, 'a>) -> Property<'a> {
    Property { key: node.key().map(name), path: node.path().map(name).collect(), position: position(&node) }
}

fn name<'a>(node: ast::Literal<'_, 'a>) -> Name<'a> {
    Name { text: Cow::Borrowed(node.text()), value: node.value(), position: position(&node) }
}

fn operand<'a>(node: ast::Operand<'_, 'a>) -> Operand<'a> {
    let node_type = tag::Operand;
    match node {
        ast::Operand::Value(node) => {
            let Name { text, value, position } = name(node);
            Operand::Value(ValueOperand { node_type, operand_type: tag::Value, text, value, position })
        }
        ast::Operand::Keyword(node) => Operand::Keyword(KeywordOperand {
            node_type,
            operand_type: tag::Keyword,
            value: tag::Empty,
            position: position(&node),
            lifetime: PhantomData,
        }),
        ast::Operand::Function(node) => Operand::Function(FunctionOperand {
            node_type,
            operand_type: tag::Function,
            function: name(node.name()),
            arguments: node.arguments().map(name).collect(),
            position: position(&node),
        }),
        ast::Operand::List(node) => Operand::List(ListOperand {
            node_type,
            operand_type: tag::List,
            values: node.items().map(operand).collect(),
            position: position(&node),
        }),
    }
}

fn predicate<'a>(node: ast::Predicate<'_, 'a>) -> Predicate<'a> {
    let keyword = node.keyword();
    Predicate {
        operator: PredicateOperator {
            text: keyword.text().into(),
            value: node.operator(),
            position: position(&keyword),
        },
        operand: node.operand().map(operand),
        position: position(&node),
    }
}

fn add_sort<'a>(node: ast::OrderBy<'_, 'a>, sort: &mut Option<OrderBy<'a>>) {
    let sort = sort.get_or_insert_with(|| OrderBy {
        node_type: tag::OrderBy,
        operator: OrderByOperator {
            value: tag::OrderByWords,
            position: Some(Position(node.from(), node.keywords_end())),
            lifetime: PhantomData,
        },
        fields: Vec::new(),
        position: position(&node),
    });
    sort.position = sort.position.map(|Position(from, _)| Position(from, node.to()));
    for node in node.fields() {
        // The Jast has no node for a placeholder after a sort field, so the field takes in all of it.
        if node.child(SyntaxKind::Word).is_some() {
            let Name { text, value, position } = name(ast::Literal(*node));
            let field = Field { text, value, properties: Some(Vec::new()), position };
            sort.fields.push(OrderByField { field, direction: None, position });
            continue;
        }
        let direction = node.direction().map(|(value, word)| OrderByDirection {
            value,
            position: position(&word),
            lifetime: PhantomData,
        });
        sort.fields.push(OrderByField { field: field(node.field()), direction, position: position(&node) });
    }
}
