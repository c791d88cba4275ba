//! Bad arguments and limits in the Rust API.

use mediocre::{Error, Finder, Knowledge, MAX_PLAYERS, Order, Players, Scheme};

use crate::test;

fn message<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn each_message_names_the_argument_the_rule_and_the_value() {
    let made_up = |n| Players::MadeUp(n, Order::Random);
    let schemes: Vec<&str> = Scheme::ALL.iter().map(|scheme| scheme.name()).collect();
    let unknown_scheme = format!("scheme must be one of {}; got \"A1\"", schemes.join(", "));
    let cases = [
        (
            message(mediocre::find(&[0.0; 0], 0, 0)),
            "n, the number of players, must be from 1 to 10000000; got 0",
        ),
        (
            message(mediocre::find(&[1.0, 2.0, 3.0], 1, 2)),
            "i + j + 1 must be at most n, the number of players, which is 3; got i = 1 and j = 2",
        ),
        (
            message(Finder::new().run(made_up(MAX_PLAYERS + 1), 0, 0)),
            "n, the number of players, must be from 1 to 10000000; got 10000001",
        ),
        (
            message(Finder::new().trace(made_up(100_001), 0, 0)),
            "n must be at most 100000 with a trace; got 100001",
        ),
        (
            message(Finder::new().group_size(6).find(&[1.0], 0, 0)),
            if cfg!(target_arch = "wasm32") {
                "groupSize must be a power of two; got 6"
            } else {
                "group_size must be a power of two; got 6"
            },
        ),
        (message("A1".parse::<Scheme>()), &unknown_scheme),
    ];
    for (got, expected) in cases {
        assert_eq!(got, expected);
    }
}

#[test]
fn items_that_cannot_be_compared_are_named() {
    #[derive(PartialEq)]
    struct Apart(u8);
    impl PartialOrd for Apart {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            (self == other).then_some(std::cmp::Ordering::Equal)
        }
    }
    let result = mediocre::select(&[Apart(0), Apart(1)], 0);
    assert_eq!(message(result), "the values at indices 0 and 1 cannot be compared");
}

#[test]
fn knowledge_refuses_a_foreign_or_contradictory_trace() {
    let trace =
        |order| Finder::new().trace(Players::MadeUp(2, order), 0, 1).unwrap().trace.unwrap();
    let both = [trace(Order::Ascending), trace(Order::Descending)].concat();
    assert!(message(Knowledge::new(2, &both)).contains("a cycle of wins"));
    assert!(message(Knowledge::new(1, &both)).starts_with("n must be above 1"));
    assert_eq!(Knowledge::new(2, &[]).unwrap().certificate(2, 0, 0), None);
}

#[test]
fn a_drawn_seed_is_reported_and_repeats_the_run() {
    let players = Players::MadeUp(500, Order::Random);
    let first = Finder::new().trace(players, 100, 100).unwrap();
    assert_eq!(Finder::new().seed(first.seed).trace(players, 100, 100).unwrap(), first);
}
