//! The names of the orders in which made-up players can stand.

use super::names::named_enum;

named_enum! {
    /// How the strengths 1 to n are dealt to made-up players.
    #[derive(Default)]
    pub enum Order as "order" {
        /// Shuffled by the seed. A seed gives the same shuffle in every release.
        #[default]
        Random = "random",
        /// The weakest first.
        Ascending = "ascending",
        /// The strongest first.
        Descending = "descending",
        /// Decided during the run by McIlroy's adversary, which makes every pivot a bad one.
        McIlroy = "mcilroy",
        /// Decided during the run by an adversary aimed at the factories, which makes every
        /// centre a lopsided one.
        Spoiler = "spoiler",
    }
}

impl Order {
    /// Whether the ranking is decided during the run, so that each run has its own.
    pub(crate) fn is_adversary(self) -> bool {
        match self {
            Self::Random | Self::Ascending | Self::Descending => false,
            Self::McIlroy | Self::Spoiler => true,
        }
    }
}
