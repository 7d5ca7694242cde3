//! The colours and marks of the panes, for the window and for exported pictures.
//!
//! The two sides are the orange and blue of Okabe and Ito's colour-blind-safe set, and each also has
//! a shape of its own: a triangle for the left side, a ring for the right.

use crate::compare::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb(pub u8, pub u8, pub u8);

pub struct Palette {
    pub paper: Rgb,
    pub grid_line: Rgb,
    pub axis_line: Rgb,
    pub text: Rgb,
    pub faint_text: Rgb,
    pub lit: Rgb,
    pub true_line: Rgb,
    left: Rgb,
    right: Rgb,
}

impl Palette {
    pub const LIGHT: Self = Self {
        paper: Rgb(255, 255, 255),
        grid_line: Rgb(208, 213, 221),
        axis_line: Rgb(130, 138, 150),
        text: Rgb(20, 24, 31),
        faint_text: Rgb(78, 86, 99),
        lit: Rgb(139, 148, 163),
        true_line: Rgb(158, 16, 96),
        left: Rgb(222, 132, 0),
        right: Rgb(0, 114, 178),
    };

    pub const DARK: Self = Self {
        paper: Rgb(14, 17, 22),
        grid_line: Rgb(54, 61, 72),
        axis_line: Rgb(112, 121, 135),
        text: Rgb(238, 241, 246),
        faint_text: Rgb(176, 184, 197),
        lit: Rgb(122, 132, 149),
        true_line: Rgb(255, 158, 210),
        left: Rgb(240, 166, 20),
        right: Rgb(86, 180, 233),
    };

    pub fn side(&self, side: Side) -> Rgb {
        match side {
            Side::Left => self.left,
            Side::Right => self.right,
        }
    }
}

/// The corners of the left side's triangle, from a pixel's centre, in pixels, with y down.
pub const TRIANGLE: [[f32; 2]; 3] = [[0.0, -0.3], [0.3, 0.24], [-0.3, 0.24]];
/// The radius of the right side's ring, in pixels.
pub const RING: f32 = 0.26;

/// The advance of a character of the monospaced font, as a fraction of the text's size.
pub const CHARACTER_WIDTH: f32 = 0.602;

/// Labels go on every nth pixel: the first of 1, 2, 5, 10, 20… that leaves `room` between them.
pub fn label_stride(cell: f32, room: f32) -> i32 {
    let strides = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i32.pow(power)));
    strides.into_iter().find(|stride| *stride as f32 * cell >= room).unwrap_or(i32::MAX)
}
