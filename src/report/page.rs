//! The panes as a picture for a slide: with their caption, titles and legend.

use std::io::{self, Write};

use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::figure::{Board, Figure, Item, Pen, png, size_to_fit, svg, text_size, wrapped};
use super::palette::Palette;
use super::panes::{self, Content, Layer, Marked, PaneKind, SMALLEST_MARKED_CELL};
use super::{sides, thousands};
use crate::compare::{Comparison, Side};
use crate::raster::{Axis, Grid, Moment};
use crate::scene::look::Overlay;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    Png,
    Svg,
}

pub struct Page<'a> {
    pub content: Content<'a>,
    pub panes: Vec<PaneKind>,
    /// The part of the grid to show.
    pub area: Grid,
    pub caption: &'a str,
    pub working: &'a [String],
    /// The renderer is named under the panes, if one of them has the driver's pixels.
    pub renderer: Option<&'a str>,
}

/// The width of all the panes, unless a grid has too many pixels for it.
const WIDTH: f32 = 1600.0;
const TALLEST_BOARD: f32 = 660.0;
const LARGEST_CELL: f32 = 72.0;

impl Page<'_> {
    pub fn write(&self, out: &mut dyn Write, format: PictureFormat) -> io::Result<()> {
        match format {
            PictureFormat::Png => png::write(out, &self.figure()),
            PictureFormat::Svg => svg::write(out, &self.figure()),
        }
    }

    /// What the user should know about this page in `format`.
    pub fn caveat(&self, format: PictureFormat) -> Option<String> {
        match format {
            PictureFormat::Png => png::missing_letter(&[self.caption, &self.working.concat()].concat()),
            PictureFormat::Svg => None,
        }
    }

    pub fn figure(&self) -> Figure {
        let (count, cells) = (self.panes.len() as f32, vec2(self.area.width as f32, self.area.height as f32));
        // The type is a fixed share of the width, so that it can be read however the picture is scaled.
        let size = (WIDTH.max(count * cells.x).max(1.6 * cells.y) / 57.0).round();
        let gutter = (Board::label_width(self.area, Axis::Y, 0.85 * size) + 0.5 * size).ceil();
        let width = ((WIDTH - size) / count.max(1.5) - gutter - size).max(cells.x).floor();
        let cell = (width / cells.x).min(TALLEST_BOARD / cells.y).floor().clamp(1.0, LARGEST_CELL);
        let has_aside = !self.panes.iter().all(|kind| kind.has_grid());
        let room = vec2(width, (cells.y * cell).max(if has_aside { 0.62 * width } else { 0.0 }).ceil());
        let has_preview = self.content.look.shows(Overlay::TrueSize) && self.content.moment.is_none();
        let pitch = gutter + width + size;
        let whole = size + count * pitch + if has_preview { 7.0 * size } else { 0.0 };
        let (mut figure, text_width) = (Figure::new(vec2(whole, 0.0), &Palette::LIGHT, size), whole - 2.0 * size);
        let palette = figure.palette;

        let caption = wrapped(self.caption, 1.25 * size, text_width);
        let top = figure.paragraph(caption, pos2(size, 0.5 * size), Align::Min, 1.25 * size, palette.text).y.ceil()
            + 2.0 * size;
        for (kind, index) in self.panes.iter().zip(0..) {
            let room = Rect::from_min_size(pos2(size + gutter + index as f32 * pitch, top), room);
            let corner = pos2((room.center().x - cells.x * cell / 2.0).round(), top);
            let board = Board { grid: self.area, y_axis: self.content.scene.settings.y_axis, top_left: corner, cell };
            let title = if *kind == PaneKind::Overlay && count > 1.0 {
                "Difference".to_owned()
            } else {
                self.content.title(*kind)
            };
            let fitted = size_to_fit(&title, size, width + gutter);
            let left = corner.x.min(room.right() - text_size(&title, fitted).x);
            figure.text(title, pos2(left, top - 0.9 * size), Align::Min, fitted, palette.text);
            if kind.has_grid() {
                self.draw_pane(&mut Pen { room, ..Pen::new(&mut figure, board) }, *kind);
            } else {
                self.content.draw_without_grid(&mut figure, room, *kind);
            }
        }
        if has_preview {
            self.draw_preview(
                &mut figure,
                Rect::from_min_size(pos2(whole - 7.0 * size, top), vec2(6.0 * size, room.y)),
            );
        }
        let mut below = pos2(size, top + room.y.max(if has_preview { 300.0 } else { 0.0 }) + 1.8 * size);
        if let Some(comparison) = self.content.comparison
            && self.panes.iter().any(|kind| self.content.has_marks(*kind))
        {
            legend(&mut figure, comparison, below, text_width);
            below.y += 1.6 * size;
        }
        let working = self.working.iter().flat_map(|line| wrapped(line, size, text_width)).collect();
        below = figure.paragraph(working, below, Align::Min, size, palette.text);
        let has_gpu = self.panes.iter().any(|kind| matches!(kind, PaneKind::Side(Side::Right) | PaneKind::Overlay));
        let renderer = if has_gpu { self.renderer } else { None };
        let renderer = wrapped(renderer.unwrap_or_default(), 0.7 * size, text_width);
        figure.size.y =
            (figure.paragraph(renderer, below, Align::Min, 0.7 * size, palette.faint_text).y + 0.5 * size).ceil();
        figure
    }

    fn draw_pane(&self, pen: &mut Pen, kind: PaneKind) {
        let (content, board) = (&self.content, pen.board);
        content.draw_under(pen, kind);
        for (comparison, (layer, colour)) in
            content.comparison.iter().flat_map(|own| std::iter::repeat(own).zip(content.layers(kind, &Palette::LIGHT)))
        {
            let canvas = match layer {
                Layer::Side(side) => comparison.canvas(side).clone(),
                Layer::Shared => comparison.shared(),
                Layer::Excess(side) => comparison.excess(side),
            };
            pen.figure.items.push(Item::Pixels(board, canvas, colour));
        }
        board.draw_rules(pen.figure);
        board.draw_numbers(pen.figure, 0.85 * pen.figure.type_size);
        content.draw_over(
            pen,
            kind,
            &content.comparison.map(|comparison| marked(comparison, board, kind)).unwrap_or_default(),
        );
    }

    fn draw_preview(&self, figure: &mut Figure, room: Rect) {
        let Some(comparison) = self.content.comparison else { return };

        let (grid, place) = panes::true_size(figure, room, comparison.scene.grid, self.area.middle(), 1.0);
        let board = Board { grid, y_axis: comparison.scene.settings.y_axis, top_left: place.min, cell: 1.0 };
        figure.items.push(Item::Pixels(board, comparison.canvas(Side::Left).clone(), figure.palette.text));
    }

    /// All of the grid or, where a step would be lost in it, the part around the step.
    pub fn area_for(grid: Grid, moment: Option<Moment>) -> Grid {
        let focus = moment.and_then(|moment| moment.latest().or(moment.trace().rows.first().map(|row| row.pixel)));
        match focus {
            Some(pixel) if grid.width.max(grid.height) > 64 => grid.part_around(pixel, [31, 23]),
            _ => grid,
        }
    }
}

