//! The commands that move through a lesson and edit it.

use std::path::PathBuf;

use super::App;
use crate::app::state::job::Job;
use crate::app::state::view::{Direction, Notice};
use crate::compare::fixes::Advice;
use crate::report::panes::Question;
use crate::report::{fixes, handout};
use crate::scene::Scene;
use crate::scene::lesson::{Bookmark, Lesson, Slide};
use crate::scene::lessons::SlideRef;
use crate::scene::limits;
use crate::scene::look::{Tab, ViewSettings};

impl App {
    pub(super) fn open_lesson(&mut self, context: &egui::Context, bookmark: Bookmark, from: Direction) {
        self.load(bookmark.slide().scene.clone(), Some(bookmark));
        self.apply_slide_view(context, from);
    }

    /// Applies the current slide's view settings. Going forward shows the start of the slide, and going back shows its
    /// end.
    pub(super) fn apply_slide_view(&mut self, context: &egui::Context, going: Direction) {
        let Some(slide) = self.editor.bookmark.as_ref().map(|bookmark| bookmark.slide().clone()) else { return };
        let is_at_end = going == Direction::Back;
        (self.view.look, self.view.first_click) = (slide.look, None);
        self.view.revealed = if is_at_end { slide.working_lines().len() } else { 0 };
        self.view.camera.fit();
        self.editor.select(slide.selected.shape, slide.selected.point);
        self.practice.leave();
        // If the code editor kept the focus, it would capture the clicker's arrow keys.
        context.memory_mut(|memory| memory.focused().into_iter().for_each(|id| memory.surrender_focus(id)));
        self.view.fixed_slide = None;
        self.fixing = slide.shows_fix.then(|| {
            let (scene, driver) = (slide.scene.clone(), self.driver.clone());
            Job::start(context, async move |progress| Advice::new(&scene, Some(&driver), progress).await)
        });
        let row = if is_at_end && !slide.look.is_practice() { slide.until.or(Some(usize::MAX)) } else { slide.step };
        self.stepper.rewind(row.map(|row| row.saturating_add(1)));
        // The state is updated now, because another click may follow in the same frame.
        self.validate();
        if self.view.is_stepping() {
            self.follow_steps(context);
        }
    }

    /// Applies the slide's fix after it has been tested on the driver.
    pub(super) fn follow_fix(&mut self, context: &egui::Context) {
        match (Job::finish(&mut self.fixing, context), &self.editor.bookmark) {
            (Some(Ok(advice)), Some(bookmark)) => {
                let fixed = fixes::fixed_slide(bookmark.slide(), &advice);
                let is_untouched = bookmark.slide().describes(&self.editor.scene);
                self.view.revealed = fixed.working_lines().len();
                self.view.fixed_slide = Some(fixed);
                if is_untouched {
                    self.reset_slide();
                }
            }
            (Some(Err(error)), _) => {
                self.view.notice = Some(Notice::Error(format!("linelab could not test the fixes: {error}.")));
            }
            _ => {}
        }
    }

    pub(super) fn reset_slide(&mut self) {
        let Some(scene) = self.pane_inputs().slide().map(|slide| slide.scene.clone()) else { return };
        self.editor.scene = Scene { code: self.editor.scene.code.clone(), ..scene };
        if self.editor.bookmark.as_ref().is_some_and(|bookmark| bookmark.built_in.is_some())
            && self.editor.scene.code.is_none()
        {
            // The built-in lesson can recreate this scene, so it is not unsaved work.
            self.documents.recovery.start_new_document(&self.editor.everything());
        }
    }

    pub(super) fn export_lesson(&mut self, context: &egui::Context, path: PathBuf) {
        let Some(lesson) = self.editor.bookmark.as_ref().map(|bookmark| bookmark.lesson.clone()) else { return };
        let driver = self.driver.clone();
        self.documents.export(context, path, async move |progress| {
            let page =
                handout::lesson::page(&lesson, Some(&driver), progress).await.map_err(|error| error.to_string())?;
            Ok((page.into_bytes(), None))
        });
    }

