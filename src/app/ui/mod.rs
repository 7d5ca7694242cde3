//! Panes, panels and menus. Each takes the state that it shows or edits, and returns any command that
//! was asked for. None makes a GL call.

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
