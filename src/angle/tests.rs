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
    ("\u{2066}-30°\u{2069}", -30.0),
    ("\u{2068}30\u{2069}° \u{2068}anticlockwise\u{2069}", -30.0),
    ("menos 5", -5.0),
    ("más 5 grados", 5.0),
    ("medio grado", 0.5),
    ("1/4 de vuelta a la izquierda", -90.0),
    ("12 grados 30 minutos", 12.5),
    ("마이너스 5도", -5.0),
    ("12도 30분", 12.5),
    ("30도 회전", 30.0),
    ("1/4바퀴", 90.0),
    ("负30度", -30.0),
    ("旋转30度", 30.0),
    ("30度角", 30.0),
    ("1/4圈", 90.0),
];

/// Each is 30° clockwise, and 30° anticlockwise.
const EACH_WAY: &[(&str, &str)] = &[
    ("30° en sentido horario", "30° en sentido antihorario"),
    ("\u{2068}30\u{2069}° en sentido horario", "\u{2068}30\u{2069}° en sentido antihorario"),
    ("30 horario", "30 anti-horario"),
    ("sentido horario 30º", "sentido anti horario 30º"),
    ("30 en dirección horaria", "30 en dirección antihoraria"),
    ("30 grados a la derecha", "30 grados a la izquierda"),
    ("girar 30 grados hacia la derecha", "girar 30 grados hacia la izquierda"),
    ("Gira a la derecha 30°", "Gira a la izquierda 30°"),
    ("giro de 30° al lado derecho", "rotación de 30° al lado izquierdo"),
    ("30 dcha", "30 izq"),
    ("30 grados en el sentido de las agujas del reloj", "30 grados en sentido contrario a las agujas del reloj"),
    ("en el sentido de las agujas del reloj 30", "en el sentido contrario al de las agujas del reloj 30"),
    ("30° en el sentido de las manecillas del reloj", "30° en contra de las manecillas del reloj"),
    ("30° a favor del reloj", "30° contrarreloj"),
    ("30° como las agujas del reloj", "30° al revés de las agujas del reloj"),
    ("30° según las agujas del reloj", "30° en dirección opuesta a las agujas del reloj"),
    ("30° sentido horario", "30° sentido horario inverso"),
    ("30° sentido del reloj", "30° sentido contrario al horario"),
    ("30 dextrógiro", "30 levógiro"),
    ("시계 방향으로 30°", "시계 반대 방향으로 30°"),
    ("시계 방향으로 \u{2068}30\u{2069}°", "시계 반대 방향으로 \u{2068}30\u{2069}°"),
    ("시계 방향 30도", "반시계 방향 30도"),
    ("시계방향 30도 회전", "시계반대방향 30도 회전"),
    ("30도 시계방향", "30도 반 시계방향"),
    ("30도 시계 방향으로 회전", "30도 시계 방향 반대로 회전"),
    ("시계 방향으로 30도만큼", "시계 방향의 반대 방향으로 30도만큼"),
    ("시계 30", "역시계 30"),
    ("시계쪽으로 30도", "시계 역방향 30도"),
    ("오른쪽으로 30도", "왼쪽으로 30도"),
    ("오른쪽 30도 돌리기", "왼쪽 30도"),
    ("우측으로 30도", "좌측으로 30도"),
    ("우회전 30도", "좌회전 30도"),
    ("顺时针 30°", "逆时针 30°"),
    ("顺时针 \u{2068}30\u{2069}°", "逆时针 \u{2068}30\u{2069}°"),
    ("顺时针旋转30度", "逆时针旋转30度"),
    ("顺时针方向30度", "逆时针方向30度"),
    ("沿顺时针方向转动３０度", "按逆时针方向转动３０度"),
    ("30度顺时针", "30度反时针"),
    ("正时针30度", "顺时针的反方向30度"),
    ("顺时钟30度", "逆时钟30度"),
    ("順時針旋轉30度", "逆時針旋轉30度"),
    ("向右转30度", "向左转30度"),
    ("往右边倾斜30度", "往左边倾斜30度"),
    ("右旋30°", "左旋30°"),
    ("時計回り30度", "反時計回り30度"),
];

#[test]
fn directions_are_read_in_spanish_korean_and_chinese() {
    for (clockwise, anticlockwise) in EACH_WAY {
        assert_eq!(Angle::parse(clockwise).map(Angle::degrees), Ok(30.0), "{clockwise}");
        assert_eq!(Angle::parse(anticlockwise).map(Angle::degrees), Ok(-30.0), "{anticlockwise}");
    }
}

#[test]
fn a_doubtful_direction_or_unit_is_never_guessed() {
    for text in [
        "30 en sentido contrario",
        "30 contra la derecha",
        "30 de derecha a izquierda",
        "30 contrario al antihorario",
        "30 no horario",
        "30 grados menos",
        "반대 방향으로 30도",
        "오른쪽 반대로 30도",
        "반시계 반대 방향 30도",
        "시계 30도 반대",
        "좌우 30도",
        "1/4 회전",
        "4분의 1",
        "反转30度",
        "30度左右",
        "顺时针30度左右",
        "1/4转",
    ] {
        assert!(Angle::parse(text).is_err(), "{text}");
    }
}

