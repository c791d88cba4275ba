//! The paper's instance i = αn, j = (1 − Gα)n − 1, in whole numbers.

/// The corners of the curves are fractions with smaller denominators, or are not fractions at all.
const MOST_DENOMINATOR: usize = 2000;

/// Instances of about this size are easy to follow on the court.
const READABLE_SIZE: usize = 24;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Sizes {
    pub n: usize,
    pub i: usize,
    pub j: usize,
}

impl Sizes {
    fn new(n: usize, i: usize, group_size: usize) -> Self {
        Self { n, i, j: n - group_size * i - 1 }
    }
}

/// The least denominator with which `alpha` is a fraction, if there is a small one.
pub(crate) fn denominator(alpha: f64) -> Option<usize> {
    (1..=MOST_DENOMINATOR).find(|&denominator| {
        let numerator = (alpha * denominator as f64).round();
        numerator > 0.0 && (alpha - numerator / denominator as f64).abs() < 1e-12
    })
}

/// The instance for `alpha`, at an n that the court can draw.
pub(crate) fn instance_at(alpha: f64, group_size: usize) -> Sizes {
    let denominator = denominator(alpha).unwrap_or(MOST_DENOMINATOR);
    let n = denominator * (READABLE_SIZE / denominator).max(1);
    let i = ((alpha * n as f64).round() as usize).min((n - 1) / group_size);
    Sizes::new(n, i, group_size)
}

/// Instances at every hundredth of α, or closer where the range is short. They come from coarse to
/// fine, so that the first few already show the shape of the curves.
pub(crate) fn instances_along(n: usize, group_size: usize) -> Vec<Sizes> {
    let parts = (25 * group_size).max(100);
    let mut instances: Vec<Sizes> = Vec::new();
    for coarseness in [3, 2, 1, 0] {
        let places = 1..=parts / (group_size + 1);
        for place in places.filter(|place| place.trailing_zeros().min(3) == coarseness) {
            let i = (place as f64 * n as f64 / parts as f64).round() as usize;
            let in_range = i > 0 && (group_size + 1) * i < n;
            if in_range && instances.iter().all(|earlier| earlier.i != i) {
                instances.push(Sizes::new(n, i, group_size));
            }
        }
    }
    instances
}
