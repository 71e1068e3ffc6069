//! What stands around a query: markup, a label or quotes.

use super::characters::straight_quote;
use super::{Cause, Changes, Depth, address, escapes};
use crate::diagnostic::Edit;
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::sets::*;
use crate::syntax::{familiar, lex};
use crate::text::is_one_of;

/// Openers and their closers. Prose may stand around these.
const FENCES: [(&str, &str); 7] = [
    ("```", "```"),
    ("~~~", "~~~"),
    ("{code", "{code}"),
    ("{noformat", "{noformat}"),
    ("<pre><code", "</code></pre>"),
    ("<code", "</code>"),
    ("<pre", "</pre>"),
];

/// These count only around the whole text.
const INLINE_MARKUP: [(&str, &str); 6] =
    [("```", "```"), ("<p>", "</p>"), ("``", "``"), ("`", "`"), ("{{", "}}"), ("**", "**")];

const LONGEST_LABEL: usize = 80;

/// The changes that take off the outermost wrapper.
pub(super) fn outermost(text: &str, depth: Depth) -> Changes {
    let caused = |cause, edits: Vec<Edit>| edits.into_iter().map(|edit| (cause, edit)).collect::<Changes>();
    let is_invalid = depth == Depth::Everything;
    let only_if_invalid = |find: fn(&str) -> Option<Vec<Edit>>| if is_invalid { find(text) } else { None };
    (inline_markup(text).or_else(|| only_if_invalid(fence)).map(|edits| caused(Cause::Markup, edits)))
        .or_else(|| is_invalid.then(|| address::address(text)).flatten().map(|(cause, edits)| caused(cause, edits)))
        .or_else(|| only_if_invalid(label).map(|edits| caused(Cause::Label, edits)))
        .or_else(|| outer_quotes(text).map(|edits| caused(Cause::OuterQuotes, edits)))
        .or_else(|| only_if_invalid(address::percent_encoding).map(|edits| caused(Cause::Percent, edits)))
        .or_else(|| escapes::foreign_escapes(text, is_invalid).map(|edits| caused(Cause::Escapes, edits)))
        .unwrap_or_default()
}

/// The edits that leave only `inner`, a part of `text`, with the edits `inside` it, whose offsets are its own.
pub(super) fn keep(text: &str, inner: &str, inside: Vec<Edit>) -> Vec<Edit> {
    let from = (inner.as_ptr().addr() - text.as_ptr().addr()) as u32;
    let moved = inside.into_iter().map(|edit| Edit { from: edit.from + from, to: edit.to + from, ..edit });
    let (before, after) = (Edit::new(0, from, ""), Edit::new(from + inner.len() as u32, text.len() as u32, ""));
    [before].into_iter().chain(moved).chain([after]).filter(|edit| edit.from < edit.to).collect()
}

/// Whether a field and an operator, or a sort, come first in `text`.
pub(super) fn starts_like_query(text: &str) -> bool {
    let start = text.char_indices().nth(120).map_or(text, |(end, _)| &text[..end]);
    let lexemes = lex(start);
    let kinds: Vec<_> =
        lexemes.iter().map(|lexeme| lexeme.kind).skip_while(|kind| matches!(kind, Not | Bang | OpenParen)).collect();
    let is_in_field = |kind| NAMES.has(kind) || matches!(kind, OpenBracket | CloseBracket);
    let is_operator = |rest: &[_]| match rest {
        [In, OpenParen, ..] | [In, Word, OpenParen, ..] | [Is, Empty, ..] | [Is, Not, Empty, ..] => true,
        [Was | Changed, ..] => {
            kinds[0] == String
                || lexemes.iter().any(|lexeme| familiar::is_field(&start[lexeme.from as usize..lexeme.to as usize]))
        }
        [kind, ..] => SIGNS.has(*kind),
        [] => false,
    };
    kinds.starts_with(&[Order, By])
        || (1..kinds.len().min(7)).take_while(|&at| is_in_field(kinds[at - 1])).any(|at| is_operator(&kinds[at..]))
}

fn inline_markup(text: &str) -> Option<Vec<Edit>> {
    INLINE_MARKUP.into_iter().find_map(|(opener, closer)| {
        let inner = text.trim_ascii().strip_prefix(opener)?.strip_suffix(closer)?;
        let inner = if opener == "```" { without_language(inner) } else { inner }.trim_ascii();
        let is_alone = !inner.is_empty() && !inner.contains(opener) && !inner.starts_with('`');
        (is_alone && (opener.starts_with('`') || starts_like_query(inner))).then(|| keep(text, inner, Vec::new()))
    })
}

fn fence(text: &str) -> Option<Vec<Edit>> {
    const NOT_IN_PROSE: [char; 4] = ['=', '~', '"', '('];
    let prose = text.find(NOT_IN_PROSE).unwrap_or(text.len());
    FENCES.into_iter().find_map(|(opener, closer)| {
        let rest = text[text[..prose].find(opener).unwrap_or(prose)..].strip_prefix(opener)?;
        let rest = match opener.as_bytes() {
            [b'{' | b'<', ..] => {
                let (attributes, rest) = rest.split_once(if opener.starts_with('{') { '}' } else { '>' })?;
                (attributes.is_empty() || attributes.starts_with([':', ' '])).then_some(rest)?
            }
            _ => without_language(rest.trim_start_matches(['`', '~'])),
        };
        // `{code}` with no partner is a placeholder.
        let (inner, after) = rest.split_once(closer).or((opener == "```").then_some((rest, "")))?;
        if goes_on(after) {
            let closer_from = (text.len() - after.len() - closer.len()) as u32;
            let opener_to = (text.len() - rest.trim_ascii_start().len()) as u32;
            let removals = [(0, opener_to), (closer_from, closer_from + closer.len() as u32)];
            return (opener_to < closer_from).then(|| removals.map(|(from, to)| Edit::new(from, to, "")).into());
        }
        let is_whole = !after.contains(opener)
            && !after.trim_start_matches('~').contains(NOT_IN_PROSE)
            && !inner.trim_ascii().is_empty();
        is_whole.then(|| keep(text, inner.trim_ascii(), Vec::new()))
    })
}

