//! The scenes of a line-drawing lecture, in the order it needs them.

use super::{Against, Scene, Settings, Shape};
use crate::raster::{Algorithm, Circle, Coord, Grid, Line, Pixel, Ties};

pub struct Example {
    /// The name for `--example`.
    pub id: &'static str,
    pub title: &'static str,
    /// What to notice.
    pub notice: &'static str,
    pub scene: fn() -> Scene,
}

fn lines(algorithm: Algorithm, lines: &[[i32; 4]]) -> Scene {
    let mut scene =
        Scene::fitted(lines.iter().map(|&[x0, y0, x1, y1]| Shape::Line(Line::whole(x0, y0, x1, y1))).collect());
    scene.settings.algorithm = algorithm;
    scene
}

fn with(mut scene: Scene, change: impl FnOnce(&mut Settings)) -> Scene {
    change(&mut scene.settings);
    scene
}

pub static ALL: [Example; 14] = [
    Example {
        id: "first-line",
        title: "A first line: (-4,1)→(-1,-1)",
        notice: "The endpoints are given. The question is which pixels to light between them.",
        scene: || lines(Algorithm::Naive, &[[-4, 1, -1, -1]]),
    },
    Example {
        id: "which-pixels",
        title: "Which pixels? (3,2)→(9,6)",
        notice: "One pixel in each column, the nearest to the true line, at the price of a multiplication and a rounding each.",
        scene: || lines(Algorithm::Naive, &[[3, 2, 9, 6]]),
    },
    Example {
        id: "dda-slope",
        title: "DDA with slope 0.2",
        notice: "y goes 0.2, 0.4, 0.6 by addition alone, and the row changes when it rounds up at the third step.",
        scene: || lines(Algorithm::Dda, &[[0, 0, 10, 2]]),
    },
    Example {
        id: "slope",
        title: "Finding the slope: (23,41)→(125,96)",
        notice: "m = 55/102 = 0.5392, so a little more than every second step goes up.",
        scene: || lines(Algorithm::Dda, &[[23, 41, 125, 96]]),
    },
    Example {
        id: "steep",
        title: "A steep line: (1,1)→(50,70)",
        notice: "dy is greater than dx, so x and y change places: there is one pixel in each row.",
        scene: || lines(Algorithm::BresenhamP, &[[1, 1, 50, 70]]),
    },
    Example {
        id: "textbook",
        title: "The textbook table: (20,10)→(30,18)",
        notice: "p runs 6, 2, −2, 14, 10 and repeats; only a negative p keeps the row.",
        scene: || with(lines(Algorithm::BresenhamP, &[[20, 10, 30, 18]]), |settings| settings.ties = Some(Ties::End)),
    },
    Example {
        id: "gaps",
        title: "Gaps in steep lines",
        notice: "Stepping along x gives one pixel a column, which is too few once the slope passes 1.",
        scene: || lines(Algorithm::NaiveX, &[[-1, -4, 2, 4]]),
    },
    Example {
        id: "dda-vs-bresenham",
        title: "DDA and Bresenham disagree",
        notice: "Where the line passes exactly between two pixels, DDA rounds up and Bresenham steps on. Both are right.",
        scene: || {
            with(lines(Algorithm::Dda, &[[-6, 3, 6, -3]]), |settings| {
                settings.against = Against::Cpu(Algorithm::Bresenham);
            })
        },
    },
    Example {
        id: "drift",
        title: "Float drift",
        notice: "This is the far end of a line 20,000 pixels long. Each 32-bit addition was rounded, and the errors added up.",
        scene: || {
            let mut scene = lines(Algorithm::DdaSteps, &[[0, 0, 20_000, 6_001]]);
            scene.grid = Grid { origin: Pixel::new(19_974, 5_990), width: 29, height: 15 };
            with(scene, |settings| settings.against = Against::Cpu(Algorithm::Bresenham))
        },
    },
    Example {
        id: "reversed",
        title: "A→B against B→A",
        notice: "The lower line is the upper one drawn backwards. With ties towards the end its middle pixel moves; with ties high it does not.",
        scene: || {
            with(lines(Algorithm::Bresenham, &[[-4, 1, 4, 4], [4, -1, -4, -4]]), |settings| {
                settings.ties = Some(Ties::End);
            })
        },
    },
    Example {
        id: "star",
        title: "A star through all octants",
        notice: "One loop draws all eight: swapping x and y, swapping the ends and stepping by −1 reduce each to the first.",
        scene: || {
            let rays = [(11, 4), (4, 11), (-4, 11), (-11, 4), (-11, -4), (-4, -11), (4, -11), (11, -4)];
            lines(Algorithm::Bresenham, &rays.map(|(x, y)| [0, 0, x, y]))
        },
    },
    Example {
        id: "last-pixel",
        title: "The last pixel",
        notice: "OpenGL lights a pixel when the line leaves its diamond, and the line never leaves the last one.",
        scene: || lines(Algorithm::Bresenham, &[[-5, 0, 5, 0]]),
    },
    Example {
        id: "missing-corner",
        title: "The missing corner",
        notice: "Without the half-pixel offset every vertex lies between pixels: the edges shift, and a corner is left out.",
        scene: || {
            let corners = [(-5, -2), (5, -2), (5, 3), (-5, 3)].map(|(x, y)| Pixel::new(x, y).centre());
            with(Scene::fitted(vec![Shape::Loop(corners.into())]), |settings| settings.gl_offset = Coord::ZERO)
        },
    },
    Example {
        id: "circle",
        title: "A circle",
        notice: "Seven decisions make one octant, and symmetry gives the rest. OpenGL has no circles, so it draws a polygon.",
        scene: || Scene::fitted(vec![Shape::Circle(Circle { centre: Pixel::new(0, 0), radius: 10 })]),
    },
];
