//! The options that describe a scene.

use std::path::{Path, PathBuf};

use clap::Args;

use super::choices::one_of;
use super::failure::{Failure, note};
use super::progress_bar::watching;
use super::slide_args::SlideArgs;
use crate::app::Source;
use crate::raster::{Algorithm, CircleAlgorithm, Coord, Grid, LastPixel, Pixel, Rounding, Ties, YAxis};
use crate::scene::files::{self, Columns, Hints, Kind, Opened, Work};
use crate::scene::lesson::Bookmark;
use crate::scene::parse::{self, ParseError};
use crate::scene::{Against, Antialiasing, CircleMethod, Scene, Settings, Shape, Target, limits};

#[derive(Args)]
#[command(next_help_heading = "Scene")]
#[expect(clippy::doc_markdown, reason = "these comments are the help text")]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct SceneArgs {
    /// A saved scene or lesson (TOML), a list of lines (CSV or text), an OBJ model or an SVG drawing
    file: Option<PathBuf>,
    /// Which columns of the list are x0, y0, x1 and y1, counted from 1
    #[arg(long, value_name = "A,B,C,D", requires = "file")]
    columns: Option<Columns>,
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
    /// The grid's size, up to 4096x4096 [default: 17x9, or as large as the shapes need]
    #[arg(long, value_name = "WxH", allow_hyphen_values = true, value_parser = parse::grid)]
    grid: Option<Grid>,
    /// The grid's bottom-left pixel, or with --y-down its top-left [default: centred on 0,0]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = origin)]
    origin: Option<Pixel>,
    /// Count rows from the top, and give OpenGL the projection of glOrtho(0, w, h, 0, ...)
    #[arg(long)]
    y_down: bool,
    /// The CPU algorithm [default: bresenham; with --smooth or --msaa, coverage]
    #[arg(long, value_name = "ID")]
    #[arg(value_parser = one_of(Algorithm::ALL.into(), |choice| choice.method().id, |choice| Some(choice.method().summary)))]
    algorithm: Option<Algorithm>,
    /// Which way bresenham, bresenham-p and midpoint lean when the line passes exactly between two pixels
    #[arg(long, value_name = "RULE", value_parser = one_of(Ties::ALL.into(), Ties::id, |ties| Some(ties.summary())))]
    ties: Option<Ties>,
    /// Leave out the second endpoint's pixel, as OpenGL does
    #[arg(long)]
    omit_last: bool,
    /// How naive, naive-x, dda and dda-steps round [default: nearest]
    #[arg(long, value_name = "HOW", value_parser = one_of(Rounding::ALL.into(), Rounding::id, |how| Some(how.summary())))]
    rounding: Option<Rounding>,
    /// The circle algorithm; both light the same pixels, by different tables [default: midpoint]
    #[arg(long, value_name = "ID", value_parser = one_of(CircleAlgorithm::ALL.into(), CircleAlgorithm::id, |_| None))]
    circle_algorithm: Option<CircleAlgorithm>,
    /// What the right pane shows: gl, or a second CPU algorithm [default: gl]
    #[arg(long, value_name = "ID", hide_possible_values = true, value_parser = one_of(Against::all(), Against::id, |_| None))]
    against: Option<Against>,
    /// What OpenGL draws into; a driver may light other pixels in a texture [default: window]
    #[arg(long, value_parser = one_of(Target::ALL.into(), Target::id, |_| None))]
    target: Option<Target>,
    /// What is added to each vertex given to OpenGL, from 0 to 1; try 0 and 0.375 [default: 0.5]
    #[arg(long, value_name = "V", allow_hyphen_values = true, value_parser = parse::coord)]
    gl_offset: Option<Coord>,
    /// The line width in pixels [default: 1]
    #[arg(long, value_name = "W", allow_hyphen_values = true, value_parser = parse::coord)]
    width: Option<Coord>,
    /// Antialias with GL_LINE_SMOOTH
    #[arg(long, conflicts_with = "msaa")]
    smooth: bool,
    /// Antialias with N samples a pixel
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    msaa: Option<u8>,
    /// Grey values that differ by no more than this many 255ths count as equal [default: 16]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    tolerance: Option<u8>,
    /// How many sides OpenGL's polygon has for a circle [default: 24]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    sides: Option<u32>,
    /// Draw circles as that polygon on the CPU too
    #[arg(long)]
    polygon: bool,
    /// Save the scene as TOML, or a whole lesson if no --slide is given; without a command, do only that
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    #[command(flatten)]
    slides: SlideArgs,
}

/// What the options add up to.
pub struct Opening {
    pub scene: Scene,
    /// The file that it came from.
    pub source: Option<Source>,
    /// The slide that it came from.
    pub bookmark: Option<Bookmark>,
}

fn origin(text: &str) -> Result<Pixel, ParseError> {
    parse::pixel(&parse::coords(text)?)
}

