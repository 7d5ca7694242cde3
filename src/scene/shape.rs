//! The things that can be drawn.

use std::fmt;

use crate::raster::{Circle, Grid, Line, Point, circle};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Drawn with `GL_LINES`.
    Line(Line),
    /// Two or more points, drawn with `GL_LINE_STRIP`.
    Strip(Box<[Point]>),
    /// Two or more points, drawn with `GL_LINE_LOOP`.
    Loop(Box<[Point]>),
    /// OpenGL draws a circle as a polygon, with `GL_LINE_LOOP`.
    Circle(Circle),
}

/// One straight piece of a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    pub line: Line,
    /// The index of the shape in the scene.
    pub shape: u32,
    /// The index of the segment in that shape.
    pub index: u32,
}

impl Shape {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Line(_) => "line",
            Self::Strip(_) => "strip",
            Self::Loop(_) => "loop",
            Self::Circle(_) => "circle",
        }
    }

    /// How many vertices OpenGL is given, if a circle has `sides` sides.
    pub fn vertex_count(&self, sides: u32) -> u32 {
        match self {
            Self::Line(_) => 2,
            Self::Strip(points) | Self::Loop(points) => points.len() as u32,
            Self::Circle(_) => sides,
        }
    }

    pub fn vertex(&self, index: u32, sides: u32) -> Point {
        match self {
            Self::Line(line) => [line.start, line.end][index as usize],
            Self::Strip(points) | Self::Loop(points) => points[index as usize],
            Self::Circle(circle) => circle::corner(*circle, index, sides),
        }
    }

    pub fn segment_count(&self, sides: u32) -> u32 {
        self.vertex_count(sides) - u32::from(matches!(self, Self::Line(_) | Self::Strip(_)))
    }

    #[inline]
    pub fn segment(&self, index: u32, sides: u32) -> Line {
        match self {
            Self::Line(line) => *line,
            _ => Line::new(self.vertex(index, sides), self.vertex((index + 1) % self.vertex_count(sides), sides)),
        }
    }

    pub fn is_path(&self) -> bool {
        matches!(self, Self::Strip(_) | Self::Loop(_))
    }

    pub fn bounds(&self) -> Grid {
        match self {
            Self::Line(line) => line.bounds(),
            Self::Strip(points) | Self::Loop(points) => {
                Grid::around(points.iter().map(|point| point.round())).unwrap_or(Grid::CLASSROOM)
            }
            Self::Circle(Circle { centre, radius }) => Grid::spanning(*centre, *centre).grown(*radius as u32),
        }
    }

    /// The numbers that define the shape, as they are written on the command line and in scene files.
    pub fn numbers(&self) -> String {
        let numbers: Vec<f64> = match self {
            Self::Line(line) => line.to_f64().into(),
            Self::Strip(points) | Self::Loop(points) => points.iter().flat_map(|point| point.to_f64()).collect(),
            Self::Circle(Circle { centre, radius }) => [centre.x, centre.y, *radius].map(f64::from).into(),
        };
        numbers.iter().map(f64::to_string).collect::<Vec<_>>().join(",")
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => line.fmt(f),
            Self::Strip(points) | Self::Loop(points) => {
                write!(f, "of {} points from {}", points.len(), self.vertex(0, 0))
            }
            Self::Circle(circle) => write!(f, "with {circle}"),
        }
    }
}
