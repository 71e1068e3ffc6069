//! The names of a schema's fields or functions: exact look-up, and the nearest name to a misspelt one.

use super::pieces::around_last;
use crate::text::fold_case;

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

#[derive(Debug, Clone)]
pub(crate) struct Name {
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

impl Name {
    pub fn new(name: &str, insert: String, owner: usize, standing: Standing) -> Self {
        let key = fold_case(name);
        Self { letters: letters(&key), key, label: name.into(), insert, owner, standing, is_shared: false }
    }

    /// The JQL of a function's name alone.
    pub fn without_arguments(&self) -> &str {
        around_last(&self.insert, b'(').0
    }
}

/// The 64-bit FNV-1a hash.
pub(crate) fn fingerprint(key: &str) -> u64 {
    key.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

pub(crate) fn letters(key: &str) -> u64 {
    // Digits, punctuation and the space land in one half, and letters in the other.
    key.bytes().fold(0, |set, byte| set | 1 << ((byte & 31) | (byte & 64) >> 1))
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Names {
    pub list: Vec<Name>,
    /// An open hash table of indices into `list`, plus one. At least half of it stays zero.
    slots: Vec<u32>,
    /// The `letters` of each name before the ids, side by side so that thousands are scanned in microseconds.
    sketches: Vec<u64>,
}

impl Names {
    pub fn get(&self, key: &str) -> Option<&Name> {
        self.list.get(self.index_of(key)?)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Name> {
        self.index_of(key).and_then(|index| self.list.get_mut(index))
    }

    /// Adds a name. Of several with one key, look-up finds the first.
    pub fn push(&mut self, name: Name) {
        if name.standing != Standing::Id {
            self.sketches.push(name.letters);
        }
        self.list.push(name);
        let mut first_new = self.list.len() - 1;
        if self.list.len() * 2 > self.slots.len() {
            self.slots = vec![0; (self.list.len() * 4).next_power_of_two()];
            first_new = 0;
        }
        for (index, name) in self.list.iter().enumerate().skip(first_new) {
            let slot = self.slot_of(&name.key);
            if let Some(free @ 0) = self.slots.get_mut(slot) {
                *free = index as u32 + 1;
            }
        }
    }

    pub fn push_if_new(&mut self, name: Name) {
        if self.get(&name.key).is_none() {
            self.push(name);
        }
    }

    fn index_of(&self, key: &str) -> Option<usize> {
        (*self.slots.get(self.slot_of(key))? as usize).checked_sub(1)
    }

    /// The slot that holds `key`, or the free one where it belongs.
    fn slot_of(&self, key: &str) -> usize {
        let hash = fingerprint(key);
        let mask = self.slots.len().saturating_sub(1);
        let mut slot = (hash ^ hash >> 32) as usize & mask;
        while let Some(name) = self.slots.get(slot).and_then(|&entry| self.list.get((entry as usize).wrapping_sub(1)))
            && name.key != key
        {
            slot = (slot + 1) & mask;
        }
        slot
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