impl SceneArgs {
    /// With a scene that is within every limit.
    pub fn open(&self) -> Result<Opening, Failure> {
        let opening = self.build()?;
        limits::check_extent(opening.scene.grid)?;
        limits::check(&opening.scene)?;
        if let Some(path) = &self.save {
            files::save(path, &self.work(path, &opening)?)?;
        }
        Ok(opening)
    }

    /// For a command that has no use for the grid, which may then be of any size.
    pub fn open_shapes(&self) -> Result<Opening, Failure> {
        if self.save.is_some() { self.open() } else { self.build() }
    }

    /// What `--save` writes to `path`.
    fn work(&self, path: &Path, Opening { scene, source, bookmark }: &Opening) -> Result<Work, Failure> {
        let is_own_file = |source: &Source| {
            path.canonicalize().is_ok_and(|path| source.path.canonicalize().is_ok_and(|own| own == path))
        };
        match bookmark.clone() {
            Some(mut bookmark) if !self.slides.names_a_slide() => {
                bookmark.slide_mut().scene = scene.clone();
                Ok(Work::Lesson(bookmark.lesson))
            }
            Some(_) if source.as_ref().is_some_and(is_own_file) => Err(Failure::Usage(format!(
                "saving one slide as {} would lose the others; choose another name",
                path.display()
            ))),
            _ => Ok(Work::Scene(scene.clone())),
        }
    }

    fn build(&self) -> Result<Opening, Failure> {
        let given: Vec<Shape> =
            [&self.line, &self.strip, &self.closed, &self.circle].into_iter().flatten().cloned().collect();
        let grid = self.grid.map(|grid| Grid { origin: self.origin.unwrap_or(grid.origin), ..grid });
        let source = self.file.as_deref().map(|path| open(path, Hints { grid, columns: self.columns })).transpose()?;
        let bookmark = self.slides.bookmark(source.as_ref().and_then(|source| source.lesson.as_ref()))?;
        let (mut scene, has_own_grid) = match (&source, &bookmark) {
            (_, Some(bookmark)) => (bookmark.slide().scene.clone(), true),
            (Some(source), None) => (source.scene.clone(), source.kind != Kind::List),
            (None, None) if given.is_empty() => (Scene::default(), false),
            (None, None) => (Scene::new(Grid::CLASSROOM, Vec::new()), false),
        };
        if self.y_down && source.as_ref().is_some_and(|source| source.kind.is_drawing()) {
            scene.turn_y_axis();
        }
        if !given.is_empty() {
            scene.shapes_mut().extend(given);
        }
        self.apply(&mut scene.settings);
        limits::check_shapes(&scene)?;
        match (grid, self.origin) {
            (Some(grid), _) => scene.grid = grid,
            (None, Some(origin)) if has_own_grid => scene.grid.origin = origin,
            (None, Some(origin)) => scene.grid = grid_from(origin, &scene),
            (None, None) if has_own_grid => {}
            (None, None) => scene.fit_grid(),
        }
        Ok(Opening { scene, source, bookmark })
    }

    fn apply(&self, settings: &mut Settings) {
        if let Some(antialiasing) = self.msaa.map(Antialiasing::Msaa).or(self.smooth.then_some(Antialiasing::Smooth)) {
            settings.set_antialiasing(antialiasing);
        }
        *settings = Settings {
            algorithm: self.algorithm.unwrap_or(settings.algorithm),
            ties: self.ties.or(settings.ties),
            last: if self.omit_last { LastPixel::Omit } else { settings.last },
            rounding: self.rounding.unwrap_or(settings.rounding),
            circle_algorithm: self.circle_algorithm.unwrap_or(settings.circle_algorithm),
            y_axis: if self.y_down { YAxis::Down } else { settings.y_axis },
            against: self.against.unwrap_or(settings.against),
            target: self.target.unwrap_or(settings.target),
            gl_offset: self.gl_offset.unwrap_or(settings.gl_offset),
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
        let for_opengl =
            [("--smooth", self.smooth), ("--gl-offset", self.gl_offset.is_some()), ("--target", self.target.is_some())];
        for (flag, is_given) in for_opengl {
            if is_given && settings.against != Against::Gpu {
                note(format_args!("{flag} is for OpenGL, which --against has replaced"));
            }
        }
    }
}

fn open(path: &Path, hints: Hints) -> Result<Source, Failure> {
    let Opened { scene, lesson, kind, notices } = watching(|progress| files::open(path, hints, progress))?;
    for notice in &notices {
        note(format_args!("{}: {notice}", path.display()));
    }
    Ok(Source { path: path.to_owned(), kind, scene, lesson, hints, notices })
}

/// 17×9 from `origin`, grown away from it if the shapes need it.
fn grid_from(origin: Pixel, scene: &Scene) -> Grid {
    let usual = Grid { origin, ..Grid::CLASSROOM };
    let (last, needed) = (usual.last(), scene.bounds().unwrap_or(usual).last());
    let reach = |usual: i32, needed: i32| if needed > usual { needed + 2 } else { usual };
    Grid::spanning(origin, Pixel::new(reach(last.x, needed.x), reach(last.y, needed.y)))
}

#[cfg(test)]
mod tests {
    use clap::Parser as _;
    use fastrand::Rng;

