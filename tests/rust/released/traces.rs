//! A seed means the same natively, in the browser, and in every release. `cargo test` and
//! `wasm-pack test` both run this file, against the same record.
//!
//! A new scheme or selector needs no line there until it is released. Then
//! `RECORD_RELEASE=1 cargo test --test rust released::traces` adds its lines, and changes no others.

use std::io::{self, Write};

use mediocre::{Error, Finder, Order, Players, Scheme, Selector, Strategy};
use serde::Serialize;

use crate::test;

const RECORD: &str = include_str!("../../data/trace-digests.txt");

/// The length of the record at release 5990613. Lines are only ever added.
const RELEASED_LINES: usize = 90;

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

/// A line of the record. It is named by a scheme and a selector, or else by an adversary.
fn line(name: &str) -> Result<String, Error> {
    let mut digest = Digest::new();
    if let Some((scheme, selector)) = name.split_once(' ') {
        let finder = Finder::new().scheme(scheme.parse()?).selector(selector.parse()?);
        for (n, i, j, seed) in [(12, 2, 7, 1), (64, 20, 5, 2), (5000, 500, 2500, (1 << 53) - 1)] {
            let run = finder.seed(seed).trace(Players::MadeUp(n, Order::Random), i, j)?;
            digest.add(&(run.values, run.trace));
        }
    } else {
        for selector in [Selector::Tournament, Selector::Quickselect, Selector::Spp] {
            let finder = Finder::new().scheme(Scheme::A1).selector(selector).seed(1);
            digest.add(&finder.trace(Players::MadeUp(500, name.parse()?), 100, 299)?.values);
        }
    }
    Ok(format!("{name} {:016x}", digest.0))
}

#[test]
fn every_recorded_trace_is_repeated() {
    assert!(RECORD.lines().count() >= RELEASED_LINES, "the record has lost a line");
    for recorded in RECORD.lines() {
        let (name, _) = recorded.rsplit_once(' ').unwrap();
        assert_eq!(line(name).as_deref(), Ok(recorded));
    }
    if std::env::var_os("RECORD_RELEASE").is_some_and(|value| !value.is_empty()) {
        add_missing_lines();
    }
}

fn add_missing_lines() {
    let mut record = RECORD.to_owned();
    for scheme in Scheme::ALL {
        for selector in Selector::ALL {
            let name = format!("{scheme} {selector}");
            if !RECORD.lines().any(|recorded| recorded.starts_with(&format!("{name} "))) {
                record += &(line(&name).unwrap() + "\n");
            }
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/trace-digests.txt");
    std::fs::write(path, record).unwrap();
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
