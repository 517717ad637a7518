import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PNG } from "pngjs";

export const BLACK = [0, 0, 0, 255];
export const GREY = [128, 128, 128, 255];
export const WHITE = [255, 255, 255, 255];

/** The arguments of `test.skip`, for a test that reads the outside material. */
export const WITHOUT_SHARED = [!process.env.PAINT_ROTATE_SHARED, "needs PAINT_ROTATE_SHARED"];

export const shared = (...path) => join(process.env.PAINT_ROTATE_SHARED, ...path);

/** An RGBA picture whose pixel at (x, y) is `colourAt(x, y)`. */
export function draw(width, height, colourAt) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(colourAt(x, y), (y * width + x) * 4);
  }
  return { width, height, data };
}

export const pixelAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

export const pixelsOf = ({ width, height, data }) =>
  Array.from({ length: width * height }, (_, index) => [...data.subarray(4 * index, 4 * index + 4)]);

export const cornersOf = (picture) =>
  [0, picture.height - 1].flatMap((y) => [0, picture.width - 1].map((x) => pixelAt(picture, x, y)));

export const countColours = ({ data }) => new Set(new Uint32Array(Uint8Array.from(data).buffer)).size;

export function countPixels({ data }, colour) {
  const [wanted] = new Uint32Array(Uint8Array.from(colour).buffer);
  return new Uint32Array(Uint8Array.from(data).buffer).filter((pixel) => pixel === wanted).length;
}

export const asFile = (picture, name = "picture.png") => fileOf(PNG.sync.write(picture), name);

export const fileOf = (buffer, name) => ({ name, mimeType: "application/octet-stream", buffer });

/** Runs ImageMagick, the independent encoder and decoder. */
export const magick = (args, input) =>
  execFileSync(process.env.PAINT_ROTATE_MAGICK ?? "convert", ["-quiet", ...args], { input, maxBuffer: 1 << 28 });

/** The picture as ImageMagick writes it. The last argument names the format, as "jpg:-" does. */
export const converted = (picture, ...args) => magick(["png:-", ...args], asFile(picture).buffer);

/** What ImageMagick says of a file, with its resolution in dots per inch. */
export const described = (path, format) =>
  magick([path, "-units", "PixelsPerInch", "-format", format, "info:"]).toString();

/** A file's pixels, as ImageMagick reads them. */
export const decoded = (path) => PNG.sync.read(magick([path, "png32:-"]));

/** Coloured clouds, which have no straight lines and no even ground. */
export const clouds = (size, ...args) => magick(["-seed", "1", "-size", size, "plasma:", "-depth", "8", ...args]);

const slopeOf = (degrees) => Math.tan((degrees * Math.PI) / 180);

/** A page with ruled lines, which a clockwise turn by `degrees` makes level. */
export function ruledPage(degrees, paper = WHITE) {
  const isInside = (x, y) => x > 50 && x < 550 && y > 50 && y < 400;
  return draw(600, 450, (x, y) => (isInside(x, y) && (y + x * slopeOf(degrees) + 600) % 30 < 3 ? BLACK : paper));
}

/** Lines that one turn makes level in the upper half, and another in the lower. */
export const slantingBothWays = (upper, lower) =>
  draw(700, 700, (x, y) => ((y + x * slopeOf(y < 350 ? upper : lower) + 700) % 25 < 3 ? BLACK : WHITE));

/** Grey, with a red mark above the centre and a blue one on it. */
export const marked = draw(401, 301, (x, y) => {
  if (Math.hypot(x - 200, y - 30) < 12) return [255, 0, 0, 255];
  return Math.hypot(x - 200, y - 150) < 12 ? [0, 0, 255, 255] : GREY;
});

/** How far clockwise from straight up the red mark of `marked` stands, in degrees. */
export function turnOfMarks(picture) {
  const centreOf = (channel) => {
    let [across, down, count] = [0, 0, 0];
    for (let index = 0; index < picture.width * picture.height; index++) {
      if (picture.data[index * 4 + channel] < 200 || picture.data[index * 4 + 1] > 60) continue;
      [across, down, count] = [across + (index % picture.width), down + Math.floor(index / picture.width), count + 1];
    }
    return [across / count, down / count];
  };
  const [red, blue] = [centreOf(0), centreOf(2)];
  return (Math.atan2(red[0] - blue[0], blue[1] - red[1]) * 180) / Math.PI;
}

/** The JPEG with an Exif block that says to turn it right. */
export function onItsSide(jpeg) {
  const orientationSix = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex");
  return Buffer.concat([jpeg.subarray(0, 2), orientationSix, jpeg.subarray(2)]);
}

/** The JPEG with an Exif block that says when it was taken, as "2019:07:14 09:30:05", and if asked also where. */
export function takenAt(jpeg, date, { hasLocation = false } = {}) {
  const hex = (value, bytes) => value.toString(16).padStart(2 * bytes, "0");
  const entry = ([tag, type, count, value]) => hex(tag, 2) + hex(type, 2) + hex(count, 4) + hex(value, 4);
  const directory = (...entries) => hex(entries.length, 2) + entries.map(entry).join("") + hex(0, 4);
  const [TEXT, LONG, FRACTION] = [2, 4, 5];
  const at = { first: 8, exif: 40, date: 60, gps: 80, degrees: 112 };
  const pointers = [[0x8769, LONG, 1, at.exif], ...(hasLocation ? [[0x8825, LONG, 1, at.gps]] : [])];

  const tiff = Buffer.alloc(at.degrees + 24);
  tiff.write("4d4d002a" + hex(at.first, 4), "hex");
  tiff.write(directory(...pointers), at.first, "hex");
  tiff.write(directory([0x9003, TEXT, 20, at.date]), at.exif, "hex");
  tiff.write(date, at.date);
  tiff.write(directory([2, FRACTION, 3, at.degrees], [4, FRACTION, 3, at.degrees]), at.gps, "hex");
  tiff.write([48, 1, 30, 1, 15, 1].map((value) => hex(value, 4)).join(""), at.degrees, "hex");
  const header = Buffer.from(`ffe1${hex(tiff.length + 8, 2)}457869660000`, "hex");
  return Buffer.concat([jpeg.subarray(0, 2), header, tiff, jpeg.subarray(2)]);
}