    use super::*;
    use crate::cli::args::Cli;
    use crate::raster::Circle;
    use crate::raster::tests::random_line;

    fn scene_of(command: &str) -> Option<Scene> {
        Some(Cli::try_parse_from(command.split(' ')).ok()?.window.scene.open().ok()?.scene)
    }

    fn random_scene(rng: &mut Rng) -> Scene {
        let shapes = [
            Shape::Line(random_line(rng, 30, 256)),
            Shape::Loop((0..3).map(|_| random_line(rng, 9, 2).start).collect()),
            Shape::Circle(Circle { centre: Pixel::new(-3, 2), radius: rng.i32(0..9) }),
        ];
        let mut scene = Scene::fitted(shapes[..rng.usize(1..=3)].into());
        scene.grid.origin.x -= rng.i32(0..2);
        let algorithm = rng.choice([Algorithm::Bresenham, Algorithm::Midpoint, Algorithm::Dda]).unwrap();
        scene.settings = Settings {
            algorithm,
            ties: rng.choice(Ties::ALL).filter(|_| rng.bool() && !algorithm.rounds()),
            rounding: rng.choice(Rounding::ALL).filter(|_| algorithm.rounds()).unwrap_or_default(),
            circle_algorithm: rng.choice(CircleAlgorithm::ALL).unwrap(),
            last: rng.choice([LastPixel::Draw, LastPixel::Omit]).unwrap(),
            y_axis: rng.choice([YAxis::Up, YAxis::Down]).unwrap(),
            against: Against::Gpu,
            target: rng.choice(Target::ALL).unwrap(),
            gl_offset: Coord::from_units(rng.i32(0..=256)),
            width: Coord::from_units(rng.i32(16..2000)),
            antialiasing: rng.choice([Antialiasing::Off, Antialiasing::Smooth, Antialiasing::Msaa(4)]).unwrap(),
            tolerance: rng.u8(..),
            sides: rng.u32(3..30),
            circles: rng.choice([CircleMethod::Round, CircleMethod::Polygon]).unwrap(),
        };
        scene
    }

    #[test]
    fn a_scenes_command_gives_the_same_scene() {
        let mut rng = Rng::with_seed(1);
        let random = std::iter::repeat_with(|| random_scene(&mut rng)).take(300);
        for scene in crate::scene::lessons::Place::all().map(|place| place.open().slide().scene.clone()).chain(random) {
            assert_eq!(scene_of(&scene.command()).as_ref(), Some(&scene), "{}", scene.command());
        }
    }

    #[test]
    fn a_files_command_gives_the_same_scene() {
        let folder = tempfile::tempdir().unwrap();
        let files = [
            ("list.csv", "0,0,30,20\n"),
            ("model.obj", "v 0 0 0\nv 3 2 0\nl 1 2\n"),
            ("drawing.svg", "<svg viewBox='0 0 9 9'><line x2='3' y2='2'/></svg>"),
            ("scene.toml", "format = 1\nshapes = ['line 0,0,3,2']\n"),
        ];
        for (name, text) in files {
            let path = folder.path().join(name);
            std::fs::write(&path, text).unwrap();
            for options in
                ["", "--grid 40x30", "--grid 40x30 --origin 1,-2 --algorithm dda", "--width 3 --omit-last", "--y-down"]
            {
                let words = ["linelab", path.to_str().unwrap()].into_iter().chain(options.split_whitespace());
                let Opening { scene, source, .. } = Cli::try_parse_from(words).unwrap().window.scene.open().unwrap();
                let command = source.unwrap().command(&scene).unwrap();
                let options = command.strip_prefix(&format!("linelab {}", crate::report::shell_word(&path))).unwrap();
                let words = ["linelab", path.to_str().unwrap()].into_iter().chain(options.split_whitespace());
                assert_eq!(Cli::try_parse_from(words).unwrap().window.scene.open().unwrap().scene, scene, "{command}");
            }
        }
    }

    #[test]
    fn a_damaged_command_is_refused_or_gives_a_scene_within_the_limits() {
        let (mut rng, mut accepted) = (Rng::with_seed(2), 0);
        for _ in 0..3000 {
            let mut command = random_scene(&mut rng).command();
            let start = rng.usize("linelab ".len()..command.len());
            command.replace_range(
                start..=start,
                rng.choice(["", ",", "-", "9999", "1048576", "e9", "nan", "x", "."]).unwrap(),
            );
            accepted += scene_of(&command).inspect(|scene| assert_eq!(limits::check(scene), Ok(()))).iter().count();
        }
        assert!((100..2900).contains(&accepted), "{accepted}");
    }
}
