//! For each pixel where the driver departs from the rule, this finds the segment and checks the allowances.
//!
//! The allowances are about one segment's pixels, and other segments may hide those. So each suspect segment is drawn
//! again into one bit of a label. Segments that are far apart share a bit, so a few read-backs are enough.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use super::allowance::{Judge, is_smooth_join};
use super::paint::Near;
use super::paint::Painter;
use super::{Allowance, Cause, Difference, Outcome, Side, triangles};
use crate::gpu::{Driver, GpuError, Mode, OutputMode, Pass};
use crate::raster::{Axis, Canvas, Grid, Lean, Line, Pixel, TrueLine, overlap};
use crate::scene::{Antialiasing, Primitive, Scene};

/// Judges the driver by what OpenGL allows for the scene's primitive.
pub async fn judge_driver(
    painter: &Painter<'_>,
    gpu: &Canvas,
    differences: &mut [Difference],
    driver: &dyn Driver,
) -> Result<(), GpuError> {
    match painter.scene.settings.primitive {
        Primitive::Lines => judge_lines(painter, gpu, differences, driver).await,
        Primitive::Triangles => {
            let mut departures: Vec<_> = differences.iter_mut().filter(|it| it.cause == Cause::Driver).collect();
            name_all(painter, &mut departures, driver).await?;
            for departure in departures {
                triangles::judge(painter, departure, driver.info());
            }
            Ok(())
        }
    }
}

async fn judge_lines(
    painter: &Painter<'_>,
    gpu: &Canvas,
    differences: &mut [Difference],
    driver: &dyn Driver,
) -> Result<(), GpuError> {
    let Painter { scene, segments, progress, .. } = *painter;
    let mut departures: Vec<_> =
        differences.iter_mut().filter(|difference| difference.cause == Cause::Driver).collect();
    if departures.is_empty() {
        return Ok(());
    }
    progress.begin("Checking the driver against the allowances");
    let is_aliased = scene.settings.antialiasing == Antialiasing::Off;
    if segments.len() == 1 {
        let line = scene.transform().seen(segments[0].line);
        let outcome = is_aliased.then(|| Judge::of(scene).judge(&[line], &gpu.lit().collect::<Vec<_>>()));
        for departure in departures {
            (departure.segment, departure.outcome) = (Some(0), outcome);
        }
        return Ok(());
    }
    name_all(painter, &mut departures, driver).await?;
    if !is_aliased {
        return Ok(());
    }
    let named: BTreeSet<u32> = departures.iter().filter_map(|departure| departure.segment).collect();
    let joins: BTreeSet<_> = named.iter().flat_map(|index| joins_of(painter, *index)).collect();
    let suspects: BTreeSet<u32> = named.into_iter().chain(joins.iter().flatten().copied()).collect();
    let mut verdicts = judge_alone(painter, suspects.into_iter().collect(), driver).await?;
    for pair in joins {
        if is_broken_join(pair.map(|index| &verdicts[&index])) {
            for index in pair {
                verdicts.entry(index).and_modify(|verdict| verdict.outcome = Outcome::Violation(Allowance::Join));
            }
        }
    }
    for departure in departures {
        let is_stray = |index: &u32| !Corridor::new(scene, segments[*index as usize].line).contains(departure.pixel);
        let verdict = departure.segment.filter(|index| !is_stray(index)).map(|index| verdicts[&index].outcome);
        departure.outcome = Some(verdict.unwrap_or(Outcome::Violation(Allowance::Distance)));
    }
    Ok(())
}

/// Finds the segment that drew each extra pixel.
async fn name_all(
    painter: &Painter<'_>,
    departures: &mut [&mut Difference],
    driver: &dyn Driver,
) -> Result<(), GpuError> {
    let unnamed = departures.iter().filter(|departure| is_unnamed(departure)).map(|departure| departure.pixel);
    name_extra_pixels(painter, painter.near(unnamed).await?.into_iter(), departures, driver).await?;
    // Only a pixel that is far from its line is left.
    name_extra_pixels(painter, painter.everything(), departures, driver).await
}

