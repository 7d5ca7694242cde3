//! Decides what is drawn at each stage.
//!
//! This is the only code that looks at a [`Stage`]. The drawing code sees only a [`Plan`], so two stages with equal
//! plans draw the same pixels, and the second one can be skipped.

use super::{Painter, Stage};
use crate::compare::source::Source;
use crate::raster::{Algorithm, Family, LastPixel, Rounding, Rule};
use crate::scene::{Against, Antialiasing, CircleMethod};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Plan {
    pub lines: LinePlans,
    /// For a picture: the plan for each line that the picture's algorithm explains.
    pub explained_lines: Option<LinePlans>,
    /// This is `None` if there are no circles, or if they are drawn as lines from the start.
    pub circles: Option<CirclePlan>,
    /// Are the pixels the picture's own? Then the lines are drawn only to find which line each pixel belongs to.
    pub shows_picture: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct LinePlans {
    /// For a line between two pixel centres.
    pub integer: LinePlan,
    pub fractional: LinePlan,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinePlan {
    Algorithm(Algorithm, Rounding),
    /// What the algorithm would draw with exact arithmetic.
    Exact {
        algorithm: Algorithm,
        fills_gaps: bool,
        choices: Choices,
    },
    Student,
    /// The nearest pixels to the line that the student's code was given.
    CorrectedStudent(Choices),
    /// The nearest pixels to a line in a picture. The last pixel is drawn only if the picture has it too.
    CorrectedPicture(Choices),
    /// A band that is wide enough to hold all the grey pixels of a line in a picture.
    GreyBand,
    /// The nearest pixels to the line with unrounded endpoints.
    Unrounded(Choices),
    Rule(Rule, Vertices),
    /// The pixels whose centres are inside the line's rectangle.
    Quad(Vertices),
    /// How much of each pixel the line's rectangle covers.
    Coverage(Vertices),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CirclePlan {
    Student,
    Midpoint,
    /// The polygon that the driver draws, but one pixel wide.
    ThinPolygon,
    Polygon(LinePlan),
}

/// What is still open when each pixel is the nearest one to the line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Choices {
    pub ties: TiesFrom,
    pub last: LastPixel,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TiesFrom {
    Source,
    Rule,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vertices {
    OfScene,
    /// With the offset and the window's rounding.
    OfDriver,
}

impl Painter<'_> {
    pub(super) fn plan(&self, stage: Stage) -> Plan {
        let (explained_lines, shows_picture) = match self.source {
            // No algorithm can replace a grey picture, so it stays until the rule replaces it.
            Source::Picture(algorithm) if algorithm.is_grey() => (None, stage < Stage::Reshaped),
            Source::Picture(algorithm) if stage < Stage::Offset => {
                let by_algorithm = Self { source: Source::Algorithm(algorithm), ..*self };
                (Some(by_algorithm.line_plans(stage)), stage == Stage::Actual)
            }
            _ => (None, false),
        };
        let has_circles = self.scene.settings.circles == CircleMethod::Round && self.scene.has_circles();
        let circles = has_circles.then(|| self.circle_plan(stage));
        Plan { lines: self.line_plans(stage), explained_lines, circles, shows_picture }
    }

    fn circle_plan(&self, stage: Stage) -> CirclePlan {
        let settings = &self.scene.settings;
        if stage < Stage::Reshaped || settings.against != Against::Gpu {
            let is_students = matches!(self.source, Source::Student(_)) && stage == Stage::Actual;
            if is_students { CirclePlan::Student } else { CirclePlan::Midpoint }
        } else if stage < Stage::Widened && settings.whole_width() > 1 {
            CirclePlan::ThinPolygon
        } else {
            CirclePlan::Polygon(self.rules_plan(stage))
        }
    }

    fn line_plans(&self, stage: Stage) -> LinePlans {
        let settings = &self.scene.settings;
        let for_all = |plan| LinePlans { integer: plan, fractional: plan };
        let has_rectangle =
            matches!(self.source, Source::Algorithm(Algorithm::Rectangle)) || self.meets_at_rectangles();
        if stage >= Stage::Reshaped && settings.is_grey() {
            for_all(self.rules_plan(stage))
        } else if has_rectangle && stage < Stage::Outline {
            // A rectangle has no ties and no last pixel, so a line that is compared with one keeps its own.
            let own = self.sources_plan(stage.min(Stage::Gapless));
            let unrounded = LinePlan::Unrounded(Choices { ties: TiesFrom::Source, last: settings.last });
            let is_unrounded = stage == Stage::Unrounded && self.rounds_endpoints();
            LinePlans { integer: own, fractional: if is_unrounded { unrounded } else { own } }
        } else if self.keeps_endpoints() && stage >= Stage::Unrounded {
            for_all(LinePlan::Unrounded(Choices { ties: TiesFrom::Rule, last: settings.last }))
        } else if self.keeps_endpoints() && settings.last == LastPixel::Draw {
            for_all(self.sources_plan(stage.min(Stage::Ties)))
        } else if stage >= Stage::Unrounded {
            for_all(self.rules_plan(stage))
        } else {
            for_all(self.sources_plan(stage))
        }
    }

    /// The plan for an early stage, where the pixels still depend on the source.
    fn sources_plan(&self, stage: Stage) -> LinePlan {
        match self.source {
            Source::Driver => self.rules_plan(stage),
            Source::Algorithm(algorithm) => self.algorithms_plan(algorithm, stage),
            Source::Student(_) if stage == Stage::Actual => LinePlan::Student,
            Source::Student(_) => LinePlan::CorrectedStudent(choices(stage, LastPixel::Draw)),
            Source::Picture(algorithm) if algorithm.is_grey() => LinePlan::GreyBand,
            Source::Picture(_) => LinePlan::CorrectedPicture(choices(stage, LastPixel::Draw)),
        }
    }

    fn algorithms_plan(&self, algorithm: Algorithm, stage: Stage) -> LinePlan {
        let settings = &self.scene.settings;
        let rounding = if algorithm.rounds() && stage < Stage::Nearest { settings.rounding } else { Rounding::Nearest };
        let fills_gaps = algorithm == Algorithm::NaiveX && stage >= Stage::Gapless;
        let exact = LinePlan::Exact { algorithm, fills_gaps, choices: choices(stage, settings.last) };
        match algorithm.method().family {
            Family::Grey if algorithm == Algorithm::Coverage => LinePlan::Coverage(Vertices::OfScene),
            Family::Rule(_) if stage >= Stage::Ties => self.rules_plan(stage),
            Family::Rule(rule) => LinePlan::Rule(rule, Vertices::OfScene),
            Family::Float(_) if stage >= Stage::Exact => exact,
            // An integer algorithm is already exact, so nothing changes before its ties do.
            Family::Integer(_) if stage >= Stage::Ties => exact,
            _ => LinePlan::Algorithm(algorithm, rounding),
        }
    }

    /// The plan for a late stage, where both sides follow the same rule.
    fn rules_plan(&self, stage: Stage) -> LinePlan {
        let settings = &self.scene.settings;
        let is_offset = stage == Stage::Offset && settings.against == Against::Gpu;
        let vertices = if is_offset { Vertices::OfDriver } else { Vertices::OfScene };
        if settings.antialiasing != Antialiasing::Off && settings.is_grey() {
            LinePlan::Coverage(vertices)
        } else if self.meets_at_rectangles() {
            LinePlan::Quad(vertices)
        } else {
            LinePlan::Rule(self.rule, vertices)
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

    fn rounds_endpoints(&self) -> bool {
        match self.source {
            Source::Algorithm(algorithm) => algorithm.draws_both_endpoints(),
            Source::Driver | Source::Student(_) | Source::Picture(_) => true,
        }
    }
}

fn choices(stage: Stage, own_last: LastPixel) -> Choices {
    Choices {
        ties: if stage >= Stage::Ties { TiesFrom::Rule } else { TiesFrom::Source },
        last: if stage >= Stage::HalfOpen { LastPixel::Omit } else { own_last },
    }
}
