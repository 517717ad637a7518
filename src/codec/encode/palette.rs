//! The colours of a result that has few enough for a palette.

use crate::raster::{CLEAR, Pixel, Rect, Replay};

const MAX_COLOURS: usize = 256;
/// Far more slots than colours, so that a search seldom takes a second step.
const SLOT_BITS: u32 = 12;

pub struct Palette {
    pub colours: Vec<Pixel>,
    /// An open-addressed table of places in `colours`. The standard map hashes too slowly for every pixel of a scan.
    slots: Vec<Option<u8>>,
}

impl Palette {
    /// Draws the result until it is clear that it has too many colours.
    pub fn of(result: &Replay, report: &dyn Fn(f32)) -> Option<Self> {
        let mut palette = Self { colours: Vec::new(), slots: vec![None; 1 << SLOT_BITS] };
        for band in result.bands(Rect::of(result.size())) {
            for run in result.pixels_of(band).chunk_by(Pixel::eq) {
                let (colour, slot) = palette.find(run[0]);
                if palette.slots[slot].is_none() {
                    if palette.colours.len() == MAX_COLOURS {
                        return None;
                    }
                    palette.slots[slot] = Some(palette.colours.len() as u8);
                    palette.colours.push(colour);
                }
            }
            report(band.bottom as f32 / result.size().height as f32);
        }
        Some(palette)
    }

    pub fn index_of(&self, pixel: Pixel) -> u8 {
        self.slots[self.find(pixel).1].unwrap_or(0)
    }

    /// The pixel's colour, which is the same for all clear pixels, and the slot that has it or is free for it.
    fn find(&self, pixel: Pixel) -> (Pixel, usize) {
        let colour = if pixel[3] == 0 { CLEAR } else { pixel };
        let mut slot = (u32::from_le_bytes(colour).wrapping_mul(0x9e37_79b1) >> (32 - SLOT_BITS)) as usize;
        while self.slots[slot].is_some_and(|index| self.colours[usize::from(index)] != colour) {
            slot = (slot + 1) % self.slots.len();
        }
        (colour, slot)
    }
}
