//! The product's own work, for the benchmarks to time. This is not part of the library's interface.

mod offscreen;
mod rig;

use std::error::Error;

use fastrand::Rng;

use crate::compare::survey::{Figure, OneByOne, Rasterizer as _, Suite, Survey, SurveyPlan, Tally, Tiled};
use crate::compare::{Comparison, Sources};
use crate::gpu::{Api, Driver as _, Gpu, OutputMode, Pass};
use crate::identify::Identity;
use crate::progress::Progress;
use crate::raster::{Algorithm, Canvas, Grid, Line, Pixel};
use crate::scene::{Against, Handle, Scene, Shape, Target, files};
use crate::tasks::block_on;
use rig::OffscreenApp;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// `count` seeded lines of up to 32 pixels each way on 2048×2048, or for 0 the opening scene.
fn scene(count: usize) -> Scene {
    let mut rng = Rng::with_seed(1);
    let line = |_| {
        let (x, y) = (rng.i32(-992..992), rng.i32(-992..992));
        Shape::Line(Line::whole(x, y, x + rng.i32(-32..=32), y + rng.i32(-32..=32)))
    };
    if count == 0 { Scene::default() } else { Scene::new(Grid::centred(2048, 2048), (0..count).map(line).collect()) }
}

/// Seeded lines with endpoints anywhere on `grid`.
fn long_lines(count: usize, grid: Grid) -> Scene {
    let mut rng = Rng::with_seed(1);
    let mut anywhere = || grid.pixel(rng.usize(..grid.area())).centre();
    Scene::new(grid, (0..count).map(|_| Shape::Line(Line::new(anywhere(), anywhere()))).collect())
}

/// 100,000 lines with endpoints anywhere on 2048×2048.
pub struct ManyLines(Scene);

impl Default for ManyLines {
    fn default() -> Self {
        Self(long_lines(100_000, Grid::centred(2048, 2048)))
    }
}

impl ManyLines {
    /// Has the driver draw it into the window target and reads it back, and nothing else.
    pub fn bare_draw(&self, bench: &Bench) -> Fallible<usize> {
        let pass = Pass::of_shapes(&self.0, self.0.shapes.iter(), OutputMode::Coverage);
        Ok(bench.0.draw(pass, &Progress::default())?.bytes.len())
    }

    /// Draws it once by the textbook Bresenham and once by DDA, and nothing else.
    pub fn plain_draw(&self) -> usize {
        let draw = |algorithm: Algorithm| {
            let mut canvas = Canvas::new(self.0.grid);
            self.0
                .segments()
                .for_each(|segment| algorithm.draw(segment.line, self.0.settings.conventions(), &mut canvas));
            std::hint::black_box(canvas).values().len()
        };
        draw(Algorithm::Bresenham) + draw(Algorithm::Dda)
    }

    /// Compares Bresenham with the driver, causes and all, and returns how many pixels differ.
    pub fn against_driver(&self, bench: &Bench) -> Fallible<usize> {
        bench.differences(&self.0)
    }

    /// The same with DDA.
    pub fn against_dda(&self, bench: &Bench) -> Fallible<usize> {
        let mut scene = self.0.clone();
        scene.settings.against = Against::Cpu(Algorithm::Dda);
        bench.differences(&scene)
    }
}

/// A 1920×1080 PNG of 100 lines.
pub struct Screenshot(Scene, Vec<u8>);

impl Screenshot {
    /// Draws it.
    pub fn new() -> Fallible<Self> {
        let scene = long_lines(100, Grid { origin: Pixel::default(), width: 1920, height: 1080 });
        let (mut canvas, mut file) = (Canvas::new(scene.grid), Vec::new());
        scene
            .segments()
            .for_each(|segment| Algorithm::Dda.draw(segment.line, scene.settings.conventions(), &mut canvas));
        png::Encoder::new(&mut file, 1920, 1080).write_header()?.write_image_data(canvas.values())?;
        Ok(Self(scene, file))
    }

    fn opened(&self) -> Fallible<Scene> {
        Ok(files::open_bytes("a.png".as_ref(), &self.1, files::Hints::default(), &Progress::default())?.scene)
    }

    /// Only opens it.
    pub fn open(&self) -> Fallible<usize> {
        Ok(self.opened()?.grid.area())
    }

    /// Opens and identifies it, and returns how many conventions fit.
    pub fn identify(&self) -> Fallible<usize> {
        let scene = Scene { shapes: self.0.shapes.clone(), ..self.opened()? };
        Ok(block_on(Identity::of(&scene, None, &Progress::default()))?.matches.len())
    }
}

/// A driver with no window.
pub struct Bench(Gpu);

impl Bench {
    /// Opens the driver.
    pub fn new() -> Fallible<Self> {
        Ok(Self(Gpu::headless(Api::Any)?))
    }

    /// The renderer and its version.
    pub fn description(&self) -> String {
        self.0.info().description()
    }

    /// Runs the whole survey with `lines` sub-pixel lines, and returns how many lines it counted.
    pub fn survey(&self, lines: usize) -> Fallible<usize> {
        let survey =
            block_on(Survey::of_driver(&self.0, &SurveyPlan { lines, ..SurveyPlan::default() }, &Progress::default()))?;
        Ok(survey.tallies.iter().map(Tally::lines).sum())
    }

    /// Draws sub-pixel lines with a read-back each, into one reused 32×32 target, and judges none.
    pub fn one_by_one(&self, lines: usize) -> Fallible<usize> {
        let figures: Vec<Figure> = Suite::Subpixel.figures(&SurveyPlan { lines, ..SurveyPlan::default() }).collect();
        Ok(OneByOne(Tiled { driver: &self.0, target: Target::default(), progress: &Progress::default() })
            .pixels(&figures)?
            .len())
    }

    /// Compares a scene of `lines` lines, causes and all, and returns how many pixels differ.
    pub fn compare(&self, lines: usize) -> Fallible<usize> {
        self.differences(&scene(lines))
    }

    fn differences(&self, scene: &Scene) -> Fallible<usize> {
        Ok(block_on(Comparison::new(&Sources::new(scene, &self.0)?, &Progress::default()))?.differences.len())
    }
}

/// The window at 1280×800, off screen.
pub struct Window(OffscreenApp);

impl Window {
    /// Shows a scene of `lines` lines, or for 0 the opening scene, zoomed in by `zoom`.
    pub fn new(lines: usize, zoom: f32) -> Fallible<Self> {
        Ok(Self(OffscreenApp::new(scene(lines), zoom)?))
    }

    /// Shows the opening scene, drawn by the Python of its algorithm.
    pub fn with_code() -> Fallible<Self> {
        let scene = Scene { code: scene(0).algorithms_as_code(Handle::default()), ..scene(0) };
        let mut rig = OffscreenApp::new(scene, 1.0)?;
        rig.move_endpoint();
        rig.trouble().map_or(Ok(Self(rig)), |trouble| Err(trouble.into()))
    }

    /// Moves an endpoint, and returns how many frames were drawn before its pixels were on the screen.
    pub fn drag(&mut self) -> usize {
        self.0.move_endpoint()
    }

    /// Draws one frame in which the pointer hovers or pans.
    pub fn frame(&mut self, is_panning: bool) {
        self.0.move_pointer(is_panning);
    }
}
