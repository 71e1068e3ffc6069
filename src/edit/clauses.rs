//! Appending, removing and replacing clauses, with the parentheses that their meaning needs.

use super::binding::{Binding, push_part};
use super::editor::Editor;
use super::op::Action;
use super::parts::{first_part, parts};
use super::plan::{Target, target};
use super::writer::Blank;
use crate::syntax::{SyntaxKind as Kind, SyntaxNode, ast};

/// A clause as it will be in the result, between two blanks that can take parentheses.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub open: Blank,
    pub close: Blank,
    /// None while there is no clause between the blanks.
    pub binding: Option<Binding>,
}

impl Editor<'_> {
    /// Edits a clause with any parentheses around it. If nothing of it is left, its parent is to delete it.
    pub fn clause(&mut self, outer: SyntaxNode) -> Option<Piece> {
        let mut node = outer;
        while node.kind() == Kind::Group {
            node = first_part(node)?;
        }
        let mark = self.plan.mark();
        let open = self.out.blank(node.from());
        let binding = self.contents(node);
        let mut piece = Piece { open, close: self.out.blank(node.to()), binding };
        let is_compound = Binding::of(node) != Binding::Unit;
        if is_compound {
            self.append_clauses(&mut piece, target(node));
        }
        // One clause is all that is left of the compound, and it is no placeholder that could bring an OR.
        let is_flattened = is_compound
            && binding == Some(Binding::Unit)
            && piece.binding == binding
            && !parts(node).any(|part| part.is_placeholder_clause());

        if let Some(step) = self.plan.take_only(mark, &[target(node)], &[Action::RemoveClause, Action::ReplaceClause]) {
            let fragment = &self.fragments[step];
            self.out.rewind(open);
            self.out.blank(node.from());
            self.out.replace(node.from(), node.to(), &fragment.text);
            piece.close = self.out.blank(node.to());
            // A removal has no text.
            piece.binding = (!fragment.text.is_empty()).then_some(fragment.binding);
        } else if is_flattened {
            // The parentheses belonged to the compound, and go with it.
            self.out.edit(open).from = outer.from();
            self.out.edit(piece.close).to = outer.to();
        }

        if piece.binding.is_none() {
            self.out.rewind(open);
            return None;
        }
        if outer.kind() == Kind::Group {
            piece.binding = Some(Binding::Unit);
        }
        Some(piece)
    }

    /// Edits what is inside a clause, and tells how tightly the rest binds, if there is any.
    fn contents(&mut self, node: SyntaxNode) -> Option<Binding> {
        let binding = Binding::of(node);
        match node.kind() {
            Kind::TerminalClause => self.terminal(ast::TerminalClause(node)),
            Kind::NotClause => {
                let negated = self.clause(first_part(node)?)?;
                self.enclose(negated, binding);
            }
            _ => {
                let mut kept = Vec::new();
                self.sequence(node, &mut |editor, child| editor.clause(child).map(|piece| kept.push(piece)).is_some());
                if kept.len() < 2 {
                    return kept.first()?.binding;
                }
                kept.iter().for_each(|&piece| self.enclose(piece, binding));
            }
        }
        Some(binding)
    }

    /// Joins to `piece`, one after another, the clauses that are appended at `at`.
    pub fn append_clauses(&mut self, piece: &mut Piece, at: Target) {
        for step in self.plan.take(&[at], &[Action::AppendClause]) {
            let (fragment, joiner) = (&self.fragments[step], self.steps[step].joiner);
            let is_joined = piece.binding.is_some();
            if is_joined {
                self.enclose(*piece, joiner);
                self.out.write(piece.close, &self.style.connective(joiner));
            }
            push_part(&mut self.out.edit(piece.close).insert, &fragment.text, is_joined && fragment.binding < joiner);
            piece.binding = Some(if is_joined { joiner } else { fragment.binding });
        }
    }

    /// Puts `piece` in parentheses if it would come apart inside something that binds as `surroundings` does.
    fn enclose(&mut self, piece: Piece, surroundings: Binding) {
        if piece.binding < Some(surroundings) {
            self.out.write(piece.open, "(");
            self.out.write(piece.close, ")");
        }
    }
}
