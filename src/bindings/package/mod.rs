//! The exports behind the JavaScript package.

mod calls;
mod comparator;
mod interview;
mod numbers;
mod solve;
