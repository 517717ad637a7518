//! Turns a picture from the clipboard into one that is fit to paste.

use super::{Caller, export::plain_png, held::fitted, image_data, open::decode};
use crate::{
    part,
    protocol::{Fingerprint, Rejection, TakeFingerprint, TurnPart, TurnedPart},
    raster::{Bitmap, Pixel, Rect},
    size::Size,
};
use std::hash::{DefaultHasher, Hash, Hasher};

/// A result is shown no larger than this.
const SHOWN: Size = Size::new(1000, 700);

pub async fn turn(caller: &Caller, TurnPart { turn, picture }: TurnPart) -> Result<TurnedPart, Rejection> {
    let copied = decode(caller, &picture).await?.bitmap;
    let (result, fitting) = part::turn(&copied, turn.degrees, turn.pastes_transparency, turn.wishes)?;
    drop(copied);
    let png = plain_png(&result)?;
    let fingerprint = fingerprint(&result);
    let pasted = fitting.ground.left_out_of(result);
    let shown = fitted(&pasted, SHOWN);
    let as_pasted = image_data(&shown.pixels_of(Rect::of(shown.size())), shown.size());
    Ok(TurnedPart { png, as_pasted, fitting, fingerprint })
}

pub async fn take_fingerprint(
    caller: &Caller,
    TakeFingerprint(picture): TakeFingerprint,
) -> Result<Fingerprint, Rejection> {
    Ok(fingerprint(&decode(caller, &picture).await?.bitmap))
}

/// Of a translucent pixel only the alpha counts, because clipboards round its colour.
fn fingerprint(picture: &Bitmap) -> Fingerprint {
    let mut hasher = DefaultHasher::new();
    picture.size().width.hash(&mut hasher);
    for row in picture.pixels().chunks(picture.size().width as usize) {
        let lasting = |pixel: &Pixel| if pixel[3] == 255 { *pixel } else { [0, 0, 0, pixel[3]] };
        row.iter().map(lasting).collect::<Vec<Pixel>>().as_flattened().hash(&mut hasher);
    }
    hasher.finish()
}
