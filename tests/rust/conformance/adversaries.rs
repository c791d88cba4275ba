//! The adversaries that the library offers as orders.

use mediocre::{Finder, Order, Players, Scheme, Selector};

use super::oracle::{Method, Ranking};
use crate::bounds::selection_bound;
use crate::support::sweep;
use crate::test;

const ADVERSARIES: [Order; 2] = [Order::McIlroy, Order::Spoiler];

fn each_ends_on_a_ranking_that_replays_the_run(questions: &[(usize, usize, usize)]) {
    for order in ADVERSARIES {
        for &(n, i, j) in questions {
            for method in Method::all() {
                let (finder, players) = (method.finder(7), Players::MadeUp(n, order));
                let (counted, traced) = (finder.run(players, i, j), finder.trace(players, i, j));
                let (counted, traced) = (counted.unwrap(), traced.unwrap());
                assert_eq!((&counted.values, counted.player), (&traced.values, traced.player));

                let values = counted.values.unwrap();
                let ranking = Ranking::new(&values);
                assert!(values.iter().zip(&ranking.places).all(|(&v, &p)| v == p as f64 + 1.0));
                assert_eq!(finder.trace(Players::Values(&values), i, j).unwrap(), traced);
                assert_eq!(ranking.check_find(method, i, j, 7).len() as u64, counted.comparisons);
            }
        }
    }
}

sweep!(
    each_ends_on_a_ranking_that_replays_the_run,
    quick: &[(1, 0, 0), (12, 2, 7), (90, 40, 5)],
    long: &[(3000, 1499, 1500), (3000, 90, 2000)]
);

fn median(selector: Selector, order: Order, n: usize) -> u64 {
    let finder = Finder::new().scheme(Scheme::Yao).selector(selector).seed(1);
    finder.run(Players::MadeUp(n, order), (n - 1) / 2, n / 2).unwrap().comparisons
}

fn no_selector_is_driven_past_its_bound(sizes: impl Iterator<Item = usize> + Clone) {
    for order in ADVERSARIES {
        for &selector in Selector::ALL {
            for n in sizes.clone() {
                assert!(median(selector, order, n) <= selection_bound(selector, n, n / 2));
            }
        }
    }
}

sweep!(
    no_selector_is_driven_past_its_bound,
    quick: (1..30).chain([300]),
    long: (30..200).chain([1000, 30_000])
);

#[test]
fn each_hurts_what_it_is_aimed_at() {
    let n = 50_000;
    assert!(median(Selector::Quickselect, Order::McIlroy, n) > 12 * n as u64);
    let spoilt = median(Selector::Spp, Order::Spoiler, n);
    for &order in Order::ALL.iter().filter(|&&order| order != Order::Spoiler) {
        assert!(spoilt > median(Selector::Spp, order, n), "{order}");
    }
}
