//! The step table. Only the visible rows are laid out, so scrolling is fast even for a line with a million steps.

use std::cmp::Ordering;

use egui::{ScrollArea, Ui};

use crate::app::state::practice::Practice;
use crate::app::state::stepper::Stepper;
use crate::app::ui::theme;
use crate::app::ui::widgets::{RowStyle, table_row};
use crate::raster::Trace;
use crate::report::panes::Question;
use crate::report::table;

/// If the code swaps x and y, the table shows the code's x and y, and has an extra column for the plotted pixel.
fn headings(trace: &Trace) -> Vec<String> {
    let mut headings = table::headings(trace);
    if trace.is_swapped() {
        headings.insert(3, "plots".to_owned());
    }
    headings
}

fn cells(trace: &Trace, k: usize) -> Vec<String> {
    let mut cells = table::row(trace, k);
    if trace.is_swapped() {
        cells.swap(1, 2);
        cells.insert(3, trace.rows[k].pixel.to_string());
    }
    cells
}

/// If `practice` is given, the later rows are blank, and the current row's decision is hidden.
pub fn show(ui: &mut Ui, stepper: &mut Stepper, practice: Option<&Practice>) {
    let (drawn, Some(recording)) = (stepper.drawn(), &stepper.recording) else { return };
    let trace = &recording.trace;
    let weights: &[f32] = if trace.is_swapped() { &[3.0, 4.0, 4.0, 9.0, 5.0, 7.0] } else { &[3.0, 4.0, 4.0, 7.0] };
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.scope(|ui| {
        ui.set_max_width((ui.available_width() - ui.spacing().scroll.allocated_width()).max(1.0));
        table_row(ui, &headings(trace), weights, RowStyle::Heading);
    });
    let mut area = ScrollArea::vertical()
        .auto_shrink(false)
        .scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysVisible);
    let last_followed = ui.make_persistent_id("followed row");
    if ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(last_followed, 0), drawn)) != drawn {
        let (height, content) = (ui.available_height(), trace.rows.len() as f32 * theme::ROW_HEIGHT);
        area = area
            .vertical_scroll_offset((drawn as f32 * theme::ROW_HEIGHT - height / 2.0).min(content - height).max(0.0));
    }
    let mut clicked = None;
    area.show_rows(ui, theme::ROW_HEIGHT, trace.rows.len(), |ui, rows| {
        for k in rows {
            let mut cells = cells(trace, k);
            let style = match (k + 1).cmp(&drawn) {
                Ordering::Less
                    if practice.and_then(|practice| practice.record()?.is_right(trace, k)) == Some(false) =>
                {
                    RowStyle::Wrong
                }
                Ordering::Less => RowStyle::Done,
                Ordering::Equal => RowStyle::Current,
                Ordering::Greater => RowStyle::Ahead,
            };
            match (practice, style) {
                (Some(_), RowStyle::Ahead) => cells[1..].fill(String::new()),
                (Some(practice), RowStyle::Current)
                    if trace.step(k).is_some() && practice.question != Question::Revealed =>
                {
                    cells.iter_mut().rev().take(2).for_each(|cell| "?".clone_into(cell));
                }
                (_, RowStyle::Wrong) => cells[0].push('×'),
                _ => {}
            }
            clicked = table_row(ui, &cells, weights, style).clicked().then_some(k).or(clicked);
        }
    });
    if practice.is_none()
        && let Some(k) = clicked
    {
        stepper.seek_row(k);
        // The row is already under the pointer, so the table must not scroll.
        ui.data_mut(|data| data.insert_temp(last_followed, k + 1));
    }
}
