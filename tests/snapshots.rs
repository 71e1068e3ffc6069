//! Each query in `tests/cases/*.jql`, one on each line, against its tree and errors in the `.snap` file beside it.
//! `UPDATE_SNAPSHOTS=1 cargo test` writes those files anew.

use jql_wasm::{Edit, SyntaxKind, SyntaxNode, syntax_tree};
use std::fmt::Write;
use std::fs;

#[test]
fn valid_queries() {
    check("valid", true);
}

#[test]
fn broken_queries() {
    check("broken", false);
}

fn check(name: &str, is_valid: bool) {
    let path = format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"));
    let mut actual = String::new();
    for text in fs::read_to_string(format!("{path}.jql")).unwrap().lines() {
        assert_eq!(syntax_tree(text).errors().is_empty(), is_valid, "{text}");
        actual += &describe(text);
        for (end, _) in text.char_indices() {
            assert_eq!(leaves(syntax_tree(&text[..end]).root()), &text[..end]);
        }
    }
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(format!("{path}.snap"), &actual).unwrap();
    }
    let expected = fs::read_to_string(format!("{path}.snap")).unwrap();
    for (actual, expected) in actual.split("\n\n").zip(expected.split("\n\n")) {
        assert_eq!(actual, expected);
    }
    assert_eq!(actual.len(), expected.len());
}

fn describe(text: &str) -> String {
    let tree = syntax_tree(text);
    let mut out = format!("{text}\n  {}\n", dump(tree.root()));
    for error in tree.errors() {
        writeln!(out, "  {} «{}» {}", error.code, &text[error.from as usize..error.to as usize], error.message)
            .unwrap();
        for fix in &error.fixes {
            writeln!(out, "    {} {}", if fix.safe { "safe: " } else { "guess:" }, apply(text, &fix.edits)).unwrap();
        }
    }
    out + "\n"
}

fn dump(node: SyntaxNode) -> String {
    if node.is_token() {
        return node.text().to_owned();
    }
    let children: Vec<_> = node.children().filter(|child| child.kind() != SyntaxKind::Whitespace).map(dump).collect();
    format!("{:?}{{{}}}", node.kind(), children.join(" "))
}

fn leaves(node: SyntaxNode) -> String {
    if node.is_token() { node.text().to_owned() } else { node.children().map(leaves).collect() }
}

fn apply(text: &str, edits: &[Edit]) -> String {
    let mut text = text.to_owned();
    for edit in edits.iter().rev() {
        text.replace_range(edit.from as usize..edit.to as usize, &edit.insert);
    }
    text
}
