//! The diff: its switches, its legend, and its pixels grouped by cause.

use egui::{Align, Button, FontId, Layout, RichText, Ui};

use crate::app::commands::Command;
use crate::app::state::view::View;
use crate::app::ui::buttons::{button, checkbox, command_on_click};
use crate::app::ui::panes::legend_mark;
use crate::app::ui::theme;
use crate::app::ui::widgets::{scrolling, small_text};
use crate::compare::fixes::Advice;
use crate::compare::{Cause, Comparison, FlawKind, GpuSide, Remedy, Side, SourceKind};
use crate::raster::Pixel;
use crate::report::{capitalized, caveats, sides, thousands};
use crate::scene::look::{Overlay, Panes};

pub fn show(ui: &mut Ui, view: &mut View, comparison: Option<&Comparison>, advice: Option<&Advice>) -> Option<Command> {
    let asked = ui.horizontal(|ui| {
        let switched = checkbox(ui, view.look.shows(Overlay::Differences), Command::Toggle(Overlay::Differences))
            .or(checkbox(ui, view.look.panes == Panes::Overlay, Command::ToggleOverlay));
        let matched = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let has_others = comparison.is_some_and(|comparison| {
                matches!(comparison.source(Side::Left), SourceKind::Algorithm(_))
                    && comparison.counts.by_cause.keys().any(|cause| {
                        !cause.is_the_gpus() && *cause != Cause::Edge || cause.remedy(&comparison.scene).is_some()
                    })
            });
            let response = ui.add_enabled(has_others, Button::new(Remedy::MatchOpenGl.label()));
            let response = response.on_disabled_hover_text("No setting would remove the remaining differences");
            command_on_click(ui, response, Command::Apply(Remedy::MatchOpenGl))
        });
        matched.inner.or(switched)
    });
    let Some(comparison) = comparison else { return asked.inner };
    legend(ui, comparison);
    ui.separator();
    scrolling(ui, |ui| causes(ui, view, comparison, advice)).or(asked.inner)
}

fn legend(ui: &mut Ui, comparison: &Comparison) {
    let counts = &comparison.counts;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for (side, count) in
            [(None, counts.shared), (Some(Side::Left), counts.left_only), (Some(Side::Right), counts.right_only)]
        {
            let text = format!(
                "{} {}",
                thousands(count),
                side.map_or("shared".to_owned(), |side| sides::only(comparison, side))
            );
            let font = FontId::proportional(theme::SMALL_SIZE + 1.0);
            let words = ui.painter().layout_no_wrap(text, font, ui.visuals().text_color());
            // A mark and its words stay on one line, and within the column.
            if ui.available_size_before_wrap().x < 27.0 + words.size().x {
                ui.end_row();
            } else if side.is_some() {
                ui.add_space(6.0);
            }
            legend_mark(ui, side);
            ui.label(words);
        }
    });
}

fn causes(ui: &mut Ui, view: &mut View, comparison: &Comparison, advice: Option<&Advice>) -> Option<Command> {
    if comparison.differences.is_empty() {
        small_text(ui, sides::agreement(comparison));
    }
    if let Some(doubt) = comparison.scene.picture.as_ref().and_then(|picture| picture.doubt) {
        small_text(ui, doubt.sentence());
    }
    joints(ui, view, comparison, FlawKind::MissingCorner);
    let mut asked = advice.and_then(|advice| super::fixes::show(ui, comparison, advice, view.look.selected));
    for (cause, indices) in &comparison.counts.by_cause {
        let pixels = indices.iter().map(|index| comparison.differences[*index as usize].pixel);
        let remedy = match comparison.source(Side::Left) {
            SourceKind::Algorithm(_) => cause.remedy(&comparison.scene),
            _ => None,
        };
        let meaning = format!("{} ({})", comparison.meaning(*cause), cause.id());
        asked = group(ui, view, [cause.name(), &meaning], pixels, remedy).or(asked);
    }
    joints(ui, view, comparison, FlawKind::DrawnTwice);
    comparison.gpu.as_ref().and_then(|gpu| target(ui, view, gpu)).or(asked)
}

fn target(ui: &mut Ui, view: &mut View, gpu: &GpuSide) -> Option<Command> {
    if gpu.ignores_smooth {
        small_text(ui, "This driver ignores GL_LINE_SMOOTH.");
    }
    if let Some(fallback) = caveats::fallback(gpu) {
        small_text(ui, fallback);
    }
    let other = gpu.target.other();
    let name = format!("{} differs", other.noun());
    let meaning = format!("these pixels are different when this driver draws into a {}", other.noun());
    group(ui, view, [&name, &meaning], gpu.target_bound.iter().copied(), Some(Remedy::DrawInto(other)))
}

fn joints(ui: &mut Ui, view: &mut View, comparison: &Comparison, kind: FlawKind) {
    let [name, meaning] = match kind {
        FlawKind::MissingCorner => ["missing corner", "no segment lights the pixel where they meet"],
        FlawKind::DrawnTwice => ["drawn twice", "two segments of one figure light the same pixel"],
    };
    for ((_, sides), indices) in comparison.counts.by_flaw.iter().filter(|((found, _), _)| *found == kind) {
        let pixels = indices.iter().map(|index| comparison.joints[*index as usize].pixel);
        group(ui, view, [&format!("{name}, {}", sides::labels(comparison, *sides)), meaning], pixels, None);
    }
}

/// A row of the list, with as many of its pixels as fit.
fn group(
    ui: &mut Ui,
    view: &mut View,
    [name, meaning]: [&str; 2],
    pixels: impl ExactSizeIterator<Item = Pixel> + Clone,
    remedy: Option<Remedy>,
) -> Option<Command> {
    let count = pixels.len();
    if count == 0 {
        return None;
    }
    let row = ui.horizontal(|ui| {
        let heading = ui.button(format!("{name}: {}", thousands(count)));
        if heading
            .on_hover_text(format!("{}. Click to select the next of these pixels.", capitalized(meaning)))
            .clicked()
        {
            let after = pixels
                .clone()
                .skip_while(|pixel| Some(*pixel) != view.look.selected)
                .find(|pixel| Some(*pixel) != view.look.selected);
            if let Some(pixel) = after.or(pixels.clone().next()) {
                view.inspect(pixel);
            }
        }
        let rest = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let asked = remedy.and_then(|remedy| button(ui, Command::Apply(remedy)));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.spacing_mut().button_padding.x = 3.0;
                ui.spacing_mut().item_spacing.x = 1.0;
                for pixel in pixels {
                    let text = pixel.to_string();
                    if ui.available_width() < 7.0 * text.len() as f32 + 8.0 {
                        break;
                    }
                    if ui.selectable_label(view.look.selected == Some(pixel), RichText::new(text).small()).clicked() {
                        view.inspect(pixel);
                    }
                }
            });
            asked
        });
        rest.inner
    });
    row.inner
}
