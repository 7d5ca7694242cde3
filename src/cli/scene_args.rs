//! The options that describe a scene.

use std::path::{Path, PathBuf};

use clap::Args;

use super::choices::one_of;
use super::failure::{Failure, note};
use super::slide_args::SlideArgs;
use crate::raster::rectangle::{Caps, Fill};
use crate::raster::{Algorithm, CircleAlgorithm, Coord, Grid, LastPixel, Pixel, Rounding, Ties, YAxis};
use crate::scene::files::Columns;
use crate::scene::parse::{self, ParseError};
use crate::scene::{Against, Antialiasing, CircleMethod, Library, Primitive, Settings, Shape, Target};

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Scene")]
#[expect(clippy::doc_markdown, reason = "these comments are the help text")]
pub struct ShapeArgs {
    /// A scene, a lesson, a list of lines, an OBJ, an SVG, a picture or a link
    pub file: Option<PathBuf>,
    /// Which columns of the list are x0, y0, x1 and y1, counted from 1
    #[arg(long, value_name = "A,B,C,D", requires = "file")]
    pub columns: Option<Columns>,
    /// A line; integers are pixel centres. May be repeated
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = |text: &str| parse::shape("line", text))]
    line: Vec<Shape>,
    /// Joined lines, drawn with GL_LINE_STRIP. May be repeated
    #[arg(long, value_name = "X0,Y0,X1,Y1,...", allow_hyphen_values = true, value_parser = |text: &str| parse::shape("strip", text))]
    strip: Vec<Shape>,
    /// A closed figure, drawn with GL_LINE_LOOP. May be repeated
    #[arg(long = "loop", value_name = "X0,Y0,X1,Y1,...", allow_hyphen_values = true, value_parser = |text: &str| parse::shape("loop", text))]
    closed: Vec<Shape>,
    /// A circle; OpenGL draws a polygon. May be repeated
    #[arg(long, value_name = "CX,CY,R", allow_hyphen_values = true, value_parser = |text: &str| parse::shape("circle", text))]
    circle: Vec<Shape>,
}

impl ShapeArgs {
    pub fn given(&self) -> Vec<Shape> {
        [&self.line, &self.strip, &self.closed, &self.circle].into_iter().flatten().cloned().collect()
    }
}

#[derive(Args, Default)]
#[expect(clippy::doc_markdown, reason = "these comments are the help text")]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct SceneArgs {
    #[command(flatten)]
    pub shapes: ShapeArgs,
    /// The grid's size, up to 4096x4096 [default: 17x9, or as large as the shapes need]
    #[arg(long, value_name = "WxH", allow_hyphen_values = true, value_parser = parse::grid)]
    pub grid: Option<Grid>,
    /// The grid's bottom-left pixel, or with --y-down its top-left [default: centred on 0,0]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = origin)]
    pub origin: Option<Pixel>,
    /// Count rows from the top, as with glOrtho(0, w, h, 0, ...)
    #[arg(long)]
    pub y_down: bool,
    /// Count rows from the bottom, even if a picture or a saved scene counts them from the top
    #[arg(long, conflicts_with = "y_down")]
    y_up: bool,
    /// Use a screenshot instead of the CPU algorithm; implies --y-down
    #[arg(long, value_name = "PICTURE")]
    pub pixels: Option<PathBuf>,
    /// Run this Python file instead of the CPU algorithm; `trace --python` prints an example
    #[arg(long, value_name = "FILE.py", conflicts_with = "pixels")]
    pub program: Option<PathBuf>,
    /// The CPU algorithm [default: bresenham, or the one that suits the other options]
    #[arg(long, value_name = "ID")]
    #[arg(value_parser = one_of(Algorithm::ALL.into(), |choice| choice.method().id, |choice| Some(choice.method().summary)))]
    algorithm: Option<Algorithm>,
    /// Use the same algorithm, tie rule and last pixel as this library
    #[arg(long, value_name = "NAME", conflicts_with = "algorithm")]
    #[arg(value_parser = one_of(Library::ALL.into(), |library| library.id, |library| Some(library.measured)))]
    like: Option<Library>,
    /// Which pixel bresenham, bresenham-p and midpoint choose when the line passes exactly between two pixels
    #[arg(long, value_name = "RULE", value_parser = one_of(Ties::ALL.into(), Ties::id, |ties| Some(ties.summary())))]
    ties: Option<Ties>,
    /// Leave out the second endpoint's pixel, as OpenGL does
    #[arg(long)]
    omit_last: bool,
    /// How naive, naive-x, dda and dda-steps round [default: nearest]
    #[arg(long, value_name = "HOW", value_parser = one_of(Rounding::ALL.into(), Rounding::id, |how| Some(how.summary())))]
    rounding: Option<Rounding>,
    /// The circle algorithm; both light the same pixels, but their step tables differ [default: midpoint]
    #[arg(long, value_name = "ID", value_parser = one_of(CircleAlgorithm::ALL.into(), CircleAlgorithm::id, |_| None))]
    circle_algorithm: Option<CircleAlgorithm>,
    /// What the right pane shows: gl, or a second CPU algorithm [default: gl]
    #[arg(long, value_name = "ID", hide_possible_values = true, value_parser = one_of(Against::all(), Against::id, |_| None))]
    against: Option<Against>,
    /// What OpenGL draws into; a driver may light different pixels in a texture [default: window]
    #[arg(long, value_parser = one_of(Target::ALL.into(), Target::id, |_| None))]
    target: Option<Target>,
    /// The offset added to each vertex sent to OpenGL, from 0 to 1; use 0 if your program adds nothing [default: 0.5]
    #[arg(long, value_name = "V", allow_hyphen_values = true, value_parser = parse::coord)]
    gl_offset: Option<Coord>,
    /// Your program's window size, as passed to glViewport and glOrtho
    #[arg(long, value_name = "WxH", allow_hyphen_values = true, value_parser = parse::window)]
    window: Option<Grid>,
    /// The smallest x and y in that window [default: 0,0]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = origin)]
    window_origin: Option<Pixel>,
    /// What OpenGL draws for each line; triangles can have any width [default: lines]
    #[arg(long, value_parser = one_of(Primitive::ALL.into(), Primitive::id, |it| Some(it.summary())))]
    primitive: Option<Primitive>,
    /// Where the rectangle of a line ends [default: butt]
    #[arg(long, value_parser = one_of(Caps::ALL.into(), Caps::id, |it| Some(it.summary())))]
    caps: Option<Caps>,
    /// Which edges count in the rectangle algorithm; the driver has its own convention [default: bottom-left]
    #[arg(long, value_parser = one_of(Fill::ALL.into(), Fill::id, |it| Some(it.summary())))]
    fill: Option<Fill>,
    /// The line width in pixels [default: 1]
    #[arg(long, value_name = "W", allow_hyphen_values = true, value_parser = parse::coord)]
    width: Option<Coord>,
    /// Antialias with GL_LINE_SMOOTH
    #[arg(long, conflicts_with = "msaa")]
    smooth: bool,
    /// Antialias with N samples per pixel
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    msaa: Option<u8>,
    /// Grey values that differ by at most N (out of 255) count as equal [default: 16]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    tolerance: Option<u8>,
    /// How many sides OpenGL's polygon has for a circle [default: 24]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    sides: Option<u32>,
    /// Draw circles as that polygon on the CPU too
    #[arg(long)]
    polygon: bool,
    /// Save the scene as TOML, or a whole lesson if no --slide is given; without a command, save and exit
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    #[command(flatten)]
    pub slides: SlideArgs,
}

