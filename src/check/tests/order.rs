//! Words that put steps into one dialog, which has an order of its own.

use super::*;

const STEPS: &str = "skew horizontal 23 and vertical -30, and resize horizontal 87% and vertical 115%";

fn question(together: &str, apart: &str) -> CheckError {
    CheckError::OneDialogOrSeveral { together: together.into(), apart: apart.into() }
}

#[test]
fn steps_in_one_dialog_are_done_in_paints_order() {
    for form in [
        "In a single dialog, #.",
        "In one dialog: #",
        "#, all in the same dialog box.",
        "# in the same window",
        "Do all of this in the same box. #.",
        "#. Type these into one Resize and Skew dialog.",
        "To rotate 30 degrees, enter these in a single dialog:\n#",
    ] {
        let check = checked(&form.replace('#', STEPS));
        assert_eq!(check.read_as, "S87x115 H23 V-30", "{form}");
        assert_eq!(check.notes, [Note::Reordered], "{form}");
        assert_eq!(check.passed_over, [""; 0], "{form}");
    }
    assert_eq!(checked("Stretch 87, 115 and skew 23, -30 in one dialog").read_as, "S87x115 H23 V-30");
}

#[test]
fn where_a_shared_dialog_is_only_possible_it_is_asked_about() {
    for form in [
        "# at once",
        "#, all together.",
        "At the same time, #",
        "# in one go",
        "# simultaneously",
        "#. Do not use a single dialog.",
        "Avoid a single dialog. #",
        "#. Use one dialog each.",
    ] {
        assert_eq!(problem(&form.replace('#', STEPS)), question("S87x115 H23 V-30", "H23; V-30; S87x115"), "{form}");
    }
    for text in [
        "In a single dialog: V-27; H15",
        "In a single dialog: 1. V-27, 2. H15",
        "In a single dialog:\n1. V-27\n2. H15\nThen H15",
        "In one dialog skew vertically -27, then horizontally 15",
        "Skew vertically -27. Then, in the same dialog, skew horizontally 15.",
        "1. H15\n2. V-27\n3. In the same dialog, H15",
        "H15. Skew vertically -27 and horizontally 15 together.",
        "H15, then V-27 and H15 in one dialog",
    ] {
        assert_eq!(problem(text), question("H15 V-27", "V-27; H15"), "{text}");
    }
}

#[test]
fn nothing_is_asked_where_sharing_changes_nothing() {
    for (text, read_as) in [
        ("H15 and V-27 in one dialog, then H15", "H15; V-27; H15"),
        ("In the same dialog, H15 and V-27. Then H15.", "H15; V-27; H15"),
        ("Resize horizontal and vertical together to 50%", "S50x50"),
    ] {
        assert_eq!(checked(text).read_as, read_as, "{text}");
    }
}

#[test]
fn in_js_paint_a_shared_dialog_does_both_skews_at_once() {
    let check = |text| Check::new(text, editor("jspaint"));
    assert_eq!(check("H15 and V-27 in a single dialog").unwrap().notes, [Note::BothSkewsAtOnce]);
    assert_eq!(check("H15 and V-27 together, then H15"), Err(question("H15 V-27", "H15; V-27")));
}
