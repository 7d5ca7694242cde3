//! The lab: which function is shown, the checker's verdict, and the code's own output.

use std::f32::consts::TAU;

use egui::{Align2, Button, FontId, Label, RichText, ScrollArea, Sense, Shape as Drawing, Stroke, Ui, Vec2, vec2};

use crate::app::commands::Command;
use crate::app::state::student::{Output, Student, lab_scene, reference};
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::{aside, columns, scrolling};
use crate::lab::{Diagnosis, Exercise, Grade, Group, Mistake, Observed, Tally, Task};
use crate::raster::{Octant, YAxis};
use crate::report::{lab, plural};
use crate::scene::{Against, Scene, Shape};

/// In place of the lab, where no code can be built.
pub fn elsewhere(ui: &mut Ui) {
    ui.label("The lab builds and runs your code, so it needs a compiler and the desktop program.");
    match crate::app::system::DOWNLOADS {
        Some(address) => _ = ui.hyperlink_to("Get linelab for Windows, macOS or Linux", address),
        None => {
            _ = ui.label(
                "Ask whoever gave you this page for linelab's archive for your system, or build it as its README says.",
            );
        }
    }
    ui.horizontal(|ui| (ui.label("Then start with"), ui.monospace("linelab lab new lab1")));
}

pub fn show(ui: &mut Ui, student: &mut Student, scene: &mut Scene, output: Option<&Output>) -> Option<Command> {
    let (mut exercise, mut wanted) = (student.exercise, None);
    let grade = student.grades.iter().flatten().find(|grade| grade.exercise == student.exercise);
    let has_errors = grade.and_then(Grade::diagnosis) == Some(Diagnosis::CompileError);
    let looks_right = output.is_some_and(|output| output.is_right);
    let [left, middle, right] = &mut columns(ui, if has_errors { [0.34, 0.18, 0.48] } else { [0.34, 0.38, 0.28] });
    left.horizontal_top(|ui| {
        ui.vertical(|ui| choices(ui, student, &mut exercise, &mut scene.settings.against));
        wheel(ui, grade.filter(|grade| grade.exercise != Exercise::Circle), scene.settings.y_axis);
    });
    match scrolling(middle, |ui| verdict(ui, student, grade, looks_right)) {
        Some(Request::Exercise(next)) => exercise = next,
        Some(Request::Case(example)) => wanted = Some(failing_scene(example, scene)),
        None => {}
    }
    printed(right, student, output);
    switch(student, exercise, scene).or(wanted).map(Command::Load)
}

fn choices(ui: &mut Ui, student: &Student, chosen: &mut Exercise, against: &mut Against) {
    for exercise in student.exercises() {
        let grade = student.grades.iter().flatten().find(|grade| grade.exercise == exercise);
        let (state, colour) = match grade.map(Grade::diagnosis) {
            Some(None) => ("passes", Colours::of(ui).accent),
            Some(Some(Diagnosis::NotStarted)) => ("to do", Colours::of(ui).faint_text),
            Some(Some(Diagnosis::CompileError)) => ("not built", Colours::of(ui).error),
            Some(Some(_)) => ("wrong", Colours::of(ui).error),
            None if exercise == Exercise::Circle => ("optional", Colours::of(ui).faint_text),
            None => ("…", Colours::of(ui).faint_text),
        };
        ui.horizontal(|ui| {
            ui.set_min_width(132.0);
            ui.radio_value(chosen, exercise, exercise.id())
                .on_hover_text("Show this function of yours in the left pane");
            ui.colored_label(colour, state);
        });
    }
    ui.add_space(6.0);
    aside(ui, "Beside");
    ui.radio_value(against, reference(student.exercise), "the reference");
    ui.radio_value(against, Against::Gpu, "the GPU");
}

/// Changes exercise, keeping the line unless it is a circle that is needed, or the other way round.
fn switch(student: &mut Student, exercise: Exercise, scene: &mut Scene) -> Option<Scene> {
    let before = std::mem::replace(&mut student.exercise, exercise);
    if before != exercise && scene.settings.against != Against::Gpu {
        scene.settings.against = reference(exercise);
    }
    let needs_other_shapes = before != exercise && scene.has_circles() != (exercise == Exercise::Circle);
    needs_other_shapes.then(|| Scene { settings: scene.settings, ..lab_scene(exercise, student.scope()) })
}

