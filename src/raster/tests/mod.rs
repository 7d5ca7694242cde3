//! Tests of the algorithms, and the generators that other modules' tests share.

mod properties;
mod published;
mod rectangles;
mod tuned;

use fastrand::Rng;

use super::{Coord, Line, Pixel, Point};

pub fn line(x0: f64, y0: f64, x1: f64, y1: f64) -> Line {
    Line::new(Point::saturating(x0, y0), Point::saturating(x1, y1))
}

/// Pixels from text such as `0,0 1,1`.
pub fn pixels(text: &str) -> Vec<Pixel> {
    let pairs = text.split_whitespace().map(|pair| pair.split_once(',').unwrap());
    pairs.map(|(x, y)| Pixel::new(x.parse().unwrap(), y.parse().unwrap())).collect()
}

/// A line within ±`reach` whose coordinates are multiples of 1/`parts`.
pub fn random_line(rng: &mut Rng, reach: i32, parts: i32) -> Line {
    let mut coord = || Coord::from_units(rng.i32(-reach * parts..=reach * parts) * (Coord::UNITS / parts));
    Line::new(Point { x: coord(), y: coord() }, Point { x: coord(), y: coord() })
}

pub fn sorted(mut pixels: Vec<Pixel>) -> Vec<Pixel> {
    pixels.sort_unstable();
    pixels.dedup();
    pixels
}
