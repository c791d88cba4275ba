//! A seed means the same natively, in the browser, and in every release. `cargo test` and
//! `wasm-pack test` both run this file, against the same record.

use std::io::{self, Write};

use mediocre::{Finder, Order, Players, Scheme, Selector, Strategy};
use serde::Serialize;

use crate::test;

/// A 64-bit FNV-1a hash of all that is written to it.
struct Digest(u64);

impl Digest {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    /// Adds the value in the JSON of a trace file, whose names are fixed whatever Rust calls the fields.
    fn add(&mut self, value: &impl Serialize) {
        serde_json::to_writer(self, value).unwrap();
    }
}

impl Write for Digest {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mix = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        self.0 = bytes.iter().fold(self.0, mix);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn seed_1_deals_the_ranking_that_links_rely_on() {
    let run = Finder::new().seed(1).trace(Players::MadeUp(12, Order::Random), 2, 7).unwrap();
    assert_eq!(run.values.unwrap(), [3, 7, 10, 4, 12, 2, 5, 8, 6, 1, 11, 9].map(f64::from));
}

#[test]
fn every_scheme_and_selector_repeats_its_recorded_traces() {
    let mut record = String::new();
    for &scheme in Scheme::ALL {
        for &selector in Selector::ALL {
            let mut json = Digest::new();
            for (n, i, j, seed) in [(12, 2, 7, 1), (64, 20, 5, 2), (5000, 500, 2500, (1 << 53) - 1)]
            {
                let finder = Finder::new().scheme(scheme).selector(selector).seed(seed);
                let run = finder.trace(Players::MadeUp(n, Order::Random), i, j).unwrap();
                json.add(&(run.values, run.trace));
            }
            record += &format!("{scheme} {selector} {:016x}\n", json.0);
        }
    }
    for order in [Order::McIlroy, Order::Spoiler] {
        let run = |&selector| {
            let finder = Finder::new().scheme(Scheme::A1).selector(selector).seed(1);
            finder.trace(Players::MadeUp(500, order), 100, 299).unwrap().values
        };
        let rankings =
            [Selector::Tournament, Selector::Quickselect, Selector::Spp].each_ref().map(run);
        let mut json = Digest::new();
        rankings.iter().for_each(|ranking| json.add(ranking));
        record += &format!("{order} {:016x}\n", json.0);
    }
    let recorded = include_str!("../../data/trace-digests.txt");
    assert!(record.lines().eq(recorded.lines()), "the traces have changed; they are now\n{record}");
}

/// The sizes above miss most of its strategies. A file gives every branch of a stored one.
#[test]
fn best_known_repeats_its_matches_at_every_size() {
    let finder = Finder::new().scheme(Scheme::Yao).selector(Selector::BestKnown);
    let mut matches = Digest::new();
    for n in 1..=165_usize {
        for i in (0..n).filter(|&i| n <= 12 || i.min(n - 1 - i) <= 4) {
            let players = Players::MadeUp(n, Order::Random);
            let run = finder.seed(i as u64).trace(players, i, n - 1 - i).unwrap();
            matches.add(&run.trace);
        }
    }
    let sizes = [3, 4].into_iter().flat_map(|rank| (1..=165).map(move |n| (n, rank)));
    let mut stored: Vec<&Strategy> =
        sizes.filter_map(|(n, rank)| Strategy::best_known(n, rank)).collect();
    stored.dedup_by(|a, b| std::ptr::eq(*a, *b));
    let mut files = Digest::new();
    stored.iter().for_each(|strategy| write!(files, "{strategy}").unwrap());
    assert_eq!((matches.0, files.0), (0x6c09_dede_b47d_8431, 0x748e_a518_fa83_5b99));
}

#[test]
fn a_seed_is_drawn_when_none_is_given() {
    let seeds = [(); 3].map(|()| mediocre::find(&[1.0, 2.0, 3.0], 1, 1).unwrap().seed);
    assert!(seeds[0] != seeds[1] || seeds[1] != seeds[2]);
}
