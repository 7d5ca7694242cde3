//! The keyboard.

use egui::{Key, Modifiers};

use super::editor::handle_count;
use super::files::Purpose;
use super::root::App;
use super::view::{Arrangement, Direction, Tab};
use crate::raster::Pixel;

/// For the help window: each group's name, and its keys with what they do.
pub const HELP: [(&str, &[(&str, &str)]); 4] = [
    (
        "Edit",
        &[
            ("Drag a dot", "move an endpoint"),
            ("Click, click", "set the line"),
            ("Arrows", "nudge the endpoint"),
            ("E", "the next endpoint"),
            ("L", "the next line"),
            ("S", "swap the endpoints"),
            ("Delete", "remove the line"),
            ("Ctrl+Z, Ctrl+Y", "undo, redo"),
            ("Ctrl+O, Ctrl+S", "open, save"),
        ],
    ),
    (
        "Step",
        &[
            ("→ ←, PgDn PgUp", "forward, back"),
            ("Space", "play or pause"),
            ("Home, End", "first, last"),
            ("Shift+Arrows", "nudge while stepping"),
        ],
    ),
    (
        "Look",
        &[
            ("Wheel, + −", "zoom"),
            ("Drag, Alt+Arrows", "pan"),
            ("F", "fit the grid"),
            ("D", "highlight differences"),
            ("O", "overlay the panes"),
            ("N, Shift+N", "next, previous difference"),
            ("1, 2, 3…", "choose a tab"),
            ("Tab, Enter", "reach and use any control"),
            ("Esc", "let go, or cancel"),
        ],
    ),
    (
        "Present",
        &[
            ("P or F11", "full screen, large type"),
            ("H", "hide the panel"),
            ("[ ]", "previous, next example"),
            ("?", "this list"),
        ],
    ),
];

pub fn handle(context: &egui::Context, app: &mut App) {
    if context.text_edit_focused() || context.any_popup_open() || app.files.dialog.is_some() {
        return;
    }
    // A focused control has the arrows, Space and Escape for itself.
    let is_free = context.memory(|memory| memory.focused().is_none());
    let presses: Vec<_> = context.input(|input| {
        let presses = input.events.iter().filter_map(|event| match event {
            egui::Event::Key { key, pressed: true, modifiers, .. } => Some((*key, *modifiers)),
            _ => None,
        });
        presses.collect()
    });
    for (key, modifiers) in presses {
        if modifiers.command {
            command(context, app, key, modifiers);
        } else if let Some(by) = arrow(key).filter(|_| is_free) {
            move_by(app, by, modifiers);
        } else if is_free || !matches!(key, Key::Space | Key::Escape | Key::Home | Key::End) {
            plain(context, app, key, modifiers);
        }
    }
}

fn arrow(key: Key) -> Option<Pixel> {
    match key {
        Key::ArrowLeft => Some(Pixel::new(-1, 0)),
        Key::ArrowRight => Some(Pixel::new(1, 0)),
        Key::ArrowUp => Some(Pixel::new(0, 1)),
        Key::ArrowDown => Some(Pixel::new(0, -1)),
        _ => None,
    }
}

fn move_by(app: &mut App, by: Pixel, modifiers: Modifiers) {
    if modifiers.alt {
        app.view.camera.pan(egui::vec2(-by.x as f32, by.y as f32) * 60.0);
    } else if app.is_stepping() && !modifiers.shift {
        app.stepper.advance((by.x - by.y) as isize);
    } else {
        app.editor.nudge(by);
    }
}

fn command(context: &egui::Context, app: &mut App, key: Key, modifiers: Modifiers) {
    match key {
        Key::Z if modifiers.shift => app.editor.redo(),
        Key::Z => app.editor.undo(),
        Key::Y => app.editor.redo(),
        Key::O => app.files.ask(Purpose::Open, &app.editor),
        Key::S if modifiers.shift => app.files.ask(Purpose::Save, &app.editor),
        Key::S => app.files.save(context, &app.editor),
        _ => {}
    }
}

fn plain(context: &egui::Context, app: &mut App, key: Key, modifiers: Modifiers) {
    let is_stepping = app.is_stepping();
    let (editor, view) = (&mut app.editor, &mut app.view);
    let direction = if modifiers.shift { Direction::Back } else { Direction::Forward };
    match key {
        Key::Questionmark | Key::F1 => view.shows_keys = !view.shows_keys,
        Key::Escape if view.shows_keys => view.shows_keys = false,
        Key::Escape if view.first_click.is_some() || view.selected.is_some() => {
            (view.first_click, view.selected) = (None, None);
        }
        Key::Escape if view.is_presenting => view.toggle_presenting(context),
        Key::P | Key::F11 => view.toggle_presenting(context),
        Key::H => view.hides_panel = !view.hides_panel,
        Key::F => view.camera.fit(),
        Key::Plus | Key::Equals => view.camera.zoom(1.5, None),
        Key::Minus => view.camera.zoom(1.0 / 1.5, None),
        Key::D => view.overlays.differences = !view.overlays.differences,
        Key::O if view.arrangement == Arrangement::Overlay => view.arrangement = Arrangement::SideBySide,
        Key::O => view.arrangement = Arrangement::Overlay,
        Key::N => app.shown.iter().for_each(|shown| view.jump(&shown.comparison, direction)),
        Key::E => {
            editor.select(editor.selected.shape, (editor.selected.point + 1) % editor.shape().map_or(1, handle_count));
        }
        Key::L => editor.select((editor.selected.shape + 1) % editor.scene.shapes.len().max(1), editor.selected.point),
        Key::S => editor.reverse(),
        Key::Delete => editor.remove(),
        Key::OpenBracket => app.turn_example(Direction::Back),
        Key::CloseBracket => app.turn_example(Direction::Forward),
        Key::Space | Key::PageDown if !is_stepping => view.tab = Tab::Steps,
        Key::Space => app.stepper.toggle_playing(context),
        Key::PageDown => app.stepper.advance(1),
        Key::PageUp if is_stepping => app.stepper.advance(-1),
        Key::Home if is_stepping => app.stepper.seek(0),
        Key::End if is_stepping => app.stepper.seek(usize::MAX),
        _ => {
            let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6];
            if let Some((tab, _)) = app.tabs().zip(digits).find(|(_, digit)| *digit == key) {
                (app.view.tab, app.view.hides_panel) = (tab, false);
            }
        }
    }
}
