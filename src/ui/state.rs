//! The settings, and all that follows from them: text → angle → plans → recipe → guide.

use crate::{
    angle::{Angle, AngleError},
    browser::{now, sleep},
    catalogue::{Message, msg},
    check::{Check, CheckError},
    editor::Editor,
    guide::Guide,
    plan::{Method, Plan, Planner, Plans, Treatment, Warning, classic},
    progress::Progress,
    settings::{Job, Settings},
};
use leptos::{prelude::*, task::spawn_local};

/// The search for six skews gives way to typing this often.
const SLICE_MS: f64 = 6.0;
/// It starts a frame late, so that a drag, which brings a new angle every frame, never starts it.
const START_AFTER_MS: u32 = 20;

/// The selected recipe, ready to show.
#[derive(Clone)]
pub struct Answer {
    pub angle: Angle,
    pub plan: Plan,
    pub guide: Guide,
    pub warning: Option<Warning>,
}

#[derive(Clone, Copy)]
pub struct State {
    pub settings: RwSignal<Settings>,
    pub job: Memo<Job>,
    /// Otherwise the angle is still the example that the page starts with.
    pub is_angle_given: StoredValue<bool>,
    pub plans: Memo<Option<Plans>>,
    pub answer: Memo<Option<Answer>>,
    /// `None` while nothing is pasted.
    pub check: Memo<Option<Result<Check, CheckError>>>,
    /// Whether the preview shows the pasted steps instead of the answer.
    pub previews_pasted: RwSignal<bool>,
    /// How many instructions the preview shows done, or `None` for the cropped result.
    pub stage: RwSignal<Option<usize>>,
    /// `None` until a step is ticked off.
    pub progress: RwSignal<Option<Progress>>,
    /// Whether the other ways and the options are unfolded.
    pub shows_more: RwSignal<bool>,
}

impl State {
    pub fn new(settings: Settings, is_angle_given: bool, progress: Option<Progress>) -> Self {
        let previews_pasted = RwSignal::new(!settings.pasted.is_empty());
        let settings = RwSignal::new(settings);
        let progress = RwSignal::new(progress);
        let plans = follow_plans(settings, progress);
        // Always counted as changed. Otherwise Leptos lets an effect that reads this and then `plans` miss new plans.
        let answer = Memo::new_with_compare(move |_| answer(plans.read().as_ref()?, &settings.read()), |_, _| true);
        let check = Memo::new(move |_| {
            let settings = settings.read();
            (!settings.pasted.trim().is_empty()).then(|| Check::new(&settings.pasted, settings.editor()))
        });
        let stage = RwSignal::new(None);
        // Other steps are shown as a whole.
        Effect::new(move |previous: Option<Option<String>>| {
            let notation = answer.read().as_ref().map(|answer| answer.guide.notation.clone());
            if previous.is_some_and(|previous| previous != notation) {
                stage.set(None);
            }
            notation
        });
        Self {
            settings,
            job: Memo::new(move |_| settings.read().job()),
            is_angle_given: StoredValue::new(is_angle_given),
            plans,
            answer,
            check,
            previews_pasted,
            stage,
            progress,
            shows_more: RwSignal::new(false),
        }
    }

    pub fn angle(self) -> Result<Angle, AngleError> {
        Angle::parse(&self.settings.read().angle_text)
    }

    pub fn editor(self) -> Editor {
        self.settings.read().editor()
    }

    pub fn is_pixel_art(self) -> bool {
        self.settings.read().treatment == Treatment::PixelArt
    }

    /// A method that was chosen for the other kind of picture would defeat the choice, so it is dropped.
    pub fn set_pixel_art(self, is_pixel_art: bool) {
        self.settings.write().treatment = if is_pixel_art { Treatment::PixelArt } else { Treatment::Plain };
        self.choose(None);
    }

    /// For figures and the slider, which rest at zero while there is no angle.
    pub fn degrees_or_zero(self) -> f64 {
        self.angle().map_or(0.0, Angle::degrees)
    }

    pub fn set_angle(self, angle: Angle) {
        self.set_angle_text(angle.to_text());
    }

    pub fn set_angle_text(self, text: String) {
        self.settings.write().angle_text = text;
        self.is_angle_given.set_value(true);
        self.previews_pasted.set(false);
    }

