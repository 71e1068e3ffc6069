//! Makes rowan's tree of what the parser has found.

use super::parser::NodeSpan;
use super::{Lexeme, SyntaxKind};
use crate::text::slice;
use rowan::{GreenNode, GreenToken, NodeOrToken};

/// Builds the tree bottom-up from nodes in post-order. rowan's builder would hash every node to share equal ones,
/// which costs more than it saves on queries.
pub(super) fn build(text: &str, lexemes: &[Lexeme], nodes: &[NodeSpan]) -> GreenNode {
    let token = |kind: SyntaxKind, text: &str| GreenToken::new(rowan::SyntaxKind(kind as u16), text);
    let space = token(SyntaxKind::Whitespace, " ");
    let mut stack: Vec<NodeOrToken<GreenNode, GreenToken>> = Vec::with_capacity(32);
    // For each lexeme, the height of the stack below it, which is where any node that starts with it starts.
    let mut heights: Vec<u32> = Vec::with_capacity(lexemes.len());
    let mut covered = 0;
    let mut cover = |stack: &mut Vec<_>, from: u32, to: u32| {
        match slice(text, covered, from) {
            "" => {}
            " " => stack.push(space.clone().into()),
            gap => stack.push(token(SyntaxKind::Whitespace, gap).into()),
        }
        covered = to;
    };
    let root = NodeSpan { kind: SyntaxKind::Query, detail: 0, start: 0, end: lexemes.len() as u32 };
    for node in nodes.iter().chain([&root]) {
        for lexeme in lexemes.get(heights.len()..node.end as usize).unwrap_or_default() {
            cover(&mut stack, lexeme.from, lexeme.to);
            heights.push(stack.len() as u32);
            stack.push(token(lexeme.kind, slice(text, lexeme.from, lexeme.to)).into());
        }
        let is_root = node.kind == SyntaxKind::Query;
        if is_root {
            cover(&mut stack, text.len() as u32, 0);
        }
        let height = heights.get(node.start as usize).filter(|_| !is_root).map_or(0, |&height| height as usize);
        let kind = rowan::SyntaxKind(node.kind as u16 | u16::from(node.detail) << 8);
        let green = GreenNode::new(kind, stack.drain(height.min(stack.len())..));
        if is_root {
            return green;
        }
        stack.push(green.into());
    }
    unreachable!("the root comes last")
}
