//! What each command does.

use std::path::PathBuf;

use super::App;
use crate::app::commands::Command;
use crate::app::state::chooser::Purpose;
use crate::app::state::documents::Done;
use crate::app::state::identifying::Identifying;
use crate::app::state::snapshot::Snapshot;
use crate::app::state::view::{Direction, Notice};
use crate::app::system;
use crate::compare::fixes::{Fix, Risk};
use crate::gpu::Driver as _;
use crate::practice::exercises;
use crate::report::{fixes, plural};
use crate::scene::files::Kind;
use crate::scene::lesson::{Bookmark, Lesson};
use crate::scene::link;
use crate::scene::look::{Panes, Tab};
use crate::scene::{Scene, Shape};

impl App {
    #[expect(clippy::too_many_lines, reason = "it is a table, with a row for each command")]
    pub fn run(&mut self, context: &egui::Context, command: Command) {
        let is_concealed = self.pane_inputs().content().is_concealed();
        let Self { editor, view, stepper, documents, .. } = self;
        match command {
            Command::Open => documents.ask(context, Purpose::Open, editor),
            Command::Save => documents.save(context, editor),
            Command::SaveAs => documents.ask(context, Purpose::Save, editor),
            Command::Export(format) => documents.ask(context, Purpose::Export(format), editor),
            Command::ExportLesson => documents.ask(context, Purpose::ExportLesson, editor),
            Command::CopyCommandLine => self.copy_command(context),
            Command::CopyLink => self.copy_link(context),
            Command::OpenLink(link) => self.open_link(context, &link),
            Command::UseFile(purpose, path) => self.use_file(context, purpose, path),
            Command::Restore(path) => documents.recover(context, path),
            Command::Load(scene) => self.load(scene, None),

            Command::Undo => self.undo_or_redo(context, Direction::Back),
            Command::Redo => self.undo_or_redo(context, Direction::Forward),
            Command::Nudge(way) => editor.nudge(way.step()),
            Command::NextPoint => {
                editor.select(
                    editor.selected.shape,
                    (editor.selected.point + 1) % editor.shape().map_or(1, Shape::handle_count),
                );
            }
            Command::NextShape => {
                editor.select((editor.selected.shape + 1) % editor.scene.shapes.len().max(1), editor.selected.point);
            }
            Command::Swap => editor.reverse(),
            Command::Remove => editor.remove(),
            Command::Apply(remedy) => remedy.apply(&mut editor.scene),
            Command::UseFix(fix) => self.use_fix(*fix),
            Command::ShowRisk(risk) => self.show_risk(risk),

            Command::EditCode => self.edit_code(),
            Command::StartLab => self.start_lab(),
            Command::RunCode => self.run_code(),
            Command::SaveCode => documents.ask(context, Purpose::SaveCode, editor),
            Command::CloseCode => self.close_code(),
            Command::ShowShapes(scene) => self.show_shapes(scene),

            Command::Identify => self.identifying.start(context, editor.scene.clone(), self.driver.clone()),
            Command::TakeMatch(index) => {
                if let Some(identity) = self.identifying.identity.take() {
                    editor.scene = identity.matches[index].applied_to(&identity.scene);
                }
            }
            Command::CloseIdentity => self.identifying.identity = None,
            Command::ClosePicture => editor.scene.picture = None,

            Command::Step(_) | Command::Play if !view.is_stepping() => view.look.tab = Tab::Steps,
            Command::Step(Direction::Forward) | Command::ShowAnswer if is_concealed => self.step_through_exercise(true),
            Command::Step(direction) => stepper.advance(direction.sign()),
            Command::Advance(direction) => self.advance(context, direction),
            Command::ShowAnswer => {}
            Command::Play | Command::Last if is_concealed => {}
            Command::Play => stepper.toggle_playing(context),
            Command::First => stepper.seek(0),
            Command::Last => stepper.seek(usize::MAX),

            Command::Practice => self.toggle_practice(),
            Command::Answer(pixel) => self.answer(pixel),
            Command::StartAgain => self.start_exercise_again(),
            Command::ResumePractice => self.resume_practice(context),
            Command::SaveResults => documents.ask(context, Purpose::SaveResults, editor),
            Command::AnotherLine => self.another_exercise(),
            Command::OpenSheet(seed) => {
                self.open_lesson(context, Bookmark::new(exercises::lesson(seed)), Direction::Forward);
            }

            Command::ZoomIn => view.camera.zoom(1.5, None),
            Command::ZoomOut => view.camera.zoom(1.0 / 1.5, None),
            Command::Pan(way) => view.camera.pan(egui::vec2(-way.step().x as f32, way.step().y as f32) * 60.0),
            Command::Fit => view.camera.fit(),
            Command::Toggle(overlay) => view.look.overlays.set(overlay, !view.look.shows(overlay)),
            Command::ToggleOverlay if view.look.panes == Panes::Overlay => view.look.panes = Panes::Both,
            Command::ToggleOverlay => view.look.panes = Panes::Overlay,
            Command::Panes(panes) => view.look.panes = panes,
            Command::SecondPane(beside) => view.look.beside = beside,
            Command::Jump(direction) => self.shown.iter().for_each(|shown| view.jump(&shown.comparison, direction)),
            Command::ShowTab(index) => {
                if let Some(tab) = Tab::ALL.get(index) {
                    (self.view.look.tab, self.view.look.hides_panel) = (*tab, false);
                }
            }
            Command::Cancel => view.cancel(context),

            Command::Present => view.toggle_presenting(context),
            Command::Blank => view.is_blank = !view.is_blank,
            Command::SetTheme(theme) => {
                context.set_theme(theme);
                view.notice = self
                    .memory
                    .keep_theme(theme)
                    .err()
                    .map(|reason| Notice::Error(format!("linelab cannot save your choice of theme: {reason}.")));
            }
            Command::HidePanel => view.look.hides_panel = !view.look.hides_panel,
            Command::ListKeys => view.shows_keys = !view.shows_keys,

            Command::OpenLesson(place) => self.open_lesson(context, place.open(), Direction::Forward),
            Command::ShowSlide(index) => self.show_slide(context, index, Direction::Forward),
            Command::TurnSlide(direction) => self.turn_slide(context, direction),
            Command::AddSlide => self.add_slide(),
            Command::ResetSlide => self.reset_slide(),
            Command::UpdateSlide => self.update_slide(),
            Command::MoveSlide(direction) => self.move_slide(direction),
            Command::DeleteSlide => self.delete_slide(context),
            Command::EditLesson => view.edits_lesson = !view.edits_lesson,
            Command::CloseLesson => self.load(self.editor.scene.clone(), None),

            Command::TimeScene => self.costs.time(context, editor.scene.clone(), self.driver.clone()),
            Command::RunSurvey => self.survey.run(context, self.driver.clone(), editor.scene.settings.target),
        }
        // The parts that were laid out before this command are now out of date.
        context.request_repaint();
    }

