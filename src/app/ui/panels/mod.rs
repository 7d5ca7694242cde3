//! The parts below the panes: the message strip, each tab's panel, and the status line.

pub mod algorithm;
pub mod code;
pub mod costs;
pub mod differences;
pub mod fixes;
pub mod lab;
pub mod lesson;
pub mod options;
mod practice;
pub mod sentence;
pub mod shapes;
pub mod status;
mod step_table;
pub mod steps;
pub mod survey;
