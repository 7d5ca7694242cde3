//! Draws one line or circle, as its plan says.

use std::collections::HashSet;

use super::plan::{Choices, CirclePlan, LinePlan, LinePlans, Plan, TiesFrom, Vertices};
use super::{Painter, Painting};
use crate::compare::StudentPixels;
use crate::compare::source::Source;
use crate::raster::coverage::{self, Rectangle};
use crate::raster::{
    Algorithm, Circle, Conventions, Ideal, LastPixel, Lean, Line, Pixel, Sink, TrueLine, Wide, circle,
};
use crate::scene::Segment;

impl Painter<'_> {
    /// Draws the part of a circle that belongs to `side`. A round circle is drawn whole, with its first side.
    pub(super) fn circle(&self, circle: Circle, side: &Segment, plan: CirclePlan, painting: &mut Painting) {
        match (plan, self.source) {
            (CirclePlan::ThinPolygon, _) => self.rule.draw(side.line, self.scene.settings.y_axis, painting),
            (CirclePlan::Polygon(plan), _) => self.line_by(plan, side.line, painting),
            _ if side.index > 0 => {}
            (CirclePlan::Student, Source::Student(student)) => {
                student.circles.get(&circle).into_iter().flatten().for_each(|pixel| painting.plot(*pixel));
            }
            (CirclePlan::Student | CirclePlan::Midpoint, _) => circle::draw(circle, painting),
        }
    }

    pub(super) fn line(&self, line: Line, plan: &Plan, painting: &mut Painting) {
        let explained = plan.explained_lines.and_then(|plans| Some((plans, self.explained_line(line)?)));
        let (LinePlans { integer, fractional }, line) = explained.unwrap_or((plan.lines, line));
        let is_integer = line.shifted_for_width(self.scene.settings.whole_width()).is_whole();
        self.line_by(if is_integer { integer } else { fractional }, line, painting);
    }

    /// If the picture has every pixel that its algorithm draws for `line`, this returns the line that the algorithm
    /// was given. A GPU's rule is given the line with the scene's offset.
    fn explained_line(&self, line: Line) -> Option<Line> {
        let (Source::Picture(algorithm), scene) = (self.source, self.scene) else { return None };
        let given = if algorithm.is_a_gpu_rule() { scene.transform().seen(line) } else { line };
        let mut pixels = Vec::new();
        algorithm.draw_wide(given, scene.settings.conventions(), &mut pixels);
        pixels.into_iter().all(|pixel| !scene.grid.contains(pixel) || scene.is_pictured(pixel)).then_some(given)
    }

    fn line_by(&self, plan: LinePlan, line: Line, painting: &mut Painting) {
        let settings = &self.scene.settings;
        let width = settings.whole_width();
        let thin = line.shifted_for_width(width);
        let placed = |vertices| match vertices {
            Vertices::OfScene => line,
            Vertices::OfDriver => self.scene.transform().seen(line),
        };
        match plan {
            LinePlan::Algorithm(algorithm @ (Algorithm::Wu | Algorithm::Rectangle), _) => {
                algorithm.draw(line, settings.conventions(), painting);
            }
            LinePlan::Algorithm(algorithm, rounding) => {
                let conventions = Conventions { rounding, ..settings.conventions() };
                algorithm.draw(thin, conventions, &mut Wide::new(painting, line, width));
            }
            LinePlan::Exact { algorithm, fills_gaps, choices } => {
                let (ideal, sink) = (algorithm.ideal(thin, settings.ties), &mut Wide::new(painting, line, width));
                match ideal {
                    Some(ideal) if fills_gaps && ideal.line.is_whole() && ideal.axis != ideal.line.major_axis() => {
                        self.fill_gaps(ideal, thin, choices.last, sink);
                    }
                    Some(ideal) => self.ideal(ideal, choices, sink),
                    None => algorithm.draw(thin, settings.conventions(), sink),
                }
            }
            LinePlan::Student => {
                let sink = &mut Wide::new(painting, line, width);
                self.students_pixels(line).iter().for_each(|pixel| sink.plot(*pixel));
            }
            LinePlan::CorrectedStudent(choices) => {
                let drawn: HashSet<_> = self.students_pixels(line).iter().collect();
                let (request, sink) = (StudentPixels::request(self.scene, line), &mut Wide::new(painting, line, width));
                self.corrected(request, choices, |pixel| drawn.contains(pixel), sink);
            }
            LinePlan::CorrectedPicture(choices) => {
                let last = if self.scene.is_pictured(thin.end.round()) { choices.last } else { LastPixel::Omit };
                let (choices, sink) = (Choices { last, ..choices }, &mut Wide::new(painting, line, width));
                self.corrected(thin.rounded(), choices, |pixel| self.scene.is_pictured(*pixel), sink);
            }
            LinePlan::GreyBand => coverage::draw(line, settings.width.to_f64() + 3.0, painting),
            LinePlan::Unrounded(choices) => {
                self.ideal(Ideal::rounding(thin, thin.major_axis()), choices, &mut Wide::new(painting, line, width));
            }
            LinePlan::Rule(rule, vertices) => {
                let line = placed(vertices);
                rule.draw(line.shifted_for_width(width), settings.y_axis, &mut Wide::new(painting, line, width));
            }
            LinePlan::Quad(vertices) => settings.quad(placed(vertices)).draw(painting),
            LinePlan::Coverage(vertices) => self.coverage(placed(vertices), painting),
        }
    }

    fn students_pixels(&self, line: Line) -> &[Pixel] {
        let Source::Student(student) = self.source else { return &[] };
        student.lines.get(&StudentPixels::request(self.scene, line)).map_or(&[], Vec::as_slice)
    }

    fn lean(&self, true_line: TrueLine) -> Lean {
        self.rule.lean(true_line, self.scene.settings.y_axis)
    }

    fn ideal(&self, mut ideal: Ideal, choices: Choices, sink: &mut impl Sink) {
        if choices.ties == TiesFrom::Rule {
            ideal.lean = self.lean(ideal.true_line());
        }
        ideal.draw(choices.last, sink);
    }

    /// Keeps the pixels of a line that was stepped along its minor axis. The rows that it skipped had no
    /// tie or rounding of their own, so they are filled as OpenGL would fill them on the `true_line`.
    fn fill_gaps(&self, stepped: Ideal, true_line: Line, last: LastPixel, sink: &mut impl Sink) {
        let axis = stepped.axis.other();
        let mut rows = Vec::new();
        self.ideal(Ideal::rounding(stepped.line, axis), Choices { ties: TiesFrom::Rule, last }, &mut rows);
        let (true_line, ends) =
            (TrueLine::new(true_line, axis), [stepped.line.start.round(), stepped.line.end.round()]);
        for pixel in rows {
            let was_drawn = ends.contains(&pixel)
                || stepped.true_line().nearest(pixel.along(stepped.axis).x, stepped.lean) == pixel;
            sink.plot(if was_drawn { pixel } else { true_line.nearest(pixel.along(axis).x, self.lean(true_line)) });
        }
    }

    /// Draws the nearest pixels to `line`. Either pixel is right at a tie, so `is_drawn` says which one the source
    /// chose.
    fn corrected(&self, line: Line, choices: Choices, is_drawn: impl Fn(&Pixel) -> bool, sink: &mut impl Sink) {
        let axis = line.major_axis();
        let true_line = TrueLine::new(line, axis);
        let mut pixels = Vec::new();
        self.ideal(Ideal::rounding(line, axis), Choices { ties: TiesFrom::Rule, ..choices }, &mut pixels);
        for pixel in pixels {
            let tie = if choices.ties == TiesFrom::Source { true_line.tie(pixel.along(axis).x) } else { None };
            let chosen = tie.and_then(|pair| pair.into_iter().find(&is_drawn));
            sink.plot(chosen.unwrap_or(pixel));
        }
    }

    fn coverage(&self, line: Line, painting: &mut Painting) {
        let width = self.scene.settings.width.to_f64();
        let Some(samples) = self.samples else { return coverage::draw(line, width, painting) };
        let rectangle = Rectangle::new(line, width);
        for pixel in rectangle.candidates(painting) {
            painting.cover(pixel, rectangle.sample_mask(pixel, samples), samples.len());
        }
    }
}
