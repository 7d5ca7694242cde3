//! The straight segments of the shapes that usvg finds to be visible.

use roxmltree::Document;
use usvg::tiny_skia_path::{PathSegment, Point};
use usvg::{Group, ImageHrefResolver, Node, Options, Path, Resolvers, Tree};

use super::skipped::{EFFECTS, SkippedElements};
use super::{FONT_SIZE, preprocess, problem};
use crate::scene::files::Problem;
use crate::scene::limits::{self, LimitError};
use crate::scene::parse::quote;

pub struct SvgDrawing {
    /// The y axis points down, as it does in SVG.
    pub segments: Vec<[[f64; 2]; 2]>,
    /// The drawing's size, or `None` if the file does not state one.
    pub size: Option<[f64; 2]>,
    pub skipped: SkippedElements,
}

impl SvgDrawing {
    pub fn new(document: &Document, notices: &mut Vec<String>) -> Result<Self, Problem> {
        let root = document.root_element();
        if root.tag_name().name() != "svg" {
            return Err(problem(
                root,
                format!("this is not an SVG file: its first element is <{}>, not <svg>", quote(root.tag_name().name())),
            ));
        }
        let skipped = SkippedElements::of(document)?;
        let tree = resolve(&preprocess::preprocess(document, notices)?).map_err(Problem::new)?;
        let is_stated = |name| root.attribute(name).is_some_and(|it| it.ends_with(|c| c != '%') && it != "auto");
        let has_size = root.has_attribute("viewBox") || (is_stated("width") && is_stated("height"));
        let size = has_size.then(|| [tree.size().width(), tree.size().height()].map(f64::from));
        let mut drawing = Self { segments: Vec::new(), size, skipped };
        drawing.add_group(tree.root())?;
        drawing.skipped.skip("hidden element", drawing.skipped.shapes);
        Ok(drawing)
    }

    fn add_group(&mut self, group: &Group) -> Result<(), LimitError> {
        group.children().iter().try_for_each(|node| match node {
            Node::Group(group) if group.opacity().get() > 0.0 => self.add_group(group),
            Node::Path(path) if path.is_visible() => self.add_path(path),
            _ => Ok(()),
        })
    }

    fn add_path(&mut self, path: &Path) -> Result<(), LimitError> {
        self.skipped.shapes = self.skipped.shapes.saturating_sub(1);
        let usvg::Transform { sx, kx, ky, sy, tx, ty } = path.abs_transform();
        let place = |Point { x, y }| {
            [[sx, kx, tx], [ky, sy, ty]]
                .map(|row| row.map(f64::from))
                .map(|[a, b, c]| a * f64::from(x) + b * f64::from(y) + c)
        };
        let (mut pen, mut start, mut curves) = (Point::zero(), Point::zero(), 0);
        for segment in path.data().segments() {
            let from = pen;
            match segment {
                PathSegment::MoveTo(to) => (pen, start) = (to, to),
                PathSegment::QuadTo(_, to) | PathSegment::CubicTo(_, _, to) => (pen, curves) = (to, curves + 1),
                // Relative steps that lead back to the start seldom add up to exactly zero.
                PathSegment::Close if pen.distance(start) <= 1e-6 * start.length().max(1e-3) => pen = start,
                PathSegment::Close | PathSegment::LineTo(_) => {
                    pen = if let PathSegment::LineTo(to) = segment { to } else { start };
                    self.segments.push([from, pen].map(place));
                }
            }
        }
        self.skipped.skip("curve", curves);
        if self.segments.len() > limits::SEGMENTS { Err(LimitError::Segments) } else { Ok(()) }
    }
}

/// Lets usvg apply the styles and transforms. It reads no other file, and effects that would add shapes are turned off.
fn resolve(text: &str) -> Result<Tree, usvg::Error> {
    let effects = EFFECTS.map(|(name, _)| format!("{name}: none !important;")).concat();
    let style_sheet = format!(
        "* {{ {effects} background-color: none !important }} circle, ellipse, image {{ display: none !important }}"
    );
    let options = Options { font_size: FONT_SIZE, style_sheet: Some(style_sheet), ..Options::default() };
    let image_href =
        ImageHrefResolver { resolve_data: Box::new(|_, _, _, _| None), resolve_string: Box::new(|_, _, _| None) };
    Tree::from_str(text, &options, &Resolvers { image_href })
}
