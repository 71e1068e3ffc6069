//! Checks that the fuzz targets share.

use jql_wasm::{Edit, SyntaxNode};

/// Panics unless the range lies in `text`, on character boundaries.
pub fn check_range(text: &str, from: u32, to: u32) {
    assert!(text.get(from as usize..to as usize).is_some(), "{from}..{to} is not a range of {text:?}");
}

/// Applies edits, and panics unless they are sorted and apart.
pub fn apply(text: &str, edits: &[Edit]) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for edit in edits {
        check_range(text, edit.from, edit.to);
        result += &text[copied..edit.from as usize];
        result += &edit.insert;
        copied = edit.to as usize;
    }
    result + &text[copied..]
}

/// `node` and all below it, parents first.
pub fn descendants<'t, 'a>(node: SyntaxNode<'t, 'a>) -> Vec<SyntaxNode<'t, 'a>> {
    let (mut found, mut pending) = (Vec::new(), vec![node]);
    while let Some(node) = pending.pop() {
        found.push(node);
        let start = pending.len();
        pending.extend(node.children());
        pending[start..].reverse();
    }
    found
}
