//! A lesson is a list of slides. Each slide has a scene, some text and view settings.

use std::sync::Arc;

use super::look::ViewSettings;
use super::{Handle, Scene};

/// A title and its slides. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub title: String,
    /// There is always at least one slide.
    pub slides: Arc<Vec<Slide>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slide {
    pub scene: Scene,
    /// The name that `--example` and links use for a built-in slide.
    pub name: Option<String>,
    pub caption: String,
    /// The working: the lines of a calculation, which appear one at a time.
    pub working: Vec<String>,
    pub look: ViewSettings,
    pub selected: Handle,
    /// The row of the step table at which the slide opens. `None` means the set-up before the first row.
    pub step: Option<usize>,
    /// The last row that a presentation remote steps to. `None` means the last row of the table.
    pub until: Option<usize>,
    /// The slide shows the scene after the best fix that works on this driver, and names that fix.
    pub shows_fix: bool,
}

impl Slide {
    pub fn new(scene: Scene) -> Self {
        let (caption, working, look, selected) = Default::default();
        Self { scene, name: None, caption, working, look, selected, step: None, until: None, shows_fix: false }
    }

    /// Is `scene` still the figure that this slide's text describes? Changes to its code are ignored.
    pub fn describes(&self, scene: &Scene) -> bool {
        self.scene.shapes == scene.shapes && self.scene.settings == scene.settings
    }

    /// The working up to and including the `count`th of [`Self::working_lines`].
    pub fn working_so_far(&self, count: usize) -> &[String] {
        let mut places = (0..self.working.len()).filter(|place| !self.working[*place].trim().is_empty());
        &self.working[..places.nth(count).unwrap_or(self.working.len())]
    }

    /// The lines of the working, without blank lines.
    pub fn working_lines(&self) -> Vec<String> {
        self.working.iter().filter(|line| !line.trim().is_empty()).cloned().collect()
    }
}

/// The points that a line of working is about: `F(6,9)`, `D(1, 0.5)` or `M = (4, 7.5)`.
pub fn points_in(line: &str) -> impl Iterator<Item = [f64; 2]> {
    let point = |(place, start): (usize, &str)| {
        let is_in_a_word = line[..place].chars().next_back().is_some_and(char::is_alphanumeric);
        if is_in_a_word {
            return None;
        }
        let (x, y) = line[place + start.len()..].split_once(')')?.0.split_once(',')?;
        let [x, y] = [x, y].map(|number| super::parse::number(number).filter(|value| value.abs() < 1e7));
        Some([x?, y?])
    };
    ["F(", "D(", "M = ("].into_iter().flat_map(|start| line.match_indices(start)).filter_map(point)
}

/// A lesson, open at one of its slides.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bookmark {
    pub lesson: Lesson,
    pub index: usize,
    /// The index of the built-in lesson. It becomes `None` when the lesson is edited.
    pub built_in: Option<usize>,
}

impl Bookmark {
    pub fn new(lesson: Lesson) -> Self {
        Self { lesson, index: 0, built_in: None }
    }

    pub fn slide(&self) -> &Slide {
        &self.lesson.slides[self.index]
    }

    pub fn count(&self) -> usize {
        self.lesson.slides.len()
    }

    pub fn slides_mut(&mut self) -> &mut Vec<Slide> {
        self.built_in = None;
        Arc::make_mut(&mut self.lesson.slides)
    }

    pub fn slide_mut(&mut self) -> &mut Slide {
        let index = self.index;
        &mut self.slides_mut()[index]
    }
}
