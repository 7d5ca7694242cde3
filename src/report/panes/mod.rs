//! What the panes show, as figures. The window paints these and an export writes them, so the two agree.

pub mod close_up;
mod first_octant;
pub mod listing;
mod marks;
mod measures;
mod outlines;
mod overlays;
mod progress;
#[cfg(test)]
mod tests;

use emath::Rect;
pub use marks::{BEACON_SIZE, SMALLEST_MARKED_CELL};
pub use overlays::{Equation, true_size};

use super::figure::{Figure, Pen};
use super::palette::{Colour, Palette};
use super::sides;
use crate::compare::{Comparison, Side};
use crate::raster::{Moment, Pixel, Subject};
use crate::scene::look::{Overlay, Panes, Practising, SecondPane, ViewSettings};
use crate::scene::{Against, Handle, Scene};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaneKind {
    Side(Side),
    /// Both sides at once.
    Overlay,
    /// The left side's pixels so far.
    Steps,
    CloseUp,
    FirstOctant,
    Code,
}

impl PaneKind {
    /// Does it show the scene's own grid?
    pub fn has_grid(self) -> bool {
        !matches!(self, Self::CloseUp | Self::FirstOctant | Self::Code)
    }

    fn side(self) -> Option<Side> {
        if let Self::Side(side) = self { Some(side) } else { None }
    }
}

/// One of the canvases that a comparison's panes are made of.
#[derive(Clone, Copy)]
pub enum Layer {
    Side(Side),
    Shared,
    Excess(Side),
}

/// The indices of the differences and joints that a pane has room to mark.
#[derive(Default)]
pub struct Marked {
    pub differences: Vec<usize>,
    pub joints: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Content<'a> {
    pub scene: &'a Scene,
    pub look: ViewSettings,
    pub selected: Handle,
    /// In the window, this may be of a slightly earlier scene. A figure of steps needs none.
    pub comparison: Option<&'a Comparison>,
    /// This is present while stepping.
    pub moment: Option<Moment<'a>>,
    pub question: Question,
    /// On a slide or when presenting, this is the working that has been shown, and the titles are in words.
    pub working: Option<&'a [String]>,
}

/// In practice, how far the user has got with the current step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Question {
    #[default]
    Open,
    /// The user gave this pixel, and is asked again.
    Missed(Pixel),
    Revealed,
}

impl<'a> Content<'a> {
    /// With nothing to compare, nothing stepped through, and no words.
    pub fn new(scene: &'a Scene, look: ViewSettings, selected: Handle) -> Self {
        Self { scene, look, selected, comparison: None, moment: None, question: Question::Open, working: None }
    }

    /// Is this practice, in which the user gives each next pixel?
    pub fn is_concealed(&self) -> bool {
        self.look.is_practice() && self.moment.is_some_and(|moment| moment.trace().has_choices())
    }

    /// Is the current step's answer still hidden?
    pub fn hides_answer(&self) -> bool {
        self.is_concealed() && self.question != Question::Revealed
    }

    /// In strict practice the true line would let the eye do the algorithm's work.
    fn hides_line(&self) -> bool {
        let is_asking = self.is_concealed() && self.moment.is_some_and(|moment| moment.step().is_some());
        is_asking && self.look.practice == Practising::Strict
    }

    fn mark_missed_pixel(&self, pen: &mut Pen) {
        if let Question::Missed(pixel) = self.question
            && self.is_concealed()
            && pen.board.grid.contains(pixel)
        {
            marks::cross(pen, pixel);
        }
    }

    /// Does a pane show what the driver drew?
    pub fn shows_the_driver(&self) -> bool {
        let is_right = |kind: &PaneKind| matches!(kind, PaneKind::Side(Side::Right) | PaneKind::Overlay);
        self.scene.settings.against == Against::Gpu && self.kinds().iter().any(is_right)
    }

    /// What the right pane can show while stepping.
    pub fn choices_beside(&self) -> Vec<SecondPane> {
        let trace = self.moment.map(Moment::trace);
        let is_possible = |beside: &SecondPane| match beside {
            SecondPane::CloseUp => trace.is_some_and(|trace| !trace.is_replay()),
            SecondPane::Against => !self.is_concealed(),
            SecondPane::FirstOctant => trace.is_some_and(|trace| trace.has_choices() && trace.line().is_some()),
            SecondPane::Code => trace.is_some_and(|trace| !trace.is_replay()),
        };
        SecondPane::ALL.into_iter().filter(is_possible).collect()
    }

    pub fn beside(&self) -> SecondPane {
        let choices = self.choices_beside();
        if choices.contains(&self.look.beside) { self.look.beside } else { choices[0] }
    }

    pub fn kinds(&self) -> Vec<PaneKind> {
        let [left, right] = match self.moment.map(|_| self.beside()) {
            None => Side::BOTH.map(PaneKind::Side),
            Some(SecondPane::CloseUp) => [PaneKind::Steps, PaneKind::CloseUp],
            Some(SecondPane::Against) => [PaneKind::Steps, PaneKind::Side(Side::Right)],
            Some(SecondPane::FirstOctant) => [PaneKind::Steps, PaneKind::FirstOctant],
            Some(SecondPane::Code) => [PaneKind::Steps, PaneKind::Code],
        };
        match self.look.panes {
            Panes::None => Vec::new(),
            Panes::Left => vec![left],
            Panes::Right => vec![right],
            Panes::Overlay if self.moment.is_none() => vec![PaneKind::Overlay],
            Panes::Both | Panes::Overlay => vec![left, right],
        }
    }

