//! The names of a schema's fields or functions: exact look-up, and the nearest name to a misspelt one.

use crate::text::fold_case;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hasher};

/// When completion offers a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Standing {
    Own,
    /// After the fields' own names.
    Alias,
    /// Only once its start has been typed, since some sites lack it.
    Quiet,
    /// A `cf[N]`: only after `cf`. These come last in a list, so that most searches can stop at the first.
    Id,
}

/// One name of a field, function or value.
#[derive(Debug, Clone)]
pub(crate) struct KnownName {
    /// The name with its case folded.
    pub key: String,
    /// The bytes that occur in `key`. Most names are ruled out by these bits alone.
    pub letters: u64,
    pub label: String,
    pub insert: String,
    /// The index of the field or function.
    pub owner: usize,
    pub standing: Standing,
    /// Several custom fields have this name, so it does not tell which is meant.
    pub is_shared: bool,
}

impl KnownName {
    pub fn new(name: &str, insert: String, owner: usize, standing: Standing) -> Self {
        let key = fold_case(name);
        Self { letters: letters(&key), key, label: name.into(), insert, owner, standing, is_shared: false }
    }

    /// The JQL of a function's name alone.
    pub fn without_arguments(&self) -> &str {
        self.insert.rsplit_once('(').map_or("", |(name, _)| name)
    }
}

/// A number that stands for `key` where keeping the text would be costly.
pub(crate) fn fingerprint(key: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(key.as_bytes());
    hasher.finish()
}

pub(crate) fn letters(key: &str) -> u64 {
    // Digits, punctuation and the space land in one half, and letters in the other.
    key.bytes().fold(0, |set, byte| set | 1 << ((byte & 31) | (byte & 64) >> 1))
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Names {
    pub list: Vec<KnownName>,
    /// Where in `list` each key first stands.
    indices: HashMap<String, usize>,
    /// The `letters` of each name before the ids, side by side so that thousands are scanned in microseconds.
    sketches: Vec<u64>,
}

impl Names {
    pub fn get(&self, key: &str) -> Option<&KnownName> {
        self.list.get(*self.indices.get(key)?)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut KnownName> {
        self.list.get_mut(*self.indices.get(key)?)
    }

    /// Adds a name. Of several with one key, look-up finds the first.
    pub fn push(&mut self, name: KnownName) {
        if name.standing != Standing::Id {
            self.sketches.push(name.letters);
        }
        self.indices.entry(name.key.clone()).or_insert(self.list.len());
        self.list.push(name);
    }

    pub fn push_if_new(&mut self, name: KnownName) {
        if self.get(&name.key).is_none() {
            self.push(name);
        }
    }

    /// The index of the first name within the fewest typing slips of `key`. Looking uses up `budget`.
    pub fn nearest(&self, key: &str, budget: &mut usize) -> Option<usize> {
        /// What comparing two spellings costs, where passing over a name costs one.
        const COMPARISON: usize = 32;
        let wanted = letters(key);
        let most_slips = u32::from(key.len() >= 3) + u32::from(key.len() >= 6);
        for slips in 1..=most_slips {
            *budget = budget.checked_sub(self.sketches.len())?;
            for (index, sketch) in self.sketches.iter().enumerate() {
                // Each slip brings in one letter at most, and takes one away at most.
                if (wanted & !sketch).count_ones() > slips || (sketch & !wanted).count_ones() > slips {
                    continue;
                }
                *budget = budget.saturating_sub(COMPARISON);
                let name = self.list.get(index)?.key.as_bytes();
                if name.len().abs_diff(key.len()) <= slips as usize && is_within(key.as_bytes(), name, slips) {
                    return Some(index);
                }
            }
        }
        None
    }
}

/// Whether `slips` added, dropped, changed or swapped bytes are enough to turn the one text into the other.
fn is_within(mut one: &[u8], mut other: &[u8], slips: u32) -> bool {
    while let ([a, one_rest @ ..], [b, other_rest @ ..]) = (one, other) {
        if a != b {
            let Some(slips) = slips.checked_sub(1) else { return false };
            let is_swap = matches!((one_rest, other_rest), ([c, x @ ..], [d, y @ ..])
                if a == d && b == c && is_within(x, y, slips));
            return is_swap
                || is_within(one_rest, other_rest, slips)
                || is_within(one_rest, other, slips)
                || is_within(one, other_rest, slips);
        }
        (one, other) = (one_rest, other_rest);
    }
    one.len() + other.len() <= slips as usize
}
