//! A link that names a method gives the same numbers in every release and in every editor.
//!
//! `released.csv` was written by the planner of commit 652f4b6. Add rows to it, and never change one.

use super::*;

struct Row {
    method: Method,
    degrees: f64,
    picture: Size,
    notation: &'static str,
}

fn row(line: &'static str) -> Row {
    let fields: Vec<&str> = line.split(',').collect();
    let [key, most_skews, degrees, width, height, notation] = fields[..] else { panic!("not six fields: {line}") };
    Row {
        method: Method::from_key(key, most_skews.parse().unwrap_or(MAX_SKEWS)).unwrap(),
        degrees: degrees.parse().unwrap(),
        picture: Size::new(width.parse().unwrap(), height.parse().unwrap()),
        notation,
    }
}

fn rows() -> Vec<Row> {
    include_str!("released.csv").lines().skip(1).map(row).collect()
}

#[test]
fn named_methods_give_the_numbers_that_they_were_released_with() {
    let mut rows = rows();
    rows.sort_by_key(|row| (row.picture.pixels(), row.degrees.to_bits()));
    let questions = rows.chunk_by(|one, other| one.degrees == other.degrees && one.picture == other.picture);
    for (rows, editor) in questions.zip(EDITORS.iter().copied().cycle()) {
        let brief = Brief { editor, ..Brief::plain(rows[0].degrees, rows[0].picture) };
        let plans = Planner::new(brief).finish();
        for row in rows {
            let question = format!("{} at {}° for {} in {}", row.method.key, row.degrees, row.picture, editor.key);
            assert_eq!(notation(&plans, Some(row.method)), row.notation, "{question}");
        }
    }
}

#[test]
fn every_method_has_its_numbers_pinned() {
    let rows = rows();
    for method in METHODS {
        assert!(rows.iter().any(|row| row.method == *method), "released.csv has no row for {}", method.key);
    }
}
