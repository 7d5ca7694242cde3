//! All the commands, each with its label, tooltip and shortcuts. The menus, the buttons, the keyboard handling and the
//! list of shortcuts are all built from them.

mod shortcut;

use std::borrow::Cow;
use std::path::PathBuf;

use egui::Key;
pub use shortcut::{KeyContext, key_names, note_focus, pressed};
use shortcut::{Scope, Shortcut};

use super::state::chooser::Purpose;
use super::state::view::Direction;
use crate::compare::Remedy;
use crate::compare::fixes::{Fix, Risk};
use crate::raster::Pixel;
use crate::report::PictureFormat;
use crate::scene::Scene;
use crate::scene::lessons::{self, SlideRef};
use crate::scene::look::{Overlay, Panes, SecondPane};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Open,
    Save,
    SaveAs,
    Export(PictureFormat),
    ExportLesson,
    CopyCommandLine,
    CopyLink,
    #[cfg_attr(
        not(any(test, target_family = "wasm")),
        expect(dead_code, reason = "the desktop takes a link on the command line")
    )]
    OpenLink(String),
    /// Uses the file that the user chose in a file dialog.
    UseFile(Purpose, PathBuf),
    Restore(PathBuf),
    /// Replaces the scene, as one step that can be undone.
    Load(Scene),

    Undo,
    Redo,
    Nudge(Arrow),
    NextPoint,
    NextShape,
    Swap,
    Remove,
    Apply(Remedy),
    UseFix(Box<Fix>),
    /// Draws the scene at a window size at which a corner or a line is missing.
    ShowRisk(Risk),

    /// Opens the algorithm as Python.
    EditCode,
    StartLab,
    /// Allows code that came from a file or a link to run.
    RunCode,
    SaveCode,
    CloseCode,
    /// Replaces only the grid and the shapes with this scene's.
    ShowShapes(Scene),

    Identify,
    /// Accepts the match with this index as the source of the picture.
    TakeMatch(usize),
    CloseIdentity,
    ClosePicture,

    Step(Direction),
    /// The command of a presentation clicker. It goes through a slide's working, then through its steps, and then to
    /// the next slide.
    Advance(Direction),
    Play,
    First,
    Last,

    Practice,
    /// The user's answer in practice mode: the pixel that they think comes next.
    Answer(Pixel),
    /// Shows the calculation for the current practice question.
    ShowAnswer,
    StartAgain,
    ResumePractice,
    SaveResults,
    AnotherLine,
    /// Opens the exercises of the handout with this seed.
    OpenSheet(u64),

    ZoomIn,
    ZoomOut,
    Pan(Arrow),
    Fit,
    Toggle(Overlay),
    /// Switches between two panes and one pane that shows both sides.
    ToggleOverlay,
    Panes(Panes),
    SecondPane(SecondPane),
    Jump(Direction),
    /// Shows the tab with this index.
    ShowTab(usize),
    Cancel,

    Present,
    Blank,
    SetTheme(egui::ThemePreference),
    HidePanel,
    ListKeys,

    OpenLesson(SlideRef),
    /// Shows the slide with this index in the open lesson.
    ShowSlide(usize),
    TurnSlide(Direction),
    AddSlide,
    /// Undoes any change to the figure of the current slide.
    ResetSlide,
    UpdateSlide,
    MoveSlide(Direction),
    DeleteSlide,
    EditLesson,
    CloseLesson,

    TimeScene,
    RunSurvey,
}

/// A direction on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Left,
    Right,
    Up,
    Down,
}

impl Arrow {
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Up, Self::Down];

    /// One step in this direction. Positive x is to the right, and positive y is up.
    pub fn step(self) -> Pixel {
        match self {
            Self::Left => Pixel::new(-1, 0),
            Self::Right => Pixel::new(1, 0),
            Self::Up => Pixel::new(0, 1),
            Self::Down => Pixel::new(0, -1),
        }
    }

    fn arrow(self) -> Key {
        match self {
            Self::Left => Key::ArrowLeft,
            Self::Right => Key::ArrowRight,
            Self::Up => Key::ArrowUp,
            Self::Down => Key::ArrowDown,
        }
    }
}

/// A command's label, tooltip and shortcuts.
pub struct Description {
    pub label: Cow<'static, str>,
    pub tooltip: &'static str,
    /// Menus and tooltips show the first shortcut.
    shortcuts: Vec<Shortcut>,
}

