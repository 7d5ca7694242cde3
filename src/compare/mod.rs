//! The diff between two rasterizations, the cause of each pixel in it, and the driver survey.

mod allowance;
mod audit;
mod blame;
mod borderline;
mod cause;
pub mod fixes;
mod gpu_side;
mod joints;
mod nearby;
pub mod offsets;
mod paint;
mod source;
mod student_pixels;
pub mod survey;
#[cfg(test)]
pub mod tests;
pub mod timing;
mod triangles;
mod window;

use std::collections::BTreeMap;

pub use allowance::{Allowance, Outcome};
pub use borderline::Borderline;
pub use cause::{Cause, Remedy};
pub use gpu_side::GpuSide;
pub use joints::{Corner, Flaw, FlawKind, Joint, Sides};
use paint::{Painter, Strategy};
use source::Source;
pub use source::{SourceKind, Sources};
pub use student_pixels::StudentPixels;

use crate::gpu::GpuError;
use crate::progress::Progress;
use crate::raster::{Canvas, Line, Pixel, Rule};
use crate::scene::{Against, Primitive, Scene, Segment, Settings};
use crate::tasks;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    /// The CPU algorithm.
    Left,
    /// The GPU, or a second CPU algorithm.
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// A pixel on which the two sides disagree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    pub pixel: Pixel,
    /// The side that lit it, or lit it more.
    pub only: Side,
    pub cause: Cause,
    /// The side that has the cause.
    pub culprit: Side,
    /// The index in [`Scene::segments`] of the segment that has the cause.
    segment: Option<u32>,
    /// If the driver departs from the rule on an aliased line, this says whether that is allowed.
    pub outcome: Option<Outcome>,
}

/// A scene drawn twice, and why the two differ. The window and every report are views of this.
pub struct Comparison {
    pub scene: Scene,
    canvases: [Canvas; 2],
    /// This is present when the right side is the GPU.
    pub gpu: Option<GpuSide>,
    /// These are sorted row by row.
    pub differences: Vec<Difference>,
    pub joints: Vec<Joint>,
    pub counts: Counts,

    sources: [SourceKind; 2],
    segments: Vec<Segment>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub shared: usize,
    pub left_only: usize,
    pub right_only: usize,
    /// For each kind of flaw and its sides, the indices in [`Comparison::joints`].
    pub by_flaw: BTreeMap<(FlawKind, Sides), Vec<u32>>,
    /// For each cause, the indices in [`Comparison::differences`].
    pub by_cause: BTreeMap<Cause, Vec<u32>>,
}

/// The pixels of both sides, and their differences.
struct Drawn {
    canvases: [Canvas; 2],
    differences: Vec<Difference>,
    gpu: Option<GpuSide>,
}

impl Comparison {
    pub async fn new(sources: &Sources<'_>, progress: &Progress) -> Result<Self, GpuError> {
        Self::by(Strategy::Optimized, sources, progress).await
    }

    async fn by(strategy: Strategy, sources: &Sources<'_>, progress: &Progress) -> Result<Self, GpuError> {
        let Sources { scene, sides, driver, ref samples } = *sources;
        let segments: Vec<Segment> = scene.segments().collect();
        let (samples, rule) = (samples.as_deref(), meeting_rule(&scene.settings));
        let painters =
            sides.map(|side| Painter { strategy, scene, segments: &segments, samples, source: side, rule, progress });
        let Drawn { canvases, mut differences, gpu } = if let Some(driver) = driver {
            gpu_side::draw(&painters[0], driver).await?
        } else {
            progress.begin("Drawing on the CPU");
            let quiet = Painter { progress: &progress.alongside(), ..painters[0] };
            let (right, left) =
                tasks::together(async || painters[1].canvas().await, async || quiet.canvas().await).await;
            let canvases = [left?, right?];
            Drawn {
                differences: blame::between_algorithms(painters.each_ref(), canvases.each_ref()).await?,
                canvases,
                gpu: None,
            }
        };
        if scene.picture.is_some() {
            blame::find_wrong_widths(scene, &segments, &canvases[0], &mut differences);
        }
        let count = async |side: Side| match (sides[side as usize], driver) {
            (Source::Driver, Some(driver)) => joints::driver_counts(scene, driver, progress).await,
            (Source::Picture(_), _) => Ok(Canvas::new(scene.grid)),
            _ => Ok(painters[side as usize].counts().await?),
        };
        let overdraw =
            if joints::are_counted(scene) { Some([count(Side::Left).await?, count(Side::Right).await?]) } else { None };
        let joints = joints::find(scene, sides.map(Source::kind), &segments, &canvases, overdraw.as_ref());
        Ok(Self {
            counts: Counts::new(&canvases, &differences, &joints),
            joints,
            scene: scene.clone(),
            sources: sides.map(Source::kind),
            canvases,
            gpu,
            differences,
            segments,
        })
    }

