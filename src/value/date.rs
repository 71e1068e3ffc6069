//! Absolute and relative dates.

use super::ValueError;
use super::cursor::Cursor;
use super::period::{Period, read_period};

/// A value on the right of a date field.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Date {
    /// A day on the searcher's calendar. `minutes` counts from midnight, if a time was written.
    Absolute { year: u32, month: u32, day: u32, minutes: Option<u32> },
    /// A distance from now.
    Relative(Period),
    /// Milliseconds since 1970.
    Epoch(f64),
}

/// Reads a date. Quotes matter for a whole number only: bare it is an epoch time, quoted it is minutes from now.
pub fn read_date(text: &str, is_quoted: bool) -> Result<Date, ValueError> {
    let mut cursor = Cursor::trimmed(text);
    if let Some((year, month, day)) = calendar_day(&mut cursor) {
        if year == 0 || !(1..=12).contains(&month) || !(1..=days_in_month(year, month)).contains(&day) {
            return Err(ValueError::Impossible);
        }
        let minutes = if cursor.is_done() { None } else { Some(time_of_day(&mut cursor)?) };
        return Ok(Date::Absolute { year, month, day, minutes });
    }
    let mut cursor = Cursor::trimmed(text);
    let sign = cursor.sign();
    match cursor.number(1, 19) {
        Some(milliseconds) if !is_quoted && cursor.is_done() => Ok(Date::Epoch(sign * milliseconds)),
        // `3 Feb 2026` is a date in another format, not a period with a wrong unit.
        _ if text.as_bytes().last().is_some_and(u8::is_ascii_digit) => {
            read_period(text).map(Date::Relative).map_err(|error| match error {
                ValueError::Unit { from, to } if from < to => ValueError::Malformed,
                other => other,
            })
        }
        _ => read_period(text).map(Date::Relative),
    }
}

fn calendar_day(cursor: &mut Cursor) -> Option<(u32, u32, u32)> {
    let year = cursor.number(4, 4)?;
    let separator = cursor.peek().filter(|byte| matches!(byte, b'-' | b'/'))?;
    Some((year as u32, part_after(cursor, separator)?, part_after(cursor, separator)?))
}

fn part_after(cursor: &mut Cursor, separator: u8) -> Option<u32> {
    if cursor.eat(separator) { cursor.number(1, 2).map(|part| part as u32) } else { None }
}

fn time_of_day(cursor: &mut Cursor) -> Result<u32, ValueError> {
    let date_end = cursor.at;
    let has_t = cursor.eat(b'T') || cursor.eat(b't');
    cursor.skip_spaces();
    let hour = cursor.number(1, 2).ok_or(ValueError::Malformed)? as u32;
    let minute = part_after(cursor, b':').ok_or(ValueError::Malformed)?;
    let time_end = cursor.at;
    let tail = cursor.take_while(|byte| matches!(byte, b'0'..=b'9' | b':' | b'.' | b'+' | b'-' | b' ' | b'Z' | b'z'));
    if !cursor.is_done() {
        Err(ValueError::Malformed)
    } else if hour > 23 || minute > 59 {
        Err(ValueError::Impossible)
    } else if has_t || !tail.is_empty() {
        Err(ValueError::Iso { date_end, time_end })
    } else {
        Ok(hour * 60 + minute)
    }
}

/// Counts days from a fixed day long ago.
pub fn day_number(year: u32, month: u32, day: u32) -> i64 {
    let years = year - 1;
    let in_year: u32 = (1..month).map(|month| days_in_month(year, month)).sum();
    i64::from(years * 365 + years / 4 - years / 100 + years / 400 + in_year + day)
}

/// None after the last day that can be written.
pub fn next_day(year: u32, month: u32, day: u32) -> Option<(u32, u32, u32)> {
    match (day < days_in_month(year, month), month < 12) {
        (true, _) => Some((year, month, day + 1)),
        (false, true) => Some((year, month + 1, 1)),
        (false, false) => (year < 9999).then_some((year + 1, 1, 1)),
    }
}

fn days_in_month(year: u32, month: u32) -> u32 {
    let is_leap = year.is_multiple_of(if year.is_multiple_of(100) { 400 } else { 4 });
    match month {
        2 => 28 + u32::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_both_separators_with_and_without_a_time() {
        for (text, year, month, day, minutes) in [
            ("2026-02-03", 2026, 2, 3, None),
            ("2026/2/3 9:05", 2026, 2, 3, Some(545)),
            ("2024-02-29 23:59", 2024, 2, 29, Some(1439)),
            ("2000-02-29", 2000, 2, 29, None),
        ] {
            assert_eq!(read_date(text, true), Ok(Date::Absolute { year, month, day, minutes }), "{text}");
        }
    }

    #[test]
    fn quotes_decide_what_a_number_means() {
        assert_eq!(read_date("1770000000000", false), Ok(Date::Epoch(1_770_000_000_000.0)));
        assert_eq!(read_date("-15", true), Ok(Date::Relative(Period { minutes: -15.0, ..Period::default() })));
        assert_eq!(read_date("-5d", false), Ok(Date::Relative(Period { days: -5.0, ..Period::default() })));
    }

    #[test]
    fn tells_its_errors_apart() {
        for text in ["2026-02-29", "1900-02-29", "2026-13-01", "2026-04-31", "2026-01-00", "2026-02-03 24:00"] {
            assert_eq!(read_date(text, true), Err(ValueError::Impossible), "{text}");
        }
        for text in ["2026-02-03T09:15", "2026-02-03 09:15:30", "2026-02-03T09:15:30.000+0100", "2026-02-03 09:15Z"] {
            assert_eq!(read_date(text, true), Err(ValueError::Iso { date_end: 10, time_end: 16 }), "{text}");
        }
        for text in ["", "today", "03/02/2026", "2026-02/03", "2026-02", "2026-02-03 9", "3 Feb 2026"] {
            assert_eq!(read_date(text, true), Err(ValueError::Malformed), "{text}");
        }
        assert_eq!(read_date("-1y", false), Err(ValueError::Unit { from: 2, to: 3 }));
    }
}
