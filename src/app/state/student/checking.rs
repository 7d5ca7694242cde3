//! Grades the latest code in the same way as `lab check`, after the code has not changed for a short time.

use std::sync::Arc;
use std::time::Duration;

use web_time::Instant;

use super::Built;
use crate::app::state::job::Job;
use crate::app::system;
use crate::lab::{self, Interpreter, LabError, Language, Options, Program, Report};

const PAUSE: Duration = Duration::from_millis(400);

pub struct Checking {
    /// While a newer version is being checked, this is still the result for an earlier version.
    pub result: Option<Result<Report, LabError>>,
    /// The code that is still to be checked, and when it was built.
    waiting: Option<(Arc<Built>, Instant)>,
    job: Option<Job<Result<Report, LabError>>>,
    /// Checking takes seconds, so it does not use the interpreter that draws.
    interpreter: Option<Interpreter>,
}

impl Default for Checking {
    fn default() -> Self {
        Self { result: None, waiting: None, job: None, interpreter: system::interpreter_for_checking() }
    }
}

impl Checking {
    pub fn clear(&mut self) {
        (self.result, self.waiting, self.job) = (None, None, None);
    }

    pub(super) fn take(&mut self, built: Arc<Built>) {
        (self.waiting, self.job) = (Some((built, Instant::now())), None);
    }

    pub fn is_busy(&self) -> bool {
        self.waiting.is_some() || self.job.is_some()
    }

    pub fn update(&mut self, context: &egui::Context, options: &Options) {
        if let Some((built, _)) = self.waiting.take_if(|(_, since)| since.elapsed() >= PAUSE) {
            let options = Options { interpreter: self.interpreter.clone(), ..options.clone() };
            self.job = Some(Job::start(context, async move |progress| {
                if built.program.language == Some(Language::Python) {
                    lab::check(&Program::build(&built.submission, &options, progress).await?, &options, progress).await
                } else {
                    lab::check(&built.program, &options, progress).await
                }
            }));
        }
        if self.waiting.is_some() || (self.job.is_none() && self.interpreter.as_ref().is_some_and(Interpreter::tidy)) {
            context.request_repaint_after(PAUSE / 4);
        }
        if let Some(result) = Job::finish(&mut self.job, context) {
            self.result = Some(result);
        }
    }
}
