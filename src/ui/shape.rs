//! A thumbnail of what a picture looks like after some steps.

use crate::{recipe::Matrix, size::Size, text::decimal};
use leptos::prelude::*;

/// `picture`, mapped by `matrix`, on a `canvas` that is scaled to fill the thumbnail.
#[component]
pub fn Shape(matrix: Matrix, picture: Size, canvas: Size) -> impl IntoView {
    let longest = f64::from(canvas.width.max(canvas.height));
    let share = |side: u32| f64::from(side) / longest;
    let placed = |matrix: Matrix, size: Size| {
        // CSS has y pointing down, and lists a matrix by columns.
        let (width, height) = (share(size.width), share(size.height));
        let entries = [matrix.a * width, -matrix.c * width, -matrix.b * height, matrix.d * height];
        format!("matrix({},0,0)", entries.map(|entry| decimal(entry, 4)).join(","))
    };
    view! {
        <span class="shape" aria-hidden="true">
            <span class="shape-canvas" style:transform=placed(Matrix::IDENTITY, canvas)></span>
            <span class="shape-picture" style:transform=placed(matrix, picture)></span>
        </span>
    }
}
