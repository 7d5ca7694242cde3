//! The code that differs between the desktop and the browser.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;

use std::path::{Path, PathBuf};

#[cfg(target_family = "wasm")]
pub use browser::*;
#[cfg(not(target_family = "wasm"))]
pub use desktop::*;

/// The settings of a file dialog.
pub struct Request<'a> {
    pub title: &'a str,
    pub extensions: &'a [&'a str],
    pub folder: &'a Path,
    /// The suggested name when saving a file. `None` means that the dialog opens a file.
    pub new_name: Option<&'a str>,
}

pub enum Answer {
    Chosen(PathBuf),
    Cancelled,
    /// No dialog could be shown.
    Unavailable,
}
