//! What goes wrong where segments meet: corners left out, and pixels drawn twice.

use super::triangles::{self, Notch};
use super::{Side, SourceKind};
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Canvas, Coord, Grid, Line, Pixel, Point};
use crate::scene::{Primitive, Scene, Segment, Shape, Transform};
use crate::sorting::sort_by_key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Joint {
    pub pixel: Pixel,
    pub sides: Sides,
    pub flaw: Flaw,
}

/// The sides that have a flaw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sides {
    Only(Side),
    Both,
}

impl Sides {
    pub fn include(self, side: Side) -> bool {
        self != Self::Only(side.other())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    MissingCorner(Corner),
    /// One strip or loop drew the pixel this many times.
    Overdrawn(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FlawKind {
    MissingCorner,
    DrawnTwice,
}

impl Flaw {
    pub fn kind(self) -> FlawKind {
        match self {
            Self::MissingCorner(_) => FlawKind::MissingCorner,
            Self::Overdrawn(_) => FlawKind::DrawnTwice,
        }
    }
}

impl FlawKind {
    pub fn id(self) -> &'static str {
        match self {
            Self::MissingCorner => "missing-corner",
            Self::DrawnTwice => "drawn-twice",
        }
    }
}

/// An endpoint that segments share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corner {
    pub vertex: Point,
    /// Some segment starts there. If they all end there, half-open lines never light it.
    pub has_start: bool,
    /// Where rectangles meet, this many pixels are missing.
    pub notch: Option<u32>,
}

/// Overdraw is counted for strips and loops, whose segments should share their joints.
pub fn are_counted(scene: &Scene) -> bool {
    !scene.settings.is_grey() && scene.shapes.iter().any(Shape::is_path)
}

/// For each pixel, the largest number of times that one strip or loop of the driver draws it.
pub async fn driver_counts(scene: &Scene, driver: &dyn Driver, progress: &Progress) -> Result<Canvas, GpuError> {
    let pass = Pass::of_shapes(scene, scene.shapes.iter().filter(|shape| shape.is_path()), OutputMode::Overdraw);
    Ok(Canvas::from_values(scene.grid, driver.draw_later(pass, progress).await?.bytes))
}

/// The flaws of both sides, row by row.
pub fn find(
    scene: &Scene,
    sources: [SourceKind; 2],
    segments: &[Segment],
    canvases: &[Canvas; 2],
    counts: Option<&[Canvas; 2]>,
) -> Vec<Joint> {
    let mut joints = Vec::new();
    if scene.settings.is_grey() {
        return joints;
    }
    for side in Side::BOTH {
        let sides = Sides::Only(side);
        let source = sources[side as usize];
        let plain = Transform { grid: scene.grid, ..Transform::default() };
        let transform = if source.has_offset() { scene.transform() } else { plain };
        let corners =
            missing_corners(scene, source.primitive(scene), segments, &canvases[side as usize], transform).into_iter();
        joints.extend(corners.map(|(pixel, corner)| Joint { pixel, sides, flaw: Flaw::MissingCorner(corner) }));
        if let Some(counts) = counts.map(|counts| &counts[side as usize]) {
            let overdrawn = counts.lit().filter(|pixel| counts.get(*pixel) > 1);
            joints.extend(overdrawn.map(|pixel| Joint { pixel, sides, flaw: Flaw::Overdrawn(counts.get(pixel)) }));
        }
    }
    sort_by_key(&mut joints, |joint| (joint.pixel.row_first(), joint.sides));
    joints.dedup_by_key(|joint| (joint.pixel, joint.sides));
    // Overdraw on both sides is merged into one joint. Missing corners are not, because each side has its own reason.
    joints.dedup_by(|second, first| {
        let is_shared =
            (first.pixel, first.flaw) == (second.pixel, second.flaw) && first.flaw.kind() == FlawKind::DrawnTwice;
        first.sides = if is_shared { Sides::Both } else { first.sides };
        is_shared
    });
    joints
}

/// A segment as seen from one of its endpoints.
#[derive(Clone, Copy)]
struct Arm {
    /// This line goes from that endpoint to the other one.
    line: Line,
    is_start: bool,
}

impl Arm {
    /// The step from one pixel to the next, if the arm is nearer to horizontal or vertical than to diagonal.
    fn straight_step(self) -> Option<[i32; 2]> {
        let (dx, dy) = (self.line.dx().to_f64(), self.line.dy().to_f64());
        let [x, y] = [dx, dy].map(|delta| (delta / dx.abs().max(dy.abs())).round() as i32);
        (x * y == 0).then_some([x, y])
    }

