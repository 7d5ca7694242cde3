//! A line as a filled rectangle, in exact integers. This is what a GPU draws for a line made of two triangles.
//!
//! A pixel is lit if its centre is inside. A centre that is exactly on an edge is lit only if the edge is a left
//! edge, or the horizontal edge that the [`Fill`] names. So two shapes that share an edge never share a pixel.

use std::ops::RangeInclusive;

use super::code::statement;
use super::grid::overlap;
use super::method::{Variable, variable};
use super::{
    Axis, Coord, Decision, Diagram, Family, Grid, Line, Method, Pixel, Point, Role, Sink, Walk, YAxis, decimal,
};

/// Where the rectangle ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Caps {
    #[default]
    Butt,
    Square,
}

impl Caps {
    pub const ALL: [Self; 2] = [Self::Butt, Self::Square];

    pub fn id(self) -> &'static str {
        match self {
            Self::Butt => "butt",
            Self::Square => "square",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Butt => "The rectangle ends at the endpoints",
            Self::Square => "The rectangle goes on for half its width past each endpoint",
        }
    }
}

/// The fill convention: which edges light a pixel whose centre is exactly on them, as seen on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fill {
    #[default]
    BottomLeft,
    TopLeft,
}

impl Fill {
    pub const ALL: [Self; 2] = [Self::BottomLeft, Self::TopLeft];

    pub fn id(self) -> &'static str {
        match self {
            Self::BottomLeft => "bottom-left",
            Self::TopLeft => "top-left",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::BottomLeft => "A centre on a left edge or a bottom edge is lit",
            Self::TopLeft => "A centre on a left edge or a top edge is lit, as in Direct3D",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::BottomLeft => Self::TopLeft,
            Self::TopLeft => Self::BottomLeft,
        }
    }

    /// The horizontal edge that counts.
    pub fn facing(self) -> EdgeKind {
        match self {
            Self::BottomLeft => EdgeKind::Bottom,
            Self::TopLeft => EdgeKind::Top,
        }
    }
}

/// How a line becomes a rectangle, and then pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stroke {
    pub width: Coord,
    pub caps: Caps,
    pub fill: Fill,
}

impl Default for Stroke {
    fn default() -> Self {
        Self { width: Coord::ONE, caps: Caps::default(), fill: Fill::default() }
    }
}

/// What kind of edge an edge is, on the screen. Only a horizontal edge is a top or a bottom edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeKind {
    Left,
    Right,
    Top,
    Bottom,
}

impl EdgeKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Top => "top",
            Self::Bottom => "bottom",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// With y up, the inside is to the left of this line.
    pub line: Line,
    pub facing: EdgeKind,
    /// It is an end of the rectangle, and not a long side.
    pub is_cap: bool,
    /// A centre that is exactly on it is lit.
    pub counts: bool,
}

impl Edge {
    /// This is positive if `pixel`'s centre is on the inside, and zero if it is on the edge.
    fn side_of(self, pixel: Pixel) -> i64 {
        let from_start = Line::new(self.line.start, pixel.centre());
        self.line.dx().units() * from_start.dy().units() - self.line.dy().units() * from_start.dx().units()
    }

    fn admits(self, pixel: Pixel) -> bool {
        self.side_of(pixel) >= i64::from(!self.counts)
    }

    /// How far `pixel`'s centre is inside this edge, in pixels. Outside, it is negative.
    pub fn depth(self, pixel: Pixel) -> f64 {
        let length = (self.line.dx().units() as f64).hypot(self.line.dy().units() as f64).max(1.0);
        self.side_of(pixel) as f64 / length / f64::from(Coord::UNITS)
    }
}

/// A line's rectangle, with its corners rounded to 1/256 of a pixel. Opposite sides stay parallel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quad {
    line: Line,
    pub edges: [Edge; 4],
}

impl Quad {
    pub fn new(line: Line, stroke: Stroke, y_axis: YAxis) -> Self {
        let corners = Self::corners_of(line, stroke);
        let edges = std::array::from_fn(|index| {
            let line = Line::new(corners[index], corners[(index + 1) % 4]);
            let facing = match (line.dy().units(), line.dx().units() * i64::from(y_axis.up())) {
                (..0, _) => EdgeKind::Left,
                (1.., _) => EdgeKind::Right,
                (0, 1..) => EdgeKind::Bottom,
                (0, _) => EdgeKind::Top,
            };
            let counts = line.start != line.end && [EdgeKind::Left, stroke.fill.facing()].contains(&facing);
            Edge { line, facing, is_cap: index % 2 == 1, counts }
        });
        Self { line, edges }
    }

