//! Handles mouse and touch input in the panes.

use egui::{CursorIcon, Event, PointerButton, Pos2, Response, Sense, Ui, WidgetInfo};

use super::Pane;
use crate::app::commands::Command;
use crate::app::state::camera::Camera;
use crate::app::state::camera::Projection;
use crate::app::state::editor::Editor;
use crate::app::state::stepper::Stepper;
use crate::app::state::view::View;
use crate::compare::{Cause, Comparison, Difference, Side};
use crate::raster::{Line, Pixel, Point};
use crate::report::panes::PaneKind;
use crate::report::panes::close_up::Layout;
use crate::scene::Handle;

/// The pointer can grab a handle from this distance, in points.
const GRAB_DISTANCE: f32 = 12.0;

pub fn interact(
    ui: &Ui,
    panes: &[Pane],
    comparison: &Comparison,
    editor: &mut Editor,
    view: &mut View,
    stepper: &mut Stepper,
) -> Option<Command> {
    view.pointer = None;
    let is_asking = view.is_stepping()
        && view.look.is_practice()
        && stepper.moment().is_some_and(|moment| moment.trace().has_choices());
    let mut answer =
        panes.iter().find(|pane| pane.kind == PaneKind::CloseUp).and_then(|pane| close_up(ui, pane, stepper));
    for pane in panes.iter().filter(|pane| pane.kind.has_grid()) {
        let name = match pane.kind {
            PaneKind::Side(Side::Right) => "Right pane",
            PaneKind::Overlay => "Overlay pane",
            _ => "Left pane",
        };
        let response = ui.interact(pane.rect, ui.make_persistent_id(name), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Canvas, true, name));
        if let Some(place) = response.hover_pos() {
            zoom(ui, place, pane, &mut view.camera);
        }
        let projection = view.camera.projection(pane.rect);
        drag(ui, &response, projection, editor, view);
        if let Some(place) = response.hover_pos().or(response.interact_pointer_pos()) {
            let [x, y] = projection.unproject(place);
            view.pointer = Some(Point::saturating(x, y));
        }
        let clicked = if response.clicked() { release_place(ui) } else { None };
        if is_asking && let Some(place) = clicked {
            let [x, y] = projection.unproject(place);
            answer = Some(Point::saturating(x, y).round()).filter(|pixel| projection.grid.contains(*pixel));
        } else if let Some(place) = clicked {
            let starts_line = ui.input(|input| input.modifiers.shift);
            click(Click { projection, place, starts_line }, comparison, editor, view, stepper);
        }
    }
    let moment = if view.is_stepping() { stepper.moment() } else { None };
    let latest = moment.and_then(|moment| moment.latest().or(Some(moment.recording.on_grid.first()?.0)));
    if view.dragged.is_none() {
        view.camera.focus = latest;
    }
    if let Some(pixel) = latest
        && std::mem::take(&mut stepper.has_moved)
    {
        view.camera.follow(pixel);
    }
    if is_asking { answer.map(Command::Answer) } else { None }
}

/// The pixel that was clicked in the close-up, if one was.
fn close_up(ui: &Ui, pane: &Pane, stepper: &Stepper) -> Option<Pixel> {
    let response = ui.interact(pane.rect, ui.make_persistent_id("close-up"), Sense::CLICK);
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Canvas, true, "Close-up pane"));
    if !response.clicked() {
        return None;
    }
    let (place, moment) = (release_place(ui)?, stepper.moment()?);
    Layout::new(pane.rect, moment.trace(), &moment.step()?).board.pixel_at(place)
}

/// The position where the mouse button was released. In a slow frame, the pointer may have moved since then.
fn release_place(ui: &Ui) -> Option<Pos2> {
    ui.input(|input| {
        input.events.iter().find_map(|event| match event {
            Event::PointerButton { pos, pressed: false, .. } => Some(*pos),
            _ => None,
        })
    })
}

