//! The Web Worker that holds the picture and does all pixel work.
//!
//! Each request is its own task. Long ones pause between bands, so that a newer one can overtake them.

#[cfg(feature = "codecs")]
mod export;
#[cfg(feature = "codecs")]
mod open;
mod show;

use crate::{
    browser::{listen, now, pack, sleep, unpack},
    protocol::{Reply, Request, Ticket},
    raster::{Bitmap, sample},
};
use js_sys::Array;
use std::{
    cell::{Cell, OnceCell, RefCell},
    collections::VecDeque,
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::DedicatedWorkerGlobalScope;

/// Work this long between looks at the inbox.
const SLICE_MS: f64 = 40.0;

/// Starts a worker that only shows the built-in sample, and so needs no codecs.
pub fn start_sample_worker() {
    Studio::start(|studio, ticket, request, _| {
        if let Request::Show(view) = request {
            show::start(studio, ticket, view);
        }
    });
}

/// Starts a worker that also opens and saves pictures.
#[cfg(feature = "codecs")]
pub fn start_picture_worker() {
    Studio::start(|studio, ticket, request, attachments| match request {
        Request::Show(view) => show::start(studio, ticket, view),
        Request::Open => open::start(studio, ticket, attachments.get(0).unchecked_into()),
        Request::Export(recipe, background) => spawn_local(export::run(studio, ticket, recipe, background)),
    });
}

struct Source {
    bitmap: Bitmap,
    /// A screen-sized copy for drafts, made when first needed.
    proxy: OnceCell<Bitmap>,
}

#[derive(Default)]
struct Studio {
    /// `None` stands for the sample, until that is first needed.
    source: RefCell<Option<Rc<Source>>>,
    /// Files being opened, in turn.
    opening: RefCell<VecDeque<Ticket>>,
    newest_view: Cell<Ticket>,
}

impl Studio {
    fn start(handle: fn(Rc<Self>, Ticket, Request, Array)) {
        let studio = Rc::new(Self::default());
        listen(
            &scope(),
            "message",
            Box::new(move |event| {
                if let Some((ticket, request, attachments)) = unpack(event) {
                    handle(studio.clone(), ticket, request, attachments);
                }
            }),
        );
        reply(0, &Reply::Ready, &[]);
    }

    /// The picture, once every file that was asked for has opened or failed.
    async fn source(&self) -> Rc<Source> {
        while !self.opening.borrow().is_empty() {
            sleep(5).await;
        }
        self.source.borrow_mut().get_or_insert_with(|| Source::shared(sample::draw())).clone()
    }
}

impl Source {
    fn shared(bitmap: Bitmap) -> Rc<Self> {
        Rc::new(Self { bitmap, proxy: OnceCell::new() })
    }
}

/// Cuts one request's work into slices.
struct Pacer {
    ticket: Ticket,
    slice_start: f64,
}

impl Pacer {
    fn new(ticket: Ticket) -> Self {
        Self { ticket, slice_start: now() }
    }

    /// At the end of a slice, reports the share done and lets messages in.
    async fn breathe(&mut self, done: f32) {
        if now() - self.slice_start > SLICE_MS {
            reply(self.ticket, &Reply::Progress(done), &[]);
            sleep(0).await;
            self.slice_start = now();
        }
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn reply(ticket: Ticket, reply: &Reply, attachments: &[JsValue]) {
    scope().post_message(&pack(ticket, reply, attachments)).unwrap_throw();
}
