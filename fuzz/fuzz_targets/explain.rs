//! Any text has an outline whose ranges nest, and a valid query has a line for each of its conditions.
#![no_main]

use jql_wasm::schema::Schema;
use jql_wasm::{Explanation, ExplanationKind, SyntaxKind, explain, syntax_tree};
use jql_wasm_fuzz::{check_range, descendants};

/// Gives the number of lines that stand for a terminal clause.
fn check(text: &str, line: &Explanation) -> usize {
    check_range(text, line.from, line.to);
    assert!(!line.text.is_empty());
    let (mut end, mut count) = (line.from, 0);
    for child in &line.children {
        assert!(end <= child.from && child.to <= line.to);
        end = child.to;
        count += check(text, child);
    }
    count + usize::from(matches!(line.kind, ExplanationKind::Condition | ExplanationKind::Unreadable))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (tree, lines) = (syntax_tree(text), check(text, &explain(text, Schema::builtin(), None)));
    if tree.errors().is_empty() {
        let nodes = descendants(tree.root());
        assert_eq!(lines, nodes.iter().filter(|node| node.kind() == SyntaxKind::TerminalClause).count());
    }
});
