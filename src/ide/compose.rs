//! Making one list of edits out of two rounds of them.

use crate::diagnostic::Edit;
use crate::text::slice;

/// `first` turned a text into a middle one, and `second` turned that into `result`. These edits do both at once.
pub(super) fn compose(first: &[Edit], second: &[Edit], result: &str) -> Vec<Edit> {
    // Shifts may be negative, so they wrap.
    let growth = |edit: &Edit| (edit.insert.len() as u32).wrapping_sub(edit.to - edit.from);
    let (mut first, mut second) = (first.iter().peekable(), second.iter().peekable());
    // Offsets are in the middle text; these turn them into offsets in the first and the last.
    let (mut first_shift, mut second_shift) = (0_u32, 0_u32);
    let mut composed = Vec::new();
    loop {
        let starts =
            [first.peek().map(|edit| edit.from.wrapping_add(first_shift)), second.peek().map(|edit| edit.from)];
        let Some(start) = starts.into_iter().flatten().min() else { return composed };
        let (from, insert_from) = (start.wrapping_sub(first_shift), start.wrapping_add(second_shift));
        let mut end = start;
        loop {
            if let Some(edit) = first.next_if(|edit| edit.from.wrapping_add(first_shift) <= end) {
                first_shift = first_shift.wrapping_add(growth(edit));
                end = end.max(edit.to.wrapping_add(first_shift));
            } else if let Some(edit) = second.next_if(|edit| edit.from <= end) {
                second_shift = second_shift.wrapping_add(growth(edit));
                end = end.max(edit.to);
            } else {
                break;
            }
        }
        let insert = slice(result, insert_from, end.wrapping_add(second_shift));
        composed.push(Edit::new(from, end.wrapping_sub(first_shift), insert));
    }
}
