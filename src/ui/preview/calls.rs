//! What the preview asks of the worker, and what it does with each answer.

use super::{bridge::Failure, model::Preview};
use crate::{
    angle::Angle,
    part::Fitting,
    protocol::{CloseUps, CopiedTurn, Export, Fingerprint, Reply, Request, Scene, Viewport},
    tilt::Finding,
};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsCast;
use web_sys::{Blob, File, Url};

pub struct Turned {
    pub png: Blob,
    pub fingerprint: Fingerprint,
    pub is_from_original: bool,
    pub fitting: Fitting,
}

impl Preview {
    /// The frames come as news, drafts and all.
    pub(super) fn show(self, scene: Scene) {
        let showing = self.call(Request::Show(scene), Vec::new());
        spawn_local(async move {
            match showing.await {
                Ok(_) | Err(Failure::Overtaken) => {}
                Err(failure) => {
                    let mut status = self.status.write();
                    status.frame = None;
                    status.scene_error = Some(failure.to_string());
                }
            }
        });
    }

    pub(super) fn draw_close_ups(self, close_ups: CloseUps) {
        let recipes = close_ups.recipes.clone();
        let drawing = self.call(Request::CloseUps(close_ups), Vec::new());
        spawn_local(async move {
            if let Ok(answer) = drawing.await {
                let drawn = recipes.into_iter().zip(answer.attachments).filter(|(_, image)| !image.is_null());
                self.close_ups.set(drawn.map(|(recipe, image)| (recipe, image.unchecked_into())).collect());
            }
        });
    }

    pub(super) async fn open(self, file: File) -> Result<(), Failure> {
        let answer = self.call(Request::Open, vec![file.clone().into()]).await?;
        let Reply::Opened(facts) = answer.reply else { return Err(Failure::Interrupted) };
        self.replace_picture(Some((file.name(), facts)), Url::create_object_url_with_blob(&answer.attachment(0)).ok());
        self.state.settings.write().picture = Some(facts.size);
        if let Some(viewport) = &mut self.viewing.write().viewport {
            *viewport = Viewport::fitting(viewport.screen);
        }
        Ok(())
    }

    pub(super) async fn find_angle(self) -> Result<(), Failure> {
        self.status.write().tilt = None;
        let Reply::Tilt(finding) = self.call(Request::FindTilt, Vec::new()).await?.reply else {
            return Err(Failure::Interrupted);
        };
        self.status.write().tilt = Some((finding, self.state.settings.read_untracked().angle_text.clone()));
        if let Finding::Found(degrees, _) = finding {
            self.state.set_angle(Angle::measured(degrees));
        }
        self.state.stage.set(None);
        self.straightens.set(false);
        Ok(())
    }

    pub(super) async fn export(self, export: Export) -> Result<Blob, Failure> {
        Ok(self.call(Request::Export(export), Vec::new()).await?.attachment(0))
    }

    /// `original` is turned instead if `picture` proves to be one of its results.
    pub async fn turn_copied(self, turn: CopiedTurn, picture: &Blob, original: &Blob) -> Result<Turned, Failure> {
        let answer = self.call(Request::TurnCopied(turn), vec![picture.into(), original.into()]).await?;
        let Reply::Turned { fingerprint, is_from_original, fitting } = answer.reply else {
            return Err(Failure::Interrupted);
        };
        Ok(Turned { png: answer.attachment(0), fingerprint, is_from_original, fitting })
    }

    /// Runs what the user asked for, and shows its failure in the last one's place.
    pub(super) fn attempt(self, work: impl Future<Output = Result<(), Failure>> + 'static) {
        self.status.write().file_error = None;
        spawn_local(async move {
            if let Err(failure) = work.await {
                self.status.write().file_error = Some(failure.to_string());
            }
        });
    }
}
