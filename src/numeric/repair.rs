//! When the candidate misses: the answer lies a known number of places from it, so gather the values
//! between it and a second from the sample, and select among those.

use super::kernel::Number;
use super::plan::LONGEST_BLOCK;
use super::scan::{Entry, Scan, Source};

/// The entry with `place` above it in the subset, given that `candidate` has `above`.
pub(super) fn repair<S: Source>(
    scan: &mut Scan<'_, S>,
    sample: &[Entry<S::Number>],
    candidate: Entry<S::Number>,
    above: usize,
    place: usize,
) -> Entry<S::Number> {
    let (upwards, distance) = (place < above, place.abs_diff(above));
    // As many places in the sample, and four deviations more.
    let expected = distance as f64 * sample.len() as f64 / scan.sizes.subset as f64;
    let steps = (expected + 4.0 * expected.sqrt()) as usize + 8;
    let far =
        if upwards { scan.sizes.place.checked_sub(steps) } else { Some(scan.sizes.place + steps) };
    let mut limit = far.filter(|&far| far < sample.len()).map(|far| scan.select(sample, far));
    loop {
        let (weak, strong) =
            if upwards { (Some(candidate), limit) } else { (limit, Some(candidate)) };
        let band = between(scan, weak, strong);
        if band.len() >= distance {
            return scan.select(&band, if upwards { band.len() - distance } else { distance - 1 });
        }
        // The sample misled twice. With no limit, the band is the whole side.
        if limit.take().is_none() {
            // Only a list that another thread is changing can come to this.
            return candidate;
        }
    }
}

/// The entries strictly between two, in order of position.
fn between<S: Source>(
    scan: &mut Scan<'_, S>,
    weak: Option<Entry<S::Number>>,
    strong: Option<Entry<S::Number>>,
) -> Vec<Entry<S::Number>> {
    let least = weak.map_or(S::Number::LEAST, |entry| entry.0);
    let most = strong.map_or(S::Number::MOST, |entry| entry.0);
    let (mut band, mut near) = (Vec::new(), [0_u16; LONGEST_BLOCK]);
    for start in (0..scan.sizes.subset).step_by(LONGEST_BLOCK) {
        let [values, _] =
            scan.source.blocks([start..scan.sizes.subset.min(start + LONGEST_BLOCK), 0..0]);
        // Writing every offset, and keeping few, spares a branch that no one can predict.
        let mut kept = 0;
        for (offset, &value) in values.iter().enumerate() {
            near[kept % LONGEST_BLOCK] = offset as u16;
            kept += usize::from((value >= least) & (value <= most));
        }
        scan.comparisons += 2 * (values.len() + kept) as u64;
        let entry = |&offset: &u16| Entry(values[usize::from(offset)], start + usize::from(offset));
        let inside = |entry: &Entry<_>| {
            weak.is_none_or(|weak| *entry > weak) & strong.is_none_or(|strong| *entry < strong)
        };
        band.extend(near[..kept].iter().map(entry).filter(inside));
    }
    band
}
