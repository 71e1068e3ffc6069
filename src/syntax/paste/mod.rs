//! Finds the query in a text that came through a chat, a web page, a program or a word processor.
//!
//! Such text either fails in confusing ways, or parses and means something else. It is peeled layer by layer: first
//! what is wrapped around the query, then odd characters, then what interrupts it.

mod address;
mod asides;
mod characters;
mod cleaner;
mod escapes;
mod layer;
mod wrappers;

use super::certainty::{self, Peeled};
use crate::diagnostic::{Diagnostic, Edit, MAX_DIAGNOSTICS, Severity};
use crate::message::{Problem, Repair};
use crate::text::{masked, slice};
pub(crate) use characters::{is_invisible, is_odd_space};
use layer::Layer;

/// Such as a label, a fence, quotes and their escapes.
const MAX_WRAPPERS: usize = 6;

/// Why a piece of the text is not what was meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cause {
    Markup,
    Label,
    OuterQuotes,
    Address,
    EmptyAddress,
    Percent,
    Escapes,
    Entity,
    Quote,
    Space,
    Invisible,
    Sign,
    Apostrophe,
    Comment,
    Placeholder,
}

impl Cause {
    fn words(self) -> (Problem<'static>, Option<Repair<'static>>) {
        match self {
            Self::Markup => (Problem::CodeMarkup, Some(Repair::RemoveMarkup)),
            Self::Label => (Problem::Label, Some(Repair::RemoveLabel)),
            Self::OuterQuotes => (Problem::QuotedQuery, Some(Repair::Unquote)),
            Self::Address => (Problem::Address, Some(Repair::UseAddress)),
            Self::EmptyAddress => (Problem::AddressWithoutQuery, None),
            Self::Percent => (Problem::UrlEncoded, Some(Repair::Decode)),
            Self::Escapes => (Problem::EscapedText, Some(Repair::Unescape)),
            Self::Entity => (Problem::HtmlEncoded, Some(Repair::Decode)),
            Self::Quote => (Problem::CurlyQuotes, Some(Repair::Straighten)),
            Self::Space => (Problem::UnusualSpace, Some(Repair::PlainSpaces)),
            Self::Invisible => (Problem::Invisible, Some(Repair::RemoveInvisible)),
            Self::Sign => (Problem::TypographicSign, Some(Repair::PlainSigns)),
            Self::Apostrophe => (Problem::Apostrophe, Some(Repair::DoubleQuotes)),
            Self::Comment => (Problem::Comment, Some(Repair::RemoveComment)),
            Self::Placeholder => (Problem::Placeholder, None),
        }
    }

    /// Whether the text inside is written in another way than JQL, so that no fix for it applies as it is.
    fn encodes(self) -> bool {
        matches!(self, Self::OuterQuotes | Self::Address | Self::Percent | Self::Escapes)
    }
}

/// Sorted edits, each with its cause.
type Changes = Vec<(Cause, Edit)>;

/// How much of a text may be taken for an accident.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Depth {
    /// For text that does not parse.
    Everything,
    /// For a valid query, which has no room for a comment or a label.
    Spelling,
    /// As `Spelling`, but look-alike signs are taken for real punctuation in names.
    SpellingButSigns,
}

/// The query in a text, and the way back to the text.
#[derive(Clone, Debug)]
pub(crate) struct Cleaned {
    /// From the outside in; never empty.
    layers: Vec<Layer>,
    pub is_template: bool,
}

/// None if there is nothing to peel.
pub(crate) fn clean(original: &str, depth: Depth) -> Option<Cleaned> {
    clean_as(original, depth, false)
}

/// The same, for a query or a template, whose placeholders stay as they are.
pub(crate) fn clean_as(original: &str, depth: Depth, is_template: bool) -> Option<Cleaned> {
    let is_plain =
        |byte: u8| matches!(byte, b' '..=b'~' | b'\n' | b'\r' | b'\t') && !matches!(byte, b'&' | b'`' | b'\\');
    if depth != Depth::Everything && original.bytes().all(is_plain) {
        return None;
    }
    let mut layers: Vec<Layer> = Vec::new();
    let mut peel = |find: &dyn Fn(&str) -> Changes| {
        let text = layers.last().map_or(original, |layer| &layer.text);
        let mask = masked(text, is_template);
        let mut changes = find(&mask);
        changes.retain(|(_, edit)| slice(&mask, edit.from, edit.to) == slice(text, edit.from, edit.to));
        let layer = Some(changes).filter(|changes| !changes.is_empty()).map(|changes| Layer::new(text, changes));
        layer.map(|layer| layers.push(layer)).is_some()
    };
    for _ in 0..MAX_WRAPPERS {
        if !peel(&|text| wrappers::outermost(text, depth)) {
            break;
        }
    }
    peel(&|text| cleaner::changes(text, depth != Depth::SpellingButSigns));
    if depth == Depth::Everything {
        peel(&asides::changes);
    }
    (!layers.is_empty()).then_some(Cleaned { layers, is_template })
}

