//! Panes, panels and menus. Each is a function that takes the state that it shows or edits, and returns the command
//! that the user chose, if any. None of them calls OpenGL.

pub mod buttons;
pub mod code_editor;
pub mod figure;
pub mod help;
pub mod identity;
pub mod menus;
pub mod panels;
pub mod panes;
pub mod slide;
pub mod theme;
pub mod typed_path;
pub mod widgets;
