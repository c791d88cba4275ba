//! Walks every branch of a scheme through its comparator alone. It shares no code with the search.

use std::cmp::Ordering;

use mediocre::Finder;

use crate::support::boxed;

/// Everyone at the end of a path from `from`.
fn reach(edges: &[(usize, usize)], from: usize) -> Vec<usize> {
    let (mut found, mut next) = (vec![from], 0);
    while let Some(&player) = found.get(next) {
        for &(_, end) in edges.iter().filter(|edge| edge.0 == player) {
            if !found.contains(&end) {
                found.push(end);
            }
        }
        next += 1;
    }
    found.split_off(1)
}

/// The depth of the scheme's decision tree, if every leaf proves its answer. It takes both results
/// of every match, so it refuses a scheme that asks what it already knows.
pub fn depth(finder: Finder, n: usize, i: usize, j: usize) -> Result<u64, String> {
    walk(n, i, j, |compare| {
        let players: Vec<usize> = (0..n).collect();
        finder.find_by(&players, i, j, boxed(|&a, &b| compare(a, b))).unwrap().index
    })
}

type Compare<'a> = &'a mut dyn FnMut(usize, usize) -> Ordering;

fn walk(n: usize, i: usize, j: usize, play: impl Fn(Compare<'_>) -> usize) -> Result<u64, String> {
    // Each match on the current branch, and whether its first player wins.
    let mut branch: Vec<(usize, usize, bool)> = Vec::new();
    let mut depth = 0;
    loop {
        let mut wins = Vec::new();
        let answer = play(&mut |a, b| {
            if wins.len() == branch.len() {
                branch.push((a, b, false));
            }
            let (first, second, won) = branch[wins.len()];
            assert_eq!((first, second), (a, b), "the same results led to another match");
            wins.push(if won { (a, b) } else { (b, a) });
            won.cmp(&false).then(Ordering::Less)
        });
        let losses: Vec<_> = wins.iter().map(|&(winner, loser)| (loser, winner)).collect();
        if (0..wins.len()).any(|at| reach(&wins[..at], wins[at].1).contains(&wins[at].0)) {
            return Err(format!("{wins:?} has a match whose result was known"));
        }
        if answer >= n || reach(&losses, answer).len() < i || reach(&wins, answer).len() < j {
            return Err(format!("{wins:?} does not prove {answer}"));
        }
        depth = depth.max(wins.len() as u64);
        while branch.pop_if(|(_, _, won)| *won).is_some() {}
        match branch.last_mut() {
            Some((_, _, won)) => *won = true,
            None => return Ok(depth),
        }
    }
}

#[test]
fn the_checker_measures_a_sound_strategy_and_refuses_one_with_a_bad_leaf() {
    let median = |careful: bool| {
        walk(3, 1, 1, |compare| {
            let (low, high) = if compare(0, 1).is_lt() { (0, 1) } else { (1, 0) };
            match compare(high, 2) {
                Ordering::Less => high,
                _ if (careful || low == 0) && compare(low, 2).is_lt() => 2,
                _ => low,
            }
        })
    };
    assert_eq!(median(true), Ok(3));
    assert_eq!(median(false), Err("[(0, 1), (0, 2)] does not prove 1".to_owned()));
    let repeats = walk(2, 0, 1, |compare| usize::from(compare(0, 1).min(compare(0, 1)).is_lt()));
    assert_eq!(repeats, Err("[(1, 0), (0, 1)] has a match whose result was known".to_owned()));
}
