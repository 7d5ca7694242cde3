//! The file that a scene came from or went to.

use std::path::{Path, PathBuf};

use super::editor::Editor;
use crate::report::{plural, shell_word};
use crate::scene::files::{Hints, Kind, Work};
use crate::scene::lesson::Lesson;
use crate::scene::{Scene, Settings, Target, grid_argument};

#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    pub kind: Kind,
    /// What the file holds. A lesson's scene is its first slide's.
    pub scene: Scene,
    pub lesson: Option<Lesson>,
    /// What it was opened with.
    pub hints: Hints,
    /// What was skipped or changed in reading it.
    pub notices: Vec<String>,
}

impl Source {
    pub fn saved(path: PathBuf, work: Work) -> Self {
        let (scene, lesson) = match work {
            Work::Scene(scene) => (scene, None),
            Work::Lesson(lesson) => (lesson.slides[0].scene.clone(), Some(lesson)),
        };
        Self { path, kind: Kind::Scene, scene, lesson, hints: Hints::default(), notices: Vec::new() }
    }

    pub fn work(&self) -> Work {
        self.lesson.clone().map_or_else(|| Work::Scene(self.scene.clone()), Work::Lesson)
    }

    /// Does the file have all that Save would write to it?
    pub fn holds(&self, editor: &Editor) -> bool {
        if self.kind == Kind::Program { self.scene.code == editor.scene.code } else { self.work() == editor.work() }
    }

    /// The scene to show on opening this. A picture and its lines come in two files, in either order.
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

    /// What names the file on a command line.
    pub fn arguments(&self) -> Vec<String> {
        [shell_word(&self.path)]
            .into_iter()
            .chain(self.hints.columns.map(|columns| format!("--columns {columns}")))
            .collect()
    }

    /// The command line that gives `scene` from this file, if options can make up the difference.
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
            // Another grid would scale the shapes anew.
            Kind::Obj | Kind::Svg | Kind::List | Kind::Program => return None,
        };
        let settings = match self.scene.settings {
            own if own == scene.settings => Vec::new(),
            own if own == Settings::default() => scene.settings.arguments(),
            // A format 1 file asks for a texture.
            own if own == (Settings { target: Target::Texture, ..Settings::default() }) => {
                let target = (scene.settings.target == Target::Window).then(|| "--target window".to_owned());
                scene.settings.arguments().into_iter().chain(target).collect()
            }
            // Not every setting of a file can be put back by an option.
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

    /// Says that it was opened, and how.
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
