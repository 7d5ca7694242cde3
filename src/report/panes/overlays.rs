//! What lectures draw over the grid: centres, diamonds, the slope's triangle and the equation's signs.

use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use crate::compare::Side;
use crate::raster::{
    Algorithm, Axis, Circle, Coord, Grid, Line, Pixel, Point, Subject, Walk, YAxis, coverage, decimal, implicit,
};
use crate::report::figure::{Figure, Item, Paint, Pen, size_to_fit, text_size};
use crate::scene::lesson;
use crate::scene::look::{Overlay, ViewSettings};

/// Centres and diamonds, which fade away as the pixels shrink.
pub fn lattice(pen: &mut Pen, look: ViewSettings) {
    let (board, palette) = (pen.board, pen.palette());
    let strength = ((board.cell - 6.0) / 12.0).clamp(0.0, 1.0);
    if strength > 0.0 && look.shows(Overlay::Centres) {
        let size = Vec2::splat(3.0 * pen.figure.weight());
        let dots = board.grid.pixels().map(|pixel| Rect::from_center_size(board.centre(pixel), size));
        pen.figure.items.push(Item::Rects(dots.collect(), palette.faint_text.faded(strength)));
    }
    if strength > 0.0 && look.shows(Overlay::Diamonds) {
        // Outlines alone would look just like the gaps between the diamonds.
        if board.cell >= 16.0 {
            for centre in board.grid.pixels().map(|pixel| board.centre(pixel)) {
                let corners =
                    [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|way| centre + way * board.cell / 2.0);
                pen.figure
                    .items
                    .push(Item::Polygon(corners.into(), Paint::Fill(palette.side(Side::Right).faded(0.13))));
            }
        }
        // The diamonds' sides line up into diagonals through the middles of the pixels' edges.
        let ([left, low], height) = (board.grid.corners()[0], f64::from(board.grid.height));
        let starts = (0..board.grid.width + board.grid.height).map(|index| left + f64::from(index) + 0.5);
        let diagonals =
            starts.flat_map(|x| [[[x, low], [x - height, low + height]], [[x, low + height], [x - height, low]]]);
        let visible = diagonals.filter_map(|ends| board.grid.clip(ends)).map(|ends| ends.map(|end| board.at(end)));
        pen.lines(visible, palette.axis_line.faded(strength), 1.0);
    }
}

/// Marks each point that the working has evaluated.
pub fn evaluated_points(pen: &mut Pen, working: &[String]) {
    let colour = pen.palette().accent;
    for [x, y] in working.iter().flat_map(|line| lesson::points_in(line)) {
        if pen.board.grid.clip([[x, y]; 2]).is_some() {
            let place = pen.board.at([x, y]);
            let is_crowded = |other: [f64; 2]| (other[1] - y).abs() < 1.0 && (0.1..4.0).contains(&(other[0] - x));
            let is_left = working.iter().flat_map(|line| lesson::points_in(line)).any(is_crowded);
            let way = if is_left { vec2(-1.0, -1.0) } else { vec2(1.0, 1.0) };
            pen.label(place + way * 5.0, way, format!("({},{})", decimal(x), decimal(y)), colour);
            pen.dot(place, 4.5, colour);
        }
    }
}

