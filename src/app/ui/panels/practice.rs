//! The controls of a practice run, in the place of the player's.

use egui::{TextEdit, Ui, vec2};

use crate::app::commands::Command;
use crate::app::state::practice::Practice;
use crate::app::state::stepper::Stepper;
use crate::app::state::view::Direction;
use crate::app::ui::buttons::{button, button_if, standing_for};
use crate::app::ui::widgets::{aside, choice, offer};
use crate::practice::Level;
use crate::raster::Trace;

pub fn question(ui: &mut Ui, practice: &mut Practice, stepper: &Stepper, trace: &Trace) -> Option<Command> {
    let row = ui.horizontal(|ui| {
        if stepper.step().is_none() {
            return button(ui, Command::First);
        }
        ui.monospace(format!("{} =", trace.decision_name()));
        let field = TextEdit::singleline(&mut practice.typed).hint_text("optional").char_limit(24).desired_width(84.0);
        let field = ui.add(field).accessible_name("Decision value").on_hover_text("Type it, and then click the pixel");
        if std::mem::take(&mut practice.wants_focus) {
            field.request_focus();
        }
        let give_up = ui.button("Show me");
        standing_for(ui, give_up, Command::Step(Direction::Forward))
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
        aside(ui, "Go to handout");
        ui.add(TextEdit::singleline(&mut practice.sheet).char_limit(20).desired_width(56.0))
            .accessible_name("Sheet number");
        let seed = practice.sheet.trim().parse();
        button_if(ui, seed.is_ok(), Command::OpenSheet(seed.unwrap_or_default()))
    });
    another.inner.or(sheet.inner)
}
