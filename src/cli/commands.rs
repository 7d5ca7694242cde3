//! What each command does.

use std::io::Write;

use super::args::{CompareArgs, SurveyArgs, TraceArgs, WindowArgs};
use super::choices::Format;
use super::failure::{Failure, Verdict, note};
use super::opening::Opening;
use super::progress_bar::with_progress_bar;
use super::scene_args::SceneArgs;
use crate::app::{self, Launch, LaunchError};
use crate::compare::fixes::Advice;
use crate::compare::survey::{Suite, Survey, SurveyPlan};
use crate::compare::{Comparison, Side, Sources};
use crate::gpu::{Api, Driver, DriverInfo, Gpu, GpuError};
use crate::raster::coverage::Brush;
use crate::raster::{Algorithm, Moment, Recording, Subject, Trace};
use crate::report::costs::CostTable;
use crate::report::page::Page;
use crate::report::panes::{Content, PaneKind};
use crate::report::table::TableFormat;
use crate::report::{self, plural, table};
use crate::scene::lesson::Bookmark;
use crate::scene::look::{SecondPane, Tab, ViewSettings};
use crate::scene::{Against, Antialiasing, Handle, Scene};

pub fn window(args: &WindowArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let Opening { scene, source, bookmark, .. } = args.scene.open()?;
    if args.scene.save.is_some() {
        return Ok(Verdict::Done);
    }
    match app::run(Launch {
        bookmark,
        source,
        runs_code: args.scene.program.is_some(),
        ..args.look.launch(scene.clone())
    }) {
        Ok(()) => {}
        Err(LaunchError::Gpu(error)) => return Err(error.into()),
        Err(error @ LaunchError::NoDisplay(_)) => {
            note(format_args!("{error}, so here is the comparison as text"));
            Compared::new(&scene, &args.scene, args.look.gl.api())?.write_text(out)?;
        }
    }
    Ok(Verdict::Done)
}

/// A comparison that was made without a window.
struct Compared {
    comparison: Comparison,
    advice: Advice,
    /// This is `Some` if the right side is the GPU.
    driver: Option<DriverInfo>,
}

impl Compared {
    fn new(scene: &Scene, args: &SceneArgs, api: Api) -> Result<Self, Failure> {
        let output = args.run_program(scene)?;
        let scene = &output.as_ref().map_or(scene, |output| &output.scene).without_code();
        let compare = |sources: Sources, driver: Option<&dyn Driver>| {
            with_progress_bar(async |progress| {
                let (comparison, advice) = match &output {
                    Some(output) => (
                        Comparison::new(&sources.with_student(&output.student_pixels), progress).await?,
                        Advice::default(),
                    ),
                    None => (Comparison::new(&sources, progress).await?, Advice::new(scene, driver, progress).await?),
                };
                Ok::<_, GpuError>(Self { comparison, advice, driver: driver.map(|driver| driver.info().clone()) })
            })
        };
        if let Some(sources) = Sources::on_cpu(scene) {
            return Ok(compare(sources, None)?);
        }
        let gpu = Gpu::headless(api)?;
        Ok(compare(Sources::new(scene, &gpu)?, (scene.settings.against == Against::Gpu).then_some(&gpu))?)
    }

    fn write_text(&self, out: &mut dyn Write) -> std::io::Result<()> {
        let renderer = self.driver.as_ref().map(DriverInfo::description);
        report::text::comparison(out, &self.comparison, renderer.as_deref())?;
        report::fixes::text(out, &self.comparison, &self.advice)
    }
}

pub fn compare(args: &CompareArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let opening = args.scene.open()?;
    let compared = Compared::new(&opening.scene, &args.scene, args.gl.api())?;
    let Compared { comparison, advice, driver } = &compared;
    let renderer = driver.as_ref().map(DriverInfo::description);
    // Only `trace` draws a slide that shows steps.
    let slide = opening.bookmark.as_ref().map(Bookmark::slide).filter(|slide| !slide.look.is_stepping());
    let (look, selected) = slide.map(|slide| (slide.look, slide.selected)).unwrap_or_default();
    let (scene, look) = (&comparison.scene, args.picture.apply(look));
    let content = Content {
        comparison: Some(comparison),
        working: slide.map(|slide| &slide.working[..]),
        ..Content::new(scene, look, selected)
    };
    let all = vec![PaneKind::Side(Side::Left), PaneKind::Side(Side::Right), PaneKind::Overlay];
    let panes = if args.picture.panes.is_some() || slide.is_some() { content.kinds() } else { all };
    let (caption, working) = &slide_text(&opening);
    args.picture.write(&Page { content, panes, area: scene.grid, caption, working, renderer: renderer.as_deref() })?;
    match args.format {
        Format::Text => compared.write_text(out)?,
        Format::Json => report::json::comparison(out, comparison, advice, driver.as_ref())?,
    }
    Ok(Verdict::failed_if(args.check && !comparison.differences.is_empty()))
}

/// The caption and the working of the slide that was opened, if one was.
fn slide_text(opening: &Opening) -> (String, Vec<String>) {
    let slide = opening.bookmark.as_ref().map(Bookmark::slide);
    slide.map(|slide| (slide.caption.clone(), slide.working_lines())).unwrap_or_default()
}

