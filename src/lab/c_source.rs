//! Just enough reading of C and C++ to call a student's functions. Nothing here is used to judge them.

use std::fmt::Write as _;
use std::ops::Range;

#[derive(Debug, PartialEq, Eq)]
pub struct Function {
    pub name: String,
    pub returns: String,
    pub parameters: Vec<Parameter>,
    /// That of which it is a method.
    pub class: Option<String>,
    /// Where in the source the inside of its braces is.
    pub body: Range<usize>,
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

/// A pair of braces.
struct Block {
    /// The declaration that stands before it, without comments or strings.
    head: String,
    body: Range<usize>,
}

/// The outermost in a `part` of the source.
fn blocks(source: &str, part: Range<usize>) -> Vec<Block> {
    let (mut blocks, mut head, mut depth) = (Vec::<Block>::new(), String::new(), 0_usize);
    let mut rest = &source[part.clone()];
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
        let place = part.end - rest.len();
        match (depth, kept, blocks.last_mut()) {
            (0, '{', _) => blocks.push(Block { head: std::mem::take(&mut head), body: place + 1..part.end }),
            (1, '}', Some(open)) => open.body.end = place,
            (0, ';' | '}', _) => head.clear(),
            (0, ':', _) if ["public", "private", "protected"].contains(&head.trim()) => head.clear(),
            (0, ..) => head.push(kept),
            _ => {}
        }
        depth = (depth + usize::from(kept == '{')).saturating_sub(usize::from(kept == '}'));
        rest = &rest[length..];
    }
    blocks
}

impl Block {
    fn class(&self) -> Option<&str> {
        let mut words = self.head.split(|c| !is_word(c)).filter(|word| !word.is_empty());
        words
            .next()
            .filter(|word| ["class", "struct"].contains(word) && !self.head.contains(['(', '=']))
            .and(words.next())
    }

    /// `within` is the class whose braces it is in, and `classes` are all that there are.
    fn function(&self, within: Option<&str>, classes: &[&str]) -> Option<Function> {
        let (head, list) = self.head.trim().strip_suffix(')')?.split_once('(')?;
        let before = head.trim_end().trim_end_matches(is_word);
        let name = &head.trim_end()[before.len()..];
        let (returns, class) = match before.trim_end().strip_suffix("::").map(str::trim_end) {
            Some(scoped) => {
                let returns = scoped.trim_end_matches(is_word);
                (returns.trim(), Some(*classes.iter().find(|class| **class == &scoped[returns.len()..])?))
            }
            None => (before.trim(), within),
        };
        let is_unusual = ["template", "friend", "operator"].iter().any(|word| returns.contains(word))
            || (returns.contains([':', '<']) && !returns.ends_with('>'));
        (!name.is_empty() && !is_unusual && class != Some(name)).then(|| Function {
            name: name.to_owned(),
            returns: returns.to_owned(),
            parameters: list.split(',').filter_map(Parameter::parse).collect(),
            class: class.map(str::to_owned),
            body: self.body.clone(),
        })
    }
}

/// Those that are defined outside any namespace, and then the methods of the classes that are.
pub fn functions_and_methods(source: &str) -> Vec<Function> {
    let outermost = blocks(source, 0..source.len());
    let classes: Vec<_> = outermost.iter().filter_map(Block::class).collect();
    let mut found = Vec::new();
    for block in &outermost {
        let members = block.class().map_or_else(Vec::new, |_| blocks(source, block.body.clone()));
        found.extend(members.iter().filter_map(|member| member.function(block.class(), &classes)));
        found.extend(block.function(None, &classes));
    }
    found.sort_by_key(|function| function.class.is_some());
    found
}

pub fn functions(source: &str) -> Vec<Function> {
    functions_and_methods(source).into_iter().filter(|function| function.class.is_none()).collect()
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
            "class K {",
            "K::",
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
            count += functions_and_methods(&source)
                .iter()
                .inspect(|function| assert!(source[..function.body.end].contains(&function.name), "{source}"))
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

    #[test]
    fn methods_are_found_inside_their_class_and_outside_it() {
        let source = "class K : public B { int n; K() : n(1) {} public: void in(int a) {1} void out(); };
            void K :: out() {2} void other::no() {} K::~K() {}";
        let found = functions_and_methods(source);
        let methods: Vec<_> =
            found.iter().map(|it| (it.class.as_deref(), &*it.name, &source[it.body.clone()])).collect();
        assert_eq!(methods, [(Some("K"), "in", "1"), (Some("K"), "out", "2")]);
    }
}
