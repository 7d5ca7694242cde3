//! Writes a figure as SVG.

use std::io::{self, Write};

use emath::{Align, Pos2, Rect};

use super::{Figure, Item, Paint};
use crate::report::markup;
use crate::report::palette::Colour;

/// The attributes that give a `fill` or a `stroke` this colour.
fn coloured(what: &str, Colour { rgb: [red, green, blue], alpha }: Colour) -> String {
    let opacity =
        if alpha < u8::MAX { format!(r#" {what}-opacity="{:.3}""#, f32::from(alpha) / 255.0) } else { String::new() };
    format!(r##"{what}="#{red:02x}{green:02x}{blue:02x}"{opacity}"##)
}

fn attributes(paint: Paint) -> String {
    match paint {
        Paint::Fill(colour) => coloured("fill", colour),
        Paint::Stroke(colour, width) => {
            format!(r#"fill="none" {} stroke-width="{width:.2}""#, coloured("stroke", colour))
        }
    }
}

pub fn write(out: &mut dyn Write, figure: &Figure) -> io::Result<()> {
    let [width, height] = figure.size.into();
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Hack, 'DejaVu Sans Mono', Menlo, Consolas, monospace" xml:space="preserve">"#
    )?;
    write_item(out, &Item::Rects(vec![Rect::from_min_size(Pos2::ZERO, figure.size)], figure.palette.paper))?;
    figure.items.iter().try_for_each(|item| write_item(out, item))?;
    writeln!(out, "</svg>")
}

fn write_item(out: &mut dyn Write, item: &Item) -> io::Result<()> {
    match item {
        Item::Polygon(points, paint) => {
            let points: Vec<_> = points.iter().map(|Pos2 { x, y }| format!("{x:.2},{y:.2}")).collect();
            writeln!(out, r#"<polygon points="{}" {}/>"#, points.join(" "), attributes(*paint))
        }
        Item::Rects(rects, colour) => {
            write!(out, r#"<path {} d=""#, coloured("fill", *colour))?;
            for Rect { min, max } in rects {
                write!(out, "M{:.2} {:.2}H{:.2}V{:.2}H{:.2}Z", min.x, min.y, max.x, max.y, min.x)?;
            }
            writeln!(out, r#""/>"#)
        }
        Item::Circle(Pos2 { x, y }, radius, paint) => {
            writeln!(out, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" {}/>"#, attributes(*paint))
        }
        Item::Lines(lines, colour, width) => {
            write!(out, r#"<path {} d=""#, attributes(Paint::Stroke(*colour, *width)))?;
            lines
                .iter()
                .try_for_each(|[from, to]| write!(out, "M{:.2} {:.2}L{:.2} {:.2}", from.x, from.y, to.x, to.y))?;
            writeln!(out, r#""/>"#)
        }
        Item::Pixels(board, canvas, colour) => {
            writeln!(out, r#"<g {} shape-rendering="crispEdges">"#, coloured("fill", *colour))?;
            for (run, value) in board.runs(canvas) {
                let opacity = if value < u8::MAX {
                    format!(r#" opacity="{:.3}""#, f32::from(value) / 255.0)
                } else {
                    String::new()
                };
                let (Pos2 { x, y }, [width, height]) = (run.min, run.size().into());
                writeln!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}"{opacity}/>"#)?;
            }
            writeln!(out, "</g>")
        }
        Item::Text(text) => {
            let anchor = match text.align {
                Align::Min => "start",
                Align::Center => "middle",
                Align::Max => "end",
            };
            let (x, y, size, fill) = (text.place.x, text.baseline(), text.size, coloured("fill", text.colour));
            let words = markup::xml(&text.words);
            let spaces = if words.contains("  ") { r#" xml:space="preserve" style="white-space:pre""# } else { "" };
            writeln!(
                out,
                r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}" text-anchor="{anchor}" {fill}{spaces}>{words}</text>"#
            )
        }
    }
}
