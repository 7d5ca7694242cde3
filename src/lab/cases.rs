//! The exercises, and what each is asked to draw.

use std::fmt;

use crate::raster::{Circle, Grid, Line, Octant, Pixel};
use crate::sorting::sort_by_key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exercise {
    Dda,
    Bres,
    Circle,
}

impl Exercise {
    pub const ALL: [Self; 3] = [Self::Dda, Self::Bres, Self::Circle];

    /// The name of the student's function.
    pub fn id(self) -> &'static str {
        match self {
            Self::Dda => "dda",
            Self::Bres => "bres",
            Self::Circle => "circle",
        }
    }

    /// Its name in a sentence.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dda => "DDA",
            Self::Bres => "Bresenham",
            Self::Circle => "the circle",
        }
    }

    /// Every case for a program of the given form, shortest first. Among cases of equal length, those that are nearest
    /// to (0,0) and go up and to the right come first.
    pub fn tasks(self, scope: Scope, form: Form) -> Vec<Task> {
        if self == Self::Circle {
            let circles = (0..=40).chain([100]).chain((form != Form::Standalone).then_some(1000)).flat_map(|radius| {
                // A standalone program may draw axes, which would hide some of the circle's pixels.
                let near = if form == Form::Standalone { radius + 2 } else { radius };
                let centres =
                    if scope == Scope::All { [(0, 0), (3, -2)] } else { [(near, near), (radius + 7, radius + 2)] };
                centres.map(|(x, y)| Circle { centre: Pixel::new(x, y), radius })
            });
            return circles.map(Task::Circle).collect();
        }
        let grid =
            if scope == Scope::All { Grid::CLASSROOM } else { Grid { origin: Pixel::default(), ..Grid::CLASSROOM } };
        let pixels = grid.pixels();
        let pairs = pixels.clone().flat_map(|start| pixels.clone().map(move |end| [start.x, start.y, end.x, end.y]));
        // A standalone program is run again for each line, so it gets every direction from only two places.
        let starts = if scope == Scope::All { [(0, 0), (-3, 2)] } else { [(12, 12), (21, 16)] };
        let rays = starts
            .into_iter()
            .flat_map(|(x, y)| Grid::centred(25, 25).pixels().map(move |to| [x, y, x + to.x, y + to.y]));
        let (mut lines, long): (Vec<_>, &[_]) =
            if form == Form::Standalone { (rays.collect(), &LONG_FOR_SMALL_WINDOW) } else { (pairs.collect(), &LONG) };
        sort_by_key(&mut lines, |&[x0, y0, x1, y1]| {
            ((x1 - x0).pow(2) + (y1 - y0).pow(2), x0.abs() + y0.abs(), x0 - x1, y0 - y1)
        });
        let long = long.iter().map(|&[x0, y0, x1, y1]| {
            let [left, down] = [x0.min(x1), y0.min(y1)].map(|least| if scope == Scope::All { 0 } else { least.min(0) });
            [x0 - left, y0 - down, x1 - left, y1 - down]
        });
        let is_asked = |&[x0, y0, x1, y1]: &[i32; 4]| {
            scope != Scope::FirstOctant || (x1 > x0 && (0..=x1 - x0).contains(&(y1 - y0)))
        };
        let asked = lines.into_iter().chain(long).filter(is_asked);
        asked.map(|[x0, y0, x1, y1]| Task::Line(Line::whole(x0, y0, x1, y1))).collect()
    }
}

/// How a student's code is organized.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The file that `lab new` writes, filled in.
    Scaffold,
    /// A Python function `line` or `circle` that calls `draw_pixel`, as `trace --python` prints it.
    Algorithm,
    /// A program that was written without linelab in mind.
    Standalone,
}

/// How much an assignment asks for. Each includes the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scope {
    FirstOctant,
    Positive,
    #[default]
    All,
}

impl Scope {
    pub const ALL: [Self; 3] = [Self::FirstOctant, Self::Positive, Self::All];

