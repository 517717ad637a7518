//! Which way to turn: the recommendation, the classic and the improved skews, and the rest behind "More".

use super::{
    live_text::text,
    options::Options,
    preview::Preview,
    state::State,
    widgets::{Notation, paint},
};
use crate::{
    plan::{Method, Plan, Plans, classic, improved},
    recipe::{Recipe, Step},
    settings::Settings,
    text::counted,
};
use leptos::{html::Canvas, prelude::*};

/// One row, ready to show.
#[derive(Clone, Default, PartialEq)]
struct Way {
    /// `None` is the recommendation.
    method: Option<Method>,
    title: String,
    look: String,
    numbers: String,
    facts: String,
    recipe: Option<Recipe>,
}

#[component]
pub fn Chooser() -> impl IntoView {
    let state = expect_context::<State>();
    let way = move |describe: fn(&Plans, &Settings) -> Option<Way>| {
        Memo::new(move |_| describe(state.plans.read().as_ref()?, &state.settings.read()))
    };
    // The other rows wait for the search, so that none arrives late and a drag does not draw them at all.
    let others = Memo::new(move |before: Option<&Vec<Way>>| match &*state.plans.read() {
        Some(plans) if plans.complete => other_ways(plans, &state.settings.read(), state.shows_more.get()),
        Some(_) => before.cloned().unwrap_or_default(),
        None => Vec::new(),
    });
    // Leptos updates these in place, so the one with the focus keeps it.
    let other_row = move |place: usize| view! { <Row way=Memo::new(move |_| others.read().get(place).cloned()) /> };
    view! {
        <section
            id="alternatives"
            class="chooser"
            class:open=move || state.shows_more.get()
            aria-label="Ways to turn"
            aria-busy=move || state.is_searching().to_string()
        >
            <div class="ways" role="radiogroup" aria-label="Way to turn">
                <Row id="recommended-way" name="Recommended" way=way(recommended_way) />
                <Row id="classic" name="Classic" way=way(classic_way) />
                <Row id="improved-way" numbers_id="improved" name="Improved" way=way(improved_way) />
                {move || (0..others.read().len()).map(other_row).collect_view()}
            </div>
            <button
                id="more"
                class="quiet"
                aria-expanded=move || state.shows_more.get().to_string()
                on:click=move |_| state.shows_more.set(!state.shows_more.get())
                use:text=move || if state.shows_more.get() { "Less" } else { "More" }
            ></button>
            <Options />
        </section>
    }
}

#[component]
fn Row(
    way: Memo<Option<Way>>,
    /// The three rows that are always there keep their names while there is no angle.
    #[prop(optional)]
    name: Option<&'static str>,
    #[prop(optional)] id: Option<&'static str>,
    #[prop(optional)] numbers_id: Option<&'static str>,
) -> impl IntoView {
    let state = expect_context::<State>();
    let shown = move || way.get().unwrap_or_default();
    let is_chosen = move || way.get().is_some_and(|way| way.method == state.settings.read().method);
    view! {
        <label id=id class="way">
            <input
                type="radio"
                name="way"
                disabled=move || way.read().is_none()
                prop:checked=is_chosen
                on:change=move |_| state.choose(shown().method)
            />
            <span class="way-title">
                <strong use:text=move || name.map_or_else(|| shown().title, String::from)></strong>
                " "
                <span class="look" use:text=move || shown().look></span>
            </span>
            <Notation id=numbers_id notation=Signal::derive(move || shown().numbers) />
            <span class="hint facts" use:text=move || shown().facts></span>
            <CloseUp way />
        </label>
    }
}

/// Until its pixels arrive, it shows the last ones dimmed.
#[component]
fn CloseUp(way: Memo<Option<Way>>) -> impl IntoView {
    let preview = expect_context::<Preview>();
    let canvas = NodeRef::<Canvas>::new();
    let close_up = move || preview.close_up_of(&way.get()?.recipe?);
    Effect::new(move || {
        if let Some(close_up) = close_up()
            && let Some(canvas) = canvas.get()
        {
            paint(&canvas, &close_up);
        }
    });
    view! {
        <span class="patch" title="A detail at 200%">
            <canvas width="0" height="0" class:stale=move || close_up().is_none() node_ref=canvas></canvas>
        </span>
    }
}

fn way_of(plan: &Plan, method: Option<Method>, plans: &Plans, settings: &Settings) -> Way {
    let editor = settings.editor();
    let combines = settings.combines(method);
    let steps = counted(editor.dialogs(&plan.recipe, combines).len(), "step");
    Way {
        method,
        title: plan.title(),
        look: plan.look_in_words().into(),
        numbers: editor.notation(&plan.recipe, combines),
        facts: format!("{steps}, {}", plans.facts_in_words(plan)),
        recipe: Some(plan.recipe.clone()),
    }
}

/// Its numbers are on the cards.
fn recommended_way(plans: &Plans, settings: &Settings) -> Option<Way> {
    let way = plans.selected(None).map(|plan| way_of(plan, None, plans, settings));
    Some(Way { numbers: String::new(), ..way.unwrap_or_default() })
}

/// All three numbers, also those that round to zero.
fn classic_way(plans: &Plans, settings: &Settings) -> Option<Way> {
    let editor = settings.editor();
    let method = Some(classic::METHOD);
    let Some((plan, exact)) = plans.selected(method).zip(classic::exact_skews(plans.brief.angle.degrees())) else {
        return Some(Way { method, look: "stops at 178°".into(), ..Way::default() });
    };
    let way = way_of(plan, method, plans, settings);
    let numbers = exact.map(|skew| editor.translate(classic::rounded(skew)).to_string()).join("; ");
    let unrounded = exact.map(|(_, degrees)| classic::exact_in_words(degrees * f64::from(editor.skew_sign))).join(", ");
    let look = if plans.brief.angle.degrees().abs() > classic::BEST_WITHIN_DEGREES {
        "poor past 45°".into()
    } else {
        way.look
    };
    Some(Way { numbers, look, facts: format!("{}. Unrounded: {unrounded}", way.facts), ..way })
}

/// As with the classic numbers, smoothing's two resizes are left out.
fn improved_way(plans: &Plans, settings: &Settings) -> Option<Way> {
    let method = Some(improved::METHOD);
    let Some(plan) = plans.selected(method) else {
        return Some(Way { method, look: "searching…".into(), ..Way::default() });
    };
    let skews: Vec<Step> =
        plan.recipe.steps().iter().copied().filter(|step| !matches!(step, Step::Resize(..))).collect();
    let numbers = settings.editor().notation(&Recipe::new(&skews), false);
    let way = way_of(plan, method, plans, settings);
    Some(Way { numbers, look: if skews.is_empty() { "no skews".into() } else { way.look }, ..way })
}

/// A chosen one is listed even while the rest are not.
fn other_ways(plans: &Plans, settings: &Settings, shows_all: bool) -> Vec<Way> {
    let others = plans.others(settings.method).into_iter();
    let shown = others.filter(|plan| shows_all || settings.method == Some(plan.method));
    shown.map(|plan| way_of(plan, Some(plan.method), plans, settings)).collect()
}