/// A wedge for each octant: solid if all its lines pass, hollow with a cross if not.
fn wheel(ui: &mut Ui, grade: Option<&Grade>, y_axis: YAxis) {
    let colours = Colours::of(ui);
    let (rect, response) =
        ui.allocate_exact_size(Vec2::splat(ui.available_size().min_elem().clamp(1.0, 190.0)), Sense::hover());
    let passes = |octant| grade.and_then(|grade| grade.groups.get(&Group::Octant(octant))).map(Tally::is_full);
    let summary =
        format!("{} of 8 octants pass", Octant::ALL.into_iter().filter(|octant| passes(*octant) == Some(true)).count());
    for octant in Octant::ALL {
        let at = |part: f32, reach: f32| {
            let (sin, cos) = ((f32::from(octant.number() - 1) + part) * TAU / 8.0).sin_cos();
            rect.center() + vec2(cos, -sin * y_axis.up() as f32) * reach * (rect.width() / 2.0 - 1.0)
        };
        let wedge = std::iter::once(rect.center()).chain((0..=6).map(|index| at(index as f32 / 6.0, 1.0))).collect();
        let (fill, symbol, colour) = match passes(octant) {
            Some(true) => (colours.accent, "ok", colours.paper),
            Some(false) => (colours.paper, "×", colours.error),
            None => (colours.paper, "", colours.paper),
        };
        ui.painter().add(Drawing::convex_polygon(wedge, fill, Stroke::new(1.0, colours.axis_line)));
        ui.painter().text(at(0.5, 0.68), Align2::CENTER_CENTER, symbol, FontId::monospace(theme::BODY_SIZE), colour);
    }
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Image, true, &summary));
    response.on_hover_text(format!(
        "{summary}. Each wedge stands for the lines that run from the centre in its direction."
    ));
}

enum Request<'a> {
    Exercise(Exercise),
    Case(&'a Observed),
}

fn verdict<'a>(ui: &mut Ui, student: &Student, grade: Option<&'a Grade>, looks_right: bool) -> Option<Request<'a>> {
    let colours = Colours::of(ui);
    let heading = |ui: &mut Ui, text: &str, colour| ui.label(RichText::new(text).heading().color(colour));
    let name = student.submission.as_ref().map_or("your file", |submission| &submission.first().name);
    match (&student.problem, grade) {
        (Some(problem), _) => _ = ui.colored_label(colours.error, problem),
        _ if student.is_building() => _ = heading(ui, "Building…", colours.faint_text),
        _ if student.grades.is_none() => _ = heading(ui, "Checking…", colours.faint_text),
        (None, None) => aside(ui, format!("The circle is optional. Write it in {name}, and save.")),
        (None, Some(grade)) if let Some(mistake) = grade.mistakes.first() => {
            let asked = first_mistake(ui, mistake, looks_right);
            aside(ui, lab::the_rest(grade).unwrap_or_else(|| format!("Save {name} to try again.")));
            return asked;
        }
        (None, Some(Grade { groups, exercise, remark, .. })) => {
            let next = student.grades.iter().flatten().find(|grade| grade.is_required && !grade.mistakes.is_empty());
            heading(
                ui,
                &format!("{} passes{}", exercise.id(), if next.is_none() { ", and the lab is done" } else { "" }),
                colours.accent,
            );
            aside(ui, format!("All {} are right.", plural(groups.values().map(|tally| tally.cases).sum(), "case")));
            remark.inspect(|remark| aside(ui, *remark));
            return next
                .filter(|next| ui.button(format!("Go on to {}", next.exercise.id())).clicked())
                .map(|next| Request::Exercise(next.exercise));
        }
    }
    None
}

/// `looks_right` is whether the code gets the scene on the screen right.
fn first_mistake<'a>(ui: &mut Ui, mistake: &'a Mistake, looks_right: bool) -> Option<Request<'a>> {
    let colours = Colours::of(ui);
    let row = ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(mistake.diagnosis.id()).heading().color(colours.error));
        let example = mistake.example.as_ref()?;
        let button = ui.add(Button::new("Show the failing case").selected(looks_right));
        button.on_hover_text(example.task.to_string()).clicked().then_some(Request::Case(example))
    });
    if let Some(example) = mistake.example.as_ref().filter(|_| looks_right) {
        ui.colored_label(colours.accent, format!("What is on screen is right, but {} is not.", example.task));
    }
    ui.label(&mistake.evidence);
    aside(ui, format!("Hint: {}", mistake.hint));
    row.inner
}

fn failing_scene(example: &Observed, current: &Scene) -> Scene {
    let shape = match example.task {
        Task::Line(line) => Shape::Line(line),
        Task::Circle(circle) => Shape::Circle(circle),
    };
    let mut scene = Scene { settings: current.settings, ..Scene::fitted(vec![shape]) };
    if example.task.size() > 200 {
        scene.grid = lab::frame(example);
    }
    scene
}

fn printed(ui: &mut Ui, student: &Student, output: Option<&Output>) {
    let (messages, printed) = (student.messages.trim_end(), output.map_or("", |output| output.printed.trim_end()));
    for warning in &student.warnings {
        ui.label(format!("Warning: {}", warning.text));
    }
    student.assumed.as_ref().inspect(|assumed| aside(ui, *assumed));
    ui.label(if messages.is_empty() { "What your code printed" } else { "Compiler messages and prints" });
    if messages.is_empty() && printed.is_empty() {
        return aside(ui, "Nothing, on this line.");
    }
    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        for text in [messages, printed].into_iter().filter(|text| !text.is_empty()) {
            ui.add(Label::new(RichText::new(text).monospace()).extend().selectable(true));
        }
    });
}
