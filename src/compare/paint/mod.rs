//! Draws a whole scene on the CPU: as its algorithm does, or with that algorithm's differences
//! from OpenGL's rule taken away one at a time.

mod corrected;
mod painting;
mod stage;
pub mod tuned;

use super::StudentPixels;
use super::source::Source;
use crate::progress::{Cancelled, Progress};
use crate::raster::coverage::{self, Rectangle, Sample};
use crate::raster::{
    Algorithm, Canvas, Circle, Family, Grid, Ideal, LastPixel, Line, Rounding, Rule, Sink as _, Wide, circle,
};
use crate::scene::{Against, Antialiasing, CircleMethod, Primitive, Scene, Segment, Shape};
pub use painting::Painting;
pub use stage::Stage;

/// A segment's index in the scene, and the part of the grid in which it has to be drawn.
#[derive(Clone, Copy)]
pub struct Near {
    pub index: u32,
    pub within: Grid,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    Optimized,
    /// Draws the whole scene at every stage, with no tuned path. A test checks that `Optimized` gives the same result.
    #[cfg(test)]
    Reference,
}

#[derive(Clone, Copy)]
pub struct Painter<'a> {
    pub strategy: Strategy,
    pub scene: &'a Scene,
    pub segments: &'a [Segment],
    /// The driver's sample positions, when multisampling.
    pub samples: Option<&'a [Sample]>,
    pub source: Source<'a>,
    /// The rule that the last stages use.
    pub rule: Rule,
    pub progress: &'a Progress,
}

