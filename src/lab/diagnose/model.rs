//! Models of faulty line programs, built from independent mistakes. A model describes a student's code only if it
//! predicts every pixel of every case in an octant.

use std::sync::LazyLock;

use super::{Diagnosis, Evidence};
use crate::lab::Exercise;
use crate::lab::screen::Screen;
use crate::raster::{Line, Pixel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Model {
    pub rows: Rows,
    pub ends: Ends,
    /// The program swaps the endpoints, so it starts from the second one.
    pub is_reversed: bool,
}

/// The steps that are drawn. For a line of n steps, they go from `first` to n + `beyond`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ends {
    first: i32,
    beyond: i32,
}

/// How the row is chosen at each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rows {
    Rounded(Rounding),
    /// Each column gets the row that belongs to the next column.
    Early(Rounding),
    /// The coordinate is stored in an integer between steps.
    RoundedEachStep(Rounding),
    Divided(Division),
    /// The slope is rounded to this many decimal places.
    RoundedSlope(u8),
    Decided(Recurrence),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Nearest,
    /// This is Python's `round`, and the next is C's. They differ from `Nearest` only at an exact half. That matters if
    /// the rounded value is kept for the next step.
    HalfToEven,
    HalfAwayFromZero,
    /// `(int)(v + 0.5)`.
    HalfThenCast,
    Cast,
    Floor,
    Ceiling,
    /// This and the next are like `HalfThenCast` and `Cast`, but they round the distance from the start.
    HalfThenCastOfDistance,
    CastOfDistance,
    /// This and the next add half a pixel in the direction of the line, and then cast or floor.
    SignedHalfThenCast,
    SignedHalfThenFloor,
    /// Like `SignedHalfThenCast`, but the step is cast to an integer before its sign is taken. A step between −1 and 0
    /// then counts as positive.
    IntegerSignHalfThenCast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Division {
    /// C's `/`.
    TowardsZero,
    /// Python's `//`.
    Down,
    /// On a steep line, the program calculates dy / dx with integers, and then uses its inverse.
    OfTheInverse,
}

/// Bresenham's loop with any coefficients. The decision value p starts at `start`, and each step adds `straight` or
/// `diagonal` to it. A pair `[a, b]` means a·dy − b·dx.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recurrence {
    start: [i32; 2],
    straight: [i32; 2],
    diagonal: [i32; 2],
    /// The smallest p that changes the row. Both 0 and 1 are correct.
    threshold: i32,
    slip: Option<Slip>,
}

/// A mistake in the updates that no coefficient describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slip {
    /// The loop counts dx down. It has counted this many steps at the first update.
    CountsDown(i32),
    /// These updates have `p =` instead of `p +=`.
    Assigns { straight: bool, diagonal: bool },
    /// Both updates add to the initial value instead of the current one.
    AddsToStart,
}

impl Slip {
    const ALL: [Self; 6] = [
        Self::CountsDown(0),
        Self::CountsDown(1),
        Self::Assigns { straight: true, diagonal: false },
        Self::Assigns { straight: false, diagonal: true },
        Self::Assigns { straight: true, diagonal: true },
        Self::AddsToStart,
    ];

    fn advice(self) -> Advice {
        let (description, hint) = match self {
            Self::CountsDown(_) => (
                "the code changes row too often. The pixels match a dx that gets smaller in each step",
                "Does your loop count dx down? The update of the decision value needs the original dx.",
            ),
            Self::Assigns { .. } => (
                "the code changes row at the wrong steps. The pixels match an update that replaces the decision value instead of adding to it",
                "Does each of your branches add to the old value, as in p = p + 2·dy?",
            ),
            Self::AddsToStart => (
                "the code changes row at the wrong steps. The pixels match updates that always add to the initial decision value",
                "Do you have one variable for the initial value and another for the current one? Which one do your updates add to?",
            ),
        };
        (description, Some(hint))
    }
}

