//! The midpoint algorithm: which side of the line is the point between the two candidates on?
//!
//! F at the midpoint is the p of [`bresenham_p`], so the loop is that file's. This is the other
//! explanation of it.

use super::method::{statement, variable};
use super::{Diagram, Family, Method, Point, Role, Ties, Walk, bresenham_p};

/// F(x, y) = −2W(y − Ay) + 2H(x − Ax), after the walk's reduction to the first octant.
///
/// It is zero on the line, positive on the side of E and negative on the side of NE.
pub fn implicit(walk: Walk, point: Point) -> f64 {
    let [x, y] = point.along(walk.axis).to_f64();
    let [ax, ay] = walk.line.start.to_f64();
    let (w, h) = (walk.dx() as f64, walk.dy() as f64);
    -2.0 * w * (y - ay) * f64::from(walk.y_step()) + 2.0 * h * (x - ax) * f64::from(walk.x_step())
}

pub static METHOD: Method = Method {
    id: "midpoint",
    name: "the midpoint algorithm",
    summary: "The sign of the line's equation F at the midpoint M chooses between E and NE.",
    family: Family::Integer(Ties::Right),
    code: &[
        statement(Role::Setup, "reduce to the first octant"),
        statement(Role::Setup, "F = 2H − W;  y = Ay"),
        statement(Role::Loop, "for x from Ax to Bx:").integer(1, 0),
        statement(Role::Plot, "  plot(x, y)"),
        statement(Role::Decide, "  if F < 0:").or_strictly("  if F ≤ 0:"),
        statement(Role::Straight, "    F += 2H").integer(1, 0),
        statement(Role::Diagonal, "  else:"),
        statement(Role::Diagonal, "    y += y_step").integer(1, 0),
        statement(Role::Diagonal, "    F += 2(H − W)").integer(1, 0),
    ],
    decision: "F",
    diagram: Diagram::Midpoint,
    constants: |walk| {
        vec![variable("W", walk.dx() as f64), variable("H", walk.dy() as f64), variable("y_step", walk.y_step().into())]
    },
    explain: |step| bresenham_p::explain(step, "F", "2H", "2(H − W)"),
};
