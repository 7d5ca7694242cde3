//! The true lines, and the handles that move them.

use emath::{Align, Pos2, Vec2, vec2};

use super::Content;
use crate::compare::Side;
use crate::raster::{Coord, Grid, Line, Point};
use crate::report::figure::Pen;
use crate::scene::look::Overlay;
use crate::scene::{Against, CircleMethod, Handle, Primitive, Shape};

/// With no more lines than this, each has its A and B. With more, only the selected one has.
const MOST_LETTERED: usize = 2;

pub fn draw(pen: &mut Pen, content: &Content, side: Option<Side>) {
    let Content { scene, selected, look, .. } = *content;
    let (handles, palette) = (scene.handles(selected), pen.palette());
    let is_gpu = side == Some(Side::Right) && scene.settings.against == Against::Gpu;
    let lined = if look.shows(Overlay::TrueLine) && !content.hides_line() { &handles[..] } else { &[] };
    for handle in lined {
        let (shape, sides) = (&scene.shapes[handle.shape], scene.settings.sides);
        let width = if handle.shape == selected.shape { 2.0 } else { 1.3 };
        let segments = match shape {
            Shape::Circle(_) if handle.point > 0 => 0..0,
            Shape::Circle(circle) if !is_gpu && scene.settings.circles == CircleMethod::Round => {
                pen.closed_path(&pen.rim(*circle), palette.true_line, width);
                0..0
            }
            Shape::Circle(_) => 0..sides,
            _ => handle.point as u32..shape.segment_count(sides).min(handle.point as u32 + 1),
        };
        for line in segments.map(|index| shape.segment(index, sides)) {
            let seen = pen.segment(scene.transform().seen(line));
            if let Some(ends) = seen
                && is_gpu
                && scene.settings.gl_offset != Coord::HALF
            {
                pen.dashes(ends, palette.text, width);
            }
            if side.is_some_and(|side| scene.settings.primitives()[side as usize] == Primitive::Triangles) {
                let quad = scene.settings.quad(if is_gpu { scene.transform().seen(line) } else { line });
                pen.closed_path(&quad.corners().map(Point::to_f64), palette.true_line, 1.0);
            }
            match pen.segment(line) {
                // A bold line would hide small pixels altogether.
                Some(ends) if pen.board.cell < 8.0 * pen.figure.weight() => pen.lines([ends], palette.true_line, 0.7),
                Some(ends) => pen.stroke(ends, palette.true_line, width),
                None => {}
            }
        }
    }
    for handle in handles {
        let Some(point) = scene.position(handle).filter(|point| pen.reach.contains(point.round())) else { continue };
        // A dot must leave some of its pixel in view, unless that is too small to see anyway.
        let cell = pen.board.cell / pen.figure.weight();
        let radius = (cell * 0.13).clamp(3.5, 6.0).min(if cell < 4.0 { 6.0 } else { 0.22 * cell });
        let is_selected = handle.shape == selected.shape;
        pen.dot(pen.board.point(point), if is_selected { radius } else { radius * 0.75 }, palette.true_line);
        if let (Shape::Line(line), true) =
            (&scene.shapes[handle.shape], is_selected || scene.shapes.len() <= MOST_LETTERED)
        {
            letter(pen, *line, handle);
        }
    }
}

/// Shades what is outside the user's window, and draws the part of its edge that is in view.
pub fn window_edge(pen: &mut Pen, window: Grid) {
    let (palette, view) = (pen.palette(), pen.board.grid);
    let ([[left, low], _, [right, high], _], [[x0, y0], _, [x1, y1], _]) = (window.corners(), view.corners());
    for [xa, ya, xb, yb] in [[x0, y0, left, y1], [right, y0, x1, y1], [left, y0, right, low], [left, high, right, y1]] {
        if xa < xb && ya < yb {
            pen.shade(&[[xa, ya], [xb, ya], [xb, yb], [xa, yb]], palette.text.faded(0.12));
        }
    }
    pen.closed_path(&window.corners(), palette.text, 2.0);
}

/// The letter goes beyond the end of the line, clear of its pixel.
fn letter(pen: &mut Pen, line: Line, handle: Handle) {
    let ends = line.ends().map(|point| pen.board.point(point));
    let (place, size, board) = (ends[handle.point], pen.figure.type_size, pen.board.rect());
    let along = place - ends[1 - handle.point];
    let outwards = if along.length() > 0.0 { along.normalized() } else { [Vec2::LEFT, Vec2::RIGHT][handle.point] };
    let towards = |way: Vec2| place + way / way.abs().max_elem() * (pen.board.cell.min(4.0 * size) / 2.0 + 0.6 * size);
    // Where that is on the axes' numbers or out of the pane, it goes beside the line instead.
    let is_clear = |letter: &Pos2| {
        (board.left()..pen.room.right() - 0.3 * size).contains(&letter.x)
            && (board.top() + 0.3 * size..board.bottom() - 0.3 * size).contains(&letter.y)
    };
    let mut letter = towards(outwards);
    if board.contains(place) {
        let ways = [outwards, outwards.rot90(), -outwards.rot90(), vec2(1.0, -1.0), vec2(-1.0, -1.0), vec2(1.0, 1.0)];
        let away_from_the_line = ways.into_iter().filter(|way| way.normalized().dot(outwards) > -0.5);
        letter = away_from_the_line.map(towards).find(is_clear).unwrap_or(letter);
    }
    pen.figure.text(["A", "B"][handle.point], letter, Align::Center, size, pen.palette().true_line);
}
