//! A drawing that can be written as SVG or PNG, or painted in the window.

mod board;
mod pen;
pub mod png;
pub mod svg;

pub use board::Board;
use emath::{Align, Align2, Pos2, Rect, Vec2, vec2};
pub use pen::Pen;

use super::palette::{CHARACTER_WIDTH, Colour, Palette};
use crate::compare::Side;
use crate::raster::Canvas;

/// Places are in points, with y down.
pub struct Figure {
    pub size: Vec2,
    pub items: Vec<Item>,
    pub palette: &'static Palette,
    /// The size of ordinary text. Strokes and dots grow with it.
    pub type_size: f32,
}

#[derive(Clone, Copy)]
pub enum Paint {
    Fill(Colour),
    Stroke(Colour, f32),
}

pub enum Item {
    /// A convex polygon.
    Polygon(Vec<Pos2>, Paint),
    Rects(Vec<Rect>, Colour),
    Circle(Pos2, f32, Paint),
    /// Separate straight lines.
    Lines(Vec<[Pos2; 2]>, Colour, f32),
    /// A canvas's pixels, as opaque as they are lit. The window has textures for these.
    Pixels(Board, Canvas, Colour),
    Text(Text),
}

/// One line, in the monospaced font.
pub struct Text {
    pub words: String,
    /// The place is halfway up the text. `align` says whether it is at the left, the middle or the right.
    pub place: Pos2,
    pub align: Align,
    pub size: f32,
    pub colour: Colour,
}

impl Text {
    pub fn rect(&self) -> Rect {
        Align2([self.align, Align::Center]).anchor_size(self.place, text_size(&self.words, self.size))
    }

    fn baseline(&self) -> f32 {
        self.place.y + 0.35 * self.size
    }
}

pub fn text_size(text: &str, size: f32) -> Vec2 {
    vec2(text.chars().count() as f32 * CHARACTER_WIDTH, 1.2) * size
}

/// Returns `size`, or a smaller size if `text` would not fit in `width`.
pub fn size_to_fit(text: &str, size: f32, width: f32) -> f32 {
    size.min((width / text_size(text, 1.0).x).floor()).max(4.0)
}

/// `text` in lines of at most `width` points, broken at spaces where it has any.
pub fn wrapped(text: &str, size: f32, width: f32) -> Vec<String> {
    let most = ((width / (CHARACTER_WIDTH * size)) as usize).max(1);
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut rest: &[char] = &paragraph.chars().map(|c| if c.is_control() { ' ' } else { c }).collect::<Vec<_>>();
        while rest.len() > most {
            let space = rest[..=most].iter().rposition(|c| *c == ' ').filter(|index| *index > 0);
            lines.push(rest[..space.unwrap_or(most)].iter().collect());
            rest = &rest[space.map_or(most, |index| index + 1)..];
        }
        lines.push(rest.iter().collect());
    }
    lines
}

impl Figure {
    pub fn new(size: Vec2, palette: &'static Palette, type_size: f32) -> Self {
        Self { size, items: Vec::new(), palette, type_size }
    }

    /// The factor for stroke widths. It is 1 on the window's first screen.
    pub fn weight(&self) -> f32 {
        (self.type_size / 15.0).clamp(1.0, 2.0)
    }

    pub fn text(&mut self, text: impl Into<String>, place: Pos2, align: Align, size: f32, colour: Colour) {
        self.items.push(Item::Text(Text { words: text.into(), place, align, size, colour }));
    }

    /// Lines of text from `place` down. Returns where the next would start.
    pub fn paragraph(&mut self, lines: Vec<String>, mut place: Pos2, align: Align, size: f32, colour: Colour) -> Pos2 {
        for line in lines {
            self.text(line, place + vec2(0.0, 0.65 * size), align, size, colour);
            place.y += 1.3 * size;
        }
        place
    }

    pub fn fill(&mut self, rect: Rect, colour: Colour) {
        self.items.push(Item::Rects(vec![rect], colour));
    }

    pub fn outline(&mut self, rect: Rect, colour: Colour, width: f32) {
        let corners = vec![rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom()];
        self.items.push(Item::Polygon(corners, Paint::Stroke(colour, width)));
    }

    /// A triangle for the left side, and a ring for the right.
    pub fn mark(&mut self, centre: Pos2, size: f32, side: Side, colour: Colour) {
        let paint = Paint::Stroke(colour, (size * 0.08).clamp(1.5, 6.0));
        let triangle = [vec2(0.0, -0.3), vec2(0.3, 0.24), vec2(-0.3, 0.24)];
        self.items.push(match side {
            Side::Left => Item::Polygon(triangle.map(|corner| centre + corner * size).into(), paint),
            Side::Right => Item::Circle(centre, 0.26 * size, paint),
        });
    }

    /// A sample of a pixel that only `side` lit or, for `None`, of a shared one.
    pub fn swatch(&mut self, square: Rect, side: Option<Side>) {
        self.fill(square, side.map_or(self.palette.lit, |side| self.palette.side(side)));
        if let Some(side) = side {
            self.mark(square.center(), square.width(), side, self.palette.paper);
        }
    }
}
