//! Encodes the full-size result as a file.

use super::{Source, Studio, reply};
use crate::{
    codec::{encode, quick_png},
    file::{Format, Metadata, Resolution, SaveError},
    protocol::{Export, Refusal, Rendering, Reply, Ticket},
    raster::{Bitmap, Replay},
};
use js_sys::{Array, Uint8Array};
use std::{io, rc::Rc};
use web_sys::{Blob, BlobPropertyBag};

pub async fn run(studio: Rc<Studio>, ticket: Ticket, export: Export) {
    match file(&*studio.source().await, &export, ticket) {
        Ok(file) => reply(ticket, &Reply::Exported, &[file.into()]),
        Err(refusal) => reply(ticket, &Reply::Refused(refusal), &[]),
    }
}

fn file(source: &Source, export: &Export, ticket: Ticket) -> Result<Blob, Refusal> {
    let result = source.render(&export.rendering, export.background)?;
    let resolution = match export.rendering {
        Rendering::TrueTurn { .. } => source.metadata.resolution.map(Resolution::squared),
        Rendering::Steps { .. } if result.landing().matrix.lies_on_its_side() => {
            source.metadata.resolution.map(Resolution::transposed)
        }
        Rendering::Steps { .. } => source.metadata.resolution,
    };
    Ok(blob(&result, export.format, &Metadata { resolution, ..source.metadata.clone() }, ticket)?)
}

pub fn blob(result: &Replay, format: Format, metadata: &Metadata, ticket: Ticket) -> Result<Blob, SaveError> {
    written(format, |sink| encode(result, format, metadata, sink, &|done| reply(ticket, &Reply::Progress(done), &[])))
}

pub fn clipboard_png(picture: &Bitmap) -> Result<Blob, SaveError> {
    written(Format::Png, |sink| quick_png(picture, sink))
}

fn written(format: Format, write: impl FnOnce(BlobParts) -> Result<(), SaveError>) -> Result<Blob, SaveError> {
    let parts = Array::new();
    write(BlobParts(&parts))?;
    let options = BlobPropertyBag::new();
    options.set_type(format.media_type());
    Blob::new_with_u8_array_sequence_and_options(&parts, &options).map_err(|_| SaveError::NoRoom)
}

/// Hands bytes to the browser as they come, because wasm memory never shrinks again.
struct BlobParts<'a>(&'a Array);

impl io::Write for BlobParts<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.push(&Uint8Array::from(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
