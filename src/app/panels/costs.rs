//! What each algorithm costs: operations counted, and time measured.

use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

use super::widgets::{RowStyle, aside, columns, progress_bar, scrolling, table_row};
use crate::app::editor::Editor;
use crate::app::job::{Follower, Job};
use crate::app::theme::{self, Colours};
use crate::compare::Side;
use crate::compare::timing::{self, Subject, Timing};
use crate::gpu::{GpuError, Remote};
use crate::raster::{Algorithm, Line, Ties};
use crate::report::table::{COST_HEADINGS, COST_NOTE, cost_row};
use crate::scene::{Scene, Shape};

type Rows = Vec<Vec<String>>;

#[derive(Default)]
pub struct Costs {
    counting: Follower<(Line, Option<Ties>), Rows>,
    rows: Rows,
    timing: Option<Job<Result<Vec<Timing>, GpuError>>>,
    /// The scene that was timed, and its times.
    timed: Option<Scene>,
    timings: Option<Result<Vec<Timing>, GpuError>>,
}

impl Costs {
    pub fn show(&mut self, ui: &mut Ui, editor: &Editor, driver: &Remote) {
        columns(ui, [0.62, 0.38], |column, ui| match column {
            0 => scrolling(ui, |ui| self.counts(ui, editor)),
            _ => self.times(ui, &editor.scene, driver),
        });
    }

    fn counts(&mut self, ui: &mut Ui, editor: &Editor) {
        let settings = editor.scene.settings;
        let Some(line) = editor.shape().map(|shape| shape.segment(0, settings.sides)) else {
            return aside(ui, "Draw a line to see what it costs.");
        };
        let count = |(line, ties)| Algorithm::ALL.map(|algorithm| cost_row(algorithm, line, ties)).to_vec();
        let at_once = |input: &_| (line.steps() < 2000).then(|| count(*input));
        if let Some(rows) =
            self.counting.follow(ui.ctx(), &(line, settings.ties), at_once, move |input, _| count(input))
        {
            self.rows = rows;
        }
        if !matches!(editor.shape(), Some(Shape::Line(_))) {
            aside(ui, format!("These are line algorithms, on the shape's first side, {line}."));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        table_row(ui, &COST_HEADINGS, 0.22, RowStyle::Heading).on_hover_text(COST_NOTE);
        for (row, algorithm) in self.rows.iter().zip(Algorithm::ALL) {
            table_row(ui, row, 0.22, if algorithm == settings.algorithm { RowStyle::Current } else { RowStyle::Plain });
        }
    }

    fn times(&mut self, ui: &mut Ui, scene: &Scene, driver: &Remote) {
        if let Some(timings) = Job::finish(&mut self.timing, ui.ctx()) {
            self.timings = Some(timings);
        }
        ui.horizontal(|ui| {
            if let Some(job) = &self.timing {
                let is_cancelled = ui.button("Cancel").clicked();
                progress_bar(ui, &job.progress);
                self.timing.take_if(|_| is_cancelled);
            } else if ui
                .button("Time this scene")
                .on_hover_text("Draw it with each algorithm and with OpenGL, by the clock")
                .clicked()
            {
                let (remote, scene) = (driver.clone(), scene.clone());
                (self.timed, self.timings) = (Some(scene.clone()), None);
                self.timing = Some(Job::start(ui.ctx(), move |progress| timing::measure(&scene, &remote, progress)));
            } else if self.timings.is_some() && self.timed.as_ref() != Some(scene) {
                aside(ui, "These are of an earlier scene.");
            }
        });
        match &self.timings {
            Some(Ok(timings)) => scrolling(ui, |ui| bars(ui, timings)),
            Some(Err(error)) => _ = ui.colored_label(Colours::of(ui).error, error.to_string()),
            None => aside(ui, "The table counts operations. This measures time, on this computer and this build."),
        }
    }
}

fn bars(ui: &mut Ui, timings: &[Timing]) {
    let (colours, font) = (Colours::of(ui), FontId::monospace(theme::SMALL_SIZE - 1.0));
    // Exact coverage, and a driver's fixed costs, can be so much larger that scaling to them would
    // flatten the rest. A bar that is cut short says so.
    let scaled = timings
        .iter()
        .filter(|timing| matches!(timing.subject, Subject::Cpu(algorithm) if algorithm != Algorithm::Coverage));
    let longest = scaled.map(|timing| timing.time.as_secs_f32()).fold(f32::MIN_POSITIVE, f32::max);
    ui.spacing_mut().item_spacing.y = 0.0;
    let (cpu, gpu): (Vec<_>, Vec<_>) =
        timings.iter().partition(|timing| matches!(timing.subject, Subject::Cpu(_) | Subject::Tuned));
    for (Timing { subject, time }, side) in
        gpu.into_iter().map(|timing| (timing, Side::Right)).chain(cpu.into_iter().map(|timing| (timing, Side::Left)))
    {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width().max(1.0), 15.0), Sense::hover());
        let (name, value) = (subject.label(), format!("{time:.1?}"));
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Row, true, format!("{name} {value}")));
        let length = (rect.width() - 190.0).max(0.0) * (time.as_secs_f32() / longest).min(1.0);
        let bar = Rect::from_min_size(pos2(rect.left() + 124.0, rect.top() + 2.0), vec2(length.max(1.0), 11.0));
        ui.painter().text(rect.left_center(), Align2::LEFT_CENTER, name, font.clone(), colours.text);
        ui.painter().rect_filled(bar, 0, colours.side(side));
        if time.as_secs_f32() > longest {
            ui.painter().text(bar.right_center(), Align2::RIGHT_CENTER, "» ", font.clone(), colours.paper);
        }
        ui.painter().text(bar.right_center() + vec2(5.0, 0.0), Align2::LEFT_CENTER, value, font.clone(), colours.text);
    }
}
