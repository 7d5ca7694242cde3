//! Running the real program from a test.

use std::process::Command;

/// `linelab` with `arguments`, which are split at spaces, and with no display.
pub fn linelab(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_linelab"));
    command.args(arguments.split_whitespace()).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command
}
