//! The sets of lines that a survey draws.

use fastrand::Rng;

use super::{Figure, SurveyPlan};
use crate::compare::allowance::is_smooth_join;
use crate::raster::{Coord, Grid, Line, Pixel, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Suite {
    Centres,
    Corners,
    Subpixel,
    Long,
    Joins,
}

/// The pixels whose bottom-left corners are the corners of the 17×9 grid's pixels.
const CORNERS: Grid = Grid { width: 18, height: 10, ..Grid::CLASSROOM };

impl Suite {
    pub const ALL: [Self; 5] = [Self::Centres, Self::Corners, Self::Subpixel, Self::Long, Self::Joins];

    pub fn id(self) -> &'static str {
        match self {
            Self::Centres => "centres",
            Self::Corners => "corners",
            Self::Subpixel => "subpixel",
            Self::Long => "long",
            Self::Joins => "joins",
        }
    }

    pub fn task(self) -> &'static str {
        match self {
            Self::Centres => "Every ordered pair of the 17×9 grid's pixel centres",
            Self::Corners => "Every ordered pair of the 17×9 grid's pixel corners",
            Self::Subpixel => "Random short lines, with endpoints in 1/256ths",
            Self::Long => "Random lines of 100 to 500 pixels",
            Self::Joins => "Strips of two segments with one major axis and direction",
        }
    }

    pub fn len(self, plan: &SurveyPlan) -> usize {
        match self {
            Self::Centres => Grid::CLASSROOM.area().pow(2),
            Self::Corners => CORNERS.area().pow(2),
            Self::Subpixel => plan.lines,
            Self::Long => 500,
            Self::Joins => 10_000,
        }
    }

    pub fn figures(self, plan: &SurveyPlan) -> impl Iterator<Item = Figure> + use<> {
        let mut rng = Rng::with_seed(plan.seed);
        (0..self.len(plan)).map(move |index| self.figure(index, &mut rng))
    }

    /// One line for each dx and dy of `Corners`, or of `Centres`, and the number of the suite's lines that have that dx
    /// and dy.
    pub fn distinct_pairs(self) -> Vec<(Line, usize)> {
        let (grid, start) = match self {
            Self::Corners => (CORNERS, Point::saturating(-0.5, -0.5)),
            _ => (Grid::CLASSROOM, Point::default()),
        };
        let pair = |Pixel { x, y }| {
            let count = (grid.width - x.unsigned_abs()) * (grid.height - y.unsigned_abs());
            (Line::new(start, start.offset(Coord::whole(x), Coord::whole(y))), count as usize)
        };
        Grid::centred(2 * grid.width - 1, 2 * grid.height - 1).pixels().map(pair).collect()
    }

    /// A few figures from all over the suite.
    pub fn sample(self, plan: &SurveyPlan) -> impl Iterator<Item = Figure> + use<> {
        let count = if self == Self::Long { 4 } else { 40 };
        self.figures(plan).step_by((self.len(plan).min(40_000) / count).max(1)).take(count)
    }

    fn figure(self, index: usize, rng: &mut Rng) -> Figure {
        let pair =
            |grid: Grid| [index / grid.area(), index % grid.area()].map(|index| grid.pixel(index)).map(Pixel::centre);
        // Half of the long lines and joins are between centres, where the ties are.
        let snap = |point: Point| if index.is_multiple_of(2) { point.round().centre() } else { point };
        match self {
            Self::Centres => {
                let [start, end] = pair(Grid::CLASSROOM);
                Line::new(start, end).into()
            }
            Self::Corners => {
                let down = Coord::ZERO - Coord::HALF;
                let [start, end] = pair(CORNERS).map(|point| point.offset(down, down));
                Line::new(start, end).into()
            }
            Self::Subpixel => random_line(rng, 4).into(),
            Self::Long => loop {
                let line = random_line(rng, 250).map(snap);
                if line.steps() >= 100 {
                    break line.into();
                }
            },
            Self::Joins => loop {
                let [start, joint, end] = [(); 3].map(|()| snap(random_point(rng, 4)));
                let line = Line::new(start, joint);
                if is_smooth_join(line, Line::new(joint, end)) {
                    break Figure { line, then: Some(end) };
                }
            },
        }
    }
}

fn random_point(rng: &mut Rng, reach: i32) -> Point {
    let mut coord = || Coord::from_units(rng.i32(-reach * Coord::UNITS..=reach * Coord::UNITS));
    Point { x: coord(), y: coord() }
}

/// A line whose endpoints are within `reach` pixels of (0,0) each way.
fn random_line(rng: &mut Rng, reach: i32) -> Line {
    Line::new(random_point(rng, reach), random_point(rng, reach))
}
