//! The proofs in docs/theory/worst-cases.md, checked by computation and against hostile comparators.
//! With `--nocapture` this prints the computed and measured figures on that page.

use std::cmp::Ordering;
use std::sync::LazyLock;

use mediocre::{Event, Finder, MAX_PLAYERS, Order, Players, Scheme, Selector};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

use crate::bounds::selection_bound;
use crate::support::{boxed, sweep};

fn ceil_log2(x: usize) -> usize {
    x.next_power_of_two().ilog2() as usize
}

fn tournament(n: usize, above: usize) -> usize {
    selection_bound(Selector::Tournament, n, above) as usize
}

/// Of a selector by groups: entry m bounds the matches for any rank in any pool of at most m.
type Recurrence = Vec<u32>;

/// `round` is given the size of the pool and the number of groups. It returns the matches that the
/// round plays outside the selection among medians, and the most players that it keeps.
fn by_groups(size: usize, round: fn(usize, usize) -> (usize, usize)) -> Recurrence {
    let mut most = small_pools(size);
    for m in size + 1..=MAX_PLAYERS {
        let (played, kept) = round(m, m / size);
        most.push(most[m - 1].max(played as u32 + most[m / size] + most[kept]));
    }
    most
}

/// A pool no larger than one group goes to a tournament.
fn small_pools(size: usize) -> Recurrence {
    let worst_rank = |m| (0..m).map(|above| tournament(m, above) as u32).max().unwrap_or(0);
    (0..=size).map(worst_rank).collect()
}

static FIVES: LazyLock<Recurrence> =
    LazyLock::new(|| by_groups(5, |m, g| (6 * g + m - (3 * g + 2), m - 3 * g.div_ceil(2))));

static THREES: LazyLock<Recurrence> =
    LazyLock::new(|| by_groups(9, |m, g| (12 * g + m - (4 * g + 3), m - 4 * g.div_ceil(2))));

static FOURS: LazyLock<Recurrence> = LazyLock::new(|| {
    // `most[poor]` is for a pool that can start with at most that many poor rounds in a row.
    let mut most = [(); 3].map(|()| small_pools(4));
    for m in 5..=MAX_PLAYERS {
        let g = m / 4;
        let round = (4 * g + m - (2 * g + g.div_ceil(2) + 1)) as u32 + most[2][g];
        let after_good = most[2][m - 3 * g.div_ceil(2)];
        for poor in 0..3 {
            let after_poor = if poor > 0 { most[poor - 1][kept_by_a_poor_round(m)] } else { 0 };
            let worst = most[poor][m - 1].max(round + after_good.max(after_poor));
            most[poor].push(worst);
        }
    }
    let [_, _, any_pool] = most;
    any_pool
});

fn kept_by_a_poor_round(m: usize) -> usize {
    m - 2 * (m / 4).div_ceil(2)
}

#[test]
fn the_recurrences_stay_within_their_constants_at_every_size() {
    for (most, constant) in [(&FIVES, 16), (&THREES, 17), (&FOURS, 46)] {
        let mut highest = 0.0_f64;
        for (n, &most) in most.iter().enumerate().skip(1) {
            assert!(most as usize <= constant * (n - 1), "{most} for {n} players");
            highest = highest.max(f64::from(most) / n as f64);
        }
        println!("proved {constant}n, computed {highest:.3}n");
    }
}

#[test]
fn groups_of_four_cannot_have_three_poor_rounds_in_a_row() {
    // Rounding repeats every eight players, so no pool of at most m keeps more than this.
    let kept = |m: usize| (m.saturating_sub(7).max(5)..=m).map(kept_by_a_poor_round).max();
    for m in 5..=100_000 {
        if let Some(left) = kept(kept_by_a_poor_round(m)).and_then(kept) {
            assert!(m - left > (m - 1) / 2, "{m} players");
        }
    }
}

/// The tightest bound that the proofs give. For a few selectors it is below the documented one.
fn bound(selector: Selector, n: usize, above: usize) -> usize {
    match selector {
        Selector::MedianOfMedians => FIVES[n] as usize,
        Selector::GroupsOf3 => THREES[n] as usize,
        Selector::GroupsOf4 => FOURS[n] as usize,
        Selector::Quickselect => 13 * n + FIVES[n] as usize,
        Selector::FloydRivest => 4 * n + 34 * n / 3 + FIVES[n] as usize,
        _ => selection_bound(selector, n, above) as usize,
    }
}

