//! Owns the worker: starts it when wanted, matches replies to requests, and replaces it if it dies.

mod task;

pub use task::{Event, Failure, Task, Turned, Work};

use crate::{
    browser::{listen, pack, sleep, unpack},
    protocol::{Reply, Ticket},
};
use js_sys::Array;
use leptos::{prelude::document, task::spawn_local};
use std::{
    cell::{Cell, OnceCell, RefCell},
    mem::discriminant,
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use web_sys::{File, Worker, WorkerOptions};

const WATCH_EVERY_MS: u32 = 1000;
/// A worker that is silent for this many watches with work in hand counts as dead. They are counted, not timed,
/// because a frozen tab stops the watch and the worker alike while the clock runs on.
const PATIENCE: u32 = 10;
/// The same while it downloads or decodes, when it cannot report progress.
const LONG_PATIENCE: u32 = 120;

struct Connection {
    worker: Worker,
    has_codecs: bool,
    /// Messages sent before the worker's wasm has loaded would be lost.
    is_ready: bool,
}

#[derive(Default)]
pub struct Bridge {
    report: OnceCell<Box<dyn Fn(Event)>>,
    connection: RefCell<Option<Connection>>,
    /// Unanswered, oldest first.
    tasks: RefCell<Vec<(Ticket, Task)>>,
    last_ticket: Cell<Ticket>,
    open_file: RefCell<Option<File>>,
    silent_watches: Cell<u32>,
    is_decoding: Cell<bool>,
    /// Whether the worker has died since it last finished a view.
    is_recovering: Cell<bool>,
}

impl Bridge {
    pub fn report_to(self: Rc<Self>, report: impl Fn(Event) + 'static) {
        self.report.set(Box::new(report)).ok();
        spawn_local(self.watch());
    }

    pub fn submit(self: &Rc<Self>, task: Task) {
        self.tasks.borrow_mut().retain(|(_, older)| !task.only_draws() || discriminant(older) != discriminant(&task));
        let needs_codecs = !task.only_draws() || self.open_file.borrow().is_some();
        if self.connection.borrow().as_ref().is_none_or(|connection| needs_codecs && !connection.has_codecs) {
            self.connect(needs_codecs);
        }
        self.enqueue(task);
        if self.connection.borrow().is_none() {
            self.give_up();
        }
        self.report_work();
    }

    fn enqueue(&self, task: Task) {
        let ticket = self.last_ticket.get() + 1;
        self.last_ticket.set(ticket);
        self.post(ticket, &task);
        self.tasks.borrow_mut().push((ticket, task));
    }

    fn post(&self, ticket: Ticket, task: &Task) {
        let (request, attachments) = task.request();
        if let Some(connection) = self.connection.borrow().as_ref().filter(|connection| connection.is_ready) {
            connection.worker.post_message(&pack(ticket, &request, &attachments)).ok();
        }
    }

    /// Replaces the worker. The new one gets the open file, and then the unanswered tasks.
    fn connect(self: &Rc<Self>, has_codecs: bool) {
        self.disconnect();
        let folder =
            document().document_element().and_then(|page| page.get_attribute("data-workers")).unwrap_or_default();
        let options = WorkerOptions::new();
        options.set_name(if has_codecs { "picture_worker" } else { "sample_worker" });
        let Ok(worker) = Worker::new_with_options(&format!("{folder}/worker.js"), &options) else { return };
        for (name, handle) in [("message", Self::receive as fn(&Rc<Self>, web_sys::Event)), ("error", Self::crash)] {
            let (bridge, sender) = (self.clone(), worker.clone());
            let forward = move |event: web_sys::Event| {
                event.prevent_default();
                if bridge.connection.borrow().as_ref().is_some_and(|connection| connection.worker == sender) {
                    handle(&bridge, event);
                }
            };
            listen(&worker, name, forward);
        }
        self.connection.replace(Some(Connection { worker, has_codecs, is_ready: false }));
        self.silent_watches.set(0);
        let waiting = self.tasks.take();
        let reopen = self.open_file.borrow().clone().map(Task::Reopen);
        reopen.into_iter().chain(waiting.into_iter().map(|(_, task)| task)).for_each(|task| self.enqueue(task));
    }

    fn disconnect(&self) {
        if let Some(connection) = self.connection.take() {
            connection.worker.terminate();
        }
        self.is_decoding.set(false);
    }

    fn receive(self: &Rc<Self>, message: web_sys::Event) {
        let Some((ticket, reply, attachments)) = unpack(message) else { return };
        self.silent_watches.set(0);
        match reply {
            Reply::Ready => {
                self.connection.borrow_mut().iter_mut().for_each(|connection| connection.is_ready = true);
                self.tasks.borrow().iter().for_each(|(ticket, task)| self.post(*ticket, task));
            }
            Reply::Decoding => self.is_decoding.set(true),
            Reply::Progress(done) => self.tell(Event::Progress(done)),
            // An overtaken frame is still newer than the one on screen.
            Reply::Shown(frame) => {
                self.tell(Event::Drawn(frame, attachments.clone()));
                if !frame.is_draft {
                    self.is_recovering.set(false);
                    self.finish(ticket, reply, &attachments);
                }
            }
            _ => self.finish(ticket, reply, &attachments),
        }
    }

    fn finish(&self, ticket: Ticket, reply: Reply, attachments: &Array) {
        let Some(index) = self.tasks.borrow().iter().position(|task| task.0 == ticket) else { return };
        let (_, task) = self.tasks.borrow_mut().remove(index);
        if matches!(task, Task::Open(_) | Task::Reopen(_) | Task::TurnCopied { .. }) {
            self.is_decoding.set(false);
        }
        match (task, reply) {
            (task, Reply::Refused(refusal)) => {
                let failure = task.failure(refusal);
                self.fail(task, failure);
            }
            (Task::Open(file), Reply::Opened(facts)) => {
                self.tell(Event::Opened(file.name(), facts, attachments.get(0).unchecked_into()));
                self.open_file.replace(Some(file));
            }
            (Task::CloseUps(close_ups), _) => self.tell(Event::CloseUpsDrawn(close_ups, attachments.clone())),
            (Task::Export(_, deliver), _) => deliver(Some(attachments.get(0).unchecked_into())),
            (Task::TurnCopied { report, .. }, Reply::Turned { fingerprint, is_from_original }) => {
                report(Ok(Turned { png: attachments.get(0).unchecked_into(), fingerprint, is_from_original }));
            }
            (_, Reply::Tilt(finding)) => self.tell(Event::Tilt(finding)),
            _ => {}
        }
        self.report_work();
    }

    fn fail(&self, task: Task, failure: Failure) {
        match task {
            Task::Show(_) => return self.tell(Event::NotDrawn(failure)),
            Task::CloseUps(_) => return,
            Task::TurnCopied { report, .. } => return report(Err(failure)),
            Task::Reopen(_) => {
                self.open_file.take();
                self.tell(Event::PictureLost);
            }
            Task::Export(_, deliver) => deliver(None),
            Task::Open(_) | Task::FindTilt => {}
        }
        self.tell(Event::Failed(failure));
    }

    fn crash(self: &Rc<Self>, _: web_sys::Event) {
        self.recover();
    }

    /// Restarts once, without the file or export that may have been the cause.
    fn recover(self: &Rc<Self>) {
        let loaded_with_codecs = self.connection.borrow().as_ref().filter(|old| old.is_ready).map(|old| old.has_codecs);
        let was_decoding = self.is_decoding.get();
        self.disconnect();
        let Some(has_codecs) = loaded_with_codecs.filter(|_| !self.is_recovering.replace(true)) else {
            return self.give_up();
        };
        self.tell(Event::Failed(Failure::Restarted));
        let mut suspects_a_file = was_decoding;
        for (ticket, task) in self.tasks.take() {
            match &task {
                Task::Open(file) if std::mem::take(&mut suspects_a_file) => {
                    self.tell(Event::Failed(Failure::FileCrashed(file.name())));
                    self.is_recovering.set(false);
                }
                Task::Export(..) | Task::FindTilt | Task::TurnCopied { .. } => self.fail(task, Failure::Interrupted),
                Task::Reopen(_) => {}
                Task::Open(_) | Task::Show(_) | Task::CloseUps(_) => self.tasks.borrow_mut().push((ticket, task)),
            }
        }
        self.connect(has_codecs);
        self.report_work();
    }

    /// Fails every task. The next request starts afresh.
    fn give_up(&self) {
        self.is_recovering.set(false);
        let tasks = self.tasks.take().into_iter().filter(|(_, task)| !matches!(task, Task::Reopen(_)));
        tasks.for_each(|(_, task)| self.fail(task, Failure::CannotStart));
        self.report_work();
    }

    /// A worker that the browser ends for want of memory sends no event.
    async fn watch(self: Rc<Self>) {
        loop {
            sleep(WATCH_EVERY_MS).await;
            let is_loading = self.connection.borrow().as_ref().is_some_and(|connection| !connection.is_ready);
            let patience = if is_loading || self.is_decoding.get() { LONG_PATIENCE } else { PATIENCE };
            self.silent_watches.set(if self.tasks.borrow().is_empty() { 0 } else { self.silent_watches.get() + 1 });
            if self.silent_watches.get() > patience {
                self.recover();
            }
        }
    }

    fn report_work(&self) {
        let any = |is_kind: fn(&Task) -> bool| self.tasks.borrow().iter().any(|(_, task)| is_kind(task));
        let is_opening = any(|task| matches!(task, Task::Open(_) | Task::Reopen(_)));
        self.tell(Event::Working(Work {
            is_any: any(|_| true),
            is_opening,
            is_exporting: any(|task| matches!(task, Task::Export(..))),
        }));
    }

    fn tell(&self, event: Event) {
        if let Some(report) = self.report.get() {
            report(event);
        }
    }
}
