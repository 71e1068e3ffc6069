//! The placeholders that a template is read with: `{{…}}`, `${…}`, `%{…}`, `{…}` and `$name`.

use super::slice;
use std::borrow::Cow;

/// In bytes, of one placeholder or one tag of a section. It keeps the search linear.
const LONGEST: usize = 1000;
const DEEPEST: usize = 6;

/// Where a placeholder starts and ends.
pub(crate) type Span = (u32, u32);

/// The placeholders of `text`, in order. A section is one placeholder, with all that it holds.
pub(crate) fn find_placeholders(text: &str) -> Vec<Span> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    let (mut found, mut open_sections) = (Vec::<Span>::new(), Vec::new());
    while at < bytes.len() {
        let follows_word =
            || at > 0 && bytes[at - 1].is_ascii_alphanumeric() && found.last().is_none_or(|last| last.1 != at as u32);
        let rest = &bytes[at..bytes.len().min(at + LONGEST)];
        let length = match rest {
            [b'{', b'{', ..] => braces(rest, true),
            [b'{', ..] => braces(rest, false),
            // In `100%{{x}}` the sign is text.
            [b'%', b'{', b'{', ..] => None,
            [b'$' | b'%', b'{', ..] => braces(&rest[1..], true).map(|length| length + 1),
            [b'$', ..] if !follows_word() => variable(rest),
            _ => None,
        };
        let Some(length) = length else {
            at += 1;
            continue;
        };
        let mut from = at as u32;
        at += length;
        match rest {
            [b'{', b'{', b'#' | b'^', first, ..] if *first != b'}' => open_sections.push(found.len()),
            [b'{', b'{', b'/', ..] => {
                if let Some(opener) = open_sections.pop() {
                    from = found[opener].0;
                    found.truncate(opener);
                }
            }
            _ => {}
        }
        found.push((from, at as u32));
    }
    found
}

/// The length of `$name` or `$name.member`.
fn variable(bytes: &[u8]) -> Option<usize> {
    let starts_name = |at: usize| bytes.get(at).is_some_and(|&byte| byte.is_ascii_alphabetic() || byte == b'_');
    let goes_on = |at: usize| starts_name(at) || bytes[at].is_ascii_digit() || bytes[at] == b'.' && starts_name(at + 1);
    starts_name(1).then(|| (1..bytes.len()).find(|&at| !goes_on(at)).unwrap_or(bytes.len()))
}

/// The length of the braces at the start of `bytes`. Single braces may also be a list or search text, so unless
/// the opening shows that they hold code, they must have no backslash, and no comma or quote outside of brackets.
fn braces(bytes: &[u8], is_code: bool) -> Option<usize> {
    let (mut depth, mut brackets, mut quote, mut at) = (0, 0, None, 0);
    loop {
        match (*bytes.get(at)?, quote) {
            (b'\\', _) if is_code => at += 1,
            (b'\\', _) => return None,
            (byte, Some(opener)) => quote = quote.filter(|_| byte != opener),
            // Anywhere else, a quote ends the string that the braces opened in.
            (byte @ (b'"' | b'\''), _) if b" ([,=:?|".contains(&bytes[at - 1]) && (is_code || brackets > 0) => {
                quote = Some(byte);
            }
            (b'"' | b'\'', _) => return None,
            (b',', _) if !is_code && brackets == 0 => return None,
            (b'(' | b'[', _) => brackets += 1,
            (b')' | b']', _) => brackets -= 1,
            (b'{', _) if depth == DEEPEST => return None,
            (b'{', _) => depth += 1,
            (b'}', _) if depth == 1 => return Some(at + 1),
            (b'}', _) => depth -= 1,
            _ => {}
        }
        at += 1;
    }
}

/// If `text` is a template, it with a word of the same length for each placeholder, so that nothing in one is JQL.
pub(crate) fn masked(text: &str, is_template: bool) -> Cow<'_, str> {
    if !is_template {
        return text.into();
    }
    let mut mask = String::with_capacity(text.len());
    for (from, to) in find_placeholders(text) {
        mask += slice(text, mask.len() as u32, from);
        (from..to).for_each(|_| mask.push('_'));
    }
    mask += &text[mask.len()..];
    mask.into()
}

/// Those of `placeholders` that overlap `from..to`. An empty range overlaps one only inside it.
pub(crate) fn overlapping(placeholders: &[Span], from: u32, to: u32) -> &[Span] {
    let rest = &placeholders[placeholders.partition_point(|span| span.1 <= from)..];
    &rest[..rest.partition_point(|span| span.0 < to)]
}

/// Whether a placeholder, or the word that starts with it, is a section or a tag of one.
pub(crate) fn is_section(placeholder: &str) -> bool {
    matches!(placeholder.as_bytes(), [b'{', b'{', b'#' | b'^' | b'/', ..] | [b'{', b'%', ..])
}

/// What stands between the braces, or after the `$`. For a section, what is in its first tag.
pub(crate) fn placeholder_name(placeholder: &str) -> &str {
    let mut name = placeholder.get(usize::from(!placeholder.starts_with('{'))..).unwrap_or_default();
    if is_section(name) {
        name = &name[..braces(name.as_bytes(), true).unwrap_or(name.len())];
    }
    while let Some(inside) = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
        name = inside;
    }
    name.trim_ascii()
}
