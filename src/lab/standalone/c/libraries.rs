//! Connects a C or C++ program to the stubs for its libraries.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use crate::lab::c_source::{Library, Token, Unit};

/// Every program gets these as stubs.h. Each part may use the ones before it.
pub const STUBS: &str = concat!(
    include_str!("stubs/common.h"),
    include_str!("stubs/console.h"),
    include_str!("stubs/bgi.h"),
    include_str!("stubs/opengl.h"),
    include_str!("stubs/sdl.h"),
    include_str!("stubs/raylib.h"),
);

/// The macro that turns on a library's types and constants in the stubs.
fn switch(library: Library) -> Option<&'static str> {
    match library {
        Library::Bgi => Some("LINELAB_BGI"),
        Library::Gl => Some("LINELAB_GL"),
        Library::Sdl => Some("LINELAB_SDL"),
        Library::Raylib => Some("LINELAB_RAYLIB"),
        Library::Windows => Some("LINELAB_WINDOWS"),
        Library::Sfml | Library::Qt | Library::OldStreams | Library::Console => None,
    }
}

/// The standard headers of C++ have no file extension.
pub fn is_standard(header: &str) -> bool {
    const OF_C: &str = "assert ctype errno float inttypes limits locale math setjmp signal stdarg stdbool stddef stdint \
        stdio stdlib string time sys/types sys/time bits/stdc++";
    !header.contains(['.', '/'])
        || header.to_lowercase().strip_suffix(".h").is_some_and(|name| OF_C.split(' ').any(|it| it == name))
}

/// Only GCC has bits/stdc++.h. These are the parts of it that students use.
pub const USUAL_HEADERS: [&str; 18] = [
    "algorithm",
    "array",
    "chrono",
    "climits",
    "cmath",
    "cstring",
    "fstream",
    "functional",
    "iomanip",
    "iostream",
    "map",
    "numeric",
    "queue",
    "set",
    "sstream",
    "stack",
    "string",
    "vector",
];

/// More parts of bits/stdc++.h, each with a name that shows that a program needs it.
pub const RARE_HEADERS: [(&str, &str); 10] = [
    ("bitset", "bitset"),
    ("complex", "complex"),
    ("deque", "deque"),
    ("list", "list"),
    ("numbers", "numbers"),
    ("optional", "optional"),
    ("random", "mt19937"),
    ("tuple", "tuple"),
    ("unordered_map", "unordered_map"),
    ("unordered_set", "unordered_set"),
];

/// Functions, templates and namespaces that the standard library has had only since C++17 or C++20.
pub const RECENT_NAMES: [&str; 11] =
    ["clamp", "filesystem", "gcd", "lcm", "lerp", "numbers", "optional", "ranges", "span", "variant", "views"];

/// Library functions that do nothing here.
const IGNORED: &str = "clrscr clreol gotoxy textcolor textbackground cprintf sound nosound randomize flushall \
    initgraph detectgraph closegraph graphresult graphdefaults restorecrtmode setgraphmode getgraphmode \
    setcurrentwindow setwindowtitle clearviewport setactivepage setvisualpage swapbuffers \
    setcolor getcolor setbkcolor getbkcolor getmaxcolor COLOR RGB GetRValue GetGValue GetBValue setlinestyle setfillstyle setwritemode \
    settextstyle settextjustify setusercharsize textwidth textheight outtext outtextxy linerel moveto moverel arc \
    ellipse pieslice sector bar3d drawpoly fillpoly getarccoords getviewsettings getlinesettings getfillsettings getpalette \
    setlinecolor setfillcolor settextcolor setaspectratio BeginBatchDraw FlushBatchDraw EndBatchDraw \
    clearmouseclick setpalette setfillpattern getevent ReleaseDC XInitThreads \
    SetTargetFPS BeginDrawing ClearBackground DrawText TextFormat DrawFPS CloseWindow IsKeyPressed IsKeyDown";

/// Other names for a stub.
const ALIASES: [(&str, &str); 26] = [
    ("_popen", "popen"),
    ("_pclose", "pclose"),
    ("_getch", "getch"),
    ("bgi_getch", "getch"),
    ("SetPixelV", "SetPixel"),
    ("getche", "getch"),
    ("_getche", "getch"),
    ("_kbhit", "kbhit"),
    ("delay", "sleep"),
    ("Sleep", "sleep"),
    ("usleep", "sleep"),
    ("SDL_Delay", "sleep"),
    ("scanf_s", "scanf"),
    ("cscanf", "scanf"),
    ("glTranslated", "glTranslatef"),
    ("glMultMatrixd", "glMultMatrixf"),
    ("SDL_RenderPoint", "SDL_RenderDrawPoint"),
    ("glLoadMatrixf", "glMultMatrixf"),
    ("glScaled", "glScalef"),
    ("glRotated", "glRotatef"),
    ("setorigin", "setviewport"),
    ("glGenVertexArrays", "glGenBuffers"),
    ("glGetProgramiv", "glGetShaderiv"),
    ("glRecti", "glRectf"),
    ("glRectd", "glRectf"),
    ("SDL_RenderDrawPointF", "SDL_RenderDrawPoint"),
];

