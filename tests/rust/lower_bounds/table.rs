//! The rows of `src/exact/optima.json`.

use super::in_an_hour;
use super::proof::claim::{Claim, Verdict, beliefs, parse};
use crate::support::sweep;

/// The rows up to this i + j take seconds. The others are left to the example `lower_bounds`.
const MOST_TESTED_SUM: usize = 9;

pub fn claims() -> Vec<Claim> {
    parse(include_str!("../../../src/exact/optima.json")).unwrap()
}

fn rows_up_to(most: usize) -> usize {
    (0..=most).map(|sum| sum / 2 + 1).sum()
}

/// The verdict on each row up to i + j = `most`, once its value is changed by `error`.
fn verdicts(most: usize, error: isize) -> Vec<(Claim, Verdict)> {
    let claims = claims();
    let advice = beliefs(&claims);
    let check = |claim: Claim| {
        let value = claim.comparisons.unwrap().checked_add_signed(error)?;
        Some((claim, claim.check(value, &advice, in_an_hour()).unwrap()))
    };
    claims.iter().copied().filter(|claim| claim.i + claim.j <= most).filter_map(check).collect()
}

fn every_row_is_proved_for_every_n_and_is_marked_as_checked(most: usize) {
    let verdicts = verdicts(most, 0);
    assert_eq!(verdicts.len(), rows_up_to(most));
    for (claim, verdict) in verdicts {
        assert!(matches!(verdict, Verdict::Proved { .. }), "{claim:?} is {verdict:?}");
        assert_eq!((claim.from, claim.to, claim.checked), (claim.i + claim.j + 1, None, true));
    }
}

sweep!(every_row_is_proved_for_every_n_and_is_marked_as_checked, quick: 7, long: MOST_TESTED_SUM);

fn a_row_that_is_raised_by_one_is_refused(most: usize) {
    let verdicts = verdicts(most, 1);
    assert_eq!(verdicts.len(), rows_up_to(most));
    for (claim, verdict) in verdicts {
        assert_eq!(verdict, Verdict::TooHigh, "{claim:?}");
    }
}

sweep!(a_row_that_is_raised_by_one_is_refused, quick: 6, long: 8);

#[test]
fn a_row_that_is_lowered_by_one_is_refused() {
    let verdicts = verdicts(8, -1);
    // S(0, 0, n) is 0, and cannot be lowered.
    assert_eq!(verdicts.len(), 24);
    for (claim, verdict) in verdicts {
        assert_eq!(verdict, Verdict::TooLow, "{claim:?}");
    }
}

#[test]
fn the_lower_bound_is_proved_among_the_most_players_of_a_row() {
    let claims = claims();
    let row = claims.iter().find(|claim| (claim.i, claim.j) == (2, 4)).unwrap();
    let positions = |to| match (Claim { to, ..*row }).check(10, &beliefs(&claims), in_an_hour()) {
        Ok(Verdict::Proved { lower, .. }) => lower,
        verdict => panic!("{verdict:?}"),
    };
    assert!(positions(Some(row.from)) < positions(None));
    // By lemma 6, a budget of 9 cannot tell 18 players from any more.
    assert_eq!(positions(Some(18)), positions(None));
}

#[test]
fn a_row_without_a_value_is_not_marked_as_checked() {
    assert!(claims().iter().all(|claim| claim.comparisons.is_some() || !claim.checked));
}

#[test]
fn a_table_that_makes_no_sense_is_refused() {
    let refusal = |fields: &str| parse(&format!(r#"[{{{fields},"checked":false}}]"#)).unwrap_err();
    let sides = "row 1 needs i ≤ j and i + j ≤ 31";
    let sizes = "row 1 needs i + j < from ≤ to";
    assert_eq!(refusal(r#""i":2,"j":1,"from":4"#), sides);
    assert_eq!(refusal(r#""i":16,"j":16,"from":33"#), sides);
    assert_eq!(refusal(r#""i":1,"j":2,"from":3"#), sizes);
    assert_eq!(refusal(r#""i":1,"j":2,"from":5,"to":4"#), sizes);
    assert_eq!(
        refusal(r#""i":1,"j":2,"from":4,"comparisons":497"#),
        "row 1 needs comparisons ≤ 496"
    );
    assert!(refusal(r#""i":1,"j":2"#).starts_with("missing field `from`"));
}
