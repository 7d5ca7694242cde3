//! Drawing in the user's window, and the causes that come with it.

use super::*;

fn windowed_scene(rng: &mut Rng) -> Scene {
    let shapes = (0..12).map(|_| Shape::Line(random_line(rng, 25, 1))).collect();
    let mut scene = Scene::new(Grid::centred(57, 57), shapes);
    let origin = Pixel::new(-rng.i32(5..40), -rng.i32(5..40));
    scene.settings.window = Some(Grid { origin, width: rng.u32(20..900), height: rng.u32(20..900) });
    scene.settings.y_axis = rng.choice([YAxis::Up, YAxis::Down]).unwrap();
    scene.settings.target = rng.choice(Target::ALL).unwrap();
    scene
}

#[test]
fn the_window_is_the_cause_exactly_where_it_changes_the_drivers_pixel() {
    let (gpu, mut rng, mut outside) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(1), 0);
    for _ in 0..150 {
        let scene = windowed_scene(&mut rng);
        let (windowed, plain) = (compare(&scene, &gpu), compare(&scene.in_window(None), &gpu));
        let window = scene.settings.window.unwrap();
        assert!(windowed.canvas(Side::Right).lit().all(|pixel| window.contains(pixel)));
        for difference @ Difference { pixel, cause, .. } in &windowed.differences {
            let value = windowed.canvas(Side::Right).get(*pixel);
            let departs = value != windowed.gpu.as_ref().unwrap().rule.get(*pixel);
            let is_changed = value != plain.canvas(Side::Right).get(*pixel);
            let ends = windowed.segment(difference).unwrap().line.ends();
            let expected = match (window.contains(*pixel), departs, is_changed) {
                (true, true, true) if ends.iter().all(|end| window.contains(end.round())) => Cause::Projection,
                (false, ..) | (true, true, true) => Cause::Clipped,
                (true, true, false) => Cause::Driver,
                (true, false, _) => {
                    assert!(!cause.is_the_gpus());
                    continue;
                }
            };
            assert_eq!((*cause, difference.outcome.is_some()), (expected, expected == Cause::Driver), "{scene:?}");
            outside += usize::from(!window.contains(*pixel));
        }
    }
    assert!(outside > 1000, "{outside}");
}

#[test]
fn the_grid_is_only_the_part_of_the_window_that_is_shown() {
    let (gpu, mut rng) = (Gpu::headless(Api::Any).unwrap(), Rng::with_seed(2));
    for _ in 0..100 {
        let whole = windowed_scene(&mut rng);
        let corners = random_line(&mut rng, 28, 1);
        let part = Scene { grid: corners.bounds(), ..whole.clone() };
        let [whole, part] = [whole, part].map(|scene| compare(&scene, &gpu).canvas(Side::Right).clone());
        assert!(whole.lit().count() > 0);
        assert!(part.lit().eq(whole.lit().filter(|pixel| part.grid().contains(*pixel))));
    }
}

#[test]
fn a_corner_outside_the_window_is_clipped_and_not_missing() {
    let corners = [(-4, -3), (4, -3), (4, 3), (-4, 3)].map(|(x, y)| Pixel::new(x, y).centre());
    let scene = Scene::fitted(vec![Shape::Loop(corners.into())]).in_window(Some(Grid::from_zero([2, 2])));
    let comparison = compare(&scene, &Gpu::headless(Api::Any).unwrap());
    assert_eq!(comparison.counts.by_cause.keys().collect::<Vec<_>>(), [&Cause::Clipped]);
    assert!(comparison.joints.iter().all(|joint| joint.sides == Sides::Only(Side::Left)));
}
