//! A small stable sort. The standard library's adds kilobytes to the WebAssembly for every type it is used with.

/// Sorts `items` by an integer key, keeping equal ones in order.
pub(crate) fn sort_by_key<T>(items: &mut [T], key: impl Fn(&T) -> u64) {
    let keys: Vec<u64> = items.iter().map(key).collect();
    let mut order = sorted_order(keys.len(), &|a, b| keys[a] < keys[b]);
    for start in 0..order.len() {
        let mut at = start;
        while order[at] != start {
            let source = std::mem::replace(&mut order[at], at);
            items.swap(at, source);
            at = source;
        }
        order[at] = at;
    }
}

/// The indices below `count` in the order that `is_before` gives them, by merge sort.
pub(crate) fn sorted_order(count: usize, is_before: &dyn Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    if (1..count).all(|index| !is_before(index, index - 1)) {
        return order;
    }
    let mut merged = order.clone();
    let mut width = 1;
    while width < count {
        for (source, target) in order.chunks(2 * width).zip(merged.chunks_mut(2 * width)) {
            let middle = width.min(source.len());
            let (mut left, mut right) = (0, middle);
            for slot in target {
                let takes_right = left == middle || (right < source.len() && is_before(source[right], source[left]));
                let side = if takes_right { &mut right } else { &mut left };
                *slot = source[*side];
                *side += 1;
            }
        }
        std::mem::swap(&mut order, &mut merged);
        width *= 2;
    }
    order
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        for count in 0..70_u64 {
            let mut items: Vec<(u64, u64)> =
                (0..count).map(|index| ((index * index * 31 + count) % 11, index)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by_key(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
