//! Paints the pixels, and chooses which of them to mark.

use egui::{Color32, Painter, Rect, TextureId, Ui, Vec2, pos2};

use crate::app::state::layers::{MarkIndex, Shown};
use crate::app::ui::figure;
use crate::compare::Side;
use crate::raster::{Grid, YAxis};
use crate::report::figure::Board;
use crate::report::panes::{BEACON_SIZE, Marked, PaneKind, SMALLEST_MARKED_CELL};

/// When zoomed out, a mark is larger than its pixel. More marks than this would hide the picture.
const MAX_LARGE_MARKS: usize = 60;

/// Paints `part` of a texture at `place`. The texture covers all of `grid`.
pub fn texture(
    painter: &Painter,
    texture: TextureId,
    [grid, part]: [Grid; 2],
    y_axis: YAxis,
    place: Rect,
    tint: Color32,
) {
    let uv = |x: i32, y: i32| {
        pos2((x - grid.origin.x) as f32 / grid.width as f32, (y - grid.origin.y) as f32 / grid.height as f32)
    };
    let (low, high) = (part.origin, part.last().offset(1, 1));
    let [bottom, top] = y_axis.bottom_first([low.y, high.y]);
    painter.image(texture, place, Rect { min: uv(low.x, top), max: uv(high.x, bottom) }, tint);
}

pub fn in_view(shown: &Shown, board: Board, kind: PaneKind) -> Marked {
    let (block, most) = match board.cell {
        SMALLEST_MARKED_CELL.. => (1, usize::MAX - 1),
        cell => ((BEACON_SIZE / 2.0 / cell) as u32, MAX_LARGE_MARKS),
    };
    let joints = match kind {
        PaneKind::Side(side) => std::slice::from_ref(&shown.marks.joints[side as usize]),
        _ => &shown.marks.joints,
    };
    let visible = |indices| MarkIndex::visible(indices, board.grid, block, most);
    Marked { differences: visible(&shown.marks.differences), joints: visible(joints) }
}

/// Paints the legend's symbol for a pixel that only `side` drew. For `None`, it is a pixel that both sides drew.
pub fn legend_mark(ui: &mut Ui, side: Option<Side>) {
    let (mut sample, (_, square)) = (figure::blank(ui, 15.0), ui.allocate_space(Vec2::splat(17.0)));
    sample.swatch(square, side);
    figure::paint(ui.painter(), &mut sample);
}
