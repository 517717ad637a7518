//! Where in the file a page's strips or tiles lie.

use crate::{
    codec::{decoded::check_size, directory::Directory, tag},
    file::{Flaw, Problem},
    size::Size,
};

/// Tiles up to this wide are usual whatever the page's width.
const USUAL_TILE_PX: u32 = 2048;

pub struct Layout {
    /// The size of a tile or a strip.
    pub chunk: Size,
    /// Where each starts, and how long it is said to be.
    chunks: Vec<(u64, u64)>,
    sorted_starts: Vec<u64>,
}

impl Layout {
    pub fn read(tags: Directory, page: Size) -> Result<Self, Problem> {
        let strip_rows = tags.number(tag::ROWS_PER_STRIP).filter(|rows| (1..page.height).contains(rows));
        let tile = tags.number(tag::TILE_WIDTH).zip(tags.number(tag::TILE_LENGTH));
        let (width, height) = tile.unwrap_or((page.width, strip_rows.unwrap_or(page.height)));
        if check_size(width, height).is_err() || width > USUAL_TILE_PX.max(2 * page.width) {
            return Err(Problem::Damaged(Flaw::Contradictory));
        }
        let (starts, lengths) = match tags.has(tag::TILE_OFFSETS) {
            true => (tag::TILE_OFFSETS, tag::TILE_BYTE_COUNTS),
            false => (tag::STRIP_OFFSETS, tag::STRIP_BYTE_COUNTS),
        };
        if tags.has(starts) && tags.bytes(starts).is_none() {
            return Err(Problem::CutOff);
        }
        let chunks = tags.numbers(starts).zip(tags.numbers(lengths).chain(std::iter::repeat(0)));
        let most = page.width.div_ceil(width) as usize * page.height.div_ceil(height) as usize;
        let planes = tags.number(tag::SAMPLES_PER_PIXEL).unwrap_or(1) as usize;
        Ok(Self::new(Size::new(width, height), chunks.take(most.saturating_mul(planes).saturating_add(1)).collect()))
    }

    pub fn new(chunk: Size, chunks: Vec<(u64, u64)>) -> Self {
        let mut sorted_starts: Vec<u64> = chunks.iter().map(|(start, _)| *start).collect();
        sorted_starts.sort_unstable();
        Self { chunk, chunks, sorted_starts }
    }

    /// A chunk's bytes, and whether the file ends before it is said to.
    ///
    /// Lengths may be missing, zero or short, and every compression knows its own end. So the bytes run on to the next
    /// chunk, or to the end of the file.
    pub fn stored<'a>(&self, file: &'a [u8], index: usize) -> Result<(&'a [u8], bool), Problem> {
        let place = self.chunks.get(index).filter(|(start, _)| *start > 0);
        let &(start, length) = place.ok_or(Problem::Damaged(Flaw::MissingPixels))?;
        let rest = usize::try_from(start).ok().and_then(|start| file.get(start..)).ok_or(Problem::CutOff)?;
        let next = self.sorted_starts.get(self.sorted_starts.partition_point(|other| *other <= start));
        let room = next.map_or(u64::MAX, |next| next - start).max(length).min(rest.len() as u64);
        Ok((&rest[..room as usize], length > room))
    }
}
