//! The events of a trace.

use crate::catalogue::{Fallback, Scheme, Selector, named_enum};

named_enum! {
    /// The part of a scheme to which a match belongs.
    pub enum Phase as "phase" {
        /// The pair matches of A1, or the knockouts in the groups of hyperpairs.
        Pairing = "pairing",
        /// Exact selection from the pool; in `stream`, of a new candidate.
        Selection = "selection",
        /// Exact selection from the sample of A2 or `stream`.
        Sample = "sample",
        /// Their candidate against players outside the sample.
        Sweep = "sweep",
    }
}

named_enum! {
    /// Where players stand from the one who is sought.
    pub enum Side as "side" {
        /// Stronger.
        Above = "above",
        /// Weaker.
        Below = "below",
    }
}

/// One step of a run. Players are positions in the caller's list. "Above" and "winner" always mean
/// stronger, even while a scheme runs mirrored.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Event {
    /// The scheme that was asked for gives way to Yao's.
    #[non_exhaustive]
    Fallback {
        /// Why.
        reason: Fallback,
    },
    /// A scheme takes the first `size` players, and ignores the rest.
    #[non_exhaustive]
    Subset {
        /// The scheme that runs; never `Auto`.
        #[cfg_attr(feature = "bindings", tsify(type = "Exclude<Scheme, 'auto'>"))]
        scheme: Scheme,
        /// How many players it takes.
        size: usize,
        /// How many neighbours form a group; 1 if the scheme forms none.
        group_size: usize,
        /// Whether i > j, so that losers advance where winners would.
        mirrored: bool,
    },
    /// One comparison.
    #[non_exhaustive]
    Match {
        /// The stronger player.
        winner: usize,
        /// The weaker player.
        loser: usize,
        /// What the match was for.
        phase: Phase,
    },
    /// A2 or `stream` draws its sample.
    #[non_exhaustive]
    Sample {
        /// The draws. A2's may repeat.
        players: Vec<usize>,
        /// 1 for the first sample.
        attempt: u32,
    },
    /// A selector starts to seek the member of `players` with exactly `above` stronger members.
    #[non_exhaustive]
    Pool {
        /// The pool.
        players: Vec<usize>,
        /// How many of them must be stronger.
        above: usize,
        /// The selector that runs; never `Auto`.
        #[cfg_attr(feature = "bindings", tsify(type = "Exclude<Selector, 'auto'>"))]
        selector: Selector,
    },
    /// The selector will choose its next pivot from among these.
    #[non_exhaustive]
    Shortlist {
        /// The medians of groups, or a random sample.
        players: Vec<usize>,
    },
    /// The selector splits what is left of the pool around this player.
    #[non_exhaustive]
    Pivot {
        /// The pivot.
        player: usize,
    },
    /// These members of the pool are too strong, or too weak, to be the one sought.
    #[non_exhaustive]
    Dismiss {
        /// Who leaves the pool.
        players: Vec<usize>,
        /// On which side.
        side: Side,
    },
    /// The selector is a factory, and the whole pool is its stock.
    #[non_exhaustive]
    Factory {
        /// l: it is fed the winners of knockouts of 2^l players.
        rounds: u32,
        /// Whether it is upside down, so that it is fed losers.
        mirrored: bool,
    },
    /// The factory starts on a spider, by joining trees from its stock into one.
    #[non_exhaustive]
    Assemble {
        /// The players in that tree.
        size: usize,
    },
    /// The stock has no tree small enough, so a larger is split.
    #[non_exhaustive]
    Split {
        /// The results that the factory forgets, as `(winner, loser)`.
        cut: Vec<(usize, usize)>,
    },
    /// The tree is a hyperpair, and ready for grafting.
    #[non_exhaustive]
    Hyperpair {
        /// Its centre, and the spider's.
        centre: usize,
    },
    /// A pair from stock has played the centre, and joins the spider.
    #[non_exhaustive]
    Graft {
        /// Those of the two who are stronger than the centre.
        above: Vec<usize>,
        /// Those who are weaker.
        below: Vec<usize>,
        /// The result that the factory forgets, if any, as `(winner, loser)`.
        cut: Vec<(usize, usize)>,
    },
    /// These members of the hyperpair will stay in the spider, to make its halves equal.
    #[non_exhaustive]
    Prune {
        /// Those above the centre.
        above: Vec<usize>,
        /// Those below.
        below: Vec<usize>,
    },
    /// The spider is finished, and the rest of its hyperpair is back in stock.
    #[non_exhaustive]
    Spider {
        /// Its centre.
        centre: usize,
        /// The legs of its upper half: chains of one or two players, from the centre outwards.
        above: Vec<Vec<usize>>,
        /// The legs of its lower half.
        below: Vec<Vec<usize>>,
        /// The results that the factory forgets, as `(winner, loser)`.
        cut: Vec<(usize, usize)>,
    },
    /// Binary search has found the spider's place among the others.
    #[non_exhaustive]
    Shelve {
        /// Its centre.
        centre: usize,
        /// How many of them have a stronger centre.
        above: usize,
    },
    /// The strongest centre is known to beat too many to be the one sought, or the weakest to lose
    /// to too many. A `Dismiss` and a `Recycle` follow.
    #[non_exhaustive]
    Excess {
        /// That centre.
        centre: usize,
        /// Where it stands from the one sought.
        side: Side,
        /// How many in the pool are known to be on its other side.
        known: usize,
        /// How many are on that side of the one sought.
        most: usize,
    },
    /// The half of a spider that was not dismissed goes back to stock, leg by leg.
    #[non_exhaustive]
    Recycle {
        /// The centre that the legs are cut from.
        centre: usize,
        /// The centre's own knockout matches, if they are forgotten too, as `(winner, loser)`.
        cut: Vec<(usize, usize)>,
    },
    /// The candidate is about to play those whose side is not known.
    #[non_exhaustive]
    Sweep {
        /// The candidate.
        player: usize,
    },
    /// The scheme counts the players on either side of its candidate.
    #[non_exhaustive]
    Check {
        /// The candidate.
        player: usize,
        /// How many have been found stronger.
        above: usize,
        /// How many have been found weaker.
        below: usize,
        /// Whether those reach i and j.
        passed: bool,
    },
    /// The run ends with a mediocre player.
    #[non_exhaustive]
    Answer {
        /// The mediocre player.
        player: usize,
    },
}

/// The matches among `events`, as `(winner, loser)`.
pub(crate) fn results(events: &[Event]) -> Vec<(usize, usize)> {
    let result = |event: &Event| match *event {
        Event::Match { winner, loser, .. } => Some((winner, loser)),
        _ => None,
    };
    events.iter().filter_map(result).collect()
}
