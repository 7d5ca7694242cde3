//! The scene being edited, what is selected in it, and its history.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::gpu::DriverInfo;
use crate::raster::{Coord, Line, Pixel, Point};
use crate::scene::files::Document;
use crate::scene::lesson::{Bookmark, Slide};
use crate::scene::lessons::SlideRef;
use crate::scene::link::{self, LinkError};
use crate::scene::{Handle, Scene, Shape, limits};

/// The positions that a point snaps to when the user moves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Snap {
    Centres,
    Halves,
    Sixteenths,
    Finest,
}

impl Snap {
    pub const ALL: [Self; 4] = [Self::Centres, Self::Halves, Self::Sixteenths, Self::Finest];

    pub fn label(self) -> &'static str {
        match self {
            Self::Centres => "pixel centres",
            Self::Halves => "1/2 pixel",
            Self::Sixteenths => "1/16 pixel",
            Self::Finest => "1/256 pixel",
        }
    }

    pub fn step(self) -> f64 {
        match self {
            Self::Centres => 1.0,
            Self::Halves => 0.5,
            Self::Sixteenths => 1.0 / 16.0,
            Self::Finest => 1.0 / 256.0,
        }
    }

    pub fn value(self, value: f64) -> f64 {
        (value / self.step()).round() * self.step()
    }

    pub fn point(self, [x, y]: [f64; 2]) -> Point {
        Point::saturating(self.value(x), self.value(y))
    }
}

/// Identifies one loaded scene. It stays the same when the scene is edited. Undoing a load returns to the previous
/// document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct DocumentId(u64);

/// One step of the undo history.
#[derive(Clone)]
struct Version {
    scene: Scene,
    bookmark: Option<Bookmark>,
    document: DocumentId,
}

pub struct Editor {
    /// Panels change this directly. [`Self::validate`] reverts any change that cannot be drawn.
    pub scene: Scene,
    /// The open lesson. Changing the scene does not change the slide, so the user can experiment with a slide.
    pub bookmark: Option<Bookmark>,
    pub selected: Handle,
    pub snap: Snap,
    valid: Scene,
    /// The scene at the end of the last user action, such as a drag.
    settled: Version,
    past: VecDeque<Version>,
    future: Vec<Version>,
    document: DocumentId,
    newest_document: DocumentId,
}

impl Editor {
    /// When the undo history holds more shapes than this, the oldest steps are removed.
    const REMEMBERED_SHAPES: usize = 16_000_000;

    pub fn new(scene: Scene, bookmark: Option<Bookmark>) -> Self {
        let (valid, document) = (scene.clone(), DocumentId::default());
        let settled = Version { scene: scene.clone(), bookmark: bookmark.clone(), document };
        Self {
            scene,
            bookmark,
            selected: Handle::default(),
            snap: Snap::Centres,
            valid,
            settled,
            past: VecDeque::new(),
            future: Vec::new(),
            document,
            newest_document: document,
        }
    }

    /// Starts a new document.
    pub fn load(&mut self, scene: Scene, bookmark: Option<Bookmark>) {
        self.newest_document.0 += 1;
        (self.scene, self.bookmark, self.document) = (scene, bookmark, self.newest_document);
        self.select(0, 0);
    }

    fn own_lesson(&self) -> Option<&Bookmark> {
        self.bookmark.as_ref().filter(|bookmark| bookmark.built_in.is_none())
    }

    /// What Save writes: the lesson if it is the user's own, and otherwise the scene.
    pub fn work(&self) -> Document {
        self.own_lesson()
            .map_or_else(|| Document::Scene(self.scene.clone()), |own| Document::Lesson(own.lesson.clone()))
    }

    /// Has the scene changed from the current slide of the user's lesson? If so, Save would not include it.
    pub fn has_scene_outside_slides(&self) -> bool {
        self.own_lesson().is_some_and(|own| own.slide().scene != self.scene)
    }

    /// Everything that needs a backup. This is [`Self::work`], plus an extra slide if the scene is not in any slide.
    pub fn everything(&self) -> Document {
        match self.own_lesson().filter(|own| self.has_scene_outside_slides() && own.count() < limits::SLIDES).cloned() {
            Some(mut own) => {
                own.slides_mut()
                    .push(Slide { caption: "Not yet in a slide".to_owned(), ..Slide::new(self.scene.clone()) });
                Document::Lesson(own.lesson)
            }
            None => self.work(),
        }
    }

    /// The URL fragment (the part after `#`) of a link to `work`, which must come from this editor.
    pub fn link(&self, work: &Document) -> Result<String, LinkError> {
        match &self.bookmark {
            Some(open @ Bookmark { built_in: Some(lesson), index, .. }) if open.slide().scene == self.scene => {
                Ok(link::of_built_in(SlideRef { lesson: *lesson, slide: *index }))
            }
            other => link::of_work(work, other.as_ref().map_or(0, |bookmark| bookmark.index)),
        }
    }

    pub fn document(&self) -> DocumentId {
        self.document
    }

    /// Can `document` still be reached, by undoing or redoing?
    pub fn remembers(&self, document: DocumentId) -> bool {
        let mut history = self.past.iter().chain(&self.future).chain([&self.settled]);
        document == self.document || history.any(|version| version.document == document)
    }

    pub fn shape(&self) -> Option<&Shape> {
        self.scene.shapes.get(self.selected.shape)
    }

