//! Turns a picture from the clipboard at best quality, and lays it on white.

use super::{export::blob, open::open, reply};
use crate::{
    file::{Format, Metadata, SaveError},
    protocol::{CopiedTurn, Fingerprint, Refusal, Reply, Ticket},
    raster::{Bitmap, Replay, TrueTurn, WHITE},
    recipe::Crop,
    size::MAX_INPUT_PIXELS,
};
use std::hash::{DefaultHasher, Hash, Hasher};
use web_sys::Blob;

pub async fn run(ticket: Ticket, turn: CopiedTurn, pictures: [Blob; 2]) {
    reply(ticket, &Reply::Decoding, &[]);
    match turned(ticket, turn, pictures).await {
        Ok((turned, png)) => reply(ticket, &turned, &[png.into()]),
        Err(refusal) => reply(ticket, &Reply::Refused(refusal), &[]),
    }
}

async fn turned(ticket: Ticket, turn: CopiedTurn, [copied, original]: [Blob; 2]) -> Result<(Reply, Blob), Refusal> {
    let mut picture = open(&copied).await?.bitmap;
    let is_from_original = turn.results.contains(&fingerprint(&picture));
    if is_from_original {
        drop(picture);
        picture = open(&original).await?.bitmap;
    }
    let turn = TrueTurn { degrees_clockwise: turn.degrees, squaring: (1.0, 1.0), is_pixel_art: turn.is_pixel_art };
    let result = turn.replay(&picture, Crop::All, WHITE);
    // The result is held whole, and may come back as the next input.
    if result.size().pixels() > MAX_INPUT_PIXELS {
        return Err(SaveError::TooLargeToCopy(result.size()).into());
    }
    let result = result.to_bitmap();
    let png = blob(&Replay::whole(&result, WHITE), Format::Png, &Metadata::default(), ticket)?;
    Ok((Reply::Turned { fingerprint: fingerprint(&result), is_from_original }, png))
}

fn fingerprint(picture: &Bitmap) -> Fingerprint {
    let mut hasher = DefaultHasher::new();
    (picture.size().width, picture.pixels().as_flattened()).hash(&mut hasher);
    hasher.finish()
}
