//! Goes through an SVG's elements, collecting straight segments and counting the rest.

use std::collections::{BTreeMap, HashMap};

use roxmltree::{Document, Node};
use svgtypes::{NumberListParser, PathParser, PathSegment};

use super::DEEPEST;
use super::space::{Space, problem, property};
use crate::scene::files::Problem;
use crate::scene::limits::{self, LimitError};
use crate::scene::parse::quote;

type Place = [f64; 2];

/// Relative steps that lead back to the start seldom add up to exactly zero.
fn is_same_place(a: Place, b: Place) -> bool {
    (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-9
}

fn inherited<'a>(node: Node<'a, 'a>, name: &str) -> Option<&'a str> {
    node.ancestors().find_map(|ancestor| property(ancestor, name))
}

fn is_hidden(node: Node) -> bool {
    let inherited = |name| inherited(node, name);
    // A child of an invisible group may make itself visible again.
    let is_group = matches!(node.tag_name().name(), "g" | "a" | "switch" | "svg");
    let is_invisible = inherited("visibility") == Some("hidden")
        || (inherited("stroke") == Some("none") && inherited("fill") == Some("none"));
    property(node, "display") == Some("none")
        || property(node, "opacity").is_some_and(|text| text.parse() == Ok(0.0))
        || (is_invisible && !is_group)
}

#[derive(Default)]
pub struct Drawing {
    /// With y down, as SVG has it.
    pub segments: Vec<[Place; 2]>,
    pub size: Option<[f64; 2]>,
    /// How many of each kind of thing were left out.
    pub skipped: BTreeMap<String, usize>,
}

struct Walker<'a> {
    drawing: Drawing,
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    /// A few references to references can ask for more elements than there is time for.
    visits: usize,
    /// Looking for their uses is slow, and most drawings have none.
    has_markers: bool,
}

pub fn drawing<'a>(document: &'a Document<'a>) -> Result<Drawing, Problem> {
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(problem(root, format!("this is not SVG: it starts with <{}>", quote(root.tag_name().name()))));
    }
    let (space, size) = Space::of_root(root)?;
    let by_id = document.descendants().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let has_markers = document.descendants().any(|node| node.tag_name().name() == "marker");
    let mut walker = Walker { drawing: Drawing { size, ..Drawing::default() }, by_id, visits: 0, has_markers };
    for _ in document.descendants().filter(|node| node.tag_name().name() == "style") {
        walker.skip("style sheet");
    }
    walker.children(root, space, 0)?;
    Ok(walker.drawing)
}

impl<'a> Walker<'a> {
    fn skip(&mut self, what: &str) {
        *self.drawing.skipped.entry(quote(what)).or_default() += 1;
    }

    fn add(&mut self, space: Space, ends: [Place; 2]) -> Result<(), Problem> {
        if self.drawing.segments.len() >= limits::SEGMENTS {
            return Err(LimitError::Segments.into());
        }
        self.drawing.segments.push(ends.map(|end| space.place(end)));
        Ok(())
    }

    fn children(&mut self, parent: Node<'a, 'a>, space: Space, depth: usize) -> Result<(), Problem> {
        // Elements of other namespaces are editors' notes.
        let mut children = parent
            .children()
            .filter(|child| child.is_element() && child.tag_name().namespace() == parent.tag_name().namespace());
        children.try_for_each(|child| self.element(child, space, depth + 1))
    }

    fn element(&mut self, node: Node<'a, 'a>, space: Space, depth: usize) -> Result<(), Problem> {
        self.visits += 1;
        if depth > DEEPEST {
            return Err(problem(
                node,
                format!("references go round in a circle, or nest deeper than the limit of {DEEPEST}"),
            ));
        } else if self.visits > 2 * limits::SEGMENTS {
            return Err(LimitError::Segments.into());
        }
        let space = space.transformed(node)?;
        match node.tag_name().name() {
            // These draw nothing where they stand.
            "defs" | "symbol" | "title" | "desc" | "metadata" | "style" | "script" | "clipPath" | "mask" | "marker"
            | "pattern" | "linearGradient" | "radialGradient" | "filter" => return Ok(()),
            _ if is_hidden(node) => {
                self.skip("hidden element");
                return Ok(());
            }
            "g" | "a" => self.children(node, space, depth)?,
            "switch" => {
                // The first alternative that asks for nothing special is the one drawn.
                let is_plain = |child: &Node| {
                    child.is_element()
                        && !["requiredExtensions", "systemLanguage"].iter().any(|name| child.has_attribute(*name))
                };
                node.children().find(is_plain).map_or(Ok(()), |child| self.element(child, space, depth + 1))?;
            }
            "svg" => self.viewport(node, node, space.moved(node)?, depth)?,
            "use" => self.reference(node, space.moved(node)?, depth)?,
            "line" => self.add(space, [space.pair(node, ["x1", "y1"])?, space.pair(node, ["x2", "y2"])?])?,
            "polyline" | "polygon" => self.points(node, space)?,
            "rect" => self.rectangle(node, space)?,
            "path" => self.path(node, space)?,
            other => self.skip(other),
        }
        self.skip_effects(node);
        Ok(())
    }

