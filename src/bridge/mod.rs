//! Owns the worker: starts it when wanted, matches replies to calls, and replaces it if it dies.

mod connection;
mod failure;
mod task;

pub use failure::Failure;
pub use task::Outcome;

use crate::{
    browser::{sleep, unpack},
    protocol::{Frame, Reply, Request, Ticket},
};
use connection::{Connection, Program};
use futures_channel::oneshot;
use js_sys::Array;
use leptos::task::spawn_local;
use std::{
    cell::{Cell, OnceCell, RefCell},
    collections::BTreeMap,
    rc::Rc,
};
use task::{Answer, Task};
use wasm_bindgen::JsValue;
use web_sys::{Event, File};

const WATCH_EVERY_MS: u32 = 1000;
/// A worker that is silent for this many watches with work in hand counts as dead. They are counted, not timed,
/// because a frozen tab stops the watch and the worker alike while the clock runs on.
const PATIENCE: u32 = 10;
/// The same while it downloads or decodes, when it cannot report progress.
const LONG_PATIENCE: u32 = 120;

/// What the bridge tells besides the answers to calls.
pub enum News {
    Progress(f32),
    /// A draft or the exact frame. Even an overtaken one is newer than the one on screen.
    Drawn(Frame, Array),
    Restarted,
    /// The picture could not be opened again after a restart; the sample is back.
    PictureLost(Failure),
    Working(Work),
}

/// What the worker has in hand.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Work {
    pub is_any: bool,
    pub is_opening: bool,
    pub is_exporting: bool,
}

#[derive(Default)]
pub struct Bridge {
    listener: OnceCell<Box<dyn Fn(News)>>,
    connection: RefCell<Option<Connection>>,
    unanswered: RefCell<BTreeMap<Ticket, Task>>,
    last_ticket: Cell<Ticket>,
    open_file: RefCell<Option<File>>,
    silent_watches: Cell<u32>,
    is_decoding: Cell<bool>,
    /// Whether the worker has died since it last finished a frame.
    is_recovering: Cell<bool>,
}

impl Bridge {
    pub fn report_to(self: Rc<Self>, listener: impl Fn(News) + 'static) {
        self.listener.set(Box::new(listener)).ok();
        spawn_local(self.watch());
    }

    /// The request is sent at once, not when the answer is first awaited, so that the page is busy from then on.
    pub fn call(self: &Rc<Self>, request: Request, attachments: Vec<JsValue>) -> impl Future<Output = Outcome> + use<> {
        let (caller, answer) = oneshot::channel();
        self.submit(Task { request, attachments, caller: Some(caller) });
        async { answer.await.unwrap_or(Err(Failure::Overtaken)) }
    }

