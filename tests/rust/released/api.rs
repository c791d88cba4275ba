//! The public API of the releases 74c7d80 and 5990613. Most of this file is checked by compiling: it
//! stops doing so if an item is removed or changed, and goes on doing so if one is added.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use mediocre::{
    Cap, Certificate, Checked, CostModel, Costs, Error, Event, Fallback, Finder, Found, Knowledge,
    LowerBounds, MAX_MEAN_PLAYERS, MAX_PLAYERS, MAX_SOLVED_SUM, MAX_TRACED_PLAYERS, Order, Phase,
    Players, Progress, Quantiles, Run, Scheme, Selected, Selector, Side, Solved, SolvedMean,
    Solver, Strategy, TryError, UNLIMITED,
};

use crate::test;

type Answer<T> = Result<T, Error>;
type Matches = Vec<(usize, usize)>;

/// Being generic, it also fails if a function asks more of `T`, `K`, `E` or a closure than it did.
/// The turbofishes fix the number and order of the type parameters.
fn _generic_functions<T, K: PartialOrd, E>(
    (items, keys, finder, n): (&[T], &[K], &Finder, usize),
    mut compare: impl FnMut(&T, &T) -> Ordering,
    mut fallible: impl FnMut(&T, &T) -> Result<Ordering, E>,
    mut key: impl FnMut(&T) -> K,
    mut listener: impl FnMut(Progress) -> ControlFlow<()>,
) {
    let _: Answer<Found> = mediocre::find::<K>(keys, n, n);
    let _: Answer<Found> = mediocre::find_by::<T>(items, n, n, &mut compare);
    let _: Answer<Found> = mediocre::find_by_key::<T, K>(items, n, n, &mut key);
    let _: Result<Found, TryError<E>> = mediocre::try_find_by::<T, E>(items, n, n, &mut fallible);
    let _: Answer<Selected> = mediocre::select::<K>(keys, n);
    let _: Answer<Selected> = mediocre::select_by::<T>(items, n, &mut compare);
    let _: Answer<Quantiles> = mediocre::quantiles::<K>(keys, n);
    let _: Answer<Quantiles> = mediocre::quantiles_by::<T>(items, n, &mut compare);

    let _: Answer<Found> = Finder::find::<K>(finder, keys, n, n);
    let _: Answer<Found> = Finder::find_by::<T>(finder, items, n, n, &mut compare);
    let _: Answer<Found> = Finder::find_by_key::<T, K>(finder, items, n, n, &mut key);
    let _: Result<Found, TryError<E>> =
        Finder::try_find_by::<T, E>(finder, items, n, n, &mut fallible);
    let _: Answer<Selected> = Finder::select::<K>(finder, keys, n);
    let _: Answer<Selected> = Finder::select_by::<T>(finder, items, n, &mut compare);
    let _: Answer<Quantiles> = Finder::quantiles::<K>(finder, keys, n);
    let _: Answer<Quantiles> = Finder::quantiles_by::<T>(finder, items, n, &mut compare);

    let _: Answer<Solved> = Solver::solve_with(&Solver::new(), n, n, n, &mut listener);
    let _: Answer<SolvedMean> = Solver::solve_mean_with(&Solver::new(), n, n, n, &mut listener);
    let _: Answer<Option<Strategy>> = Solver::find_strategy(&Solver::new(), n, n, 1_u64, listener);
}

