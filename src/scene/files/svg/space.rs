//! SVG's coordinate systems: transforms, lengths and view boxes.

use std::str::FromStr;

use roxmltree::Node;
use svgtypes::{Align, AspectRatio, Length, LengthUnit, Transform, TransformOrigin, ViewBox};

use crate::scene::files::Problem;
use crate::scene::parse::quote;

/// A coordinate system, and the size that its percentages are of.
#[derive(Clone, Copy)]
pub struct Space {
    transform: Transform,
    pub size: [f64; 2],
}

pub fn problem(node: Node, reason: impl std::fmt::Display) -> Problem {
    Problem::within(node.document().input_text(), node.range().start, reason)
}

/// A property, from the `style` attribute if it is there, or else from an attribute of its own.
pub fn property<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let declarations =
        node.attribute("style").unwrap_or_default().split(';').filter_map(|declaration| declaration.split_once(':'));
    declarations
        .rev()
        .find(|(key, _)| key.trim() == name)
        .map(|(_, value)| value)
        .or(node.attribute(name))
        .map(str::trim)
}

fn parsed<T: FromStr>(node: Node, name: &str) -> Result<Option<T>, Problem> {
    let text =
        property(node, name).filter(|text| !matches!(*text, "" | "auto" | "none") || name == "preserveAspectRatio");
    text.map(|text| text.parse().map_err(|_| problem(node, format!("cannot read {name}=\"{}\"", quote(text)))))
        .transpose()
}

fn translation([x, y]: [f64; 2]) -> Transform {
    Transform::new(1.0, 0.0, 0.0, 1.0, x, y)
}

impl Space {
    /// The outermost system, and the drawing's size in it if it states one.
    pub fn of_root(root: Node) -> Result<(Self, Option<[f64; 2]>), Problem> {
        let view = parsed::<ViewBox>(root, "viewBox")?.map(|view| [view.w, view.h]);
        let outside = Self { transform: Transform::default(), size: view.unwrap_or([0.0; 2]) };
        let [width, height] = [outside.length(root, "width", 0)?, outside.length(root, "height", 1)?]
            .map(|side| side.filter(|side| *side > 0.0));
        let size = match (width, height, view) {
            (Some(width), Some(height), _) => Some([width, height]),
            (Some(width), None, Some([w, h])) => Some([width, width * h / w]),
            (None, Some(height), Some([w, h])) => Some([height * w / h, height]),
            _ => view,
        };
        if size.is_some_and(|size| !size.iter().all(|side| side.is_finite())) {
            return Err(problem(root, "the drawing's size is not finite"));
        }
        Ok((outside.transformed(root)?.viewport(root, size.unwrap_or([100.0; 2]))?, size))
    }

    fn then(self, inner: Transform) -> Self {
        let Transform { a, b, c, d, .. } = self.transform;
        let [e, f] = self.place([inner.e, inner.f]);
        let transform = Transform::new(
            a * inner.a + c * inner.b,
            b * inner.a + d * inner.b,
            a * inner.c + c * inner.d,
            b * inner.c + d * inner.d,
            e,
            f,
        );
        Self { transform, ..self }
    }

    pub fn place(self, [x, y]: [f64; 2]) -> [f64; 2] {
        let Transform { a, b, c, d, e, f } = self.transform;
        [a * x + c * y + e, b * x + d * y + f]
    }

    /// With `node`'s own transform. One in a `style` is CSS, which gives its numbers units.
    pub fn transformed(self, node: Node) -> Result<Self, Problem> {
        let Some(text) = property(node, "transform").filter(|text| *text != "none") else { return Ok(self) };
        let transform = text.replace("px", "").replace("deg", "").parse();
        let transform =
            transform.map_err(|_| problem(node, format!("cannot read the transform \"{}\"", quote(text))))?;
        if property(node, "transform-box").is_some_and(|name| name != "view-box") {
            return Err(problem(node, "transform-box is not supported; save the drawing as plain SVG"));
        }
        let origin = parsed::<TransformOrigin>(node, "transform-origin")?;
        let [x, y] =
            origin.map_or([0.0; 2], |origin| [self.pixels(origin.x_offset, 0), self.pixels(origin.y_offset, 1)]);
        Ok(self.then(translation([x, y])).then(transform).then(translation([-x, -y])))
    }

    /// Moved by `node`'s x and y.
    pub fn moved(self, node: Node) -> Result<Self, Problem> {
        Ok(self.then(translation(self.pair(node, ["x", "y"])?)))
    }

    /// The system inside an `svg` or a `symbol` of the given size.
    pub fn viewport(self, node: Node, size: [f64; 2]) -> Result<Self, Problem> {
        let Some(view) = parsed::<ViewBox>(node, "viewBox")? else { return Ok(Self { size, ..self }) };
        let AspectRatio { align, slice, .. } = parsed(node, "preserveAspectRatio")?.unwrap_or_default();
        let stretch = [size[0] / view.w, size[1] / view.h];
        let uniform = if slice { stretch[0].max(stretch[1]) } else { stretch[0].min(stretch[1]) };
        let [scale_x, scale_y] = if align == Align::None { stretch } else { [uniform; 2] };
        let across = match align {
            Align::None | Align::XMinYMin | Align::XMinYMid | Align::XMinYMax => 0.0,
            Align::XMidYMin | Align::XMidYMid | Align::XMidYMax => 0.5,
            Align::XMaxYMin | Align::XMaxYMid | Align::XMaxYMax => 1.0,
        };
        let down = match align {
            Align::None | Align::XMinYMin | Align::XMidYMin | Align::XMaxYMin => 0.0,
            Align::XMinYMid | Align::XMidYMid | Align::XMaxYMid => 0.5,
            Align::XMinYMax | Align::XMidYMax | Align::XMaxYMax => 1.0,
        };
        let x = (size[0] - view.w * scale_x) * across - view.x * scale_x;
        let y = (size[1] - view.h * scale_y) * down - view.y * scale_y;
        Ok(Self { size: [view.w, view.h], ..self.then(Transform::new(scale_x, 0.0, 0.0, scale_y, x, y)) })
    }

    pub fn length(self, node: Node, name: &str, axis: usize) -> Result<Option<f64>, Problem> {
        Ok(parsed(node, name)?.map(|length| self.pixels(length, axis)))
    }

    /// A length along `axis` (0 for x), at CSS's 96 pixels to the inch and 16 to the em.
    fn pixels(self, Length { number, unit }: Length, axis: usize) -> f64 {
        let size = match unit {
            LengthUnit::None | LengthUnit::Px => 1.0,
            LengthUnit::Em | LengthUnit::Pc => 16.0,
            LengthUnit::Ex => 8.0,
            LengthUnit::In => 96.0,
            LengthUnit::Cm => 96.0 / 2.54,
            LengthUnit::Mm => 96.0 / 25.4,
            LengthUnit::Pt => 96.0 / 72.0,
            LengthUnit::Percent => self.size[axis] / 100.0,
        };
        number * size
    }

    /// An x and a y, each zero if it is not given.
    pub fn pair(self, node: Node, names: [&str; 2]) -> Result<[f64; 2], Problem> {
        Ok([self.length(node, names[0], 0)?.unwrap_or(0.0), self.length(node, names[1], 1)?.unwrap_or(0.0)])
    }
}