    fn submit(self: &Rc<Self>, task: Task) {
        self.unanswered.borrow_mut().retain(|_, older| !task.replaces(older));
        let draws_the_sample = task.only_draws() && self.open_file.borrow().is_none();
        let needed = if draws_the_sample { Program::Sample } else { Program::Picture };
        if self.connection.borrow().as_ref().is_none_or(|connection| connection.program < needed) {
            self.connect(needed);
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
        if let Some(connection) = &*self.connection.borrow() {
            connection.post(ticket, &task.request, &task.attachments);
        }
        self.unanswered.borrow_mut().insert(ticket, task);
    }

    /// Replaces the worker. The new one gets the open file, and then the unanswered tasks.
    fn connect(self: &Rc<Self>, program: Program) {
        let bridge = self.clone();
        self.connection.replace(Connection::start(program, move |event| bridge.hear(event)));
        self.is_decoding.set(false);
        self.silent_watches.set(0);
        let waiting = self.unanswered.take();
        let reopening = self.open_file.borrow().clone().map(Task::reopening);
        for task in reopening.into_iter().chain(waiting.into_values()) {
            self.enqueue(task);
        }
    }

    fn hear(self: &Rc<Self>, event: Event) {
        event.prevent_default();
        let current = self.connection.borrow().as_ref().map(|connection| connection.worker.clone().into());
        if event.target() != current {
            return;
        }
        if event.type_() == "error" {
            self.recover();
        } else if let Some((ticket, reply, attachments)) = unpack(event) {
            self.silent_watches.set(0);
            self.receive(ticket, Answer { reply, attachments });
        }
    }

    fn receive(&self, ticket: Ticket, answer: Answer) {
        match answer.reply {
            Reply::Ready => self.post_all(),
            Reply::Decoding => self.is_decoding.set(true),
            Reply::Progress(done) => self.tell(News::Progress(done)),
            Reply::Shown(frame) => {
                self.tell(News::Drawn(frame, answer.attachments.clone()));
                if !frame.is_draft {
                    self.is_recovering.set(false);
                    self.finish(ticket, answer);
                }
            }
            _ => self.finish(ticket, answer),
        }
    }

    fn post_all(&self) {
        if let Some(connection) = &mut *self.connection.borrow_mut() {
            connection.is_ready = true;
            for (ticket, task) in &*self.unanswered.borrow() {
                connection.post(*ticket, &task.request, &task.attachments);
            }
        }
    }

    fn finish(&self, ticket: Ticket, answer: Answer) {
        let Some(task) = self.unanswered.borrow_mut().remove(&ticket) else { return };
        if matches!(task.request, Request::Open | Request::TurnCopied(_)) {
            self.is_decoding.set(false);
        }
        if let Reply::Refused(refusal) = answer.reply {
            let failure = task.failure(refusal);
            self.fail(task, failure);
        } else {
            if let Some(file) = task.file() {
                self.open_file.replace(Some(file));
            }
            task.answer(Ok(answer));
        }
        self.report_work();
    }

    fn fail(&self, task: Task, failure: Failure) {
        if task.is_reopening() {
            self.open_file.take();
            self.tell(News::PictureLost(failure));
        } else {
            task.answer(Err(failure));
        }
    }

    /// Restarts once, without the file or export that may have been the cause.
    fn recover(self: &Rc<Self>) {
        let mut suspects_a_file = self.is_decoding.take();
        let program = self.connection.take().filter(|dead| dead.is_ready).map(|dead| dead.program);
        let Some(program) = program.filter(|_| !self.is_recovering.replace(true)) else { return self.give_up() };
        self.tell(News::Restarted);
        for (ticket, task) in self.take_callers_tasks() {
            if let Some(file) = task.file().filter(|_| std::mem::take(&mut suspects_a_file)) {
                self.is_recovering.set(false);
                task.answer(Err(Failure::FileCrashed(file.name())));
            } else if task.only_draws() || task.file().is_some() {
                self.unanswered.borrow_mut().insert(ticket, task);
            } else {
                task.answer(Err(Failure::Interrupted));
            }
        }
        self.connect(program);
        self.report_work();
    }

    /// Fails every task. The next call starts afresh.
    fn give_up(&self) {
        self.is_recovering.set(false);
        for (_, task) in self.take_callers_tasks() {
            task.answer(Err(Failure::CannotStart));
        }
        self.report_work();
    }

    /// Empties the queue. A reopening is dropped, because the next worker gets its own.
    fn take_callers_tasks(&self) -> impl Iterator<Item = (Ticket, Task)> + use<> {
        self.unanswered.take().into_iter().filter(|(_, task)| !task.is_reopening())
    }

    /// A worker that the browser ends for want of memory sends no event.
    async fn watch(self: Rc<Self>) {
        loop {
            sleep(WATCH_EVERY_MS).await;
            let is_loading = self.connection.borrow().as_ref().is_some_and(|connection| !connection.is_ready);
            let patience = if is_loading || self.is_decoding.get() { LONG_PATIENCE } else { PATIENCE };
            let is_idle = self.unanswered.borrow().is_empty();
            self.silent_watches.set(if is_idle { 0 } else { self.silent_watches.get() + 1 });
            if self.silent_watches.get() > patience {
                self.recover();
            }
        }
    }

    fn report_work(&self) {
        let any =
            |is_wanted: fn(&Request) -> bool| self.unanswered.borrow().values().any(|task| is_wanted(&task.request));
        self.tell(News::Working(Work {
            is_any: any(|_| true),
            is_opening: any(|request| matches!(request, Request::Open)),
            is_exporting: any(|request| matches!(request, Request::Export(_))),
        }));
    }

    fn tell(&self, news: News) {
        if let Some(listener) = self.listener.get() {
            listener(news);
        }
    }
}
