//! What is wrong with the pixels that the driver drew for a figure.

use std::collections::{BTreeMap, HashSet};

use crate::compare::{borderline, joints};
use crate::raster::{Canvas, Coord, Grid, Lean, Line, Pixel, Point, TrueLine, overlap};
use crate::scene::{Primitive, Scene, Segment, Shape};
use crate::sorting::sort_by_key;

/// The most serious kind is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FaultKind {
    /// Less than half of a line is drawn.
    VanishingLine,
    MissingCorner,
    /// A line runs along the window's edge, or one pixel outside it.
    OnEdge,
    /// Two segments both draw the pixel at which they meet.
    DoubledPixel,
    /// An endpoint that no other segment shares is not lit.
    ShortLine,
    /// The CPU algorithm lights other pixels when the endpoints are swapped.
    CpuDirection,
    /// The driver does so, between the endpoints.
    GpuDirection,
    /// OpenGL's rule and Direct3D's disagree about the line.
    Borderline,
    /// A pixel past a line's end is lit. A fix must not cause this, but it is not reported.
    LongLine,
}

impl FaultKind {
    pub fn id(self) -> &'static str {
        match self {
            Self::VanishingLine => "vanishing-line",
            Self::MissingCorner => "missing-corner",
            Self::OnEdge => "on-edge",
            Self::DoubledPixel => "doubled-pixel",
            Self::ShortLine => "short-line",
            Self::CpuDirection => "cpu-direction",
            Self::GpuDirection => "gpu-direction",
            Self::Borderline => "borderline",
            Self::LongLine => "long-line",
        }
    }

    /// Is a part of the figure missing?
    pub fn is_loss(self) -> bool {
        matches!(self, Self::VanishingLine | Self::MissingCorner)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub kind: FaultKind,
    /// Where it can be seen.
    pub pixel: Pixel,
    /// The segment that has it.
    pub line: Line,
    /// Segment n has the endpoints 2n and 2n + 1. This tells one fault from another after the figure is changed.
    pub(super) endpoint: usize,
}

impl Fault {
    pub(super) fn is_same(&self, other: &Self) -> bool {
        (self.kind, self.endpoint) == (other.kind, other.endpoint)
    }
}

/// What the user meant, and what the driver made of it.
pub struct Inspection<'a> {
    /// The figure that the user wants to see, with the offset and the window that it was drawn with.
    pub intended: &'a Scene,
    /// How many times each pixel was drawn.
    pub counts: &'a Canvas,
    /// The same with every shape reversed, if that was drawn.
    pub reversed: Option<&'a Canvas>,
}

/// The endpoints at each vertex, by their numbers. The sides of a circle are left out.
pub fn vertices(scene: &Scene) -> BTreeMap<Point, Vec<usize>> {
    let mut vertices = BTreeMap::<_, Vec<_>>::new();
    for (index, line) in straight_lines(scene).filter(|(_, line)| line.start != line.end) {
        vertices.entry(line.start).or_default().push(2 * index);
        vertices.entry(line.end).or_default().push(2 * index + 1);
    }
    vertices
}

/// The segments that are not sides of a circle, each with its number among all the segments.
pub fn straight_lines(scene: &Scene) -> impl Iterator<Item = (usize, Line)> {
    let is_straight = |segment: &Segment| !matches!(scene.shapes[segment.shape as usize], Shape::Circle(_));
    scene.segments().enumerate().filter(move |(_, segment)| is_straight(segment)).map(|(index, it)| (index, it.line))
}

