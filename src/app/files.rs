//! Opening, saving and exporting from the window, off the UI thread.

use std::path::{Path, PathBuf};

use super::Launch;
use super::editor::handle_count;
use super::job::{Job, Queue};
use super::panels::file_dialog::{Answer, FileDialog};
use super::recovery::Recovery;
use super::root::App;
use super::view::Notice;
use crate::gpu::{Driver as _, DriverInfo};
use crate::progress::Progress;
use crate::report::{self, PictureFormat, plural};
use crate::scene::files::{self, Kind, Opened};
use crate::scene::{Against, Scene, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Open,
    Save,
    Export(PictureFormat),
}

impl Purpose {
    pub fn title(self) -> &'static str {
        match self {
            Self::Open => "Open a scene, a line list, an OBJ or an SVG",
            Self::Save => "Save the scene",
            Self::Export(_) => "Export the panes",
        }
    }

    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Open => &files::EXTENSIONS,
            Self::Save => &files::EXTENSIONS[..1],
            Self::Export(PictureFormat::Png) => &["png"],
            Self::Export(PictureFormat::Svg) => &["svg"],
        }
    }
}

/// The file that a scene came from or went to.
#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    pub kind: Kind,
    /// What the file holds.
    pub scene: Scene,
    /// What was skipped or changed in reading it.
    pub notices: Vec<String>,
}

impl Source {
    /// Says that it was opened, and how.
    pub fn report(&self) -> String {
        let opened = format!("Opened {}: {}", name(&self.path), plural(self.scene.shapes.len(), "shape"));
        format!("{}.", [&[opened], &self.notices[..]].concat().join("; "))
    }
}

enum Done {
    Opened(Source),
    Recovered(Scene),
    /// With [`Files::loads`] as it was when the save was asked for.
    Saved(Source, u64),
    Exported(PathBuf),
}

pub struct Files {
    pub dialog: Option<FileDialog>,
    pub recovery: Recovery,
    source: Option<Source>,
    /// How many times the scene has been replaced by another.
    loads: u64,
    /// Opening another file abandons this.
    reading: Option<Job<Result<Done, String>>>,
    writing: Queue<Result<Done, String>>,
}

impl Files {
    pub fn new(context: &egui::Context, launch: &Launch) -> Self {
        Self {
            dialog: None,
            recovery: Recovery::new(context, launch.state_folder.clone(), &launch.scene),
            source: launch.source.clone(),
            loads: 0,
            reading: None,
            writing: Queue::default(),
        }
    }

    pub fn title(&self, scene: &Scene) -> String {
        self.source.as_ref().map_or_else(
            || "linelab".to_owned(),
            |source| {
                format!("{}{} – linelab", name(&source.path), if source.scene == *scene { "" } else { " (edited)" })
            },
        )
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.writing.running().or(self.reading.as_ref()).filter(|job| job.is_slow()).map(|job| &job.progress)
    }

    /// The scene now has nothing to do with the last file, so Save must not overwrite that.
    pub fn detach(&mut self) {
        self.source = None;
        self.loads += 1;
    }

