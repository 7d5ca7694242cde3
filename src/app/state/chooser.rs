//! Asks the user for a file. It uses the system's file dialog or, if there is none, a text field for the path.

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

    /// Adds the correct extension to `path` if the file will be written.
    fn complete(self, path: PathBuf) -> PathBuf {
        let ending = self.extensions()[0];
        let has_ending = path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending));
        if self == Self::Open || has_ending || path.is_dir() { path } else { path.with_added_extension(ending) }
    }
}

pub struct TypedPath {
    pub purpose: Purpose,
    /// The folder that a relative path starts from.
    pub folder: PathBuf,
    pub name: String,
    pub problem: Option<&'static str>,
    /// An existing file that the user has confirmed once. It is overwritten if they confirm it again.
    to_replace: Option<PathBuf>,
    pub wants_focus: bool,
}

impl TypedPath {
    fn path(&self) -> PathBuf {
        let home = self.name.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        self.purpose.complete(home.unwrap_or_else(|| self.folder.join(&self.name)))
    }

    /// The label of the confirm button.
    pub fn verb(&self) -> &'static str {
        match self.purpose {
            Purpose::Open => "Open",
            _ if self.to_replace == Some(self.path()) => "Replace",
            _ => "Write",
        }
    }

    /// Returns the path if it can be used. Otherwise it sets `problem`.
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
    /// The job that waits for the system's dialog. It also returns a [`TypedPath`], which is used if that dialog cannot
    /// be shown.
    waiting: Option<Job<(Answer, TypedPath)>>,
    pub typed: Option<TypedPath>,
}

impl Chooser {
    pub fn new(dialogs: Dialogs) -> Self {
        Self { dialogs, waiting: None, typed: None }
    }

    /// Asks for a file in the same folder as `like`. Does nothing if a dialog is already open.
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

    /// Returns the file that the user has just chosen in the system's dialog, if any.
    pub fn update(&mut self, context: &egui::Context) -> Option<(Purpose, PathBuf)> {
        let (answer, mut typed) = Job::finish(&mut self.waiting, context)?;
        match answer {
            Answer::Cancelled => return None,
            Answer::Unavailable => {}
            Answer::Chosen(chosen) => {
                let path = typed.purpose.complete(chosen.clone());
                // The dialog asked before overwriting the name that the user typed. If we added an extension and that
                // file exists, we must ask again.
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
