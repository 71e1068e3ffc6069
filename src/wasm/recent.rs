//! The text that was read last stays parsed, so the calls of one keystroke share one parse.

use super::offsets::Offsets;
use crate::ide::Analysis;
use std::cell::Cell;
use std::rc::Rc;

/// In bytes. The tree of a longer text would hold much memory until the next call, which may never come.
const LONGEST_KEPT: usize = 500_000;

/// Nothing in it depends on a call's schema or locale, or on any option but `placeholders`.
pub(super) struct Parsed {
    pub analysis: Analysis<'static>,
    pub offsets: Offsets,
}

thread_local!(static LAST: Cell<Option<Rc<Parsed>>> = const { Cell::new(None) });

pub(super) fn parsed(text: String, length: u32, is_template: bool) -> Rc<Parsed> {
    // Another text is dropped first, so that the new one can have its memory.
    let same =
        LAST.take().filter(|last| last.analysis.text() == text && last.analysis.tree().is_template() == is_template);
    let parsed = same.unwrap_or_else(|| {
        Rc::new(Parsed { offsets: Offsets::new(&text, length), analysis: Analysis::read(text.into(), is_template) })
    });
    if parsed.analysis.text().len() <= LONGEST_KEPT {
        LAST.set(Some(parsed.clone()));
    }
    parsed
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_shared(first: &str, second: &str) -> bool {
        let read = |text: &str| parsed(text.to_owned(), text.len() as u32, false);
        Rc::ptr_eq(&read(first), &read(second))
    }

    #[test]
    fn only_the_same_text_shares_a_parse() {
        assert!(is_shared("a = 1", "a = 1"));
        assert!(!is_shared("a = 1", "a = 2"));
    }

    #[test]
    fn a_huge_text_is_not_kept() {
        let huge = " ".repeat(LONGEST_KEPT + 1);
        assert!(!is_shared(&huge, &huge));
    }
}