impl Cleaned {
    pub fn text(&self) -> &str {
        self.layers.last().map_or("", |layer| &layer.text)
    }

    /// One diagnostic for each cause, on its first occurrence, with a fix for all of them. Each placeholder has its own.
    pub fn diagnostics(&self, original: &str, severity: Severity) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        let breaks_query = severity != Severity::Error && !super::parses(self.text(), self.is_template);
        let (mut before, mut is_inside_guess) = (original, false);
        for (index, layer) in self.layers.iter().enumerate() {
            for (cause, edits) in layer.grouped().into_iter().take(MAX_DIAGNOSTICS) {
                let (problem, repair) = cause.words();
                let (from, to) = underlined(cause, before, &edits);
                let mut diagnostic = Diagnostic::new(problem, severity, before, from, to);
                // An empty query matches everything.
                if let Some(repair) =
                    repair.filter(|_| !self.text().trim_ascii().is_empty() || cause == Cause::Invisible)
                {
                    diagnostic.offer_edits(repair, edits);
                }
                let was_valid = severity != Severity::Error;
                certainty::judge_paste(
                    &mut diagnostic,
                    &Peeled { cause, before, after: &layer.text, was_valid, breaks_query, is_inside_guess },
                );
                is_inside_guess |= cause == Cause::Label;
                restore(&self.layers[..index], &mut diagnostic);
                diagnostics.push(diagnostic);
            }
            before = &layer.text;
        }
        diagnostics
    }

    /// Makes a diagnostic on the cleaned text refer to the original.
    pub fn restore(&self, diagnostic: &mut Diagnostic) {
        if let Some(layer) = self.layers.last() {
            // A fix that moves or repeats text would write the stand-in.
            diagnostic.fixes.retain(|fix| fix.edits.iter().all(|edit| !edit.insert.contains(asides::STAND_IN)));
            certainty::doubt_removals(diagnostic, &|end| layer.has(Cause::Comment, end, end + 1));
        }
        restore(&self.layers, diagnostic);
    }

    /// Whether a diagnostic on the cleaned text is about a placeholder's stand-in, or about what is next to one.
    pub fn is_about_placeholder(&self, diagnostic: &Diagnostic) -> bool {
        let space_before = self.text().get(..diagnostic.from as usize).is_some_and(|text| text.ends_with(' '));
        let reach = u32::from(space_before && diagnostic.has_code_of(Problem::MissingConnective)) * 2;
        let from = diagnostic.from.saturating_sub(reach);
        self.layers.last().is_some_and(|layer| layer.has(Cause::Placeholder, from, diagnostic.to))
    }

    /// The narrowest range of the original that holds a range of the cleaned text.
    pub fn original_range(&self, from: u32, to: u32) -> (u32, u32) {
        self.layers.iter().rev().fold((from, to), |(from, to), layer| layer.outer_range(from, to))
    }
}

fn restore(layers: &[Layer], diagnostic: &mut Diagnostic) {
    for layer in layers.iter().rev() {
        if layer.encodes() {
            diagnostic.fixes.clear();
        }
        diagnostic.map_ranges(&|from, to| layer.outer_range(from, to));
    }
}

fn underlined(cause: Cause, text: &str, edits: &[Edit]) -> (u32, u32) {
    let Some(first) = edits.first() else { return (0, 0) };
    let last = edits.get(1).filter(|_| cause == Cause::Quote).unwrap_or(first);
    let removed = slice(text, first.from, last.to);
    if removed.trim_ascii().is_empty() {
        return (first.from, last.to);
    }
    let from = last.to - removed.trim_ascii_start().len() as u32;
    (from, from + removed.trim_ascii().len() as u32)
}
