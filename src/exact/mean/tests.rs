//! Plays the search's strategy on real rankings. The umpire here counts the matches and judges each
//! answer by the true ranks, so a total that it confirms can be reached, whatever the search believes.

use std::ops::ControlFlow;

use super::{MeanSearch, Totals, count_rankings};
use crate::exact::Progress;
use crate::exact::position::Position;

type Search = MeanSearch<fn(Progress) -> ControlFlow<()>>;

/// Each gives every player's number of stronger players.
fn all_rankings(n: usize) -> Vec<Vec<usize>> {
    let mut rankings = vec![Vec::new()];
    for newcomer in 0..n {
        let with_newcomer = |shorter: &Vec<usize>, at: usize| {
            [&shorter[..at], &[newcomer], &shorter[at..]].concat()
        };
        rankings = rankings
            .iter()
            .flat_map(|shorter| (0..=newcomer).map(move |at| with_newcomer(shorter, at)))
            .collect();
    }
    rankings
}

/// The matches played on all of `rankings`, which have given the same results so far.
fn play(search: &mut Search, position: &Position, rankings: Vec<&[usize]>) -> usize {
    if let Some(answer) = position.answer() {
        for ranking in rankings {
            let (above, below) = (ranking[answer], ranking.len() - 1 - ranking[answer]);
            assert!(above >= position.i && below >= position.j, "{answer} in {ranking:?}");
        }
        return 0;
    }
    let (a, b) = search.best_match(position).unwrap().players;
    let played = rankings.len();
    let (won, lost) = rankings.into_iter().partition(|ranking| ranking[a] < ranking[b]);
    played + play(search, &position.after(a, b), won) + play(search, &position.after(b, a), lost)
}

/// The total as played, which must be the total that the search claims.
fn played_total(n: usize, i: usize, j: usize) -> usize {
    let mut search = Search::start(n, |_| ControlFlow::Continue(())).unwrap();
    let start = Position::new(n, i, j);
    let claimed = search.least_total(&start).unwrap();
    let rankings = all_rankings(n);
    let played = play(&mut search, &start, rankings.iter().map(Vec::as_slice).collect());
    assert_eq!(played, claimed as usize, "n = {n}, i = {i}, j = {j}");
    played
}

fn play_every_question(n: usize) {
    for i in 0..n {
        for j in i..n - i {
            played_total(n, i, j);
        }
    }
}

#[test]
fn two_above_and_three_below_take_fewer_matches_among_seven_than_the_least_among_six() {
    // Knuth's 7 7/18 for each of 5,040 rankings. `tests/rust/mean/` confirms that six can do no better.
    let without_spares = 5040 * 133 / 18;
    assert!(played_total(7, 2, 3) < without_spares);
}

/// The example in the lesson and in `docs/theory/mean.md`.
#[test]
fn a_spare_is_an_easier_opponent_than_a_player_who_has_won() {
    let (middle, sixth, spare) = (2, 5, 6);
    let results = [(0, 1), (1, 2), (2, 3), (3, 4), (sixth, 4)];
    // The chance of a win is `wins` ÷ `out_of`, and the least mean is `matches` ÷ `out_of`.
    for (n, opponent, wins, matches, out_of) in [(6, sixth, 2, 8, 5), (7, spare, 17, 53, 35)] {
        let start = Position::new(n, 2, 3);
        let position = results.iter().fold(start, |so_far, &(a, b)| so_far.after(a, b));
        let won = position.after(middle, opponent);
        let lost = position.after(opponent, middle);
        let rankings = count_rankings(&position);
        assert_eq!(count_rankings(&won) * out_of, wins * rankings);

        let mut search = Search::start(n, |_| ControlFlow::Continue(())).unwrap();
        assert_eq!(won.answer(), Some(middle));
        // After a loss, every ranking takes one more match.
        assert_eq!(search.least_total(&lost).unwrap(), count_rankings(&lost));
        assert_eq!(search.least_total(&position).unwrap() * out_of, matches * rankings);
    }
}

#[test]
fn every_strategy_for_up_to_seven_players_plays_its_total_and_answers_rightly() {
    (1..=7).for_each(play_every_question);
}

#[test]
#[ignore = "it is a long sweep"]
fn every_strategy_for_eight_players_plays_its_total_and_answers_rightly() {
    play_every_question(8);
}

#[test]
#[ignore = "it takes about a minute"]
fn by_hand_every_strategy_for_nine_players_plays_its_total_and_answers_rightly() {
    play_every_question(9);
}

#[test]
fn a_full_table_turns_entries_away_and_keeps_the_rest() {
    let mut totals = Totals::new(3);
    // These keys differ only in their upper halves.
    let key = |entry: u32| u128::from(entry) << 64 | 1;
    (0..50).for_each(|entry| totals.insert(key(entry), entry));
    for entry in 0..50 {
        assert_eq!(totals.get(key(entry)), (entry < 9).then_some(entry));
    }
}
