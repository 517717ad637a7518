//! How the user looks at the picture, and what the worker has delivered so far.

use super::bridge::{Bridge, Failure, News, Outcome, Work};
use crate::{
    file::Format,
    protocol::{CloseUps, FileFacts, Frame, Request, Scene, Viewport},
    raster::{CLEAR, Pixel, WHITE},
    recipe::{Crop, Recipe},
    settings::Product,
    size::Size,
    tilt::Finding,
    ui::state::State,
};
use js_sys::Array;
use leptos::prelude::*;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{ImageData, Url};

/// How the user is looking at the picture.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewing {
    /// `None` until the screen has been measured.
    pub viewport: Option<Viewport>,
    /// `None` until the user picks one.
    pub backdrop: Option<Backdrop>,
    pub colour: Pixel,
    pub compares: bool,
    /// The divider between the replay and the true rotation, from −50 to 50.
    pub split: f64,
    pub shows_grid: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Backdrop {
    White,
    Colour,
    Transparent,
}

#[derive(Clone, Default)]
pub struct Status {
    /// The open file's name and what it holds; `None` for the sample.
    pub file: Option<(String, FileFacts)>,
    /// Counts the pictures opened, so that a new one is drawn even in an unchanged scene.
    edition: u32,
    pub work: Work,
    pub progress: Option<f32>,
    pub frame: Option<Frame>,
    /// What the last search for the angle found, and the angle's text before it, until the next picture.
    pub tilt: Option<(Finding, String)>,
    pub file_error: Option<String>,
    pub scene_error: Option<String>,
}

/// What was last asked of the worker, and for which edition of the picture.
#[derive(Default)]
struct Requested {
    scene: Option<(Scene, u32)>,
    close_ups: Option<(CloseUps, u32)>,
}

#[derive(Clone, Copy)]
pub struct Preview {
    pub(super) state: State,
    pub viewing: RwSignal<Viewing>,
    pub straightens: RwSignal<bool>,
    pub status: RwSignal<Status>,
    /// The result's pixels, then those of the true rotation beside it.
    pub images: RwSignal<Array, LocalStorage>,
    /// The address of a small copy of the picture. A `data:` one would be parsed again at every restyle.
    pub thumbnail: RwSignal<Option<String>>,
    pub(super) close_ups: RwSignal<Vec<(Recipe, ImageData)>, LocalStorage>,
    requested: RwSignal<Requested>,
    bridge: StoredValue<Rc<Bridge>, LocalStorage>,
}

impl Preview {
    pub fn new(state: State) -> Self {
        let viewing = Viewing {
            viewport: None,
            backdrop: None,
            colour: [255, 224, 138, 255],
            compares: false,
            split: 0.0,
            shows_grid: false,
        };
        let preview = Self {
            state,
            viewing: RwSignal::new(viewing),
            straightens: RwSignal::new(false),
            status: RwSignal::default(),
            images: RwSignal::new_local(Array::new()),
            thumbnail: RwSignal::new(None),
            close_ups: RwSignal::new_local(Vec::new()),
            requested: RwSignal::default(),
            bridge: StoredValue::new_local(Rc::default()),
        };
        preview.bridge.get_value().report_to(move |news| preview.take(news));
        Effect::new(move || {
            let edition = preview.status.read().edition;
            if let Some(scene) = preview.unrequested_scene() {
                preview.requested.write().scene = Some((scene.clone(), edition));
                preview.show(scene);
            }
            if let Some(close_ups) = preview.unrequested_close_ups() {
                preview.requested.write().close_ups = Some((close_ups.clone(), edition));
                preview.draw_close_ups(close_ups);
            }
        });
        preview
    }

    pub(super) fn call(self, request: Request, attachments: Vec<JsValue>) -> impl Future<Output = Outcome> {
        self.bridge.get_value().call(request, attachments)
    }

    /// Zooms or pans within the result on screen. Tells whether that changed anything.
    pub fn move_viewport(self, moved: impl Fn(Viewport, Size) -> Viewport) -> bool {
        let Some(frame) = self.status.read().frame else { return false };
        let Some(viewport) = self.viewing.get().viewport else { return false };
        let moved = moved(viewport, frame.size);
        self.viewing.write().viewport = Some(moved);
        moved != viewport
    }

