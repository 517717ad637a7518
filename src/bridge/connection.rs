//! One worker, from its start to its end.

use crate::{
    browser::listen,
    protocol::{Packet, Request, Ticket},
};
use web_sys::{Event, Worker, WorkerOptions};

/// In rising order of what they can do.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Program {
    Sample,
    Picture,
}

pub struct Connection {
    pub worker: Worker,
    pub program: Program,
    /// Messages sent before the worker's wasm has loaded would be lost.
    pub is_ready: bool,
}

impl Connection {
    /// `hear` is given the worker's messages and errors.
    pub fn start(program: Program, hear: impl Fn(Event) + Clone + 'static) -> Option<Self> {
        let folder = web_sys::window()?.document()?.document_element()?.get_attribute("data-workers")?;
        let options = WorkerOptions::new();
        options.set_name(match program {
            Program::Sample => "sample_worker",
            Program::Picture => "picture_worker",
        });
        let worker = Worker::new_with_options(&format!("{folder}/worker.js"), &options).ok()?;
        listen(&worker, "message", hear.clone());
        listen(&worker, "error", hear);
        Some(Self { worker, program, is_ready: false })
    }

    pub fn post(&self, ticket: Ticket, request: &Request) {
        if self.is_ready {
            self.worker.post_message(Packet::of(&(ticket, request)).as_message()).ok();
        }
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
