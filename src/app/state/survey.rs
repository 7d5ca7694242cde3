//! The state of the Survey tab: the survey of the window's driver, and its map of results.

use super::job::{Follower, Job};
use crate::compare::survey::{OutcomeMap, Survey, SurveyPlan, Tiled};
use crate::gpu::{GpuError, Remote};
use crate::raster::{Pixel, Point};
use crate::scene::Target;

#[derive(Default)]
pub struct Surveying {
    pub job: Option<Job<Result<Survey, GpuError>>>,
    pub survey: Option<Result<Survey, GpuError>>,
    pub map_start: Point,
    mapping: Follower<(Point, Target), Result<OutcomeMap, GpuError>>,
    pub map: Option<OutcomeMap>,
    /// The endpoint on the map that is selected with the keyboard.
    pub cursor: Pixel,
}

impl Surveying {
    pub fn update(&mut self, context: &egui::Context, driver: Remote, target: Target) {
        if let Some(survey) = Job::finish(&mut self.job, context) {
            self.survey = Some(survey);
        }
        let work = async move |(start, target), progress: &crate::progress::Progress| {
            OutcomeMap::new(&Tiled { driver: &driver, target, progress }, start)
        };
        if let Some(map) = self.mapping.follow(context, &(self.map_start, target), |_| None, work) {
            self.map = map.ok();
        }
    }

    pub fn run(&mut self, context: &egui::Context, driver: Remote, target: Target) {
        let plan = SurveyPlan { target, ..SurveyPlan::default() };
        self.job = Some(Job::start(context, async move |progress| Survey::of_driver(&driver, &plan, progress).await));
    }
}