    pub fn close_up_of(self, recipe: &Recipe) -> Option<ImageData> {
        self.close_ups.read().iter().find(|(drawn, _)| drawn == recipe).map(|(_, image)| image.clone())
    }

    pub fn is_best(self) -> bool {
        self.state.settings.read().product == Product::Best
    }

    pub fn set_product(self, product: Product) {
        self.state.settings.write().product = product;
        self.state.stage.set(None);
    }

    pub fn name_of(self, product: Product) -> String {
        match (product, self.state.editor()) {
            (Product::Best, _) => "Best quality".into(),
            (Product::Paint, editor) if editor.name.starts_with("Windows") => "Paint’s result".into(),
            (Product::Paint, editor) => format!("{}’s result", editor.name),
        }
    }

    /// `None` for the sample.
    pub fn facts(self) -> Option<FileFacts> {
        self.status.read().file.as_ref().map(|(_, facts)| *facts)
    }

    pub fn has_own_picture(self) -> bool {
        self.facts().is_some()
    }

    pub fn has_transparency(self) -> bool {
        self.facts().is_some_and(|facts| !facts.is_opaque)
    }

    /// The sample gets them only on request, or from a link that has set one of them.
    pub fn shows_tools(self) -> bool {
        let is_set = self
            .state
            .settings
            .with(|settings| settings.crop != Crop::default() || settings.format != Format::default());
        self.has_own_picture() || self.state.shows_more.get() || self.is_best() || is_set || self.was_tool_used()
    }

    fn was_tool_used(self) -> bool {
        let Viewing { backdrop, compares, shows_grid, .. } = self.viewing.get();
        backdrop.is_some() || compares || shows_grid || self.straightens.get()
    }

    pub fn zoom(self) -> Option<f64> {
        self.viewing.get().viewport?.zoom
    }

    /// Paint lays a picture on white. The best picture keeps the transparency it has.
    pub fn backdrop(self) -> Backdrop {
        let unchosen = if self.has_transparency() && self.is_best() { Backdrop::Transparent } else { Backdrop::White };
        self.viewing.get().backdrop.unwrap_or(unchosen)
    }

    pub fn background(self) -> Pixel {
        match self.backdrop() {
            Backdrop::White => WHITE,
            Backdrop::Colour => self.viewing.get().colour,
            Backdrop::Transparent => CLEAR,
        }
    }

    pub fn is_busy(self) -> bool {
        let is_unmeasured = self.viewing.get().viewport.is_none();
        is_unmeasured
            || self.status.read().work.is_any
            || self.unrequested_scene().is_some()
            || self.unrequested_close_ups().is_some()
    }

    fn unrequested_scene(self) -> Option<Scene> {
        let wanted = (self.wanted_scene()?, self.status.read().edition);
        (self.requested.read().scene.as_ref() != Some(&wanted)).then_some(wanted.0)
    }

    fn unrequested_close_ups(self) -> Option<CloseUps> {
        let wanted = (self.wanted_close_ups()?, self.status.read().edition);
        (self.requested.read().close_ups.as_ref() != Some(&wanted)).then_some(wanted.0)
    }

    /// `None` is the sample.
    pub(super) fn replace_picture(self, file: Option<(String, FileFacts)>, thumbnail: Option<String>) {
        let mut status = self.status.write();
        status.file = file;
        status.edition += 1;
        status.tilt = None;
        status.file_error = None;
        if let Some(old) = std::mem::replace(&mut *self.thumbnail.write(), thumbnail) {
            Url::revoke_object_url(&old).ok();
        }
    }

    fn take(self, news: News) {
        self.status.write().progress = None;
        match news {
            News::Progress(done) => self.status.write().progress = Some(done),
            News::Drawn(frame, images) => {
                self.status.write().frame = Some(frame);
                self.status.write().scene_error = None;
                self.images.set(images);
            }
            News::Restarted => self.status.write().file_error = Some(Failure::Restarted.to_string()),
            News::PictureLost(failure) => {
                self.replace_picture(None, None);
                self.status.write().file_error = Some(failure.to_string());
            }
            News::Working(work) => self.status.write().work = work,
        }
    }
}
