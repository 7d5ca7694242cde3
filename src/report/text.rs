//! A comparison for the terminal.

use std::io::{self, Write};

use super::{capitalized, caveats, explain, plural, sides, thousands};
use crate::compare::{Cause, Comparison, Side};
use crate::raster::{Grid, Pixel, YAxis};

/// Larger grids are not drawn as text.
const LARGEST_SIDE: u32 = 320;
/// Panes are put side by side if that takes no more columns than this.
const PAGE_WIDTH: usize = 118;
/// How many pixels of each cause get a sentence.
const SENTENCES: usize = 8;

pub fn comparison(out: &mut dyn Write, comparison: &Comparison, renderer: Option<&str>) -> io::Result<()> {
    let scene = &comparison.scene;
    let Grid { origin, width, height } = scene.grid;
    let shapes = match scene.shapes.as_slice() {
        [shape] => format!("The {} {shape}", shape.kind()),
        shapes => plural(shapes.len(), "shape"),
    };
    let [direction, _] = scene.settings.y_axis.bottom_first(["", ", with y down"]);
    writeln!(out, "{shapes}, on a grid of {width}×{height} pixels from {origin}{direction}")?;
    if let Some(renderer) = renderer {
        writeln!(out, "{renderer}")?;
    }
    writeln!(out)?;
    let mut marks = if renderer.is_some() { ['C', 'G'] } else { ['L', 'R'] };
    marks[0] = if scene.picture.is_some() { 'P' } else { marks[0] };
    if width.max(height) <= LARGEST_SIDE {
        panes(out, comparison, marks)?;
    } else {
        writeln!(out, "The grid is too large to draw as text; use --png or --svg.\n")?;
    }
    let counts = &comparison.counts;
    let [left, right] = Side::BOTH.map(|side| sides::only(comparison, side));
    let [shared, left_count, right_count] = [counts.shared, counts.left_only, counts.right_only].map(thousands);
    writeln!(out, "# shared: {shared}   {} {left}: {left_count}   {} {right}: {right_count}", marks[0], marks[1])?;
    if comparison.differences.is_empty() {
        writeln!(out, "{}", sides::agreement(comparison))?;
    }
    caveats::for_report(comparison).iter().try_for_each(|caveat| writeln!(out, "{caveat}"))?;
    if !comparison.joints.is_empty() {
        writeln!(out, "\nWhere segments meet:")?;
        list(out, comparison.joints_by_flaw().map(|joint| explain::joint(comparison, joint)), comparison.joints.len())?;
    }
    for (cause, indices) in &counts.by_cause {
        let (name, count) = (capitalized(cause.name()), plural(indices.len(), "pixel"));
        writeln!(out, "\n{name} ({}), {count}: {}", cause.id(), comparison.meaning(*cause))?;
        if *cause == Cause::Driver && comparison.gpu.as_ref().is_some_and(|gpu| gpu.ignores_smooth) {
            continue;
        }
        let sentences =
            indices.iter().map(|index| explain::sentence(comparison, &comparison.differences[*index as usize]));
        list(out, sentences, indices.len())?;
    }
    Ok(())
}

fn list(out: &mut dyn Write, sentences: impl Iterator<Item = String>, count: usize) -> io::Result<()> {
    sentences.take(SENTENCES).try_for_each(|sentence| writeln!(out, "  {sentence}"))?;
    match count.saturating_sub(SENTENCES) {
        0 => Ok(()),
        more => writeln!(out, "  … and {} more; --format json lists them all.", thousands(more)),
    }
}

fn panes(out: &mut dyn Write, comparison: &Comparison, marks: [char; 2]) -> io::Result<()> {
    let (grid, y_axis) = (comparison.scene.grid, comparison.scene.settings.y_axis);
    let side = |side| {
        (sides::title(comparison, side), picture(grid, y_axis, |pixel| shade(comparison.canvas(side).get(pixel))))
    };
    let diff = picture(grid, y_axis, |pixel| match comparison.difference_at(pixel) {
        Some(difference) => marks[difference.only as usize],
        None if Side::BOTH.iter().any(|side| comparison.canvas(*side).get(pixel) > 0) => '#',
        None => '.',
    });
    let panes = [side(Side::Left), side(Side::Right), ("Difference".to_owned(), diff)]
        .map(|(title, rows)| [vec![title], rows].concat());
    let widths = panes.each_ref().map(|rows| rows.iter().map(|row| row.chars().count() + 3).max().unwrap_or(0));
    if widths.iter().sum::<usize>() > PAGE_WIDTH {
        return panes.iter().try_for_each(|rows| writeln!(out, "{}\n", rows.join("\n")));
    }
    for ((left, right), diff) in panes[0].iter().zip(&panes[1]).zip(&panes[2]) {
        writeln!(out, "{left:0$}{right:1$}{diff}", widths[0], widths[1])?;
    }
    writeln!(out)
}

/// `.` for unlit, `#` for lit, and tenths in between.
fn shade(value: u8) -> char {
    match value {
        0 => '.',
        243.. => '#',
        _ => char::from(b'0' + (f64::from(value) / 25.5).round().clamp(1.0, 9.0) as u8),
    }
}

/// One character a pixel, top row first, with y down the side and the ends of x underneath.
pub fn picture(grid: Grid, y_axis: YAxis, cell: impl Fn(Pixel) -> char) -> Vec<String> {
    let (low, high) = (grid.origin, grid.last());
    let margin = low.y.to_string().len().max(high.y.to_string().len());
    let row = |y| format!("{y:>margin$} {}", (low.x..=high.x).map(|x| cell(Pixel::new(x, y))).collect::<String>());
    let room = (grid.width as usize).saturating_sub(low.x.to_string().len() + 1);
    let axis = format!("{:margin$} {} {:>room$}", "", low.x, high.x);
    grid.rows_from_top(y_axis).map(row).chain([axis]).collect()
}

/// Rows of cells as aligned columns. A column of numbers is aligned on the right.
pub fn columns(out: &mut dyn Write, rows: impl Iterator<Item = Vec<String>> + Clone) -> io::Result<()> {
    let mut layout: Vec<(usize, bool)> = Vec::new();
    for (index, row) in rows.clone().enumerate() {
        layout.resize(layout.len().max(row.len()), (0, true));
        for ((width, is_numeric), cell) in layout.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
            *is_numeric &= index == 0 || cell.chars().all(|c| c.is_ascii_digit() || "-.,%–".contains(c));
        }
    }
    for row in rows {
        let pad = |(cell, &(width, is_numeric)): (&String, _)| {
            if is_numeric { format!("{cell:>width$}") } else { format!("{cell:width$}") }
        };
        writeln!(out, "{}", row.iter().zip(&layout).map(pad).collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}
