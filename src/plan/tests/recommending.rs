use super::*;
use crate::plan::chart::grain;

#[test]
fn the_recommendation_is_clean_where_any_plan_is_and_never_changes_once_shown() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..150 {
        let brief = random_brief(&mut random);
        let planner = Planner::new(brief);
        let early = planner.plans().recommended;
        let plans = planner.finish();
        let chosen = plans.recommended.as_ref().unwrap();
        assert!(early.is_none_or(|early| early == *chosen), "{brief:?}");
        let qualifies = |plan: &Plan| plan.is_clean() && plan.is_accurate && plan.room.fits();
        let competes = |plan: &Plan| policy::competes(plan.method, brief) && plan.method.most_skews != Some(MAX_SKEWS);
        match plans.all.iter().any(|plan| qualifies(plan) && competes(plan)) {
            _ if brief.keeps_pixels() => assert!(chosen.recipe.keeps_every_pixel(), "{brief:?}"),
            true => assert!(qualifies(chosen), "{brief:?}"),
            false => assert!(qualifies(chosen) || plans.warning(chosen).is_some(), "{brief:?}"),
        }
    }
}

#[test]
fn a_large_piece_of_pixel_art_is_hardly_grainier_than_classic_and_no_less_accurate() {
    for tenths in (10..=450).step_by(21) {
        let plans = planned(f64::from(tenths) / 10.0, Size::DEFAULT, Treatment::PixelArt);
        let chosen = plans.selected(None).unwrap();
        let classic = plans.of(classic::METHOD).unwrap();
        let ratio = grain(&chosen.recipe) / grain(&classic.recipe);
        let allowed = if chosen.corner_error_px <= 0.5 { 1.33 } else { 1.12 };
        assert!(ratio <= allowed && chosen.drift <= classic.drift + 1e-6, "{ratio}: {chosen:?}");
        // The exact sequence is on the list, unless the gentle one is as good.
        let listed = plans.foremost().chain(plans.others(None));
        assert!(listed.map(|plan| plan.corner_error_px).fold(f64::INFINITY, f64::min) <= 1.25, "{tenths}");
    }
}

#[test]
fn a_sprite_gets_the_fewest_skews_that_land_within_half_a_pixel() {
    assert_eq!(planned(45.0, Size::new(32, 32), Treatment::PixelArt).recommended.unwrap().recipe.skew_count(), 3);
    for (side, degrees) in [16, 32, 64].into_iter().flat_map(|side| (1..=45).map(move |degrees| (side, degrees))) {
        let plans = planned(degrees.into(), Size::new(side, side), Treatment::PixelArt);
        let chosen = plans.recommended.as_ref().unwrap();
        let landing = plans.all.iter().filter(|plan| !plan.method.resizes && plan.corner_error_px <= 0.5);
        let fewest = landing.map(|plan| plan.recipe.skew_count()).min();
        assert!(
            chosen.corner_error_px <= 0.5 && Some(chosen.recipe.skew_count()) == fewest,
            "{side} {degrees} {chosen:?}"
        );
    }
}

#[test]
fn whole_pixel_recipes_start_with_the_quarter_turn() {
    let whole_pixel = |degrees, picture| notation(&planned(degrees, picture, Treatment::PixelArt), None);
    assert_eq!(whole_pixel(30.0, Size::DEFAULT), "H15; V-11; V-17; H15");
    assert_eq!(whole_pixel(1.4, Size::DEFAULT), "H1; V-1");
    assert_eq!(whole_pixel(0.9, Size::DEFAULT), "H1; V-1");
    assert!(whole_pixel(144.0, Size::new(8, 8)).starts_with("R180; H-"));
}

#[test]
fn where_no_plan_is_both_the_other_side_is_listed() {
    let plans = planned(0.1, Size::new(7000, 5000), Treatment::Plain);
    let chosen = plans.selected(None).unwrap();
    let other = plans.other_side().unwrap();
    assert!(chosen.is_clean() && !chosen.is_accurate && other.is_accurate && !other.is_clean());
    assert_eq!(plans.warning(chosen), Some(Warning::BestLeftUnskewed));
    assert!(plans.foremost().chain(plans.others(None)).any(|plan| plan == other));
}

