//! The controls that edit the selected shape's coordinates, and that add and remove shapes.

use egui::{RichText, Ui};

use crate::app::commands::Command;
use crate::app::ui::buttons::{button_if, tooltip};

use crate::app::state::editor::{Editor, Snap};
use crate::app::ui::widgets::{choice, number, offer, row, small_text};
use crate::raster::{Circle, Coord, Grid, Line, Pixel, Point};
use crate::report::thousands;
use crate::scene::{Handle, Shape};

pub fn show(ui: &mut Ui, editor: &mut Editor) -> Option<Command> {
    selector(ui, editor);
    let Handle { shape, point } = editor.selected;
    match editor.shape() {
        Some(Shape::Line(_)) => {
            point_row(ui, editor, "A", Handle { shape, point: 0 });
            point_row(ui, editor, "B", Handle { shape, point: 1 });
        }
        Some(&Shape::Circle(Circle { centre, radius })) => {
            point_row(ui, editor, "C", Handle { shape, point: 0 });
            if let Some(radius) =
                row(ui, "Radius", |ui| number(ui, "Radius", radius.into(), 0.0..=Coord::LIMIT.into(), 1.0))
            {
                editor.move_to(
                    Handle { shape, point: 1 },
                    Point::saturating(f64::from(centre.x) + radius, centre.y.into()),
                );
            }
        }
        Some(path) => {
            let count = path.handle_count();
            let chosen = ui.horizontal(|ui| pager(ui, "point", "Point", point, count)).inner;
            editor.select(shape, chosen);
            point_row(ui, editor, "P", editor.selected);
        }
        None => small_text(ui, "Click two pixels to draw a line."),
    }
    let asked = ui.horizontal(|ui| {
        let swap = button_if(ui, editor.shape().is_some_and(|shape| !matches!(shape, Shape::Circle(_))), Command::Swap);
        ui.menu_button("Add…", |ui| add_menu(ui, editor))
            .response
            .on_hover_text("Add a line, a strip, a loop or a circle");
        button_if(ui, editor.shape().is_some(), Command::Remove).or(swap)
    });
    let offers = Snap::ALL.map(|snap| offer(snap, snap.label(), ""));
    row(ui, "Snap to", |ui| {
        choice(ui, "Snapping", &mut editor.snap, offers)
            .on_hover_text("Where a point can go when you move it with the mouse or the arrow keys")
    });
    asked.inner
}

/// Shows which shape is selected, with buttons for the previous and the next shape.
pub fn selector(ui: &mut Ui, editor: &mut Editor) {
    let kind =
        editor.shape().map_or("Nothing yet".to_owned(), |shape| shape.kind()[..1].to_uppercase() + &shape.kind()[1..]);
    let chosen = ui.horizontal(|ui| pager(ui, "shape", &kind, editor.selected.shape, editor.scene.shapes.len())).inner;
    editor.select(chosen, editor.selected.point);
}

fn pager(ui: &mut Ui, noun: &str, title: &str, index: usize, count: usize) -> usize {
    if count < 2 {
        ui.label(title);
        return index;
    }
    let mut turn = |symbol, name: String| ui.button(symbol).accessible_name(&name).on_hover_text(name).clicked();
    let (back, forward) = (turn("◀", format!("Previous {noun}")), turn("▶", format!("Next {noun}")));
    ui.label(format!("{title} {} of {}", thousands(index + 1), thousands(count)));
    (index + count + usize::from(forward) - usize::from(back)) % count
}

fn point_row(ui: &mut Ui, editor: &mut Editor, name: &str, handle: Handle) {
    let Some([x, y]) = editor.position(handle).map(Point::to_f64) else { return };
    let step = if matches!(editor.shape(), Some(Shape::Circle(_))) { 1.0 } else { editor.snap.step() };
    let limit = f64::from(Coord::LIMIT);
    ui.horizontal(|ui| {
        let button = ui.selectable_label(editor.selected == handle, RichText::new(name).monospace());
        if button.on_hover_text(tooltip(ui, &Command::NextPoint)).clicked() {
            editor.selected = handle;
        }
        let mut field = |axis: &str, value| {
            ui.label(axis);
            number(ui, &format!("{name} {axis}"), value, -limit..=limit, step)
        };
        let (new_x, new_y) = (field("x", x), field("y", y));
        editor.move_to(handle, Point::saturating(new_x.unwrap_or(x), new_y.unwrap_or(y)));
    });
}

fn add_menu(ui: &mut Ui, editor: &mut Editor) {
    let Grid { origin, width, height } = editor.scene.grid;
    // Positions are in tenths of the grid. Each new line is a little lower, so that it does not hide the previous one.
    let at = |x: u32, y: u32| origin.offset((width * x / 10) as i32, (height * y / 10) as i32);
    let point = |x, y| {
        let Pixel { x, y } = at(x, y);
        Point::saturating(x.into(), y.into())
    };
    let drop = (editor.scene.shapes.len() % 5) as u32;
    let centre = point(5, 5).round();
    let radius = ((width.min(height) * 2 / 5) as i32).min(Coord::LIMIT - centre.x.abs().max(centre.y.abs()));
    let shapes = [
        ("Line", Shape::Line(Line::new(point(1, 9 - drop), point(8, 4 - drop)))),
        ("Strip", Shape::Strip([point(1, 2), point(4, 8), point(6, 4), point(9, 7)].into())),
        ("Loop (a rectangle)", Shape::Loop([point(2, 2), point(8, 2), point(8, 8), point(2, 8)].into())),
        ("Circle", Shape::Circle(Circle { centre, radius })),
    ];
    for (label, shape) in shapes {
        if ui.button(label).clicked() {
            editor.add(shape);
            ui.close();
        }
    }
}
