//! A line as its loop sees it: swapped and mirrored into the first octant, and starting from (0,0).

use emath::{Align, Rect, pos2, vec2};

use super::Content;
use crate::raster::{Axis, Grid, Moment, Pixel, YAxis};
use crate::report::figure::{Board, Figure, Item, Pen, size_to_fit};

/// Of a longer line, only this many columns are shown.
const MOST_COLUMNS: u32 = 17;

pub fn draw(figure: &mut Figure, room: Rect, moment: Moment, content: &Content) -> Rect {
    let (trace, palette, size) = (moment.trace(), figure.palette, figure.type_size);
    let Some(line) = trace.line() else { return room };
    let (walk, ends) = (trace.walk, line.ends().map(|point| trace.walk.reduced(point)));
    let reduced = |pixel: Pixel| {
        let [x, y] = walk.reduced(pixel.centre());
        Pixel::new(x as i32, y as i32)
    };
    let whole = Grid::spanning(reduced(line.start.round()), reduced(line.end.round())).grown(1);
    let grid =
        whole.part_around(moment.latest().map_or(Pixel::default(), reduced), [MOST_COLUMNS, MOST_COLUMNS * 2 / 3]);
    let gutter = Board::label_width(grid, Axis::Y, 0.87 * size) + 0.5 * size;
    let inner = Rect { min: room.min + vec2(gutter, 0.0), max: room.max - vec2(0.0, 2.9 * size) };
    let board = Board::fitted(grid, YAxis::Up, inner.shrink(1.0));
    figure.fill(board.rect(), palette.paper);
    let recent = trace.rows[..moment.drawn].iter().rev().take(MOST_COLUMNS as usize).map(|row| reduced(row.pixel));
    figure.items.push(Item::Rects(
        recent.filter(|pixel| grid.contains(*pixel)).map(|pixel| board.square(pixel)).collect(),
        palette.lit,
    ));
    board.draw_rules(figure);
    board.draw_numbers(figure, 0.87 * size);
    let pen = &mut Pen::new(figure, board);
    let step = if content.hides_answer() { None } else { moment.step() };
    if let Some(next) = step.as_ref().map(|step| reduced(step.next)).filter(|next| grid.contains(*next)) {
        pen.figure.fill(board.square(next), palette.accent.faded(0.22));
        pen.frame(next, palette.accent, 2.0);
    }
    if let Some(pixel) = moment.latest() {
        pen.frame(reduced(pixel), palette.text, 2.5);
    }
    if let Some(visible) = pen.clipped(ends)
        && !content.hides_line()
    {
        pen.stroke(visible, palette.true_line, 2.0);
    }
    for (end, letter) in ends.into_iter().zip(["A", "B"]).filter(|(end, _)| grid.clip([*end; 2]).is_some()) {
        pen.dot(board.at(end), 4.0, palette.true_line);
        let outwards = if end[0] < 0.5 { -1.0 } else { 1.0 };
        pen.figure.text(letter, board.at([end[0] + outwards, end[1]]), Align::Center, size, palette.true_line);
    }
    if let Some(step) = step {
        let kind = if step.is_diagonal() { "Diagonal" } else { "Straight" };
        let text = format!("{kind} here is {} on the grid", step.compass());
        let fitted = size_to_fit(&text, size, room.width());
        figure.text(
            text,
            pos2(
                board.rect().center().x.clamp(room.center().x - gutter, room.center().x),
                board.rect().bottom() + 2.2 * size,
            ),
            Align::Center,
            fitted,
            palette.accent,
        );
    }
    board.rect()
}
