//! What each algorithm measures to make its choice: drawn in the close-up, and put into words.

use emath::{Pos2, Vec2};

use super::{marks, progress};
use crate::raster::{Axis, Decision, Diagram, Pixel, Rule, Step, Trace, circle, decimal};
use crate::report::figure::{Item, Paint, Pen};

#[derive(Default)]
pub struct Words {
    /// For each candidate, what is measured of it and the value.
    pub candidates: [Option<(String, String)>; 2],
    /// A place between the candidates, and its label.
    pub middle: Option<(Pos2, String)>,
    pub verdict: String,
    pub note: String,
}

/// `candidates` has the lesser minor coordinate first.
pub fn draw(pen: &mut Pen, trace: &Trace, step: &Step, candidates: [Pixel; 2]) -> Words {
    let mut choice = Choice { pen, trace, step, candidates };
    match trace.method().diagram {
        Diagram::Unrounded => choice.unrounded(),
        Diagram::Distances => choice.distances(),
        Diagram::ErrorBar => choice.error_bar(),
        Diagram::Midpoint => choice.midpoint(),
        Diagram::Errors => choice.errors(),
        Diagram::Diamond(rule) => choice.diamonds(rule),
        Diagram::Edges => choice.edges(),
        Diagram::Shares => choice.share(),
        Diagram::Area | Diagram::Samples => choice.coverage(),
        Diagram::Nothing => Words::default(),
    }
}

struct Choice<'a, 'b> {
    pen: &'a mut Pen<'b>,
    trace: &'a Trace,
    step: &'a Step,
    candidates: [Pixel; 2],
}

fn relation(value: f64, threshold: f64) -> char {
    ['<', '=', '>'][usize::from(value >= threshold) + usize::from(value > threshold)]
}

impl Choice<'_, '_> {
    /// A place in the next column: 0 at the centre of the straight candidate, and 1 at the diagonal one's.
    fn place(&self, height: f64) -> Pos2 {
        let [straight, diagonal] = self.step.candidates().map(|pixel| self.pen.board.centre(pixel));
        straight.lerp(diagonal, height as f32)
    }

    /// Marks where the unrounded coordinate is.
    fn crossing(&mut self) -> (Pos2, String) {
        let (step, accent) = (self.step, self.pen.palette().accent);
        let place = self.pen.board.at(step.place_of(step.decision));
        self.pen.stroke([place, self.pen.board.centre(step.next)], accent, 2.5);
        self.pen.dot(place, 4.5, accent);
        (place, format!("{} = {}", step.walk.axis.other().name(), step.value_text()))
    }

    fn leads(&self, test: &str) -> String {
        format!("{test} → {}", self.step.compass())
    }

    fn tie_note(&self, is_tie: bool) -> String {
        if is_tie { format!("A tie: this code takes {}", self.step.compass()) } else { String::new() }
    }

    fn unrounded(&mut self) -> Words {
        let (step, middle) = (self.step, Some(self.crossing()));
        let row = decimal(step.next.along(step.walk.axis).y.into());
        let skipped = step.pixel.distance(step.next).saturating_sub(1);
        let note = if skipped > 0 { format!("That leaves a gap of {skipped}") } else { String::new() };
        let verdict = self.leads(&format!("{} {} to {row}", step.value_text(), step.rounding.verb()));
        Words { middle, verdict, note, ..Words::default() }
    }

    fn distances(&mut self) -> Words {
        let (step, palette) = (self.step, self.pen.palette());
        // p = dx·(the straight candidate's distance − the diagonal one's), and the two add up to 1.
        let (p, dx) = (step.decision.value(), step.walk.dx() as f64);
        let height = f64::midpoint(p / dx, 1.0);
        let crossing = self.place(height);
        let names = step.y_axis.neighbours(step.walk.axis);
        let distance = |pixel| if pixel == step.candidates()[0] { height } else { 1.0 - height };
        // The longer bar first, since the line may be past both centres.
        for pixel in [false, true]
            .into_iter()
            .filter_map(|is_next| self.candidates.into_iter().find(|pixel| (*pixel == step.next) == is_next))
        {
            let colour = if pixel == step.next { palette.accent } else { palette.faint_text };
            self.pen.stroke([self.pen.board.centre(pixel), crossing], colour, 3.5);
            self.pen.dot(self.pen.board.centre(pixel), 3.0, colour);
        }
        self.pen.dot(crossing, 4.0, palette.true_line);
        let past = (0..2).find(|index| distance(self.candidates[*index]) < 0.0);
        let note = past.map_or_else(
            || self.tie_note(p == 0.0),
            |index| format!("d_{0} < 0: the line is past the {0} centre", names[index]),
        );
        let candidates = [0, 1].map(|index| {
            Some((format!("d_{}", names[index]), decimal((distance(self.candidates[index]) * 100.0).round() / 100.0)))
        });
        Words { candidates, middle: None, verdict: self.leads(&format!("p = {}{}", decimal(p), sign(p))), note }
    }

