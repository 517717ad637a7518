use super::*;

const AS_TYPED: &[(&str, f64)] = &[
    ("30", 30.0),
    ("  + 30 ° ", 30.0),
    ("\u{a0}30º", 30.0),
    ("\u{202d}30\u{202c}", 30.0),
    ("−30", -30.0),
    ("–30", -30.0),
    ("— 30", -30.0),
    ("30DEG", 30.0),
    ("30 Degrees", 30.0),
    ("12,5", 12.5),
    (".5", 0.5),
    ("-,5", -0.5),
    ("5.", 5.0),
    ("－１２．５", -12.5),
    ("30cw", 30.0),
    ("30° CCW", -30.0),
    ("ccw 30", -30.0),
    ("-30 ccw", 30.0),
    ("30 degrees counter-clockwise", -30.0),
    ("30 anti clockwise", -30.0),
    ("0.5 rad", 28.647_889_757),
    ("12°30'", 12.5),
    ("-0° 30′", -0.5),
    ("12°30’36”", 12.51),
    ("12°30'36''", 12.51),
    ("12 deg 30 min ccw", -12.5),
    ("1/2", 0.5),
    ("22 1/2", 22.5),
    ("-22 1/2°", -22.5),
    ("22½", 22.5),
    ("¾", 0.75),
    ("360/5", 72.0),
    ("360°÷8", 45.0),
    ("pi/6", 30.0),
    ("π/6", 30.0),
    ("-2π/3", -120.0),
    ("3*pi/4 rad", 135.0),
    ("0.5pi", 90.0),
    ("15 left", -15.0),
    ("15 to the left", -15.0),
    ("turn left by 15", -15.0),
    ("15 right", 15.0),
    ("15 Grad nach links", -15.0),
    ("+0.02度", 0.02),
    ("12度30分", 12.5),
    ("30 grados", 30.0),
    ("30 Grad", 30.0),
    ("30 ГРАДУСОВ", 30.0),
    ("30 degrés", 30.0),
    ("٣٠", 30.0),
    ("۱۲٫۵", 12.5),
    ("३०", 30.0),
    ("30o", 30.0),
    ("30⁰", 30.0),
    ("rotate(30deg)", 30.0),
    ("rotate(-100grad);", -90.0),
    ("0.25turn", 90.0),
    ("1/8 turn", 45.0),
    ("half a degree", 0.5),
    ("50 gon", 45.0),
    ("390", 30.0),
    ("360.1", 0.1),
    ("270", -90.0),
    ("-180", 180.0),
    ("-720", 0.0),
];

#[test]
fn angles_are_read_as_people_type_them() {
    for (text, degrees) in AS_TYPED {
        assert_eq!(Angle::parse(text).map(Angle::degrees), Ok(*degrees), "{text}");
    }
}

#[test]
fn nothing_on_the_way_to_an_angle_is_called_wrong() {
    for (text, _) in AS_TYPED {
        for (end, _) in text.char_indices() {
            if let Err(error) = Angle::parse(&text[..end]) {
                assert!(error.is_unfinished(), "{:?}: {error}", &text[..end]);
            }
        }
    }
}

#[test]
fn anything_else_names_its_cause() {
    for (text, cause) in [
        ("", "Type a number"),
        ("-", "Type a number"),
        ("abc", "“abc”"),
        ("30 degs!", "“!”"),
        ("3o0", "two numbers"),
        ("1/0", "by zero"),
        ("pi/0", "by zero"),
        ("1/2/3", "fraction is unclear"),
        ("22 3/2", "fraction is unclear"),
        ("22-1/2", "fraction is unclear"),
        ("1/6pi", "fraction is unclear"),
        ("1/(2pi)", "“(”"),
        ("pi/6 degrees", "radians"),
        ("15 left right", "one direction"),
        ("50%", "“%”"),
        ("30 метров", "“метров”"),
        ("NaN", "not a number"),
        ("-inf", "infinite"),
        ("1e999", "too large"),
        ("1e2", "letter e"),
        ("99999999999999999999", "too large"),
        ("30 45", "two numbers"),
        ("30, 45", "two numbers"),
        ("30-45", "two numbers"),
        ("12°30", "two numbers"),
        ("1.2.3", "more than one decimal"),
        ("1,000.5", "more than one decimal"),
        ("--30", "one plus or minus"),
        ("30-", "one plus or minus"),
        ("30 cw ccw", "one direction"),
        ("30° rad", "one unit"),
        ("12°75'", "under 60"),
        (&"1".repeat(101), "100 characters"),
    ] {
        let message = Angle::parse(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn any_text_gives_a_message_or_an_angle_that_survives_a_link() {
    let pieces = [
        "1", "90", "007", ".", ",", "-", "+", " ", "°", "'", "\"", "e", "rad", "ccw", "de", "５", "é", "🙂", "\0", "/",
        "pi", "½", "*",
    ];
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..50_000 {
        let text: String = (0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        match Angle::parse(&text) {
            Ok(angle) => {
                assert!(angle.degrees() > -180.0 && angle.degrees() <= 180.0, "{text}");
                let linked = Angle::parse(&angle.to_text()).unwrap();
                assert!((linked.degrees() - angle.degrees()).abs() < 1e-6, "{text}");
            }
            Err(error) => assert!(error.to_string().ends_with('.'), "{text}"),
        }
    }
}

#[test]
fn the_reading_gives_the_direction_the_short_way_round() {
    let reading = |degrees| Angle::from_degrees(degrees).reading();
    assert_eq!(reading(30.0), ("30° clockwise".into(), "The top turns to the right.".into()));
    assert_eq!(
        reading(350.0),
        ("10° anticlockwise".into(), "Same as 350° clockwise. The top turns to the left.".into())
    );
}

#[test]
fn straightening_undoes_the_tilt_whichever_way_the_line_is_drawn() {
    for (across, down, degrees) in [(100.0, 10.0, -5.71), (100.0, -10.0, 5.71), (10.0, -100.0, -5.71), (0.0, 50.0, 0.0)]
    {
        assert_eq!(Angle::to_straighten(across, down).degrees(), degrees);
        assert_eq!(Angle::to_straighten(-across, -down).degrees(), degrees);
    }
}
