//! The options of `format` and `print`.

use serde::Serialize;

/// The letter case of operators and keywords.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum OperatorCase {
    /// `AND`, `NOT IN`, `EMPTY`.
    #[default]
    Upper,
    /// `and`, `not in`, `empty`.
    Lower,
    /// As they were typed.
    Preserve,
}

impl OperatorCase {
    /// Appends `word` in this case.
    pub(super) fn write(self, text: &mut String, word: &str) {
        let start = text.len();
        text.push_str(word);
        match self {
            Self::Upper => text[start..].make_ascii_uppercase(),
            Self::Lower => text[start..].make_ascii_lowercase(),
            Self::Preserve => {}
        }
    }
}

/// How to lay a query out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PrintOptions {
    /// The line length to stay within where possible; 80 by default. None keeps the query on one line.
    pub print_width: Option<usize>,
    /// Upper by default.
    pub operator_case: OperatorCase,
    /// Whether the text is a template, whose placeholders stay as they are.
    #[serde(skip)]
    pub placeholders: bool,
}

impl Default for PrintOptions {
    fn default() -> Self {
        Self { print_width: Some(80), operator_case: OperatorCase::Upper, placeholders: false }
    }
}
