//! Sums and products, which JQL does not have.

use super::Parser;
use super::lookahead::REACH;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};
use crate::text::is_one_of;

const COMPARES_ORDER: Kinds = Kinds::of(&[Less, LessOrEqual, Greater, GreaterOrEqual, After, Before]);

/// The words for each unit of a relative date. `M` and `m` differ only in case.
const UNITS: [(&str, &str); 6] = [
    ("d", "d day days"),
    ("w", "w week weeks"),
    ("h", "h hour hours"),
    ("m", "min mins minute minutes"),
    ("M", "month months"),
    ("y", "y year years"),
];

impl Parser<'_> {
    /// Reads a calculation that stands for an operand, and says whether there was one.
    pub fn arithmetic(&mut self) -> bool {
        let start = self.at;
        if self.period_in_words() {
            return true;
        }
        let sign = self.term_end(start);
        let is_call = sign > start + 1;
        // Elsewhere a sign between words is part of a name: `Done - Verified`.
        let may_calculate = is_call || COMPARES_ORDER.has(self.kind(start.wrapping_sub(1)));
        if !may_calculate || !self.is_calculating(sign, is_call) {
            return false;
        }
        let mut end = sign + 1;
        while NAMES.has(self.kind(end)) && !self.starts_something_new(end) && !PREDICATES.has(self.kind(end)) {
            end = self.term_end(end);
        }
        let function = self.text(start);
        let is_date = is_one_of(function, "now today current_date") || is_calendar_function(function);
        let has_arguments = sign > start + 3;
        let meant = if has_arguments { None } else { shifted(function, self.span_text(sign, end)) };
        let (from, to) = (self.from(start), self.to(end));
        let error = self.error(if is_date { Problem::DateArithmetic } else { Problem::Arithmetic }, start, end);
        if let Some(jql) = meant {
            error.offer(Repair::Replace { jql: &jql }, &[(from, to, &jql)]);
        }
        self.skip_until(end);
        true
    }

    /// Reads `7 days ago` or `2 hours`, and says whether it was there.
    fn period_in_words(&mut self) -> bool {
        let start = self.at;
        let is_past = self.is(start + 2, "ago");
        let end = start + 2 + usize::from(is_past);
        if self.current() != Number
            || self.kind(start + 1) != Word
            || !COMPARES_ORDER.has(self.kind(start.wrapping_sub(1)))
        {
            return false;
        }
        let count = self.text(start);
        let sign = if is_past || count.starts_with('-') { '-' } else { '+' };
        let shift = format!("{sign}{} {}", count.trim_start_matches('-'), self.text(start + 1));
        let Some(jql) = shifted("now", &shift).filter(|_| self.value_ends(end)) else { return false };
        let edit = (self.from(start), self.to(end), jql.as_str());
        self.error(Problem::DateInWords { date: &jql }, start, end).offer(Repair::Replace { jql: &jql }, &[edit]);
        self.skip_until(end);
        true
    }

    /// Where the name or call at `start` ends.
    fn term_end(&self, start: usize) -> usize {
        let is_call = self.kind(start + 1) == OpenParen;
        let closer = || (start + 2..start + REACH).find(|&at| self.kind(at) == CloseParen);
        is_call.then(closer).flatten().unwrap_or(start) + 1
    }

    fn is_calculating(&self, at: usize, follows_call: bool) -> bool {
        if !matches!(self.kind(at), Word | Number | MalformedWord) {
            return false;
        }
        match self.text(at).as_bytes() {
            [b'+' | b'-' | b'*' | b'/'] => NAMES.has(self.kind(at + 1)),
            // `-1w -2d` is one period.
            [b'-', b'0'..=b'9', ..] => follows_call || !self.text(at - 1).starts_with('-'),
            [b'+' | b'*' | b'/', b'0'..=b'9', ..] => true,
            _ => false,
        }
    }
}

fn is_calendar_function(name: &str) -> bool {
    is_one_of(name, "startOfDay startOfWeek startOfMonth startOfYear endOfDay endOfWeek endOfMonth endOfYear")
}

/// The JQL for a date function and one shift, such as `- 7d` or `+ INTERVAL '2 weeks'`.
fn shifted(function: &str, shift: &str) -> Option<std::string::String> {
    let sign = match shift.get(..1)? {
        "-" => "-",
        "+" => "",
        _ => return None,
    };
    let amount = shift.get(1..)?.trim_ascii();
    let amount =
        if amount.get(..8).is_some_and(|word| is_one_of(word, "interval")) { amount.get(8..)? } else { amount };
    let amount = amount.trim_matches([' ', '"', '\'']);
    let (count, unit) = amount.split_at(amount.bytes().take_while(u8::is_ascii_digit).count());
    let unit = match unit.trim_matches([' ', '"', '\'']) {
        _ if count.is_empty() => return None,
        "" if is_one_of(function, "now today current_date startOfDay endOfDay") => "d",
        unit @ ("m" | "M") => unit,
        word => UNITS.iter().find(|(_, words)| is_one_of(word, words))?.0,
    };
    let function = match function {
        _ if is_one_of(function, "now") && !matches!(unit, "M" | "y") => return Some(format!("{sign}{count}{unit}")),
        _ if is_one_of(function, "now today current_date") => "startOfDay",
        _ if is_calendar_function(function) => function,
        _ => return None,
    };
    Some(format!("{function}(\"{sign}{count}{unit}\")"))
}
