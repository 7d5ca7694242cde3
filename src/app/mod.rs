//! The window. Each part imports only from those below it:
//!
//! | Part | Its job |
//! |---|---|
//! | [`shell`] | the event loop, the context and painting |
//! | [`root`] | owns the state, runs commands and lays out a frame |
//! | [`ui`] | panes, panels and menus, which return commands |
//! | [`commands`] | what can be asked for, with its words and keys |
//! | [`state`] | what is being edited, looked at and waited for |
//! | [`system`] | what differs from one system to the next |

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
