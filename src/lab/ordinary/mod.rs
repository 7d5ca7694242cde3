//! Programs that were written with no thought of linelab. They are built against stand-ins for
//! their libraries, and then probed to learn how to call them and where their pixels are.

mod c;
mod printed;
mod probe;
mod python;
mod reading;

pub use reading::{Order, Reading};

use super::program::Workshop;
use super::{LabError, Language, Options, Program, Submission};

/// A way into a program. The harness knows it by its place in the list.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Entry {
    /// The whole program, with the numbers typed in one of several layouts.
    Input,
    Function {
        name: String,
        numbers: usize,
    },
}

pub(super) fn build(submission: &Submission, options: &Options, workshop: Workshop) -> Result<Program, LabError> {
    let refusal = |reason: String| LabError::NotUnderstood { file: submission.file_name.clone(), reason };
    let (outcome, entries) = match submission.language {
        Language::Python => python::build(submission, &workshop)?,
        _ => c::build(submission, &workshop)?,
    };
    let Some(command) = outcome.command else {
        let is_error = |row: &&str| ["rror", "undefined"].iter().any(|word| row.contains(word));
        let first = outcome.messages.lines().find(is_error).unwrap_or(&outcome.messages).trim();
        return Err(refusal(format!(
            "it does not build with linelab's stand-ins for its libraries; mend this first: {first}"
        )));
    };
    let progress = workshop.progress;
    let program = workshop.finish(submission.language, command);
    let reading = probe::understand(&program, submission, &entries, options, progress)?.map_err(refusal)?;
    Ok(Program { reading: Some(reading), ..program })
}
