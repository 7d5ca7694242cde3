//! The scenes that the lab shows.

use crate::lab::{Exercise, Observed, Scope, Task};
use crate::raster::{Algorithm, Circle, Grid, Line, Pixel};
use crate::report;
use crate::scene::{Against, Scene, Shape};

/// The first scene of an exercise. It compares the student's code with the reference algorithm.
pub fn lab_scene(exercise: Exercise, scope: Scope) -> Scene {
    let middle = if scope == Scope::All { Pixel::default() } else { Pixel::new(8, 4) };
    let shape = if exercise == Exercise::Circle {
        Shape::Circle(Circle { centre: middle, radius: 4 })
    } else {
        Shape::Line(Line::new(middle.offset(-5, -2).centre(), middle.offset(6, 2).centre()))
    };
    let mut scene = Scene::new(Grid { origin: middle.offset(-8, -4), ..Grid::CLASSROOM }, vec![shape]);
    scene.settings.against = reference(exercise);
    scene
}

pub fn reference(exercise: Exercise) -> Against {
    Against::Cpu(if exercise == Exercise::Dda { Algorithm::Dda } else { Algorithm::Bresenham })
}

/// The exercise that a saved scene was showing.
pub fn exercise_of(scene: &Scene) -> Exercise {
    match scene.settings.against {
        _ if scene.has_circles() => Exercise::Circle,
        against if against == reference(Exercise::Bres) => Exercise::Bres,
        _ => Exercise::Dda,
    }
}

pub fn failing_scene(example: &Observed) -> Scene {
    let mut scene = Scene::fitted(vec![match example.task {
        Task::Line(line) => Shape::Line(line),
        Task::Circle(circle) => Shape::Circle(circle),
    }]);
    if example.task.size() > 200 {
        scene.grid = report::lab::frame(example);
    }
    scene
}
