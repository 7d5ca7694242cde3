//! Models of faulty line programs, built from independent mistakes. A model describes a student's code only if it
//! predicts every pixel of every case in an octant.

use super::recurrence::Recurrence;
use super::{Diagnosis, Evidence};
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

/// A description of what was seen, and perhaps a more specific hint than the diagnosis has.
pub type Advice = (&'static str, Option<&'static str>);

impl Rows {
    /// A decision value can imitate the simpler kinds of rounding, but not these.
    pub fn needs_a_slope(self) -> bool {
        use Rounding::{HalfThenCastOfDistance, IntegerSignHalfThenCast, SignedHalfThenCast, SignedHalfThenFloor};
        let by_direction = [HalfThenCastOfDistance, IntegerSignHalfThenCast, SignedHalfThenCast, SignedHalfThenFloor];
        matches!(self, Self::Divided(_)) || by_direction.map(Self::Rounded).contains(&self)
    }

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
            Self::Decided(model) => model.ends_far_away(),
        }
    }

    pub fn mistakes(self) -> impl Iterator<Item = Diagnosis> {
        let rounds_badly = matches!(self, Self::Rounded(how) | Self::Early(how) if how != Rounding::Nearest);
        let other = match self {
            Self::Rounded(_) => None,
            Self::RoundedEachStep(Rounding::Cast) => Some(Diagnosis::Truncates),
            Self::RoundedEachStep(_) => Some(Diagnosis::RoundsEachStep),
            Self::Divided(_) | Self::RoundedSlope(_) => Some(Diagnosis::IntegerDivision),
            Self::Decided(model) if model.is_not_updated() => Some(Diagnosis::ErrorNotUpdated),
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
                "the line goes only straight or only diagonally. The code may keep the rounded coordinate for the next step, or round the slope"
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
                    let hint = "Does your rounding depend on the direction of the line? 12.2 must become 12, and 11.7 must become 12, whichever way the line goes.";
                    return ("the code is wrong by one pixel when a coordinate is decreasing or negative", Some(hint));
                }
                _ if screen.is_one_too_far => {
                    let description = "the code does not round a coordinate to the nearest pixel. It may add 0.5 and then round too, or add 1 and drop the fraction";
                    return (description, Some("Which row is nearest to 2.3? Which row does your code choose for it?"));
                }
                _ => "the code does not round a coordinate to the nearest pixel. Without rounding, 2.7 counts as 2",
            },
        };
        (description, None)
    }
}

impl Model {
    pub fn mistakes(self) -> impl Iterator<Item = Diagnosis> {
        self.rows.mistakes().chain(self.ends.mistakes())
    }

    pub(super) fn advice(self, mistake: Diagnosis, evidence: &Evidence) -> Advice {
        match mistake {
            _ if self.rows.mistakes().any(|own| own == mistake) => self.rows.advice(mistake, evidence.screen),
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
    pub fn without(self, mistake: Diagnosis) -> Self {
        match mistake {
            _ if self.rows.mistakes().any(|own| own == mistake) => Self { rows: Rows::RIGHT, ..self },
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
        let size = [steps, rise.abs()];
        let (mut row, mut decision) =
            (a.y, if let Rows::Decided(model) = self.rows { model.first_value(size) } else { 0 });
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
            let bit = |pixel: Pixel| drawn.binary_search(&pixel.along(axis)).map_or(0, |index| 1 << index);
            let mut found = end.map_or(0, bit);
            // This is most of the time of a diagnosis, and the two choices are usually the same.
            for x in &columns[usize::from(columns[0] == columns[1])..] {
                for y in &rows[usize::from(rows[0] == rows[1])..] {
                    found |= bit(Pixel::new(*x, *y));
                }
            }
            match found {
                _ if k < self.ends.first => {}
                0 => return false,
                bits => accounted_for |= bits,
            }
            match self.rows {
                Rows::RoundedEachStep(how) => row = how.apply(f64::from(row) + slope, [a.y, b.y]),
                Rows::Decided(model) => {
                    let is_diagonal;
                    (is_diagonal, decision) = model.step(decision, k, size);
                    row += i32::from(is_diagonal) * rise.signum();
                }
                _ => {}
            }
        }
        accounted_for.count_ones() as usize == drawn.len()
    }
}
