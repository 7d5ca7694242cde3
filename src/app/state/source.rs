//! The file that a scene was opened from or saved to.

use std::path::{Path, PathBuf};

use super::editor::Editor;
use crate::report::{plural, shell_word};
use crate::scene::files::{Document, Hints, Kind};
use crate::scene::lesson::Lesson;
use crate::scene::{Scene, Settings, Target, grid_argument};

#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    pub kind: Kind,
    /// The scene in the file. For a lesson, this is the scene of the first slide.
    pub scene: Scene,
    pub lesson: Option<Lesson>,
    /// The options that the file was opened with.
    pub hints: Hints,
    /// Messages about anything that was skipped or changed when the file was read.
    pub notices: Vec<String>,
}

impl Source {
    pub fn saved(path: PathBuf, work: Document) -> Self {
        let (scene, lesson) = match work {
            Document::Scene(scene) => (scene, None),
            Document::Lesson(lesson) => (lesson.slides[0].scene.clone(), Some(lesson)),
        };
        Self { path, kind: Kind::Scene, scene, lesson, hints: Hints::default(), notices: Vec::new() }
    }

    pub fn work(&self) -> Document {
        self.lesson.clone().map_or_else(|| Document::Scene(self.scene.clone()), Document::Lesson)
    }

    /// Does the file already contain everything that Save would write?
    pub fn holds(&self, editor: &Editor) -> bool {
        if self.kind == Kind::Program { self.scene.code == editor.scene.code } else { self.work() == editor.work() }
    }

    /// The scene to show when this file is opened. A picture and its lines are two files, which may be opened in either
    /// order.
    pub fn joined_to(&self, editor: &Editor) -> Scene {
        let showing = &editor.scene;

        let has_own_lines = editor.bookmark.is_none()
            && !showing.has_only_the_pictures_line()
            && !showing.shapes.is_empty()
            && showing.shapes != Scene::default().shapes;
        match (self.kind, self.scene.picture.clone()) {
            (Kind::Picture, Some(picture)) if has_own_lines => {
                let mut scene = showing.clone();
                scene.take_picture(picture);
                scene
            }
            (Kind::List, _) if showing.picture.is_some() => {
                Scene { shapes: self.scene.shapes.clone(), ..showing.clone() }
            }
            (Kind::Program, _) => Scene { code: self.scene.code.clone(), picture: None, ..showing.clone() },
            (Kind::List | Kind::Obj | Kind::Svg, _) => Scene { code: showing.code.clone(), ..self.scene.clone() },
            _ => self.scene.clone(),
        }
    }

    /// The command-line arguments that open this file.
    pub fn arguments(&self) -> Vec<String> {
        [shell_word(&self.path)]
            .into_iter()
            .chain(self.hints.columns.map(|columns| format!("--columns {columns}")))
            .collect()
    }

    /// The command line that creates `scene` from this file. Returns `None` if options cannot express the differences.
    pub fn command(&self, scene: &Scene) -> Option<String> {
        if scene.code != self.scene.code {
            return None;
        }
        if self.kind == Kind::Program {
            return Some(format!(
                "{} --program {}",
                scene.command(),
                shell_word(&std::path::absolute(&self.path).ok()?)
            ));
        }
        let is_same_grid = scene.grid == self.scene.grid;
        let grid = match self.kind {
            Kind::List if scene.picture.is_none() => scene.grid_argument(),
            _ if scene.picture != self.scene.picture => return None,
            Kind::Scene | Kind::Picture => (!is_same_grid).then(|| grid_argument(scene.grid)),
            Kind::Obj | Kind::Svg if is_same_grid => self.hints.grid.map(grid_argument),
            // With a different grid, the shapes would be scaled differently.
            Kind::Obj | Kind::Svg | Kind::List | Kind::Program => return None,
        };
        let settings = match self.scene.settings {
            own if own == scene.settings => Vec::new(),
            own if own == Settings::default() => scene.settings.arguments(),
            // In a file of format 1, the target is a texture.
            own if own == (Settings { target: Target::Texture, ..Settings::default() }) => {
                let target = (scene.settings.target == Target::Window).then(|| "--target window".to_owned());
                scene.settings.arguments().into_iter().chain(target).collect()
            }
            // Some of a file's settings cannot be reset with an option.
            _ => return None,
        };
        let absolute = Self { path: std::path::absolute(&self.path).ok()?, ..self.clone() };
        let words: Vec<_> =
            ["linelab".to_owned()].into_iter().chain(absolute.arguments()).chain(grid).chain(settings).collect();
        let mut opened = self.scene.clone();
        if self.kind.is_drawing() && scene.settings.y_axis != opened.settings.y_axis {
            opened.turn_y_axis();
        }
        (scene.shapes == opened.shapes).then(|| words.join(" "))
    }

    /// A message that says what was opened, with any notices.
    pub fn report(&self) -> String {
        let (count, noun) =
            self.lesson.as_ref().map_or((self.scene.shapes.len(), "shape"), |lesson| (lesson.slides.len(), "slide"));
        let contents = match self.kind {
            Kind::Picture => format!("a picture of {}×{}", self.scene.grid.width, self.scene.grid.height),
            Kind::Program => "a Python program".to_owned(),
            _ => plural(count, noun),
        };
        let opened = format!("Opened {}: {contents}", file_name(&self.path));
        format!("{}.", [&[opened], &self.notices[..]].concat().join("; "))
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
