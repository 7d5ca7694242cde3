//! The state of the whole window, and the code that runs for each frame.

mod code;
mod launch;
mod layout;
mod lesson;
mod practice;
mod run;

use egui::Ui;
pub use launch::Launch;

use super::commands;
use super::state::advising::Advising;
use super::state::chooser::Chooser;
use super::state::comparing::Comparing;
use super::state::costs::Costs;
use super::state::documents::Documents;
use super::state::editor::Editor;
use super::state::identifying::Identifying;
use super::state::job::Job;
use super::state::layers::{Screen, Shown};
use super::state::memory::Memory;
use super::state::practice::Practice;
use super::state::recovery::Recovery;
use super::state::stepper::Stepper;
use super::state::student::Student;
use super::state::survey::Surveying;
use super::state::view::{Direction, Notice, View};
use super::ui::panes::PaneInputs;
use super::ui::{code_editor, theme};
use crate::compare::fixes::Advice;
use crate::gpu::{Driver as _, GpuError, Remote};
use crate::scene::look::{Tab, ViewSettings};

pub struct App {
    pub editor: Editor,
    pub view: View,
    /// The comparison in the panes. While a large scene is being compared, this is still the result for an earlier
    /// scene.
    pub shown: Option<Shown>,
    pub stepper: Stepper,
    pub documents: Documents,
    pub driver: Remote,
    pub student: Student,
    comparing: Comparing,
    advising: Advising,
    identifying: Identifying,
    pub practice: Practice,
    costs: Costs,
    survey: Surveying,
    /// The job that tests the fixes for the current slide.
    fixing: Option<Job<Result<Advice, GpuError>>>,
    memory: Memory,
}

impl App {
    pub fn new(context: &egui::Context, launch: Launch, screen: &dyn Screen) -> Self {
        theme::install(context);
        let memory = Memory { folder: launch.state_folder.clone() };
        context.set_theme(launch.theme.or_else(|| memory.theme()).unwrap_or_default());
        let source = launch.source.as_ref().filter(|source| !source.notices.is_empty());
        let editor = Editor::new(launch.scene, launch.bookmark);
        let recovery = Recovery::new(context, launch.state_folder, &editor.everything());
        let mut app = Self {
            view: View {
                notice: source.map(|source| Notice::Info(source.report())),
                look: ViewSettings {
                    tab: if launch.lab.is_some() { Tab::Lab } else { Tab::Compare },
                    ..ViewSettings::default()
                },
                ..View::default()
            },
            shown: None,
            stepper: Stepper::default(),
            documents: Documents::new(Chooser::new(launch.dialogs), recovery, launch.source),
            driver: screen.remote().clone(),
            student: Student::new(context, launch.lab),
            comparing: Comparing::default(),
            advising: Advising::default(),
            identifying: Identifying::default(),
            costs: Costs::default(),
            survey: Surveying::default(),
            practice: Practice::new(memory.clone()),
            fixing: None,
            memory,
            editor,
        };
        app.show_tab_for_code();
        app.apply_slide_view(context, Direction::Forward);
        if launch.runs_code {
            app.run_code();
        }
        app
    }

    pub fn title(&self) -> String {
        self.documents.title(&self.editor)
    }

    /// Should the window suggest fixes? A lesson has its own explanations, and a student's code is about the CPU, so
    /// they get no suggestions.
    fn wants_advice(&self) -> bool {
        self.editor.bookmark.is_none() && !self.student.has_code() && !self.view.is_stepping()
    }

    pub fn advice(&self) -> Option<&Advice> {
        if self.wants_advice() { self.advising.of(&self.editor.scene) } else { None }
    }