const DIGITS: [Key; 6] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6];

fn described(label: impl Into<Cow<'static, str>>, tooltip: &'static str, shortcuts: &[Shortcut]) -> Description {
    Description { label: label.into(), tooltip, shortcuts: shortcuts.into() }
}

fn describe_overlay(overlay: Overlay) -> Description {
    match overlay {
        Overlay::Pixels => described("The pixels", "Hide the pixels to ask the class which ones will be drawn", &[]),
        Overlay::Differences => described("Highlight", "Mark the pixels that are different", &[Shortcut::new(Key::D)]),
        Overlay::TrueLine => described("The true line", "Show the mathematical line between the endpoints", &[]),
        Overlay::Centres => described("Pixel centres", "Show the points with integer coordinates", &[]),
        Overlay::Diamonds => described("Diamonds", "OpenGL lights a pixel when the line leaves its diamond", &[]),
        Overlay::Triangle => described("dx and dy", "Show the triangle whose sides give the slope", &[]),
        Overlay::Signs => described("Signs", "Show the shape's equation (F or D) and its sign on each side", &[]),
        Overlay::TrueSize => {
            described("True size", "Show the picture without zoom: each pixel is one screen pixel", &[])
        }
    }
}

impl Command {
    /// Every command that has a key.
    pub fn keyed() -> impl Iterator<Item = Self> {
        use Command as C;
        let plain = [
            C::Open,
            C::Save,
            C::SaveAs,
            C::RunCode,
            C::Undo,
            C::Redo,
            C::NextPoint,
            C::NextShape,
            C::Swap,
            C::Remove,
            C::Play,
            C::First,
            C::Last,
            C::ZoomIn,
            C::ZoomOut,
            C::Fit,
            C::Toggle(Overlay::Differences),
            C::ToggleOverlay,
            C::Cancel,
            C::Present,
            C::Blank,
            C::HidePanel,
            C::ListKeys,
            C::Practice,
            C::AddSlide,
        ];
        let directed = [Direction::Back, Direction::Forward]
            .map(|way| [C::Step(way), C::Jump(way), C::TurnSlide(way), C::Advance(way)]);
        let arrows = Arrow::ALL.map(|way| [C::Nudge(way), C::Pan(way)]);
        let tabs = (0..DIGITS.len()).map(C::ShowTab);
        plain
            .into_iter()
            .chain(directed.into_iter().flatten())
            .chain(arrows.into_iter().flatten())
            .chain(tabs)
            .chain(SecondPane::ALL.map(C::SecondPane))
    }

