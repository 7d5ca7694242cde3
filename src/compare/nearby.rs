//! Finds the few segments that pass near some pixels.

use std::ops::RangeInclusive;

use super::paint::{Near, Painter, Strategy};
use super::source::Source;
use crate::progress::Cancelled;
use crate::raster::{Algorithm, Axis, Grid, Line, Pixel};
use crate::scene::Shape;

/// Pixels, sorted into square cells.
struct Cells {
    grid: Grid,
    /// The index at which each cell's pixels start. The last entry is the number of pixels.
    starts: Vec<u32>,
    pixels: Vec<Pixel>,
    /// A summed-area table: for each corner of a cell, the number of pixels in the cells before it on both axes.
    sums: Vec<u32>,
}

impl Cells {
    const SHIFT: i32 = 4;

    fn of(pixel: Pixel) -> Pixel {
        Pixel::new(pixel.x >> Self::SHIFT, pixel.y >> Self::SHIFT)
    }

    fn new(bounds: Grid, mut pixels: Vec<Pixel>) -> Self {
        let grid = Grid::spanning(Self::of(bounds.origin), Self::of(bounds.last()));
        pixels.sort_unstable_by_key(|pixel| grid.index(Self::of(*pixel)));
        let start = |cell| pixels.partition_point(|pixel| grid.index(Self::of(*pixel)) < Some(cell)) as u32;
        let (starts, width): (Vec<_>, _) = ((0..=grid.area()).map(start).collect(), grid.width as usize);
        let mut sums = vec![0; width + 1];
        for row in (0..grid.area()).step_by(width) {
            for x in 0..=width {
                sums.push(sums[sums.len() - width - 1] + starts[row + x] - starts[row]);
            }
        }
        Self { grid, starts, pixels, sums }
    }

    fn is_empty(&self, cells: Grid) -> bool {
        let (low, pitch) = (cells.origin.offset(-self.grid.origin.x, -self.grid.origin.y), self.grid.width + 1);
        let sum = |x: u32, y: u32| self.sums[((low.y as u32 + y) * pitch + low.x as u32 + x) as usize];
        sum(cells.width, cells.height) + sum(0, 0) == sum(cells.width, 0) + sum(0, cells.height)
    }

    /// Visits the pixels in the cells that `band` crosses, within these columns of cells. Most of a long line is far
    /// from any pixel, so a part of it is split in two only if its box contains some.
    fn search(&self, band: &Band, [first, last]: [i32; 2], visit: &mut impl FnMut(Pixel)) {
        let [a, b] = [first, last + 1].map(|column| band.height(column << Self::SHIFT) as i32);
        let [low, high] = [a.min(b) - band.reach - 1, a.max(b) + band.reach + 1].map(|row| row >> Self::SHIFT);
        let cells = Grid::spanning(band.axis.pixel(first, low), band.axis.pixel(last, high)).within(self.grid);
        match cells.filter(|cells| !self.is_empty(*cells)) {
            Some(_) if first < last => {
                let middle = (first + last) >> 1;
                self.search(band, [first, middle], visit);
                self.search(band, [middle + 1, last], visit);
            }
            Some(_) => {
                for cell in (low..=high).filter_map(|row| self.grid.index(band.axis.pixel(first, row))) {
                    self.pixels[self.starts[cell] as usize..self.starts[cell + 1] as usize]
                        .iter()
                        .copied()
                        .for_each(&mut *visit);
                }
            }
            None => {}
        }
    }

    /// The bounding box of the pixels that are in `band`.
    fn near(&self, band: &Band) -> Option<Grid> {
        let mut found: Option<Grid> = None;
        self.search(band, [band.columns.start(), band.columns.end()].map(|x| x >> Self::SHIFT), &mut |pixel| {
            if band.contains(pixel) {
                found = Grid::around(found.into_iter().flat_map(|it| [it.origin, it.last()]).chain([pixel]));
            }
        });
        found
    }
}

/// The area within `reach` of a line, both across it and beyond its ends.
struct Band {
    axis: Axis,
    start: [f64; 2],
    slope: f64,
    columns: RangeInclusive<i32>,
    reach: i32,
}

impl Band {
    fn new(line: Line, reach: i32) -> Self {
        let axis = line.major_axis();
        let (start, slope) = (line.start.along(axis).to_f64(), line.along(axis).slope());
        Self { axis, start, slope, columns: line.bounds().grown(reach as u32).span(axis), reach }
    }

    fn height(&self, column: i32) -> f64 {
        self.start[1] + self.slope * (f64::from(column) - self.start[0])
    }

    fn contains(&self, pixel: Pixel) -> bool {
        let Pixel { x, y } = pixel.along(self.axis);
        self.columns.contains(&x) && (self.height(x) - f64::from(y)).abs() <= self.reach.into()
    }
}

impl Painter<'_> {
    /// The furthest from `line` that any stage, or a correct driver, may put a pixel. `None` means anywhere.
    fn reach(&self, line: Line) -> Option<i32> {
        let settings = &self.scene.settings;
        let mut reach = 3 + settings.whole_width();
        for algorithm in settings.algorithms() {
            match algorithm {
                Algorithm::NaiveX => return None,
                Algorithm::DdaSteps => {
                    let largest = line.to_f64().into_iter().fold(1.0, |most, value| value.abs().max(most));
                    reach += (f64::from(line.steps()) * largest * f64::from(f32::EPSILON)).ceil().min(1e6) as i32;
                }
                _ => {}
            }
        }
        (!matches!(self.source, Source::Student(_)) && self.strategy == Strategy::Optimized && reach < 1000)
            .then_some(reach)
    }

    /// Finds the segments near `pixels`. Drawing only these gives each pixel the same value and owner as the whole
    /// scene does.
    pub async fn near(&self, pixels: impl Iterator<Item = Pixel>) -> Result<Vec<Near>, Cancelled> {
        let pixels: Vec<_> = pixels.collect();
        let Some(bounds) = Grid::around(pixels.iter().copied()) else { return Ok(Vec::new()) };
        let (cells, mut found) = (Cells::new(bounds, pixels), Vec::new());
        for (segment, index) in self.segments.iter().zip(0..) {
            if index % 256 == 0 {
                self.progress.step(index as usize, self.segments.len()).await?;
            }
            let is_round = matches!(self.scene.shapes[segment.shape as usize], Shape::Circle(_));
            let within = match self.reach(segment.line) {
                Some(reach) if !is_round => cells.near(&Band::new(segment.line, reach)),
                _ => Some(self.scene.grid),
            };
            found.extend(within.map(|within| Near { index, within }));
        }
        Ok(found)
    }
}
