//! The table that `examples/means.rs` writes and the page draws.

use std::ops::RangeInclusive;

use mediocre::MAX_MEAN_PLAYERS;

use super::solve::least_total;
use crate::support::sweep;

#[derive(Debug, serde::Deserialize)]
struct Row {
    i: usize,
    j: usize,
    n: usize,
    total: u64,
    rankings: u64,
    worst: u64,
}

fn rows() -> Vec<Row> {
    serde_json::from_str(include_str!("../../../src/exact/mean/means.json")).unwrap()
}

fn recompute(is_wanted: impl Fn(&Row) -> bool) {
    let wanted: Vec<Row> = rows().into_iter().filter(is_wanted).collect();
    assert!(!wanted.is_empty());
    for row in wanted {
        assert_eq!(least_total(row.n, row.i, row.j), (row.total, row.rankings), "{row:?}");
    }
}

/// Whether the row's mean is less than the mean with no spare players.
fn shows_a_saving(row: &Row) -> bool {
    let without_spares = (row.i, row.j, row.i + row.j + 1);
    let first = rows().into_iter().find(|other| (other.i, other.j, other.n) == without_spares);
    first.is_some_and(|first| row.total * first.rankings < first.total * row.rankings)
}

#[test]
fn it_has_every_question_once_in_order() {
    let mut expected = Vec::new();
    for sum in 0..MAX_MEAN_PLAYERS {
        for i in 0..=sum / 2 {
            expected.extend((sum + 1..=MAX_MEAN_PLAYERS).map(|n| (i, sum - i, n)));
        }
    }
    assert_eq!(rows().iter().map(|row| (row.i, row.j, row.n)).collect::<Vec<_>>(), expected);
}

fn its_means_for_up_to_eight_players_are_what_the_search_gives(sizes: RangeInclusive<usize>) {
    recompute(|row| sizes.contains(&row.n));
}

sweep!(its_means_for_up_to_eight_players_are_what_the_search_gives, quick: 1..=7, long: 8..=8);

#[test]
#[ignore = "it is a long sweep"]
fn its_savings_for_nine_players_are_what_the_search_gives() {
    recompute(|row| row.n == 9 && shows_a_saving(row));
}

#[test]
#[ignore = "it takes about half a minute"]
fn by_hand_its_other_means_for_nine_players_are_what_the_search_gives() {
    recompute(|row| row.n == 9 && !shows_a_saving(row));
}

#[test]
fn its_worst_cases_are_what_the_search_gives_and_no_mean_is_out_of_bounds() {
    for row in rows() {
        assert_eq!(mediocre::solve(row.n, row.i, row.j).unwrap().comparisons, row.worst, "{row:?}");
        let proof = (row.i + row.j) as u64;
        assert!((proof * row.rankings..=row.worst * row.rankings).contains(&row.total), "{row:?}");
    }
}

#[test]
fn another_player_never_raises_a_mean_and_leaves_the_worst_case_level() {
    for pair in rows().windows(2) {
        let (fewer, more) = (&pair[0], &pair[1]);
        if (fewer.i, fewer.j) == (more.i, more.j) {
            assert!(more.total <= fewer.total * more.n as u64, "{more:?}");
            // The page draws the worst case as one level line.
            assert_eq!(more.worst, fewer.worst, "{more:?}");
        }
    }
}
