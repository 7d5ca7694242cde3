//! The line as a rectangle: OpenGL's model for smooth and multisampled lines.

use super::code::{Statement, statement};
use super::grid::overlap;
use super::method::{Variable, variable};
use super::{Coord, Decision, Diagram, Family, Line, Method, Pixel, Role, Sink, Step, Ties, TrueLine, Walk};

/// Shades each pixel by the area of it that the line's rectangle covers.
pub fn draw(line: Line, width: f64, sink: &mut impl Sink) {
    let rectangle = Rectangle::new(line, width);
    sink.begin(rectangle.walk);
    let true_line = TrueLine::new(line, rectangle.walk.axis);
    for pixel in rectangle.candidates(sink) {
        let area = rectangle.area_in(pixel);
        if area > 1e-9 {
            sink.decide(Decision::Real(true_line.height(pixel.along(rectangle.walk.axis).x)));
            sink.shade(pixel, area.min(1.0));
        }
    }
}

/// Shades each pixel by the share of its samples that are in the line's rectangle.
pub fn draw_sampled(line: Line, width: f64, samples: &[Sample], sink: &mut impl Sink) {
    let rectangle = Rectangle::new(line, width);
    sink.begin(rectangle.walk);
    for pixel in rectangle.candidates(sink) {
        let inside = rectangle.sample_mask(pixel, samples).count_ones();
        if inside > 0 {
            sink.decide(Decision::Integer(inside.into()));
            sink.shade(pixel, f64::from(inside) / samples.len() as f64);
        }
    }
}

/// How wide the rectangle is, and whether it is sampled.
#[derive(Clone, Debug, PartialEq)]
pub struct Brush {
    pub width: Coord,
    pub samples: Option<Vec<Sample>>,
}

impl Default for Brush {
    fn default() -> Self {
        Self { width: Coord::ONE, samples: None }
    }
}

/// A place within a pixel, measured from its centre.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub x: f64,
    pub y: f64,
}

/// A rectangle as long as the line and `width` wide, centred on it.
pub struct Rectangle {
    walk: Walk,
    start: [f64; 2],
    /// A unit vector along the line.
    direction: [f64; 2],
    length: f64,
    width: f64,
}

impl Rectangle {
    pub fn new(line: Line, width: f64) -> Self {
        let (dx, dy) = (line.dx().to_f64(), line.dy().to_f64());
        let length = dx.hypot(dy);
        let direction = if length > 0.0 { [dx / length, dy / length] } else { [1.0, 0.0] };
        Self { walk: Ties::Low.walk(line), start: line.start.to_f64(), direction, length, width }
    }

    /// Every pixel that the rectangle may touch and `sink` can show.
    pub fn candidates<S: Sink>(&self, sink: &S) -> impl Iterator<Item = Pixel> + use<S> {
        let walk = self.walk;
        let true_line = TrueLine::new(walk.line, super::Axis::X);
        // At 45° the rectangle is √2·width tall, and it climbs half a row in half a column.
        let reach = self.width * std::f64::consts::FRAC_1_SQRT_2 + 1.0;
        let overhang = (self.width / 2.0).ceil() as i32;
        let columns = walk.first().x - overhang..=walk.line.end.x.round() + overhang;
        overlap(columns, sink.visible(walk.axis)).flat_map(move |x| {
            let y = true_line.height(x);
            ((y - reach).ceil() as i32..=(y + reach).floor() as i32).map(move |y| walk.pixel(x, y))
        })
    }

    /// How far inside each of the four sides a place is; negative is outside.
    fn depths(&self, pixel: Pixel, sample: Sample) -> [f64; 4] {
        let x = f64::from(pixel.x) - self.start[0] + sample.x;
        let y = f64::from(pixel.y) - self.start[1] + sample.y;
        let [ux, uy] = self.direction;
        let (along, across) = (x * ux + y * uy, y * ux - x * uy);
        [along, self.length - along, self.width / 2.0 + across, self.width / 2.0 - across]
    }

