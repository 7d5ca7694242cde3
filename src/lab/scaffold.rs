//! Writes a lab folder. The scaffold is generated from the solution, so the two always match.

use std::fs::{self, File};
use std::io::Write as _;
use std::path::{Path, PathBuf};

use super::{LabError, Language, Scope, at};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    Scaffold,
    Solution,
}

/// Keeps or removes the lines between the comments `<<` and `>>`.
pub(super) fn cut(source: &str, contents: Contents) -> String {
    let (mut text, mut is_inside) = (String::new(), false);
    for line in source.lines() {
        let is_marker = |marker| line.strip_suffix(marker).filter(|before| matches!(before.trim(), "//" | "#"));
        if let Some(comment) = is_marker("<<") {
            is_inside = true;
            if contents == Contents::Scaffold {
                text.extend([comment, " TODO\n"]);
            }
        } else if is_marker(">>").is_some() {
            is_inside = false;
        } else if !is_inside || contents == Contents::Solution {
            text.extend([line, "\n"]);
        }
    }
    text
}

/// The file that a student starts from.
pub fn starter(language: Language) -> String {
    cut(language.source().text, Contents::Scaffold)
}

/// Writes all of the files or none, and never overwrites a file. Returns the path of the file to edit.
pub fn create(folder: &Path, language: Language, contents: Contents, scope: Scope) -> Result<PathBuf, LabError> {
    let source = language.source();
    let sheet = include_str!("templates/sheet.md")
        .replace("{file}", source.name)
        .replace("{scope}", scope.summary())
        .replace("{option}", &scope.as_option())
        .replace("{tool}", language.tool_description());
    let harness = language.harness().iter().map(|file| (file.name, file.text.to_owned()));
    let files: Vec<_> =
        [(source.name, cut(source.text, contents)), ("ASSIGNMENT.md", sheet)].into_iter().chain(harness).collect();
    let names = files.iter().map(|(name, _)| *name).chain(Language::ALL.map(|other| other.source().name));
    if let Some(path) = names.map(|name| folder.join(name)).find(|path| path.symlink_metadata().is_ok()) {
        return Err(LabError::Exists(path));
    }
    fs::create_dir_all(folder).map_err(at(folder))?;
    let mut written = Vec::new();
    let result = files.iter().try_for_each(|(name, text)| {
        let path = folder.join(name);
        let mut file = File::create_new(&path).map_err(at(&path))?;
        written.push(path.clone());
        file.write_all(text.as_bytes()).map_err(at(path))
    });
    if result.is_err() {
        for path in &written {
            fs::remove_file(path).ok();
        }
    }
    result.map(|()| folder.join(source.name))
}
