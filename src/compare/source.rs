//! Where each side's pixels come from.

use super::StudentPixels;
use crate::gpu::{Driver, GpuError};
use crate::raster::Algorithm;
use crate::raster::coverage::Sample;
use crate::scene::{Against, Primitive, Scene};

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Algorithm(Algorithm),
    Driver,
    Student(&'a StudentPixels),
    /// The scene's picture, and the algorithm that is assumed to have drawn it.
    Picture(Algorithm),
}

/// The kind of a [`Source`], without its data. A finished comparison keeps this for the reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SourceKind {
    Algorithm(Algorithm),
    Driver,
    Student,
    Picture(Algorithm),
}

impl SourceKind {
    /// Did it draw with the offset that OpenGL is given?
    pub(super) fn has_offset(self) -> bool {
        match self {
            Self::Driver => true,
            Self::Picture(algorithm) => algorithm.is_a_gpu_rule(),
            Self::Algorithm(_) | Self::Student => false,
        }
    }

    pub(super) fn primitive(self, scene: &Scene) -> Primitive {
        match self {
            Self::Driver => scene.settings.primitive,
            _ => self.algorithm().map_or(Primitive::Lines, Primitive::like),
        }
    }

    pub fn algorithm(self) -> Option<Algorithm> {
        match self {
            Self::Algorithm(algorithm) | Self::Picture(algorithm) => Some(algorithm),
            Self::Driver | Self::Student => None,
        }
    }
}

impl Source<'_> {
    fn left_of(scene: &Scene) -> Self {
        match (&scene.picture, scene.settings.algorithm) {
            (None, algorithm) => Self::Algorithm(algorithm),
            (Some(picture), algorithm) if algorithm.is_grey() && !picture.is_grey() => {
                Self::Picture(Algorithm::default())
            }
            (Some(_), algorithm) => Self::Picture(algorithm),
        }
    }

    pub(super) fn kind(self) -> SourceKind {
        match self {
            Self::Picture(algorithm) => SourceKind::Picture(algorithm),
            Self::Algorithm(algorithm) => SourceKind::Algorithm(algorithm),
            Self::Driver => SourceKind::Driver,
            Self::Student(_) => SourceKind::Student,
        }
    }
}

/// A scene, and a source for each of its sides.
pub struct Sources<'a> {
    pub(super) scene: &'a Scene,
    pub(super) sides: [Source<'a>; 2],
    /// This is present when the right side is the driver.
    pub(super) driver: Option<&'a dyn Driver>,
    /// The driver's sample positions, when multisampling.
    pub(super) samples: Option<Vec<Sample>>,
}

impl<'a> Sources<'a> {
    /// The two sources that `scene` names. This fails if the scene needs something that `driver` lacks.
    pub fn new(scene: &'a Scene, driver: &'a dyn Driver) -> Result<Self, GpuError> {
        driver.info().check(scene).map_err(GpuError::Unsupported)?;
        let right = match scene.settings.against {
            Against::Gpu => Source::Driver,
            Against::Cpu(algorithm) => Source::Algorithm(algorithm),
        };
        let sides = [Source::left_of(scene), right];
        let samples = driver.info().samples_for(&scene.settings);
        Ok(Self { scene, sides, driver: matches!(right, Source::Driver).then_some(driver), samples })
    }

    /// The two sources that `scene` names, or `None` if it needs OpenGL.
    pub fn on_cpu(scene: &'a Scene) -> Option<Self> {
        let Against::Cpu(right) = scene.settings.against else { return None };
        let sides = [Source::left_of(scene), Source::Algorithm(right)];
        (!scene.settings.needs_opengl()).then_some(Self { scene, sides, driver: None, samples: None })
    }

    /// Puts a student's pixels in the place of the scene's algorithm.
    pub fn with_student(self, work: &'a StudentPixels) -> Self {
        Self { sides: [Source::Student(work), self.sides[1]], ..self }
    }
}
