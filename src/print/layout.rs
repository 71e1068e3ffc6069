//! Line breaking. A part is tried on one line, and written again over several if it turns out too long.

use crate::text::utf16_length;

/// Deeper groups are not indented further, or a deep query would be mostly spaces.
const MAX_INDENT: usize = 20;

/// The text so far, and where its last line stands.
#[derive(Default)]
pub(super) struct Lines {
    pub text: String,
    /// None keeps everything on one line.
    width: Option<usize>,
    indent: usize,
    line_start: usize,
    /// An offset in the current line, and its column.
    measured: (usize, usize),
    /// While a part is tried on one line: the length of `text` at which that has failed.
    give_up_at: Option<usize>,
}

impl Lines {
    pub fn new(width: Option<usize>) -> Self {
        Self { text: String::with_capacity(128), width, ..Self::default() }
    }

    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Writes a part on one line if it fits, and otherwise again with `true` for "broken".
    pub fn group(&mut self, write: &dyn Fn(&mut Self, bool)) {
        if !self.fits(0, &|lines| write(lines, false)) {
            write(self, true);
        }
    }

    /// Runs `write` on one line, and keeps the result if that fits with `reserve` more columns after it.
    pub fn fits(&mut self, reserve: usize, write: &dyn Fn(&mut Self)) -> bool {
        let Some(width) = self.width.filter(|_| self.give_up_at.is_none()) else {
            write(self);
            return true;
        };
        let start = self.text.len();
        // No character takes more than four bytes, so past this the line cannot fit, however long the part is.
        let limit = self.line_start.saturating_add(width.saturating_mul(4));
        self.give_up_at = Some(limit);
        write(self);
        self.give_up_at = None;
        let fits = self.text.len() <= limit && self.column() + reserve <= width;
        if !fits {
            self.text.truncate(start);
            self.measured = (self.line_start, 0);
        }
        fits
    }

    /// Whether the attempt at one line has already failed.
    pub fn has_given_up(&self) -> bool {
        self.give_up_at.is_some_and(|limit| self.text.len() > limit)
    }

    fn column(&mut self) -> usize {
        let (until, columns) = self.measured;
        self.measured = (self.text.len(), columns + utf16_length(self.text.get(until..).unwrap_or_default()));
        self.measured.1
    }

    /// A space on one line, and a new line otherwise.
    pub fn gap(&mut self, is_broken: bool) {
        if !is_broken {
            return self.text.push(' ');
        }
        self.text.push('\n');
        self.line_start = self.text.len();
        self.measured = (self.line_start, 0);
        (0..self.indent.min(MAX_INDENT)).for_each(|_| self.text.push_str("  "));
    }

    /// The lines that `inside` starts are one step further in.
    pub fn indented(&mut self, inside: &dyn Fn(&mut Self)) {
        self.indent += 1;
        inside(self);
        self.indent -= 1;
    }

    /// Writes `inside` between parentheses that have lines of their own.
    pub fn block(&mut self, inside: &dyn Fn(&mut Self)) {
        self.text.push('(');
        self.indented(&|lines| {
            lines.gap(true);
            inside(lines);
        });
        self.gap(true);
        self.text.push(')');
    }

    /// Writes `inside` between parentheses that stay on its lines.
    pub fn enclosed(&mut self, inside: &dyn Fn(&mut Self)) {
        self.text.push('(');
        inside(self);
        self.text.push(')');
    }

    /// Writes `count` items with commas between them, and if it `wraps`, as many on each line as fit.
    pub fn fill(&mut self, count: usize, wraps: bool, item: &dyn Fn(&mut Self, usize)) {
        for index in 0..count {
            if self.has_given_up() {
                return;
            }
            let on_this_line = |lines: &mut Self| {
                lines.text.push(' ');
                item(lines, index);
            };
            if index == 0 {
                item(self, index);
                continue;
            }
            self.text.push(',');
            if !wraps {
                on_this_line(self);
            } else if !self.fits(usize::from(index + 1 < count), &on_this_line) {
                self.gap(true);
                item(self, index);
            }
        }
    }
}
