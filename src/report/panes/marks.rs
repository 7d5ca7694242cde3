//! The marks on pixels that disagree, on flawed joints, and on the selected pixel.

use emath::{Align, Rect, Vec2};

use crate::compare::{Cause, Comparison, Flaw, Joint, Side};
use crate::raster::rectangle::Quad;
use crate::raster::{Axis, Pixel, Point, Subject, TrueLine, decimal};
use crate::report::figure::{Item, Paint, Pen};
use crate::scene::Primitive;

/// If a pixel is smaller than this many points, a mark of `BEACON_SIZE` is drawn around it instead of in it.
pub const SMALLEST_MARKED_CELL: f32 = 8.0;
pub const BEACON_SIZE: f32 = 20.0;

/// `side` is the side that this pane shows, or `None` if it shows both.
pub fn difference(pen: &mut Pen, comparison: &Comparison, index: usize, side: Option<Side>) {
    let (difference, palette, cell) = (comparison.differences[index], pen.palette(), pen.board.cell);
    let (is_grey, has_room) = (comparison.scene.settings.is_grey(), cell >= SMALLEST_MARKED_CELL);
    let colour = match side {
        _ if has_room && !is_grey && side.is_none_or(|side| side == difference.only) => palette.paper,
        None if has_room => palette.text,
        _ => palette.side(difference.only),
    };
    let size = if has_room { cell * if is_grey { 0.6 } else { 1.0 } } else { BEACON_SIZE };
    pen.figure.mark(pen.board.centre(difference.pixel), size, difference.only, colour);
}

/// Marks a missing corner, or a wrong answer.
pub fn cross(pen: &mut Pen, pixel: Pixel) {
    let (colour, cell) = (pen.palette().error, pen.board.cell);
    let square = Rect::from_center_size(pen.board.centre(pixel), Vec2::splat(cell.max(12.0)));
    let (width, cross) = ((cell * 0.08).clamp(2.0, 6.0), square.shrink(square.width() * 0.22));
    pen.figure.outline(square.shrink(width / 2.0), colour, width);
    let strokes = vec![[cross.left_top(), cross.right_bottom()], [cross.left_bottom(), cross.right_top()]];
    pen.figure.items.push(Item::Lines(strokes, colour, width));
}

pub fn joint(pen: &mut Pen, joint: Joint) {
    let (palette, cell) = (pen.palette(), pen.board.cell);
    let square = Rect::from_center_size(pen.board.centre(joint.pixel), Vec2::splat(cell.max(12.0)));
    match joint.flaw {
        Flaw::MissingCorner(_) => cross(pen, joint.pixel),
        Flaw::Overdrawn(times) => {
            let (size, corner) = ((cell * 0.4).clamp(9.0, 1.2 * pen.figure.type_size).round(), square.right_top());
            pen.figure.items.push(Item::Circle(corner, size * 0.85, Paint::Fill(palette.text)));
            pen.figure.text(format!("×{times}"), corner, Align::Center, size, palette.paper);
        }
    }
}

/// A selected pixel's diamond, its line, and how far the line is from it and from its rival.
pub fn selected(pen: &mut Pen, comparison: &Comparison, subject: Option<Subject>, pixel: Pixel) {
    let (palette, scene) = (pen.palette(), &comparison.scene);
    if !pen.reach.contains(pixel) {
        return;
    }
    pen.frame(pixel, palette.accent, 2.5);
    let difference = comparison.difference_at(pixel);
    if Side::BOTH.map(|side| comparison.primitive(side)).contains(&Primitive::Triangles) {
        let line = difference.and_then(|it| Some(comparison.line_behind(it, comparison.segment(it)?)));
        line.inspect(|line| rectangle(pen, &scene.settings.quad(*line), pixel));
        return pen.dot(pen.board.centre(pixel), 3.0, palette.text);
    }
    pen.diamond(pixel, palette.text, 2.0);
    let line = match (difference.and_then(|difference| comparison.segment(difference)), subject) {
        (Some(segment), _) => segment.line,
        (None, Some(Subject::Line { line, .. })) => line,
        (None, _) => return,
    };
    let is_opengls =
        difference.is_some_and(|difference| difference.cause == Cause::Offset || difference.cause.is_the_gpus());
    let line = if is_opengls { scene.transform().seen(line) } else { line };
    let axis = line.major_axis();
    let Pixel { x: column, y: row } = pixel.along(axis);
    let height = TrueLine::new(line, axis).height(column);
    let distance = (height - f64::from(row)).abs();
    if !line.bounds().span(axis).contains(&column) || distance > 2.0 {
        return;
    }
    if let Some(ends) = pen.segment(line) {
        pen.stroke(ends, palette.true_line, 2.0);
    }
    let crossing = pen.board.at(if axis == Axis::X { [column.into(), height] } else { [height, column.into()] });
    let rival = row + if height < f64::from(row) { -1 } else { 1 };
    // On the line itself there is nothing to measure.
    let count = usize::from(distance > 0.0) + usize::from(distance > 0.0 && distance < 1.0);
    for (own, other) in [(row, rival), (rival, row)].into_iter().take(count) {
        let [centre, other] = [own, other].map(|row| pen.board.centre(axis.pixel(column, row)));
        let outwards = (centre - other).normalized();
        pen.stroke([centre, crossing], palette.text, 2.0);
        pen.dot(centre, 3.0, palette.text);
        let text = decimal((height - f64::from(own)).abs());
        pen.label(centre + outwards * (pen.board.cell / 2.0 + 4.0), outwards, text, palette.text);
    }
    pen.dot(crossing, 3.5, palette.true_line);
}

/// A line's rectangle. The edges that count are solid, and the edge that decides about `pixel` is bold.
pub fn rectangle(pen: &mut Pen, quad: &Quad, pixel: Pixel) {
    let colour = pen.palette().accent;
    pen.shade(&quad.corners().map(Point::to_f64), colour.faded(0.12));
    for edge in quad.edges {
        let width = if edge == quad.deciding_edge(pixel) { 3.5 } else { 1.2 };
        match pen.segment(edge.line) {
            Some(ends) if edge.counts => pen.lines([ends], colour, width),
            Some(ends) => pen.dashes(ends, colour, width),
            None => {}
        }
    }
}
