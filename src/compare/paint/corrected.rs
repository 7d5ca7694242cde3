//! Draws one line at a stage between its own pixels and the rule's.

use std::collections::HashSet;

use super::{Painter, Stage};
use crate::compare::source::Source;
use crate::raster::{Algorithm, Conventions, Ideal, LastPixel, Lean, Line, Pixel, Rounding, Sink, TrueLine};

impl Painter<'_> {
    fn lean(&self, true_line: TrueLine) -> Lean {
        self.rule.lean(true_line, self.scene.settings.y_axis)
    }

    pub(super) fn draw_ideal(&self, mut ideal: Ideal, stage: Stage, last: LastPixel, sink: &mut impl Sink) {
        if stage >= Stage::Ties {
            ideal.lean = self.lean(ideal.true_line());
        }
        ideal.draw(if stage >= Stage::HalfOpen { LastPixel::Omit } else { last }, sink);
    }

    pub(super) fn algorithms_line(&self, algorithm: Algorithm, line: Line, stage: Stage, sink: &mut impl Sink) {
        let settings = &self.scene.settings;
        let rounding = if stage >= Stage::Nearest { Rounding::Nearest } else { settings.rounding };
        let ideal = if stage >= Stage::Exact { algorithm.ideal(line, settings.ties) } else { None };
        let Some(ideal) = ideal else {
            return algorithm.draw(line, Conventions { rounding, ..settings.conventions() }, sink);
        };
        if stage >= Stage::Gapless && ideal.line.is_whole() && ideal.axis != ideal.line.major_axis() {
            self.fill_gaps(ideal, line, stage, settings.last, sink);
        } else {
            self.draw_ideal(ideal, stage, settings.last, sink);
        }
    }

    /// Keeps the pixels of a line that was stepped along its minor axis. The rows that it skipped had no
    /// tie or rounding of their own, so they are filled as OpenGL would fill them on the `true_line`.
    pub(super) fn fill_gaps(
        &self,
        stepped: Ideal,
        true_line: Line,
        stage: Stage,
        last: LastPixel,
        sink: &mut impl Sink,
    ) {
        let axis = stepped.axis.other();
        let mut rows = Vec::new();
        self.draw_ideal(Ideal::rounding(stepped.line, axis), stage.max(Stage::Ties), last, &mut rows);
        let (true_line, ends) =
            (TrueLine::new(true_line, axis), [stepped.line.start.round(), stepped.line.end.round()]);
        for pixel in rows {
            let was_drawn = ends.contains(&pixel)
                || stepped.true_line().nearest(pixel.along(stepped.axis).x, stepped.lean) == pixel;
            sink.plot(if was_drawn { pixel } else { true_line.nearest(pixel.along(axis).x, self.lean(true_line)) });
        }
    }

    /// Correcting a student's line keeps their choice at each tie, since either is right.
    pub(super) fn students_line(&self, line: Line, drawn: &[Pixel], stage: Stage, sink: &mut impl Sink) {
        if stage == Stage::Actual {
            return drawn.iter().for_each(|pixel| sink.plot(*pixel));
        }
        let drawn: HashSet<_> = drawn.iter().collect();
        self.with_own_ties(line, stage, LastPixel::Draw, |pixel| drawn.contains(pixel), sink);
    }

    /// Returns the painter and the line to use for a picture. If the picture has every pixel that its algorithm draws
    /// for `line`, that algorithm replaces it. A GPU's rule gets the line with the scene's offset.
    pub(super) fn as_pictured(&self, line: Line, stage: Stage) -> (Self, Line) {
        let (Source::Picture(algorithm), scene, true) = (self.source, self.scene, stage < Stage::Offset) else {
            return (*self, line);
        };
        if algorithm.is_grey() {
            return (*self, line);
        }
        let seen = if algorithm.is_a_gpu_rule() { scene.transform().seen(line) } else { line };
        let mut pixels = Vec::new();
        algorithm.draw_wide(seen, scene.settings.conventions(), &mut pixels);
        let fits = pixels.into_iter().all(|pixel| !scene.grid.contains(pixel) || scene.is_pictured(pixel));
        if fits { (Self { source: Source::Algorithm(algorithm), ..*self }, seen) } else { (*self, line) }
    }

    /// Draws any other line of a picture as the nearest pixels, with the picture's own ties and last pixel.
    pub(super) fn pictures_line(&self, line: Line, stage: Stage, sink: &mut impl Sink) {
        let last = if self.scene.is_pictured(line.end.round()) { LastPixel::Draw } else { LastPixel::Omit };
        self.with_own_ties(line, stage, last, |pixel| self.scene.is_pictured(*pixel), sink);
    }

    fn with_own_ties(
        &self,
        line: Line,
        stage: Stage,
        last: LastPixel,
        is_drawn: impl Fn(&Pixel) -> bool,
        sink: &mut impl Sink,
    ) {
        let axis = line.major_axis();
        let true_line = TrueLine::new(line, axis);
        let mut pixels = Vec::new();
        self.draw_ideal(Ideal::rounding(line, axis), stage.max(Stage::Ties), last, &mut pixels);
        for pixel in pixels {
            let tie = if stage < Stage::Ties { true_line.tie(pixel.along(axis).x) } else { None };
            let chosen = tie.and_then(|pair| pair.into_iter().find(&is_drawn));
            sink.plot(chosen.unwrap_or(pixel));
        }
    }
}
