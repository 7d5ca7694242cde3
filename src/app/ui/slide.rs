//! A slide's words: its caption over the panes, and its working beside them.

use egui::{Align, FontId, Label, Layout, Rect, RichText, Ui, UiBuilder, Vec2};

use super::buttons::button;
use super::theme::{self, Colours};
use super::widgets::size_that_fits;
use crate::app::commands::Command;
use crate::app::state::view::Direction;
use crate::report::figure::text_size;
use crate::scene::lesson::Bookmark;

/// The size of a lesson's type in a window of `size`: large enough for the back of a room.
pub fn type_size(size: Vec2) -> f32 {
    (size.x / 36.0).min(size.y / 22.0).floor().clamp(theme::BODY_SIZE, 30.0)
}

pub fn caption_height(type_size: f32) -> f32 {
    2.4 * type_size + 10.0
}

pub fn caption(ui: &mut Ui, bookmark: &Bookmark, type_size: f32, is_presenting: bool) -> Option<Command> {
    let bar = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        // A finger has no Page Down, so for it these do what a clicker does.
        let is_touched = ui.input(egui::InputState::has_touch_screen);
        let turn = |ui: &mut Ui, direction| match (is_touched, is_presenting) {
            (true, _) => button(ui, Command::Advance(direction)),
            (false, false) => button(ui, Command::TurnSlide(direction)),
            (false, true) => None,
        };
        let forward = turn(ui, Direction::Forward);
        ui.weak(format!("{}/{}", bookmark.index + 1, bookmark.count())).on_hover_text(&bookmark.lesson.title);
        let back = turn(ui, Direction::Back);
        let text = &bookmark.slide().caption;
        let size = size_that_fits(ui, text, &FontId::proportional(type_size), ui.available_size());
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(text).size(size)).wrap())
        });
        forward.or(back)
    });
    bar.inner
}

/// Shows the first `revealed` of `lines`. All of them decide the layout, so that nothing moves as they appear.
pub fn working(ui: &mut Ui, room: Rect, lines: &[String], revealed: usize, type_size: f32) {
    let longest = lines.iter().map(|line| text_size(line, 1.0).x).fold(1.0, f32::max);
    // A line is wrapped rather than made much smaller.
    let size = (room.width() / longest).floor().clamp(0.6 * type_size, type_size + 2.0);
    let spaced = Vec2::new(room.width(), room.height() / 1.35);
    let size = size_that_fits(ui, &lines.join("\n"), &FontId::monospace(size), spaced);
    let height =
        ui.painter().layout(lines.join("\n"), FontId::monospace(size), Colours::of(ui).text, room.width()).size().y;
    let gap = 0.4 * size;
    let whole = height + gap * lines.len() as f32;
    let top = room.center().y - whole / 2.0;
    let mut ui = ui.new_child(UiBuilder::new().max_rect(room.with_min_y(top.max(room.top()))));
    ui.spacing_mut().item_spacing.y = gap;
    for (line, number) in lines.iter().take(revealed).zip(1..) {
        let colour = if number == revealed { Colours::of(&ui).accent } else { Colours::of(&ui).text };
        ui.add(Label::new(RichText::new(line).font(FontId::monospace(size)).color(colour)).wrap());
    }
}
