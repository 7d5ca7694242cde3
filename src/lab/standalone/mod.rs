//! Standalone programs, which were written without linelab in mind.
//!
//! An adapter for the language builds the program with stubs for its libraries. `search` then runs it in several
//! ways, until one of them draws the lines or circles that it was given. The result is an [`Interface`], which turns a
//! task into a request and an answer into pixels. Every decision comes from what the program does when it runs.

mod c;
mod candidates;
mod choose;
mod convention;
mod description;
mod intent;
mod interface;
mod menu;
mod mirroring;
mod observation;
mod printed;
mod probe;
mod python;
mod recognise;
mod refusal;
mod search;
mod transform;
mod warnings;

pub use choose::{Naming, Solution};
pub use interface::Interface;
pub use observation::{stopped_in_stubs, used_a_stub};

use super::outline::Outline;
use super::runner::Executable;
use super::{LabError, Language, Options, SourceFile};
use crate::progress::Progress;

/// A program may print its pixels, so much of its printing is kept.
const KEPT_BYTES: usize = 1 << 18;

/// A program that is ready for its driver's requests.
pub struct Adapted {
    executable: Executable,
    outline: Outline,
}

/// Can a request replace the numbers in the source? Making that possible sometimes stops C from compiling.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbers {
    Fixed,
    Replaceable,
}

async fn adapt(
    file: &SourceFile,
    numbers: Numbers,
    options: &Options,
    progress: &Progress,
) -> Result<Adapted, LabError> {
    match file.language {
        Language::Python => python::adapt(file, options, progress).await,
        // A browser has no compiler. This leaves the adapter out of the web page.
        Language::C | Language::Cpp if cfg!(target_family = "wasm") => {
            Err(LabError::not_understood(&file.name, "only the desktop program can check C and C++"))
        }
        Language::C | Language::Cpp => c::adapt(file, numbers, options.cache.as_ref(), progress),
        Language::Rust => {
            Err(LabError::not_understood(&file.name, "linelab checks Rust only in a lab folder, or with --run"))
        }
    }
}

/// The exercises that `file` does. There is at least one.
pub async fn solutions(file: &SourceFile, options: &Options, progress: &Progress) -> Result<Vec<Solution>, LabError> {
    if file.text.trim().is_empty() {
        return Err(LabError::not_understood(&file.name, "the file is empty"));
    }
    let mut search = search::Search::new(file, options, progress).await?;
    let mut found = search.run().await?;
    found.retain(|it| intent::is_the_exercise(&search, it));
    if found.is_empty() {
        return Err(LabError::not_understood(&file.name, refusal::reason(&search)));
    }
    choose::solutions(&search, found).await
}
