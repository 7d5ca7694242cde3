//! Controls that run a command. They get their label and tooltip from the command.

use egui::{Button, Response, Ui};

use crate::app::commands::{Command, key_names};

/// Returns `text`, followed by the command's shortcut if it has one.
pub fn with_key(ui: &Ui, text: &str, command: &Command) -> String {
    match key_names(ui.ctx(), command).first() {
        Some(key) if !super::widgets::is_for_touch(ui.ctx()) => format!("{text} ({key})"),
        _ => text.to_owned(),
    }
}

pub fn tooltip(ui: &Ui, command: &Command) -> String {
    with_key(ui, command.describe().tooltip, command)
}

/// Gives any control the command's tooltip, and returns the command if the control was clicked.
pub fn command_on_click(ui: &Ui, response: Response, command: Command) -> Option<Command> {
    response.on_hover_text(tooltip(ui, &command)).clicked().then_some(command)
}

pub fn button(ui: &mut Ui, command: Command) -> Option<Command> {
    button_if(ui, true, command)
}

pub fn button_if(ui: &mut Ui, is_enabled: bool, command: Command) -> Option<Command> {
    let response = ui.add_enabled(is_enabled, Button::new(command.describe().label));
    command_on_click(ui, response, command)
}

pub fn checkbox(ui: &mut Ui, mut is_on: bool, command: Command) -> Option<Command> {
    let response = ui.checkbox(&mut is_on, command.describe().label);
    command_on_click(ui, response, command)
}

/// The label of a toggle command. `is_on` is the toggle's current state.
pub fn switch_label(command: &Command, is_on: bool) -> String {
    match command.label_while_on() {
        Some(label) if is_on => label.to_owned(),
        _ => command.describe().label.into_owned(),
    }
}

pub fn menu_item(ui: &mut Ui, command: Command) -> Option<Command> {
    labelled_item(ui, &command.describe().label, command)
}

pub fn labelled_item(ui: &mut Ui, label: &str, command: Command) -> Option<Command> {
    let key = key_names(ui.ctx(), &command).into_iter().next().unwrap_or_default();
    ui.add(Button::new(label).shortcut_text(key)).accessible_name(label).clicked().then(|| {
        ui.close();
        command
    })
}
