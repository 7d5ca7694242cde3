//! Pixels, sub-pixel points, lines and circles.

use std::fmt;
use std::ops::{Add, Sub};

/// A pixel, named by its centre.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pixel {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl Pixel {
    /// The pixel in column `x` and row `y`.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    pub(crate) const fn offset(self, dx: i32, dy: i32) -> Self {
        Self::new(self.x + dx, self.y + dy)
    }

    /// This pixel with `axis` as its x.
    pub(crate) fn along(self, axis: Axis) -> Self {
        axis.pixel(self.x, self.y)
    }

    /// The key that sorts pixels as a canvas stores them.
    pub(crate) fn row_first(self) -> [i32; 2] {
        [self.y, self.x]
    }

    /// The larger of the distances in x and in y to `other`.
    pub(crate) fn distance(self, other: Self) -> u32 {
        self.x.abs_diff(other.x).max(self.y.abs_diff(other.y))
    }

    pub(crate) const fn centre(self) -> Point {
        Point { x: Coord::whole(self.x), y: Coord::whole(self.y) }
    }
}

impl fmt::Display for Pixel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{})", self.x, self.y)
    }
}

/// The axis that an algorithm steps along.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    /// The pixel at `major` along this axis and `minor` across it.
    #[inline]
    pub fn pixel(self, major: i32, minor: i32) -> Pixel {
        match self {
            Self::X => Pixel::new(major, minor),
            Self::Y => Pixel::new(minor, major),
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }

    /// What one step along this axis is called.
    pub fn unit(self) -> &'static str {
        match self {
            Self::X => "column",
            Self::Y => "row",
        }
    }
}

/// The way that y points on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum YAxis {
    #[default]
    Up,
    Down,
}

impl YAxis {
    /// The step in y that goes up on the screen.
    pub fn up(self) -> i32 {
        match self {
            Self::Up => 1,
            Self::Down => -1,
        }
    }

    /// Reorders a pair from [lesser y, greater y] to [bottom, top]. Doing it twice gives the first order again.
    pub fn bottom_first<T>(self, [lesser, greater]: [T; 2]) -> [T; 2] {
        match self {
            Self::Up => [lesser, greater],
            Self::Down => [greater, lesser],
        }
    }

    /// What to call two neighbouring pixels of one step along `major`, the lesser first.
    pub fn neighbours(self, major: Axis) -> [&'static str; 2] {
        match major {
            Axis::X => self.bottom_first(["lower", "upper"]),
            Axis::Y => ["left", "right"],
        }
    }

    /// The words for the two sides of a line. The side of the lesser minor coordinate is first.
    pub fn sides(self, major: Axis) -> [&'static str; 2] {
        match major {
            Axis::X => self.bottom_first(["below", "above"]),
            Axis::Y => ["left of", "right of"],
        }
    }

    /// The corner at which a grid's origin is.
    pub fn origin_corner(self) -> &'static str {
        self.bottom_first(["bottom-left", "top-left"])[0]
    }

    /// The direction on the screen from one pixel to another that touches it.
    pub fn compass(self, from: Pixel, to: Pixel) -> &'static str {
        let [east, north] = [to.x - from.x, (to.y - from.y) * self.up()].map(|step| (step.signum() + 1) as usize);
        [["SW", "S", "SE"], ["W", "stay", "E"], ["NW", "N", "NE"]][north][east]
    }
}

/// Why a number cannot be a coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CoordError {
    /// It is NaN or infinite.
    NotFinite,
    /// It is beyond ±1,048,576.
    TooLarge,
}

impl fmt::Display for CoordError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "is not a finite number",
            Self::TooLarge => "is beyond the coordinate limit of ±1,048,576",
        })
    }
}

impl std::error::Error for CoordError {}

/// A coordinate or a length, held exactly in 1/256ths of a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Coord(i32);

impl Coord {
    /// Units to the pixel.
    pub const UNITS: i32 = 256;
    /// The largest magnitude, in pixels. It keeps a product of two differences inside an `i64`.
    pub const LIMIT: i32 = 1 << 20;
    pub const ZERO: Self = Self(0);
    pub const HALF: Self = Self(Self::UNITS / 2);
    pub const ONE: Self = Self(Self::UNITS);

    /// The nearest 1/256th to `value`.
    pub fn new(value: f64) -> Result<Self, CoordError> {
        if !value.is_finite() {
            Err(CoordError::NotFinite)
        } else if value.abs() > f64::from(Self::LIMIT) {
            Err(CoordError::TooLarge)
        } else {
            Ok(Self::saturating(value))
        }
    }

    /// The nearest coordinate within the limit. NaN gives zero.
    pub fn saturating(value: f64) -> Self {
        let limit = f64::from(Self::LIMIT);
        Self((value.clamp(-limit, limit) * f64::from(Self::UNITS)).round() as i32)
    }

