//! Programs that were written with no thought of linelab. They are built against stand-ins for
//! their libraries, and then probed to learn how to call them and where their pixels are.

mod c;
mod printed;
mod probe;
mod python;
mod reading;
mod recognise;
mod refusal;
mod scale;

use std::fmt;

pub use reading::{Order, Reading};

use super::program::Workshop;
use super::{Exercise, LabError, Language, Options, Program, Submission};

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

impl Entry {
    /// Is it a function with one of `words` in its name?
    fn is_named(&self, words: &[&str]) -> bool {
        matches!(self, Self::Function { name, .. } if words.iter().any(|word| name.to_lowercase().contains(word)))
    }
}

/// All that is assumed of a program.
#[derive(Debug, Default)]
pub struct Understanding {
    /// At least one, and no two of the same exercise.
    readings: Vec<Reading>,
    /// The other functions that draw a line or a circle.
    unchecked: Vec<String>,
    /// It reads input, but only its functions could be made to draw.
    is_input_unanswered: bool,
}

impl Understanding {
    pub fn exercises(&self) -> Vec<Exercise> {
        self.readings.iter().map(|reading| reading.exercise).collect()
    }

    /// That of `exercise`, or else the first.
    pub(super) fn reading(&self, exercise: Exercise) -> &Reading {
        self.readings.iter().find(|reading| reading.exercise == exercise).unwrap_or(&self.readings[0])
    }
}

impl fmt::Display for Understanding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.readings.iter().map(Reading::to_string).collect::<Vec<_>>().join("\n"))?;
        if self.is_input_unanswered {
            f.write_str(" The rest of the program is not checked: given just those numbers, it drew no such figure.")?;
        }
        if !self.unchecked.is_empty() {
            write!(f, " Not checked, unless --function names it: {}.", self.unchecked.join(", "))?;
        }
        Ok(())
    }
}

pub(super) fn build(submission: &Submission, options: &Options, workshop: Workshop) -> Result<Program, LabError> {
    let refusal = |reason: String| LabError::NotUnderstood { file: submission.file_name.clone(), reason };
    let (outcome, entries) = match submission.language {
        Language::Python => python::build(submission, &workshop)?,
        _ => c::build(submission, &workshop)?,
    };
    let Some(command) = outcome.command else {
        return Err(refusal(refusal::not_built(&outcome.messages)));
    };
    let progress = workshop.progress;
    let program = workshop.finish(submission.language, command);
    let prober = probe::Prober { program: &program, submission, options, progress };
    let understanding = prober.understand(&entries)?.map_err(refusal)?;
    Ok(Program { understanding: Some(understanding), ..program })
}