impl Ends {
    /// Both endpoints are left out.
    pub const INSIDE: Self = Self { first: 1, beyond: -1 };

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        [(0, 0), (0, -1), (1, 0), (0, 1), (1, 1), (1, -1), (0, 2), (0, -2), (1, -2), (2, 0), (2, 1)]
            .into_iter()
            .map(|(first, beyond)| Self { first, beyond })
    }

    pub fn mistakes(self) -> impl Iterator<Item = Diagnosis> {
        let all = [
            (self.first > 0, Diagnosis::FirstPixelMissing),
            (self.beyond < 0, Diagnosis::LastPixelMissing),
            (self.beyond > 0, Diagnosis::Overshoots),
        ];
        all.into_iter().filter_map(|(is_made, mistake)| is_made.then_some(mistake))
    }
}

impl Rounding {
    const ALL: [Self; 10] = [
        Self::Nearest,
        Self::HalfThenCast,
        Self::Cast,
        Self::Floor,
        Self::Ceiling,
        Self::HalfThenCastOfDistance,
        Self::CastOfDistance,
        Self::SignedHalfThenCast,
        Self::SignedHalfThenFloor,
        Self::IntegerSignHalfThenCast,
    ];

    fn of_the_shorter_axis(self) -> Self {
        if self == Self::IntegerSignHalfThenCast { Self::HalfThenCast } else { self }
    }

    /// Rounds `value`, which is a coordinate that moves from `from` to `to`.
    fn apply(self, value: f64, [from, to]: [i32; 2]) -> i32 {
        let (start, half) = (f64::from(from), 0.5 * f64::from((to - from).signum()));
        (match self {
            Self::Nearest => (value + 0.5).floor(),
            Self::HalfToEven => value.round_ties_even(),
            Self::HalfAwayFromZero => value.round(),
            Self::HalfThenCast => value + 0.5,
            Self::Cast => value,
            Self::Floor => value.floor(),
            Self::Ceiling => value.ceil(),
            Self::HalfThenCastOfDistance => start + (value - start + 0.5).trunc(),
            Self::CastOfDistance => start + (value - start).trunc(),
            Self::SignedHalfThenCast | Self::IntegerSignHalfThenCast => value + half,
            Self::SignedHalfThenFloor => (value + half).floor(),
        }) as i32
    }
}

impl Recurrence {
    const RIGHT: Self = Self { start: [2, 1], straight: [2, 0], diagonal: [2, 2], threshold: 0, slip: None };
    /// The decision value is correct, but y moves in the other branch. This is that loop with the opposite sign of p.
    const OTHER_BRANCH: Self = Self { start: [-2, -1], straight: [-2, -2], diagonal: [-2, 0], ..Self::RIGHT };

