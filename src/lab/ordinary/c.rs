//! An ordinary C or C++ program, with a header in place of each library. Both are compiled as lenient
//! C++, which is what Turbo C's users often wrote under either ending.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use super::Entry;
use crate::lab::c_source::{self, Function, Parameter};
use crate::lab::program::{Outcome, Workshop};
use crate::lab::{LabError, Language, Submission};

/// Each stand-in, and the names that it is included by.
const HEADERS: [(&str, &[&str]); 4] = [
    (include_str!("c/graphics.h"), &["graphics.h", "winbgim.h"]),
    (include_str!("c/conio.h"), &["conio.h", "dos.h", "process.h", "windows.h", "Windows.h", "stdafx.h", "pch.h"]),
    (
        include_str!("c/glut.h"),
        &[
            "GL/glut.h",
            "GL/gl.h",
            "GL/glu.h",
            "GL/freeglut.h",
            "GL/glew.h",
            "GLUT/glut.h",
            "OpenGL/gl.h",
            "gl/glut.h",
            "gl/GLUT.h",
            "gl/GL.h",
            "gl/GLU.h",
            "glut.h",
        ],
    ),
    ("#include <iostream>\n#include <iomanip>\nusing namespace std;\n", &["iostream.h", "iomanip.h"]),
];

/// The driver's first entries type the numbers with no commas, with one in each pair, and with one everywhere.
/// A program that expects none would read only the first number, and draw nonsense.
fn layouts(source: &str) -> usize {
    let code: String = source.split_whitespace().collect();
    let has_a_comma = |call: &str| call.split('"').nth(1).is_some_and(|format| format.contains([',', 'c', '[']));
    let skips_a_character = code.contains("cin") && ["char", "ignore", "getline"].iter().any(|it| code.contains(it));
    if skips_a_character || code.split("scanf").skip(1).any(has_a_comma) { 3 } else { 1 }
}

pub fn build(submission: &Submission, workshop: &Workshop) -> Result<(Outcome, Vec<Entry>), LabError> {
    for (text, names) in HEADERS {
        names.iter().try_for_each(|name| workshop.write(&format!("include/{name}"), text))?;
    }
    let source = modernised(&String::from_utf8_lossy(&submission.source));
    workshop.write("include/other-gl.h", other_gl(&source))?;
    let (source, has_own_screen) = with_own_pixels_recorded(source);
    let functions = c_source::functions_and_methods(&source);
    let mut whole = c_source::prelude(&source) + include_str!("c/calls.h");
    let is_c = submission.language == Language::C;
    if (is_c || source.contains("iostream.h")) && functions.iter().all(|function| function.name != "abs") {
        // In C and in Turbo C++, `abs` drops a fraction.
        whole += "#define abs(value) abs((int)(value))\n";
    }
    if is_c {
        // C lets a function be called before it is declared.
        for Function { name, returns, parameters, .. } in functions.iter().filter(|function| is_plain(function)) {
            let kinds: Vec<_> = parameters.iter().map(|parameter| parameter.kind.replace("GL", "")).collect();
            writeln!(whole, "{returns} {name}({});", kinds.join(", ")).ok();
        }
    }
    let name: String = submission.file_name.chars().filter(|c| !matches!(c, '"' | '\\')).collect();
    writeln!(whole, "#line 1 \"{name}\"\n{source}\n#line 1 \"calls\"\nstatic void linelab_call(int entry, int* n) {{")
        .ok();
    let mut entries = vec![Entry::Input; layouts(&source)];
    let define = format!("-DLINELAB_LAYOUTS={}", entries.len());
    let calls = functions.iter().filter_map(|it| Some((it, arguments(it, &source, has_own_screen)?)));
    for (function, (numbers, arguments)) in calls {
        writeln!(whole, "if (entry == {}) {{ {arguments} }}", entries.len()).ok();
        entries.push(Entry::Function { name: function.name.clone(), numbers });
    }
    whole += "}\nint linelab_serve(void (*)(int, int*));\nstatic int linelab_served = linelab_serve(linelab_call);\n";
    if functions.iter().all(|function| function.name != "main") {
        whole += "int main() {}\n";
    }
    workshop.write("program.cpp", whole)?;
    workshop.write("driver.cpp", include_str!("c/driver.cpp"))?;
    workshop.write(
        "afresh.h",
        if cfg!(windows) { include_str!("c/afresh-windows.h") } else { include_str!("c/afresh-unix.h") },
    )?;
    // The program's globals are linked between these and the driver's.
    workshop.write("first.cpp", "char linelab_data = 1, linelab_zeros;\n")?;
    let flags = ["-std=gnu++14", "-O0", "-w", "-fpermissive", "-fno-access-control", "-Iinclude", &define];
    Ok((workshop.compile(Language::Cpp, &[&flags[..], &["first.cpp", "program.cpp", "driver.cpp"]].concat())?, entries))
}

