//! Follows a factory through its events.

use super::forest::{Edge, Forest};
use crate::trace::{Event, Side};

/// What has become of each of the factory's matches.
#[derive(Clone, Copy, Default, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Ledger {
    pub kept: usize,
    pub cut: usize,
    pub discarded: usize,
    pub sorting: usize,
}

/// A player's part in a spider.
#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Tint {
    Centre,
    Above,
    Below,
}

/// What the factory's next match is for.
#[derive(PartialEq)]
enum Task {
    Join,
    Graft,
    Sort,
}

pub(super) struct Workshop {
    pub forest: Forest,
    pub ledger: Ledger,
    /// The centres of the finished spiders, the strongest first.
    pub shelf: Vec<usize>,
    /// The trees of these players are being worked on.
    pub bench: Vec<usize>,
    pub dismissed: Vec<(usize, Side)>,
    pub tints: Vec<Option<Tint>>,
    /// Whether the last spider to go left anything for the stock.
    pub recycled: bool,
    task: Task,
    rounds: u32,
    mirrored: bool,
}

impl Workshop {
    pub fn new(n: usize, rounds: u32, mirrored: bool) -> Self {
        Self {
            forest: Forest::new(n),
            ledger: Ledger::default(),
            shelf: Vec::new(),
            bench: Vec::new(),
            dismissed: Vec::new(),
            tints: vec![None; n],
            recycled: false,
            task: Task::Join,
            rounds,
            mirrored,
        }
    }

    /// The remembered results, and the order of the centres on the shelf.
    pub fn results(&self) -> Vec<Edge> {
        let mut results: Vec<Edge> = self.shelf.windows(2).map(|two| (two[0], two[1])).collect();
        for winner in 0..self.tints.len() {
            results.extend(self.forest.beaten_by(winner).iter().map(|&loser| (winner, loser)));
        }
        results
    }

    /// A trace names a centre only once its hyperpair is whole, so the `later` events are needed too.
    pub fn apply(&mut self, event: &Event, later: &[Event]) {
        if let Event::Split { cut }
        | Event::Graft { cut, .. }
        | Event::Spider { cut, .. }
        | Event::Recycle { cut, .. } = event
        {
            cut.iter().for_each(|&edge| self.ledger.cut += self.forget(edge));
        }
        match *event {
            Event::Match { .. } if self.task == Task::Sort => self.ledger.sorting += 1,
            Event::Match { winner, loser, .. } => {
                self.remember((winner, loser));
                self.bench.push(winner);
                self.tint_new_centre((winner, loser), later);
            }
            Event::Assemble { .. } => {
                self.task = Task::Join;
                self.bench = named_while_joining(later);
            }
            Event::Hyperpair { centre } => {
                self.task = Task::Graft;
                self.tints[centre] = Some(Tint::Centre);
            }
            Event::Graft { ref above, ref below, .. } | Event::Prune { ref above, ref below } => {
                self.tint(above, Some(Tint::Above));
                self.tint(below, Some(Tint::Below));
            }
            Event::Spider { centre, ref above, ref below, .. } => {
                self.task = Task::Sort;
                self.bench = vec![centre];
                self.hang_legs(centre, above, below);
                self.tint_knockouts(centre);
            }
            Event::Shelve { centre, above } => {
                self.shelf.insert(above, centre);
                self.bench.clear();
            }
            Event::Dismiss { ref players, side } => self.dismiss(players, side),
            Event::Recycle { .. } => {
                let spared = std::mem::take(&mut self.bench);
                self.tint(&spared, None);
            }
            _ => {}
        }
    }

    fn remember(&mut self, edge: Edge) {
        self.forest.add(edge);
        self.ledger.kept += 1;
    }

    /// Returns how many edges that removed: 1, or 0 if the edge was not there.
    fn forget(&mut self, edge: Edge) -> usize {
        let removed = usize::from(self.forest.remove(edge));
        self.ledger.kept -= removed;
        removed
    }

    fn tint(&mut self, players: &[usize], tint: Option<Tint>) {
        players.iter().for_each(|&player| self.tints[player] = tint);
    }

    /// After two hyperpairs are joined, the centre is the one of the two who is named next.
    fn tint_new_centre(&mut self, (a, b): Edge, later: &[Event]) {
        if self.task == Task::Join && self.forest.tree(a).players.len() > 2 << self.rounds {
            self.tint(&[a, b], None);
            let mut named = named_while_joining(later).into_iter();
            let centre = named.find(|&player| player == a || player == b);
            self.tint(centre.as_slice(), Some(Tint::Centre));
        }
    }

    /// A pruned leg is tied to the centre through other legs. One edge stands for that chain.
    fn hang_legs(&mut self, centre: usize, above: &[Vec<usize>], below: &[Vec<usize>]) {
        let mut members = vec![centre];
        above.iter().chain(below).for_each(|leg| members.extend(leg));
        for &winner in &members {
            for loser in self.forest.beaten_by(winner).to_vec() {
                if members.contains(&loser) {
                    self.forget((winner, loser));
                }
            }
        }
        for (legs, side) in [(above, Side::Above), (below, Side::Below)] {
            for leg in legs {
                let mut inner = centre;
                for &outer in leg {
                    self.remember(if side == Side::Above {
                        (outer, inner)
                    } else {
                        (inner, outer)
                    });
                    inner = outer;
                }
            }
        }
    }

    /// One half of a spider may have knockouts hanging from it, which are on its side too.
    fn tint_knockouts(&mut self, centre: usize) {
        self.tints[centre] = Some(Tint::Centre);
        for player in self.forest.tree(centre).players {
            self.tints[player].get_or_insert(if self.mirrored { Tint::Above } else { Tint::Below });
        }
    }

    /// An edge between two who leave is discarded, and one to the other half of their spider is cut.
    fn dismiss(&mut self, players: &[usize], side: Side) {
        let spider = self.forest.tree(players[0]);
        self.shelf.remove(if side == Side::Above { 0 } else { self.shelf.len() - 1 });
        self.dismissed.extend(players.iter().map(|&player| (player, side)));
        self.tint(players, None);
        for (winner, loser) in spider.edges {
            match (players.contains(&winner), players.contains(&loser)) {
                (true, true) => self.ledger.discarded += self.forget((winner, loser)),
                (false, false) => {}
                _ => self.ledger.cut += self.forget((winner, loser)),
            }
        }
        self.bench = spider.players;
        self.bench.retain(|player| !players.contains(player));
        self.recycled = !self.bench.is_empty();
    }
}

/// The players of each match that is left in making a hyperpair, and then its centre.
fn named_while_joining(later: &[Event]) -> Vec<usize> {
    let mut players = Vec::new();
    for event in later {
        match *event {
            Event::Match { winner, loser, .. } => players.extend([winner, loser]),
            Event::Hyperpair { centre } | Event::Spider { centre, .. } => {
                players.push(centre);
                break;
            }
            _ => {}
        }
    }
    players
}
