//! Wavefront OBJ models as wireframes, seen from the front.

use std::collections::HashSet;

use super::fit::{Fit, bounds};
use super::{Problem, push};
use crate::raster::{Grid, Line, Pixel, Point};
use crate::scene::limits::{self, LimitError};
use crate::scene::parse::quote;
use crate::scene::{Scene, Shape};

type Vertex = [f64; 3];

/// A model is flat if its thickness is at most this fraction of its length. It is not zero, because exporters
/// leave rounding errors.
const FLAT: f64 = 1e-3;

const DEFAULT_GRID: Grid = Grid { origin: Pixel::new(0, 0), width: 512, height: 512 };

pub fn read(text: &str, grid: Option<Grid>, notices: &mut Vec<String>) -> Result<Scene, Problem> {
    let geometry = geometry_only(text, notices)?;
    let mut rest = geometry.as_bytes();
    let loaded = tobj::load_obj_buf(&mut rest, &tobj::LoadOptions::default(), |_| Err(tobj::LoadError::OpenFileFailed));
    let (models, _) =
        loaded.map_err(|error| Problem::within(&geometry, (geometry.len() - rest.len()).saturating_sub(1), error))?;
    let edges = edges(&models)?;
    if edges.is_empty() {
        return Err(Problem::new("the model has no faces (f) and no lines (l)"));
    }
    let [low, high] = bounds(edges.iter().flatten().copied());
    // A model that is flat when seen along z is seen along its own flat axis instead.
    let radii = [0, 1, 2].map(|axis| high[axis] / 2.0 - low[axis] / 2.0);
    let axes = match radii.map(|radius| radius > FLAT * radii.into_iter().fold(0.0, f64::max)) {
        [true, false, true] => [0, 2],
        [false, _, true] => [2, 1],
        _ => [0, 1],
    };
    let project = |vertex: Vertex| axes.map(|axis| vertex[axis]);
    let grid = grid.unwrap_or(DEFAULT_GRID);
    let fit = Fit::new(project(low), project(high), grid, 1);
    let point = |vertex| {
        let [x, y] = fit.apply(project(vertex));
        Point::saturating(x, y).round().centre()
    };
    let mut shapes = Vec::new();
    edges.into_iter().try_for_each(|[from, to]| push(&mut shapes, Shape::Line(Line::new(point(from), point(to)))))?;
    Ok(Scene::new(grid, shapes))
}

/// Keeps only the records that a wireframe needs, in a form that `tobj` reads correctly. Each record stays on
/// the line where it ended, so errors have the right line number. `mtllib` is removed, so no other file can
/// be requested.
fn geometry_only(text: &str, notices: &mut Vec<String>) -> Result<String, Problem> {
    let (mut geometry, mut record) = (String::with_capacity(text.len()), String::new());
    let (mut vertices, mut skipped) = (0_i64, 0);
    let mut highest_index = (0, 0);
    for (line, row) in text.lines().zip(1..) {
        let line = line.split('#').next().unwrap_or_default().trim_end();
        record.extend([line.trim_end_matches('\\'), " "]);
        if line.ends_with('\\') {
            // The record continues on the next line. The empty line keeps the line numbers right.
            geometry.push('\n');
            continue;
        }
        let mut words = record.split_whitespace();
        match words.next() {
            Some("v") => {
                let numbers: Vec<_> = words.take(3).collect();
                if numbers.len() < 3 || !numbers.iter().all(|word| word.parse().is_ok_and(f64::is_finite)) {
                    return Err(Problem::at(
                        row,
                        format!("a vertex needs three finite numbers, found '{}'", quote(&numbers.join(" "))),
                    ));
                }
                vertices += 1;
                geometry.extend(["v ", &numbers.join(" ")]);
            }
            Some(kind @ ("f" | "l")) => {
                let corners: Vec<_> = words.map(|word| word.split('/').next().unwrap_or(word)).collect();
                for corner in &corners {
                    let index = corner.parse().ok().filter(|index| *index != 0 && *index >= -vertices);
                    let index =
                        index.ok_or_else(|| Problem::at(row, format!("there is no vertex '{}'", quote(corner))))?;
                    highest_index = highest_index.max((index, row));
                }
                if corners.len() < 2 {
                    return Err(Problem::at(
                        row,
                        format!("a face or a line needs at least 2 vertices, found {}", corners.len()),
                    ));
                }
                geometry.push_str("f ");
                geometry.extend(corners.iter().flat_map(|corner| [*corner, " "]));
                if kind == "l" {
                    // tobj closes an `l` as if it were a face. Returning through the same vertices adds no new edge.
                    geometry.extend(corners[1..corners.len() - 1].iter().rev().flat_map(|corner| [*corner, " "]));
                }
            }
            Some("p" | "curv" | "curv2" | "surf") => skipped += 1,
            _ => {}
        }
        record.clear();
        geometry.push('\n');
    }
    if let (index, row) = highest_index
        && index > vertices
    {
        return Err(Problem::at(row, format!("there is no vertex {index}: the model has {vertices}")));
    }
    if skipped > 0 {
        notices.push(format!("{skipped} points, curves or surfaces were skipped"));
    }
    Ok(geometry)
}

/// Lists each edge once, even if several faces share it or it appears in both directions.
fn edges(models: &[tobj::Model]) -> Result<Vec<[Vertex; 2]>, LimitError> {
    let (mut seen, mut edges) = (HashSet::new(), Vec::new());
    for mesh in models.iter().map(|model| &model.mesh) {
        // tobj leaves out the face sizes when they are all 3.
        let mut sizes = mesh.face_arities.iter().map(|size| *size as usize).chain(std::iter::repeat(3));
        let mut rest = mesh.indices.as_slice();
        while let Some(face) = sizes.next().and_then(|size| rest.split_off(..size)) {
            for pair in face.iter().zip(face.iter().cycle().skip(1)) {
                let edge = <[_; 2]>::from(pair).map(|index| mesh.positions.as_chunks::<3>().0[*index as usize]);
                // Adding zero turns −0 into 0.
                let [a, b] = edge.map(|vertex| vertex.map(|value| (value + 0.0).to_bits()));
                if a != b && seen.insert([a.min(b), a.max(b)]) {
                    edges.push(edge);
                }
            }
            if edges.len() > limits::SEGMENTS {
                return Err(LimitError::Segments);
            }
        }
    }
    Ok(edges)
}
