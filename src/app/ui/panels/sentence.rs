//! The message strip below the panes. It explains whatever the pointer is on.

use egui::{Align, FontId, Label, Layout, RichText, Ui};

use crate::app::commands::Command;
use crate::app::state::recovery::Recovery;
use crate::app::state::view::{Direction, Notice};
use crate::app::ui::buttons::{button, with_key};
use crate::app::ui::panes::PaneInputs;
use crate::app::ui::slide;
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::{is_for_touch, size_that_fits};
use crate::compare::FlawKind;
use crate::compare::fixes::Risk;
use crate::lab::StepsEnding;
use crate::practice;
use crate::raster::decimal;
use crate::report::panes::{Equation, Question};
use crate::report::{explain, fixes, plural, sides, table};
use crate::scene::look::{Overlay, Practising, Tab};

pub const HEIGHT: f32 = 48.0;

/// `idle` is the current tab's message. It is shown when the pointer is not on anything.
pub fn show(
    ui: &mut Ui,
    inputs: PaneInputs,
    idle: Option<String>,
    risk: Option<Risk>,
    recovery: &mut Recovery,
) -> Option<Command> {
    let strip = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let restored = (recovery.has_offer && !inputs.view.is_presenting).then(|| offer_recovery(ui, recovery));
        // The warning is shown only when there is no other message.
        let has_message = || idle.is_some() || inputs.view.notice.is_some() || sentence(inputs).is_some();
        let risk = if risk.is_some() && has_message() { None } else { risk };
        let applied = risk.and_then(|risk| button(ui, Command::ShowRisk(risk)));
        let is_changed = inputs.slide().is_some_and(|slide| !slide.describes(&inputs.editor.scene));
        let reset = if is_changed { button(ui, Command::ResetSlide) } else { None };
        let missing = inputs.slide().and_then(|own| slide::missing_letter(ui, own));
        text(ui, inputs, missing.or(idle).or(risk.map(fixes::risk)));
        applied.or(reset).or(restored.flatten())
    });
    strip.inner
}

fn offer_recovery(ui: &mut Ui, recovery: &mut Recovery) -> Option<Command> {
    let newest = recovery.backups.first()?;
    let command = Command::Restore(newest.path.clone());
    let is_declined = ui.button("Dismiss").on_hover_text("You can still restore it from File > Unsaved work").clicked();
    let restore = ui.button(RichText::new(command.describe().label).color(Colours::of(ui).accent));
    let is_accepted = restore
        .on_hover_text(format!("This work was not saved when linelab was closed {} ago", newest.age()))
        .clicked();
    if is_declined || is_accepted {
        recovery.answer_offer();
    }
    is_accepted.then_some(command)
}

fn text(ui: &mut Ui, inputs: PaneInputs, idle: Option<String>) {
    let colours = Colours::of(ui);
    let (text, colour) = match (&inputs.view.notice, sentence(inputs).or(idle)) {
        (Some(Notice::Error(text)), _) => (text.clone(), colours.error),
        (Some(Notice::Info(text)), _) => (text.clone(), colours.accent),
        (None, Some(text)) => (text, colours.text),
        (None, None) if inputs.view.is_presenting => return,
        (None, None) if inputs.editor.bookmark.is_some() && is_for_touch(ui.ctx()) => {
            ("Tap Next to continue the lesson.".to_owned(), colours.faint_text)
        }
        (None, None) if inputs.editor.bookmark.is_some() => {
            (with_key(ui, "Continue the lesson", &Command::Advance(Direction::Forward)), colours.faint_text)
        }

        (None, None) => (hint(inputs.view.look.tab).to_owned(), colours.faint_text),
    };
    // The strip has a fixed height, so we use the largest font size at which the text fits.
    let size = size_that_fits(ui, &text, &FontId::proportional(theme::SENTENCE_SIZE + 1.0), ui.available_size());
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        ui.add(Label::new(RichText::new(text).size(size).color(colour)).wrap())
    });
}

fn hint(tab: Tab) -> &'static str {
    match tab {
        Tab::Survey => "Click an endpoint on the map, or Show beside a finding, to see that line above.",

        _ => "Drag an endpoint, or click two pixels to set the line. Point at a marked pixel to see why it differs.",
    }
}