/// Is this an extra pixel whose segment is not known yet? A missing pixel already has the segment that should light it.
fn is_unnamed(departure: &Difference) -> bool {
    departure.only == Side::Right && departure.segment.is_none()
}

/// Draws each of `suspects` in a colour of its own.
pub async fn name_extra_pixels(
    painter: &Painter<'_>,
    suspects: impl Iterator<Item = Near>,
    departures: &mut [&mut Difference],
    driver: &dyn Driver,
) -> Result<(), GpuError> {
    let scene = painter.scene;

    if !departures.iter().any(|departure| is_unnamed(departure)) {
        return Ok(());
    }
    let mut pass = Pass::labels(scene, OutputMode::Label);
    for Near { index, .. } in suspects {
        let ends = painter.segments[index as usize].line.ends();
        pass.push_labelled(Mode::Lines, ends, index + 1);
    }
    let frame = driver.draw_later(pass, painter.progress).await?;
    for departure in departures.iter_mut().filter(|departure| is_unnamed(departure)) {
        let label = scene.grid.index(departure.pixel).and_then(|index| frame.label(index).checked_sub(1));
        departure.segment = label.filter(|index| (*index as usize) < painter.segments.len());
    }
    Ok(())
}

/// The pairs of joined segments that include segment `index`, and that the fourth allowance covers.
fn joins_of(painter: &Painter, index: u32) -> impl Iterator<Item = [u32; 2]> {
    let segments = painter.segments;
    let segment = segments[index as usize];
    let count = painter.scene.shapes[segment.shape as usize].segment_count(painter.scene.settings.sides);
    let (first, last) = (index - segment.index, index - segment.index + count - 1);
    let closing = (first != last && (index == first || index == last)).then_some([last, first]);
    let pairs = [index.checked_sub(1).map(|before| [before, index]), Some([index, index + 1]), closing];
    pairs.into_iter().flatten().filter(move |[a, b]| {
        segments.get(*b as usize).is_some_and(|second| is_smooth_join(segments[*a as usize].line, second.line))
    })
}

struct Verdict {
    outcome: Outcome,
    /// The first and last pixels drawn, in the segment's direction and with its major axis as x.
    ends: Option<[Pixel; 2]>,
    /// The sign of the segment's direction, and whether each of its ends is well inside the grid.
    direction: i32,
    ends_visible: [bool; 2],
}

fn is_broken_join([first, second]: [&Verdict; 2]) -> bool {
    let (Some([_, last]), Some([next, _])) = (first.ends, second.ends) else { return false };
    first.ends_visible[1] && second.ends_visible[0] && (last == next || (next.x - last.x) * first.direction > 1)
}

async fn judge_alone(
    painter: &Painter<'_>,
    mut waiting: Vec<u32>,
    driver: &dyn Driver,
) -> Result<BTreeMap<u32, Verdict>, GpuError> {
    let scene = painter.scene;
    let mut judge = Judge::of(scene);
    let mut verdicts = BTreeMap::new();
    while !waiting.is_empty() {
        let mut pass = Pass::labels(scene, OutputMode::LabelSum);
        let mut bits = Bits::new(scene.grid);
        let mut placed = Vec::new();
        waiting.retain(|index| {
            let line = painter.segments[*index as usize].line;
            let corridor = Corridor::new(scene, line);
            let Some(bit) = bits.reserve(&corridor) else { return true };
            pass.push_labelled(Mode::Lines, line.ends(), bit);
            placed.push((*index, corridor, bit));
            false
        });
        let frame = driver.draw_later(pass, painter.progress).await?;
        for (index, corridor, bit) in placed {
            crate::tasks::yield_now().await;
            painter.progress.check()?;
            let is_drawn = |pixel: &Pixel| scene.grid.index(*pixel).is_some_and(|index| frame.label(index) & bit != 0);
            let drawn: Vec<Pixel> = corridor.pixels().filter(is_drawn).collect();
            let (line, axis) = (corridor.line, corridor.axis);
            let direction = line.along(axis).dx().units().signum() as i32;
            let along = drawn.iter().map(|pixel| pixel.along(axis));
            let order = |pixel: &Pixel| (pixel.x * direction, pixel.y);
            let ends = along.clone().min_by_key(order).zip(along.max_by_key(|pixel| (pixel.x * direction, -pixel.y)));
            let is_inside = |pixel| scene.grid.holds(Grid::spanning(pixel, pixel).grown(2));
            let ends_visible = [line.start.round(), line.end.round()].map(is_inside);
            verdicts.insert(
                index,
                Verdict { outcome: judge.judge(&[line], &drawn), ends: ends.map(Into::into), direction, ends_visible },
            );
        }
    }
    Ok(verdicts)
}

