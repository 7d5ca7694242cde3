//! Writes a figure as PNG.

use std::io::{self, Write};

use ab_glyph::{Font as _, FontRef, OutlineCurve};
use tiny_skia::{FillRule, Path, PathBuilder, Pixmap, Stroke, Transform};

use super::figure::{Anchor, Figure, Item, Paint, Place};
use super::palette::{CHARACTER_WIDTH, Rgb};

pub fn write(out: &mut dyn Write, figure: &Figure) -> io::Result<()> {
    let font = FontRef::try_from_slice(epaint_default_fonts::HACK_REGULAR).map_err(io::Error::other)?;
    let [width, height] = figure.size.map(|side| side.ceil() as u32);
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| io::Error::other("the picture is too large"))?;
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

fn ink(Rgb(red, green, blue): Rgb) -> tiny_skia::Paint<'static> {
    let mut paint = tiny_skia::Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn draw(pixmap: &mut Pixmap, item: &Item, font: &FontRef) {
    let mut builder = PathBuilder::new();
    let (path, paint) = match item {
        Item::Polygon(points, paint) => {
            builder.move_to(points[0][0], points[0][1]);
            points[1..].iter().for_each(|[x, y]| builder.line_to(*x, *y));
            builder.close();
            (builder.finish(), *paint)
        }
        Item::Circle([x, y], radius, paint) => (PathBuilder::from_circle(*x, *y, *radius), *paint),
        Item::Lines(lines, colour, width) => {
            for [[x0, y0], [x1, y1]] in lines {
                builder.move_to(*x0, *y0);
                builder.line_to(*x1, *y1);
            }
            (builder.finish(), Paint::Stroke(*colour, *width))
        }
        Item::Pixels(board, canvas, Rgb(red, green, blue)) => {
            let (width, height) = (pixmap.width() as usize, board.cell as usize);
            let pixels = pixmap.data_mut().as_chunks_mut::<4>().0;
            for ([x, y], length, value) in board.runs(canvas) {
                let starts = (y as usize..y as usize + height).map(|row| row * width + x as usize);
                for index in starts.flat_map(|start| start..start + length as usize) {
                    for (channel, ink) in pixels[index].iter_mut().zip([red, green, blue]) {
                        *channel = ((u32::from(*ink) * u32::from(value) + u32::from(*channel) * u32::from(!value))
                            / 255) as u8;
                    }
                }
            }
            return;
        }
        Item::Text { text, place, size, anchor, colour } => {
            (outline(font, text, *place, *size, *anchor), Paint::Fill(*colour))
        }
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

fn outline(font: &FontRef, text: &str, [x, y]: Place, size: f32, anchor: Anchor) -> Option<Path> {
    let (scale, advance) = (size / font.units_per_em()?, size * CHARACTER_WIDTH);
    let width = advance * text.chars().count() as f32;
    let left = match anchor {
        Anchor::Start => x,
        Anchor::Middle => x - width / 2.0,
        Anchor::End => x - width,
    };
    let mut builder = PathBuilder::new();
    for (c, index) in text.chars().zip(0..) {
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
