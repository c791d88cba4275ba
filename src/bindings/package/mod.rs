//! The exports behind the JavaScript package.

mod calls;
mod interview;
mod numbers;
mod solve;