    pub fn pane_inputs(&self) -> PaneInputs<'_> {
        let Self { editor, view, stepper, student, shown, .. } = self;
        PaneInputs { editor, view, stepper, student, shown: shown.as_ref(), question: self.practice.question }
    }

    pub fn frame(&mut self, ui: &mut Ui, screen: &mut dyn Screen) {
        let context = &ui.ctx().clone();
        let before = self.editor.scene.clone();
        let is_press = |event: &egui::Event| {
            matches!(event, egui::Event::Key { pressed: true, .. } | egui::Event::PointerButton { pressed: true, .. })
        };
        if context.input(|input| input.events.iter().any(is_press) || !input.raw.dropped_files.is_empty()) {
            self.view.notice = None;
        }
        if context.input(|input| input.pointer.any_pressed()) {
            // Anything that was typed before this click becomes a separate undo step.
            self.editor.settle();
        }
        if self.documents.chooser.typed.is_none() && self.identifying.identity.is_none() {
            self.take_keys(context);
        }
        self.update_from_jobs(context);
        self.lay_out(ui, screen);

        // A whole drag is one undo step. So is typing a caption or typing code.
        let is_typing = (self.view.edits_lesson && context.text_edit_focused()) || code_editor::has_focus(context);
        commands::note_focus(context);
        if !(is_typing || context.input(|input| input.pointer.any_down())) {
            self.editor.settle();
        }
        if let Err(error) = self.documents.recovery.update(&self.editor.everything()) {
            self.view.notice = Some(Notice::Error(format!("linelab cannot back up your unsaved work: {error}")));
        }
        if self.editor.scene != before {
            // The panels were laid out before the scene changed, so they need another frame.
            context.request_repaint();
        }
    }

    fn take_keys(&mut self, context: &egui::Context) {
        let situation = commands::KeyContext {
            is_stepping: self.view.is_stepping(),
            is_presenting: self.view.is_presenting,
            has_lesson: self.editor.bookmark.is_some(),
        };
        for command in commands::pressed(context, situation) {
            // While the screen is blank, any shortcut only shows the screen again.
            self.run(context, if self.view.is_blank { commands::Command::Blank } else { command });
        }
    }

    /// Updates the visible state from the scene and from the background jobs.
    fn update_from_jobs(&mut self, context: &egui::Context) {
        self.follow_documents(context);
        self.follow_fix(context);
        self.student.update(context, &self.editor.scene, self.view.look.tab == Tab::Lab);
        if let Err(reason) = self.identifying.update(context) {
            self.view.notice = Some(Notice::Error(reason));
        }
        self.validate();
        if self.wants_advice() {
            self.advising.update(context, &self.editor.scene, &self.driver);
        }
        let settings = self.editor.scene.settings;
        if !self.view.is_stepping() {
            self.stepper.pause();
        }
        match self.view.look.tab {
            Tab::Steps => self.follow_steps(context),
            Tab::Costs => self.costs.update(context, self.editor.first_side(), settings.ties),
            Tab::Survey => self.survey.update(context, self.driver.clone(), settings.target),
            Tab::Compare | Tab::Options | Tab::Lab => {}
        }
    }

    fn follow_steps(&mut self, context: &egui::Context) {
        let run = self.shown.as_ref().and_then(|shown| shown.run.as_deref());
        self.stepper.update(context, &self.editor, self.driver.info().brush(&self.editor.scene.settings), run);
        if self.pane_inputs().content().is_concealed() {
            self.practice.follow(&mut self.stepper, self.view.look.practice);
        }
    }

    fn validate(&mut self) {
        if let Err(reason) = self.editor.validate(self.driver.info()) {
            self.view.notice = Some(Notice::Error(format!("This scene cannot be drawn: {reason}.")));
        }
    }

    fn compare(&mut self, context: &egui::Context, screen: &mut dyn Screen) {
        self.validate();
        let (scene, is_stepping) = (&self.editor.scene, self.view.is_stepping());
        self.student.draw(context, scene, is_stepping.then_some(self.editor.selected));
        match self.comparing.update(context, scene, self.student.shown(is_stepping), screen) {
            Some(Ok(shown)) => self.shown = Some(shown),
            Some(Err(error)) => (self.shown, self.view.notice) = (None, Some(Notice::Error(error.to_string()))),
            None => return,
        }
        context.request_repaint();
    }
}
