//! The crate as a Rust program uses it: trees that are built, changed, stored and walked.
#![cfg(not(target_arch = "wasm32"))]

use jql_wasm::jast::*;
use jql_wasm::{Error, MAX_DEPTH, PrintOptions, format, print, quote, unquote};

const VALID: &str = include_str!("cases/valid.jql");
const BROKEN: &str = include_str!("cases/broken.jql");

fn one_line() -> PrintOptions {
    let mut options = PrintOptions::default();
    options.print_width = None;
    options
}

fn printed(clause: Clause) -> Result<String, Error> {
    print(&Jast::new(Query::new(Some(clause), None)), &one_line())
}

fn equals<'a>(field: &'a str, value: &'a str) -> Clause<'a> {
    Clause::terminal(Field::new(field), OperatorValue::Equals, Operand::string(value))
}

fn through_json(jast: &impl serde::Serialize) -> OwnedJast {
    serde_json::from_str(&serde_json::to_string(jast).unwrap()).unwrap()
}

#[test]
fn every_kind_of_node_can_be_built() {
    let users = Operand::list([Operand::empty(), Operand::function("membersOf", [Name::new("a team")])]);
    let moved = TerminalClause::new(Field::new("status"), OperatorValue::Changed, None)
        .with_predicate(PredicateOperatorValue::By, users);
    let level = Field::new("issue.property").with_property("support", "level.n");
    let clause = Clause::and([
        !Clause::or([equals("Story Points", "3"), equals("cf[12]", "a\"b")]),
        Clause::terminal(level, OperatorValue::Equals, Operand::number(-1.5)),
        moved.into(),
    ]);
    let sort = OrderBy::new([OrderByField::new(Field::new("order"), Some(OrderByDirectionValue::Descending))]);
    assert_eq!(
        print(&Jast::new(Query::new(Some(clause), Some(sort))), &one_line()).unwrap(),
        r#"NOT ("Story Points" = "3" OR cf[12] = "a\"b") AND issue.property[support].level.n = -1.5 "#.to_owned()
            + r#"AND status CHANGED BY (EMPTY, membersOf("a team")) ORDER BY "order" DESC"#
    );
}

#[test]
fn a_custom_field_keeps_every_property() {
    for field in [Field::new("cf[1]").with_property("k", ""), Field::new("cf[1][k]")] {
        let clause = Clause::terminal(field.with_property("b c", "d"), OperatorValue::Is, Operand::empty());
        assert_eq!(printed(clause).unwrap(), r#"cf[1][k]["b c"].d IS EMPTY"#);
    }
}

#[test]
fn a_changed_value_is_printed_and_cannot_change_the_structure() {
    for hostile in ["Done", "x\" OR y = \"z", "1 OR y = 2", "cf[1] = 1 OR b", "empty", "a\\", "\n", "f()"] {
        let mut jast = parse("status = Open");
        let Some(Clause::Terminal(clause)) = &mut jast.query.r#where else { panic!() };
        let Some(Operand::Value(operand)) = &mut clause.operand else { panic!() };
        (clause.field.value, operand.value) = (hostile.into(), hostile.into());
        clause.operator.as_mut().unwrap().value = OperatorValue::NotEquals;

        let text = print(&jast, &one_line()).unwrap();
        let Some(Clause::Terminal(clause)) = parse(&text).query.r#where else { panic!("{text}") };
        let Some(Operand::Value(operand)) = clause.operand else { panic!("{text}") };
        assert_eq!((&*clause.field.value, &*operand.value), (hostile, hostile));
        assert_eq!(clause.operator.unwrap().value, OperatorValue::NotEquals);
    }
}

#[test]
fn emptied_nodes_are_refused() {
    let no_values = Clause::terminal(Field::new("a"), OperatorValue::In, Operand::list([]));
    for clause in [
        Clause::or([]),
        Clause::and([Clause::or([])]),
        Clause::or([Clause::and([]), equals("a", "b")]),
        !Clause::and([]),
        no_values,
    ] {
        assert_eq!(printed(clause).unwrap_err().code, "invalid-jast");
    }
    assert_eq!(printed(Clause::and([])).unwrap(), "");
}

#[test]
fn a_built_tree_has_the_parsers_limit() {
    let negated = |times| (0..times).fold(equals("a", "b"), |clause, _| !clause);
    assert!(printed(negated(MAX_DEPTH)).is_ok());
    assert_eq!(printed(negated(MAX_DEPTH + 1)).unwrap_err().code, "too-deep");
}

#[test]
fn json_gives_the_same_jast_back() {
    for text in VALID.lines().chain(BROKEN.lines()).chain(["é = 😀 AND b == é"]) {
        let jast = parse(text).into_owned();
        let stored = through_json(&jast);
        assert_eq!(stored, jast, "{text}");
        assert_eq!(print(&stored, &one_line()), format(text, &one_line()), "{text}");
        assert_eq!(through_json(&jast.clone().into_utf16_offsets()).into_byte_offsets(), jast, "{text}");
    }
}

#[test]
fn malformed_json_is_refused_with_its_cause() {
    for (json, cause) in [
        (r#"{"query":{"where":{"clauseType":"xor"}}}"#, "xor"),
        (r#"{"query":{"where":{"clauseType":"compound","operator":{"value":"or"}}}}"#, "clauses"),
        (r#"{"query":{},"represents":"a = 1","errors":[{}]}"#, "has errors"),
    ] {
        let message = serde_json::from_str::<OwnedJast>(json).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn an_owned_jast_outlives_its_text_and_crosses_threads() {
    let jast = parse(&String::from("a=1")).into_owned();
    assert_eq!(std::thread::spawn(move || print(&jast, &one_line())).join().unwrap().unwrap(), "a = 1");
}

#[test]
fn walk_meets_parents_before_children() {
    let text = "NOT a IN (f(x)) ORDER BY b";
    let jast = parse(text);
    let spans = walk(&jast).filter_map(|event| match event {
        WalkEvent::Enter(node) => node.position().map(|Position(from, to)| &text[from as usize..to as usize]),
        WalkEvent::Exit(_) => None,
    });
    let expected = "NOT a IN (f(x))|NOT|a IN (f(x))|a|IN|(f(x))|f(x)|f|x|ORDER BY b|ORDER BY|b|b";
    assert_eq!(spans.skip(1).collect::<Vec<_>>().join("|"), expected);
}

/// The npm package lets these characters stand for lone surrogates. `npm test` runs this with the feature too.
#[test]
fn the_wasm_feature_changes_no_result() {
    assert_eq!(quote("\u{10ffff}"), "\"\u{10ffff}\"");
    assert_eq!(unquote(r#""\ud800\udbff\udfff""#), "\u{fffd}\u{10ffff}");
}
