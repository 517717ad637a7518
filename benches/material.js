import { join } from "node:path";
import { magick, onItsSide } from "../e2e/support/pictures.js";

/** The outside test photo if it is at hand, or else a cloudy pattern, at any size and in any format. */
export function photo(width, height, format) {
  const shared = process.env.PAINT_ROTATE_SHARED;
  const source = shared
    ? [join(shared, "images/exif/Landscape_1.jpg")]
    : ["-seed", "1", "-size", "1600x1200", "plasma:"];
  const size = `${width}x${height}`;
  return magick([
    ...source,
    "-resize",
    `${size}^`,
    "-gravity",
    "center",
    "-extent",
    size,
    "-depth",
    "8",
    `${format}:-`,
  ]);
}

/** The sample's lettering, repeated and enlarged to a scan's size, and tilted by 3°. */
export function crookedPage(width, height) {
  const tiles = ["-size", `${width / 2}x${height / 2}`, "tile:src/raster/lettering.pgm", "-resize", "200%"];
  return magick([...tiles, "-virtual-pixel", "white", "-distort", "SRT", "3", "-depth", "8", "jpg:-"]);
}

/** A grey page as a camera sees it, in blue ink on cream paper. */
export const inColour = (jpeg) =>
  magick(["jpg:-", "-colorspace", "sRGB", "-type", "TrueColor", "+level-colors", "#203060,#f0e4c8", "jpg:-"], jpeg);

/** The JPEG that takes most memory to open: all its coefficients are held at once, and then it is turned. */
export const progressiveAndSideways = (jpeg) =>
  onItsSide(magick(["jpg:-", "-strip", "-interlace", "JPEG", "jpg:-"], jpeg));

export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
