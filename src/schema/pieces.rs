//! Splitting at an ASCII byte. Each use of `str::split` would add its own copy of a general search to the download.

/// The parts of a text between separators. An empty last part is left out.
pub(crate) struct Pieces<'a> {
    pub rest: &'a str,
    separator: u8,
}

impl<'a> Pieces<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { rest: text, separator }
    }

    /// The next part, which is empty past the end.
    #[inline(never)]
    pub fn cut(&mut self) -> &'a str {
        let end = self.rest.bytes().position(|byte| byte == self.separator).unwrap_or(self.rest.len());
        let piece = self.rest.get(..end).unwrap_or_default();
        self.rest = self.rest.get(end + 1..).unwrap_or_default();
        piece
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        (!self.rest.is_empty()).then(|| self.cut())
    }
}

/// What stands before and after the last `separator`. Without one, all the text is after it.
#[inline(never)]
pub(super) fn around_last(text: &str, separator: u8) -> (&str, &str) {
    let Some(at) = text.bytes().rposition(|byte| byte == separator) else { return ("", text) };
    (text.get(..at).unwrap_or_default(), text.get(at + 1..).unwrap_or_default())
}

/// The value of the first line `key|value` in `table` whose key is accepted, and that key.
pub(crate) fn look_up(table: &'static str, accepts: &dyn Fn(&str) -> bool) -> Option<(&'static str, &'static str)> {
    Pieces::new(table, b'\n').map(|line| around_last(line, b'|')).find(|(key, _)| accepts(key))
}
