//! A reading position in a value.

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    /// Starts after the leading whitespace of `text`, and ends before its trailing whitespace.
    pub fn trimmed(text: &'a str) -> Self {
        let mut cursor = Self { text: text.trim_ascii_end(), at: 0 };
        cursor.skip_spaces();
        cursor
    }

    pub fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or("")
    }

    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    pub fn is_done(&self) -> bool {
        self.peek().is_none()
    }

    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    pub fn take_while(&mut self, wanted: fn(&u8) -> bool) -> &'a [u8] {
        let from = self.at;
        while self.peek().as_ref().is_some_and(wanted) {
            self.at += 1;
        }
        self.text.as_bytes().get(from..self.at).unwrap_or(&[])
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(u8::is_ascii_whitespace);
    }

    /// Reads an optional `+` or `-` as 1 or -1.
    pub fn sign(&mut self) -> f64 {
        if self.eat(b'+') || !self.eat(b'-') { 1.0 } else { -1.0 }
    }

    /// Reads a whole number of `fewest` to `most` digits. A float holds 15 digits exactly, and cannot overflow.
    pub fn number(&mut self, fewest: usize, most: usize) -> Option<f64> {
        let digits = self.take_while(u8::is_ascii_digit);
        let value = digits.iter().fold(0.0, |value, digit| value * 10.0 + f64::from(digit - b'0'));
        (fewest..=most).contains(&digits.len()).then_some(value)
    }
}
