//! Counts the parts of an SVG that will not become lines, following each `use`. The count also measures how
//! much work usvg would do, so a drawing that needs too much is refused early.

use std::collections::{BTreeMap, HashMap};

use roxmltree::{Document, Node};

use super::{MAX_DEPTH, MAX_ELEMENTS, SVG_NAMESPACE, problem};
use crate::scene::files::Problem;
use crate::scene::parse::quote;

/// How many bytes of attributes `use` may repeat.
const MAX_REPEATED_BYTES: usize = 32 << 20;
/// Each selector of a style sheet is tried on each element.
const MAX_SELECTOR_TESTS: usize = 100_000_000;

/// These elements are not drawn at the place where they are defined.
const NOT_DRAWN: [&str; 13] = [
    "defs",
    "symbol",
    "title",
    "desc",
    "metadata",
    "style",
    "script",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "linearGradient",
    "radialGradient",
];

/// Properties that add to a shape or cut parts from it, each with its name in a notice.
pub const EFFECTS: [(&str, &str); 7] = [
    ("clip-path", "clip path"),
    ("mask", "mask"),
    ("filter", "filter"),
    ("marker", "marker"),
    ("marker-start", "marker"),
    ("marker-mid", "marker"),
    ("marker-end", "marker"),
];

#[derive(Default)]
pub struct SkippedElements {
    /// How many elements could have straight segments.
    pub shapes: usize,
    /// How many of each kind of thing are left out.
    pub skipped: BTreeMap<String, usize>,
}

struct Counter<'a> {
    skipped: SkippedElements,
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    elements_left: usize,
    bytes_left: usize,
}

/// Whether an element is in a part of the document that is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Visible,
    /// The element is the target of a visible `use`, so even a `symbol` is drawn.
    Used,
    Hidden,
}

impl SkippedElements {
    pub fn of<'a>(document: &'a Document<'a>) -> Result<Self, Problem> {
        // If two elements have the same id, the first one is used.
        let by_id = document.descendants().rev().filter_map(|node| Some((node.attribute("id")?, node))).collect();
        let sheets = document.descendants().filter(|node| node.has_tag_name("style")).flat_map(|node| node.children());
        let sheets: String = sheets.filter_map(|node| node.text()).collect();
        let elements_left = MAX_ELEMENTS.min(MAX_SELECTOR_TESTS / (1 + sheets.matches(['{', ',']).count()));
        let bytes_left = document.input_text().len() + MAX_REPEATED_BYTES;
        let mut counter = Counter { skipped: Self::default(), by_id, elements_left, bytes_left };
        counter.count_effects(&sheets);
        counter.element(document.root_element(), Context::Visible, 0)?;
        Ok(counter.skipped)
    }

    pub fn skip(&mut self, what: &str, count: usize) {
        if count > 0 {
            *self.skipped.entry(quote(what)).or_default() += count;
        }
    }
}

impl<'a> Counter<'a> {
    fn count_effects(&mut self, css: &str) {
        for (name, value) in css.split([';', '{']).filter_map(|declaration| declaration.split_once(':')) {
            self.count_effect(name.trim(), value);
        }
    }

    fn count_effect(&mut self, name: &str, value: &str) {
        if let Some((_, what)) = EFFECTS.iter().find(|(effect, _)| *effect == name && value.contains("url(")) {
            self.skipped.skip(what, 1);
        }
    }

    fn check_budget(&mut self, node: Node, depth: usize) -> Result<(), Problem> {
        let bytes = node.attributes().map(|attribute| attribute.value().len()).sum();
        let refusal = match (self.elements_left.checked_sub(1), self.bytes_left.checked_sub(bytes)) {
            _ if depth > MAX_DEPTH => format!("`use` references form a cycle, or are nested deeper than the limit of {MAX_DEPTH}"),
            (None, _) => "when every `use` is expanded, the drawing has more than the limit of 1,000,000 elements, or too many elements for the size of its style sheets".to_owned(),
            (_, None) => format!("`use` repeats more than the limit of {} MiB of the drawing", MAX_REPEATED_BYTES >> 20),
            (Some(elements), Some(bytes)) => {
                (self.elements_left, self.bytes_left) = (elements, bytes);
                return Ok(());
            }
        };
        Err(problem(node, refusal))
    }

    fn element(&mut self, node: Node<'a, 'a>, context: Context, depth: usize) -> Result<(), Problem> {
        self.check_budget(node, depth)?;
        let name = node.tag_name().name();
        let is_shown = match name {
            "symbol" => context == Context::Used,
            _ => context != Context::Hidden && !NOT_DRAWN.contains(&name) && name != "filter",
        };
        let target = (name == "use").then(|| self.target(node)).flatten();
        let is_group = matches!(name, "g" | "a" | "svg" | "symbol" | "switch") || target.is_some();
        if is_shown {
            node.attributes().for_each(|attribute| self.count_effect(attribute.name(), attribute.value()));
            self.count_effects(node.attribute("style").unwrap_or_default());
            match name {
                _ if is_group => {}
                "line" | "polyline" | "polygon" | "rect" | "path" => self.skipped.shapes += 1,
                "use" => self.skipped.skip("outside reference", 1),
                other => self.skipped.skip(other, 1),
            }
        }
        if let Some(target) = target {
            return self.element(target, if is_shown { Context::Used } else { Context::Hidden }, depth + 1);
        }
        // Elements in other namespaces hold the private data of drawing programs.
        let is_svg = |child: &Node| matches!(child.tag_name().namespace(), None | Some(SVG_NAMESPACE));
        let context = if is_shown && is_group { Context::Visible } else { Context::Hidden };
        node.children()
            .filter(Node::is_element)
            .filter(is_svg)
            .try_for_each(|child| self.element(child, context, depth + 1))
    }

    fn target(&self, node: Node) -> Option<Node<'a, 'a>> {
        let links = node.attributes().filter(|attribute| attribute.name() == "href");
        let link = links.min_by_key(|link| link.namespace().is_some())?;
        self.by_id.get(svgtypes::IRI::from_str(link.value()).ok()?.0).copied()
    }
}
