//! Mistakes in the sums: each is a model of a wrong program, which must predict the student's pixels.

use super::{Diagnosis, Evidence, Finding, Observed, finding};
use crate::lab::judge::as_set;
use crate::lab::{Exercise, Group};
use crate::raster::{Octant, Pixel, Point, TrueLine, Walk};

/// A wrong way to turn a coordinate into a pixel, given the coordinates of the line's two ends.
type Rounding = fn(value: f64, first: f64, low_end: f64) -> f64;

const ABSOLUTE: [(Rounding, &str); 3] = [
    (
        |value, _, _| (value + 0.5).trunc(),
        "Above zero it takes the nearest pixel, but below zero it is one off, towards zero.",
    ),
    (|value, _, _| value.trunc(), "It drops the fraction of a coordinate instead of taking the nearest pixel."),
    (|value, _, _| value.floor(), "It always rounds down instead of taking the nearest pixel."),
];

/// These round the distance moved. For Bresenham they are the same as a misscaled error.
const RELATIVE: [(Rounding, &str); 4] = [
    (
        |value, first, _| first + (value - first + 0.5).trunc(),
        "It rounds correctly when moving up or right, but is one off when moving down or left.",
    ),
    (
        |value, _, low| low + (value - low + 0.5).trunc(),
        "It rounds correctly on rising lines, but is one off on falling ones.",
    ),
    (
        |value, first, _| first + (value - first).trunc(),
        "It drops the fraction of the distance moved instead of taking the nearest pixel.",
    ),
    (
        |value, _, low| low + (value - low).trunc(),
        "It drops the fraction of the distance moved instead of taking the nearest pixel.",
    ),
];

pub fn truncation<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    let is_dda = evidence.exercise == Exercise::Dda;
    let domains = [evidence.wrong.clone(), if is_dda { evidence.wrong_in(&[1]) } else { Vec::new() }];
    let is_accumulated = |case: &&Observed| is_truncated_each_step(case);
    if is_dda && domains[0].len() > 100 && domains[0].iter().all(is_accumulated) {
        return finding(
            Diagnosis::Truncates,
            "It drops the fraction after every step, as if the running coordinate were an integer.",
            &domains[0],
        );
    }
    // A handful of wrong lines could fit a model by chance.
    domains.iter().filter(|wrong| wrong.len() > 100).find_map(|wrong| {
        let mut models = ABSOLUTE.iter().chain(RELATIVE.iter().filter(|_| is_dda));
        let (_, words) = models.find(|(rounding, _)| wrong.iter().all(|case| is_rounded_by(case, *rounding)))?;
        finding(Diagnosis::Truncates, *words, wrong)
    })
}

fn is_truncated_each_step(case: &Observed) -> bool {
    let walk = Walk::forwards(case.line(), case.line().major_axis());
    let increment = walk.line.slope() * f64::from(walk.x_step());
    let rows = std::iter::successors(Some(walk.first().y), |row| Some((f64::from(*row) + increment) as i32));
    as_set(walk.columns().zip(rows).map(|(x, y)| walk.pixel(x, y)).collect()) == case.drawn
}

fn is_rounded_by(case: &Observed, rounding: Rounding) -> bool {
    let (line, axis) = (case.line(), case.line().major_axis());
    let (walk, true_line) = (Walk::forwards(line, axis), TrueLine::new(line, axis));
    let [first, last] = [walk.line.start, walk.line.end].map(Point::to_f64);
    let low = if first[0] < last[0] { first } else { last };
    // For each step, the pixels that the model allows: floats may land on either side of a boundary,
    // the major coordinate may be rounded too, and the endpoints may be drawn as they are.
    let allowed = |column: i32| {
        let (x, y) = (f64::from(column), true_line.height(column));
        let rows = [-1e-4, 1e-4].map(|hair| rounding(y + hair, first[1], low[1]) as i32);
        let pixels = [column, rounding(x, first[0], low[0]) as i32]
            .into_iter()
            .flat_map(move |x| rows.map(|y| axis.pixel(x, y)));
        pixels.chain([line.start.round(), line.end.round()].into_iter().filter(move |end| end.along(axis).x == column))
    };
    walk.columns().all(|column| allowed(column).any(|pixel| case.drawn.contains(&pixel)))
        && case.drawn.iter().all(|drawn| walk.columns().flat_map(allowed).any(|pixel| pixel == *drawn))
}

/// A case as how many rows it has climbed after each step.
struct Climb {
    dx: i32,
    dy: i32,
    /// `None` for an endpoint that was not drawn.
    rows: Vec<Option<i32>>,
}

