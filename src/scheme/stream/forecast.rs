//! The choices of `stream`, each made by the matches that it expects to follow.
//!
//! Players are met in random order. So a candidate with a above it among t met loses to a share of the
//! rest that is Beta(a + 1, t − a), whatever the input. The counts to come are taken to be normal.
//!
//! Every constant and formula here decides which matches a seed plays, and links keep seeds. So
//! none of them may change: a better forecast must be a new scheme.

use crate::base::Problem;
use crate::catalogue::Selector;
use crate::scheme::tally::Tally;
use crate::selector;

/// A forecast assumes that the candidate is kept to the end. Since it need not be, the first sample
/// can be smaller, and a change can wait for more evidence: so both are priced above their cost.
/// These weights did best in measurements from 10^2 to 10^5 players.
const SAMPLE_WEIGHT: f64 = 2.0;
const CHANGE_WEIGHT: f64 = 1.5;

/// About this share of the forecast waste is saved by changing candidate, if players are to spare.
const RECOVERED_SHARE: f64 = 0.4;

/// On a few players the forecast of a sweep is too low. It is raised by what exact selection costs
/// for this many players, so that Yao's scheme is chosen when the two are close.
const ERROR_IN_PLAYERS: f64 = 1.5;

pub(super) struct Forecast {
    i: usize,
    j: usize,
    /// How many players there are to meet.
    size: usize,
    selector: Selector,
}

impl Forecast {
    pub fn new(Problem { i, j, .. }: Problem, size: usize, selector: Selector) -> Self {
        Self { i, j, size, selector }
    }

    pub fn lacking(&self, tally: Tally) -> usize {
        tally.lacking(Problem { n: self.size, i: self.i, j: self.j })
    }

    /// The best sample and place in it, and the matches expected in all. The largest sample is
    /// Yao's subset, with no sweep to follow.
    pub fn opening(&self) -> (Tally, f64) {
        let sum = self.i + self.j;
        let yao_cost = self.selection_cost(sum + 1, self.i);
        let yao = (Tally { above: self.i, below: self.j }, yao_cost);
        if yao_cost <= sum as f64 + ERROR_IN_PLAYERS {
            return yao;
        }
        // Sizes are tried in steps of √2. The best is near (i + j)^⅔, or above it if i is small.
        let with_size = |half_bits: usize| {
            let size = (libm::exp2(half_bits as f64 / 2.0) as usize | 1).min(sum);
            let all = Tally { above: 0, below: size - 1 };
            let waste = |place| self.selection_cost(size, place) - size as f64;
            let (place, cost) = self.best_place(all, &|place| SAMPLE_WEIGHT * waste(place));
            (all.moved_to(place), cost + size as f64)
        };
        let most_half_bits = 2 * sum.ilog2() as usize;
        let tally = descend(2 * most_half_bits / 3, 1, most_half_bits + 1, &with_size).0;
        let error = ERROR_IN_PLAYERS * yao_cost / sum as f64;
        let draws = (sum + 1 - tally.met()) as f64;
        let waste = self.to_finish(tally) - draws;
        let (spare, root) = ((self.size - sum - 1) as f64, libm::cbrt(sum as f64));
        let saved =
            RECOVERED_SHARE * (waste - 3.0 * error).max(0.0) * (spare / (root * root)).min(1.0);
        let cost = self.selection_cost(tally.met(), tally.above) + draws + waste - saved + error;
        if cost < yao_cost { (tally, cost) } else { yao }
    }

    /// The place, among those met, of a candidate to change to: because the players have run out, or,
    /// if it `may_choose`, because that should pay.
    pub fn better_place(&self, tally: Tally, may_choose: bool) -> Option<usize> {
        let lacking = self.lacking(tally);
        if lacking > 0 && tally.met() == self.size {
            return Some(tally.above.clamp(self.i, self.size - 1 - self.j));
        }
        let keeping = self.to_finish(tally);
        let at_stake = keeping - (self.i + self.j + 1).saturating_sub(tally.met()) as f64;
        if lacking == 0 || !may_choose || at_stake < tally.above.min(tally.below) as f64 {
            return None;
        }
        // The present place is priced as a change too, so that the cost has a single minimum.
        let change = |place: usize| match place.checked_sub(tally.above + 1) {
            Some(further) => self.selection_cost(tally.below, further),
            None => self.selection_cost(tally.above + 1, place),
        };
        let (place, cost) = self.best_place(tally, &|place| CHANGE_WEIGHT * change(place));
        (place != tally.above && cost < keeping).then_some(place)
    }

