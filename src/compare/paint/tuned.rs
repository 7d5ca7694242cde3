//! Draws whole scenes of thin lines quickly, without the records that are needed to find causes.

use super::Painter;
use crate::progress::Cancelled;
use crate::raster::{Algorithm, Canvas, LastPixel, Lean, Line, Rule, Ties, TrueLine};

/// This many segments are drawn between two reports of progress.
pub const CHUNK: usize = 256;

/// An integer algorithm's line, by the tuned path.
#[inline]
pub fn draw_tuned(canvas: &mut Canvas, line: Line, ties: Ties, last: LastPixel) {
    let grid = canvas.grid();
    let omitted = match last {
        LastPixel::Omit => grid.index(line.end.round()),
        LastPixel::Draw => None,
    };
    let before = omitted.map(|index| (index, canvas.values()[index]));
    let [from, to] = line.ends().map(|end| end.round().offset(-grid.origin.x, -grid.origin.y));
    canvas.surface().draw_line(from, to, ties, Canvas::LIT);
    if let Some((index, value)) = before {
        canvas.values_mut()[index] = value;
    }
}

impl Painter<'_> {
    /// The scene by OpenGL's rule and by Direct3D's. Most lines are the same by both, and are drawn once.
    pub(super) async fn thin_by_both_rules(&self) -> Result<[Canvas; 2], Cancelled> {
        let may_differ = |line: Line| {
            let line = self.scene.transform().seen(line);
            let along = line.along(line.major_axis());
            // Between pixel centres, a line has a tie only if its slope, as a reduced fraction, has an even
            // denominator.
            let has_tie = along.dx().units().trailing_zeros() > along.dy().units().trailing_zeros();
            (has_tie || !line.is_whole()) && Rule::may_differ(line, self.scene.settings.y_axis)
        };
        let add = async |canvas, rule, are_wanted: bool| {
            let painter = Self { rule, ..*self };
            self.each_line(canvas, |canvas, line| {
                if may_differ(line) == are_wanted {
                    painter.thin_by_rule(canvas, line);
                }
            })
            .await
        };
        let common = add(Canvas::new(self.scene.grid), Rule::OpenGl, false).await?;
        Ok([add(common.clone(), Rule::OpenGl, true).await?, add(common, Rule::Direct3d, true).await?])
    }

    pub(super) async fn each_line(
        &self,
        mut canvas: Canvas,
        draw: impl Fn(&mut Canvas, Line),
    ) -> Result<Canvas, Cancelled> {
        for (chunk, done) in self.segments.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
            self.progress.step(done, self.segments.len()).await?;
            for segment in chunk {
                draw(&mut canvas, segment.line);
            }
        }
        Ok(canvas)
    }

    pub(super) fn thin_line(&self, algorithm: Algorithm, canvas: &mut Canvas, line: Line) {
        let settings = &self.scene.settings;
        match algorithm.ties(settings.ties) {
            Some(ties) => draw_tuned(canvas, line, ties, settings.last),
            None => algorithm.draw(line, settings.conventions(), canvas),
        }
    }

    /// Between pixel centres, each rule is Bresenham's line with its own tie rule and no last pixel.
    fn thin_by_rule(&self, canvas: &mut Canvas, line: Line) {
        let (line, y_axis) = (self.scene.transform().seen(line), self.scene.settings.y_axis);
        if !line.is_whole() {
            return self.rule.draw(line, y_axis, canvas);
        }
        let axis = line.major_axis();
        let towards_the_end = Lean::towards(line.along(axis).dy().round());
        let ties =
            if self.rule.lean(TrueLine::new(line, axis), y_axis) == towards_the_end { Ties::End } else { Ties::Start };
        draw_tuned(canvas, line, ties, LastPixel::Omit);
    }
}
