//! Lengths of time such as `1d 4h`, which serve as durations and as relative dates.

use super::ValueError;
use super::cursor::Cursor;

/// A signed length of time. Weeks and days stay apart from minutes, since a working day has eight hours and a
/// calendar day 23 to 25.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Period {
    pub weeks: f64,
    pub days: f64,
    pub minutes: f64,
}

/// Reads a duration: an optional sign, then pairs of a number and `w`, `d`, `h` or `m`. A lone number is minutes.
pub fn read_period(text: &str) -> Result<Period, ValueError> {
    let mut cursor = Cursor::trimmed(text);
    let sign = cursor.sign();
    let start = cursor.at;
    let mut period = Period::default();
    loop {
        let is_first = cursor.at == start;
        let amount = sign * decimal(&mut cursor).ok_or(ValueError::Malformed)?;
        cursor.skip_spaces();
        let from = cursor.at;
        match cursor.take_while(u8::is_ascii_alphabetic) {
            b"w" | b"W" => period.weeks += amount,
            b"d" | b"D" => period.days += amount,
            b"h" | b"H" => period.minutes += amount * 60.0,
            // Whoever writes `M` means months, which a period does not have.
            b"m" => period.minutes += amount,
            b"" if !cursor.is_done() => return Err(ValueError::Malformed),
            b"" if is_first => period.minutes += amount,
            _ => return Err(ValueError::Unit { from, to: cursor.at }),
        }
        cursor.skip_spaces();
        if cursor.is_done() {
            return Ok(period);
        }
    }
}

fn decimal(cursor: &mut Cursor) -> Option<f64> {
    let whole = cursor.number(1, 15)?;
    if !cursor.eat(b'.') {
        return Some(whole);
    }
    let from = cursor.at;
    let fraction = cursor.number(1, 15)?;
    let scale = (from..cursor.at).fold(1.0, |scale, _| scale * 10.0);
    Some(whole + fraction / scale)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_pairs_under_one_sign() {
        for (text, weeks, days, minutes) in [
            ("1d 4h", 0.0, 1.0, 240.0),
            ("-4w 2d", -4.0, -2.0, 0.0),
            (" +1W2h30m ", 1.0, 0.0, 150.0),
            ("1.5h", 0.0, 0.0, 90.0),
            ("-90", 0.0, 0.0, -90.0),
        ] {
            assert_eq!(read_period(text), Ok(Period { weeks, days, minutes }), "{text}");
        }
    }

    #[test]
    fn points_at_a_wrong_or_missing_unit() {
        for (text, from, to) in [("-1y", 2, 3), ("-3M", 2, 3), ("7 days", 2, 6), ("1h 30", 5, 5), ("1d 5s", 4, 5)] {
            assert_eq!(read_period(text), Err(ValueError::Unit { from, to }), "{text}");
        }
    }

    #[test]
    fn refuses_other_text() {
        for text in ["", "-", "d", "soon", "1d -2h", "+-1d", "1.d", "1:30", "1é", "1234567890123456d"] {
            assert_eq!(read_period(text), Err(ValueError::Malformed), "{text}");
        }
    }
}
