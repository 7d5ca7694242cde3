//! Lines that the CPU algorithm draws differently when they are reversed, and a tie rule that stops that.

use super::faults::straight_lines;
use super::{Change, Fault, FaultKind, Fix};
use crate::raster::{Algorithm, Conventions, LastPixel, Pixel, Ties};
use crate::scene::Scene;

pub fn faults(scene: &Scene) -> Vec<Fault> {
    let algorithm = scene.settings.algorithm;
    if !algorithm.draws_both_endpoints() {
        return Vec::new();
    }
    let pixels = |line| {
        let mut pixels: Vec<Pixel> = Vec::new();
        algorithm.draw(line, Conventions { last: LastPixel::Draw, ..scene.settings.conventions() }, &mut pixels);
        pixels.sort_unstable();
        pixels
    };
    let faults = straight_lines(scene).filter_map(|(index, line)| {
        let (forwards, backwards) = (pixels(line), pixels(line.reversed()));
        let pixel = forwards.into_iter().find(|pixel| backwards.binary_search(pixel).is_err())?;
        Some(Fault { kind: FaultKind::CpuDirection, pixel, line, endpoint: 2 * index })
    });
    faults.collect()
}

/// The first tie rule with which no line of the scene changes. Floating point has no tie rule to choose.
pub fn fix(scene: &Scene) -> Option<Fix> {
    let own = scene.settings.algorithm;
    let algorithm = if own.ties(None).is_some() { own } else { Algorithm::Bresenham };
    Ties::ALL.into_iter().find_map(|ties| {
        let (change, mut fixed) = (Change::Ties(algorithm, ties), scene.clone());
        change.apply(&mut fixed);
        let removes = vec![FaultKind::CpuDirection];
        faults(&fixed).is_empty().then(|| Fix { changes: vec![change], scene: fixed, removes, tried: Vec::new() })
    })
}
