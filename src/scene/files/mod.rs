//! Files in and out.

mod atomic;

pub use atomic::{WriteError, write};
