//! Drawing on a board.

use emath::{Align, Align2, Pos2, Rect, Vec2, vec2};

use super::{Board, Figure, Item, Paint, text_size};
use crate::raster::{Circle, Grid, Line, Pixel, Point, coverage};
use crate::report::palette::{Colour, Palette};

pub struct Pen<'a> {
    pub figure: &'a mut Figure,
    pub board: Board,
    /// Lines are drawn over these pixels, which may go beyond the board.
    pub reach: Grid,
    /// Labels stay inside this rectangle.
    pub room: Rect,
}

impl<'a> Pen<'a> {
    /// Makes a pen that draws only on the board.
    pub fn new(figure: &'a mut Figure, board: Board) -> Self {
        Self { figure, board, reach: board.grid, room: board.rect() }
    }

    pub fn palette(&self) -> &'static Palette {
        self.figure.palette
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = [Pos2; 2]>, colour: Colour, width: f32) {
        self.figure.items.push(Item::Lines(lines.into_iter().collect(), colour, width * self.figure.weight()));
    }

    /// Draws a stroke with an outline in the paper's colour, so that it shows on both lit and unlit pixels.
    pub fn stroke(&mut self, ends: [Pos2; 2], colour: Colour, width: f32) {
        self.lines([ends], self.palette().paper.faded(0.7), width + 2.0);
        self.lines([ends], colour, width);
    }

    pub fn dashes(&mut self, [from, to]: [Pos2; 2], colour: Colour, width: f32) {
        let (length, dash) = (from.distance(to).max(f32::EPSILON), 6.0 * self.figure.weight());
        let starts = (0..).map(|index| index as f32 * dash * 5.0 / 3.0).take_while(|start| *start < length);
        self.lines(
            starts.map(|start| [start, (start + dash).min(length)].map(|along| from.lerp(to, along / length))),
            colour,
            width,
        );
    }

    /// The visible part of a segment of the scene, which may be a million pixels long.
    pub fn clipped(&self, ends: [[f64; 2]; 2]) -> Option<[Pos2; 2]> {
        self.reach.clip(ends).map(|ends| ends.map(|end| self.board.at(end)))
    }

    pub fn segment(&self, line: Line) -> Option<[Pos2; 2]> {
        self.clipped(line.ends().map(Point::to_f64))
    }

    /// Points around a circle. There are enough that no chord is a quarter of a point away from it, up to a limit.
    pub fn rim(&self, Circle { centre, radius }: Circle) -> Vec<[f64; 2]> {
        let count = (5.0 * (radius as f32 * self.board.cell).sqrt()).clamp(24.0, 8192.0) as u32;
        let point = |index| {
            let (sin, cos) = (std::f64::consts::TAU * f64::from(index) / f64::from(count)).sin_cos();
            [f64::from(centre.x) + f64::from(radius) * cos, f64::from(centre.y) + f64::from(radius) * sin]
        };
        (0..count).map(point).collect()
    }

    /// The visible parts of a closed path.
    pub fn closed_path(&mut self, points: &[[f64; 2]], colour: Colour, width: f32) {
        let sides = points.iter().zip(points.iter().cycle().skip(1));
        let visible: Vec<_> = sides.filter_map(|(from, to)| self.clipped([*from, *to])).collect();
        self.lines(visible, colour, width);
    }

    /// Fills the part of a convex polygon that is on the board.
    pub fn shade(&mut self, polygon: &[[f64; 2]], colour: Colour) {
        let [low, _, high, _] = self.board.grid.corners();
        let clipped = (0..2).fold(polygon.to_vec(), |polygon, axis| {
            coverage::clip(&coverage::clip(&polygon, |point| point[axis] - low[axis]), |point| high[axis] - point[axis])
        });
        let mut corners: Vec<_> = clipped.into_iter().map(|point| self.board.at(point)).collect();
        corners.dedup_by(|a, b| a.distance(*b) < 0.05);
        if corners.len() > 2 {
            self.figure.items.push(Item::Polygon(corners, Paint::Fill(colour)));
        }
    }

    pub fn dot(&mut self, place: Pos2, radius: f32, colour: Colour) {
        let (weight, paper) = (self.figure.weight(), self.palette().paper);
        let discs = [(radius + (0.43 * radius).min(1.5), paper), (radius, colour)];
        self.figure
            .items
            .extend(discs.map(|(radius, colour)| Item::Circle(place, radius * weight, Paint::Fill(colour))));
    }

    /// An outline around a pixel that is within reach, never too small to see.
    pub fn frame(&mut self, pixel: Pixel, colour: Colour, width: f32) {
        if self.reach.contains(pixel) {
            let square = Rect::from_center_size(self.board.centre(pixel), Vec2::splat(self.board.cell.max(9.0)));
            self.figure.outline(square, colour, width * self.figure.weight());
        }
    }

    pub fn diamond(&mut self, pixel: Pixel, colour: Colour, width: f32) {
        let (centre, half) = (self.board.centre(pixel), self.board.cell / 2.0);
        let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|way| centre + way * half);
        self.figure.items.push(Item::Polygon(corners.into(), Paint::Stroke(colour, width * self.figure.weight())));
    }

    /// Draws text on a background that extends from `place` in the direction `way`. If `place` is inside the room, the
    /// label is kept inside it too.
    pub fn label(&mut self, place: Pos2, way: Vec2, text: String, colour: Colour) {
        let size = self.figure.type_size;
        if !self.room.expand(0.5 * size).contains(place) {
            return;
        }
        let align = |part: f32| match part.round() as i32 {
            ..0 => Align::Max,
            0 => Align::Center,
            1.. => Align::Min,
        };
        let way = way / way.abs().max_elem().max(f32::EPSILON);
        let plate =
            Align2([align(way.x), align(way.y)]).anchor_size(place, text_size(&text, size) + vec2(0.5 * size, 0.0));
        let inwards = (self.room.min - plate.min).max(Vec2::ZERO) + (self.room.max - plate.max).min(Vec2::ZERO);
        let plate = plate.translate(inwards);
        self.figure.fill(plate, self.palette().paper.faded(0.88));
        self.figure.text(text, plate.center(), Align::Center, size, colour);
    }
}
