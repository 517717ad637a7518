//! The Web Worker that holds the picture and does all pixel work.
//!
//! Each request is its own task. Long ones pause between bands, so that a newer one can overtake them.

mod close_ups;
#[cfg(feature = "codecs")]
mod copied;
#[cfg(feature = "codecs")]
mod export;
#[cfg(feature = "codecs")]
mod open;
mod show;
mod source;

use crate::{
    browser::{listen, pack, sleep, unpack},
    protocol::{Reply, Request, Ticket},
    raster::{Pixel, sample},
    size::Size,
    tilt::find_tilt,
};
use js_sys::{Array, Uint8ClampedArray};
use source::Source;
use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, ImageData};

/// Slow drawing waits this long, in case the angle is still being dragged.
const SETTLE_MS: u32 = 80;

/// Starts a worker that only shows the built-in sample, and so needs no codecs.
pub fn start_sample_worker() {
    Studio::start(|studio, ticket, request, _| match request {
        Request::Show(scene) => show::start(studio, ticket, scene),
        Request::CloseUps(close_ups) => close_ups::start(studio, ticket, close_ups),
        _ => {}
    });
}

/// Starts a worker that also opens, measures and saves pictures.
#[cfg(feature = "codecs")]
pub fn start_picture_worker() {
    Studio::start(|studio, ticket, request, attachments| match request {
        Request::Show(scene) => show::start(studio, ticket, scene),
        Request::Open => open::start(studio, ticket, attachments.get(0).unchecked_into()),
        Request::CloseUps(close_ups) => close_ups::start(studio, ticket, close_ups),
        Request::Export(export) => spawn_local(export::run(studio, ticket, export)),
        Request::TurnCopied(turn) => {
            spawn_local(copied::run(ticket, turn, [0, 1].map(|index| attachments.get(index).unchecked_into())));
        }
        Request::FindTilt => spawn_local(async move {
            let source = studio.source().await;
            reply(ticket, &Reply::Tilt(find_tilt(&source.bitmap, source.squaring())), &[]);
        }),
    });
}

#[derive(Default)]
struct Studio {
    /// `None` stands for the sample, until that is first needed.
    source: RefCell<Option<Rc<Source>>>,
    /// Files being opened, in turn.
    opening: RefCell<VecDeque<Ticket>>,
    newest_scene: Cell<Ticket>,
    newest_close_ups: Cell<Ticket>,
}

impl Studio {
    fn start(handle: fn(Rc<Self>, Ticket, Request, Array)) {
        let studio = Rc::new(Self::default());
        listen(&scope(), "message", move |event| {
            if let Some((ticket, request, attachments)) = unpack(event) {
                handle(studio.clone(), ticket, request, attachments);
            }
        });
        reply(0, &Reply::Ready, &[]);
    }

    /// The picture, once every file that was asked for has opened or failed.
    async fn source(&self) -> Rc<Source> {
        while !self.opening.borrow().is_empty() {
            sleep(5).await;
        }
        self.source.borrow_mut().get_or_insert_with(|| Rc::new(Source::new(sample::draw(), Default::default()))).clone()
    }
}

/// Copied out, or posting the image would copy the whole of the wasm memory behind it.
fn image_data(pixels: &[Pixel], size: Size) -> JsValue {
    ImageData::new_with_js_u8_clamped_array(&Uint8ClampedArray::from(pixels.as_flattened()), size.width)
        .unwrap_throw()
        .into()
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn reply(ticket: Ticket, reply: &Reply, attachments: &[JsValue]) {
    scope().post_message(&pack(ticket, reply, attachments)).unwrap_throw();
}
