//! Web addresses, and text that was encoded for one.

use super::Cause;
use super::wrappers::{keep, starts_like_query};
use crate::diagnostic::Edit;
use crate::syntax::familiar::is_issue_key;

/// The edits from a Jira address to the query that it stands for.
pub(super) fn address(text: &str) -> Option<(Cause, Vec<Edit>)> {
    let address = text.trim_ascii();
    let address = address.strip_prefix('<').and_then(|address| address.strip_suffix('>')).unwrap_or(address);
    let start = address.split([' ', '\n', '"', '?', '=']).next()?;
    let has_host = start.contains("://") || start.contains(".atlassian.net/");
    let is_path = start.starts_with('/') && !start.starts_with("//") && !start.starts_with("/*");
    if !(has_host || is_path || address.starts_with('?') || address.starts_with("jql=")) {
        return None;
    }
    let parameters =
        if address.starts_with("jql=") { address } else { address.split_once('?').map_or("", |(_, rest)| rest) };
    let parameter = |name: &str| {
        let value =
            parameters.split('&').find_map(|pair| pair.strip_prefix("amp;").unwrap_or(pair).strip_prefix(name))?;
        Some(value).filter(|value| !value.is_empty())
    };
    let replaced = |jql: &str| vec![Edit::new(0, text.len() as u32, jql)];
    if let Some(jql) = parameter("jql=").or_else(|| parameter("jqlQuery=")) {
        let is_encoded = !jql.contains(' ');
        let jql = if is_encoded { jql.split('#').next()? } else { unencoded(address, jql) };
        return Some((Cause::Address, keep(text, jql, decoding(jql, is_encoded))));
    }
    let path_key = start.split('#').next()?.split('/').rfind(|part| is_issue_key(part) && start.contains("/browse/"));
    let filter = parameter("filter=").or_else(|| parameter("requestId="));
    // Negative ids are Jira's built-in views, which no query can name.
    let filter = filter.filter(|id| id.bytes().all(|byte| byte.is_ascii_digit()));
    let key = path_key.or_else(|| parameter("selectedIssue=").filter(|key| is_issue_key(key)));
    Some(match (key, filter) {
        _ if address.contains(char::is_whitespace) => return None,
        (Some(key), _) => (Cause::Address, replaced(&format!("key = {key}"))),
        (_, Some(id)) => (Cause::Address, replaced(&format!("filter = {id}"))),
        _ if has_host => (Cause::EmptyAddress, replaced("")),
        _ => return None,
    })
}

/// A query that is not encoded goes on past the `&` of `"R&D"` and `&&`. `start` is the part of `address` before them.
fn unencoded<'a>(address: &'a str, start: &str) -> &'a str {
    let rest = &address[start.as_ptr().addr() - address.as_ptr().addr()..];
    let last_word = rest.rfind([' ', '"', '\'']).unwrap_or(0);
    let parameters = rest[last_word..].find('&').filter(|&at| rest[last_word + at..].contains('='));
    parameters.map_or(rest, |at| &rest[..last_word + at])
}

/// The edits that decode a query whose own spaces or signs are encoded.
pub(super) fn percent_encoding(text: &str) -> Option<Vec<Edit>> {
    let query = text.trim_ascii();
    let is_one_word = !query.contains(char::is_whitespace);
    let first_words = query.split(['"', '\'']).next()?.split("://").next()?;
    let has_encoded_syntax = first_words.match_indices('%').any(|(at, _)| {
        let encoded = |escape| percent_encoded(&first_words[at..], escape).map(|(character, _)| character);
        encoded("%25").or_else(|| encoded("%")).is_some_and(|character| " =\"<>~!()".contains(character))
    });
    let has_plus_for_space = is_one_word && {
        let spaced = first_words.replace('+', " ");
        // In `due<+2d`, the plus is a sign.
        spaced.split_once(' ').is_some_and(|(first, _)| !starts_like_query(first)) && starts_like_query(&spaced)
    };
    (has_encoded_syntax || has_plus_for_space).then(|| keep(text, query, decoding(query, is_one_word)))
}

/// Text that was encoded twice has `%25` for every `%`.
fn decoding(text: &str, may_have_plus_for_space: bool) -> Vec<Edit> {
    let twice = text.matches("%25").count();
    let once = text.matches('%').count() - twice;
    let is_twice = once == text.matches("%2B").count()
        && text.match_indices("%25").any(|(at, _)| percent_encoded(&text[at..], "%25").is_some());
    let (escape, plus) = if is_twice { ("%25", "%2B") } else { ("%", "+") };
    let plus_is_space = may_have_plus_for_space && !text.contains(&format!("{escape}20"));
    let (mut edits, mut at) = (Vec::new(), 0);
    while at < text.len() {
        let rest = text.get(at..).unwrap_or_default();
        let space = (plus_is_space && rest.starts_with(plus)).then_some((' ', plus.len()));
        let Some((character, length)) = space.or_else(|| percent_encoded(rest, escape)) else {
            at += 1;
            continue;
        };
        edits.push(Edit::new(at as u32, (at + length) as u32, character.encode_utf8(&mut [0; 4])));
        at += length;
    }
    edits
}

/// The character that the escaped bytes at the start of `text` spell, and their length.
fn percent_encoded(text: &str, escape: &str) -> Option<(char, usize)> {
    let (mut bytes, step) = ([0; 4], escape.len() + 2);
    for index in 0..bytes.len() {
        let digits = text.get(index * step..(index + 1) * step)?.strip_prefix(escape)?;
        bytes[index] = u8::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
        if let Ok(decoded) = std::str::from_utf8(&bytes[..=index]) {
            let character = decoded.chars().next().filter(|character| ('\u{1}'..'\u{10f800}').contains(character))?;
            return Some((character, (index + 1) * step));
        }
    }
    None
}
