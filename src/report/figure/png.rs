//! Writes a figure as PNG.

use std::io::{self, Write};

use ab_glyph::{Font as _, FontRef, OutlineCurve};
use tiny_skia::{FillRule, Path, PathBuilder, Pixmap, Stroke, Transform};

use super::{Figure, Item, Paint, Text};
use crate::report::palette::{CHARACTER_WIDTH, Colour};
use crate::report::subscripts;

pub fn write(out: &mut dyn Write, figure: &Figure) -> io::Result<()> {
    let font = FontRef::try_from_slice(epaint_default_fonts::HACK_REGULAR).map_err(io::Error::other)?;
    let [width, height] = [figure.size.x, figure.size.y].map(|side| side.ceil() as u32);
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| io::Error::other("the picture is too large"))?;
    pixmap.fill(colour(figure.palette.paper));
    for item in &figure.items {
        draw(&mut pixmap, item, &font);
    }
    let mut encoder = png::Encoder::new(out, width, height);
    // The figure's background is opaque, so premultiplied and straight alpha are the same.
    encoder.set_color(png::ColorType::Rgba);
    if u64::from(width) * u64::from(height) > 1 << 22 {
        // The usual compression takes many seconds on the largest grids.
        encoder.set_compression(png::Compression::Fast);
    }
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixmap.data())?;
    Ok(writer.finish()?)
}

/// A sentence about the first character of `text` that a PNG cannot show, if there is one.
pub fn missing_letter(text: &str) -> Option<String> {
    let font = FontRef::try_from_slice(epaint_default_fonts::HACK_REGULAR).ok()?;
    let is_missing = |c: &char| !c.is_control() && font.glyph_id(subscripts::letter_of(*c).unwrap_or(*c)).0 == 0;
    let letter = text.chars().find(is_missing)?;
    Some(format!(
        "The PNG has a box for each letter that its font lacks, such as U+{:04X}. An SVG keeps them.",
        u32::from(letter)
    ))
}

fn colour(Colour { rgb: [red, green, blue], alpha }: Colour) -> tiny_skia::Color {
    tiny_skia::Color::from_rgba8(red, green, blue, alpha)
}

fn ink(own: Colour) -> tiny_skia::Paint<'static> {
    let mut paint = tiny_skia::Paint::default();
    paint.set_color(colour(own));
    paint
}

fn draw(pixmap: &mut Pixmap, item: &Item, font: &FontRef) {
    let mut builder = PathBuilder::new();
    let (path, paint) = match item {
        Item::Polygon(points, paint) => {
            builder.move_to(points[0].x, points[0].y);
            points[1..].iter().for_each(|point| builder.line_to(point.x, point.y));
            builder.close();
            (builder.finish(), *paint)
        }
        Item::Rects(rects, colour) => {
            let rects = rects
                .iter()
                .filter_map(|rect| tiny_skia::Rect::from_ltrb(rect.left(), rect.top(), rect.right(), rect.bottom()));
            rects.for_each(|rect| builder.push_rect(rect));
            (builder.finish(), Paint::Fill(*colour))
        }
        Item::Circle(centre, radius, paint) => (PathBuilder::from_circle(centre.x, centre.y, *radius), *paint),
        Item::Lines(lines, colour, width) => {
            for [from, to] in lines {
                builder.move_to(from.x, from.y);
                builder.line_to(to.x, to.y);
            }
            (builder.finish(), Paint::Stroke(*colour, *width))
        }
        Item::Pixels(board, canvas, colour) => {
            let width = pixmap.width() as usize;
            let pixels = pixmap.data_mut().as_chunks_mut::<4>().0;
            for (run, value) in board.runs(canvas) {
                let value = colour.faded(f32::from(value) / 255.0).alpha;
                let starts = (run.top() as usize..run.bottom() as usize).map(|row| row * width + run.left() as usize);
                for index in starts.flat_map(|start| start..start + run.width() as usize) {
                    for (channel, ink) in pixels[index].iter_mut().zip(colour.rgb) {
                        *channel =
                            ((u32::from(ink) * u32::from(value) + u32::from(*channel) * u32::from(!value)) / 255) as u8;
                    }
                }
            }
            return;
        }
        Item::Text(text) => (outline(font, text), Paint::Fill(text.colour)),
    };
    match (path, paint) {
        (None, _) => {}
        (Some(path), Paint::Fill(colour)) => {
            pixmap.fill_path(&path, &ink(colour), FillRule::Winding, Transform::identity(), None);
        }
        (Some(path), Paint::Stroke(colour, width)) => {
            pixmap.stroke_path(
                &path,
                &ink(colour),
                &Stroke { width, ..Stroke::default() },
                Transform::identity(),
                None,
            );
        }
    }
}

fn outline(font: &FontRef, text: &Text) -> Option<Path> {
    let (scale, advance) = (text.size / font.units_per_em()?, text.size * CHARACTER_WIDTH);
    let (left, y) = (text.rect().left(), text.baseline());
    let mut builder = PathBuilder::new();
    for (c, index) in text.words.chars().zip(0..) {
        let (c, scale, y) = match subscripts::letter_of(c) {
            Some(letter) => (letter, subscripts::SCALE * scale, y + 0.2 * text.size),
            None => (c, scale, y),
        };
        let place = |point: ab_glyph::Point| [left + index as f32 * advance + point.x * scale, y - point.y * scale];
        let mut pen = None;
        for curve in font.outline(font.glyph_id(c)).into_iter().flat_map(|outline| outline.curves) {
            // Straight and quadratic pieces are all that a TrueType font has.
            let (from, control, to) = match curve {
                OutlineCurve::Line(from, to) => (from, from, to),
                OutlineCurve::Quad(from, control, to) | OutlineCurve::Cubic(from, control, _, to) => {
                    (from, control, to)
                }
            };
            let ([x0, y0], [x1, y1], [x2, y2]) = (place(from), place(control), place(to));
            if pen.replace(to) != Some(from) {
                builder.move_to(x0, y0);
            }
            builder.quad_to(x1, y1, x2, y2);
        }
    }
    builder.finish()
}
