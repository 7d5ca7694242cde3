//! A rectangle of pixels.

use std::ops::RangeInclusive;

use super::{Axis, Line, Pixel, YAxis};

/// A rectangle of pixels, at least one each way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The pixel with the least x and y.
    pub origin: Pixel,
    pub width: u32,
    pub height: u32,
}

impl Grid {
    /// The grid of the classic lab exercise: x −8..8, y −4..4.
    pub const CLASSROOM: Self = Self::centred(17, 9);

    pub const fn centred(width: u32, height: u32) -> Self {
        let origin = Pixel::new(-(width as i32 / 2), -(height as i32 / 2));
        Self { origin, width, height }
    }

    /// The grid of this size whose origin is (0,0).
    pub const fn from_zero([width, height]: [u32; 2]) -> Self {
        Self { origin: Pixel::new(0, 0), width, height }
    }

    /// The smallest grid that holds all of `pixels`, if there are any.
    pub fn around(pixels: impl IntoIterator<Item = Pixel>) -> Option<Self> {
        let mut pixels = pixels.into_iter();
        let first = pixels.next()?;
        let (low, high) = pixels.fold((first, first), |(low, high), p| {
            (Pixel::new(low.x.min(p.x), low.y.min(p.y)), Pixel::new(high.x.max(p.x), high.y.max(p.y)))
        });
        Some(Self::spanning(low, high))
    }

    /// The grid with these opposite corners.
    pub fn spanning(a: Pixel, b: Pixel) -> Self {
        Self {
            origin: Pixel::new(a.x.min(b.x), a.y.min(b.y)),
            width: a.x.abs_diff(b.x) + 1,
            height: a.y.abs_diff(b.y) + 1,
        }
    }

    pub fn grown(self, margin: u32) -> Self {
        Self {
            origin: self.origin.offset(-(margin as i32), -(margin as i32)),
            width: self.width + 2 * margin,
            height: self.height + 2 * margin,
        }
    }

    /// The pixel with the greatest x and y.
    pub fn last(self) -> Pixel {
        self.origin.offset(self.width as i32 - 1, self.height as i32 - 1)
    }

    pub fn middle(self) -> Pixel {
        self.origin.offset(self.width as i32 / 2, self.height as i32 / 2)
    }

    pub fn span(self, axis: Axis) -> RangeInclusive<i32> {
        self.origin.along(axis).x..=self.last().along(axis).x
    }

    /// The rows in the order that the screen shows them.
    pub fn rows_from_top(self, y_axis: YAxis) -> impl Iterator<Item = i32> {
        let [_, top] = y_axis.bottom_first([self.origin.y, self.last().y]);
        (0..self.height as i32).map(move |down| top - down * y_axis.up())
    }

    pub fn size(self) -> [u32; 2] {
        [self.width, self.height]
    }

    pub fn area(self) -> usize {
        self.width as usize * self.height as usize
    }

    /// Where `pixel` is stored: row by row, from the origin's.
    #[inline]
    pub fn index(self, pixel: Pixel) -> Option<usize> {
        let x = pixel.x.wrapping_sub(self.origin.x) as u32;
        let y = pixel.y.wrapping_sub(self.origin.y) as u32;
        (x < self.width && y < self.height).then(|| y as usize * self.width as usize + x as usize)
    }

    pub fn pixel(self, index: usize) -> Pixel {
        let width = self.width as usize;
        self.origin.offset((index % width) as i32, (index / width) as i32)
    }

    pub fn contains(self, pixel: Pixel) -> bool {
        self.index(pixel).is_some()
    }

    /// The pixels that are on both grids, if any are.
    pub fn within(self, other: Self) -> Option<Self> {
        let [x, y] = [Axis::X, Axis::Y].map(|axis| overlap(self.span(axis), other.span(axis)));
        (!x.is_empty() && !y.is_empty())
            .then(|| Self::spanning(Pixel::new(*x.start(), *y.start()), Pixel::new(*x.end(), *y.end())))
    }

    /// A part of it no larger than `width` by `height`, as nearly centred on `pixel` as it can be.
    pub fn part_around(self, pixel: Pixel, [width, height]: [u32; 2]) -> Self {
        let (width, height) = (width.min(self.width), height.min(self.height));
        let start = |axis, side: u32| {
            let (low, high) = self.span(axis).into_inner();
            (pixel.along(axis).x - side as i32 / 2).clamp(low, high + 1 - side as i32)
        };
        Self { origin: Pixel::new(start(Axis::X, width), start(Axis::Y, height)), width, height }
    }

    /// Its outer corners, in order round it.
    pub fn corners(self) -> [[f64; 2]; 4] {
        let ([left, low], [right, high]) = (self.origin.centre().to_f64(), self.last().centre().to_f64());
        [[left - 0.5, low - 0.5], [right + 0.5, low - 0.5], [right + 0.5, high + 0.5], [left - 0.5, high + 0.5]]
    }

    pub fn holds(self, other: Self) -> bool {
        self.contains(other.origin) && self.contains(other.last())
    }

    /// The part of the segment between `ends` that lies over the grid.
    pub fn clip(self, ends: [[f64; 2]; 2]) -> Option<[[f64; 2]; 2]> {
        let [start, end] = ends;
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (index, axis) in [Axis::X, Axis::Y].into_iter().enumerate() {
            let (low, high) = self.span(axis).into_inner();
            let edges = [f64::from(low) - 0.5, f64::from(high) + 0.5];
            let delta = end[index] - start[index];
            if delta != 0.0 {
                let [a, b] = edges.map(|edge| (edge - start[index]) / delta);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if !(edges[0]..=edges[1]).contains(&start[index]) {
                return None;
            }
        }
        (enter <= leave)
            .then(|| [enter, leave].map(|t| [0, 1].map(|index| start[index] + t * (end[index] - start[index]))))
    }

    pub fn pixels(self) -> impl Iterator<Item = Pixel> + Clone {
        (0..self.area()).map(move |index| self.pixel(index))
    }
}

impl Line {
    /// The smallest grid that holds the pixels of both endpoints.
    pub(crate) fn bounds(self) -> Grid {
        Grid::spanning(self.start.round(), self.end.round())
    }
}

/// The values that are in both ranges.
pub fn overlap(a: RangeInclusive<i32>, b: RangeInclusive<i32>) -> RangeInclusive<i32> {
    let ((a0, a1), (b0, b1)) = (a.into_inner(), b.into_inner());
    a0.max(b0)..=a1.min(b1)
}
