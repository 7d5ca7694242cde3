//! Just enough reading of C and C++ to call a student's functions. Nothing here is used to judge them.

use std::fmt::Write as _;

#[derive(Debug, PartialEq, Eq)]
pub struct Function {
    pub name: String,
    pub returns: String,
    pub parameters: Vec<Parameter>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Parameter {
    /// Without `const` or `&`.
    pub kind: String,
    pub name: String,
}

impl Parameter {
    fn parse(text: &str) -> Option<Self> {
        let text = text.split('=').next()?.replace('&', " ").replace('*', " * ");
        let mut words: Vec<_> = text.split_whitespace().filter(|word| *word != "const").collect();
        let name = if words.len() > 1 { words.pop()? } else { "" };
        let kind = words.join(" ") + if name.contains('[') { " *" } else { "" };
        (!kind.is_empty() && kind != "void").then(|| Self { kind, name: name.to_owned() })
    }

    pub fn is_number(&self) -> bool {
        const TYPES: [&str; 7] = ["int", "long", "short", "unsigned", "signed", "float", "double"];
        self.kind.split(' ').all(|word| TYPES.contains(&word.trim_start_matches("GL")))
    }
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Without comments, strings, preprocessor lines or what is inside braces.
fn outline(source: &str) -> String {
    let (mut outline, mut rest, mut depth) = (String::new(), source, 0_usize);
    while let Some(c) = rest.chars().next() {
        let until = |from: usize, end: &str| rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len());
        let (length, kept) = match c {
            '/' if rest.starts_with("//") => (until(2, "\n"), ' '),
            '/' if rest.starts_with("/*") => (until(2, "*/"), ' '),
            '#' => (until(1, "\n"), ';'),
            '"' | '\'' => {
                let mut is_escaped = false;
                let is_end = |next: char| {
                    let was_escaped = std::mem::replace(&mut is_escaped, false);
                    is_escaped = next == '\\' && !was_escaped;
                    next == '\n' || (next == c && !was_escaped)
                };
                (rest[1..].find(is_end).map_or(rest.len(), |at| at + 2), ' ')
            }
            _ => (c.len_utf8(), c),
        };
        depth = depth.saturating_sub(usize::from(kept == '}'));
        outline.extend((depth == 0).then_some(kept));
        depth += usize::from(kept == '{');
        rest = &rest[length..];
    }
    outline
}

/// Those that are defined outside any class or namespace.
pub fn functions(source: &str) -> Vec<Function> {
    let function = |before_body: &str| {
        let (head, list) = before_body.rsplit([';', '}']).next()?.trim().strip_suffix(')')?.split_once('(')?;
        let returns = head.trim_end().trim_end_matches(is_word);
        let name = &head.trim_end()[returns.len()..];
        (!name.is_empty() && !returns.contains([':', '<']) || returns.trim_end().ends_with('>')).then(|| Function {
            name: name.to_owned(),
            returns: returns.trim().to_owned(),
            parameters: list.split(',').filter_map(Parameter::parse).collect(),
        })
    };
    outline(source)
        .split('{')
        .filter_map(function)
        .filter(|function| !function.returns.starts_with("template"))
        .collect()
}

/// To go before a student's file. It includes the file's headers first, and then gives up the names
/// that they take and students use: the Bessel functions `y0` and `y1`, and `round` if they wrote one.
pub fn prelude(source: &str) -> String {
    let mut text = "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n".to_owned();
    let header = |row: &str| {
        let name =
            row.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?.trim_start().strip_prefix('<')?;
        Some(name.split_once('>')?.0.to_owned())
    };
    for name in source.lines().filter_map(header) {
        writeln!(text, "#if __has_include(<{name}>)\n#include <{name}>\n#endif").ok();
    }
    let own = functions(source);
    let is_own = |name: &&str| own.iter().any(|function| function.name == *name);
    for name in
        ["y0", "y1", "yn", "j0", "j1"].into_iter().chain(["round", "abs", "trunc", "floor"].into_iter().filter(is_own))
    {
        writeln!(text, "#define {name} {name}_").ok();
    }
    text
}

/// A translation unit that makes a lab's `file` fit the harness although it has its own `main`,
/// other types for the parameters, a function left out, or one of the prelude's names.
pub fn lenient(source: &str, file: &str) -> String {
    let (own, mut text) = (functions(source), prelude(source));
    let exercises = [("dda", 4), ("bres", 4), ("circle", 3)];
    text += "#include \"lines.h\"\n#define main main_\n#define dda dda_\n#define bres bres_\n#define circle circle_\n";
    writeln!(text, "#include \"{file}\"\n#undef dda\n#undef bres\n#undef circle").ok();
    for (name, count) in exercises {
        let list = |prefix: &str| {
            ["a", "b", "c", "d"][..count].iter().map(|it| format!("{prefix}{it}")).collect::<Vec<_>>().join(", ")
        };
        let body = if own.iter().any(|function| function.name == name) {
            format!("{name}_({});", list(""))
        } else {
            r#"puts("\x1elinelab absent"); exit(0);"#.to_owned()
        };
        writeln!(text, "void {name}({}) {{ {body} }}", list("GLint ")).ok();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_jumble_of_c_is_read_without_a_panic_and_only_its_own_names_are_found() {
        let pieces = [
            "void f(int a, int b) {",
            "}",
            "{",
            "(",
            ")",
            "\"",
            "'",
            "\\",
            "/*",
            "*/",
            "//",
            "\n",
            "#if",
            "é",
            "main",
            ",",
            "=",
            "[",
            "y1",
            ";",
            " ",
        ];
        let (mut rng, mut count) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..5000 {
            let source: String = (0..rng.usize(..14)).map(|_| rng.choice(pieces).unwrap()).collect();
            count += functions(&source)
                .iter()
                .inspect(|function| assert!(source.contains(&function.name), "{source}"))
                .count();
            assert!(lenient(&source, "lines.c").len() > prelude(&source).len());
        }
        assert!(count > 100, "{count}");
    }

    #[test]
    fn functions_are_found_among_comments_strings_and_classes() {
        let source = "#include <stdio.h>\nint y1; // void no(int) {\nstruct P { int get() { return '}'; } };
            /* { */ static void\nplot (const P& a, GLfloat r, int xs[], int colour = 7) { puts(\"\\\"}\"); }\nmain(void){}";
        let found = functions(source);
        let names: Vec<_> = found.iter().map(|function| (&*function.returns, &*function.name)).collect();
        assert_eq!(names, [("static void", "plot"), ("", "main")]);
        let parameters: Vec<_> = found[0].parameters.iter().map(|it| (&*it.kind, it.is_number())).collect();
        assert_eq!(parameters, [("P", false), ("GLfloat", true), ("int *", false), ("int", true)]);
    }
}
