//! A dialog in which the user types a file's path. It is used when the desktop has no file dialog.

use egui::text::{CCursor, CCursorRange};
use egui::{Button, Id, Key, Modal, TextEdit, Ui};

use super::theme::Colours;
use super::widgets::small_text;
use crate::app::commands::Command;
use crate::app::state::chooser::TypedPath;

/// Sets `slot` to `None` when the user confirms or cancels.
pub fn show(context: &egui::Context, slot: &mut Option<TypedPath>) -> Option<Command> {
    let typed = slot.as_mut()?;
    let mut is_cancelled = false;
    let modal = Modal::new(Id::unique("typed path")).show(context, |ui| {
        ui.set_width(560.0);
        ui.heading(typed.purpose.title());
        small_text(ui, format!("Type a full path, or a path relative to {}", typed.folder.display()));
        let is_entered = field(ui, typed);
        let buttons = ui.horizontal(|ui| {
            let is_confirmed = ui.add_enabled(!typed.name.is_empty(), Button::new(typed.verb())).clicked();
            is_cancelled = ui.button("Cancel").clicked();
            if let Some(problem) = typed.problem {
                ui.colored_label(Colours::of(ui).error, problem);
            }
            is_confirmed || (is_entered && !typed.name.is_empty())
        });
        buttons.inner.then(|| typed.confirm()).flatten().map(|path| Command::UseFile(typed.purpose, path))
    });
    if is_cancelled || modal.should_close() || modal.inner.is_some() {
        *slot = None;
    }
    modal.inner
}

/// Shows the text field. Returns whether the user pressed Enter in it.
fn field(ui: &mut Ui, typed: &mut TypedPath) -> bool {
    let field = ui.add(TextEdit::singleline(&mut typed.name).desired_width(f32::INFINITY)).accessible_name("File name");
    if std::mem::take(&mut typed.wants_focus) {
        field.request_focus();
        // The suggested name is selected, so that typing replaces it.
        let mut state = TextEdit::load_state(ui.ctx(), field.id).unwrap_or_default();
        state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(typed.name.chars().count()))));
        state.store(ui.ctx(), field.id);
    }
    field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
}
