//! The Lab tab: the choice of function, the checker's result, and the output of the student's code.

use std::f32::consts::TAU;

use egui::{Align2, Button, FontId, Label, RichText, ScrollArea, Sense, Shape as Drawing, Stroke, Ui, Vec2, vec2};

use crate::app::commands::Command;
use crate::app::state::student::{Student, failing_scene, lab_scene, reference};
use crate::app::ui::buttons::button;
use crate::app::ui::theme::{self, Colours};
use crate::app::ui::widgets::{columns, scrolling, small_text};
use crate::lab::{Diagnosis, Exercise, Form, Grade, Group, Mistake, Observed, Tally};
use crate::raster::{Octant, YAxis};
use crate::report::{capitalized, lab, plural};
use crate::scene::{Against, Scene};

/// `looks_right` is true if the student's code draws the current scene correctly.
pub fn show(ui: &mut Ui, student: &mut Student, scene: &mut Scene, looks_right: bool) -> Option<Command> {
    if !student.has_code() {
        return introduction(ui);
    }
    let (mut exercise, mut asked) = (student.exercise, None);
    let grade = student.grade(student.exercise);
    let shares = match grade.and_then(Grade::diagnosis) {
        Some(Diagnosis::CompileError) if student.is_watching() => [0.34, 0.18, 0.48],
        _ if student.is_watching() => [0.34, 0.38, 0.28],
        _ => [0.32, 0.44, 0.24],
    };
    let [left, middle, right] = &mut columns(ui, shares);
    left.horizontal_top(|ui| {
        ui.vertical(|ui| choices(ui, student, &mut exercise, &mut scene.settings.against));
        wheel(ui, grade.filter(|grade| grade.exercise != Exercise::Circle), scene.settings.y_axis);
    });
    match scrolling(middle, |ui| verdict(ui, student, grade, looks_right)) {
        Some(Request::Exercise(next)) => exercise = next,
        Some(Request::Case(example)) => asked = Some(Command::ShowShapes(failing_scene(example))),
        None => {}
    }
    let asked = notes(right, student).or(asked);
    switch(student, exercise, scene).map(Command::ShowShapes).or(asked)
}

fn introduction(ui: &mut Ui) -> Option<Command> {
    ui.set_max_width(ui.available_width().min(ui.content_rect().width() - 24.0).min(720.0));
    ui.heading("Write DDA and Bresenham yourself");
    ui.label(
        "You fill in a Python file, and see its pixels as you type. linelab tests every line, and explains each mistake.",
    );
    let asked = ui.horizontal(|ui| {
        button(ui, Command::StartLab).or(ui.button("Open a Python program…").clicked().then_some(Command::Open))
    });
    small_text(ui, "For C, C++ or Rust, use the desktop program: linelab lab new lab1 --lang cpp");
    asked.inner
}

fn choices(ui: &mut Ui, student: &Student, chosen: &mut Exercise, against: &mut Against) {
    for exercise in student.exercises() {
        let (state, colour) = match student.grade(exercise).map(Grade::diagnosis) {
            Some(None) => ("passes", Colours::of(ui).accent),
            Some(Some(Diagnosis::NotStarted)) => ("to do", Colours::of(ui).faint_text),
            Some(Some(Diagnosis::CompileError)) => ("error", Colours::of(ui).error),
            Some(Some(_)) => ("wrong", Colours::of(ui).error),
            None if exercise == Exercise::Circle => ("optional", Colours::of(ui).faint_text),
            None => ("…", Colours::of(ui).faint_text),
        };
        ui.horizontal(|ui| {
            ui.set_min_width(132.0);
            ui.radio_value(chosen, exercise, exercise.id())
                .on_hover_text("Show the pixels of this function in the left pane");
            ui.colored_label(colour, state);
        });
    }
    ui.add_space(6.0);
    small_text(ui, "Compare with");
    ui.radio_value(against, reference(student.exercise), "the reference");
    ui.radio_value(against, Against::Gpu, "the GPU");
}

/// Changes the exercise. Returns a new scene if the exercise needs a circle instead of a line, or a line instead of a
/// circle.
fn switch(student: &mut Student, exercise: Exercise, scene: &mut Scene) -> Option<Scene> {
    let before = std::mem::replace(&mut student.exercise, exercise);
    if before != exercise && scene.settings.against != Against::Gpu {
        scene.settings.against = reference(exercise);
    }
    let needs_other_shapes = before != exercise && scene.has_circles() != (exercise == Exercise::Circle);
    needs_other_shapes.then(|| lab_scene(exercise, student.scope()))
}

/// Draws a wedge for each octant. The wedge is filled if all its lines pass, and has a cross if they do not.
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
        "{summary}. Each wedge shows the result for the lines that go from the centre in that direction."
    ));
}

enum Request<'a> {
    Exercise(Exercise),
    Case(&'a Observed),
}