#[test]
fn the_other_ways_are_few_and_hold_a_named_one() {
    let titles = |degrees, named| plain(degrees).others(named).iter().map(|plan| plan.title()).collect::<Vec<_>>();
    assert_eq!(titles(1.4, None).last().unwrap(), &Title::Gentle(2));
    assert_eq!(titles(30.0, None).last().unwrap(), &Title::Single);
    assert!(titles(30.0, Some(stretch::METHOD)).contains(&Title::Stretch) && titles(30.0, None).len() <= 3);
}

#[test]
fn a_picture_too_large_for_any_recipe_still_gets_the_right_angle() {
    let plans = planned(30.0, Size::new(9000, 7000), Treatment::Plain);
    let chosen = plans.selected(None).unwrap();
    assert_eq!(written(&chosen.recipe), "H15; V-11; V-17; H15");
    assert_eq!(planned(1.0, Size::new(16_000, 8000), Treatment::Plain).recommended.unwrap().recipe.steps().len(), 2);
    assert_eq!(plans.warning(chosen), Some(Warning::TooManyPixels(chosen.room.canvas)));
}

#[test]
fn the_improved_skews_are_close_and_as_few_as_can_be() {
    assert_eq!(notation(&plain(30.0), Some(improved::METHOD)), "H15; V-11; V-17; H15");
    for tenths in (1..=20).chain((21..=450).step_by(13)) {
        let plans = plain(f64::from(tenths) / 10.0);
        let plan = plans.of(improved::METHOD).unwrap();
        let close = plans.all.iter().filter(|other| other.recipe.keeps_every_pixel() && other.drift <= 2.0);
        assert!(plan.drift <= 2.0, "{tenths}");
        for other in close.filter(|other| other.recipe.skew_count() <= plan.recipe.skew_count()) {
            assert_eq!(other.recipe.skew_count(), plan.recipe.skew_count(), "{tenths}");
            assert!(plan.look.grain_px <= 1.15 * other.look.grain_px, "{tenths}: {plan:?} {other:?}");
        }
        let is_warned = plans.warning(plan) == Some(Warning::VeryGrainy);
        assert_eq!(is_warned, plan.look.grade == Grade::VeryGrainy, "{tenths}");
    }
}

#[test]
fn pixel_art_is_not_warned_off_its_recommendation_nor_of_grain() {
    let mut very_grainy_plans = 0;
    for known_size in [None, Some(Size::new(16, 16)), Some(Size::DEFAULT)] {
        for tenths in (1..=20).chain((25..=450).step_by(25)) {
            let plain = Brief::plain(f64::from(tenths) / 10.0, known_size.unwrap_or(Size::DEFAULT));
            let brief = Brief { treatment: Treatment::PixelArt, is_size_known: known_size.is_some(), ..plain };
            let plans = Planner::new(brief).plans();
            let chosen = plans.selected(None).unwrap();
            for plan in plans.all.iter().chain([chosen]) {
                assert_ne!(plans.warning(plan), Some(Warning::VeryGrainy), "{brief:?}");
                if plan.recipe == chosen.recipe && plan.recipe.skew_count() > 0 {
                    assert_eq!(plans.warning(plan), None, "{brief:?}");
                }
                very_grainy_plans += usize::from(plan.look.grade == Grade::VeryGrainy);
            }
        }
    }
    assert!(very_grainy_plans > 0);
}

#[test]
fn a_plan_is_closer_only_if_it_gains_clearly() {
    let plans = plain(30.0);
    let classic = plans.of(classic::METHOD).unwrap();
    let improved = plans.of(improved::METHOD).unwrap();
    let by_a_hair = Plan { drift: 0.95 * classic.drift, ..classic.clone() };
    assert!(improved.is_closer_than(classic));
    assert!(!classic.is_closer_than(improved));
    assert!(!by_a_hair.is_closer_than(classic));
}