/// Whether the text after a fence has more of the query.
fn goes_on(after: &str) -> bool {
    let Some((first, rest)) = after.trim_ascii_start().split_once(' ') else { return false };
    let is_apart = after.starts_with(char::is_whitespace);
    is_apart && ((is_one_of(first, "and or") && starts_like_query(rest)) || starts_like_query(after))
}

fn without_language(fenced: &str) -> &str {
    let tagged = fenced.trim_start_matches(' ');
    let rest = tagged.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
    let tag = &tagged[..tagged.len() - rest.len()];
    let is_field = familiar::is_field(tag) && !starts_like_query(rest);
    let is_on_own_line = rest.trim_start_matches([' ', '\r']).starts_with('\n') && !is_field;
    let is_tag =
        (is_on_own_line && !is_one_of(tag, "not order")) || (rest.starts_with(' ') && is_one_of(tag, "jql sql"));
    if is_tag { rest } else { fenced }
}

fn label(text: &str) -> Option<Vec<Edit>> {
    let trimmed = text.trim_ascii();
    if let Some(string) = json_member(trimmed) {
        return Some(keep(text, string, Vec::new()));
    }
    let is_query = |rest: &str| {
        starts_like_query(rest) || rest.starts_with("http") || rest.starts_with('`') || outer_quotes(rest).is_some()
    };
    let after_colon = || {
        let (label, rest) = trimmed.split_at(trimmed.bytes().take(LONGEST_LABEL).position(|byte| byte == b':')?);
        let rest = rest[1..].trim_start_matches('*');
        let is_words = label.chars().all(|c| c.is_alphanumeric() || " *_-'’.,".contains(c)) && !label.starts_with("--");
        let is_named = label.contains(char::is_alphabetic) && !familiar::is_field(label) && !starts_like_query(label);
        (is_words && is_named && rest.starts_with(char::is_whitespace)).then_some(rest)
    };
    let after_mark = || {
        let (mark, rest) = trimmed.split_once(' ')?;
        let is_numbered = mark.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u8>().is_ok());
        (is_numbered || is_one_of(mark, "jql jql> - * •")).then_some(rest)
    };
    let after_declaration = || {
        let (declaration, rest) = trimmed.split_once('=')?;
        let (keyword, _) = declaration.trim_ascii().split_once(' ')?;
        (is_one_of(keyword, "const let var val string final") && outer_quotes(rest).is_some()).then_some(rest)
    };
    let rest = after_declaration().or_else(after_colon).or_else(after_mark)?.trim_ascii_start();
    is_query(rest).then(|| keep(text, rest, Vec::new()))
}

/// The string in `{"jql": "…", "maxResults": 50}`, or in that member alone.
fn json_member(text: &str) -> Option<&str> {
    let after =
        |key| if text.starts_with('{') { text.split_once(key).map(|(_, rest)| rest) } else { text.strip_prefix(key) };
    let rest = after("\"jql\"").or_else(|| after("\"query\""))?;
    let rest = rest.trim_ascii_start().strip_prefix(':')?.trim_ascii_start();
    let string = lex(rest).first().copied().filter(|first| matches!(first.kind, String | MalformedString))?;
    Some(&rest[..string.to as usize])
}

fn outer_quotes(text: &str) -> Option<Vec<Edit>> {
    let quoted = text.trim_ascii();
    let quoted = quoted.strip_suffix([',', ';']).unwrap_or(quoted);
    let straight = |character| straight_quote(character).or(matches!(character, '"' | '\'').then_some(character));
    let mut characters = quoted.chars();
    let (first, last) = (characters.next()?, characters.next_back()?);
    let quote = straight(first).filter(|&quote| straight(last) == Some(quote))?;
    let doubled = std::string::String::from_iter([quote, quote]);
    let inner = characters.as_str();
    let tripled = inner.strip_prefix(&doubled).and_then(|inner| inner.strip_suffix(&doubled));
    let inner = tripled.filter(|inner| !inner.contains(&doubled)).unwrap_or(inner).trim_ascii();
    let is_bare = |at: usize| inner[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 0;
    let first_bare = inner.char_indices().find(|&(at, c)| straight(c) == Some(quote) && is_bare(at)).map(|(at, _)| at);
    let inside = match first_bare {
        None if first == quote => escapes::string_escapes(inner),
        // A spreadsheet doubles the quotes inside.
        Some(_) if !inner.replace(&doubled, "").contains(quote) && inner.matches(&doubled).count() % 2 == 0 => {
            inner.match_indices(&doubled).map(|(at, _)| Edit::new(at as u32, at as u32 + 1, "")).collect()
        }
        _ => Vec::new(),
    };
    // In `"Story Points" > "3"`, the first quote only opens a name.
    let is_wrapped = match first_bare {
        Some(at) if at > 0 => starts_like_query(&inner[..at]) || inner[..at].trim_start_matches('(').is_empty(),
        _ => starts_like_query(&crate::diagnostic::Edited::new(inner, inside.clone()).text),
    };
    is_wrapped.then(|| keep(text, inner, inside))
}