    pub fn id(self) -> &'static str {
        match self {
            Self::FirstOctant => "first-octant",
            Self::Positive => "positive",
            Self::All => "all",
        }
    }

    /// The option to add to a command line to choose this scope.
    pub fn as_option(self) -> String {
        if self == Self::All { String::new() } else { format!(" --scope {}", self.id()) }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::FirstOctant => "Lines go from left to right, with a slope from 0 to 1, and no coordinate is negative",
            Self::Positive => "Lines go in all eight directions or have no length, and no coordinate is negative",
            Self::All => "Lines go in all eight directions or have no length, and coordinates may be negative",
        }
    }
}

/// Lines that overflow 8 bits, then 16 bits, and then a 32-bit product of dx and dy.
const LONG: [[i32; 4]; 13] = [
    [0, 0, 50, 19],
    [1, 1, 50, 70],
    [23, 41, 125, 96],
    [150, -60, -151, 57],
    [-40, 160, 73, -171],
    [0, 0, -997, -403],
    [-300, -500, 100, 501],
    [500, 0, -500, 1],
    [40_000, 40_000, 40_012, 40_005],
    [-40_000, 40_000, -40_005, 39_988],
    [-15_000, -9_000, 15_001, 9_000],
    [0, 0, 60_001, 40_000],
    [20_000, 30_000, -20_000, -30_001],
];

/// Long lines for a program that was written for a small window.
const LONG_FOR_SMALL_WINDOW: [[i32; 4]; 6] =
    [[0, 0, 50, 19], [1, 1, 50, 70], [23, 41, 125, 96], [120, 10, 31, 57], [73, 110, 90, 12], [100, 90, 9, 50]];

/// One call of a student's function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// A line between two pixel centres.
    Line(Line),
    Circle(Circle),
}

impl Task {
    /// The function's arguments.
    pub fn numbers(self) -> Vec<i32> {
        match self {
            Self::Line(line) => line.to_f64().map(|value| value as i32).into(),
            Self::Circle(Circle { centre, radius }) => vec![centre.x, centre.y, radius],
        }
    }

    /// Roughly how many pixels it has.
    pub fn size(self) -> u32 {
        match self {
            Self::Line(line) => line.steps() + 1,
            Self::Circle(circle) => 8 * circle.radius as u32 + 1,
        }
    }

    pub fn group(self) -> Group {
        let line = match self {
            Self::Circle(Circle { radius: 0, .. }) => return Group::ZeroLength,
            Self::Circle(Circle { radius: ..=40, .. }) => return Group::SmallCircles,
            Self::Circle(_) => return Group::Long,
            Self::Line(line) => line,
        };
        match [line.dx(), line.dy()].map(|delta| delta.round().abs()) {
            _ if line.to_f64().iter().any(|number| number.abs() > 40.0) => Group::Long,
            [0, 0] => Group::ZeroLength,
            [_, 0] => Group::Horizontal,
            [0, _] => Group::Vertical,
            [dx, dy] if dx == dy => Group::Diagonal,
            _ => Group::Octant(Octant::of(line)),
        }
    }
}

impl fmt::Display for Task {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => line.fmt(f),
            Self::Circle(circle) => circle.fmt(f),
        }
    }
}

/// A kind of case. Each is worth one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    /// Lines that are strictly inside an octant.
    Octant(Octant),
    Horizontal,
    Vertical,
    Diagonal,
    SmallCircles,
    ZeroLength,
    Long,
}

impl Group {
    /// A different number for each group.
    pub fn index(self) -> usize {
        match self {
            Self::Octant(octant) => usize::from(octant.number()),
            Self::Horizontal => 9,
            Self::Vertical => 10,
            Self::Diagonal => 11,
            Self::SmallCircles => 12,
            Self::ZeroLength => 13,
            Self::Long => 14,
        }
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Octant(octant) => return write!(f, "octant {}", octant.number()),
            Self::Horizontal => "horizontal",
            Self::Vertical => "vertical",
            Self::Diagonal => "diagonal",
            Self::SmallCircles => "radius 1 to 40",
            Self::ZeroLength => "zero length",
            Self::Long => "long",
        })
    }
}
