//! The argument in docs/theory/algorithms.md that c_A1 < c_Yao on all of (0, ⅓), in exact fractions.

use mediocre::{Cap, CostModel};

type Fraction = num_rational::Ratio<i128>;

const LEVELS: std::ops::RangeInclusive<u32> = 0..=40;

fn over(top: i128, bottom: i128) -> Fraction {
    Fraction::new(top, bottom)
}

fn rest(x: Fraction) -> Fraction {
    over(1, 1) - x
}

fn g(x: Fraction, l: u32) -> Fraction {
    (x + rest(x) / (1 << l)) * i128::from(l + 2) + 1
}

fn f(x: Fraction, cap: Fraction) -> Fraction {
    LEVELS.map(|l| g(x.min(rest(x)), l)).fold(cap, Fraction::min)
}

/// c_Yao − c_A1.
fn gap(alpha: Fraction, cap: Fraction) -> Fraction {
    rest(alpha) * f(alpha / rest(alpha), cap) - (f(alpha * 2, cap) + 1) / 2
}

/// The x at which g(x, l) = g(x, l + 1).
fn switch(l: u32) -> Fraction {
    over(i128::from(l + 1), (2 << l) + i128::from(l + 1))
}

/// Every α down to 10⁻⁶ at which either curve can turn, and ⅓. The gap is straight between them.
fn corners(cap: Fraction) -> Vec<Fraction> {
    let meets_cap = |l| (cap - g(over(0, 1), l)) / (g(over(1, 1), l) - g(over(0, 1), l));
    let turns = (1..=26).flat_map(|l| [switch(l), meets_cap(l)]).chain([over(1, 2)]);
    let mut all: Vec<_> = turns.flat_map(|x| [x / 2, rest(x) / 2, x / (x + 1)]).collect();
    all.retain(|&alpha| over(1, 1_000_000) < alpha && alpha <= over(1, 3));
    all.sort();
    all.dedup();
    for ends in all.windows(2) {
        let [start, end] = [ends[0], ends[1]].map(|alpha| gap(alpha, cap));
        assert_eq!(gap((ends[0] + ends[1]) / 2, cap), (start + end) / 2);
    }
    all
}

/// Both sides are linear in α, so two values would prove it for each l.
#[test]
fn one_round_fewer_saves_a1_a_positive_amount() {
    for l in LEVELS.skip(1) {
        for alpha in [over(1, 1000), over(1, 7), over(1, 4)] {
            let saved = rest(alpha) * g(alpha / rest(alpha), l) - (g(alpha * 2, l - 1) + 1) / 2;
            assert_eq!(saved, rest(alpha * 2) / (1 << l));
        }
    }
}

/// g grows with x, so this holds from ⅓ on.
#[test]
fn no_l_beats_3_at_a_third() {
    assert!(LEVELS.map(|l| g(over(1, 3), l)).all(|cost| cost >= over(3, 1)));
    assert_eq!(g(over(1, 5), 0), over(3, 1));
}

/// Where m is the best level, the paper's l is m − 1 or m: that is, 2^(m−1) ≤ y·log₂ y < 2^(m+1) for
/// y = 1/x. It is enough that m/2 ≤ log₂ y ≤ m.
#[test]
fn the_papers_two_levels_include_the_best() {
    for m in LEVELS.skip(2) {
        assert_eq!(g(switch(m), m), g(switch(m), m + 1));
        assert!(switch(m) < switch(m - 1));
        let (least, most) = (switch(m - 1).recip(), switch(m).recip());
        let (power, m) = (over(1 << m, 1), i128::from(m));
        assert!(least * least >= power && least * m >= power);
        assert!(most <= power && most * m < power * 2);
    }
}

#[test]
fn with_cap_3_a1_is_cheaper_until_a_tie_at_a_third() {
    let (cap, corners) = (over(3, 1), corners(over(3, 1)));
    let (&last, inner) = corners.split_last().unwrap();
    assert!(inner.len() > 30 && inner.iter().all(|&alpha| gap(alpha, cap) > over(0, 1)));
    assert_eq!((last, gap(last, cap)), (over(1, 3), over(0, 1)));
}

#[test]
fn with_cap_2_95_the_claim_fails_from_39_in_118() {
    let (cap, tie) = (over(59, 20), over(39, 118));
    assert_eq!(gap(tie, cap), over(0, 1));
    assert_eq!(gap(over(1, 3), cap), over(-1, 120));
    for alpha in corners(cap) {
        assert_eq!(gap(alpha, cap) > over(0, 1), alpha < tie, "{alpha}");
    }
}

#[test]
fn the_library_computes_these_same_curves() {
    let float = |x: Fraction| *x.numer() as f64 / *x.denom() as f64;
    for (cap, exact) in [(Cap::Three, over(3, 1)), (Cap::TwoNinetyFive, over(59, 20))] {
        for alpha in corners(exact).into_iter().chain((1..=333).map(|at| over(at, 1000))) {
            let costs = CostModel::new().cap(cap).at(float(alpha)).unwrap();
            assert!((costs.yao - costs.scheme - float(gap(alpha, exact))).abs() < 1e-12, "{alpha}");
        }
    }
}
