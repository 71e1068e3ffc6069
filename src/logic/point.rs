//! Where a number, date or duration lies among the others of its field.

use crate::schema::{Field, Syntax};
use crate::value::date::{Date, day_number, read_date};
use crate::value::period::{Period, read_period};

/// Times count half milliseconds, which leaves room for a value between any two that can be written.
const MINUTE: i64 = 120_000;
const DAY: i64 = 24 * 60 * MINUTE;
/// The most that changing the clocks moves a time.
const CLOCK_CHANGE: i64 = 120 * MINUTE;

/// Values can be compared only on one line: without a clock, `-1d` is neither before nor after `2026-02-03`.
#[derive(Clone, Copy)]
pub(super) enum Line {
    Numbers,
    Calendar,
    Epoch,
    Minutes,
    Days,
    Weeks,
    /// The value is alone on its line.
    Own,
}

/// A value on its line.
pub(super) struct Point {
    pub line: Line,
    pub at: i64,
    pub near: Option<Estimate>,
}

/// Roughly where a value is on another line than its own.
pub(super) struct Estimate {
    pub line: Line,
    pub at: i64,
    /// How far off it may be.
    pub slack: i64,
}

impl Point {
    fn exact(line: Line, at: i64) -> Self {
        Self { line, at, near: None }
    }

    /// None for a value that cannot be read, or not exactly.
    pub fn of(text: &str, is_quoted: bool, field: &Field) -> Option<Self> {
        match field.syntax {
            Syntax::Number => Some(Self::exact(Line::Numbers, number(text)?)),
            Syntax::Duration => duration(read_period(text).ok()?),
            Syntax::Date => day(read_date(text, is_quoted).ok()?),
            Syntax::DateTime => {
                let date = read_date(text, is_quoted).ok()?;
                // What holds for whole days holds for both kinds of field.
                let is_whole_day = || day(date).is_some_and(|point| point.near.is_none());
                time(date).filter(|_| field.has_time_of_day() || is_whole_day())
            }
            Syntax::Name | Syntax::Text => None,
        }
    }
}

/// The rank of a decimal among all doubles. Up to 15 digits, one division gives the double that a host reads.
fn number(text: &str) -> Option<i64> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut value = 0.0;
    for digit in whole.chars().chain(fraction.chars()) {
        value = value * 10.0 + f64::from(digit.to_digit(10)?);
    }
    let rank = (value / fraction.bytes().fold(1.0, |scale, _| scale * 10.0)).to_bits() as i64;
    (1..=15).contains(&(whole.len() + fraction.len())).then(|| if text.starts_with('-') { -rank } else { rank })
}

/// A count that is whole, and small enough to calculate with.
fn whole(count: f64) -> Option<i64> {
    (count.abs() < 1e9 && count as i64 as f64 == count).then_some(count as i64)
}

/// How long a working day or week is depends on the site, so each unit has its own line. Sixtieths keep `1.5d` whole.
fn duration(Period { weeks, days, minutes }: Period) -> Option<Point> {
    Some(match (whole(weeks * 60.0)?, whole(days * 60.0)?, whole(minutes)?) {
        (0, 0, minutes) => Point::exact(Line::Minutes, minutes * MINUTE),
        (0, days, 0) => Point::exact(Line::Days, days * MINUTE),
        (weeks, 0, 0) => Point::exact(Line::Weeks, weeks * MINUTE),
        _ => return None,
    })
}

fn days_and_minutes(period: Period) -> Option<(i64, i64)> {
    Some((whole(period.weeks * 7.0 + period.days)?, whole(period.minutes)?))
}

fn day(date: Date) -> Option<Point> {
    match date {
        Date::Absolute { year, month, day, minutes: None } => {
            Some(Point::exact(Line::Calendar, day_number(year, month, day)))
        }
        Date::Relative(period) => Some(match days_and_minutes(period)? {
            (days, 0) => Point::exact(Line::Days, days),
            (days, minutes) => Point {
                line: Line::Own,
                at: 0,
                near: Some(Estimate { line: Line::Days, at: days + minutes / (DAY / MINUTE), slack: 2 }),
            },
        }),
        _ => None,
    }
}

fn time(date: Date) -> Option<Point> {
    let roughly = |line, at| Some(Estimate { line, at, slack: CLOCK_CHANGE });
    Some(match date {
        Date::Absolute { year, month, day, minutes } => {
            let at = day_number(year, month, day) * DAY + i64::from(minutes.unwrap_or(0)) * MINUTE;
            match minutes {
                // Clocks skip times in the small hours, and such a time moves past later ones.
                Some(1..240) => Point { line: Line::Own, at: 0, near: roughly(Line::Calendar, at) },
                _ => Point::exact(Line::Calendar, at),
            }
        }
        // A calendar day is not always 24 hours.
        Date::Relative(period) => match days_and_minutes(period)? {
            (0, minutes) => Point::exact(Line::Minutes, minutes * MINUTE),
            (days, minutes) => Point {
                line: if minutes == 0 { Line::Days } else { Line::Own },
                at: days * DAY,
                near: roughly(Line::Minutes, days * DAY + minutes * MINUTE),
            },
        },
        Date::Epoch(milliseconds) if milliseconds.abs() < 1e15 => Point::exact(Line::Epoch, milliseconds as i64 * 2),
        Date::Epoch(_) => return None,
    })
}