/// The run and the rise, as the two short sides of a right triangle.
pub fn triangle(pen: &mut Pen, subject: Subject) {
    let Subject::Line { line, algorithm, .. } = subject else { return };
    let (corner, colour) = (Point { x: line.end.x, y: line.start.y }, pen.palette().side(Side::Right));
    pen.shade(&[line.start, corner, line.end].map(Point::to_f64), colour.faded(0.12));
    let is_first_octant = line.dx() >= line.dy() && line.dy() >= Coord::ZERO;
    let names = if algorithm == Algorithm::Midpoint && is_first_octant { ["W", "H"] } else { ["dx", "dy"] };
    let sides =
        [(Line::new(line.start, corner), line.dx(), line.end), (Line::new(corner, line.end), line.dy(), line.start)];
    for ((side, length, opposite), name) in sides.into_iter().zip(names) {
        if length == Coord::ZERO {
            continue;
        }
        let Some([from, to]) = pen.segment(side) else { continue };
        pen.stroke([from, to], colour, 2.0);
        let (middle, across) = (from.lerp(to, 0.5), (to - from).normalized().rot90());
        let outwards = if across.dot(pen.board.point(opposite) - middle) > 0.0 { -across } else { across };
        let text = format!("{name} = {}", decimal(length.to_f64()));
        // A label goes outside the triangle, unless there is room for it only inside.
        let (gap, size) = (pen.board.cell.min(60.0) / 2.0 + 2.0, text_size(&text, pen.figure.type_size));
        let reach = gap + across.abs().dot(size);
        let fits_outside = pen.board.rect().expand(4.0).contains(middle + outwards * reach);
        let fits_inside = across.dot(pen.board.point(opposite) - middle).abs() > 2.6 * reach;
        let way = if fits_inside && !fits_outside { -outwards } else { outwards };
        pen.label(middle + way * gap, way, text, colour);
    }
    if names[0] == "W" && line.dy() > Coord::ZERO {
        similar_triangle(pen, line);
    }
}

/// The smaller triangle that any point of the line makes, from which F is derived.
fn similar_triangle(pen: &mut Pen, line: Line) {
    let ([start, end], colour) = (line.ends().map(Point::to_f64), pen.palette().accent);
    let point = [0, 1].map(|axis| start[axis] + 0.6 * (end[axis] - start[axis]));
    let foot = [point[0], start[1]];
    pen.shade(&[start, foot, point], colour.faded(0.2));
    let Some(side) = pen.clipped([foot, point]) else { return };
    pen.stroke(side, colour, 2.0);
    let (place, way) = (pen.board.at(point), vec2(-1.0, (side[1].y - side[0].y).signum()));
    pen.dot(place, 4.0, colour);
    pen.label(place + way * 5.0, way, "(x, y)".to_owned(), colour);
}

/// A function that is zero on the true figure, and has one sign on each side of it.
#[derive(Clone, Copy)]
pub enum Equation {
    /// The midpoint algorithm's F.
    Midpoint(Walk),
    /// D = y − m·x − b.
    Height(Line),
    Circle(Circle),
}

impl Equation {
    pub fn of(subject: Subject) -> Option<Self> {
        match subject {
            Subject::Circle { circle, .. } => Some(Self::Circle(circle)),
            Subject::Line { line, algorithm: algorithm @ Algorithm::Midpoint, conventions } => {
                let walk = algorithm.ties(conventions.ties)?.walk(line.rounded());
                (walk.steps() > 0).then_some(Self::Midpoint(walk))
            }
            Subject::Line { line, .. } => (line.dx() != Coord::ZERO).then_some(Self::Height(line)),
        }
    }