impl Inspection<'_> {
    pub fn faults(&self) -> Vec<Fault> {
        let (scene, transform) = (self.intended, self.intended.transform());
        let (segments, vertices) = (scene.segments().collect::<Vec<_>>(), vertices(scene));
        let mut faults = Vec::new();
        let mut add = |kind, endpoint: usize, pixel: Option<Pixel>| {
            faults.extend(pixel.map(|pixel| Fault { kind, pixel, line: segments[endpoint / 2].line, endpoint }));
        };
        let end_pixels: HashSet<Pixel> =
            vertices.keys().flat_map(|vertex| joints::pixels_at(transform.seen_point(*vertex)).pixels()).collect();
        let mut vanished = HashSet::new();
        for (index, line) in straight_lines(scene) {
            if let Some(pixel) = self.vanishes(line) {
                vanished.insert(index);
                add(FaultKind::VanishingLine, 2 * index, Some(pixel));
            }
            add(FaultKind::OnEdge, 2 * index, self.on_edge(line));
            add(FaultKind::GpuDirection, 2 * index, self.changes_when_reversed(line, &end_pixels));
            add(FaultKind::Borderline, 2 * index, borderline::first_on(scene, line));
        }
        for (pixel, corner) in
            joints::missing_corners(scene, scene.settings.primitive, &segments, self.counts, transform)
        {
            add(FaultKind::MissingCorner, vertices[&corner.vertex][0], Some(pixel));
        }
        for (vertex, endpoints) in &vertices {
            match endpoints[..] {
                [only] if vertex.is_centre() && !vanished.contains(&(only / 2)) => {
                    let line = segments[only / 2].line;
                    let towards_end = if only % 2 == 1 { line } else { line.reversed() };
                    add(FaultKind::ShortLine, only, self.unlit_end(towards_end));
                    add(FaultKind::LongLine, only, self.lit_past_end(towards_end));
                }
                [first, _] => {
                    let mut pixels = joints::pixels_at(transform.seen_point(*vertex)).pixels();
                    add(FaultKind::DoubledPixel, first, pixels.find(|pixel| self.counts.get(*pixel) > 1));
                }
                _ => {}
            }
        }
        if scene.settings.primitive == Primitive::Triangles {
            // Rectangles always overlap inside a joint, and a square cap is meant to pass the endpoint.
            faults.retain(|fault| ![FaultKind::DoubledPixel, FaultKind::LongLine].contains(&fault.kind));
        }
        sort_by_key(&mut faults, |fault| (fault.kind, fault.endpoint));
        faults
    }

    /// The pixels that the driver can light.
    fn window(&self) -> Grid {
        self.intended.transform().framebuffer()
    }

    /// The pixel nearest to `line` in each column between its ends. A very short line gives its ends too.
    fn path(&self, line: Line) -> impl Iterator<Item = Pixel> {
        let axis = line.major_axis();
        let (low, high) = line.bounds().span(axis).into_inner();
        let columns = if high - low < 2 { low..=high } else { low + 1..=high - 1 };
        let true_line = TrueLine::new(line, axis);
        overlap(columns, self.intended.grid.span(axis)).map(move |column| true_line.nearest(column, Lean::Up))
    }

    /// A driver may be one pixel off across the line, so this looks at three.
    fn across(line: Line, pixel: Pixel) -> [Pixel; 3] {
        let step = line.major_axis().pixel(0, 1);
        [0, -1, 1].map(|side| pixel.offset(side * step.x, side * step.y))
    }

    fn lit_near(&self, line: Line, pixel: Pixel) -> Option<Pixel> {
        Self::across(line, pixel).into_iter().find(|pixel| self.counts.get(*pixel) > 0)
    }

    fn vanishes(&self, line: Line) -> Option<Pixel> {
        // A line along the window's edge is meant to be seen, even if it is one pixel outside.
        let is_level = line.along(line.major_axis()).dy() == Coord::ZERO;
        let should_show = |pixel: &Pixel| {
            let near = Self::across(line, *pixel);
            near[..if is_level { 3 } else { 1 }].iter().any(|pixel| self.window().contains(*pixel))
        };
        let (lit, unlit): (Vec<_>, Vec<_>) =
            self.path(line).filter(should_show).partition(|pixel| self.lit_near(line, *pixel).is_some());
        (unlit.len() > lit.len()).then(|| unlit[unlit.len() / 2])
    }

    fn on_edge(&self, line: Line) -> Option<Pixel> {
        if self.intended.settings.whole_width() > 1 {
            return None;
        }
        let (axis, window) = (line.major_axis(), self.intended.settings.window?);
        let seen = self.intended.transform().seen(line).along(axis);
        let (low, high) = window.span(axis.other()).into_inner();
        let outside = (Coord::whole(low) - seen.start.y).max(seen.start.y - Coord::whole(high));
        if seen.dy() != Coord::ZERO || !(Coord::HALF..=Coord::ONE).contains(&outside) {
            return None;
        }
        self.path(line).find(|pixel| window.span(axis).contains(&pixel.along(axis).x))
    }

    fn unlit_end(&self, line: Line) -> Option<Pixel> {
        Some(line.end.round()).filter(|end| self.window().contains(*end) && self.lit_near(line, *end).is_none())
    }

    fn lit_past_end(&self, line: Line) -> Option<Pixel> {
        let axis = line.major_axis();
        let column = line.end.round().along(axis).x + line.along(axis).dx().units().signum() as i32;
        self.lit_near(line, TrueLine::new(line, axis).nearest(column, Lean::Up))
    }

    fn changes_when_reversed(&self, line: Line, end_pixels: &HashSet<Pixel>) -> Option<Pixel> {
        let reversed = self.reversed?;
        let mut near = self.path(line).flat_map(|pixel| Self::across(line, pixel));
        near.find(|pixel| self.counts.get(*pixel) > 0 && reversed.get(*pixel) == 0 && !end_pixels.contains(pixel))
    }
}
