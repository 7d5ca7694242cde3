//! One decision, large. The pixels are in the middle and every word is outside them, so none covers anything.

use emath::{Align, Pos2, Rect, pos2, vec2};

use super::measures::{self, Words};
use super::{Content, progress};
use crate::raster::{Axis, Grid, Moment, Pixel, Step, Subject, Trace};
use crate::report::figure::{Board, Figure, Pen, size_to_fit, wrapped};
use crate::report::palette::Colour;
use crate::report::{plural, table};
use crate::sorting::sort_by_key;

/// Where everything goes.
pub struct Layout {
    pub board: Board,
    /// The two pixels that are chosen between, the lesser minor coordinate first.
    pub(super) candidates: [Pixel; 2],
    size: f32,
    /// The area above the verdict.
    stage: Rect,
}

/// The margin for labels, in type sizes: one ahead of a shallow line, or one each side of a steep one.
const WIDE_MARGIN: f32 = 10.2;
const NARROW_MARGIN: f32 = 6.0;

fn type_size(room: Rect) -> f32 {
    (room.width() / 20.0).min(room.height() / 10.0).floor().clamp(6.0, 44.0)
}

impl Layout {
    pub fn new(room: Rect, trace: &Trace, step: &Step) -> Self {
        let (size, axis) = (type_size(room), step.walk.axis);
        let mut candidates = step.candidates();
        if !candidates.contains(&step.next) {
            // A jump, or a truncation: the choice was between the two pixels around the unrounded value.
            let row = step.decision.value().floor() as i32;
            candidates = [row, row + 1].map(|row| axis.pixel(step.next.along(axis).x, row));
        }
        sort_by_key(&mut candidates, |pixel| pixel.along(axis).y);
        let mut grid = Grid::spanning(candidates[0], candidates[1]);
        if trace.tests_each_pixel() {
            grid = Grid::spanning(step.pixel, step.pixel).grown(1);
        } else if step.pixel.distance(step.next) <= 3 {
            grid = Grid::around([step.pixel, candidates[0], candidates[1]]).unwrap_or(grid);
        }
        let stage = Rect { max: room.max - vec2(0.0, 2.6 * size), ..room };
        let ahead = ahead(step);
        let (before, after) = match axis {
            _ if trace.tests_each_pixel() => (vec2(0.0, 0.0), vec2(0.0, 0.0)),
            Axis::X if ahead > 0.0 => (vec2(0.0, 0.0), vec2(WIDE_MARGIN, 0.0)),
            Axis::X => (vec2(WIDE_MARGIN, 0.0), vec2(0.0, 0.0)),
            Axis::Y => {
                (vec2(NARROW_MARGIN, 1.5 * f32::from(ahead < 0.0)), vec2(NARROW_MARGIN, 1.5 * f32::from(ahead > 0.0)))
            }
        };
        let inner = Rect { min: stage.min + before * size, max: stage.max - after * size }.shrink(2.0);
        Self { board: Board::fitted(grid, step.y_axis, inner), candidates, size, stage }
    }
}

/// 1 if the walk goes to the right or down the screen, and −1 if it goes to the left or up.
fn ahead(step: &Step) -> f32 {
    (step.walk.x_step() * if step.walk.axis == Axis::X { 1 } else { -step.y_axis.up() }) as f32
}

pub fn draw(figure: &mut Figure, room: Rect, moment: Moment, content: &Content) -> Rect {
    let is_concealed = content.hides_answer();
    let Some(step) = moment.step() else { return notice(figure, room, moment) };
    let (trace, palette) = (moment.trace(), figure.palette);
    let layout = Layout::new(room, trace, &step);
    let (board, usual_size) = (layout.board, std::mem::replace(&mut figure.type_size, layout.size));
    figure.fill(board.rect(), palette.paper);
    let pen = &mut Pen::new(figure, board);
    if trace.tests_each_pixel() {
        // The current pixel is left clear, to show what is measured in it.
        progress::pixels_so_far(pen, Moment { drawn: moment.drawn - 1, ..moment });
        pen.figure.fill(board.rect(), palette.paper.faded(0.6));
    } else if board.grid.contains(step.pixel) {
        pen.figure.fill(board.square(step.pixel), palette.lit);
    }
    if !is_concealed && !trace.tests_each_pixel() {
        pen.figure.fill(board.square(step.next), palette.accent.faded(0.2));
    }
    board.draw_rules(pen.figure);
    if !trace.tests_each_pixel() {
        for pixel in layout.candidates {
            pen.dot(board.centre(pixel), 3.0, palette.faint_text);
        }
    }
    if !is_concealed {
        pen.frame(step.next, palette.accent, 2.0);
    }
    match (trace.subject, trace.line().and_then(|line| pen.segment(line))) {
        _ if content.hides_line() => {}
        (Subject::Circle { circle, .. }, _) => pen.closed_path(&pen.rim(circle), palette.true_line, 2.0),
        (_, Some(ends)) => pen.stroke(ends, palette.true_line, 2.0),
        (_, None) => {}
    }
    content.mark_missed_pixel(pen);
    let words = if is_concealed {
        Words { verdict: "Which pixel is next?".to_owned(), ..Words::default() }
    } else {
        measures::draw(pen, trace, &step, layout.candidates)
    };
    if !trace.tests_each_pixel() {
        label_candidates(pen, &layout, &step, &words, is_concealed);
        label_middle(pen, &layout, &step, &words);
    }
    let (top, size) = (
        board.rect().bottom()
            + if step.walk.axis == Axis::Y && ahead(&step) > 0.0 && !trace.tests_each_pixel() {
                1.5 * layout.size
            } else {
                0.0
            },
        layout.size,
    );
    for (text, down, size, colour) in
        [(words.verdict, 0.95, size, palette.accent), (words.note, 2.1, 0.72 * size, palette.text)]
    {
        let fitted = size_to_fit(&text, size, room.width());
        figure.text(text, pos2(room.center().x, top + down * layout.size), Align::Center, fitted, colour);
    }
    figure.type_size = usual_size;
    let has_label_above = step.walk.axis == Axis::Y && ahead(&step) < 0.0 && !trace.tests_each_pixel();
    board.rect().with_min_y(board.rect().top() - 1.5 * size * f32::from(has_label_above))
}

