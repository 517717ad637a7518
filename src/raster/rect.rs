//! Rectangles of whole pixels.

use crate::{recipe::Point, size::Size};

/// From `left` and `top` up to, but not including, `right` and `bottom`. Rows count from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub fn of(size: Size) -> Self {
        Self { left: 0, top: 0, right: size.width as i32, bottom: size.height as i32 }
    }

    /// As nearly centred on `centre` as whole pixels allow.
    pub fn around(centre: Point, size: Size) -> Self {
        Self::of(size).moved((centre.0 - size.centre().0).round() as i32, (centre.1 - size.centre().1).round() as i32)
    }

    pub fn width(self) -> usize {
        (self.right - self.left) as usize
    }

    pub fn height(self) -> usize {
        (self.bottom - self.top) as usize
    }

    pub fn size(self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    pub fn area(self) -> u64 {
        self.size().pixels()
    }

    pub fn moved(self, across: i32, down: i32) -> Self {
        Self { left: self.left + across, top: self.top + down, right: self.right + across, bottom: self.bottom + down }
    }

    pub fn grown(self, across: i32, down: i32) -> Self {
        Self { left: self.left - across, top: self.top - down, right: self.right + across, bottom: self.bottom + down }
    }

    /// The part that lies on a canvas of `size`, if any does.
    pub fn within(self, size: Size) -> Option<Self> {
        let clipped = Self {
            left: self.left.max(0),
            top: self.top.max(0),
            right: self.right.min(size.width as i32),
            bottom: self.bottom.min(size.height as i32),
        };
        (clipped.left < clipped.right && clipped.top < clipped.bottom).then_some(clipped)
    }

    /// Its outermost pixels, in pieces of at most `length`.
    pub fn rim(self, length: i32) -> impl Iterator<Item = Self> {
        let pieces = move |start: i32, end: i32| {
            (start..end).step_by(length as usize).map(move |from| (from, end.min(from + length)))
        };
        let level = pieces(self.left, self.right).flat_map(move |(left, right)| {
            [self.top, self.bottom - 1].map(|top| Self { left, top, right, bottom: top + 1 })
        });
        let upright = pieces(self.top, self.bottom).flat_map(move |(top, bottom)| {
            [self.left, self.right - 1].map(|left| Self { left, top, right: left + 1, bottom })
        });
        level.chain(upright)
    }

    /// Cut across the longer side.
    pub fn halves(self) -> [Self; 2] {
        if self.width() > self.height() { self.left_and_right() } else { self.top_and_bottom() }
    }

    pub fn left_and_right(self) -> [Self; 2] {
        let middle = self.left.midpoint(self.right);
        [Self { right: middle, ..self }, Self { left: middle, ..self }]
    }

    pub fn top_and_bottom(self) -> [Self; 2] {
        let middle = self.top.midpoint(self.bottom);
        [Self { bottom: middle, ..self }, Self { top: middle, ..self }]
    }
}
