//! The results that a factory remembers, as a graph that can lose edges.

/// `(winner, loser)`.
pub(super) type Edge = (usize, usize);

/// Players whom remembered results connect.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Tree {
    /// Each stands after one of its neighbours.
    pub players: Vec<usize>,
    pub edges: Vec<(usize, usize)>,
}

pub(super) struct Forest {
    /// For each player, those whom it is remembered to have beaten.
    beat: Vec<Vec<usize>>,
    lost_to: Vec<Vec<usize>>,
}

impl Forest {
    pub fn new(n: usize) -> Self {
        Self { beat: vec![Vec::new(); n], lost_to: vec![Vec::new(); n] }
    }

    pub fn add(&mut self, (winner, loser): Edge) {
        self.beat[winner].push(loser);
        self.lost_to[loser].push(winner);
    }

    /// Says whether the edge was there.
    pub fn remove(&mut self, (winner, loser): Edge) -> bool {
        let was_there = self.beat[winner].contains(&loser);
        self.beat[winner].retain(|&other| other != loser);
        self.lost_to[loser].retain(|&other| other != winner);
        was_there
    }

    pub fn beaten_by(&self, winner: usize) -> &[usize] {
        &self.beat[winner]
    }

    /// Everyone who is connected to `first`, starting with that player.
    pub fn tree(&self, first: usize) -> Tree {
        let mut tree = Tree { players: vec![first], edges: Vec::new() };
        let mut visited = 0;
        while let Some(&player) = tree.players.get(visited) {
            visited += 1;
            for &neighbour in self.lost_to[player].iter().chain(&self.beat[player]) {
                if !tree.players.contains(&neighbour) {
                    tree.players.push(neighbour);
                }
            }
            tree.edges.extend(self.beat[player].iter().map(|&loser| (player, loser)));
        }
        tree
    }
}
