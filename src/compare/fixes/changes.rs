//! The changes that a user can make in their own program.

use std::collections::BTreeMap;

use super::faults::vertices;
use crate::raster::rectangle::Caps;
use crate::raster::{Algorithm, Coord, Grid, Line, Point, Ties};
use crate::scene::{Primitive, Scene, Shape};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Moves each vertex that is just outside this window onto its outermost pixel.
    MoveInside(Grid),
    /// Draws separate lines that meet as loops and strips.
    Join,
    /// Reverses some of the separate lines, so that each starts where another ends.
    Reverse,
    /// Makes a line or a strip one pixel longer, where nothing else meets its end.
    Lengthen,
    /// Adds a line one pixel long at each of these vertices.
    Patch(Vec<Point>),
    /// Makes each rectangle longer by half its width at both ends.
    SquareCaps,
    Offset(Coord),
    /// Uses this CPU algorithm with this tie rule.
    Ties(Algorithm, Ties),
}

impl Change {
    /// Does it change what the user wants to see, and not only how that is drawn?
    pub(super) fn changes_the_intention(&self) -> bool {
        matches!(self, Self::MoveInside(_) | Self::Offset(_))
    }

    pub(super) fn apply(&self, scene: &mut Scene) {
        match *self {
            Self::MoveInside(window) => move_inside(scene, window),
            Self::Join => join(scene),
            Self::Reverse => reverse(scene),
            Self::Lengthen => lengthen(scene),
            Self::Patch(ref vertices) => {
                let patch = |vertex: &Point| Shape::Line(Line::new(*vertex, vertex.offset(Coord::ONE, Coord::ZERO)));
                scene.shapes_mut().extend(vertices.iter().map(patch));
            }
            Self::SquareCaps => scene.settings.caps = Caps::Square,
            Self::Offset(offset) => scene.settings.gl_offset = offset,
            Self::Ties(algorithm, ties) => (scene.settings.algorithm, scene.settings.ties) = (algorithm, Some(ties)),
        }
    }
}

/// Every combination of changes to the shapes in which each change does something. The first is empty.
pub fn combinations(scene: &Scene) -> Vec<Vec<Change>> {
    let inside = Vec::from_iter(scene.settings.window.map(Change::MoveInside));
    let mut found = vec![(Vec::new(), scene.clone())];
    let choices: [&[Change]; 3] = match scene.settings.primitive {
        Primitive::Lines => [&inside, &[Change::Join, Change::Reverse], &[Change::Lengthen]],
        Primitive::Triangles => [&inside, &[Change::SquareCaps], &[]],
    };
    for alternatives in choices {
        for (changes, before) in found.clone() {
            for change in alternatives {
                let mut after = before.clone();
                change.apply(&mut after);
                if after != before {
                    found.push(([&changes[..], std::slice::from_ref(change)].concat(), after));
                }
            }
        }
    }
    found.into_iter().map(|(changes, _)| changes).collect()
}

fn move_inside(scene: &mut Scene, window: Grid) {
    let (low, high) = (window.origin.centre(), window.last().centre());
    let clamp = |value: Coord, low: Coord, high: Coord| {
        if (low - Coord::ONE..=high + Coord::ONE).contains(&value) { value.clamp(low, high) } else { value }
    };
    let moved = |point: Point| Point { x: clamp(point.x, low.x, high.x), y: clamp(point.y, low.y, high.y) };
    for shape in scene.shapes_mut() {
        match shape {
            Shape::Line(line) => *line = line.map(moved),
            Shape::Strip(points) | Shape::Loop(points) => points.iter_mut().for_each(|point| *point = moved(*point)),
            Shape::Circle(_) => {}
        }
    }
}

/// A separate line as a part of a path.
struct Link {
    shape: usize,
    /// It points along the path.
    line: Line,
}

/// Sorts the separate lines into paths, in which each line starts where the one before it ends.
fn paths(scene: &Scene) -> Vec<Vec<Link>> {
    let mut leaving = BTreeMap::<Point, Vec<Link>>::new();
    let mut starts = Vec::new();
    for (shape, line) in scene.shapes.iter().enumerate() {
        if let Shape::Line(line) = *line {
            starts.push(line.start);
            leaving.entry(line.start).or_default().push(Link { shape, line });
            leaving.entry(line.end).or_default().push(Link { shape, line: line.reversed() });
        }
    }
    let vertices: Vec<Point> = starts.into_iter().chain(leaving.keys().copied()).collect();
    let (mut is_used, mut paths) = (vec![false; scene.shapes.len()], Vec::new());
    // An open path starts at a vertex with an odd number of lines. The lines that are left then make loops.
    for needs_odd in [true, false] {
        for start in &vertices {
            let unused = leaving[start].iter().filter(|link| !is_used[link.shape]).count();
            if unused == 0 || (needs_odd && unused % 2 == 0) {
                continue;
            }
            let (mut path, mut at) = (Vec::new(), *start);
            while let Some(&Link { shape, line }) = leaving[&at].iter().find(|link| !is_used[link.shape]) {
                (is_used[shape], at) = (true, line.end);
                path.push(Link { shape, line });
            }
            paths.push(path);
        }
    }
    paths
}

fn reverse(scene: &mut Scene) {
    for link in paths(scene).into_iter().flatten() {
        scene.shapes_mut()[link.shape] = Shape::Line(link.line);
    }
}

fn join(scene: &mut Scene) {
    let mut shapes: Vec<_> = scene.shapes.iter().cloned().map(Some).collect();
    for path in paths(scene).into_iter().filter(|path| path.len() > 1) {
        let (starts, end) = (path.iter().map(|link| link.line.start), path[path.len() - 1].line.end);
        for link in &path {
            shapes[link.shape] = None;
        }
        shapes[path[0].shape] = Some(if end == path[0].line.start {
            Shape::Loop(starts.collect())
        } else {
            Shape::Strip(starts.chain([end]).collect())
        });
    }
    *scene.shapes_mut() = shapes.into_iter().flatten().collect();
}

/// The point one step past the end of `line`, at the same slope.
fn one_step_past(line: Line) -> Point {
    let ([x, y], [dx, dy]) = (line.end.to_f64(), [line.dx(), line.dy()].map(Coord::to_f64));
    let length = dx.abs().max(dy.abs());
    if length == 0.0 { Point::saturating(x + 1.0, y) } else { Point::saturating(x + dx / length, y + dy / length) }
}

fn lengthen(scene: &mut Scene) {
    let vertices = vertices(scene);
    let is_free = |end: Point| vertices.get(&end).is_none_or(|endpoints| endpoints.len() == 1);
    for shape in scene.shapes_mut() {
        let (before, end) = match shape {
            Shape::Line(line) => (line.start, &mut line.end),
            Shape::Strip(points) => (points[points.len() - 2], &mut points[points.len() - 1]),
            Shape::Loop(_) | Shape::Circle(_) => continue,
        };
        if is_free(*end) {
            *end = one_step_past(Line::new(before, *end));
        }
    }
}