    fn use_fix(&mut self, fix: Fix) {
        let instructions = fixes::instructions(&self.editor.scene, &fix);
        self.view.notice = Some(Notice::Info(format!("In your program: {instructions}")));
        self.editor.scene = fix.scene;
    }

    fn show_risk(&mut self, risk: Risk) {
        (self.editor.scene.settings.window, self.view.look.tab) = (Some(risk.window), Tab::Compare);
        self.view.inspect(risk.fault.pixel);
    }

    /// Starts another document, as one step that can be undone.
    pub(super) fn load(&mut self, scene: Scene, bookmark: Option<Bookmark>) {
        if self.editor.bookmark.is_some() && bookmark.is_none() {
            self.reset_slide_view();
        }
        self.editor.load(scene, bookmark);
        self.show_tab_for_code();
        self.identifying = Identifying::default();
        self.documents.recovery.start_new_document(&self.editor.everything());
        (self.view.look.selected, self.view.first_click) = (None, None);
        self.view.camera.fit();
        (self.view.fixed_slide, self.fixing) = (None, None);
        self.practice.leave();
        self.stepper.rewind(None);
    }

    fn load_file(&mut self, context: &egui::Context, scene: Scene, lesson: Option<Lesson>) {
        match lesson {
            Some(lesson) => self.open_lesson(context, Bookmark::new(lesson), Direction::Forward),
            None => self.load(scene, None),
        }
    }

    fn copy_command(&mut self, context: &egui::Context) {
        self.view.notice = Some(match self.documents.command(&self.editor) {
            Ok(command) => {
                context.copy_text(command);
                Notice::Info("Copied the command that opens this scene.".to_owned())
            }
            Err(reason) => Notice::Error(reason.to_owned()),
        });
    }

    fn copy_link(&mut self, context: &egui::Context) {
        self.view.notice = Some(match self.editor.link(&self.editor.work()) {
            Ok(link) => {
                let address = system::web_address();
                context.copy_text(format!("{}#{link}", address.as_deref().unwrap_or_default()));
                Notice::Info(match address {
                    Some(_) => "Copied a link that opens this in a browser.".to_owned(),
                    None => "Copied only the end of a link. Put the address of your class's linelab page before it, or set LINELAB_WEB to that address.".to_owned(),
                })
            }
            Err(error) => Notice::Error(format!("linelab cannot make a link: {error}.")),
        });
    }

