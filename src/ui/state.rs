//! The settings, and all that follows from them: text → angle → plans → recipe → words.

use super::{
    notices::Toast,
    widgets::{effect, spawn},
};
use crate::{
    angle::{Angle, AngleError},
    browser::{now, sleep},
    check::Check,
    guide::Guide,
    plan::{Job, Method, Plan, Planner, Plans},
    settings::Settings,
};
use leptos::prelude::*;

/// The search for six skews gives way to typing this often.
const SLICE_MS: f64 = 6.0;
/// It starts a frame late, so that a drag, which brings a new angle every frame, never starts it.
const START_AFTER_MS: u32 = 20;

/// The selected recipe, ready to show.
#[derive(Clone, PartialEq)]
pub struct Answer {
    pub job: Job,
    pub plan: Plan,
    pub guide: Guide,
    pub is_recommended: bool,
    pub warning: Option<String>,
}

/// A pointer, because nearly every closure in the page holds a copy.
#[derive(Clone, Copy)]
pub struct State(&'static Signals);

impl std::ops::Deref for State {
    type Target = Signals;

    fn deref(&self) -> &Signals {
        self.0
    }
}

pub struct Signals {
    pub settings: RwSignal<Settings>,
    plans: Memo<Option<Plans>>,
    answer: Memo<Option<Answer>>,
    /// Whether the preview shows the pasted steps instead of the answer.
    pub previews_pasted: RwSignal<bool>,
    /// How many instructions the preview shows done, or `None` for the cropped result.
    pub stage: RwSignal<Option<usize>>,
    pub toast: RwSignal<Option<Toast>>,
}

impl State {
    pub fn new(settings: Settings) -> Self {
        let previews_pasted = RwSignal::new(!settings.pasted.is_empty());
        let settings = RwSignal::new(settings);
        let plans = follow_plans(settings);
        let answer = Memo::new(move |_| answer(plans.read().as_ref()?, &settings.read()));
        Self(Box::leak(Box::new(Signals {
            settings,
            plans,
            answer,
            previews_pasted,
            stage: RwSignal::new(None),
            toast: RwSignal::new(None),
        })))
    }

    pub fn settings(self) -> Settings {
        self.settings.get()
    }

    pub fn change(self, change: &dyn Fn(&mut Settings)) {
        change(&mut self.settings.write());
    }

    pub fn angle(self) -> Result<Angle, AngleError> {
        Angle::parse(&self.settings().angle_text)
    }

    /// For figures and the slider, which rest at zero while there is no angle.
    pub fn degrees_or_zero(self) -> f64 {
        self.angle().map_or(0.0, Angle::degrees)
    }

    pub fn set_angle(self, angle: Angle) {
        self.set_angle_text(&angle.to_text());
    }

    pub fn set_angle_text(self, text: &str) {
        self.change(&|settings| settings.angle_text = text.into());
        self.previews_pasted.set(false);
    }

    pub fn choose(self, method: Option<Method>) {
        self.change(&|settings| settings.method = method);
        self.previews_pasted.set(false);
    }

    /// Shows the answer in the preview, with this many instructions done.
    pub fn preview_stage(self, stage: Option<usize>) {
        self.previews_pasted.set(false);
        self.stage.set(stage);
    }

    pub fn plans(self) -> Option<Plans> {
        self.plans.get()
    }

    pub fn answer(self) -> Option<Answer> {
        self.answer.get()
    }

    /// `None` while nothing is pasted.
    pub fn check(self) -> Option<Result<Check, String>> {
        let settings = self.settings();
        (!settings.pasted.trim().is_empty()).then(|| Check::new(&settings.pasted, settings.editor))
    }

    pub fn is_searching(self) -> bool {
        self.plans().is_some_and(|plans| !plans.complete)
    }
}

fn answer(plans: &Plans, settings: &Settings) -> Option<Answer> {
    let plan = plans.selected(settings.method)?;
    Some(Answer {
        job: plans.job,
        plan: plan.clone(),
        guide: Guide::new(&plan.recipe, plans.job.picture, settings.editor, settings.pack),
        is_recommended: plans.recommended.as_ref().is_some_and(|recommended| recommended.recipe == plan.recipe),
        warning: plans.warning(plan),
    })
}

/// Plans for the current settings: most at once, and the rest when the search ends.
fn follow_plans(settings: RwSignal<Settings>) -> Memo<Option<Plans>> {
    let current: StoredValue<Option<Planner>> = StoredValue::new(None);
    let finished = Trigger::new();
    let plans = Memo::new(move |_| {
        finished.track();
        let settings = settings.get();
        let job =
            Job { angle: Angle::parse(&settings.angle_text).ok()?, picture: settings.picture, finish: settings.finish };
        let mut current = current.write_value();
        current.take_if(|planner| planner.job() != job);
        Some(current.get_or_insert_with(|| Planner::new(job)).plans())
    });
    effect(move || {
        let Some(job) = plans.get().filter(|plans| !plans.complete).map(|plans| plans.job) else { return };
        spawn(async move {
            sleep(START_AFTER_MS).await;
            loop {
                sleep(0).await;
                let mut current = current.write_value();
                let Some(planner) = current.as_mut().filter(|planner| planner.job() == job) else { return };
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
