//! Reading and writing files: scenes, lessons, line lists, OBJ wireframes, SVG drawings, pictures and Python programs.

mod atomic;
mod decode;
mod fit;
mod lesson_file;
mod list;
mod obj;
mod picture;
mod scene_file;
mod svg;
#[cfg(test)]
mod tests;

use std::fmt::Display;
use std::fs::File;
use std::io::Read as _;
use std::path::{Path, PathBuf};

pub use atomic::{WriteError, write};
pub use list::Columns;

use super::lesson::Lesson;
use super::limits::{self, LimitError};
use super::{Code, Scene, Shape};
use crate::progress::{Cancelled, Progress};
use crate::raster::Grid;

/// The extensions of the files that can be opened. The first is the extension of a scene file.
pub const EXTENSIONS: [&str; 19] = [
    "toml", "csv", "tsv", "txt", "dat", "ps", "obj", "svg", "py", "png", "bmp", "ppm", "pgm", "pbm", "tga", "jpg",
    "jpeg", "gif", "webp",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A scene or a lesson.
    Scene,
    List,
    Obj,
    Svg,
    Picture,
    Program,
}

impl Kind {
    /// Is this a drawing with a top and a bottom? Other files hold coordinates that are used unchanged.
    pub fn is_drawing(self) -> bool {
        matches!(self, Self::Obj | Self::Svg)
    }
    fn by_extension(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "toml" => Some(Self::Scene),
            "csv" | "tsv" | "txt" | "dat" | "ps" => Some(Self::List),
            "obj" => Some(Self::Obj),
            "svg" => Some(Self::Svg),
            "py" => Some(Self::Program),
            extension => EXTENSIONS.contains(&extension).then_some(Self::Picture),
        }
    }

    fn by_content(text: &str) -> Self {
        let detected = text.lines().take(200).find_map(|line| match line.trim_start() {
            line if line.starts_with('<') => Some(Self::Svg),
            line if line.starts_with("v ") => Some(Self::Obj),
            line if line.strip_prefix("format").is_some_and(|rest| rest.trim_start().starts_with('=')) => {
                Some(Self::Scene)
            }
            _ => None,
        });
        detected.unwrap_or(Self::List)
    }
}

/// Options for reading a file, which the file itself does not contain.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// The grid that an OBJ or an SVG is scaled to fit.
    pub grid: Option<Grid>,
    pub columns: Option<Columns>,
}

/// The contents of a file that was opened.
#[derive(Debug)]
pub struct Opened {
    /// For a lesson, this is the scene of the first slide.
    pub scene: Scene,
    pub lesson: Option<Lesson>,
    pub kind: Kind,
    /// Messages about anything that was skipped or assumed.
    pub notices: Vec<String>,
}

#[derive(Debug, thiserror::Error)]
#[error("{}{}: {}", path.display(), problem.row.map(|row| format!(":{row}")).unwrap_or_default(), problem.reason)]
pub struct ReadError {
    path: PathBuf,
    problem: Problem,
}

/// What is wrong with a file's contents, and where.
#[derive(Debug, PartialEq, Eq)]
struct Problem {
    /// The line of the file, counted from 1.
    row: Option<usize>,
    reason: String,
}

impl Problem {
    fn new(reason: impl Display) -> Self {
        Self { row: None, reason: reason.to_string() }
    }

    fn at(row: usize, reason: impl Display) -> Self {
        Self { row: Some(row), ..Self::new(reason) }
    }

    /// A problem on the line that contains byte `offset` of `text`.
    fn within(text: &str, offset: usize, reason: impl Display) -> Self {
        Self::at(text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1, reason)
    }
}

impl From<LimitError> for Problem {
    fn from(error: LimitError) -> Self {
        Self::new(error)
    }
}

impl From<Cancelled> for Problem {
    fn from(error: Cancelled) -> Self {
        Self::new(error)
    }
}

/// Adds a shape, or fails if the scene is already at its limit.
fn push(shapes: &mut Vec<Shape>, shape: Shape) -> Result<(), LimitError> {
    if shapes.len() >= limits::SEGMENTS {
        return Err(LimitError::Segments);
    }
    shapes.push(shape);
    Ok(())
}

/// Reads `path`, and no other file.
///
/// The scene is within the limits, except that a line list's grid is as large as its lines need.
pub fn open(path: &Path, hints: Hints, progress: &Progress) -> Result<Opened, ReadError> {
    progress.begin("Reading the file");
    let bytes = read(path).map_err(|problem| ReadError { path: path.to_owned(), problem })?;
    open_bytes(path, &bytes, hints, progress)
}

