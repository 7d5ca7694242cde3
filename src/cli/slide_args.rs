//! The options that open a lesson at one of its slides.

use clap::Args;

use super::choices::one_of;
use super::failure::Failure;
use crate::practice::exercises;
use crate::report::plural;
use crate::scene::lesson::{Bookmark, Lesson};
use crate::scene::lessons::{self, SlideRef};

#[derive(Args, Default)]
#[command(next_help_heading = "Lessons")]
pub struct SlideArgs {
    /// Start from a built-in lesson
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "example", "sheet"])]
    #[arg(value_parser = one_of((0..lessons::IDS.len()).collect(), |index| lessons::IDS[index], |index| Some(&lessons::ALL[index].title)))]
    lesson: Option<usize>,
    /// Start from the built-in slide with this name, such as textbook, gaps, last-pixel or missing-corner
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "slide", "sheet"])]
    #[arg(hide_possible_values = true, value_parser = one_of(SlideRef::all().collect(), SlideRef::name, |_| None))]
    example: Option<SlideRef>,
    /// Practise the exercises of the handout that has this seed
    #[arg(long, value_name = "SEED", conflicts_with = "file")]
    sheet: Option<u64>,
    /// Which slide of the lesson, counted from 1 [default: 1]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = clap::value_parser!(u32).range(1..))]
    slide: Option<u32>,
}

impl SlideArgs {
    pub fn names_a_slide(&self) -> bool {
        self.slide.is_some() || self.example.is_some()
    }
    /// `from_file` is the lesson in the file that was given, if there was one.
    pub fn bookmark(&self, from_file: Option<&Lesson>) -> Result<Option<Bookmark>, Failure> {
        let built_in = self.example.or(self.lesson.map(|lesson| SlideRef { lesson, slide: 0 })).map(SlideRef::open);
        let bookmark = built_in.or_else(|| from_file.cloned().or(self.sheet.map(exercises::lesson)).map(Bookmark::new));
        match (bookmark, self.slide.map(|number| number as usize)) {
            (bookmark, None) => Ok(bookmark),
            (None, Some(_)) => {
                Err(Failure::Usage("--slide needs a lesson: a file of slides, --lesson or --sheet".to_owned()))
            }
            (Some(bookmark), Some(number)) if number <= bookmark.count() => {
                Ok(Some(Bookmark { index: number - 1, ..bookmark }))
            }
            (Some(bookmark), Some(number)) => Err(Failure::Usage(format!(
                "there is no slide {number}: the lesson has {}",
                plural(bookmark.count(), "slide")
            ))),
        }
    }
}
