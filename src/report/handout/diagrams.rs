//! The pictures in a handout's notes.

use emath::{Pos2, Rect, Vec2, vec2};

use crate::raster::{Algorithm, Circle, Grid, Line, Moment, Pixel, Recording, Trace, YAxis};
use crate::report::figure::{Board, Figure, Pen};
use crate::report::palette::Palette;
use crate::report::panes::{Content, Marked, PaneKind};
use crate::scene::look::{Overlay, ViewSettings};
use crate::scene::{Handle, Scene, Shape};

const SIZE: Vec2 = vec2(250.0, 140.0);

/// The diagram that the notes call `name`.
pub fn named(name: &str) -> Option<Figure> {
    let line = |x, y| Shape::Line(Line::whole(0, 0, x, y));
    let circle = Shape::Circle(Circle { centre: Pixel::default(), radius: 6 });
    Some(match name {
        "triangle" => pane(line(7, 3), Algorithm::Naive, PaneKind::Steps, 0),
        "rounding" => pane(line(5, 2), Algorithm::Dda, PaneKind::CloseUp, 2),
        "distances" => pane(line(5, 2), Algorithm::BresenhamP, PaneKind::CloseUp, 2),
        "gaps" => pane(line(2, 6), Algorithm::NaiveX, PaneKind::Steps, 3),
        "octant" => pane(circle, Algorithm::Midpoint, PaneKind::Steps, 5),
        _ => return None,
    })
}

/// Draws `shape` with its first `drawn` pixels. With no pixels, it draws the slope's triangle.
fn pane(shape: Shape, algorithm: Algorithm, kind: PaneKind, drawn: usize) -> Figure {
    let (bounds, mut look) = (shape.bounds().grown(1), ViewSettings::default());
    let mut scene = Scene::new(Grid { width: bounds.width + if drawn == 0 { 3 } else { 0 }, ..bounds }, vec![shape]);
    scene.settings.algorithm = algorithm;
    look.overlays.set(Overlay::Triangle, drawn == 0);
    let recording = Recording::new(Trace::new(scene.subject(&scene.shapes[0], 0)), scene.grid);
    let moment = Some(Moment { recording: &recording, drawn });
    let content = Content { moment, ..Content::new(&scene, look, Handle::default()) };
    let (mut figure, room) =
        (Figure::new(SIZE, &Palette::LIGHT, 12.0), Rect::from_min_size(Pos2::ZERO, SIZE).shrink(1.0));
    if kind.has_grid() {
        let board = Board::fitted(scene.grid, YAxis::Up, room);
        let pen = &mut Pen { room, ..Pen::new(&mut figure, board) };
        content.draw_under(pen, kind);
        board.draw_rules(pen.figure);
        content.draw_over(pen, kind, &Marked::default());
    } else {
        content.draw_without_grid(&mut figure, room, kind);
    }
    figure
}
