//! What the two cost curves say: their corners, where each is the lower, and the greatest saving.

use super::curve::{Segment, TIE, segments};
use crate::cost::CostModel;

/// Corners and ranges that are nearer to α = 0 than this cannot be seen on a chart.
const VISIBLE: f64 = 0.001;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Comparison {
    pub segments: Vec<Segment>,
    /// Where the scheme's curve turns or jumps, as α and the cost there.
    pub scheme_corners: Vec<[f64; 2]>,
    pub yao_corners: Vec<[f64; 2]>,
    /// The ranges of α on which the scheme is cheaper, and those on which Yao is.
    pub wins: Vec<[f64; 2]>,
    pub losses: Vec<[f64; 2]>,
    /// Whether the scheme is cheaper at every α, visible or not.
    pub always_wins: bool,
    /// The α at which the saving is greatest, and that saving.
    pub best: [f64; 2],
}

pub(crate) fn compare(model: &CostModel) -> Comparison {
    let segments = segments(model);
    let visible = &segments[segments.partition_point(|segment| segment.alpha[1] < VISIBLE)..];
    let corners = |curve: usize| {
        let turning = visible.iter().filter(|segment| segment.corner[curve]);
        turning.map(|segment| [segment.alpha[1], [segment.scheme, segment.yao][curve][1]]).collect()
    };
    Comparison {
        scheme_corners: corners(0),
        yao_corners: corners(1),
        wins: ranges(visible, 1),
        losses: ranges(visible, -1),
        always_wins: segments.iter().all(|segment| segment.lead == 1),
        best: greatest_saving(&segments),
        segments,
    }
}

/// In per cent of Yao's cost. It is negative where Yao is cheaper.
pub(crate) fn saving(scheme: f64, yao: f64) -> f64 {
    if (yao - scheme).abs() < TIE { 0.0 } else { 100.0 * (1.0 - scheme / yao) }
}

/// The segments with this `lead`, joined where they touch.
fn ranges(segments: &[Segment], lead: i8) -> Vec<[f64; 2]> {
    let mut ranges: Vec<[f64; 2]> = Vec::new();
    for &Segment { alpha: [from, to], .. } in segments.iter().filter(|each| each.lead == lead) {
        match ranges.last_mut() {
            Some([_, end]) if *end == from => *end = to,
            _ => ranges.push([if from < VISIBLE { 0.0 } else { from }, to]),
        }
    }
    ranges
}

/// A ratio of two straight lines is greatest at one end, so only the ends of segments are tried.
fn greatest_saving(segments: &[Segment]) -> [f64; 2] {
    let mut best = [0.0, f64::NEG_INFINITY];
    for segment in segments {
        for end in [0, 1] {
            let saved = saving(segment.scheme[end], segment.yao[end]);
            // Of two that differ only by rounding, the first is kept.
            if saved > best[1] + 1e-9 {
                best = [segment.alpha[end], saved];
            }
        }
    }
    best
}
