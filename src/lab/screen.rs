//! The orientation of the student's screen, so that messages can say "up" and "down" correctly.

use crate::raster::YAxis;

/// How the student sees their pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Screen {
    /// The direction in which a larger y is shown.
    pub y_axis: YAxis,
    /// The program subtracts y from something before it plots.
    pub is_flipped: bool,
    /// linelab has moved every pixel back by one column and one row.
    pub is_one_too_far: bool,
}
