//! The values that TIFF and Exif tags take, under the names of TIFF 6.0, or of libtiff for those added since.

/// What a directory entry holds.
pub mod field_type {
    pub const BYTE: u64 = 1;
    pub const SHORT: u64 = 3;
    pub const LONG: u64 = 4;
    pub const RATIONAL: u64 = 5;
    pub const SSHORT: u64 = 8;
    pub const SLONG: u64 = 9;
    pub const SRATIONAL: u64 = 10;
    pub const FLOAT: u64 = 11;
    pub const DOUBLE: u64 = 12;
    pub const IFD: u64 = 13;
    pub const LONG8: u64 = 16;
    pub const SLONG8: u64 = 17;
    pub const IFD8: u64 = 18;
}

/// Of the Compression tag.
pub mod compression {
    pub const NONE: u32 = 1;
    pub const CCITT_RLE: u32 = 2;
    pub const CCITT_T4: u32 = 3;
    pub const CCITT_T6: u32 = 4;
    pub const LZW: u32 = 5;
    pub const OJPEG: u32 = 6;
    pub const JPEG: u32 = 7;
    pub const ADOBE_DEFLATE: u32 = 8;
    pub const T85: u32 = 9;
    pub const T43: u32 = 10;
    pub const SONY_ARW: u32 = 32767;
    pub const CCITT_RLEW: u32 = 32771;
    pub const PACKBITS: u32 = 32773;
    pub const THUNDERSCAN: u32 = 32809;
    pub const DEFLATE: u32 = 32946;
    pub const APERIO_JP2000_YCBCR: u32 = 33003;
    pub const APERIO_JP2000_RGB: u32 = 33005;
    pub const JBIG: u32 = 34661;
    pub const SGILOG: u32 = 34676;
    pub const SGILOG24: u32 = 34677;
    pub const JP2000: u32 = 34712;
    pub const NIKON_NEF: u32 = 34713;
    pub const LZMA: u32 = 34925;
    pub const ZSTD: u32 = 50000;
    pub const WEBP: u32 = 50001;
    pub const PENTAX_PEF: u32 = 65535;
}

/// Of the PhotometricInterpretation tag.
pub mod photometric {
    pub const WHITE_IS_ZERO: u32 = 0;
    pub const BLACK_IS_ZERO: u32 = 1;
    pub const RGB: u32 = 2;
    pub const PALETTE: u32 = 3;
    pub const SEPARATED: u32 = 5;
    pub const YCBCR: u32 = 6;
    pub const CFA: u32 = 32803;
    pub const LINEAR_RAW: u32 = 34892;
}

/// Of the Predictor tag.
pub mod predictor {
    pub const NONE: u32 = 1;
    pub const HORIZONTAL: u32 = 2;
    pub const FLOATING_POINT: u32 = 3;
}

/// Of the SampleFormat tag.
pub mod sample_format {
    pub const UINT: u32 = 1;
    pub const IEEE_FP: u32 = 3;
    pub const VOID: u32 = 4;
}

/// Of the ExtraSamples tag.
pub mod extra_sample {
    pub const ASSOCIATED_ALPHA: u64 = 1;
    pub const UNASSOCIATED_ALPHA: u64 = 2;
}

/// Of the ResolutionUnit tag.
pub mod resolution_unit {
    pub const INCH: u32 = 2;
    pub const CENTIMETER: u32 = 3;
}

/// Bits of the NewSubfileType tag.
pub mod new_subfile_type {
    pub const REDUCED_IMAGE: u32 = 1;
    pub const MASK: u32 = 4;
}

/// What some programs write in any tag for its default.
pub const UNSET: u32 = 0;
pub const SUBFILE_TYPE_REDUCED_IMAGE: u32 = 2;
pub const PLANAR_CONFIGURATION_SEPARATE: u32 = 2;
pub const FILL_ORDER_LSB_TO_MSB: u32 = 2;
/// A bit of the T4Options tag.
pub const T4_OPTIONS_2D_ENCODING: u32 = 1;
pub const JPEG_PROC_LOSSLESS: u32 = 14;
