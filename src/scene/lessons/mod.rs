//! The built-in lessons. They are ordinary lesson files.

use std::sync::LazyLock;

use super::files;
use super::lesson::{Bookmark, Lesson};

/// The names for `--lesson`, in the order of a course.
pub const IDS: [&str; 4] = ["dda", "bresenham", "circles", "gpu"];

pub static ALL: LazyLock<[Lesson; 4]> = LazyLock::new(|| {
    [include_str!("dda.toml"), include_str!("bresenham.toml"), include_str!("circles.toml"), include_str!("gpu.toml")]
        .map(|text| files::lesson_from(text).expect("the tests read every built-in lesson"))
});

/// A slide of a built-in lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SlideRef {
    pub lesson: usize,
    pub slide: usize,
}

impl SlideRef {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ALL.len()).flat_map(|lesson| (0..ALL[lesson].slides.len()).map(move |slide| Self { lesson, slide }))
    }

    /// Finds a slide by its unique name. Links and `--example` use these names, so they must never change.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|place| place.name() == name)
    }

    pub fn name(self) -> &'static str {
        ALL[self.lesson].slides[self.slide].name.as_deref().unwrap_or_default()
    }

    pub fn open(self) -> Bookmark {
        Bookmark { lesson: ALL[self.lesson].clone(), index: self.slide, built_in: Some(self.lesson) }
    }
}

#[cfg(test)]
pub fn example(name: &str) -> super::Scene {
    SlideRef::named(name).unwrap().open().slide().scene.clone()
}
