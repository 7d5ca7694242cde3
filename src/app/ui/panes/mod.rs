//! The panes: their layout, their input and their painting.

mod grid;
mod heading;
mod input;
mod marks;

use egui::{Rect, Ui, vec2};
pub use input::interact;
pub use marks::legend_mark;

use super::figure;
use super::theme::{self, Colours};
use crate::app::commands::Command;
use crate::app::state::camera::Camera;
use crate::app::state::editor::Editor;
use crate::app::state::layers::Shown;
use crate::app::state::stepper::Stepper;
use crate::app::state::student::Student;
use crate::app::state::view::View;
use crate::compare::Side;
use crate::raster::{Axis, Line};
use crate::report::figure::Pen;
use crate::report::panes::{self, Content, PaneKind, Question};
use crate::scene::Scene;
use crate::scene::lesson::Slide;
use crate::scene::look::{Overlay, Panes};

/// The state that the panes and the message strip need.
#[derive(Clone, Copy)]
pub struct PaneInputs<'a> {
    pub editor: &'a Editor,
    pub view: &'a View,
    pub stepper: &'a Stepper,
    pub student: &'a Student,
    pub shown: Option<&'a Shown>,
    pub question: Question,
}

impl<'a> PaneInputs<'a> {
    /// The current slide, with its fix applied if it has one.
    pub fn slide(self) -> Option<&'a Slide> {
        let own = self.editor.bookmark.as_ref()?.slide();
        match &self.view.fixed_slide {
            Some(fixed) if own.shows_fix => Some(fixed),
            _ => Some(own),
        }
    }

    pub fn content(self) -> Content<'a> {
        let working = match self.slide() {
            Some(slide) if slide.describes(&self.editor.scene) => Some(slide.working_so_far(self.view.revealed)),
            Some(_) => Some(&[][..]),
            None => self.view.is_presenting.then_some(&[][..]),
        };
        Content {
            scene: &self.editor.scene,
            look: self.view.look,
            selected: self.editor.selected,
            comparison: self.shown.map(|shown| &*shown.comparison),
            moment: if self.view.is_stepping() { self.stepper.moment() } else { None },
            question: self.question,
            working,
        }
    }
}

pub struct Pane {
    kind: PaneKind,
    /// `rect` is the area for the picture. `outer` also includes the title and the axis numbers.
    rect: Rect,
    outer: Rect,
    type_size: f32,
}

const GAP: f32 = 14.0;

fn number_size(type_size: f32) -> f32 {
    (type_size * theme::SMALL_SIZE / theme::BODY_SIZE).round().min(18.0)
}

/// Divides `room` between the panes, and tells the camera how much space each pane has for `scene`'s grid.
pub fn lay_out(
    ui: &Ui,
    room: Rect,
    kinds: Vec<PaneKind>,
    is_stacked: bool,
    type_size: f32,
    scene: &Scene,
    camera: &mut Camera,
) -> Vec<Pane> {
    let along = if is_stacked { vec2(0.0, 1.0) } else { vec2(1.0, 0.0) };
    let stride = along * (room.size() + vec2(GAP, GAP)) / kinds.len() as f32;
    let each = room.size() - stride * (kinds.len() - 1) as f32;
    let inset = vec2(grid::label_width(scene.grid, Axis::Y, number_size(type_size)) + 7.0, type_size + 11.0);
    let size = each - vec2(0.0, number_size(type_size) + 5.0) - inset;
    if size.min_elem() < 4.0 {
        return Vec::new();
    }
    camera.frame(scene.grid, scene.settings.y_axis, size, ui.pixels_per_point());
    let pane = |(kind, index): (PaneKind, u8)| {
        let outer = Rect::from_min_size(room.min + f32::from(index) * stride, each);
        let rect = if kind.has_grid() {
            Rect::from_min_size(outer.min + inset, size)
        } else {
            outer.with_min_y(outer.top() + inset.y)
        };
        Pane { kind, rect, outer, type_size }
    };
    kinds.into_iter().zip(0..).map(pane).collect()
}

