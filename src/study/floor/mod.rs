//! A factory's floor at one step of a trace: what it remembers, and who is in which part of it.

mod forest;
mod workshop;

use self::forest::Tree;
use self::workshop::{Ledger, Tint, Workshop};
use crate::base::Error;
use crate::trace::{Event, Knowledge, Side};

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Floor {
    pub trees: Places,
    pub ledger: Ledger,
    /// How many of those still in the pool are on each side of the one sought.
    pub sought: BySide<usize>,
    /// For each player, how many the factory knows to be on each side.
    pub known: BySide<Vec<usize>>,
    /// For each player, its part in a spider. When one centre's knowledge is the point of the
    /// step, it is the side of that centre on which the player is known to be.
    pub tints: Vec<Option<Tint>>,
    /// Whether the last spider to go left anything for the stock.
    pub recycled: bool,
    /// Of those who are dismissed in the end, the share who are too strong.
    pub strong_share: f64,
}

/// Every player is in exactly one of these trees.
#[derive(Default, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Places {
    pub stock: Vec<Tree>,
    pub bench: Vec<Tree>,
    /// The finished spiders, the strongest first. The first player of each is its centre.
    pub shelf: Vec<Tree>,
    /// Dismissed as too strong, and as too weak.
    pub above: Vec<Tree>,
    pub below: Vec<Tree>,
    /// Never in the pool.
    pub outside: Vec<Tree>,
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct BySide<T> {
    pub above: T,
    pub below: T,
}

/// The floor of the latest factory after `step` events, among `n` players, if one has started. Its
/// pool must not hold a player twice.
pub(crate) fn floor(n: usize, trace: &[Event], step: usize) -> Result<Option<Floor>, Error> {
    let step = step.min(trace.len());
    let start = trace[..step].iter().rposition(|event| matches!(event, Event::Factory { .. }));
    // A factory's first event always follows that of its pool.
    let Some(start) = start.filter(|&start| start > 0) else { return Ok(None) };
    let [Event::Pool { players, above, .. }, Event::Factory { rounds, mirrored }] =
        &trace[start - 1..=start]
    else {
        return Ok(None);
    };
    let mut workshop = Workshop::new(n, *rounds, *mirrored);
    for at in start + 1..step {
        workshop.apply(&trace[at], &trace[at + 1..]);
    }

    let dismissed = |side| workshop.dismissed.iter().filter(|&&(_, each)| each == side).count();
    let others = players.len() - 1;
    let knowledge = Knowledge::from_matches(n, &workshop.results())?;
    Ok(Some(Floor {
        trees: places(&workshop, n, players),
        ledger: workshop.ledger,
        sought: BySide {
            above: above - dismissed(Side::Above),
            below: others - above - dismissed(Side::Below),
        },
        known: BySide { above: knowledge.counts_above(), below: knowledge.closure_below().0 },
        tints: tints(&workshop, &trace[step - 1], &knowledge),
        recycled: workshop.recycled,
        strong_share: *above as f64 / others.max(1) as f64,
    }))
}

fn places(workshop: &Workshop, n: usize, pool: &[usize]) -> Places {
    let mut placed = vec![false; n];
    let mut put = |place: &mut Vec<Tree>, first: usize| {
        if !placed[first] {
            let tree = workshop.forest.tree(first);
            tree.players.iter().for_each(|&player| placed[player] = true);
            place.push(tree);
        }
    };
    let mut places = Places::default();
    let mut in_pool = vec![false; n];
    pool.iter().for_each(|&player| in_pool[player] = true);
    for player in (0..n).filter(|&player| !in_pool[player]) {
        put(&mut places.outside, player);
    }
    for &(player, side) in &workshop.dismissed {
        put(if side == Side::Above { &mut places.above } else { &mut places.below }, player);
    }
    for &centre in &workshop.shelf {
        put(&mut places.shelf, centre);
    }
    for &player in &workshop.bench {
        put(&mut places.bench, player);
    }
    // The stock is used from its first players. Those are listed last, so that the rest keep their places.
    for player in (0..n).rev() {
        put(&mut places.stock, player);
    }
    places
}

fn tints(workshop: &Workshop, latest: &Event, knowledge: &Knowledge) -> Vec<Option<Tint>> {
    let mut tints = workshop.tints.clone();
    let (Event::Hyperpair { centre } | Event::Excess { centre, .. }) = *latest else {
        return tints;
    };
    if matches!(latest, Event::Excess { .. }) {
        tints.fill(None);
    }
    knowledge.above(centre).into_iter().for_each(|player| tints[player] = Some(Tint::Above));
    knowledge.below(centre).into_iter().for_each(|player| tints[player] = Some(Tint::Below));
    tints[centre] = Some(Tint::Centre);
    tints
}
