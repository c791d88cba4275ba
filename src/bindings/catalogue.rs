//! Every name and limit, so that JavaScript repeats none of them.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Returned, to_js};
use crate::base::limits::*;
use crate::catalogue::{Order, Scheme, Selector};
use crate::cost::Cap;
use crate::exact::game::{MOST_GAME_PLAYERS, MOST_GAME_SUM};
use crate::study::worst_case::MOST_WORST_CASE_SUM;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Catalogue {
    schemes: &'static [Scheme],
    selectors: &'static [Selector],
    orders: &'static [Order],
    /// The orders that are decided during a run.
    adversaries: Vec<Order>,
    caps: Vec<f64>,
    most_players: usize,
    most_traced_players: usize,
    /// The least i + j on which A2 runs.
    least_sampled_sum: usize,
    /// The largest i + j that `worstCases` takes.
    most_worst_case_sum: usize,
    most_game_players: usize,
    most_game_sum: usize,
}

#[wasm_bindgen]
pub fn catalogue() -> Returned<Catalogue> {
    to_js(&Catalogue {
        schemes: Scheme::ALL,
        selectors: Selector::ALL,
        orders: Order::ALL,
        adversaries: Order::ALL.iter().copied().filter(|order| order.is_adversary()).collect(),
        caps: Cap::ALL.map(Cap::value).to_vec(),
        most_players: MAX_PLAYERS,
        most_traced_players: MAX_TRACED_PLAYERS,
        least_sampled_sum: LEAST_SAMPLED_SUM,
        most_worst_case_sum: MOST_WORST_CASE_SUM,
        most_game_players: MOST_GAME_PLAYERS,
        most_game_sum: MOST_GAME_SUM,
    })
}
