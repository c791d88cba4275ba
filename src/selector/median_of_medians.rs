//! Selection by the median of the medians of groups of five (Blum, Floyd, Pratt, Rivest and Tarjan,
//! 1973).
//!
//! A group takes 6 matches. Once the pivot is known, three of each group are on their median's side
//! of it without playing, and the other two play it. So a round costs 8/5 n and keeps at most about
//! 7/10 n, even if the umpire contradicts itself: T(n) = 8/5 n + T(n/5) + T(7/10 n) ≤ 16n.

use super::pivoting::{Split, narrow};
use super::{Entrant, roster, tournament};
use crate::contest::Contest;
use crate::trace::Event;
use crate::umpire::{Player, Umpire};

/// A group's median, which remembers its group while the medians are reordered.
#[derive(Clone, Copy)]
struct Median {
    player: Player,
    group: u32,
}

impl Entrant for Median {
    fn player(self) -> Player {
        self.player
    }
}

pub(super) fn select<U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    above: usize,
) -> Result<(), U::Error> {
    narrow(contest, pool, above, u64::MAX, choose_pivot)
}

fn choose_pivot<U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    above: usize,
) -> Result<Split, U::Error> {
    if pool.len() <= 5 {
        contest.nested(|contest| tournament::select(contest, pool, above))?;
        return Ok(Split { pivot: above, unknown: pool.len() });
    }
    let (groups, _) = pool.as_chunks_mut::<5>();
    let mut medians = Vec::with_capacity(groups.len());
    for (index, group) in groups.iter_mut().enumerate() {
        centre_median(contest, group)?;
        medians.push(Median { player: group[2].player(), group: index as u32 });
    }
    let middle = medians.len() / 2;
    if medians.len() > 1 {
        contest.note(|_| Event::Shortlist { players: roster(&medians) });
        contest.nested(|contest| select(contest, &mut medians, middle))?;
    }

    let groups = groups.to_vec();
    let group = |median: &Median| &groups[median.group as usize];
    let (stronger, weaker) = (&medians[..middle], &medians[middle + 1..]);
    let parts = (stronger.iter().map(|median| &group(median)[..3]))
        .chain([&group(&medians[middle])[..]])
        .chain(weaker.iter().map(|median| &group(median)[2..]))
        .chain(stronger.iter().map(|median| &group(median)[3..]))
        .chain(weaker.iter().map(|median| &group(median)[..2]));
    for (place, &entrant) in pool.iter_mut().zip(parts.flatten()) {
        *place = entrant;
    }
    Ok(Split { pivot: 3 * middle + 2, unknown: 3 * medians.len() + 2 })
}

/// Puts the two strongest first and the two weakest last, in 6 matches.
fn centre_median<U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    group: &mut [E; 5],
) -> Result<(), U::Error> {
    // A pair is (winner, loser).
    let mut beats = |x: E, y: E| contest.beats(x.player(), y.player());
    let [a, b, c, d, e] = *group;

    let (one, two) = (ordered(beats(a, b)?, a, b), ordered(beats(c, d)?, c, d));
    // The better winner is above three others, so above the median. The fifth takes its place.
    let ((first, partner), two) = ordered(beats(one.0, two.0)?, one, two);
    let one = ordered(beats(partner, e)?, partner, e);
    // So is the better winner now. The median is the best of the three who remain.
    let ((second, partner), (rival, last)) = ordered(beats(one.0, two.0)?, one, two);
    let (median, fourth) = ordered(beats(partner, rival)?, partner, rival);
    *group = [first, second, median, fourth, last];
    Ok(())
}

fn ordered<T>(in_order: bool, x: T, y: T) -> (T, T) {
    if in_order { (x, y) } else { (y, x) }
}

/// Fitted to measurements from 10 to 10^6 players. The rank sought matters little.
pub(super) fn estimate(size: usize, nearer: usize) -> f64 {
    if size <= 5 {
        return tournament::estimate(size, nearer);
    }
    let n = size as f64;
    (n - 1.0) * (5.4 - 6.0 / libm::pow(n + 3.0, 0.27))
}
