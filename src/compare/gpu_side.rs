//! Facts about the driver's side of a comparison, apart from its pixels.

use super::paint::Painter;
use super::{Borderline, Drawn, audit, blame, borderline, window};
use crate::gpu::{Driver, GpuError, Mode, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Canvas, Line, Pixel};
use crate::scene::{Antialiasing, Target};
use crate::tasks;

pub struct GpuSide {
    /// The target that was really used.
    pub target: Target,
    /// The reason, if that target is not the one that the scene asks for.
    pub fallback: Option<&'static str>,
    /// These pixels are different when the driver draws into the other target. They are sorted row by row.
    pub target_bound: Vec<Pixel>,
    /// The pixels that OpenGL's rule gives.
    pub rule: Canvas,
    /// These are sorted row by row.
    pub borderlines: Vec<Borderline>,
    /// The scene asks for `GL_LINE_SMOOTH`, but the driver still draws whole pixels.
    pub ignores_smooth: bool,
}

/// Draws the scene on the CPU while the driver draws it, and finds how and why the two differ.
pub(super) async fn draw(painter: &Painter<'_>, driver: &dyn Driver) -> Result<Drawn, GpuError> {
    let Painter { scene, progress, .. } = *painter;
    let settings = &scene.settings;
    let draw_into = async |target| {
        let mut pass = Pass::of_shapes(scene, scene.shapes.iter(), OutputMode::Coverage);
        pass.target = target;
        driver.draw_later(pass, progress).await.map(|frame| Canvas::from_values(scene.grid, frame.bytes))
    };
    let lack = driver.info().lacks_window(settings.antialiasing);
    let target = driver.info().target(settings.target, settings.antialiasing);
    let by_driver = async || {
        progress.begin("Drawing with OpenGL");
        let (canvas, mut target_bound) = (draw_into(target).await?, Vec::new());
        if lack.is_none() {
            progress.begin("Trying the other target");
            match draw_into(target.other()).await {
                Ok(other) => target_bound.extend(canvas.unlike(&other, settings.tolerance_in_force())),
                // The system cannot make a window of the user's size. That is no error, because the user chose a
                // texture.
                Err(GpuError::Unsupported(_)) => {}
                Err(error) => return Err(error),
            }
        }
        progress.begin("Drawing on the CPU");
        Ok::<_, GpuError>((canvas, target_bound))
    };
    let quiet = Painter { progress: &progress.alongside(), ..*painter };
    let on_cpu = async || Ok::<_, GpuError>((quiet.canvas().await?, quiet.by_the_rules().await?));
    let (by_driver, on_cpu) = tasks::together(by_driver, on_cpu).await;
    let ((canvas, target_bound), (cpu, (rule, direct3d))) = (by_driver?, on_cpu?);
    let borderlines = borderline::find(painter, &rule, direct3d).await?;
    let mut differences = blame::against_driver(painter, [&cpu, &canvas]).await?;
    if settings.window.is_some() {
        window::separate(painter, &canvas, &mut differences, driver).await?;
    } else {
        audit::judge_driver(painter, &canvas, &mut differences, driver).await?;
    }
    let fallback = if target == settings.target { None } else { lack };
    let side = GpuSide {
        target,
        fallback,
        target_bound,
        rule,
        borderlines,
        ignores_smooth: settings.antialiasing == Antialiasing::Smooth && ignores_smooth(driver, target, progress)?,
    };
    Ok(Drawn { canvases: [cpu, canvas], differences, gpu: Some(side) })
}

impl GpuSide {
    pub fn borderline_at(&self, pixel: Pixel) -> Option<&Borderline> {
        let found =
            self.borderlines.binary_search_by_key(&pixel.row_first(), |borderline| borderline.pixel.row_first());
        found.ok().map(|index| &self.borderlines[index])
    }

    pub fn is_target_bound(&self, pixel: Pixel) -> bool {
        self.target_bound.binary_search_by_key(&pixel.row_first(), |pixel| pixel.row_first()).is_ok()
    }
}

/// Does the driver ignore `GL_LINE_SMOOTH`? The scene's lines may correctly have no greys, so this draws a slanted
/// line.
fn ignores_smooth(driver: &dyn Driver, target: Target, progress: &Progress) -> Result<bool, GpuError> {
    let mut pass = Pass::new([16, 16], OutputMode::Coverage, target);
    pass.antialiasing = Antialiasing::Smooth;
    pass.push(Mode::Lines, Line::whole(2, 3, 13, 8).ends());
    Ok(driver.draw(pass, progress)?.bytes.iter().all(|value| [0, Canvas::LIT].contains(value)))
}
