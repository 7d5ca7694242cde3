//! Keeps the suggested fixes up to date with the scene. They are tested in the background, and never during a drag.

use super::job::Follower;
use crate::compare::fixes::Advice;
use crate::gpu::Remote;
use crate::scene::Scene;

#[derive(Default)]
pub struct Advising {
    follower: Follower<Scene, Option<(Scene, Advice)>>,
    latest: Option<(Scene, Advice)>,
}

impl Advising {
    pub fn update(&mut self, context: &egui::Context, scene: &Scene, driver: &Remote) {
        if context.input(|input| input.pointer.any_down()) {
            return;
        }
        let driver = driver.clone();
        let finished = self.follower.follow(
            context,
            scene,
            |_| None,
            async move |scene, progress| {
                // If the driver fails, the comparison fails too, and it reports the error.
                let advice = Advice::new(&scene, Some(&driver), progress).await.ok()?;
                Some((scene, advice))
            },
        );
        if let Some(latest) = finished {
            self.latest = latest;
        }
    }

    /// The advice for `scene`, if it is ready.
    pub fn of(&self, scene: &Scene) -> Option<&Advice> {
        self.latest.as_ref().filter(|(advised, _)| advised == scene).map(|(_, advice)| advice)
    }
}
