//! The midpoint circle: one octant by decisions, and seven by symmetry.

use std::f64::consts::TAU;

use super::method::{statement, variable};
use super::{Circle, Decision, Diagram, Family, Method, Pixel, Point, Role, Sink, Step, Ties, decimal};

/// Draws the octant that starts at the top and goes clockwise.
pub fn draw_octant(circle: Circle, sink: &mut impl Sink) {
    let (mut x, mut y) = (0, circle.radius);
    let mut p = 1 - i64::from(circle.radius);
    sink.plot(circle.centre.offset(x, y));
    while x < y {
        sink.decide(Decision::Integer(p));
        x += 1;
        if p < 0 {
            p += i64::from(2 * x + 1);
        } else {
            y -= 1;
            p += i64::from(2 * x + 1 - 2 * y);
        }
        sink.plot(circle.centre.offset(x, y));
    }
}

/// Draws the whole circle. Pixels on the axes and diagonals come more than once.
pub fn draw(circle: Circle, sink: &mut impl Sink) {
    struct Mirrors<'a, S>(Circle, &'a mut S);
    impl<S: Sink> Sink for Mirrors<'_, S> {
        fn plot(&mut self, pixel: Pixel) {
            for image in reflections(self.0, pixel) {
                self.1.plot(image);
            }
        }
    }
    draw_octant(circle, &mut Mirrors(circle, sink));
}

/// `pixel` and its seven mirror images.
pub fn reflections(circle: Circle, pixel: Pixel) -> [Pixel; 8] {
    let (x, y) = (pixel.x - circle.centre.x, pixel.y - circle.centre.y);
    [(x, y), (y, x), (y, -x), (x, -y), (-x, -y), (-y, -x), (-y, x), (-x, y)].map(|(x, y)| circle.centre.offset(x, y))
}

/// A corner of the regular polygon that stands in for the circle on the GPU.
pub fn corner(circle: Circle, index: u32, sides: u32) -> Point {
    let (sin, cos) = (TAU * f64::from(index) / f64::from(sides)).sin_cos();
    let radius = f64::from(circle.radius);
    Point::saturating(f64::from(circle.centre.x) + radius * cos, f64::from(circle.centre.y) + radius * sin)
}

pub static METHOD: Method = Method {
    id: "midpoint-circle",
    name: "the midpoint circle",
    summary: "The sign of x² + y² − r² at the midpoint chooses E or SE; symmetry does the rest.",
    family: Family::Integer(Ties::End),
    code: &[
        statement(Role::Setup, "x = 0;  y = r;  p = 1 − r"),
        statement(Role::Setup, "plot8(x, y)"),
        statement(Role::Loop, "while x < y:"),
        statement(Role::Loop, "  x += 1").integer(1, 0),
        statement(Role::Decide, "  if p < 0:"),
        statement(Role::Straight, "    p += 2x + 1").integer(3, 0),
        statement(Role::Diagonal, "  else:"),
        statement(Role::Diagonal, "    y −= 1;  p += 2x + 1 − 2y").integer(6, 0),
        statement(Role::Plot, "  plot8(x, y)"),
    ],
    decision: "p",
    diagram: Diagram::Midpoint,
    constants: |walk| vec![variable("r", walk.dy() as f64)],
    explain,
};

fn explain(step: &Step) -> String {
    // A circle's walk runs from its top to its right, so it gives the centre.
    let centre = Pixel::new(step.walk.first().x, step.walk.line.end.y.round());
    let (x, y) = (step.next.x - centre.x, step.next.y - centre.y);
    let (formula, increment) =
        if step.is_diagonal() { ("2x + 1 − 2y", 2 * x + 1 - 2 * y) } else { ("2x + 1", 2 * x + 1) };
    let p = step.decision.value();
    let relation = if p < 0.0 { '<' } else { '≥' };
    let [p, increment, sum] = [p, increment.into(), p + f64::from(increment)].map(decimal);
    format!(
        "p = {p} {relation} 0, so {}; now x = {x} and y = {y}, and p += {formula} = {increment}, which makes p {sum}",
        step.compass()
    )
}
