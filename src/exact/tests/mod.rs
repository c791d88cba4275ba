//! The search against a plain minimax, position by position. `tests/rust/optimal/` has the rest.

mod plain;
mod spares;

use super::cache::Cache;
use super::cache_key::cache_key;
use super::game::Game;
use super::leaves::Leaves;
use super::position::Position;
use super::search::quietly;
use super::witness;
use plain::{Minimax, Order};

fn questions(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (0..n - i).map(move |j| (i, j)))
}

fn position(order: &Order, i: usize, j: usize) -> Position {
    let start = Position::new(order.len(), i, j);
    order.pairs().filter(|&(a, b)| order.beats(a, b)).fold(start, |known, (a, b)| known.after(a, b))
}

/// A fixed stream of numbers below a bound.
fn dice() -> impl FnMut(usize) -> usize {
    let mut state = 1_u64;
    move |bound| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    }
}

/// Checks the value, and each lower bound on its own: a wrong one could hide behind another match.
fn check(minimax: &mut Minimax, cache: &mut Cache, order: &Order) {
    for (i, j) in questions(order.len()) {
        let (value, position) = (minimax.value(order, i, j), position(order, i, j));
        assert_eq!(quietly(cache, |search| search.needed(&position)), value, "{order:?} {i} {j}");
        assert!(!witness::refutes(&position, value), "{order:?} {i} {j}");
        if !position.has_spares() {
            let leaves = Leaves::count(&position);
            for (a, b) in order.open_pairs() {
                let most = 1 << minimax.value(&order.after(a, b), i, j);
                assert!(leaves.after(a, b).iter().all(|&count| count <= most), "{order:?} {i} {j}");
            }
        }
    }
}

fn check_every_order(n: usize, shapes: usize) {
    let (mut minimax, mut cache) = (Minimax::default(), Cache::new(1 << 30));
    minimax.value(&Order::new(n), 0, 0);
    let orders = minimax.orders();
    assert!(orders.len() >= shapes);
    orders.iter().for_each(|order| check(&mut minimax, &mut cache, order));
}

#[test]
fn every_position_of_up_to_7_players_has_the_plain_value() {
    for (n, shapes) in (1..).zip([1, 2, 5, 16, 63, 318, 2045]) {
        check_every_order(n, shapes);
    }
}

#[test]
#[ignore = "it is a long sweep"]
fn every_position_of_8_players_has_the_plain_value() {
    check_every_order(8, 16_999);
}

#[test]
#[ignore = "takes minutes"]
fn by_hand_every_position_of_9_players_has_the_plain_value() {
    check_every_order(9, 183_231);
}

fn check_late_positions(of_each_size: usize) {
    let (mut roll, mut cache) = (dice(), Cache::new(1 << 24));
    for n in [9, 10, 11, 12].repeat(of_each_size) {
        let mut order = Order::new(n);
        while order.open_pairs().count() > 2 * 17 {
            let open: Vec<_> = order.open_pairs().collect();
            let (winner, loser) = open[roll(open.len())];
            order = order.after(winner, loser);
        }
        check(&mut Minimax::default(), &mut cache, &order);
    }
}

#[test]
fn late_positions_of_up_to_12_players_have_the_plain_value() {
    check_late_positions(2);
}

#[test]
#[ignore = "it is a long sweep"]
fn many_late_positions_have_the_plain_value() {
    check_late_positions(25);
}

#[test]
fn a_key_tells_apart_shapes_that_colours_cannot() {
    let shape = |edges: [(usize, usize); 8]| {
        let add = |known: Position, (winner, loser)| known.after(winner, loser);
        cache_key(&edges.into_iter().fold(Position::new(9, 2, 3), add)).unwrap()
    };
    let one_ring = shape([(0, 4), (0, 5), (1, 5), (1, 6), (2, 6), (2, 7), (3, 7), (3, 4)]);
    let two_rings = shape([(0, 4), (0, 5), (1, 4), (1, 5), (2, 6), (2, 7), (3, 6), (3, 7)]);
    let renamed = shape([(8, 1), (8, 3), (0, 1), (0, 3), (5, 2), (5, 7), (4, 2), (4, 7)]);
    assert_ne!(one_ring, two_rings);
    assert_eq!(two_rings, renamed);
}

