//! Recognises the placeholders of many template languages, so that a query with one left in it is not mended wrongly.
//! A text that is read as a template has fewer kinds: those of `template.rs`.

/// In bytes, of one placeholder. It keeps the search linear.
const LONGEST: usize = 200;

/// The length of the placeholder at the start of `rest`, which follows `previous`.
pub(crate) fn placeholder_length(rest: &str, previous: char) -> Option<usize> {
    let bytes = &rest.as_bytes()[..rest.len().min(LONGEST)];
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.');
    let run =
        |from: usize, test: &dyn Fn(&u8) -> bool| from + bytes[from..].iter().take_while(|byte| test(byte)).count();
    let closed = |end: usize, closer: &[u8]| bytes[end..].starts_with(closer).then_some(end + closer.len());
    match bytes {
        [b'{', b'{' | b'%', ..] => braces(bytes),
        [b'$' | b'%' | b'#', b'{', ..] => Some(1 + braces(&bytes[1..])?),
        // With a comma it is a list.
        [b'{', ..] => braces(bytes).filter(|&end| !bytes[..end].contains(&b',')),
        [b'$', b'(', ..] => closed(run(2, &|byte| !matches!(byte, b'(' | b')')), b")"),
        [b'<', b'%', ..] => closed(run(2, &|&byte| byte != b'%'), b"%>"),
        [b'<', b'<', b'a'..=b'z' | b'A'..=b'Z', ..] => closed(run(2, &|byte| is_in_name(byte) || *byte == b' '), b">>"),
        [b'<', b'a'..=b'z' | b'A'..=b'Z', ..] => {
            let end = run(1, &|byte| is_in_name(byte) || b" -/'".contains(byte) || !byte.is_ascii());
            // `due <now AND votes> 1` has two comparisons.
            let has_connective = || rest[..end].split(' ').any(|word| super::is_one_of(word, "and or"));
            closed(end, b">").filter(|_| !has_connective())
        }
        _ if previous.is_alphanumeric() => None,
        [b'$', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => Some(run(1, &is_in_name)),
        [b'$', b'1'..=b'9', after @ ..] if !after.first().is_some_and(is_in_name) => Some(2),
        [b'%', b'A'..=b'Z', ..] => closed(run(1, &|byte| byte.is_ascii_uppercase() || *byte == b'_'), b"%"),
        // The unit of `-%dd`.
        [b'%', b's' | b'd', b'w' | b'd' | b'h' | b'm', after @ ..]
            if previous == '-' && !after.first().is_some_and(is_in_name) =>
        {
            Some(2)
        }
        [b'%', b'(', ..] => closed(run(2, &is_in_name), b")s"),
        [b'%', b'1'..=b'9', b'$', b's' | b'd', ..] => Some(4),
        [b'%', b's' | b'd' | b'v' | b'q', after @ ..] if !after.first().is_some_and(u8::is_ascii_alphanumeric) => {
            Some(2)
        }
        _ => None,
    }
}

/// Whether `text` has a placeholder anywhere in it.
pub(crate) fn has_placeholder(text: &str) -> bool {
    let previous = |at: usize| text[..at].chars().next_back().unwrap_or(' ');
    text.match_indices(['{', '$', '%', '#', '<']).any(|(at, _)| placeholder_length(&text[at..], previous(at)).is_some())
        || text.contains(['{', '$']) && !super::find_placeholders(text).is_empty()
}

/// The length of the braces at the start of `bytes`, with all that they hold.
fn braces(bytes: &[u8]) -> Option<usize> {
    const DEEPEST: usize = 6;
    let mut depth = 0;
    for (at, byte) in bytes.iter().enumerate() {
        match byte {
            b'{' if depth == DEEPEST => return None,
            b'{' => depth += 1,
            b'}' if depth == 1 => return Some(at + 1),
            b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}
