//! `lab check --run`: any program that speaks the plain dialect of the protocol.

use std::ffi::OsString;
use std::path::Path;
use std::str::FromStr;

use super::language::find_program;
use super::runner::{Folder, ProcessRunner};
use super::{LabError, at};

/// A program and its arguments. No shell ever sees them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RunCommand {
    program: String,
    arguments: Vec<String>,
}

/// Spaces separate the words, except between quotes. A backslash is an ordinary character, as in a Windows path.
impl FromStr for RunCommand {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
        for c in text.chars() {
            match quote {
                Some(open) if c == open => quote = None,
                None if c == '"' || c == '\'' => (quote, word) = (Some(c), word.or(Some(String::new()))),
                None if c.is_whitespace() => words.extend(word.take()),
                _ => word.get_or_insert_default().push(c),
            }
        }
        if quote.is_some() {
            return Err("a quote is not closed");
        }
        let mut words = words.into_iter().chain(word);
        Ok(Self { program: words.next().ok_or("the command is empty")?, arguments: words.collect() })
    }
}

impl RunCommand {
    pub(super) fn runner_in(&self, folder: &Path) -> Result<ProcessRunner, LabError> {
        if !std::fs::metadata(folder).map_err(at(folder))?.is_dir() {
            return Err(LabError::Tool(format!("--run needs a folder to run in, but {} is a file", folder.display())));
        }
        let is_path = self.program.contains(['/', std::path::MAIN_SEPARATOR]);
        let name =
            if is_path { folder.join(&self.program).to_string_lossy().into_owned() } else { self.program.clone() };
        let place = if is_path { "in the folder" } else { "on the PATH" };
        let program =
            find_program(&name).ok_or_else(|| LabError::Tool(format!("cannot find {} {place}", self.program)))?;
        let command = std::iter::once(program.into()).chain(self.arguments.iter().map(OsString::from)).collect();
        Ok(ProcessRunner::plain(command, Folder::Users(folder.to_owned())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_command_is_split_at_spaces_outside_quotes_and_nothing_is_expanded() {
        let command: RunCommand = r#" java  -cp "my lab" '' C:\a\b $HOME;"#.parse().unwrap();
        assert_eq!((&*command.program, command.arguments.join("|")), ("java", r"-cp|my lab||C:\a\b|$HOME;".to_owned()));
        assert_eq!("a 'b".parse::<RunCommand>(), Err("a quote is not closed"));
    }
}
