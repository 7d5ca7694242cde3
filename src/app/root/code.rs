//! Opening, running and closing the scene's code.

use super::App;
use crate::app::state::student::lab_scene;
use crate::app::state::view::Notice;
use crate::lab::{self, Exercise, Language, Scope};
use crate::report;
use crate::scene::look::{Practising, Tab};
use crate::scene::{Code, Scene};

impl App {
    pub(super) fn edit_code(&mut self) {
        let Some(code) = self.editor.scene.algorithms_as_code(self.editor.selected) else { return };
        self.student.allow(&code);
        self.editor.scene.code = Some(code);
        self.view.look.practice = Practising::Off;
        self.stepper.rewind(Some(0));
    }

    pub(super) fn start_lab(&mut self) {
        let code = Code::new(&lab::starter(Language::Python)).ok();
        self.load(Scene { code, ..lab_scene(Exercise::Dda, Scope::All) }, None);
        self.run_code();
    }

    pub(super) fn run_code(&mut self) {
        if let Some(code) = &self.editor.scene.code {
            self.student.allow(code);
        }
    }

    pub(super) fn close_code(&mut self) {
        self.editor.scene.code = None;
        if self.editor.bookmark.is_none() {
            // The closed code can then be restored from File > Unsaved work.
            self.documents.recovery.start_new_document(&self.editor.everything());
        }
        self.stepper.rewind(None);
        self.view.notice = Some(Notice::Info("The code is closed. Undo brings it back.".to_owned()));
    }

    pub(super) fn show_shapes(&mut self, scene: Scene) {
        (self.editor.scene.grid, self.editor.scene.shapes, self.view.look.selected) = (scene.grid, scene.shapes, None);
        self.view.camera.fit();
        self.stepper.rewind(None);
    }

    /// Switches to the Lab tab if the scene's code is for the lab.
    pub(super) fn show_tab_for_code(&mut self) {
        if self.editor.scene.code.as_ref().is_some_and(Code::is_for_the_lab) {
            self.view.look.tab = Tab::Lab;
        }
    }

    /// The status of the user's code, as text for a screen reader.
    #[cfg_attr(not(any(test, target_family = "wasm")), expect(dead_code, reason = "only a web page announces it"))]
    pub fn announcement(&self) -> String {
        let student = &self.student;
        if student.needs_permission() {
            return "The code has not been run.".to_owned();
        }
        let is_marked = self.view.look.tab == Tab::Lab && !student.is_building() && !student.checking.is_busy();
        let marks = if is_marked { student.report().map(report::lab::summary) } else { None };
        let parts = student.trouble().map(|trouble| trouble.sentence.clone()).into_iter().chain(marks);
        parts.collect::<Vec<_>>().join(" ")
    }
}
