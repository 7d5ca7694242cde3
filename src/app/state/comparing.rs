//! Keeps the comparison up to date. A small scene is compared within the frame, and a large one on another thread.

use std::sync::Arc;

use super::job::Follower;
use super::layers::{Layers, Marks, Screen, Shown};
use super::student::CodeRun;
use crate::compare::{Comparison, Sources};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::scene::Scene;

#[derive(Clone)]
struct Input {
    scene: Scene,
    /// The output of the user's code, which replaces the algorithm's pixels.
    run: Option<Arc<CodeRun>>,
}

impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        self.scene == other.scene && self.run.as_ref().map(Arc::as_ptr) == other.run.as_ref().map(Arc::as_ptr)
    }
}

struct Prepared {
    comparison: Comparison,
    layers: Layers,
    marks: Marks,
    run: Option<Arc<CodeRun>>,
}

#[derive(Default)]
pub struct Comparing(Follower<Input, Result<Prepared, GpuError>>);

impl Comparing {
    /// Returns a new comparison to show, if one is ready.
    pub fn update(
        &mut self,
        context: &egui::Context,
        scene: &Scene,
        run: Option<&Arc<CodeRun>>,
        screen: &mut dyn Screen,
    ) -> Option<Result<Shown, GpuError>> {
        let input = Input { scene: run.map_or(scene, |run| &run.output.scene).without_code(), run: run.cloned() };
        let at_once = |input: &Input| {
            is_quick_to_compare(&input.scene)
                .then(|| crate::tasks::block_on(prepare(input, screen.driver(), &Progress::default())))
        };
        let remote = screen.remote().clone();
        let prepared = self
            .0
            .follow(context, &input, at_once, async move |input, progress| prepare(&input, &remote, progress).await)?;
        Some(prepared.and_then(|Prepared { comparison, layers, marks, run }| {
            let textures = screen.show(&layers)?;
            Ok(Shown { comparison: Arc::new(comparison), marks, textures, run })
        }))
    }

    /// The progress of work that is slow enough to be worth showing.
    pub fn progress(&self) -> Option<&Progress> {
        self.0.job().filter(|job| job.is_slow()).map(|job| &job.progress)
    }
}

async fn prepare(Input { scene, run }: &Input, driver: &dyn Driver, progress: &Progress) -> Result<Prepared, GpuError> {
    let mut sources = Sources::new(scene, driver)?;
    if let Some(run) = run {
        sources = sources.with_student(&run.output.student_pixels);
    }
    let comparison = Comparison::new(&sources, progress).await?;
    progress.begin("Preparing the panes");
    progress.step(0, 1).await?;
    Ok(Prepared { layers: Layers::new(&comparison), marks: Marks::new(&comparison), comparison, run: run.clone() })
}

/// Is the scene small enough to compare within one frame?
fn is_quick_to_compare(scene: &Scene) -> bool {
    let steps = if scene.settings.is_grey() { 2_000 } else { 50_000 };
    scene.grid.area() <= 256 * 256 && scene.shapes.len() <= 500 && scene.steps() <= steps
}
