use super::{grid::distance, *};
use crate::raster::{BLACK, CLEAR, Pixel, WHITE, sample};

const PAGE: Size = Size::new(600, 800);
const CREAM: Pixel = [246, 236, 208, 255];
const LID: Pixel = [30, 32, 36, 255];

fn grey(level: u8) -> Pixel {
    [level, level, level, 255]
}

fn mixed(from: Pixel, to: Pixel, share: f64) -> Pixel {
    let level = |channel: usize| f64::from(from[channel]) * (1.0 - share) + f64::from(to[channel]) * share;
    std::array::from_fn(|channel| level(channel).round() as u8)
}

fn from_rim(x: u32, y: u32) -> u32 {
    x.min(y).min(PAGE.width - 1 - x).min(PAGE.height - 1 - y)
}

fn printed(x: u32, y: u32, ink: Pixel, paper: Pixel) -> Pixel {
    let level = sample::lettering(x % sample::LETTERING.width, y % sample::LETTERING.height);
    if from_rim(x, y) < 90 { paper } else { mixed(ink, paper, f64::from(level) / 255.0) }
}

/// With the noise of a scanner or a camera.
fn grainy(pixel_at: impl Fn(u32, u32) -> Pixel) -> Bitmap {
    let mut random = fastrand::Rng::with_seed(40);
    Bitmap::from_fn(PAGE, |x, y| {
        let [red, green, blue, _] = pixel_at(x, y).map(|level| level.saturating_add_signed(random.i8(-4..=4)));
        [red, green, blue, 255]
    })
}

fn hills(x: u32, y: u32) -> Pixel {
    let wave = |length: f64| (128.0 + 90.0 * (f64::from(x) / length + (f64::from(y) / 17.0).sin()).sin()) as u8;
    [wave(13.0), wave(19.0), wave(29.0) / 2, 255]
}

fn sky(y: u32) -> Pixel {
    mixed([90, 140, 220, 255], [210, 220, 235, 255], f64::from(y) / f64::from(PAGE.height))
}

#[test]
fn a_page_has_the_colour_that_its_new_corners_will_lie_beside() {
    let framed = |depth: u32| grainy(|x, y| if from_rim(x, y) < depth { LID } else { printed(x, y, BLACK, CREAM) });
    for (name, picture, expected) in [
        ("cream paper", grainy(|x, y| printed(x, y, BLACK, CREAM)), CREAM),
        ("grey paper", grainy(|x, y| printed(x, y, BLACK, grey(190))), grey(190)),
        ("white on black", grainy(|x, y| printed(x, y, WHITE, BLACK)), BLACK),
        ("a dark lid", framed(40), LID),
        ("a thin dark edge", framed(4), CREAM),
        ("a print on the bed", grainy(|x, y| if from_rim(x, y) < 40 { grey(240) } else { hills(x, y) }), grey(240)),
    ] {
        let content = content_of(&picture);
        assert!(matches!(content, Content::Page { paper } if distance(paper, expected) <= 3), "{name}: {content:?}");
    }
}

#[test]
fn screenshots_and_clear_pictures_keep_their_exact_ground() {
    let screenshot = Bitmap::from_fn(PAGE, |x, y| if y < 150 { [0, 90, 200, 255] } else { printed(x, y, LID, WHITE) });
    assert_eq!(content_of(&screenshot), Content::Page { paper: WHITE });
    let cut_out = Bitmap::from_fn(PAGE, |x, y| if x + y < 50 { CLEAR } else { hills(x, y) });
    assert_eq!(content_of(&cut_out), Content::Page { paper: CLEAR });
    assert_eq!(content_of(&Bitmap::from_fn(Size::new(1, 1), |_, _| LID)), Content::Page { paper: LID });
}

#[test]
fn a_document_in_uneven_light_is_a_page_even_on_a_busy_table() {
    let shaded = |x: u32, y: u32| mixed(printed(x, y, BLACK, CREAM), BLACK, f64::from(x + y) / 3500.0);
    assert!(matches!(content_of(&grainy(shaded)), Content::Page { .. }));
    let on_a_table = grainy(|x, y| if from_rim(x, y) < 60 { hills(x, y) } else { shaded(x, y) });
    assert!(matches!(content_of(&on_a_table), Content::Page { .. }));
}

#[test]
fn a_scene_is_a_photo_however_much_of_it_is_sky() {
    for horizon in [0, 300, 650] {
        let scene = grainy(|x, y| if y + x / 20 < horizon { sky(y) } else { hills(x, y) });
        assert_eq!(content_of(&scene), Content::Photo, "{horizon}");
    }
}

#[test]
fn only_small_pictures_with_few_colours_and_hard_edges_are_sprites() {
    let ball = |side: u32, [ground, outline, shade, fill]: [Pixel; 4]| {
        Bitmap::from_fn(Size::new(side, side), |x, y| {
            match (x % 32).abs_diff(16).pow(2) + (y % 32).abs_diff(16).pow(2) {
                ..64 => fill,
                64..121 => shade,
                121..144 => outline,
                _ => ground,
            }
        })
    };
    let red = [CLEAR, BLACK, [150, 20, 20, 255], [230, 60, 40, 255]];
    assert!(is_a_sprite(&ball(32, red)));
    assert!(is_a_sprite(&ball(32, [WHITE, BLACK, WHITE, BLACK])));
    assert!(!is_a_sprite(&ball(640, red)));

    let text =
        |level_of: fn(u8) -> u8| Bitmap::from_fn(Size::new(200, 54), |x, y| grey(level_of(sample::lettering(x, y))));
    let icon = Size::new(32, 32);
    for (name, picture) in [
        ("smooth text", text(|level| level)),
        ("smooth text in 16 greys", text(|level| level / 17 * 17)),
        ("a black-and-white scan", text(|level| level / 128 * 255)),
        ("a photo", Bitmap::from_fn(icon, hills)),
        ("a photo in 16 greys", Bitmap::from_fn(icon, |x, y| grey(hills(x, y)[0] / 17 * 17))),
        ("a blank", Bitmap::from_fn(icon, |_, _| WHITE)),
    ] {
        assert!(!is_a_sprite(&picture), "{name}");
    }
}

#[cfg(feature = "codecs")]
#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn real_scans_photos_and_sprites_are_told_apart() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    let open = |name: &str| crate::codec::decode(std::fs::read(shared.join(name)).unwrap()).unwrap().bitmap;
    for name in
        ["scans/typed-page.tif", "scans/music.png", "scans/black-border.png", "misread/letter-under-watermark.png"]
    {
        assert_eq!(content_of(&open(name)), Content::Page { paper: WHITE }, "{name}");
    }
    for name in ["misread/sketch-on-dark-lid.png", "misread/busy-print.jpg"] {
        assert!(matches!(content_of(&open(name)), Content::Page { paper: [..40, ..] }), "{name}");
    }
    for name in ["images/exif/Landscape_1.jpg", "hard/horizon.jpg"] {
        assert_eq!(content_of(&open(name)), Content::Photo, "{name}");
    }
    assert!(is_a_sprite(&open("parts/sprite-on-magenta.png")));
    for name in ["parts/black-and-white-text.png", "parts/on-blue.png", "parts/tight-box.png"] {
        assert!(!is_a_sprite(&open(name)), "{name}");
    }
}
