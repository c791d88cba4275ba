//! What Yao's scheme and A1 pay for pairing and for selecting, on the paper's instance
//! i = αn, j = (1 − 2α)n − 1.

use crate::cost::CostModel;

/// One scheme's costs, in matches.
#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Bill {
    pub pairing: f64,
    /// How many players it selects among.
    pub pool: f64,
    /// The matches that selection costs for each of them.
    pub price: f64,
    pub selecting: f64,
    pub total: f64,
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Bills {
    pub i: f64,
    pub j: f64,
    pub yao: Bill,
    pub a1: Bill,
    /// The price at which the two tie, if both pay it. Above it, A1 is the cheaper.
    pub break_even: f64,
}

/// The bills for `n` players. With no `price`, each scheme pays the paper's f at its own rank.
/// α must be above 0 and at most ⅓.
pub(crate) fn bills(n: f64, alpha: f64, price: Option<f64>) -> Bills {
    let model = CostModel::new();
    let [papers_a1, papers_yao] = model.both(alpha, model.pieces(alpha));
    let bill = |(pool, pairing): (f64, f64), papers_total: f64| {
        let price = price.unwrap_or((papers_total - pairing) / pool);
        let selecting = n * pool * price;
        let pairing = n * pairing;
        Bill { pairing, pool: n * pool, price, selecting, total: pairing + selecting }
    };
    let [a1, yao] = model.pools(alpha);
    let a1 = bill(a1, papers_a1);
    let yao = bill(yao, papers_yao);
    let i = alpha * n;
    let break_even = a1.pairing / (yao.pool - a1.pool);
    Bills { i, j: yao.pool - i - 1.0, yao, a1, break_even }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_a_quarter_pairing_pays_above_a_price_of_two() {
        let Bills { i, j, yao, a1, break_even } = bills(100.0, 0.25, Some(3.0));
        assert_eq!([i, j, break_even], [25.0, 49.0, 2.0]);
        assert_eq!([yao.pairing, yao.pool, yao.total], [0.0, 75.0, 225.0]);
        assert_eq!([a1.pairing, a1.pool, a1.total], [50.0, 50.0, 200.0]);
    }

    #[test]
    fn the_bills_tie_at_the_break_even_and_follow_the_curves_at_the_papers_prices() {
        for alpha in (1..=33).map(|hundredths| f64::from(hundredths) / 100.0) {
            let papers = bills(1.0, alpha, None);
            let curves = CostModel::new().at(alpha).unwrap();
            assert!((papers.a1.total - curves.scheme).abs() < 1e-12);
            assert!((papers.yao.total - curves.yao).abs() < 1e-12);
            let tied = bills(1.0, alpha, Some(papers.break_even));
            assert!((tied.a1.total - tied.yao.total).abs() < 1e-12);
        }
    }
}
