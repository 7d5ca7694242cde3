//! The protocol between linelab and a student's running code.
//!
//! linelab gives the code a list of requests, one on each line. The answers come back on the same stream
//! as the student's own printing, so linelab knows which case printed what. There are two dialects.
//!
//! # The harness dialect
//!
//! linelab's own harnesses and drivers use this. The first argument names the file of requests. A second
//! argument asks for [`Flush::EachPixel`]. Each message is a line that starts with the byte 0x1E and `linelab `.
//!
//! | Message | Meaning |
//! |---|---|
//! | `ready` | The code is loaded, and the first case starts now. |
//! | `drew X Y …` | The case has plotted these points so far. |
//! | `points CHANNEL X Y …` | The case made these points in another way; see [`Channel`]. |
//! | `fact NAME VALUE` | The driver saw something; see [`Facts`]. |
//! | `json TEXT` | The answer to a request that does not draw. |
//! | `pixels X Y …` | The case returned, and plotted these points. |
//! | `flood X Y …` | The case was stopped, because it plotted too many points. |
//! | `absent` | There is no such function. |
//! | `slow` | The case was stopped, because it took too long. |
//! | `error TEXT` | The case crashed. |
//!
//! Each of the last five messages ends a case. The harness may exit after any of them except `pixels`.
//!
//! The driver for Python does not exit after its last request. It reads the arguments for another batch from its
//! standard input, as a JSON list on one line, and starts again with `ready`.
//!
//! A request to a scaffold's harness is `FUNCTION A B C D MOST`, where MOST is the limit on pixels.
//! `standalone/convention.rs` describes the requests to the driver of a standalone program.
//!
//! # The plain dialect
//!
//! `lab check --run` uses this. The requests arrive on standard input: `dda x1 y1 x2 y2`, `bres x1 y1 x2 y2`
//! or `circle cx cy r`. The program answers with `x y` on a line for each pixel, and then with `end`.

use std::collections::BTreeSet;
use std::fmt;

use crate::raster::{Pixel, YAxis};

pub const MARK: &[u8] = b"\x1elinelab ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Harness,
    Plain,
}

/// When a harness sends its pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flush {
    EachCase,
    /// This is slower, but a crash or a hang loses nothing.
    EachPixel,
}

/// How a case ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Ending {
    #[default]
    Returned,
    /// There is no such function.
    Absent,
    /// The code outside any function did not finish. This says how it ended.
    NotLoaded(Box<Self>),
    /// This says what went wrong.
    Crashed(String),
    TooSlow,
    TooManyPixels,
    TooMuchPrinting,
    TooMuchWriting,
}

impl Ending {
    /// The program exited with status 0 in the middle of a case.
    pub fn exited_normally() -> Self {
        Self::Crashed("an early exit".to_owned())
    }

    /// What the function did, if it did not return.
    pub fn trouble(&self) -> Option<String> {
        match self {
            Self::Returned => None,
            Self::Absent => Some("was not found".to_owned()),
            Self::NotLoaded(ending) => {
                Some(format!("was never called, because the code outside any function {}", ending.trouble()?))
            }
            Self::Crashed(reason) => Some(format!("crashed: {reason}")),
            Self::TooSlow => Some("ran out of time, and was stopped".to_owned()),
            Self::TooManyPixels => Some("kept drawing pixels, and was stopped".to_owned()),
            Self::TooMuchPrinting => Some("kept printing, and was stopped".to_owned()),
            Self::TooMuchWriting => Some("kept writing to a file, and was stopped".to_owned()),
        }
    }
}

/// A point as the program gave it, which may have fractions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub x: f64,
    pub y: f64,
}

impl Position {
    /// Larger coordinates are clamped to this, so that later arithmetic cannot overflow. NaN also becomes this.
    const REACH: u32 = 1 << 22;

    /// Is this pixel far from any case? Its coordinates may then be clamped, so they must not be shown.
    pub fn may_be_clamped(pixel: Pixel) -> bool {
        pixel.distance(Pixel::default()) > Self::REACH / 2
    }

    /// The pixel that contains this point.
    pub fn pixel(self) -> Pixel {
        const REACH: f64 = Position::REACH as f64;
        let floor = |value: f64| if value.is_nan() { REACH } else { (value + 1e-9).floor().clamp(-REACH, REACH) };
        Pixel::new(floor(self.x) as i32, floor(self.y) as i32)
    }
}

