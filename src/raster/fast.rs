//! Bresenham's pixels, tuned for speed. [`bresenham`](super::bresenham) is the one to read first; a
//! property test holds this to it.
//!
//! After k steps along the major axis, Bresenham has moved ⌊(k·dy + bias) / dx⌋ along the minor one,
//! where the bias is half of dx, less a hair if ties stay put. That closed form clips a line in
//! constant time, and lets the loop be whichever is quickest for the slope.

use std::hint::select_unpredictable as pick;

use super::{Axis, Grid, Pixel, Ties};

/// Lines of up to this many steps have a path of their own.
const SHORT: usize = 16;

/// The moves of every short line, by whether it steps on a tie, by dx and by dy: 1 for straight, 2 for
/// diagonal, and 0 once it has ended.
static MOVES: [[[[u8; SHORT]; SHORT + 1]; SHORT + 1]; 2] = {
    const SIDE: usize = SHORT + 1;
    let (mut table, mut cell) = ([[[[0; SHORT]; SIDE]; SIDE]; 2], 0);
    while cell < 2 * SIDE * SIDE * SHORT {
        let (k, dy, dx, tie) =
            (cell % SHORT, cell / SHORT % SIDE, cell / SHORT / SIDE % SIDE, cell / SHORT / SIDE / SIDE);
        if k < dx && dy <= dx {
            let bias = (dx + tie - 1) / 2;
            table[tie][dx][dy][k] = 1 + (((k + 1) * dy + bias) / dx - (k * dy + bias) / dx) as u8;
        }
        cell += 1;
    }
    table
};

/// For each tie rule, a bit for each direction: does a walk from the first endpoint step on a tie?
/// The bits are numbered by 4·steep + 2·leftwards + downwards.
const STEPS_ON_TIE: [u8; Ties::ALL.len()] = {
    let (mut table, mut cell) = ([0; Ties::ALL.len()], 0);
    while cell < 8 * table.len() {
        let (ties, bit) = (Ties::ALL[cell / 8], cell % 8);
        let (dx, dy) = (-((bit & 2) as i64), -((bit & 1) as i64));
        let plan = if bit & 4 == 0 { ties.plan(Axis::X, dx, dx) } else { ties.plan(Axis::Y, dx, dy) };
        // Going the other way from the plan turns stepping on a tie into staying.
        table[ties as usize] |= ((plan.steps_on_tie != plan.reversed) as u8) << bit;
        cell += 1;
    }
    table
};

/// Lines of more pixels than this are worth a costlier start.
const LONG: u64 = 128;

/// Lines with shorter runs than this are quicker a pixel at a time.
const SHORTEST_SPAN: u64 = 4;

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

/// A line in the first octant, and the strides that lay it out in its real one.
#[derive(Clone, Copy)]
struct Reduced {
    dx: u64,
    dy: u64,
    bias: u64,
    /// How far a step along each axis moves in the buffer.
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
        // Which octant a line is in cannot be predicted, so it is reduced to the first without branching.
        let [x0, y0, x1, y1] = [from.x, from.y, to.x, to.y].map(i64::from);
        let (across, up) = (x1 - x0, y1 - y0);
        let is_steep = up.abs() > across.abs();
        let (dx, dy) = (across.unsigned_abs().max(up.unsigned_abs()), across.unsigned_abs().min(up.unsigned_abs()));
        let strides = [pick(across < 0, -1, 1), pick(up < 0, -self.pitch, self.pitch)];
        let (major_stride, minor_stride) =
            (pick(is_steep, strides[1], strides[0]), pick(is_steep, strides[0], strides[1]));
        let direction = 4 * u8::from(is_steep) + 2 * u8::from(across < 0) + u8::from(up < 0);
        let steps_on_tie = STEPS_ON_TIE[ties as usize] >> direction & 1;

