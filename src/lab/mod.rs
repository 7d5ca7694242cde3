//! The student lab: scaffolds, and building, running and judging a student's code.
//!
//! A student's code runs with the user's rights. The limits here stop accidents, not attacks.

mod build;
mod build_cache;
mod build_dir;
mod c_source;
mod cases;
mod check;
mod command;
mod credit;
mod diagnose;
mod drawing;
mod edge;
mod folder;
mod judge;
mod language;
mod naming;
mod options;
mod order;
mod outline;
mod process;
mod program;
mod protocol;
mod python;
mod runner;
mod scaffold;
mod screen;
mod standalone;
mod submission;
mod warning;

use std::io;
use std::path::PathBuf;

pub use build_cache::BuildCache;
pub use cases::{Exercise, Form, Group, Scope, Task};
pub use check::{Grade, Marking, Mistake, Report, Tally, check, check_path};
pub use command::RunCommand;
pub use diagnose::Diagnosis;
pub use drawing::{CodeProblem, Drawing};
pub use judge::Observed;
pub use language::Language;
pub use options::Options;
pub use order::Order;
pub use program::Program;
pub use protocol::{Ending, Position};
pub use python::steps::{CodeStep, CodeSteps, StepsEnding};
pub use python::{Interpreter, connect};
pub use scaffold::{Contents, create, starter};
pub use submission::{SourceFile, Submission};

use crate::progress::Cancelled;

/// What a platform needs in order to provide its own [`Interpreter`].
#[cfg(target_family = "wasm")]
pub mod host {
    pub use super::python::interpreter::{Connection, HOST};
    pub use super::runner::Event;
}

/// The reasons why a submission gets no mark. None of them is ever turned into a score of zero.
#[derive(Debug, thiserror::Error)]
pub enum LabError {
    #[error("{} already exists, so nothing was written. Choose another folder", .0.display())]
    Exists(PathBuf),
    #[error("{} has no C, C++, Python or Rust program. For another language, use --run. To make a lab folder, use `linelab lab new`", .0.display())]
    NoSource(PathBuf),
    #[error("{} is not a folder, or a .c, .cpp or .py file", .0.display())]
    NotAProgram(PathBuf),
    #[error("{file} cannot be checked: {reason}")]
    NotUnderstood {
        file: String,
        reason: String,
        /// The line that caused the error, if it is known.
        line: Option<u32>,
    },
    #[error("{} has both {} and {}. Keep only one of them", .0.display(), .1, .2)]
    TwoSources(PathBuf, String, String),
    #[error("{} is larger than the limit of 1 MiB", .0.display())]
    TooLarge(PathBuf),
    #[error("cannot find {name}. Install {advice}")]
    MissingTool { name: String, advice: &'static str },
    /// A compiler, an interpreter or a command did not work.
    #[error("{0}")]
    Tool(String),
    #[error("{}: {cause}", path.display())]
    Io { path: PathBuf, cause: io::Error },
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl LabError {
    fn not_understood(file: &str, reason: impl Into<String>) -> Self {
        Self::NotUnderstood { file: file.to_owned(), reason: reason.into(), line: None }
    }
}

/// Returns a function for `map_err` that adds `path` to an I/O error.
fn at(path: impl Into<PathBuf>) -> impl FnOnce(io::Error) -> LabError {
    |cause| LabError::Io { path: path.into(), cause }
}

/// Writes a list such as "1, 4 and 5".
fn in_words(items: &[impl ToString]) -> String {
    let words: Vec<_> = items.iter().map(ToString::to_string).collect();
    match &words[..] {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => words.concat(),
    }
}
