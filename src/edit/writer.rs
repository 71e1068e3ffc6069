//! Collects edits in the order of the text.

use crate::diagnostic::{Edit, Edited};
use crate::text::slice;

/// An edit in the [`Writer`] that can still be filled in or widened.
#[derive(Clone, Copy)]
pub(super) struct Blank(usize);

#[derive(Default)]
pub(super) struct Writer {
    edits: Vec<Edit>,
}

impl Writer {
    pub fn replace(&mut self, from: u32, to: u32, insert: &str) {
        self.edits.push(Edit::new(from, to, insert));
    }

    /// An empty edit to fill in later: whether a clause needs `(` before it is known only once it has been read.
    pub fn blank(&mut self, at: u32) -> Blank {
        self.replace(at, at, "");
        Blank(self.edits.len() - 1)
    }

    pub fn edit(&mut self, blank: Blank) -> &mut Edit {
        &mut self.edits[blank.0]
    }

    pub fn write(&mut self, blank: Blank, text: &str) {
        self.edit(blank).insert.push_str(text);
    }

    /// Forgets `blank` and every edit after it.
    pub fn rewind(&mut self, blank: Blank) {
        self.edits.truncate(blank.0);
    }

    /// Drops the edits that change nothing, joins those that touch, and parts words that would run together.
    pub fn finish(mut self, input: &str) -> Edited {
        keep_changes(&mut self.edits, input);
        let mut result = Self::default();
        let mut joined = Blank(0);
        // The last text of the result so far, and where the input has been read up to.
        let (mut before, mut read) = ("", 0);
        for (index, edit) in self.edits.iter().enumerate() {
            if edit.from > read || index == 0 {
                before = slice(input, read, edit.from);
                joined = result.blank(edit.from);
            }
            (result.edit(joined).to, read) = (edit.to, edit.to);
            if !edit.insert.is_empty() {
                result.write(joined, space_between(before, &edit.insert));
                result.write(joined, &edit.insert);
                before = &edit.insert;
            }
            let next_from = self.edits.get(index + 1).map_or(input.len() as u32, |next| next.from);
            result.write(joined, space_between(before, slice(input, read, next_from)));
        }
        keep_changes(&mut result.edits, input);
        Edited::new(input, result.edits)
    }
}

fn keep_changes(edits: &mut Vec<Edit>, input: &str) {
    edits.retain(|edit| edit.insert != slice(input, edit.from, edit.to));
}

fn space_between(before: &str, after: &str) -> &'static str {
    let is_word = |byte: &u8| !b" \t\r\n\"'=!<>()~,[]|&".contains(byte);
    // After a backslash, even a space or a quote belongs to the word.
    let ends_in_word = matches!(before.as_bytes(), [.., b'\\', _]) || before.as_bytes().last().is_some_and(is_word);
    if ends_in_word && after.as_bytes().first().is_some_and(is_word) { " " } else { "" }
}
