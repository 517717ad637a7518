//! Finds a TIFF's first real page, and reads how its samples are laid out.

use crate::{
    codec::{check_size, resolution::from_tiff_units},
    file::{Problem, Resolution},
    size::Size,
};
use image::metadata::Orientation;
use std::io::Cursor;
use tiff::{
    Directory, TiffError,
    decoder::{Decoder, IfdDecoder, ifd::Value},
    tags::{IfdPointer, Tag},
};

/// Enough to get past thumbnails to a second page, and few enough to end a loop of directories.
const MAX_DIRECTORIES: usize = 16;
const MAX_CHUNK_BYTES: u64 = 1 << 30;
const MAX_SAMPLES: u32 = 64;
/// The bits of `NewSubfileType` for a thumbnail and for a mask.
const NOT_A_PAGE: u32 = 0b101;
const T4_OPTIONS: u16 = 292;
pub const JPEG_COMPRESSION: u32 = 7;

pub enum Colours {
    WhiteIsZero,
    BlackIsZero,
    Palette(Vec<[u8; 3]>),
    Rgb,
    YCbCr,
    Cmyk,
}

#[derive(Clone, Copy)]
pub enum Alpha {
    Premultiplied,
    Straight,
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
    pub predictor: u32,
    pub compression: u32,
    pub is_two_dimensional_fax: bool,
    pub jpeg_tables: Vec<u8>,
    /// The size of a tile or a strip, and where in the file each starts and how long it is.
    pub chunk: Size,
    pub chunks: Vec<(u64, u64)>,
    pub profile: Option<Vec<u8>>,
    pub orientation: Orientation,
    pub resolution: Option<Resolution>,
}

impl Colours {
    pub fn channels(&self) -> usize {
        match self {
            Self::WhiteIsZero | Self::BlackIsZero | Self::Palette(_) => 1,
            Self::Rgb | Self::YCbCr => 3,
            Self::Cmyk => 4,
        }
    }
}

impl Page {
    /// The first page that is no thumbnail, and whether there is another.
    pub fn first(bytes: &[u8]) -> Result<(Self, bool), Problem> {
        let mut file = Decoder::new(Cursor::new(bytes))?;
        let mut waiting = Vec::from_iter(file.ifd_pointer());
        let (mut pages, mut others): (Vec<Directory>, Vec<Directory>) = (Vec::new(), Vec::new());
        while let Some(pointer) = waiting.pop().filter(|_| pages.len() < 2 && others.len() < MAX_DIRECTORIES) {
            let directory = match file.read_directory(pointer) {
                Ok(directory) => directory,
                Err(error) if pages.is_empty() => return Err(error.into()),
                Err(_) => break,
            };
            let mut tags = file.read_directory_tags(&directory);
            let is_page = number(&mut tags, Tag::NewSubfileType).unwrap_or(0) & NOT_A_PAGE == 0
                && number(&mut tags, Tag::SubfileType) != Some(2);
            let children = tags.get_tag_u64_vec(Tag::SubIfd).unwrap_or_default();
            waiting.extend(directory.next().into_iter().chain(children.into_iter().rev().map(IfdPointer)));
            if is_page { &mut pages } else { &mut others }.push(directory);
        }
        let directory = pages.first().or(others.first()).ok_or(Problem::CutOff)?;
        Ok((Self::read(&mut file.read_directory_tags(directory), bytes.starts_with(b"II"))?, pages.len() > 1))
    }

