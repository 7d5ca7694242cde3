//! Handles: the points that the user drags to move a shape.

use super::{Scene, Shape};
use crate::raster::{Circle, Point, Subject};

/// A vertex, or a circle's centre (0) or rim (1).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Handle {
    pub shape: usize,
    pub point: usize,
}

impl Shape {
    pub fn handle_count(&self) -> usize {
        self.vertex_count(2) as usize
    }
}

impl Scene {
    pub fn position(&self, handle: Handle) -> Option<Point> {
        Some(match self.shapes.get(handle.shape).filter(|shape| handle.point < shape.handle_count())? {
            Shape::Circle(Circle { centre, radius }) => centre.offset(*radius * handle.point as i32, 0).centre(),
            shape => shape.vertex(handle.point as u32, 0),
        })
    }

    /// What the step table shows when `handle` is selected: the circle, or the segment that starts at the handle.
    pub fn subject_at(&self, handle: Handle) -> Option<Subject> {
        let shape = self.shapes.get(handle.shape)?;
        Some(self.subject(shape, (handle.point as u32).min(shape.segment_count(self.settings.sides) - 1)))
    }

    /// The handles to show, with those of the selected shape last. If there are very many, only the handles
    /// near `selected` are shown.
    pub fn handles(&self, selected: Handle) -> Vec<Handle> {
        const MOST_POINTS: usize = 200;
        let shapes = &self.shapes;
        let is_crowded =
            shapes.len() > MOST_POINTS || shapes.iter().map(Shape::handle_count).sum::<usize>() > MOST_POINTS;
        let others = (0..if is_crowded { 0 } else { shapes.len() }).filter(|shape| *shape != selected.shape);
        let points = |shape: usize| {
            let first = if shape == selected.shape { selected.point.saturating_sub(MOST_POINTS) } else { 0 };
            (first..shapes.get(shape).map_or(0, Shape::handle_count))
                .take(2 * MOST_POINTS)
                .map(move |point| Handle { shape, point })
        };
        others.chain([selected.shape]).flat_map(points).collect()
    }
}
