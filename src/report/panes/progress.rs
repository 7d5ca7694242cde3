//! How far an algorithm has got.

use crate::raster::coverage::Rectangle;
use crate::raster::{Circle, Diagram, Moment, Point, Trace, circle};
use crate::report::figure::{Item, Pen};

pub fn pixels_so_far(pen: &mut Pen, Moment { recording, drawn }: Moment) {
    let (trace, palette, board) = (&recording.trace, pen.palette(), pen.board);
    let (mut own, mut mirrored) = (Vec::new(), Vec::new());
    for (pixel, k) in
        recording.on_grid.iter().take_while(|(_, k)| *k < drawn).filter(|(pixel, _)| board.grid.contains(*pixel))
    {
        let (row, square) = (trace.rows[*k], board.square(*pixel).expand((0.5 - board.cell / 2.0).max(0.0)));
        match *pixel == row.pixel {
            true if trace.is_grey() => pen.figure.fill(square, palette.text.faded(row.coverage)),
            true => own.push(square),
            false => mirrored.push(square),
        }
    }
    // A circle's mirror images are paler than the octant that was worked out.
    pen.figure.items.extend([Item::Rects(mirrored, palette.lit.faded(0.55)), Item::Rects(own, palette.lit)]);
}

/// The latest pixel and, unless it is concealed, the next one.
pub fn draw(pen: &mut Pen, moment: Moment, is_concealed: bool) {
    let (trace, palette) = (moment.trace(), pen.palette());
    if let Some(subject) = trace.mirrored() {
        mirrors(pen, subject);
        for image in moment.latest().into_iter().flat_map(|pixel| circle::reflections(subject, pixel)) {
            pen.frame(image, palette.text, 1.0);
        }
    }
    if let Some(rectangle) = rectangle(trace) {
        pen.closed_path(&rectangle.corners(), palette.accent, 1.5);
    }
    if let Some(quad) = trace.quad() {
        pen.closed_path(&quad.corners().map(Point::to_f64), palette.accent, 1.5);
    }
    if let Some(pixel) = moment.latest() {
        pen.frame(pixel, if trace.tests_each_pixel() { palette.accent } else { palette.text }, 2.5);
    }
    let next = moment.step().map(|step| step.next).filter(|next| pen.reach.contains(*next));
    if let Some(next) = next
        && !is_concealed
        && !trace.tests_each_pixel()
    {
        pen.figure.fill(pen.board.square(next), palette.accent.faded(0.22));
        pen.frame(next, palette.accent, 2.0);
    }
}

/// The rectangle that `trace` measures, if it measures one.
pub fn rectangle(trace: &Trace) -> Option<Rectangle> {
    match trace.method().diagram {
        Diagram::Area | Diagram::Samples => Some(Rectangle::new(trace.line()?, trace.brush.width.to_f64())),
        _ => None,
    }
}

/// The four lines of a circle's symmetry.
fn mirrors(pen: &mut Pen, Circle { centre, radius }: Circle) {
    let ([x, y], reach) = (centre.centre().to_f64(), f64::from(radius) + 1.5);
    let diagonal = std::f64::consts::FRAC_1_SQRT_2;
    for [dx, dy] in [[1.0, 0.0], [0.0, 1.0], [diagonal, diagonal], [diagonal, -diagonal]] {
        if let Some(ends) = pen.clipped([-reach, reach].map(|along| [x + along * dx, y + along * dy])) {
            pen.dashes(ends, pen.palette().axis_line, 1.0);
        }
    }
}