#[test]
fn a_korean_syllable_that_is_being_built_is_not_called_wrong() {
    for text in ["30ㄷ", "30돟", "싴", "시계 방햐", "30도 횢", "오르"] {
        assert!(Angle::parse(text).unwrap_err().is_unfinished(), "{text}");
    }
    assert!(!Angle::parse("30 미터").unwrap_err().is_unfinished());
}

#[test]
fn angles_are_read_as_people_type_them() {
    for (text, degrees) in AS_TYPED {
        assert_eq!(Angle::parse(text).map(Angle::degrees), Ok(*degrees), "{text}");
    }
}

#[test]
fn nothing_on_the_way_to_an_angle_is_called_wrong() {
    let with_directions = EACH_WAY.iter().flat_map(|(clockwise, anticlockwise)| [clockwise, anticlockwise]);
    for text in AS_TYPED.iter().map(|(text, _)| text).chain(with_directions) {
        for (end, _) in text.char_indices() {
            if let Err(error) = Angle::parse(&text[..end]) {
                assert!(error.is_unfinished(), "{:?}: {error:?}", &text[..end]);
            }
        }
    }
}

#[test]
fn anything_else_names_its_cause() {
    use AngleError::*;
    let unknown = |word: &str| Unknown { word: word.into(), could_go_on: false };
    for (text, cause) in [
        ("", NoNumber),
        ("-", NoNumber),
        ("abc", unknown("abc")),
        ("30 degs!", unknown("!")),
        ("3o0", NoMark),
        ("1/0", ByZero),
        ("pi/0", ByZero),
        ("1/2/3", Fraction { could_go_on: false }),
        ("22 3/2", Fraction { could_go_on: false }),
        ("22-1/2", Fraction { could_go_on: false }),
        ("1/6pi", Fraction { could_go_on: false }),
        ("1/(2pi)", unknown("(")),
        ("pi/6 degrees", PiWithUnit),
        ("15 left right", Directions),
        ("50%", unknown("%")),
        ("30 метров", unknown("метров")),
        ("NaN", NotANumber),
        ("-inf", Infinite),
        ("1e999", TooLarge),
        ("1e2", Exponent),
        ("99999999999999999999", TooLarge),
        ("30 45", Numbers { could_go_on: false }),
        ("30, 45", Numbers { could_go_on: false }),
        ("30-45", Numbers { could_go_on: false }),
        ("12°30", NoMark),
        ("1.2.3", TwoPoints("1.2.3".into())),
        ("1,000.5", TwoPoints("1,000.5".into())),
        ("--30", Signs),
        ("30-", Signs),
        ("30 cw ccw", Directions),
        ("30° rad", Units),
        ("12°75'", Sixty),
        (&"1".repeat(MAX_CHARS + 1), TooLong),
    ] {
        assert_eq!(Angle::parse(text), Err(cause), "{text}");
    }
}

#[test]
fn any_text_gives_an_error_or_an_angle_that_survives_a_link() {
    let pieces = [
        "1", "90", "007", ".", ",", "-", "+", " ", "°", "'", "\"", "e", "rad", "ccw", "de", "５", "é", "🙂", "\0", "/",
        "pi", "½", "*",
    ];
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..50_000 {
        let text: String = (0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        if let Ok(angle) = Angle::parse(&text) {
            assert!(angle.degrees() > -180.0 && angle.degrees() <= 180.0, "{text}");
            let linked = Angle::parse(&angle.to_text()).unwrap();
            assert!((linked.degrees() - angle.degrees()).abs() < 1e-6, "{text}");
        }
    }
}

#[test]
fn a_turn_is_told_the_short_way_round_and_also_as_given_if_that_is_longer() {
    let turning = |figure: &str, direction| Turning { figure: figure.into(), direction };
    for (degrees, short_way, long_way) in [
        (0.0, turning("0", Direction::None), None),
        (30.123_456, turning("30.1235", Direction::Clockwise), None),
        (-0.000_02, turning("0.00002", Direction::Anticlockwise), None),
        (-180.0, turning("180", Direction::Clockwise), None),
        (350.0, turning("10", Direction::Anticlockwise), Some(turning("350", Direction::Clockwise))),
        (-360.0, turning("0", Direction::None), Some(turning("360", Direction::Anticlockwise))),
    ] {
        let angle = Angle::from_degrees(degrees);
        assert_eq!((angle.short_way(), angle.long_way()), (short_way, long_way));
    }
}

#[test]
fn straightening_undoes_the_tilt_whichever_way_the_line_is_drawn() {
    for (across, down, degrees) in [(100.0, 10.0, -5.71), (100.0, -10.0, 5.71), (10.0, -100.0, -5.71), (0.0, 50.0, 0.0)]
    {
        assert_eq!(Angle::to_straighten(across, down).degrees(), degrees);
        assert_eq!(Angle::to_straighten(-across, -down).degrees(), degrees);
    }
}