/// A way in which a standalone program can make points, other than by plotting them. A name has no spaces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Channel {
    /// The points of one call that plots a whole list.
    Series(String),
    /// The positions of the small shapes that one library function drew. Its name may be followed by `/` and a kind,
    /// such as their width.
    Shape(String),
    /// The points in a variable, or in two variables that are named with a comma between them.
    Value(String),
    /// The points in what a function returned. The name says where in that value they are.
    Returned(String),
}

impl Channel {
    /// Are these points only kept or returned, and not drawn?
    pub fn is_data(&self) -> bool {
        matches!(self, Self::Value(_) | Self::Returned(_))
    }

    /// The variables that hold the points, in words. This is `None` if the points were returned or drawn.
    pub fn variables(&self) -> Option<String> {
        let Self::Value(name) = self else { return None };
        if name.starts_with('*') {
            return Some("a parameter".to_owned());
        }
        Some(name.split('[').next()?.replace(',', " and "))
    }

    /// The library function that drew the shapes.
    pub fn function(&self) -> Option<&str> {
        if let Self::Shape(name) = self { name.split('/').next() } else { None }
    }

    fn parse(word: &str) -> Option<Self> {
        match word.split_once(':')? {
            ("series", name) => Some(Self::Series(name.to_owned())),
            ("shape", name) => Some(Self::Shape(name.to_owned())),
            ("value", name) => Some(Self::Value(name.to_owned())),
            ("returned", name) => Some(Self::Returned(name.to_owned())),
            _ => None,
        }
    }
}

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Series(name) => write!(f, "series:{name}"),
            Self::Shape(name) => write!(f, "shape:{name}"),
            Self::Value(name) => write!(f, "value:{name}"),
            Self::Returned(name) => write!(f, "returned:{name}"),
        }
    }
}

/// One of [`Facts`], as it arrives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fact {
    Read(usize),
    WantedMore,
    UsesMouse,
    IgnoredVertex,
    SecondDisplay,
    LineStyles,
    YAxis(YAxis),
    Called(Vec<usize>),
    Library(String),
    Prompt(String),
    Fault(String),
    Lacks(String),
    Undrawn(String),
    Line(u32),
}

/// What a harness or a driver saw during one case.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "these are separate facts, and any of them may hold together")]
pub struct Facts {
    /// `read N`: how many numbers of its input the program took.
    pub read: usize,
    /// `wanted-more`: it asked for input after the last number.
    pub wanted_more: bool,
    /// `mouse`: it asked for mouse clicks.
    pub uses_mouse: bool,
    /// `ignored-vertex`: it gave OpenGL a vertex outside `glBegin` and `glEnd`.
    pub has_ignored_vertex: bool,
    /// `second-display`: it gave GLUT another function for drawing, and the stub forgot the first.
    pub has_second_display: bool,
    /// `line-styles`: its GLUT menu offers a solid line, and dotted or dashed ones.
    pub has_line_styles: bool,
    /// `y-down` or `y-up`: where its library's y axis points. The last of these messages counts.
    pub y_axis: YAxis,
    /// `called INDEX …`: the functions that ran, by their indices in the outline.
    pub called: BTreeSet<usize>,
    /// `library NAME`: the libraries that it used and that have no stub.
    pub libraries: BTreeSet<String>,
    /// `prompt TEXT`: what it asked the user, if that is not a part of its printing.
    pub prompts: String,
    /// `fault TEXT`: linelab's own stub or driver failed, and ended the case.
    pub fault: Option<String>,
    /// `lacks NAME`: the stub of this function could not do what the program needed.
    pub lacking: Option<String>,
    /// `undrawn NAME`: the same for a function that changes only the picture, and none of the program's values.
    pub undrawn: Option<String>,
    /// `line N`: the line of the student's file at which the case stopped.
    pub line: Option<u32>,
}