    #[expect(clippy::too_many_lines, reason = "it is a table, with a row for each command")]
    pub fn describe(&self) -> Description {
        use Direction::{Back, Forward};
        let (key, command) = (Shortcut::new, Shortcut::command);
        let [stepping, presenting, slides] = [Scope::Stepping, Scope::Presenting, Scope::Slides]
            .map(|scope| move |key| Shortcut::new(key).within(scope));
        match *self {
            Self::Open => described("Open…", Purpose::Open.title(), &[command(Key::O)]),
            Self::Save => described("Save", "Save the scene or the lesson to its file", &[command(Key::S)]),
            Self::SaveAs => {
                described("Save as…", "Save the scene or the lesson to another file", &[command(Key::S).shift()])
            }
            Self::Export(PictureFormat::Svg) => {
                described("Export the panes as SVG…", "Save a vector image, which is sharp at any size", &[])
            }
            Self::Export(PictureFormat::Png) => described("Export the panes as PNG…", "Save a raster image", &[]),
            Self::ExportLesson => described("Export the lesson to print…", Purpose::ExportLesson.title(), &[]),
            Self::CopyCommandLine => described("Copy as command", "Copy the command line that opens this scene", &[]),
            Self::CopyLink => described("Copy link", "Copy a link that opens this scene or lesson in a browser", &[]),
            Self::OpenLink(_) => described("Open a link", "", &[]),
            Self::UseFile(purpose, _) => described(purpose.title(), "", &[]),
            Self::Restore(_) => described("Restore unsaved work", "", &[]),
            Self::Load(_) => described("Show", "Open this scene", &[]),

            Self::Undo => described("Undo", "Undo the last change", &[command(Key::Z)]),
            Self::Redo => {
                described("Redo", "Redo the change that you undid", &[command(Key::Y), command(Key::Z).shift()])
            }
            Self::Nudge(way) => {
                described("Nudge", "Move the selected point", &[key(way.arrow()), key(way.arrow()).shift()])
            }
            Self::NextPoint => described("Next point", "The arrow keys move the highlighted point", &[key(Key::E)]),
            Self::NextShape => described("Next shape", "Select the next shape", &[key(Key::L)]),
            Self::Swap => described("Swap", "Swap the endpoints", &[key(Key::S)]),
            Self::Remove => described("Remove", "Remove this shape", &[key(Key::Delete), key(Key::Backspace)]),
            Self::Apply(remedy) => described(remedy.label(), remedy.effect(), &[]),
            Self::UseFix(_) => described("Fix", "Make this change to the scene", &[]),
            Self::ShowRisk(_) => {
                described("Show me", "Draw the scene in a window of the size that has this problem", &[])
            }

            Self::EditCode => described(
                "Edit this algorithm",
                "Open the algorithm as Python code, and see each change immediately",
                &[],
            ),
            Self::StartLab => described("Start the lab", "Open a Python file with the steps to fill in", &[]),
            Self::RunCode => described("Run", "Run this code, now and after each change", &[command(Key::Enter)]),
            Self::SaveCode => {
                described("Save the code…", "Save the code as a Python file that `lab check` can grade", &[])
            }
            Self::CloseCode => described("Close", "Remove the code, and go back to the built-in algorithm", &[]),
            Self::ShowShapes(_) => described("Show", "Draw these shapes", &[]),

            Self::Identify => described("Identify", "Find out which algorithm or library drew the picture", &[]),
            Self::TakeMatch(index) => described(
                if index == 0 { "Show with its causes" } else { "Show" },
                "Assume that this match drew the picture, and explain how it differs from the right pane",
                &[],
            ),
            Self::CloseIdentity => described("Close", "Close this list without changing the scene", &[]),
            Self::ClosePicture => described("Close", "Close the picture, and draw with the algorithm again", &[]),

            Self::Step(Forward) => {
                described("Step", "Go forward one step", &[stepping(Key::ArrowRight), stepping(Key::ArrowDown)])
            }
            Self::Step(Back) => described("Back", "Go back one step", &[Key::ArrowLeft, Key::ArrowUp].map(stepping)),
            Self::Advance(Forward) => described(
                "Next",
                "Go to the next line, step or slide",
                &[key(Key::PageDown), slides(Key::ArrowRight), slides(Key::ArrowDown), slides(Key::Space)],
            ),
            Self::Advance(Back) => described(
                "Back",
                "Go to the previous line, step or slide",
                &[key(Key::PageUp), slides(Key::ArrowLeft), slides(Key::ArrowUp), slides(Key::Backspace)],
            ),
            Self::Play => described("Play", "Play or pause", &[key(Key::Space)]),
            Self::First => described("Start", "Go back to the start, before the first pixel", &[stepping(Key::Home)]),
            Self::Last => described("End", "Go to the last pixel", &[stepping(Key::End)]),

            Self::Practice => described("Practice", "Hide the answers, and click each next pixel", &[stepping(Key::Q)]),
            Self::Answer(_) => described("Answer", "Choose this pixel as the next one", &[]),
            Self::ShowAnswer => {
                described("Show me", "Show how to calculate this step. You then get no mark for it", &[])
            }
            Self::StartAgain => described("Start again", "Delete your answers to this exercise", &[]),
            Self::ResumePractice => described("Practise", "Continue your last exercise, or start a new one", &[]),
            Self::SaveResults => described("Save to hand in…", Purpose::SaveResults.title(), &[]),
            Self::AnotherLine => described("Another line", "Start a new exercise at the selected level", &[]),
            Self::OpenSheet(_) => described("Open", "Practise the six exercises of the handout with this number", &[]),

            Self::ZoomIn => described("Zoom in", "Make the pixels larger", &[key(Key::Plus), key(Key::Equals)]),
            Self::ZoomOut => described("Zoom out", "Make the pixels smaller", &[key(Key::Minus)]),
            Self::Pan(way) => described("Pan", "Move the view in that direction", &[key(way.arrow()).alt()]),
            Self::Fit => described("Fit", "Fit the grid in the panes", &[key(Key::F)]),
            Self::Toggle(overlay) => describe_overlay(overlay),
            Self::Panes(Panes::Both) => described("Both panes", "", &[]),
            Self::Panes(Panes::Left) => described("The left pane", "", &[]),
            Self::Panes(Panes::Right) => described("The right pane", "", &[]),
            Self::Panes(Panes::Overlay) => described("Both, overlaid", "", &[]),
            Self::Panes(Panes::None) => described("Only the slide's text", "", &[]),
            Self::SecondPane(SecondPane::Code) => {
                described("Code", "Show the pseudo-code in large text", &[stepping(Key::K)])
            }
            Self::SecondPane(SecondPane::CloseUp) => {
                described("Close-up", "Show a close-up of the current decision", &[stepping(Key::C)])
            }
            Self::SecondPane(SecondPane::Against) => {
                described("GPU", "Show the pixels that the steps are compared with", &[stepping(Key::G)])
            }
            Self::SecondPane(SecondPane::FirstOctant) => described(
                "First octant",
                "Show the line mirrored into the first octant, as the loop sees it",
                &[stepping(Key::R)],
            ),
            Self::ToggleOverlay => described("Overlay", "Show both sides in one pane", &[key(Key::O)]),
            Self::Jump(Forward) => {
                described("Next difference", "Select the next pixel that is different", &[key(Key::N)])
            }
            Self::Jump(Back) => {
                described("Previous difference", "Select the previous pixel that is different", &[key(Key::N).shift()])
            }
            Self::ShowTab(index) => described("Tab", "Choose a tab", DIGITS.get(index).copied().map(key).as_slice()),
            Self::Cancel => described("Cancel", "Clear the selection, or stop presenting", &[key(Key::Escape)]),

            Self::Present => {
                described("Present", "Use the full screen, with large text", &[key(Key::P), key(Key::F11)])
            }
            Self::Blank => {
                described("Blank", "Make the screen black, or show it again", &[Key::B, Key::Period].map(presenting))
            }
            Self::SetTheme(egui::ThemePreference::System) => described("System theme", "", &[]),
            Self::SetTheme(egui::ThemePreference::Light) => described("Light", "", &[]),
            Self::SetTheme(egui::ThemePreference::Dark) => described("Dark", "", &[]),
            Self::HidePanel => described("Hide the panel", "Give all the space to the panes", &[key(Key::H)]),
            Self::ListKeys => described("Keys", "List the keyboard shortcuts", &[key(Key::Questionmark), key(Key::F1)]),

            Self::OpenLesson(place) => {
                described(&*lessons::ALL[place.lesson].title, "Press Page Down to move through the lesson", &[])
            }
            Self::ShowSlide(_) => described("Slide", "Show this slide", &[]),
            Self::TurnSlide(Back) => described("◀", "Go to the previous slide", &[key(Key::OpenBracket)]),
            Self::TurnSlide(Forward) => described("▶", "Go to the next slide", &[key(Key::CloseBracket)]),
            Self::AddSlide => described(
                "Add this view as a slide",
                "Add it after the current slide, or start a new lesson with it",
                &[command(Key::M)],
            ),
            Self::ResetSlide => described("Reset", "Show this slide's original figure again", &[]),
            Self::UpdateSlide => described("Update", "Replace this slide's view with the current view", &[]),
            Self::MoveSlide(Back) => described("Up", "Move this slide earlier", &[]),
            Self::MoveSlide(Forward) => described("Down", "Move this slide later", &[]),
            Self::DeleteSlide => described("Delete", "Delete this slide", &[]),
            Self::EditLesson => described("Edit the lesson", "List the slides, and change their text and order", &[]),
            Self::CloseLesson => described("Close the lesson", "Close the lesson, and keep the current scene", &[]),

            Self::TimeScene => {
                described("Time this scene", "Measure how long each algorithm and OpenGL take to draw this scene", &[])
            }
            Self::RunSurvey => {
                described("Run the survey", "Draw about a million lines, and check each one against OpenGL's rule", &[])
            }
        }
    }

    /// The label of a toggle command while the toggle is on.
    pub fn label_while_on(&self) -> Option<&'static str> {
        match self {
            Self::Play => Some("Pause"),
            Self::EditLesson => Some("Stop editing the lesson"),
            Self::Present => Some("Stop presenting"),
            Self::HidePanel => Some("Show the panel"),
            _ => None,
        }
    }
}
