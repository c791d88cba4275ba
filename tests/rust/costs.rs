//! The cost model against the paper's print, and the lower bounds against their definition.

use mediocre::{Cap, CostModel, lower_bounds};
use num_bigint::BigUint;

/// Where the paper's print differs from its formulas: the row, the column, and the true value.
const MISPRINTS: [(&str, &str, f64); 5] = [
    ("0.03", "c_yao", 1.30609375),
    ("0.12", "f", 2.0325),
    ("0.25", "l", 3.0),
    ("0.25", "g", 2.71875),
    ("0.25", "g_next", 2.78125),
];

#[test]
fn both_tables_agree_with_the_print_but_for_its_misprints() {
    let mut lines = include_str!("../data/printed-tables.csv")
        .lines()
        .map(|line| line.split(',').collect::<Vec<_>>());
    let (header, rows) = (lines.next().unwrap(), lines.collect::<Vec<_>>());
    assert_eq!(rows.len(), 33);
    for row in rows {
        let costs = CostModel::new().at(row[0].parse().unwrap()).unwrap();
        let computed =
            [f64::from(costs.l), costs.g, costs.g_next, costs.f, costs.scheme, costs.yao];
        for (column, value) in (1..).zip(computed) {
            let place = (row[0], header[column]);
            let agrees = (value - row[column].parse::<f64>().unwrap()).abs() < 0.0001;
            match MISPRINTS.iter().find(|misprint| (misprint.0, misprint.1) == place) {
                Some(&(.., truth)) => {
                    assert!(!agrees && (value - truth).abs() < 1e-12, "{place:?}: {value}")
                }
                None => assert!(agrees, "{place:?}: {value}"),
            }
        }
    }
}

fn winning_percentiles(model: CostModel, last: u32) -> Vec<u32> {
    let wins = |&percentile: &u32| {
        let costs = model.at(f64::from(percentile) / 100.0).unwrap();
        costs.scheme < costs.yao - 1e-12
    };
    (1..=last).filter(wins).collect()
}

#[test]
fn who_wins_at_which_percentiles() {
    let range = |from, to| (from..=to).collect::<Vec<u32>>();
    let (pairs, fours) = (CostModel::new(), CostModel::new().group_size(4));
    assert_eq!(winning_percentiles(pairs, 33), range(1, 33));
    assert_eq!(winning_percentiles(pairs.cap(Cap::TwoNinetyFive), 33), range(1, 33));
    assert!(!winning_percentiles(pairs.tuned(false), 33).contains(&2));
    assert_eq!(winning_percentiles(fours, 20), range(10, 16));
    assert_eq!(winning_percentiles(fours.cap(Cap::TwoNinetyFive), 20), range(9, 16));
}

#[test]
fn groups_of_four_give_the_papers_examples() {
    for (alpha, yao) in [(0.09, 1.5), (0.1, 1.525), (0.13, 1.56)] {
        let costs = CostModel::new().group_size(4).at(alpha).unwrap();
        assert!((costs.scheme - 1.5).abs() < 1e-12 && (costs.yao - yao).abs() < 1e-12, "{costs:?}");
    }
}

#[test]
fn alpha_is_refused_outside_its_range_and_finite_within_it() {
    for alpha in [0.0, -0.1, 0.34, f64::NAN, f64::INFINITY] {
        let message = CostModel::new().at(alpha).unwrap_err().to_string();
        assert_eq!(
            message,
            format!("alpha must be above 0 and at most 1/3 for groups of 2; got {alpha}")
        );
    }
    let tiny = CostModel::new().at(5e-324).unwrap();
    assert_eq!((tiny.f, tiny.scheme, tiny.yao), (1.0, 1.0, 1.0));
}

/// The least b with 2^b · i! · j! ≥ (i + j + 1)!.
fn information(i: usize, j: usize) -> u64 {
    let factorial = |x: usize| (1..=x).map(BigUint::from).product::<BigUint>();
    let (all, alike) = (factorial(i + j + 1), factorial(i) * factorial(j));
    (all.bits() - alike.bits()..).find(|&bits| &alike << bits >= all).unwrap()
}

#[test]
fn the_information_bound_is_exact_up_to_10_000() {
    let small = (0..40).flat_map(|i| (0..40).map(move |j| (i, j)));
    // With i = 0 the ratio is j + 1, so these stand on and beside a power of two.
    for (i, j) in small.chain([(0, 8190), (0, 8191), (0, 8192), (5000, 5000), (9999, 1)]) {
        let bounds = lower_bounds(i, j).unwrap();
        assert_eq!((bounds.connectivity, bounds.information), ((i + j) as u64, information(i, j)));
    }
    assert_eq!(lower_bounds(100, 900).unwrap().information, 475);
}

#[test]
fn the_information_bound_is_within_one_beyond() {
    for (i, j) in [(5000, 5001), (0, 16_383), (1, 20_000), (12_000, 9_000)] {
        assert!(lower_bounds(i, j).unwrap().information.abs_diff(information(i, j)) <= 1);
    }
    assert!(lower_bounds(0, 9_999_999).unwrap().information.abs_diff(24) <= 1);
    assert!(lower_bounds(1, 9_999_999).is_err());
}