        let is_inside =
            (x0 as u64).max(x1 as u64) < self.width.into() && (y0 as u64).max(y1 as u64) < self.height.into();
        let index = (y0 as isize).wrapping_mul(self.pitch).wrapping_add(x0 as isize);
        if is_inside && dx <= SHORT as u64 {
            let moves = &MOVES[usize::from(steps_on_tie)][dx as usize][dy as usize];
            return self.short(moves, [0, major_stride, major_stride + minor_stride, 0], index, value);
        }
        let line =
            Reduced { dx, dy, bias: (dx + u64::from(steps_on_tie)).saturating_sub(1) / 2, major_stride, minor_stride };
        if is_inside {
            self.run(line, index, line.bias, dx + 1, value);
        } else if dx > 0 {
            self.clip_and_run(line, [x0, y0], [across, up], value);
        }
    }

    fn clip_and_run(&mut self, line: Reduced, start: [i64; 2], delta: [i64; 2], value: u8) {
        let (major, minor) = if delta[1].abs() > delta[0].abs() { (1, 0) } else { (0, 1) };
        // The numbers of steps along each axis after which the line is on the surface.
        let [columns, rows] = [major, minor].map(|axis| {
            let last = i64::from([self.width, self.height][axis]) - 1;
            if delta[axis] < 0 { [start[axis] - last, start[axis]] } else { [-start[axis], last - start[axis]] }
        });
        let Some([first, last]) = line.steps_between(rows[0], rows[1]) else { return };
        let (first, last) = (first.max(columns[0]), last.min(columns[1]).min(delta[major].abs()));
        if first <= last {
            let numerator = first as u64 * line.dy + line.bias;
            let mut place = start;
            place[major] += first * delta[major].signum();
            place[minor] += (numerator / line.dx) as i64 * delta[minor].signum();
            let index = place[1] as isize * self.pitch + place[0] as isize;
            self.run(line, index, numerator % line.dx, (last - first + 1) as u64, value);
        }
    }

    /// Sets `count` pixels from `index`, where the closed form's division leaves `remainder`.
    /// Kept out of line, so that short lines have the registers to themselves.
    #[inline(never)]
    fn run(&mut self, line: Reduced, index: isize, remainder: u64, count: u64, value: u8) {
        if count > LONG && line.major_stride.abs() == 1 && SHORTEST_SPAN * line.dy < line.dx {
            self.spans(line, index, remainder, count, value);
        } else if count >= 4 && count * line.dx < 1 << 30 {
            self.fixed_point(line, index, remainder, count, value);
        } else {
            self.by_remainder(line, index, remainder, count, value);
        }
    }

    /// Looking a short line's moves up is cheaper than dividing. Twelve are always made, the spare
    /// ones on the last pixel again, which is cheaper than the mispredicted branch that ends a loop.
    #[inline]
    fn short(&mut self, moves: &[u8; SHORT], strides: [isize; 4], mut index: isize, value: u8) {
        let bytes = &mut *self.bytes;
        bytes[index as usize] = value;
        let mut make = |moves: &[u8]| {
            for kind in moves {
                index += strides[usize::from(kind & 3)];
                bytes[index as usize] = value;
            }
        };
        let (usual, rest) = moves.split_at(12);
        make(usual);
        if rest[0] != 0 {
            make(rest);
        }
    }

    /// The minor coordinate's fraction in 32 bits, whose carry is the diagonal step. The start and the
    /// slope are each rounded up by less than 2⁻³¹, so after `count` steps the sum is still short of
    /// the next 1/dx.
    #[inline]
    fn fixed_point(&mut self, line: Reduced, index: isize, remainder: u64, count: u64, value: u8) {
        let reciprocal = (1_u64 << 63).div_ceil(line.dx);
        let [start, slope] = [remainder, line.dy].map(|numerator| (numerator * reciprocal).div_ceil(1 << 31));
        // A slope of 1 has no fraction to carry: every step is diagonal.
        let straight = line.major_stride + (slope >> 32) as isize * line.minor_stride;
        let (bytes, diagonal) = (&mut *self.bytes, line.major_stride + line.minor_stride);
        let after = |steps: u64| {
            let height = start + steps * slope;
            (index + steps as isize * line.major_stride + (height >> 32) as isize * line.minor_stride, height as u32)
        };
        let mut draw = |(index, fraction): &mut (isize, u32), pixels: u64| {
            for _ in 0..pixels {
                bytes[*index as usize] = value;
                let carries;
                (*fraction, carries) = fraction.overflowing_add(slope as u32);
                *index += pick(carries, diagonal, straight);
            }
        };
        // Drawing up to three pixels twice makes a multiple of four, and leaves no loop for the rest.
        let (rounds, mut first) = (count.div_ceil(4), after(0));
        if count > LONG {
            // With a pitch that is a power of two, a column's pixels share a few cache sets. The two
            // halves of a long line are in different columns, so drawing them together uses twice as many.
            let mut second = after(count - 2 * rounds);
            for _ in 0..rounds {
                draw(&mut first, 2);
                draw(&mut second, 2);
            }
        } else {
            draw(&mut first, 4);
            let mut rest = after(count - 4 * (rounds - 1));
            (1..rounds).for_each(|_| draw(&mut rest, 4));
        }
    }

    /// Bresenham's own loop, for lines too long for fixed point to be exact, and scraps too short for it.
    fn by_remainder(&mut self, line: Reduced, mut index: isize, mut remainder: u64, count: u64, value: u8) {
        for _ in 0..count {
            self.bytes[index as usize] = value;
            let steps = remainder >= line.dx - line.dy;
            remainder = pick(steps, remainder.wrapping_sub(line.dx - line.dy), remainder + line.dy);
            index += pick(steps, line.major_stride + line.minor_stride, line.major_stride);
        }
    }

    /// A shallow line is runs of neighbouring bytes, of only two lengths but for the first and last.
    fn spans(&mut self, line: Reduced, index: isize, remainder: u64, count: u64, value: u8) {
        // Memory is quicker upwards, so a line that runs leftwards is drawn from its other end.
        let (is_leftward, end) = (line.major_stride < 0, remainder + (count - 1) * line.dy);
        let other_end = index + (count as isize - 1) * line.major_stride + (end / line.dx) as isize * line.minor_stride;
        let start =
            (pick(is_leftward, other_end, index) as usize, pick(is_leftward, line.dx - 1 - end % line.dx, remainder));
        let line = Reduced { major_stride: 1, minor_stride: line.minor_stride * line.major_stride, ..line };
        match line.dx.checked_div(line.dy) {
            None => self.bytes[start.0..][..count as usize].fill(value),
            Some(..8) => self.spans_of::<4>(line, start, count as usize, value),
            Some(8..16) => self.spans_of::<8>(line, start, count as usize, value),
            Some(16..32) => self.spans_of::<16>(line, start, count as usize, value),
            Some(32..64) => self.spans_of::<32>(line, start, count as usize, value),
            Some(64..128) => self.spans_of::<64>(line, start, count as usize, value),
            Some(128..) => self.spans_of::<0>(line, start, count as usize, value),
        }
    }

    /// Whole runs are from N to 2N long, so two overlapping stores of N bytes fill one for less than a
    /// call to `memset` costs. With N as 0 they are long enough for the call.
    #[inline(never)]
    fn spans_of<const N: usize>(
        &mut self,
        line: Reduced,
        (mut index, remainder): (usize, u64),
        mut count: usize,
        value: u8,
    ) {
        let (Reduced { dx, dy, minor_stride, .. }, bytes) = (line, &mut *self.bytes);
        let (shorter, spare, first) = (dx / dy, dx % dy, (dx - remainder).div_ceil(dy));
        let (mut length, mut remainder) = (first.min(count as u64) as usize, remainder + first * dy - dx);
        bytes[index..index + length].fill(value);
        while length < count {
            count -= length;
            index = (index + length).wrapping_add_signed(minor_stride);
            let is_longer = remainder < spare;
            length = (shorter + u64::from(is_longer)) as usize;
            remainder = pick(is_longer, remainder + dy, remainder) - spare;
            if length >= count {
                return bytes[index..index + count].fill(value);
            }
            let run = &mut bytes[index..index + length];
            match run.first_chunk_mut::<N>() {
                Some(head) if N > 0 => *head = [value; N],
                _ => run.fill(value),
            }
            if let Some(tail) = run.last_chunk_mut::<N>() {
                *tail = [value; N];
            }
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
