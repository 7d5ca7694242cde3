//! Grid lines and axis numbers. They are aligned with the screen's pixels and the pane's edges.

use egui::{Align2, FontId, Mesh, Painter, Rect, Stroke, StrokeKind, pos2};

use crate::app::state::camera::Projection;
use crate::app::ui::theme::Colours;
use crate::raster::{Axis, Grid, Pixel};
use crate::report::palette::label_stride;

pub fn rules(painter: &Painter, projection: Projection, visible: Grid, colours: Colours) {
    let (area, cell) = (projection.area(visible), projection.cell);
    // Lines are a screen pixel thick, and lie on screen pixels, so they need no antialiasing.
    let thickness = painter.pixels_per_point().floor().max(1.0) / painter.pixels_per_point();
    let strength = ((cell - 4.0) / 8.0).clamp(0.0, 1.0);
    if strength > 0.0 {
        let (colour, mut mesh) = (colours.grid_line.gamma_multiply(strength), Mesh::default());
        for x in (1..visible.width).map(|index| area.left() + index as f32 * cell) {
            mesh.add_colored_rect(Rect::from_x_y_ranges(x..=x + thickness, area.y_range()), colour);
        }
        for y in (1..visible.height).map(|index| area.top() + index as f32 * cell) {
            mesh.add_colored_rect(Rect::from_x_y_ranges(area.x_range(), y..=y + thickness), colour);
        }
        painter.add(mesh);
    }
    painter.rect_stroke(area.intersect(projection.pane), 0, Stroke::new(1.0, colours.axis_line), StrokeKind::Outside);
}

/// The width of the longest number along `axis`, at font size `size`.
pub fn label_width(grid: Grid, axis: Axis, size: f32) -> f32 {
    let (low, high) = grid.span(axis).into_inner();
    low.to_string().len().max(high.to_string().len()) as f32 * 0.58 * size
}

pub fn axis_numbers(painter: &Painter, projection: Projection, visible: Grid, colours: Colours, size: f32) {
    let area = projection.area(visible).intersect(projection.pane);
    let write = |place, align, value: i32| {
        let colour = if value == 0 { colours.text } else { colours.faint_text };
        painter.text(place, align, value.to_string(), FontId::proportional(size), colour);
    };
    let width = label_width(projection.grid, Axis::X, size);
    let stride = label_stride(projection.cell, width + 5.0);
    for x in visible.span(Axis::X).filter(|x| x % stride == 0) {
        let across = projection.board(visible).centre(Pixel::new(x, visible.origin.y)).x;
        if across >= area.left() && across + width / 2.0 <= projection.pane.right() + 2.0 {
            write(pos2(across, area.bottom() + 3.0), Align2::CENTER_TOP, x);
        }
    }
    let stride = label_stride(projection.cell, if projection.cell < 8.0 { 32.0 } else { size + 3.0 });
    for y in visible.span(Axis::Y).filter(|y| y % stride == 0) {
        let down = projection.board(visible).centre(Pixel::new(visible.origin.x, y)).y;
        if area.y_range().contains(down) {
            write(pos2(area.left() - 6.0, down), Align2::RIGHT_CENTER, y);
        }
    }
}
