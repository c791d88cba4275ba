//! Umpires with no ranking in mind, who decide each match so as to draw a run out.
//!
//! They never contradict themselves: at the end there is a ranking that fits every result, and the
//! same run on that ranking plays the same matches.

mod mcilroy;
mod spoiler;
mod strengths;

pub(crate) use mcilroy::McIlroy;
pub(crate) use spoiler::Spoiler;
pub(crate) use strengths::{Adversary, ranking};