    /// Every recurrence that is tried. The ones that are closest to correct come first.
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Recurrence>> = LazyLock::new(|| {
            let pairs = |of_dy: &'static [i32], of_dx: &'static [i32]| {
                of_dy.iter().flat_map(move |dy| of_dx.iter().map(move |dx| [*dy, *dx]))
            };
            let (any, update) = (&[2, 1, 0, 4, -1, -2], &[2, 0, 1, 4, -2]);
            let mut all = Vec::from([0, 1].map(|threshold| Recurrence { threshold, ..Recurrence::OTHER_BRANCH }));
            for slip in Slip::ALL.map(Some) {
                all.extend([0, 1].map(|threshold| Recurrence { threshold, slip, ..Recurrence::RIGHT }));
            }
            for (start, straight) in
                pairs(any, any).flat_map(|start| pairs(update, &[0, 2, -2]).map(move |it| (start, it)))
            {
                for diagonal in pairs(update, update) {
                    all.extend([0, 1, -1, 2].map(|threshold| Recurrence {
                        start,
                        straight,
                        diagonal,
                        threshold,
                        slip: None,
                    }));
                }
            }
            all.sort_by_cached_key(|model| (model.differences_from_right(), !model.lacks_an_update()));
            all
        });
        &ALL
    }

    fn terms(self) -> impl Iterator<Item = i32> {
        [self.start, self.straight, self.diagonal].into_iter().flatten()
    }

    fn differences_from_right(self) -> usize {
        let terms = self.terms().zip(Self::RIGHT.terms()).filter(|(own, right)| own != right).count();
        terms + usize::from(!matches!(self.threshold, 0 | 1)) + usize::from(self.slip.is_some())
    }

    fn has_right_updates(self) -> bool {
        (self.straight, self.diagonal) == (Self::RIGHT.straight, Self::RIGHT.diagonal) && self.slip.is_none()
    }

    fn lacks_an_update(self) -> bool {
        self.straight[0] == 0 || self.diagonal.contains(&0)
    }

    /// Does each update leave the sign of the decision value unchanged?
    fn never_changes_sign(self) -> bool {
        self.straight[1] >= self.straight[0].max(0) && self.diagonal[1] <= self.diagonal[0].min(0)
    }

    /// Does the decision value always pass `test` if each step adds `update`, whatever the slope is?
    fn stays(self, update: [i32; 2], test: impl Fn(i32) -> bool) -> bool {
        const DX: i32 = 12;
        (1..DX).all(|dy| {
            let [start, update] = [self.start, update].map(|[of_dy, of_dx]| of_dy * dy - of_dx * DX);
            (0..DX).all(|step| test(start + step * update))
        })
    }

    fn advice(self) -> Advice {
        let hint = |hint| Some(hint);
        let updates_are_right = self.has_right_updates();
        match self.start {
            _ if self.terms().eq(Self::OTHER_BRANCH.terms()) => (
                "the code changes row exactly when it should stay in the same row, and stays when it should change",
                hint("In which of your two branches does y move? Is that the branch that subtracts 2·dx?"),
            ),
            _ if let Some(slip) = self.slip => slip.advice(),
            [-1, -2] if self.straight == Self::RIGHT.straight => (
                "the code changes row too early. The initial decision value may have dx and dy exchanged",
                hint(
                    "Which of your variables is dx, and which is dy? Which of them does the initial value multiply by 2?",
                ),
            ),
            _ if self.stays(self.straight, |value| value < self.threshold) => (
                "the code never changes row. The step of y may be missing, or the decision value may be wrong",
                hint(
                    "Print your decision value at each step of this case. Does its sign ever change? Does y move when it does?",
                ),
            ),
            _ if self.stays(self.diagonal, |value| value >= self.threshold) => (
                "the code changes row at every step",
                hint(
                    "Print your decision value at each step of this case. Does its sign ever change? Does x move in both of your branches?",
                ),
            ),
            [..0, ..0] => (
                "the code changes row at the wrong steps. The decision value may have the opposite sign",
                hint(
                    "When the decision value is negative, which of the two pixels is nearer? Which of your variables is dx here?",
                ),
            ),
            _ if self.never_changes_sign() => (
                "the code changes row at every step, or never. The two updates of the decision value may be missing or exchanged",
                None,
            ),
            _ if self.lacks_an_update() => (
                "the code changes row at the wrong steps. The decision value may be updated wrongly, or not at all",
                None,
            ),
            [2, 1] if updates_are_right => (
                "the code changes row one step too early or too late when the two pixels are almost equally near. A division by 2 may have lost a half",
                hint("What is 7 / 2 with integers? If you multiply every term by 2, you do not need to divide."),
            ),
            [4, 1] if updates_are_right => (
                "the code changes row one step too early. The decision value may be updated once before its first test",
                hint(
                    "The initial value 2·dy − dx already includes the first step. Do you test it before you add to it, or after?",
                ),
            ),
            _ if updates_are_right => (
                "the code changes row too early or too late. The decision value may have a wrong initial value",
                hint(
                    "The row should change when the line is half a pixel away. Which initial value makes that happen?",
                ),
            ),
            [2, 1] if self.diagonal == Self::RIGHT.diagonal => (
                "the code changes row too early or too late. The update for a step that stays in its row may be wrong",
                hint("A step that stays in its row adds 2·dy to the decision value. What does your code add?"),
            ),
            [2, 1] if self.straight == Self::RIGHT.straight => (
                "the code changes row too early or too late. The update for a diagonal step may be wrong",
                hint("A diagonal step adds 2·dy − 2·dx to the decision value. What does your code add?"),
            ),
            _ => ("the code changes row too early or too late. One term of the decision value may be wrong", None),
        }
    }
}

