//! What the selectors by groups share: the pivot is the median of the groups' medians.

use super::pivoting::{Split, narrow};
use super::pool::{Entrant, Indexed, roster};
use super::tournament;
use crate::play::{Contest, Umpire};
use crate::trace::Event;

/// How one selector forms its groups.
pub(super) trait Grouping {
    /// The groups for a round on a pool of `size`, in which the one sought has `above` above it.
    fn shape(size: usize, above: usize) -> Shape;

    /// Finds the median of one group, and arranges the group as `shape` says.
    fn arrange<U: Umpire, E: Entrant>(
        contest: &mut Contest<U>,
        group: &mut [E],
        shape: Shape,
    ) -> Result<(), U::Error>;
}

/// An arranged group reads: those known to be stronger than its median, the median, those known to
/// be weaker, and the rest.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub size: usize,
    pub stronger: usize,
    pub weaker: usize,
}

pub(super) fn select<G: Grouping, U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    above: usize,
) -> Result<(), U::Error> {
    narrow(contest, pool, above, u64::MAX, &choose_pivot::<G, U, E>).map(drop)
}

fn choose_pivot<G: Grouping, U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    above: usize,
) -> Result<Split, U::Error> {
    let shape = G::shape(pool.len(), above);
    if pool.len() <= shape.size {
        contest.nested(|contest| tournament::select(contest, pool, above))?;
        return Ok(Split { pivot: above, unknown: pool.len() });
    }
    let mut medians = Vec::with_capacity(pool.len() / shape.size);
    for (index, group) in pool.chunks_exact_mut(shape.size).enumerate() {
        G::arrange(contest, group, shape)?;
        medians.push(Indexed::new(group[shape.stronger], index));
    }
    let middle = medians.len() / 2;
    if medians.len() > 1 {
        contest.note(|_| Event::Shortlist { players: roster(&medians) });
        contest.nested(|contest| select::<G, _, _>(contest, &mut medians, middle))?;
    }
    Ok(gather(pool, shape, &medians, middle))
}

/// Whoever is beyond its group's median from the pivot is on that side of the pivot too.
fn gather<E: Entrant>(pool: &mut [E], shape: Shape, medians: &[Indexed], middle: usize) -> Split {
    let groups = pool[..medians.len() * shape.size].to_vec();
    let (median, rest) = (shape.stronger, shape.stronger + 1 + shape.weaker);
    let (stronger, pivot, weaker) = (0..middle, middle..middle + 1, middle + 1..medians.len());
    let known = [
        (stronger.clone(), 0..median + 1),
        (pivot.clone(), 0..rest),
        (weaker.clone(), median..rest),
    ];
    let unknown = known.iter().map(|(groups, part)| groups.len() * part.len()).sum();
    let in_doubt = [
        (stronger, median + 1..shape.size),
        (weaker.clone(), 0..median),
        (pivot.start..weaker.end, rest..shape.size),
    ];
    let mut next = 0;
    for (which, part) in known.into_iter().chain(in_doubt) {
        for median in &medians[which] {
            let group = &groups[median.index() * shape.size..];
            pool[next..next + part.len()].copy_from_slice(&group[part.clone()]);
            next += part.len();
        }
    }
    Split { pivot: (median + 1) * middle + median, unknown }
}

/// The two as they are if `in_order`, and otherwise exchanged.
pub(super) fn ordered<T>(in_order: bool, x: T, y: T) -> (T, T) {
    if in_order { (x, y) } else { (y, x) }
}
