//! Draws a scene with the user's code instead of a built-in algorithm.

use crate::compare::StudentPixels;
use crate::lab::{CodeProblem, Drawing, Exercise, LabError, Program, Task};
use crate::progress::Progress;
use crate::raster::{Algorithm, Pixel, Subject};
use crate::scene::Scene;

/// The most lines and circles that the user's code draws in one scene. The rest are not drawn.
pub const MOST_CALLS: usize = 10_000;

/// What the user's code did with a scene.
pub struct Output {
    /// The scene to compare these pixels in.
    pub scene: Scene,
    pub student_pixels: StudentPixels,
    pub printed: String,
    pub trouble: Option<CodeProblem>,
    /// Every call drew what the lab asks for.
    pub is_right: bool,
}

impl Output {
    pub async fn new(
        program: &Program,
        chosen: Exercise,
        scene: &Scene,
        progress: &Progress,
    ) -> Result<Self, LabError> {
        // The code draws whole pixels, so the scene must not ask for a comparison of grey values.
        let mut scene = Scene { picture: None, ..scene.without_code() };
        scene.settings.algorithm = Algorithm::default();
        let mut tasks: Vec<_> =
            scene.subjects().take(MOST_CALLS + 1).map(|(_, subject)| task(&scene, subject)).collect();
        let too_many = (tasks.len() > MOST_CALLS).then(|| CodeProblem {
            has_useful_pixels: true,
            ..CodeProblem::new("Your code draws only the first 10,000 lines of a scene.", None)
        });
        tasks.truncate(MOST_CALLS);
        let Drawing { calls, printed, trouble, is_right } = program.draw(&tasks, chosen, progress).await?;
        let mut student_pixels = StudentPixels::default();
        for (task, pixels) in calls {
            match task {
                Task::Line(line) => student_pixels.lines.insert(line, pixels),
                Task::Circle(circle) => student_pixels.circles.insert(circle, pixels),
            };
        }
        Ok(Self { scene, student_pixels, printed, trouble: trouble.or(too_many), is_right })
    }

    /// The pixels of one call, in the order drawn.
    pub fn pixels(&self, subject: Subject) -> Option<&Vec<Pixel>> {
        match task(&self.scene, subject) {
            Task::Line(line) => self.student_pixels.lines.get(&line),
            Task::Circle(circle) => self.student_pixels.circles.get(&circle),
        }
    }
}

/// The call that draws `subject`.
pub fn task(scene: &Scene, subject: Subject) -> Task {
    match subject {
        Subject::Line { line, .. } => Task::Line(StudentPixels::request(scene, line)),
        Subject::Circle { circle, .. } => Task::Circle(circle),
    }
}
