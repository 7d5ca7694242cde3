//! The driver survey: many lines, each judged against the rule, and what they show in plain words.

mod closest_rule;
mod corners;
mod fill;
mod finding;
mod map;
mod precision;
mod suites;
#[cfg(test)]
mod tests;
mod ties_and_endpoints;
mod tiles;

use std::collections::BTreeMap;

pub use closest_rule::ClosestRule;
pub use corners::OffsetTally;
pub use fill::DriverFill;
pub use finding::Finding;
use finding::Shortest;
pub use map::OutcomeMap;
pub use precision::Precision;
pub use suites::Suite;
pub use tiles::{OneByOne, Tiled};

use super::allowance::Judge;
use super::{Allowance, Outcome};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::{Algorithm, Grid, Line, Pixel, Point};
use crate::scene::{Antialiasing, Scene, Shape, Target};
use crate::tasks;

/// How many figures are drawn without a pause.
const AT_ONCE: usize = if tasks::IN_BROWSER { 8192 } else { usize::MAX };

/// A line, or a strip of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Figure {
    pub line: Line,
    /// Where the second segment ends.
    pub then: Option<Point>,
}

impl From<Line> for Figure {
    fn from(line: Line) -> Self {
        Self { line, then: None }
    }
}

impl Figure {
    fn points(self) -> impl Iterator<Item = Point> {
        [self.line.start, self.line.end].into_iter().chain(self.then)
    }

    fn bounds(self) -> Grid {
        match self.then {
            None => self.line.bounds(),
            Some(_) => Grid::around(self.points().map(Point::round)).unwrap_or(Grid::CLASSROOM),
        }
    }

    fn judge(self, judge: &mut Judge, drawn: &[Pixel]) -> Outcome {
        match self.then {
            None => judge.judge(&[self.line], drawn),
            Some(then) => judge.judge(&[self.line, Line::new(self.line.end, then)], drawn),
        }
    }

    /// Orders figures by length, and then by distance from the middle of the grid.
    fn size(self) -> (i64, i64) {
        let square = |a: Point, b: Point| (a.x - b.x).units().pow(2) + (a.y - b.y).units().pow(2);
        (square(self.line.start, self.then.unwrap_or(self.line.end)), square(self.line.start, Point::default()))
    }

    /// The figure beside the exact rule, so that every difference is the driver's.
    pub fn scene(self, target: Target) -> Scene {
        let shape = if self.then.is_some() { Shape::Strip(self.points().collect()) } else { Shape::Line(self.line) };
        let mut scene = Scene::fitted(vec![shape]);
        if !scene.grid.holds(self.bounds().grown(1)) {
            scene.grid = self.bounds().grown(2);
        }
        (scene.settings.algorithm, scene.settings.target) = (Algorithm::DiamondExit, target);
        scene
    }
}

/// A callback for a figure and its pixels. A pixel that was drawn twice is listed twice.
type OnFigure<'a> = &'a mut (dyn FnMut(Figure, &[Pixel]) + Send);

/// What is being surveyed: a driver, or in tests a made-up rasterizer with known quirks.
pub trait Rasterizer {
    /// Calls `each` with every figure, in order. They are made, drawn and forgotten a few at a time.
    fn draw(&self, figures: &mut dyn Iterator<Item = Figure>, each: OnFigure) -> Result<(), GpuError>;

    /// The sub-pixel precision that the driver reports.
    fn claimed_bits(&self) -> Option<u32> {
        None
    }

    fn pixels(&self, figures: &[Figure]) -> Result<Vec<Vec<Pixel>>, GpuError> {
        let mut all = Vec::with_capacity(figures.len());
        self.draw(&mut figures.iter().copied(), &mut |_, pixels| all.push(pixels.to_vec()))?;
        Ok(all)
    }
}

#[derive(Clone, Debug)]
pub struct SurveyPlan {
    pub suites: Vec<Suite>,
    /// How many lines the `subpixel` suite has.
    pub lines: usize,
    pub seed: u64,
    pub target: Target,
}

impl SurveyPlan {
    pub const MOST_LINES: usize = 1_000_000_000;
}

