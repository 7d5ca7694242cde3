//! The midpoint circle: one octant by decisions, and seven by symmetry.

use std::f64::consts::TAU;

use super::code::statement;
use super::method::{Variable, changing, variable};
use super::{Circle, Decision, Diagram, Family, Method, Pixel, Point, Role, Sink, Step, Ties, decimal};

/// Draws the octant that starts at (0, r).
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
    summary: "The sign of x² + y² − r² at the midpoint chooses the next pixel; the other octants are mirrored.",
    family: Family::Integer(Ties::End),
    code: |_| {
        vec![
            statement(Role::Setup, "x = 0; y = r; p = 1 − r"),
            statement(Role::Setup, "plot8(x, y)"),
            statement(Role::Loop, "while x < y:"),
            statement(Role::Loop, "  x += 1"),
            statement(Role::Decide, "  if p < 0:"),
            statement(Role::Straight, "    p += 2·x + 1"),
            statement(Role::Diagonal, "  else:"),
            statement(Role::Diagonal, "    y −= 1; p += 2·x + 1 − 2·y"),
            statement(Role::Plot, "  plot8(x, y)"),
        ]
    },
    swaps_axes: false,
    decision: "p",
    diagram: Diagram::Midpoint,
    constants: |walk| vec![variable("r", walk.dy() as f64)],
    variables: |step| variables(step, "p", update(step).1),
    explain: |step| {
        let (Pixel { x, y }, (formula, increment)) = (from_centre(step, step.next), update(step));
        explain(step, "p", &format!("with x = {x} and y = {y}, adding {formula}"), increment)
    },
};

/// What the step adds to p, with x and y as they are after it.
fn update(step: &Step) -> (&'static str, i32) {
    let Pixel { x, y } = from_centre(step, step.next);
    if step.is_diagonal() { ("2·x + 1 − 2·y", 2 * x + 1 - 2 * y) } else { ("2·x + 1", 2 * x + 1) }
}

pub fn from_centre(step: &Step, pixel: Pixel) -> Pixel {
    // A circle's walk runs from (0, r) to (r, 0), so it gives the centre.
    pixel.offset(-step.walk.first().x, -step.walk.line.end.y.round())
}

pub(super) fn variables(step: &Step, name: &'static str, increment: i32) -> Vec<Variable> {
    let ([before, after], value) =
        ([step.pixel, step.next].map(|pixel| from_centre(step, pixel)), step.decision.value());
    vec![
        changing("x", before.x.into(), after.x.into()),
        changing("y", before.y.into(), after.y.into()),
        changing(name, value, value + f64::from(increment)),
    ]
}

pub(super) fn explain(step: &Step, name: &str, adding: &str, increment: i32) -> String {
    let value = step.decision.value();
    let sign = if value < 0.0 { "negative" } else { "not negative" };
    let [value, increment, sum] = [value, increment.into(), value + f64::from(increment)].map(decimal);
    format!("{name} = {value} is {sign}, so {}; {adding} = {increment} gives {name} = {sum}", step.compass())
}
