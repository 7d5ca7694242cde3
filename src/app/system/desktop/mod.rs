//! The system functions for Linux, Windows and macOS.

mod dialogs;
mod fonts;
mod theme;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub use dialogs::Dialogs;
pub use fonts::font_with;
pub use theme::follow_theme;

use crate::lab::{self, Interpreter};
use crate::progress::Progress;
use crate::scene::files::{self, Document, Hints, Opened};

const IS_FREEDESKTOP: bool = cfg!(all(unix, not(target_vendor = "apple")));

/// Where this system keeps a program's state.
pub fn state_folder() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let below_home = if cfg!(target_vendor = "apple") { "Library/Application Support" } else { ".local/state" };
    let base = variable("XDG_STATE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(variable("HOME")?.join(below_home)));
    Some(base?.join("linelab"))
}

/// The address of the linelab web page that links point to, if it is known.
pub fn web_address() -> Option<String> {
    let address = std::env::var("LINELAB_WEB").ok().or(option_env!("LINELAB_WEB").map(str::to_owned));
    address.filter(|address| !address.is_empty())
}

pub fn open(path: &Path, progress: &Progress) -> Result<Opened, String> {
    files::open(path, Hints::default(), progress).map_err(|error| error.to_string())
}

pub fn save(path: &Path, work: &Document) -> Result<(), String> {
    files::save(path, work).map_err(|error| error.to_string())
}

pub fn write(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), String> {
    files::write(path, fill).map_err(|error| error.to_string())
}

/// The Python interpreter that is installed on this computer.
pub fn interpreter() -> Interpreter {
    Interpreter::new(lab::connect)
}

/// The desktop checks code in new processes, exactly as `lab check` does.
pub fn interpreter_for_checking() -> Option<Interpreter> {
    None
}

/// The progress of downloading Python. The desktop program never downloads it.
pub fn python_progress() -> Option<f32> {
    None
}

/// Tells the user what the code can access when it runs.
pub const CODE_RIGHTS: &str = "It can do anything that you can do on this computer, so read it first.";

pub fn recall(folder: Option<&Path>, name: &str) -> Option<String> {
    Some(String::from_utf8_lossy(&std::fs::read(folder?.join(name)).ok()?).into_owned())
}

pub fn keep(folder: Option<&Path>, name: &str, text: &str) -> Result<(), String> {
    let Some(folder) = folder else { return Ok(()) };
    std::fs::create_dir_all(folder).map_err(|error| format!("cannot create {}: {error}", folder.display()))?;
    write(&folder.join(name), |out| out.write_all(text.as_bytes()))
}

/// Is the main input a touch screen? We assume that a desktop has a keyboard.
pub fn is_for_touch() -> bool {
    false
}
