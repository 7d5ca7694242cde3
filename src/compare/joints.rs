//! What goes wrong where segments meet: corners left out, and pixels drawn twice.

use super::Side;
use crate::gpu::{Driver, GpuError, Ink, Pass};
use crate::progress::Progress;
use crate::raster::{Canvas, Coord, Grid, Line, Pixel, Point};
use crate::scene::{Against, Scene, Segment, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Joint {
    pub pixel: Pixel,
    pub side: Side,
    pub flaw: Flaw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The corner at this vertex is unlit.
    MissingCorner(Point),
    /// The pixel was drawn this many times.
    Overdrawn(u8),
}

/// Overdraw is counted for strips and loops, whose segments should share their joints.
pub fn are_counted(scene: &Scene) -> bool {
    !scene.settings.is_grey() && scene.shapes.iter().any(Shape::is_path)
}

/// How many times the driver draws each pixel, leaving circles aside.
pub fn driver_counts(scene: &Scene, driver: &dyn Driver, progress: &Progress) -> Result<Canvas, GpuError> {
    let shapes = scene.shapes.iter().filter(|shape| !matches!(shape, Shape::Circle(_)));
    Ok(Canvas::from_values(scene.grid, driver.draw(Pass::of_shapes(scene, shapes, Ink::Count), progress)?.bytes))
}

/// The flaws of both sides, row by row from the bottom.
pub fn find(scene: &Scene, segments: &[Segment], canvases: &[Canvas; 2], counts: Option<&[Canvas; 2]>) -> Vec<Joint> {
    let mut joints = Vec::new();
    for side in Side::BOTH.into_iter().filter(|_| !scene.settings.is_grey()) {
        let is_gpu = side == Side::Right && scene.settings.against == Against::Gpu;
        for [before, after] in corners(scene, segments) {
            let vertex = if is_gpu { scene.as_gl_sees(after.start) } else { after.start };
            if let Some(pixel) = missing_corner(&canvases[side as usize], vertex, [before.reversed(), after]) {
                joints.push(Joint { pixel, side, flaw: Flaw::MissingCorner(after.start) });
            }
        }
        if let Some(counts) = counts.map(|counts| &counts[side as usize]) {
            let overdrawn = counts.lit().filter(|pixel| counts.get(*pixel) > 1);
            joints.extend(overdrawn.map(|pixel| Joint { pixel, side, flaw: Flaw::Overdrawn(counts.get(pixel)) }));
        }
    }
    joints.sort_by_key(|joint| (joint.pixel.y, joint.pixel.x, joint.side));
    joints.dedup_by_key(|joint| (joint.pixel, joint.side));
    joints
}

/// Each pair of segments where one starts at the end of the other, whether they are parts of one
/// shape or lines that follow each other.
fn corners<'a>(scene: &'a Scene, segments: &'a [Segment]) -> impl Iterator<Item = [Line; 2]> + 'a {
    let is_straight = |segment: &Segment| !matches!(scene.shapes[segment.shape as usize], Shape::Circle(_));
    let chains = segments.chunk_by(move |a, b| a.line.end == b.line.start && is_straight(a) && is_straight(b));
    chains.filter(|chain| chain.len() > 1).flat_map(|chain| {
        let closing = [chain[chain.len() - 1].line, chain[0].line];
        let inner = chain.windows(2).map(|pair| [pair[0].line, pair[1].line]);
        inner.chain((closing[0].end == closing[1].start).then_some(closing))
    })
}

/// A vertex on a pixel's edge belongs to two or four pixels. The corner is then the one that the
/// two `arms`, which point away from the vertex, lead up to.
fn missing_corner(canvas: &Canvas, vertex: Point, arms: [Line; 2]) -> Option<Pixel> {
    let nudge = Coord::from_units(-1);
    let candidates = Grid::spanning(vertex.offset(nudge, nudge).round(), vertex.round());
    let is_lit = |pixel| canvas.get(pixel) > 0;
    let steps = arms.map(|arm| {
        let (dx, dy) = (arm.dx().to_f64(), arm.dy().to_f64());
        let length = dx.abs().max(dy.abs()).max(f64::MIN_POSITIVE);
        [(dx / length).round() as i32, (dy / length).round() as i32]
    });
    let is_right_angle =
        steps[0][0] * steps[1][0] + steps[0][1] * steps[1][1] == 0 && steps.iter().all(|[x, y]| x * y == 0);
    let is_notch = |pixel: &Pixel| !is_lit(*pixel) && steps.iter().all(|[dx, dy]| is_lit(pixel.offset(*dx, *dy)));
    let notch = candidates.pixels().find(|pixel| is_right_angle && is_notch(pixel));
    // Off a pixel centre, the rule itself may pass through a neighbour and leave no hole.
    let around = if vertex.is_centre() { candidates } else { candidates.grown(1) };
    let hole = (canvas.grid().holds(around) && !around.pixels().any(is_lit)).then_some(candidates.origin);
    notch.filter(|pixel| canvas.grid().contains(*pixel)).or(hole)
}