#[test]
fn a_diagram_too_large_to_spell_has_no_key() {
    let edges = (0..6).flat_map(|winner| (6..12).map(move |loser| (winner, loser)));
    let dense = edges.fold(Position::new(12, 2, 3), |known, (a, b)| known.after(a, b));
    assert_eq!(cache_key(&dense), None);
    assert_eq!(quietly(&mut Cache::new(1 << 16), |search| search.needed(&dense)), 2);
}

#[test]
fn the_game_replies_hints_and_refutes_as_the_plain_values_say() {
    let (mut roll, mut minimax, n) = (dice(), Minimax::default(), 7);
    for (i, j) in questions(n).flat_map(|question| [question; 8]) {
        let (mut game, mut order, mut results) =
            (Game::new(n, i, j).unwrap(), Order::new(n), vec![]);
        let mut value = |order: &Order| minimax.value(order, i, j);
        loop {
            let needed = value(&order);
            assert_eq!(game.needed(&results).unwrap(), needed);
            (0..n).for_each(|player| check_verdict(&game, &results, &order, [player, i, j]));
            let Some([a, b]) = game.hint(&results).unwrap() else {
                assert_eq!(needed, 0);
                break;
            };
            assert_eq!(value(&order.after(a, b)).max(value(&order.after(b, a))) + 1, needed);

            let a = roll(n);
            let b = (a + 1 + roll(n - 1)) % n;
            let [winner, loser] = game.reply(&results, a, b).unwrap();
            assert!([[a, b], [b, a]].contains(&[winner, loser]) && !order.beats(loser, winner));
            if !order.beats(winner, loser) {
                assert!(value(&order.after(winner, loser)) >= value(&order.after(loser, winner)));
            }
            results.push([winner, loser]);
            order = order.after(winner, loser);
        }
    }
}

#[test]
fn the_score_falls_with_extra_matches_and_with_hints() {
    // Par for the median of three is three matches.
    let mut game = Game::new(3, 1, 1).unwrap();
    assert_eq!([game.score(3, 0), game.score(6, 0), game.score(6, 3)], [1.0, 0.5, 0.25]);
}

fn check_verdict(game: &Game, results: &[[usize; 2]], order: &Order, [player, i, j]: [usize; 3]) {
    let refutation = game.refute(results, player).unwrap();
    assert_eq!(refutation.is_none(), order.proves(player, i, j));
    if let Some(ranking) = refutation {
        let place = |player| ranking.iter().position(|&other| other == player).unwrap();
        assert_eq!(ranking.len(), order.len());
        assert_eq!((0..order.len()).map(place).max(), Some(order.len() - 1));
        assert!(results.iter().all(|&[winner, loser]| place(winner) < place(loser)));
        assert!(!(i..order.len() - j).contains(&place(player)));
    }
}

#[test]
fn the_hints_win_at_par_on_every_branch_with_spare_players() {
    fn depth(game: &mut Game, results: &[[usize; 2]], order: &Order, i: usize, j: usize) -> u8 {
        let Some([a, b]) = game.hint(results).unwrap() else {
            assert!((0..order.len()).any(|player| order.proves(player, i, j)));
            return 0;
        };
        let mut after =
            |a, b| depth(game, &[results, &[[a, b]]].concat(), &order.after(a, b), i, j);
        1 + after(a, b).max(after(b, a))
    }
    for (i, j) in [(1, 6), (2, 4), (3, 3), (5, 2), (3, 4)] {
        let mut game = Game::new(12, i, j).unwrap();
        assert_eq!(depth(&mut game, &[], &Order::new(12), i, j), game.needed(&[]).unwrap());
    }
}

#[test]
fn dropping_spare_players_finds_a_best_match_among_the_last_seats() {
    let pairs = (20..28).step_by(2);
    let position = pairs.fold(Position::new(28, 3, 4), |known, at| known.after(at, at + 1));
    quietly(&mut Cache::new(1 << 24), |search| {
        let (needed, best) = (search.needed(&position)?, search.best_match(&position)?);
        let (a, b) = best.unwrap();
        assert!(needed >= 8 && a.min(b) >= 20);
        let worse =
            search.needed(&position.after(a, b))?.max(search.needed(&position.after(b, a))?);
        assert_eq!(worse + 1, needed);
        Ok(())
    });
}
