//! Turns a picture from the clipboard into one that is fit to paste.

use super::{export::clipboard_png, open::open, reply};
use crate::{
    part,
    protocol::{CopiedTurn, Fingerprint, Refusal, Reply, Ticket},
    raster::{Bitmap, Pixel},
};
use std::hash::{DefaultHasher, Hash, Hasher};
use web_sys::Blob;

pub async fn run(ticket: Ticket, turn: CopiedTurn, pictures: [Blob; 2]) {
    reply(ticket, &Reply::Decoding, &[]);
    match turned(turn, pictures).await {
        Ok((turned, png)) => reply(ticket, &turned, &[png.into()]),
        Err(refusal) => reply(ticket, &Reply::Refused(refusal), &[]),
    }
}

async fn turned(turn: CopiedTurn, [copied, original]: [Blob; 2]) -> Result<(Reply, Blob), Refusal> {
    let mut picture = open(&copied).await?.bitmap;
    let is_from_original = turn.results.contains(&fingerprint(&picture));
    if is_from_original {
        drop(picture);
        picture = open(&original).await?.bitmap;
    }
    let wishes = if is_from_original { turn.wishes_for_original } else { turn.wishes };
    let (result, fitting) = part::turn(&picture, turn.degrees, turn.pastes_transparency, wishes)?;
    let png = clipboard_png(&result)?;
    Ok((Reply::Turned { fingerprint: fingerprint(&result), is_from_original, fitting }, png))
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
