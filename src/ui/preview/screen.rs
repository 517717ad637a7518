//! The preview's screen: the worker's pixels, and dragging them about when zoomed in.

use super::{model::Preview, straighten};
use crate::{
    protocol::{Placement, Viewport},
    size::Size,
    text::decimal,
    ui::widgets::{live, spawn},
};
use js_sys::Array;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData, KeyboardEvent, PointerEvent, ResizeObserver};

const CANVAS_IDS: [&str; 2] = ["preview", "true-rotation"];
const KEY_PAN_PX: f64 = 60.0;

pub fn view(preview: Preview) -> AnyView {
    spawn(async move { follow_size(preview) });
    let class = move || {
        let (look, status) = (preview.look(), preview.status());
        let states = [
            ("screen", true),
            ("blank", status.frame.is_none()),
            ("draft", status.frame.is_some_and(|frame| frame.is_draft)),
            ("zoomed", is_zoomed(preview)),
            ("comparing", look.compares && preview.stage().is_none()),
            ("with-grid", look.shows_grid),
        ];
        states.iter().filter(|(_, applies)| *applies).map(|(name, _)| *name).collect::<Vec<_>>().join(" ")
    };
    let inset = move || {
        let Some(Placement { left, top, width, height }) = preview.status().frame.map(|frame| frame.placement) else {
            return String::new();
        };
        [top, 1.0 - left - width, 1.0 - top - height, left].map(percent).join(" ")
    };
    let last_point = StoredValue::new(None);
    let pressed = move |event: PointerEvent| {
        if is_zoomed(preview) && !preview.look().straightens {
            last_point.set_value(Some(point(&event)));
            capture(&event);
        }
    };
    let moved = move |event: PointerEvent| {
        if let Some((from_x, from_y)) = last_point.get_value() {
            let (x, y) = point(&event);
            last_point.set_value(Some((x, y)));
            pan(preview, x - from_x, y - from_y);
        }
    };
    let keyed = move |event: KeyboardEvent| {
        if let Some((across, down)) = arrow(&event).filter(|_| is_zoomed(preview) && !event.default_prevented()) {
            event.prevent_default();
            pan(preview, -across * KEY_PAN_PX, -down * KEY_PAN_PX);
        }
    };
    let canvas = |id: &'static str| view! { <div class="layer"><div><canvas id=id></canvas></div></div> };
    view! {
        <div
            id="screen"
            class=live(class)
            role="group"
            aria-label="Preview. When zoomed in, arrow keys move the picture."
            tabindex="0"
            style=("--inset", live(inset))
            style=("--split", live(move || percent(0.5 + preview.look().split / 100.0)))
            on:pointerdown=pressed
            on:pointermove=moved
            on:lostpointercapture=move |_| last_point.set_value(None)
            on:keydown=keyed
        >
            {CANVAS_IDS.map(canvas).into_iter().collect::<Vec<_>>()}
            <div class="divider"><span>"Paint"</span><span>"True rotation"</span></div>
            {straighten::view(preview)}
        </div>
    }
    .into_any()
}

/// Puts the replay, and the true rotation if there is one, on their canvases.
pub fn paint(images: &Array) {
    for (id, image) in CANVAS_IDS.into_iter().zip(images.iter()) {
        let Some(canvas) = document().get_element_by_id(id) else { return };
        let (canvas, image): (HtmlCanvasElement, ImageData) = (canvas.unchecked_into(), image.unchecked_into());
        canvas.set_width(image.width());
        canvas.set_height(image.height());
        if let Ok(Some(context)) = canvas.get_context("2d") {
            context.unchecked_into::<CanvasRenderingContext2d>().put_image_data(&image, 0.0, 0.0).ok();
        }
    }
}

fn follow_size(preview: Preview) {
    let Some(screen) = document().get_element_by_id("screen") else { return };
    let measured = screen.clone();
    let measure = move || {
        let screen = Size::new(measured.client_width() as u32, measured.client_height() as u32)
            .scaled(window().device_pixel_ratio());
        preview.adjust(&|look| {
            look.viewport = Some(Viewport { screen, ..look.viewport.unwrap_or(Viewport::fitting(screen)) })
        });
    };
    measure();
    if let Ok(observer) = ResizeObserver::new(Closure::<dyn Fn()>::new(measure).into_js_value().unchecked_ref()) {
        observer.observe(&screen);
    }
}

fn is_zoomed(preview: Preview) -> bool {
    preview.look().viewport.is_some_and(|viewport| viewport.zoom.is_some())
}

fn pan(preview: Preview, across: f64, down: f64) {
    let density = window().device_pixel_ratio();
    preview.move_viewport(&|viewport, result| viewport.panned(result, across * density, down * density));
}

fn percent(fraction: f64) -> String {
    decimal(fraction * 100.0, 4) + "%"
}

/// Where the pointer is, in CSS pixels from the screen's top left.
pub fn point(event: &PointerEvent) -> (f64, f64) {
    // web-sys rounds these to whole pixels, which is too coarse for measuring an angle.
    let exact =
        |name: &str| js_sys::Reflect::get(event, &name.into()).ok().and_then(|value| value.as_f64()).unwrap_or(0.0);
    let origin = document().get_element_by_id("screen").map(|screen| screen.get_bounding_client_rect());
    let (left, top) = origin.map_or((0.0, 0.0), |origin| (origin.left(), origin.top()));
    (exact("clientX") - left, exact("clientY") - top)
}

/// Keeps a drag going when the pointer leaves the element.
pub fn capture(event: &PointerEvent) {
    if let Some(target) = event.current_target() {
        target.unchecked_into::<web_sys::Element>().set_pointer_capture(event.pointer_id()).ok();
    }
}

/// The direction of an arrow key, across and down.
pub fn arrow(event: &KeyboardEvent) -> Option<(f64, f64)> {
    match event.key().as_str() {
        "ArrowLeft" => Some((-1.0, 0.0)),
        "ArrowRight" => Some((1.0, 0.0)),
        "ArrowUp" => Some((0.0, -1.0)),
        "ArrowDown" => Some((0.0, 1.0)),
        _ => None,
    }
}
