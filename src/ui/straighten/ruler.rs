//! Finds the angle from a line laid along something that should be level or upright.

use super::{
    model::Preview,
    pointer::{arrow, capture, is_pressed, point},
};
use crate::{angle::Angle, recipe::Point, ui::state::State};
use leptos::{html::Div, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, PointerEvent};

/// A shorter line is a stray click.
const MIN_LENGTH_PX: f64 = 12.0;
const SHIFT_KEY_PX: f64 = 10.0;

/// Two ends, in CSS pixels on the screen.
type Line = [Point; 2];

/// A line being drawn, and what to go back to if the drag is broken off.
#[derive(Clone)]
struct Drag {
    pointer: i32,
    line_before: Line,
    angle_before: String,
}

#[component]
pub fn StraightenButton() -> impl IntoView {
    let straightens = expect_context::<Preview>().straightens;
    view! {
        <button id="straighten" aria-pressed=move || straightens.get().to_string() on:click=move |_| straightens.set(!straightens.get())>
            "Straighten"
        </button>
    }
}

#[component]
pub fn Ruler() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let ruler = NodeRef::<Div>::new();
    let sides =
        move || ruler.get().map_or((0.0, 0.0), |ruler| (ruler.client_width().into(), ruler.client_height().into()));
    let line = RwSignal::new(Line::default());
    Effect::new(move || {
        let (width, height): Point = sides();
        line.set([(width * 0.2, height / 2.0), (width * 0.8, height / 2.0)]);
        focus("line-end");
    });
    let span = move || {
        let [start, end] = line.get();
        (end.0 - start.0, end.1 - start.1)
    };
    let length = move || span().0.hypot(span().1);
    let fill_in_angle = move || {
        let is_long_enough = length() >= MIN_LENGTH_PX;
        if is_long_enough {
            state.set_angle(Angle::to_straighten(span().0, span().1));
        }
        is_long_enough
    };
    let finish = move || {
        preview.straightens.set(false);
        preview.viewing.write().shows_grid = true;
        preview.status.write().tilt = None;
        state.stage.set(None);
        focus("straighten");
    };

    let drag = StoredValue::new(None::<Drag>);
    let is_ours = move |event: &PointerEvent| drag.get_value().is_some_and(|drag| drag.pointer == event.pointer_id());
    let break_off = move || {
        if let Some(drag) = drag.write_value().take() {
            line.set(drag.line_before);
            state.set_angle_text(drag.angle_before);
        }
    };
    let pressed = move |event: PointerEvent| {
        // A second finger makes it a pinch.
        break_off();
        if event.button() == 0 && event.is_primary() {
            capture(&event);
            let angle_before = state.settings.read().angle_text.clone();
            drag.set_value(Some(Drag { pointer: event.pointer_id(), line_before: line.get(), angle_before }));
            line.set([point(&event); 2]);
        }
    };
    let moved = move |event: PointerEvent| match (is_ours(&event), is_pressed(&event)) {
        (true, true) => {
            line.write()[1] = point(&event);
            fill_in_angle();
        }
        // The release was lost, so the line stays as it last was.
        (true, false) => drag.set_value(None),
        (false, _) => {}
    };
    let released = move |event: PointerEvent| {
        if is_ours(&event) {
            if fill_in_angle() { finish() } else { break_off() }
        }
    };
    let handle = move |index: usize, id: &'static str, label: &'static str| {
        let keyed = move |event: KeyboardEvent| {
            if let Some((across, down)) = arrow(&event) {
                let (x, y) = line.get()[index];
                let (width, height) = sides();
                let by = if event.shift_key() { SHIFT_KEY_PX } else { 1.0 };
                line.write()[index] = ((x + across * by).clamp(0.0, width), (y + down * by).clamp(0.0, height));
                fill_in_angle();
            } else if matches!(event.key().as_str(), "Enter" | " " | "Escape") {
                finish();
            } else {
                return;
            }
            event.prevent_default();
        };
        let place = move || translation(line.get()[index]);
        view! { <button type="button" id=id class="handle" aria-label=label style:transform=place on:keydown=keyed /> }
    };
    let stroke = move || {
        let slope = span().1.atan2(span().0);
        format!("{} rotate({slope:.5}rad) scaleX({:.4})", translation(line.get()[0]), length() / 100.0)
    };
    view! {
        <div
            class="ruler"
            node_ref=ruler
            on:pointerdown=pressed
            on:pointermove=moved
            on:pointerup=released
            on:pointercancel=move |_| break_off()
        >
            <span class="ruler-line" style:transform=stroke></span>
            {handle(0, "line-start", "Start of the line")}
            {handle(1, "line-end", "End of the line")}
        </div>
    }
}

fn translation((x, y): Point) -> String {
    format!("translate({x:.1}px,{y:.1}px)")
}

fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.unchecked_into::<HtmlElement>().focus().ok();
    }
}
