//! What differs from one system to the next.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;

use std::path::{Path, PathBuf};

#[cfg(target_family = "wasm")]
pub use browser::*;
#[cfg(not(target_family = "wasm"))]
pub use desktop::*;

/// What a file dialog is to ask.
pub struct Request<'a> {
    pub title: &'a str,
    pub extensions: &'a [&'a str],
    pub folder: &'a Path,
    /// The name to suggest for a file that is to be written. `None` asks for one to read.
    pub new_name: Option<&'a str>,
}

pub enum Answer {
    Chosen(PathBuf),
    Cancelled,
    /// No dialog could be shown.
    Unavailable,
}
