//! Finds the angle from a line laid along something that should be level or upright.

use super::{
    model::Preview,
    screen::{arrow, capture, point},
};
use crate::{
    angle::Angle,
    text::decimal,
    ui::widgets::{Button, list, live, spawn},
};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, PointerEvent};

/// A shorter line is a stray click.
const MIN_LENGTH_PX: f64 = 12.0;
const SHIFT_KEY_PX: f64 = 10.0;

/// Two ends, in CSS pixels on the screen.
type Line = [(f64, f64); 2];

pub fn button(preview: Preview) -> AnyView {
    let is_on = move || preview.look().straightens;
    Button { id: Some("straighten"), pressed: Some(live(is_on)), ..Button::new("Straighten") }.on_click(move || {
        preview.adjust(&|look| look.straightens ^= true);
        spawn(async { focus("line-end") });
    })
}

pub fn view(preview: Preview) -> AnyView {
    // A memo, so that zooming does not lay the line afresh.
    let is_on = Memo::new(move |_| preview.look().straightens);
    list(move || if is_on.get() { vec![ruler(preview)] } else { Vec::new() })
}

fn ruler(preview: Preview) -> AnyView {
    let screen = document().get_element_by_id("screen");
    let (width, height) =
        screen.map_or((0.0, 0.0), |screen| (screen.client_width().into(), screen.client_height().into()));
    let line: RwSignal<Line> = RwSignal::new([(width * 0.2, height / 2.0), (width * 0.8, height / 2.0)]);
    let span = move || {
        let [start, end] = line.get();
        (end.0 - start.0, end.1 - start.1)
    };
    let length = move || (span().0.powi(2) + span().1.powi(2)).sqrt();
    let fill_in_angle = move || {
        let is_long_enough = length() >= MIN_LENGTH_PX;
        if is_long_enough {
            preview.state.set_angle(Angle::to_straighten(span().0, span().1));
        }
        is_long_enough
    };
    let finish = move || {
        preview.adjust(&|look| (look.straightens, look.shows_grid) = (false, true));
        preview.state.stage.set(None);
        focus("straighten");
    };
    let is_dragging = RwSignal::new(false);
    let pressed = move |event: PointerEvent| {
        capture(&event);
        is_dragging.set(true);
        line.set([point(&event); 2]);
    };
    let moved = move |event: PointerEvent| {
        if is_dragging.get() {
            line.set([line.get()[0], point(&event)]);
            fill_in_angle();
        }
    };
    let released = move |_| {
        if is_dragging.get() && fill_in_angle() {
            finish();
        }
        is_dragging.set(false);
    };
    let handle = move |(index, id, label): (usize, &'static str, &'static str)| {
        let keyed = move |event: KeyboardEvent| {
            if let Some((across, down)) = arrow(&event) {
                let (mut ends, by) = (line.get(), if event.shift_key() { SHIFT_KEY_PX } else { 1.0 });
                ends[index] = (
                    (ends[index].0 + across * by).max(0.0).min(width),
                    (ends[index].1 + down * by).max(0.0).min(height),
                );
                line.set(ends);
                fill_in_angle();
            } else if matches!(event.key().as_str(), "Enter" | " " | "Escape") {
                finish();
            } else {
                return;
            }
            event.prevent_default();
        };
        let place = move || translation(line.get()[index]);
        view! {
            <button type="button" id=id class="handle" aria-label=label style:transform=live(place) on:keydown=keyed />
        }
    };
    let handles = [(0, "line-start", "Start of the line"), (1, "line-end", "End of the line")].map(handle);
    let stroke = move || {
        let slope = decimal(span().1.atan2(span().0), 5);
        format!("{} rotate({slope}rad) scaleX({})", translation(line.get()[0]), decimal(length() / 100.0, 4))
    };
    view! {
        <div class="ruler" on:pointerdown=pressed on:pointermove=moved on:pointerup=released>
            <span class="ruler-line" style:transform=live(stroke)></span>
            {handles.into_iter().collect::<Vec<_>>()}
        </div>
    }
    .into_any()
}

fn translation((x, y): (f64, f64)) -> String {
    format!("translate({}px,{}px)", decimal(x, 1), decimal(y, 1))
}

fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.unchecked_into::<HtmlElement>().focus().ok();
    }
}
