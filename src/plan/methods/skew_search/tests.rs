use super::*;
use crate::{
    plan::{drift::GOOD_DRIFT, methods::classic},
    recipe::{
        Axis, Step,
        tests::{assert_near, written},
    },
};

fn searched(degrees: f64, skews: usize, goal: SkewGoal) -> Recipe {
    SkewSearch::new(degrees, Size::DEFAULT, goal).finish(skews).clone()
}

/// Calls `visit` with the drift of every sequence of up to `skews` more skews, pruning nothing.
fn brute_force(
    steps: &mut Vec<Step>,
    product: Matrix,
    skews: usize,
    target: Matrix,
    visit: &mut impl FnMut(&[Step], f64),
) {
    visit(steps, product.drift_from(target));
    for axis in [Axis::Horizontal, Axis::Vertical].into_iter().filter(|_| skews > 0) {
        for degrees in (-45..=45).filter(|degrees| *degrees != 0) {
            steps.push(Step::Skew(axis, degrees));
            brute_force(steps, product.then_shear(axis, tangent(degrees)), skews - 1, target, visit);
            steps.pop();
        }
    }
}

#[test]
fn three_skews_match_brute_force_under_any_goal() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..16 {
        let degrees = 45.0 * random.f64().powi(2);
        let goal = SkewGoal {
            good_drift: [0.25, 12.0][random.usize(..2)],
            max_canvas_pixels: [1.2e6, 1e12][random.usize(..2)],
            ..SkewGoal::LEAST_DRIFT
        };
        let pixels = |steps: &[Step]| Recipe::new(steps).working_canvas(Size::DEFAULT).pixels();
        let mut least_drift = f64::INFINITY;
        let mut cheapest_good = None;
        brute_force(&mut Vec::new(), Matrix::IDENTITY, 3, Matrix::rotation(degrees), &mut |steps, drift| {
            if drift < least_drift.max(goal.good_drift) && (pixels(steps) as f64) < goal.max_canvas_pixels {
                least_drift = least_drift.min(drift);
                let cost = (steps.len(), pixels(steps));
                if drift < goal.good_drift && cheapest_good.is_none_or(|cheapest| cost < cheapest) {
                    cheapest_good = Some(cost);
                }
            }
        });
        let found = searched(degrees, 3, goal);
        match cheapest_good {
            None => assert_near(found.drift(degrees), least_drift, 1e-5),
            Some((steps, least_pixels)) => {
                assert!(found.drift(degrees) < goal.good_drift && found.steps().len() == steps, "{degrees}");
                // The search sizes canvases without rounding each side down.
                assert_near(pixels(found.steps()) as f64 / least_pixels as f64, 1.0, 0.005);
            }
        }
    }
}

#[test]
fn planted_sequences_of_every_length_are_found_or_beaten() {
    let mut random = fastrand::Rng::with_seed(7);
    for skews in (2..=MAX_SKEWS).cycle().take(150) {
        let axes = [Axis::Horizontal, Axis::Vertical];
        // The search leans on symmetries of a rotation, so plant only sequences close to one.
        let (planted, degrees) = std::iter::repeat_with(|| {
            let steps: Vec<Step> =
                (0..skews).map(|_| Step::Skew(axes[random.usize(..2)], random.i8(-45..=45))).collect();
            let recipe = Recipe::new(&steps);
            (recipe.drift(recipe.matrix().nearest_rotation()), recipe.matrix().nearest_rotation())
        })
        .find(|(drift, degrees)| *drift < 1.5 && (0.1..45.0).contains(degrees))
        .unwrap();
        let found = searched(degrees, skews, SkewGoal { good_drift: 1e-4, ..SkewGoal::LEAST_DRIFT }).drift(degrees);
        assert!(found <= planted.max(1e-4) + 1e-5, "{degrees}°, {skews} skews: {found} against {planted}");
    }
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn up_to_five_skews_match_the_table_of_optima() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    let table = std::fs::read_to_string(shared.join("optimum.csv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.len(), 90);
    for row in rows {
        let degrees: f64 = row[0].parse().unwrap();
        assert_near(classic::recipe(degrees).unwrap().drift(degrees), row[1].parse().unwrap(), 1e-4);
        let optimum = |skews: usize| row[2 * skews - 2].parse::<f64>().unwrap();
        for skews in 2..=5 {
            let found = searched(degrees, skews, SkewGoal::LEAST_DRIFT);
            match (2..=skews).find(|fewer| optimum(*fewer) < GOOD_DRIFT) {
                Some(fewest) => {
                    assert!(found.drift(degrees) < GOOD_DRIFT && found.steps().len() == fewest, "{degrees}")
                }
                None => assert_near(found.drift(degrees), optimum(skews), 1e-4),
            }
        }
    }
}

#[test]
fn six_skews_get_under_a_quarter_where_five_cannot() {
    for degrees in [1.3, 12.5, 39.0, 45.0] {
        assert!(searched(degrees, 5, SkewGoal::LEAST_DRIFT).drift(degrees) > GOOD_DRIFT);
        assert!(searched(degrees, 6, SkewGoal::LEAST_DRIFT).drift(degrees) < GOOD_DRIFT, "{degrees}");
    }
}

#[test]
fn worked_examples() {
    assert_eq!(written(&searched(30.0, 6, SkewGoal::LEAST_DRIFT)), "H15; V-11; V-17; H15");
    assert_near(searched(45.0, 5, SkewGoal::LEAST_DRIFT).drift(45.0), 1.089, 0.0005);
    assert_eq!(searched(0.5, 4, SkewGoal::LEAST_DRIFT), Recipe::default());
}