    /// Selects a method, or the recommendation, which then follows the angle.
    pub fn choose(self, method: Option<Method>) {
        self.settings.write().method = method;
        self.previews_pasted.set(false);
    }

    /// Shows the answer in the preview, with this many instructions done.
    pub fn preview_stage(self, stage: Option<usize>) {
        self.previews_pasted.set(false);
        self.stage.set(stage);
    }

    pub fn instruction_count(self) -> usize {
        self.answer.read().as_ref().map_or(0, |answer| answer.guide.instructions.len())
    }

    /// How many instructions are ticked off.
    pub fn done(self) -> usize {
        self.of_answer(|answer| self.progress.read().as_ref()?.ticks_in(&answer.guide)).unwrap_or(0)
    }

    /// How many instructions to undo before following these, if others were begun.
    pub fn undoing(self) -> Option<usize> {
        self.of_answer(|answer| self.progress.read().as_ref()?.undoing_for(&answer.guide))
    }

    /// Ticks off this many instructions, and shows what the editor should now show.
    pub fn set_done(self, done: usize) {
        let settings = self.settings.get();
        self.progress.set(self.of_answer(|answer| Progress::new(&settings, answer.plan.method, &answer.guide, done)));
        self.preview_stage((1..self.instruction_count()).contains(&done).then_some(done));
    }

    /// Something from the answer, if there is one.
    pub fn of_answer<Part>(self, part: impl FnOnce(&Answer) -> Option<Part>) -> Option<Part> {
        self.answer.read().as_ref().and_then(part)
    }

    pub fn of_guide<Part>(self, part: impl FnOnce(&Guide) -> Part) -> Option<Part> {
        self.answer.read().as_ref().map(|answer| part(&answer.guide))
    }

    pub fn why_no_steps(self) -> Option<Message> {
        match (&*self.answer.read(), &*self.plans.read()) {
            (Some(answer), _) => answer.guide.instructions.is_empty().then(|| msg!(steps_none_needed)),
            (None, None) => Some(msg!(steps_await_angle)),
            (None, Some(plans)) if plans.complete => {
                Some(msg!(steps_past_classic, degrees = classic::MAX_DEGREES.to_string()))
            }
            (None, Some(_)) => Some(msg!(steps_searching)),
        }
    }

    pub fn is_searching(self) -> bool {
        self.plans.read().as_ref().is_some_and(|plans| !plans.complete)
    }
}

fn answer(plans: &Plans, settings: &Settings) -> Option<Answer> {
    let plan = plans.selected(settings.method)?;
    Some(Answer {
        angle: plans.brief.angle,
        plan: plan.clone(),
        guide: Guide::for_plan(plans, plan, settings.combines(settings.method), settings.crop.unwrap_or_default()),
        warning: plans.warning(plan),
    })
}

/// Plans for the current settings: most at once, and the rest when the search ends.
fn follow_plans(settings: RwSignal<Settings>, progress: RwSignal<Option<Progress>>) -> Memo<Option<Plans>> {
    let current: StoredValue<Option<Planner>> = StoredValue::new(None);
    let finished = Trigger::new();
    let plans = Memo::new(move |_| {
        finished.track();
        let brief = settings.read().brief()?;
        let mut current = current.write_value();
        current.take_if(|planner| planner.brief() != brief);
        let planner = current.get_or_insert_with(|| Planner::new(brief));
        if let Some(method) = settings.read().method {
            planner.plan(method);
        }
        Some(match &*progress.read() {
            Some(progress) => progress.kept_in(planner.plans(), &settings.read()),
            None => planner.plans(),
        })
    });
    Effect::new(move || {
        let Some(brief) = plans.read().as_ref().filter(|plans| !plans.complete).map(|plans| plans.brief) else {
            return;
        };
        spawn_local(async move {
            sleep(START_AFTER_MS).await;
            loop {
                sleep(0).await;
                let mut current = current.write_value();
                let Some(planner) = current.as_mut().filter(|planner| planner.brief() == brief) else { return };
                let start = now();
                while !planner.is_done() && now() - start < SLICE_MS {
                    planner.advance();
                }
                if planner.is_done() {
                    break;
                }
            }
            finished.notify();
        });
    });
    plans
}
