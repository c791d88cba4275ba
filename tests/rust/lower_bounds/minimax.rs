//! A plain minimax that uses no lemma. Its state is the list of all rankings that fit the results.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::proof::position::Position;
use super::proof::set::{CAPACITY, Set, contains, only};
use crate::support::sweep;

pub const MOST_PLAYERS: usize = 6;

/// For each player, how many others are better.
type Ranking = [usize; MOST_PLAYERS];
/// For each player, those who are worse in every ranking that fits.
type Order = [Set; MOST_PLAYERS];
/// The fewest matches that are always enough, by i and j.
type Needed = [[u8; MOST_PLAYERS]; MOST_PLAYERS];

/// Every partial order of n players. Each n is solved once, when a test first asks for it.
fn solved(n: usize) -> &'static HashMap<Order, Needed> {
    static SOLVED: [OnceLock<HashMap<Order, Needed>>; MOST_PLAYERS + 1] =
        [const { OnceLock::new() }; MOST_PLAYERS + 1];
    SOLVED[n].get_or_init(|| {
        let mut solved = HashMap::new();
        solve(n, &rankings(n), &mut solved);
        solved
    })
}

pub fn rankings(n: usize) -> Vec<Ranking> {
    let mut rankings = vec![[0; MOST_PLAYERS]];
    for newcomer in 0..n {
        let insert = |ranking: Ranking, place: usize| {
            let mut ranking = ranking.map(|other| other + usize::from(other >= place));
            ranking[newcomer] = place;
            ranking
        };
        let extend = |ranking| (0..=newcomer).map(move |place| insert(ranking, place));
        rankings = rankings.into_iter().flat_map(extend).collect();
    }
    rankings
}

fn questions(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (0..n - i).map(move |j| (i, j)))
}

fn solve(n: usize, rankings: &[Ranking], solved: &mut HashMap<Order, Needed>) -> Needed {
    let mut order = [0; MOST_PLAYERS];
    for (a, worse) in order.iter_mut().enumerate().take(n) {
        *worse = (0..n).filter(|&b| rankings.iter().all(|r| r[a] < r[b])).map(only).sum();
    }
    if let Some(&needed) = solved.get(&order) {
        return needed;
    }
    let mut needed = [[u8::MAX; MOST_PLAYERS]; MOST_PLAYERS];
    for (i, j) in questions(n) {
        if (0..n).any(|x| rankings.iter().all(|ranking| (i..n - j).contains(&ranking[x]))) {
            needed[i][j] = 0;
        }
    }
    for (a, b) in (0..n).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let (a_wins, b_wins): (Vec<_>, Vec<_>) = rankings.iter().partition(|r| r[a] < r[b]);
        if !a_wins.is_empty() && !b_wins.is_empty() {
            let (first, second) = (solve(n, &a_wins, solved), solve(n, &b_wins, solved));
            for (i, j) in questions(n) {
                needed[i][j] = needed[i][j].min(1 + first[i][j].max(second[i][j]));
            }
        }
    }
    solved.insert(order, needed);
    needed
}

fn position(order: &Order, i: usize, j: usize) -> Position {
    let mut position = Position::opening(i, j);
    for (a, &worse) in order.iter().enumerate() {
        for b in (0..MOST_PLAYERS).filter(|&b| contains(worse, b)) {
            position.below[a] |= only(b);
            position.above[b] |= only(a);
            position.played |= only(a) | only(b);
        }
    }
    position
}

/// Every position of n players, for every i and j, with the matches that it needs.
pub fn positions(n: usize) -> impl Iterator<Item = (Position, usize)> {
    solved(n).iter().flat_map(move |(order, needed)| {
        questions(n).map(move |(i, j)| (position(order, i, j), needed[i][j].into()))
    })
}

/// The matches that a position of n players needs. It panics if the position is not well formed.
pub fn needed(n: usize, asked: &Position) -> usize {
    let order: Order = std::array::from_fn(|player| asked.below[player]);
    let parts = |p: &Position| -> (Set, [[Set; CAPACITY]; 2]) { (p.played, [p.above, p.below]) };
    assert_eq!(parts(asked), parts(&position(&order, asked.i, asked.j)));
    solved(n)[&order][asked.i][asked.j].into()
}

fn it_meets_every_partial_order_and_finds_the_known_medians(most: usize) {
    let orders: Vec<usize> = (0..=most).map(|n| solved(n).len()).collect();
    assert_eq!(orders, [1, 1, 3, 19, 219, 4231, 130_023][..=most]);
    for (n, matches) in [(3, 3), (5, 6), (6, 8)].into_iter().filter(|&(n, _)| n <= most) {
        assert_eq!(needed(n, &Position::opening((n - 1) / 2, n / 2)), matches);
    }
}

sweep!(it_meets_every_partial_order_and_finds_the_known_medians, quick: 5, long: MOST_PLAYERS);
