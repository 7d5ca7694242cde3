//! Parses numbers, shapes and names, both for the command line and for files.

use super::limits::{self, LimitError};
use super::{Against, Shape, Target};
use crate::raster::{Algorithm, Circle, CircleAlgorithm, Coord, CoordError, Grid, Line, Pixel, Point, Rounding, Ties};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ParseError {
    #[error("'{0}' is not a number")]
    NotANumber(String),
    #[error("{0} {1}")]
    Coord(String, CoordError),
    #[error("{0} is not an integer")]
    NotWhole(f64),
    #[error("expected {expected}, found {found}")]
    Count { expected: &'static str, found: usize },
    #[error("the radius {0} is negative")]
    NegativeRadius(i32),
    #[error("the circle reaches beyond the coordinate limit of ±1,048,576")]
    CircleTooLarge,
    #[error("'{0}' is not a size; write it as WIDTHxHEIGHT, such as 17x9")]
    Size(String),
    #[error("there is no {kind} '{name}'; the choices are {choices}")]
    Name { kind: &'static str, name: String, choices: String },
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// Prepares `text` for a message: shortens it and replaces control characters, which could affect a terminal.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '?' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}

/// Parses any number, including infinity and NaN. Typographic minus signs and dashes count as `-`.
pub fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    text.parse().ok().or_else(|| text.replace(['−', '–', '‒', '‐', '‑'], "-").parse().ok())
}

pub fn coord(text: &str) -> Result<Coord, ParseError> {
    let value = number(text).ok_or_else(|| ParseError::NotANumber(quote(text)))?;
    Coord::new(value).map_err(|error| ParseError::Coord(quote(text.trim()), error))
}

/// Converts a number from another parser to a coordinate.
pub fn checked(value: f64) -> Result<Coord, ParseError> {
    Coord::new(value).map_err(|error| ParseError::Coord(quote(&format!("{value:?}")), error))
}

/// Coordinates separated by commas.
pub fn coords(text: &str) -> Result<Vec<Coord>, ParseError> {
    text.split(',').map(coord).collect()
}

fn whole(coord: Coord) -> Result<i32, ParseError> {
    if coord.is_whole() { Ok(coord.round()) } else { Err(ParseError::NotWhole(coord.to_f64())) }
}

pub fn line(coords: &[Coord]) -> Result<Shape, ParseError> {
    match *coords {
        [x0, y0, x1, y1] => Ok(Shape::Line(Line::new(Point { x: x0, y: y0 }, Point { x: x1, y: y1 }))),
        _ => Err(ParseError::Count { expected: "4 numbers (x0, y0, x1, y1)", found: coords.len() }),
    }
}

/// The points of a strip or a loop.
fn path(coords: &[Coord]) -> Result<Box<[Point]>, ParseError> {
    match coords.as_chunks() {
        (pairs, []) if pairs.len() >= 2 => Ok(pairs.iter().map(|&[x, y]| Point { x, y }).collect()),
        _ => Err(ParseError::Count {
            expected: "an x and a y for each of 2 or more points (x0, y0, x1, y1, …)",
            found: coords.len(),
        }),
    }
}

fn circle(coords: &[Coord]) -> Result<Shape, ParseError> {
    let [x, y, radius] = *coords else {
        return Err(ParseError::Count { expected: "3 numbers (cx, cy, r)", found: coords.len() });
    };
    let (centre, radius) = (pixel(&[x, y])?, whole(radius)?);
    if radius < 0 {
        Err(ParseError::NegativeRadius(radius))
    } else if centre.x.abs().max(centre.y.abs()) + radius > Coord::LIMIT {
        Err(ParseError::CircleTooLarge)
    } else {
        Ok(Shape::Circle(Circle { centre, radius }))
    }
}

pub fn pixel(coords: &[Coord]) -> Result<Pixel, ParseError> {
    match *coords {
        [x, y] => Ok(Pixel::new(whole(x)?, whole(y)?)),
        _ => Err(ParseError::Count { expected: "2 numbers (x, y)", found: coords.len() }),
    }
}

type ShapeParser = fn(&str) -> Result<Shape, ParseError>;

/// Each kind of shape, and how to read its numbers.
const SHAPES: [(&str, ShapeParser); 4] = [
    ("line", |text| line(&coords(text)?)),
    ("strip", |text| path(&coords(text)?).map(Shape::Strip)),
    ("loop", |text| path(&coords(text)?).map(Shape::Loop)),
    ("circle", |text| circle(&coords(text)?)),
];

pub fn shape(kind: &str, numbers: &str) -> Result<Shape, ParseError> {
    choice("shape", kind, &SHAPES, |(kind, _)| kind)?.1(numbers)
}

fn size(text: &str) -> Result<[u64; 2], ParseError> {
    let sides = text.split_once(['x', 'X', '×']);
    let sides = sides.and_then(|(width, height)| Some([width.trim().parse().ok()?, height.trim().parse().ok()?]));
    sides.ok_or_else(|| ParseError::Size(quote(text)))
}

/// `WxH`, as a grid centred on (0,0).
pub fn grid(text: &str) -> Result<Grid, ParseError> {
    let [width, height] = size(text)?;
    sized_grid(width, height)
}

/// `WxH`, as a window that starts at (0,0).
pub fn window(text: &str) -> Result<Grid, ParseError> {
    sized_window(size(text)?)
}

pub fn sized_window([width, height]: [u64; 2]) -> Result<Grid, ParseError> {
    limits::check_window(width, height)?;
    Ok(Grid::from_zero([width as u32, height as u32]))
}

pub fn sized_grid(width: u64, height: u64) -> Result<Grid, ParseError> {
    limits::check_size(width, height)?;
    Ok(Grid::centred(width as u32, height as u32))
}

/// Finds the choice whose id is `name`, ignoring upper and lower case.
pub fn choice<T: Copy>(
    kind: &'static str,
    name: &str,
    choices: &[T],
    id: impl Fn(T) -> &'static str,
) -> Result<T, ParseError> {
    choices.iter().copied().find(|choice| id(*choice).eq_ignore_ascii_case(name)).ok_or_else(|| ParseError::Name {
        kind,
        name: quote(name),
        choices: choices.iter().map(|choice| id(*choice)).collect::<Vec<_>>().join(", "),
    })
}

pub fn algorithm(name: &str) -> Result<Algorithm, ParseError> {
    choice("algorithm", name, &Algorithm::ALL, |algorithm| algorithm.method().id)
}

pub fn ties(name: &str) -> Result<Ties, ParseError> {
    choice("tie rule", name, &Ties::ALL, Ties::id)
}

pub fn rounding(name: &str) -> Result<Rounding, ParseError> {
    choice("rounding", name, &Rounding::ALL, Rounding::id)
}

pub fn circle_algorithm(name: &str) -> Result<CircleAlgorithm, ParseError> {
    choice("circle algorithm", name, &CircleAlgorithm::ALL, CircleAlgorithm::id)
}

pub fn target(name: &str) -> Result<Target, ParseError> {
    choice("target", name, &Target::ALL, Target::id)
}

pub fn against(name: &str) -> Result<Against, ParseError> {
    choice("algorithm", name, &Against::all(), Against::id)
}
