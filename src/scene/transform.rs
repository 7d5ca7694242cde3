//! Converts a point of the scene to the vertex that is sent to the driver.

use crate::raster::{Coord, Grid, Line, Pixel, Point, YAxis};

/// A vertex as the driver receives it. Pixel centres are at half-integers here, but at integers in a [`Point`].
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
    /// The user's window. Without one, the viewport is a power of two and no vertex is rounded.
    pub window: Option<Grid>,
}

impl Default for Transform {
    fn default() -> Self {
        Self { grid: Grid::CLASSROOM, offset: Coord::HALF, y_axis: YAxis::Up, window: None }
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

    /// The vertex for `point`. In a window it is the coordinate + the offset, as in the user's program.
    /// Otherwise the grid's origin is also subtracted, which keeps the numbers small and exact.
    #[inline]
    pub fn vertex(self, point: Point) -> WindowPoint {
        let origin = if self.window.is_some() { Point::default() } else { self.grid.origin.centre() };
        let [x, y] = point.offset(self.offset - origin.x, self.offset - origin.y).to_f64();
        WindowPoint { x: x as f32, y: y as f32 }
    }

    /// The pixels that the framebuffer has.
    pub fn framebuffer(self) -> Grid {
        self.window.unwrap_or(self.grid)
    }

    /// The pixels of the grid that the driver can light.
    pub fn drawable(self) -> Option<Grid> {
        self.grid.within(self.framebuffer())
    }

    /// The viewport, in OpenGL's window coordinates. `reach` is half the side of the largest viewport that
    /// causes no rounding.
    pub fn viewport(self, reach: u32) -> Grid {
        if let Some(window) = self.window {
            return Grid { origin: Pixel::default(), ..window };
        }
        let [centre_y, _] = self.y_axis.bottom_first([0, self.grid.height as i32]);
        Grid { origin: Pixel::new(-(reach as i32), centre_y - reach as i32), width: 2 * reach, height: 2 * reach }
    }

    /// The matrix of `glOrtho` for that viewport, column by column.
    pub fn matrix(self, reach: u32) -> [[f32; 4]; 4] {
        let volume = self.window.unwrap_or(Grid::centred(2 * reach, 2 * reach));
        let (low, high) = (volume.origin, volume.last().offset(1, 1));
        let [left, right] = [low.x, high.x].map(|x| x as f32);
        let [bottom, top] = self.y_axis.bottom_first([low.y, high.y]).map(|y| y as f32);
        [
            [2.0 / (right - left), 0.0, 0.0, 0.0],
            [0.0, 2.0 / (top - bottom), 0.0, 0.0],
            [0.0, 0.0, -1.0, 0.0],
            [-(right + left) / (right - left), -(top + bottom) / (top - bottom), 0.0, 1.0],
        ]
    }

    /// Does `line` have an end outside the window, so that the driver clips it?
    pub fn clips(self, line: Line) -> bool {
        self.window.is_some_and(|window| {
            let [low, _, high, _] = window.corners();
            let is_outside = |end: [f64; 2]| (0..2).any(|axis| !(low[axis]..=high[axis]).contains(&end[axis]));
            self.seen(line).ends().map(Point::to_f64).into_iter().any(is_outside)
        })
    }
}
