//! The causes and the flaws that only a line's rectangle has.

use super::paint::Painter;
use super::{Cause, Difference, Outcome};
use crate::gpu::DriverInfo;
use crate::raster::rectangle::{Caps, Quad, Stroke};
use crate::raster::{Canvas, Grid, Line, Pixel, Point, TrueLine};
use crate::scene::{Scene, Segment, Settings, Shape, Transform};

/// Why the rectangle of `line` differs at `pixel` from a line that has a fixed number of pixels in each column.
pub fn cause(settings: &Settings, line: Line, pixel: Pixel) -> Cause {
    let (quad, axis) = (settings.quad(line), line.major_axis());
    let is_in_a_column = line.bounds().span(axis).contains(&pixel.along(axis).x) && line.start != line.end;
    let is_beside = TrueLine::new(line, axis).distance(pixel) >= f64::from(settings.whole_width()) / 2.0;
    let is_past_a_side = quad.edges.iter().any(|edge| !edge.is_cap && edge.depth(pixel) < 0.0);
    match quad.lights(pixel) {
        false if quad.edge_through(pixel).is_some() => Cause::Edge,
        false if is_past_a_side => Cause::Thickness,
        true if is_in_a_column && is_beside && quad.edge_through(pixel).is_some_and(|edge| !edge.is_cap) => Cause::Edge,
        true if is_in_a_column && is_beside => Cause::Thickness,
        _ => Cause::Cap,
    }
}

/// Says why the driver departs from the rectangle rule at a pixel, and whether that is allowed.
///
/// OpenGL lets a driver choose its own fill convention, and round the corners to its own sub-pixel precision.
pub fn judge(painter: &Painter, departure: &mut Difference, driver: &DriverInfo) {
    let Some(segment) = departure.segment.map(|index| painter.segments[index as usize]) else { return };
    let (quad, pixel) = (painter.scene.settings.quad(painter.scene.transform().seen(segment.line)), departure.pixel);
    if quad.edge_through(pixel).is_some() {
        departure.cause = Cause::Edge;
    }
    let precision = 0.5_f64.powi(driver.subpixel_bits as i32) * std::f64::consts::SQRT_2;
    departure.outcome = (quad.deciding_edge(pixel).depth(pixel).abs() <= precision).then_some(Outcome::Allowed);
}

/// A pixel of `line` on the grid that only one of the two fill conventions lights.
pub fn borderline(scene: &Scene, line: Line) -> Option<Pixel> {
    let (line, settings) = (scene.transform().seen(line), scene.settings);
    let [own, other] = [settings, Settings { fill: settings.fill.other(), ..settings }].map(|it| it.quad(line));
    let level_edges = own.edges.into_iter().filter(|edge| edge.line.start.y == edge.line.end.y);
    let mut pixels = level_edges.filter_map(|edge| edge.line.bounds().within(scene.grid)).flat_map(Grid::pixels);
    pixels.find(|pixel| own.lights(*pixel) != other.lights(*pixel))
}

pub struct Notch {
    pub vertex: Point,
    pub outermost: Pixel,
    pub pixels: u32,
}

/// The notches where two rectangles meet: the pixels that both would light with square caps, but that are not lit.
pub fn notches(scene: &Scene, segments: &[Segment], canvas: &Canvas, transform: Transform) -> Vec<Notch> {
    let Some(drawable) = transform.drawable() else { return Vec::new() };
    let is_straight = |it: &&Segment| !matches!(scene.shapes[it.shape as usize], Shape::Circle(_));
    let lines = segments.iter().filter(is_straight).map(|segment| segment.line).filter(|line| line.start != line.end);
    let mut arms: Vec<Line> = lines.flat_map(|line| [line, line.reversed()]).collect();
    arms.sort_unstable();
    arms.dedup();
    let notch = |arms: &[Line]| {
        let ([first, second, ..], vertex) = (arms, arms[0].start) else { return None };
        let centre = transform.seen_point(vertex).round();
        let around = Grid::spanning(centre, centre).grown(scene.settings.whole_width() as u32).within(drawable)?;
        let quads = |caps, fill| {
            let stroke = Stroke { caps, fill, ..scene.settings.stroke() };
            [first, second].map(|arm| Quad::new(transform.seen(*arm), stroke, scene.settings.y_axis))
        };
        let unlit = around.pixels().filter(|pixel| canvas.get(*pixel) == 0);
        // The driver may use either convention. With the wrong one, the rectangles' edges would look like notches.
        let fill = [scene.settings.fill, scene.settings.fill.other()].into_iter().min_by_key(|fill| {
            let own = quads(scene.settings.caps, *fill);
            unlit.clone().filter(|pixel| own.iter().any(|quad| quad.lights(*pixel))).count()
        })?;
        let squared = quads(Caps::Square, fill);
        let pixels: Vec<_> = unlit.filter(|pixel| squared.iter().all(|quad| quad.lights(*pixel))).collect();
        let outermost = pixels.iter().max_by_key(|pixel| (pixel.x - centre.x).pow(2) + (pixel.y - centre.y).pow(2))?;
        Some(Notch { vertex, outermost: *outermost, pixels: pixels.len() as u32 })
    };
    arms.chunk_by(|a, b| a.start == b.start).filter_map(notch).collect()
}
