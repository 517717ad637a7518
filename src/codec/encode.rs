//! Writes a PNG band by band, so that the whole result is never in memory.

use crate::{
    raster::Pixel,
    size::{MAX_OUTPUT_PIXELS, Size},
};
use png::{ColorType, Compression, Encoder, StreamWriter};
use std::io::Write;

const CHUNK_BYTES: usize = 1 << 18;

pub struct PngWriter<W: Write + 'static> {
    stream: StreamWriter<'static, W>,
    keeps_alpha: bool,
}

impl<W: Write> PngWriter<W> {
    /// An opaque `background` makes an RGB file, which every version of Paint opens alike.
    pub fn new(sink: W, size: Size, background: Pixel) -> Result<Self, String> {
        if size.pixels() > MAX_OUTPUT_PIXELS {
            let limit = MAX_OUTPUT_PIXELS / 1_000_000;
            return Err(format!("The result is too large to save: {size} px. The limit is {limit} megapixels."));
        }
        let keeps_alpha = background[3] < 255;
        let mut encoder = Encoder::new(sink, size.width, size.height);
        encoder.set_color(if keeps_alpha { ColorType::Rgba } else { ColorType::Rgb });
        encoder.set_compression(Compression::Fast);
        let stream = encoder
            .write_header()
            .and_then(|writer| writer.into_stream_writer_with_size(CHUNK_BYTES))
            .map_err(failure)?;
        Ok(Self { stream, keeps_alpha })
    }

    pub fn write(&mut self, pixels: &[Pixel]) -> Result<(), String> {
        if self.keeps_alpha {
            return self.stream.write_all(pixels.as_flattened()).map_err(failure);
        }
        let colours: Vec<[u8; 3]> = pixels.iter().map(|[red, green, blue, _]| [*red, *green, *blue]).collect();
        self.stream.write_all(colours.as_flattened()).map_err(failure)
    }

    pub fn finish(self) -> Result<(), String> {
        self.stream.finish().map_err(failure)
    }
}

fn failure(cause: impl std::fmt::Display) -> String {
    format!("The PNG could not be written ({cause}).")
}