    pub(super) fn show_slide(&mut self, context: &egui::Context, index: usize, going: Direction) {
        let Some(bookmark) = self.editor.bookmark.as_mut().filter(|bookmark| index < bookmark.count()) else { return };
        bookmark.index = index;
        if bookmark.built_in.is_some() {
            // In a built-in lesson, Save writes only the scene. So each slide is a new document, and a changed scene is
            // backed up as unsaved work.
            let bookmark = bookmark.clone();
            return self.open_lesson(context, bookmark, going);
        }
        self.editor.scene = bookmark.slide().scene.clone();
        self.apply_slide_view(context, going);
    }

    /// Goes to the next or the previous slide. The end of one built-in lesson leads to the start of the next.
    pub(super) fn turn_slide(&mut self, context: &egui::Context, direction: Direction) {
        let place = match &self.editor.bookmark {
            Some(Bookmark { built_in: None, index, .. }) => {
                return self.show_slide(context, direction.step_from(*index), Direction::Forward);
            }
            Some(Bookmark { built_in: Some(lesson), index, .. }) => Some(SlideRef { lesson: *lesson, slide: *index }),
            None => None,
        };
        let all: Vec<SlideRef> = SlideRef::all().collect();
        let next = match (all.iter().position(|other| Some(*other) == place), direction) {
            (Some(position), _) => direction.step_from(position + all.len()) % all.len(),
            (None, Direction::Forward) => 0,
            (None, Direction::Back) => all.len() - 1,
        };
        self.open_lesson(context, all[next].open(), Direction::Forward);
    }

    /// Handles one press of a presentation clicker.
    pub(super) fn advance(&mut self, context: &egui::Context, direction: Direction) {
        let is_asking = self.pane_inputs().content().is_concealed();
        let Some((bookmark, slide)) = self.editor.bookmark.as_ref().zip(self.pane_inputs().slide()) else {
            return match direction {
                Direction::Forward if is_asking => self.step_through_exercise(false),
                _ if self.view.is_stepping() => self.stepper.advance(direction.sign()),
                Direction::Forward => self.view.look.tab = Tab::Steps,
                Direction::Back => {}
            };
        };
        let (drawn, is_stepping) = (self.stepper.position(), self.view.is_stepping());
        let is_revealed = self.practice.question == Question::Revealed;
        let has_working_to_show = self.view.revealed < slide.working_lines().len();
        let first = slide.step.map_or(usize::from(self.view.look.is_practice()), |row| row.saturating_add(1));
        let last = slide.until.map_or(usize::MAX, |row| row.saturating_add(1)).min(self.stepper.len());
        match direction {
            Direction::Forward if has_working_to_show && !slide.describes(&self.editor.scene) => self.reset_slide(),
            Direction::Forward if has_working_to_show => self.view.revealed += 1,
            Direction::Forward if is_asking && self.stepper.step().is_some() && (drawn < last || !is_revealed) => {
                self.step_through_exercise(false);
            }
            Direction::Back if is_asking && is_revealed => self.practice.question = Question::Open,
            Direction::Forward if is_stepping && drawn < last => self.stepper.advance(1),
            Direction::Forward if bookmark.index + 1 == bookmark.count() => {
                self.view.notice = Some(Notice::Info("That is the end of the lesson.".to_owned()));
            }
            Direction::Back if is_stepping && drawn > first => self.stepper.advance(-1),
            Direction::Back if self.view.revealed > 0 => self.view.revealed -= 1,
            _ => self.show_slide(context, direction.step_from(bookmark.index), direction),
        }
    }

