//! Bresenham's pixels, tuned for speed. [`bresenham`](super::bresenham) is the one to read first; a
//! property test holds this to it.
//!
//! After k steps along the major axis, Bresenham has moved ⌊(k·dy + bias) / dx⌋ along the minor one,
//! where the bias is half of dx, less a hair if ties stay put. That closed form clips a line in
//! constant time, and lets the loop be whichever is quickest for the slope.

use super::{Axis, Grid, Pixel, Ties};

/// The buffer is too small for the size that was given with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the buffer is smaller than its width, height and pitch need, or the pitch is less than the width")]
#[non_exhaustive]
pub struct SurfaceError;

/// A buffer of one byte a pixel to draw lines into. Pixel (x, y) is the byte at `y * pitch + x`.
pub struct Surface<'a> {
    bytes: &'a mut [u8],
    width: u32,
    height: u32,
    pitch: isize,
}

/// A line after the swaps: its major coordinate rises.
#[derive(Clone, Copy)]
struct Reduced {
    dx: u64,
    dy: u64,
    bias: u64,
    /// How far apart in the buffer neighbours are, along the major axis and in the line's minor direction.
    major_stride: isize,
    minor_stride: isize,
}

impl<'a> Surface<'a> {
    /// A surface whose rows start `pitch` bytes apart. A pitch that is not a multiple of a large power
    /// of two is kinder to the cache.
    ///
    /// # Errors
    /// If `pitch` is less than `width`, or `bytes` ends before the last row does.
    pub fn new(bytes: &'a mut [u8], width: u32, height: u32, pitch: usize) -> Result<Self, SurfaceError> {
        let needed =
            pitch.checked_mul(height.saturating_sub(1) as usize).and_then(|rows| rows.checked_add(width as usize));
        let fits = pitch >= width as usize && (height == 0 || needed.is_some_and(|needed| needed <= bytes.len()));
        let pitch = isize::try_from(pitch).ok().filter(|_| fits).ok_or(SurfaceError)?;
        Ok(Self { bytes, width, height, pitch })
    }

    pub(crate) fn packed(bytes: &'a mut [u8], grid: Grid) -> Self {
        debug_assert_eq!(bytes.len(), grid.area());
        Self { bytes, width: grid.width, height: grid.height, pitch: grid.width as isize }
    }

    /// Sets to `value` those of [`Algorithm::Bresenham`](super::Algorithm::Bresenham)'s pixels, both
    /// endpoints included, that are on the surface. The endpoints may be anywhere: the time taken
    /// depends only on the pixels that are set.
    #[inline]
    pub fn draw_line(&mut self, from: Pixel, to: Pixel, ties: Ties, value: u8) {
        let [x0, y0, x1, y1] = [from.x, from.y, to.x, to.y].map(i64::from);
        let is_steep = (y1 - y0).abs() > (x1 - x0).abs();
        let axis = if is_steep { Axis::Y } else { Axis::X };
        let [u0, v0, u1, v1] = if is_steep { [y0, x0, y1, x1] } else { [x0, y0, x1, y1] };
        let plan = ties.plan(axis, x1 - x0, u1 - u0);
        // Going the other way from the plan turns stepping on a tie into staying.
        let steps_on_tie = plan.steps_on_tie ^ plan.reversed ^ (u1 < u0);
        let [u0, v0, u1, v1] = if u1 < u0 { [u1, v1, u0, v0] } else { [u0, v0, u1, v1] };
        let (dx, dy) = (u0.abs_diff(u1).max(1), v0.abs_diff(v1));
        let [major_stride, across] = if is_steep { [self.pitch, 1] } else { [1, self.pitch] };
        let minor_stride = if v1 < v0 { -across } else { across };
        let line = Reduced { dx, dy, bias: (dx - u64::from(!steps_on_tie)) / 2, major_stride, minor_stride };

        let (width, height) = (u64::from(self.width), u64::from(self.height));
        if (x0 as u64).max(x1 as u64) < width && (y0 as u64).max(y1 as u64) < height {
            let index = u0 as isize * major_stride + v0 as isize * across;
            return self.run(line, index, line.bias, u0.abs_diff(u1) + 1, value);
        }
        let [columns, rows] = if is_steep { [height, width] } else { [width, height] }.map(|side| side as i64);
        // The minor steps after which the line is on the surface, whichever way it climbs.
        let [lowest, highest] = if v1 < v0 { [v0 - (rows - 1), v0] } else { [-v0, rows - 1 - v0] };
        let Some([first, last]) = line.steps_between(lowest, highest) else { return };
        let (first, last) = (first.max(-u0), last.min(u1 - u0).min(columns - 1 - u0));
        if first <= last {
            let numerator = first as u64 * dy + line.bias;
            let v = v0 + (numerator / dx) as i64 * (v1 - v0).signum();
            let index = (u0 + first) as isize * major_stride + v as isize * across;
            self.run(line, index, numerator % dx, (last - first + 1) as u64, value);
        }
    }

    /// Sets `count` pixels from `index`, where the closed form's division leaves `remainder`.
    #[inline]
    fn run(&mut self, line: Reduced, mut index: isize, mut remainder: u64, count: u64, value: u8) {
        let Reduced { dx, dy, major_stride, minor_stride, .. } = line;
        for _ in 0..count {
            self.bytes[index as usize] = value;
            remainder += dy;
            let steps = remainder >= dx;
            remainder -= if steps { dx } else { 0 };
            index += major_stride + if steps { minor_stride } else { 0 };
        }
    }
}

impl Reduced {
    /// The first and last k at which the line has made from `lowest` to `highest` minor steps.
    fn steps_between(self, lowest: i64, highest: i64) -> Option<[i64; 2]> {
        let Self { dx, dy, bias, .. } = self;
        // dx and dy are below 2³², so the products fit.
        let first_with = |steps: i64| (steps as u64 * dx - bias).div_ceil(dy) as i64;
        let is_missed = highest < 0.max(lowest) || lowest > dy as i64;
        (!is_missed).then(|| {
            [
                if lowest > 0 { first_with(lowest) } else { 0 },
                if highest < dy as i64 { first_with(highest + 1) - 1 } else { dx as i64 },
            ]
        })
    }
}
