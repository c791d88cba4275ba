//! How matches are played: the umpires who decide them, and the contest that counts them.

mod adversary;
mod contest;
mod items;
mod ranking;
mod shared;
mod umpire;

pub(crate) use adversary::{McIlroy, Spoiler};
pub(crate) use contest::{Contest, Stage, View};
pub(crate) use items::{by_comparator, by_fallible_comparator, by_key, by_value, check_numbers};
pub(crate) use ranking::Ranking;
pub(crate) use shared::{Remote, Results, SharedUmpire, Unanswered, Wins, finished};
pub(crate) use umpire::{Player, Rival, Umpire};