/// A description of what was seen, and perhaps a more specific hint than the diagnosis has.
pub type Advice = (&'static str, Option<&'static str>);

impl Rows {
    pub const RIGHT: Self = Self::Rounded(Rounding::Nearest);

    /// Every way to choose rows without a decision value, the simplest first.
    pub fn without_decision_value() -> impl Iterator<Item = Self> + Clone {
        let integer_models = [
            Self::Divided(Division::TowardsZero),
            Self::RoundedEachStep(Rounding::Cast),
            Self::Divided(Division::Down),
            Self::Divided(Division::OfTheInverse),
            Self::RoundedEachStep(Rounding::Nearest),
            Self::RoundedEachStep(Rounding::HalfToEven),
            Self::RoundedEachStep(Rounding::HalfAwayFromZero),
            Self::RoundedEachStep(Rounding::HalfThenCast),
        ];
        Rounding::ALL
            .map(Self::Rounded)
            .into_iter()
            .chain(integer_models)
            .chain(Rounding::ALL.map(Self::Early).into_iter().take(4))
            .chain([1, 2].map(Self::RoundedSlope))
    }

    /// Do its lines end far from the correct endpoint? Lines with a wrong sign do that too.
    pub fn ends_far_away(self) -> bool {
        match self {
            Self::Rounded(_) | Self::Early(_) | Self::RoundedSlope(_) => false,
            Self::RoundedEachStep(_) | Self::Divided(_) => true,
            Self::Decided(model) if model.has_right_updates() => false,
            Self::Decided(model) => {
                model.lacks_an_update() || model.straight[1] != 0 || model.terms().any(|term| term < 0)
            }
        }
    }

    pub fn mistakes(self, exercise: Exercise) -> impl Iterator<Item = Diagnosis> {
        let rounds_badly = matches!(self, Self::Rounded(how) | Self::Early(how) if how != Rounding::Nearest);
        let other = match self {
            Self::Rounded(_) => None,
            Self::Early(_) if exercise == Exercise::Dda => Some(Diagnosis::FirstPixelMissing),
            Self::RoundedEachStep(Rounding::Cast) => Some(Diagnosis::Truncates),
            Self::RoundedEachStep(_) => Some(Diagnosis::RoundsEachStep),
            Self::Divided(_) | Self::RoundedSlope(_) => Some(Diagnosis::IntegerDivision),
            Self::Decided(model) if model.lacks_an_update() && model.start[0] >= 0 => Some(Diagnosis::ErrorNotUpdated),
            Self::Early(_) | Self::Decided(_) => Some(Diagnosis::ErrorMisscaled),
        };
        rounds_badly.then_some(Diagnosis::Truncates).into_iter().chain(other)
    }