    pub fn title(&self, kind: PaneKind) -> String {
        let side = |side| match (self.comparison, self.moment) {
            (Some(comparison), _) if self.working.is_some() => sides::title_in_words(comparison, side),
            (Some(comparison), _) => sides::title(comparison, side),
            (None, Some(moment)) if self.working.is_some() => sides::method_in_words(moment.trace().method()),
            (None, moment) => format!("CPU: {}", moment.map_or("", |moment| moment.trace().method().id)),
        };
        let equation = self.shown_equation();
        match (kind, equation) {
            (PaneKind::Side(Side::Left) | PaneKind::Steps, Some(equation)) => equation.formula(),
            (PaneKind::Side(_) | PaneKind::Overlay, _) if !self.look.shows(Overlay::Pixels) => String::new(),
            (PaneKind::Side(own), _) => side(own),
            (PaneKind::Steps, _) => side(Side::Left),
            (PaneKind::Overlay, _) => format!("{}   over   {}", side(Side::Left), side(Side::Right)),
            (PaneKind::CloseUp, _) => {
                self.moment.and_then(Moment::latest).map_or_else(String::new, |pixel| format!("At {pixel}"))
            }
            (PaneKind::FirstOctant, _) => "In the first octant".to_owned(),
            (PaneKind::Code, _) => String::new(),
        }
    }

    fn subject(&self) -> Option<Subject> {
        self.scene.subject_at(self.selected)
    }

    pub fn equation(&self) -> Option<Equation> {
        if self.hides_line() { None } else { Equation::of(self.subject()?) }
    }

    /// The equation, if the view shows its sign on each side of the line.
    fn shown_equation(&self) -> Option<Equation> {
        if self.look.shows(Overlay::Signs) { self.equation() } else { None }
    }

    /// Does this pane mark the pixels that disagree?
    pub fn has_marks(&self, kind: PaneKind) -> bool {
        let is_wanted = self.look.shows(Overlay::Differences) || kind == PaneKind::Overlay;
        is_wanted && self.moment.is_none() && self.look.shows(Overlay::Pixels)
    }

    /// The comparison's canvases that a pane shows, from the bottom up, each with its colour.
    pub fn layers(&self, kind: PaneKind, palette: &Palette) -> Vec<(Layer, Colour)> {
        let is_grey = self.comparison.is_some_and(|comparison| comparison.scene.settings.is_grey());
        let excess = |side| (Layer::Excess(side), palette.side(side));
        match kind {
            _ if !self.look.shows(Overlay::Pixels) => Vec::new(),
            PaneKind::Side(side) if is_grey => vec![(Layer::Side(side), palette.text)],
            PaneKind::Side(side) if self.has_marks(kind) => vec![(Layer::Side(side), palette.lit), excess(side)],
            PaneKind::Side(side) => vec![(Layer::Side(side), palette.lit)],
            PaneKind::Overlay => {
                let shared = (Layer::Shared, palette.lit.faded(if is_grey { 0.5 } else { 1.0 }));
                vec![shared, excess(Side::Left), excess(Side::Right)]
            }
            PaneKind::Steps | PaneKind::CloseUp | PaneKind::FirstOctant | PaneKind::Code => Vec::new(),
        }
    }

    /// Draws the background of a pane, under its layers and its grid lines.
    pub fn draw_under(&self, pen: &mut Pen, kind: PaneKind) {
        if let Some(equation) = self.shown_equation() {
            equation.shade_sides(pen);
        }
        if let Some(moment) = self.moment
            && kind == PaneKind::Steps
        {
            progress::pixels_so_far(pen, moment);
        }
    }

    /// Draws what goes over the layers and the grid lines.
    pub fn draw_over(&self, pen: &mut Pen, kind: PaneKind, marked: &Marked) {
        overlays::lattice(pen, self.look);
        if let Some(window) = self.scene.settings.window
            && self.scene.settings.against == Against::Gpu
        {
            outlines::window_edge(pen, window);
        }
        let comparison = if self.has_marks(kind) { self.comparison } else { None };
        for (comparison, index) in
            comparison.into_iter().flat_map(|own| marked.differences.iter().map(move |index| (own, *index)))
        {
            marks::difference(pen, comparison, index, kind.side());
        }
        if let Some(subject) = self.subject()
            && self.look.shows(Overlay::Triangle)
            && !self.hides_line()
        {
            overlays::triangle(pen, subject);
        }
        outlines::draw(pen, self, kind.side());
        if let Some(equation) = self.shown_equation() {
            equation.label_sides(pen);
        }
        for (comparison, index) in
            comparison.into_iter().flat_map(|own| marked.joints.iter().map(move |index| (own, *index)))
        {
            marks::joint(pen, comparison.joints[index]);
        }
        match (self.moment, self.comparison.zip(self.look.selected)) {
            (Some(moment), _) if kind == PaneKind::Steps => {
                progress::draw(pen, moment, self.hides_answer());
                self.mark_missed_pixel(pen);
            }
            (None, Some((comparison, pixel))) => marks::selected(pen, comparison, self.subject(), pixel),
            _ => {}
        }
        overlays::evaluated_points(pen, self.working.unwrap_or_default());
    }

    /// Draws a pane that does not show the scene's grid. Returns the rectangle that its title goes above.
    pub fn draw_without_grid(&self, figure: &mut Figure, room: Rect, kind: PaneKind) -> Rect {
        match self.moment {
            Some(moment) if kind == PaneKind::FirstOctant => first_octant::draw(figure, room, moment, self),
            Some(moment) if kind == PaneKind::Code => listing::draw(figure, room, moment, self.hides_answer()),
            Some(moment) => close_up::draw(figure, room, moment, self),
            None => room,
        }
    }
}
