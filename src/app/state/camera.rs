//! Converts scene coordinates to screen coordinates. All panes share one camera.

use egui::emath::GuiRounding as _;
use egui::{Pos2, Rect, Vec2, pos2, vec2};

use crate::raster::{Axis, Grid, Pixel, YAxis};
use crate::report::figure::Board;

pub struct Camera {
    grid: Grid,
    y_axis: YAxis,
    /// `size` is a pane's size in points. `density` is the number of screen pixels per point.
    size: Vec2,
    density: f32,
    /// The current pixel while stepping. If the whole grid would make it too small to see, the camera fits the area
    /// around it instead.
    pub focus: Option<Pixel>,
    /// If this is `None`, the camera fits the whole grid.
    pose: Option<Viewpoint>,
}

#[derive(Clone, Copy)]
struct Viewpoint {
    /// The scene's point at the middle of a pane.
    centre: [f64; 2],
    /// The size of a grid pixel in points, before it is rounded to an integer number of screen pixels.
    zoom: f32,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            grid: Grid::CLASSROOM,
            y_axis: YAxis::Up,
            size: Vec2::splat(100.0),
            density: 1.0,
            focus: None,
            pose: None,
        }
    }
}

impl Camera {
    /// A pixel that is being inspected is shown at least this large.
    const READABLE_CELL: f32 = 14.0;

    /// Tells the camera which grid it shows in this frame, and the size of a pane.
    pub fn frame(&mut self, grid: Grid, y_axis: YAxis, size: Vec2, density: f32) {
        if grid != self.grid {
            self.fit();
        }
        (self.grid, self.y_axis, self.size, self.density) = (grid, y_axis, size, density);
    }

    pub fn fit(&mut self) {
        self.pose = None;
    }

    pub fn is_fitted(&self) -> bool {
        self.pose.is_none()
    }

    fn fitted(&self) -> Viewpoint {
        let (low, high) = (self.grid.origin, self.grid.last());
        let zoom = (self.size / vec2(self.grid.width as f32, self.grid.height as f32)).min_elem();
        Viewpoint {
            centre: [f64::midpoint(low.x.into(), high.x.into()), f64::midpoint(low.y.into(), high.y.into())],
            zoom,
        }
    }

    fn pose(&self) -> Viewpoint {
        const FINEST_FOLLOWED_CELL: f32 = 6.0;
        let fitted = self.fitted();
        let focus = self.focus.filter(|pixel| fitted.zoom < FINEST_FOLLOWED_CELL && self.grid.contains(*pixel));
        // The camera moves four pixels at a time, so that the picture does not shift at every step.
        let near = |Pixel { x, y }| self.looking_at(Pixel::new(x & !3, y & !3).offset(2, 2), Self::READABLE_CELL);
        self.pose.or(focus.map(near)).unwrap_or(fitted)
    }

    /// Sets the pose. The middle of the pane stays on the grid, so the user cannot move the grid out of view.
    fn set(&mut self, Viewpoint { centre: [x, y], zoom }: Viewpoint) {
        let (low, high) = (self.grid.origin, self.grid.last());
        let within = |value: f64, low: i32, high: i32| value.clamp(f64::from(low) - 0.5, f64::from(high) + 0.5);
        self.pose = Some(Viewpoint { centre: [within(x, low.x, high.x), within(y, low.y, high.y)], zoom });
    }

    /// The size of a grid pixel in points. It is an integer number of screen pixels if possible, so that all cells are
    /// sharp and equal.
    fn cell(&self, zoom: f32) -> f32 {
        let pixels = zoom * self.density;
        (if pixels >= 1.0 { pixels.floor() } else { pixels }) / self.density
    }

    /// Zooms around `about`, which is an offset from the middle of the pane. `None` means the middle.
    pub fn zoom(&mut self, factor: f32, about: Option<Vec2>) {
        let (Viewpoint { centre: [x, y], zoom: before }, fitted) = (self.pose(), self.fitted().zoom);
        let zoom = (before * factor).clamp(fitted / 2.0, (self.size.min_elem() / 2.0).max(fitted));
        let shift = about.unwrap_or_default() * (1.0 / self.cell(before) - 1.0 / self.cell(zoom));
        self.set(Viewpoint { centre: moved([x, y], shift, self.y_axis), zoom });
    }

    pub fn pan(&mut self, by: Vec2) {
        let Viewpoint { centre: [x, y], zoom } = self.pose();
        self.set(Viewpoint { centre: moved([x, y], -by / self.cell(zoom), self.y_axis), zoom });
    }

    /// Centres the view on `pixel`. Near an edge, the view is shifted so that the grid still fills the pane.
    fn looking_at(&self, pixel: Pixel, zoom: f32) -> Viewpoint {
        let reach = self.size / self.cell(zoom) / 2.0;
        let centre = [(Axis::X, reach.x), (Axis::Y, reach.y)].map(|(axis, reach)| {
            let [low, high] = <[_; 2]>::from(self.grid.span(axis).into_inner()).map(f64::from);
            let inset = f64::from(reach - 2.0).clamp(0.0, (high - low) / 2.0);
            f64::from(pixel.along(axis).x).clamp(low + inset, high - inset)
        });
        Viewpoint { centre, zoom }
    }

