//! A stable sort whose code is compiled only once.
//!
//! Each use of the standard library's `sort_by_key` adds a whole copy of the sort to the web page, which has a limit on
//! its size. Use [`sort_by_key`] instead, unless the list can have many thousands of items.

use std::cmp::Ordering;

/// Items with equal keys keep their order. `key` is called once for each item.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl FnMut(&T) -> K) {
    let keys: Vec<K> = items.iter().map(key).collect();
    for (place, other) in swaps(keys.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().enumerate() {
        items.swap(place, other);
    }
}

/// The different items, in order. Collecting them into a `BTreeSet` would add a copy of the sort too.
pub fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    for (place, other) in swaps(items.len(), &|a, b| items[a].cmp(&items[b])).into_iter().enumerate() {
        items.swap(place, other);
    }
    items.dedup();
    items
}

/// For each place in turn, returns the place to swap it with. `compare` takes the places of two items before any swap.
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|a, b| compare(*a, *b));
    for place in 0..count {
        // An earlier swap may have moved the item that belongs here.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_gives_the_same_order_as_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(7);
        for count in 0..200 {
            let mut items: Vec<(u8, usize)> = (0..count).map(|place| (random.u8(..12), place)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by_key(&mut items, |item| item.0);
            assert_eq!(items, expected);
            let keys = || items.iter().rev().map(|item| item.0);
            assert!(super::distinct(keys()).into_iter().eq(keys().collect::<std::collections::BTreeSet<_>>()));
        }
    }
}
