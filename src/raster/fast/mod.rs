//! Bresenham's pixels, tuned for speed. Read [`bresenham`](super::bresenham) first. A property test checks that the two
//! draw the same pixels.
//!
//! After k steps along the major axis, Bresenham has moved ⌊(k·dy + bias) / dx⌋ along the minor axis. The bias is half
//! of dx, or slightly less if a tie keeps its row. This formula clips a line in constant time. It also gives the start
//! and the end of each row without a loop.

mod rightward;
mod rows;
mod short;
mod stroke;

use self::rightward::Rightward;
use super::{Grid, Pixel, Ties};

/// The buffer is too small for the size that was given with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SurfaceError;

impl std::fmt::Display for SurfaceError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("the buffer is smaller than its width, height and pitch need, or the pitch is less than the width")
    }
}

impl std::error::Error for SurfaceError {}

/// A buffer of one byte a pixel to draw lines into. Pixel (x, y) is the byte at `y * pitch + x`.
pub struct Surface<'a> {
    bytes: &'a mut [u8],
    width: u32,
    height: u32,
    pitch: isize,
    /// See [`rows::longest_line`].
    longest_line: u64,
}

impl<'a> Surface<'a> {
    /// Makes a surface whose rows start `pitch` bytes apart. Drawing is faster if the pitch is not a multiple of a
    /// large power of two, because of the cache.
    ///
    /// # Errors
    /// If `pitch` is less than `width`, or `bytes` ends before the last row does.
    pub fn new(bytes: &'a mut [u8], width: u32, height: u32, pitch: usize) -> Result<Self, SurfaceError> {
        let needed =
            pitch.checked_mul(height.saturating_sub(1) as usize).and_then(|rows| rows.checked_add(width as usize));
        let fits = pitch >= width as usize && (height == 0 || needed.is_some_and(|needed| needed <= bytes.len()));
        if !fits {
            return Err(SurfaceError);
        }
        let pitch = isize::try_from(pitch).map_err(|_| SurfaceError)?;
        // Only a surface of one row can have a pitch longer than its buffer, and it has no use for it.
        let pitch = pitch.min(bytes.len() as isize);
        Ok(Self { longest_line: rows::longest_line(bytes), bytes, width, height, pitch })
    }

    pub(crate) fn packed(bytes: &'a mut [u8], grid: Grid) -> Self {
        debug_assert_eq!(bytes.len(), grid.area());
        Self {
            longest_line: rows::longest_line(bytes),
            bytes,
            width: grid.width,
            height: grid.height,
            pitch: grid.width as isize,
        }
    }

    /// Sets the pixels of [`Algorithm::Bresenham`](super::Algorithm::Bresenham) to `value`, including both endpoints.
    /// The endpoints may be outside the surface. The time depends only on the number of pixels that are set.
    #[inline]
    pub fn draw_line(&mut self, from: Pixel, to: Pixel, ties: Ties, value: u8) {
        let is_inside = |pixel: Pixel| {
            (i64::from(pixel.x) as u64) < self.width.into() && (i64::from(pixel.y) as u64) < self.height.into()
        };
        if !(is_inside(from) && is_inside(to)) {
            return self.draw_clipped(from, to, ties, value);
        }
        let line = Rightward::new(from, to, ties, self.pitch);
        if line.course.major() <= short::STEPS as u64 {
            short::draw(line, self.bytes, value);
        } else if line.course.major() <= self.longest_line {
            rows::draw(line.whole(), self.bytes, value);
        } else {
            self.draw_clipped(from, to, ties, value);
        }
    }

    /// This starts again from the endpoints, which fit in registers. Handing on a [`Rightward`] would
    /// keep it in memory for every line, and reading it back waits for all the last line's stores.
    #[inline(never)]
    fn draw_clipped(&mut self, from: Pixel, to: Pixel, ties: Ties, value: u8) {
        let Some(stroke) = Rightward::new(from, to, ties, self.pitch).clipped([self.width, self.height]) else {
            return;
        };
        if self.longest_line > 0 && rows::is_exact(stroke.pixels(), stroke.course.major()) {
            rows::draw(stroke, self.bytes, value);
        } else {
            stroke.walk(self.bytes, value);
        }
    }
}
