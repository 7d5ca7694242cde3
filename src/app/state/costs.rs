//! What each algorithm costs on the selected line, and how long the scene takes.

use super::job::{Follower, Job};
use crate::compare::timing::{self, Timing};
use crate::gpu::{GpuError, Remote};
use crate::raster::{Line, Ties};
use crate::report::costs::CostTable;
use crate::scene::Scene;

#[derive(Default)]
pub struct Costs {
    counting: Follower<(Line, Option<Ties>), CostTable>,
    pub table: CostTable,
    pub timing: Option<Job<Result<Vec<Timing>, GpuError>>>,
    /// The scene that was timed, and its times.
    pub timed: Option<Scene>,
    pub timings: Option<Result<Vec<Timing>, GpuError>>,
}

impl Costs {
    pub fn update(&mut self, context: &egui::Context, line: Option<Line>, ties: Option<Ties>) {
        if let Some(timings) = Job::finish(&mut self.timing, context) {
            self.timings = Some(timings);
        }
        let Some(line) = line else { return };
        let count = |(line, ties)| CostTable::new(line, ties);
        let at_once = |input: &_| (line.steps() < 2000).then(|| count(*input));
        if let Some(table) = self.counting.follow(context, &(line, ties), at_once, async move |input, _| count(input)) {
            self.table = table;
        }
    }

    pub fn time(&mut self, context: &egui::Context, scene: Scene, driver: Remote) {
        (self.timed, self.timings) = (Some(scene.clone()), None);
        self.timing = Some(Job::start(context, async move |progress| timing::measure(&scene, &driver, progress).await));
    }
}
