//! Choosing a scheme by the matches it should play on average.

use super::{Plan, Scheme};
use crate::problem::Problem;
use crate::selector::Selector;

/// The cheapest of Yao's scheme, A2, and every size of group, among those within their range. The
/// earlier of two equals is taken.
pub(super) fn choose(problem: Problem, asked: Plan) -> Plan {
    let groups = (2..=problem.n.ilog2()).map(|l| asked.with(Scheme::Hyperpairs, 1 << l));
    let a2 = asked.with(Scheme::A2, 1);
    // Left to itself A2 selects deterministically, as the paper has it. Here only the cost counts.
    let free = asked.selector == Selector::Auto;
    let quicker_a2 = free.then_some(Plan { selector: Selector::FloydRivest, ..a2 });
    [asked.with(Scheme::Yao, 1), asked.with(Scheme::A1, 2), a2]
        .into_iter()
        .chain(quicker_a2)
        .chain(groups)
        .filter(|plan| plan.settle(problem).1.is_none())
        .map(|plan| (plan, plan.estimate(problem)))
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(asked.with(Scheme::Yao, 1), |(plan, _)| plan)
}
