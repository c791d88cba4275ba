//! What a right answer is, written without the library's help.

use std::cmp::Ordering;

use mediocre::{Error, Finder, Scheme, Selector};

use crate::bounds::selection_bound;
use crate::support::boxed;
use crate::test;

#[derive(Clone, Copy, Debug)]
pub struct Method {
    pub scheme: Scheme,
    pub group_size: usize,
    pub selector: Selector,
}

impl Method {
    pub fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for &scheme in Scheme::ALL {
            let sizes: &[usize] = if scheme == Scheme::Hyperpairs { &[1, 4, 8] } else { &[4] };
            for &group_size in sizes {
                all.extend(Selector::ALL.iter().map(|&selector| Self {
                    scheme,
                    group_size,
                    selector,
                }));
            }
        }
        all
    }

    pub fn finder(self, seed: u64) -> Finder {
        Finder::new()
            .scheme(self.scheme)
            .group_size(self.group_size)
            .selector(self.selector)
            .seed(seed)
    }
}

/// A ranking, and its place for each player, by a stable sort.
pub struct Ranking<'a> {
    values: &'a [f64],
    pub places: Vec<usize>,
}

impl<'a> Ranking<'a> {
    pub fn new(values: &'a [f64]) -> Self {
        let mut sorted: Vec<usize> = (0..values.len()).collect();
        sorted.sort_by(|&a, &b| values[a].partial_cmp(&values[b]).unwrap());
        let mut places = vec![0; values.len()];
        for (place, &player) in sorted.iter().enumerate() {
            places[player] = place;
        }
        Self { values, places }
    }

    fn compare(&self, a: usize, b: usize, played: &mut Vec<(usize, usize)>) -> Ordering {
        assert_ne!(a, b, "a player met itself");
        played.push(if self.places[a] > self.places[b] { (a, b) } else { (b, a) });
        self.values[a].partial_cmp(&self.values[b]).unwrap()
    }

    /// Checks the answer against the sort, the count against the calls, and that the matches alone
    /// prove the answer. Returns the matches as (winner, loser).
    pub fn check_find(&self, method: Method, i: usize, j: usize, seed: u64) -> Vec<(usize, usize)> {
        let n = self.values.len();
        let case = || {
            format!("{method:?}, n {n}, i {i}, j {j}, seed {seed}, {:?}", &self.values[..n.min(9)])
        };
        let mut played = Vec::new();
        let players: Vec<usize> = (0..n).collect();
        let compare = boxed(|&a, &b| self.compare(a, b, &mut played));
        match method.finder(seed).find_by(&players, i, j, compare) {
            Ok(found) => {
                assert!((j..n - i).contains(&self.places[found.index]), "wrong: {}", case());
                assert_eq!(found.comparisons, played.len() as u64, "miscounted: {}", case());
                assert!(proves(n, &played, found.index, i, j), "unproved: {}", case());
            }
            Err(Error::Missed { comparisons, .. }) if method.scheme == Scheme::A2Once => {
                assert_eq!(comparisons, played.len() as u64, "miscounted: {}", case());
            }
            Err(error) => panic!("{error}: {}", case()),
        }
        played
    }

    pub fn check_select(&self, selector: Selector, k: usize, seed: u64) {
        let n = self.values.len();
        let case =
            || format!("{selector}, n {n}, k {k}, seed {seed}, {:?}", &self.values[..n.min(9)]);
        let mut played = Vec::new();
        let players: Vec<usize> = (0..n).collect();
        let finder = Finder::new().selector(selector).seed(seed);
        let selected =
            finder.select_by(&players, k, boxed(|&a, &b| self.compare(a, b, &mut played))).unwrap();
        assert_eq!(self.places[selected.index], k, "wrong: {}", case());
        assert_eq!(selected.comparisons, played.len() as u64, "miscounted: {}", case());
        assert!(proves(n, &played, selected.index, n - 1 - k, k), "unproved: {}", case());
        assert!(selected.comparisons <= selection_bound(selector, n, k), "slow: {}", case());
    }
}

/// Whether chains of wins put `i` players above `player` and `j` below.
pub fn proves(n: usize, played: &[(usize, usize)], player: usize, i: usize, j: usize) -> bool {
    let up = played.iter().map(|&(winner, loser)| (loser, winner));
    reach(n, up, player).len() >= i && reach(n, played.iter().copied(), player).len() >= j
}

/// Everyone at the end of a path from `from`, in order of position.
pub fn reach(n: usize, edges: impl Iterator<Item = (usize, usize)>, from: usize) -> Vec<usize> {
    // Linked lists in two flat vectors: the exhaustive test comes here millions of times.
    let (mut first, mut links) = (vec![None; n], Vec::with_capacity(edges.size_hint().0));
    for (a, b) in edges {
        links.push((b, first[a].replace(links.len())));
    }
    let (mut seen, mut stack) = (vec![false; n], vec![from]);
    while let Some(player) = stack.pop() {
        let mut link = first[player];
        while let Some((next, rest)) = link.map(|at: usize| links[at]) {
            if !std::mem::replace(&mut seen[next], true) {
                stack.push(next);
            }
            link = rest;
        }
    }
    (0..n).filter(|&player| seen[player]).collect()
}

#[test]
fn the_oracle_refuses_a_proof_with_a_link_missing() {
    let played = [(0, 1), (1, 2), (2, 3)];
    assert!(proves(4, &played, 1, 1, 2));
    assert!(!proves(4, &played[..2], 1, 1, 2));
    assert!(!proves(4, &played[1..], 1, 1, 2));
}