/// Counts the matches when `earlier_wins` decides them, and fails as soon as they pass the bound.
fn play(
    selector: Selector,
    n: usize,
    above: usize,
    mut earlier_wins: impl FnMut(usize, usize) -> bool,
) -> usize {
    let (players, most, mut played) = (Vec::from_iter(0..n), bound(selector, n, above), 0);
    let compare = boxed(|&earlier, &later| {
        played += 1;
        assert!(played <= most, "{selector} ran over, with {above} above among {n}");
        if earlier_wins(earlier, later) { Ordering::Greater } else { Ordering::Less }
    });
    Finder::new().selector(selector).seed(1).select_by(&players, n - 1 - above, compare).unwrap();
    played
}

fn no_sequence_of_answers_passes_the_bound_in_a_small_pool(most: usize) {
    for &selector in Selector::ALL {
        // Random pivots can play every pair, and each match doubles the sequences.
        let random = matches!(selector, Selector::Quickselect | Selector::FloydRivest);
        for n in 1..=if random { most - 2 } else { most } {
            (0..n).for_each(|above| play_every_sequence(selector, n, above));
        }
    }
}

sweep!(no_sequence_of_answers_passes_the_bound_in_a_small_pool, quick: 7, long: 8);

/// Counts through the sequences in binary. Past the end of a sequence every answer is `false`.
fn play_every_sequence(selector: Selector, n: usize, above: usize) {
    let mut answers = Vec::new();
    loop {
        let mut next = answers.iter();
        let played = play(selector, n, above, |_, _| next.next() == Some(&true));
        answers.resize(played, false);
        let Some(last) = answers.iter().rposition(|&answer| !answer) else { return };
        answers.truncate(last);
        answers.push(true);
    }
}

/// A comparator that looks at whichever of the two has played more, who is likely to be a pivot or
/// a centre. `wins` is given that player's number of matches, and decides whether it wins this one.
fn by_experience(n: usize, mut wins: impl FnMut(u32) -> bool) -> impl FnMut(usize, usize) -> bool {
    let mut played = vec![0_u32; n];
    move |earlier, later| {
        let veteran = if played[earlier] >= played[later] { earlier } else { later };
        let veteran_wins = wins(played[veteran]);
        played[earlier] += 1;
        played[later] += 1;
        veteran_wins == (veteran == earlier)
    }
}

/// A centre wins and loses in turn, so that pairs land astride it and use up the stock's small
/// trees. After `patience` matches it always loses, which finishes the spider.
fn alternating(n: usize, patience: u32) -> impl FnMut(usize, usize) -> bool {
    by_experience(n, move |played| played < patience && played % 2 == 0)
}

fn most_against_hostile_comparators(selector: Selector, n: usize, above: usize) -> usize {
    let mut random = Pcg32::seed_from_u64(1);
    let mut most = 0;
    for answer in [false, true] {
        most = most.max(play(selector, n, above, |_, _| answer));
        most = most.max(play(selector, n, above, by_experience(n, |_| answer)));
    }
    for eighths in [1, 4, 7] {
        let mut toss = || random.next_u32() % 8 < eighths;
        most = most.max(play(selector, n, above, |_, _| toss()));
        most = most.max(play(selector, n, above, by_experience(n, |_| toss())));
    }
    for patience in [4, 16, 64, 256] {
        most = most.max(play(selector, n, above, alternating(n, patience)));
    }
    most
}

fn no_hostile_comparator_passes_the_bound((every_rank_up_to, sizes): (usize, &[usize])) {
    let small = (1..=every_rank_up_to).flat_map(|n| (0..n).map(move |above| (n, above)));
    let large = sizes
        .iter()
        .flat_map(|&n| [0, 1, 5, 12, 25, 33, 50, 70, 99].map(|percent| (n, n * percent / 100)));
    let questions: Vec<_> = small.chain(large).collect();
    for &selector in Selector::ALL {
        let per_player =
            |&(n, above)| most_against_hostile_comparators(selector, n, above) as f64 / n as f64;
        let highest = questions.iter().map(per_player).fold(0.0, f64::max);
        println!("{selector}: measured {highest:.2}n on up to {} players", sizes[sizes.len() - 1]);
    }
}

sweep!(
    no_hostile_comparator_passes_the_bound,
    quick: (24, &[255]),
    long: (64, &[127, 255, 1000, 10_000])
);

