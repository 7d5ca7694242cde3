//! The card: a few lines that any two conventions draw differently.
//!
//! The exception is OpenGL's rule at offset 0.5. Between whole coordinates it is Bresenham with OpenGL's ties and no
//! last pixel.

use crate::raster::Line;
use crate::scene::Shape;

/// A picture of this side has room for the lines, and for a shift.
pub const SIDE: u32 = 64;

const LINES: [[i32; 4]; 9] = [
    [41, 20, 51, 8],
    [21, 27, 5, 31],
    [28, 57, 40, 59],
    [19, 21, 6, 7],
    [29, 54, 21, 54],
    [28, 43, 31, 47],
    [38, 46, 49, 37],
    [59, 48, 52, 45],
    [8, 41, 8, 50],
];

pub fn shapes() -> Vec<Shape> {
    LINES.map(|[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1))).into()
}

/// The card of linelab 0.2 has no vertical line, so it does not show a rectangle's fill convention.
pub fn older_shapes() -> Vec<Shape> {
    shapes()[..8].into()
}
