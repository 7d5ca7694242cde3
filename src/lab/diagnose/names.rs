//! The mistakes that linelab recognizes. Each has a hint that does not give away the solution.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    NotStarted,
    FirstOctantOnly,
    NeedsLeftToRight,
    SteepGaps,
    DirectionMissing,
    NegativeSlope,
    AxesNotSwappedBack,
    SteepAsDiagonal,
    WrongAxis,
    UpsideDown,
    WrongDirection,
    WrongStart,
    Truncates,
    IntegerDivision,
    RoundsEachStep,
    SkipsPixels,
    TooThick,
    StopsEarly,
    FirstPixelMissing,
    LastPixelMissing,
    Overshoots,
    AxisPixelsMissing,
    DiagonalPixelMissing,
    OctantsMissing,
    WrongCentre,
    StrayPixel,
    ErrorNotUpdated,
    ErrorMisscaled,
    WrongTie,
    ZeroLength,
    Overflow,
    NeverEnds,
    Crash,
    CompileError,
    Unknown,
}

impl Diagnosis {
    /// Mistakes in choosing the rows, in the order to fix them.
    pub(super) const ROW_MISTAKES: [Self; 5] =
        [Self::IntegerDivision, Self::RoundsEachStep, Self::ErrorNotUpdated, Self::ErrorMisscaled, Self::Truncates];
    /// Mistakes at the ends of a line. They are fixed after the rows.
    pub(super) const END_MISTAKES: [Self; 4] =
        [Self::StopsEarly, Self::FirstPixelMissing, Self::LastPixelMissing, Self::Overshoots];
    pub(super) const DIRECTION_MISTAKES: [Self; 7] = [
        Self::FirstOctantOnly,
        Self::NeedsLeftToRight,
        Self::SteepGaps,
        Self::NegativeSlope,
        Self::AxesNotSwappedBack,
        Self::SteepAsDiagonal,
        Self::WrongAxis,
    ];

