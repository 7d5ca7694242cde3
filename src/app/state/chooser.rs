//! Asking which file: by the system's dialog or, where there is none, by a typed path.

use std::path::{Path, PathBuf};

use super::job::Job;
use super::source::file_name;
use crate::app::system::{Answer, Dialogs, Request};
use crate::report::PictureFormat;
use crate::scene::files;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Open,
    Save,
    SaveLesson,
    SaveCode,
    SaveResults,
    ExportLesson,
    Export(PictureFormat),
}

impl Purpose {
    pub fn title(self) -> &'static str {
        match self {
            Self::Open => "Open a scene, a lesson, a line list, a drawing, a screenshot or a Python program",
            Self::Save => "Save the scene",
            Self::SaveLesson => "Save the lesson",
            Self::SaveCode => "Save the code",
            Self::SaveResults => "Save your answers as a page to hand in",
            Self::ExportLesson => "Export the lesson as a page to print",
            Self::Export(_) => "Export the panes",
        }
    }

    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Open => &files::EXTENSIONS,
            Self::Save | Self::SaveLesson => &files::EXTENSIONS[..1],
            Self::SaveCode => &["py"],
            Self::SaveResults | Self::ExportLesson => &["html"],
            Self::Export(PictureFormat::Png) => &["png"],
            Self::Export(PictureFormat::Svg) => &["svg"],
        }
    }

    /// `path`, with the right ending if it is to be written.
    fn complete(self, path: PathBuf) -> PathBuf {
        let ending = self.extensions()[0];
        let has_ending = path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending));
        if self == Self::Open || has_ending || path.is_dir() { path } else { path.with_added_extension(ending) }
    }
}

pub struct TypedPath {
    pub purpose: Purpose,
    /// Where a relative path starts from.
    pub folder: PathBuf,
    pub name: String,
    pub problem: Option<&'static str>,
    /// An existing file that has been chosen once, and is replaced if it is chosen again.
    to_replace: Option<PathBuf>,
    pub wants_focus: bool,
}

impl TypedPath {
    fn path(&self) -> PathBuf {
        let home = self.name.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        self.purpose.complete(home.unwrap_or_else(|| self.folder.join(&self.name)))
    }

    /// What confirming would do.
    pub fn verb(&self) -> &'static str {
        match self.purpose {
            Purpose::Open => "Open",
            _ if self.to_replace == Some(self.path()) => "Replace",
            _ => "Write",
        }
    }

    /// The path, unless there is a problem with it.
    pub fn confirm(&mut self) -> Option<PathBuf> {
        let path = self.path();
        self.wants_focus = true;
        self.problem = match self.purpose {
            _ if path.is_dir() => Some("That is a folder."),
            Purpose::Open => (!path.exists()).then_some("There is no such file."),
            _ if path.exists() && self.to_replace.replace(path.clone()).as_ref() != Some(&path) => {
                Some("That file already exists.")
            }
            _ => None,
        };
        self.problem.is_none().then_some(path)
    }
}

pub struct Chooser {
    dialogs: Dialogs,
    /// The system's dialog that is open, and the same question to put in the window if it fails.
    waiting: Option<Job<(Answer, TypedPath)>>,
    pub typed: Option<TypedPath>,
}

impl Chooser {
    pub fn new(dialogs: Dialogs) -> Self {
        Self { dialogs, waiting: None, typed: None }
    }

    /// Asks for a file beside `like`, unless a question is open already.
    pub fn ask(&mut self, context: &egui::Context, purpose: Purpose, like: &Path) {
        if self.waiting.is_some() || self.typed.is_some() {
            return;
        }
        let folder = like.parent().filter(|folder| folder.is_dir()).unwrap_or(Path::new("."));
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
        let name = (purpose != Purpose::Open).then(|| file_name(&like.with_extension(purpose.extensions()[0])));
        let (title, extensions) = (purpose.title(), purpose.extensions());
        let answer = self.dialogs.open(&Request { title, extensions, folder: &folder, new_name: name.as_deref() });
        let name = name.unwrap_or_default();
        let typed = TypedPath { purpose, folder, name, problem: None, to_replace: None, wants_focus: true };
        self.waiting = Some(Job::start(context, async move |_| (answer(), typed)));
    }

    /// The file that the system's dialog has just given, if it has.
    pub fn update(&mut self, context: &egui::Context) -> Option<(Purpose, PathBuf)> {
        let (answer, mut typed) = Job::finish(&mut self.waiting, context)?;
        match answer {
            Answer::Cancelled => return None,
            Answer::Unavailable => {}
            Answer::Chosen(chosen) => {
                let path = typed.purpose.complete(chosen.clone());
                // The dialog has asked about replacing the name that was typed, but not that name with an ending.
                if path == chosen || !path.exists() {
                    return Some((typed.purpose, path));
                }
                (typed.folder, typed.name) = (path.parent().map(Path::to_owned).unwrap_or_default(), file_name(&path));
                typed.confirm();
            }
        }
        self.typed = Some(typed);
        None
    }
}