fn verdict<'a>(ui: &mut Ui, student: &Student, grade: Option<&'a Grade>, looks_right: bool) -> Option<Request<'a>> {
    let colours = Colours::of(ui);
    let heading = |ui: &mut Ui, text: &str, colour| ui.label(RichText::new(text).heading().color(colour));
    let is_busy = student.is_building() || student.checking.is_busy();
    match (&student.checking.result, student.problem(), grade) {
        _ if student.needs_permission() => small_text(ui, "Press Run, and the code will be checked."),
        (_, Some(problem), _) if !student.is_building() && (grade.is_none() || !student.is_watching()) => {
            ui.colored_label(colours.error, &problem.sentence);
        }
        (None, ..) => _ = heading(ui, "Checking…", colours.faint_text),
        (Some(Err(error)), ..) => _ = ui.colored_label(colours.error, capitalized(&format!("{error}."))),
        (_, _, None) => small_text(ui, "The circle is optional. It is checked once your function draws something."),
        (_, _, Some(grade)) => {
            // The previous result stays on screen, faded, so that the student can still read its hint while they type.
            let shown = ui.scope(|ui| {
                ui.multiply_opacity(if is_busy { 0.55 } else { 1.0 });
                graded(ui, student, grade, looks_right)
            });
            if is_busy {
                small_text(ui, "Checking…");
            }
            return shown.inner;
        }
    }
    None
}

fn graded<'a>(ui: &mut Ui, student: &Student, grade: &'a Grade, looks_right: bool) -> Option<Request<'a>> {
    if let Some(mistake) = grade.mistakes.first() {
        let asked = first_mistake(ui, mistake, looks_right);
        let again = student.is_watching().then(|| format!("Save {} to try again.", student.file_name()));
        lab::other_mistakes(grade).or(again).into_iter().for_each(|text| small_text(ui, text));
        return asked;
    }
    let next = student.report()?.grades.iter().find(|grade| grade.is_required && !grade.mistakes.is_empty());
    let is_done = next.is_none() && student.form() != Form::Algorithm;
    let text = format!("{} passes{}", grade.exercise.id(), if is_done { ", and the lab is done" } else { "" });
    ui.label(RichText::new(text).heading().color(Colours::of(ui).accent));
    small_text(
        ui,
        format!("All {} are correct.", plural(grade.groups.values().map(|tally| tally.cases).sum(), "case")),
    );
    grade.remark.inspect(|remark| small_text(ui, *remark));
    next.filter(|next| ui.button(format!("Go on to {}", next.exercise.id())).clicked())
        .map(|next| Request::Exercise(next.exercise))
}

fn first_mistake<'a>(ui: &mut Ui, mistake: &'a Mistake, looks_right: bool) -> Option<Request<'a>> {
    let colours = Colours::of(ui);
    let row = ui.horizontal_wrapped(|ui| {
        let id = mistake.diagnosis.id();
        ui.label(RichText::new(mistake.diagnosis.title()).heading().color(colours.error))
            .on_hover_text(format!("In reports and in the manual, this mistake is called {id}"));
        let example = mistake.example.as_ref()?;
        let button = ui.add(Button::new("Show the failing case").selected(looks_right));
        button.on_hover_text(example.task.to_string()).clicked().then_some(Request::Case(example))
    });
    if looks_right && let Some(example) = &mistake.example {
        ui.colored_label(
            colours.accent,
            format!("Your code draws this scene correctly, but {} is wrong.", example.task),
        );
    }
    ui.label(&mistake.evidence);
    ui.label(format!("Hint: {}", mistake.hint));
    row.inner
}

/// Shows the checker's warnings and assumptions. For code in the editor, the editor shows the printed output.
fn notes(ui: &mut Ui, student: &Student) -> Option<Command> {
    let area = ScrollArea::vertical().id_salt("notes").auto_shrink(false).show(ui, |ui| {
        for warning in student.report().iter().flat_map(|report| &report.warnings) {
            ui.label(format!("Warning: {}", warning.text));
        }
        student.report().and_then(|report| report.assumed.as_ref()).inspect(|assumed| small_text(ui, *assumed));
        if student.is_watching() {
            printed(ui, student);
            None
        } else if student.form() == Form::Scaffold {
            small_text(ui, "To hand in your work, save the code as lines.py.");
            None
        } else {
            button(ui, Command::StartLab)
        }
    });
    area.inner
}

fn printed(ui: &mut Ui, student: &Student) {
    let (messages, printed) = (student.messages(), student.printed());
    ui.label(if messages.is_empty() { "What your code printed" } else { "Compiler messages and output" });
    if messages.is_empty() && printed.is_empty() {
        return small_text(ui, "It printed nothing for this line.");
    }
    ScrollArea::horizontal().show(ui, |ui| {
        for text in [messages, printed].into_iter().filter(|text| !text.is_empty()) {
            ui.add(Label::new(RichText::new(text).monospace()).extend().selectable(true));
        }
    });
}
