//! A grid of pixels, placed in a figure.

use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::{Figure, Item, text_size};
use crate::raster::{Axis, Canvas, Grid, Pixel, Point, YAxis};
use crate::report::palette::label_stride;

#[derive(Clone, Copy)]
pub struct Board {
    pub grid: Grid,
    pub y_axis: YAxis,
    pub top_left: Pos2,
    pub cell: f32,
}

impl Board {
    /// The largest board that fits in the middle of `room`, with a whole number of points for each cell.
    pub fn fitted(grid: Grid, y_axis: YAxis, room: Rect) -> Self {
        let cells = vec2(grid.width as f32, grid.height as f32);
        let cell = (room.size() / cells).min_elem().floor().max(1.0);
        Self { grid, y_axis, top_left: (room.center() - cells * cell / 2.0).round(), cell }
    }

    pub fn rect(self) -> Rect {
        Rect::from_min_size(self.top_left, vec2(self.grid.width as f32, self.grid.height as f32) * self.cell)
    }

    /// The width of the longest number along `axis`.
    pub fn label_width(grid: Grid, axis: Axis, size: f32) -> f32 {
        let (low, high) = grid.span(axis).into_inner();
        text_size(&low.to_string(), size).x.max(text_size(&high.to_string(), size).x)
    }

    fn top_row(self) -> i32 {
        self.y_axis.bottom_first([self.grid.origin.y, self.grid.last().y])[1]
    }

    pub fn at(self, [x, y]: [f64; 2]) -> Pos2 {
        let across = x - f64::from(self.grid.origin.x) + 0.5;
        let down = (f64::from(self.top_row()) - y) * f64::from(self.y_axis.up()) + 0.5;
        self.top_left + vec2(across as f32, down as f32) * self.cell
    }

    pub fn point(self, point: Point) -> Pos2 {
        self.at(point.to_f64())
    }

    pub fn centre(self, pixel: Pixel) -> Pos2 {
        self.at([pixel.x.into(), pixel.y.into()])
    }

    pub fn square(self, pixel: Pixel) -> Rect {
        Rect::from_center_size(self.centre(pixel), Vec2::splat(self.cell))
    }

    pub fn pixel_at(self, place: Pos2) -> Option<Pixel> {
        let cells = ((place - self.top_left) / self.cell).floor();
        Some(Pixel::new(self.grid.origin.x + cells.x as i32, self.top_row() - cells.y as i32 * self.y_axis.up()))
            .filter(|pixel| self.grid.contains(*pixel))
    }

    /// Each horizontal run of equal, lit pixels, and its value. The board shows all of `canvas`, or a part.
    pub fn runs(self, canvas: &Canvas) -> impl Iterator<Item = (Rect, u8)> {
        let skipped = (self.grid.origin.x - canvas.grid().origin.x) as usize;
        self.grid.rows_from_top(self.y_axis).zip(0..).flat_map(move |(y, down)| {
            let row = &canvas.row(y)[skipped..][..self.grid.width as usize];
            let runs = row.chunk_by(|a, b| a == b).scan(0, |x, run| Some((std::mem::replace(x, *x + run.len()), run)));
            runs.filter(|(_, run)| run[0] > 0).map(move |(x, run)| {
                let corner = self.top_left + vec2(x as f32, down as f32) * self.cell;
                (Rect::from_min_size(corner, vec2(run.len() as f32, 1.0) * self.cell), run[0])
            })
        })
    }

    /// The grid lines and the border.
    pub fn draw_rules(self, figure: &mut Figure) {
        let rect = self.rect();
        if self.cell >= 5.0 {
            let vertical = (1..self.grid.width).map(|x| rect.left() + x as f32 * self.cell);
            let horizontal = (1..self.grid.height).map(|y| rect.top() + y as f32 * self.cell);
            let lines = vertical
                .map(|x| [pos2(x, rect.top()), pos2(x, rect.bottom())])
                .chain(horizontal.map(|y| [pos2(rect.left(), y), pos2(rect.right(), y)]));
            figure.items.push(Item::Lines(lines.collect(), figure.palette.grid_line, figure.weight()));
        }
        figure.outline(rect, figure.palette.axis_line, figure.weight());
    }

    /// The axes' numbers, to the left and underneath.
    pub fn draw_numbers(self, figure: &mut Figure, size: f32) {
        let (rect, colour) = (self.rect(), figure.palette.faint_text);
        let stride = label_stride(self.cell, Self::label_width(self.grid, Axis::X, size) + 0.4 * size);
        for x in self.grid.span(Axis::X).filter(|x| x % stride == 0) {
            let place = pos2(self.centre(Pixel::new(x, self.grid.origin.y)).x, rect.bottom() + 0.9 * size);
            figure.text(x.to_string(), place, Align::Center, size, colour);
        }
        let stride = label_stride(self.cell, 1.25 * size);
        for y in self.grid.span(Axis::Y).filter(|y| y % stride == 0) {
            let place = pos2(rect.left() - 0.4 * size, self.centre(Pixel::new(self.grid.origin.x, y)).y);
            figure.text(y.to_string(), place, Align::Max, size, colour);
        }
    }
}
