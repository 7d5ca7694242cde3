//! How a scene is looked at. None of this changes a pixel, but a slide keeps it and an export shows it.

use crate::raster::Pixel;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub tab: Tab,
    pub panes: Panes,
    pub beside: Beside,
    pub overlays: Overlays,
    pub selected: Option<Pixel>,
    pub hides_panel: bool,
    /// While stepping, the answers are hidden until they are given.
    pub is_practice: bool,
}

impl Look {
    pub fn is_stepping(&self) -> bool {
        self.tab == Tab::Steps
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
        ["compare", "steps", "costs", "options", "survey", "lab"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Compare", "Steps", "Costs", "Options", "Survey", "Lab"][self as usize]
    }

    pub fn tooltip(self) -> &'static str {
        match self {
            Self::Compare => "The algorithm, the endpoints, and why pixels differ",
            Self::Steps => "Step through the algorithm, pixel by pixel",
            Self::Costs => "What each algorithm costs, and how close it stays",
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
}

impl Panes {
    pub const ALL: [Self; 4] = [Self::Both, Self::Left, Self::Right, Self::Overlay];

    pub fn id(self) -> &'static str {
        ["both", "left", "right", "overlay"][self as usize]
    }
}

/// What the right pane shows while stepping.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Beside {
    #[default]
    CloseUp,
    /// The GPU, or whatever else the scene is compared against.
    Against,
    FirstOctant,
}

impl Beside {
    pub const ALL: [Self; 3] = [Self::CloseUp, Self::Against, Self::FirstOctant];

    pub fn id(self) -> &'static str {
        ["close-up", "against", "first-octant"][self as usize]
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
        ["pixels", "differences", "true-line", "centres", "diamonds", "triangle", "signs", "true-size"][self as usize]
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
