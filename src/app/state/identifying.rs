//! Identifies which algorithm or library drew the scene's picture.

use super::job::Job;
use crate::gpu::Remote;
use crate::identify::{IdentifyError, Identity};
use crate::scene::Scene;

#[derive(Default)]
pub struct Identifying {
    pub job: Option<Job<Result<Identity, IdentifyError>>>,
    /// The result, while its dialog is open.
    pub identity: Option<Identity>,
}

impl Identifying {
    pub fn start(&mut self, context: &egui::Context, mut scene: Scene, driver: Remote) {
        // A line that was detected in the picture may really be one pixel longer, so it is detected again.
        if scene.has_only_the_pictures_line() {
            scene.shapes = Vec::new().into();
        }
        self.job = Some(Job::start(context, async move |progress| Identity::of(&scene, Some(&driver), progress).await));
    }

    pub fn update(&mut self, context: &egui::Context) -> Result<(), String> {
        match Job::finish(&mut self.job, context) {
            Some(Ok(identity)) => self.identity = Some(identity),
            Some(Err(IdentifyError::NoLines)) => {
                return Err(
                    "linelab needs to know which lines were drawn. Click their endpoints, or open a list of the lines."
                        .to_owned(),
                );
            }
            Some(Err(error)) => return Err(format!("linelab cannot identify this picture: {error}.")),
            None => {}
        }
        Ok(())
    }
}