    /// Has one bit for each of `samples` that is inside. A sample that is exactly on an edge is moved by a tiny amount,
    /// so that only one of two opposite edges includes it, as for polygons.
    pub fn sample_mask(&self, pixel: Pixel, samples: &[Sample]) -> u32 {
        let is_inside = |sample: &Sample| {
            let tipped = Sample { x: sample.x + 1e-7, y: sample.y + 1e-8 };
            self.depths(pixel, tipped).iter().all(|depth| *depth > 0.0)
        };
        samples.iter().fold(0, |mask, sample| mask << 1 | u32::from(is_inside(sample)))
    }

    pub fn corners(&self) -> [[f64; 2]; 4] {
        let ([x, y], [ux, uy], half) = (self.start, self.direction, self.width / 2.0);
        [(0.0, -half), (self.length, -half), (self.length, half), (0.0, half)]
            .map(|(along, across)| [x + along * ux - across * uy, y + along * uy + across * ux])
    }

    /// The part of a pixel that it covers: the pixel's square, clipped by each side in turn.
    pub fn part_of(&self, pixel: Pixel) -> Vec<[f64; 2]> {
        let square = vec![[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
        (0..4).fold(square, |polygon, side| clip(&polygon, |[x, y]| self.depths(pixel, Sample { x, y })[side]))
    }

    fn area_in(&self, pixel: Pixel) -> f64 {
        edges(&self.part_of(pixel)).map(|(a, b)| a[0] * b[1] - b[0] * a[1]).sum::<f64>() / 2.0
    }
}

/// The part of a convex polygon where `depth`, which is linear, is not negative.
pub fn clip(polygon: &[[f64; 2]], depth: impl Fn([f64; 2]) -> f64) -> Vec<[f64; 2]> {
    let mut clipped = Vec::with_capacity(8);
    for (a, b) in edges(polygon) {
        let (depth_a, depth_b) = (depth(a), depth(b));
        if depth_a >= 0.0 {
            clipped.push(a);
        }
        if (depth_a >= 0.0) != (depth_b >= 0.0) {
            let t = depth_a / (depth_a - depth_b);
            clipped.push([0, 1].map(|axis| a[axis] + t * (b[axis] - a[axis])));
        }
    }
    clipped
}

fn edges(polygon: &[[f64; 2]]) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

pub static METHOD: Method = Method {
    id: "coverage",
    name: "exact coverage",
    summary: "The share of each pixel under the line's rectangle: by area, or by samples with MSAA.",
    family: Family::Grey,
    code: |_| code("the area of it that R covers"),
    swaps_axes: false,
    decision: "next y",
    diagram: Diagram::Area,
    constants: |walk| vec![variable("length", walk.line.dx().to_f64().hypot(walk.line.dy().to_f64()))],
    variables: |step| vec![Variable { name: "P", value: step.pixel.to_string() }, variable("a", step.coverage.into())],
    explain: |step| format!("the rectangle covers {:.0}% of it", 100.0 * step.coverage),
};

pub static SAMPLED: Method = Method {
    code: |_| code("the share of its samples in R"),
    decision: "samples",
    diagram: Diagram::Samples,
    explain: |step: &Step| {
        let inside = step.decision.value();
        let (all, percent) = ((inside / f64::from(step.coverage)).round(), 100.0 * step.coverage);
        format!("the rectangle holds {inside} of its {all} samples, so it gets {percent:.0}%")
    },
    ..METHOD
};

fn code(measure: &str) -> Vec<Statement> {
    vec![
        statement(Role::Setup, "R = the line's rectangle"),
        statement(Role::Loop, "for each pixel P near the line:"),
        statement(Role::Decide, format!("  a = {measure}")),
        statement(Role::Plot, "  shade(P, a)"),
    ]
}
