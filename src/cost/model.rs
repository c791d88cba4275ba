//! The upper bounds l, g, f, c_A1, c_A and c_Yao.

use crate::base::{Error, check_group_size};

/// The cited cost of selecting a median, which no rank exceeds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cap {
    /// 3, by Schönhage, Paterson and Pippenger. The paper's tables use it.
    #[default]
    Three,
    /// 2.95, by Dor and Zwick.
    TwoNinetyFive,
}

impl Cap {
    #[cfg(feature = "bindings")]
    pub(crate) const ALL: [Self; 2] = [Self::Three, Self::TwoNinetyFive];

    /// The cap as a number.
    pub const fn value(self) -> f64 {
        match self {
            Self::Three => 3.0,
            Self::TwoNinetyFive => 2.95,
        }
    }
}

/// One row of the paper's two tables.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Costs {
    /// ⌊log₂(1/α) + log₂ log₂(1/α)⌋.
    pub l: u32,
    /// g(α, l) = 1 + (l + 2)(α + (1 − α)/2^l), Dor and Zwick's cost of selecting the αn-th best.
    pub g: f64,
    /// g(α, l + 1).
    pub g_next: f64,
    /// f(α): the least of `g`, the cap and, if tuned, `g_next`.
    pub f: f64,
    /// c_A1, or c_A for groups of G: (G − 1 + f(Gα))/G.
    pub scheme: f64,
    /// c_Yao on the same instance: (1 − (G − 1)α)·f(α/(1 − (G − 1)α)).
    pub yao: f64,
}

/// The cost model on the instance i = αn, j = (1 − Gα)n − 1.
///
/// ```
/// let costs = mediocre::CostModel::new().at(0.25)?;
/// assert_eq!((costs.scheme, costs.yao), (2.0, 2.25));
/// # Ok::<(), mediocre::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct CostModel {
    pub(crate) group_size: usize,
    pub(crate) cap: Cap,
    pub(crate) tuned: bool,
}

impl Default for CostModel {
    fn default() -> Self {
        Self::new()
    }
}

/// One of the straight lines that f is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Capped,
    /// g(x, l), or g(1 − x, l) if `reflected`.
    G {
        l: u32,
        reflected: bool,
    },
}

impl CostModel {
    /// The model of the paper's tables: pairs, cap 3, tuned.
    pub const fn new() -> Self {
        Self { group_size: 2, cap: Cap::Three, tuned: true }
    }

    /// Sets G, a power of two.
    pub const fn group_size(mut self, size: usize) -> Self {
        self.group_size = size;
        self
    }

    /// Sets the cap on f.
    pub const fn cap(mut self, cap: Cap) -> Self {
        self.cap = cap;
        self
    }

    /// Sets whether f tries l + 1 as well as l.
    pub const fn tuned(mut self, tuned: bool) -> Self {
        self.tuned = tuned;
        self
    }

    /// The costs at `alpha`.
    ///
    /// # Errors
    /// Unless G is a power of two and 0 < α ≤ 1/(G + 1), the range in which i ≤ j.
    pub fn at(&self, alpha: f64) -> Result<Costs, Error> {
        self.at_or_show(alpha, |alpha| alpha.to_string())
    }

    /// [`at`](Self::at), where `show` writes an `alpha` that is out of range for the message.
    pub(crate) fn at_or_show(&self, alpha: f64, show: fn(f64) -> String) -> Result<Costs, Error> {
        check_group_size(self.group_size)?;
        if !(alpha > 0.0 && alpha <= self.last_alpha()) {
            let size = self.group_size;
            let rule = format!("above 0 and at most 1/{} for groups of {size}", size + 1);
            return Err(Error::argument("alpha", rule, show(alpha)));
        }
        let l = level(alpha);
        let [scheme, yao] = self.both(alpha, self.pieces(alpha));
        let f = self.value(self.piece(alpha), alpha);
        Ok(Costs { l, g: g(alpha, l), g_next: g(alpha, l + 1), f, scheme, yao })
    }

    pub(crate) fn last_alpha(&self) -> f64 {
        1.0 / (self.group_size as f64 + 1.0)
    }

    /// For the scheme and for Yao: the share of the players in the pool, and the matches for each
    /// player that form it.
    pub(crate) fn pools(&self, alpha: f64) -> [(f64, f64); 2] {
        let size = self.group_size as f64;
        [(1.0 / size, 1.0 - 1.0 / size), (self.least(alpha), 0.0)]
    }

    /// (i + j)/n.
    pub(crate) fn least(&self, alpha: f64) -> f64 {
        1.0 - (self.group_size as f64 - 1.0) * alpha
    }

    /// The pieces of f that the scheme and Yao use at `alpha`.
    pub(crate) fn pieces(&self, alpha: f64) -> [Piece; 2] {
        self.pools(alpha).map(|(pool, _)| self.piece(alpha / pool))
    }

    /// The scheme's cost and Yao's, along the given pieces. Both are linear in `alpha`.
    pub(crate) fn both(&self, alpha: f64, pieces: [Piece; 2]) -> [f64; 2] {
        [0, 1].map(|which| {
            let (pool, forming) = self.pools(alpha)[which];
            forming + pool * self.value(pieces[which], alpha / pool)
        })
    }

    fn piece(&self, x: f64) -> Piece {
        let reflected = x > 0.5;
        let x = x.min(1.0 - x);
        let l = level(x);
        let l = l + u32::from(self.tuned && g(x, l + 1) < g(x, l));
        if g(x, l) < self.cap.value() { Piece::G { l, reflected } } else { Piece::Capped }
    }

    fn value(&self, piece: Piece, x: f64) -> f64 {
        match piece {
            Piece::Capped => self.cap.value(),
            Piece::G { l, reflected } => g(if reflected { 1.0 - x } else { x }, l),
        }
    }
}

/// The paper's l, for 0 < x ≤ ½.
pub(crate) fn level(x: f64) -> u32 {
    let bits = -libm::log2(x);
    // The sum is a whole number at x = ½, ¼, 1/16, …. Rounding in x must not drop it a level.
    (bits + libm::log2(bits) + 1e-13) as u32
}

fn g(x: f64, l: u32) -> f64 {
    1.0 + f64::from(l + 2) * (x + libm::scalbn(1.0 - x, -(l as i32)))
}