/// The pixels around a segment that a driver could plausibly light for it.
struct Corridor {
    /// The line with the offset added.
    line: Line,
    axis: Axis,
    true_line: TrueLine,
    columns: RangeInclusive<i32>,
    reach: i32,
}

impl Corridor {
    fn new(scene: &Scene, line: Line) -> Self {
        const MARGIN: i32 = 3;
        let line = scene.transform().seen(line);
        let axis = line.major_axis();
        let columns = line.bounds().grown(MARGIN as u32).span(axis);
        let reach = MARGIN + scene.settings.whole_width() / 2;
        Self {
            line,
            axis,
            true_line: TrueLine::new(line, axis),
            columns: overlap(columns, scene.grid.span(axis)),
            reach,
        }
    }

    fn rows(&self, column: i32) -> RangeInclusive<i32> {
        let row = self.true_line.nearest(column, Lean::Up).along(self.axis).y;
        row - self.reach..=row + self.reach
    }

    fn contains(&self, pixel: Pixel) -> bool {
        let Pixel { x, y } = pixel.along(self.axis);
        self.columns.contains(&x) && self.rows(x).contains(&y)
    }

    fn pixels(&self) -> impl Iterator<Item = Pixel> {
        self.columns.clone().flat_map(move |x| self.rows(x).map(move |y| self.axis.pixel(x, y)))
    }
}

/// Records which bits of a label are in use in each square cell of the plane.
struct Bits {
    cells: Grid,
    taken: Vec<u32>,
}

impl Bits {
    const CELL: i32 = 16;

    fn new(grid: Grid) -> Self {
        let cell = |pixel: Pixel| Pixel::new(pixel.x.div_euclid(Self::CELL), pixel.y.div_euclid(Self::CELL));
        let cells = Grid::spanning(cell(grid.origin), cell(grid.last()));
        Self { cells, taken: vec![0; cells.area()] }
    }

    /// Takes a bit that is free all along `corridor`, if there is one.
    fn reserve(&mut self, corridor: &Corridor) -> Option<u32> {
        let (cells, (first, last)) = (self.cells, corridor.columns.clone().into_inner());
        let indices = (first.div_euclid(Self::CELL)..=last.div_euclid(Self::CELL)).flat_map(|x| {
            let [a, b] =
                [(x * Self::CELL).max(first), (x * Self::CELL + Self::CELL - 1).min(last)].map(|x| corridor.rows(x));
            let rows = a.start().min(b.start()).div_euclid(Self::CELL)..=a.end().max(b.end()).div_euclid(Self::CELL);
            rows.filter_map(move |y| cells.index(corridor.axis.pixel(x, y)))
        });
        let taken = indices.clone().try_fold(0, |taken, index| {
            Some(taken | self.taken[index]).filter(|taken| taken.trailing_ones() < OutputMode::LABEL_BITS)
        })?;
        let bit = 1 << taken.trailing_ones();
        indices.for_each(|index| self.taken[index] |= bit);
        Some(bit)
    }
}