    /// `mistake` must be one of [`Self::mistakes`].
    fn advice(self, mistake: Diagnosis, screen: Screen) -> Advice {
        let description = match self {
            Self::Decided(model) => return model.advice(),
            Self::Early(_) if mistake != Diagnosis::Truncates => {
                let hint = "In one pass of your loop, do both coordinates move before the pixel is drawn, or only one?";
                return ("the loop draws each pixel in the row that the next pixel should be in", Some(hint));
            }
            Self::RoundedSlope(_) => {
                let hint = "A small error in the step grows with every step. Round only the coordinate that you plot.";
                return ("the pixels match a slope that is rounded to one or two decimal places", Some(hint));
            }
            Self::Divided(Division::Down) => {
                "the code loses the fraction at every step. The slope may be calculated with // instead of /, or the coordinate may be rounded down in each step"
            }
            Self::Divided(_) => {
                "the code loses the fraction of the slope. The slope may be calculated or added up with integers"
            }
            Self::RoundedEachStep(Rounding::Cast) => {
                "the code loses the fraction at every step. The coordinate may be stored in an integer variable"
            }
            Self::RoundedEachStep(_) => {
                "the code keeps the rounded coordinate for the next step, so the line goes straight or diagonally"
            }
            Self::Rounded(how) | Self::Early(how) => match how {
                Rounding::HalfThenCast => {
                    "the code rounds positive coordinates correctly, but negative coordinates are one pixel too close to zero"
                }
                Rounding::Ceiling => {
                    let description = if screen.is_flipped {
                        "the code does not round a coordinate to the nearest pixel. It may round up, or drop the fraction after it has flipped y"
                    } else {
                        "the code always rounds up instead of taking the nearest pixel"
                    };
                    return (
                        description,
                        Some("Which rows are nearest to 2.3 and to 2.7? Which rows does your code choose for them?"),
                    );
                }
                Rounding::HalfThenCastOfDistance
                | Rounding::SignedHalfThenCast
                | Rounding::SignedHalfThenFloor
                | Rounding::IntegerSignHalfThenCast => {
                    "the code is wrong by one pixel when a coordinate is decreasing or negative"
                }
                _ => "the code does not round a coordinate to the nearest pixel. Without rounding, 2.7 counts as 2",
            },
        };
        (description, None)
    }
}

impl Model {
    pub fn mistakes(self, exercise: Exercise) -> impl Iterator<Item = Diagnosis> {
        self.rows.mistakes(exercise).chain(self.ends.mistakes())
    }

    pub(super) fn advice(self, mistake: Diagnosis, evidence: &Evidence) -> Advice {
        match mistake {
            _ if self.rows.mistakes(evidence.exercise).any(|own| own == mistake) => {
                self.rows.advice(mistake, evidence.screen)
            }
            Diagnosis::FirstPixelMissing if self.ends.first > 1 => {
                ("the code does not draw its first two pixels", None)
            }
            Diagnosis::FirstPixelMissing => ("the code does not draw the endpoint that it starts from", None),
            Diagnosis::LastPixelMissing if self.ends.beyond < -1 => ("the code stops two pixels before the end", None),
            Diagnosis::LastPixelMissing => ("the code stops before the end, so one endpoint is not drawn", None),
            _ => ("the code continues past the end of the line", None),
        }
    }

    /// Describes one missing endpoint without saying where the loop starts. The pixels cannot show that.
    pub fn missing_end(self, mistake: Diagnosis) -> Option<Advice> {
        let is_the_second = match (mistake, self.ends) {
            (Diagnosis::FirstPixelMissing, Ends { first: 1, beyond: 0 }) => self.is_reversed,
            (Diagnosis::LastPixelMissing, Ends { first: 0, beyond: -1 }) => !self.is_reversed,
            _ => return None,
        };
        let description = if is_the_second {
            "the code does not draw the second endpoint"
        } else {
            "the code does not draw the first endpoint"
        };
        let hint = "Does your loop draw both its first pixel and its last one? If you swap the endpoints, do you draw only after that?";
        Some((description, Some(hint)))
    }

    /// Returns this model with `mistake` fixed.
    pub fn without(self, mistake: Diagnosis, exercise: Exercise) -> Self {
        match mistake {
            _ if self.rows.mistakes(exercise).any(|own| own == mistake) => Self { rows: Rows::RIGHT, ..self },
            Diagnosis::FirstPixelMissing => Self { ends: Ends { first: 0, ..self.ends }, ..self },
            _ => Self { ends: Ends { beyond: 0, ..self.ends }, ..self },
        }
    }

