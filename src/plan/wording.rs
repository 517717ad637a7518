//! A plan's name, costs and warnings in plain words.

use super::{
    Grade, MAX_CANVAS_PIXELS, MAX_CORNER_ERROR_PX, Plan, Plans, Room, Treatment, classic, corner_error,
    recommend::{ROUGHEST_USEFUL_DRIFT, Standing},
    room::MAX_CANVAS_SIDE,
};
use crate::{angle::Angle, recipe::Step, size::Size, text::decimal};

/// Steps that are nearer than this to the angle are not said to turn by another, though they may slant.
const NOTABLE_MISS_DEGREES: f64 = 0.05;
/// The sides that a square piece of pixel art is said to have at most.
const SPRITE_SIDES: [u32; 12] = [32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 2048];

impl Plan {
    pub fn title(&self) -> String {
        match self.recipe.steps() {
            [] => "No steps".into(),
            [Step::Turn(_)] => "Just a turn".into(),
            _ => (self.method.title)(self),
        }
    }

    pub fn look_in_words(&self) -> &'static str {
        match self.look.grade {
            Grade::Clean => "clean",
            Grade::Soft => "soft",
            Grade::Haloed => "with halos",
            Grade::SlightlyGrainy => "a little grainy",
            Grade::Grainy => "grainy",
            Grade::VeryGrainy => "very grainy",
        }
    }
}

impl Plans {
    /// Rounded up. It is about the steps' aim, and leaves out each one's rounding to whole pixels.
    pub fn error_in_words(&self, plan: &Plan) -> String {
        let rounded_up =
            |error: f64| decimal(if error < 10.0 { (error * 10.0).ceil() / 10.0 } else { error.ceil() }, 1);
        match (plan.corner_error_px, self.brief.is_size_known) {
            (..1e-9, _) => "exact".into(),
            (error, true) => format!("corners {} px off", rounded_up(error)),
            (_, false) => format!("{} px off in 1000", rounded_up(plan.drift)),
        }
    }

    /// How far off `plan` is, what it does to pixels in this editor, and the room it needs.
    pub fn facts_in_words(&self, plan: &Plan) -> String {
        let pixels = match (plan.recipe.keeps_every_pixel(), self.brief.editor.resizing.blends()) {
            (true, _) => "keeps every pixel",
            (false, true) => "blends pixels",
            (false, false) => "drops pixels",
        };
        format!("{}, {pixels}, grows to {}", self.error_in_words(plan), self.canvas_in_words(plan))
    }

    fn canvas_in_words(&self, plan: &Plan) -> String {
        let times = plan.room.canvas.pixels() as f64 / self.brief.picture.pixels() as f64;
        match self.brief.is_size_known {
            true => format!("{} px", plan.room.canvas),
            false => format!("{} times its area", decimal(times, usize::from(times < 10.0))),
        }
    }

    /// Whether `plan` is recommended for a photo only because nothing here is both clean and accurate.
    pub fn falls_short(&self, plan: &Plan) -> bool {
        self.recommended.as_ref() == Some(plan)
            && !plan.is_kept
            && self.brief.treatment != Treatment::PixelArt
            && plan.standing() != Standing::CleanAndAccurate
    }

    /// What `plan` really turns by, if it misses the angle by enough to see.
    pub fn real_turn(&self, plan: &Plan) -> Option<Angle> {
        let turn = Angle::measured(plan.recipe.matrix().nearest_rotation());
        let misses =
            Angle::from_degrees(turn.degrees() - self.brief.angle.degrees()).degrees().abs() >= NOTABLE_MISS_DEGREES;
        (misses && !plan.is_accurate && !plan.recipe.steps().is_empty()).then_some(turn)
    }

    /// For pixel art of no known size, the largest square whose corners `plan` lands within a pixel.
    pub fn largest_sprite(&self, plan: &Plan) -> Option<Size> {
        let lands = |sprite: &Size| corner_error(plan.drift, *sprite) <= MAX_CORNER_ERROR_PX;
        let sprites = SPRITE_SIDES.map(|side| Size::new(side, side));
        let first_miss = sprites.iter().position(|sprite| !lands(sprite))?;
        self.brief.assumes_a_sprite().then_some(sprites[first_miss.checked_sub(1)?])
    }

    /// What the user should know before following `plan`.
    pub fn warning(&self, plan: &Plan) -> Option<String> {
        let degrees = self.brief.angle.degrees();
        let blends = self.brief.editor.resizing.blends();
        let skews_nothing = plan.recipe.skew_count() == 0 && degrees % 90.0 != 0.0;
        let is_recommended = self.recommended.as_ref() == Some(plan);
        Some(if !plan.room.fits() && self.brief.is_size_known {
            oversize_warning(plan.room)
        } else if !blends && !plan.recipe.keeps_every_pixel() {
            "This editor never blends, so resizing smooths nothing here: it only drops and repeats pixels.".into()
        } else if skews_nothing && (plan.is_accurate || is_recommended && self.brief.assumes_a_sprite()) {
            let picture = if self.brief.is_size_known { "at this size" } else { "on a small picture" };
            format!("This turn is too slight to be worth a skew {picture}, so it is left out.")
        } else if is_recommended && self.brief.keeps_pixels() && skews_nothing {
            "Whole-pixel skews this fine would make the picture grainy. For the exact ones, choose Improved.".into()
        } else if self.falls_short(plan) && blends {
            let these = match (plan.is_accurate, skews_nothing) {
                (true, _) => format!("These are accurate, but come out {}", plan.look_in_words()),
                (false, true) => "Not skewing looks best, but leaves the tilt".into(),
                (false, false) => format!("These come out {}, but slightly off", plan.look_in_words()),
            };
            format!("At this size, no steps are both clean and accurate. {these}.")
        } else if self.falls_short(plan) {
            "This editor never blends, so no steps leave a photo or text clean.".into()
        } else if skews_nothing {
            "This method cannot turn so finely: it does no better than not skewing at all.".into()
        } else if plan.method == classic::METHOD && degrees.abs() > classic::BEST_WITHIN_DEGREES {
            let canvas = self.canvas_in_words(plan);
            format!("Beyond 45° the classic recipe needs a large canvas: the picture grows to {canvas}.")
        } else if plan.drift > ROUGHEST_USEFUL_DRIFT && !plan.is_accurate {
            "So few skews cannot make this turn: the picture would come out slanted.".into()
        } else if plan.look.grade == Grade::Haloed {
            "Paint sharpens at each resize, so these steps leave halos on photos and grey paper.".into()
        } else if plan.look.grade == Grade::VeryGrainy && !is_recommended {
            "These skews come out very grainy: small text and thin lines break up.".into()
        } else {
            return None;
        })
    }
}

fn oversize_warning(room: Room) -> String {
    let limit = MAX_CANVAS_PIXELS / 1_000_000;
    let mut faults = Vec::new();
    if room.canvas.pixels() >= MAX_CANVAS_PIXELS {
        let megapixels = room.canvas.megapixels();
        faults.push(format!("The picture grows to {megapixels} megapixels on the way. Past {limit}, Paint may stall."));
    }
    if room.longest_side > MAX_CANVAS_SIDE {
        let side = room.longest_side;
        faults.push(format!("One side grows to {side} px. Past {MAX_CANVAS_SIDE}, an editor may lose the picture."));
    }
    faults.join(" ") + " Shrink the picture first."
}
