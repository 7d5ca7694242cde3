//! Runs a set of Python files, and reads a student's Python.

use std::ffi::OsString;
use std::sync::OnceLock;

use super::build_dir::BuildDir;
use super::outline::Outline;
use super::protocol::{Ending, Flush};
use super::runner::{Case, Executable, KEPT_BYTES, Reply, Runner};
use super::{LabError, Language};
use crate::progress::Progress;

pub const OUTLINE: (&str, &str) = ("linelab_outline.py", include_str!("linelab_outline.py"));

/// Python files by name. The first is the one to run.
pub type Files<'a> = [(&'a str, &'a str)];

pub fn runner(files: &Files, progress: &Progress) -> Result<Box<dyn Runner>, LabError> {
    let folder = BuildDir::new(progress)?;
    files.iter().try_for_each(|(name, text)| folder.write(name, text))?;
    let mut command = vec![interpreter(&folder)?];
    command.extend(["-X", "utf8", files[0].0].map(OsString::from));
    Ok(Box::new(folder.into_runner_of(command)))
}

/// The real interpreter. A version manager's shim is slow to start.
fn interpreter(folder: &BuildDir) -> Result<OsString, LabError> {
    const ASK: &str = "import sys; print(sys.version_info >= (3, 8) and 'linelab:' + sys.executable)";
    static FOUND: OnceLock<OsString> = OnceLock::new();
    if let Some(path) = FOUND.get() {
        return Ok(path.clone());
    }
    let said = folder.run(Language::Python, &["-X", "utf8", "-c", ASK])?.messages;
    let path = said.lines().find_map(|line| line.strip_prefix("linelab:"));
    let path = path.ok_or_else(|| {
        LabError::Tool(
            "the lab needs Python 3.8 or later, and the one that was found is older or does not run".to_owned(),
        )
    })?;
    Ok(FOUND.get_or_init(|| path.into()).clone())
}

pub struct SyntaxError {
    /// One line, such as `line 2: SyntaxError: invalid syntax`.
    pub summary: String,
    /// What Python itself would print.
    pub message: String,
}

pub async fn outline(name: &str, text: &str, progress: &Progress) -> Result<Result<Outline, SyntaxError>, LabError> {
    let executable = Executable::new(runner(&[OUTLINE, (name, text)], progress)?, KEPT_BYTES);
    let case = Case { request: name.to_owned(), group: 0, size: 100_000 };
    let answer =
        executable.run(&[case], Flush::EachCase, progress).await?.pop().and_then(Reply::answer).unwrap_or_default();
    match (answer.json.as_deref().map(serde_json::from_str), answer.ending) {
        (Some(Ok(outline)), _) => Ok(Ok(outline)),
        (_, Ending::Crashed(summary)) if summary.starts_with("line ") => {
            Ok(Err(SyntaxError { summary, message: answer.printed }))
        }
        _ => Err(LabError::Tool(format!(
            "Python could not read {name}: {}",
            answer.printed.lines().last().unwrap_or("it did not answer")
        ))),
    }
}
