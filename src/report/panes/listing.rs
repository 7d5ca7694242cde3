//! An algorithm's pseudo-code, with the running line lit.

use emath::{Align, Rect, pos2, vec2};

use crate::raster::{Moment, Role, Statement, Step};
use crate::report::figure::{Figure, size_to_fit, text_size};
use crate::report::table;

/// The part that a line of code has in the current step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Emphasis {
    Idle,
    Runs,
    /// It settles the step.
    Lit,
}

/// One for each of `code`. While the answer is hidden, nothing shows which branch runs.
pub fn emphases(code: &[Statement], moment: Moment, hides_answer: bool) -> Vec<Emphasis> {
    let step = moment.step();
    let branch = |step: &Step| if step.is_diagonal() { Role::Diagonal } else { Role::Straight };
    let current = match &step {
        Some(step) if !hides_answer && code.iter().any(|statement| statement.role == branch(step)) => branch(step),
        Some(_) => Role::Decide,
        None if moment.drawn == 0 => Role::Setup,
        None => Role::Plot,
    };
    let emphasis = |statement: &Statement| {
        if statement.role == current && statement.applies_to(moment.trace().walk) {
            Emphasis::Lit
        } else if !hides_answer && step.as_ref().is_some_and(|step| step.runs(statement)) {
            Emphasis::Runs
        } else {
            Emphasis::Idle
        }
    };
    code.iter().map(emphasis).collect()
}

/// The code as large as it fits, and the variables under it. Returns where it is.
pub fn draw(figure: &mut Figure, room: Rect, moment: Moment, hides_answer: bool) -> Rect {
    const SPACING: f32 = 1.4;
    let (trace, palette) = (moment.trace(), figure.palette);
    let code = trace.short_code();
    let longest = code.iter().map(|statement| text_size(&statement.text, 1.0).x).fold(1.0, f32::max) + 0.8;
    let rows = SPACING * (code.len() + 2) as f32;
    let size = (room.width() / longest).min(room.height() / rows).min(1.2 * figure.type_size).floor().max(4.0);
    let whole = Rect::from_center_size(room.center(), vec2(longest, rows) * size);
    figure.fill(whole.with_max_y(whole.top() + SPACING * size * code.len() as f32), palette.paper);
    let mut row = Rect::from_min_size(whole.min, vec2(whole.width(), SPACING * size));
    for (statement, emphasis) in code.iter().zip(emphases(&code, moment, hides_answer)) {
        if emphasis == Emphasis::Lit {
            figure.fill(row, palette.accent.faded(0.25));
        }
        if emphasis != Emphasis::Idle {
            figure.fill(row.with_max_x(row.left() + 0.15 * size), palette.accent);
        }
        figure.text(&statement.text, row.left_center() + vec2(0.4 * size, 0.0), Align::Min, size, palette.text);
        row = row.translate(vec2(0.0, row.height()));
    }
    let changing = if hides_answer { None } else { moment.step().map(|step| (trace.method().variables)(&step)) };
    let lines = [table::values(&(trace.method().constants)(trace.walk)), table::values(&changing.unwrap_or_default())];
    for (text, colour) in lines.into_iter().zip([palette.faint_text, palette.accent]) {
        // The short code has no y_step.
        let text = if code.len() < trace.code().len() { text.replace(", y_step = 1", "") } else { text };
        let place = pos2(row.left() + 0.4 * size, row.center().y + 0.2 * size);
        let fitted = size_to_fit(&text, size, room.right() - place.x);
        figure.text(text, place, Align::Min, fitted, colour);
        row = row.translate(vec2(0.0, row.height()));
    }
    whole
}
