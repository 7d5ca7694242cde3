//! Why a pixel disagrees, and the settings that would remove that cause.

use crate::raster::{Algorithm, Coord, LastPixel, Rounding, Ties};
use crate::scene::{Against, Antialiasing, CircleMethod, Primitive, Scene, Settings, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    Mistake,
    Picture,
    LastPixel,
    Tie,
    FloatError,
    Rounding,
    RoundedEndpoint,
    Gap,
    Offset,
    Shape,
    Width,
    Edge,
    Cap,
    Thickness,
    Projection,
    Clipped,
    Driver,
}

impl Cause {
    pub fn id(self) -> &'static str {
        match self {
            Self::Mistake => "mistake",
            Self::Picture => "picture",
            Self::LastPixel => "last-pixel",
            Self::Tie => "tie",
            Self::FloatError => "float-error",
            Self::Rounding => "rounding",
            Self::RoundedEndpoint => "rounded-endpoint",
            Self::Gap => "gap",
            Self::Offset => "offset",
            Self::Shape => "shape",
            Self::Width => "width",
            Self::Edge => "edge",
            Self::Cap => "cap",
            Self::Thickness => "thickness",
            Self::Projection => "projection",
            Self::Clipped => "clipped",
            Self::Driver => "driver",
        }
    }

    /// The cause in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mistake => "mistake in the code",
            Self::Picture => "unexplained pixel",
            Self::LastPixel => "last pixel",
            Self::Tie => "tie",
            Self::FloatError => "floating-point error",
            Self::Rounding => "way of rounding",
            Self::RoundedEndpoint => "rounded endpoint",
            Self::Gap => "skipped row",
            Self::Offset => "vertex offset",
            Self::Shape => "different shapes",
            Self::Width => "line width",
            Self::Edge => "centre on an edge",
            Self::Cap => "end cap",
            Self::Thickness => "line thickness",
            Self::Projection => "projection rounding",
            Self::Clipped => "clipped line",
            Self::Driver => "the driver",
        }
    }

    pub(super) fn meaning(self) -> &'static str {
        match self {
            Self::Mistake => "your code drew a wrong pixel, or left out a correct one",
            Self::Picture => "the lines do not explain these pixels of the picture; Identify may find the reason",
            Self::LastPixel => "OpenGL's rule leaves out the last pixel of a line",
            Self::Tie => "the line passes exactly between two pixels, and the two sides choose differently",
            Self::FloatError => "floating-point arithmetic gave a different pixel from exact arithmetic",
            Self::RoundedEndpoint => "the algorithm rounded an endpoint that is not an integer",
            Self::Rounding => "the algorithm drops the fraction, or rounds a half to the even number",
            Self::Gap => "the algorithm steps along x, so it skips rows of a steep line",
            Self::Offset => "the vertices are not moved by 0.5, to OpenGL's pixel centres",
            Self::Shape => "the two sides draw different shapes",
            Self::Width => "the circle algorithm is always one pixel wide",
            Self::Edge => "the line is drawn as a rectangle, and the pixel's centre is exactly on its edge",
            Self::Cap => "the line is drawn as a rectangle, which has a straight end",
            Self::Thickness => "the line is drawn as a rectangle, which covers a different number of pixels",
            Self::Projection => {
                "at this window size, floating-point error in the projection moves the vertices slightly"
            }
            Self::Clipped => "the line leaves the window",
            Self::Driver => "the driver does not follow OpenGL's rule exactly",
        }
    }

    /// Does it remain even when the CPU follows OpenGL's rule exactly?
    pub fn is_the_gpus(self) -> bool {
        matches!(self, Self::Projection | Self::Clipped | Self::Driver)
    }

    /// The change of settings that removes this cause from `scene`, if there is one.
    pub fn remedy(self, scene: &Scene) -> Option<Remedy> {
        let settings = &scene.settings;
        let takes_ties = |algorithm: Algorithm| algorithm.ties(None).is_some();
        let exact = Remedy::Use(exact_algorithm(settings));
        let remedy = match (self, settings.against) {
            (Self::LastPixel, _) => Remedy::OmitLast,
            (Self::Rounding, _) => Remedy::RoundToNearest,
            (Self::Tie, _)
                if settings
                    .algorithms()
                    .all(|algorithm| takes_ties(algorithm) || algorithm == Algorithm::DiamondExit) =>
            {
                Remedy::OpenGlTies
            }
            // Another offset is a change to the user's program, so `fixes` tries it before it is offered.
            (Self::Mistake | Self::Picture | Self::Offset | Self::Projection | Self::Clipped | Self::Driver, _)
            | (_, Against::Cpu(_)) => return None,
            (Self::Edge | Self::Cap | Self::Thickness, _) if settings.algorithm == exact_algorithm(settings) => {
                return None;
            }
            (Self::Tie, _) if settings.algorithm == Algorithm::Direct3d => exact,
            (Self::Tie | Self::FloatError, _) => Remedy::Use(Algorithm::Bresenham),
            (Self::RoundedEndpoint | Self::Edge | Self::Cap | Self::Thickness, _) => exact,
            (Self::Gap, _) => Remedy::Use(Algorithm::Naive),
            (Self::Shape, _) if settings.is_grey() && settings.algorithm != exact_algorithm(settings) => exact,
            (Self::Shape | Self::Width, _) => Remedy::Polygons,
        };
        Some(remedy)
    }
}

