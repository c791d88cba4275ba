//! What JavaScript asks for. `js/` has already checked that each field is of the right type.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::show;
use crate::api::{Finder, Players};
use crate::base::Error;
use crate::catalogue::Order;
use crate::cost::{Cap, CostModel};

/// What to find, and how. Names cross as strings, so that an unknown one gets the crate's own error.
#[derive(Tsify)]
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

#[wasm_bindgen]
extern "C" {
    type Fields;

    #[wasm_bindgen(method, getter)]
    fn n(this: &Fields) -> usize;
    #[wasm_bindgen(method, getter)]
    fn i(this: &Fields) -> usize;
    #[wasm_bindgen(method, getter)]
    fn j(this: &Fields) -> usize;
    #[wasm_bindgen(method, getter)]
    fn scheme(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn selector(this: &Fields) -> Option<String>;
    #[wasm_bindgen(method, getter = groupSize)]
    fn group_size(this: &Fields) -> Option<usize>;
    #[wasm_bindgen(method, getter)]
    fn seed(this: &Fields) -> Option<f64>;
    #[wasm_bindgen(method, getter)]
    fn order(this: &Fields) -> Option<String>;
}

impl Request {
    /// Serde could do this, but its error messages would weigh on the page's first screen.
    pub fn read(request: &Ts<Self>) -> Self {
        let fields: Fields = request.js_value().unchecked_into();
        Self {
            n: fields.n(),
            i: fields.i(),
            j: fields.j(),
            scheme: fields.scheme(),
            selector: fields.selector(),
            group_size: fields.group_size(),
            seed: fields.seed(),
            order: fields.order(),
        }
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
    let cap = known.ok_or_else(|| Error::argument("cap", "3 or 2.95", show(cap)))?;
    Ok(CostModel::new().group_size(group_size).cap(cap).tuned(tuned))
}
