//! One parse of one text, for all that an editor asks about it.

use super::{Completion, DiagnoseOptions, Explanation, Hover};
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS};
use crate::jast::{self, Jast};
use crate::message::Locale;
use crate::schema::Schema;
use crate::syntax::{Parse, SyntaxTree, Token};
use std::borrow::Cow;

/// A parsed text, which it borrows or owns. Its methods share that parse, where the functions of the same names each
/// make their own.
///
/// ```
/// let analysis = jql_wasm::Analysis::new(String::from("status == Open"));
/// assert_eq!(analysis.tokens().len(), 5);
/// assert_eq!(analysis.diagnose(&Default::default())[0].code, "unknown-operator");
/// ```
#[derive(Clone, Debug)]
pub struct Analysis<'a> {
    text: Cow<'a, str>,
    parse: Parse,
}

impl<'a> Analysis<'a> {
    /// Parses any text.
    pub fn new(text: impl Into<Cow<'a, str>>) -> Self {
        Self::read(text.into(), false)
    }

    /// Parses any text as a template, in which placeholders such as `{{name}}` may stand.
    ///
    /// ```
    /// let template = jql_wasm::Analysis::template("project = {{key}} AND {{filter}}");
    /// assert_eq!(template.tree().placeholders(), [(10, 17), (22, 32)]);
    /// assert!(template.diagnose(&Default::default()).is_empty());
    /// ```
    pub fn template(text: impl Into<Cow<'a, str>>) -> Self {
        Self::read(text.into(), true)
    }

    pub(crate) fn read(text: Cow<'a, str>, is_template: bool) -> Self {
        Self { parse: Parse::new(&text, MAX_DIAGNOSTICS, is_template), text }
    }

    /// The text that was parsed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The lossless tree.
    pub fn tree(&self) -> SyntaxTree<'_> {
        SyntaxTree::of(&self.text, &self.parse)
    }

    /// See [`parse`](crate::parse).
    pub fn jast(&self) -> Jast<'_> {
        jast::from_tree(&self.tree())
    }

    /// See [`tokenize`](crate::tokenize).
    pub fn tokens(&self) -> Vec<Token> {
        self.tree().tokens()
    }

    /// See [`diagnose`](crate::diagnose).
    pub fn diagnose(&self, options: &DiagnoseOptions) -> Vec<Diagnostic> {
        super::diagnose::diagnose_tree(&self.tree(), options, MAX_DIAGNOSTICS, true)
    }

    /// See [`complete`](crate::complete).
    pub fn complete<'s>(&self, offset: u32, schema: &'s Schema) -> Completion<'s> {
        super::complete::complete_in(&self.tree(), offset, schema)
    }

    /// See [`explain`](crate::explain).
    pub fn explain(&self, schema: &Schema, locale: Option<&Locale>) -> Explanation {
        super::explain::explain_in(&self.tree(), schema, locale)
    }

    /// See [`hover`](crate::hover).
    pub fn hover(&self, offset: u32, schema: &Schema, locale: Option<&Locale>) -> Option<Hover> {
        super::hover::hover_in(&self.tree(), offset, schema, locale)
    }
}
