//! An editor for Python: egui's text field, with line numbers, colours and indentation.

mod highlight;
mod indentation;

use std::sync::Arc;

use egui::text::{CCursor, CCursorRange};
use egui::{Align2, FontId, Galley, Id, Key, Modifiers, Pos2, Rect, ScrollArea, Shape, TextBuffer, TextEdit, Ui};
use indentation::{Indenting, Shift};

use super::theme::Colours;

/// The lines to mark, counted from 1.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks {
    pub error: Option<u32>,
    /// The line that runs next.
    pub next: Option<u32>,
}

fn id() -> Id {
    Id::unique("code editor")
}

pub fn has_focus(context: &egui::Context) -> bool {
    context.memory(|memory| memory.focused() == Some(id()))
}

/// Shows the editor in all the remaining space. Returns the new text if the user has changed it.
pub fn show(ui: &mut Ui, text: &str, marks: Marks, size: f32) -> Option<String> {
    forget_history_of_other_text(ui, text);
    let mut buffer = Indenting(text.to_owned());
    shift_selection(ui, &mut buffer);
    let room = ui.available_rect_before_wrap();
    ui.painter().rect_filled(room, 3, Colours::of(ui).paper);
    ScrollArea::vertical().id_salt("code").auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        let backgrounds = ui.painter().add(Shape::Noop);
        let digits = text.lines().count().max(10).ilog10() + 1;
        let gutter = (digits as f32 * 0.6 * size + 12.0).round();
        let mut layouter =
            |ui: &Ui, text: &dyn TextBuffer, width: f32| highlight::galley(ui, text.as_str(), size, width);
        let field = TextEdit::multiline(&mut buffer)
            .id(id())
            .code_editor()
            .font(FontId::monospace(size))
            .frame(egui::Frame::new().inner_margin(egui::Margin { left: gutter as i8, right: 2, top: 3, bottom: 3 }))
            .desired_width(f32::INFINITY)
            .min_size(egui::vec2(0.0, room.height() - 8.0))
            .layouter(&mut layouter)
            .show(ui);
        field.response.response.clone().accessible_name("Python code");
        let lines = line_rects(&field.galley, field.galley_pos, room);
        paint_numbers(ui, &lines, marks, field.galley_pos.x - 7.0, size);
        let mark =
            |line: Option<u32>, fill| Some(Shape::rect_filled(*lines.get(line?.checked_sub(1)? as usize)?, 0, fill));
        let fills = [
            mark(marks.error, Colours::of(ui).error.gamma_multiply(0.18)),
            mark(marks.next, ui.visuals().selection.bg_fill),
        ];
        ui.painter().set(backgrounds, Shape::Vec(fills.into_iter().flatten().collect()));
        follow_marks(ui, &lines, marks);
    });
    ui.data_mut(|data| data.insert_temp(id().with("text"), Id::unique(&buffer.0)));
    (buffer.0 != text).then_some(buffer.0)
}

/// Clears the editor's undo history when the text was replaced, so that Undo never brings back the code of another
/// scene.
fn forget_history_of_other_text(ui: &Ui, text: &str) {
    let is_same = ui.data(|data| data.get_temp(id().with("text"))) == Some(Id::unique(text));
    if !is_same && let Some(mut state) = TextEdit::load_state(ui.ctx(), id()) {
        state.clear_undoer();
        state.store(ui.ctx(), id());
    }
}

/// Makes Tab and Shift+Tab indent and unindent the selected lines. By default, egui would delete them.
fn shift_selection(ui: &Ui, buffer: &mut Indenting) {
    if !has_focus(ui.ctx()) {
        return;
    }
    let Some(mut state) = TextEdit::load_state(ui.ctx(), id()) else { return };
    let Some(range) = state.cursor.char_range().filter(|range| !range.is_empty()) else { return };
    let [first, last] = range.sorted_cursors().map(|cursor| cursor.index.0);
    for (modifiers, shift) in [(Modifiers::SHIFT, Shift::Left), (Modifiers::NONE, Shift::Right)] {
        if ui.input_mut(|input| input.consume_key(modifiers, Key::Tab)) {
            let moved = buffer.shift_lines(first..last, shift);
            state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(moved.start), CCursor::new(moved.end))));
            return state.store(ui.ctx(), id());
        }
    }
}

/// The rectangle of each line of code, as wide as `room`. A wrapped line covers several rows.
fn line_rects(galley: &Arc<Galley>, corner: Pos2, room: Rect) -> Vec<Rect> {
    let (mut lines, mut starts_a_line) = (Vec::<Rect>::new(), true);
    for row in &galley.rows {
        let rect = Rect::from_x_y_ranges(room.x_range(), row.rect().translate(corner.to_vec2()).y_range());
        match lines.last_mut() {
            Some(line) if !starts_a_line => *line = line.union(rect),
            _ => lines.push(rect),
        }
        starts_a_line = row.ends_with_newline;
    }
    lines
}

fn paint_numbers(ui: &Ui, lines: &[Rect], marks: Marks, right: f32, size: f32) {
    let colours = Colours::of(ui);
    for (rect, number) in lines.iter().zip(1..).filter(|(rect, _)| ui.is_rect_visible(**rect)) {
        let colour = if marks.error == Some(number) { colours.error } else { colours.faint_text };
        ui.painter().text(Pos2::new(right, rect.top()), Align2::RIGHT_TOP, number, FontId::monospace(size), colour);
    }
}

/// Scrolls to a line when it becomes marked, unless the user is typing.
fn follow_marks(ui: &Ui, lines: &[Rect], marks: Marks) {
    let line = marks.next.or(marks.error);
    let has_moved = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(id().with("line"), None), line)) != line;
    if let Some(rect) = line.and_then(|line| lines.get(line.checked_sub(1)? as usize))
        && has_moved
        && !has_focus(ui.ctx())
    {
        ui.scroll_to_rect(rect.expand2(egui::vec2(0.0, 2.0 * rect.height())), None);
    }
}
