//! The code panel: its buttons, the editor, and the code's output.

use egui::{Align, Button, Label, Layout, Panel, RichText, ScrollArea, Ui};

use crate::app::commands::Command;
use crate::app::state::student::Student;
use crate::app::system;
use crate::app::ui::buttons::{button, command_on_click};
use crate::app::ui::code_editor::{self, Marks};
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::small_text;
use crate::lab::Form;
use crate::scene::Code;

/// The largest font size, up to `largest`, at which the code fits. For a slide, the slide's original code gives the
/// line length.
pub fn type_size(ui: &Ui, student: &Student, of_slide: Option<&Code>, largest: f32) -> f32 {
    let usual = if student.form() == Form::Algorithm { 46 } else { 56 };
    let lines = of_slide.into_iter().flat_map(|code| code.text().lines());
    let (longest, count) = lines.fold((0, 0), |(longest, count), line| (line.chars().count().max(longest), count + 1));
    let columns = if of_slide.is_some() { longest.min(usual) } else { usual } + 5;
    let by_height = (ui.available_height() - 50.0) / (1.2 * (count + 1) as f32);
    (ui.available_width() / (0.6 * columns as f32)).min(by_height).floor().clamp(theme::SMALL_SIZE, largest)
}

/// Returns any command, and the new text if the user has typed.
pub fn show(
    ui: &mut Ui,
    code: &Code,
    student: &Student,
    next_line: Option<u32>,
    size: f32,
) -> (Option<Command>, Option<String>) {
    let mut asked = ui
        .horizontal(|ui| {
            ui.label("Your code, in Python");
            let buttons = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                button(ui, Command::CloseCode).or(button(ui, Command::SaveCode))
            });
            buttons.inner
        })
        .inner;
    if student.needs_permission() {
        asked = permission(ui).or(asked);
    }
    let loading = system::python_progress();
    if loading.is_some() || student.trouble().is_some() || !student.printed().is_empty() {
        let frame = egui::Frame::new().inner_margin(egui::Margin { top: 4, ..egui::Margin::ZERO });
        let below = Panel::bottom("output").frame(frame).resizable(false);
        let height =
            (0.3 * ui.available_height()).min(if student.printed().is_empty() { 3.2 } else { 6.5 } * size + 8.0);
        below.exact_size(height).show(ui, |ui| output(ui, student, loading, size));
    }
    let marks = Marks { error: student.trouble().and_then(|trouble| trouble.line), next: next_line };
    (asked, code_editor::show(ui, code.text(), marks, size))
}

fn run_button(ui: &mut Ui) -> Option<Command> {
    let label = RichText::new(Command::RunCode.describe().label).color(Colours::of(ui).paper);
    let response = ui.add(Button::new(label).fill(Colours::of(ui).accent).min_size(egui::vec2(64.0, 30.0)));
    command_on_click(ui, response, Command::RunCode)
}

fn permission(ui: &mut Ui) -> Option<Command> {
    let row = ui.horizontal(|ui| {
        let asked = run_button(ui);
        small_text(ui, format!("This code came from a file or a link, and has not been run. {}", system::CODE_RIGHTS));
        asked
    });
    row.inner
}

fn output(ui: &mut Ui, student: &Student, loading: Option<f32>, size: f32) {
    if let Some(fraction) = loading {
        ui.label(if fraction < 1.0 { "Downloading Python. This happens only once." } else { "Starting Python…" });
        ui.add(egui::ProgressBar::new(fraction).desired_height(10.0).fill(Colours::of(ui).accent));
        return;
    }
    ScrollArea::vertical().id_salt("output").auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        if let Some(trouble) = student.trouble() {
            ui.add(Label::new(RichText::new(&trouble.sentence).size(size).color(Colours::of(ui).error)).wrap());
        }
        if !student.printed().is_empty() {
            ui.add(Label::new(RichText::new(student.printed()).monospace().size(size - 1.0)).wrap().selectable(true));
        }
    });
}
