//! The count of leaves from `leaves.rs`, for many players and a small i.
//!
//! The counts run to 2^170, so here each is a share of the 2^budget leaves that a strategy may have.
//! That share is the position's load. A position whose load is above 1 is lost.

use crate::exact::leaves::each_top_set;
use crate::exact::position::{Position, members, size};
use crate::exact::set::Bits;

pub(super) struct Load<S: Bits> {
    all: f32,
    /// What each player's defeat takes from `all`, if no top set holds the winner.
    lost: S::Each<f32>,
    /// For each winner, the part of `lost` that is due to top sets which do hold it.
    spared: Vec<S::Each<f32>>,
}

impl<S: Bits> Load<S> {
    /// The position has no spare players.
    pub fn new(position: &Position<S>, budget: u8) -> Self {
        let Position { above, below, players, i, .. } = position;
        let seats = members(*players).last().map_or(0, |last| last + 1);
        let mut load = Self { all: 0.0, lost: S::each(0.0), spared: vec![S::each(0.0); seats] };
        each_top_set([above, below], *players, *i, |rest, heads| {
            let share = power_of_two(size(heads) as i32 - 1 - i32::from(budget));
            load.add(*players & !rest, heads, share);
        });
        load
    }

    /// The load after a result between two rivals, with the same budget.
    pub fn after(&self, winner: usize, loser: usize) -> f32 {
        self.all - (self.lost[loser] - self.spared[winner][loser])
    }

    /// A top set loses all its leaves if it holds the loser, and half if the loser is one of its heads.
    #[inline]
    fn add(&mut self, top: S, heads: S, share: f32) {
        let mut lost = S::each(0.0);
        members(heads).for_each(|loser| lost[loser] = share / 2.0);
        members(top).for_each(|loser| lost[loser] = share);
        let add_to = |row: &mut S::Each<f32>| {
            row.as_mut().iter_mut().zip(lost.as_ref()).for_each(|(sum, part)| *sum += part);
        };
        self.all += share;
        add_to(&mut self.lost);
        members(top).for_each(|winner| add_to(&mut self.spared[winner]));
    }
}

/// The exponent is clamped: a tiny share counts for nothing, and a huge one loses anyway.
fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent.clamp(-60, 60) + 127) as u32) << 23)
}
