//! A lesson file: a title, and one `[[slide]]` table per slide. A slide has a scene's keys and some extra keys.

use std::io::{self, Write};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Problem;
use super::scene_file::{self, FORMAT, Table, convert, fields, quoted};
use crate::raster::{Algorithm, Pixel, Subject, Trace};
use crate::scene::lesson::{Lesson, Slide};
use crate::scene::look::{Overlay, Overlays, Panes, Practising, SecondPane, Tab, ViewSettings};
use crate::scene::{Handle, Settings, limits, parse};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Heading {
    #[serde(default)]
    title: String,
}

const SLIDE_KEYS: [&str; 17] = [
    "name", "caption", "working", "tab", "panes", "beside", "overlays", "hide", "panel", "practice", "select", "shape",
    "segment", "step", "until", "strict", "fix",
];

#[derive(Default, Deserialize)]
#[serde(default)]
struct Stored {
    name: Option<String>,
    caption: String,
    working: Vec<String>,
    tab: Option<Spanned<String>>,
    panes: Option<Spanned<String>>,
    beside: Option<Spanned<String>>,
    overlays: Vec<Spanned<String>>,
    hide: Vec<Spanned<String>>,
    panel: Option<bool>,
    practice: bool,
    strict: bool,
    fix: bool,
    select: Option<[i32; 2]>,
    shape: Option<usize>,
    segment: Option<usize>,
    step: Option<usize>,
    until: Option<usize>,
}

pub fn write(out: &mut dyn Write, lesson: &Lesson) -> io::Result<()> {
    writeln!(out, "# A linelab lesson. A slide has a scene's keys, and its own.")?;
    writeln!(out, "format = {FORMAT}\ntitle = {}", quoted(&lesson.title))?;
    for slide in lesson.slides.iter() {
        let (look, usual) = (slide.look, ViewSettings::default());
        let list =
            |key: &str, items: Vec<String>| (!items.is_empty()).then(|| format!("{key} = [{}]", items.join(", ")));
        let changed = |is_on: bool| {
            let overlays = Overlay::ALL
                .into_iter()
                .filter(|overlay| look.shows(*overlay) == is_on && usual.shows(*overlay) != is_on);
            overlays.map(|overlay| quoted(overlay.id())).collect()
        };
        let keys = [
            slide.name.as_ref().map(|name| format!("name = {}", quoted(name))),
            Some(format!("caption = {}", quoted(&slide.caption))),
            list("working", slide.working.iter().map(|line| quoted(line)).collect()),
            Some(format!("tab = {}", quoted(look.tab.id()))),
            slide.step.map(|step| format!("step = {step}")),
            slide.until.map(|until| format!("until = {until}")),
            look.is_practice().then(|| "practice = true".to_owned()),
            (look.practice == Practising::Strict).then(|| "strict = true".to_owned()),
            slide.shows_fix.then(|| "fix = true".to_owned()),
            (look.panes != usual.panes).then(|| format!("panes = {}", quoted(look.panes.id()))),
            (look.beside != usual.beside).then(|| format!("beside = {}", quoted(look.beside.id()))),
            list("overlays", changed(true)),
            list("hide", changed(false)),
            look.hides_panel.then(|| "panel = false".to_owned()),
            look.selected.map(|Pixel { x, y }| format!("select = [{x}, {y}]")),
            (slide.selected.shape > 0).then(|| format!("shape = {}", slide.selected.shape + 1)),
            (slide.selected.point > 0).then(|| format!("segment = {}", slide.selected.point + 1)),
        ];
        writeln!(out, "\n[[slide]]")?;
        keys.into_iter().flatten().try_for_each(|key| writeln!(out, "{key}"))?;
        scene_file::write_keys(out, &slide.scene, Some(Settings::default()))?;
    }
    Ok(())
}

/// The number of the slide that contains byte `offset`. It is used to report a TOML syntax error.
pub fn slide_at(text: &str, offset: usize) -> Option<usize> {
    let before = text.get(..offset).unwrap_or(text);
    Some(before.lines().filter(|row| row.trim_start().starts_with("[[slide]]")).count()).filter(|count| *count > 0)
}

pub fn in_slide(number: usize, mut problem: Problem) -> Problem {
    problem.reason = format!("slide {number}: {}", problem.reason);
    problem
}

/// Reads a lesson. The `format` key has already been removed from `file`.
pub fn read(text: &str, mut file: Table) -> Result<Lesson, Problem> {
    let slides = match file.get_mut().remove("slide").map(Spanned::into_inner) {
        Some(DeValue::Array(slides)) if !slides.is_empty() => slides,
        _ => return Err(Problem::new("a lesson needs at least one [[slide]]")),
    };
    if slides.len() > limits::SLIDES {
        return Err(Problem::new(format!("the lesson has more than the limit of {} slides", limits::SLIDES)));
    }
    let Heading { title } = fields(text, file)?;
    check_length("the title", &title)?;
    let read_one = |(value, number): (Spanned<DeValue>, usize)| {
        let span = value.span();
        let slide = match value.into_inner() {
            DeValue::Table(table) => slide(text, Spanned::new(span.clone(), table)),
            _ => Err(Problem::new("a slide must be a TOML table; start it with [[slide]]")),
        };
        slide.map_err(|problem| {
            in_slide(number, Problem { row: problem.row.or(Problem::within(text, span.start, "").row), ..problem })
        })
    };
    Ok(Lesson { title, slides: slides.into_iter().zip(1..).map(read_one).collect::<Result<Vec<_>, _>>()?.into() })
}

