//! What is known of a side that the driver drew, besides its pixels.

use super::paint::Painter;
use super::{Borderline, Drawn, audit, blame, borderline, window};
use crate::gpu::{Driver, GpuError, Mode, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Canvas, Line, Pixel};
use crate::scene::{Antialiasing, Target};
use crate::tasks;

pub struct GpuSide {
    /// What was really drawn into.
    pub target: Target,
    /// Why that is not what the scene asks for, if it is not.
    pub fallback: Option<&'static str>,
    /// The pixels that the driver draws otherwise in the other target, row by row.
    pub target_bound: Vec<Pixel>,
    /// What OpenGL's rule gives.
    pub rule: Canvas,
    /// Row by row.
    pub borderlines: Vec<Borderline>,
    /// The scene asks for `GL_LINE_SMOOTH`, and the driver draws whole pixels all the same.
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
                // The system has no window of the user's size, and none was asked for.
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
    let fallback = lack.filter(|_| target != settings.target);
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

/// The scene's own lines may rightly fill whole pixels, so this asks with one that cannot.
fn ignores_smooth(driver: &dyn Driver, target: Target, progress: &Progress) -> Result<bool, GpuError> {
    let mut pass = Pass::new([16, 16], OutputMode::Coverage, target);
    pass.antialiasing = Antialiasing::Smooth;
    pass.push(Mode::Lines, Line::whole(2, 3, 13, 8).ends());
    Ok(driver.draw(pass, progress)?.bytes.iter().all(|value| [0, Canvas::LIT].contains(value)))
}
