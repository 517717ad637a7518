//! Finds a TIFF's first real page, and reads how its samples are stored.

use super::{colours::Colours, compression::Compression, layout::Layout};
use crate::{
    codec::{
        code::{self, UNSET, extra_sample, new_subfile_type, predictor, sample_format},
        decoded::check_size,
        directory::Directory,
        tag,
    },
    file::{Feature, Flaw, Problem},
    size::Size,
};

const MAX_CHUNK_BYTES: u64 = 1 << 30;
const MAX_SAMPLES: u32 = 64;
const NOT_A_PAGE: u32 = new_subfile_type::REDUCED_IMAGE | new_subfile_type::MASK;

#[derive(Clone, Copy)]
pub enum Alpha {
    Premultiplied,
    Straight,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Predictor {
    None,
    Differences,
    FloatDifferences,
}

pub struct Page {
    pub size: Size,
    pub colours: Colours,
    /// Which sample it is, and of what kind.
    pub alpha: Option<(usize, Alpha)>,
    pub samples: usize,
    pub bits: usize,
    pub is_float: bool,
    pub is_planar: bool,
    pub is_little_endian: bool,
    pub is_bit_reversed: bool,
    pub predictor: Predictor,
    pub compression: Compression,
    pub layout: Layout,
}

/// The directory of the first page that is no thumbnail, and whether there is another.
pub fn first_page(file: &[u8]) -> Result<(Directory<'_>, bool), Problem> {
    let first = Directory::first(file)?;
    let is_page = |tags: &Directory| {
        tags.number(tag::NEW_SUBFILE_TYPE).unwrap_or(UNSET) & NOT_A_PAGE == 0
            && tags.number(tag::SUBFILE_TYPE) != Some(code::SUBFILE_TYPE_REDUCED_IMAGE)
            && tags.has(tag::IMAGE_WIDTH)
    };
    let pages: Vec<Directory> = first.family().into_iter().filter(is_page).collect();
    Ok((pages.first().copied().unwrap_or(first), pages.len() > 1))
}

impl Page {
    pub fn read(tags: Directory) -> Result<Self, Problem> {
        let sides = tags.number(tag::IMAGE_WIDTH).zip(tags.number(tag::IMAGE_LENGTH));
        let (width, height) = sides.ok_or(Problem::Damaged(Flaw::NoSize))?;
        check_size(width, height)?;
        if tags.has(tag::BITS_PER_SAMPLE) && tags.bytes(tag::BITS_PER_SAMPLE).is_none() {
            return Err(Problem::CutOff);
        }
        let size = Size::new(width, height);
        let compression = Compression::read(tags)?;
        let layout = match &compression {
            Compression::OldJpeg(header) if header.whole_stream.is_some() => {
                Layout::new(size, Vec::from_iter(header.whole_stream))
            }
            _ => Layout::read(tags, size)?,
        };
        let is_planar = tags.number(tag::PLANAR_CONFIGURATION) == Some(code::PLANAR_CONFIGURATION_SEPARATE);
        let said = tags.number(tag::SAMPLES_PER_PIXEL).unwrap_or(1);
        // A JPEG knows best what it holds, unless each plane is a JPEG of its own.
        let first_chunk = layout.stored(tags.file(), 0).map_or(&[][..], |(bytes, _)| bytes);
        let samples = compression.components(first_chunk).filter(|held| !is_planar || *held > 1).unwrap_or(said);
        let bits = tags.number(tag::BITS_PER_SAMPLE).unwrap_or(if compression.is_jpeg() { 8 } else { 1 });
        let colours = Colours::read(tags, &compression, samples, bits)?;
        let is_even = tags.numbers(tag::BITS_PER_SAMPLE).take(samples as usize).all(|other| other == u64::from(bits));
        let is_float = match (tags.number(tag::SAMPLE_FORMAT).unwrap_or(sample_format::UINT), bits) {
            (sample_format::UINT | sample_format::VOID, 1..=16 | 24 | 32)
                if is_even && (bits == 8 || !compression.is_jpeg()) =>
            {
                false
            }
            (sample_format::IEEE_FP, 32) => true,
            _ => return Err(Problem::Unsupported(Feature::Colours)),
        };
        if !(colours.channels() as u32..=MAX_SAMPLES).contains(&samples)
            || layout.chunk.pixels() * u64::from(samples * bits) / 8 > MAX_CHUNK_BYTES
            || matches!(compression, Compression::Fax(_)) && samples * bits > 1
        {
            return Err(Problem::Damaged(Flaw::Contradictory));
        }
        Ok(Self {
            size,
            alpha: alpha(tags, colours.channels(), samples as usize),
            colours,
            samples: samples as usize,
            bits: bits as usize,
            is_float,
            is_planar: is_planar && samples == said,
            is_little_endian: tags.is_little_endian(),
            is_bit_reversed: tags.number(tag::FILL_ORDER) == Some(code::FILL_ORDER_LSB_TO_MSB)
                && !compression.is_jpeg(),
            predictor: predictor(tags, &compression, is_float)?,
            compression,
            layout,
        })
    }
}

/// Only two compressions have one. With any other, the tag is a leftover.
fn predictor(tags: Directory, compression: &Compression, is_float: bool) -> Result<Predictor, Problem> {
    match tags.number(tag::PREDICTOR).filter(|_| matches!(compression, Compression::Lzw | Compression::Deflate)) {
        None | Some(UNSET | predictor::NONE) => Ok(Predictor::None),
        Some(predictor::HORIZONTAL) => Ok(Predictor::Differences),
        Some(predictor::FLOATING_POINT) if is_float => Ok(Predictor::FloatDifferences),
        Some(_) => Err(Problem::Unsupported(Feature::Variety)),
    }
}

/// The first extra sample that is declared to be alpha. Others are spare, and mean nothing.
fn alpha(tags: Directory, channels: usize, samples: usize) -> Option<(usize, Alpha)> {
    // Programs that forget the tag mean alpha.
    let extras = tags
        .numbers(tag::EXTRA_SAMPLES)
        .chain((!tags.has(tag::EXTRA_SAMPLES)).then_some(extra_sample::UNASSOCIATED_ALPHA));
    (channels..samples).zip(extras).find_map(|(sample, kind)| match kind {
        extra_sample::ASSOCIATED_ALPHA => Some((sample, Alpha::Premultiplied)),
        extra_sample::UNASSOCIATED_ALPHA => Some((sample, Alpha::Straight)),
        _ => None,
    })
}
