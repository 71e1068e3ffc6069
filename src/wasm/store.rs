//! Arguments that are too large to copy in on every keystroke. The package numbers them (`core/resident.ts`), and
//! copies one again if it is no longer here.

use std::cell::RefCell;
use std::rc::Rc;

/// About how many bytes the copies in one store may take together. The two used last stay whatever their size.
const MAX_WEIGHT: usize = 12_000_000;
/// What a copy weighs at least, which bounds the number of small ones.
const BASE_WEIGHT: usize = 100_000;

struct Copied<T> {
    id: u32,
    weight: usize,
    value: Rc<T>,
}

/// The copy used last comes last.
pub(super) struct Store<T>(RefCell<Vec<Copied<T>>>);

impl<T> Store<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// The copy with this number, if it is here. None has the number zero.
    pub fn get(&self, id: u32) -> Option<Rc<T>> {
        let mut copies = self.0.borrow_mut();
        let index = copies.iter().rposition(|copy| copy.id == id)?;
        let found = copies.remove(index);
        let value = found.value.clone();
        copies.push(found);
        Some(value)
    }

    /// `weight` is an estimate of the bytes that `value` takes.
    pub fn add(&self, id: u32, value: T, weight: usize) {
        let mut copies = self.0.borrow_mut();
        copies.push(Copied { id, weight: BASE_WEIGHT + weight, value: Rc::new(value) });
        while copies.len() > 2 && copies.iter().map(|copy| copy.weight).sum::<usize>() > MAX_WEIGHT {
            copies.remove(0);
        }
    }
}
