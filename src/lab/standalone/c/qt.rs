//! Declares the names of Qt that a program uses. qt.h has the parts that draw, and the rest does nothing.

use std::collections::BTreeSet;
use std::fmt::Write as _;

use crate::lab::c_source::Unit;

pub const STUB: &str = include_str!("stubs/qt.h");
const WINDOWS: [&str; 3] = ["QMainWindow", "QWidget", "QDialog"];

fn stub_has(word: &str) -> bool {
    let code = STUB.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')).any(|own| own == word)
}

fn is_a_class(word: &str) -> bool {
    word.strip_prefix('Q').is_some_and(|rest| rest.starts_with(char::is_uppercase) && rest.contains(char::is_lowercase))
}

/// The names in a program, by how it uses them.
#[derive(Default)]
struct Names<'a> {
    classes: BTreeSet<&'a str>,
    methods: BTreeSet<&'a str>,
    constants: BTreeSet<&'a str>,
    /// The classes in the namespace `Ui`, which Qt generates from a form.
    forms: BTreeSet<&'a str>,
    /// The members of those forms.
    widgets: BTreeSet<&'a str>,
}

impl<'a> Names<'a> {
    fn of(unit: &Unit<'a>) -> Self {
        let mut names = Self::default();
        for index in (0..unit.tokens.len()).filter(|index| unit.tokens[*index].is_word()) {
            let (owner, word) = (unit.text(index.wrapping_sub(2)), unit.text(index));
            let is_in_qt = owner == "Qt" || is_a_class(owner);
            let set = match (unit.text_before(index), unit.is_call(index)) {
                ("::", _) if owner == "Ui" => &mut names.forms,
                ("->", false) if owner == "ui" => &mut names.widgets,
                _ if is_a_class(word) && unit.record(word).is_none() && !stub_has(word) => &mut names.classes,
                ("::", _) if word == "GlobalColor" => continue,
                ("::", false) if is_in_qt => &mut names.constants,
                ("." | "->", true) => &mut names.methods,
                ("::", true) if is_in_qt => &mut names.methods,
                _ => continue,
            };
            set.insert(word);
        }
        names
    }
}

pub fn declarations(unit: &Unit) -> String {
    let Names { classes, methods, constants, forms, widgets } = Names::of(unit);
    let constants = format!("enum {{ {} }};", Vec::from_iter(constants).join(", "));
    let mut text = format!("#define LAB_QT_MEMBERS {constants}");
    let is_in_the_stub = |name: &str| {
        let declarations =
            [format!("static void {name}("), format!("static int {name}("), format!("LAB_IGNORED({name})")];
        declarations.iter().any(|declaration| STUB.contains(declaration))
    };
    for name in methods.into_iter().filter(|name| !is_in_the_stub(name)) {
        write!(text, " template <class... A> static LabQt {name}(const A&...) {{ return LabQt(); }}").ok();
    }
    writeln!(text, "\n#include \"qt.h\"\nnamespace Qt {{ typedef int GlobalColor; {constants} }}").ok();
    for name in classes {
        let base = if WINDOWS.contains(&name) { "LabWindow" } else { "LabQt" };
        writeln!(text, "struct {name} : {base} {{ template <class... A> {name}(const A&...) {{}} }};").ok();
    }
    let widgets: String = widgets.into_iter().flat_map(|name| ["LabQt ", name, "; "]).collect();
    for name in forms {
        writeln!(text, "namespace Ui {{ struct {name} : LabQt {{ {widgets}}}; }}").ok();
    }
    text
}