fn check_length(what: &str, text: &str) -> Result<(), Problem> {
    match text.chars().nth(limits::CAPTION) {
        Some(_) => Err(Problem::new(format!("{what} is longer than the limit of {} characters", limits::CAPTION))),
        None => Ok(()),
    }
}

fn slide(text: &str, mut table: Table) -> Result<Slide, Problem> {
    let own: DeTable = SLIDE_KEYS.into_iter().filter_map(|key| table.get_mut().remove_entry(key)).collect();
    let stored: Stored = fields(text, Spanned::new(table.span(), own))?;
    if stored.panes.as_ref().is_some_and(|name| name.get_ref().eq_ignore_ascii_case(Panes::None.id())) {
        let no_shapes = Spanned::new(table.span(), DeValue::Array(toml::de::DeArray::new()));
        let key = Spanned::new(table.span(), "shapes".into());
        table.get_mut().entry(key).or_insert(no_shapes);
    }
    let scene = scene_file::read_keys(text, table, FORMAT)?;
    check_length("the caption", &stored.caption)?;
    stored.working.iter().try_for_each(|line| check_length("a line of `working`", line))?;
    if stored.working.len() > limits::WORKING_LINES {
        return Err(Problem::new(format!("`working` has more than the limit of {} lines", limits::WORKING_LINES)));
    }
    let [shape, point] = [stored.shape, stored.segment].map(|number| number.unwrap_or(1).wrapping_sub(1));
    let selected = Handle { shape, point };
    if selected != Handle::default() && scene.position(selected).is_none() {
        return Err(Problem::new("the slide has no such `shape` and `segment`; both are counted from 1"));
    }
    // How many steps a slide's code takes is not known until it runs.
    if scene.code.is_none() {
        check_steps(scene.subject_at(selected), &stored)?;
    }
    let look = look(text, &stored)?;
    if look.selected.is_some_and(|pixel| !scene.grid.contains(pixel)) {
        return Err(Problem::new("the pixel to `select` is outside the slide's grid"));
    }
    let Stored { name, caption, working, step, until, fix, .. } = stored;
    Ok(Slide { scene, name, caption, working, look, selected, step, until, shows_fix: fix })
}

fn check_steps(subject: Option<Subject>, Stored { step, until, .. }: &Stored) -> Result<(), Problem> {
    /// Building a longer table only to count its rows would be too slow.
    const LONGEST_COUNTED: u32 = 10_000;
    if until.is_some() && until < step {
        return Err(Problem::new("`until` is before `step`"));
    }
    let Some(last) = step.max(until) else { return Ok(()) };
    let rows = match subject {
        None => 0,
        // The pixel count of an antialiased line can depend on the driver. A wide line can have too many
        // pixels to count.
        Some(Subject::Line { line, algorithm, .. })
            if algorithm.is_grey() || algorithm == Algorithm::Rectangle || line.steps() > LONGEST_COUNTED =>
        {
            return Ok(());
        }
        Some(Subject::Circle { circle, .. }) if circle.radius as u32 > LONGEST_COUNTED => return Ok(()),
        Some(subject) => Trace::new(subject).rows.len(),
    };
    if *last < rows {
        Ok(())
    } else {
        Err(Problem::new(format!("there is no step {last}: the step table has {rows} rows, counted from 0")))
    }
}

fn look(text: &str, stored: &Stored) -> Result<ViewSettings, Problem> {
    fn named<T: Copy>(
        text: &str,
        kind: &'static str,
        name: &Spanned<String>,
        all: &[T],
        id: fn(T) -> &'static str,
    ) -> Result<T, Problem> {
        convert(text, name, |name| parse::choice(kind, name, all, id))
    }
    let mut overlays = Overlays::default();
    for (names, is_on) in [(&stored.overlays, true), (&stored.hide, false)] {
        for name in names {
            overlays.set(named(text, "overlay", name, &Overlay::ALL, Overlay::id)?, is_on);
        }
    }
    let usual_tab = if stored.step.is_some() || stored.practice { Tab::Steps } else { Tab::Compare };
    Ok(ViewSettings {
        tab: stored.tab.as_ref().map_or(Ok(usual_tab), |name| named(text, "tab", name, &Tab::ALL, Tab::id))?,
        panes: stored
            .panes
            .as_ref()
            .map_or(Ok(Panes::default()), |name| named(text, "choice of panes", name, &Panes::ALL, Panes::id))?,
        beside: stored.beside.as_ref().map_or(Ok(SecondPane::default()), |name| {
            named(text, "second pane", name, &SecondPane::ALL, SecondPane::id)
        })?,
        overlays,
        selected: stored.select.map(|[x, y]| Pixel::new(x, y)),
        hides_panel: stored.panel == Some(false),
        practice: match (stored.practice, stored.strict) {
            (false, _) => Practising::Off,
            (true, false) => Practising::Guided,
            (true, true) => Practising::Strict,
        },
    })
}
