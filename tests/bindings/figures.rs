//! The exports behind the page's figures: the curves, the lesson and the sampling lab.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::TOO_FEW;
use crate::caller::{each_gives, each_refuses, gives};

/// `tests/rust/argument.rs` proves these in exact fractions.
#[wasm_bindgen_test]
async fn a1_wins_up_to_a_third_with_cap_3_and_up_to_39_in_118_with_cap_2_95() {
    each_gives(&[
        ("compareCurves(2, 3, true)", "{ wins: [[0, 1 / 3]], losses: [], alwaysWins: true }"),
        (
            "compareCurves(2, 2.95, true)",
            "{ wins: [[0, 39 / 118]], losses: [[39 / 118, 1 / 3]], alwaysWins: false }",
        ),
        ("[saving(1.5, 2), saving(2, 2), saving(3, 2)]", "[25, 0, -50]"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn the_papers_instances_come_in_whole_numbers() {
    each_gives(&[
        (
            "[0.25, 39 / 118, Math.PI / 10, 0].map((alpha) => denominator(alpha))",
            "[4, 118, null, null]",
        ),
        ("instanceAt(0.25, 2)", "{ n: 24, i: 6, j: 11 }"),
        ("instanceAt(0.1, 4)", "{ n: 20, i: 2, j: 11 }"),
        (
            "instancesAlong(100, 2).slice(0, 2)",
            "[{ n: 100, i: 8, j: 83 }, { n: 100, i: 16, j: 67 }]",
        ),
        ("instancesAlong(100, 2).length", "33"),
        ("instancesAlong(2, 2)", "[]"),
        ("scaled(20, 5, 9, 400)", "{ n: 400, i: 100, j: 199 }"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn takes_and_bills_set_yaos_scheme_beside_a1() {
    each_gives(&[
        (
            "takes(12, 2, 7)",
            "{ yao: { players: 10, pairs: 0, pool: 10, extra: 0 },
               a1: { players: 12, pairs: 6, pool: 6, extra: 2 } }",
        ),
        (
            "bills(100, 0.25, 3)",
            "{ i: 25, j: 49, breakEven: 2,
               yao: { pairing: 0, pool: 75, total: 225 },
               a1: { pairing: 50, pool: 50, total: 200 } }",
        ),
        ("bills(1000, 0.1)", "{ yao: { total: 1775 } }"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_tally_counts_the_shuffles_that_each_scheme_won() {
    each_gives(&[
        (
            "tally(12, 2, 7, [16, 14, 15, 15, 14, 15, 19, 16])",
            "{ wins: 2, ties: 1, losses: 1, yao: 16, a1: 15, pairs: 6, spared: 7, typical: 0 }",
        ),
        ("tally(12, 2, 7, [])", "undefined"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn an_attempt_of_a2_has_the_papers_sizes_and_fails_on_two_binomial_tails() {
    each_gives(&[
        ("a2Attempt(8, 8)", "{ subset: 32, sample: 14, above: 8, bound: 2 * 32 ** -0.25 }"),
        // For Binomial(14, ¼), this is P(≥ 6) + P(≥ 9).
        ("a2Attempt(8, 8).failure.toFixed(4)", "'0.1138'"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn the_histogram_of_trials_fails_exactly_where_a2_once_does() {
    let source = "const seeds = [...Array(100).keys()];
        const request = (seed) => ({ n: 32, i: 8, j: 8, scheme: 'a2-once', seed });
        const { bins, failed } = a2Histogram(8, 8, seeds.map((seed) => a2Trial(request(seed))));
        const missed = seeds.filter((seed) => run(request(seed), false).player === undefined);
        const binned = bins.reduce((sum, bin) => sum + bin.count, 0);
        [binned, failed.length > 0, `${failed}` === `${missed}`]";
    gives(source, (100, true, true)).await;
}

#[wasm_bindgen_test]
async fn spread_and_crossing_sum_up_many_runs() {
    each_gives(&[
        ("spread([30, 10, 20], 10)", "{ mean: 2, low: 1, high: 3 }"),
        ("crossing([10, 1000], [2, 2], [3, 1])", "{ n: 100, cost: 2 }"),
        ("crossing([10, 1000], [2, 2], [1, 3])", "undefined"),
        ("crossing([], [], [])", "undefined"),
    ])
    .await;
}

#[wasm_bindgen_test]
async fn a_figure_that_cannot_be_drawn_is_refused() {
    let too_many = "i + j + 1 must be at most n, the number of players, which is 10000000; \
        got i = 10000000 and j = 0";
    each_refuses(&[
        ("compareCurves(3, 3, true)", "groupSize must be a power of two; got 3"),
        ("compareCurves(2, 4, true)", "cap must be 3 or 2.95; got 4"),
        ("takes(3, 1, 2)", TOO_FEW),
        ("scaled(3, 1, 2, 100)", TOO_FEW),
        ("tally(3, 1, 2, [])", TOO_FEW),
        ("bills(100, 0.5)", "alpha must be above 0 and at most 1/3 for groups of 2; got 0.5"),
        ("a2Attempt(1e7, 0)", too_many),
        ("a2Histogram(1e7, 0, [])", too_many),
        ("a2Trial({ n: 31, i: 8, j: 8 })", "n must be at least 32; got 31"),
    ])
    .await;
}
