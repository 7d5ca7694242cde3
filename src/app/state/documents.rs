//! Opens, saves and exports files in the background, so that the window does not freeze.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::chooser::{Chooser, Purpose};
use super::editor::{DocumentId, Editor};
use super::job::{Job, Queue};
use super::recovery::Recovery;
use super::source::{Source, file_name};
use crate::app::system;
use crate::gpu::DriverInfo;
use crate::progress::Progress;
use crate::scene::files::{Document, Hints, Kind, Opened};
use crate::scene::{Shape, limits};

/// The result of a file job.
pub enum Done {
    Opened(Source),
    Recovered(Box<Opened>),
    Saved(Source, DocumentId),
    Exported(PathBuf, Option<String>),
    /// Only the code was saved, and the document keeps the file that it had.
    SavedCode(PathBuf),
}

pub struct Documents {
    pub chooser: Chooser,
    pub recovery: Recovery,
    sources: HashMap<DocumentId, Source>,
    /// Opening another file cancels this job.
    reading: Option<Job<Result<Done, String>>>,
    writing: Queue<Result<Done, String>>,
}

impl Documents {
    /// `source` is the file that the editor's first document came from.
    pub fn new(chooser: Chooser, recovery: Recovery, source: Option<Source>) -> Self {
        Self {
            chooser,
            recovery,
            sources: source.into_iter().map(|source| (DocumentId::default(), source)).collect(),
            reading: None,
            writing: Queue::default(),
        }
    }

    pub fn title(&self, editor: &Editor) -> String {
        self.source(editor).map_or_else(
            || "linelab".to_owned(),
            |source| {
                format!("{}{} – linelab", file_name(&source.path), if source.holds(editor) { "" } else { " (edited)" })
            },
        )
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.writing.running().or(self.reading.as_ref()).filter(|job| job.is_slow()).map(|job| &job.progress)
    }

