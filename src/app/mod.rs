//! The window. Each part imports only from those below it:
//!
//! | Part | Its job |
//! |---|---|
//! | [`shell`] | the event loop, the context and painting |
//! | [`root`] | owns the state, runs commands and lays out a frame |
//! | [`ui`] | panes, panels and menus, which return commands |
//! | [`commands`] | the commands, with their labels and shortcuts |
//! | [`state`] | the scene, the view and the background jobs |
//! | [`system`] | the code that differs between the desktop and the browser |

mod commands;
mod root;
mod shell;
mod state;
mod system;
#[cfg(test)]
mod tests;
mod ui;

pub use root::Launch;
#[cfg(not(target_family = "wasm"))]
pub use shell::LaunchError;
pub use shell::run;
pub use state::source::Source;
pub use state::student::{Watched, lab_scene};
pub use system::state_folder;
#[cfg(feature = "workloads")]
pub use {root::App, shell::Graphics};