fn origin(text: &str) -> Result<Pixel, ParseError> {
    parse::pixel(&parse::coords(text)?)
}

impl SceneArgs {
    pub fn of_picture(picture: &Path, shapes: ShapeArgs, width: Option<Coord>) -> Self {
        Self { shapes, width, pixels: Some(picture.to_owned()), ..Self::default() }
    }

    /// The window that the options ask for. `own` is the window that the scene already has.
    fn window(&self, own: Option<Grid>) -> Result<Option<Grid>, Failure> {
        let origin = self.window_origin.or(own.map(|own| own.origin));
        match (self.window.or(own), origin) {
            (Some(window), origin) => Ok(Some(Grid { origin: origin.unwrap_or_default(), ..window })),
            (None, Some(_)) => Err(Failure::Usage("--window-origin needs --window WxH".to_owned())),
            (None, None) => Ok(None),
        }
    }

    pub fn apply(&self, settings: &mut Settings) -> Result<(), Failure> {
        self.primitive.inspect(|primitive| settings.set_primitive(*primitive));
        self.like.inspect(|library| library.apply(settings));
        if let Some(antialiasing) = self.msaa.map(Antialiasing::Msaa).or(self.smooth.then_some(Antialiasing::Smooth)) {
            settings.set_antialiasing(antialiasing);
        }
        *settings = Settings {
            algorithm: self.algorithm.unwrap_or(settings.algorithm),
            ties: self.ties.or(settings.ties),
            last: if self.omit_last { LastPixel::Omit } else { settings.last },
            rounding: self.rounding.unwrap_or(settings.rounding),
            circle_algorithm: self.circle_algorithm.unwrap_or(settings.circle_algorithm),
            y_axis: match (self.y_down, self.y_up) {
                (true, _) => YAxis::Down,
                (false, true) => YAxis::Up,
                (false, false) => settings.y_axis,
            },
            against: self.against.unwrap_or(settings.against),
            target: self.target.unwrap_or(settings.target),
            gl_offset: self.gl_offset.unwrap_or(settings.gl_offset),
            window: self.window(settings.window)?,
            primitive: settings.primitive,
            caps: self.caps.unwrap_or(settings.caps),
            fill: self.fill.unwrap_or(settings.fill),
            width: self.width.unwrap_or(settings.width),
            antialiasing: settings.antialiasing,
            tolerance: self.tolerance.unwrap_or(settings.tolerance),
            sides: self.sides.unwrap_or(settings.sides),
            circles: if self.polygon { CircleMethod::Polygon } else { settings.circles },
        };
        let id = settings.algorithm.method().id;
        if self.ties.is_some() && settings.algorithms().all(|algorithm| algorithm.ties(None).is_none()) {
            note(format_args!("--ties has no effect on {id}; it is for bresenham, bresenham-p and midpoint"));
        }
        if self.rounding.is_some() && !settings.algorithms().any(Algorithm::rounds) {
            note(format_args!("--rounding has no effect on {id}; it is for naive, naive-x, dda and dda-steps"));
        }
        if self.omit_last && settings.algorithms().all(Algorithm::is_grey) {
            note(format_args!("--omit-last has no effect on {id}, which shades its endpoints by coverage"));
        }
        if (self.caps.is_some() || self.fill.is_some()) && !settings.has_rectangles() {
            note(format_args!("--caps and --fill need --primitive triangles or --algorithm rectangle"));
        }
        let for_opengl = [
            ("--primitive", self.primitive.is_some()),
            ("--smooth", self.smooth),
            ("--gl-offset", self.gl_offset.is_some()),
            ("--target", self.target.is_some()),
            ("--window", self.window.is_some()),
        ];
        for (flag, is_given) in for_opengl {
            if is_given && settings.against != Against::Gpu {
                note(format_args!("{flag} is for OpenGL, but --against has replaced OpenGL with a CPU algorithm"));
            }
        }
        Ok(())
    }
}
