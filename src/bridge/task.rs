//! One call to the worker, from its request to its answer.

use super::failure::Failure;
use crate::protocol::{Refusal, Reply, Request};
use futures_channel::oneshot;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::File;

pub struct Answer {
    pub reply: Reply,
    pub attachments: Array,
}

impl Answer {
    pub fn attachment<Attached: JsCast>(&self, index: u32) -> Attached {
        self.attachments.get(index).unchecked_into()
    }
}

pub type Outcome = Result<Answer, Failure>;

pub struct Task {
    pub request: Request,
    pub attachments: Vec<JsValue>,
    /// `None` where the bridge itself opens the picture again for a new worker.
    pub caller: Option<oneshot::Sender<Outcome>>,
}

impl Task {
    pub fn reopening(file: File) -> Self {
        Self { request: Request::Open, attachments: vec![file.into()], caller: None }
    }

    pub fn is_reopening(&self) -> bool {
        self.caller.is_none()
    }

    /// The file that it opens, if it does.
    pub fn file(&self) -> Option<File> {
        matches!(self.request, Request::Open).then(|| self.attachments[0].clone().unchecked_into())
    }

    /// Whether it only draws: then the small worker can do it, and a newer one of its kind replaces it.
    pub fn only_draws(&self) -> bool {
        matches!(self.request, Request::Show(_) | Request::CloseUps(_))
    }

    pub fn replaces(&self, older: &Self) -> bool {
        self.only_draws() && std::mem::discriminant(&self.request) == std::mem::discriminant(&older.request)
    }

    /// Why it failed, naming what it was to open.
    pub fn failure(&self, refusal: Refusal) -> Failure {
        match (refusal, self.file()) {
            (Refusal::Open(problem), Some(file)) => Failure::File { name: file.name(), problem },
            (Refusal::Open(problem), None) => Failure::Copied(problem),
            (refusal, _) => Failure::Refused(refusal),
        }
    }

    pub fn answer(self, outcome: Outcome) {
        if let Some(caller) = self.caller {
            caller.send(outcome).ok();
        }
    }
}
