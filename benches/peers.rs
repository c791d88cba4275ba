//! Times `find` beside its peers, in turns: `cargo bench --bench peers`.
//!
//! Each peer gets Yao's subset, the first i + j + 1 values, in a copy that is made off the clock.

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    native::main();
}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use std::cmp::Ordering;
    use std::hint::black_box;
    use std::time::Instant;

    use rand_pcg::Pcg32;
    use rand_pcg::rand_core::{Rng, SeedableRng};

    /// The floor: one pass that only counts, with AVX2 if `find` has it.
    #[allow(unsafe_code)]
    fn count_above<T: PartialOrd + Copy>(values: &[T], pivot: T) -> usize {
        #[inline(always)]
        fn count<T: PartialOrd + Copy>(values: &[T], pivot: T) -> usize {
            if size_of::<T>() == 8 {
                return values.iter().map(|&value| usize::from(value > pivot)).sum();
            }
            values.iter().map(|&value| u32::from(value > pivot)).sum::<u32>() as usize
        }
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            #[target_feature(enable = "avx2")]
            fn avx2<T: PartialOrd + Copy>(values: &[T], pivot: T) -> usize {
                count(values, pivot)
            }
            // SAFETY: the processor has AVX2.
            return unsafe { avx2(values, pivot) };
        }
        count(values, pivot)
    }

    fn microseconds<T>(job: impl FnOnce() -> T) -> f64 {
        let start = Instant::now();
        black_box(job());
        start.elapsed().as_secs_f64() * 1e6
    }

    fn median(mut times: Vec<f64>) -> f64 {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    }

    /// The quickest way to compare floats that are known not to be NaN.
    fn plain(a: &f64, b: &f64) -> Ordering {
        if a < b {
            Ordering::Less
        } else if a > b {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    /// Prints the median times, as ratios to that of `find`.
    fn row<T: PartialOrd + Copy>(
        label: &str,
        (n, i, j): (usize, usize, usize),
        value: impl Fn(usize, u32) -> T,
        compare: impl Fn(&T, &T) -> Ordering + Copy,
    ) {
        let mut random = Pcg32::seed_from_u64(1);
        let (mut values, mut copy) = (Vec::new(), Vec::new());
        let mut times = [const { Vec::new() }; 4];
        for turn in 0..(50_000_000 / n).clamp(21, 1001) {
            // New values each turn, so that no branch predictor can learn them.
            values.clear();
            values.extend((0..n).map(|at| value(at, random.next_u32())));
            // Whichever reads first may find the cache colder, so they take turns at it.
            for job in [turn % 2, 1 - turn % 2, 2, 3] {
                if job >= 2 {
                    copy.clear();
                    copy.extend_from_slice(&values[..=i + j]);
                }
                times[job].push(match job {
                    0 => microseconds(|| mediocre::find(black_box(&values), i, j)),
                    1 => microseconds(|| count_above(black_box(&values[..i + j]), values[0])),
                    2 => microseconds(|| *copy.select_nth_unstable_by(j, compare).1),
                    _ => microseconds(|| *order_stat::kth_by(&mut copy, j, compare)),
                });
            }
        }
        let [find, pass, std, order_stat] = times.map(median);
        println!(
            "| {label} | 10^{} | {find:.1} | {:.2} | {:.2} | {:.2} |",
            n.ilog10(),
            std / find,
            order_stat / find,
            find / pass
        );
    }

    /// Prints the peer's median time ÷ ours. The peer gets a copy of the first `taken` items.
    fn race<T: Clone, A, B>(
        label: &str,
        (n, taken): (usize, usize),
        item: impl Fn(usize, u32) -> T,
        ours: impl Fn(&[T]) -> A,
        peer: impl Fn(&mut [T]) -> B,
    ) {
        let mut random = Pcg32::seed_from_u64(1);
        let mut times = [const { Vec::new() }; 2];
        for _ in 0..(10_000_000 / n).clamp(11, 1001) {
            let items: Vec<T> = (0..n).map(|at| item(at, random.next_u32())).collect();
            times[0].push(microseconds(|| ours(black_box(&items))));
            let mut copy = items[..taken].to_vec();
            times[1].push(microseconds(|| peer(black_box(&mut copy))));
        }
        let [ours, peer] = times.map(median);
        println!("| {label} | 10^{} | {ours:.1} | {:.2} |", n.ilog10(), peer / ours);
    }

    #[derive(Clone)]
    struct Record {
        key: f64,
        _rest: [u64; 3],
    }

    fn other_items(n: usize) {
        let i = n * 45 / 100;
        let sizes = (n, 2 * i + 1);
        race(
            "`find_by_key`, 32-byte records",
            sizes,
            |_, draw| Record { key: f64::from(draw), _rest: [0; 3] },
            |items| mediocre::find_by_key(items, i, i, |record| record.key),
            |copy| _ = copy.select_nth_unstable_by(i, |a, b| plain(&a.key, &b.key)),
        );
        race(
            "`find`, `(u32, u32)`",
            sizes,
            |at, draw| (draw, at as u32),
            |items| mediocre::find(items, i, i),
            |copy| _ = copy.select_nth_unstable(i),
        );
        let word = |_, draw: u32| format!("player {draw}");
        let peer = |copy: &mut [String]| _ = copy.select_nth_unstable(i);
        race("`find`, `String`", sizes, word, |items| mediocre::find(items, i, i), peer);
        race(
            "`find_by`, `String`",
            sizes,
            word,
            |items| mediocre::find_by(items, i, i, Ord::cmp),
            peer,
        );
    }

    fn exact_ranks(n: usize) {
        let number = |_, draw: u32| f64::from(draw);
        let peer = |copy: &mut [f64], k: usize| _ = copy.select_nth_unstable_by(k, plain);
        let ours = |items: &[f64]| mediocre::select(items, n / 2);
        race("`select`, the median of `f64`", (n, n), number, ours, |copy| peer(copy, n / 2));
        // The peer's second and third calls need only a half each.
        let three_calls = |copy: &mut [f64]| {
            peer(copy, n / 2 - 1);
            copy.chunks_mut(n / 2).for_each(|half| peer(half, n / 4 - 1));
        };
        let ours = |items: &[f64]| mediocre::quantiles(items, 4);
        race("`quantiles`, the quartiles of `f64`", (n, n), number, ours, three_calls);
    }

    pub fn main() {
        println!(
            "| Values | n | `find`, µs | `select_nth_unstable` ÷ `find` | `order-stat` ÷ `find` | `find` ÷ a counting pass |"
        );
        println!("|---|---|---|---|---|---|");
        let usual = |n: usize| (n, n * 45 / 100, n * 45 / 100);
        let shuffled = |_, draw: u32| f64::from(draw);
        for power in 2..=7 {
            row("`f64`", usual(10_usize.pow(power)), shuffled, plain);
        }
        let n = 1_000_000;
        row("`f64`, ascending", usual(n), |at, _| at as f64, plain);
        row("`f64`, 4 distinct", usual(n), |_, draw| f64::from(draw % 4), plain);
        row("`f64`, i = 0.1n, j = 0.7n", (n, n / 10, n * 7 / 10), shuffled, plain);
        row("`f64`, i = j = 0.499n", (n, 499_000, 499_000), shuffled, plain);
        row("`f32`", usual(n), |_, draw| draw as f32, f32::total_cmp);
        row("`u32`", usual(n), |_, draw| draw, u32::cmp);
        row("`i64`", usual(n), |_, draw| i64::from(draw), i64::cmp);

        println!("\n| Call | n | Ours, µs | `select_nth_unstable` ÷ ours |\n|---|---|---|---|");
        [n, 10_000, 1000, 100].into_iter().for_each(other_items);
        [n, 10_000, 1000].into_iter().for_each(exact_ranks);
    }
}
