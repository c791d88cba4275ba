//! The question being asked, and the checks on its arguments.

use super::error::Error;
use super::limits::{MAX_PLAYERS, MAX_TRACED_PLAYERS};

/// Find one of `n` players with `i` above and `j` below. Always `i + j < n <= MAX_PLAYERS`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Problem {
    pub n: usize,
    pub i: usize,
    pub j: usize,
}

impl Problem {
    pub fn new(n: usize, i: usize, j: usize) -> Result<Self, Error> {
        check_size(n)?;
        if i.saturating_add(j) >= n {
            let rule = format!("at most n, the number of players, which is {n}");
            return Err(Error::argument("i + j + 1", rule, format!("i = {i} and j = {j}")));
        }
        Ok(Self { n, i, j })
    }

    /// The same problem, upside down if need be, so that `i <= j`.
    pub fn upright(self) -> Self {
        Self { n: self.n, i: self.i.min(self.j), j: self.i.max(self.j) }
    }
}

pub(crate) fn check_size(n: usize) -> Result<(), Error> {
    if (1..=MAX_PLAYERS).contains(&n) {
        return Ok(());
    }
    Err(Error::argument("n, the number of players,", format!("from 1 to {MAX_PLAYERS}"), n))
}

pub(crate) fn check_traced_size(n: usize) -> Result<(), Error> {
    if n <= MAX_TRACED_PLAYERS {
        return Ok(());
    }
    Err(Error::argument("n", format!("at most {MAX_TRACED_PLAYERS} with a trace"), n))
}

pub(crate) fn check_group_size(size: usize) -> Result<(), Error> {
    if size.is_power_of_two() {
        return Ok(());
    }
    // On wasm32 the first release named it as JavaScript does, and programs may match on that.
    let name = if cfg!(target_arch = "wasm32") { "groupSize" } else { "group_size" };
    Err(Error::argument(name, "a power of two", size))
}

pub(crate) fn check_sum(i: usize, j: usize, most: usize) -> Result<(), Error> {
    if i.saturating_add(j) <= most {
        return Ok(());
    }
    let rule = format!("at most {most} for an exact search");
    Err(Error::argument("i + j", rule, format!("i = {i} and j = {j}")))
}
