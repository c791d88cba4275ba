//! A strategy as a graph of positions. Many branches meet in each, so it is far smaller than a tree.

use std::cmp::Reverse;

use super::shape::{Seat, Shape};
use crate::exact::position::{Position, members, size};
use crate::exact::set::Wide;

/// A way to find the item of one exact rank, which says what to compare after every result.
///
/// `Display` writes it as a file, which [`check_strategy`](crate::check_strategy) confirms.
///
/// ```
/// let strategy = mediocre::Strategy::best_known(22, 3).expect("it is stored");
/// let checked = mediocre::check_strategy(&strategy.to_string())?;
/// assert_eq!((checked.n, checked.rank, checked.comparisons), (22, 3, 28));
/// # Ok::<(), mediocre::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Strategy {
    /// The start comes first, and every link leads to a later one.
    pub(super) nodes: Vec<Node>,
    /// The matches on its longest branch.
    pub(super) matches: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub shape: Shape,
    /// There is none when only the answer is left.
    pub play: Option<Play>,
}

#[derive(Clone, Debug)]
pub(crate) struct Play {
    pub seats: [Seat; 2],
    /// Where each of them leads by winning.
    pub links: [Link; 2],
}

/// Where a result leads.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub node: usize,
    /// For each seat there, the seat that its player has here.
    pub kept: Vec<Seat>,
    /// Those who are now known to be above the answer, and below it.
    pub too_strong: Vec<Seat>,
    pub too_weak: Vec<Seat>,
}

/// A position that has been reached, and whose match is not yet chosen.
pub(super) struct Waiting {
    pub shape: Shape,
    /// The matches on the longest way to it.
    pub played: u8,
    /// The links that lead to it: a node, and which of its two.
    sources: Vec<(usize, usize)>,
}

impl Strategy {
    /// Builds the graph from the start. `choose` is asked for the match in each position, and is also
    /// shown the others that wait.
    ///
    /// Every match drops a player or orders a pair. So by taking positions in that order, each is taken
    /// after all those that lead to it. The stored strategies list their matches in this order.
    pub(super) fn unfold<E>(
        start: Shape,
        mut choose: impl FnMut(&Waiting, &[Waiting]) -> Result<[Seat; 2], E>,
    ) -> Result<Self, E> {
        let mut strategy = Self { nodes: Vec::new(), matches: 0 };
        let mut waiting = vec![Waiting { shape: start, played: 0, sources: Vec::new() }];
        let progress = |shape: &Shape| (Reverse(shape.players), shape.ordered_pairs);
        while let Some(at) = (0..waiting.len()).min_by_key(|&at| progress(&waiting[at].shape)) {
            let next = waiting.remove(at);
            let index = strategy.nodes.len();
            for &(source, side) in &next.sources {
                if let Some(play) = &mut strategy.nodes[source].play {
                    play.links[side].node = index;
                }
            }
            let mut play = None;
            if next.shape.players > 1 {
                let seats = choose(&next, &waiting)?;
                let position = next.shape.position();
                let links = [0, 1].map(|side| {
                    let (shape, link) = follow(&position, seats[side], seats[1 - side]);
                    wait(&mut waiting, shape, next.played + 1, (index, side));
                    link
                });
                play = Some(Play { seats, links });
            }
            strategy.matches = next.played;
            strategy.nodes.push(Node { shape: next.shape, play });
        }
        Ok(strategy)
    }

    /// How many players it starts with.
    pub(crate) fn players(&self) -> usize {
        self.nodes[0].shape.players
    }

    /// The match at a node, unless only the answer is left. A run starts at node 0.
    pub(crate) fn play(&self, node: usize) -> Option<&Play> {
        self.nodes[node].play.as_ref()
    }
}

/// The shape after a result, and the link to it. The link's node is filled in later.
pub(super) fn follow(position: &Position<Wide>, winner: Seat, loser: Seat) -> (Shape, Link) {
    let after = position.after(winner.into(), loser.into());
    let reduced = after.clone().reduced();
    let (shape, kept) = Shape::of(&reduced);
    let mut link = Link { node: 0, kept, too_strong: Vec::new(), too_weak: Vec::new() };
    for player in members(after.players & !reduced.players) {
        let is_strong = size(after.below[player]) > after.j;
        if is_strong { &mut link.too_strong } else { &mut link.too_weak }.push(player as Seat);
    }
    (shape, link)
}

fn wait(waiting: &mut Vec<Waiting>, shape: Shape, played: u8, source: (usize, usize)) {
    match waiting.iter_mut().find(|other| other.shape == shape) {
        Some(known) => {
            known.played = known.played.max(played);
            known.sources.push(source);
        }
        None => waiting.push(Waiting { shape, played, sources: vec![source] }),
    }
}
