//! How the proof of Yao's scheme, A1 or hyperpairs adds up: who is in the pool, who comes along
//! with a member of the pool for nothing, and who is wasted.

use crate::trace::{Event, Knowledge};

#[derive(Debug, Default, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Payoff {
    /// The members of the pool who are stronger than the answer.
    pub stronger: Vec<usize>,
    pub weaker: Vec<usize>,
    /// The rest of the answer's own group.
    pub own: Vec<usize>,
    /// The rest of the weaker members' groups, who are below the answer too. In a mirrored run,
    /// where losers form the pool, it is the rest of the stronger members' groups.
    pub free: Vec<usize>,
    /// The rest of the other groups. No chain of results joins them to the answer.
    pub wasted: Vec<usize>,
}

/// The payoff of a finished run among `n` players, if its answer was selected from one pool.
pub(crate) fn payoff(n: usize, trace: &[Event]) -> Option<Payoff> {
    use crate::catalogue::Scheme::{A1, Hyperpairs, Yao};
    let start = trace.iter().rposition(|event| matches!(event, Event::Subset { .. }))?;
    let Event::Subset { scheme: Yao | A1 | Hyperpairs, size, group_size, mirrored } = trace[start]
    else {
        return None;
    };
    let &Event::Answer { player: answer } = trace.last()? else { return None };
    let pool = trace[start..].iter().find_map(|event| match event {
        Event::Pool { players, .. } => Some(players),
        _ => None,
    })?;
    let mut is_above = vec![false; n];
    for player in Knowledge::new(n, trace).ok()?.above(answer) {
        is_above[player] = true;
    }

    let mut payoff = Payoff::default();
    for &member in pool {
        let first = member - member % group_size;
        let group = (first..size.min(first + group_size)).filter(|&player| player != member);
        if member == answer {
            payoff.own.extend(group);
            continue;
        }
        let side = if is_above[member] { &mut payoff.stronger } else { &mut payoff.weaker };
        side.push(member);
        let fate = if is_above[member] == mirrored { &mut payoff.free } else { &mut payoff.wasted };
        fate.extend(group);
    }
    Some(payoff)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Finder, Order, Players, Scheme, Selector};

    #[test]
    fn the_free_are_on_the_long_side_of_the_answer_and_the_wasted_are_on_neither() {
        let sizes = [(2, 7), (7, 2), (3, 4), (0, 5), (0, 0), (5, 9)];
        for scheme in [Scheme::Yao, Scheme::A1, Scheme::Hyperpairs] {
            for &selector in Selector::ALL {
                for (seed, (i, j)) in (1..).zip(sizes) {
                    let finder = Finder::new().scheme(scheme).selector(selector).seed(seed);
                    let run = finder.trace(Players::MadeUp(40, Order::Random), i, j).unwrap();
                    let trace = run.trace.unwrap();
                    let Payoff { mut stronger, mut weaker, own, free, wasted } =
                        payoff(40, &trace).unwrap();
                    let long_side = if i > j { &mut stronger } else { &mut weaker };
                    long_side.extend(own.iter().chain(&free));

                    let knowledge = Knowledge::new(40, &trace).unwrap();
                    let answer = run.player.unwrap();
                    let (above, below) = (knowledge.above(answer), knowledge.below(answer));
                    assert!(
                        wasted.iter().all(|each| !above.contains(each) && !below.contains(each))
                    );
                    assert_eq!(sorted(stronger), sorted(above));
                    assert_eq!(sorted(weaker), sorted(below));
                    assert!(wasted.len() <= (run.group_size - 1) * i.min(j));
                }
            }
        }
    }

    #[test]
    fn a_scheme_that_samples_has_none() {
        let finder = Finder::new().scheme(Scheme::Stream).seed(1);
        let run = finder.trace(Players::MadeUp(200, Order::Random), 40, 40).unwrap();
        assert!(payoff(200, &run.trace.unwrap()).is_none());
    }

    fn sorted(mut players: Vec<usize>) -> Vec<usize> {
        players.sort_unstable();
        players
    }
}
