//! OpenGL's diamond-exit rule (OpenGL 4.6 core, section 14.5.1), in exact integers.
//!
//! Each pixel centre c has an open diamond |x − cx| + |y − cy| < ½. Move both endpoints by
//! (−ε, −ε²). Light each pixel whose diamond the moved segment meets, unless it ends inside it.
//!
//! A line no steeper than the diamonds' sides meets exactly one diamond in each column: that of the
//! pixel nearest to it there. What is left to ask is whether the segment leaves that diamond.

use super::grid::overlap;
use super::method::{statement, variable};
use super::{Coord, Decision, Diagram, Family, Line, Method, Pixel, Point, Role, Sink, Step, TrueLine, Walk, decimal};

pub fn draw(line: Line, sink: &mut impl Sink) {
    let walk = Walk::forwards(line, line.major_axis());
    sink.begin(walk);
    let true_line = TrueLine::new(line, walk.axis);
    let lean = true_line.opengl_lean();
    let (x0, x1) = (walk.first().x, walk.line.end.x.round());
    // ε can carry an endpoint on a column's left edge into the column before.
    let (low, high) = overlap(x0.min(x1) - 1..=x0.max(x1), sink.visible(walk.axis)).into_inner();
    for k in 0..=high.saturating_sub(low) {
        let x = if walk.x_step() > 0 { low + k } else { high - k };
        let pixel = true_line.nearest(x, lean);
        if !has_left(line.start, pixel, walk) && has_left(line.end, pixel, walk) {
            sink.decide(Decision::Real(true_line.height(x)));
            sink.plot(pixel);
        }
    }
}

/// Is `point`, moved by (−ε, −ε²), in `pixel`'s diamond?
#[inline]
pub fn is_inside(point: Point, pixel: Pixel) -> bool {
    let centre = pixel.centre();
    let (dx, dy) = ((point.x - centre.x).units(), (point.y - centre.y).units());
    let (distance, half) = (dx.abs() + dy.abs(), Coord::HALF.units());
    // On the border, −ε carries only the right half of it inside.
    distance < half || (distance == half && dx > 0)
}

/// Has a traveller along the line left `pixel`'s diamond by the time it reaches `point`?
#[inline]
fn has_left(point: Point, pixel: Pixel, walk: Walk) -> bool {
    let is_after_centre = point.along(walk.axis).x > pixel.centre().along(walk.axis).x;
    is_after_centre == (walk.x_step() > 0) && !is_inside(point, pixel)
}

pub static METHOD: Method = Method {
    id: "diamond-exit",
    name: "the diamond-exit rule",
    summary: "OpenGL's own rule: light each pixel whose diamond the line leaves.",
    family: Family::Rule,
    code: &[
        statement(Role::Setup, "move both ends by (−ε, −ε²)"),
        statement(Role::Setup, "if steep: swap x and y"),
        statement(Role::Loop, "for x from x0 to x1:").integer(1, 0),
        statement(Role::Decide, "  y = the row nearest the line").integer(2, 2),
        statement(Role::Loop, "  if the line leaves its diamond:").integer(6, 0),
        statement(Role::Plot, "    plot(x, y)"),
    ],
    decision: "next y",
    diagram: Diagram::Diamond,
    constants: |walk| vec![variable("m", walk.line.slope())],
    explain,
};

fn explain(step: &Step) -> String {
    let axis = step.walk.axis;
    format!(
        "the line leaves this diamond; at {} = {} it has {} = {}, in the diamond of {}",
        axis.name(),
        decimal(step.next.along(axis).x.into()),
        axis.other().name(),
        decimal(step.decision.value()),
        step.next,
    )
}