/// Reads `path` as Python, whatever its name is.
pub fn open_code(path: &Path) -> Result<Code, ReadError> {
    let code = read(path).and_then(|bytes| {
        decode::check_words(&bytes, &mut Vec::new())?;
        Ok(Code::new(&decode::text(&bytes)?)?)
    });
    code.map_err(|problem| ReadError { path: path.to_owned(), problem })
}

/// Like [`open`], but for a file that is already in memory.
pub fn open_bytes(path: &Path, bytes: &[u8], hints: Hints, progress: &Progress) -> Result<Opened, ReadError> {
    parse(bytes, Kind::by_extension(path), hints, progress)
        .map_err(|problem| ReadError { path: path.to_owned(), problem })
}

fn read(path: &Path) -> Result<Vec<u8>, Problem> {
    let too_large = || Problem::new(format!("the file is larger than the limit of {} MiB", limits::FILE_BYTES >> 20));
    let file = File::open(path).map_err(Problem::new)?;
    if file.metadata().map_err(Problem::new)?.len() > limits::FILE_BYTES {
        return Err(too_large());
    }
    // A pipe or a device has no length to check beforehand.
    let mut bytes = Vec::new();
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(Problem::new)?;
    if bytes.len() as u64 > limits::FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

fn parse(
    bytes: &[u8],
    kind: Option<Kind>,
    Hints { grid, columns }: Hints,
    progress: &Progress,
) -> Result<Opened, Problem> {
    let kind = kind.or(picture::has_signature(bytes).then_some(Kind::Picture));
    let text = if kind == Some(Kind::Picture) { "".into() } else { decode::text(bytes)? };
    let kind = kind.unwrap_or_else(|| Kind::by_content(&text));
    let (mut notices, mut lesson) = (Vec::new(), None);
    if matches!(kind, Kind::Scene | Kind::Program) {
        decode::check_words(bytes, &mut notices)?;
    }
    let scene = match kind {
        Kind::Scene => match read_toml(&text)? {
            Document::Scene(scene) => scene,
            Document::Lesson(own) => lesson.insert(own).slides[0].scene.clone(),
        },
        Kind::List => Scene::fitted(list::read(&text, columns, &mut notices, progress)?),
        Kind::Obj => obj::read(&text, grid, &mut notices)?,
        Kind::Svg => svg::read(&text, grid, &mut notices)?,
        Kind::Program => Scene { code: Some(Code::new(&text)?), ..Scene::default() },
        Kind::Picture => Scene::of_picture(picture::read(bytes, &mut notices)?),
    };
    limits::check_shapes(&scene)?;
    Ok(Opened { scene, lesson, kind, notices })
}

/// The contents of one of linelab's own TOML files.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Document {
    Scene(Scene),
    Lesson(Lesson),
}

impl Document {
    /// The scene or lesson in `text`, or what is wrong with it.
    pub fn read(text: &str) -> Result<Self, String> {
        read_toml(text).map_err(|problem| problem.reason)
    }

    pub fn write(&self, out: &mut dyn std::io::Write) -> std::io::Result<()> {
        match self {
            Self::Scene(scene) => scene_file::write(out, scene),
            Self::Lesson(lesson) => lesson_file::write(out, lesson),
        }
    }
}

fn read_toml(text: &str) -> Result<Document, Problem> {
    let mut file = toml::de::DeTable::parse(text).map_err(|error| {
        let problem = scene_file::toml_problem(text, &error);
        match error.span().and_then(|span| lesson_file::slide_at(text, span.start)) {
            Some(number) => lesson_file::in_slide(number, problem),
            None => problem,
        }
    })?;
    match (scene_file::take_format(&mut file)?, ["slide", "title"].iter().any(|key| file.get_ref().contains_key(*key)))
    {
        (format, false) => scene_file::read_keys(text, file, format).map(Document::Scene),
        (1, true) => Err(Problem::new("a lesson needs `format = 2` or later")),
        (_, true) => lesson_file::read(text, file).map(Document::Lesson),
    }
}

/// The lesson in `text`, or what is wrong with it.
pub fn lesson_from(text: &str) -> Result<Lesson, String> {
    match Document::read(text)? {
        Document::Lesson(lesson) => Ok(lesson),
        Document::Scene(_) => Err("the file is a scene, not a lesson".to_owned()),
    }
}

pub fn save(path: &Path, work: &Document) -> Result<(), WriteError> {
    // A file with another extension would not open again. It is also probably the list or drawing that the
    // scene came from, which must not be overwritten.
    if Kind::by_extension(path).is_some_and(|kind| kind != Kind::Scene) {
        return Err(WriteError::new(path, "scenes and lessons are saved as TOML, so the file name must end in .toml"));
    }
    write(path, |out| work.write(out))
}
