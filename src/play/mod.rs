//! How matches are played: the umpires who decide them, and the contest that counts them.

mod adversary;
mod contest;
mod ranking;
mod shared;
mod umpire;

pub(crate) use adversary::{McIlroy, Spoiler};
pub(crate) use contest::{Contest, Stage, View};
pub(crate) use ranking::Ranking;
pub(crate) use shared::{Results, SharedUmpire, Unanswered, finished};
pub(crate) use umpire::{Player, Umpire, by_comparator, by_value, check_numbers, compare_values};