    /// Pans to `pixel` if it is on the grid but not visible.
    pub fn follow(&mut self, pixel: Pixel) {
        let projection = self.projection(Rect::from_min_size(Pos2::ZERO, self.size));
        if self.grid.contains(pixel) && !projection.pane.expand(1.0).contains_rect(projection.square(pixel)) {
            self.set(self.looking_at(pixel, self.pose().zoom));
        }
    }

    /// Brings `pixel` into view, and zooms in if it is too small to see.
    pub fn inspect(&mut self, pixel: Pixel) {
        if self.pose().zoom < Self::READABLE_CELL {
            self.set(self.looking_at(pixel, 2.0 * Self::READABLE_CELL));
        }
        self.follow(pixel);
    }

    /// The part of the grid that the panes show.
    pub fn visible(&self) -> Option<Grid> {
        self.projection(Rect::from_min_size(Pos2::ZERO, self.size)).visible()
    }

    pub fn projection(&self, pane: Rect) -> Projection {
        let Viewpoint { centre, zoom } = self.pose();
        Projection { grid: self.grid, ..Projection::new(pane, centre, self.y_axis, self.cell(zoom), self.density) }
    }
}

/// Moves a point of the scene by `by` grid pixels. Positive x is to the right, and positive y is down the screen.
fn moved([x, y]: [f64; 2], by: Vec2, y_axis: YAxis) -> [f64; 2] {
    [x + f64::from(by.x), y - f64::from(by.y) * f64::from(y_axis.up())]
}

/// The camera as it applies to one pane.
#[derive(Clone, Copy)]
pub struct Projection {
    pub grid: Grid,
    pub y_axis: YAxis,
    pub pane: Rect,
    /// The side of a pixel, in points.
    pub cell: f32,
    anchor: [f64; 2],
    anchor_place: Pos2,
}

impl Projection {
    /// A projection that puts the given point in the middle of the pane, with a grid that fills the pane.
    pub fn new(pane: Rect, [x, y]: [f64; 2], y_axis: YAxis, cell: f32, density: f32) -> Self {
        let centred = Self { grid: Grid::CLASSROOM, y_axis, pane, cell, anchor: [x, y], anchor_place: pane.center() };
        // The corner of the pixel at the middle is put exactly on a corner of the screen's pixels.
        let anchor = [x.round() - 0.5, y.round() - 0.5];
        let projection = Self { anchor, anchor_place: centred.at(anchor).round_to_pixels(density), ..centred };
        Self { grid: projection.reach(), ..projection }
    }

    pub fn at(self, [x, y]: [f64; 2]) -> Pos2 {
        let down = (self.anchor[1] - y) * f64::from(self.y_axis.up());
        self.anchor_place + vec2((x - self.anchor[0]) as f32, down as f32) * self.cell
    }

    /// The position of `grid` on the screen.
    pub fn board(self, grid: Grid) -> Board {
        let top_left = Rect::from_points(&grid.corners().map(|corner| self.at(corner))).min;
        Board { grid, y_axis: self.y_axis, top_left, cell: self.cell }
    }

    pub fn area(self, grid: Grid) -> Rect {
        self.board(grid).rect()
    }

    pub fn square(self, pixel: Pixel) -> Rect {
        self.area(Grid::spanning(pixel, pixel))
    }

    /// The scene's coordinates of a place on the screen.
    pub fn unproject(self, place: Pos2) -> [f64; 2] {
        moved(self.anchor, (place - self.anchor_place) / self.cell, self.y_axis)
    }

    /// All the pixels that the pane covers, including those outside the grid.
    pub fn reach(self) -> Grid {
        let corners = [pos2(self.pane.left(), self.pane.bottom()), pos2(self.pane.right(), self.pane.top())];
        let [low, high] =
            corners.map(|corner| self.unproject(corner)).map(|[x, y]| Pixel::new(x.round() as i32, y.round() as i32));
        Grid::spanning(low, high)
    }

    /// The part of the grid that is in the pane.
    pub fn visible(self) -> Option<Grid> {
        self.reach().within(self.grid)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn camera(density: f32) -> (Camera, Rect) {
        let pane = Rect::from_min_size(pos2(31.3, 57.7), vec2(611.0, 403.0));
        let mut camera = Camera::default();
        camera.frame(Grid::CLASSROOM, YAxis::Down, pane.size(), density);
        (camera, pane)
    }

    #[test]
    fn pixels_are_whole_screen_pixels_at_any_scale() {
        for density in [1.0, 1.25, 1.5, 2.0] {
            let (mut camera, pane) = camera(density);
            camera.zoom(1.37, Some(vec2(40.0, -13.0)));
            let square = camera.projection(pane).square(Pixel::new(3, -2));
            let edges = [square.left(), square.right(), square.top(), square.bottom()].map(|edge| edge * density);
            assert!(edges.iter().all(|edge| (edge - edge.round()).abs() < 1e-3), "{edges:?}");
        }
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let (mut camera, pane) = camera(1.0);
        let pointer = pane.center() + vec2(120.0, -50.0);
        let under = camera.projection(pane).unproject(pointer);
        camera.zoom(3.0, Some(pointer - pane.center()));
        assert!(camera.projection(pane).at(under).distance(pointer) < 3.0);
    }
}
