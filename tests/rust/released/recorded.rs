//! The records of what a seed gave, and the cases that they were made from. `tests/bindings/` reads
//! them too.

/// This is n, i, j, the seed and the group size.
pub type Case = (usize, usize, usize, u64, usize);

pub const CASES: [Case; 4] = [
    (12, 2, 7, 1, 4),
    (90, 20, 5, 0, 8),
    (240, 60, 60, 46, 4),
    (5000, 500, 2500, (1 << 53) - 1, 4),
];

/// A scrambled list. A long one has ties.
pub fn list(n: usize) -> Vec<usize> {
    (0..n as u64).map(|at| ((at * at * 31 + at * 7919) % 1009) as usize).collect()
}

pub fn values(n: usize) -> Vec<f64> {
    list(n).into_iter().map(|item| item as f64).collect()
}

pub fn rows(record: &str) -> impl Iterator<Item = (&str, &str)> {
    record.lines().map(|line| line.split_once(" => ").unwrap())
}

/// Each row has a scheme and a selector, and what they gave in each of the cases.
pub fn recorded_finds() -> impl Iterator<Item = (&'static str, &'static str)> {
    rows(include_str!("../../data/released/find.txt"))
        .chain(rows(include_str!("../../data/released/find-5990613.txt")))
}

pub fn recorded_selections() -> impl Iterator<Item = (Case, &'static str)> {
    let record = rows(include_str!("../../data/released/select.txt"));
    CASES.into_iter().zip(record.map(|(_, indices)| indices))
}
