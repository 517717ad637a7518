//! Owns the worker: starts it when wanted, matches replies to requests, and replaces it if it dies.

use crate::{
    browser::{listen, now, pack, sleep, unpack},
    protocol::{Frame, Reply, Request, Ticket, View},
    raster::Pixel,
    recipe::Recipe,
    size::Size,
    text::excerpt,
    ui::widgets::spawn,
};
use js_sys::Array;
use leptos::prelude::document;
use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File, Worker, WorkerOptions};

/// A worker that is silent for this long with work in hand counts as dead.
const PATIENCE_MS: f64 = 10_000.0;
/// The same while it downloads or decodes, when it cannot report progress.
const LONG_PATIENCE_MS: f64 = 120_000.0;
const WATCH_EVERY_MS: u32 = 1000;

pub enum Event {
    Progress(f32),
    Opened {
        name: String,
        size: Size,
        first_of_several: bool,
    },
    /// The picture could not be opened again after a restart; the sample is back.
    PictureLost,
    Failed(String),
    Drawn(Frame, Array),
    NotDrawn(String),
    /// The newest view has been drawn exactly, or refused.
    Settled,
    Working {
        is_opening: bool,
        is_exporting: bool,
    },
}

enum Task {
    Open(File),
    /// Brings a new worker up to date.
    Reopen(File),
    Show(View),
    /// Told the PNG, or `None` on failure.
    Export(Recipe, Pixel, Box<dyn FnOnce(Option<Blob>)>),
}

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
    last_heard: Cell<f64>,
    is_decoding: Cell<bool>,
    /// Whether the worker has died since it last finished a view.
    is_recovering: Cell<bool>,
}

impl Bridge {
    pub fn report_to(self: Rc<Self>, report: Box<dyn Fn(Event)>) {
        self.report.set(report).ok();
        spawn(self.watch());
    }

    pub fn open(self: &Rc<Self>, file: File) {
        self.submit(Task::Open(file));
    }

    pub fn show(self: &Rc<Self>, view: View) {
        self.tasks.borrow_mut().retain(|(_, task)| !matches!(task, Task::Show(_)));
        self.submit(Task::Show(view));
    }

    pub fn export(self: &Rc<Self>, recipe: Recipe, background: Pixel, deliver: Box<dyn FnOnce(Option<Blob>)>) {
        self.submit(Task::Export(recipe, background, deliver));
    }

    fn submit(self: &Rc<Self>, task: Task) {
        let is_view = matches!(task, Task::Show(_));
        let needs_codecs = !is_view || self.open_file.borrow().is_some();
        if self.connection.borrow().as_ref().is_none_or(|connection| needs_codecs && !connection.has_codecs) {
            self.connect(needs_codecs);
        }
        if self.tasks.borrow().is_empty() {
            self.last_heard.set(now());
        }
        self.enqueue(task);
        if self.connection.borrow().is_none() {
            self.give_up();
        } else if !is_view {
            self.report_work();
        }
    }

    fn enqueue(&self, task: Task) {
        let ticket = self.last_ticket.get() + 1;
        self.last_ticket.set(ticket);
        self.post(ticket, &task);
        self.tasks.borrow_mut().push((ticket, task));
    }

    fn post(&self, ticket: Ticket, task: &Task) {
        let (request, file) = match task {
            Task::Open(file) | Task::Reopen(file) => (Request::Open, Some(JsValue::from(file))),
            Task::Show(view) => (Request::Show(view.clone()), None),
            Task::Export(recipe, background, _) => (Request::Export(recipe.clone(), *background), None),
        };
        if let Some(connection) = self.connection.borrow().as_ref().filter(|connection| connection.is_ready) {
            connection.worker.post_message(&pack(ticket, &request, file.as_slice())).ok();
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
            listen(&worker, name, Box::new(forward));
        }
        self.connection.replace(Some(Connection { worker, has_codecs, is_ready: false }));
        self.last_heard.set(now());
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
        self.last_heard.set(now());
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
        if matches!(task, Task::Open(_) | Task::Reopen(_)) {
            self.is_decoding.set(false);
        }
        match (task, reply) {
            (task, Reply::Refused(message)) => self.fail(task, &message),
            (Task::Open(file), Reply::Opened { size, first_of_several }) => {
                self.tell(Event::Opened { name: file.name(), size, first_of_several });
                self.open_file.replace(Some(file));
            }
            (Task::Show(_), _) => self.tell(Event::Settled),
            (Task::Export(_, _, deliver), _) => deliver(Some(attachments.get(0).unchecked_into())),
            _ => {}
        }
        self.report_work();
    }

    /// For a file, `message` goes on from its name.
    fn fail(&self, task: Task, message: &str) {
        match task {
            Task::Open(file) => self.tell(Event::Failed(format!("“{}” {message}", excerpt(&file.name())))),
            Task::Reopen(file) => {
                self.open_file.take();
                self.tell(Event::PictureLost);
                self.fail(Task::Open(file), message);
            }
            Task::Show(_) => {
                self.tell(Event::NotDrawn(message.into()));
                self.tell(Event::Settled);
            }
            Task::Export(_, _, deliver) => {
                self.tell(Event::Failed(message.into()));
                deliver(None);
            }
        }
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
        self.tell(Event::Failed("The preview stopped unexpectedly and was restarted.".into()));
        let mut suspects_a_file = was_decoding;
        for (ticket, task) in self.tasks.take() {
            match task {
                Task::Open(_) if std::mem::take(&mut suspects_a_file) => {
                    self.fail(
                        task,
                        "stopped the preview, which was restarted. It may be damaged, or too large for this device.",
                    );
                    self.is_recovering.set(false);
                }
                Task::Export(..) => {
                    self.fail(task, "The preview stopped while saving and was restarted. Please try again.")
                }
                Task::Reopen(_) => {}
                Task::Open(_) | Task::Show(_) => self.tasks.borrow_mut().push((ticket, task)),
            }
        }
        self.connect(has_codecs);
        self.report_work();
    }

    /// Fails every task. The next request starts afresh.
    fn give_up(&self) {
        const CAUSE: &str = "The preview could not be started. The steps still hold; reload the page to try again.";
        self.is_recovering.set(false);
        for (_, task) in self.tasks.take() {
            match task {
                Task::Open(_) => self.fail(task, &format!("was not opened. {CAUSE}")),
                Task::Reopen(_) => {}
                _ => self.fail(task, CAUSE),
            }
        }
        self.report_work();
    }

    /// A worker that the browser ends for want of memory sends no event.
    async fn watch(self: Rc<Self>) {
        loop {
            sleep(WATCH_EVERY_MS).await;
            let is_loading = self.connection.borrow().as_ref().is_some_and(|connection| !connection.is_ready);
            let patience = if is_loading || self.is_decoding.get() { LONG_PATIENCE_MS } else { PATIENCE_MS };
            if !self.tasks.borrow().is_empty() && now() - self.last_heard.get() > patience {
                self.recover();
            }
        }
    }

    fn report_work(&self) {
        let any = |is_kind: fn(&Task) -> bool| self.tasks.borrow().iter().any(|(_, task)| is_kind(task));
        let is_opening = any(|task| matches!(task, Task::Open(_) | Task::Reopen(_)));
        self.tell(Event::Working { is_opening, is_exporting: any(|task| matches!(task, Task::Export(..))) });
    }

    fn tell(&self, event: Event) {
        if let Some(report) = self.report.get() {
            report(event);
        }
    }
}
