use super::{looks::A4, *};
use crate::plan::chart::Chart;

#[test]
fn the_recommendation_is_the_shortest_clean_one_and_never_changes_once_shown() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..150 {
        let job = random_job(&mut random);
        let planner = Planner::new(job);
        let early = planner.plans().recommended;
        let plans = planner.finish();
        let chosen = plans.recommended.as_ref().unwrap();
        assert!(early.is_none_or(|early| early == *chosen) && plans.listed(None)[0] == chosen, "{job:?}");
        let qualifies = |plan: &Plan| plan.is_clean() && plan.is_accurate && fits(plan.canvas);
        let rivals = plans.all.iter().filter(|plan| qualifies(plan) && plan.method != stretch::METHOD);
        match rivals.map(|plan| plan.recipe.steps().len()).min() {
            _ if job.keeps_pixels() => assert!(chosen.recipe.keeps_every_pixel(), "{job:?}"),
            Some(fewest) => {
                let is_fine = job.angle.degrees().abs() < 0.5;
                assert!(qualifies(chosen) && (is_fine || chosen.recipe.steps().len() == fewest), "{job:?}");
            }
            None => assert!(plans.warning(chosen).is_some(), "{job:?}"),
        }
    }
}

#[test]
fn pixel_art_is_no_grainier_than_classic_and_no_less_accurate() {
    let chart = Chart::new(Size::DEFAULT);
    for tenths in (10..=450).step_by(7) {
        let plans = planned(f64::from(tenths) / 10.0, Size::DEFAULT, Treatment::PixelArt);
        let (chosen, classic) = (plans.selected(None).unwrap(), plans.of(classic::METHOD).unwrap());
        let ratio = chart.grain(&chosen.recipe) / chart.grain(&classic.recipe);
        assert!(ratio <= 1.11 && chosen.drift <= classic.drift + 1e-6, "{ratio}: {chosen:?}");
        // The exact sequence is on the list, unless the gentle one is as good.
        let closest = plans.listed(None).iter().map(|plan| plan.corner_error_px).fold(f64::INFINITY, f64::min);
        assert!(closest <= 1.25, "{tenths}");
    }
}

#[test]
fn whole_pixel_recipes_start_with_the_quarter_turn() {
    let whole_pixel = |degrees, picture| notation(&planned(degrees, picture, Treatment::PixelArt), None);
    assert_eq!(whole_pixel(30.0, Size::DEFAULT), "H15; V-11; V-17; H15");
    assert_eq!(whole_pixel(1.4, Size::DEFAULT), "H1; V-1");
    assert_eq!(whole_pixel(0.9, Size::DEFAULT), "H1; V-1");
    assert_eq!(whole_pixel(144.0, Size::new(8, 8)), "R180; H-18; V30; H-18");
}

#[test]
fn a_tenth_of_a_degree_on_a_large_scan_shows_both_sides() {
    let plans = planned(0.1, A4, Treatment::Plain);
    let (chosen, other) = (plans.selected(None).unwrap(), plans.other_side().unwrap());
    assert!(chosen.is_clean() && !chosen.is_accurate && other.is_accurate && !other.is_clean());
    assert!(plans.warning(chosen).unwrap().contains("no steps are both clean and accurate"));
    assert!(plans.listed(None).contains(&other));
    assert_eq!(planned(1.4, A4, Treatment::Plain).other_side(), None);
}

#[test]
fn the_list_is_short_ordered_and_without_twins() {
    let titles = |degrees| plain(degrees).listed(None).iter().map(|plan| plan.title()).collect::<Vec<_>>();
    let blending = ["Enlarge, skew, shrink", "Classic three skews"];
    assert_eq!(titles(30.0), [&blending[..], &["4 gentle skews", "One dialog (rough)"]].concat());
    assert_eq!(titles(1.4), [&blending[..], &["2 gentle skews", "4 skews"]].concat());
    // Upright, `gentle` starts on the other axis than `single` does.
    assert!(planned(1.4, A4, Treatment::Plain).listed(None).iter().all(|plan| plan.method != single::METHOD));
}

#[test]
fn a_picture_too_large_for_any_recipe_still_gets_the_right_angle() {
    let plans = planned(30.0, Size::new(9000, 7000), Treatment::Plain);
    let chosen = plans.selected(None).unwrap();
    assert_eq!(written(&chosen.recipe), "H15; V-11; V-17; H15");
    assert_eq!(planned(1.0, Size::new(16_000, 8000), Treatment::Plain).recommended.unwrap().recipe.steps().len(), 2);
    assert!(plans.warning(chosen).unwrap().contains("megapixels on the way"));
}
