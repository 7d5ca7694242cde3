//! Times a scene on each CPU algorithm and on the GPU.

use std::hint::black_box;
use std::time::Duration;

use web_time::Instant;

use super::paint::tuned::{CHUNK, draw_tuned};
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Algorithm, Canvas, LastPixel, Ties};
use crate::scene::Scene;
use crate::tasks::IN_BROWSER;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Cpu(Algorithm),
    /// Bresenham's pixels by the tuned path.
    Tuned,
    Upload,
    Draw,
    ReadBack,
}

impl Subject {
    pub fn label(self) -> &'static str {
        match self {
            Self::Cpu(algorithm) => algorithm.method().id,
            Self::Tuned => "bresenham, tuned",
            Self::Upload => "GPU upload",
            Self::Draw => "GPU draw",
            Self::ReadBack => "GPU read-back",
        }
    }
}

pub struct Timing {
    pub subject: Subject,
    pub time: Duration,
}

/// Each time is the best of several runs, or of one run if the scene is large. The CPU draws every segment one pixel
/// wide, including the sides of a circle's polygon.
pub async fn measure(scene: &Scene, driver: &dyn Driver, progress: &Progress) -> Result<Vec<Timing>, GpuError> {
    let segments: Vec<_> = scene.segments().collect();
    let mut canvas = Canvas::new(scene.grid);
    let mut timings = Vec::new();
    // A small scene is drawn many times. One run would take less time than reading the clock, or than one tick of a
    // browser's clock.
    let enough = if IN_BROWSER { 2_000_000 } else { 20_000 };
    let repeats = (enough / scene.steps().max(1)).max(1) as u32;
    progress.begin("Timing");
    for subject in Algorithm::ALL.map(Subject::Cpu).into_iter().chain([Subject::Tuned]) {
        let tuned = Algorithm::Bresenham.ties(scene.settings.ties).unwrap_or(Ties::High);
        let run = async || {
            let mut time = Duration::ZERO;
            for chunk in segments.chunks(CHUNK) {
                progress.step(timings.len(), Algorithm::ALL.len() + 2).await?;
                let start = Instant::now();
                for segment in (0..repeats).flat_map(|_| chunk) {
                    match subject {
                        Subject::Cpu(algorithm) => {
                            algorithm.draw(segment.line, scene.settings.conventions(), &mut canvas);
                        }
                        _ => draw_tuned(&mut canvas, segment.line, tuned, LastPixel::Draw),
                    }
                    black_box(&mut canvas);
                }
                time += start.elapsed();
            }
            Ok([time / repeats])
        };
        let [time] = best(run).await?;
        timings.push(Timing { subject, time });
    }
    let times = best(async || {
        let timings = driver
            .draw_later(Pass::of_shapes(scene, scene.shapes.iter(), OutputMode::Coverage), progress)
            .await?
            .timings;
        Ok([timings.upload, timings.draw, timings.read_back])
    })
    .await?;
    timings.extend(
        [Subject::Upload, Subject::Draw, Subject::ReadBack]
            .into_iter()
            .zip(times)
            .map(|(subject, time)| Timing { subject, time }),
    );
    Ok(timings)
}

async fn best<const N: usize>(
    mut run: impl AsyncFnMut() -> Result<[Duration; N], GpuError>,
) -> Result<[Duration; N], GpuError> {
    let (start, mut best) = (Instant::now(), run().await?);
    while start.elapsed() < Duration::from_millis(40) {
        let times = run().await?;
        best = std::array::from_fn(|index| best[index].min(times[index]));
    }
    Ok(best)
}
