//! Programs that plot each pixel as a large cell, or divide by the window's size for OpenGL. The
//! stand-ins undo that before they round down, so all that follows sees whole pixels.

use std::fmt;

use crate::raster::{Axis, Pixel};

/// What a program does to one coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Times(u32),
    Over(u32),
}

impl Scale {
    pub const NONE: [Self; 2] = [Self::Times(1); 2];

    /// The numerator and denominator of what undoes it.
    pub fn inverse(self) -> [u32; 2] {
        match self {
            Self::Times(factor) => [1, factor],
            Self::Over(divisor) => [divisor, 1],
        }
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Times(factor) => write!(f, "{factor}"),
            Self::Over(divisor) => write!(f, "1/{divisor}"),
        }
    }
}

/// A scale to assume so that the fractions of `points` are seen, as finely as a pixel's range allows.
pub fn lens(points: &[Pixel]) -> Scale {
    let reach = points.iter().map(|point| point.distance(Pixel::default())).max().unwrap_or(0);
    Scale::Over(((1 << 21) / (reach + 1)).max(1))
}

/// From a figure, seen through `lens`, that has a pixel in each of its rows and columns.
pub fn estimate(points: &[Pixel], lens: Scale) -> Option<[Scale; 2]> {
    let along = |axis| {
        let mut places: Vec<_> = points.iter().map(|point| point.along(axis).x).collect();
        places.sort_unstable();
        places.dedup();
        let step = f64::from(places.get(8..)?.last()? - places[0]) / (places.len() - 1) as f64;
        let is_even = places.windows(2).all(|pair| (f64::from(pair[1] - pair[0]) - step).abs() <= 1.0 + step / 100.0);
        let ratio = step / f64::from(lens.inverse()[0]);
        let (size, whole) = (ratio.max(ratio.recip()), ratio.max(ratio.recip()).round());
        let scale = if ratio < 0.75 { Scale::Over(whole as u32) } else { Scale::Times(whole as u32) };
        (is_even && (size - whole).abs() < 0.1).then_some(scale)
    };
    Some([along(Axis::X)?, along(Axis::Y)?])
}