    fn open_link(&mut self, context: &egui::Context, link: &str) {
        self.view.notice = None;
        let opened = link::read(link).map_err(|error| error.to_string());
        match opened.and_then(|opened| self.driver.info().check(&opened.0).map(|()| opened)) {
            Ok((_, Some(bookmark))) => self.open_lesson(context, bookmark, Direction::Forward),
            Ok((scene, None)) => {
                self.load(scene, None);
                self.resume_practice_of_scene();
            }
            Err(reason) => self.view.notice = Some(Notice::Error(format!("That link cannot be opened: {reason}."))),
        }
    }

    fn snapshot(&self) -> Option<Snapshot> {
        let comparison = self.shown.as_ref()?.comparison.clone();
        let recording = if self.view.is_stepping() { self.stepper.recording.clone() } else { None };
        let slide = self.pane_inputs().slide().filter(|slide| slide.describes(&self.editor.scene));
        Some(Snapshot {
            look: self.view.look,
            selected: self.editor.selected,
            steps: recording.map(|recording| (recording, self.stepper.drawn())),
            area: self.view.camera.visible().and_then(|visible| visible.within(comparison.scene.grid))?,
            caption: slide.map(|slide| slide.caption.clone()).unwrap_or_default(),
            working: slide.iter().flat_map(|slide| slide.working_lines()).take(self.view.revealed).collect(),
            renderer: self.driver.info().description(),
            comparison,
        })
    }

    fn use_file(&mut self, context: &egui::Context, purpose: Purpose, path: PathBuf) {
        let driver = self.driver.info();
        match (purpose, self.snapshot()) {
            (Purpose::Open, _) => self.documents.open(context, path, driver.clone(), None),
            (Purpose::Save | Purpose::SaveLesson, _) => self.documents.save_as(context, path, &self.editor),
            (Purpose::SaveCode, _) => self.documents.save_code(context, path, &self.editor),
            (Purpose::SaveResults, _) => self.save_results(context, path),
            (Purpose::ExportLesson, _) => self.export_lesson(context, path),
            (Purpose::Export(format), Some(snapshot)) => self.documents.export(context, path, async move |_| {
                let (page, mut bytes) = (snapshot.page(), Vec::new());
                page.write(&mut bytes, format).map_err(|error| error.to_string())?;
                Ok((bytes, page.caveat(format)))
            }),
            (Purpose::Export(_), None) => {
                self.view.notice = Some(Notice::Error("There is nothing to export yet.".to_owned()));
            }
        }
    }

    /// Handles dropped files, the results of file dialogs, and file jobs that have finished.
    pub(super) fn follow_documents(&mut self, context: &egui::Context) {
        if let [first, others @ ..] = &context.input(|input| input.raw.dropped_files.clone())[..] {
            let notice = (!others.is_empty()).then(|| {
                format!("ignored {}, because linelab opens one file at a time", plural(others.len(), "other file"))
            });
            self.documents.open(context, first.path().to_owned(), self.driver.info().clone(), notice);
        }
        if let Some((purpose, path)) = self.documents.chooser.update(context) {
            self.use_file(context, purpose, path);
        }
        for result in self.documents.finished(context) {
            match result.map(|done| self.finish(context, done)) {
                // A success message must not replace the error message of another job.
                Ok(_) if matches!(self.view.notice, Some(Notice::Error(_))) => {}
                Ok(message) => self.view.notice = Some(Notice::Info(message)),
                Err(error) => self.view.notice = Some(Notice::Error(error)),
            }
        }
    }

    /// Applies the result of a finished file job. Returns a message for the user.
    fn finish(&mut self, context: &egui::Context, done: Done) -> String {
        match done {
            Done::Opened(source) => {
                let message = source.report();
                self.load_file(context, source.joined_to(&self.editor), source.lesson.clone());
                self.view.look.tab = match source.kind {
                    Kind::Picture => Tab::Compare,
                    Kind::Program => Tab::Lab,
                    _ => self.view.look.tab,
                };
                self.documents.note_opened(source, &self.editor);
                message
            }
            Done::Recovered(opened) => {
                self.load_file(context, opened.scene, opened.lesson);
                "Restored unsaved work.".to_owned()
            }
            Done::Saved(source, document) => {
                let is_outside_slides = document == self.editor.document() && self.editor.has_scene_outside_slides();
                let warning = if is_outside_slides {
                    " The changes on screen are not in any slide. Add or update a slide to keep them."
                } else {
                    ""
                };
                let message = format!("Saved {}.{warning}", source.path.display());
                self.documents.note_saved(source, document);
                message
            }
            Done::SavedCode(path) => format!("Saved {}.", path.display()),
            Done::Exported(path, caveat) => format!("Exported {}. {}", path.display(), caveat.unwrap_or_default()),
        }
    }
}