impl Painter<'_> {
    /// Returns the pixels that the source draws.
    pub async fn canvas(&self) -> Result<Canvas, Cancelled> {
        match self.source {
            Source::Picture(_) => Ok(self.scene.pictured()),
            Source::Algorithm(algorithm) if self.is_thin() && !self.scene.has_circles() => {
                self.each_line(Canvas::new(self.scene.grid), |canvas, line| self.thin_line(algorithm, canvas, line))
                    .await
            }
            _ => Ok(self.fill(self.blank(), Stage::Actual, self.everything()).await?.canvas),
        }
    }

    /// Draws the driver's vertices by OpenGL's rule and by Direct3D's. Direct3D's is only for thin, aliased lines.
    pub async fn by_the_rules(&self) -> Result<(Canvas, Option<Canvas>), Cancelled> {
        let settings = &self.scene.settings;
        let is_comparable =
            settings.antialiasing == Antialiasing::Off && settings.whole_width() == 1 && !self.meets_at_rectangles();
        if is_comparable && self.strategy == Strategy::Optimized {
            return self.thin_by_both_rules().await.map(|[opengl, direct3d]| (opengl, Some(direct3d)));
        }
        let by =
            async |rule| Ok(Self { rule, ..*self }.fill(self.blank(), Stage::Offset, self.everything()).await?.canvas);
        Ok((by(Rule::OpenGl).await?, if is_comparable { Some(by(Rule::Direct3d).await?) } else { None }))
    }

    fn is_thin(&self) -> bool {
        self.strategy == Strategy::Optimized && self.scene.settings.whole_width() == 1 && !self.scene.settings.is_grey()
    }

    /// Do the last stages draw rectangles? They do for the driver's triangles, and for any rectangle on the CPU.
    fn meets_at_rectangles(&self) -> bool {
        let settings = &self.scene.settings;
        match settings.against {
            Against::Gpu => settings.primitive == Primitive::Triangles,
            Against::Cpu(_) => settings.has_rectangles(),
        }
    }

    /// Does this side already have the offset that OpenGL is given?
    pub fn has_offset(&self) -> bool {
        matches!(self.source, Source::Picture(algorithm) if algorithm.is_a_gpu_rule())
    }

    pub fn everything(&self) -> impl ExactSizeIterator<Item = Near> {
        (0..self.segments.len() as u32).map(|index| Near { index, within: self.scene.grid })
    }

    /// For each pixel, the largest number of times that one strip or loop of the algorithm draws it.
    pub async fn counts(&self) -> Result<Canvas, Cancelled> {
        Ok(self.fill(self.blank().counting(), Stage::Actual, self.everything()).await?.canvas)
    }

    /// Draws the segments in `near` at `stage`, and records which segment drew each pixel.
    pub async fn paint(&self, stage: Stage, near: &[Near]) -> Result<Painting, Cancelled> {
        let mut painting = self.fill(self.blank().with_owners(), stage, near.iter().copied()).await?;
        if let (Source::Picture(_), Stage::Actual) = (self.source, stage) {
            painting.canvas = self.scene.pictured();
        }
        Ok(painting)
    }

    /// Could `stage` differ from the one before it? This only saves work.
    pub fn changes_at(&self, stage: Stage) -> bool {
        let settings = &self.scene.settings;
        let algorithm = match self.source {
            Source::Algorithm(algorithm) => algorithm,
            // No algorithm can replace a grey picture, so it goes straight to the rule.
            Source::Picture(algorithm) if algorithm.is_grey() => return stage != Stage::Corrected,
            Source::Student(_) | Source::Picture(_) | Source::Driver => return true,
        };
        match stage {
            Stage::Corrected => false,
            Stage::Reshaped => settings.is_grey() || self.scene.has_circles(),
            Stage::Widened => settings.whole_width() > 1 && self.scene.has_circles(),
            Stage::Nearest => algorithm.rounds() && settings.rounding != Rounding::Nearest,
            Stage::Exact => matches!(algorithm.method().family, Family::Float(_)),
            Stage::Gapless => algorithm == Algorithm::NaiveX,
            Stage::Ties if algorithm.rule().is_some() => !settings.is_grey() && algorithm.rule() != Some(self.rule),
            Stage::Ties | Stage::HalfOpen | Stage::Unrounded => !settings.is_grey() && algorithm.draws_both_endpoints(),
            Stage::Outline => settings.has_rectangles(),
            Stage::Actual | Stage::Offset => true,
        }
    }

    /// Are both sides algorithms that draw both endpoints? Then OpenGL's rule is not a reason for any difference, so
    /// the stages lead to the pixels nearest to the unrounded line.
    fn keeps_endpoints(&self) -> bool {
        let settings = &self.scene.settings;
        settings.against != Against::Gpu
            && self.scene.picture.is_none()
            && settings.algorithms().all(Algorithm::draws_both_endpoints)
    }

    fn blank(&self) -> Painting {
        Painting::new(self.scene.grid, self.samples.is_some())
    }

    async fn fill(
        &self,
        mut painting: Painting,
        stage: Stage,
        parts: impl ExactSizeIterator<Item = Near>,
    ) -> Result<Painting, Cancelled> {
        let (settings, count) = (&self.scene.settings, parts.len());
        for (done, near) in parts.enumerate() {
            self.progress.step(done, count).await?;
            let segment = &self.segments[near.index as usize];
            painting.begin_segment(near, segment);
            match self.scene.shapes[segment.shape as usize] {
                Shape::Line(_) | Shape::Circle(_) if painting.is_counting() => {}
                Shape::Circle(circle) if settings.circles == CircleMethod::Round => {
                    let is_polygon = stage >= Stage::Reshaped && settings.against == Against::Gpu;
                    if is_polygon && stage < Stage::Widened && settings.whole_width() > 1 {
                        self.rule.draw(segment.line, settings.y_axis, &mut painting);
                    } else if is_polygon {
                        self.by_rule(segment.line, stage, &mut painting);
                    } else if segment.index == 0 {
                        self.circle(circle, stage, &mut painting);
                    }
                }
                _ => {
                    let (painter, line) = self.as_pictured(segment.line, stage);
                    painter.line(line, stage, &mut painting);
                }
            }
        }
        Ok(painting)
    }

    fn circle(&self, circle: Circle, stage: Stage, painting: &mut Painting) {
        match self.source {
            Source::Student(work) if stage == Stage::Actual => {
                work.circles.get(&circle).into_iter().flatten().for_each(|pixel| painting.plot(*pixel));
            }
            _ => circle::draw(circle, painting),
        }
    }

    /// The stage that a line is really drawn at. Some stages do not apply to some pairs of sides.
    fn stage_in_effect(&self, stage: Stage) -> Stage {
        let has_rectangle =
            matches!(self.source, Source::Algorithm(Algorithm::Rectangle)) || self.meets_at_rectangles();
        match stage {
            Stage::HalfOpen if self.keeps_endpoints() && self.scene.settings.last == LastPixel::Draw => Stage::Ties,
            // A rectangle has no ties and no last pixel, so a line that is compared with one keeps its own.
            Stage::Ties | Stage::HalfOpen | Stage::Unrounded if has_rectangle => Stage::Gapless,
            _ => stage,
        }
    }

    fn line(&self, line: Line, wanted: Stage, painting: &mut Painting) {
        let (settings, stage) = (&self.scene.settings, self.stage_in_effect(wanted));
        let (width, is_reshaped) = (settings.whole_width(), stage >= Stage::Reshaped && settings.is_grey());
        let thin = line.shifted_for_width(width);
        let unrounded = Ideal::rounding(thin, thin.major_axis());
        let was_rounded = self.rounds_endpoints() && !thin.is_whole();
        if wanted == Stage::Unrounded && self.meets_at_rectangles() && was_rounded && !is_reshaped {
            unrounded.draw(settings.last, &mut Wide::new(painting, line, width));
        } else if stage >= Stage::Unrounded && self.keeps_endpoints() {
            self.draw_ideal(unrounded, Stage::Ties, settings.last, &mut Wide::new(painting, line, width));
        } else if stage >= Stage::Unrounded || is_reshaped {
            self.by_rule(line, stage, painting);
        } else {
            self.sources_line(line, stage, painting);
        }
    }

    /// Draws `line` at a stage before the rule, where it still depends on the source.
    fn sources_line(&self, line: Line, stage: Stage, painting: &mut Painting) {
        let settings = &self.scene.settings;
        let width = settings.whole_width();
        let thin = line.shifted_for_width(width);
        match self.source {
            Source::Driver => self.by_rule(line, stage, painting),
            Source::Algorithm(Algorithm::Coverage) => self.rectangle(line, painting),
            Source::Algorithm(algorithm @ (Algorithm::Wu | Algorithm::Rectangle)) => {
                algorithm.draw(line, settings.conventions(), painting);
            }
            Source::Algorithm(algorithm) if algorithm.rule().is_some() && stage >= Stage::Ties => {
                self.by_rule(line, stage, painting);
            }
            Source::Algorithm(algorithm) => {
                self.algorithms_line(algorithm, thin, stage, &mut Wide::new(painting, line, width));
            }
            Source::Student(work) => {
                let request = StudentPixels::request(self.scene, line);
                let drawn = work.lines.get(&request).map_or(&[][..], Vec::as_slice);
                self.students_line(request, drawn, stage, &mut Wide::new(painting, line, width));
            }
            // This only names the line that each grey pixel belongs to.
            Source::Picture(algorithm) if algorithm.is_grey() => {
                coverage::draw(line, settings.width.to_f64() + 3.0, painting);
            }
            Source::Picture(_) => self.pictures_line(thin.rounded(), stage, &mut Wide::new(painting, line, width)),
        }
    }

    fn rounds_endpoints(&self) -> bool {
        !matches!(self.source, Source::Algorithm(algorithm) if !algorithm.draws_both_endpoints())
    }

    fn by_rule(&self, line: Line, stage: Stage, painting: &mut Painting) {
        let settings = &self.scene.settings;
        let is_offset = stage == Stage::Offset && settings.against == Against::Gpu;
        let line = if is_offset { self.scene.transform().seen(line) } else { line };
        if settings.antialiasing != Antialiasing::Off && settings.is_grey() {
            self.rectangle(line, painting);
        } else if self.meets_at_rectangles() {
            settings.quad(line).draw(painting);
        } else {
            let width = settings.whole_width();
            self.rule.draw(line.shifted_for_width(width), settings.y_axis, &mut Wide::new(painting, line, width));
        }
    }

    fn rectangle(&self, line: Line, painting: &mut Painting) {
        let width = self.scene.settings.width.to_f64();
        let Some(samples) = self.samples else { return coverage::draw(line, width, painting) };
        let rectangle = Rectangle::new(line, width);
        for pixel in rectangle.candidates(painting) {
            painting.cover(pixel, rectangle.sample_mask(pixel, samples), samples.len());
        }
    }
}