/// If the true-size preview is on, paints it at the right of `room`, and removes its area from `room`.
pub fn preview(ui: &Ui, room: &mut Rect, inputs: PaneInputs, type_size: f32) {
    let content = inputs.content();
    let is_wanted =
        content.look.shows(Overlay::TrueSize) && content.look.shows(Overlay::Pixels) && !content.is_concealed();
    if !is_wanted {
        return;
    }
    let Some(shown) = inputs.shown else { return };
    let (Scene { grid, settings, .. }, pixel) = (&shown.comparison.scene, 1.0 / ui.pixels_per_point());
    let width = (grid.width.min(160) as f32 * pixel + 16.0).max(5.0 * type_size);
    let own = room.with_min_x(room.right() - width).with_min_y(room.top() + type_size + 11.0);
    *room = room.with_max_x(own.left() - GAP);
    let visible = inputs.view.camera.visible().unwrap_or(*grid);
    let mut frame = figure::blank(ui, type_size);
    let (part, place) = panes::true_size(&mut frame, own, *grid, visible.middle(), pixel);
    figure::paint(ui.painter(), &mut frame);
    let side = if content.look.panes == Panes::Right { Side::Right } else { Side::Left };
    marks::texture(
        ui.painter(),
        shown.textures.sides[side as usize],
        [*grid, part],
        settings.y_axis,
        place,
        Colours::of(ui).text,
    );
}

pub fn paint(ui: &mut Ui, panes: &[Pane], inputs: PaneInputs) -> Option<Command> {
    let (content, mut asked) = (inputs.content(), None);
    for pane in panes {
        let has_choices = content.moment.is_some() && pane.kind != PaneKind::Steps && !content.look.hides_panel;
        let (end, chosen) = if has_choices { heading::choices(ui, pane, &content) } else { (pane.rect.right(), None) };
        asked = chosen.or(asked);
        let board = if pane.kind.has_grid() {
            paint_grid(ui, pane, inputs)
        } else {
            let mut drawing = figure::blank(ui, pane.type_size);
            let drawn = content.draw_without_grid(&mut drawing, pane.rect, pane.kind);
            figure::paint(&ui.painter_at(pane.outer), &mut drawing);
            Some(drawn)
        };
        if let Some(board) = board {
            // If the title is on the same line as the buttons, it must end before them.
            heading::title(
                ui,
                pane,
                inputs,
                board,
                if board.top() > pane.rect.top() + 22.0 { pane.rect.right() } else { end },
            );
        }
    }
    asked
}

/// Paints a pane that has a grid. Returns the grid's rectangle on the screen.
fn paint_grid(ui: &Ui, pane: &Pane, inputs: PaneInputs) -> Option<Rect> {
    let (shown, view, content) = (inputs.shown?, inputs.view, inputs.content());
    let (projection, colours) = (view.camera.projection(pane.rect), Colours::of(ui));
    let (visible, painter) = (projection.visible()?, ui.painter_at(pane.rect.expand(1.0)));
    let board = projection.board(visible);
    let mut drawing = figure::blank(ui, pane.type_size);
    let pen = &mut Pen { figure: &mut drawing, board, reach: projection.reach(), room: pane.rect };

    painter.rect_filled(board.rect(), 0, colours.paper);
    content.draw_under(pen, pane.kind);
    figure::paint(&painter, pen.figure);
    for (layer, tint) in content.layers(pane.kind, pen.palette()) {
        let grids = [projection.grid, visible];
        marks::texture(&painter, shown.textures.of(layer), grids, board.y_axis, board.rect(), theme::colour(tint));
    }
    grid::rules(&painter, projection, visible, colours);
    grid::axis_numbers(&ui.painter_at(pane.outer), projection, visible, colours, number_size(pane.type_size));
    content.draw_over(pen, pane.kind, &marks::in_view(shown, board, pane.kind));
    pointer(pen, inputs);
    // When the whole grid is visible, a handle on its border may extend a little outside the pane.
    let overhang = if pane.rect.expand(1.0).contains_rect(board.rect()) { 9.0 } else { 1.0 };
    figure::paint(&ui.painter_at(pane.rect.expand(overhang)), pen.figure);
    if inputs.student.is_out_of_date(view.is_stepping()) {
        ui.painter_at(pane.rect.expand(overhang)).rect_filled(
            pane.outer,
            0,
            ui.visuals().panel_fill.gamma_multiply(0.6),
        );
    }
    Some(board.rect().intersect(pane.rect))
}

/// Marks the pixel under the pointer, and previews the line that a second click would create.
fn pointer(pen: &mut Pen, PaneInputs { view, editor, .. }: PaneInputs) {
    let palette = pen.palette();
    if let Some(start) = view.first_click {
        let line = view.pointer.map(|pointer| Line::new(start, editor.snap.point(pointer.to_f64())));
        if let Some(ends) = line.and_then(|line| pen.segment(line)) {
            pen.dashes(ends, palette.accent, 1.5);
        }
        pen.dot(pen.board.point(start), 5.0, palette.accent);
    }
    if let Some(pixel) = view.hovered().filter(|pixel| pen.board.grid.contains(*pixel)) {
        pen.frame(pixel, palette.text, 1.5);
    }
}
