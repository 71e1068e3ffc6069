//! The letter case that a query's writer uses for keywords.

use super::binding::Binding;
use crate::syntax::{SyntaxKind as Kind, SyntaxTree};
use crate::text::{is_capitalised, slice};

/// Keywords that people write alike. Many write `AND` but `in`, and Atlaskit prints `and` but `ORDER BY`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Connective,
    Operator,
    Sort,
    Direction,
    Empty,
}

impl Family {
    fn of(kind: Kind, previous: Option<Self>) -> Option<Self> {
        Some(match kind {
            Kind::And | Kind::Or => Self::Connective,
            Kind::Order => Self::Sort,
            Kind::By if previous == Some(Self::Sort) => Self::Sort,
            Kind::Not | Kind::In | Kind::Is | Kind::Was | Kind::Changed => Self::Operator,
            Kind::After | Kind::Before | Kind::By | Kind::During | Kind::From | Kind::On | Kind::To => Self::Operator,
            Kind::Asc | Kind::Desc => Self::Direction,
            Kind::Empty => Self::Empty,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy)]
pub(super) enum Case {
    Upper,
    Lower,
    Capitalised,
}

impl Case {
    /// The case of `word`, unless it is a sign such as `=`.
    pub fn of(word: &str) -> Option<Self> {
        Some(match word.as_bytes().first()? {
            b'a'..=b'z' => Self::Lower,
            _ if is_capitalised(word) => Self::Capitalised,
            b'A'..=b'Z' => Self::Upper,
            _ => return None,
        })
    }

    pub fn spell(self, keywords: &str) -> String {
        let mut spelled = String::new();
        let mut starts_word = true;
        for letter in keywords.bytes() {
            let is_upper = matches!((self, starts_word), (Self::Upper, _) | (Self::Capitalised, true));
            spelled.push(char::from(if is_upper { letter.to_ascii_uppercase() } else { letter.to_ascii_lowercase() }));
            starts_word = letter == b' ';
        }
        spelled
    }
}

/// The case of the first keyword of each family.
#[derive(Default)]
pub(super) struct Style([Option<Case>; 5]);

impl Style {
    pub fn learn(&mut self, tree: &SyntaxTree) {
        each_keyword(tree, &mut |family, _, word| {
            let case = &mut self.0[family as usize];
            *case = case.or(Case::of(word));
        });
    }

    /// A family that the query does not use follows the others, and a query without keywords gets upper case.
    pub fn case(&self, family: Family) -> Case {
        let nearest = if family == Family::Direction { Family::Sort } else { family };
        let any = self.0.iter().find_map(|case| *case);
        self.0[family as usize].or(self.0[nearest as usize]).or(any).unwrap_or(Case::Upper)
    }

    /// AND or OR, with a space on each side.
    pub fn connective(&self, joiner: Binding) -> String {
        self.case(Family::Connective).spell(if joiner == Binding::Or { " or " } else { " and " })
    }

    /// The text of `tree` with its keywords in this style. No offset moves.
    pub fn impose(&self, tree: &SyntaxTree) -> String {
        let text = tree.text();
        let mut styled = String::new();
        each_keyword(tree, &mut |family, from, word| {
            let before = slice(text, styled.len() as u32, from);
            styled.extend([before, &self.case(family).spell(word)]);
        });
        styled.push_str(slice(text, styled.len() as u32, text.len() as u32));
        styled
    }
}

fn each_keyword(tree: &SyntaxTree, visit: &mut dyn FnMut(Family, u32, &str)) {
    let text = tree.text();
    let mut family = None;
    for lexeme in tree.lexemes() {
        family = Family::of(lexeme.kind, family);
        if let Some(family) = family {
            visit(family, lexeme.from, slice(text, lexeme.from, lexeme.to));
        }
    }
}