fn stubs_have(word: &str) -> bool {
    STUBS.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').any(|own| own == word)
}

/// The stub that takes the place of a library function.
fn stub_for(name: &str) -> Option<String> {
    let alias = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |(_, stub)| stub);
    let stub = format!("linelab_{alias}");
    let is_ignored = || {
        let rest =
            ["glut", "glew", "glfw", "glu", "gl", "SDL_"].into_iter().find_map(|prefix| name.strip_prefix(prefix));
        rest.is_some_and(|rest| rest.starts_with(char::is_uppercase)) || IGNORED.split(' ').any(|own| own == name)
    };
    if stubs_have(&stub) { Some(stub) } else { is_ignored().then(|| "linelab_ignored".to_owned()) }
}

fn is_raylibs(name: &str) -> bool {
    name.starts_with("Draw")
        || ["InitWindow", "GetScreenWidth", "GetScreenHeight", "WindowShouldClose", "EndDrawing"].contains(&name)
}

/// Windows starts a program with a function that has one of several such names.
pub fn is_win_main(name: &str) -> bool {
    name.ends_with("WinMain")
}

pub fn is_library_function(name: &str) -> bool {
    stub_for(name).is_some()
}

/// The stubs, and a declaration for each name of a library that the program uses.
pub fn declarations(unit: &Unit, libraries: &BTreeSet<Library>) -> String {
    let mut text = String::new();
    for switch in libraries.iter().copied().filter_map(switch) {
        writeln!(text, "#define {switch}").ok();
    }
    text += "#include \"stubs.h\"\n#define printf_s printf\n#define sprintf_s sprintf\n";
    if libraries.contains(&Library::Sfml) {
        text += "#include \"sfml.h\"\n";
    }
    if unit.functions.iter().any(|function| is_win_main(function.name)) && libraries.contains(&Library::Windows) {
        let takes_clicks = ["WM_LBUTTONDOWN", "WM_LBUTTONUP"].iter().any(|it| unit.has(0..unit.tokens.len(), it));
        writeln!(text, "#define LAB_TAKES_CLICKS {}\n#include \"win32.h\"", u8::from(takes_clicks)).ok();
    }
    // Nothing waits, and std::cin keeps the driver's buffer.
    text += "#define sleep_for(...) yield()\n#define sync_with_stdio(...) sync_with_stdio()\n";

    let all: Vec<Token> = unit.tokens.iter().copied().chain(unit.macros().flatten()).collect();
    let called: BTreeSet<_> = all.windows(2).filter(|pair| pair[1].text == "(").map(|pair| pair[0].text).collect();
    // Many programs give these names to their own functions.
    let has_raylib = libraries.contains(&Library::Raylib);
    for name in called.into_iter().filter(|name| has_raylib || !is_raylibs(name)) {
        text.extend(stub_for(name).map(|stub| function_declaration(unit, name, &stub)));
    }
    let is_constant = |word: &&str| {
        let has_prefix = ["GL_", "GLUT_", "GLFW_", "SDL_", "SDLK_"].iter().any(|prefix| word.starts_with(prefix));
        let is_defined = || STUBS.contains(&format!("#define {word} "));
        has_prefix && !is_defined() && (word.starts_with("SDLK_") || !word.contains(char::is_lowercase))
    };
    let constants: BTreeSet<_> = all.iter().map(|token| token.text).filter(is_constant).collect();
    for (name, value) in constants.into_iter().zip(1000..) {
        // GLUT's fonts are pointers.
        let value = if name.starts_with("GLUT_BITMAP") || name.starts_with("GLUT_STROKE") { 0 } else { value };
        writeln!(text, "#define {name} {value}").ok();
    }
    text
}

/// A program may give a library function's name to something of its own.
fn function_declaration(unit: &Unit, name: &str, stub: &str) -> String {
    let own: Vec<_> = unit.functions.iter().filter(|function| function.name == name).collect();
    if unit.record(name).is_some() {
        String::new()
    } else if own.is_empty() {
        format!("#undef {name}\n#define {name} {stub}\n")
    } else if own.iter().all(|function| function.owner.is_some()) {
        format!("template <class... A> void {name}(A... arguments) {{ {stub}(arguments...); }}\n")
    } else if own.iter().any(|function| function.parameters.is_empty()) {
        format!("#undef {name}\n#define {name} {name}_\n")
    } else {
        // In C++ the program's own function is a better match than this one, if its arguments fit.
        format!(
            "#undef {name}\n#define {name} {name}_\n#ifdef __cplusplus\nstatic int {name}(...) {{ return 0; }}\n#endif\n"
        )
    }
}
