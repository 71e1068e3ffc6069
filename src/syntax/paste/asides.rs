//! What interrupts a query: comments, placeholders, and the apostrophe that ends `'Won't Fix'` too early.

use super::characters::is_boundary;
use super::wrappers::starts_like_query;
use super::{Cause, Changes};
use crate::diagnostic::Edit;
use crate::text::{placeholder_length, quote, unquote};

/// Takes a placeholder's place, so that the rest of the query can be checked.
pub(super) const STAND_IN: &str = "x__";

const LONGEST_NAME: usize = 200;

pub(super) fn changes(text: &str) -> Changes {
    let mut changes = Changes::new();
    // `settled` is where the last change ended, and `last_sign` the last character that was no space or comment.
    let (mut at, mut settled, mut last_sign) = (0, 0, None);
    let last_line = text.rfind(['\n', '\r']).unwrap_or(0);
    while let Some(character) = text[at..].chars().next() {
        if character.is_ascii_alphanumeric() || character == ' ' {
            last_sign = if character == ' ' { last_sign } else { Some(character) };
            at += 1;
            continue;
        }
        let (before, rest) = text.split_at(at);
        let previous = before.chars().next_back().unwrap_or(' ');
        let mut change = |cause, from: usize, to: usize, insert: &str| {
            changes.push((cause, Edit::new(from as u32, to as u32, insert)));
            to
        };
        if let Some(length) = comment_length(before, rest, last_sign, at >= last_line) {
            let after = rest[length..].trim_ascii_start();
            let is_last = after.is_empty();
            let from = before.trim_ascii_end().len().max(settled);
            let to = if last_sign.is_none() || is_last { text.len() - after.len() } else { at + length };
            let joins_words = last_sign.is_some() && !is_last && !text[to..].starts_with([' ', '\n', '\r', ')', ',']);
            settled = change(Cause::Comment, from, to, if joins_words { " " } else { "" });
            at = settled;
            continue;
        }
        if let Some(length) = placeholder_length(rest, previous) {
            settled = change(Cause::Placeholder, at, at + length, STAND_IN);
            at = settled;
        } else if let Some(string) = with_apostrophe(rest).filter(|_| is_boundary(previous)) {
            settled = change(Cause::Apostrophe, at, at + string.len(), &quote(&unquote(string).replace("''", "'")));
            at = settled;
        } else if character == '"' || (character == '\'' && !previous.is_alphanumeric()) {
            at += 1;
            loop {
                let end = at + string_length(&text[at..], character);
                let Some((from, to)) = placeholder_across(text, at, end) else {
                    at = end;
                    break;
                };
                settled = change(Cause::Placeholder, from, to, STAND_IN);
                at = settled;
            }
        } else {
            at += character.len_utf8();
            at += usize::from(character == '\\' && text[at..].starts_with(['"', '\'', '\\']));
        }
        last_sign = if character.is_ascii_whitespace() { last_sign } else { Some(character) };
    }
    changes
}

/// The placeholder whose own quote seems to end the string `from..to`, as in `"{{now.format("MM")}}"`.
fn placeholder_across(text: &str, from: usize, to: usize) -> Option<(usize, usize)> {
    let start = from + text[from..to].rfind("{{")?;
    let end = start + placeholder_length(&text[start..], ' ')?;
    (end > to).then_some((start, end))
}

/// The length of the rest of a string, with its closing quote.
fn string_length(string: &str, quote: char) -> usize {
    let mut bytes = string.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            _ if char::from(byte) == quote => return at + 1,
            _ => {}
        }
    }
    string.len()
}

/// The string at the start of `rest`, if it is in single quotes and has one between two letters.
fn with_apostrophe(rest: &str) -> Option<&str> {
    let bytes = rest.strip_prefix('\'')?.as_bytes();
    let mut has_apostrophe = false;
    for (at, _) in bytes.iter().enumerate().take(LONGEST_NAME).filter(|&(_, &byte)| byte == b'\'') {
        // SQL doubles the apostrophe.
        let (before, after) = (bytes[..at].iter().rfind(|&&byte| byte != b'\'')?, rest.get(at + 2..)?);
        let word = after.strip_prefix('\'').unwrap_or(after).split(|c: char| !c.is_alphabetic()).next()?;
        if !before.is_ascii_alphabetic() || word.is_empty() || crate::text::is_one_of(word, "and or order") {
            return (has_apostrophe && after.chars().next().is_none_or(is_boundary)).then(|| &rest[..at + 2]);
        }
        has_apostrophe = true;
    }
    None
}

fn comment_length(before: &str, rest: &str, last_sign: Option<char>, is_last_line: bool) -> Option<usize> {
    let previous = before.chars().next_back().unwrap_or(' ');
    if !previous.is_whitespace() && !matches!(previous, ')' | '(' | ',' | '"' | '\'' | ';' | '/') {
        // Only this kind may touch a word, and then only with a space inside: `src/*` is a value.
        return rest.strip_prefix("/* ").map(|inside| inside.find("*/").map_or(rest.len(), |end| end + 5));
    }
    if let Some(inside) = rest.strip_prefix("/*") {
        return Some(inside.find("*/").map_or(rest.len(), |end| end + 4));
    }
    let inside = ["--", "//", "#"].iter().find_map(|marker| rest.strip_prefix(marker))?;
    let is_spaced = inside.is_empty() || inside.starts_with([' ', '\t', '\r', '\n', '#', '-', '/']);
    let is_value = match last_sign {
        _ if previous == '/' => true,
        _ if previous == '\n' && is_spaced => false,
        Some('=' | '~' | '<' | '>') => true,
        Some('(' | ',') => !is_spaced,
        // `Sprint # 12` has a number, and `#{x}` or `#$` no prose.
        _ if rest.starts_with('#') => {
            let is_numbered =
                inside.strip_prefix(' ').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
            is_numbered || !(is_spaced || inside.starts_with(|c: char| c.is_alphabetic() || c == '!'))
        }
        // `summary ~ git --force`
        _ => !is_spaced && before.trim_end_matches(|c: char| c.is_alphanumeric() || c == ' ').ends_with('~'),
    };
    if is_value {
        return None;
    }
    // Where a query's lines were joined into one, the clauses after the comment still count.
    let resumes = |&(at, _): &(usize, &str)| {
        let after = &rest[at..];
        let clause = after.strip_prefix(" AND ").or_else(|| after.strip_prefix(" OR "));
        let has_words = || rest[..at].trim_ascii_end().len() > rest.len() - inside.len();
        (after.starts_with(" ORDER BY ") || clause.is_some_and(starts_like_query)) && has_words()
    };
    let line_end = if is_last_line { None } else { rest.find(['\n', '\r']) };
    let is_after_clause = last_sign.is_some() && previous != '\n';
    let next_clause = || rest.match_indices(" ").find(resumes).map(|(at, _)| at);
    Some(line_end.or_else(|| is_after_clause.then(next_clause).flatten()).unwrap_or(rest.len()))
}
