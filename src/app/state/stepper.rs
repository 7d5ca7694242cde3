//! Where the step-through has got to.

use std::sync::Arc;
use std::time::Duration;

use super::editor::Editor;
use super::job::Follower;
use super::student::Output;
use crate::raster::coverage::Brush;
use crate::raster::{Grid, Moment, Pixel, Recording, Step, Subject, Trace};

#[derive(Clone, PartialEq)]
struct Input {
    subject: Subject,
    brush: Brush,
    grid: Grid,
    /// In the lab, the student's pixels.
    replayed: Option<Vec<Pixel>>,
}

fn record(Input { subject, brush, grid, replayed }: Input) -> Recording {
    Recording::new(
        replayed.map_or_else(|| Trace::with_brush(subject, &brush), |pixels| Trace::replay(subject, &pixels)),
        grid,
    )
}

#[derive(Clone, Copy)]
enum Destination {
    /// Just before the first pixel that is on the grid.
    Start,
    Drawn(usize),
}

pub struct Stepper {
    pub recording: Option<Arc<Recording>>,
    follower: Follower<Input, Recording>,
    /// How many pixels have been drawn. At 0 only the set-up has run.
    drawn: usize,
    /// Where to go once the recording is there.
    destination: Option<Destination>,
    /// When playing, the time of the last step.
    playing_since: Option<f64>,
    /// Pixels a second.
    pub speed: u32,
    /// The table and the panes should bring the current row into view.
    pub has_moved: bool,
}

impl Default for Stepper {
    fn default() -> Self {
        Self {
            recording: None,
            follower: Follower::default(),
            drawn: 0,
            destination: Some(Destination::Start),
            playing_since: None,
            speed: 2,
            has_moved: false,
        }
    }
}

impl Stepper {
    pub const SPEEDS: [u32; 6] = [1, 2, 5, 20, 100, 1000];

    /// Follows the selected segment or circle, and plays.
    pub fn update(&mut self, context: &egui::Context, editor: &Editor, brush: Brush, student: Option<&Output>) {
        let Some((shape, subject)) = editor.shape().zip(editor.scene.subject_at(editor.selected)) else {
            // The same subject may come back, and must then be recorded again.
            (self.recording, self.follower) = (None, Follower::default());
            return;
        };
        let replayed = student.map(|output| output.pixels(&editor.scene, subject).cloned().unwrap_or_default());
        let input = Input { subject, brush, grid: editor.scene.grid, replayed };
        let bounds = if let Subject::Line { line, .. } = subject { line.bounds() } else { shape.bounds() };
        let at_once = |input: &Input| (bounds.width.max(bounds.height) < 30_000).then(|| record(input.clone()));
        if let Some(recording) = self.follower.follow(context, &input, at_once, async |input, _| record(input)) {
            self.recording = Some(Arc::new(recording));
        }
        match (self.destination.filter(|_| self.follower.job().is_none()), &self.recording) {
            (Some(Destination::Start), Some(recording)) => self.seek(recording.on_grid.first().map_or(0, |(_, k)| *k)),
            (Some(Destination::Drawn(drawn)), _) => self.seek(drawn),
            _ => {}
        }
        self.drawn = self.drawn.min(self.len());

        if let Some(since) = self.playing_since {
            let (now, interval) = (context.input(|input| input.time), 1.0 / f64::from(self.speed));
            let steps = ((now - since) / interval).floor();
            if steps >= 1.0 {
                self.seek(self.drawn + steps as usize);
                self.playing_since = (self.drawn < self.len()).then_some(since + steps * interval);
            }
            context.request_repaint_after(Duration::from_secs_f64(
                (interval * (steps + 1.0) - (now - since)).clamp(0.0, 1.0),
            ));
        }
    }

    pub fn len(&self) -> usize {
        self.recording.as_ref().map_or(0, |recording| recording.trace.rows.len())
    }

    pub fn drawn(&self) -> usize {
        self.drawn
    }

    pub fn moment(&self) -> Option<Moment<'_>> {
        self.recording.as_deref().map(|recording| Moment { recording, drawn: self.drawn })
    }

    /// The row of the latest pixel.
    pub fn row(&self) -> Option<usize> {
        self.drawn.checked_sub(1)
    }

    /// The decision that follows the latest pixel.
    pub fn step(&self) -> Option<Step> {
        self.moment()?.step()
    }

    /// Pauses with `drawn` pixels drawn.
    pub fn seek(&mut self, drawn: usize) {
        self.drawn = drawn.min(self.len());
        (self.playing_since, self.destination, self.has_moved) = (None, None, true);
    }

    pub fn advance(&mut self, by: isize) {
        self.seek(self.drawn.saturating_add_signed(by));
    }

    /// Goes to the start of the next recording or, if `drawn` is given, to there.
    pub fn rewind(&mut self, drawn: Option<usize>) {
        (self.playing_since, self.destination) = (None, Some(drawn.map_or(Destination::Start, Destination::Drawn)));
    }

    pub fn is_playing(&self) -> bool {
        self.playing_since.is_some()
    }

    pub fn pause(&mut self) {
        self.playing_since = None;
    }

    pub fn toggle_playing(&mut self, context: &egui::Context) {
        if self.is_playing() {
            return self.pause();
        }
        self.seek(if self.drawn == self.len() { 0 } else { self.drawn + 1 });
        self.playing_since = Some(context.input(|input| input.time));
    }
}
