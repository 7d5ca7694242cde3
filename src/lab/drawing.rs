//! What the user's code draws for a list of lines and circles, without any marking.

use super::judge::Attempt;
use super::program::Call;
use super::python::steps::{self, CodeSteps};
use super::{Ending, Exercise, Form, Interpreter, LabError, Observed, Program, Task};
use crate::progress::Progress;
use crate::raster::Pixel;

/// The most bytes of the code's printed output that are kept.
const KEPT_BYTES: usize = 1 << 14;

#[derive(Default)]
pub struct Drawing {
    /// Each call's pixels, in the order drawn.
    pub calls: Vec<(Task, Vec<Pixel>)>,
    pub printed: String,
    /// The first call that did not return.
    pub trouble: Option<CodeProblem>,
    /// Every call drew what the lab asks for.
    pub is_right: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeProblem {
    pub sentence: String,
    /// The line in the source, counted from 1.
    pub line: Option<u32>,
    /// The pixels that were drawn before it stopped show what went wrong.
    pub has_useful_pixels: bool,
}

impl CodeProblem {
    pub fn new(sentence: impl Into<String>, line: Option<u32>) -> Self {
        Self { sentence: sentence.into(), line, has_useful_pixels: false }
    }

    fn of(attempt: &Attempt, function: &str) -> Option<Self> {
        let sentence = match &attempt.ending {
            Ending::Absent => format!("The code has no function called {function}."),
            ending => format!("On {} your {function} {}.", attempt.task, ending.trouble()?),
        };
        Some(Self { has_useful_pixels: attempt.ending == Ending::TooManyPixels, ..Self::new(sentence, attempt.line) })
    }
}

impl Program {
    /// The exercise whose code draws `task`, when the user has `chosen` one.
    fn exercise_for(&self, task: Task, chosen: Exercise) -> Exercise {
        let lines = [chosen, Exercise::Bres, Exercise::Dda].into_iter().filter(|it| *it != Exercise::Circle);
        match task {
            Task::Circle(_) => Exercise::Circle,
            Task::Line(_) => lines.into_iter().find(|it| self.part(*it).is_some()).unwrap_or(Exercise::Bres),
        }
    }

    pub async fn draw(&self, tasks: &[Task], chosen: Exercise, progress: &Progress) -> Result<Drawing, LabError> {
        let mut drawing = Drawing { is_right: true, ..Drawing::default() };
        for exercise in Exercise::ALL {
            let own: Vec<_> =
                tasks.iter().copied().filter(|task| self.exercise_for(*task, chosen) == exercise).collect();
            let Some(part) = self.part(exercise) else {
                if !own.is_empty() {
                    let what = if exercise == Exercise::Circle { "circles" } else { "lines" };
                    let trouble = CodeProblem::new(format!("The code has no function that draws {what}."), None);
                    drawing.trouble.get_or_insert(CodeProblem { has_useful_pixels: true, ..trouble });
                    drawing.is_right = false;
                }
                continue;
            };
            let function = match part.call {
                Call::Function(name) if self.form == Form::Scaffold => name,
                _ => "code",
            };
            for attempt in part.draw(&own, progress).await?.tried {
                drawing.trouble = drawing.trouble.or_else(|| CodeProblem::of(&attempt, function));
                drawing.is_right &= Observed::new(exercise, attempt.clone(), None).is_right();
                if drawing.printed.len() < KEPT_BYTES {
                    drawing.printed += &attempt.printed;
                }
                drawing.calls.push((attempt.task, attempt.pixels));
            }
        }
        Ok(drawing)
    }

    /// Goes through one call a line at a time. `text` is this program's Python. A standalone program has no steps.
    pub async fn steps(
        &self,
        text: &str,
        (task, chosen): (Task, Exercise),
        interpreter: &Interpreter,
        progress: &Progress,
    ) -> Result<Option<CodeSteps>, LabError> {
        match self.part(self.exercise_for(task, chosen)) {
            Some(part) if self.form != Form::Standalone => {
                steps::record(text, part.request(task), interpreter, progress).await
            }
            _ => Ok(None),
        }
    }
}