    /// The name that is used in JSON, CSV and other output for programs.
    pub fn id(self) -> &'static str {
        match self {
            Self::NotStarted => "not-started",
            Self::FirstOctantOnly => "first-octant-only",
            Self::NeedsLeftToRight => "needs-left-to-right",
            Self::SteepGaps => "steep-gaps",
            Self::DirectionMissing => "direction-missing",
            Self::NegativeSlope => "negative-slope",
            Self::AxesNotSwappedBack => "axes-not-swapped-back",
            Self::SteepAsDiagonal => "steep-as-diagonal",
            Self::WrongAxis => "wrong-axis",
            Self::UpsideDown => "upside-down",
            Self::WrongDirection => "wrong-direction",
            Self::WrongStart => "wrong-start",
            Self::Truncates => "truncates",
            Self::IntegerDivision => "integer-division",
            Self::RoundsEachStep => "rounds-each-step",
            Self::SkipsPixels => "skips-pixels",
            Self::TooThick => "too-thick",
            Self::StopsEarly => "stops-early",
            Self::FirstPixelMissing => "first-pixel-missing",
            Self::LastPixelMissing => "last-pixel-missing",
            Self::Overshoots => "overshoots",
            Self::AxisPixelsMissing => "axis-pixels-missing",
            Self::DiagonalPixelMissing => "diagonal-pixel-missing",
            Self::OctantsMissing => "octants-missing",
            Self::WrongCentre => "wrong-centre",
            Self::StrayPixel => "stray-pixel",
            Self::ErrorNotUpdated => "error-not-updated",
            Self::ErrorMisscaled => "error-misscaled",
            Self::WrongTie => "wrong-tie",
            Self::ZeroLength => "zero-length",
            Self::Overflow => "overflow",
            Self::NeverEnds => "never-ends",
            Self::Crash => "crash",
            Self::CompileError => "compile-error",
            Self::Unknown => "unknown",
        }
    }

    /// The name that is shown to people. Many causes can give the same pixels, so it says what the pixels show.
    pub fn title(self) -> &'static str {
        match self {
            Self::NotStarted => "The figure is not drawn yet",
            Self::FirstOctantOnly => "The octants after the first do not work",
            Self::NeedsLeftToRight => "The order of the endpoints matters",
            Self::SteepGaps => "Some lines have too few pixels",
            Self::DirectionMissing => "Some lines are not drawn",
            Self::NegativeSlope => "Some negative slopes do not work",
            Self::AxesNotSwappedBack => "The axes are not swapped back",
            Self::SteepAsDiagonal => "Steep lines are drawn at 45°",
            Self::WrongAxis => "Shallow lines get only one pixel in each row",
            Self::UpsideDown => "Lines are upside down",
            Self::WrongDirection => "Lines go in the wrong direction",
            Self::WrongStart => "Lines start in the wrong place, or jump away from it",
            Self::Truncates => "Coordinates are not rounded correctly",
            Self::IntegerDivision => "The fraction of the slope is lost",
            Self::RoundsEachStep => "A rounded value is used for the next step",
            Self::SkipsPixels => "The loop skips pixels",
            Self::TooThick => "The figure is too thick",
            Self::StopsEarly => "The drawing stops too early",
            Self::FirstPixelMissing => "The first pixel is missing",
            Self::LastPixelMissing => "The last pixel is missing",
            Self::Overshoots => "The loop goes too far",
            Self::AxisPixelsMissing => "Pixels on the axes are missing",
            Self::DiagonalPixelMissing => "The pixel on the diagonal is missing",
            Self::OctantsMissing => "Some octants are missing or misplaced",
            Self::WrongCentre => "The circle is in the wrong place",
            Self::StrayPixel => "A pixel is far from the figure",
            Self::ErrorNotUpdated => "The rows do not follow the figure",
            Self::ErrorMisscaled => "The row changes at the wrong steps",
            Self::WrongTie => "Ties go to the wrong pixel",
            Self::ZeroLength => "A length or radius of zero does not work",
            Self::Overflow => "A value overflows",
            Self::NeverEnds => "The code had to be stopped",
            Self::Crash => "The code crashes",
            Self::CompileError => "The code does not compile",
            Self::Unknown => "The mistake is not recognized",
        }
    }

    /// The title and then the id, such as "The last pixel is missing (last-pixel-missing)".
    pub fn title_and_id(self) -> String {
        format!("{} ({})", self.title(), self.id())
    }

    pub fn hint(self) -> &'static str {
        match self {
            Self::NotStarted => "Follow the numbered comments, and get the simplest case working before the others.",
            Self::FirstOctantOnly => {
                "The other seven octants are mirror images of this one. Which swaps and sign changes turn each of them into this one?"
            }
            Self::NeedsLeftToRight => {
                "What does your loop do when the first endpoint has the larger coordinate? You can step backwards, or swap the endpoints."
            }
            Self::SteepGaps => {
                "A steep line crosses more rows than columns. Along which axis should your loop step? Does your test for steepness work in every direction?"
            }
            Self::DirectionMissing => {
                "Which of your branches does this line take? Is the condition of your loop true at the start? With integers, a slope of 2 / 5 is 0."
            }
            Self::NegativeSlope => {
                "When y gets smaller as x grows, which way must your loop move y? What is the sign of your dy?"
            }
            Self::AxesNotSwappedBack => {
                "Do you swap x and y to make a steep line shallow? Then swap them back when you draw the pixel. If not, check the order of x and y where you draw."
            }
            Self::SteepAsDiagonal => {
                "For a steep line, x and y exchange their roles. Does x move only in some of the steps? Do you exchange dx and dy in every formula?"
            }
            Self::WrongAxis => {
                "A shallow line crosses more columns than rows. Along which axis does your loop step? If you have a branch for each axis, does your test choose the right one?"
            }
            Self::WrongDirection => {
                "Calculate dx, dy and the step of each coordinate by hand for this case. Which of them is different in your code? Look at their signs too."
            }
            Self::WrongStart => "Which values do x and y have before your loop? Do you set them to the first endpoint?",
            Self::WrongCentre => {
                "Do you add cx to every x, and cy to every y? In which order do you pass them to your other functions?"
            }
            Self::StrayPixel => "Do you draw anything before your loop? Do you add the centre to that pixel too?",
            Self::UpsideDown => {
                "Do you add the step to y, or subtract it? To make y point up on the screen, flip y when you plot it, and flip it for every pixel."
            }
            Self::Truncates => {
                "A coordinate must be rounded. If you convert it to an integer, or plot it without rounding, the fraction is simply dropped. Which rows are nearest to 2.7 and to -2.7?"
            }
            Self::IntegerDivision => {
                "What is 2 divided by 5 when both are integers? Check the type of each value in your slope. Does the coordinate that you add the slope to keep its fraction from one step to the next?"
            }
            Self::RoundsEachStep => {
                "The fractions must add up from step to step. Round the value that you plot, and keep the exact value for the next step."
            }
            Self::SkipsPixels => {
                "A shallow line needs a pixel in every column. Does x move by exactly 1 in each step? Does every step draw a pixel?"
            }
            Self::TooThick => {
                "A shallow line has only one pixel in each column. Does x move by exactly 1 in each step? How many pixels does one step draw?"
            }
            Self::StopsEarly => {
                "Look at the condition of your loop. Can it become false before both x and y have reached the endpoint?"
            }
            Self::FirstPixelMissing => "Does your loop draw before it takes its first step, or after?",
            Self::LastPixelMissing => "A line of n steps has n + 1 pixels. When does your loop stop?",
            Self::Overshoots => "A line of n steps has n + 1 pixels. How many does your loop draw?",
            Self::AxisPixelsMissing => {
                "Do you draw the starting pixel before the first step? Do you mirror it like the other pixels?"
            }
            Self::DiagonalPixelMissing => "Some circles have a pixel with x = y. Does your loop reach it?",
            Self::OctantsMissing => {
                "x and y can each be positive or negative, and they can be swapped. That gives eight pixels. Do you draw all eight?"
            }
            Self::ErrorNotUpdated => {
                "The decision value tracks the distance to the true line. How must it change after each of the two kinds of step?"
            }
            Self::ErrorMisscaled => {
                "The row should change when the line is half a pixel away. If you multiplied by 2 to avoid that half, did you multiply every term?"
            }
            Self::WrongTie => {
                "When the line passes exactly between two pixels, which one does your comparison choose? From which endpoint does your loop start?"
            }
            Self::ZeroLength => {
                "When both endpoints are the same pixel, how many times does your loop run? Do you divide by zero?"
            }
            Self::Overflow => {
                "A value is too large for its type. Look for products of coordinates, and for small integer types."
            }
            Self::NeverEnds => {
                "Follow your loop's variable by hand on this case. Does it move towards the value that ends the loop?"
            }
            Self::Crash => {
                "The message says what went wrong. Follow your code by hand on this case to see why it happens."
            }
            Self::CompileError => "Start with the first error message. The first error often causes the later ones.",
            Self::Unknown => {
                "Calculate this case by hand. Then print your variables at each step, and find the first value that is different."
            }
        }
    }
}