    /// Does it lie along `other`, and run the same way?
    fn repeats(self, other: Self) -> bool {
        let [[ax, ay], [bx, by]] = [self, other].map(|arm| [arm.line.dx(), arm.line.dy()].map(Coord::units));
        self.is_start == other.is_start && ax * by == ay * bx && ax * bx + ay * by > 0
    }
}

/// The unlit corners among all the endpoints that segments share, in whatever order and direction they come.
pub fn missing_corners(
    scene: &Scene,
    primitive: Primitive,
    segments: &[Segment],
    canvas: &Canvas,
    transform: Transform,
) -> Vec<(Pixel, Corner)> {
    match primitive {
        Primitive::Lines => corners_of_lines(scene, segments, canvas, transform),
        Primitive::Triangles => {
            let corner = |notch: Notch| Corner { vertex: notch.vertex, has_start: true, notch: Some(notch.pixels) };
            triangles::notches(scene, segments, canvas, transform)
                .into_iter()
                .map(|notch| (notch.outermost, corner(notch)))
                .collect()
        }
    }
}

fn corners_of_lines(
    scene: &Scene,
    segments: &[Segment],
    canvas: &Canvas,
    transform: Transform,
) -> Vec<(Pixel, Corner)> {
    let Some(drawable) = transform.drawable() else { return Vec::new() };
    // Segment n has arms 2n and 2n + 1.
    let arm = |index: &u32| {
        let (line, is_start) = (segments[*index as usize / 2].line, index.is_multiple_of(2));
        Arm { line: if is_start { line } else { line.reversed() }, is_start }
    };
    let is_suspect = |index: &u32| {
        let (Arm { line, .. }, shape) = (arm(index), segments[*index as usize / 2].shape);
        let is_hole = |pixel| drawable.contains(pixel) && canvas.get(pixel) == 0;
        pixels_at(transform.seen_point(line.start)).pixels().any(is_hole)
            && line.start != line.end
            && !matches!(scene.shapes[shape as usize], Shape::Circle(_))
    };
    let mut suspects: Vec<u32> = (0..2 * segments.len() as u32).filter(is_suspect).collect();
    sort_by_key(&mut suspects, |index| arm(index).line.start);
    let shared = suspects.chunk_by(|a, b| arm(a).line.start == arm(b).line.start).filter(|arms| arms.len() > 1);
    let missing = shared.filter_map(|arms| {
        let arms: Vec<Arm> = arms.iter().map(arm).collect();
        let corner = Corner { vertex: arms[0].line.start, has_start: arms.iter().any(|arm| arm.is_start), notch: None };
        arms.iter().find(|arm| !arm.repeats(arms[0]))?;
        Some((missing_pixel(canvas, drawable, transform.seen_point(corner.vertex), &arms)?, corner))
    });
    missing.collect()
}

/// A vertex on a pixel's edge belongs to two or four pixels.
pub fn pixels_at(vertex: Point) -> Grid {
    let nudge = Coord::from_units(-1);
    Grid::spanning(vertex.offset(nudge, nudge).round(), vertex.round())
}

/// Finds the pixel that is missing at a corner. It is where a horizontal and a vertical arm lead, or the vertex's own
/// pixel.
fn missing_pixel(canvas: &Canvas, drawable: Grid, vertex: Point, arms: &[Arm]) -> Option<Pixel> {
    let candidates = pixels_at(vertex);
    let is_lit = |pixel: Pixel| canvas.get(pixel) > 0;
    let has_arm = |step: &[i32; 2]| arms.iter().any(|arm| arm.straight_step() == Some(*step));
    let [across, along] =
        [[[-1, 0], [1, 0]], [[0, -1], [0, 1]]].map(|steps| steps.into_iter().filter(has_arm).collect::<Vec<_>>());
    let mut right_angles = across.iter().flat_map(|first| along.iter().map(move |second| [first, second]));
    let notch = right_angles.find_map(|steps| {
        let is_led_to = |pixel: &Pixel| steps.iter().all(|[dx, dy]| is_lit(pixel.offset(*dx, *dy)));
        let mut led_to = candidates.pixels().filter(is_led_to);
        // At a T or a cross, the pixel inside a whole corner has two lit neighbours too.
        let is_whole = across.len() + along.len() > 2 && led_to.clone().any(is_lit);
        led_to.find(|pixel| !is_whole && !is_lit(*pixel))
    });
    // Off a pixel centre, the rule itself may pass through a neighbour and leave no hole.
    let around = if vertex.is_centre() { candidates } else { candidates.grown(1) };
    let hole = (drawable.holds(around) && !around.pixels().any(is_lit)).then_some(candidates.origin);
    notch.filter(|pixel| drawable.contains(*pixel)).or(hole)
}
