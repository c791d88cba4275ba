//! The exports of the exact search: `solve`, the mean, the game and the strategies.

use serde_json::Value;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::TOO_FEW;
use crate::caller::{each_gives, each_refuses, gives};

fn table(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

#[wasm_bindgen_test]
async fn solve_gives_published_values() {
    each_gives(&[
        ("solve(5, 2, 2)", "{ comparisons: 6 }"),
        ("solve(7, 3, 3, 65536)", "{ comparisons: 10 }"),
        ("solve(9, 4, 4)", "{ comparisons: 14 }"),
        ("solve(undefined, 1, 6)", "{ comparisons: 9 }"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn solve_mean_gives_knuths_mean_and_the_stored_table() {
    each_gives(&[("solveMean(5, 2, 2)", "{ mean: 5 + 13 / 15, total: 704, rankings: 120 }")]).await;
    let rows = table(include_str!("../../src/exact/mean/means.json"));
    for row in rows.iter().filter(|row| row["n"].as_u64() <= Some(7)) {
        let source = format!("const {{ n, i, j }} = {row}; solveMean(n, i, j).total");
        gives(&source, &row["total"]).await;
    }
}

#[wasm_bindgen_test]
async fn a_search_refuses_a_size_past_its_limits() {
    each_refuses(&[
        ("solve(3, 1, 2)", TOO_FEW),
        (
            "solve(undefined, 6, 6)",
            "i + j must be at most 11 for an exact search; got i = 6 and j = 6",
        ),
        ("solve(5, 2, 2, 9)", "memory must be at least 65536 bytes; got 9"),
        ("solveMean(3, 1, 2)", TOO_FEW),
        ("solveMean(undefined, 2, 3)", "n must be at most 9 for the mean; got unlimited players"),
        ("solveMean(8, 3, 3, 65536)", "memory must be at least 679960 bytes; got 65536"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_listener_hears_of_progress_and_stops_a_search_by_throwing() {
    each_gives(&[
        (
            "const heard = [];
            solve(5, 2, 2, undefined, (progress) => heard.push(progress));
            heard[0]",
            "{ players: 5, positions: 0 }",
        ),
        ("solve(5, 2, 2, undefined, () => fail('enough'))", "{ thrown: 'Error: enough' }"),
        ("solveMean(5, 2, 2, undefined, () => fail('enough'))", "{ thrown: 'Error: enough' }"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_signal_stops_a_search_with_its_reason() {
    each_gives(&[
        ("solve(5, 2, 2, null, null, new AbortController().signal)", "{ comparisons: 6 }"),
        ("solve(5, 2, 2, null, null, AbortSignal.abort('late'))", "{ thrown: 'late' }"),
        (
            "const stop = new AbortController();
            solveMean(5, 2, 2, null, () => stop.abort('late'), stop.signal)",
            "{ thrown: 'late' }",
        ),
        (
            "solve(5, 2, 2, null, null, { aborted: true })",
            "{ thrown: 'AbortError: the call was aborted' }",
        ),
        ("solve(5, 2, 2, null, null, { get aborted() { fail('no') } })", "{ thrown: 'Error: no' }"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn optima_is_the_stored_table() {
    gives("optima()", table(include_str!("../../src/exact/optima.json"))).await;
}

#[wasm_bindgen_test]
async fn worst_cases_meet_yaos_formula_within_their_limit() {
    each_gives(&[("worstCases(0, 5)", "[5, 5]"), ("worstCases(1, 6)[0]", "6 + Math.log2(6 + 2)")])
        .await;
    each_refuses(&[(
        "worstCases(5, 6)",
        "i + j must be at most 10 for an exact search; got i = 5 and j = 6",
    )])
    .await;
}

#[wasm_bindgen_test]
async fn a_game_that_follows_the_hints_ends_at_par_with_one_player_proved() {
    let source = "const game = new Game(5, 2, 2), results = [], needed = [];
        for (let hint; (hint = game.hint(results)).length > 0; ) {
            needed.push(game.needed(results));
            const [a, b] = hint, winner = game.reply(results, a, b);
            results.push(winner, a + b - winner);
        }
        const proved = [0, 1, 2, 3, 4].filter((each) => game.refute(results, each).length === 0);
        game.free();
        [needed, proved.length]";
    gives(source, ([6, 5, 4, 3, 2, 1], 1)).await;
}

#[wasm_bindgen_test]
async fn a_game_keeps_to_its_results_and_scores_against_par() {
    each_gives(&[
        ("new Game(3, 1, 1).reply([2, 1, 1, 0], 0, 2)", "2"),
        ("new Game(3, 1, 1).refute([2, 1, 1, 0], 2)", "[2, 1, 0]"),
        ("new Game(5, 2, 2).score(6, 0)", "1"),
        ("new Game(5, 2, 2).score(8, 2)", "(6 / 8) * (6 / 8)"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_game_refuses_an_impossible_size_match_or_history() {
    each_refuses(&[
        ("new Game(3, 1, 2)", TOO_FEW),
        ("new Game(13, 1, 1)", "n must be at most 12 in a game; got 13"),
        ("new Game(3, 1, 1).reply([], 1, 1)", "a match must be between two players; got 1 twice"),
        ("new Game(3, 1, 1).refute([], 3)", "a player must be from 0 to 2; got 3"),
        ("new Game(3, 1, 1).hint([0, 7])", "a player must be from 0 to 2; got 7"),
        (
            "new Game(3, 1, 1).needed([0, 1, 1, 0])",
            "each result must be consistent with those before; got 1 beating 0",
        ),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn the_stored_strategies_are_offered_up_to_their_largest_size() {
    each_gives(&[
        ("thirdBest(22)", "[28, 29, 28, 22]"),
        ("thirdBest(83)", "[93, 94, 93, 84]"),
        ("thirdBest(165)", "[]"),
        ("checkStrategy(strategyFile(39, 4))", "{ n: 40, rank: 4, comparisons: 52 }"),
        ("strategyFile(41, 4)", "undefined"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_damaged_strategy_file_is_refused_with_its_line() {
    each_refuses(&[
        ("checkStrategy('{}')", "line 1: expected \"mediocre strategy N\""),
        (
            "checkStrategy(strategyFile(22, 3).replace('in 28', 'in 27'))",
            "line 2: it claims 27 matches, but a branch takes 28",
        ),
    ])
    .await;
}
