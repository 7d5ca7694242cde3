//! The mistakes that have names, and a hint for each that does not give away the code.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    NotStarted,
    FirstOctantOnly,
    NeedsLeftToRight,
    SteepGaps,
    NegativeSlope,
    AxesNotSwappedBack,
    Truncates,
    IntegerDivision,
    RoundsEachStep,
    StopsEarly,
    FirstPixelMissing,
    LastPixelMissing,
    Overshoots,
    AxisPixelsMissing,
    DiagonalPixelMissing,
    OctantsMissing,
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
    pub(super) const OF_ROWS: [Self; 5] =
        [Self::IntegerDivision, Self::RoundsEachStep, Self::ErrorNotUpdated, Self::ErrorMisscaled, Self::Truncates];
    /// Mistakes at the ends of a line. They are fixed after the rows.
    pub(super) const OF_ENDS: [Self; 4] =
        [Self::StopsEarly, Self::FirstPixelMissing, Self::LastPixelMissing, Self::Overshoots];
    pub(super) const OF_DIRECTION: [Self; 5] =
        [Self::FirstOctantOnly, Self::NeedsLeftToRight, Self::SteepGaps, Self::NegativeSlope, Self::AxesNotSwappedBack];
    pub fn id(self) -> &'static str {
        self.words().0
    }

    pub fn hint(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::NotStarted => {
                ("not-started", "Follow the numbered comments, and get the simplest case working before the others.")
            }
            Self::FirstOctantOnly => (
                "first-octant-only",
                "The other seven octants are mirror images of this one. Which swaps and signs turn each into it?",
            ),
            Self::NeedsLeftToRight => (
                "needs-left-to-right",
                "What does your loop do when the first endpoint is beyond the second? Turn the loop round, or the line.",
            ),
            Self::SteepGaps => (
                "steep-gaps",
                "A steep line crosses more rows than columns. Along which axis should it take its steps, and does your test for steepness work in every direction?",
            ),
            Self::NegativeSlope => (
                "negative-slope",
                "When y gets smaller as x grows, which way must your loop move y? And what is the sign of your dy?",
            ),
            Self::AxesNotSwappedBack => (
                "axes-not-swapped-back",
                "You exchanged x and y to make a steep line shallow. Which is which when you draw the pixel?",
            ),
            Self::Truncates => (
                "truncates",
                "A coordinate must be rounded. Converting it to an integer, or plotting it as it is, only drops the fraction. Which rows are nearest to 2.7 and to -2.7?",
            ),
            Self::IntegerDivision => (
                "integer-division",
                "What is 2 divided by 5 when both are integers? Check the type of each value in your slope, and of the coordinate that it is added to.",
            ),
            Self::RoundsEachStep => (
                "rounds-each-step",
                "The fractions must add up from step to step. Round the value that you plot, and keep the exact value for the next step.",
            ),
            Self::StopsEarly => (
                "stops-early",
                "Look at the test that ends your loop. Can it be false while x or y still has some way to go?",
            ),
            Self::FirstPixelMissing => {
                ("first-pixel-missing", "Does your loop draw before it takes its first step, or after?")
            }
            Self::LastPixelMissing => {
                ("last-pixel-missing", "A line of n steps has n + 1 pixels. When does your loop stop?")
            }
            Self::Overshoots => ("overshoots", "A line of n steps has n + 1 pixels. How many does your loop draw?"),
            Self::AxisPixelsMissing => (
                "axis-pixels-missing",
                "Is the starting pixel drawn before the first step, and mirrored like the rest?",
            ),
            Self::DiagonalPixelMissing => {
                ("diagonal-pixel-missing", "Some circles have a pixel with x = y. Does your loop reach it?")
            }
            Self::OctantsMissing => {
                ("octants-missing", "Either sign of x, either sign of y, and the two exchanged: have you all eight?")
            }
            Self::ErrorNotUpdated => (
                "error-not-updated",
                "The decision value tracks the distance to the true line. How must it change after each of the two kinds of step?",
            ),
            Self::ErrorMisscaled => (
                "error-misscaled",
                "The row should change when the line is half a pixel away. If you doubled to avoid that half, did you double everything?",
            ),
            Self::WrongTie => (
                "wrong-tie",
                "When the line passes exactly between two pixels, which way does your comparison go, and from which end?",
            ),
            Self::ZeroLength => (
                "zero-length",
                "When both endpoints are the same pixel, how often does your loop run? And do you divide by anything?",
            ),
            Self::Overflow => (
                "overflow",
                "Some value outgrows its type. Look for products of coordinates, and for narrow integer types.",
            ),
            Self::NeverEnds => (
                "never-ends",
                "Follow your loop's variable by hand on this case. Does it move towards the value that ends the loop?",
            ),
            Self::Crash => (
                "crash",
                "The message says what went wrong. Follow your code by hand on this case to see how it gets there.",
            ),
            Self::CompileError => {
                ("compile-error", "Start with the first message: the later ones often follow from it.")
            }
            Self::Unknown => (
                "unknown",
                "Work this case out by hand, print your variables at each step, and find the first one that differs.",
            ),
        }
    }
}
