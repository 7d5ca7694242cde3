//! The text of a slide: its caption above the panes, and its working (the calculation, line by line) beside them.

use egui::{Align, FontId, Label, Layout, Rect, RichText, Ui, UiBuilder, Vec2};

use super::buttons::button;
use super::panes::PaneInputs;
use super::theme::{self, Colours};
use super::widgets::{is_for_touch, size_that_fits, with_subscripts};
use crate::app::commands::Command;
use crate::app::state::view::Direction;
use crate::report::figure::text_size;
use crate::report::subscripts;
use crate::scene::lesson::{Bookmark, Slide};

/// The font size for a lesson in a window of `size`. It is large enough to read from the back of a room.
pub fn type_size(size: Vec2) -> f32 {
    (size.x / 36.0).min(size.y / 22.0).floor().clamp(theme::BODY_SIZE, 30.0)
}

pub fn caption_height(type_size: f32) -> f32 {
    2.4 * type_size + 10.0
}

pub fn caption(ui: &mut Ui, bookmark: &Bookmark, type_size: f32, inputs: PaneInputs) -> Option<Command> {
    let bar = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        // A touch screen has no Page Down key, so there these buttons work like a presentation clicker.
        let is_touched = is_for_touch(ui.ctx());
        let turn = |ui: &mut Ui, direction| match (is_touched, inputs.view.is_presenting) {
            (true, _) => button(ui, Command::Advance(direction)),
            (false, false) => button(ui, Command::TurnSlide(direction)),
            (false, true) => None,
        };
        let forward = turn(ui, Direction::Forward);
        ui.weak(format!("{}/{}", bookmark.index + 1, bookmark.count())).on_hover_text(&bookmark.lesson.title);
        let back = turn(ui, Direction::Back);
        let is_true =
            inputs.view.edits_lesson || inputs.slide().is_some_and(|slide| slide.describes(&inputs.editor.scene));
        let caption = &bookmark.slide().caption;
        let (text, colour) = if is_true || caption.is_empty() {
            (caption.clone(), Colours::of(ui).text)
        } else {
            (format!("Before the figure was changed: {caption}"), Colours::of(ui).faint_text)
        };
        let size = size_that_fits(ui, &text, &FontId::proportional(type_size), ui.available_size());
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(with_subscripts(&text, &FontId::proportional(size), colour)).wrap())
        });
        forward.or(back)
    });
    bar.inner
}

/// Shows the first `revealed` of `lines`. The layout is calculated for all the lines, so that nothing moves when a line
/// appears.
pub fn working(ui: &mut Ui, room: Rect, lines: &[String], revealed: usize, type_size: f32) {
    // A long line is ordinary text, so it is wrapped. The font is made smaller only to keep a formula on one line.
    const LONGEST_FORMULA: usize = 36;
    let formulas = lines.iter().filter(|line| line.chars().count() <= LONGEST_FORMULA);
    let longest = formulas.map(|line| text_size(line, 1.0).x).fold(text_size(&" ".repeat(26), 1.0).x, f32::max);
    let size = (room.width() / longest).floor().clamp(0.6 * type_size, type_size + 2.0);
    lines_so_far(ui, room, lines, revealed, &FontId::monospace(size));
}

/// Shows the text of a slide that has no figure.
pub fn text(ui: &mut Ui, room: Rect, lines: &[String], revealed: usize, type_size: f32) {
    lines_so_far(
        ui,
        room.shrink2(Vec2::new(0.08 * room.width(), 0.0)),
        lines,
        revealed,
        &FontId::proportional(1.25 * type_size),
    );
}

/// Shows a note instead of the working, after the user has changed the slide's figure.
pub fn hidden_working_note(ui: &mut Ui, room: Rect, type_size: f32) {
    let mut ui = ui.new_child(UiBuilder::new().max_rect(room.with_min_y(room.center().y - 2.0 * type_size)));
    let text = RichText::new("The working is hidden because you changed the figure.").size(0.8 * type_size);
    ui.add(Label::new(text.weak()).wrap());
}

fn lines_so_far(ui: &mut Ui, room: Rect, lines: &[String], revealed: usize, font: &FontId) {
    let (all, colours) = (lines.join("\n"), Colours::of(ui));
    let font =
        FontId { size: size_that_fits(ui, &all, font, Vec2::new(room.width(), room.height() / 1.35)), ..font.clone() };
    let mut job = with_subscripts(&all, &font, colours.text);
    job.wrap.max_width = room.width();
    let gap = 0.4 * font.size;
    let top = room.center().y - f32::midpoint(ui.painter().layout_job(job).size().y, gap * lines.len() as f32);
    let mut ui = ui.new_child(UiBuilder::new().max_rect(room.with_min_y(top.max(room.top()))));
    ui.spacing_mut().item_spacing.y = gap;
    for (line, number) in lines.iter().take(revealed).zip(1..) {
        let colour = if number == revealed { colours.accent } else { colours.text };
        ui.add(Label::new(with_subscripts(line, &font, colour)).wrap());
    }
}

/// Returns a warning about the first character of `slide` that no font has, if there is one.
pub fn missing_letter(ui: &Ui, slide: &Slide) -> Option<String> {
    let letters = std::iter::once(&slide.caption).chain(&slide.working).flat_map(|line| line.chars());
    let is_invisible =
        |c: char| c.is_whitespace() || c.is_control() || ['\u{200c}', '\u{200d}', '\u{fe0f}'].contains(&c);
    let mut unusual = letters.filter(|c| !c.is_ascii() && !is_invisible(*c) && subscripts::letter_of(*c).is_none());
    let letter =
        ui.fonts_mut(|fonts| unusual.find(|c| !fonts.has_glyph(&FontId::proportional(theme::BODY_SIZE), *c)))?;
    Some(format!(
        "No available font has some characters of this slide, such as U+{:04X}. They are shown as boxes.",
        u32::from(letter)
    ))
}