    fn error_bar(&mut self) -> Words {
        let (step, palette, error) = (self.step, self.pen.palette(), self.step.decision.value());
        let dx = step.walk.dx() as f64;
        let (height, label, test) = match step.decision {
            Decision::Integer(_) => {
                let test = format!("2·e = {} {} dx", decimal(2.0 * error), relation(2.0 * error, dx));
                (error / dx, format!("e/dx = {}/{dx}", decimal(error)), test)
            }
            _ => (error, format!("e = {}", decimal(error)), format!("e {} 0.5", relation(error, 0.5))),
        };
        let across = (self.place(1.0) - self.place(0.0)).rot90() * 0.25;
        self.pen.stroke([self.place(0.5) - across, self.place(0.5) + across], palette.text, 2.0);
        self.pen.stroke([self.place(0.0), self.place(height)], palette.accent, 5.0);
        self.pen.dot(self.place(height), 4.0, palette.true_line);
        let note = if height < 0.0 {
            "e < 0: the line has not yet reached this centre".to_owned()
        } else {
            self.tie_note(relation(height, 0.5) == '=')
        };
        Words { middle: Some((self.place(height), label)), verdict: self.leads(&test), note, ..Words::default() }
    }

    fn midpoint(&mut self) -> Words {
        let (step, value, middle) = (self.step, self.step.decision.value(), self.place(0.5));
        self.pen.dot(middle, 4.5, self.pen.palette().text);
        let (name, note) = match self.trace.mirrored() {
            Some(_) => ("p", format!("M is {} the circle", if value < 0.0 { "inside" } else { "outside" })),
            None if value == 0.0 => ("F(M)", self.tie_note(true)),
            None => ("F(M)", format!("M is {} the line", step.walk.side(step.y_axis, value < 0.0))),
        };
        let verdict = self.leads(&format!("{name} = {}{}", decimal(value), sign(value)));
        Words { middle: Some((middle, "M".to_owned())), verdict, note, ..Words::default() }
    }

    fn errors(&mut self) -> Words {
        let (step, radius) = (self.step, self.step.walk.dy() as f64);
        let error = |pixel| {
            let [x, y] = circle::from_centre(step, pixel).centre().to_f64();
            x * x + y * y - radius * radius
        };
        for pixel in self.candidates {
            // From the centre, straight towards the circle.
            let ([x, y], offset) = (pixel.centre().to_f64(), circle::from_centre(step, pixel).centre().to_f64());
            let stretch = radius / offset[0].hypot(offset[1]) - 1.0;
            let colour = if pixel == step.next { self.pen.palette().accent } else { self.pen.palette().faint_text };
            if let Some(ends) = self.pen.clipped([[x, y], [x + offset[0] * stretch, y + offset[1] * stretch]]) {
                self.pen.stroke(ends, colour, 3.5);
            }
        }
        let d = step.decision.value();
        Words {
            candidates: self.candidates.map(|pixel| Some(("error".to_owned(), decimal(error(pixel))))),
            middle: None,
            verdict: self.leads(&format!("d = {}{}", decimal(d), sign(d))),
            note: "d adds the two errors, x² + y² − r²".to_owned(),
        }
    }

