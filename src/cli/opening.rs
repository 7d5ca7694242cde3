//! Builds a scene from the command-line options.

use std::path::Path;

use super::failure::{Failure, note};
use super::progress_bar::with_progress_bar;
use super::scene_args::SceneArgs;
use crate::app::Source;
use crate::gpu::GpuError;
use crate::lab::{Exercise, LabError, Options, Program, Submission};
use crate::raster::{Grid, Pixel};
use crate::scene::files::{self, Document, Hints, Kind, Opened};
use crate::scene::lesson::Bookmark;
use crate::scene::link;
use crate::scene::{Picture, Scene, limits};
use crate::student::Output;
use crate::{identify, report};

/// The scene that the options describe, and where it came from.
pub struct Opening {
    pub scene: Scene,
    /// The file that the scene came from.
    pub source: Option<Source>,
    /// The slide that the scene came from.
    pub bookmark: Option<Bookmark>,
}

impl SceneArgs {
    /// Builds the scene, checks every limit, and saves the scene if `--save` was given.
    pub fn open(&self) -> Result<Opening, Failure> {
        let mut opening = self.build()?;
        self.isolate_drawing(&mut opening.scene)?;
        limits::check_extent(opening.scene.grid)?;
        limits::check(&opening.scene)?;
        if let Some(path) = &self.save {
            files::save(path, &self.work(path, &opening)?)?;
        }
        Ok(opening)
    }

    /// Removes everything except the lines from a screenshot that was just read. `--origin` and `--grid` still apply.
    fn isolate_drawing(&self, scene: &mut Scene) -> Result<(), Failure> {
        if self.grid.is_some()
            || scene.has_only_the_pictures_line()
            || scene.picture.as_ref().and_then(Picture::source).is_none()
        {
            return Ok(());
        }
        let location =
            with_progress_bar(async |progress| identify::isolate(scene, progress).await).map_err(GpuError::from)?;
        scene.grid.origin = self.origin.unwrap_or(scene.grid.origin);
        location.into_iter().flat_map(report::identity::location).for_each(note);
        Ok(())
    }

    /// Like [`Self::open`], for a command that does not use the grid. The grid may then have any size.
    pub fn open_shapes(&self) -> Result<Opening, Failure> {
        if self.save.is_some() { self.open() } else { self.build() }
    }

    /// Runs the code of `--program` and returns what it draws. Code from a scene file or a link is never run here.
    pub fn run_program(&self, scene: &Scene) -> Result<Option<Output>, Failure> {
        let Some((path, code)) = self.program.as_ref().zip(scene.code.as_ref()) else {
            if scene.code.is_some() {
                note(
                    "this scene's code was not run, so the CPU side is the built-in algorithm; only --program runs code",
                );
            }
            return Ok(None);
        };
        let failed = |reason: &str| Failure::Usage(format!("{}: {reason}", path.display()));
        let output = with_progress_bar(async |progress| {
            let program = Program::build(&Submission::of_python(code.text()), &Options::default(), progress).await;
            let program = program.map_err(|error| match error {
                LabError::NotUnderstood { reason, .. } => failed(&reason),
                error => error.into(),
            })?;
            if let Some(error) = &program.syntax_error {
                return Err(failed(&format!("line {}: {}", error.line, error.summary)));
            }
            let exercise = if scene.settings.algorithm.rounds() { Exercise::Dda } else { Exercise::Bres };
            Ok(Output::new(&program, exercise, scene, progress).await?)
        })?;
        if !output.printed.is_empty() {
            note(format_args!("{} printed:\n{}", path.display(), output.printed.trim_end()));
        }
        match &output.trouble {
            Some(trouble) => Err(failed(&trouble.sentence)),
            None => Ok(Some(output)),
        }
    }

    /// What `--save` writes to `path`.
    fn work(&self, path: &Path, Opening { scene, source, bookmark, .. }: &Opening) -> Result<Document, Failure> {
        let is_own_file = |source: &Source| {
            path.canonicalize().is_ok_and(|path| source.path.canonicalize().is_ok_and(|own| own == path))
        };
        match bookmark.clone() {
            Some(mut bookmark) if !self.slides.names_a_slide() => {
                bookmark.slide_mut().scene = scene.clone();
                Ok(Document::Lesson(bookmark.lesson))
            }
            Some(_) if source.as_ref().is_some_and(is_own_file) => Err(Failure::Usage(format!(
                "saving one slide as {} would lose the others; choose another name",
                path.display()
            ))),
            _ => Ok(Document::Scene(scene.clone())),
        }
    }

