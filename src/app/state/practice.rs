//! A practice run: the answers so far, and what to set next.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::stepper::Stepper;
use super::view::Notice;
use crate::practice::{Answer, Level, Mark};
use crate::raster::{Pixel, Subject};
use crate::scene::{Scene, parse};

pub struct Practice {
    pub level: Level,
    /// The seed of the handout to open.
    pub sheet: String,
    /// The decision value, as typed.
    pub typed: String,
    /// Whoever typed the last value will type the next, and its digits must not be taken for shortcuts.
    pub wants_focus: bool,
    /// What the marks are for.
    subject: Option<Subject>,
    marks: BTreeMap<usize, Mark>,
    /// How many pixels have been seen. Going back does not earn their marks again.
    seen: usize,
    rng: Rng,
}

impl Default for Practice {
    fn default() -> Self {
        use std::hash::BuildHasher as _;
        let rng = Rng::with_seed(std::hash::RandomState::new().hash_one(0));
        Self {
            level: Level::default(),
            sheet: "1".to_owned(),
            typed: String::new(),
            wants_focus: false,
            subject: None,
            marks: BTreeMap::new(),
            seen: 0,
            rng,
        }
    }
}

impl Practice {
    pub fn restart(&mut self) {
        (self.subject, self.seen) = (None, 0);
        self.marks.clear();
        self.typed.clear();
    }

    /// Starts again if the line has changed. The first pixel is given.
    pub fn follow(&mut self, stepper: &mut Stepper) {
        let subject = stepper.recording.as_ref().map(|recording| recording.trace.subject);
        if self.subject.is_some() && self.subject != subject {
            self.restart();
            stepper.seek(1);
        } else if stepper.drawn() == 0 && stepper.len() > 0 {
            stepper.seek(1);
        }
        (self.subject, self.seen) = (subject, self.seen.max(stepper.drawn()));
    }

    pub fn mark(&self, k: usize) -> Option<&Mark> {
        self.marks.get(&k)
    }

    /// Marks `pixel` and the typed value, and moves on.
    pub fn answer(&mut self, pixel: Pixel, stepper: &mut Stepper) -> Option<Notice> {
        let (k, trace) = (stepper.row()?, &stepper.recording.as_ref()?.trace);
        // The pixel that it is at is no answer, and is easily hit by a double click.
        trace.step(k).filter(|step| step.pixel != pixel)?;
        let value = parse::number(&self.typed).filter(|value| value.is_finite());
        if value.is_none() && !self.typed.trim().is_empty() {
            return Some(Notice::Error(format!(
                "'{}' is not a number. Mend it or clear it, and click again.",
                parse::quote(&self.typed)
            )));
        }
        let mark = Mark::new(trace, k, Answer { pixel, value })?;
        let (mut comment, is_right) = (mark.comment.clone(), mark.is_right());
        if k + 1 >= self.seen {
            self.marks.insert(k, mark);
        }
        self.typed.clear();
        stepper.advance(1);
        self.wants_focus = value.is_some() && stepper.step().is_some();
        if stepper.step().is_none() {
            comment = format!("{comment} {}", self.final_score(stepper));
        }
        Some(if is_right { Notice::Info(comment) } else { Notice::Error(comment) })
    }

    /// Of the pixels answered, and of the values typed.
    pub fn score(&self) -> String {
        if self.marks.is_empty() {
            return String::new();
        }
        let pixels = self.marks.values().filter(|mark| mark.is_pixel_right).count();
        let values: Vec<bool> = self.marks.values().filter_map(|mark| mark.is_value_right).collect();
        let right = values.iter().filter(|is_right| **is_right).count();
        let values = if values.is_empty() { String::new() } else { format!(", {right} of {} values", values.len()) };
        format!("{pixels} of {} pixels{values}", self.marks.len())
    }

    pub fn final_score(&self, stepper: &Stepper) -> String {
        match stepper.len().saturating_sub(1 + self.marks.len()) {
            _ if self.marks.is_empty() => "That is the last pixel.".to_owned(),
            0 => format!("Score: {}.", self.score()),
            shown => format!("Score: {}, and {shown} not answered.", self.score()),
        }
    }

    pub fn another(&mut self, current: &Scene) -> Scene {
        self.level.another(&mut self.rng, current)
    }
}
