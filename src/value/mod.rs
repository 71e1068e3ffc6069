//! The small languages inside JQL values: dates, durations, increments and the right side of `~`.
//!
//! Each reader takes a value after JQL's own unescaping, and offsets are bytes in that value. Nothing here knows the
//! clock or a time zone: those belong to the host.

mod cursor;
pub mod date;
pub mod increment;
pub mod period;
pub mod search;

/// Why a date, duration or increment cannot be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ValueError {
    /// It has none of the accepted forms.
    Malformed,
    /// It has the form of a date, but no calendar or clock shows it: `2026-02-30`, `2026-02-03 25:00`.
    Impossible,
    /// An ISO 8601 time with `T`, seconds or an offset. The text before `date_end` is the date, and the text from
    /// `date_end + 1` to `time_end` is the `HH:mm` that Jira takes.
    Iso { date_end: usize, time_end: usize },
    /// A unit that this kind of value lacks, such as the `y` of `-1y`. The range is empty where a unit is missing.
    Unit { from: usize, to: usize },
}
