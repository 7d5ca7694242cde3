//! A student's practice as a page to hand in.

use std::io::{self, Write};

use crate::practice::{Attempt, Record, Score};
use crate::raster::{Subject, Trace, decimal};
use crate::report::figure::svg;
use crate::report::markup;

/// One exercise, and what the student did with it.
pub struct FinishedExercise {
    pub title: String,
    pub subject: Subject,
    pub record: Record,
}

pub fn write(out: &mut dyn Write, title: &str, exercises: &[FinishedExercise]) -> io::Result<()> {
    let traces: Vec<_> = exercises.iter().map(|worked| Trace::new(worked.subject)).collect();
    let total: Score = exercises.iter().zip(&traces).map(|(worked, trace)| worked.record.score(trace)).sum();
    write!(out, "{}", super::head(title, include_str!("style.css")))?;
    writeln!(out, "<header><h1>{}</h1>", markup::xml(title))?;
    writeln!(
        out,
        "<p>Name: <span class=\"blank name\" contenteditable></span> Right at the first try: {total}</p></header>"
    )?;
    for (FinishedExercise { title, record, .. }, trace) in exercises.iter().zip(&traces) {
        let (title, score) = (markup::xml(title), record.score(trace));
        writeln!(out, "<section class=\"exercise\">\n<h3>{title}</h3>\n<p>Right at the first try: {score}.</p>")?;
        writeln!(out, "<div class=\"work\">")?;
        svg::write(out, &super::figure(trace, if record.seen >= trace.rows.len() { usize::MAX } else { record.seen }))?;
        writeln!(
            out,
            "<table class=\"results\">\n<tr><th>k</th><th>from</th><th>{}</th><th>to</th><th>first try</th></tr>",
            trace.decision_name()
        )?;
        for (k, step) in trace.steps().enumerate().take(record.seen) {
            let [value, pixel, verdict] = match record.first_tries.get(&k) {
                Some(Attempt::Given(answer)) => [
                    answer.value.map(decimal).unwrap_or_default(),
                    answer.pixel.to_string(),
                    if answer.is_right(&step) { "right" } else { "wrong" }.to_owned(),
                ],
                Some(Attempt::Shown) => [String::new(), String::new(), "shown".to_owned()],
                None => [String::new(), String::new(), "none".to_owned()],
            };
            writeln!(
                out,
                "<tr><th>{k}</th><th>{}</th><td>{value}</td><td>{pixel}</td><th>{verdict}</th></tr>",
                step.pixel
            )?;
        }
        writeln!(out, "</table>\n</div>\n</section>")?;
    }
    writeln!(out, "</body>\n</html>")
}