    /// The corners, anticlockwise when y is up. A line with no length is treated as horizontal.
    pub fn corners_of(line: Line, Stroke { width, caps, .. }: Stroke) -> [Point; 4] {
        let (dx, dy, half) = (line.dx().to_f64(), line.dy().to_f64(), width.to_f64() / 2.0);
        let length = (dx * dx + dy * dy).sqrt();
        let [x, y] = if length > 0.0 { [dx / length * half, dy / length * half] } else { [half, 0.0] };
        let [cap_x, cap_y] = if caps == Caps::Square { [x, y] } else { [0.0, 0.0] };
        let (right, left) = (Point::saturating(cap_x + y, cap_y - x), Point::saturating(cap_x - y, cap_y + x));
        let behind = |by: Point| Point { x: line.start.x - by.x, y: line.start.y - by.y };
        [behind(left), line.end.offset(right.x, right.y), line.end.offset(left.x, left.y), behind(right)]
    }

    pub fn corners(&self) -> [Point; 4] {
        self.edges.map(|edge| edge.line.start)
    }

    pub fn bounds(&self) -> Grid {
        Grid::around(self.corners().map(Point::round)).unwrap_or(self.line.bounds())
    }

    pub fn lights(&self, pixel: Pixel) -> bool {
        self.edges.iter().all(|edge| edge.admits(pixel))
    }

    /// The edge that decides about `pixel`: the one that it is furthest outside, or else the nearest.
    pub fn deciding_edge(&self, pixel: Pixel) -> Edge {
        let nearer = |a: Edge, b: Edge| if (b.depth(pixel), b.counts) < (a.depth(pixel), a.counts) { b } else { a };
        self.edges.into_iter().fold(self.edges[0], nearer)
    }

    /// The edge that `pixel`'s centre is exactly on, if there is one.
    pub fn edge_through(&self, pixel: Pixel) -> Option<Edge> {
        Some(self.deciding_edge(pixel)).filter(|edge| edge.side_of(pixel) == 0)
    }

    /// The lit pixels of one column, when `axis` is taken as x.
    fn rows(&self, axis: Axis, column: i32, mut rows: RangeInclusive<i32>) -> RangeInclusive<i32> {
        for edge in self.edges {
            // `side_of` is linear in the row, so one division finds the row at which it changes its sign.
            let (first, last) = rows.clone().into_inner();
            let at = |row| edge.side_of(axis.pixel(column, row));
            let (margin, slope) = (at(first) - i64::from(!edge.counts), at(first + 1) - at(first));
            let clamp = |steps: i64| (i64::from(first) + steps).clamp(i64::from(first) - 1, i64::from(last) + 1) as i32;
            rows = match slope {
                1.. => clamp(-margin.div_euclid(slope)).max(first)..=last,
                ..0 => first..=clamp(margin.div_euclid(-slope)).min(last),
                0 => first..=if margin >= 0 { last } else { first - 1 },
            };
            if rows.is_empty() {
                break;
            }
        }
        rows
    }

    /// Draws column by column along the major axis, from the line's start.
    pub fn draw(&self, sink: &mut impl Sink) {
        let (axis, bounds) = (self.line.major_axis(), self.bounds());
        let walk = Walk::forwards(self.line, axis);
        sink.begin(walk);
        let (low, high) = overlap(bounds.span(axis), sink.visible(axis)).into_inner();
        let rows = overlap(bounds.span(axis.other()), sink.visible(axis.other()));
        if rows.is_empty() {
            return;
        }
        for k in 0..=high.saturating_sub(low) {
            let column = if walk.x_step() > 0 { low + k } else { high - k };
            for pixel in self.rows(axis, column, rows.clone()).map(|row| axis.pixel(column, row)) {
                sink.decide(Decision::Real(self.deciding_edge(pixel).depth(pixel)));
                sink.plot(pixel);
            }
        }
    }
}

pub static METHOD: Method = Method {
    id: "rectangle",
    name: "the rectangle rule",
    summary: "The rule for two triangles: light each pixel whose centre is in the line's rectangle.",
    family: Family::Rectangle,
    code: |_| {
        vec![
            statement(Role::Setup, "R = the line's rectangle"),
            statement(Role::Loop, "for each pixel P near the line:"),
            statement(Role::Decide, "  if P's centre is inside R,"),
            statement(Role::Decide, "  or on an edge that counts:"),
            statement(Role::Plot, "    plot(P)"),
        ]
    },
    swaps_axes: false,
    decision: "depth",
    diagram: Diagram::Edges,
    constants: |walk| vec![variable("length", walk.line.dx().to_f64().hypot(walk.line.dy().to_f64()))],
    variables: |step| vec![Variable { name: "P", value: step.pixel.to_string() }],
    explain: |step| match step.decision.value() {
        0.0 => "its centre is exactly on an edge that counts".to_owned(),
        depth => format!("its centre is {} inside the nearest edge", decimal(depth)),
    },
};
