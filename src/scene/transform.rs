//! The way from a scene's point to the vertex that the driver gets.

use crate::raster::{Coord, Grid, Line, Point, YAxis};

/// A vertex as the driver gets it. Pixel centres are at halves here, and at integers in a [`Point`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowPoint {
    pub x: f32,
    pub y: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transform {
    /// The pixels that are read back.
    pub grid: Grid,
    /// This is added to both coordinates of each vertex.
    pub offset: Coord,
    pub y_axis: YAxis,
}

impl Default for Transform {
    fn default() -> Self {
        Self { grid: Grid::CLASSROOM, offset: Coord::HALF, y_axis: YAxis::Up }
    }
}

impl Transform {
    /// Where OpenGL sees `point`, in the scene's coordinates. Only the offset 0.5 leaves it where it is.
    #[inline]
    pub fn seen_point(self, point: Point) -> Point {
        let shift = self.offset - Coord::HALF;
        point.offset(shift, shift)
    }

    #[inline]
    pub fn seen(self, line: Line) -> Line {
        line.map(|point| self.seen_point(point))
    }

    /// The vertex for `point`: its coordinate − the grid's origin + the offset.
    #[inline]
    pub fn vertex(self, point: Point) -> WindowPoint {
        let origin = self.grid.origin.centre();
        let [x, y] = point.offset(self.offset - origin.x, self.offset - origin.y).to_f64();
        WindowPoint { x: x as f32, y: y as f32 }
    }
}
