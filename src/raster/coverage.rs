//! The line as a rectangle: OpenGL's model for smooth and multisampled lines.

use super::grid::overlap;
use super::method::{statement, variable};
use super::{Decision, Diagram, Family, Line, Method, Pixel, Role, Sink, Step, Ties, TrueLine, Walk};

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

    /// One bit for each of `samples` that is inside. A sample exactly on an edge is tipped by a
    /// tiny shift, so that of two opposite edges exactly one takes it, as for polygons.
    pub fn sample_mask(&self, pixel: Pixel, samples: &[Sample]) -> u32 {
        let is_inside = |sample: &Sample| {
            let tipped = Sample { x: sample.x + 1e-7, y: sample.y + 1e-8 };
            self.depths(pixel, tipped).iter().all(|depth| *depth > 0.0)
        };
        samples.iter().fold(0, |mask, sample| mask << 1 | u32::from(is_inside(sample)))
    }

    /// Clips the pixel's square by each side in turn, and measures what is left.
    fn area_in(&self, pixel: Pixel) -> f64 {
        let square = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
        let mut polygon: Vec<Sample> = square.map(|(x, y)| Sample { x, y }).into();
        for side in 0..4 {
            let mut clipped = Vec::with_capacity(8);
            for (a, b) in edges(&polygon) {
                let (depth_a, depth_b) = (self.depths(pixel, a)[side], self.depths(pixel, b)[side]);
                if depth_a >= 0.0 {
                    clipped.push(a);
                }
                if (depth_a >= 0.0) != (depth_b >= 0.0) {
                    let t = depth_a / (depth_a - depth_b);
                    clipped.push(Sample { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
                }
            }
            polygon = clipped;
        }
        edges(&polygon).map(|(a, b)| a.x * b.y - b.x * a.y).sum::<f64>() / 2.0
    }
}

fn edges(polygon: &[Sample]) -> impl Iterator<Item = (Sample, Sample)> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

pub static METHOD: Method = Method {
    id: "coverage",
    name: "exact coverage",
    summary: "The share of each pixel under the line's rectangle: by area, or by samples with MSAA.",
    family: Family::Grey,
    code: &[
        statement(Role::Setup, "R = the line's rectangle"),
        statement(Role::Loop, "for each pixel near the line:"),
        statement(Role::Decide, "  a = the area of R in the pixel"),
        statement(Role::Plot, "  shade(pixel, a)"),
    ],
    decision: "next y",
    diagram: Diagram::Unrounded,
    constants: |walk| vec![variable("length", walk.line.dx().to_f64().hypot(walk.line.dy().to_f64()))],
    explain: |step: &Step| format!("The rectangle covers {:.0}% of {}", 100.0 * step.next_coverage, step.next),
};
