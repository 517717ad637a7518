//! What the preview should show, and what the worker has delivered so far.

use super::bridge::{Bridge, Event};
use crate::{
    angle::Angle,
    protocol::{Frame, View, Viewport},
    raster::{CLEAR, Pixel, WHITE},
    recipe::Recipe,
    size::Size,
    ui::{state::State, widgets::effect},
};
use leptos::prelude::*;
use std::rc::Rc;

/// How the user is looking at the picture.
#[derive(Clone, Copy, PartialEq)]
pub struct Look {
    /// `None` until the screen has been measured.
    pub viewport: Option<Viewport>,
    pub backdrop: Backdrop,
    pub colour: Pixel,
    pub compares: bool,
    /// The divider between the replay and the true rotation, from −50 to 50.
    pub split: f64,
    pub shows_grid: bool,
    pub straightens: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Backdrop {
    White,
    Colour,
    Transparent,
}

impl Look {
    pub fn background(self) -> Pixel {
        match self.backdrop {
            Backdrop::White => WHITE,
            Backdrop::Colour => self.colour,
            Backdrop::Transparent => CLEAR,
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Status {
    /// The open file's name and size; `None` for the sample.
    pub file: Option<(String, Size)>,
    pub first_of_several: bool,
    /// Counts the pictures opened, so that a new one is drawn even in an unchanged view.
    pub edition: u32,
    pub is_opening: bool,
    pub is_exporting: bool,
    pub progress: Option<f32>,
    pub frame: Option<Frame>,
    /// The last view asked of the worker, and the edition it was for.
    pub requested: Option<(View, u32)>,
    pub is_drawing: bool,
    pub file_error: String,
    pub view_error: String,
}

/// The steps being previewed: the answer's, or pasted ones.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub recipe: Recipe,
    pub angle: Angle,
    /// How many steps are done after each instruction.
    pub stops: Vec<usize>,
    pub is_pasted: bool,
}

#[derive(Clone, Copy)]
pub struct Preview {
    pub state: State,
    signals: &'static Signals,
}

struct Signals {
    look: RwSignal<Look>,
    status: RwSignal<Status>,
    bridge: StoredValue<Rc<Bridge>, LocalStorage>,
}

impl Preview {
    pub fn new(state: State) -> Self {
        let look = Look {
            viewport: None,
            backdrop: Backdrop::White,
            colour: [255, 224, 138, 255],
            compares: false,
            split: 0.0,
            shows_grid: false,
            straightens: false,
        };
        let signals = Signals {
            look: RwSignal::new(look),
            status: RwSignal::default(),
            bridge: StoredValue::new_local(Rc::default()),
        };
        let preview = Self { state, signals: Box::leak(Box::new(signals)) };
        preview.bridge().report_to(Box::new(move |event| preview.take(event)));
        effect(move || {
            if let Some(wanted) = preview.wanted().filter(|wanted| preview.status().requested.as_ref() != Some(wanted))
            {
                preview.note(&|status| (status.requested, status.is_drawing) = (Some(wanted.clone()), true));
                preview.bridge().show(wanted.0);
            }
        });
        preview
    }

    pub fn bridge(self) -> Rc<Bridge> {
        self.signals.bridge.get_value()
    }

    pub fn look(self) -> Look {
        self.signals.look.get()
    }

    pub fn adjust(self, change: &dyn Fn(&mut Look)) {
        change(&mut self.signals.look.write());
    }

    /// Zooms or pans within the result on screen.
    pub fn move_viewport(self, moved: &dyn Fn(Viewport, Size) -> Viewport) {
        if let Some(frame) = self.status().frame {
            self.adjust(&|look| look.viewport = look.viewport.map(|viewport| moved(viewport, frame.size)));
        }
    }

    pub fn status(self) -> Status {
        self.signals.status.get()
    }

    pub fn note(self, change: &dyn Fn(&mut Status)) {
        change(&mut self.signals.status.write());
    }

    pub fn subject(self) -> Option<Subject> {
        let check = self.state.previews_pasted.get().then(|| self.state.check()).flatten();
        if let Some(check) = check {
            let check = check.ok()?;
            let (angle, recipe) = (check.angle(), check.recipe?);
            return Some(Subject { stops: (1..=recipe.steps().len()).collect(), recipe, angle, is_pasted: true });
        }
        let answer = self.state.answer()?;
        let stops = answer.guide.instructions.iter().map(|instruction| instruction.steps_done).collect();
        Some(Subject { recipe: answer.plan.recipe, angle: answer.job.angle, stops, is_pasted: false })
    }

    /// How many instructions are shown done, or `None` for the result.
    pub fn stage(self) -> Option<usize> {
        match self.subject() {
            Some(subject) if !self.look().straightens => {
                self.state.stage.get().filter(|stage| *stage <= subject.stops.len())
            }
            _ => Some(0),
        }
    }

    pub fn is_busy(self) -> bool {
        let status = self.status();
        let is_working = status.is_opening || status.is_exporting || status.is_drawing;
        is_working || self.wanted().is_none_or(|wanted| status.requested != Some(wanted))
    }

    /// `None` while there is nothing to ask for yet.
    fn wanted(self) -> Option<(View, u32)> {
        let (look, subject) = (self.look(), self.subject());
        if subject.is_none() && self.state.is_searching() {
            return None;
        }
        let (recipe, uncropped, compare_with) = match (subject, self.stage()) {
            (Some(subject), None) => (subject.recipe, false, look.compares.then_some(subject.angle.degrees())),
            (Some(subject), Some(stage @ 1..)) => {
                (Recipe::new(&subject.recipe.steps()[..subject.stops[stage - 1]]), true, None)
            }
            _ => (Recipe::default(), true, None),
        };
        let view = View { recipe, uncropped, background: look.background(), viewport: look.viewport?, compare_with };
        Some((view, self.status().edition))
    }

    fn take(self, event: Event) {
        let mut status = self.signals.status.get_untracked();
        status.progress = None;
        match event {
            Event::Progress(done) => status.progress = Some(done),
            Event::Opened { name, size, first_of_several } => {
                status = Status {
                    file: Some((name, size)),
                    first_of_several,
                    edition: status.edition + 1,
                    file_error: String::new(),
                    ..status
                };
                self.state.change(&|settings| settings.picture = size);
                self.adjust(&|look| look.viewport = look.viewport.map(|viewport| Viewport::fitting(viewport.screen)));
            }
            Event::PictureLost => {
                status = Status { file: None, first_of_several: false, edition: status.edition + 1, ..status }
            }
            Event::Failed(message) => status.file_error = message,
            Event::Drawn(frame, images) => {
                super::screen::paint(&images);
                (status.frame, status.view_error) = (Some(frame), String::new());
            }
            Event::NotDrawn(message) => (status.frame, status.view_error) = (None, message),
            Event::Settled => status.is_drawing = false,
            Event::Working { is_opening, is_exporting } => status = Status { is_opening, is_exporting, ..status },
        }
        self.signals.status.set(status);
    }
}