/// Lines of text, centred on `place` from top to bottom, that run from it to the edge of the stage.
fn callout(pen: &mut Pen, layout: &Layout, place: Pos2, align: Align, lines: Vec<String>, colour: Colour) {
    let room = match align {
        Align::Min => layout.stage.right() - place.x,
        Align::Center => layout.stage.width(),
        Align::Max => place.x - layout.stage.left(),
    };
    let tallest =
        if align == Align::Center { layout.size } else { layout.board.cell / (1.3 * lines.len().max(2) as f32) };
    let size = lines.iter().map(|line| size_to_fit(line, layout.size, room)).fold(tallest.max(4.0), f32::min);
    let top = place - vec2(0.0, 0.65 * size * lines.len() as f32);
    pen.figure.paragraph(lines, top, align, size, colour);
}

fn label_candidates(pen: &mut Pen, layout: &Layout, step: &Step, words: &Words, is_concealed: bool) {
    let (board, gap, palette) = (layout.board, 0.5 * layout.size, pen.palette());
    for (index, (pixel, measure)) in layout.candidates.into_iter().zip(&words.candidates).enumerate() {
        let colour = if pixel == step.next && !is_concealed { palette.accent } else { palette.faint_text };
        let compass = (pixel.distance(step.pixel) == 1).then(|| step.y_axis.compass(step.pixel, pixel).to_owned());
        let name = compass.into_iter().chain([pixel.to_string()]).collect::<Vec<_>>().join(" ");
        let (is_right, lines): (_, Vec<String>) = match (step.walk.axis, measure) {
            (Axis::X, _) => (
                ahead(step) > 0.0,
                [name].into_iter().chain(measure.iter().map(|(what, value)| format!("{what} = {value}"))).collect(),
            ),
            (Axis::Y, Some((what, value))) => (index == 1, vec![name, what.clone(), format!("= {value}")]),
            (Axis::Y, None) => (index == 1, name.split(' ').map(str::to_owned).collect()),
        };
        let (x, align) =
            if is_right { (board.rect().right() + gap, Align::Min) } else { (board.rect().left() - gap, Align::Max) };
        callout(pen, layout, pos2(x, board.centre(pixel).y), align, lines, colour);
    }
}

/// The label of what is between the candidates goes ahead of them, with a line back to it.
fn label_middle(pen: &mut Pen, layout: &Layout, step: &Step, words: &Words) {
    let Some((feature, text)) = words.middle.clone() else { return };
    let (board, ahead, colour) = (layout.board.rect(), ahead(step), pen.palette().text);
    let [first, second] = layout.candidates.map(|pixel| layout.board.centre(pixel));
    let between = first.lerp(second, 0.5);
    let (edge, place, align) = if step.walk.axis == Axis::X {
        let edge = pos2(board.center().x + ahead * (board.width() / 2.0 + 0.3 * layout.size), between.y);
        (edge, edge + vec2(0.2 * ahead * layout.size, 0.0), if ahead > 0.0 { Align::Min } else { Align::Max })
    } else {
        let edge = pos2(between.x, board.center().y + ahead * (board.height() / 2.0 + 0.15 * layout.size));
        (edge, edge + vec2(0.0, 0.7 * ahead * layout.size), Align::Center)
    };
    pen.dashes([feature + (edge - feature).normalized() * 0.4 * layout.size, edge], colour, 0.8);
    callout(pen, layout, place, align, vec![text], colour);
}

/// Before the first decision and after the last.
fn notice(figure: &mut Figure, room: Rect, moment: Moment) -> Rect {
    let (trace, size) = (moment.trace(), (0.9 * type_size(room)).floor());
    let (heading, rest) = match moment.drawn {
        _ if trace.rows.is_empty() => ("No pixel is drawn".to_owned(), String::new()),
        0 => (
            "Set-up".to_owned(),
            format!("{}\n{}", table::reduction(trace), table::values(&(trace.method().constants)(trace.walk))),
        ),
        count => (
            "Done".to_owned(),
            plural(count, "pixel") + if trace.mirrored().is_some() { ", each mirrored eight ways" } else { "" },
        ),
    };
    let lines = wrapped(&rest.replace(" = ", "\u{a0}=\u{a0}"), size, room.width());
    let top = room.center() - vec2(0.0, 0.65 * size * (lines.len() + 1) as f32);
    let below = figure.paragraph(vec![heading], top, Align::Center, size, figure.palette.accent);
    figure.paragraph(lines, below, Align::Center, size, figure.palette.text);
    Rect::from_pos(room.clamp(top - vec2(0.0, size)))
}
