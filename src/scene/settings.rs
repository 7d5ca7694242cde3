//! How a scene's shapes are drawn and compared.

use super::Primitive;
use crate::raster::rectangle::{Caps, Fill, Quad, Stroke};
use crate::raster::{Algorithm, CircleAlgorithm, Conventions, Coord, Grid, LastPixel, Line, Rounding, Ties, YAxis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub algorithm: Algorithm,
    /// The tie rule. With `None`, each algorithm uses its usual rule.
    pub ties: Option<Ties>,
    pub last: LastPixel,
    pub rounding: Rounding,
    pub y_axis: YAxis,
    pub against: Against,
    pub target: Target,
    /// The offset added to each vertex that is sent to OpenGL. 0.5 puts integers on pixel centres.
    pub gl_offset: Coord,
    /// The pixels of the user's window, which give the viewport and the projection.
    pub window: Option<Grid>,
    pub primitive: Primitive,
    pub caps: Caps,
    /// The fill convention of the rectangle algorithm. The driver has its own convention.
    pub fill: Fill,
    pub width: Coord,
    pub antialiasing: Antialiasing,
    /// Grey values that differ by at most this much (out of 255) count as equal.
    pub tolerance: u8,
    /// The number of sides of the polygon that OpenGL draws for a circle.
    pub sides: u32,
    pub circles: CircleMethod,
    pub circle_algorithm: CircleAlgorithm,
}

/// What the right pane shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Against {
    Gpu,
    Cpu(Algorithm),
}

impl Against {
    pub fn all() -> Vec<Self> {
        std::iter::once(Self::Gpu).chain(Algorithm::ALL.map(Self::Cpu)).collect()
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Gpu => "gl",
            Self::Cpu(algorithm) => algorithm.method().id,
        }
    }
}

/// What OpenGL draws into. One driver may light different pixels in the two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Target {
    /// A framebuffer that the window system provides.
    #[default]
    Window,
    /// A framebuffer object.
    Texture,
}

impl Target {
    pub const ALL: [Self; 2] = [Self::Window, Self::Texture];

    pub fn id(self) -> &'static str {
        match self {
            Self::Window => "window",
            Self::Texture => "texture",
        }
    }

    /// The name of the target on this platform.
    pub fn noun(self) -> &'static str {
        if self == Self::Window && crate::tasks::IN_BROWSER { "canvas" } else { self.id() }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Window if crate::tasks::IN_BROWSER => {
                "Like a web page that draws directly into a canvas with no antialiasing"
            }
            Self::Window => "Like a program that draws directly into its window",
            Self::Texture => "Like a program that draws into a framebuffer object",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Window => Self::Texture,
            Self::Texture => Self::Window,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Antialiasing {
    Off,
    /// `GL_LINE_SMOOTH`.
    Smooth,
    /// A multisampled framebuffer with this many samples.
    Msaa(u8),
}

/// How the CPU draws a circle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CircleMethod {
    /// With the circle algorithm.
    Round,
    /// As the same polygon that OpenGL draws, with the chosen line algorithm.
    Polygon,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::default(),
            ties: None,
            last: LastPixel::Draw,
            rounding: Rounding::Nearest,
            y_axis: YAxis::Up,
            against: Against::Gpu,
            target: Target::default(),
            gl_offset: Coord::HALF,
            window: None,
            primitive: Primitive::Lines,
            caps: Caps::Butt,
            fill: Fill::BottomLeft,
            width: Coord::ONE,
            antialiasing: Antialiasing::Off,
            tolerance: 16,
            sides: 24,
            circles: CircleMethod::Round,
            circle_algorithm: CircleAlgorithm::Midpoint,
        }
    }
}

impl Settings {
    /// An offset that puts integers inside a pixel, but on neither its centre nor its edge.
    pub const THREE_EIGHTHS: Coord = Coord::from_units(96);

    pub fn conventions(&self) -> Conventions {
        let Self { ties, last, y_axis, rounding, .. } = *self;
        Conventions { ties, last, y_axis, rounding, stroke: self.stroke() }
    }

    pub fn stroke(&self) -> Stroke {
        Stroke { width: self.width, caps: self.caps, fill: self.fill }
    }

    /// The rectangle of `line`.
    pub fn quad(&self, line: Line) -> Quad {
        Quad::new(line, self.stroke(), self.y_axis)
    }

    /// The primitives that the left side and the right side draw.
    pub fn primitives(&self) -> [Primitive; 2] {
        let right = match self.against {
            Against::Gpu => self.primitive,
            Against::Cpu(algorithm) => Primitive::like(algorithm),
        };
        [Primitive::like(self.algorithm), right]
    }

    pub fn has_rectangles(&self) -> bool {
        self.primitives().contains(&Primitive::Triangles)
    }

    /// How many pixels a line can reach beyond the box of its endpoints.
    pub fn overhang(&self) -> u32 {
        let has_corners = self.has_rectangles() && self.caps == Caps::Square;
        if has_corners {
            (self.width.to_f64() * std::f64::consts::FRAC_1_SQRT_2) as u32
        } else {
            self.whole_width() as u32 / 2
        }
    }

    /// Changes the primitive. The algorithm changes too, if it is the default or the old primitive's reference.
    pub fn set_primitive(&mut self, primitive: Primitive) {
        let old = std::mem::replace(&mut self.primitive, primitive);
        match primitive {
            _ if primitive == old => {}
            Primitive::Triangles => {
                self.set_antialiasing(Antialiasing::Off);
                if [Algorithm::default(), old.reference()].contains(&self.algorithm) {
                    self.algorithm = primitive.reference();
                }
            }
            Primitive::Lines if self.algorithm == old.reference() => self.algorithm = Algorithm::default(),
            Primitive::Lines => {}
        }
    }

    /// The width of an aliased line: rounded, and at least 1.
    pub fn whole_width(&self) -> i32 {
        self.width.round().max(1)
    }

    /// The algorithms in use: the left pane's, then the right pane's if it has one.
    pub fn algorithms(&self) -> impl Iterator<Item = Algorithm> + use<> {
        let right = match self.against {
            Against::Gpu => None,
            Against::Cpu(algorithm) => Some(algorithm),
        };
        std::iter::once(self.algorithm).chain(right)
    }

    /// Can a pixel be partly lit?
    pub fn is_grey(&self) -> bool {
        self.algorithms().any(Algorithm::is_grey)
            || (self.against == Against::Gpu && self.antialiasing != Antialiasing::Off)
    }

    /// The tolerance that applies now. It is zero unless there are grey values.
    pub fn tolerance_in_force(&self) -> u8 {
        if self.is_grey() { self.tolerance } else { 0 }
    }

    /// Is a driver needed, to draw or to give its sample positions?
    pub fn needs_opengl(&self) -> bool {
        self.against == Against::Gpu || matches!(self.antialiasing, Antialiasing::Msaa(_))
    }

    /// Turns antialiasing on or off. If the algorithm does not match the new setting, it changes to one that does.
    pub fn set_antialiasing(&mut self, antialiasing: Antialiasing) {
        self.antialiasing = antialiasing;
        match (antialiasing, self.algorithm.is_grey()) {
            (Antialiasing::Off, true) => self.algorithm = Algorithm::default(),
            (Antialiasing::Smooth | Antialiasing::Msaa(_), false) => self.algorithm = Algorithm::Coverage,
            _ => {}
        }
    }
}