fn zoom(ui: &Ui, place: Pos2, pane: &Pane, camera: &mut Camera) {
    let factor = ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta().y / 320.0).exp());
    if (factor - 1.0).abs() > f32::EPSILON {
        camera.zoom(factor, Some(place - pane.rect.center()));
    }
}

/// The nearest handle, if `place` is on it or in its pixel.
fn handle_at(editor: &Editor, projection: Projection, place: Pos2) -> Option<Handle> {
    let distance = |handle| Some((handle, (projection.at(editor.position(handle)?.to_f64()) - place).abs().max_elem()));
    let near = editor.scene.handles(editor.selected).into_iter().rev().filter_map(distance);
    let near =
        near.filter(|(_, distance)| *distance <= (projection.cell / 2.0).clamp(GRAB_DISTANCE, 3.0 * GRAB_DISTANCE));
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(handle, _)| handle)
}

fn drag(ui: &Ui, response: &Response, projection: Projection, editor: &mut Editor, view: &mut View) {
    if response.drag_started() {
        view.dragged = match ui.input(|input| input.pointer.press_origin()) {
            Some(origin) if response.drag_started_by(PointerButton::Primary) => handle_at(editor, projection, origin),
            _ => None,
        };
        view.first_click = None;
    }
    if response.dragged() || response.drag_stopped() {
        if let Some((handle, place)) = view.dragged.zip(release_place(ui).or(response.interact_pointer_pos())) {
            editor.move_to(handle, editor.snap.point(projection.unproject(projection.pane.clamp(place))));
            view.look.selected = None;
        } else if response.drag_delta() != egui::Vec2::ZERO {
            view.camera.pan(response.drag_delta());
        }
        ui.set_cursor_icon(CursorIcon::Grabbing);
    } else if response.hover_pos().and_then(|place| handle_at(editor, projection, place)).is_some() {
        ui.set_cursor_icon(CursorIcon::Grab);
    }
    if response.drag_stopped() {
        view.dragged = None;
    }
}

#[derive(Clone, Copy)]
struct Click {
    projection: Projection,
    place: Pos2,
    starts_line: bool,
}

/// A click selects a pixel if there is something to explain about it. Any other click, or a click with Shift, sets one
/// end of a new line.
fn click(click: Click, comparison: &Comparison, editor: &mut Editor, view: &mut View, stepper: &mut Stepper) {
    let (Click { projection, place, starts_line }, is_stepping) = (click, view.is_stepping());
    let [x, y] = projection.unproject(place);
    let (pixel, point) = (Point::saturating(x, y).round(), editor.snap.point([x, y]));

    if let Some(start) = view.first_click.take() {
        // A second click in the same place cancels the first one.
        if start != point {
            editor.set_line(Line::new(start, point));
        }
        view.look.selected = None;
        return;
    }
    // The user enters a picture's lines by clicking their ends. So a click on a picture's pixel that belongs to no line
    // must start a line.
    let has_no_line = |it: &Difference| it.cause == Cause::Picture && comparison.segment(it).is_none();
    let row = match &stepper.recording {
        Some(recording) if is_stepping => recording.row_of(pixel),
        _ => None,
    };
    let difference = comparison.difference_at(pixel).filter(|it| !is_stepping && !has_no_line(it));
    let handle = handle_at(editor, projection, place);
    let is_borderline = comparison.gpu.as_ref().is_some_and(|gpu| gpu.borderline_at(pixel).is_some())
        && comparison.canvas(Side::Right).get(pixel) > 0;
    let is_selectable = is_borderline
        || difference.is_some()
        || comparison.joints_at(pixel).next().is_some()
        || row.is_some()
        || handle.is_some();
    view.look.selected = projection.grid.contains(pixel).then_some(pixel);
    if starts_line || !is_selectable {
        view.first_click = view.look.selected.map(|_| point);
    } else if let Some(row) = row {
        stepper.seek_row(row);
    } else if let Some(handle) = handle {
        editor.selected = handle;
    } else if let Some(segment) = difference.and_then(|difference| comparison.segment(difference)) {
        editor.select(segment.shape as usize, segment.index as usize);
    }
}
