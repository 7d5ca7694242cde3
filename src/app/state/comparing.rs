//! Keeps the comparison up with the scene: within the frame if it is small, on a thread if not.

use std::sync::Arc;

use super::job::Follower;
use super::layers::{Layers, Marks, Screen, Shown};
use super::student::{Code, Output};
use crate::compare::{Comparison, Sources};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::Algorithm;
use crate::scene::Scene;

type Input = (Scene, Option<Code>);

struct Prepared {
    comparison: Comparison,
    layers: Layers,
    marks: Marks,
    output: Option<Output>,
}

#[derive(Default)]
pub struct Comparing(Follower<Input, Result<Prepared, GpuError>>);

impl Comparing {
    /// Something new to show, if there is.
    pub fn update(
        &mut self,
        context: &egui::Context,
        scene: &Scene,
        code: Option<Code>,
        screen: &mut dyn Screen,
    ) -> Option<Result<Shown, GpuError>> {
        let mut scene = scene.clone();
        if code.is_some() {
            // The student's code stands in for the algorithm, and draws whole pixels.
            (scene.settings.algorithm, scene.picture) = (Algorithm::default(), None);
        }
        let at_once = |input: &Input| {
            is_light(input).then(|| crate::tasks::now(prepare(input, screen.driver(), &Progress::default())))
        };
        let remote = screen.remote().clone();
        let prepared = self.0.follow(context, &(scene, code), at_once, async move |input, progress| {
            prepare(&input, &remote, progress).await
        })?;
        Some(prepared.and_then(|Prepared { comparison, layers, marks, output }| {
            let textures = screen.show(&layers)?;
            Ok(Shown { comparison: Arc::new(comparison), marks, textures, output })
        }))
    }

    /// The progress of work that is slow enough to be worth showing.
    pub fn progress(&self) -> Option<&Progress> {
        self.0.job().filter(|job| job.is_slow()).map(|job| &job.progress)
    }
}

async fn prepare((scene, code): &Input, driver: &dyn Driver, progress: &Progress) -> Result<Prepared, GpuError> {
    progress.begin("Running your code");
    let output = match code {
        Some(code) => Some(code.draw(scene, progress).await),
        None => None,
    };
    let mut sources = Sources::new(scene, driver)?;
    if let Some(output) = &output {
        sources = sources.with_student(&output.handiwork);
    }
    let comparison = Comparison::new(&sources, progress).await?;
    progress.begin("Preparing the panes");
    progress.step(0, 1).await?;
    Ok(Prepared { layers: Layers::new(&comparison), marks: Marks::new(&comparison), comparison, output })
}

/// Can it be done within a frame?
fn is_light((scene, code): &Input) -> bool {
    let steps = if scene.settings.is_grey() { 2_000 } else { 50_000 };
    code.is_none() && scene.grid.area() <= 256 * 256 && scene.shapes.len() <= 500 && scene.steps() <= steps
}