    fn build(&self) -> Result<Opening, Failure> {
        let given = self.shapes.given();
        let usual_origin = |grid: Grid| if self.pixels.is_some() { Pixel::default() } else { grid.origin };
        let grid = self.grid.map(|grid| Grid { origin: self.origin.unwrap_or(usual_origin(grid)), ..grid });
        let file = self.shapes.file.as_deref();
        let linked = file
            .filter(|file| !file.exists())
            .and_then(Path::to_str)
            .filter(|text| text.starts_with('#') || (text.contains("://") && text.contains('#')));
        let linked = linked
            .map(link::read)
            .transpose()
            .map_err(|error| Failure::Usage(format!("that link cannot be opened: {error}")))?;
        let (linked, linked_slide) = linked.unzip();
        let source = match file {
            Some(path) if linked.is_none() => Some(open(path, Hints { grid, columns: self.shapes.columns })?),
            _ => None,
        };
        let picture = self.pixels.as_deref().map(open_picture).transpose()?;
        let bookmark =
            self.slides.bookmark(source.as_ref().and_then(|source| source.lesson.as_ref()))?.or(linked_slide.flatten());
        let (mut scene, mut has_own_grid) = match (&source, &bookmark) {
            (_, Some(bookmark)) => (bookmark.slide().scene.clone(), true),
            (Some(source), None) => (source.scene.clone(), !matches!(source.kind, Kind::List | Kind::Program)),
            (None, None) if let Some(scene) = linked => (scene, true),
            (None, None) if given.is_empty() && picture.is_none() => (Scene::default(), false),
            (None, None) => (Scene::new(Grid::CLASSROOM, Vec::new()), false),
        };
        if (self.y_down || picture.is_some()) && source.as_ref().is_some_and(|source| source.kind.is_drawing()) {
            scene.turn_y_axis();
        }
        if !given.is_empty() {
            // Lines from the options replace a line that was detected in a picture, or a program's default line.
            if source.as_ref().is_some_and(|source| matches!(source.kind, Kind::Picture | Kind::Program)) {
                scene.shapes_mut().clear();
            }
            scene.shapes_mut().extend(given);
        }
        if let Some(picture) = picture {
            if !has_own_grid {
                (scene.grid, has_own_grid) = (picture.grid(), true);
            }
            if scene.shapes.is_empty() {
                scene.shapes = Scene::of_picture(picture.clone()).shapes;
            }
            scene.take_picture(picture);
        }
        if let Some(path) = &self.program {
            scene.code = Some(files::open_code(path)?);
        }
        self.apply(&mut scene.settings)?;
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
}

fn open(path: &Path, hints: Hints) -> Result<Source, Failure> {
    let Opened { scene, lesson, kind, notices } =
        with_progress_bar(async |progress| files::open(path, hints, progress))?;
    for notice in &notices {
        note(format_args!("{}: {notice}", path.display()));
    }
    Ok(Source { path: path.to_owned(), kind, scene, lesson, hints, notices })
}

/// Reads a picture from an image file, or from a scene that was saved with one.
fn open_picture(path: &Path) -> Result<Picture, Failure> {
    let refusal =
        || Failure::Usage(format!("{} is not a picture; give a PNG, GIF, WebP, BMP, PPM, PGM or TGA", path.display()));
    open(path, Hints::default())?.scene.picture.ok_or_else(refusal)
}

/// A 17×9 grid that starts at `origin`. It grows away from the origin if the shapes need more room.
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
    use crate::raster::rectangle::{Caps, Fill};
    use crate::raster::tests::random_line;
    use crate::raster::{Algorithm, Circle, CircleAlgorithm, Coord, LastPixel, Rounding, Ties, YAxis};
    use crate::scene::Primitive;
    use crate::scene::{Against, Antialiasing, CircleMethod, Settings, Shape, Target};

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
        let (ties, has_ties, rounding) = (rng.choice(Ties::ALL), rng.bool(), rng.choice(Rounding::ALL).unwrap());
        scene.settings = Settings {
            algorithm,
            ties: if has_ties && !algorithm.rounds() { ties } else { None },
            rounding: if algorithm.rounds() { rounding } else { Rounding::Nearest },
            circle_algorithm: rng.choice(CircleAlgorithm::ALL).unwrap(),
            last: rng.choice([LastPixel::Draw, LastPixel::Omit]).unwrap(),
            y_axis: rng.choice([YAxis::Up, YAxis::Down]).unwrap(),
            against: Against::Gpu,
            target: rng.choice(Target::ALL).unwrap(),
            gl_offset: Coord::from_units(rng.i32(0..=256)),
            window: rng.bool().then(|| Grid { origin: Pixel::new(-rng.i32(0..2), 0), width: 640, height: 480 }),
            primitive: Primitive::Lines,
            caps: rng.choice(Caps::ALL).unwrap(),
            fill: rng.choice(Fill::ALL).unwrap(),
            width: Coord::from_units(rng.i32(16..2000)),
            antialiasing: rng.choice([Antialiasing::Off, Antialiasing::Smooth, Antialiasing::Msaa(4)]).unwrap(),
            tolerance: rng.u8(..),
            sides: rng.u32(3..30),
            circles: rng.choice([CircleMethod::Round, CircleMethod::Polygon]).unwrap(),
        };
        scene.settings.set_primitive(rng.choice(Primitive::ALL).unwrap());
        scene
    }

    #[test]
    fn a_scenes_command_gives_the_same_scene() {
        let mut rng = Rng::with_seed(1);
        let random = std::iter::repeat_with(|| random_scene(&mut rng)).take(300);
        let slides = crate::scene::lessons::SlideRef::all().map(|place| place.open().slide().scene.clone());
        for scene in slides.filter(|scene| !scene.shapes.is_empty() && scene.code.is_none()).chain(random) {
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
