//! Tries each convention at each place, and keeps those that leave the fewest pixels over.

use std::ops::RangeInclusive;

use super::convention::{Convention, DrawnBy};
use super::find::Placement;
use super::matches::Match;
use crate::compare::offsets::draw_if_possible;
use crate::gpu::{Driver, GpuError, OutputMode};
use crate::progress::Progress;
use crate::raster::{Axis, Canvas, Grid, Pixel, Sink, YAxis};
use crate::scene::{Picture, Scene, Settings, Shape};
use crate::sorting::distinct;

/// Each line is drawn several hundred times.
pub const MOST_STEPS: u64 = 2_000_000;
/// How far each way a picture is moved from where it is expected.
pub const REACH: u32 = 2;
/// A larger drawing is first tried on about this many of its pixels.
const SAMPLE: usize = 512;

/// The pixels drawn on a canvas, each once.
pub struct Plot {
    pub canvas: Canvas,
    pixels: Vec<Pixel>,
}

impl Sink for Plot {
    fn plot(&mut self, pixel: Pixel) {
        if let Some(index) = self.canvas.grid().index(pixel)
            && std::mem::replace(&mut self.canvas.values_mut()[index], Canvas::LIT) == 0
        {
            self.pixels.push(pixel);
        }
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        self.canvas.visible(axis)
    }
}

impl Plot {
    fn clear(&mut self) {
        for pixel in self.pixels.drain(..) {
            self.canvas.grid().index(pixel).inspect(|index| self.canvas.values_mut()[*index] = 0);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Unlit,
    Lit,
    /// It is hidden, or outside the picture.
    Unknown,
}

/// A picture with its rows counted one way, and a scene's lines placed on it.
pub struct Search<'a> {
    scene: &'a Scene,
    placement: Placement,
    grid: Grid,
    seen: Vec<Seen>,
    lit: usize,
    /// The pixels around the lines' ends, each once.
    ends: Vec<Pixel>,
    plot: Plot,
}

impl<'a> Search<'a> {
    /// `end_reach` is how many pixels around an endpoint count as that end.
    pub fn new(scene: &'a Scene, picture: &Picture, hidden: &[Pixel], placement: Placement, end_reach: u32) -> Self {
        let (grid, shift) = (picture.grid(), placement.shift);
        let mut seen = vec![Seen::Unlit; grid.area()];
        let marked = picture.lit().map(|pixel| (pixel, Seen::Lit)).chain(hidden.iter().map(|it| (*it, Seen::Unknown)));
        for (pixel, mark) in marked {
            grid.index(picture.turned(pixel, placement.y_axis)).inspect(|index| seen[*index] = mark);
        }
        let straight = scene.segments().filter(|it| !matches!(scene.shapes[it.shape as usize], Shape::Circle(_)));
        let ends = straight.flat_map(|segment| segment.line.ends()).map(|end| Grid::spanning(end.round(), end.round()));
        let mut ends: Vec<_> = ends.flat_map(|end| end.grown(end_reach).pixels()).collect();
        ends.sort_unstable();
        ends.dedup();
        let area = Grid { origin: Pixel::new(-shift.x, -shift.y), ..grid }.grown(2 * REACH);
        let lit = seen.iter().filter(|mark| **mark == Seen::Lit).count();
        Self { scene, placement, grid, seen, lit, ends, plot: Plot { canvas: Canvas::new(area), pixels: Vec::new() } }
    }

    fn at(&self, pixel: Pixel, shift: Pixel) -> Seen {
        self.grid.index(pixel.offset(shift.x, shift.y)).map_or(Seen::Unknown, |index| self.seen[index])
    }

    /// How many of `pixels`, when shifted, are unlit, lit and unknown.
    fn tally<'b>(&self, pixels: impl Iterator<Item = &'b Pixel>, shift: Pixel) -> [usize; 3] {
        let mut counts = [0; 3];
        pixels.for_each(|pixel| counts[self.at(*pixel, shift) as usize] += 1);
        counts
    }