    /// The part of the border that a diamond owns is drawn bold.
    fn diamonds(&mut self, rule: Rule) -> Words {
        let (step, palette, board) = (self.step, self.pen.palette(), self.pen.board);
        let owned = match rule {
            Rule::OpenGl => [Vec2::UP, Vec2::RIGHT, Vec2::DOWN],
            Rule::Direct3d => [Vec2::LEFT, Vec2::DOWN, Vec2::RIGHT],
        };
        for pixel in self.candidates.into_iter().chain([step.pixel]).filter(|pixel| board.grid.contains(*pixel)) {
            let colour = if pixel == step.next { palette.accent } else { palette.text };
            let [a, b, c] = owned.map(|way| board.centre(pixel) + way * board.cell / 2.0);
            self.pen.diamond(pixel, colour, 0.7);
            self.pen.lines([[a, b], [b, c]], colour, 2.2);
            if rule == Rule::Direct3d && step.walk.axis == Axis::Y {
                self.pen.dot(c, 3.0, colour);
            }
        }
        let is_tie = (step.decision.value().abs().fract() - 0.5).abs() < 1e-9;
        let note = match rule {
            _ if !is_tie => "A diamond owns its bold border",
            Rule::OpenGl => "On the border: the shift by ε decides",
            Rule::Direct3d => "On the border, which that diamond owns",
        };
        let verdict = self.leads(&format!("The diamond of {}", step.next));
        Words { middle: Some(self.crossing()), verdict, note: note.to_owned(), ..Words::default() }
    }

    /// An edge that counts is solid, and the others are dashed. The edge that decides is bold.
    fn edges(&mut self) -> Words {
        let (pixel, palette, board) = (self.step.pixel, self.pen.palette(), self.pen.board);
        let Some(quad) = self.trace.quad() else { return Words::default() };
        marks::rectangle(self.pen, &quad, pixel);
        for other in board.grid.pixels() {
            let colour = if other == pixel { palette.text } else { palette.faint_text };
            let paint =
                if quad.lights(other) { Paint::Fill(colour) } else { Paint::Stroke(colour, self.pen.figure.weight()) };
            self.pen.figure.items.push(Item::Circle(board.centre(other), 0.07 * board.cell, paint));
        }
        let edge = quad.deciding_edge(pixel);
        let verdict = match edge.depth(pixel) {
            0.0 => format!("On a {} edge → lit", edge.facing.name()),
            depth => format!("{} inside the bold edge → lit", decimal(depth)),
        };
        Words { verdict, note: "A centre on a dashed edge is not lit".to_owned(), ..Words::default() }
    }

    fn share(&mut self) -> Words {
        let step = self.step;
        self.crossing();
        self.pen.dot(self.pen.board.centre(step.pixel), 3.0, self.pen.palette().text);
        let distance = (step.decision.value() - f64::from(step.pixel.along(step.walk.axis).y)).abs();
        let verdict = format!("{} from the line → {:.0}%", decimal(distance), 100.0 * step.coverage);
        let is_end = f64::from(step.coverage) < 0.999 * (1.0 - distance);
        let note = if is_end {
            "The line spans only a part of this end pixel"
        } else {
            "The nearer the line, the larger the share"
        };
        Words { verdict, note: note.to_owned(), ..Words::default() }
    }

    fn coverage(&mut self) -> Words {
        let (step, palette, board) = (self.step, self.pen.palette(), self.pen.board);
        let Some(rectangle) = progress::rectangle(self.trace) else { return Words::default() };
        let ([x, y], percent) = (step.pixel.centre().to_f64(), 100.0 * step.coverage);
        self.pen.shade(&rectangle.corners(), palette.accent.faded(0.12));
        self.pen.closed_path(&rectangle.corners(), palette.accent, 1.2);
        let Some(samples) = &self.trace.brush.samples else {
            let part: Vec<_> = rectangle.part_of(step.pixel).into_iter().map(|[dx, dy]| [x + dx, y + dy]).collect();
            self.pen.shade(&part, palette.accent.faded(0.5));
            return Words { verdict: format!("The rectangle covers {percent:.0}%"), ..Words::default() };
        };
        for (pixel, sample) in board.grid.pixels().flat_map(|pixel| samples.iter().map(move |sample| (pixel, *sample)))
        {
            let place = board.at([f64::from(pixel.x) + sample.x, f64::from(pixel.y) + sample.y]);
            let (radius, colour) = if pixel == step.pixel { (0.075, palette.text) } else { (0.035, palette.axis_line) };
            let is_inside = rectangle.sample_mask(pixel, &[sample]) != 0;
            let paint = if is_inside { Paint::Fill(colour) } else { Paint::Stroke(colour, self.pen.figure.weight()) };
            self.pen.figure.items.push(Item::Circle(place, radius * board.cell, paint));
        }
        let verdict = format!("{} of {} samples → {percent:.0}%", step.decision.value(), samples.len());
        Words { verdict, note: "A solid sample is inside the rectangle".to_owned(), ..Words::default() }
    }
}

fn sign(value: f64) -> &'static str {
    [" < 0", "", " > 0"][usize::from(value >= 0.0) + usize::from(value > 0.0)]
}