impl Default for SurveyPlan {
    fn default() -> Self {
        Self { suites: Suite::ALL.into(), lines: 1_000_000, seed: 1, target: Target::default() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    pub suite: Suite,
    pub exact: usize,
    pub allowed: usize,
    pub violations: usize,
}

impl Tally {
    pub fn lines(&self) -> usize {
        self.exact + self.allowed + self.violations
    }
}

pub struct Survey {
    /// The target that was really used.
    pub target: Target,
    /// `None` if there is only one target to draw into.
    pub targets_differ: Option<bool>,
    pub closest_rule: ClosestRule,
    pub precision: Precision,
    pub tallies: Vec<Tally>,
    pub offsets: Vec<OffsetTally>,
    /// The fill convention for triangles, if the driver has one.
    pub fill: Option<DriverFill>,
    pub findings: Vec<Finding>,
}

impl Survey {
    /// Surveys a driver with many lines in each read-back. It checks on a sample that this does not change the pixels.
    pub async fn of_driver(driver: &dyn Driver, plan: &SurveyPlan, progress: &Progress) -> Result<Self, GpuError> {
        // The passes get a separate `Progress`, because there are too many to show each one.
        let passes = &Progress::default();
        let plan = &SurveyPlan { target: driver.info().target(plan.target, Antialiasing::Off), ..plan.clone() };
        let tiled = Tiled { driver, target: plan.target, progress: passes };
        let mut survey = Self::new(&tiled, plan, progress).await?;
        if driver.info().has_window_buffer {
            let (differ, finding) = closest_rule::targets([&tiled, &Tiled { target: plan.target.other(), ..tiled }])?;
            survey.targets_differ = Some(differ);
            survey.findings.insert(1, finding);
        }
        let sample: Vec<Figure> = plan.suites.iter().flat_map(|suite| suite.sample(plan)).collect();
        let (together, mut alone) = (tiled.pixels(&sample)?, Vec::new());
        for figure in sample.chunks(1) {
            tasks::yield_now().await;
            alone.extend(OneByOne(tiled).pixels(figure)?);
        }
        let mut moved = Shortest::default();
        (0..sample.len())
            .filter(|index| together[*index] != alone[*index])
            .for_each(|index| moved.offer(sample[index]));
        survey.findings.extend(finding::position_matters(moved, sample.len()));
        let (offsets, finding) = corners::survey(driver, plan.target, progress).await?;
        survey.offsets = offsets;
        survey.findings.extend(finding);
        let (fill, finding) = fill::survey(driver, plan.target, passes)?;
        survey.fill = fill;
        survey.findings.push(finding);
        Ok(survey)
    }

    pub async fn new(rasterizer: &dyn Rasterizer, plan: &SurveyPlan, progress: &Progress) -> Result<Self, GpuError> {
        progress.begin("Probing ties, ends and precision");
        progress.check()?;
        let (closest_rule, rule_finding) = closest_rule::closest_rule(rasterizer)?;
        progress.step(1, 3).await?;
        let (precision, fineness) = precision::infer(rasterizer)?;
        progress.step(2, 3).await?;
        let mut findings = [vec![rule_finding], ties_and_endpoints::infer(rasterizer)?, vec![fineness]].concat();
        let mut judge = Judge::thin();
        let mut breaches = BTreeMap::<Allowance, Shortest>::new();
        let mut tallies = Vec::new();
        for &suite in &plan.suites {
            progress.begin(suite.task());
            let mut tally = Tally { suite, exact: 0, allowed: 0, violations: 0 };
            let total = suite.len(plan);
            let goes_on = |done: usize| !done.is_multiple_of(4096) || progress.advance(done, total).is_ok();
            let mut figures =
                suite.figures(plan).enumerate().map_while(|(done, figure)| goes_on(done).then_some(figure));
            for done in (0..total).step_by(AT_ONCE) {
                progress.step(done, total).await?;
                rasterizer.draw(&mut figures.by_ref().take(AT_ONCE), &mut |figure, drawn| match figure
                    .judge(&mut judge, drawn)
                {
                    Outcome::Exact => tally.exact += 1,
                    Outcome::Allowed => tally.allowed += 1,
                    Outcome::Violation(allowance) => {
                        tally.violations += 1;
                        breaches.entry(allowance).or_default().offer(figure);
                    }
                })?;
            }
            progress.check()?;
            tallies.push(tally);
        }
        findings.extend(breaches.into_iter().filter_map(|(allowance, shortest)| finding::breach(allowance, shortest)));
        Ok(Self {
            target: plan.target,
            targets_differ: None,
            closest_rule,
            precision,
            tallies,
            offsets: Vec::new(),
            fill: None,
            findings,
        })
    }

    pub fn violations(&self) -> usize {
        self.tallies.iter().map(|tally| tally.violations).sum()
    }
}
