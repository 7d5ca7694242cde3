//! Small controls and layouts that several panels use.

use std::ops::RangeInclusive;

use egui::text::{LayoutJob, TextFormat};
use egui::{
    Align, Align2, ComboBox, DragValue, FontId, Layout, Rect, Response, RichText, ScrollArea, Sense, Ui, UiBuilder,
    pos2, vec2,
};

use crate::app::state::job::Job;
use crate::app::ui::theme::{self, Colours};
use crate::progress::Progress;
use crate::report::palette::CHARACTER_WIDTH;
use crate::report::subscripts;
use crate::scene::parse;

/// Makes columns that each have a fixed share of the width. The layout does not jump when their contents change.
pub fn columns<const N: usize>(ui: &mut Ui, shares: [f32; N]) -> [Ui; N] {
    const GAP: f32 = 21.0;
    let room = ui.available_rect_before_wrap();
    let width = (room.width() - GAP * (N - 1) as f32).max(N as f32);
    let mut left = room.left();
    let columns = std::array::from_fn(|index| {
        let rect = Rect::from_min_size(pos2(left, room.top()), vec2(width * shares[index], room.height().max(1.0)));
        if index > 0 {
            ui.painter().vline(left - GAP / 2.0, room.y_range(), ui.visuals().widgets.noninteractive.bg_stroke);
        }
        let mut column = ui.new_child(UiBuilder::new().id_salt(index).max_rect(rect));
        column.shrink_clip_rect(rect.expand(4.0));
        left = rect.right() + GAP;
        column
    });
    ui.advance_cursor_after_rect(room);
    columns
}

/// Is the window as narrow as a phone's screen?
pub fn is_narrow(ui: &Ui) -> bool {
    ui.content_rect().width() < 700.0
}

/// Is this a touch screen? If so, there is probably no keyboard.
pub fn is_for_touch(context: &egui::Context) -> bool {
    context.input(egui::InputState::has_touch_screen) || crate::app::system::is_for_touch()
}

/// Is the window clearly taller than it is wide? If so, the panes go one above the other.
pub fn is_portrait(ui: &Ui) -> bool {
    ui.content_rect().aspect_ratio() < 0.9
}

/// Gives a panel enough width for its columns. On a narrow screen, the panel scrolls sideways.
pub fn with_min_width<T>(ui: &mut Ui, fill: impl FnOnce(&mut Ui) -> T) -> T {
    const WIDTH: f32 = 876.0;
    if ui.available_width() >= 0.9 * WIDTH || !(is_narrow(ui) || is_portrait(ui)) {
        return fill(ui);
    }
    let area = ScrollArea::horizontal().auto_shrink(false).show(ui, |ui| {
        ui.set_width(WIDTH);
        fill(ui)
    });
    area.inner
}

pub fn scrolling<T>(ui: &mut Ui, fill: impl FnOnce(&mut Ui) -> T) -> T {
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(20.0).show(ui, fill).inner
}

/// A row that starts with a caption of fixed width, so that rows line up.
pub fn row<T>(ui: &mut Ui, caption: &str, fill: impl FnOnce(&mut Ui) -> T) -> T {
    let row = ui.horizontal(|ui| {
        ui.allocate_ui_with_layout(
            vec2(74.0, ui.spacing().interact_size.y),
            Layout::left_to_right(Align::Center),
            |ui| {
                ui.set_min_width(74.0);
                ui.label(caption);
            },
        );
        fill(ui)
    });
    row.inner
}

/// Shows less important text, small and faint, with wrapping.
pub fn small_text(ui: &mut Ui, text: impl Into<String>) {
    ui.add(egui::Label::new(RichText::new(text).size(theme::SMALL_SIZE + 1.0).weak()).wrap());
}

/// Lays out `text`, and draws each subscript character as a small, lowered letter.
pub fn with_subscripts(text: &str, font: &FontId, colour: egui::Color32) -> LayoutJob {
    let usual = TextFormat::simple(font.clone(), colour);
    let small = TextFormat {
        font_id: FontId { size: subscripts::SCALE * font.size, ..font.clone() },
        line_height: Some(0.62 * font.size),
        ..usual.clone()
    };
    let (mut job, mut start) = (LayoutJob::default(), 0);
    for (place, c) in text.char_indices() {
        if let Some(letter) = subscripts::letter_of(c) {
            job.append(&text[start..place], 0.0, usual.clone());
            job.append(&letter.to_string(), 0.0, small.clone());
            start = place + c.len_utf8();
        }
    }
    job.append(&text[start..], 0.0, usual);
    job
}

/// The largest font size, up to the size of `font`, at which the wrapped `text` fits in `room`.
pub fn size_that_fits(ui: &Ui, text: &str, font: &FontId, room: egui::Vec2) -> f32 {
    const SMALLEST: f32 = 10.0;
    let fits = |size: &f32| {
        let font = FontId { size: *size, ..font.clone() };
        let mut job = with_subscripts(text, &font, ui.visuals().text_color());
        job.wrap.max_width = room.x;
        ui.painter().layout_job(job).size().y <= room.y
    };
    let sizes = std::iter::successors(Some(font.size.floor()), |size| Some((0.9 * size).floor()));
    sizes.take_while(|size| *size > SMALLEST).find(fits).unwrap_or(SMALLEST)
}

/// One item of a drop-down list.
pub struct Offer<T> {
    pub value: T,
    pub label: String,
    pub tooltip: String,
    /// If the item is disabled, `tooltip` gives the reason.
    pub is_enabled: bool,
}

