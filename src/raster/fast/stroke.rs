//! The part of a line that is on a surface, in terms of the buffer.

use std::hint::select_unpredictable as pick;

/// How a line runs, from its left end.
#[derive(Clone, Copy)]
pub struct Extent {
    /// Its lengths along x and y.
    pub across: u64,
    pub up: u64,
    /// How far its next row is in the buffer: the pitch, or less the pitch if it falls.
    pub row: isize,
}

/// The part of a line that is on a surface.
#[derive(Clone, Copy)]
pub struct Stroke {
    pub course: Extent,
    /// Where its first pixel is in the buffer.
    pub first: isize,
    /// What the closed form's division leaves at that pixel.
    pub remainder: u64,
    /// How many times it changes column, and row.
    pub columns: u64,
    pub rows: u64,
}

impl Extent {
    /// A diagonal counts as steep. It has no ties, so either axis gives its pixels.
    #[inline]
    pub fn is_steep(self) -> bool {
        self.up >= self.across
    }

    #[inline]
    pub fn major(self) -> u64 {
        self.across.max(self.up)
    }

    #[inline]
    pub fn minor(self) -> u64 {
        self.across.min(self.up)
    }
}

impl Stroke {
    pub fn pixels(self) -> u64 {
        self.columns.max(self.rows) + 1
    }

    /// Where its last pixel is in the buffer.
    #[inline]
    pub fn last(self) -> isize {
        self.first + self.columns as isize + self.rows as isize * self.course.row
    }

    /// Bresenham's own loop, which suits any stroke and any buffer.
    pub fn walk(self, bytes: &mut [u8], value: u8) {
        let Self { course, first: mut index, mut remainder, .. } = self;
        let (dx, dy, straight) = (course.major(), course.minor(), if course.is_steep() { course.row } else { 1 });
        for _ in 0..self.pixels() {
            bytes[index as usize] = value;
            let rises = remainder >= dx - dy;
            remainder = pick(rises, remainder.wrapping_sub(dx - dy), remainder + dy);
            index += pick(rises, course.row + 1, straight);
        }
    }
}