    /// Counts what would add to an element, or cut from it.
    fn skip_effects(&mut self, node: Node) {
        let is_set = |value: Option<&str>| value.is_some_and(|value| value != "none");
        for (name, what) in [("clip-path", "clip path"), ("mask", "mask")] {
            if is_set(property(node, name)) {
                self.skip(what);
            }
        }
        if self.has_markers && matches!(node.tag_name().name(), "line" | "polyline" | "polygon" | "path") {
            for name in ["marker", "marker-start", "marker-mid", "marker-end"] {
                if is_set(inherited(node, name)) {
                    self.skip("marker");
                }
            }
        }
    }

    /// The contents of `node`, in a viewport with the size that `sizer` gives.
    fn viewport(&mut self, node: Node<'a, 'a>, sizer: Node, space: Space, depth: usize) -> Result<(), Problem> {
        let side = |name, axis| {
            Ok::<_, Problem>(
                space.length(sizer, name, axis)?.or(space.length(node, name, axis)?).unwrap_or(space.size[axis]),
            )
        };
        self.children(node, space.viewport(node, [side("width", 0)?, side("height", 1)?])?, depth)
    }

    fn reference(&mut self, node: Node<'a, 'a>, space: Space, depth: usize) -> Result<(), Problem> {
        let link = node.attributes().find(|attribute| attribute.name() == "href");
        match link.and_then(|link| self.by_id.get(link.value().strip_prefix('#')?)).copied() {
            Some(target) if target.tag_name().name() == "symbol" => return self.viewport(target, node, space, depth),
            Some(target) => return self.element(target, space, depth + 1),
            None => self.skip("outside reference"),
        }
        Ok(())
    }

    fn points(&mut self, node: Node, space: Space) -> Result<(), Problem> {
        let numbers: Result<Vec<f64>, _> =
            NumberListParser::from(node.attribute("points").unwrap_or_default()).collect();
        let numbers = numbers.map_err(|error| problem(node, format!("cannot read the points: {error}")))?;
        let (points, []) = numbers.as_chunks::<2>() else {
            return Err(problem(node, "the points have an x with no y"));
        };
        points.windows(2).try_for_each(|pair| self.add(space, [pair[0], pair[1]]))?;
        match points {
            [first, _, .., last] if node.tag_name().name() == "polygon" && !is_same_place(*first, *last) => {
                self.add(space, [*last, *first])
            }
            _ => Ok(()),
        }
    }

    fn rectangle(&mut self, node: Node, space: Space) -> Result<(), Problem> {
        let ([left, top], [width, height]) = (space.pair(node, ["x", "y"])?, space.pair(node, ["width", "height"])?);
        if width <= 0.0 || height <= 0.0 {
            self.skip("empty rect");
            return Ok(());
        }
        let (rx, ry) = (space.length(node, "rx", 0)?, space.length(node, "ry", 1)?);
        let (rx, ry) = (rx.or(ry).unwrap_or(0.0).min(width / 2.0), ry.or(rx).unwrap_or(0.0).min(height / 2.0));
        let (rx, ry) = if rx > 0.0 && ry > 0.0 { (rx, ry) } else { (0.0, 0.0) };
        let (right, bottom) = (left + width, top + height);
        let sides = [
            [[left + rx, top], [right - rx, top]],
            [[right, top + ry], [right, bottom - ry]],
            [[right - rx, bottom], [left + rx, bottom]],
            [[left, bottom - ry], [left, top + ry]],
        ];
        for side in sides {
            self.add(space, side)?;
            if rx > 0.0 {
                self.skip("curve");
            }
        }
        Ok(())
    }

    fn path(&mut self, node: Node, space: Space) -> Result<(), Problem> {
        let (mut pen, mut start) = ([0.0; 2], [0.0; 2]);
        for segment in PathParser::from(node.attribute("d").unwrap_or_default()) {
            let segment = segment.map_err(|error| problem(node, format!("cannot read the path: {error}")))?;
            let [base_x, base_y] = if segment.is_abs() { [0.0; 2] } else { pen };
            let to = match segment {
                PathSegment::HorizontalLineTo { x, .. } => [base_x + x, pen[1]],
                PathSegment::VerticalLineTo { y, .. } => [pen[0], base_y + y],
                PathSegment::ClosePath { .. } => start,
                PathSegment::MoveTo { x, y, .. }
                | PathSegment::LineTo { x, y, .. }
                | PathSegment::CurveTo { x, y, .. }
                | PathSegment::SmoothCurveTo { x, y, .. }
                | PathSegment::Quadratic { x, y, .. }
                | PathSegment::SmoothQuadratic { x, y, .. }
                | PathSegment::EllipticalArc { x, y, .. } => [base_x + x, base_y + y],
            };
            match segment {
                PathSegment::MoveTo { .. } => start = to,
                PathSegment::ClosePath { .. } if is_same_place(pen, to) => {}
                PathSegment::LineTo { .. }
                | PathSegment::HorizontalLineTo { .. }
                | PathSegment::VerticalLineTo { .. }
                | PathSegment::ClosePath { .. } => self.add(space, [pen, to])?,
                _ => self.skip("curve"),
            }
            pen = to;
        }
        Ok(())
    }
}
