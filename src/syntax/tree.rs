//! The lossless tree: every character of any input is in exactly one of its tokens.

use super::paste::Cleaned;
use super::{Lexeme, SyntaxKind, ast, green, parser, spare_placeholders};
use crate::diagnostic::{Diagnostic, MAX_DIAGNOSTICS};
use crate::text::{Span, find_placeholders, slice};
use rowan::{GreenNode, GreenNodeData, NodeOrToken};
use std::borrow::Cow;
use std::sync::OnceLock;

/// All that parsing finds out about a text.
#[derive(Clone, Debug)]
pub(crate) struct Parse {
    scan: parser::Scan,
    /// Built when it is first read, since highlighting needs only the lexemes.
    green: OnceLock<GreenNode>,
    /// None unless the text was read as a template.
    placeholders: Option<Vec<Span>>,
    /// See [`SyntaxTree::as_meant`].
    meant: Option<Box<(Cleaned, Parse)>>,
}

impl Parse {
    pub fn new(text: &str, max_errors: usize, is_template: bool) -> Self {
        let (scan, meant) = parser::scan(text, max_errors, is_template);
        let meant = meant.map(|(cleaned, scan)| {
            let parse = Self::from_scan(cleaned.text(), scan, is_template);
            Box::new((cleaned, parse))
        });
        Self { meant, ..Self::from_scan(text, scan, is_template) }
    }

    fn from_scan(text: &str, mut scan: parser::Scan, is_template: bool) -> Self {
        let is_refused = scan.errors.first().is_some_and(Diagnostic::is_refusal);
        let placeholders = is_template.then(|| if is_refused { Vec::new() } else { find_placeholders(text) });
        if let Some(placeholders) = &placeholders {
            spare_placeholders(text, placeholders, &mut scan.errors);
        }
        Self { scan, green: OnceLock::new(), placeholders, meant: None }
    }
}

/// A parsed query: its lossless tree and its syntax errors.
#[derive(Debug)]
pub struct SyntaxTree<'a> {
    text: &'a str,
    parse: Cow<'a, Parse>,
}

/// Parses any text into a lossless tree.
///
/// ```
/// let tree = jql_wasm::syntax_tree("status =  AND votes > 1");
/// assert_eq!(tree.errors()[0].message, "Add a value after =");
/// assert_eq!(tree.root().text(), "status =  AND votes > 1");
/// ```
pub fn syntax_tree(text: &str) -> SyntaxTree<'_> {
    SyntaxTree::new(text, MAX_DIAGNOSTICS)
}

impl<'a> SyntaxTree<'a> {
    pub(crate) fn new(text: &'a str, max_errors: usize) -> Self {
        Self::with_limit(text, max_errors, false)
    }

    /// Reads a query, or a template.
    pub(crate) fn read(text: &'a str, is_template: bool) -> Self {
        Self::with_limit(text, MAX_DIAGNOSTICS, is_template)
    }

    pub(crate) fn with_limit(text: &'a str, max_errors: usize, is_template: bool) -> Self {
        Self { text, parse: Cow::Owned(Parse::new(text, max_errors, is_template)) }
    }

    /// `parse` must be that of `text`.
    pub(crate) fn of(text: &'a str, parse: &'a Parse) -> Self {
        Self { text, parse: Cow::Borrowed(parse) }
    }

    /// The node that covers all the text.
    pub fn root(&self) -> SyntaxNode<'_, 'a> {
        let Parse { scan, green, .. } = &*self.parse;
        SyntaxNode {
            green: Some(green.get_or_init(|| green::build(self.text, &scan.lexemes, &scan.nodes))),
            source: self.text,
            kind: SyntaxKind::Query,
            from: 0,
            to: self.text.len() as u32,
        }
    }

    /// The syntax errors, in the order of the text.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.parse.scan.errors
    }

    /// Where each placeholder of a template starts and ends. A query has none.
    pub fn placeholders(&self) -> &[(u32, u32)] {
        self.parse.placeholders.as_deref().unwrap_or_default()
    }

    /// For a text that does not parse and had something to peel off: what is left, and its tree.
    pub(crate) fn as_meant(&self) -> Option<(&Cleaned, SyntaxTree<'_>)> {
        let (cleaned, parse) = self.parse.meant.as_deref()?;
        Some((cleaned, SyntaxTree::of(cleaned.text(), parse)))
    }

    pub(crate) fn is_template(&self) -> bool {
        self.parse.placeholders.is_some()
    }

    pub(crate) fn text(&self) -> &'a str {
        self.text
    }

    /// The tokens other than whitespace, in order, for work that goes by position rather than by structure.
    pub(crate) fn lexemes(&self) -> &[Lexeme] {
        &self.parse.scan.lexemes
    }

    /// The root of the [typed view](ast).
    pub fn query(&self) -> ast::Query<'_, 'a> {
        ast::Query(self.root())
    }
}

/// A node or token of a [`SyntaxTree`]. It borrows the tree for `'t` and the text for `'a`.
///
/// This walks rowan's green tree directly: rowan's own cursors allocate for every node they visit.
#[derive(Clone, Copy, Debug)]
pub struct SyntaxNode<'t, 'a> {
    /// None for a token.
    green: Option<&'t GreenNodeData>,
    source: &'a str,
    kind: SyntaxKind,
    from: u32,
    to: u32,
}

impl<'t, 'a> SyntaxNode<'t, 'a> {
    /// What it is.
    #[inline(always)]
    pub fn kind(&self) -> SyntaxKind {
        self.kind
    }

    /// Where it starts. Only the root starts or ends with whitespace.
    #[inline(always)]
    pub fn from(&self) -> u32 {
        self.from
    }

    /// Where it ends, exclusive.
    #[inline(always)]
    pub fn to(&self) -> u32 {
        self.to
    }

    /// The text it covers.
    pub fn text(&self) -> &'a str {
        slice(self.source, self.from, self.to)
    }

    /// Whether it is a leaf.
    pub fn is_token(&self) -> bool {
        self.green.is_none()
    }

    /// Its nodes and tokens, whitespace included.
    pub fn children(&self) -> impl Iterator<Item = Self> + use<'t, 'a> {
        Children { green: self.green.map(GreenNodeData::children), source: self.source, at: self.from }
    }

    /// The first child of a kind.
    pub(crate) fn child(&self, kind: SyntaxKind) -> Option<Self> {
        self.children().find(|child| child.kind == kind)
    }

    /// What the parser noted beside the kind.
    pub(super) fn detail(&self) -> usize {
        self.green.map_or(0, |green| usize::from(green.kind().0 >> 8))
    }
}

struct Children<'t, 'a> {
    green: Option<rowan::Children<'t>>,
    source: &'a str,
    at: u32,
}

impl<'t, 'a> Iterator for Children<'t, 'a> {
    type Item = SyntaxNode<'t, 'a>;

    fn next(&mut self) -> Option<Self::Item> {
        let (green, kind, length) = match self.green.as_mut()?.next()? {
            NodeOrToken::Node(node) => (Some(node), node.kind(), node.text_len()),
            NodeOrToken::Token(token) => (None, token.kind(), token.text_len()),
        };
        let from = self.at;
        self.at += u32::from(length);
        Some(SyntaxNode { green, source: self.source, kind: SyntaxKind::from_raw(kind), from, to: self.at })
    }
}
