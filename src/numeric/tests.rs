//! Every type of number takes the vector path. A test through `find` would compile every scheme and
//! selector again for each type.

#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::find_if_numbers;
use crate::base::{Problem, Random};

const N: usize = 5000;

/// With plenty to spare, a little and none; at both ends; and where sampling starts, at i + j = 256.
fn questions() -> Vec<(usize, usize)> {
    let mut all =
        vec![(32, 32), (5, 250), (128, 128), (0, 256), (255, 1), (1250, 1250), (500, 3500)];
    for spare in [0, 1, N / 100, N / 10] {
        let sum = N - 1 - spare;
        all.extend([0, 1, sum / 50, sum / 2, sum - 3, sum].map(|i| (i, sum - i)));
    }
    all
}

fn check<T: Copy + PartialOrd>(choices: [T; 4]) {
    let mut random = Random::for_ranking(1);
    let items: Vec<T> = (0..N).map(|_| choices[random.below(4)]).collect();
    for (i, j) in questions() {
        for seed in 0..2 {
            let found = find_if_numbers(&items, Problem { n: N, i, j }, seed).unwrap().unwrap();
            let answer = (items[found.index], found.index);
            let below = (0..N).filter(|&other| (items[other], other) < answer).count();
            assert!((j..N - i).contains(&below), "({i}, {j}), seed {seed}");
            assert!(((i + j) as u64..=12 * N as u64).contains(&found.comparisons));
        }
    }
}

#[test]
fn every_type_to_its_limits() {
    macro_rules! each {
        ($($number:ty),+) => {$(
            check([<$number>::MIN, 1 as $number, 2 as $number, <$number>::MAX]);
        )+};
    }
    each!(f64, f32, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
}

#[test]
fn an_f32_that_is_nan_is_named_and_other_items_are_declined() {
    let problem = Problem { n: N, i: 200, j: 200 };
    let refusal = find_if_numbers(&[f32::NAN; N], problem, 1).unwrap().err();
    assert_eq!(refusal, Some(crate::base::Error::NotANumber { index: 0 }));
    assert!(find_if_numbers(&[(0_u8, 0_u8); N], problem, 1).is_none());
}