/// The line or circle that `--nth` or the slide picks.
fn traced(nth: Option<u32>, Opening { scene, bookmark, .. }: &Opening) -> Result<(Handle, Subject), Failure> {
    let of_slide =
        bookmark.as_ref().map(|bookmark| bookmark.slide().selected).filter(|handle| *handle != Handle::default());
    if nth.is_none()
        && let Some(handle) = of_slide
        && let Some(subject) = scene.subject_at(handle)
    {
        return Ok((handle, subject));
    }
    let (count, number) = (scene.subjects().count(), nth.unwrap_or(1));
    if count > 1 && nth.is_none() {
        note(format_args!("tracing the first of {count} lines; choose another with --nth"));
    }
    let found = scene.subjects().nth(number as usize - 1);
    found.ok_or_else(|| Failure::Usage(format!("there is no line {number} to trace: the scene has {count}")))
}

pub fn trace(args: &TraceArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let opening = args.scene.open_shapes()?;
    let (scene, slide) = (&opening.scene, opening.bookmark.as_ref().map(Bookmark::slide));
    let (selected, subject) = traced(args.nth, &opening)?;
    if args.costs {
        let Subject::Line { line, conventions, .. } = subject else {
            return Err(Failure::Usage("--costs compares line algorithms, so it needs a line".to_owned()));
        };
        if args.format == TableFormat::Text {
            writeln!(out, "{line}\n")?;
        }
        CostTable::new(line, conventions.ties).write(out, args.format)?;
        return Ok(Verdict::Done);
    }
    if args.python {
        let code = scene.algorithms_as_code(selected).ok_or_else(|| {
            let id = scene.settings.algorithm.method().id;
            Failure::Usage(format!(
                "{id} has no Python version; choose a textbook line algorithm without antialiasing, or a circle"
            ))
        })?;
        write!(out, "{}", code.text())?;
        return Ok(Verdict::Done);
    }
    let trace = match args.scene.run_program(scene)? {
        Some(output) => Trace::replay(subject, output.pixels(subject).map_or(&[], Vec::as_slice)),
        None => Trace::with_brush(subject, &brush(scene)?),
    };
    let drawn = match args.step {
        Some(_) if !args.picture.is_wanted() => {
            return Err(Failure::Usage("--step chooses a picture, so it needs --svg or --png".to_owned()));
        }
        Some(k) if k >= trace.rows.len() => {
            return Err(Failure::Usage(format!(
                "there is no step {k}: the table has {}, counted from 0",
                plural(trace.rows.len(), "row")
            )));
        }
        step => step.or(slide.and_then(|slide| slide.step)).unwrap_or(0).saturating_add(1).min(trace.rows.len()),
    };
    if args.code {
        table::write_code(out, &trace)?;
    } else {
        table::write(out, &trace, args.format)?;
    }
    if let Some(recording) = args.picture.is_wanted().then(|| Recording::new(trace, scene.grid)) {
        let moment = Some(Moment { recording: &recording, drawn });
        let look = slide.map(|slide| slide.look).filter(ViewSettings::is_stepping).unwrap_or_default();
        // Only `compare` draws the GPU's pixels.
        let beside = if look.beside == SecondPane::Against { SecondPane::CloseUp } else { look.beside };
        let look = ViewSettings { tab: Tab::Steps, beside, ..args.picture.apply(look) };
        let content =
            Content { moment, working: slide.map(|slide| &slide.working[..]), ..Content::new(scene, look, selected) };
        let (panes, area, (caption, working)) =
            (content.kinds(), Page::area_for(scene.grid, moment), &slide_text(&opening));
        args.picture.write(&Page { content, panes, area, caption, working, renderer: None })?;
    }
    Ok(Verdict::Done)
}

/// The scene's width and, if they matter, the driver's sample positions.
fn brush(scene: &Scene) -> Result<Brush, Failure> {
    let settings = &scene.settings;
    let is_rectangle = settings.algorithm == Algorithm::Coverage;
    if settings.whole_width() > 1 && !is_rectangle {
        note("the table shows the line at width 1");
    }
    if !(is_rectangle && matches!(settings.antialiasing, Antialiasing::Msaa(_))) {
        return Ok(Brush { width: settings.width, samples: None });
    }
    let gpu = Gpu::headless(Api::Any)?;
    gpu.info().check_antialiasing(settings).map_err(GpuError::Unsupported)?;
    Ok(gpu.info().brush(settings))
}

pub fn survey(args: &SurveyArgs, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let suites = Suite::ALL.into_iter().filter(|suite| args.suite.is_empty() || args.suite.contains(suite)).collect();
    let plan = SurveyPlan { suites, lines: args.lines as usize, seed: args.seed, target: args.target };
    let gpu = Gpu::headless(args.gl.api())?;
    let survey = with_progress_bar(async |progress| Survey::of_driver(&gpu, &plan, progress).await)?;
    match args.format {
        Format::Text => report::survey::text(out, &survey, gpu.info())?,
        Format::Json => report::survey::json(out, &survey, gpu.info())?,
    }
    Ok(Verdict::failed_if(args.check && survey.violations() > 0))
}
