//! A caller's comparator as the umpire. `js/comparator.ts` is the other half.

use wasm_bindgen::prelude::*;

use crate::bindings::convert::Thrown;
use crate::play::shared::{Remote, Results, SharedUmpire, Unanswered, Wins};
use crate::play::umpire::{Player, Rival};

/// The most matches in one call. JavaScript is quickest on numbers of 31 bits.
const MOST_AT_ONCE: usize = 30;

/// JavaScript keeps room for the longest line that it has seen.
const LONGEST_LINE: usize = 32 * MOST_AT_ONCE;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export interface Comparator {
  one(earlier: number, later: number): number;
  lineUp(players: Uint32Array): void;
  line(first: number, count: number, rival: number): number;
  run(first: number, count: number, rival: number): number;
  readonly thrown: unknown;
}";

#[wasm_bindgen]
extern "C" {
    /// Its methods return a bit for each match, which is set if the first-named player wins. They never
    /// throw, because the glue for catching makes a call several times as slow. They return −1
    /// instead, and keep the exception in `thrown`.
    #[wasm_bindgen(typescript_type = "Comparator")]
    pub type Comparator;

    #[wasm_bindgen(method)]
    fn one(this: &Comparator, earlier: i32, later: i32) -> i32;
    #[wasm_bindgen(method)]
    fn line(this: &Comparator, first: i32, count: i32, rival: i32) -> i32;
    #[wasm_bindgen(method, js_name = lineUp)]
    fn line_up(this: &Comparator, players: &[u32]);
    #[wasm_bindgen(method)]
    fn run(this: &Comparator, first: i32, count: i32, rival: i32) -> i32;
    #[wasm_bindgen(method, getter)]
    fn thrown(this: &Comparator) -> JsValue;
}

impl Remote for Comparator {
    fn earlier_wins(&self, earlier: usize, later: usize) -> Result<bool, Unanswered> {
        Ok(bits(self.one(earlier as i32, later as i32))? == 1)
    }

    fn decide_all(&self, players: &[Player], rival: Rival, stronger: &mut [bool]) -> Wins {
        let position = rival.position as i32;
        let mut wins = 0;
        for (players, stronger) in
            players.chunks(LONGEST_LINE).zip(stronger.chunks_mut(LONGEST_LINE))
        {
            self.line_up(players);
            wins += fill(stronger, rival, |offset, count| self.line(offset, count, position))?;
        }
        Ok(wins)
    }

    fn decide_run(&self, first: usize, rival: Rival, stronger: &mut [bool]) -> Wins {
        let position = rival.position as i32;
        fill(stronger, rival, |offset, count| self.run(first as i32 + offset, count, position))
    }
}

fn bits(returned: i32) -> Result<u32, Unanswered> {
    returned.try_into().map_err(|_| Unanswered)
}

/// Fills `stronger` from calls that take an offset and a count.
#[inline]
fn fill(stronger: &mut [bool], rival: Rival, call: impl Fn(i32, i32) -> i32) -> Wins {
    let mut wins = 0;
    for (index, results) in stronger.chunks_mut(MOST_AT_ONCE).enumerate() {
        let flips = u32::from(rival.mirrored) * ((1 << results.len()) - 1);
        let mut bits = bits(call((index * MOST_AT_ONCE) as i32, results.len() as i32))? ^ flips;
        wins += bits.count_ones() as usize;
        let (fours, rest) = results.as_chunks_mut::<4>();
        for four in fours {
            // The product moves each of four bits to a byte of its own.
            let bytes = ((bits & 0xf) * 0x0020_4081).to_le_bytes();
            *four = bytes.map(|byte| byte & 1 == 1);
            bits >>= 4;
        }
        for result in rest {
            *result = bits & 1 == 1;
            bits >>= 1;
        }
    }
    Ok(wins)
}

/// Calls `play` with the comparator as its umpire. An exception ends the run, and passes through.
pub(super) fn with_comparator<T>(
    compare: &Comparator,
    play: impl FnOnce(SharedUmpire<'_>) -> Result<T, Unanswered>,
) -> Result<T, Thrown> {
    play(SharedUmpire::new(Results::Remote(compare))).map_err(|Unanswered| Thrown(compare.thrown()))
}