    pub fn name(self) -> &'static str {
        if matches!(self, Self::Height(_)) { "D" } else { "F" }
    }

    pub fn at(self, [x, y]: [f64; 2]) -> f64 {
        match self {
            Self::Midpoint(walk) => implicit(walk, [x, y]),
            Self::Height(line) => y - line.start.y.to_f64() - line.slope() * (x - line.start.x.to_f64()),
            Self::Circle(Circle { centre, radius }) => {
                (x - f64::from(centre.x)).powi(2) + (y - f64::from(centre.y)).powi(2) - f64::from(radius).powi(2)
            }
        }
    }

    /// With this figure's numbers put in.
    pub fn formula(self) -> String {
        let term = |value: f64| format!("{} {}", if value < 0.0 { '−' } else { '+' }, decimal(value.abs()));
        let from = |axis: Axis, value: i32| match value {
            0 => axis.name().to_owned(),
            _ => format!("({} {})", axis.name(), term(-f64::from(value))),
        };
        let sum = match self {
            Self::Midpoint(walk) => {
                let across = -2.0 * walk.dx() as f64 * f64::from(walk.y_step());
                let along = 2.0 * walk.dy() as f64 * f64::from(walk.x_step());
                let first = walk.first();
                format!(
                    "{}{} {}{}",
                    decimal(across),
                    from(walk.axis.other(), first.y),
                    term(along),
                    from(walk.axis, first.x)
                )
            }
            Self::Height(line) => format!("y {}x {}", term(-line.slope()), term(self.at([0.0; 2]))),
            Self::Circle(Circle { centre, radius }) => {
                format!("{}² + {}² − {}", from(Axis::X, centre.x), from(Axis::Y, centre.y), i64::from(radius).pow(2))
            }
        };
        format!("{}(x,y) = {sum}", self.name())
    }

    /// Where `point` is, such as "above the line".
    pub fn place_of(self, point: [f64; 2], y_axis: YAxis) -> String {
        let value = self.at(point);
        let side = match self {
            _ if value.abs() < 1e-9 => "on",
            Self::Midpoint(walk) => walk.side(y_axis, value < 0.0),
            Self::Height(_) => y_axis.sides(Axis::X)[usize::from(value > 0.0)],
            Self::Circle(_) => ["inside", "outside"][usize::from(value > 0.0)],
        };
        format!("{side} the {}", if matches!(self, Self::Circle(_)) { "circle" } else { "line" })
    }

    /// The negative side is the left side's colour, and the positive the right's.
    pub(super) fn shade_sides(self, pen: &mut Pen) {
        let (corners, palette) = (pen.board.grid.corners(), pen.palette());
        let negative = match self {
            Self::Circle(circle) => pen.rim(circle),
            _ => coverage::clip(&corners, |point| -self.at(point)),
        };
        pen.shade(&corners, palette.side(Side::Right).faded(0.16));
        pen.shade(&negative, palette.paper);
        pen.shade(&negative, palette.side(Side::Left).faded(0.2));
    }

    /// Each label is in the corner that is furthest from the figure, or at a circle's centre.
    pub(super) fn label_sides(self, pen: &mut Pen) {
        let board = pen.board.rect().intersect(pen.room);
        let mut places = pen.board.grid.corners().map(|corner| (self.at(corner), board.clamp(pen.board.at(corner))));
        places.sort_by(|a, b| a.0.total_cmp(&b.0));
        let [mut least, .., greatest] =
            places.map(|(value, place)| (value, place, (board.center() - place).normalized()));
        if let Self::Circle(Circle { centre, .. }) = self {
            least = (self.at(centre.centre().to_f64()), pen.board.centre(centre) + vec2(0.0, 10.0), Vec2::DOWN);
        }
        for ((value, place, way), sign, relation) in [(least, -1.0, '<'), (greatest, 1.0, '>')] {
            if value * sign > 0.0 {
                let way = vec2(way.x.signum() * f32::from(way.x != 0.0), way.y.signum());
                pen.label(place + way * 4.0, way, format!("{} {relation} 0", self.name()), pen.palette().text);
            }
        }
    }
}

/// Lays out a preview at the top of `room`, with `pixel` points to a pixel. Returns its part of the grid and its place.
pub fn true_size(figure: &mut Figure, room: Rect, grid: Grid, centre: Pixel, pixel: f32) -> (Grid, Rect) {
    let (part, palette) =
        (grid.part_around(centre, [((room.width() - 14.0) / pixel).max(1.0) as u32, 240]), figure.palette);
    let size = size_to_fit("True size", 0.87 * figure.type_size, room.width());
    figure.text("True size", pos2(room.center().x, room.top() + 0.6 * size), Align::Center, size, palette.faint_text);
    let sides = vec2(part.width as f32, part.height as f32) * pixel;
    let corner = Pos2::new(room.center().x - sides.x / 2.0, room.top() + 1.4 * size + 8.0);
    let place = Rect::from_min_size((corner / pixel).round() * pixel, sides);
    figure.fill(place.expand(6.0), palette.paper);
    figure.outline(place.expand(6.0), palette.axis_line, 1.0);
    (part, place)
}
