//! Writes a figure as SVG.

use std::io::{self, Write};

use super::figure::{Anchor, Figure, Item, Paint};
use super::markup;
use super::palette::Rgb;

fn hex(Rgb(red, green, blue): Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn attributes(paint: Paint) -> String {
    match paint {
        Paint::Fill(colour) => format!(r#"fill="{}""#, hex(colour)),
        Paint::Stroke(colour, width) => format!(r#"fill="none" stroke="{}" stroke-width="{width:.2}""#, hex(colour)),
    }
}

pub fn write(out: &mut dyn Write, figure: &Figure) -> io::Result<()> {
    let [width, height] = figure.size;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Hack, 'DejaVu Sans Mono', Menlo, Consolas, monospace">"#
    )?;
    figure.items.iter().try_for_each(|item| write_item(out, item))?;
    writeln!(out, "</svg>")
}

fn write_item(out: &mut dyn Write, item: &Item) -> io::Result<()> {
    match item {
        Item::Polygon(points, paint) => {
            let points: Vec<_> = points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
            writeln!(out, r#"<polygon points="{}" {}/>"#, points.join(" "), attributes(*paint))
        }
        Item::Circle([x, y], radius, paint) => {
            writeln!(out, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" {}/>"#, attributes(*paint))
        }
        Item::Lines(lines, colour, width) => {
            write!(out, r#"<path {} stroke-linecap="round" d=""#, attributes(Paint::Stroke(*colour, *width)))?;
            lines.iter().try_for_each(|[[x0, y0], [x1, y1]]| write!(out, "M{x0:.2} {y0:.2}L{x1:.2} {y1:.2}"))?;
            writeln!(out, r#""/>"#)
        }
        Item::Pixels(board, canvas, colour) => {
            writeln!(out, r#"<g fill="{}" shape-rendering="crispEdges">"#, hex(*colour))?;
            for ([x, y], width, value) in board.runs(canvas) {
                let opacity = if value < u8::MAX {
                    format!(r#" opacity="{:.3}""#, f32::from(value) / 255.0)
                } else {
                    String::new()
                };
                writeln!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{}"{opacity}/>"#, board.cell)?;
            }
            writeln!(out, "</g>")
        }
        Item::Text { text, place: [x, y], size, anchor, colour } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let (colour, text) = (hex(*colour), markup::xml(text));
            writeln!(
                out,
                r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}" fill="{colour}">{text}</text>"#
            )
        }
    }
}