    pub const fn whole(pixels: i32) -> Self {
        Self(pixels * Self::UNITS)
    }

    pub const fn from_units(units: i32) -> Self {
        Self(units)
    }

    pub fn units(self) -> i64 {
        self.0.into()
    }

    pub fn to_f64(self) -> f64 {
        f64::from(self.0) / f64::from(Self::UNITS)
    }

    /// `floor(v + 0.5)`.
    pub fn round(self) -> i32 {
        (self.0 + Self::HALF.0).div_euclid(Self::UNITS)
    }

    pub fn is_whole(self) -> bool {
        self.0 % Self::UNITS == 0
    }
}

impl Add for Coord {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Coord {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl fmt::Display for Coord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_f64().fmt(f)
    }
}

/// A position, held exactly in 1/256ths of a pixel. Integers are pixel centres.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    pub(crate) x: Coord,
    pub(crate) y: Coord,
}

impl Point {
    /// The point nearest to (`x`, `y`).
    ///
    /// # Errors
    /// If a coordinate is not finite, or is beyond ±1,048,576.
    pub fn new(x: f64, y: f64) -> Result<Self, CoordError> {
        Ok(Self { x: Coord::new(x)?, y: Coord::new(y)? })
    }

    pub(crate) fn saturating(x: f64, y: f64) -> Self {
        Self { x: Coord::saturating(x), y: Coord::saturating(y) }
    }

    pub(crate) fn round(self) -> Pixel {
        Pixel::new(self.x.round(), self.y.round())
    }

    pub(crate) fn along(self, axis: Axis) -> Self {
        match axis {
            Axis::X => self,
            Axis::Y => Self { x: self.y, y: self.x },
        }
    }

    pub(crate) fn offset(self, dx: Coord, dy: Coord) -> Self {
        Self { x: self.x + dx, y: self.y + dy }
    }

    pub(crate) fn is_centre(self) -> bool {
        self.x.is_whole() && self.y.is_whole()
    }

    pub(crate) fn to_f64(self) -> [f64; 2] {
        [self.x.to_f64(), self.y.to_f64()]
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{})", self.x, self.y)
    }
}

/// A directed segment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Line {
    /// The first endpoint.
    pub start: Point,
    /// The second endpoint.
    pub end: Point,
}

impl Line {
    /// The segment from `start` to `end`.
    pub const fn new(start: Point, end: Point) -> Self {
        Self { start, end }
    }

    /// The segment between two pixel centres.
    pub(crate) const fn whole(x0: i32, y0: i32, x1: i32, y1: i32) -> Self {
        Self::new(Pixel::new(x0, y0).centre(), Pixel::new(x1, y1).centre())
    }

    pub(crate) fn ends(self) -> [Point; 2] {
        [self.start, self.end]
    }

    pub(crate) fn dx(self) -> Coord {
        self.end.x - self.start.x
    }

    pub(crate) fn dy(self) -> Coord {
        self.end.y - self.start.y
    }

    /// x, unless the line is steeper than 45°.
    pub(crate) fn major_axis(self) -> Axis {
        if self.dy().units().abs() > self.dx().units().abs() { Axis::Y } else { Axis::X }
    }

    pub(crate) fn map(self, change: impl Fn(Point) -> Point) -> Self {
        Self::new(change(self.start), change(self.end))
    }

    /// This line with `axis` as its x: the lecture's "swap x and y if steep".
    pub(crate) fn along(self, axis: Axis) -> Self {
        self.map(|point| point.along(axis))
    }

    pub(crate) fn reversed(self) -> Self {
        Self::new(self.end, self.start)
    }

    pub(crate) fn rounded(self) -> Self {
        self.map(|point| point.round().centre())
    }

    pub(crate) fn is_whole(self) -> bool {
        self.start.is_centre() && self.end.is_centre()
    }

    /// How many steps lead from the first endpoint's pixel to the second's.
    pub(crate) fn steps(self) -> u32 {
        self.start.round().distance(self.end.round())
    }

    /// x0, y0, x1, y1.
    pub(crate) fn to_f64(self) -> [f64; 4] {
        [self.start.x, self.start.y, self.end.x, self.end.y].map(Coord::to_f64)
    }

    /// dy/dx, or zero where there is no dx to divide by.
    pub(crate) fn slope(self) -> f64 {
        if self.dx() == Coord::ZERO { 0.0 } else { self.dy().to_f64() / self.dx().to_f64() }
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}→{}", self.start, self.end)
    }
}

/// A circle with its centre on a pixel and a whole radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Circle {
    pub centre: Pixel,
    pub radius: i32,
}

impl fmt::Display for Circle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "centre {}, radius {}", self.centre, self.radius)
    }
}
