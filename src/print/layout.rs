//! Line breaking. A part is tried on one line, and written again over several if it turns out too long.

use super::Printer;
use crate::text::utf16_length;

/// Deeper groups are not indented further, or a deep query would be mostly spaces.
const MAX_INDENT: usize = 20;

impl Printer<'_> {
    /// Runs `write` on one line, and keeps the result if that fits with `reserve` more columns after it.
    pub(super) fn fits(&mut self, reserve: usize, write: &dyn Fn(&mut Self)) -> bool {
        let Some(width) = self.options.print_width.filter(|_| self.give_up_at.is_none()) else {
            write(self);
            return true;
        };
        let start = self.out.len();
        // No character takes more than four bytes, so past this the line cannot fit, however long the part is.
        let limit = self.line_start.saturating_add(width.saturating_mul(4));
        self.give_up_at = Some(limit);
        write(self);
        self.give_up_at = None;
        let fits = self.out.len() <= limit && self.column() + reserve <= width;
        if !fits {
            self.out.truncate(start);
            self.measured = (self.line_start, 0);
        }
        fits
    }

    /// Whether the attempt at one line has already failed.
    pub(super) fn has_given_up(&self) -> bool {
        self.give_up_at.is_some_and(|limit| self.out.len() > limit)
    }

    fn column(&mut self) -> usize {
        let (until, columns) = self.measured;
        self.measured = (self.out.len(), columns + utf16_length(self.out.get(until..).unwrap_or_default()));
        self.measured.1
    }

    /// A space on one line, and a new line otherwise.
    pub(super) fn gap(&mut self, is_broken: bool) {
        if !is_broken {
            return self.out.push(' ');
        }
        self.out.push('\n');
        self.line_start = self.out.len();
        self.measured = (self.line_start, 0);
        (0..self.indent.min(MAX_INDENT)).for_each(|_| self.out.push_str("  "));
    }

    /// Writes `inside` between parentheses that have lines of their own.
    pub(super) fn block(&mut self, inside: &dyn Fn(&mut Self)) {
        self.out.push('(');
        self.indent += 1;
        self.gap(true);
        inside(self);
        self.indent -= 1;
        self.gap(true);
        self.out.push(')');
    }

    /// Writes `count` items with commas between them, as many on each line as fit.
    pub(super) fn fill(&mut self, count: usize, wraps: bool, item: &dyn Fn(&mut Self, usize)) {
        for index in 0..count {
            if self.has_given_up() {
                return;
            }
            let on_this_line = |printer: &mut Self| {
                printer.out.push(' ');
                item(printer, index);
            };
            if index == 0 {
                item(self, index);
                continue;
            }
            self.out.push(',');
            if !wraps {
                on_this_line(self);
            } else if !self.fits(usize::from(index + 1 < count), &on_this_line) {
                self.gap(true);
                item(self, index);
            }
        }
    }
}
