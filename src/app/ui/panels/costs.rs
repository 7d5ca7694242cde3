//! The Costs tab: how many operations each algorithm needs, and how long it takes.

use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

use crate::app::commands::Command;
use crate::app::state::costs::Costs;
use crate::app::state::editor::Editor;
use crate::app::ui::buttons::button;
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::{RowStyle, cancellable, columns, scrolling, small_text, table_row};
use crate::compare::Side;
use crate::compare::timing::{Subject, Timing};
use crate::raster::Algorithm;
use crate::report::costs::{HEADINGS, NOTE};
use crate::scene::{Scene, Shape};

pub fn show(ui: &mut Ui, costs: &mut Costs, editor: &Editor) -> Option<Command> {
    let [left, right] = &mut columns(ui, [0.62, 0.38]);
    scrolling(left, |ui| counts(ui, costs, editor));
    times(right, costs, &editor.scene)
}

fn counts(ui: &mut Ui, costs: &Costs, editor: &Editor) {
    let Some(line) = editor.first_side() else { return small_text(ui, "Draw a line to see what it costs.") };
    if !matches!(editor.shape(), Some(Shape::Line(_))) {
        small_text(ui, format!("These line algorithms are counted on the shape's first side, {line}."));
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(ui, &HEADINGS, &[1.7, 1.0], RowStyle::Heading).on_hover_text(NOTE);
    for (row, algorithm) in costs.table.rows.iter().zip(Algorithm::ALL) {
        let is_chosen = algorithm == editor.scene.settings.algorithm;
        table_row(ui, row, &[1.7, 1.0], if is_chosen { RowStyle::Current } else { RowStyle::Plain });
    }
}

fn times(ui: &mut Ui, costs: &mut Costs, scene: &Scene) -> Option<Command> {
    let asked = ui.horizontal(|ui| {
        let asked = if cancellable(ui, &mut costs.timing) { None } else { button(ui, Command::TimeScene) };
        if costs.timings.is_some() && costs.timed.as_ref() != Some(scene) {
            small_text(ui, "These times are for an earlier scene.");
        }
        asked
    });
    match &costs.timings {
        Some(Ok(timings)) => scrolling(ui, |ui| bars(ui, timings)),
        Some(Err(error)) => _ = ui.colored_label(Colours::of(ui).error, error.to_string()),
        None => small_text(
            ui,
            "The table counts operations. This button measures the time on this computer, with this build of linelab.",
        ),
    }
    asked.inner
}

fn bars(ui: &mut Ui, timings: &[Timing]) {
    let (colours, font) = (Colours::of(ui), FontId::monospace(theme::SMALL_SIZE - 1.0));
    // The coverage algorithm and the driver's fixed costs can take much longer than the rest. If they set the scale,
    // the other bars would be too short to see. A bar that is too long is cut, and marked with "»".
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
