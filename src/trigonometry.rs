//! Sine and cosine of degrees.
//!
//! Whole quarter turns come off exactly in degrees. The standard functions take radians, and carry
//! kilobytes of code for doing that, into both the page and its worker.

/// The sine and the cosine, exact at multiples of 90°.
pub fn sin_cos(degrees: f64) -> (f64, f64) {
    let quarters = (degrees / 90.0).round();
    let rest = (degrees - 90.0 * quarters).to_radians();
    // Within ±45°, nine terms of each Taylor series reach the precision of a float.
    let (mut sin, mut cos) = (1.0, 1.0);
    for term in (1..10).rev() {
        let power = f64::from(2 * term);
        sin = 1.0 - sin * rest * rest / (power * (power + 1.0));
        cos = 1.0 - cos * rest * rest / (power * (power - 1.0));
    }
    sin *= rest;
    [(sin, cos), (cos, -sin), (-sin, -cos), (-cos, sin)][(quarters as i32).rem_euclid(4) as usize]
}

pub fn tan(degrees: f64) -> f64 {
    let (sin, cos) = sin_cos(degrees);
    sin / cos
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_functions() {
        for hundredths in -36_000..=36_000 {
            let degrees = f64::from(hundredths) / 100.0;
            let (ours, standard) = (sin_cos(degrees), degrees.to_radians().sin_cos());
            assert!((ours.0 - standard.0).abs() < 2e-15 && (ours.1 - standard.1).abs() < 2e-15, "{degrees}");
        }
        assert_eq!([90.0, 180.0, -90.0].map(sin_cos), [(1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)]);
    }
}