/// A constant, or a function that does nothing, for each of OpenGL's names that the stand-in does not have.
fn other_gl(source: &str) -> String {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let known: BTreeSet<_> = include_str!("c/glut.h").split(|c| !is_word(c)).collect();
    let words: BTreeSet<_> = source.split(|c| !is_word(c)).filter(|word| !known.contains(word)).collect();
    let declaration = |(word, value): (&str, u32)| {
        let rest = ["glut", "glew", "glu", "gl"].into_iter().find_map(|prefix| word.strip_prefix(prefix));
        let is_called = || ["(", " ("].iter().any(|bracket| source.contains(&format!("{word}{bracket}")));
        if word.starts_with("GL_") || word.starts_with("GLUT_") {
            Some(format!("#define {word} {value}\n"))
        } else {
            (rest?.starts_with(char::is_uppercase) && is_called()).then(|| format!("IGNORED({word})\n"))
        }
    };
    words.into_iter().zip(1..).filter_map(declaration).collect()
}

/// With `int main` for `void main`, and forward slashes in the names of headers.
fn modernised(source: &str) -> String {
    let row = |row: &str| match row.trim_start().strip_prefix("void").map(str::trim_start) {
        Some(rest) if rest.strip_prefix("main").is_some_and(|rest| rest.trim_start().starts_with('(')) => {
            format!("int {rest}\n")
        }
        _ if row.trim_start().starts_with('#') && row.contains("include") => row.replace('\\', "/") + "\n",
        _ => format!("{row}\n"),
    };
    source.lines().map(row).collect()
}

/// A `setPixel` of the program's own that writes to an array records its point instead. Says whether there is one.
fn with_own_pixels_recorded(mut source: String) -> (String, bool) {
    let recording = |function: Function| {
        let name = function.name.to_lowercase().replace('_', "");
        let body: String = source[function.body.clone()].split_whitespace().collect();
        let is_a_setter = function.returns.ends_with("void")
            && ["pixel", "point", "plot"].iter().any(|ending| name.ends_with(ending))
            && body.replace("==", "").contains("]=")
            && !["putpixel", "glVertex", "print", "cout"].iter().any(|word| body.contains(word));
        let numbers: Vec<_> = function.parameters.iter().filter(|parameter| parameter.is_number()).collect();
        let [x, y, ..] = numbers[..] else { return None };
        let is_whole = x.kind == "int" && y.kind == "int" && numbers.len() < 4 && !body.contains("for(");
        (is_a_setter && is_whole)
            .then(|| (function.body.start, format!("return linelab_plot({}, {});", x.name, y.name)))
    };
    let found = c_source::functions_and_methods(&source).into_iter().find_map(recording);
    if let Some((place, text)) = &found {
        source.insert_str(*place, text);
    }
    (source, found.is_some())
}

fn is_plain(function: &Function) -> bool {
    function.name != "main"
        && function.class.is_none()
        && ["", "void", "int", "float", "double"].contains(&&*function.returns)
        && function.parameters.iter().all(Parameter::is_number)
}

/// How many numbers `function` takes, and statements that call it with the first of `n`. After the
/// coordinates, whether numbers or two-number structs, may come a colour. A program that has its own
/// screen may also pass that, which is never written to.
fn arguments(function: &Function, source: &str, has_own_screen: bool) -> Option<(usize, String)> {
    let (mut used, mut text, mut names) = (0, String::new(), Vec::new());
    for (index, parameter) in function.parameters.iter().enumerate() {
        let (kind, is_colour) = (&parameter.kind, parameter.name.to_lowercase().starts_with("col"));
        let value = if parameter.is_number() && (used == 4 || is_colour) {
            "1".to_owned()
        } else if parameter.is_number() {
            used += 1;
            format!("n[{}]", used - 1)
        } else if has_own_screen && kind.contains('*') {
            names.push("nullptr".to_owned());
            continue;
        } else if used < 3 && function.class.is_none() && is_point(kind.trim_start_matches("struct "), source) {
            used += 2;
            format!("{{n[{}], n[{}]}}", used - 2, used - 1)
        } else {
            return None;
        };
        write!(text, "{kind} a{index} = {value}; ").ok();
        names.push(format!("a{index}"));
    }
    let object = function.class.as_ref().map_or_else(String::new, |class| format!("linelab_new<class {class}>(0)->"));
    (matches!(used, 1 | 3 | 4) && function.name != "main")
        .then(|| (used, format!("{text}{object}{}({});", function.name, names.join(", "))))
}

/// Is it a struct of just an x and a y?
fn is_point(kind: &str, source: &str) -> bool {
    source.split("struct").skip(1).any(|rest| {
        let Some((head, (body, tail))) =
            rest.split_once('{').and_then(|(head, rest)| Some((head, rest.split_once('}')?)))
        else {
            return false;
        };
        let members: Vec<_> = body.split([';', ',']).filter_map(|member| member.split_whitespace().last()).collect();
        members == ["x", "y"] && [head, tail.split(';').next().unwrap_or("")].iter().any(|name| name.trim() == kind)
    })
}
