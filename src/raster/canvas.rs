//! The buffer that pixels go into.

use std::ops::RangeInclusive;

use super::{Axis, Grid, Lean, Line, Pixel, Sink, Surface, TrueLine, overlap};

/// One byte of coverage for each pixel, from 0 (unlit) to 255. The origin's row is first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canvas {
    grid: Grid,
    values: Vec<u8>,
}

impl Canvas {
    pub const LIT: u8 = u8::MAX;

    pub fn new(grid: Grid) -> Self {
        Self { grid, values: vec![0; grid.area()] }
    }

    pub fn from_values(grid: Grid, values: Vec<u8>) -> Self {
        debug_assert_eq!(values.len(), grid.area());
        Self { grid, values }
    }

    pub fn grid(&self) -> Grid {
        self.grid
    }

    pub fn values(&self) -> &[u8] {
        &self.values
    }

    pub fn values_mut(&mut self) -> &mut [u8] {
        &mut self.values
    }

    /// The values of row `y`, which is on the grid.
    pub fn row(&self, y: i32) -> &[u8] {
        let width = self.grid.width as usize;
        &self.values[(y - self.grid.origin.y) as usize * width..][..width]
    }

    /// The canvas for the tuned path, in which its origin is (0,0).
    pub fn surface(&mut self) -> Surface<'_> {
        Surface::packed(&mut self.values, self.grid)
    }

    /// The value at `pixel`; zero off the grid.
    pub fn get(&self, pixel: Pixel) -> u8 {
        self.grid.index(pixel).map_or(0, |index| self.values[index])
    }

    /// The pixels that are not zero, row by row.
    pub fn lit(&self) -> impl Iterator<Item = Pixel> + Clone {
        let values = self.values.iter().enumerate();
        values.filter(|(_, value)| **value > 0).map(|(index, _)| self.grid.pixel(index))
    }

    /// The pixels that differ from `other`'s by more than `tolerance`, row by row.
    pub fn unlike(&self, other: &Self, tolerance: u8) -> impl Iterator<Item = Pixel> {
        let pairs = self.values.iter().zip(&other.values).enumerate();
        pairs.filter(move |(_, (a, b))| a.abs_diff(**b) > tolerance).map(|(index, _)| self.grid.pixel(index))
    }

    /// Combines two canvases of one grid, pixel by pixel.
    pub fn zip(&self, other: &Self, combine: impl Fn(u8, u8) -> u8) -> Self {
        let pairs = self.values.iter().zip(&other.values);
        Self::from_values(self.grid, pairs.map(|(a, b)| combine(*a, *b)).collect())
    }
}

impl Canvas {
    /// How many pixels are usually lit in one of `line`'s columns, next to it.
    pub fn thickness(&self, line: Line) -> u32 {
        let axis = line.major_axis();
        let columns: Vec<_> = overlap(line.bounds().span(axis), self.grid.span(axis)).collect();
        let run = |column: &i32| {
            let middle = TrueLine::new(line, axis).nearest(*column, Lean::Up).along(axis).y;
            let is_lit = |row: &i32| self.get(axis.pixel(*column, *row)) > 0;
            let Some(row) = [middle, middle - 1, middle + 1].into_iter().find(is_lit) else { return 0 };
            ((row..i32::MAX).take_while(is_lit).count() + (i32::MIN..row).rev().take_while(is_lit).count()) as u32
        };
        let mut runs: Vec<_> = columns.iter().step_by(1 + columns.len() / 32).map(run).collect();
        runs.sort_unstable();
        runs.get(runs.len() / 2).copied().unwrap_or(0)
    }
}

impl Sink for Canvas {
    #[inline]
    fn plot(&mut self, pixel: Pixel) {
        if let Some(index) = self.grid.index(pixel) {
            self.values[index] = Self::LIT;
        }
    }

    /// Blends as OpenGL does with `SRC_ALPHA, ONE_MINUS_SRC_ALPHA`.
    fn shade(&mut self, pixel: Pixel, coverage: f64) {
        if let Some(index) = self.grid.index(pixel) {
            let below = f64::from(self.values[index]);
            self.values[index] = (below + (255.0 - below) * coverage).round() as u8;
        }
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        self.grid.span(axis)
    }
}