    /// The shifts that are worth trying on all of the plot.
    fn likely_shifts(&self) -> Vec<Pixel> {
        let (pixels, Placement { shift, corner, .. }) = (&self.plot.pixels, self.placement);
        let all = Grid::around([shift, corner]).unwrap_or(self.grid).grown(REACH).pixels();
        if pixels.len() <= SAMPLE {
            return all.collect();
        }
        let misses =
            |shift| (self.tally(pixels.iter().step_by(pixels.len() / SAMPLE), shift)[0], shift.distance(corner), shift);
        let ranked = distinct(all.map(misses));
        // A convention that misses this much cannot be the nearest, unless none is near.
        let tried = if ranked[0].0 > SAMPLE / 8 { 1 } else { 3 };
        let kept = ranked.into_iter().enumerate().filter(|(rank, (misses, ..))| *rank < tried || *misses == 0);
        kept.map(|(_, (.., shift))| shift).collect()
    }

    /// Draws the lines by `convention`. It returns `None` if that needs a driver that cannot draw them.
    pub async fn draw(
        &mut self,
        convention: Convention,
        driver: Option<&dyn Driver>,
        progress: &Progress,
    ) -> Result<Option<&Plot>, GpuError> {
        self.plot.clear();
        let y_axis = self.placement.y_axis;
        match (convention.maker, driver) {
            (DrawnBy::Algorithm, _) => convention.draw(self.scene, y_axis, &mut self.plot),
            (DrawnBy::Driver(_), None) => return Ok(None),
            (DrawnBy::Driver(window), Some(driver)) => {
                let (gl_offset, width, sides) =
                    (convention.gl_offset, convention.stroke.width, self.scene.settings.sides);
                let settings = Settings { y_axis, gl_offset, window, width, sides, ..Settings::default() };
                let lines = self.scene.bounds().map(|bounds| bounds.grown(settings.overhang() + 2));
                let Some(grid) = lines.and_then(|lines| lines.within(self.plot.canvas.grid())) else { return Ok(None) };
                let scene = Scene { grid, settings, ..self.scene.clone() };
                let Some(canvas) = draw_if_possible(&scene, OutputMode::Coverage, driver, progress).await? else {
                    return Ok(None);
                };
                canvas.lit().for_each(|pixel| self.plot.plot(pixel));
            }
        }
        Ok(Some(&self.plot))
    }

    fn judge(&self, convention: Convention, shift: Pixel) -> Match {
        let Placement { y_axis, corner, .. } = self.placement;
        let [misses, hits, _] = self.tally(self.plot.pixels.iter(), shift);
        let is_wrong = |pixel: &&Pixel| match self.at(**pixel, shift) {
            Seen::Unknown => false,
            seen => (seen == Seen::Lit) != (self.plot.canvas.get(**pixel) > 0),
        };
        let (wrong, moved) = (misses + self.lit - hits, shift.offset(-corner.x, -corner.y));
        let is_displaced = moved != Pixel::default() || y_axis == YAxis::Up;
        let is_inside = |pixel: &Pixel, shift: Pixel| self.grid.contains(pixel.offset(shift.x, shift.y));
        let is_pushed_out =
            |pixel: &Pixel| self.plot.canvas.get(*pixel) > 0 && is_inside(pixel, corner) && !is_inside(pixel, shift);
        let is_clipped = || self.ends.iter().any(|end| !is_inside(end, shift));
        Match {
            convention,
            y_axis,
            shift,
            moved,
            wrong,
            wrong_between: wrong - self.ends.iter().filter(is_wrong).count(),
            is_far_fetched: self.ends.iter().any(is_pushed_out)
                || (is_displaced && !convention.ends.is_usual())
                || (y_axis == YAxis::Up && is_clipped()),
        }
    }

    /// Adds to `best` whatever fits as well as they do, or replaces them with whatever fits better.
    pub async fn run(
        &mut self,
        conventions: &[Convention],
        driver: Option<&dyn Driver>,
        best: &mut Vec<Match>,
        progress: &Progress,
    ) -> Result<(), GpuError> {
        for (done, &convention) in conventions.iter().enumerate() {
            progress.step(done, conventions.len()).await?;
            if self.draw(convention, driver, &progress.alongside()).await?.is_none() {
                continue;
            }
            for shift in self.likely_shifts() {
                let found = self.judge(convention, shift);
                best.retain(|known| known.rank() <= found.rank());
                if best.first().is_none_or(|known| known.rank() == found.rank())
                    && !best.iter().any(|known| known.covers(&found))
                {
                    best.push(found);
                }
            }
        }
        Ok(())
    }
}
