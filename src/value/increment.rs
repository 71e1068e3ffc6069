//! The argument of the `startOf...` and `endOf...` functions.

use super::ValueError;
use super::cursor::Cursor;

/// How far to move a boundary.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Increment {
    /// A signed whole number.
    pub amount: f64,
    /// One of `yMwdhm`; without it, the function's own period.
    pub unit: Option<u8>,
}

/// Reads an optional sign, a whole number and an optional unit. Case matters: `M` is months and `m` minutes.
pub fn read_increment(text: &str) -> Result<Increment, ValueError> {
    let mut cursor = Cursor::trimmed(text);
    let amount = cursor.sign() * cursor.number(1, 15).ok_or(ValueError::Malformed)?;
    let from = cursor.at;
    match cursor.take_while(u8::is_ascii_alphabetic) {
        _ if !cursor.is_done() => Err(ValueError::Malformed),
        [] => Ok(Increment { amount, unit: None }),
        [unit @ (b'y' | b'M' | b'w' | b'd' | b'h' | b'm')] => Ok(Increment { amount, unit: Some(*unit) }),
        _ => Err(ValueError::Unit { from, to: cursor.at }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_one_pair() {
        assert_eq!(read_increment("+1"), Ok(Increment { amount: 1.0, unit: None }));
        assert_eq!(read_increment("-3M"), Ok(Increment { amount: -3.0, unit: Some(b'M') }));
        assert_eq!(read_increment("14m"), Ok(Increment { amount: 14.0, unit: Some(b'm') }));
    }

    #[test]
    fn refuses_the_rest() {
        assert_eq!(read_increment("-1mo"), Err(ValueError::Unit { from: 2, to: 4 }));
        for text in ["", "d", "1.5d", "1d 2h", "--1"] {
            assert_eq!(read_increment(text), Err(ValueError::Malformed), "{text}");
        }
    }
}