/// The algorithm that is OpenGL's rule for these settings.
fn exact_algorithm(settings: &Settings) -> Algorithm {
    if settings.antialiasing == Antialiasing::Off { settings.primitive.reference() } else { Algorithm::Coverage }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    OmitLast,
    RoundToNearest,
    OpenGlTies,
    Use(Algorithm),
    Polygons,
    DrawInto(Target),
    /// Changes every setting at once. Only [the GPU's causes](Cause::is_the_gpus) remain.
    MatchOpenGl,
}

impl Remedy {
    pub fn label(self) -> String {
        match self {
            Self::OmitLast => "Omit last pixel".to_owned(),
            Self::RoundToNearest => "Round to nearest".to_owned(),
            Self::OpenGlTies => "Use OpenGL's ties".to_owned(),
            Self::Use(algorithm) => format!("Use {}", algorithm.method().id),
            Self::Polygons => "Polygon on both".to_owned(),
            Self::DrawInto(target) => format!("Draw into a {}", target.noun()),
            Self::MatchOpenGl => "Match OpenGL".to_owned(),
        }
    }

    pub fn effect(self) -> &'static str {
        match self {
            Self::DrawInto(target) => target.summary(),
            Self::MatchOpenGl => "Change the settings to OpenGL's, so that only the driver's own differences remain",
            _ => "Change this setting, to remove the cause",
        }
    }

    pub fn apply(self, scene: &mut Scene) {
        match self {
            Self::OmitLast => scene.settings.last = LastPixel::Omit,
            Self::RoundToNearest => scene.settings.rounding = Rounding::Nearest,
            Self::OpenGlTies => scene.settings.ties = Some(Ties::OpenGl),
            Self::Use(algorithm) => {
                scene.settings.algorithm = algorithm;
                if algorithm.ties(None).is_some() {
                    Self::OpenGlTies.apply(scene);
                }
            }
            Self::Polygons => scene.settings.circles = CircleMethod::Polygon,
            Self::DrawInto(target) => scene.settings.target = target,
            Self::MatchOpenGl => match_opengl(scene),
        }
    }
}

/// An integer algorithm is kept if it can equal the rule. It can when all endpoints are pixel centres.
fn match_opengl(scene: &mut Scene) {
    let settings = scene.settings;
    let width = settings.whole_width();
    let is_whole = scene.segments().all(|segment| segment.line.shifted_for_width(width).is_whole());
    if is_whole
        && settings.primitive == Primitive::Lines
        && !settings.is_grey()
        && settings.algorithm.ties(None).is_some()
    {
        Remedy::OpenGlTies.apply(scene);
        Remedy::OmitLast.apply(scene);
    } else {
        scene.settings.algorithm = exact_algorithm(&settings);
    }
    if scene.has_circles() {
        Remedy::Polygons.apply(scene);
    }
    scene.settings.gl_offset = Coord::HALF;
    scene.settings.against = Against::Gpu;
}