impl Facts {
    pub fn add(&mut self, fact: Fact) {
        match fact {
            Fact::Read(count) => self.read = count,
            Fact::WantedMore => self.wanted_more = true,
            Fact::UsesMouse => self.uses_mouse = true,
            Fact::IgnoredVertex => self.has_ignored_vertex = true,
            Fact::LineStyles => self.has_line_styles = true,
            Fact::SecondDisplay => self.has_second_display = true,
            Fact::YAxis(direction) => self.y_axis = direction,
            Fact::Called(functions) => self.called.extend(functions),
            Fact::Library(name) => _ = self.libraries.insert(name),
            Fact::Prompt(text) => self.prompts = text,
            Fact::Fault(text) => self.fault = Some(text),
            Fact::Lacks(name) => self.lacking = Some(name),
            Fact::Undrawn(name) => self.undrawn = Some(name),
            Fact::Line(line) => self.line = Some(line),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    Ready,
    Drew(Vec<Position>),
    Points(Channel, Vec<Position>),
    Fact(Fact),
    Json(String),
    /// The case is over. If there are any points, they are all that it plotted.
    End(Ending, Vec<Position>),
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or((text, ""))
}

fn positions(text: &str) -> Vec<Position> {
    // Nearly all the numbers are integers, which are much faster to read.
    let read = |word: &str| word.parse::<i32>().map_or_else(|_| word.parse().unwrap_or(f64::NAN), f64::from);
    let mut numbers = text.split_ascii_whitespace().map(read);
    std::iter::from_fn(|| Some(Position { x: numbers.next()?, y: numbers.next()? })).collect()
}

impl Message {
    /// Reads a line of the harness dialect, without its mark.
    pub fn parse(line: &str) -> Option<Self> {
        let short = |text: &str| printable(text.as_bytes()).chars().take(300).collect::<String>();
        Some(match first_word(line) {
            ("ready", _) => Self::Ready,
            ("drew", numbers) => Self::Drew(positions(numbers)),
            ("points", rest) => Self::Points(Channel::parse(first_word(rest).0)?, positions(first_word(rest).1)),
            ("json", text) => Self::Json(text.to_owned()),
            ("pixels", numbers) => Self::End(Ending::Returned, positions(numbers)),
            ("flood", numbers) => Self::End(Ending::TooManyPixels, positions(numbers)),
            ("absent", _) => Self::End(Ending::Absent, Vec::new()),
            ("slow", _) => Self::End(Ending::TooSlow, Vec::new()),
            // An error without a message ends in a colon, and the sentence that quotes it adds its own full stop.
            ("error", text) => Self::End(Ending::Crashed(short(text.trim_end_matches([':', '.', ' ']))), Vec::new()),
            ("fact", rest) => Self::Fact(match first_word(rest) {
                ("read", count) => Fact::Read(count.parse().ok()?),
                ("wanted-more", _) => Fact::WantedMore,
                ("mouse", _) => Fact::UsesMouse,
                ("ignored-vertex", _) => Fact::IgnoredVertex,
                ("line-styles", _) => Fact::LineStyles,
                ("second-display", _) => Fact::SecondDisplay,
                ("y-down", _) => Fact::YAxis(YAxis::Down),
                ("y-up", _) => Fact::YAxis(YAxis::Up),
                ("called", list) => Fact::Called(list.split(' ').filter_map(|index| index.parse().ok()).collect()),
                ("library", name) => Fact::Library(short(name)),
                ("prompt", text) => Fact::Prompt(short(text)),
                ("line", number) => Fact::Line(number.parse().ok()?),
                ("fault", text) => Fact::Fault(short(text)),
                ("lacks", name) => Fact::Lacks(short(name)),
                ("undrawn", name) => Fact::Undrawn(short(name)),
                _ => return None,
            }),
            _ => return None,
        })
    }

    /// Reads a line of the plain dialect.
    pub fn parse_plain(line: &str) -> Option<Self> {
        let mut words = line.split_ascii_whitespace();
        match [words.next()?, words.next().unwrap_or(""), words.next().unwrap_or("")] {
            ["end", "", ""] => Some(Self::End(Ending::Returned, Vec::new())),
            [x, y, ""] => {
                let (x, y) = (x.parse::<i64>().ok()? as f64, y.parse::<i64>().ok()? as f64);
                Some(Self::Drew(vec![Position { x, y }]))
            }
            _ => None,
        }
    }
}

/// A program's output as text that is safe to show. It has no control characters but line ends, and none of the
/// sequences that clear or colour a terminal.
pub fn printable(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let (mut chars, mut shown) = (text.chars().peekable(), String::with_capacity(bytes.len()));
    while let Some(c) = chars.next() {
        match c {
            '\x1b' if chars.next_if_eq(&'[').is_some() => _ = chars.find(|c| ('@'..='~').contains(c) || *c == '\n'),
            '\t' => shown.push_str("    "),
            _ if c.is_control() && c != '\n' => {}
            _ => shown.push(c),
        }
    }
    shown
}
