//! Opening, saving and exporting from the window, off the UI thread.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::Launch;
use super::editor::{Document, Editor, handle_count};
use super::job::{Job, Queue};
use super::panels::file_dialog::{Answer, FileDialog};
use super::recovery::Recovery;
use super::root::App;
use super::source::{Source, file_name};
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

enum Done {
    Opened(Source),
    Recovered(Scene),
    Saved(Source, Document),
    Exported(PathBuf),
}

pub struct Files {
    pub dialog: Option<FileDialog>,
    pub recovery: Recovery,
    sources: HashMap<Document, Source>,
    /// Opening another file abandons this.
    reading: Option<Job<Result<Done, String>>>,
    writing: Queue<Result<Done, String>>,
}

impl Files {
    pub fn new(context: &egui::Context, launch: &Launch) -> Self {
        Self {
            dialog: None,
            recovery: Recovery::new(context, launch.state_folder.clone(), &launch.scene),
            sources: launch.source.iter().map(|source| (Document::default(), source.clone())).collect(),
            reading: None,
            writing: Queue::default(),
        }
    }

    pub fn title(&self, editor: &Editor) -> String {
        self.source(editor).map_or_else(
            || "linelab".to_owned(),
            |source| {
                format!(
                    "{}{} – linelab",
                    file_name(&source.path),
                    if source.scene == editor.scene { "" } else { " (edited)" }
                )
            },
        )
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.writing.running().or(self.reading.as_ref()).filter(|job| job.is_slow()).map(|job| &job.progress)
    }

    /// The command line for the scene: spelled out if that is short, or else by its file if it has one.
    pub fn command(&self, editor: &Editor) -> Result<String, &'static str> {
        const MOST_POINTS: usize = 400;
        let scene = &editor.scene;
        if !scene.shapes.is_empty() && scene.shapes.iter().map(handle_count).sum::<usize>() <= MOST_POINTS {
            return Ok(scene.command());
        }
        let command = self.source(editor).and_then(|source| source.command(scene));
        command
            .ok_or("This scene cannot be spelled out on a command line. Save it, and the command will name the file.")
    }

    fn source(&self, editor: &Editor) -> Option<&Source> {
        self.sources.get(&editor.document())
    }

    pub fn ask(&mut self, purpose: Purpose, editor: &Editor) {
        let path = self.source(editor).map_or(Path::new("lines"), |source| &source.path);
        let folder = path.parent().filter(|folder| folder.is_dir()).unwrap_or(Path::new("."));
        let suggestion = if purpose == Purpose::Open {
            String::new()
        } else {
            file_name(&path.with_extension(purpose.extensions()[0]))
        };
        self.dialog = Some(FileDialog::new(purpose, folder, suggestion));
    }

    pub fn save(&mut self, context: &egui::Context, editor: &Editor) {
        match self.source(editor).filter(|source| source.kind == Kind::Scene) {
            Some(source) => self.save_as(context, source.path.clone(), editor),
            None => self.ask(Purpose::Save, editor),
        }
    }

    fn read(&mut self, context: &egui::Context, work: impl FnOnce(&Progress) -> Result<Done, String> + Send + 'static) {
        self.reading = Some(Job::start(context, work));
    }

    fn save_as(&mut self, context: &egui::Context, path: PathBuf, editor: &Editor) {
        let (scene, document) = (editor.scene.clone(), editor.document());
        self.writing.push(context, move |progress| {
            progress.begin("Saving");
            files::save(&path, &scene).map_err(|error| error.to_string())?;
            Ok(Done::Saved(Source::saved(path, scene), document))
        });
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
            Ok(Done::Opened(Source { path, kind, scene, grid: None, notices }))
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
                (Answer::Chosen(path), Purpose::Save) => app.files.save_as(context, path, &app.editor),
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
                Ok(Done::Saved(source, _)) => self.recovery.mark_safe(&source.scene),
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
            app.files.sources.retain(|document, _| app.editor.remembers(*document));
            app.files.sources.entry(app.editor.document()).or_insert(source).report()
        }
        Done::Recovered(scene) => {
            app.load(scene);
            "Restored unsaved work.".to_owned()
        }
        Done::Saved(source, document) => {
            let message = format!("Saved {}.", source.path.display());
            app.files.recovery.mark_safe(&source.scene);
            app.files.sources.insert(document, source);
            message
        }
        Done::Exported(path) => format!("Exported {}.", path.display()),
    }
}
