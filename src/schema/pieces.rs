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
