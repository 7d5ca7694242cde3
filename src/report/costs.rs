//! What each algorithm does for a step of one line, and what that shows.

use std::io::{self, Write};

use super::table::{TableFormat, write_cells};
use crate::raster::{Algorithm, Conventions, Line, Subject, Ties, Trace};

pub const HEADINGS: [&str; 7] = ["algorithm", "int adds", "float adds", "multiplies", "roundings", "worst", "mean"];

pub const NOTE: &str = "Operations for each step, counted in the pseudo-code along the branches that this line takes: counts, \
    not timings. Worst and mean are distances from the true line along the minor axis, in pixels.";

#[derive(Clone, Default)]
pub struct CostTable {
    /// One for each algorithm.
    pub rows: Vec<Vec<String>>,
    pub conclusion: String,
}

/// The average operations of a step, in the order of the headings, if the line takes any that can be counted.
fn operations(trace: &Trace) -> Option<[f64; 4]> {
    let (cost, passes) = trace.cost();
    let counts = [cost.integer_additions, cost.float_additions, cost.multiplications, cost.roundings];
    // Clipping a polygon has no fixed count, and a line of one pixel takes no steps.
    (cost.integer_additions > 0).then(|| counts.map(|count| count as f64 / passes as f64))
}

impl CostTable {
    pub fn new(line: Line, ties: Option<Ties>) -> Self {
        let trace = |algorithm| {
            Trace::new(Subject::Line { line, algorithm, conventions: Conventions { ties, ..Conventions::default() } })
        };
        let row = |algorithm: Algorithm| {
            let trace = trace(algorithm);
            let counts = operations(&trace)
                .map_or(["–"; 4].map(str::to_owned), |counts| counts.map(|count| format!("{count:.1}")));
            let accuracy = trace.accuracy(line);
            let distances = [accuracy.worst, accuracy.mean].map(|distance| format!("{distance:.3}"));
            [algorithm.method().id.to_owned()].into_iter().chain(counts).chain(distances).collect()
        };
        let compared = [Algorithm::Naive, Algorithm::Dda, Algorithm::Bresenham, Algorithm::BresenhamP];
        let conclusion = match compared.map(|algorithm| operations(&trace(algorithm))) {
            [Some(naive), Some(dda), Some(error_form), Some(p_form)] => {
                let [naive, dda] = [naive, dda].map(|counts| counts[1..].iter().sum::<f64>());
                format!(
                    "In each step, the line equation does {naive:.0} floating-point operations and DDA does {dda:.0}. \
                     Bresenham does none. It needs only {:.1} integer additions, or {:.1} in the form with p.",
                    error_form[0], p_form[0]
                )
            }
            _ => "This line takes no steps, so there is nothing to count.".to_owned(),
        };
        Self { rows: Algorithm::ALL.map(row).into(), conclusion }
    }

    pub fn write(&self, out: &mut dyn Write, format: TableFormat) -> io::Result<()> {
        write_cells(out, HEADINGS.map(str::to_owned).into(), self.rows.iter().cloned(), format)?;
        if format == TableFormat::Text { writeln!(out, "\n{}\n\n{NOTE}", self.conclusion) } else { Ok(()) }
    }
}