/// Every flaw on the board, if there is room to mark them. Without room, their colour shows them.
fn marked(comparison: &Comparison, board: Board, kind: PaneKind) -> Marked {
    const MOST_SMALL_JOINTS: usize = 60;
    let has_room = board.cell >= SMALLEST_MARKED_CELL;
    let differences = comparison
        .differences
        .iter()
        .enumerate()
        .filter(|(_, difference)| has_room && board.grid.contains(difference.pixel));
    let is_own = |joint: &crate::compare::Joint| !matches!(kind, PaneKind::Side(side) if !joint.sides.include(side));
    let joints =
        comparison.joints.iter().enumerate().filter(|(_, joint)| is_own(joint) && board.grid.contains(joint.pixel));
    let joints: Vec<_> = joints.map(|(index, _)| index).collect();
    let stride = if has_room { 1 } else { joints.len().div_ceil(MOST_SMALL_JOINTS).max(1) };
    Marked {
        differences: differences.map(|(index, _)| index).collect(),
        joints: joints.into_iter().step_by(stride).collect(),
    }
}

fn legend(figure: &mut Figure, comparison: &Comparison, mut corner: Pos2, width: f32) {
    let counts = &comparison.counts;
    let entries = [(None, counts.shared), (Some(Side::Left), counts.left_only), (Some(Side::Right), counts.right_only)]
        .map(|(side, count)| {
            (
                side,
                format!(
                    "{}: {}",
                    side.map_or_else(|| "shared".to_owned(), |side| sides::only(comparison, side)),
                    thousands(count)
                ),
            )
        });
    // A swatch and its gaps take five characters.
    let all: String = entries.iter().flat_map(|(_, text)| [text, "     "]).collect();
    let size = size_to_fit(&all, 0.85 * figure.type_size, width);
    for (side, text) in entries {
        figure.swatch(Rect::from_min_size(corner, Vec2::splat(1.2 * size)), side);
        let advance = text_size(&text, size).x + 3.0 * size;
        figure.text(text, corner + vec2(1.6, 0.6) * size, Align::Min, size, figure.palette.text);
        corner.x += advance;
    }
}
