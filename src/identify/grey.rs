//! Antialiased pictures. Libraries differ in their exact greys, so only the width and the offset are found.

use super::find::FoundLines;
use super::search::REACH;
use super::{Convention, Match};
use crate::raster::{Algorithm, Canvas, Coord, Grid, Lean, Line, Pixel, Sink, TrueLine, coverage};
use crate::scene::Scene;

/// Greys that differ by no more than this count as equal.
pub const TOLERANCE: u8 = 64;
/// The offset is found from about this many columns of the lines.
const SAMPLE: u32 = 3000;

/// A horizontal or vertical line that is spread over more pixels than its width needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blur {
    pub line: Line,
    /// How many lines are like that.
    pub count: usize,
    /// With half a pixel added, exact coverage draws them all with no grey at their sides.
    pub half_a_pixel_fixes_it: bool,
}

#[derive(Default)]
struct Shades(Vec<(Pixel, f64)>);

impl Sink for Shades {
    fn plot(&mut self, pixel: Pixel) {
        self.shade(pixel, 1.0);
    }

    fn shade(&mut self, pixel: Pixel, coverage: f64) {
        self.0.push((pixel, coverage));
    }
}

pub fn draw(scene: &Scene, convention: Convention, sink: &mut impl Sink) {
    for segment in scene.segments() {
        coverage::draw(convention.seen(segment.line), convention.stroke.width.to_f64(), sink);
    }
}

/// The place and the offset at which exact coverage of `width` is nearest to the picture.
pub fn nearest(scene: &Scene, drawing: &FoundLines, width: Coord) -> Vec<Match> {
    let (picture, mut tried) = (&drawing.picture, Vec::new());
    let (values, every) = (picture.canvas(), 1 + (scene.steps() / u64::from(SAMPLE)) as usize);
    for gl_offset in [Coord::HALF, Coord::ZERO] {
        let (convention, mut shades) =
            (Convention { gl_offset, ..Convention::plain(Algorithm::Coverage, width) }, Shades::default());
        for segment in scene.segments().step_by(every).filter(|segment| segment.line.steps() <= 8 * SAMPLE) {
            coverage::draw(convention.seen(segment.line), width.to_f64(), &mut shades);
        }
        for placement in &drawing.placements {
            for shift in Grid::spanning(placement.shift, placement.shift).grown(REACH).pixels() {
                let (y_axis, moved) = (placement.y_axis, shift.offset(-placement.corner.x, -placement.corner.y));
                let found =
                    Match { convention, y_axis, shift, moved, wrong: 0, wrong_between: 0, is_far_fetched: false };
                let error = |(pixel, coverage): &(Pixel, f64)| {
                    f64::from(values.get(found.place(*pixel, picture))) / 255.0 - coverage
                };
                let errors = shades.0.iter().map(error).map(|error| error * error);
                tried.push(((1000.0 * errors.sum::<f64>() / shades.0.len().max(1) as f64) as u32, found));
            }
        }
    }
    Vec::from_iter(tried.into_iter().min_by_key(|(error, found)| (*error, found.likelihood())).map(|(_, found)| found))
}

/// `pictured` is the picture in the scene's coordinates.
pub fn blur(scene: &Scene, pictured: &Canvas, convention: Convention) -> Option<Blur> {
    let width = convention.stroke.width;
    let is_blurry = |line: Line, canvas: &Canvas| {
        let axis = line.major_axis();
        let middle = TrueLine::new(line, axis).nearest(line.bounds().middle().along(axis).x, Lean::Up).along(axis);
        let across = (-width.round()..=width.round()).map(|by| canvas.get(axis.pixel(middle.x, middle.y + by)));
        across.filter(|value| (TOLERANCE..Canvas::LIT - TOLERANCE).contains(value)).count() >= 2
    };
    let lines = scene.segments().map(|segment| segment.line);
    let level = lines.filter(|line| line.along(line.major_axis()).dy() == Coord::ZERO && line.steps() > 2);
    let blurry: Vec<_> = level.filter(|line| is_blurry(*line, pictured)).collect();
    let is_sharp_when_moved = |line: &Line| {
        let middle = line.bounds().middle();
        let mut canvas = Canvas::new(Grid::spanning(middle, middle).grown(width.round() as u32 + 2));
        let moved = convention.seen(*line).map(|point| point.offset(Coord::HALF, Coord::HALF));
        coverage::draw(moved, width.to_f64(), &mut canvas);
        !is_blurry(*line, &canvas)
    };
    Some(Blur {
        line: *blurry.first()?,
        count: blurry.len(),
        half_a_pixel_fixes_it: blurry.iter().all(is_sharp_when_moved),
    })
}
