//! The Steps tab: pseudo-code, controls, variables and the step table.

use egui::{Align2, Button, FontId, RichText, Sense, Slider, Ui, vec2};

use super::algorithm::List;
use super::{algorithm, practice, shapes, step_table};
use crate::app::commands::Command;
use crate::app::state::editor::Editor;
use crate::app::state::practice::Practice;
use crate::app::state::stepper::Stepper;
use crate::app::state::view::Direction;
use crate::app::ui::buttons::{button, checkbox, command_on_click, switch_label};
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::{choice, columns, offer, scrolling, small_text};
use crate::raster::{Moment, Trace};
use crate::report::figure::size_to_fit;
use crate::report::palette::CHARACTER_WIDTH;
use crate::report::panes::Question;
use crate::report::panes::listing::{self, Emphasis};
use crate::report::table::{self, TableFormat};
use crate::report::thousands;

/// `practice` is `Some` while the answers are hidden.
pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    stepper: &mut Stepper,
    mut practice: Option<&mut Practice>,
) -> Option<Command> {
    let [left, middle, right] = &mut columns(ui, [0.35, 0.34, 0.31]);
    let edited = method(left, editor, stepper, practice.as_ref().is_some_and(|it| it.question != Question::Revealed));
    let recording = stepper.recording.clone();
    let trace = recording.as_ref().map(|recording| &recording.trace);
    let switched = middle.horizontal(|ui| {
        let switch = ui.add_enabled_ui(trace.is_some_and(Trace::has_choices), |ui| {
            checkbox(ui, practice.is_some(), Command::Practice)
        });
        match &practice {
            Some(practice) => {
                let score = trace.and_then(|trace| practice.score_so_far(trace));
                small_text(ui, score.map_or_else(String::new, |score| format!("{score} correct at the first try")));
            }
            None => slider(ui, stepper),
        }
        switch.inner
    });
    let asked = if let (Some(practice), Some(trace)) = (&mut practice, trace) {
        scrolling(middle, |ui| {
            let asked = practice::question(ui, practice, stepper, trace);
            fitted_line(ui, &table::values(&(trace.method().constants)(trace.walk)));
            small_text(ui, table::reduction(trace));
            practice::next_exercise(ui, practice).or(asked)
        })
    } else {
        let asked = playback_controls(middle, stepper);
        if editor.scene.shapes.len() > 1 {
            shapes::selector(middle, editor);
        }
        scrolling(middle, |ui| variables(ui, stepper));
        asked
    };
    step_table::show(right, stepper, practice.as_deref());
    switched.inner.or(asked).or(edited)
}

fn method(ui: &mut Ui, editor: &mut Editor, stepper: &Stepper, is_concealed: bool) -> Option<Command> {
    let trace = stepper.recording.as_ref().map(|recording| &recording.trace);
    if stepper.code_steps.is_some() {
        code_variables(ui, stepper);
        return None;
    }
    if trace.is_some_and(Trace::is_replay) || editor.scene.code.is_some() {
        ui.horizontal(|ui| ui.label("Your code"));
        small_text(ui, REPLAY_NOTE);
        return None;
    }
    let list = if trace.and_then(Trace::mirrored).is_some() { List::Circles } else { List::Lines };
    let asked = algorithm::editable_picker(ui, editor, list);
    if let Some(moment) = stepper.moment() {
        scrolling(ui, |ui| code(ui, moment, is_concealed));
    }
    asked
}

const REPLAY_NOTE: &str =
    "The table shows each pixel, and how far the next one is from the true shape. A distance above 0.5 is a mistake.";

/// Shows the variables of the user's code, and highlights the ones that the last line changed.
fn code_variables(ui: &mut Ui, stepper: &Stepper) {
    let Some((step, code)) = stepper.code_step().zip(stepper.code_steps.as_ref()) else { return };
    let before = stepper.position().checked_sub(1).map(|position| &code.steps[position].variables);
    ui.label("Variables");
    scrolling(ui, |ui| {
        egui::Grid::new("variables").min_col_width(ui.available_width() / 2.0 - 8.0).spacing([8.0, 0.0]).show(
            ui,
            |ui| {
                for pair in step.variables.chunks(2) {
                    for variable in pair {
                        let mut text = RichText::new(format!("{} = {}", variable.name, variable.value)).monospace();
                        if before.is_some_and(|before| !before.contains(variable)) {
                            text = text.background_color(ui.visuals().selection.bg_fill);
                        }
                        ui.add(egui::Label::new(text.size(theme::BODY_SIZE)).truncate());
                    }
                    ui.end_row();
                }
            },
        );
    });
}

