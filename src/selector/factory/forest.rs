//! The results that the factory remembers, as trees in flat storage.
//!
//! Every tree is binomial: one of level t has 2^t players, and its root has one child of each lower
//! level. The forest does not know which way an edge points; the level at which it was made says.

use crate::play::Player;

/// A place in the pool. A player who is in the pool twice has two.
pub(super) type Seat = u32;

const NO_ONE: Seat = Seat::MAX;

/// A stack of trees, threaded through their roots.
#[derive(Clone, Copy)]
pub(super) struct Pile(Seat);

impl Pile {
    pub const EMPTY: Self = Self(NO_ONE);
}

struct Node {
    player: Player,
    /// The largest on top.
    children: Pile,
    /// The rest of the pile that this node is in.
    beneath: Pile,
    level: u8,
}

pub(super) struct Forest(Vec<Node>);

impl Forest {
    pub fn new(pool: &[Player]) -> Self {
        let alone =
            |&player| Node { player, children: Pile::EMPTY, beneath: Pile::EMPTY, level: 0 };
        Self(pool.iter().map(alone).collect())
    }

    #[inline]
    pub fn player(&self, seat: Seat) -> Player {
        self.0[seat as usize].player
    }

    #[inline]
    pub fn level(&self, root: Seat) -> u32 {
        self.0[root as usize].level.into()
    }

    #[inline]
    pub fn push(&mut self, pile: &mut Pile, root: Seat) {
        self.0[root as usize].beneath = std::mem::replace(pile, Pile(root));
    }

    #[inline]
    pub fn pop(&self, pile: &mut Pile) -> Option<Seat> {
        let root = pile.0;
        *pile = self.0.get(root as usize)?.beneath;
        Some(root)
    }

    pub fn roots(&self, mut pile: Pile) -> impl Iterator<Item = Seat> {
        std::iter::from_fn(move || self.pop(&mut pile))
    }

    pub fn children(&self, root: Seat) -> impl Iterator<Item = Seat> {
        self.roots(self.0[root as usize].children)
    }

    /// Joins two trees of one level.
    #[inline]
    pub fn link(&mut self, root: Seat, child: Seat) {
        debug_assert_eq!(self.level(root), self.level(child));
        let node = &mut self.0[root as usize];
        node.level += 1;
        self.0[child as usize].beneath = std::mem::replace(&mut node.children, Pile(child));
    }

    /// Undoes the last `link` to `root`, and returns the child.
    #[inline]
    pub fn unlink(&mut self, root: Seat) -> Seat {
        let child = self.0[root as usize].children.0;
        let beneath = self.0[child as usize].beneath;
        let node = &mut self.0[root as usize];
        (node.children, node.level) = (beneath, node.level - 1);
        child
    }

    /// Visits every player in a tree, the root first.
    pub fn visit(&self, root: Seat, visitor: &mut impl FnMut(Player)) {
        visitor(self.player(root));
        self.children(root).for_each(|child| self.visit(child, visitor));
    }
}
