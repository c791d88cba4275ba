//! What JavaScript asks for. `js/` has already checked that each field is of the right type.

use serde::Deserialize;
use tsify::{Ts, Tsify};

use super::convert::Thrown;
use crate::api::{Finder, Players};
use crate::base::Error;
use crate::catalogue::Order;
use crate::cost::{Cap, CostModel};

/// What to find, and how. Names cross as strings, so that an unknown one gets the crate's own error.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Request {
    pub n: usize,
    pub i: usize,
    pub j: usize,
    #[tsify(optional, type = "Scheme")]
    scheme: Option<String>,
    #[tsify(optional, type = "Selector")]
    selector: Option<String>,
    #[tsify(optional)]
    group_size: Option<usize>,
    #[tsify(optional)]
    seed: Option<f64>,
    #[tsify(optional, type = "Order")]
    order: Option<String>,
}

impl Request {
    pub fn read(request: &Ts<Self>) -> Result<Self, Thrown> {
        Ok(serde_wasm_bindgen::from_value(request.js_value())?)
    }

    pub fn finder(&self) -> Result<Finder, Error> {
        let mut finder = Finder::new();
        if let Some(name) = &self.scheme {
            finder = finder.scheme(name.parse()?);
        }
        if let Some(name) = &self.selector {
            finder = finder.selector(name.parse()?);
        }
        if let Some(size) = self.group_size {
            finder = finder.group_size(size);
        }
        Ok(self.seed.map_or(finder, |seed| finder.seed(seed as u64)))
    }

    /// The players: those with `values`, or else made-up ones.
    pub fn players<'a>(&self, values: Option<&'a [f64]>) -> Result<Players<'a>, Error> {
        let order = self.order.as_ref().map_or(Ok(Order::Random), |name| name.parse())?;
        Ok(values.map_or(Players::MadeUp(self.n, order), Players::Values))
    }
}

pub(super) fn cost_model(group_size: usize, cap: f64, tuned: bool) -> Result<CostModel, Error> {
    let known = Cap::ALL.into_iter().find(|known| known.value() == cap);
    let cap = known.ok_or_else(|| Error::argument("cap", "3 or 2.95", cap))?;
    Ok(CostModel::new().group_size(group_size).cap(cap).tuned(tuned))
}
