//! The Survey tab: the counts, the findings, and a map of the results.

use egui::{Rect, Sense, Stroke, Ui, Vec2, vec2};

use crate::app::commands::Command;
use crate::app::state::survey::Surveying;
use crate::app::ui::buttons::button;
use crate::app::ui::theme::Colours;
use crate::app::ui::widgets::{RowStyle, cancellable, choice, columns, offer, scrolling, small_text, table_row};
use crate::compare::survey::OutcomeMap;
use crate::compare::{Allowance, Outcome, Side};
use crate::raster::{Grid, Pixel, Point};
use crate::report::survey::{HEADINGS, row};
use crate::scene::{Scene, Target};

pub fn show(ui: &mut Ui, state: &mut Surveying, target: Target) -> Option<Command> {
    let [left, middle, right] = &mut columns(ui, [0.33, 0.32, 0.35]);
    let asked = tallies(left, state);
    scrolling(middle, |ui| findings(ui, state)).or(map(right, state, target)).map(Command::Load).or(asked)
}

fn tallies(ui: &mut Ui, state: &mut Surveying) -> Option<Command> {
    let asked = ui.horizontal(|ui| {
        if cancellable(ui, &mut state.job) {
            return None;
        }
        let asked = button(ui, Command::RunSurvey);
        if let Some(Ok(survey)) = &state.survey {
            small_text(ui, format!("Drawn into a {}", survey.target.noun()));
        }
        asked
    });
    match (&state.job, &state.survey) {
        (Some(job), _) => small_text(ui, job.progress.task()),
        (None, Some(Ok(survey))) => {
            ui.spacing_mut().item_spacing.y = 0.0;
            // The row has no space for the total, so the total is in the tooltip.
            let without_total = |cells: &[String]| [&cells[..1], &cells[2..]].concat();
            table_row(ui, &without_total(&HEADINGS.map(str::to_owned)), &[1.0], RowStyle::Heading);
            for tally in &survey.tallies {
                let (cells, task) = (row(tally), tally.suite.task());
                table_row(ui, &without_total(&cells), &[1.0], RowStyle::Plain)
                    .on_hover_text(format!("{task}: {} lines", cells[1]));
            }
        }
        (None, Some(Err(error))) => _ = ui.colored_label(Colours::of(ui).error, error.to_string()),
        (None, None) => small_text(
            ui,
            "Each line that the driver draws is exact (equal to OpenGL's diamond-exit rule), allowed (within the tolerance \
                 of the specification) or a violation.",
        ),
    }
    asked.inner
}

fn findings(ui: &mut Ui, state: &Surveying) -> Option<Scene> {
    let Some(Ok(survey)) = &state.survey else {
        small_text(
            ui,
            "The survey's findings appear here: the closest rule, ties, first and last pixels, and precision.",
        );
        return None;
    };
    let mut scene = None;
    for finding in &survey.findings {
        ui.horizontal_top(|ui| {
            let button = ui.button("Show").accessible_name(format!("Show {}", finding.topic.id()));
            if button.on_hover_text("Open an example of this finding").clicked() {
                scene = Some(finding.example.scene(survey.target));
            }
            ui.add(egui::Label::new(egui::RichText::new(&finding.summary).size(14.0)).wrap());
        });
    }
    scene
}

fn map(ui: &mut Ui, state: &mut Surveying, target: Target) -> Option<Scene> {
    const GRID: Grid = OutcomeMap::GRID;
    let cell = (ui.available_height().min(ui.available_width() - 112.0) / GRID.width as f32).floor().max(1.0);
    let chosen = ui.horizontal_top(|ui| {
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(cell * GRID.width as f32), Sense::click());
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Canvas, true, "Map of outcomes"));
        ui.vertical(|ui| map_key(ui, &mut state.map_start));
        let map = state.map.as_ref()?;
        let square = |end: Pixel| {
            Rect::from_center_size(rect.center() + vec2(end.x as f32, -end.y as f32) * cell, Vec2::splat(cell - 1.0))
        };
        for (end, outcome) in GRID.pixels().filter_map(|end| Some((end, map.outcome(end)?))) {
            swatch(ui, square(end), outcome);
        }
        ui.painter().circle_filled(rect.center(), cell * 0.3, Colours::of(ui).true_line);
        let pointed = response.hover_pos().map(|place| (place - rect.center()) / cell);
        let pointed = pointed.map(|offset| Pixel::new(offset.x.round() as i32, -offset.y.round() as i32));
        let end = pointed.or(response.has_focus().then_some(state.cursor)).filter(|end| GRID.contains(*end));
        let figure = map.figure(end?);
        ui.painter().rect_stroke(square(end?), 0, (2.0, Colours::of(ui).text), egui::StrokeKind::Outside);
        if response.has_focus() {
            move_cursor(ui, &mut state.cursor, response.id);
        }
        response.on_hover_text_at_pointer(figure.line.to_string()).clicked().then(|| figure.scene(target))
    });
    chosen.inner
}

fn move_cursor(ui: &Ui, cursor: &mut Pixel, id: egui::Id) {
    let filter = egui::EventFilter { horizontal_arrows: true, vertical_arrows: true, ..egui::EventFilter::default() };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(id, filter));
    let presses = |key| ui.input(|input| input.num_presses(key)) as i32;
    let moved = cursor.offset(
        presses(egui::Key::ArrowRight) - presses(egui::Key::ArrowLeft),
        presses(egui::Key::ArrowUp) - presses(egui::Key::ArrowDown),
    );
    if OutcomeMap::GRID.contains(moved) {
        *cursor = moved;
    }
}

fn map_key(ui: &mut Ui, start: &mut Point) {
    small_text(ui, "All lines from a pixel's");
    let starts = [("centre", 0.0, 0.0), ("corner", -0.5, -0.5), ("edge", -0.5, 0.0), ("off-centre", 0.25, 0.125)];
    choice(
        ui,
        "Where the map's lines start",
        start,
        starts.map(|(name, x, y)| offer(Point::saturating(x, y), name, "")),
    );
    let violation = Outcome::Violation(Allowance::Count);
    for (outcome, name) in [(Outcome::Exact, "exact"), (Outcome::Allowed, "allowed"), (violation, "violation")] {
        ui.horizontal(|ui| {
            let (_, square) = ui.allocate_space(Vec2::splat(14.0));
            swatch(ui, square, outcome);
            small_text(ui, name);
        });
    }
}

/// Each outcome has its own symbol (none, a dot or a cross), so the map can be read without colour.
fn swatch(ui: &Ui, square: Rect, outcome: Outcome) {
    let (painter, colours) = (ui.painter(), Colours::of(ui));
    match outcome {
        Outcome::Exact => drop(painter.rect_filled(square, 0, colours.grid_line)),
        Outcome::Allowed => {
            painter.rect_filled(square, 0, colours.side(Side::Right));
            painter.circle_filled(square.center(), square.width() * 0.16, colours.paper);
        }
        Outcome::Violation(_) => {
            let (cross, stroke) = (square.shrink(square.width() * 0.2), Stroke::new(1.5, colours.paper));
            painter.rect_filled(square, 0, colours.error);
            painter.line_segment([cross.left_top(), cross.right_bottom()], stroke);
            painter.line_segment([cross.left_bottom(), cross.right_top()], stroke);
        }
    }
}
