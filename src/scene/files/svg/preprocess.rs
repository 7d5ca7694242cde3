//! Rewrites SVG features that a browser understands but usvg does not, and reports errors that both ignore.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::ops::Range;

use roxmltree::{Attribute, Document, Node};
use svgtypes::{Length, NumberListParser, PathParser, PathSegment, Transform};

use super::{FONT_SIZE, problem};
use crate::scene::files::Problem;
use crate::scene::parse::quote;
use crate::sorting::sort_by_key;

const LENGTHS: [&str; 11] = ["x", "y", "x1", "y1", "x2", "y2", "width", "height", "rx", "ry", "font-size"];
/// A corner with a larger radius would be split into millions of curves.
const LARGEST_RADIUS: f64 = 1e9;
/// This many faults of each kind get a notice of their own. The rest are only counted.
const NAMED_FAULTS: usize = 3;

/// The kinds of fault. Each kind is counted separately, so that one kind never hides another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    CssTransform,
    Transform,
    Length,
    Points,
    Path,
    Rem,
}

impl Fault {
    /// The name of this kind, for the notice that gives the total.
    fn summary(self) -> &'static str {
        match self {
            Self::CssTransform => "unsupported CSS transforms",
            Self::Transform => "transform attributes that cannot be read",
            Self::Length => "lengths that cannot be read",
            Self::Points => "incomplete lists of points",
            Self::Path => "paths with an error",
            Self::Rem => "lengths in rem",
        }
    }
}

#[derive(Default)]
struct Preprocessor {
    /// Parts of the text, and what replaces each.
    edits: Vec<(Range<usize>, String)>,
    notices: Vec<String>,
    faults: BTreeMap<Fault, usize>,
    root_font_size: f64,
}

pub fn preprocess<'a>(document: &Document<'a>, notices: &mut Vec<String>) -> Result<Cow<'a, str>, Problem> {
    let own_size = document.root_element().attribute("font-size").and_then(|it| it.trim_end_matches("px").parse().ok());
    let (text, mut preprocessor) = (
        document.input_text(),
        Preprocessor { root_font_size: own_size.unwrap_or(FONT_SIZE.into()), ..Preprocessor::default() },
    );
    for node in document.descendants() {
        match (node.tag_name().name(), node.attribute("id")) {
            // A pattern is copied for each shape that it fills, and only the outline matters here.
            ("pattern", Some(id)) if !id.contains(['"', '<', '&']) => {
                preprocessor
                    .edits
                    .push((node.range(), format!("<linearGradient id=\"{id}\"><stop/></linearGradient>")));
            }
            _ if node.is_text() && node.parent().is_some_and(|parent| parent.has_tag_name("style")) => {
                // A text node can join several pieces of text and CDATA, and its range may cover only the first.
                let end = node.next_sibling().map(|next| next.range().start);
                let end = end.or(node.parent().map(|style| style.range().end)).unwrap_or(node.range().end);
                preprocessor.css(node, node.range().start..end)?;
            }
            _ => node.attributes().try_for_each(|attribute| preprocessor.attribute(node, attribute))?,
        }
    }
    notices.append(&mut preprocessor.notices);
    for (fault, count) in preprocessor.faults {
        if count > NAMED_FAULTS {
            notices.push(format!("the file has {count} {}; only the first {NAMED_FAULTS} are listed", fault.summary()));
        }
    }
    if preprocessor.edits.is_empty() {
        return Ok(text.into());
    }
    sort_by_key(&mut preprocessor.edits, |(range, _)| range.start);
    let (mut output, mut done) = (String::new(), 0);
    for (range, replacement) in preprocessor.edits {
        if range.start >= done {
            output.extend([&text[done..range.start], &replacement]);
            done = range.end;
        }
    }
    Ok((output + &text[done..]).into())
}

impl Preprocessor {
    /// Reports a fault at byte `offset` of the document's text.
    fn note_at(&mut self, document: &Document, offset: usize, fault: Fault, message: &str) {
        let count = self.faults.entry(fault).or_default();
        *count += 1;
        if *count <= NAMED_FAULTS {
            let line = Problem::within(document.input_text(), offset, "").row.unwrap_or(1);
            self.notices.push(format!("line {line}: {message}"));
        }
    }

    /// Reports a fault in `node` that a browser handles in the same way.
    fn note(&mut self, node: Node, fault: Fault, message: &str) {
        self.note_at(node.document(), node.range().start, fault, &format!("{message}, as in a browser"));
    }

