//! A directed graph of players, in flat storage.

pub(super) struct Graph {
    /// The neighbours of `p` are `targets[starts[p]..starts[p + 1]]`, sorted and distinct.
    starts: Vec<usize>,
    targets: Vec<usize>,
}

impl Graph {
    pub fn new(n: usize, edges: impl Iterator<Item = (usize, usize)>) -> Self {
        // An edge is packed into one integer, so that the wasm holds just one sorting routine.
        let mut edges: Vec<u64> = edges.map(|(from, to)| (from as u64) << 32 | to as u64).collect();
        edges.sort_unstable();
        edges.dedup();
        let mut starts = vec![0; n + 1];
        for &edge in &edges {
            starts[(edge >> 32) as usize + 1] += 1;
        }
        for player in 0..n {
            starts[player + 1] += starts[player];
        }
        Self { starts, targets: edges.into_iter().map(|edge| edge as u32 as usize).collect() }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn next(&self, player: usize) -> &[usize] {
        &self.targets[self.starts[player]..self.starts[player + 1]]
    }

    /// The players in an order in which every edge points forward, or `None` if there is a cycle.
    pub fn topological_order(&self) -> Option<Vec<usize>> {
        let mut waiting = vec![0_usize; self.len()];
        for &to in &self.targets {
            waiting[to] += 1;
        }
        let mut order: Vec<usize> = (0..self.len()).filter(|&p| waiting[p] == 0).collect();
        let mut done = 0;
        while let Some(&player) = order.get(done) {
            done += 1;
            for &to in self.next(player) {
                waiting[to] -= 1;
                if waiting[to] == 0 {
                    order.push(to);
                }
            }
        }
        (order.len() == self.len()).then_some(order)
    }

    /// Everyone whom `source` reaches, in the topological `order`, each with the last player
    /// before it on a path from `source`. Because that one is the last, no longer path joins the
    /// two: the edge between them is in the transitive reduction.
    pub fn reached_from(
        &self,
        source: usize,
        order: impl Iterator<Item = usize>,
    ) -> Vec<(usize, usize)> {
        let mut via = vec![None; self.len()];
        let mut reached = Vec::new();
        for player in order {
            match via[player] {
                Some(previous) => reached.push((player, previous)),
                None if player != source => continue,
                None => {}
            }
            for &to in self.next(player) {
                via[to] = Some(player);
            }
        }
        reached
    }

    /// How many players each one reaches, and the edges that no longer path implies. `order` must
    /// list every edge's target before its source.
    ///
    /// Targets are taken a block at a time, so that memory stays linear in n.
    pub fn closure(
        &self,
        order: impl Iterator<Item = usize> + Clone,
    ) -> (Vec<usize>, Vec<(usize, usize)>) {
        const WORDS: usize = 8;
        const BLOCK: usize = 64 * WORDS;
        let mut counts = vec![0; self.len()];
        let mut reduction = Vec::new();
        let mut reach = vec![[0_u64; WORDS]; self.len()];
        for block in 0..self.len().div_ceil(BLOCK) {
            for player in order.clone() {
                let mut row = [0; WORDS];
                for &to in self.next(player) {
                    for (word, further) in row.iter_mut().zip(&reach[to]) {
                        *word |= further;
                    }
                }
                for &to in self.next(player).iter().filter(|&&to| to / BLOCK == block) {
                    let (word, bit) = (&mut row[to % BLOCK / 64], 1 << (to % 64));
                    if *word & bit == 0 {
                        reduction.push((player, to));
                        *word |= bit;
                    }
                }
                counts[player] += row.iter().map(|word| word.count_ones() as usize).sum::<usize>();
                reach[player] = row;
            }
        }
        (counts, reduction)
    }
}