impl Climb {
    /// `None` unless it has one pixel in each column between the endpoints.
    fn of(case: &Observed) -> Option<Self> {
        let walk = Walk::forwards(case.line(), case.line().major_axis());
        let mut rows = vec![None; walk.steps() as usize + 1];
        for pixel in &case.drawn {
            let Pixel { x, y } = pixel.along(walk.axis);
            let row = rows.get_mut(usize::try_from((x - walk.first().x) * walk.x_step()).ok()?)?;
            if row.replace((y - walk.first().y) * walk.y_step()).is_some() {
                return None;
            }
        }
        rows[1..rows.len() - 1].iter().all(Option::is_some).then_some(Self {
            dx: walk.dx() as i32,
            dy: walk.dy() as i32,
            rows,
        })
    }

    fn follows(&self, model: impl Iterator<Item = i32>) -> bool {
        self.rows.iter().zip(model).all(|(row, predicted)| row.is_none_or(|row| row == predicted))
    }

    fn is_flat(&self) -> bool {
        self.follows(std::iter::repeat(0))
    }
}

/// Bresenham's loop with any coefficients: p starts at `start`, and gains `straight` or `diagonal`.
/// Each is so many dy less so many dx. The right ones are (2, 1), (2, 0) and (2, 2).
#[derive(Clone, Copy)]
struct Recurrence {
    start: [i32; 2],
    straight: i32,
    diagonal: [i32; 2],
    steps_on_tie: bool,
}

impl Recurrence {
    fn all() -> impl Iterator<Item = Self> {
        const FACTORS: [i32; 4] = [0, 1, 2, 4];
        (0..2 << 10).map(|bits: usize| {
            let factor = |place: usize| FACTORS[bits >> (2 * place) & 3];
            Self {
                start: [factor(0), factor(1)],
                straight: factor(2),
                diagonal: [factor(3), factor(4)],
                steps_on_tie: bits >> 10 == 0,
            }
        })
    }

    fn predicts(self, climb: &Climb) -> bool {
        let value = |[of_dy, of_dx]: [i32; 2]| of_dy * climb.dy - of_dx * climb.dx;
        let states = std::iter::successors(Some((0, value(self.start))), |&(row, p)| {
            let steps = p > 0 || (p == 0 && self.steps_on_tie);
            Some(if steps { (row + 1, p + value(self.diagonal)) } else { (row, p + value([self.straight, 0])) })
        });
        climb.follows(states.map(|(row, _)| row))
    }

    fn lacks_an_update(self) -> bool {
        self.straight == 0 || self.diagonal.contains(&0)
    }
}

/// A mistake in choosing when to change rows, as it shows in one octant.
pub fn stepping<'a>(evidence: &Evidence<'a>, octant: Octant) -> Option<Finding<'a>> {
    let wrong = evidence.wrong_in(&[octant.number()]);
    wrong.first()?;
    let climbs = |group: Group| {
        evidence.all.iter().filter(|case| case.group == group).map(|case| Climb::of(case)).collect::<Option<Vec<_>>>()
    };
    let own = climbs(Group::Octant(octant))?;
    if own.iter().all(Climb::is_flat) {
        // A slope of 1 is the only one that survives integer division.
        let mut rising_diagonals = evidence
            .all
            .iter()
            .filter(|case| case.group == Group::Diagonal && Octant::of(case.line()) == Octant::ALL[0]);
        let climbs_diagonals = rising_diagonals.all(|case| Climb::of(case).is_some_and(|climb| climb.follows(0..)));
        let other = Octant::ALL[usize::from(octant == Octant::ALL[0])];
        let other_works = evidence.wrong_in(&[other.number()]).is_empty();
        return match (climbs_diagonals && !other_works, evidence.exercise) {
            (true, _) => finding(
                Diagnosis::IntegerDivision,
                "Diagonals are right, but every slope between 0 and 1 comes out as 0.",
                &wrong,
            ),
            (false, Exercise::Bres) if !climbs_diagonals => {
                finding(Diagnosis::ErrorNotUpdated, "It never changes row, whatever the slope.", &wrong)
            }
            _ => None,
        };
    }
    let candidates = Recurrence::all()
        .filter(|model| evidence.exercise == Exercise::Bres && !(model.start.contains(&0) && model.lacks_an_update()));
    let models: Vec<_> = candidates.filter(|model| own.iter().all(|climb| model.predicts(climb))).collect();
    // A right model that fits means that the mistake is elsewhere, in an endpoint perhaps.
    let is_right = |model: &Recurrence| {
        model.start[0] == 2 * model.start[1]
            && [model.straight, model.diagonal[0], model.diagonal[1]] == [model.start[0]; 3]
    };
    match models.first()? {
        _ if models.iter().any(is_right) => None,
        _ if models.iter().any(|model| model.lacks_an_update()) => finding(
            Diagnosis::ErrorNotUpdated,
            "It changes row as if the decision value missed an update after some or all of its steps.",
            &wrong,
        ),
        _ => finding(
            Diagnosis::ErrorMisscaled,
            "It changes row too early or too late, as if the decision value started wrong, or one of its terms were off by a factor of 2.",
            &wrong,
        ),
    }
}