    fn attribute(&mut self, node: Node, attribute: Attribute) -> Result<(), Problem> {
        let (name, value, range) = (attribute.name(), attribute.value().trim(), attribute.range_value());
        let is_geometry = ["svg", "symbol", "use", "g", "line", "rect"].contains(&node.tag_name().name());
        let ignored = || format!("{name}=\"{}\" cannot be read, and is ignored", quote(value));
        match name {
            _ if attribute.namespace().is_some() => {}
            "style" => self.css(node, range)?,
            "transform" if value != "none" && value.parse::<Transform>().is_err() => {
                self.note(node, Fault::Transform, &ignored());
            }
            "points"
                if NumberListParser::from(value)
                    .try_fold(0, |count, number| number.map(|_| count + 1))
                    .map_or(true, |count| count % 2 == 1) =>
            {
                self.note(node, Fault::Points, "the points are drawn only up to the last complete pair");
            }
            "d" => {
                if PathParser::from(value).any(|segment| segment.is_err()) {
                    self.note(node, Fault::Path, "the path has an error and is drawn only up to that error");
                }
                if value.contains(['a', 'A']) {
                    self.edits.push((range, without_arcs(value)));
                }
            }
            _ if !is_geometry || !LENGTHS.contains(&name) => {}
            _ => match (value.strip_suffix("rem").and_then(|it| it.parse::<f64>().ok()), value.parse::<Length>()) {
                (Some(number), _) => {
                    self.note(node, Fault::Rem, &format!("1rem is read as {} pixels", self.root_font_size));
                    self.edits.push((range, (number * self.root_font_size).to_string()));
                }
                (_, Ok(length)) if name.starts_with('r') && length.number > LARGEST_RADIUS => {
                    self.edits.push((range, LARGEST_RADIUS.to_string()));
                }
                (_, Err(_)) if name != "font-size" && !matches!(value, "" | "auto") => {
                    self.note(node, Fault::Length, &ignored());
                }
                _ => {}
            },
        }
        Ok(())
    }

    /// Rewrites each CSS `transform` in the syntax of the SVG attribute, because usvg reads only that syntax.
    fn css(&mut self, node: Node, range: Range<usize>) -> Result<(), Problem> {
        let mut start = range.start;
        for declaration in node.document().input_text().get(range).unwrap_or_default().split([';', '{', '}']) {
            let end = start + declaration.len();
            start = end + 1;
            let Some((name, value)) = declaration.split_once(':') else { continue };
            if name.trim() == "transform-box" && value.trim() != "view-box" {
                return Err(problem(node, "transform-box is not supported; save the drawing as plain SVG"));
            }
            // A comment may come before the name.
            let name = name.rsplit("*/").next().unwrap_or(name).trim();
            let is_supported = match name.to_ascii_lowercase().as_str() {
                _ if value.trim() == "none" => true,
                "transform" if name == "transform" => self.rewrite_transform(value, end),
                "transform-box" => value.trim() == "view-box",
                "transform" | "translate" | "rotate" | "scale" => false,
                _ => true,
            };
            if !is_supported {
                let message = format!(
                    "the CSS transform '{name}: {}' is not supported and is ignored, so lines may be in the wrong place",
                    quote(value.trim())
                );
                self.note_at(node.document(), end - value.len(), Fault::CssTransform, &message);
            }
        }
        Ok(())
    }

    /// Rewrites the CSS transform `value`, which ends at byte `end`. Returns false if it is not supported.
    fn rewrite_transform(&mut self, value: &str, end: usize) -> bool {
        if value.parse::<Transform>().is_ok() {
            return true;
        }
        let functions = value.split_terminator(')').filter(|function| !function.trim().is_empty());
        let Some(rewritten) = functions.map(css_function).collect::<Option<String>>() else { return false };
        self.edits.push((end - value.len()..end, rewritten));
        true
    }
}

/// Converts one CSS function, without its closing bracket: `translateX(3px` becomes `translate(3 0)`.
fn css_function(text: &str) -> Option<String> {
    let (name, arguments) = text.trim().split_once('(')?;
    let units = [("px", 1.0), ("deg", 1.0), ("turn", 360.0), ("rad", 1.0_f64.to_degrees()), ("", 1.0)];
    let number = |text: &str| {
        units.iter().find_map(|(unit, size)| Some(text.trim().strip_suffix(unit)?.parse::<f64>().ok()? * size))
    };
    let numbers: Vec<_> = arguments.split(',').map(|text| Some(number(text)?.to_string())).collect::<Option<_>>()?;
    let numbers = numbers.join(" ");
    let plain = match name {
        "translateX" => format!("translate({numbers} 0)"),
        "translateY" => format!("translate(0 {numbers})"),
        "scaleX" => format!("scale({numbers} 1)"),
        "scaleY" => format!("scale(1 {numbers})"),
        "rotateZ" => format!("rotate({numbers})"),
        _ => format!("{name}({numbers})"),
    };
    plain.parse::<Transform>().is_ok().then_some(plain)
}

/// Keeps the straight segments of `path` and replaces every other segment with one simple curve. usvg would
/// split a large arc into very many curves, which are all skipped anyway.
fn without_arcs(path: &str) -> String {
    let mut plain = String::new();
    for segment in PathParser::from(path).map_while(Result::ok) {
        let (letter, numbers) = match segment {
            PathSegment::MoveTo { x, y, .. } => ('m', vec![x, y]),
            PathSegment::LineTo { x, y, .. } => ('l', vec![x, y]),
            PathSegment::EllipticalArc { rx, ry, x, y, .. } if rx * ry == 0.0 => ('l', vec![x, y]),
            PathSegment::HorizontalLineTo { x, .. } => ('h', vec![x]),
            PathSegment::VerticalLineTo { y, .. } => ('v', vec![y]),
            PathSegment::ClosePath { .. } => ('z', Vec::new()),
            PathSegment::CurveTo { x, y, .. }
            | PathSegment::SmoothCurveTo { x, y, .. }
            | PathSegment::Quadratic { x, y, .. }
            | PathSegment::SmoothQuadratic { x, y, .. }
            | PathSegment::EllipticalArc { x, y, .. } => ('q', vec![x, y, x, y]),
        };
        plain.push(if segment.is_abs() { letter.to_ascii_uppercase() } else { letter });
        for number in numbers {
            write!(plain, "{number:?} ").ok();
        }
    }
    plain
}
