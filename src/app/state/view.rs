//! The view settings, and any click or drag that is in progress.

use super::camera::Camera;
use crate::compare::Comparison;
use crate::raster::{Pixel, Point};
use crate::scene::Handle;
use crate::scene::lesson::Slide;
use crate::scene::look::ViewSettings;

/// A message for the strip under the panes. It stays until the next click or key.
pub enum Notice {
    Info(String),
    Error(String),
}

#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "the flags are independent")]
pub struct View {
    pub look: ViewSettings,
    pub camera: Camera,
    /// Where the pointer is, in the scene's coordinates.
    pub pointer: Option<Point>,

    /// The first of the two clicks that set a line.
    pub first_click: Option<Point>,
    pub dragged: Option<Handle>,
    /// How many lines of the slide's working are showing.
    pub revealed: usize,
    /// The current slide with its fix applied. This is set if the slide shows a fix, after the fix has been tested on
    /// the driver.
    pub fixed_slide: Option<Slide>,
    pub edits_lesson: bool,
    /// The caption field should get the focus, because a slide has just been added.
    pub wants_caption: bool,
    pub is_blank: bool,
    pub notice: Option<Notice>,
    pub is_presenting: bool,

    pub shows_keys: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

impl Direction {
    pub fn sign(self) -> isize {
        if self == Self::Forward { 1 } else { -1 }
    }

    /// The index next to `index` in this direction. Going back from 0 gives `usize::MAX`, which is past the end of any
    /// list.
    pub fn step_from(self, index: usize) -> usize {
        index.wrapping_add_signed(self.sign())
    }
}

impl View {
    pub fn is_stepping(&self) -> bool {
        self.look.is_stepping()
    }

    pub fn hovered(&self) -> Option<Pixel> {
        self.pointer.map(Point::round)
    }

    /// Selects `pixel`, and brings it into view at a size where it can be seen.
    pub fn inspect(&mut self, pixel: Pixel) {
        (self.look.selected, self.first_click) = (Some(pixel), None);
        self.camera.inspect(pixel);
    }

    /// Selects the next or the previous pixel that is different.
    pub fn jump(&mut self, comparison: &Comparison, direction: Direction) {
        let count = comparison.differences.len();
        let index = match (self.look.selected.map(|pixel| comparison.position(pixel)), direction) {
            _ if count == 0 => return,
            (None, Direction::Forward) => 0,
            (None, Direction::Back) => count - 1,
            (Some(Ok(index)), Direction::Forward) => index + 1,
            (Some(Err(index)), Direction::Forward) => index,
            (Some(Ok(index) | Err(index)), Direction::Back) => index + count - 1,
        };
        self.inspect(comparison.differences[index % count].pixel);
    }

    /// Handles Esc. It does the first of these that applies: close the list of keys, clear the selection, or stop
    /// presenting.
    pub fn cancel(&mut self, context: &egui::Context) {
        if self.shows_keys {
            self.shows_keys = false;
        } else if self.first_click.is_some() || self.look.selected.is_some() {
            (self.first_click, self.look.selected) = (None, None);
        } else if self.is_presenting {
            self.toggle_presenting(context);
        }
    }

    pub fn toggle_presenting(&mut self, context: &egui::Context) {
        (self.is_presenting, self.is_blank) = (!self.is_presenting, false);
        context.send_viewport_cmd(egui::ViewportCommand::Fullscreen(self.is_presenting));
        context.set_zoom_factor(1.0);
    }
}
