//! The step table.

use std::io::{self, Write};

use super::{json, text};
use crate::raster::{Octant, Subject, Trace, Variable, decimal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}

impl TableFormat {
    pub const ALL: [Self; 5] = [Self::Text, Self::Json, Self::Csv, Self::Markdown, Self::Latex];

    pub fn id(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Markdown => "markdown",
            Self::Latex => "latex",
        }
    }
}

pub fn headings(trace: &Trace) -> Vec<String> {
    let rest = match (trace.is_grey(), trace.tests_each_pixel()) {
        (true, _) => vec!["coverage".to_owned()],
        (false, true) => vec![trace.decision_name()],
        (false, false) => vec![trace.decision_name(), "choice".to_owned()],
    };
    ["k", "x", "y"].map(str::to_owned).into_iter().chain(rest).collect()
}

/// Row `k`: its pixel, and the decision that chooses the next one or how much of this one is covered.
pub fn row(trace: &Trace, k: usize) -> Vec<String> {
    let row = trace.rows[k];
    let rest = match trace.step(k) {
        _ if trace.is_grey() => vec![decimal(row.coverage.into())],
        Some(step) if trace.tests_each_pixel() => vec![decimal(step.decision.value())],
        Some(step) => vec![step.value_text().replace('−', "-"), step.compass().to_owned()],
        None => vec![String::new(); 2],
    };
    [k.to_string(), row.pixel.x.to_string(), row.pixel.y.to_string()].into_iter().chain(rest).collect()
}

/// The octant, and what the code does about it.
pub fn reduction(trace: &Trace) -> String {
    let y_axis = trace.subject.y_axis();
    match trace.subject {
        _ if trace.is_replay() => trace.method().summary.to_owned(),
        Subject::Circle { .. } => {
            let [way, _] = y_axis.bottom_first(["clockwise from the top", "anticlockwise from the bottom"]);
            format!("One octant, {way}; each pixel is mirrored into the other seven.")
        }
        Subject::Line { line, .. } => {
            let (octant, walk) = (Octant::of(line), trace.walk);
            let remedy = match walk.reductions() {
                _ if !trace.method().swaps_axes => {
                    let each = walk.axis.unit();
                    format!("step {} by {}, a {each} at a time", walk.axis.name(), decimal(walk.x_step().into()))
                }
                swaps if swaps.is_empty() => "nothing to swap".to_owned(),
                swaps => swaps.join(", "),
            };
            format!("Octant {} ({}): {remedy}.", octant.number(), octant.description(y_axis))
        }
    }
}

/// Such as `dx = 10, dy = 8`.
pub fn values(variables: &[Variable]) -> String {
    variables.iter().map(|variable| format!("{} = {}", variable.name, variable.value)).collect::<Vec<_>>().join(", ")
}

pub fn write_code(out: &mut dyn Write, trace: &Trace) -> io::Result<()> {
    trace.code().iter().try_for_each(|statement| writeln!(out, "{}", statement.text))
}

pub fn write(out: &mut dyn Write, trace: &Trace, format: TableFormat) -> io::Result<()> {
    let (headings, rows) = (headings(trace), (0..trace.rows.len()).map(|k| row(trace, k)));
    match format {
        TableFormat::Json => json::trace(out, trace),
        TableFormat::Text => {
            match trace.subject {
                Subject::Circle { circle, .. } => writeln!(out, "{}: {circle}", trace.method().id)?,
                Subject::Line { line, algorithm, conventions } => {
                    let ties = match algorithm.ties(conventions.ties) {
                        Some(ties) if !trace.is_replay() => format!(", ties {}", ties.id()),
                        _ => String::new(),
                    };
                    writeln!(out, "{}{ties}: {line}", trace.method().id)?;
                }
            }
            writeln!(out, "{}\n{}", reduction(trace), values(&(trace.method().constants)(trace.walk)))?;
            if trace.is_swapped() {
                writeln!(out, "Those are after the swap. The table's x and y are swapped back, as they are plotted.")?;
            }
            writeln!(out)?;
            let working = |k| trace.step(k).map_or_else(String::new, |step| (trace.method().explain)(&step));
            let rows = rows.enumerate().map(|(k, cells)| [cells, vec![working(k)]].concat());
            write_cells(out, [headings, vec!["working".to_owned()]].concat(), rows, format)
        }
        _ => write_cells(out, headings, rows, format),
    }
}

/// A table of numbers and linelab's own words, which need no escaping.
pub(super) fn write_cells(
    out: &mut dyn Write,
    headings: Vec<String>,
    mut rows: impl Iterator<Item = Vec<String>> + Clone,
    format: TableFormat,
) -> io::Result<()> {
    match format {
        TableFormat::Text => text::columns(out, std::iter::once(headings).chain(rows)),
        TableFormat::Json => json::write(
            out,
            &serde_json::json!({"format": json::FORMAT, "headings": headings, "rows": rows.collect::<Vec<_>>()}),
        ),
        TableFormat::Csv => {
            let mut writer = csv::Writer::from_writer(out);
            std::iter::once(headings).chain(rows).try_for_each(|cells| writer.write_record(cells))?;
            writer.flush()
        }
        TableFormat::Markdown => {
            writeln!(out, "| {} |\n|{}", headings.join(" | "), "--:|".repeat(headings.len()))?;
            rows.try_for_each(|cells| writeln!(out, "| {} |", cells.join(" | ")))
        }
        TableFormat::Latex => {
            let line = |cells: Vec<String>| {
                let is_maths = |cell: &str| cell.parse::<f64>().is_ok() || (cell.len() == 1 && !"NESW".contains(cell));
                let cells = cells
                    .into_iter()
                    .map(|cell| if is_maths(&cell) { format!("${cell}$") } else { cell.replace('–', "--") });
                format!("{} \\\\", cells.collect::<Vec<_>>().join(" & "))
            };
            writeln!(out, "\\begin{{tabular}}{{{}}}\n{}\n\\hline", "r".repeat(headings.len()), line(headings))?;
            rows.try_for_each(|cells| writeln!(out, "{}", line(cells)))?;
            writeln!(out, "\\end{{tabular}}")
        }
    }
}