    fn selection_cost(&self, size: usize, above: usize) -> f64 {
        selector::estimate(self.selector, size, above)
    }

    /// The place among those met with the least `price` and matches to finish, and that sum.
    fn best_place(&self, tally: Tally, price: &dyn Fn(usize) -> f64) -> (usize, f64) {
        let met = tally.met() as f64;
        let share = (self.i as f64 + 1.0) / ((self.i + self.j) as f64 + 2.0);
        let step = ((met * share * (1.0 - share)).sqrt() / 4.0).max(1.0);
        let with_place = |place| (place, price(place) + self.to_finish(tally.moved_to(place)));
        descend((share * met) as usize, step as usize, tally.met() - 1, &with_place)
    }

    /// The matches to come, if the candidate is kept until the players run out.
    fn to_finish(&self, tally: Tally) -> f64 {
        let (met, unmet) = (tally.met() as f64, self.size - tally.met());
        let draws = self.lacking(tally).min(unmet) as f64;
        let spare = unmet as f64 - draws;
        let losing = (tally.above as f64 + 1.0) / (met + 1.0);
        let deviation =
            (draws * losing * (1.0 - losing) * (met + 1.0 + draws) / (met + 2.0)).sqrt();
        let sides = [
            (self.i.saturating_sub(tally.above), losing, self.j),
            (self.j.saturating_sub(tally.below), 1.0 - losing, self.i),
        ];
        let extra = sides.into_iter().filter(|side| side.0 > 0).map(|(lack, share, other)| {
            // After `draws` this side may still be short, and more draws must make that up.
            let short = lack as f64 - draws * share;
            let (_, expected, typical) = excess(short, deviation);
            // If it is, it probably fills more slowly than was thought.
            let rate = (share - (typical - short) / (met + 1.0 + draws)).max(share / 4.0);
            // What the spare players cannot make up takes a selection from the other side.
            let (runs_out, beyond, typical) = excess(short - spare * rate - 0.5, deviation);
            let larger = other + 1 + (typical + spare * (1.0 - rate)) as usize;
            let repair = || self.selection_cost(larger, typical as usize);
            (expected - beyond) / rate + if runs_out > 0.0 { runs_out * repair() } else { 0.0 }
        });
        draws + extra.sum::<f64>()
    }
}

/// Walks from `start`, within `0..=most`, for as long as the cost that `judge` gives falls.
fn descend<T>(
    start: usize,
    step: usize,
    most: usize,
    judge: &dyn Fn(usize) -> (T, f64),
) -> (T, f64) {
    let (mut at, mut best) = (start, judge(start));
    for step in [step as isize, -(step as isize)] {
        while let Some(next) = at.checked_add_signed(step).filter(|&next| next <= most) {
            let tried = judge(next);
            if tried.1 > best.1 {
                break;
            }
            (at, best) = (next, tried);
        }
        if at != start {
            break;
        }
    }
    best
}

/// For a normal X: the chance that X > 0, the mean of max(X, 0), and the mean of X when it is above 0.
fn excess(mean: f64, deviation: f64) -> (f64, f64, f64) {
    if mean <= -5.0 * deviation {
        return (0.0, 0.0, 0.0);
    }
    let z = mean / deviation;
    let chance = libm::erfc(-z / std::f64::consts::SQRT_2) / 2.0;
    let density = libm::exp(-z * z / 2.0) / std::f64::consts::TAU.sqrt();
    let expected = mean * chance + deviation * density;
    (chance, expected, expected / chance)
}
