//! Exercises to work by hand, on paper or in the window, and the marking of answers to them.

pub mod exercises;
mod marking;
mod record;

pub use exercises::Level;
pub use marking::{Answer, reason};
pub use record::{Attempt, History, Record, Score, key};
