//! Runs a set of Python files, and reads a student's Python.

pub mod interpreter;
mod local;
pub mod steps;
#[cfg(test)]
mod tests;

pub use interpreter::Interpreter;
pub use local::connect;

use super::outline::Outline;
use super::protocol::{Ending, Flush};
use super::runner::{Case, Executable, KEPT_BYTES, Lifetime, Reply, Runner};
use super::{LabError, Language};
use crate::progress::Progress;

pub const OUTLINE: (&str, &str) = ("linelab_outline.py", include_str!("linelab_outline.py"));

/// Python files by name. The first is the one to run.
pub type Files<'a> = [(&'a str, &'a str)];

/// When a new Python process looks for the installed packages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Packages {
    FoundAtStart,
    /// Python starts faster, with only the standard library. The code must call `site.main` if it needs more.
    FoundByTheCode,
}

/// Without an `interpreter`, the files run in a process of their own.
pub fn runner(
    files: &Files,
    packages: Packages,
    lifetime: Lifetime,
    interpreter: Option<&Interpreter>,
    progress: &Progress,
) -> Result<Box<dyn Runner>, LabError> {
    match interpreter {
        Some(interpreter) => Ok(interpreter.runner(files)),
        None => local::runner(files, packages, lifetime, progress),
    }
}

/// The harness, and `text` under the name that the harness loads.
pub fn harness_files(text: &str) -> [(&'static str, &str); 2] {
    let harness = &Language::Python.harness()[0];
    [(harness.name, harness.text), (Language::Python.source().name, text)]
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub line: u32,
    /// One line, such as `SyntaxError: invalid syntax`.
    pub summary: String,
    /// What Python itself would print.
    pub message: String,
}

pub async fn outline(
    name: &str,
    text: &str,
    interpreter: Option<&Interpreter>,
    progress: &Progress,
) -> Result<Result<Outline, SyntaxError>, LabError> {
    let runner = runner(&[OUTLINE, (name, text)], Packages::FoundByTheCode, Lifetime::OneBatch, interpreter, progress)?;
    ask_for_outline(&Executable::new(runner, KEPT_BYTES), name, progress).await
}

/// `executable` must answer a request that is the file's `name`, as [`OUTLINE`] does.
pub async fn ask_for_outline(
    executable: &Executable,
    name: &str,
    progress: &Progress,
) -> Result<Result<Outline, SyntaxError>, LabError> {
    let case = Case { request: name.to_owned(), group: 0, size: 100_000 };
    let answer =
        executable.run(&[case], Flush::EachCase, progress).await?.pop().and_then(Reply::answer).unwrap_or_default();
    match (answer.json.as_deref().map(serde_json::from_str), answer.ending) {
        (Some(Ok(outline)), _) => Ok(Ok(outline)),
        (_, Ending::Crashed(summary)) if let Some(line) = answer.facts.line => {
            Ok(Err(SyntaxError { line, summary, message: answer.printed }))
        }
        _ => Err(LabError::Tool(format!(
            "Python could not read {name}: {}",
            answer.printed.lines().last().unwrap_or("it did not answer")
        ))),
    }
}