/// Shows the pseudo-code. The lines that run in this step are marked, and the line that decides the step is
/// highlighted.
fn code(ui: &mut Ui, moment: Moment, is_concealed: bool) {
    let (colours, statements) = (Colours::of(ui), moment.trace().code());
    let emphases = listing::emphases(&statements, moment, is_concealed);
    ui.spacing_mut().item_spacing.y = 0.0;
    let height = (ui.available_height() / statements.len() as f32).floor().clamp(15.0, 24.0);
    let longest = statements.iter().map(|statement| statement.text.chars().count()).max().unwrap_or(1);
    let size = ((ui.available_width() - 10.0) / (CHARACTER_WIDTH * longest as f32))
        .min(height - 2.0)
        .floor()
        .clamp(6.0, theme::BODY_SIZE);
    let last_lit = emphases.iter().rposition(|emphasis| *emphasis == Emphasis::Lit);
    let followed = ui.make_persistent_id("followed statement");
    let has_moved = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(followed, None), last_lit)) != last_lit;
    for (index, statement) in statements.iter().enumerate() {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width().max(1.0), height), Sense::hover());
        let (text, is_current) = (&statement.text, emphases[index] == Emphasis::Lit);
        response.widget_info(|| egui::WidgetInfo::selected(egui::Role::Code, true, is_current, text.trim()));
        let has_run = emphases[index] != Emphasis::Idle;
        if has_moved && Some(index) == last_lit {
            response.scroll_to_me(Some(egui::Align::Center));
        }
        if is_current {
            ui.painter().rect_filled(rect, 0, ui.visuals().selection.bg_fill);
        }
        if has_run {
            ui.painter().vline(rect.left() + 1.5, rect.y_range(), (3.0, colours.accent));
        }
        let colour = if has_run || is_concealed { colours.text } else { colours.faint_text };
        ui.painter().text(
            rect.left_center() + vec2(8.0, 0.0),
            Align2::LEFT_CENTER,
            text,
            FontId::monospace(size),
            colour,
        );
    }
}

fn playback_controls(ui: &mut Ui, stepper: &mut Stepper) -> Option<Command> {
    let asked = ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.spacing_mut().button_padding.x = 6.0;
        let moves = [Command::First, Command::Step(Direction::Back), Command::Step(Direction::Forward)];
        let moved = moves.into_iter().filter_map(|command| button(ui, command)).last();
        let play = ui.add(Button::new(switch_label(&Command::Play, stepper.is_playing())).min_size(vec2(56.0, 0.0)));
        let asked = command_on_click(ui, play, Command::Play).or(moved);
        let speeds = Stepper::SPEEDS.map(|speed| offer(speed, format!("{speed}/s"), ""));
        let room = vec2(ui.available_width().clamp(1.0, 96.0), ui.spacing().interact_size.y);
        ui.allocate_ui(room, |ui| choice(ui, "Speed", &mut stepper.speed, speeds).on_hover_text("Steps per second"));
        asked
    });
    asked.inner
}

fn slider(ui: &mut Ui, stepper: &mut Stepper) {
    let (mut drawn, total) = (stepper.position(), thousands(stepper.len()));
    ui.spacing_mut().slider_width = (ui.available_width() - 34.0 - 17.0 * total.len() as f32).max(10.0);
    let slider = ui.add(Slider::new(&mut drawn, 0..=stepper.len()).show_value(false).trailing_fill(true));
    if slider.accessible_name("Steps taken").on_hover_text("The steps taken so far").changed() {
        stepper.seek(drawn);
    }
    ui.label(format!("{} of {total}", thousands(drawn)));
}

/// Shows one line of text. Long text gets a smaller font instead of wrapping, so that the controls below do not move.
fn fitted_line(ui: &mut Ui, text: &str) {
    let font = FontId::monospace(size_to_fit(text, theme::BODY_SIZE, ui.available_width()).max(8.0));
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width().max(1.0), theme::BODY_SIZE), Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, text));
    ui.painter().text(rect.left_center(), Align2::LEFT_CENTER, text, font, Colours::of(ui).text);
}

fn variables(ui: &mut Ui, stepper: &Stepper) {
    let Some(trace) = stepper.recording.as_ref().map(|recording| &recording.trace) else {
        return small_text(ui, "There is no line to step through. Click two pixels to draw one.");
    };
    if trace.is_replay() {
        return small_text(ui, if stepper.code_steps.is_some() { REPLAY_NOTE } else { "" });
    }
    let changing = stepper.step().map(|step| (trace.method().variables)(&step)).unwrap_or_default();
    fitted_line(ui, &table::values(&(trace.method().constants)(trace.walk)));
    fitted_line(ui, &table::values(&changing));
    small_text(ui, table::reduction(trace));
    ui.menu_button("Copy the table as…", |ui| {
        for format in TableFormat::ALL {
            let mut text = Vec::new();
            if ui.button(format.id()).clicked() && table::write(&mut text, trace, format).is_ok() {
                ui.copy_text(String::from_utf8_lossy(&text).into_owned());
                ui.close();
            }
        }
        let mut text = Vec::new();
        if ui.button("the pseudo-code").clicked() && table::write_code(&mut text, trace).is_ok() {
            ui.copy_text(String::from_utf8_lossy(&text).into_owned());
            ui.close();
        }
    });
}