pub fn offer<T>(value: T, label: impl Into<String>, tooltip: impl Into<String>) -> Offer<T> {
    Offer { value, label: label.into(), tooltip: tooltip.into(), is_enabled: true }
}

/// A drop-down that fills the row.
pub fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    offers: impl IntoIterator<Item = Offer<T>>,
) -> Response {
    let offers: Vec<_> = offers.into_iter().collect();
    let current = offers.iter().find(|offer| offer.value == *value).map_or("", |offer| &offer.label);
    let combo =
        ComboBox::from_id_salt(name).selected_text(current).width(ui.available_width().clamp(20.0, 230.0)).truncate();
    let shown = combo.show_ui(ui, |ui| {
        for offer in &offers {
            let mut item =
                ui.add_enabled(offer.is_enabled, egui::Button::selectable(offer.value == *value, &offer.label));
            if !offer.tooltip.is_empty() {
                item = item.on_hover_text(&offer.tooltip).on_disabled_hover_text(&offer.tooltip);
            }
            if item.clicked() {
                *value = offer.value;
                ui.close();
            }
        }
    });
    shown.response.accessible_name(name)
}

/// A field for a number in `range`. Dragging and the arrow keys move it by multiples of `step`; a
/// typed value is kept as it is. Returns the new value if it changed.
pub fn number(ui: &mut Ui, name: &str, value: f64, range: RangeInclusive<f64>, step: f64) -> Option<f64> {
    let mut edited = value;
    let is_dragging = ui.input(|input| input.pointer.any_down());
    let field = DragValue::new(&mut edited)
        .range(range.clone())
        .clamp_existing_to_range(false)
        .speed(if is_dragging { step / 8.0 } else { step })
        .max_decimals(8)
        .update_while_editing(false)
        .clip_text(true)
        .custom_formatter(|value, _| value.to_string())
        .custom_parser(|text| parse::number(text).filter(|value| value.is_finite()));
    let width = (ui.available_width() - 4.0).clamp(30.0, 88.0);
    let response = ui.add_sized([width, ui.spacing().interact_size.y], field).accessible_name(name);
    if response.dragged() {
        edited = (edited / step).round() * step;
    }
    let has_changed = response.on_hover_text(format!("{name}: drag, or click and type")).changed();
    has_changed.then(|| edited.clamp(*range.start(), *range.end()))
}

/// Shows a job's progress, and a button that cancels the job. Returns whether there is a job.
pub fn cancellable<T>(ui: &mut Ui, slot: &mut Option<Job<T>>) -> bool {
    let Some(job) = slot else { return false };
    let is_cancelled = ui.button("Cancel").clicked();
    progress_bar(ui, &job.progress);
    slot.take_if(|_| is_cancelled);
    true
}

pub fn progress_bar(ui: &mut Ui, progress: &Progress) {
    ui.add(
        egui::ProgressBar::new(progress.fraction())
            .desired_width(110.0)
            .desired_height(10.0)
            .fill(Colours::of(ui).accent),
    );
}

/// A row of a table. The column widths are proportional to `weights`. The last weight is repeated for any further
/// columns.
pub fn table_row(ui: &mut Ui, cells: &[impl AsRef<str>], weights: &[f32], style: RowStyle) -> Response {
    let sense = if style == RowStyle::Plain || style == RowStyle::Heading { Sense::hover() } else { Sense::CLICK };
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width().max(1.0), theme::ROW_HEIGHT), sense);
    response.widget_info(|| {
        egui::WidgetInfo::labeled(
            egui::Role::Row,
            true,
            cells.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" ").trim(),
        )
    });
    let colours = Colours::of(ui);
    match style {
        RowStyle::Current => _ = ui.painter().rect_filled(rect, 2, ui.visuals().selection.bg_fill),
        RowStyle::Heading => _ = ui.painter().hline(rect.x_range(), rect.bottom(), (1.0, colours.axis_line)),
        RowStyle::Done | RowStyle::Ahead if response.hovered() => {
            ui.painter().rect_filled(rect, 2, colours.grid_line);
        }
        _ => {}
    }
    let colour = match style {
        RowStyle::Ahead => colours.axis_line,
        RowStyle::Wrong => colours.error,
        _ => colours.text,
    };
    let weights = weights.iter().chain(weights.last().into_iter().cycle()).take(cells.len());
    let (unit, mut right) = (rect.width() / weights.clone().sum::<f32>(), rect.left());
    for (index, (cell, weight)) in cells.iter().map(AsRef::as_ref).zip(weights).enumerate() {
        let room = weight * unit;
        right += room;
        // A long number shrinks to fit its column.
        let size = ((room - 6.0) / (CHARACTER_WIDTH * cell.chars().count().max(1) as f32))
            .floor()
            .clamp(6.0, theme::SMALL_SIZE);
        let (x, align) = match index {
            0 => (rect.left() + 4.0, Align2::LEFT_CENTER),
            _ => (right - 4.0, Align2::RIGHT_CENTER),
        };
        ui.painter().text(pos2(x, rect.center().y), align, cell, FontId::monospace(size), colour);
    }
    response
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowStyle {
    Heading,
    Plain,
    /// `Done`, `Current` and `Ahead` are the rows before, at and after the current step. They can be clicked.
    Done,
    Current,
    Ahead,
    /// A row that the student answered wrongly.
    Wrong,
}