/// Fails if the factory ever improves enough that docs/theory/factory.md should be revised.
fn splitting_keeps_spp_above_3n_as_the_pool_grows(scales: impl Iterator<Item = u32>) {
    // Each size is eight times the last and has four times the patience, in step with n^⅔.
    for scale in scales {
        let (n, patience) = (1 << (3 * scale), 1 << (2 * scale));
        let cost = play(Selector::Spp, n, n / 2, alternating(n, patience)) as f64 / n as f64;
        println!("spp on {n} players: {cost:.3}n");
        assert!(cost > 3.15, "{cost} for {n} players");
    }
}

sweep!(splitting_keeps_spp_above_3n_as_the_pool_grows, quick: 4..=5, long: 6..=7);

fn trace(selector: Selector, order: Order, n: usize, above: usize) -> Vec<Event> {
    let finder = Finder::new().scheme(Scheme::Yao).selector(selector).seed(1);
    finder.trace(Players::MadeUp(n, order), above, n - 1 - above).unwrap().trace.unwrap()
}

#[test]
fn auto_chooses_a_tournament_only_where_it_plays_at_most_4n() {
    for n in (1..=64).chain([100, 300, 1000]) {
        for above in 0..n {
            let chosen =
                |event: &Event| matches!(event, Event::Pool { selector: Selector::Tournament, .. });
            if trace(Selector::Auto, Order::Ascending, n, above).iter().any(chosen) {
                assert!(tournament(n, above) <= 4 * n, "{above} above among {n}");
            }
        }
    }
}

/// What the proof needs to know about one spider. The letters are those of docs/theory/worst-cases.md.
#[derive(Clone, Copy, Debug, Default)]
struct Spider {
    /// The players in stock when it was begun.
    stock: usize,
    /// The players in its hyperpair, knockouts included.
    hyperpair: usize,
    k: usize,
    splitting: usize,
    sorting: usize,
}

impl Spider {
    fn players(self, l: usize) -> usize {
        self.k + (self.k + 1) * self.hyperpair.min(1 << l)
    }

    fn check(self, l: usize) {
        let Self { stock, k, splitting, sorting, .. } = self;
        assert!(sorting <= ceil_log2(stock + 2), "{self:?}");
        let h = (self.hyperpair.ilog2() as usize).saturating_sub(l);
        let w = (stock >> l).max(1).ilog2() as usize;
        let holds = match h {
            0 => k == 0 && w <= 1 && splitting <= w,
            2 => k == 1 && w <= 4 && splitting + 2 <= w,
            _ => h >= 4 && k + 1 >= 1 << (h / 2) && 2 * w < 3 * h && splitting + 2 <= k + w,
        };
        assert!(holds, "{self:?} with l = {l}");
        assert!(3 * k + h + splitting + sorting <= 8 * (k + 1) + l, "{self:?} with l = {l}");
    }
}

/// `factory.rs` checks the edges that a spider cuts and discards. This checks the rest.
fn check_spiders(selector: Selector, order: Order, n: usize, above: usize) {
    let (mut l, mut stock, mut open) = (0, n, Spider::default());
    let mut sizes = vec![0; n];
    for event in trace(selector, order, n, above) {
        match event {
            Event::Factory { rounds, .. } => {
                l = rounds as usize;
                assert!((l + 2) * above.min(n - 1 - above) <= 2 * n, "l = {l} for {above} of {n}");
            }
            Event::Assemble { size, .. } => {
                open = Spider { stock, hyperpair: size, ..Spider::default() };
            }
            Event::Split { cut, .. } => open.splitting += cut.len(),
            Event::Spider { above, .. } => (open.k, open.sorting) = (above.concat().len(), 0),
            Event::Match { .. } => open.sorting += 1,
            Event::Shelve { centre, .. } => {
                open.check(l);
                sizes[centre] = open.players(l);
                stock -= sizes[centre];
            }
            Event::Excess { centre, .. } => stock += sizes[centre],
            Event::Dismiss { players, .. } => stock -= players.len(),
            _ => {}
        }
    }
    assert_eq!(stock, 0);
}

fn every_spider_keeps_within_its_allowance_for_splitting_and_sorting(
    sizes: impl Iterator<Item = usize> + Clone,
) {
    for selector in [Selector::Spp, Selector::DorZwick] {
        for &order in Order::ALL {
            for n in sizes.clone() {
                for percent in [0, 1, 5, 12, 25, 33, 50, 70, 99] {
                    check_spiders(selector, order, n, n * percent / 100);
                }
            }
        }
    }
}

sweep!(
    every_spider_keeps_within_its_allowance_for_splitting_and_sorting,
    quick: (1..=80).chain([256]),
    long: [127, 255, 1000, 20_000].into_iter()
);