    fn read(tags: &mut IfdDecoder, is_little_endian: bool) -> Result<Self, Problem> {
        let size = Size::new(tags.get_tag_u32(Tag::ImageWidth)?, tags.get_tag_u32(Tag::ImageLength)?);
        check_size(size.width, size.height)?;
        let (chunk, starts, lengths) = match number(tags, Tag::TileWidth).zip(number(tags, Tag::TileLength)) {
            Some((width, height)) => (Size::new(width, height), Tag::TileOffsets, Tag::TileByteCounts),
            None => {
                let rows = number(tags, Tag::RowsPerStrip).unwrap_or(u32::MAX).min(size.height);
                (Size::new(size.width, rows), Tag::StripOffsets, Tag::StripByteCounts)
            }
        };
        check_size(chunk.width, chunk.height)
            .map_err(|_| Problem::Damaged("its tiles have no possible size".into()))?;
        let compression = number(tags, Tag::Compression).unwrap_or(1);
        let (samples, bits) =
            (number(tags, Tag::SamplesPerPixel).unwrap_or(1), number(tags, Tag::BitsPerSample).unwrap_or(1));
        let colours = colours(tags, bits, compression)?;
        let is_float = match (number(tags, Tag::SampleFormat).unwrap_or(1), bits) {
            (1 | 4, 1..=16 | 24 | 32) => false,
            (3, 32) => true,
            _ => return Err(Problem::Unsupported(format!("signed or unusual samples of {bits} bits"))),
        };
        if !(colours.channels() as u32..=MAX_SAMPLES).contains(&samples)
            || chunk.pixels() * u64::from(samples * bits) / 8 > MAX_CHUNK_BYTES
        {
            return Err(Problem::Damaged("its channels do not add up".into()));
        }
        let fraction = |tags: &mut IfdDecoder, tag: Tag| match tags.find_tag(tag).ok()?? {
            Value::Rational(over, under) => Some(f64::from(over) / f64::from(under)),
            other => other.into_u32().ok().map(f64::from),
        };
        let resolution = fraction(tags, Tag::XResolution).zip(fraction(tags, Tag::YResolution));
        let orientation = number(tags, Tag::Orientation).and_then(|code| Orientation::from_exif(code as u8));
        Ok(Self {
            size,
            alpha: alpha(tags, colours.channels(), samples as usize),
            colours,
            samples: samples as usize,
            bits: bits as usize,
            is_float,
            is_planar: number(tags, Tag::PlanarConfiguration) == Some(2),
            is_little_endian,
            is_bit_reversed: number(tags, Tag::FillOrder) == Some(2) && compression != JPEG_COMPRESSION,
            predictor: number(tags, Tag::Predictor).unwrap_or(1),
            compression,
            is_two_dimensional_fax: number(tags, Tag::from_u16_exhaustive(T4_OPTIONS))
                .is_some_and(|options| options & 1 == 1),
            jpeg_tables: tags.get_tag_u8_vec(Tag::JPEGTables).unwrap_or_default(),
            chunk,
            chunks: tags.get_tag_u64_vec(starts)?.into_iter().zip(tags.get_tag_u64_vec(lengths)?).collect(),
            profile: tags.get_tag_u8_vec(Tag::IccProfile).ok(),
            orientation: orientation.unwrap_or(Orientation::NoTransforms),
            resolution: resolution
                .and_then(|(across, down)| from_tiff_units(across, down, number(tags, Tag::ResolutionUnit))),
        })
    }
}

/// A tag's first number.
fn number(tags: &mut IfdDecoder, tag: Tag) -> Option<u32> {
    tags.find_tag_unsigned_vec(tag).ok()??.first().copied()
}

fn colours(tags: &mut IfdDecoder, bits: u32, compression: u32) -> Result<Colours, Problem> {
    let is_subsampled =
        |tags: &mut IfdDecoder| !tags.get_tag_u16_vec(Tag::ChromaSubsampling).is_ok_and(|by| by == [1, 1]);
    Ok(match number(tags, Tag::PhotometricInterpretation).unwrap_or(0) {
        0 => Colours::WhiteIsZero,
        1 => Colours::BlackIsZero,
        2 => Colours::Rgb,
        3 if bits <= 8 => {
            let map = tags.get_tag_u16_vec(Tag::ColorMap)?;
            // Entries should have 16 bits, but some programs write 8.
            let shift = if map.iter().all(|value| *value < 256) { 0 } else { 8 };
            let count = map.len() / 3;
            Colours::Palette(
                (0..count)
                    .map(|index| [0, 1, 2].map(|channel| (map[channel * count + index] >> shift) as u8))
                    .collect(),
            )
        }
        5 => Colours::Cmyk,
        6 if compression == JPEG_COMPRESSION || !is_subsampled(tags) => Colours::YCbCr,
        _ => return Err(Problem::Unsupported("a TIFF in Lab, camera or other unusual colours".into())),
    })
}

/// The first extra sample that is declared to be alpha. Others are spare, and mean nothing.
fn alpha(tags: &mut IfdDecoder, channels: usize, samples: usize) -> Option<(usize, Alpha)> {
    // Programs that forget the tag mean alpha.
    let extras = tags.get_tag_u16_vec(Tag::ExtraSamples).unwrap_or_else(|_| vec![2]);
    (channels..samples).zip(extras).find_map(|(sample, kind)| match kind {
        1 => Some((sample, Alpha::Premultiplied)),
        2 => Some((sample, Alpha::Straight)),
        _ => None,
    })
}

impl From<TiffError> for Problem {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::IoError(cause) => image::ImageError::IoError(cause).into(),
            TiffError::UnsupportedError(cause) => Self::Unsupported(cause.to_string()),
            _ => Self::Damaged(error.to_string()),
        }
    }
}