fn sentence(inputs: PaneInputs) -> Option<String> {
    let view = &inputs.view;
    if let Some(start) = view.first_click {
        return Some(format!("Click a second pixel to set the line from {start}, or press Esc."));
    }
    // Only errors in a watched file are shown here. The code editor shows the errors of its own code.
    if inputs.student.is_watching()
        && !view.is_stepping()
        && let Some(trouble) = inputs.student.trouble()
    {
        return Some(trouble.sentence.clone());
    }
    if view.is_stepping() {
        return step(inputs);
    }
    if let Some(value) = equation(inputs) {
        return Some(value);
    }
    if !view.look.shows(Overlay::Pixels) {
        return None;
    }
    let comparison = &inputs.shown?.comparison;
    let [hovered, selected] =
        [view.hovered(), view.look.selected].map(|pixel| pixel.filter(|pixel| comparison.scene.grid.contains(*pixel)));
    let plain = |pixel| format!("{pixel}: {}.", sides::who_lit(comparison, pixel));
    [hovered, selected]
        .into_iter()
        .flatten()
        .find_map(|pixel| explain::pixel(comparison, pixel))
        .or(hovered.or(selected).map(plain))
        .or_else(|| {
            if !view.look.shows(Overlay::Differences) {
                return None;
            }
            let corner =
                comparison.joints_by_flaw().next().filter(|joint| joint.flaw.kind() == FlawKind::MissingCorner);
            corner.map(|corner| explain::joint(comparison, corner))
        })
}

fn step(inputs: PaneInputs) -> Option<String> {
    let (stepper, trace) = (inputs.stepper, &inputs.stepper.recording.as_ref()?.trace);
    if inputs.content().is_concealed() {
        let step = stepper.step()?;
        return Some(match (inputs.question, inputs.view.look.practice) {
            (Question::Revealed, _) => format!("At {}: {}.", step.pixel, practice::reason(trace, &step)),
            (_, Practising::Strict) => {
                format!("At {}: give {}, and then the next pixel.", step.pixel, trace.decision_name())
            }
            _ => format!("At {}: which pixel comes next?", step.pixel),
        });
    }
    if let Some((step, steps)) = stepper.code_step().zip(stepper.code_steps.as_ref()) {
        return Some(match (step.line, steps.ending) {
            (Some(line), _) => {
                format!("Line {line} runs next. So far the code has drawn {}.", plural(step.drawn, "pixel"))
            }
            (None, StepsEnding::Returned) => {
                format!("The function has returned. It drew {}.", plural(step.drawn, "pixel"))
            }
            (None, StepsEnding::Stopped) => "The code stopped here.".to_owned(),
            (None, StepsEnding::CutShort) => {
                "The code continues, but linelab records only its first 5,000 steps.".to_owned()
            }
        });
    }
    // A slide reveals its explanation one line at a time. Explaining the step here would give it away too early.
    if inputs.editor.bookmark.is_some() && inputs.view.look.hides_panel {
        return equation(inputs);
    }
    let text = match (stepper.row(), stepper.step()) {
        (Some(_), Some(step)) => format!("At {}: {}.", step.pixel, (trace.method().explain)(&step)),
        (Some(k), None) => format!("{} is the last pixel.", trace.rows.get(k)?.pixel),
        (None, _) if trace.rows.is_empty() => "No pixel is drawn.".to_owned(),
        (None, _) => table::reduction(trace),
    };
    Some(equation(inputs).map_or(text.clone(), |value| format!("{text}     {value}")))
}

/// Describes the value of an equation at the pointer. This is the equation that is shown, or the one that the algorithm
/// tests.
fn equation(inputs: PaneInputs) -> Option<String> {
    let content = inputs.content();
    let is_tested = |equation: &Equation| matches!(equation, Equation::Midpoint(_)) && content.moment.is_some();
    let equation = content.equation().filter(|equation| is_tested(equation) || content.look.shows(Overlay::Signs))?;
    let point = inputs.editor.snap.point(inputs.view.pointer?.to_f64());
    let place = equation.place_of(point.to_f64(), content.scene.settings.y_axis);
    Some(format!("{point} is {place}: {}{point} = {}.", equation.name(), decimal(equation.at(point.to_f64()))))
}
