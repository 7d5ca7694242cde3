//! linelab's own format: TOML that holds everything that affects the picture.
//!
//! A shape is one string, as on the command line. That keeps a million of them quick to read.

use std::io::{self, Write};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Problem;
use crate::raster::rectangle::{Caps, Fill};
use crate::raster::{Grid, LastPixel, Pixel, YAxis};
use crate::scene::parse::{self, ParseError};
use crate::scene::{
    Antialiasing, CircleMethod, Code, Distortion, Picture, Primitive, Scene, Settings, Shape, Target, limits,
};

/// Format 1 had no lessons, and was always drawn into a texture. Format 2 had no `window`, `primitive` or `code`.
pub const FORMAT: i64 = 3;

/// A TOML table that records where each key is in the text.
pub type Table<'a> = Spanned<DeTable<'a>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[expect(clippy::struct_excessive_bools, reason = "each is a key")]
struct Stored {
    grid: Option<Spanned<[u64; 2]>>,
    origin: Option<[i32; 2]>,
    algorithm: Option<Spanned<String>>,
    ties: Option<Spanned<String>>,
    #[serde(default)]
    omit_last: bool,
    rounding: Option<Spanned<String>>,
    circle_algorithm: Option<Spanned<String>>,
    #[serde(default)]
    y_down: bool,
    against: Option<Spanned<String>>,
    target: Option<Spanned<String>>,
    gl_offset: Option<Spanned<f64>>,
    window: Option<Spanned<[u64; 2]>>,
    window_origin: Option<Spanned<[i32; 2]>>,
    primitive: Option<Spanned<String>>,
    caps: Option<Spanned<String>>,
    fill: Option<Spanned<String>>,
    width: Option<Spanned<f64>>,
    #[serde(default)]
    smooth: bool,
    msaa: Option<u8>,
    tolerance: Option<u8>,
    sides: Option<u32>,
    #[serde(default)]
    polygon: bool,
    shapes: Vec<Spanned<String>>,
    pixels: Option<Spanned<StoredPicture>>,
    code: Option<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredPicture {
    size: [u32; 2],
    doubt: Option<String>,
    /// The numbers of [`Picture::lengths`], separated by spaces.
    runs: String,
    /// The value of each lit pixel, separated by spaces.
    greys: Option<String>,
}

impl StoredPicture {
    fn picture(&self) -> Result<Picture, String> {
        limits::check_size(self.size[0].into(), self.size[1].into()).map_err(|error| error.to_string())?;
        let lengths: Option<Vec<u32>> = self.runs.split_ascii_whitespace().map(|length| length.parse().ok()).collect();
        let picture = lengths.and_then(|lengths| Picture::from_lengths(self.size, &lengths));
        let mut picture = picture.ok_or("the runs of `pixels` must be pairs of integers that fit within its size")?;
        if let Some(greys) = &self.greys {
            let greys: Option<Vec<u8>> = greys.split_ascii_whitespace().map(|grey| grey.parse::<u8>().ok()).collect();
            let grey = greys.and_then(|greys| picture.with_greys(greys));
            picture = grey.ok_or("the greys of `pixels` must be one number from 1 to 255 for each lit pixel")?;
        }
        let doubt = self.doubt.as_ref().map(|name| parse::choice("doubt", name, &Distortion::ALL, Distortion::id));
        picture.doubt = doubt.transpose().map_err(|error| error.to_string())?;
        Ok(picture)
    }
}

fn write_picture(out: &mut dyn Write, picture: &Picture) -> io::Result<()> {
    let Grid { width, height, .. } = picture.grid();
    let doubt = picture.doubt.map_or_else(String::new, |doubt| format!("doubt = \"{}\", ", doubt.id()));
    write!(out, "pixels = {{ size = [{width}, {height}], {doubt}runs = ")?;
    write_numbers(out, picture.lengths())?;
    if picture.is_grey() {
        write!(out, ", greys = ")?;
        write_numbers(out, picture.values().map(|(_, value)| value.into()))?;
    }
    writeln!(out, " }}")
}

fn write_numbers(out: &mut dyn Write, numbers: impl Iterator<Item = u32>) -> io::Result<()> {
    write!(out, "\"\"\"")?;
    for (index, number) in numbers.enumerate() {
        write!(out, "{}{number}", if index % 24 == 0 { '\n' } else { ' ' })?;
    }
    write!(out, "\"\"\"")
}

pub fn write(out: &mut dyn Write, scene: &Scene) -> io::Result<()> {
    writeln!(out, "# A linelab scene. The keys are the command line's options.\nformat = {FORMAT}\n")?;
    write_keys(out, scene, None)
}

fn setting_keys(settings: Settings) -> Vec<String> {
    let name = |key: &str, id: &str| Some(format!("{key} = \"{id}\""));
    let value = |key: &str, value: &dyn std::fmt::Display| Some(format!("{key} = {value}"));
    let keys = [
        value("y-down", &(settings.y_axis == YAxis::Down)),
        settings.ties.and_then(|ties| name("ties", ties.id())),
        value("omit-last", &(settings.last == LastPixel::Omit)),
        name("rounding", settings.rounding.id()),
        name("circle-algorithm", settings.circle_algorithm.id()),
        name("against", settings.against.id()),
        name("target", settings.target.id()),
        value("gl-offset", &settings.gl_offset),
        settings.window.map(|window| format!("window = [{}, {}]", window.width, window.height)),
        settings.window.map(|window| format!("window-origin = [{}, {}]", window.origin.x, window.origin.y)),
        name("primitive", settings.primitive.id()),
        name("caps", settings.caps.id()),
        name("fill", settings.fill.id()),
        value("width", &settings.width),
        value("smooth", &(settings.antialiasing == Antialiasing::Smooth)),
        if let Antialiasing::Msaa(samples) = settings.antialiasing { value("msaa", &samples) } else { None },
        value("tolerance", &settings.tolerance),
        value("sides", &settings.sides),
        value("polygon", &(settings.circles == CircleMethod::Polygon)),
    ];
    keys.into_iter().flatten().collect()
}

/// Writes the scene's keys. Settings that are the same as in `usual` are left out.
pub fn write_keys(out: &mut dyn Write, scene: &Scene, usual: Option<Settings>) -> io::Result<()> {
    let (Grid { origin, width, height }, usual) = (scene.grid, usual.map(setting_keys).unwrap_or_default());
    writeln!(out, "grid = [{width}, {height}]\norigin = [{}, {}]", origin.x, origin.y)?;
    writeln!(out, "algorithm = \"{}\"", scene.settings.algorithm.method().id)?;
    setting_keys(scene.settings)
        .iter()
        .filter(|key| !usual.contains(key))
        .try_for_each(|key| writeln!(out, "{key}"))?;
    writeln!(out, "shapes = [")?;
    for shape in scene.shapes.iter() {
        writeln!(out, "    \"{} {}\",", shape.kind(), shape.numbers())?;
    }
    writeln!(out, "]")?;
    if let Some(code) = &scene.code {
        writeln!(out, "code = {}", quoted(code.text()))?;
    }
    scene.picture.iter().try_for_each(|picture| write_picture(out, picture))
}

/// `text` as a TOML string. Reading a file changes unusual line ends, so those are written as escapes.
pub fn quoted(text: &str) -> String {
    let is_unusual = |c: char| ['\r', '\u{85}', '\u{2028}', '\u{feff}'].contains(&c);
    if !text.contains(is_unusual) {
        return toml::Value::from(text).to_string();
    }
    let escaped = |c: char| match c {
        _ if is_unusual(c) || c.is_control() || c == '"' || c == '\\' => format!("\\u{:04X}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// Takes `format` out of a file's keys. This comes first, since a newer format may have keys that this one does not.
pub fn take_format(file: &mut Table) -> Result<i64, Problem> {
    let value = file.get_mut().remove("format").map(Spanned::into_inner);
    match value
        .as_ref()
        .and_then(DeValue::as_integer)
        .and_then(|number| i64::from_str_radix(number.as_str(), number.radix()).ok())
    {
        Some(format @ 1..=FORMAT) => Ok(format),
        Some(newer) if newer > FORMAT => Err(Problem::new(format!(
            "this scene is in format {newer}, which needs a newer linelab; this version reads formats 1 to {FORMAT}"
        ))),
        _ => Err(Problem::new(format!("this is not a linelab scene: it has no line `format = {FORMAT}`"))),
    }
}

pub fn toml_problem(text: &str, error: &toml::de::Error) -> Problem {
    Problem::within(text, error.span().map_or(0, |span| span.start), error.message())
}

pub fn fields<'a, T: Deserialize<'a>>(text: &str, table: Table<'a>) -> Result<T, Problem> {
    T::deserialize(toml::de::Deserializer::from(table)).map_err(|error| toml_problem(text, &error))
}

pub fn read_keys(text: &str, table: Table, format: i64) -> Result<Scene, Problem> {
    let stored: Stored = fields(text, table)?;
    let shapes =
        stored.shapes.iter().map(|entry| convert(text, entry, |entry| shape(entry))).collect::<Result<_, _>>()?;
    let mut scene = Scene::new(Grid::CLASSROOM, shapes);
    scene.settings = settings(text, &stored, format)?;
    limits::check_settings(&scene.settings)?;
    if let Some(pixels) = &stored.pixels {
        let picture =
            pixels.get_ref().picture().map_err(|reason| Problem::within(text, pixels.span().start, reason))?;
        (scene.grid, scene.picture) = (picture.grid(), Some(picture));
    }
    if let Some(code) = &stored.code {
        scene.code = Some(Code::new(code.get_ref()).map_err(|error| Problem::within(text, code.span().start, error))?);
    }
    match &stored.grid {
        Some(size) => scene.grid = convert(text, size, |&[width, height]| parse::sized_grid(width, height))?,
        None => scene.fit_grid(),
    }
    scene.grid.origin = stored.origin.map_or(scene.grid.origin, |[x, y]| Pixel::new(x, y));
    limits::check(&scene)?;
    Ok(scene)
}

pub fn convert<Raw, T>(
    text: &str,
    value: &Spanned<Raw>,
    parse: impl FnOnce(&Raw) -> Result<T, ParseError>,
) -> Result<T, Problem> {
    parse(value.get_ref()).map_err(|error| Problem::within(text, value.span().start, error))
}

fn shape(entry: &str) -> Result<Shape, ParseError> {
    let (kind, numbers) = entry.trim().split_once(char::is_whitespace).unwrap_or((entry, ""));
    parse::shape(kind, numbers)
}

fn window(text: &str, stored: &Stored) -> Result<Option<Grid>, Problem> {
    let window =
        stored.window.as_ref().map(|size| convert(text, size, |size| parse::sized_window(*size))).transpose()?;
    match (window, &stored.window_origin) {
        (Some(window), Some(origin)) => {
            let [x, y] = *origin.get_ref();
            Ok(Some(Grid { origin: Pixel::new(x, y), ..window }))
        }
        (None, Some(origin)) => Err(Problem::within(text, origin.span().start, "`window-origin` needs a `window`")),
        (window, None) => Ok(window),
    }
}

fn settings(text: &str, stored: &Stored, format: i64) -> Result<Settings, Problem> {
    fn named<T>(
        text: &str,
        value: Option<&Spanned<String>>,
        parse: fn(&str) -> Result<T, ParseError>,
    ) -> Result<Option<T>, Problem> {
        value.map(|value| convert(text, value, |name| parse(name))).transpose()
    }
    let number = |value: &Option<Spanned<f64>>| {
        value.as_ref().map(|value| convert(text, value, |value| parse::checked(*value))).transpose()
    };
    let mut usual = Settings::default();
    if format == 1 {
        usual.target = Target::Texture;
    }
    let primitive = |name: &str| parse::choice("primitive", name, &Primitive::ALL, Primitive::id);
    usual.set_primitive(named(text, stored.primitive.as_ref(), primitive)?.unwrap_or_default());
    usual.set_antialiasing(match (stored.smooth, stored.msaa) {
        (true, Some(_)) => return Err(Problem::new("smooth and msaa cannot both be on")),
        (true, None) => Antialiasing::Smooth,
        (false, samples) => samples.map_or(Antialiasing::Off, Antialiasing::Msaa),
    });
    Ok(Settings {
        algorithm: named(text, stored.algorithm.as_ref(), parse::algorithm)?.unwrap_or(usual.algorithm),
        ties: named(text, stored.ties.as_ref(), parse::ties)?,
        last: if stored.omit_last { LastPixel::Omit } else { LastPixel::Draw },
        rounding: named(text, stored.rounding.as_ref(), parse::rounding)?.unwrap_or_default(),
        circle_algorithm: named(text, stored.circle_algorithm.as_ref(), parse::circle_algorithm)?.unwrap_or_default(),
        y_axis: if stored.y_down { YAxis::Down } else { YAxis::Up },
        against: named(text, stored.against.as_ref(), parse::against)?.unwrap_or(usual.against),
        target: named(text, stored.target.as_ref(), parse::target)?.unwrap_or(usual.target),
        gl_offset: number(&stored.gl_offset)?.unwrap_or(usual.gl_offset),
        window: window(text, stored)?,
        primitive: usual.primitive,
        caps: named(text, stored.caps.as_ref(), |name| parse::choice("caps", name, &Caps::ALL, Caps::id))?
            .unwrap_or_default(),
        fill: named(text, stored.fill.as_ref(), |name| parse::choice("fill", name, &Fill::ALL, Fill::id))?
            .unwrap_or_default(),
        width: number(&stored.width)?.unwrap_or(usual.width),
        antialiasing: usual.antialiasing,
        tolerance: stored.tolerance.unwrap_or(usual.tolerance),
        sides: stored.sides.unwrap_or(usual.sides),
        circles: if stored.polygon { CircleMethod::Polygon } else { CircleMethod::Round },
    })
}
