//! What the releases offered, and what a seed gave in them. None of it may change.

mod api;
mod recorded;
mod results;
mod traces;
