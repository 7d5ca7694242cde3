//! View settings. They do not change which pixels are lit, but slides store them and exported pictures use them.

use crate::raster::Pixel;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ViewSettings {
    pub tab: Tab,
    pub panes: Panes,
    pub beside: SecondPane,
    pub overlays: Overlays,
    pub selected: Option<Pixel>,
    pub hides_panel: bool,
    pub practice: Practising,
}

/// The practice mode. While practising, each step's answer is hidden until the user has entered it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Practising {
    #[default]
    Off,
    /// The true line is shown, and the decision value is optional.
    Guided,
    /// The true line is hidden, and the decision value must be given.
    Strict,
}

impl ViewSettings {
    pub fn is_stepping(&self) -> bool {
        self.tab == Tab::Steps
    }

    pub fn is_practice(&self) -> bool {
        self.practice != Practising::Off
    }

    pub fn shows(&self, overlay: Overlay) -> bool {
        self.overlays.has(overlay)
    }
}

/// What the panel under the panes shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Compare,
    Steps,
    Costs,
    Options,
    Survey,
    Lab,
}

impl Tab {
    pub const ALL: [Self; 6] = [Self::Compare, Self::Steps, Self::Costs, Self::Options, Self::Survey, Self::Lab];

    pub fn id(self) -> &'static str {
        match self {
            Self::Compare => "compare",
            Self::Steps => "steps",
            Self::Costs => "costs",
            Self::Options => "options",
            Self::Survey => "survey",
            Self::Lab => "lab",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Compare => "Compare",
            Self::Steps => "Steps",
            Self::Costs => "Costs",
            Self::Options => "Options",
            Self::Survey => "Survey",
            Self::Lab => "Lab",
        }
    }

    pub fn tooltip(self) -> &'static str {
        match self {
            Self::Compare => "The algorithm, the endpoints, and why pixels differ",
            Self::Steps => "Step through the algorithm, pixel by pixel",
            Self::Costs => "What each algorithm costs, and how close it stays to the true line",
            Self::Options => "The grid, what is drawn over it, and how OpenGL draws",
            Self::Survey => "Find out how this driver draws lines",
            Self::Lab => "Write DDA and Bresenham yourself, and have them checked",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Panes {
    #[default]
    Both,
    Left,
    Right,
    /// Both sides in one pane.
    Overlay,
    /// For a slide that is only text.
    None,
}

impl Panes {
    /// The choices that show a picture.
    pub const PICTURES: [Self; 4] = [Self::Both, Self::Left, Self::Right, Self::Overlay];
    pub const ALL: [Self; 5] = [Self::Both, Self::Left, Self::Right, Self::Overlay, Self::None];

    pub fn id(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::Left => "left",
            Self::Right => "right",
            Self::Overlay => "overlay",
            Self::None => "none",
        }
    }
}

/// What the right pane shows while stepping.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SecondPane {
    #[default]
    CloseUp,
    /// The GPU, or whatever else the scene is compared against.
    Against,
    FirstOctant,
    /// The pseudo-code, in large type.
    Code,
}

impl SecondPane {
    pub const ALL: [Self; 4] = [Self::CloseUp, Self::Against, Self::FirstOctant, Self::Code];

    pub fn id(self) -> &'static str {
        match self {
            Self::CloseUp => "close-up",
            Self::Against => "against",
            Self::FirstOctant => "first-octant",
            Self::Code => "code",
        }
    }
}

/// Something that a pane can show or leave out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlay {
    Pixels,
    Differences,
    TrueLine,
    Centres,
    Diamonds,
    Triangle,
    Signs,
    TrueSize,
}

impl Overlay {
    pub const ALL: [Self; 8] = [
        Self::Pixels,
        Self::Differences,
        Self::TrueLine,
        Self::Centres,
        Self::Diamonds,
        Self::Triangle,
        Self::Signs,
        Self::TrueSize,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::Pixels => "pixels",
            Self::Differences => "differences",
            Self::TrueLine => "true-line",
            Self::Centres => "centres",
            Self::Diamonds => "diamonds",
            Self::Triangle => "triangle",
            Self::Signs => "signs",
            Self::TrueSize => "true-size",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overlays([bool; Overlay::ALL.len()]);

impl Default for Overlays {
    fn default() -> Self {
        Self(Overlay::ALL.map(|overlay| matches!(overlay, Overlay::Pixels | Overlay::Differences | Overlay::TrueLine)))
    }
}

impl Overlays {
    pub fn has(self, overlay: Overlay) -> bool {
        self.0[overlay as usize]
    }

    pub fn set(&mut self, overlay: Overlay, is_on: bool) {
        self.0[overlay as usize] = is_on;
    }
}
