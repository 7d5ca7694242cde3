//! The panels. Each edits the scene or the view and shows results; none makes a GL call.

pub mod algorithm;
pub mod costs;
pub mod differences;
pub mod file_dialog;
pub mod help;
pub mod lab;
pub mod menus;
pub mod options;
pub mod sentence;
pub mod shapes;
pub mod status;
pub mod steps;
pub mod survey;
mod widgets;

pub use widgets::columns;
