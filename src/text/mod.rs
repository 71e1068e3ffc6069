//! JQL's words and strings, below the level of the grammar.

mod compare;
mod placeholder;
mod quote;
pub(crate) mod surrogate;
mod template;
mod unquote;
mod words;

pub(crate) use compare::*;
pub(crate) use placeholder::{has_placeholder, placeholder_length};
pub use quote::{escape_text, quote};
pub(crate) use quote::{is_barred, push_escaped, quote_if_needed};
pub(crate) use template::*;
pub use unquote::unquote;
pub(crate) use unquote::{decode, ends_in_escape, escape_length};
pub(crate) use words::*;

/// The part of `text` between two byte offsets; empty if they are out of range.
#[inline]
pub(crate) fn slice(text: &str, from: u32, to: u32) -> &str {
    text.get(from as usize..to as usize).unwrap_or_default()
}

/// How many characters of a query a message shows.
pub(crate) const LONGEST_EXCERPT: usize = 40;

/// The first `longest` characters of `text`, on one line.
pub(crate) fn excerpt(text: &str, longest: usize) -> String {
    let mut characters = text.chars().map(|character| if character < ' ' { ' ' } else { character });
    let mut excerpt: String = characters.by_ref().take(longest).collect();
    excerpt.extend(characters.next().map(|_| '…'));
    excerpt
}

/// Whether `text` is one or more ASCII digits.
pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The length of `text` as JavaScript counts it.
pub(crate) fn utf16_length(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().map(surrogate::utf16_length).sum() }
}