    /// The command line for `scene`: spelled out if that is short, or else by its file if it has one.
    pub fn command(&self, scene: &Scene) -> Result<String, &'static str> {
        const MOST_POINTS: usize = 400;
        if !scene.shapes.is_empty() && scene.shapes.iter().map(handle_count).sum::<usize>() <= MOST_POINTS {
            return Ok(scene.command());
        }
        let path = self
            .source
            .as_ref()
            .filter(|source| source.scene == *scene)
            .and_then(|source| std::path::absolute(&source.path).ok());
        let path = path.ok_or(
            "This scene cannot be spelled out on a command line. Save it, and the command will name the file.",
        )?;
        Ok(format!("linelab {}", report::shell_word(&path)))
    }

    pub fn ask(&mut self, purpose: Purpose) {
        let path = self.source.as_ref().map_or(Path::new("lines"), |source| &source.path);
        let folder = path.parent().filter(|folder| folder.is_dir()).unwrap_or(Path::new("."));
        let suggestion =
            if purpose == Purpose::Open { String::new() } else { name(&path.with_extension(purpose.extensions()[0])) };
        self.dialog = Some(FileDialog::new(purpose, folder, suggestion));
    }

    pub fn save(&mut self, context: &egui::Context, scene: &Scene) {
        match self.source.as_ref().filter(|source| source.kind == Kind::Scene) {
            Some(source) => self.save_as(context, source.path.clone(), scene.clone()),
            None => self.ask(Purpose::Save),
        }
    }

    fn read(&mut self, context: &egui::Context, work: impl FnOnce(&Progress) -> Result<Done, String> + Send + 'static) {
        self.reading = Some(Job::start(context, work));
    }

    fn save_as(&mut self, context: &egui::Context, path: PathBuf, scene: Scene) {
        let loads = self.loads;
        self.writing.push(context, move |progress| {
            progress.begin("Saving");
            files::save(&path, &scene).map_err(|error| error.to_string())?;
            Ok(Done::Saved(Source { path, kind: Kind::Scene, scene, notices: Vec::new() }, loads))
        });
    }

    /// If another scene has been loaded since, it has nothing to do with this file.
    fn note_saved(&mut self, source: Source, loads: u64) {
        if loads == self.loads {
            self.recovery.mark_safe(&source.scene);
            self.source = Some(source);
        }
    }

    fn open(&mut self, context: &egui::Context, path: PathBuf, driver: DriverInfo, notice: Option<String>) {
        self.read(context, move |progress| {
            let mut opened = files::open(&path, None, progress).map_err(|error| error.to_string())?;
            // There is no --grid to give here, so lines that need too large a grid are cropped.
            let (grid, side) = (&mut opened.scene.grid, limits::GRID_SIDE.min(driver.max_side));
            if opened.kind == Kind::List && grid.width.max(grid.height) > side {
                opened.notices.push(format!(
                    "the lines span {}×{}, so the grid shows only their bottom-left part",
                    grid.width, grid.height
                ));
                (grid.width, grid.height) = (grid.width.min(side), grid.height.min(side));
            }
            driver.check(&opened.scene).map_err(|reason| format!("{}: {reason}", path.display()))?;
            let Opened { scene, kind, mut notices } = opened;
            notices.extend(notice);
            Ok(Done::Opened(Source { path, kind, scene, notices }))
        });
    }

    /// Opens the work that an earlier window was closed on.
    pub fn recover(&mut self, context: &egui::Context, path: PathBuf) {
        self.read(context, move |progress| {
            files::open(&path, None, progress)
                .map(|opened| Done::Recovered(opened.scene))
                .map_err(|error| error.to_string())
        });
    }

    pub fn update(context: &egui::Context, app: &mut App) {
        if let [first, others @ ..] = &context.input(|input| input.raw.dropped_files.clone())[..] {
            let notice = (!others.is_empty())
                .then(|| format!("left out {}, since files open one at a time", plural(others.len(), "other file")));
            app.files.open(context, first.path().to_owned(), app.driver.info().clone(), notice);
        }
        if let Some((purpose, answer)) =
            app.files.dialog.as_mut().and_then(|dialog| Some((dialog.purpose, dialog.show(context)?)))
        {
            app.files.dialog = None;
            match (answer, purpose) {
                (Answer::Cancelled, _) => {}
                (Answer::Chosen(path), Purpose::Open) => app.files.open(context, path, app.driver.info().clone(), None),
                (Answer::Chosen(path), Purpose::Save) => app.files.save_as(context, path, app.editor.scene.clone()),
                (Answer::Chosen(path), Purpose::Export(format)) => export(context, app, path, format),
            }
        }
        let results = [app.files.writing.finish(context), Job::finish(&mut app.files.reading, context)];
        for result in results.into_iter().flatten() {
            match result.map(|done| finish(app, done)) {
                // One job's success must not hide another's failure.
                Ok(_) if matches!(app.view.notice, Some(Notice::Error(_))) => {}
                Ok(message) => app.view.notice = Some(Notice::Info(message)),
                Err(error) => app.view.notice = Some(Notice::Error(error)),
            }
        }
    }
}

impl Drop for Files {
    /// Closing the window does not cut a save short.
    fn drop(&mut self) {
        for result in self.writing.wait() {
            match result {
                Ok(Done::Saved(source, loads)) => self.note_saved(source, loads),
                Ok(_) => {}
                Err(error) => eprintln!("linelab: {error}"),
            }
        }
    }
}

fn export(context: &egui::Context, app: &mut App, path: PathBuf, format: PictureFormat) {
    let Some(comparison) = app.shown.as_ref().map(|shown| shown.comparison.clone()) else { return };
    let renderer = (comparison.scene.settings.against == Against::Gpu).then(|| app.driver.info().description());
    app.files.writing.push(context, move |progress| {
        progress.begin("Exporting");
        files::write(&path, |out| report::write_picture(out, &comparison, renderer.as_deref(), format))
            .map_err(|error| error.to_string())?;
        Ok(Done::Exported(path))
    });
}

/// Applies finished work, and says what was done.
fn finish(app: &mut App, done: Done) -> String {
    match done {
        Done::Opened(source) => {
            app.load(source.scene.clone());
            app.files.source.insert(source).report()
        }
        Done::Recovered(scene) => {
            app.load(scene);
            "Restored unsaved work.".to_owned()
        }
        Done::Saved(source, loads) => {
            let message = format!("Saved {}.", source.path.display());
            app.files.note_saved(source, loads);
            message
        }
        Done::Exported(path) => format!("Exported {}.", path.display()),
    }
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
