//! Characters that nobody can see, inside the quotes of a name.

use super::Linter;
use crate::diagnostic::{Edit, Severity};
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind;
use crate::syntax::ast::Literal;
use crate::syntax::paste::{is_invisible, is_odd_space};

impl Linter<'_, '_, '_> {
    /// Says whether it has reported one. In search text, any space separates words.
    pub(super) fn odd_characters(&mut self, name: Literal, is_search: bool) -> bool {
        let text = name.text();
        let is_quoted = name.spelling() == SyntaxKind::String;
        if text.is_ascii() {
            return false;
        }
        let (mut problem, mut edits) = (None, Vec::new());
        for (at, character) in text.char_indices() {
            let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
            let is_foreign = |neighbour: char| !neighbour.is_ascii();
            // Other scripts and emoji use joiners, marks of direction and a wide space on purpose.
            let is_on_purpose = matches!(character, '\u{200c}'..='\u{200f}' | '\u{3000}')
                && (before.ends_with(is_foreign) || after.starts_with(is_foreign));
            let (found, insert) = match character {
                char::REPLACEMENT_CHARACTER => {
                    let is_between_words =
                        before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_uppercase);
                    (Problem::LostCharacter, if is_between_words { " " } else { "" })
                }
                _ if is_on_purpose || !is_quoted => continue,
                _ if is_odd_space(character) && !is_search => (Problem::UnusualSpaceInName, " "),
                _ if is_invisible(character) => (Problem::InvisibleInName, ""),
                _ => continue,
            };
            let from = name.from() + at as u32;
            problem.get_or_insert(found);
            edits.push(Edit::new(from, from + character.len_utf8() as u32, insert));
        }
        let Some(problem) = problem.filter(|problem| self.is_enabled(problem.code())) else { return false };
        self.report(problem, Severity::Warning, *name).offer_edits(Repair::CleanName, edits);
        true
    }
}
