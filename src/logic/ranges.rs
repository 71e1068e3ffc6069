//! Sets of whole numbers. Every kind of value is put on a line of them, so one set serves names, numbers and dates.

use std::collections::BinaryHeap;
use std::ops::Range;

/// Ranges that are sorted, apart and not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Ranges(Vec<Range<i64>>);

pub(super) const WHOLE_LINE: Range<i64> = i64::MIN..i64::MAX;

impl Ranges {
    pub fn union(ranges: &[Range<i64>]) -> Self {
        let mut merged: Vec<Range<i64>> = Vec::new();
        // A heap takes far less code than a slice's sort.
        let heap: BinaryHeap<_> = ranges.iter().map(|range| (range.start, range.end)).collect();
        for (start, end) in heap.into_sorted_vec() {
            let range = start..end;
            match merged.last_mut() {
                _ if range.is_empty() => {}
                Some(last) if range.start <= last.end => last.end = last.end.max(range.end),
                _ => merged.push(range),
            }
        }
        Self(merged)
    }

    pub fn of(range: Range<i64>) -> Self {
        Self::union(&[range])
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn complement(&self) -> Self {
        let (mut gaps, mut start) = (Vec::new(), WHOLE_LINE.start);
        for range in &self.0 {
            gaps.push(start..range.start);
            start = range.end;
        }
        gaps.push(start..WHOLE_LINE.end);
        Self::union(&gaps)
    }

    /// Goes through the shorter set and searches the longer, and adds the ranges that it looks at to `steps`.
    pub fn intersection(&self, other: &Self, steps: &mut usize) -> Self {
        let (short, long) = if self.0.len() < other.0.len() { (&self.0, &other.0) } else { (&other.0, &self.0) };
        let mut shared = Vec::new();
        for range in short {
            let first = long.partition_point(|other| other.end <= range.start);
            for other in long[first..].iter().take_while(|other| other.start < range.end) {
                shared.push(other.start.max(range.start)..other.end.min(range.end));
            }
        }
        *steps += 1 + short.len() + shared.len();
        Self(shared)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_bits() {
        let set =
            |bits: u8| Ranges::union(&Vec::from_iter((0..6).rev().filter(|n| bits >> n & 1 == 1).map(|n| n..n + 1)));
        for (a, b) in (0..64).flat_map(|a| (0..64).map(move |b| (a, b))) {
            assert_eq!(set(a).intersection(&set(b), &mut 0), set(a & b));
            assert_eq!(set(a).intersection(&set(b).complement(), &mut 0), set(a & !b));
        }
    }
}
