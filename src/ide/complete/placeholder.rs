//! The name of a placeholder at the cursor.

use super::{Completion, WantedPlaceholder};
use crate::text::slice;

/// Bounds the look at the text around the cursor.
const LONGEST_NAME: usize = 200;

/// None unless the cursor is in a name that follows `{{`, `${`, `%{`, `{` or `$`.
pub(super) fn placeholder_at<'s>(text: &str, cursor: u32) -> Option<Completion<'s>> {
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'-' | 0x80..);
    let (before, after) = text.as_bytes().split_at(cursor as usize);
    let from = before.len() - before.iter().rev().take(LONGEST_NAME).take_while(is_in_name).count();
    let closer = match before[..from].trim_ascii_end() {
        [.., b'{', b'{'] => "}}",
        [.., b'{'] => "}",
        [.., b'$'] if before[from - 1] == b'$' => "",
        _ => return None,
    };
    let length = after.iter().take(LONGEST_NAME).take_while(is_in_name).count();
    let (length, closer) = match after[length..].trim_ascii_start() {
        _ if after[length..].starts_with(closer.as_bytes()) => (length + closer.len(), closer),
        [b'}', ..] => (length, ""),
        _ if after[length..].starts_with(b"(") => (length, ""),
        // Without a closer, the text after the cursor is not the placeholder's.
        _ => (0, closer),
    };
    let wanted = WantedPlaceholder { prefix: slice(text, from as u32, cursor).into(), closer };
    Some(Completion { wants_placeholder: Some(wanted), ..Completion::nothing(from as u32, cursor + length as u32) })
}
