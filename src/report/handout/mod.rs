//! A printable worksheet: notes with blanks, then exercises. The answer key is the same page, filled in.

mod diagrams;
pub mod lesson;
pub mod results;

use std::io::{self, Write};

use emath::{pos2, vec2};

use super::figure::{Board, Figure, Item, Pen, svg};
use super::palette::Palette;
use super::{markup, table};
use crate::practice::exercises::{self, Exercise};
use crate::raster::{Canvas, Sink as _, Subject, Trace, circle};
use crate::scene::Shape;

/// A page's start, up to its body.
fn head(title: &str, style: &str) -> String {
    let title = markup::xml(title);
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>{title}</title>\n\
         <style>\n{style}</style>\n</head>\n<body>\n"
    )
}

pub struct Handout<'a> {
    /// Picks the exercises.
    pub seed: u64,
    pub title: &'a str,
    pub answers: bool,
}

impl Handout<'_> {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (title, seed) = (markup::xml(self.title), self.seed);
        let owner = if self.answers {
            "<b class=\"answer\">Answer key</b>"
        } else {
            "Name: <span class=\"blank name\"></span>"
        };
        write!(out, "{}", head(self.title, include_str!("style.css")))?;
        writeln!(out, "<header><h1>{title}</h1><p>{owner} Sheet {seed}</p></header>")?;
        // In the notes, each answer stands between [[ and ]], and so does each diagram's name.
        for piece in include_str!("notes.html").split("]]") {
            let (text, answer) = piece.split_once("[[").map_or((piece, None), |(text, answer)| (text, Some(answer)));
            write!(out, "{text}")?;
            match answer.map(|answer| (answer, answer.strip_prefix('#').and_then(diagrams::named))) {
                Some((_, Some(diagram))) => svg::write(out, &diagram)?,
                Some((answer, None)) => write!(out, "{}", self.blank(answer))?,
                None => {}
            }
        }
        writeln!(out, "<h2 class=\"exercises\">Exercises, sheet {seed}</h2>")?;
        writeln!(
            out,
            "<p class=\"rubric\">In each table, row k holds pixel k and the decision that chooses pixel k + 1, so the last \
             row has no decision. To have your answers marked, run <code>linelab --sheet {seed}</code>.</p>"
        )?;
        for (exercise, number) in exercises::pick(seed).iter().zip(1..) {
            self.exercise(out, number, exercise)?;
        }
        writeln!(out, "</body>\n</html>")
    }

    /// A line to write on, as long as the answer needs in handwriting.
    fn blank(&self, answer: &str) -> String {
        let width = 3.0 + 0.62 * answer.chars().count() as f32;
        format!(
            "<span class=\"blank answer\" style=\"min-width:{width:.0}em\">{}</span>",
            if self.answers { answer } else { "" }
        )
    }

    fn exercise(&self, out: &mut dyn Write, number: usize, exercise: &Exercise) -> io::Result<()> {
        let trace = Trace::new(exercise.subject());
        writeln!(
            out,
            "<section class=\"exercise\">\n<h3>{number}. {}</h3>\n<p>{}</p>\n<p>",
            exercise.title, exercise.task
        )?;
        for constant in
            (trace.method().constants)(trace.walk).iter().filter(|constant| !["r", "steep"].contains(&constant.name))
        {
            write!(
                out,
                "<span class=\"constant\">{} = {}</span>",
                constant.name,
                self.blank(&format!("{:3}", constant.value))
            )?;
        }
        writeln!(out, "</p>\n<div class=\"work\">")?;
        svg::write(out, &figure(&trace, if self.answers { usize::MAX } else { 0 }))?;
        writeln!(out, "<table>\n<tr><th>{}</th></tr>", table::headings(&trace).join("</th><th>"))?;
        for k in 0..trace.rows.len() {
            let cells = table::row(&trace, k).into_iter().skip(1);
            let cells: Vec<_> =
                cells.map(|cell| if self.answers { cell.replace('-', "−") } else { String::new() }).collect();
            writeln!(out, "<tr><th>{k}</th><td>{}</td></tr>", cells.join("</td><td>"))?;
        }
        writeln!(out, "</table>\n</div>\n</section>")
    }
}

/// An exercise's grid with `drawn` of its pixels. With all of them it has the true line too.
fn figure(trace: &Trace, drawn: usize) -> Figure {
    let shape = match trace.subject {
        Subject::Line { line, .. } => Shape::Line(line),
        Subject::Circle { circle, .. } => Shape::Circle(circle),
    };
    let grid =
        shape.bounds().grown(1).part_around(trace.rows.first().map(|row| row.pixel).unwrap_or_default(), [64, 64]);
    let cell = (340 / grid.width).min(280 / grid.height).min(26) as f32;
    let board = Board { grid, y_axis: trace.subject.y_axis(), top_left: pos2(30.0, 2.0), cell };
    let mut figure = Figure::new(board.rect().size() + vec2(36.0, 24.0), &Palette::LIGHT, 13.0);
    let mut canvas = Canvas::new(grid);
    match trace.subject {
        Subject::Circle { circle: subject, .. } if drawn >= trace.rows.len() => circle::draw(subject, &mut canvas),
        _ => trace.rows.iter().take(drawn).for_each(|row| canvas.plot(row.pixel)),
    }
    figure.items.push(Item::Pixels(board, canvas, Palette::LIGHT.lit));
    board.draw_rules(&mut figure);
    board.draw_numbers(&mut figure, 13.0);
    let pen = &mut Pen::new(&mut figure, board);
    match trace.subject {
        _ if drawn < trace.rows.len() => {}
        Subject::Line { line, .. } => pen.lines(pen.segment(line), Palette::LIGHT.true_line, 2.0),
        Subject::Circle { circle, .. } => pen.closed_path(&pen.rim(circle), Palette::LIGHT.true_line, 2.0),
    }
    figure
}
