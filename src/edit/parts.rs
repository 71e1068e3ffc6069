//! Finding the nodes of a valid query.

use crate::syntax::{SyntaxKind, SyntaxNode, SyntaxTree};

/// The children of a node, without its tokens.
pub(super) fn parts<'t, 'a>(node: SyntaxNode<'t, 'a>) -> impl Iterator<Item = SyntaxNode<'t, 'a>> {
    node.children().filter(|child| !child.is_token())
}

pub(super) fn first_part<'t, 'a>(node: SyntaxNode<'t, 'a>) -> Option<SyntaxNode<'t, 'a>> {
    parts(node).next()
}

pub(super) fn last_part<'t, 'a>(node: SyntaxNode<'t, 'a>) -> Option<SyntaxNode<'t, 'a>> {
    parts(node).last()
}

/// The condition and the sort of a valid query.
pub(super) fn halves<'t, 'a>(tree: &'t SyntaxTree<'a>) -> (Option<SyntaxNode<'t, 'a>>, Option<SyntaxNode<'t, 'a>>) {
    let root = tree.root();
    (
        first_part(root).filter(|first| first.kind() != SyntaxKind::OrderBy),
        last_part(root).filter(|last| last.kind() == SyntaxKind::OrderBy),
    )
}
