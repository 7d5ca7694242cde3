//! The graphics and system libraries that linelab recognizes by their headers.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Library {
    /// Borland's graphics.h.
    Bgi,
    Gl,
    Sdl,
    Raylib,
    Sfml,
    Qt,
    Windows,
    /// Turbo C++'s iostream.h.
    OldStreams,
    /// A header that needs no stub of its own, such as conio.h.
    Console,
}

impl Library {
    pub fn of(header: &str) -> Option<Self> {
        let file = header.rsplit('/').next().unwrap_or(header);
        // Qt's headers have no file extension.
        let is_a_qt_class = file.starts_with('Q') && !file.contains('.') && !file.eq_ignore_ascii_case("queue");
        if is_a_qt_class {
            return Some(Self::Qt);
        }
        if header.starts_with("SFML/") {
            return Some(Self::Sfml);
        }
        let file = file.to_lowercase();
        Some(match file.strip_suffix(".h")? {
            "graphics" | "winbgim" | "easyx" | "sdl_bgi" => Self::Bgi,
            "gl" | "glu" | "glut" | "glext" | "glew" | "glad" | "glfw3" | "freeglut" | "freeglut_std" | "opengl" => {
                Self::Gl
            }
            "sdl" | "sdl_render" | "sdl_video" | "sdl_events" | "sdl_timer" | "sdl_rect" | "sdl_main" => Self::Sdl,
            "raylib" => Self::Raylib,
            "windows" | "winuser" | "wingdi" | "windowsx" => Self::Windows,
            "iostream" | "iomanip" | "fstream" | "constream" | "constrea" | "stream" => Self::OldStreams,
            "conio" | "dos" | "bios" | "process" | "alloc" | "malloc" | "mem" | "io" | "tchar" | "stdafx" | "pch"
            | "unistd" => Self::Console,
            _ => return None,
        })
    }
}
