//! The two cost curves as exact straight segments, for drawing.

use crate::cost::model::{CostModel, level};

/// Corners pile up towards α = 0. Those past this level are within 10⁻⁵ of it, and are left out.
const LAST_LEVEL: u32 = 22;

/// Costs closer than this are equal but for rounding.
pub(super) const TIE: f64 = 1e-12;

/// A stretch of α over which both curves are straight, and do not cross.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Segment {
    /// Each of these holds the value at the start and at the end. An untuned curve has jumps, so
    /// a segment need not start where the last one ended.
    pub alpha: [f64; 2],
    pub scheme: [f64; 2],
    pub yao: [f64; 2],
    /// The lower bound (i + j)/n. On this instance the information bound is never the larger.
    pub bound: [f64; 2],
    /// Whether the scheme's curve, and Yao's, turns or jumps at the end.
    #[serde(skip)]
    pub corner: [bool; 2],
    /// 1 where the scheme is cheaper, −1 where Yao is, 0 where they are equal.
    #[serde(skip)]
    pub lead: i8,
}

pub(crate) fn segments(model: &CostModel) -> Vec<Segment> {
    let cuts = cuts(model);
    let mut stretches: Vec<(f64, f64, _)> = Vec::new();
    for ends in cuts.windows(2) {
        let pieces = model.pieces(ends[0].midpoint(ends[1]));
        match stretches.last_mut() {
            Some((_, to, last)) if *last == pieces => *to = ends[1],
            _ => stretches.push((ends[0], ends[1], pieces)),
        }
    }
    let mut segments = Vec::new();
    for (index, &(mut from, to, pieces)) in stretches.iter().enumerate() {
        let gap = |alpha| {
            let [scheme, yao] = model.both(alpha, pieces);
            yao - scheme
        };
        let segment = |from: f64, to: f64, corner| {
            let [start, end] = [from, to].map(|alpha| model.both(alpha, pieces));
            let gap = gap(from.midpoint(to));
            let lead = i8::from(gap > TIE) - i8::from(gap < -TIE);
            let (scheme, yao) = ([start[0], end[0]], [start[1], end[1]]);
            let bound = [from, to].map(|alpha| model.least(alpha));
            Segment { alpha: [from, to], scheme, yao, bound, corner, lead }
        };
        let (before, after) = (gap(from), gap(to));
        if before.min(after) < -TIE && before.max(after) > TIE {
            let crossing = from + (to - from) * before / (before - after);
            segments.push(segment(from, crossing, [false; 2]));
            from = crossing;
        }
        let next = stretches.get(index + 1).map_or(pieces, |stretch| stretch.2);
        segments.push(segment(from, to, [next[0] != pieces[0], next[1] != pieces[1]]));
    }
    segments
}

/// Every α at which either curve could change its piece, in order, and the end of the range.
fn cuts(model: &CostModel) -> Vec<f64> {
    let size = model.group_size as f64;
    let last = model.last_alpha();
    let mut cuts = Vec::new();
    for l in 1..=LAST_LEVEL {
        let (trees, rounds) = (f64::from(1_u32 << l), f64::from(l));
        // Where g(x, l) = g(x, l + 1), and where g(x, l) meets the cap.
        let switch = (rounds + 1.0) / (2.0 * trees + rounds + 1.0);
        let capped = (trees * (model.cap.value() - 1.0) / (rounds + 2.0) - 1.0) / (trees - 1.0);
        for x in [switch, capped, last_at_level(l)] {
            cuts.extend([x / size, (1.0 - x) / size, x / (1.0 + (size - 1.0) * x)]);
        }
    }
    let first = last_at_level(LAST_LEVEL).min(last / 2.0);
    cuts.retain(|&alpha| alpha >= first && alpha < last - TIE);
    cuts.push(last);
    // Positive floats are in the order of their bits, and the wasm already has a sort for those.
    let mut bits: Vec<u64> = cuts.into_iter().map(f64::to_bits).collect();
    bits.sort_unstable();
    let mut cuts: Vec<f64> = bits.into_iter().map(f64::from_bits).collect();
    cuts.dedup_by(|later, earlier| *later - *earlier < TIE);
    cuts
}

/// The greatest x whose level is at least `l`. It has no closed form, so bisect.
fn last_at_level(l: u32) -> f64 {
    let (mut low, mut high) = (0.0, 0.5_f64);
    for _ in 0..64 {
        let middle = high.midpoint(low);
        *(if level(middle) >= l { &mut low } else { &mut high }) = middle;
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Cap;

    fn leads(model: CostModel, lead: i8) -> Vec<[f64; 2]> {
        let mut ranges: Vec<[f64; 2]> = Vec::new();
        for segment in segments(&model).iter().filter(|segment| segment.lead == lead) {
            match ranges.last_mut() {
                Some(range) if range[1] == segment.alpha[0] => range[1] = segment.alpha[1],
                _ => ranges.push(segment.alpha),
            }
        }
        ranges
    }

    #[test]
    fn segments_follow_the_formulas_with_no_corner_missed() {
        for size in [2, 4, 8, 16] {
            for cap in [Cap::Three, Cap::TwoNinetyFive] {
                for tuned in [true, false] {
                    let model = CostModel::new().group_size(size).cap(cap).tuned(tuned);
                    let all = segments(&model);
                    assert!(all[0].alpha[0] < 1e-5);
                    assert_eq!(all.last().unwrap().alpha[1], model.last_alpha());
                    assert!(all.windows(2).all(|pair| pair[0].alpha[1] == pair[1].alpha[0]));
                    for segment in all {
                        for t in [0.001, 0.3, 0.7, 0.999] {
                            let along = |[a, b]: [f64; 2]| a + t * (b - a);
                            let costs = model.at(along(segment.alpha)).unwrap();
                            assert!((costs.scheme - along(segment.scheme)).abs() < 1e-9);
                            assert!((costs.yao - along(segment.yao)).abs() < 1e-9);
                            let i = (along(segment.alpha) * 1e6) as usize;
                            let least = crate::lower_bounds(i, 1_000_000 - size * i - 1).unwrap();
                            let least = least.connectivity.max(least.information) as f64 / 1e6;
                            assert!((least - along(segment.bound)).abs() < 1e-4);
                            assert!((costs.yao - costs.scheme) * f64::from(segment.lead) > -1e-9);
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn a1_turns_flat_at_a_sixth_and_yao_peaks_at_a_quarter() {
        let all = segments(&CostModel::new());
        let last_corner = |which: usize| all.iter().rfind(|s| s.corner[which]).unwrap().alpha[1];
        assert!((last_corner(0) - 1.0 / 6.0).abs() < 1e-12);
        assert!((last_corner(1) - 0.25).abs() < 1e-12);
    }

    #[test]
    fn yao_leads_only_with_the_lower_cap_or_without_tuning() {
        assert!(leads(CostModel::new(), -1).is_empty());
        let lower_cap = leads(CostModel::new().cap(Cap::TwoNinetyFive), -1);
        assert_eq!(lower_cap.len(), 1);
        assert!((lower_cap[0][0] - 39.0 / 118.0).abs() < 1e-12);
        let untuned = leads(CostModel::new().tuned(false), -1);
        assert!(untuned.iter().any(|&[from, to]| from < 0.02 && 0.02 < to));
    }
}