    /// Could this model have drawn exactly `drawn`, which must be sorted? A float may fall on either side of a rounding
    /// boundary, and an endpoint may be drawn exactly as it was given.
    pub fn predicts(self, line: Line, drawn: &[Pixel]) -> bool {
        // Each step draws one pixel, although several pixels may be possible for it.
        let most = line.steps() as i32 + 1 + self.ends.beyond - self.ends.first + 2;
        if drawn.len() >= u64::BITS as usize || drawn.len() as i32 > most {
            return false;
        }
        let axis = line.major_axis();
        let [a, b] = if self.is_reversed { line.reversed() } else { line }.ends().map(|end| end.round().along(axis));
        let (steps, rise) = ((b.x - a.x).abs(), b.y - a.y);
        let slope = f64::from(rise) / f64::from(steps.max(1));
        let weigh = |[of_dy, of_dx]: [i32; 2]| of_dy * rise.abs() - of_dx * steps;
        let (mut row, mut decision) = (a.y, if let Rows::Decided(model) = self.rows { weigh(model.start) } else { 0 });
        let mut accounted_for = 0_u64;
        for k in 0..=steps + self.ends.beyond {
            let column = a.x + k * (b.x - a.x).signum();
            let at = |how: Rounding, moved: f64| {
                let rows = [-1e-4, 1e-4]
                    .map(|epsilon| how.of_the_shorter_axis().apply(f64::from(a.y) + moved + epsilon, [a.y, b.y]));
                ([column, how.apply(column.into(), [a.x, b.x])], rows)
            };
            let (columns, rows) = match self.rows {
                Rows::Rounded(how) => at(how, f64::from(k) * slope),
                Rows::Early(how) => at(how, f64::from(k + 1) * slope),
                Rows::Divided(Division::TowardsZero) => at(Rounding::Nearest, f64::from(k) * slope.trunc()),
                Rows::Divided(Division::Down) => at(Rounding::Nearest, f64::from(k) * slope.floor()),
                Rows::Divided(Division::OfTheInverse) => at(Rounding::Nearest, f64::from(k) / slope.recip().trunc()),
                Rows::RoundedSlope(places) => {
                    let scale = 10_f64.powi(places.into());
                    at(Rounding::Nearest, f64::from(k) * (slope * scale).round_ties_even() / scale)
                }
                Rows::RoundedEachStep(_) | Rows::Decided(_) => ([column; 2], [row; 2]),
            };
            let end = [(0, a), (steps, b)].into_iter().find_map(|(step, end)| (step == k).then_some(end));
            let allowed = columns.into_iter().flat_map(|x| rows.map(|y| Pixel::new(x, y))).chain(end);
            let found = allowed.filter_map(|pixel| drawn.binary_search(&pixel.along(axis)).ok());
            match found.fold(0, |bits, index| bits | 1 << index) {
                _ if k < self.ends.first => {}
                0 => return false,
                bits => accounted_for |= bits,
            }
            match self.rows {
                Rows::RoundedEachStep(how) => row = how.apply(f64::from(row) + slope, [a.y, b.y]),
                Rows::Decided(model) => {
                    let is_diagonal = decision >= model.threshold;
                    let old = match model.slip {
                        Some(Slip::CountsDown(counted)) if is_diagonal => decision + model.diagonal[1] * (k + counted),
                        Some(Slip::Assigns { diagonal: true, .. }) if is_diagonal => 0,
                        Some(Slip::Assigns { straight: true, .. }) if !is_diagonal => 0,
                        Some(Slip::AddsToStart) => weigh(model.start),
                        _ => decision,
                    };
                    decision = old + weigh(if is_diagonal { model.diagonal } else { model.straight });
                    row += i32::from(is_diagonal) * rise.signum();
                }
                _ => {}
            }
        }
        accounted_for.count_ones() as usize == drawn.len()
    }
}
