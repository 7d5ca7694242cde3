//! One disagreeing pixel with its segment, and the phrases that its sentences share.

use crate::compare::{Comparison, Difference};
use crate::raster::{Axis, Ideal, Line, TrueLine, decimal};
use crate::report::sides::name;
use crate::scene::{Segment, Shape};

pub struct Case<'a> {
    pub comparison: &'a Comparison,
    pub difference: &'a Difference,
    pub segment: Segment,
}

impl Case<'_> {
    pub fn which_segment(&self) -> String {
        let Segment { shape, index, .. } = self.segment;
        match self.shape_of_segment() {
            _ if self.comparison.segments().len() == 1 => String::new(),
            shape_itself @ (Shape::Line(_) | Shape::Circle(_)) => format!(", on {} {}", shape_itself.kind(), shape + 1),
            path => format!(", on segment {} of {} {}", index + 1, path.kind(), shape + 1),
        }
    }

    pub fn shape_of_segment(&self) -> &Shape {
        &self.comparison.scene.shapes[self.segment.shape as usize]
    }

    pub fn culprit(&self) -> &'static str {
        name(self.comparison, self.difference.culprit)
    }

    pub fn other_side(&self) -> &'static str {
        name(self.comparison, self.difference.culprit.other())
    }

    pub fn width(&self) -> i32 {
        self.comparison.scene.settings.whole_width()
    }

    /// The line that is rasterized: for a wide line, one edge of it.
    pub fn thin(&self) -> Line {
        self.segment.line.shifted_for_width(self.width())
    }

    pub fn ideal(&self) -> Ideal {
        let algorithm = self.comparison.source(self.difference.culprit).algorithm();
        let ideal = algorithm.and_then(|algorithm| algorithm.ideal(self.thin(), self.comparison.scene.settings.ties));
        ideal.unwrap_or_else(|| Ideal::rounding(self.thin().rounded(), self.thin().rounded().major_axis()))
    }

    pub fn column(&self, axis: Axis) -> i32 {
        self.difference.pixel.along(axis).x
    }

    /// "at x = 3 the line has y = 1.4"
    pub fn height(&self, subject: &str, line: Line, axis: Axis) -> String {
        let column = self.column(axis);
        let height = decimal(TrueLine::new(line, axis).height(column));
        format!("at {} = {} {subject} has {} = {height}", axis.name(), decimal(column.into()), axis.other().name())
    }

    /// The side of a wide line along which it is rasterized.
    pub fn edge(&self) -> &'static str {
        self.comparison.scene.settings.y_axis.neighbours(self.segment.line.major_axis())[0]
    }

    pub fn the_line(&self) -> String {
        if self.width() > 1 { format!("the wide line's {} edge", self.edge()) } else { "the line".to_owned() }
    }
}
