//! A plan's name, what it is good for, what it costs, and its warnings.

use crate::{
    catalogue::{Message, msg},
    plan::{Grade, Growth, MAX_CANVAS_PIXELS, MAX_CANVAS_SIDE, Miss, Plan, Plans, Title, Treatment, Warning, classic},
    text::decimal,
};

pub fn title(plan: &Plan) -> Message {
    match plan.title() {
        Title::NoSteps => msg!(way_no_steps),
        Title::JustATurn => msg!(way_just_a_turn),
        Title::Classic => msg!(way_classic),
        Title::Improved(_) => msg!(way_improved),
        Title::TunedToWindows10 => msg!(way_tuned_to_10),
        Title::TunedToWindows11 => msg!(way_tuned_to_11),
        Title::Magnify => msg!(way_magnify),
        Title::Single => msg!(way_single),
        Title::Stretch => msg!(way_stretch),
        Title::TwoPass => msg!(way_two_pass),
        Title::Gentle(count) => msg!(way_gentle, count),
        Title::Sprite(count) => msg!(way_sprite, count),
        Title::Skews(count) => msg!(way_skews, count),
        Title::UpToSkews(count) => msg!(way_up_to_skews, count),
    }
}

/// What the recommended plan is good for. Its warning tells what it costs.
pub fn merit_of_the_recommended(plans: &Plans, plan: &Plan) -> Message {
    if plan.recipe.steps().is_empty() {
        msg!(gain_nothing_to_do)
    } else if plan.recipe.keeps_every_pixel() && (plans.brief.keeps_pixels() || plan.is_clean()) {
        msg!(gain_every_pixel)
    } else if plan.is_clean() {
        msg!(gain_smooth)
    } else {
        msg!(gain_best_balance)
    }
}

/// What a named plan is good for, and then what it costs.
pub fn merits(plans: &Plans, plan: &Plan) -> Vec<Message> {
    [gain(plans, plan)].into_iter().chain(cost(plans, plan)).collect()
}

fn gain(plans: &Plans, plan: &Plan) -> Message {
    let beats_classic = plans.of(classic::METHOD).is_none_or(|classic| plan.is_closer_than(classic));
    match plan.title() {
        Title::NoSteps => msg!(gain_nothing_to_do),
        Title::JustATurn | Title::Sprite(_) | Title::Gentle(_) => msg!(gain_every_pixel),
        Title::Classic => msg!(gain_classic),
        Title::Single => msg!(gain_few_steps),
        Title::Improved(_) | Title::Skews(_) | Title::UpToSkews(_) if beats_classic => msg!(gain_closer),
        Title::Improved(_) | Title::Skews(_) | Title::UpToSkews(_) if plan.recipe.keeps_every_pixel() => {
            msg!(gain_every_pixel)
        }
        _ if plan.is_clean() => msg!(gain_smooth),
        _ if plan.is_accurate => msg!(gain_as_close),
        _ if plans.brief.editor.resizing.blends() => msg!(gain_blends),
        _ => msg!(gain_few_steps),
    }
}

fn cost(plans: &Plans, plan: &Plan) -> Option<Message> {
    if plan.method == classic::METHOD && plans.brief.angle.degrees().abs() > classic::BEST_WITHIN_DEGREES {
        return Some(msg!(cost_past_45));
    }
    match plan.look.grade {
        Grade::Clean => None,
        Grade::Soft => Some(msg!(cost_soft)),
        Grade::Haloed => Some(msg!(cost_halos)),
        // Grain is judged on small text, which pixel art has none of.
        _ if plans.brief.treatment == Treatment::PixelArt => None,
        Grade::SlightlyGrainy => Some(msg!(cost_slightly_grainy)),
        Grade::Grainy => Some(msg!(cost_grainy)),
        Grade::VeryGrainy => Some(msg!(cost_very_grainy)),
    }
}

/// How many steps it takes, how far off it is, and the room that it needs.
pub fn facts(plans: &Plans, plan: &Plan, steps: usize) -> Vec<Message> {
    let miss = match plans.miss(plan) {
        Miss::Exact => msg!(fact_exact),
        Miss::AtCorners(pixels) => msg!(fact_corners_off, pixels = decimal(pixels, 1)),
        Miss::PerThousand(pixels) => msg!(fact_off_per_thousand, pixels = decimal(pixels, 1)),
    };
    let mut facts = vec![msg!(fact_steps, count = steps), miss];
    if !plan.recipe.keeps_every_pixel() && !plans.brief.editor.resizing.blends() {
        facts.push(msg!(fact_drops_pixels));
    }
    if plan.recipe.skew_count() > 0 {
        facts.push(growth(plans.growth(plan)));
    }
    facts
}

fn growth(growth: Growth) -> Message {
    match growth {
        Growth::To(size) => msg!(fact_grows_to, size),
        Growth::TimesArea(times) => msg!(fact_grows_times, times = decimal(times, usize::from(times < 10.0))),
    }
}

pub fn warning(warning: Warning) -> Vec<Message> {
    let sentence = match warning {
        Warning::TooManyPixels(canvas) => {
            let most = (MAX_CANVAS_PIXELS / 1_000_000) as u32;
            msg!(warning_too_many_pixels, megapixels = canvas.megapixels(), most)
        }
        Warning::SideTooLong(side) => msg!(warning_side_too_long, side, most = MAX_CANVAS_SIDE),
        Warning::ResizeNeverBlends => msg!(warning_resize_never_blends),
        Warning::TooSlightAtThisSize => msg!(warning_too_slight),
        Warning::TooSlightForASprite => msg!(warning_too_slight_for_sprite),
        Warning::TooFineForWholePixels => msg!(warning_too_fine),
        Warning::AccurateButNotClean(_) => msg!(warning_accurate_not_clean),
        Warning::BestLeftUnskewed => msg!(warning_best_unskewed),
        Warning::SlightlyOff(_) => msg!(warning_slightly_off),
        Warning::NeverClean => msg!(warning_never_clean),
        Warning::MethodTooCoarse => msg!(warning_too_coarse),
        Warning::ClassicPast45(room) => return vec![msg!(warning_classic_past_45), growth(room)],
        Warning::Slanted => msg!(warning_slanted),
        Warning::Halos => msg!(warning_halos),
        Warning::VeryGrainy => msg!(warning_very_grainy),
    };
    vec![sentence]
}