    /// The command line that opens the scene. A small scene is written as options. A larger one refers to its file, if
    /// it has one.
    pub fn command(&self, editor: &Editor) -> Result<String, &'static str> {
        const MAX_POINTS: usize = 400;
        let scene = &editor.scene;
        if !scene.shapes.is_empty()
            && scene.picture.is_none()
            && scene.code.is_none()
            && scene.shapes.iter().map(Shape::handle_count).sum::<usize>() <= MAX_POINTS
        {
            return Ok(scene.command());
        }
        let command = self.source(editor).and_then(|source| source.command(scene));
        command.ok_or(
            "This scene cannot be written as command-line options. Save it first, and the command will use the file.",
        )
    }

    fn source(&self, editor: &Editor) -> Option<&Source> {
        self.sources.get(&editor.document())
    }

    pub fn ask(&mut self, context: &egui::Context, mut purpose: Purpose, editor: &Editor) {
        if purpose == Purpose::Save && matches!(editor.work(), Document::Lesson(_)) {
            purpose = Purpose::SaveLesson;
        }
        let like = self.sources.get(&editor.document()).map_or(Path::new("lines"), |source| &source.path);
        let is_program = self.source(editor).is_some_and(|source| source.kind == Kind::Program);
        let like = match purpose {
            // `lab check` looks for this name.
            Purpose::SaveCode if !is_program => like.with_file_name("lines"),
            Purpose::SaveResults => like.with_file_name("practice"),
            Purpose::ExportLesson if self.source(editor).is_none() => like.with_file_name("lesson"),
            _ => like.to_owned(),
        };
        self.chooser.ask(context, purpose, &like);
    }

    pub fn save(&mut self, context: &egui::Context, editor: &Editor) {
        let is_only_code = editor.scene.code.is_some() && matches!(editor.work(), Document::Scene(_));
        match self.source(editor).map(|source| (source.kind, source.path.clone())) {
            Some((Kind::Scene, path)) => self.save_as(context, path, editor),
            Some((Kind::Program, path)) if is_only_code => self.save_code(context, path, editor),
            _ => self.ask(context, Purpose::Save, editor),
        }
    }

    /// Saves only the code. If the document has no file yet, this becomes its file, so Save writes the code again.
    pub fn save_code(&mut self, context: &egui::Context, path: PathBuf, editor: &Editor) {
        let Some(code) = editor.scene.code.clone() else { return };
        let (work, document) = (editor.work(), editor.document());
        let has_other_file = self.source(editor).is_some_and(|source| source.kind != Kind::Program);
        self.writing.push(context, async move |_| {
            system::write(&path, |out| out.write_all(code.text().as_bytes()))?;
            Ok(if has_other_file || matches!(work, Document::Lesson(_)) {
                Done::SavedCode(path)
            } else {
                Done::Saved(Source { kind: Kind::Program, ..Source::saved(path, work) }, document)
            })
        });
    }

    fn read(
        &mut self,
        context: &egui::Context,
        work: impl AsyncFnOnce(&Progress) -> Result<Done, String> + Send + 'static,
    ) {
        self.reading = Some(Job::start(context, work));
    }

    pub fn save_as(&mut self, context: &egui::Context, path: PathBuf, editor: &Editor) {
        let (work, document) = (editor.work(), editor.document());
        self.writing.push(context, async move |progress| {
            progress.begin("Saving");
            system::save(&path, &work)?;
            Ok(Done::Saved(Source::saved(path, work), document))
        });
    }

    pub fn open(&mut self, context: &egui::Context, path: PathBuf, driver: DriverInfo, notice: Option<String>) {
        self.read(context, async move |progress| {
            let mut opened = system::open(&path, progress)?;
            // The user cannot give `--grid` here, so the grid is cropped if the lines need one that is too large.
            let (grid, side) = (&mut opened.scene.grid, limits::GRID_SIDE.min(driver.max_side));
            if opened.kind == Kind::List && grid.width.max(grid.height) > side {
                opened.notices.push(format!(
                    "the lines span {}×{}, so the grid shows only their bottom-left part",
                    grid.width, grid.height
                ));
                (grid.width, grid.height) = (grid.width.min(side), grid.height.min(side));
            }
            driver.check(&opened.scene).map_err(|reason| format!("{}: {reason}", path.display()))?;
            let Opened { scene, lesson, kind, mut notices, .. } = opened;
            notices.extend(notice);
            Ok(Done::Opened(Source { path, kind, scene, lesson, hints: Hints::default(), notices }))
        });
    }

    /// Opens a backup of unsaved work.
    pub fn recover(&mut self, context: &egui::Context, path: PathBuf) {
        self.read(context, async move |progress| {
            system::open(&path, progress).map(|opened| Done::Recovered(opened.into()))
        });
    }

    /// `make` returns the file's contents, and an optional warning for the user.
    pub fn export(
        &mut self,
        context: &egui::Context,
        path: PathBuf,
        make: impl AsyncFnOnce(&Progress) -> Result<(Vec<u8>, Option<String>), String> + Send + 'static,
    ) {
        self.writing.push(context, async move |progress| {
            progress.begin("Exporting");
            let (bytes, caveat) = make(progress).await?;
            system::write(&path, |out| out.write_all(&bytes))?;
            Ok(Done::Exported(path, caveat))
        });
    }

    /// The results of the jobs that have finished since the last call.
    pub fn finished(&mut self, context: &egui::Context) -> impl Iterator<Item = Result<Done, String>> + use<> {
        [self.writing.finish(context), Job::finish(&mut self.reading, context)].into_iter().flatten()
    }

    /// Records that the editor has just loaded `source`'s scene.
    pub fn note_opened(&mut self, source: Source, editor: &Editor) {
        self.sources.retain(|document, _| editor.remembers(*document));
        self.sources.insert(editor.document(), source);
    }

    pub fn note_saved(&mut self, source: Source, document: DocumentId) {
        self.recovery.mark_safe(&source.work());
        self.sources.insert(document, source);
    }
}

impl Drop for Documents {
    /// Waits for any save to finish before the window closes.
    fn drop(&mut self) {
        for result in self.writing.wait() {
            match result {
                Ok(Done::Saved(source, _)) => self.recovery.mark_safe(&source.work()),
                Ok(_) => {}
                Err(error) => eprintln!("linelab: {error}"),
            }
        }
    }
}
