//! A canvas with the extra records that are needed to find causes.

use std::ops::RangeInclusive;

use super::Near;
use crate::raster::{Axis, Canvas, Grid, Pixel, Sink};
use crate::scene::Segment;

/// A canvas that records which segment drew each pixel.
pub struct Painting {
    pub canvas: Canvas,
    /// For each pixel, 1 + the index of the last segment that drew it. It is empty if owners are not wanted.
    owners: Vec<u32>,
    current: u32,
    /// The samples that are covered in each pixel. It is empty without multisampling.
    masks: Vec<u32>,
    /// For each pixel, how many times the last shape that drew it did so. The canvas then has the largest such count.
    /// It is empty unless overdraw is being counted.
    tallies: Vec<u8>,
    /// The index of the current shape's first segment.
    shape_start: u32,
    /// Only this part of the current segment is needed. Skipping the rest is better for the cache.
    within: Grid,
}

impl Painting {
    pub(super) fn new(grid: Grid, is_multisampled: bool) -> Self {
        let masks = vec![0; if is_multisampled { grid.area() } else { 0 }];
        Self {
            canvas: Canvas::new(grid),
            owners: Vec::new(),
            current: 0,
            masks,
            tallies: Vec::new(),
            shape_start: 0,
            within: grid,
        }
    }

    pub(super) fn with_owners(self) -> Self {
        Self { owners: vec![0; self.canvas.grid().area()], ..self }
    }

    pub(super) fn counting(self) -> Self {
        Self { tallies: vec![0; self.canvas.grid().area()], ..self.with_owners() }
    }

    pub(super) fn is_counting(&self) -> bool {
        !self.tallies.is_empty()
    }

    /// What is drawn next belongs to `segment`.
    pub(super) fn begin_segment(&mut self, Near { index, within }: Near, segment: &Segment) {
        (self.current, self.shape_start, self.within) = (index, index - segment.index, within);
    }

    pub fn owner(&self, index: usize) -> Option<u32> {
        self.owners[index].checked_sub(1)
    }

    #[inline]
    fn claim(&mut self, pixel: Pixel) -> Option<usize> {
        let index = self.within.index(pixel).and(self.canvas.grid().index(pixel))?;
        if let Some(owner) = self.owners.get_mut(index) {
            *owner = self.current + 1;
        }
        Some(index)
    }

    fn count(&mut self, pixel: Pixel) {
        let Some(index) = self.canvas.grid().index(pixel) else { return };
        let is_again = std::mem::replace(&mut self.owners[index], self.current + 1) > self.shape_start;
        self.tallies[index] = if is_again { self.tallies[index].saturating_add(1) } else { 1 };
        let most = &mut self.canvas.values_mut()[index];
        *most = self.tallies[index].max(*most);
    }

    pub(super) fn cover(&mut self, pixel: Pixel, mask: u32, samples: usize) {
        if let Some(index) = (mask != 0).then(|| self.claim(pixel)).flatten() {
            self.masks[index] |= mask;
            let covered = (255.0 * f64::from(self.masks[index].count_ones()) / samples as f64).round() as u8;
            let value = &mut self.canvas.values_mut()[index];
            *value = covered.max(*value);
        }
    }
}

impl Sink for Painting {
    #[inline]
    fn plot(&mut self, pixel: Pixel) {
        if self.is_counting() {
            self.count(pixel);
        } else if let Some(index) = self.claim(pixel) {
            self.canvas.values_mut()[index] = Canvas::LIT;
        }
    }

    fn shade(&mut self, pixel: Pixel, coverage: f64) {
        self.claim(pixel);
        self.canvas.shade(pixel, coverage);
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        self.within.span(axis)
    }
}
