//! What is wrong with a query, and the edits that mend it.

use crate::message::{Locale, Message, Problem, Repair, Safety};
use crate::text::slice;
use serde::Serialize;

/// The most diagnostics that one call reports.
pub const MAX_DIAGNOSTICS: usize = 100;

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// Jira will refuse the query.
    Error,
    /// Jira may refuse the query, or read it otherwise than meant.
    Warning,
    /// The query is valid, but easy to misread.
    Hint,
}

/// One problem in a query.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Diagnostic {
    /// Names the kind of problem. Codes never change; messages may.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// A sentence for the person who wrote the query.
    pub message: String,
    /// Where the problem starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
    /// Ways to mend it, best first.
    pub fixes: Vec<Fix>,
    #[serde(skip)]
    sentence: Message,
}

/// One way to mend a problem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fix {
    /// A label for a button.
    pub title: String,
    /// True only where the text has one possible meaning.
    pub safe: bool,
    /// Sorted, and not overlapping.
    pub edits: Vec<Edit>,
    #[serde(skip)]
    sentence: Message,
    #[serde(skip)]
    pub(crate) safety: Safety,
}

/// Replaces one range of the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Edit {
    /// Where the replaced text starts.
    pub from: u32,
    /// Where it ends, exclusive.
    pub to: u32,
    /// What takes its place.
    pub insert: String,
}

/// A changed query, and the edits that lead to it from the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Edited {
    /// The query after the edits.
    pub text: String,
    /// Sorted and not overlapping; their offsets refer to the input.
    pub edits: Vec<Edit>,
}

/// The refusal of a call that would have to drop or guess at text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Error {
    /// Names the cause. Codes never change; messages may.
    pub code: &'static str,
    /// Says what is wrong.
    pub message: String,
    /// The syntax errors behind it, if any.
    pub diagnostics: Vec<Diagnostic>,
}

impl Diagnostic {
    /// `problem` is about `from..to` of `source`.
    pub(crate) fn new(problem: Problem, severity: Severity, source: &str, from: u32, to: u32) -> Self {
        let sentence = problem.message().about(slice(source, from, to));
        Self { code: problem.code(), severity, message: sentence.render(None), from, to, fixes: Vec::new(), sentence }
    }

    /// Offers a fix, as a guess: only `syntax/certainty` makes one safe. Each edit is `(from, to, insert)`.
    pub(crate) fn offer(&mut self, repair: Repair, edits: &[(u32, u32, &str)]) -> &mut Self {
        self.offer_edits(repair, edits.iter().map(|&(from, to, insert)| Edit::new(from, to, insert)).collect())
    }

    pub(crate) fn offer_edits(&mut self, repair: Repair, edits: Vec<Edit>) -> &mut Self {
        let sentence = repair.message();
        self.fixes.push(Fix { title: sentence.render(None), safe: false, edits, sentence, safety: repair.safety() });
        self
    }

    pub(crate) fn has_code_of(&self, problem: Problem) -> bool {
        self.code == problem.code()
    }

    /// Whether the text is past a limit, and so was not read. Such an error is the only one.
    pub(crate) fn is_refusal(&self) -> bool {
        self.has_code_of(Problem::TooLong) || self.has_code_of(Problem::TooDeep)
    }

    pub(crate) fn has_safe_fix(&self) -> bool {
        self.fixes.first().is_some_and(|fix| fix.safe)
    }

    /// Puts the message, and the titles of the fixes, into another language.
    pub fn localize(&mut self, locale: &Locale) {
        self.message = self.sentence.render(Some(locale));
        for fix in &mut self.fixes {
            fix.title = fix.sentence.render(Some(locale));
        }
    }

    /// Moves every range in the diagnostic, for a text that spells the same query differently.
    pub(crate) fn map_ranges(&mut self, map: &dyn Fn(u32, u32) -> (u32, u32)) {
        (self.from, self.to) = map(self.from, self.to);
        for edit in self.fixes.iter_mut().flat_map(|fix| &mut fix.edits) {
            (edit.from, edit.to) = map(edit.from, edit.to);
        }
    }
}

impl Edit {
    pub(crate) fn new(from: u32, to: u32, insert: &str) -> Self {
        Self { from, to, insert: insert.to_owned() }
    }
}

impl Edited {
    /// Applies `edits`, which must be sorted and must not overlap.
    pub(crate) fn new(input: &str, edits: Vec<Edit>) -> Self {
        let mut text = String::with_capacity(input.len());
        let mut copied = 0;
        for edit in &edits {
            text.push_str(slice(input, copied, edit.from));
            text.push_str(&edit.insert);
            copied = edit.to;
        }
        text.push_str(input.get(copied as usize..).unwrap_or_default());
        Self { text, edits }
    }
}

impl Error {
    /// Puts the diagnostics into another language. The message is for the programmer, and stays English.
    pub fn localize(&mut self, locale: &Locale) {
        self.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.localize(locale));
    }

    pub(crate) fn new(code: &'static str, message: String) -> Self {
        Self { code, message, diagnostics: Vec::new() }
    }

    /// Refuses text that has syntax errors: `subject` is "The query" or the like. Past a limit the code is that limit's.
    pub(crate) fn unless_valid(code: &'static str, subject: &str, errors: &[Diagnostic]) -> Result<(), Self> {
        let Some(first) = errors.first() else { return Ok(()) };
        let code = if first.is_refusal() { first.code } else { code };
        let message = format!("{subject} is not valid JQL: {}", first.message);
        Err(Self { diagnostics: errors.to_vec(), ..Self::new(code, message) })
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
