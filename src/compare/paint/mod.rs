//! Draws a whole scene on the CPU: as its algorithm does, or with that algorithm's differences
//! from OpenGL's rule taken away one at a time.

mod painting;
mod plan;
mod shapes;
mod stage;
pub mod tuned;

use super::source::Source;
use crate::progress::{Cancelled, Progress};
use crate::raster::coverage::Sample;
use crate::raster::{Canvas, Grid, Rule};
use crate::scene::{Against, Antialiasing, Primitive, Scene, Segment, Shape};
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
        if self.plan(stage).shows_picture {
            painting.canvas = self.scene.pictured();
        }
        Ok(painting)
    }

    /// Could `stage` draw other pixels than `earlier` does? If not, there is no need to draw it.
    pub fn changes_between(&self, earlier: Stage, stage: Stage) -> bool {
        self.plan(earlier) != self.plan(stage)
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
        let (plan, count) = (self.plan(stage), parts.len());
        for (done, near) in parts.enumerate() {
            self.progress.step(done, count).await?;
            let segment = &self.segments[near.index as usize];
            painting.begin_segment(near, segment);
            match (&self.scene.shapes[segment.shape as usize], plan.circles) {
                (Shape::Line(_) | Shape::Circle(_), _) if painting.is_counting() => {}
                (Shape::Circle(circle), Some(circles)) => self.circle(*circle, segment, circles, &mut painting),
                _ => self.line(segment.line, &plan, &mut painting),
            }
        }
        Ok(painting)
    }
}