    pub fn source(&self, side: Side) -> SourceKind {
        self.sources[side as usize]
    }

    /// The kind of line that `side` draws.
    pub fn primitive(&self, side: Side) -> Primitive {
        self.source(side).primitive(&self.scene)
    }

    /// Returns `segment` as it was for the side that caused `difference`. A GPU, or a picture of one, has the offset
    /// added.
    pub fn line_behind(&self, difference: &Difference, segment: Segment) -> Line {
        let has_offset = self.source(difference.culprit).has_offset() || difference.cause == Cause::Offset;
        if has_offset { self.scene.transform().seen(segment.line) } else { segment.line }
    }

    pub fn canvas(&self, side: Side) -> &Canvas {
        &self.canvases[side as usize]
    }

    /// What both sides lit.
    pub fn shared(&self) -> Canvas {
        self.canvases[0].zip(&self.canvases[1], u8::min)
    }

    /// A heat map of where `side` is brighter. It shows the square root of the difference, so that small ones are
    /// visible.
    pub fn excess(&self, side: Side) -> Canvas {
        let tolerance = self.scene.settings.tolerance_in_force();
        self.canvas(side).zip(self.canvas(side.other()), |own, other| match own.saturating_sub(other) {
            excess if excess > tolerance => (255 * u16::from(excess)).isqrt().max(64) as u8,
            _ => 0,
        })
    }

    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    /// The segment responsible for `difference`.
    pub fn segment(&self, difference: &Difference) -> Option<Segment> {
        difference.segment.map(|index| self.segments[index as usize])
    }

    /// The index of `pixel` among the differences. If it is not there, the error is the index where it would go.
    pub fn position(&self, pixel: Pixel) -> Result<usize, usize> {
        self.differences.binary_search_by_key(&pixel.row_first(), |difference| difference.pixel.row_first())
    }

    /// The joints, missing corners first.
    pub fn joints_by_flaw(&self) -> impl Iterator<Item = &Joint> {
        self.counts.by_flaw.values().flatten().map(|index| &self.joints[*index as usize])
    }

    pub fn joints_at(&self, pixel: Pixel) -> impl Iterator<Item = &Joint> {
        let start = self.joints.partition_point(|joint| joint.pixel.row_first() < pixel.row_first());
        self.joints[start..].iter().take_while(move |joint| joint.pixel == pixel)
    }

    /// What the pixels of `cause` have in common, in this scene.
    pub fn meaning(&self, cause: Cause) -> &'static str {
        let is_even = self.scene.settings.whole_width() % 2 == 0;
        match cause {
            Cause::RoundedEndpoint if is_even => {
                "an even width cannot be centred, so the algorithm rounded one edge of the line"
            }
            Cause::Width if self.scene.picture.is_some() => {
                "a line in the picture does not have the width that was given"
            }
            Cause::Driver if self.gpu.as_ref().is_some_and(|gpu| gpu.ignores_smooth) => {
                "this driver ignores GL_LINE_SMOOTH, and draws whole pixels"
            }
            _ => cause.meaning(),
        }
    }

    pub fn difference_at(&self, pixel: Pixel) -> Option<&Difference> {
        self.position(pixel).ok().map(|index| &self.differences[index])
    }
}

/// The rule that the stages lead to. It is OpenGL's, unless Direct3D's is the only rule in use.
fn meeting_rule(settings: &Settings) -> Rule {
    let uses = |rule| settings.algorithms().any(|algorithm| algorithm.rule() == Some(rule));
    let is_direct3ds = settings.against != Against::Gpu && uses(Rule::Direct3d) && !uses(Rule::OpenGl);
    if is_direct3ds { Rule::Direct3d } else { Rule::OpenGl }
}

impl Counts {
    fn new([left, right]: &[Canvas; 2], differences: &[Difference], joints: &[Joint]) -> Self {
        let lit = left.values().iter().zip(right.values()).filter(|(left, right)| **left > 0 || **right > 0).count();
        let left_only = differences.iter().filter(|difference| difference.only == Side::Left).count();
        let mut by_cause = BTreeMap::<_, Vec<_>>::new();
        for (difference, index) in differences.iter().zip(0..) {
            by_cause.entry(difference.cause).or_default().push(index);
        }
        let mut by_flaw = BTreeMap::<_, Vec<_>>::new();
        for (joint, index) in joints.iter().zip(0..) {
            by_flaw.entry((joint.flaw.kind(), joint.sides)).or_default().push(index);
        }
        Self {
            shared: lit - differences.len(),
            left_only,
            right_only: differences.len() - left_only,
            by_flaw,
            by_cause,
        }
    }
}