    /// The selected line, or another shape's first side.
    pub fn first_side(&self) -> Option<Line> {
        self.shape().map(|shape| shape.segment(0, self.scene.settings.sides))
    }

    pub fn position(&self, handle: Handle) -> Option<Point> {
        self.scene.position(handle)
    }

    pub fn select(&mut self, shape: usize, point: usize) {
        let shape = shape.min(self.scene.shapes.len().saturating_sub(1));
        let point = self.scene.shapes.get(shape).map_or(0, |shape| point.min(shape.handle_count() - 1));
        self.selected = Handle { shape, point };
    }

    /// Selects `handle` and moves it.
    pub fn move_to(&mut self, handle: Handle, to: Point) {
        if self.position(handle).is_none_or(|from| from == to) {
            return;
        }
        self.selected = handle;
        match &mut self.scene.shapes_mut()[handle.shape] {
            Shape::Line(line) if handle.point == 0 => line.start = to,
            Shape::Line(line) => line.end = to,
            Shape::Strip(points) | Shape::Loop(points) => points[handle.point] = to,
            Shape::Circle(circle) => {
                let to = to.round();
                if handle.point == 0 {
                    circle.centre = to;
                } else {
                    circle.radius =
                        f64::from(to.x - circle.centre.x).hypot(f64::from(to.y - circle.centre.y)).round() as i32;
                }
                circle.radius = circle.radius.min(Coord::LIMIT - circle.centre.x.abs().max(circle.centre.y.abs()));
            }
        }
    }

    /// Moves the selected point by `by` snapping steps. Positive x is to the right, and positive y is up the screen.
    pub fn nudge(&mut self, by: Pixel) {
        let by = Pixel::new(by.x, by.y * self.scene.settings.y_axis.up());
        let step = if matches!(self.shape(), Some(Shape::Circle(_))) { 1.0 } else { self.snap.step() };
        if let Some([x, y]) = self.position(self.selected).map(Point::to_f64) {
            self.move_to(self.selected, Point::saturating(x + f64::from(by.x) * step, y + f64::from(by.y) * step));
        }
    }

    /// Replaces the selected line, or adds one if something else is selected.
    pub fn set_line(&mut self, line: Line) {
        if matches!(self.shape(), Some(Shape::Line(_))) {
            self.scene.shapes_mut()[self.selected.shape] = Shape::Line(line);
            self.selected.point = 1;
        } else {
            self.add(Shape::Line(line));
        }
    }

    pub fn add(&mut self, shape: Shape) {
        self.scene.shapes_mut().push(shape);
        self.select(usize::MAX, 1);
    }

    pub fn remove(&mut self) {
        if self.shape().is_some() {
            self.scene.shapes_mut().remove(self.selected.shape);
            self.select(self.selected.shape, 0);
        }
    }

    /// Swaps the selected line's endpoints, or reverses the selected strip or loop.
    pub fn reverse(&mut self) {
        match self.scene.shapes_mut().get_mut(self.selected.shape) {
            Some(Shape::Line(line)) => *line = line.reversed(),
            Some(Shape::Strip(points) | Shape::Loop(points)) => points.reverse(),
            Some(Shape::Circle(_)) | None => {}
        }
    }

    /// Reverts the changes since the last call if they exceed a limit or need a feature that the driver does not have.
    pub fn validate(&mut self, driver: &DriverInfo) -> Result<(), String> {
        let is_unchanged = self.scene == self.valid;
        let verdict = if is_unchanged { Ok(()) } else { limits::check(&self.scene).map_err(|error| error.to_string()) };
        let verdict = verdict.and_then(|()| driver.check(&self.scene));
        // In both cases the two scenes then share one list of shapes, so the next equality test is very fast.
        if verdict.is_ok() && !is_unchanged {
            self.valid = self.scene.clone();
        } else {
            self.scene = self.valid.clone();
        }
        self.select(self.selected.shape, self.selected.point);
        verdict
    }

    /// Ends a user action, such as a drag. All changes since the previous action become one undo step.
    pub fn settle(&mut self) {
        let now = Version { scene: self.valid.clone(), bookmark: self.bookmark.clone(), document: self.document };
        let before = std::mem::replace(&mut self.settled, now);
        if before.scene == self.settled.scene && before.bookmark == self.settled.bookmark {
            return;
        }
        self.past.push_back(before);
        self.future.clear();
        let scenes = self.past.iter().map(|version| &version.scene);
        let copies = scenes.clone().zip(scenes.skip(1)).filter(|(a, b)| !Arc::ptr_eq(&a.shapes, &b.shapes));
        if copies.map(|(scene, _)| scene.shapes.len()).sum::<usize>() > Self::REMEMBERED_SHAPES {
            self.past.pop_front();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.settle();
        if let Some(version) = self.past.pop_back() {
            let left = self.return_to(version);
            self.future.push(left);
        }
    }

    pub fn redo(&mut self) {
        self.settle();
        if let Some(version) = self.future.pop() {
            let left = self.return_to(version);
            self.past.push_back(left);
        }
    }

    fn return_to(&mut self, version: Version) -> Version {
        (self.scene, self.valid, self.document) = (version.scene.clone(), version.scene.clone(), version.document);
        self.bookmark.clone_from(&version.bookmark);
        self.select(self.selected.shape, self.selected.point);
        std::mem::replace(&mut self.settled, version)
    }
}
