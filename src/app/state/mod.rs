//! The state of the window: the scene, the view and the background jobs. Nothing here draws a widget.

pub mod advising;
pub mod camera;
pub mod chooser;
pub mod comparing;
pub mod costs;
pub mod documents;
pub mod editor;
pub mod identifying;
pub mod job;
pub mod layers;
pub mod memory;
pub mod practice;
pub mod recovery;
pub mod snapshot;
pub mod source;
pub mod stepper;
pub mod student;
pub mod survey;
pub mod view;
