//! A whole lesson as one page, which prints a slide on each sheet.

use std::fmt::Write as _;

use crate::compare::fixes::Advice;
use crate::compare::{Comparison, Sources};
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::coverage::Brush;
use crate::raster::{Moment, Recording, Trace};
use crate::report::figure::svg;
use crate::report::page::Page;
use crate::report::panes::{Content, PaneKind};
use crate::report::{fixes, markup};
use crate::scene::lesson::{Lesson, Slide};
use crate::scene::look::SecondPane;
use crate::scene::{Against, Antialiasing, Scene};

fn content<'a>(slide: &'a Slide, scene: &'a Scene, recording: Option<&'a Recording>) -> Content<'a> {
    // An exercise is printed as a question, and code at its first step. Other steps are printed as the slide ends.
    let stays = slide.look.is_practice() || (slide.look.beside == SecondPane::Code && slide.until.is_none());
    let row = if stays { slide.step.unwrap_or(0) } else { slide.until.unwrap_or(usize::MAX) };
    let moment = recording.map(|recording| {
        let rows = recording.trace.rows.len();
        Moment { recording, drawn: row.saturating_add(1).min(rows) }
    });
    Content { moment, working: Some(&slide.working), ..Content::new(scene, slide.look, slide.selected) }
}

fn recording(slide: &Slide, brush: &Brush) -> Option<Recording> {
    if !slide.look.is_stepping() {
        return None;
    }
    let subject = slide.scene.subject_at(slide.selected)?;
    Some(Recording::new(Trace::with_brush(subject, brush), slide.scene.grid))
}

/// Does the slide show anything that only a driver can give?
pub fn needs_driver(slide: &Slide) -> bool {
    let recording = recording(slide, &Brush::default());
    let content = content(slide, &slide.scene, recording.as_ref());
    let marks_differences = content.kinds().into_iter().any(|kind| content.has_marks(kind));
    slide.shows_fix
        || matches!(slide.scene.settings.antialiasing, Antialiasing::Msaa(_))
        || content.shows_the_driver()
        || (marks_differences && slide.scene.settings.against == Against::Gpu)
}

/// There must be a `driver` if any slide [needs one](needs_driver). A slide's code is printed, and never run.
pub async fn page(lesson: &Lesson, driver: Option<&dyn Driver>, progress: &Progress) -> Result<String, GpuError> {
    let (title, count) = (markup::xml(&lesson.title), lesson.slides.len());
    let mut page = super::head(&lesson.title, include_str!("lesson.css"));
    for (slide, number) in lesson.slides.iter().zip(1..) {
        let driver = if needs_driver(slide) { driver } else { None };
        let mut slide = slide.clone();
        if slide.shows_fix {
            slide = fixes::fixed_slide(&slide, &Advice::new(&slide.scene, driver, progress).await?);
        }
        let (caption, figure) = (markup::xml(&slide.caption), figure(&slide, driver, progress).await?);
        let renderer = driver.map_or_else(String::new, |driver| markup::xml(&driver.info().description()));
        writeln!(page, "<section>\n<h2>{caption}</h2>\n<div class=\"body\">{figure}{}</div>", words(&slide)).ok();
        writeln!(
            page,
            "<footer><span>{title}</span><span>{renderer}</span><span>{number}/{count}</span></footer>\n</section>"
        )
        .ok();
    }
    Ok(page + "</body>\n</html>\n")
}

async fn figure(slide: &Slide, driver: Option<&dyn Driver>, progress: &Progress) -> Result<String, GpuError> {
    let mut scene = slide.scene.without_code();
    if driver.is_none() && scene.settings.against == Against::Gpu {
        scene.settings.against = Against::Cpu(scene.settings.algorithm);
    }
    let sources = match driver {
        Some(driver) => Sources::new(&scene, driver)?,
        None => Sources::on_cpu(&scene).ok_or_else(|| GpuError::Unsupported("this slide needs OpenGL".to_owned()))?,
    };
    let comparison = Comparison::new(&sources, progress).await?;
    let brush =
        driver.map_or(Brush { width: scene.settings.width, samples: None }, |it| it.info().brush(&scene.settings));
    let recording = recording(slide, &brush);
    let content = Content { comparison: Some(&comparison), ..content(slide, &scene, recording.as_ref()) };
    let mut panes = content.kinds();
    // After the last step, a close-up has nothing to show.
    if content.moment.is_some_and(|moment| moment.step().is_none()) && panes.len() > 1 {
        panes.retain(|kind| *kind != PaneKind::CloseUp);
    }
    if panes.is_empty() {
        return Ok(String::new());
    }
    let area = Page::area_for(scene.grid, content.moment);
    let mut text = Vec::new();
    svg::write(&mut text, &Page { content, panes, area, caption: "", working: &[], renderer: None }.figure()).ok();
    Ok(String::from_utf8_lossy(&text).into_owned())
}

/// The code and the working, in type that is small enough for them to fit on the sheet.
fn words(slide: &Slide) -> String {
    let (code, working) = (slide.scene.code.as_ref().map_or("", |code| code.text()), slide.working_lines());
    if code.is_empty() && working.is_empty() {
        return String::new();
    }
    let height = |size: usize| {
        let rows = |line: &str| line.chars().count().div_ceil(460 / size).max(1);
        size * (13 * code.lines().map(rows).sum::<usize>()
            + working.iter().map(|line| 13 * rows(line) + 5).sum::<usize>())
            / 10
    };
    let largest = if code.is_empty() { 14 } else { 10 };
    let size = (2..=largest).rev().find(|size| height(*size) <= 380).unwrap_or(2);
    let lines: String =
        working.iter().flat_map(|line| ["<p>".to_owned(), markup::xml(line), "</p>".to_owned()]).collect();
    format!(
        "<div class=\"words\" style=\"font-size:{size}pt\"><pre>{}</pre><div class=\"working\">{lines}</div></div>",
        markup::xml(code)
    )
}