const _: fn(usize, usize) -> Answer<LowerBounds> = mediocre::lower_bounds;
const _: fn(usize, usize, usize) -> Answer<Solved> = mediocre::solve;
const _: fn(&Solver, usize, usize, usize) -> Answer<Solved> = Solver::solve;
const _: fn(&Solver, usize, usize, usize) -> Answer<SolvedMean> = Solver::solve_mean;
const _: fn(usize, usize) -> Option<&'static Strategy> = Strategy::best_known;
const _: fn(&str) -> Answer<Checked> = mediocre::check_strategy;
const _: fn(&Finder, Players<'_>, usize, usize) -> Answer<Run> = Finder::run;
const _: fn(&Finder, Players<'_>, usize, usize) -> Answer<Run> = Finder::trace;
const _: fn(&CostModel, f64) -> Answer<Costs> = CostModel::at;
const _: fn(usize, &[Event]) -> Answer<Knowledge> = Knowledge::new;
const _: fn(&Knowledge, usize) -> Vec<usize> = Knowledge::above;
const _: fn(&Knowledge, usize) -> Vec<usize> = Knowledge::below;
const _: fn(&Knowledge) -> Matches = Knowledge::hasse_edges;
const _: fn(&Knowledge, usize, usize, usize) -> Option<Certificate> = Knowledge::certificate;

// These are `const fn`.
const _: Finder =
    Finder::new().scheme(Scheme::A1).selector(Selector::Spp).group_size(2_usize).seed(1_u64);
const _: CostModel = CostModel::new().group_size(2_usize).cap(Cap::Three).tuned(true);
const _: Solver = Solver::new().memory(1_usize);
const _: f64 = Cap::value(Cap::Three);

// A dependant can build these variants.
const _: fn(usize, Order) -> Players<'static> = Players::MadeUp;
const _: fn(&[f64]) -> Players<'_> = |values| Players::Values(values);
const _: fn(u8) -> TryError<u8> = TryError::Compare;
const _: fn(Error) -> TryError<u8> = TryError::Find;
const _: [Error; 2] = [Error::NoRandomness, Error::Cancelled];
const _: [Fallback; 3] =
    [Fallback::TooSmallToSample, Fallback::TooManyAttempts, Fallback::TooLargeToSearch];

/// Checks that a struct, or each variant of an enum, has public fields of these types.
macro_rules! fields {
    ($type:ident { $($field:ident: $of:ty),+ }) => {
        const _: fn($type) = |value| {
            $(let _: $of = value.$field;)+
        };
    };
    ($type:ident: $($variant:ident { $($field:ident: $of:ty),+ })+) => {
        $(const _: fn($type) = |value| {
            if let $type::$variant { $($field,)+ .. } = value {
                $(let _: $of = $field;)+
            }
        };)+
    };
}

fields! { Found { index: usize, comparisons: u64, attempts: u32, seed: u64 } }
fields! { Found { scheme: Scheme, fallback: Option<Fallback> } }
fields! { Run { player: Option<usize>, comparisons: u64, attempts: u32, seed: u64 } }
fields! { Run { scheme: Scheme, fallback: Option<Fallback> } }
fields! { Run { values: Option<Vec<f64>>, trace: Option<Vec<Event>> } }
fields! { Selected { index: usize, comparisons: u64, seed: u64 } }
fields! { Quantiles { indices: Vec<usize>, comparisons: u64, seed: u64 } }
fields! { Certificate { player: usize, above: Vec<usize>, below: Vec<usize>, matches: Matches } }
fields! { Costs { l: u32, g: f64, g_next: f64, f: f64, scheme: f64, yao: f64 } }
fields! { LowerBounds { connectivity: u64, information: u64 } }
fields! { Solved { comparisons: u64 } }
fields! { SolvedMean { mean: f64, total: u64, rankings: u64 } }
fields! { Checked { n: usize, rank: usize, comparisons: u64, positions: usize } }
fields! { Progress { players: usize, budget: u64, positions: u64, memory: usize } }
fields! { Fallback: TooFewPlayers { needed: u64 } }
fields! { Error:
    Argument { name: &'static str, rule: String, value: String }
    NotANumber { index: usize }
    Incomparable { indices: [usize; 2] }
    Missed { comparisons: u64, seed: u64 }
    Strategy { line: usize, reason: String }
}
fields! { Event:
    Fallback { reason: Fallback }
    Subset { scheme: Scheme, size: usize, group_size: usize, mirrored: bool }
    Match { winner: usize, loser: usize, phase: Phase }
    Sample { players: Vec<usize>, attempt: u32 }
    Pool { players: Vec<usize>, above: usize, selector: Selector }
    Shortlist { players: Vec<usize> }
    Pivot { player: usize }
    Dismiss { players: Vec<usize>, side: Side }
    Factory { rounds: u32, mirrored: bool }
    Assemble { size: usize }
    Split { cut: Matches }
    Hyperpair { centre: usize }
    Graft { above: Vec<usize>, below: Vec<usize>, cut: Matches }
    Prune { above: Vec<usize>, below: Vec<usize> }
    Spider { centre: usize, above: Vec<Vec<usize>>, below: Vec<Vec<usize>>, cut: Matches }
    Shelve { centre: usize, above: usize }
    Excess { centre: usize, side: Side, known: usize, most: usize }
    Recycle { centre: usize, cut: Matches }
    Sweep { player: usize }
    Check { player: usize, above: usize, below: usize, passed: bool }
    Answer { player: usize }
}

/// Checks that each type has these traits, besides `Debug` and the auto traits, which all have.
macro_rules! implement {
    ($($type:ty),+: $($bounds:tt)+) => {
        const _: () = {
            const fn check<T>()
            where
                T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + $($bounds)+
            {}
            $(check::<$type>();)+
        };
    };
}

implement! { Scheme, Selector, Order, Phase, Side: Copy + Eq + Hash }
implement! { Scheme, Selector, Order, Phase, Side: Display + FromStr<Err = Error> }
implement! { Scheme, Selector, Order, Cap, Finder, CostModel, Solver: Copy + Default }
implement! { Cap: Eq + Hash }
implement! { Found, Selected, LowerBounds, Solved, Progress, Fallback, Checked: Copy + Eq }
implement! { Fallback: Display }
implement! { Quantiles, Certificate, Event: Clone + Eq }
implement! { Error, TryError<std::fmt::Error>: Clone + Eq + std::error::Error }
implement! { TryError<String>: Display }
implement! { Costs, SolvedMean: Copy + PartialEq }
implement! { Run: Clone + PartialEq }
implement! { Players<'_>: Copy }
implement! { Knowledge: 'static }
implement! { Strategy: Clone + Display }
implement! { Found, Selected, Quantiles, Run, Event: serde::Serialize }
implement! { Certificate, Costs, LowerBounds: serde::Serialize }
implement! { Scheme, Selector, Order, Phase, Side, Fallback: serde::Serialize }
implement! { Solved, SolvedMean, Progress, Checked: serde::Serialize }

/// Checks each variant's name both ways, and that it is in `ALL` in the released order.
macro_rules! names {
    ($type:ident: $($variant:ident $name:literal)+) => {
        const _: (&[$type], &[&str]) = ($type::ALL, &[$($type::name($type::$variant)),+]);
        let released = [$(($type::$variant, $name)),+];
        for (variant, name) in released {
            assert_eq!((variant.name(), name.parse()), (name, Ok(variant)));
            assert_eq!(format!("{variant:>20}"), format!("{name:>20}"));
        }
        let released = released.map(|(variant, _)| variant);
        assert!($type::ALL.iter().filter(|each| released.contains(each)).eq(&released));
    };
}

#[test]
fn variants_keep_their_names() {
    names! { Scheme:
        Yao "yao" A1 "a1" Hyperpairs "hyperpairs" A2 "a2" A2Once "a2-once" Stream "stream"
        Optimal "optimal" Auto "auto"
    }
    names! { Selector:
        Tournament "tournament" MedianOfMedians "median-of-medians" GroupsOf3 "groups-of-3"
        GroupsOf4 "groups-of-4" Quickselect "quickselect" FloydRivest "floyd-rivest" Spp "spp"
        DorZwick "dor-zwick" Auto "auto" Pick "pick" BestKnown "best-known"
    }
    names! { Order:
        Random "random" Ascending "ascending" Descending "descending" McIlroy "mcilroy"
        Spoiler "spoiler"
    }
    names! { Phase: Pairing "pairing" Selection "selection" Sample "sample" Sweep "sweep" }
    names! { Side: Above "above" Below "below" }
}

#[test]
fn constants_and_defaults_keep_their_values() {
    assert_eq!(
        [MAX_PLAYERS, MAX_TRACED_PLAYERS, MAX_SOLVED_SUM, UNLIMITED],
        [10_000_000, 100_000, 11, usize::MAX]
    );
    assert_eq!(MAX_MEAN_PLAYERS, 9);
    assert_eq!((Scheme::Auto, Selector::Auto, Order::Random, Cap::Three), Default::default());
    assert_eq!([Cap::Three, Cap::TwoNinetyFive].map(Cap::value), [3.0, 2.95]);

    let run = |finder: Finder| {
        finder.scheme(Scheme::Hyperpairs).seed(1).trace(Players::MadeUp(99, Order::Random), 5, 40)
    };
    assert_eq!(run(Finder::default()), run(Finder::new().selector(Selector::Auto).group_size(4)));
    let spelt_out = CostModel::new().group_size(2).cap(Cap::Three).tuned(true);
    for alpha in [0.01, 0.1, 0.3] {
        assert_eq!(CostModel::default().at(alpha), spelt_out.at(alpha));
    }
}

#[test]
fn errors_keep_their_messages() {
    let once = Finder::new().scheme(Scheme::A2Once).selector(Selector::Tournament);
    let items: Vec<f64> = (0..240).map(f64::from).collect();
    let errors = [
        mediocre::select(&[1.0, 2.0], 2).unwrap_err(),
        mediocre::quantiles(&[1.0, 2.0], 3).unwrap_err(),
        mediocre::find(&[1.0, f64::NAN], 0, 1).unwrap_err(),
        mediocre::lower_bounds(MAX_PLAYERS, 0).unwrap_err(),
        mediocre::solve(UNLIMITED, 6, 6).unwrap_err(),
        Solver::new().memory(1).solve(3, 1, 1).unwrap_err(),
        CostModel::new().at(0.5).unwrap_err(),
        CostModel::new().group_size(3).at(0.1).unwrap_err(),
        Knowledge::new(MAX_TRACED_PLAYERS + 1, &[]).unwrap_err(),
        (0..999).find_map(|seed| once.seed(seed).find(&items, 60, 60).err()).unwrap(),
        Error::NoRandomness,
        Error::Cancelled,
    ];
    let mut recorded = include_str!("../../data/released/rust-errors.txt").to_owned();
    if cfg!(target_arch = "wasm32") {
        recorded = recorded.replace("group_size", "groupSize");
    }
    assert_eq!(errors.map(|error| error.to_string()), *recorded.lines().collect::<Vec<_>>());
    assert_eq!(Fallback::TooManyAttempts.to_string(), "it failed 8 times");
}

#[test]
fn the_errors_of_strategies_and_the_mean_keep_their_messages() {
    let solver = Solver::new();
    let search = |n, rank, most| solver.find_strategy(n, rank, most, |_| ControlFlow::Break(()));
    for (error, message) in [
        (solver.solve_mean(10, 1, 1).unwrap_err(), "n must be at most 9 for the mean; got 10"),
        (search(193, 3, 200).unwrap_err(), "n must be from 1 to 192; got 193"),
        (search(9, 6, 20).unwrap_err(), "rank must be from 1 to 5 for 9 players; got 6"),
        (search(9, 3, 251).unwrap_err(), "comparisons must be at most 250; got 251"),
        (search(22, 3, 28).unwrap_err(), "the search was cancelled"),
        (mediocre::check_strategy("{").unwrap_err(), "line 1: expected \"mediocre strategy N\""),
    ] {
        assert_eq!(error.to_string(), message);
    }
}

#[test]
fn a_released_strategy_file_is_still_read_and_still_written() {
    let file = include_str!("../../data/strategy-1.txt");
    let Checked { n, rank, comparisons, positions, .. } = mediocre::check_strategy(file).unwrap();
    assert_eq!((n, rank, comparisons, positions), (22, 3, 28, 48));
    assert_eq!(Strategy::best_known(22, 3).unwrap().to_string(), file);
}

/// A dependant that is built for the web can hand these to JavaScript.
#[cfg(target_arch = "wasm32")]
mod on_the_web {
    use super::{test, *};

    /// `fields` is JSON without its braces. Fields that it does not name may have been added.
    #[track_caller]
    fn assert_fields(value: impl serde::Serialize, fields: &str) {
        let value = serde_wasm_bindgen::to_value(&value).unwrap();
        let released = js_sys::JSON::parse(&format!("{{{fields}}}")).unwrap();
        let keys = js_sys::Object::keys(&js_sys::Object::from(released.clone()));
        let text = |value| js_sys::JSON::stringify_with_replacer(value, &keys).map(String::from);
        assert_eq!(text(&value), text(&released));
    }

    #[test]
    fn results_serialize_as_they_did() {
        let finder = Finder::new().scheme(Scheme::A1).selector(Selector::Tournament).seed(5);
        let effort = r#""comparisons":3,"attempts":1,"seed":5,
            "scheme":"yao","fallback":"it needs 4 players""#;
        let items = [3.0, 1.0, 2.0];
        assert_fields(finder.find(&items, 1, 1).unwrap(), &format!(r#""index":2,{effort}"#));
        assert_fields(finder.select(&[7.0], 0).unwrap(), r#""index":0,"comparisons":0,"seed":5"#);
        assert_fields(
            finder.quantiles(&[7.0], 1).unwrap(),
            r#""indices":[],"comparisons":0,"seed":5"#,
        );
        assert_fields(mediocre::lower_bounds(0, 1).unwrap(), r#""connectivity":1,"information":1"#);
        assert_fields(mediocre::solve(3, 1, 1).unwrap(), r#""comparisons":3"#);
        assert_fields(
            Solver::new().solve_mean(3, 0, 2).unwrap(),
            r#""mean":2,"total":12,"rankings":6"#,
        );
        assert_fields(
            mediocre::check_strategy(include_str!("../../data/strategy-1.txt")).unwrap(),
            r#""n":22,"rank":3,"comparisons":28,"positions":48"#,
        );
        let heard = Solver::new().solve_with(3, 1, 1, |progress| {
            let Progress { players, budget, positions, memory, .. } = progress;
            let search = format!(r#""players":{players},"budget":{budget}"#);
            assert_fields(
                progress,
                &format!(r#"{search},"positions":{positions},"memory":{memory}"#),
            );
            ControlFlow::Break(())
        });
        assert_eq!(heard, Err(Error::Cancelled));

        let costs = CostModel::new().at(0.1).unwrap();
        let Costs { l, g, g_next, f, scheme, yao, .. } = costs;
        assert_fields(
            costs,
            &format!(r#""l":{l},"g":{g},"gNext":{g_next},"f":{f},"scheme":{scheme},"yao":{yao}"#),
        );

        let run = finder.trace(Players::Values(&items), 1, 1).unwrap();
        let trace = run.trace.as_ref().unwrap();
        assert_fields(&run, &format!(r#""player":2,{effort},"values":[3,1,2]"#));
        assert_fields(&trace[0], r#""type":"fallback","reason":"it needs 4 players""#);
        assert_fields(
            &trace[1],
            r#""type":"subset","scheme":"yao","size":3,"groupSize":1,"mirrored":false"#,
        );
        assert_fields(
            Knowledge::new(3, trace).unwrap().certificate(2, 1, 1).unwrap(),
            r#""player":2,"above":[0],"below":[1],"matches":[[0,2],[2,1]]"#,
        );
    }
}
