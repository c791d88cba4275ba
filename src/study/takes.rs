//! How many players Yao's scheme and A1 each take, and what they do with them.

use crate::base::Problem;
use crate::catalogue::{Scheme, Selector};
use crate::scheme::Plan;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Take {
    /// How many it needs, which may be more than there are.
    pub players: usize,
    /// The matches that it plays before it selects.
    pub pairs: usize,
    pub pool: usize,
    /// Those whom it takes beyond the i + j + 1 of a proof.
    pub extra: usize,
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Takes {
    pub yao: Take,
    pub a1: Take,
}

pub(crate) fn takes(problem: Problem) -> Takes {
    let take = |scheme, group_size| {
        let plan = Plan { scheme, group_size, selector: Selector::Auto };
        let players = plan.subset_size(problem.upright()) as usize;
        let pool = players.div_ceil(group_size);
        Take { players, pairs: players - pool, pool, extra: players - problem.i - problem.j - 1 }
    };
    Takes { yao: take(Scheme::Yao, 1), a1: take(Scheme::A1, 2) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Finder, Order, Players};

    #[test]
    fn they_are_what_real_runs_take() {
        for (i, j) in [(5, 9), (9, 5), (2, 6), (0, 0), (0, 7)] {
            let Takes { yao, a1 } = takes(Problem { n: 30, i, j });
            for (scheme, take) in [(Scheme::Yao, yao), (Scheme::A1, a1)] {
                let finder = Finder::new().scheme(scheme).seed(1);
                let stages = finder.run(Players::MadeUp(30, Order::Random), i, j).unwrap().stages;
                let selection = stages.last().unwrap();
                assert_eq!(stages[0].players, take.players);
                assert_eq!((selection.start, selection.players), (take.pairs as u64, take.pool));
            }
        }
    }
}
