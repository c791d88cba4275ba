//! Choosing a scheme by the matches it should play on average.
//!
//! A traced run must repeat for its seed in every release, so this choice may not change for one.

use super::plan::Plan;
use crate::base::Problem;
use crate::catalogue::Scheme;

/// The cheapest of Yao's scheme, `stream`, and every size of group within its range. The earlier of
/// two equals is taken. A2 is left out: `stream` does all that it does, with less waste.
pub(super) fn choose(problem: Problem, asked: Plan) -> Plan {
    let groups = (2..=problem.n.ilog2()).map(|l| asked.with(Scheme::Hyperpairs, 1 << l));
    [asked.with(Scheme::Yao, 1), asked.with(Scheme::A1, 2), asked.with(Scheme::Stream, 1)]
        .into_iter()
        .chain(groups)
        .filter(|plan| plan.out_of_range(problem).is_none())
        .map(|plan| (plan, plan.estimate(problem)))
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(asked.with(Scheme::Yao, 1), |(plan, _)| plan)
}
