//! The controls that choose the algorithm and its options.

use egui::Ui;

use crate::app::commands::Command;
use crate::app::state::editor::Editor;
use crate::app::state::identifying::Identifying;
use crate::app::ui::buttons::{button, command_on_click};
use crate::app::ui::widgets::{cancellable, choice, offer, row, small_text};
use crate::raster::rectangle::Fill;
use crate::raster::{Algorithm, CircleAlgorithm, LastPixel, Rounding, Subject, Ties, python};
use crate::scene::{Against, Library, Primitive, Settings};

#[derive(Clone, Copy, PartialEq)]
enum Pick {
    Algorithm(Algorithm),
    Like(Library),
}

fn picker(ui: &mut Ui, settings: &mut Settings) {
    let own = Algorithm::ALL.map(|it| offer(Pick::Algorithm(it), it.method().id, it.method().summary));
    let likes = Library::ALL.map(|it| {
        offer(Pick::Like(it), format!("like {}", it.name), format!("Draws the same pixels as {}", it.measured))
    });
    let mut pick = Pick::Algorithm(settings.algorithm);
    choice(ui, "CPU algorithm", &mut pick, own.into_iter().chain(likes));
    match pick {
        Pick::Algorithm(algorithm) => settings.algorithm = algorithm,
        Pick::Like(library) => library.apply(settings),
    }
}

pub fn for_picture(ui: &mut Ui, settings: &mut Settings, identifying: &mut Identifying) -> Option<Command> {
    let asked = row(ui, "Picture", |ui| {
        let is_busy = cancellable(ui, &mut identifying.job);
        (!is_busy).then(|| button(ui, Command::Identify).or(button(ui, Command::ClosePicture))).flatten()
    });
    row(ui, "Drawn by", |ui| picker(ui, settings));
    variations(ui, settings);
    asked
}

fn circle_picker(ui: &mut Ui, algorithm: &mut CircleAlgorithm) {
    let offers = CircleAlgorithm::ALL
        .map(|algorithm| offer(algorithm, format!("{} circle", algorithm.id()), algorithm.method().summary));
    choice(ui, "Circle algorithm", algorithm, offers);
}

/// Which list of algorithms to offer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Lines,
    Circles,
}

/// The list of algorithms, and the button that opens the chosen one as Python.
pub fn editable_picker(ui: &mut Ui, editor: &mut Editor, list: List) -> Option<Command> {
    let has_python = editor.scene.subject_at(editor.selected).is_some_and(|subject| python::of(subject).is_some());
    row(ui, "Algorithm", |ui| {
        let (command, has_room) = (Command::EditCode, ui.available_width() >= 280.0);
        let room =
            egui::vec2((ui.available_width() - if has_room { 148.0 } else { 50.0 }).max(1.0), ui.available_height());
        ui.allocate_ui(room, |ui| match list {
            List::Lines => picker(ui, &mut editor.scene.settings),
            List::Circles => circle_picker(ui, &mut editor.scene.settings.circle_algorithm),
        });
        let label = command.describe().label;
        let button = ui.add_enabled(has_python, egui::Button::new(if has_room { &label } else { "Edit" }));
        let button = button
            .accessible_name(&*label)
            .on_disabled_hover_text("Only the aliased textbook algorithms can be edited");
        command_on_click(ui, button, command)
    })
}

fn against_picker(ui: &mut Ui, settings: &mut Settings) {
    let gpu = [(Primitive::Lines, "GL_LINES"), (Primitive::Triangles, "GL_TRIANGLES")]
        .map(|(primitive, label)| offer((Against::Gpu, primitive), label, primitive.summary()));
    let cpu = Algorithm::ALL.map(|it| {
        offer((Against::Cpu(it), settings.primitive), format!("CPU {}", it.method().id), it.method().summary)
    });
    let mut chosen = (settings.against, settings.primitive);
    row(ui, "Against", |ui| {
        choice(ui, "What the right pane shows", &mut chosen, gpu.into_iter().chain(cpu))
            .on_hover_text("What the right pane shows")
    });
    settings.against = chosen.0;
    settings.set_primitive(chosen.1);
}

pub fn for_code(ui: &mut Ui, settings: &mut Settings) {
    row(ui, "Algorithm", |ui| ui.label("your code"));
    small_text(ui, "If your code has several line functions, choose one in the Lab tab.");
    against_picker(ui, settings);
}

pub fn show(ui: &mut Ui, editor: &mut Editor) -> Option<Command> {
    let asked = editable_picker(ui, editor, List::Lines);
    let is_circle =
        editor.shape().is_some_and(|shape| matches!(editor.scene.subject(shape, 0), Subject::Circle { .. }));
    let settings = &mut editor.scene.settings;
    // Rounding and ties each need a row. When both are shown, there is no space for the summary.
    if !(settings.algorithm.rounds() && settings.algorithms().any(|algorithm| algorithm.ties(None).is_some())) {
        ui.scope(|ui| {
            ui.set_min_height(if ui.available_width() < 310.0 { 52.0 } else { 36.0 });
            let for_circles = "This algorithm draws lines. Choose a circle algorithm in Steps.";
            small_text(ui, if is_circle { for_circles } else { settings.algorithm.method().summary });
        });
    }
    variations(ui, settings);
    asked
}

fn variations(ui: &mut Ui, settings: &mut Settings) {
    if settings.algorithm == Algorithm::Rectangle {
        let offers = Fill::ALL.map(|fill| offer(fill, fill.id(), fill.summary()));
        row(ui, "Fill", |ui| choice(ui, "Fill convention", &mut settings.fill, offers));
    } else {
        ties(ui, settings);
    }
    let mut omits = settings.last == LastPixel::Omit;
    let checkbox = ui.add_enabled(
        settings.algorithms().any(Algorithm::draws_both_endpoints),
        egui::Checkbox::new(&mut omits, "Omit the last pixel"),
    );
    checkbox
        .on_hover_text("Leave out the second endpoint, as OpenGL does")
        .on_disabled_hover_text("This algorithm has its own rule for endpoints");
    settings.last = if omits { LastPixel::Omit } else { LastPixel::Draw };
    against_picker(ui, settings);
}

fn ties(ui: &mut Ui, settings: &mut Settings) {
    if settings.algorithm.rounds() {
        let offers = Rounding::ALL.map(|rounding| offer(rounding, rounding.id(), rounding.summary()));
        row(ui, "Rounding", |ui| choice(ui, "How to round", &mut settings.rounding, offers));
    }
    let usual = settings.algorithms().find_map(|algorithm| algorithm.ties(None));
    if usual.is_none() && settings.algorithm.rounds() {
        return;
    }
    row(ui, "Ties", |ui| match usual {
        Some(usual) => {
            let first = offer(None, format!("as usual ({})", usual.id()), "Each algorithm uses its textbook rule");
            let offers =
                std::iter::once(first).chain(Ties::ALL.map(|ties| offer(Some(ties), ties.id(), ties.summary())));
            choice(ui, "Tie rule", &mut settings.ties, offers)
                .on_hover_text("Which pixel to choose when the line passes exactly between two pixels");
        }
        None if settings.algorithm == Algorithm::DiamondExit => small_text(ui, "OpenGL's rule"),
        None if settings.algorithm == Algorithm::Direct3d => small_text(ui, "Direct3D's rule"),
        None if settings.algorithm.is_grey() => small_text(ui, "both pixels share it"),
        None => small_text(ui, "decided by float error"),
    });
}
