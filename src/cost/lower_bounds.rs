//! Matches that every algorithm needs. Neither bound depends on n.

use num_bigint::BigUint;

use crate::base::Error;
use crate::base::limits::MAX_PLAYERS;

/// The greatest i + j for which the information bound is worked out in whole numbers.
const EXACT_UP_TO: usize = 10_000;

/// Two lower bounds on matches. Either may be the larger.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LowerBounds {
    /// i + j. Every run needs this many, since the proof connects i + j + 1 players.
    pub connectivity: u64,
    /// ⌈log₂((i + j + 1)! / (i! j!))⌉, Schönhage's bound on the worst case. A lucky run can beat
    /// it. Exact for i + j up to 10,000, and within 1 beyond.
    pub information: u64,
}

/// The lower bounds for finding an (i, j)-mediocre player.
///
/// # Errors
/// If `i + j + 1` exceeds [`MAX_PLAYERS`].
pub fn lower_bounds(i: usize, j: usize) -> Result<LowerBounds, Error> {
    let sum = i.saturating_add(j);
    if sum >= MAX_PLAYERS {
        let rule = format!("at most {MAX_PLAYERS}");
        return Err(Error::argument("i + j + 1", rule, format!("i = {i} and j = {j}")));
    }
    let information = if sum <= EXACT_UP_TO { exact(i, j) } else { approximate(i, j) };
    Ok(LowerBounds { connectivity: sum as u64, information })
}

fn exact(i: usize, j: usize) -> u64 {
    let (few, many) = (i.min(j) as u32, i.max(j) as u32);
    // (i + j + 1) times C(i + j, i). Each partial product is a multiple of a binomial coefficient.
    let mut outcomes = BigUint::from(few + many + 1);
    for step in 1..=few {
        outcomes = outcomes * (many + step) / step;
    }
    (outcomes - 1_u32).bits()
}

fn approximate(i: usize, j: usize) -> u64 {
    let ln_factorial = |x: usize| libm::lgamma(x as f64 + 1.0);
    let nats = ln_factorial(i + j + 1) - ln_factorial(i) - ln_factorial(j);
    (nats / std::f64::consts::LN_2).ceil() as u64
}
