//! The controls for practice mode. They replace the playback controls.

use egui::{Key, TextEdit, Ui, vec2};

use crate::app::commands::Command;
use crate::app::state::practice::{Focus, Practice};
use crate::app::state::stepper::Stepper;
use crate::app::ui::buttons::{button, button_if};
use crate::app::ui::widgets::{choice, is_for_touch, offer, small_text};
use crate::practice::Level;
use crate::raster::{Pixel, Step, Trace};
use crate::report::panes::Question;

/// The two pixels that the student chooses between. Their order does not depend on which one is correct.
fn choices(step: &Step) -> [Pixel; 2] {
    let mut pixels = step.candidates();
    if !pixels.contains(&step.next) {
        let row = step.decision.value().floor() as i32;
        pixels = [row, row + 1].map(|row| step.walk.axis.pixel(step.next.along(step.walk.axis).x, row));
    }
    pixels
}

pub fn question(ui: &mut Ui, practice: &mut Practice, stepper: &Stepper, trace: &Trace) -> Option<Command> {
    let wanted = practice.wants_focus.take();
    // On a touch screen, a focused field would open the keyboard over the figure.
    let focus = if is_for_touch(ui.ctx()) { None } else { wanted };
    let row = ui.horizontal_wrapped(|ui| {
        let Some(step) = stepper.step() else {
            return button(ui, Command::StartAgain).or(button(ui, Command::SaveResults));
        };
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.monospace(format!("{} =", trace.decision_name()));
        let hint = if practice.is_strict() { "" } else { "optional" };
        let field = TextEdit::singleline(&mut practice.typed).hint_text(hint).char_limit(24).desired_width(62.0);
        let field = ui
            .add(field)
            .accessible_name("Decision value")
            .on_hover_text("Type the value, press Enter, and then choose the step");
        if focus == Some(Focus::Value) {
            field.request_focus();
        }
        if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
            (practice.wants_focus, practice.uses_keyboard) = (Some(Focus::Direction), true);
            ui.request_repaint();
        }
        let mut asked = None;
        for (index, pixel) in choices(&step).into_iter().enumerate() {
            let is_neighbour = pixel.distance(step.pixel) == 1;
            let name = if is_neighbour { step.y_axis.compass(step.pixel, pixel).to_owned() } else { pixel.to_string() };
            let response =
                ui.add(egui::Button::new(name).min_size(vec2(38.0, 0.0))).on_hover_text(format!("Step to {pixel}"));
            if focus == Some(Focus::Direction) && index == 0 {
                response.request_focus();
            }
            if response.clicked() {
                practice.uses_keyboard = ui.input(|input| !input.pointer.any_released());
                asked = Some(Command::Answer(pixel));
            }
        }
        let label =
            if practice.question == Question::Revealed { "Go on".into() } else { Command::ShowAnswer.describe().label };
        let shown = ui.button(label).on_hover_text(Command::ShowAnswer.describe().tooltip).clicked();
        asked.or(shown.then_some(Command::ShowAnswer))
    });
    row.inner
}

pub fn next_exercise(ui: &mut Ui, practice: &mut Practice) -> Option<Command> {
    let another = ui.horizontal(|ui| {
        let asked = button(ui, Command::AnotherLine);
        let (before, levels) = (practice.level, Level::ALL.map(|level| offer(level, level.label(), "")));
        let room = vec2(ui.available_width().clamp(1.0, 130.0), ui.spacing().interact_size.y);
        ui.allocate_ui(room, |ui| choice(ui, "Level", &mut practice.level, levels));
        asked.or((practice.level != before).then_some(Command::AnotherLine))
    });
    let sheet = ui.horizontal(|ui| {
        small_text(ui, "Go to handout");
        ui.add(TextEdit::singleline(&mut practice.sheet).char_limit(20).desired_width(56.0))
            .accessible_name("Sheet number");
        let seed = practice.sheet.trim().parse();
        button_if(ui, seed.is_ok(), Command::OpenSheet(seed.unwrap_or_default()))
    });
    another.inner.or(sheet.inner)
}