    /// Makes a slide from the current view and the text of `words`.
    fn view_as_slide(&self, words: Slide) -> Slide {
        let (look, scene) = (self.view.look, self.editor.scene.clone());
        let step = if look.is_stepping() { self.stepper.position().checked_sub(1) } else { None };
        let look = ViewSettings { selected: look.selected.filter(|pixel| scene.grid.contains(*pixel)), ..look };
        let stays = words.until.is_some() && words.until <= words.step;
        let until = if stays {
            step
        } else {
            words.until.filter(|until| look.is_stepping() && Some(*until) >= step && *until < self.stepper.len())
        };
        let shows_fix = words.shows_fix && self.view.fixed_slide.is_none();
        Slide { scene, look, selected: self.editor.selected, step, until, shows_fix, ..words }
    }

    pub(super) fn add_slide(&mut self) {
        let slide = self.view_as_slide(Slide::new(self.editor.scene.clone()));
        match &mut self.editor.bookmark {
            Some(bookmark) if bookmark.count() >= limits::SLIDES => {
                self.view.notice = Some(Notice::Error(format!("A lesson can have at most {} slides.", limits::SLIDES)));
                return;
            }
            Some(bookmark) => {
                bookmark.index += 1;
                let index = bookmark.index;
                bookmark.slides_mut().insert(index, slide);
            }
            None => {
                // The lesson is a new document, so that Save does not overwrite the scene's file with a lesson.
                let (scene, selected) = (slide.scene.clone(), slide.selected);
                let lesson = Lesson { title: "My lesson".to_owned(), slides: vec![slide].into() };
                self.editor.load(scene, Some(Bookmark::new(lesson)));
                self.editor.selected = selected;
            }
        }
        self.view.fixed_slide = None;
        self.view.edits_lesson = !self.view.is_presenting;
        self.view.wants_caption = self.view.edits_lesson;
    }

    pub(super) fn update_slide(&mut self) {
        let updated = self.editor.bookmark.as_ref().map(|bookmark| self.view_as_slide(bookmark.slide().clone()));
        if let Some((bookmark, slide)) = self.editor.bookmark.as_mut().zip(updated) {
            (*bookmark.slide_mut(), self.view.fixed_slide) = (slide, None);
            self.view.notice = Some(Notice::Info(format!("Slide {} now has this view.", bookmark.index + 1)));
        }
    }

    pub(super) fn move_slide(&mut self, direction: Direction) {
        let Some(bookmark) = &mut self.editor.bookmark else { return };
        let (from, to) = (bookmark.index, direction.step_from(bookmark.index));
        if to < bookmark.count() {
            bookmark.slides_mut().swap(from, to);
            bookmark.index = to;
        }
    }

    pub(super) fn delete_slide(&mut self, context: &egui::Context) {
        let Some(bookmark) = self.editor.bookmark.as_mut().filter(|bookmark| bookmark.count() > 1) else { return };
        let index = bookmark.index;
        bookmark.slides_mut().remove(index);
        let index = index.min(bookmark.count() - 1);
        self.show_slide(context, index, Direction::Forward);
    }

    /// Undoes or redoes one step. If this changes the slide, the new slide's view settings are applied.
    pub(super) fn undo_or_redo(&mut self, context: &egui::Context, direction: Direction) {
        let shown = |app: &Self| {
            app.editor.bookmark.as_ref().map(|bookmark| (bookmark.index, bookmark.slide().look, bookmark.slide().step))
        };
        let before = shown(self);
        match direction {
            Direction::Back => self.editor.undo(),
            Direction::Forward => self.editor.redo(),
        }
        match shown(self) {
            after if after == before => {}
            Some(_) => self.apply_slide_view(context, Direction::Forward),
            None => self.reset_slide_view(),
        }
    }

    /// Restores the default view. A slide may have hidden almost everything, which would be confusing without its
    /// caption.
    pub(super) fn reset_slide_view(&mut self) {
        self.view.look = ViewSettings { tab: self.view.look.tab, ..ViewSettings::default() };
        self.view.edits_lesson = false;
    }
}
