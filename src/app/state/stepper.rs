//! The current position in the Steps tab, and playback.

use std::sync::Arc;
use std::time::Duration;

use super::editor::Editor;
use super::job::Follower;
use super::student::CodeRun;
use crate::lab::{CodeStep, CodeSteps};
use crate::raster::coverage::Brush;
use crate::raster::{Grid, Moment, Pixel, Recording, Step, Subject, Trace};

#[derive(Clone, PartialEq)]
struct Input {
    subject: Subject,
    brush: Brush,
    grid: Grid,
    /// The pixels that the user's code drew.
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
    Position(usize),
}

pub struct Stepper {
    pub recording: Option<Arc<Recording>>,
    follower: Follower<Input, Recording>,
    /// If this is set, a step is one line of the user's code. Otherwise a step is one pixel.
    pub code_steps: Option<Arc<CodeSteps>>,
    /// How many steps have been taken. At 0 only the set-up has run.
    position: usize,
    /// The position to go to when the recording is ready.
    destination: Option<Destination>,
    /// When playing, the time of the last step.
    playing_since: Option<f64>,
    /// Steps per second.
    pub speed: u32,
    /// The table and the panes should bring the current row into view.
    pub has_moved: bool,
}

impl Default for Stepper {
    fn default() -> Self {
        Self {
            recording: None,
            follower: Follower::default(),
            code_steps: None,
            position: 0,
            destination: Some(Destination::Start),
            playing_since: None,
            speed: 2,
            has_moved: false,
        }
    }
}

impl Stepper {
    pub const SPEEDS: [u32; 6] = [1, 2, 5, 20, 100, 1000];

    /// Records the selected segment or circle if it has changed, and advances the playback.
    pub fn update(&mut self, context: &egui::Context, editor: &Editor, brush: Brush, run: Option<&CodeRun>) {
        let scene = run.map_or(&editor.scene, |run| &run.output.scene);
        self.code_steps = run.and_then(|run| run.steps.clone());
        let Some((shape, subject)) = scene.shapes.get(editor.selected.shape).zip(scene.subject_at(editor.selected))
        else {
            // The follower is reset, so that the same shape is recorded again if it comes back.
            (self.recording, self.follower) = (None, Follower::default());
            return;
        };
        let replayed = run.map(|run| run.output.pixels(subject).cloned().unwrap_or_default());
        let input = Input { subject, brush, grid: editor.scene.grid, replayed };
        let bounds = if let Subject::Line { line, .. } = subject { line.bounds() } else { shape.bounds() };
        let at_once = |input: &Input| (bounds.width.max(bounds.height) < 30_000).then(|| record(input.clone()));
        if let Some(recording) = self.follower.follow(context, &input, at_once, async |input, _| record(input)) {
            self.recording = Some(Arc::new(recording));
        }
        let destination = if self.follower.job().is_none() { self.destination } else { None };
        match (destination, &self.recording) {
            (Some(Destination::Start), _) if self.code_steps.is_some() => self.seek(0),
            (Some(Destination::Start), Some(recording)) => self.seek(recording.on_grid.first().map_or(0, |(_, k)| *k)),
            (Some(Destination::Position(position)), _) => self.seek(position),
            _ => {}
        }
        self.position = self.position.min(self.len());

        if let Some(since) = self.playing_since {
            let (now, interval) = (context.input(|input| input.time), 1.0 / f64::from(self.speed));
            let steps = ((now - since) / interval).floor();
            if steps >= 1.0 {
                self.seek(self.position + steps as usize);
                self.playing_since = (self.position < self.len()).then_some(since + steps * interval);
            }
            context.request_repaint_after(Duration::from_secs_f64(
                (interval * (steps + 1.0) - (now - since)).clamp(0.0, 1.0),
            ));
        }
    }

    /// How many steps there are to take.
    pub fn len(&self) -> usize {
        self.code_steps.as_ref().map_or_else(|| self.pixel_count(), |code| code.steps.len() - 1)
    }

    fn pixel_count(&self) -> usize {
        self.recording.as_ref().map_or(0, |recording| recording.trace.rows.len())
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// The state of the user's code just before its next line runs.
    pub fn code_step(&self) -> Option<&CodeStep> {
        self.code_steps.as_ref()?.steps.get(self.position)
    }

    /// How many pixels have been drawn.
    pub fn drawn(&self) -> usize {
        self.code_step().map_or(self.position, |step| step.drawn).min(self.pixel_count())
    }

    pub fn moment(&self) -> Option<Moment<'_>> {
        self.recording.as_deref().map(|recording| Moment { recording, drawn: self.drawn() })
    }

    /// The row of the latest pixel.
    pub fn row(&self) -> Option<usize> {
        self.drawn().checked_sub(1)
    }

    /// The decision that follows the latest pixel.
    pub fn step(&self) -> Option<Step> {
        self.moment()?.step()
    }

    /// Pauses after `position` steps.
    pub fn seek(&mut self, position: usize) {
        self.position = position.min(self.len());
        (self.playing_since, self.destination, self.has_moved) = (None, None, true);
    }

    /// Pauses just after the pixel of `row` is drawn.
    pub fn seek_row(&mut self, row: usize) {
        self.seek(
            self.code_steps.as_ref().map_or(row + 1, |code| code.steps.partition_point(|step| step.drawn <= row)),
        );
    }

    pub fn advance(&mut self, by: isize) {
        self.seek(self.position.saturating_add_signed(by));
    }

    /// Goes to the start of the next recording or, if `position` is given, to there.
    pub fn rewind(&mut self, position: Option<usize>) {
        self.playing_since = None;
        self.destination = Some(position.map_or(Destination::Start, Destination::Position));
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
        self.seek(if self.position == self.len() { 0 } else { self.position + 1 });
        self.playing_since = Some(context.input(|input| input.time));
    }
}
