//! `linelab handout`: a worksheet or a lesson, as a page to print.

use std::io::Write;
use std::path::Path;

use super::args::HandoutArgs;
use super::failure::{Failure, Verdict, note};
use super::progress_bar::with_progress_bar;
use crate::gpu::{Api, Driver, Gpu};
use crate::report::handout::{self, Handout};
use crate::scene::files::{self, Hints};
use crate::scene::lesson::Lesson;
use crate::scene::{lessons, parse};

pub fn run(args: &HandoutArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let extension = args.out.as_deref().and_then(Path::extension).unwrap_or_default();
    if ["pdf", "docx", "png", "tex", "toml"].iter().any(|other| extension.eq_ignore_ascii_case(other)) {
        let advice = "a handout is HTML, so the file name must end in .html; a browser can then print it to PDF";
        return Err(Failure::Usage(advice.to_owned()));
    }
    let mut page = Vec::new();
    if let Some(mut lesson) = lesson(args)? {
        lesson.title = args.title.clone().unwrap_or(lesson.title);
        let gpu =
            lesson.slides.iter().any(handout::lesson::needs_driver).then(|| Gpu::headless(Api::Any)).transpose()?;
        let driver = gpu.as_ref().map(|gpu| gpu as &dyn Driver);
        page = with_progress_bar(async |progress| handout::lesson::page(&lesson, driver, progress).await)?.into_bytes();
    } else {
        let title = args.title.as_deref().unwrap_or("Rasterizing lines");
        Handout { seed: args.seed, title, answers: args.answers }.write(&mut page)?;
    }
    match &args.out {
        Some(path) => files::write(path, |file| file.write_all(&page))?,
        None => out.write_all(&page)?,
    }
    Ok(Verdict::Done)
}

/// `--lesson` takes a built-in lesson's name, or a file.
fn lesson(args: &HandoutArgs) -> Result<Option<Lesson>, Failure> {
    let path = match (&args.lesson, &args.file) {
        (Some(name), _) => match parse::choice("lesson", name, &[0, 1, 2, 3], |index| lessons::IDS[index]) {
            Ok(index) => return Ok(Some(lessons::ALL[index].clone())),
            Err(_) if Path::new(name).is_file() => Path::new(name),
            Err(error) => return Err(Failure::Usage(error.to_string())),
        },
        (None, Some(path)) => path,
        (None, None) => return Ok(None),
    };
    let opened = with_progress_bar(async |progress| files::open(path, Hints::default(), progress))?;
    for notice in &opened.notices {
        note(format_args!("{}: {notice}", path.display()));
    }
    opened
        .lesson
        .map(Some)
        .ok_or_else(|| Failure::Usage(format!("{} is not a lesson, because it has no [[slide]]", path.display())))
}
