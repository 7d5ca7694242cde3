//! Sentences for the causes that come from an algorithm, or from a student's code.

use super::case::Case;
use crate::compare::{Side, SourceKind};
use crate::raster::{Algorithm, Axis, Conventions, Coord, Decision, Pixel, Rounding, Sink, decimal};
use crate::report::caveats;
use crate::report::sides::name;
use crate::scene::{Antialiasing, CircleMethod, Primitive, Shape};

impl Case<'_> {
    pub fn mistake(&self) -> String {
        let verdict = match (self.difference.only, self.comparison.source(Side::Left)) {
            (Side::Left, _) => "so it does not belong",
            (Side::Right, SourceKind::Picture(_)) => "but the picture does not have it",
            (Side::Right, _) => "so your code should draw it",
        };
        let line = self.thin().rounded();
        let axis = line.major_axis();
        match self.shape_of_segment() {
            Shape::Circle(circle) => {
                let pixel = self.difference.pixel;
                let distance = f64::from(pixel.x - circle.centre.x).hypot(f64::from(pixel.y - circle.centre.y));
                format!(
                    "it is {} from the centre of a circle of radius {}, {verdict}",
                    decimal(distance),
                    circle.radius
                )
            }
            _ if !line.bounds().span(axis).contains(&self.column(axis)) => {
                format!("it is past the line's end, {verdict}")
            }
            _ => format!("{}, {verdict}", self.height("the line", line, axis)),
        }
    }

    pub fn last_pixel(&self) -> String {
        let (culprit, other_side) = (self.culprit(), self.other_side());
        match self.segment.line {
            line if line.start == line.end => {
                format!("the line has no length; {culprit} draws its endpoint, and {other_side} nothing")
            }
            _ if matches!(self.comparison.source(self.difference.culprit.other()), SourceKind::Picture(_)) => {
                format!("it is the last pixel; {culprit} draws both endpoints, and {other_side} leaves this one out")
            }
            line => format!(
                "it is the last pixel; {culprit} draws both endpoints, but {other_side} lights a pixel only if the line leaves the \
                 diamond shape inside that pixel. This line ends at {}",
                line.end
            ),
        }
    }

    pub fn tie(&self) -> String {
        if self.comparison.source(self.difference.culprit).algorithm().is_some_and(|culprit| culprit.rule().is_some()) {
            let y_axis = self.comparison.scene.settings.y_axis;
            return caveats::two_answers(self.thin(), self.difference.pixel, y_axis);
        }
        let ideal = self.ideal();
        let (culprit, other_side) = (self.culprit(), self.other_side());
        let Some([low, high]) = ideal.true_line().tie(self.column(ideal.axis)) else {
            return format!("{culprit} and {other_side} choose different pixels at a tie");
        };
        let is_low = self.difference.pixel.along(ideal.axis).y <= low.along(ideal.axis).y;
        let left_takes_low = is_low == (self.difference.only == Side::Left);
        let [first, second] = if left_takes_low { [low, high] } else { [high, low] };
        let [left, right] = Side::BOTH.map(|side| name(self.comparison, side));
        let line = if ideal.line == self.thin() { self.the_line() } else { format!("the rounded line {}", ideal.line) };
        format!("{line} passes exactly between {low} and {high}; {left} takes {first}, and {right} takes {second}")
    }

    /// The decision value with which the algorithm chose its pixel in this column, when it rounds to the nearest.
    fn decision(&self) -> Option<Decision> {
        /// Catches the decision that chose the pixel of one column.
        struct Watch {
            axis: Axis,
            column: i32,
            latest: Option<Decision>,
            caught: Option<Decision>,
        }
        impl Sink for Watch {
            fn plot(&mut self, pixel: Pixel) {
                if pixel.along(self.axis).x == self.column {
                    self.caught = self.latest;
                }
            }
            fn decide(&mut self, decision: Decision) {
                self.latest = Some(decision);
            }
        }
        let axis = self.ideal().axis;
        let mut watch = Watch { axis, column: self.difference.pixel.along(axis).x, latest: None, caught: None };
        let algorithm = self.comparison.source(self.difference.culprit).algorithm().unwrap_or_default();
        algorithm.draw(self.thin(), Conventions::default(), &mut watch);
        watch.caught
    }

    pub fn rounding(&self) -> String {
        let (axis, rounding, culprit) = (self.ideal().axis, self.comparison.scene.settings.rounding, self.culprit());
        let value = self.decision().map(Decision::value);
        let Some(value) = value.filter(|value| rounding.apply(*value) != Rounding::Nearest.apply(*value)) else {
            return format!("{culprit} {} its coordinates, {}", rounding.verb(), rounding.summary());
        };
        let [own, nearest] = [rounding, Rounding::Nearest].map(|rounding| decimal(rounding.apply(value).into()));
        let shown = if decimal(value).contains('.') { decimal(value) } else { value.to_string() };
        let outcome = match rounding {
            Rounding::HalfEven => format!("rounds it to the even {own}, but floor(v + 0.5) gives {nearest}"),
            Rounding::Nearest | Rounding::Truncate => format!("truncates it to {own}, but rounding gives {nearest}"),
        };
        let (major, minor) = (axis.name(), axis.other().name());
        format!("at {major} = {} {culprit} has {minor} = {shown} and {outcome}", decimal(self.column(axis).into()))
    }

    pub fn float_error(&self) -> String {
        let ideal = self.ideal();
        let exact = self.height(&self.the_line(), ideal.line, ideal.axis);
        let quantity =
            if self.comparison.source(self.difference.culprit) == SourceKind::Algorithm(Algorithm::BresenhamFloat) {
                "an error of "
            } else {
                ""
            };
        let reached = match self.decision() {
            Some(Decision::Position(_, minor)) => format!("reached {minor}"),
            Some(decision) => format!("reached {quantity}{}", decision.value()),
            None => "reached another value".to_owned(),
        };
        format!("{exact}, but in floating point {} {reached}, which gives a different pixel", self.culprit())
    }

    pub fn rounded_endpoint(&self) -> String {
        let (thin, ideal, pixel) = (self.thin(), self.ideal(), self.difference.pixel);
        let (culprit, other_side, subject) = (self.culprit(), self.other_side(), self.the_line());
        let preface = match self.width() {
            1 => String::new(),
            width => {
                format!("a line {width} wide is rasterized along its {} edge, {thin}, and then widened; ", self.edge())
            }
        };
        let (column, columns) = (self.column(ideal.axis), thin.bounds().span(ideal.axis));
        let other_is_rule = match self.comparison.source(self.difference.culprit.other()) {
            SourceKind::Algorithm(other_side) | SourceKind::Picture(other_side) => other_side.rule().is_some(),
            SourceKind::Driver => self.comparison.scene.settings.primitive == Primitive::Lines,
            SourceKind::Student => false,
        };
        if !other_is_rule || (columns.start() + 1..*columns.end()).contains(&column) {
            let (exact, rounded) = (self.height(&subject, thin, ideal.axis), decimal(ideal.true_line().height(column)));
            return format!(
                "{preface}{culprit} rounds the endpoints to {}; {exact}, the rounded line {rounded}",
                ideal.line
            );
        }
        let end =
            if thin.start.round().distance(pixel) <= thin.end.round().distance(pixel) { thin.start } else { thin.end };
        let rounded = if ideal.line.is_whole() {
            end.round().to_string()
        } else {
            format!("{} = {}", ideal.axis.name(), end.round().along(ideal.axis).x)
        };
        let verb = if self.difference.only == self.difference.culprit { "does not leave" } else { "does leave" };
        format!(
            "{preface}{culprit} rounds the endpoint {end} to {rounded}; {other_side} does not, and {subject} {verb} this pixel's diamond"
        )
    }

    pub fn gap(&self) -> String {
        let (line, row) = (self.thin(), self.difference.pixel.y);
        if line.rounded().dx() == Coord::ZERO {
            format!("the line is all in one column, so stepping along x never reaches row {row}")
        } else {
            format!(
                "the slope is {}, so one step along x crosses several rows, and row {row} is skipped",
                decimal(line.slope())
            )
        }
    }

    pub fn wrong_width(&self) -> String {
        let width = self.comparison.scene.settings.width;
        if let (SourceKind::Picture(_), Shape::Line(_) | Shape::Strip(_) | Shape::Loop(_)) =
            (self.comparison.source(Side::Left), self.shape_of_segment())
        {
            let line = self.segment.line;
            return format!(
                "the line {line} is {} wide in the picture, not {width}",
                self.comparison.canvas(Side::Left).thickness(line)
            );
        }
        format!("the circle algorithm draws a line one pixel wide, but OpenGL draws its polygon with width {width}")
    }

    pub fn shape(&self) -> String {
        let settings = &self.comparison.scene.settings;
        if matches!(self.shape_of_segment(), Shape::Circle(_)) && settings.circles == CircleMethod::Round {
            return format!("the CPU draws a circle, and OpenGL a polygon of {} sides", settings.sides);
        }
        let [left, right] = Side::BOTH.map(|side| {
            let model = match (self.comparison.source(side), settings.antialiasing) {
                (SourceKind::Picture(algorithm), _) if algorithm.is_grey() => "has its own antialiasing",
                (SourceKind::Algorithm(Algorithm::Wu), _) => "shares each column between two pixels",
                (SourceKind::Algorithm(Algorithm::Coverage) | SourceKind::Driver, Antialiasing::Msaa(_)) => {
                    "counts the samples in the line's rectangle"
                }
                (SourceKind::Algorithm(Algorithm::Coverage), _) | (SourceKind::Driver, Antialiasing::Smooth) => {
                    "takes the area under the line's rectangle"
                }
                _ => "lights whole pixels",
            };
            format!("{} {model}", name(self.comparison, side))
        });
        format!("{left}, and {right}")
    }
}
