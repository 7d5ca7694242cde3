//! One call of the user's Python, a line at a time.

use serde::Deserialize;

use super::{Interpreter, harness_files};
use crate::lab::LabError;
use crate::lab::protocol::Flush;
use crate::lab::runner::{Case, Executable, Reply};
use crate::progress::Progress;

#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct CodeSteps {
    /// There is at least one. The last one has no line.
    pub steps: Vec<CodeStep>,
    pub ending: StepsEnding,
}

/// The moment before a line runs.
#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct CodeStep {
    /// The line in the source, counted from 1.
    pub line: Option<u32>,
    /// How many pixels have been drawn so far.
    pub drawn: usize,
    pub variables: Vec<Binding>,
}

#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct Binding {
    pub name: String,
    pub value: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StepsEnding {
    Returned,
    /// It crashed, or it drew too many pixels.
    Stopped,
    /// It ran more lines than are kept.
    CutShort,
}

/// `request` is in the harness's format. There are no steps if the code cannot be loaded.
pub async fn record(
    text: &str,
    request: String,
    interpreter: &Interpreter,
    progress: &Progress,
) -> Result<Option<CodeSteps>, LabError> {
    let mut files = vec![("linelab_steps.py", include_str!("linelab_steps.py"))];
    files.extend(harness_files(text));
    let case = Case { request, group: 0, size: 20_000 };
    let mut replies = Executable::new(interpreter.runner(&files), 0).run(&[case], Flush::EachCase, progress).await?;
    let json = replies.pop().and_then(Reply::answer).and_then(|answer| answer.json);
    Ok(json.and_then(|json| serde_json::from_str(&json).ok()).filter(|found: &CodeSteps| !found.steps.is_empty()))
}
