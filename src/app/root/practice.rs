//! The commands of practice mode.

use std::path::PathBuf;

use super::App;
use crate::app::state::practice::Focus;
use crate::app::state::view::{Direction, Notice};
use crate::practice::{self, Level};
use crate::raster::Pixel;
use crate::report::handout::results::{self, FinishedExercise};
use crate::report::panes::Question;
use crate::scene::files::Document;
use crate::scene::lesson::{Lesson, Slide};
use crate::scene::link;
use crate::scene::look::{Practising, Tab, ViewSettings};

impl App {
    pub(super) fn toggle_practice(&mut self) {
        let subject = self.editor.scene.subject_at(self.editor.selected);
        self.practice.level = subject.map_or(self.practice.level, Level::of);
        self.view.look.practice =
            if self.view.look.is_practice() { Practising::Off } else { self.practice.level.practising() };
        self.practice.leave();
        // Practice can start in the middle of a line. At the end there is no question left, so it starts again.
        if self.view.look.is_practice() && self.stepper.step().is_none() {
            self.stepper.seek(1);
        }
    }

    pub(super) fn another_exercise(&mut self) {
        let scene = self.practice.another(&self.editor.scene);
        self.load(scene, None);
        self.view.look = ViewSettings { tab: Tab::Steps, practice: self.practice.level.practising(), ..self.view.look };
        self.practice.wants_focus = self.practice.uses_keyboard.then_some(Focus::Value);
    }

    /// Opens the exercise that was last answered, or else a new one.
    pub(super) fn resume_practice(&mut self, context: &egui::Context) {
        match self.practice.latest().and_then(|latest| link::read(&latest).ok()?.1) {
            Some(bookmark) if bookmark.count() > 1 => self.open_lesson(context, bookmark, Direction::Forward),
            Some(bookmark) => {
                self.load(bookmark.slide().scene.clone(), None);
                self.apply_exercise_view(bookmark.slide());
            }
            None => self.another_exercise(),
        }
    }

    /// A link to a scene does not record practice mode. After the page is reloaded, the logbook shows whether the scene
    /// was an exercise.
    pub(super) fn resume_practice_of_scene(&mut self) {
        let latest = self.practice.latest().and_then(|latest| link::read(&latest).ok()?.1);
        if let Some(bookmark) = latest.filter(|it| it.count() == 1 && it.slide().scene == self.editor.scene) {
            self.apply_exercise_view(bookmark.slide());
        }
    }

    fn apply_exercise_view(&mut self, slide: &Slide) {
        (self.view.look, self.editor.selected) = (slide.look, slide.selected);
        self.practice.level = slide.scene.subject_at(slide.selected).map_or(self.practice.level, Level::of);
    }

    /// Returns a lesson and the index of the current exercise in it. This is the open lesson if the exercise is one of
    /// its slides. Otherwise it is a new lesson with only this exercise.
    fn exercises(&self) -> (Lesson, usize) {
        match &self.editor.bookmark {
            Some(open)
                if open.slide().look.practice == self.view.look.practice
                    && open.slide().describes(&self.editor.scene) =>
            {
                (open.lesson.clone(), open.index)
            }
            _ => {
                let slide = Slide {
                    look: self.view.look,
                    selected: self.editor.selected,
                    ..Slide::new(self.editor.scene.clone())
                };
                (Lesson { title: "Practice".to_owned(), slides: vec![slide].into() }, 0)
            }
        }
    }

    /// Saves the answers. Answers in a built-in lesson are not saved, so that the next lecture starts without them.
    fn keep_answers(&mut self) {
        if self.editor.bookmark.as_ref().is_some_and(|open| open.built_in.is_some()) {
            return;
        }
        let (lesson, index) = self.exercises();
        if let Err(reason) = self.practice.keep(link::of_work(&Document::Lesson(lesson), index).ok()) {
            let said = match self.view.notice.take() {
                Some(Notice::Info(text) | Notice::Error(text)) => text + " ",
                None => String::new(),
            };
            self.view.notice = Some(Notice::Error(format!("{said}Your answers are not being saved: {reason}.")));
        }
    }

    pub(super) fn answer(&mut self, pixel: Pixel) {
        self.view.notice = self.practice.answer(pixel, &mut self.stepper);
        self.keep_answers();
    }

    pub(super) fn start_exercise_again(&mut self) {
        self.practice.start_again(&mut self.stepper);
        self.keep_answers();
    }

    /// In practice mode, a step needs two presses. The first shows the calculation, and the second asks the next
    /// question.
    pub(super) fn step_through_exercise(&mut self, has_given_up: bool) {
        if self.practice.question == Question::Revealed || self.stepper.step().is_none() {
            self.stepper.advance(1);
            self.practice.follow(&mut self.stepper, self.view.look.practice);
        } else {
            self.practice.reveal(&self.stepper, has_given_up);
        }
        if has_given_up {
            self.keep_answers();
        }
    }

    pub(super) fn save_results(&mut self, context: &egui::Context, path: PathBuf) {
        let (lesson, _) = self.exercises();
        let worked = |slide: &Slide| {
            if !slide.look.is_practice() {
                return None;
            }
            let subject = slide.scene.subject_at(slide.selected)?;
            let shape = || {
                format!("{}: {}", slide.scene.settings.algorithm.method().id, slide.scene.shapes[slide.selected.shape])
            };
            let title = if slide.caption.is_empty() { shape() } else { slide.caption.clone() };
            Some(FinishedExercise {
                title,
                subject,
                record: self.practice.record_of(&practice::key(subject, slide.look.practice)),
            })
        };
        let exercises: Vec<_> = lesson.slides.iter().filter_map(worked).collect();
        self.documents.export(context, path, async move |_| {
            let mut page = Vec::new();
            results::write(&mut page, &lesson.title, &exercises).map_err(|error| error.to_string())?;
            Ok((page, None))
        });
    }
}
