import { execFileSync } from "node:child_process";
import { PNG } from "pngjs";

/** An RGBA picture whose pixel at (x, y) is `colourAt(x, y)`. */
export function draw(width, height, colourAt) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(colourAt(x, y), (y * width + x) * 4);
  }
  return { width, height, data };
}

export const pixelAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

export const asFile = (picture, name = "picture.png") => fileOf(PNG.sync.write(picture), name);

export const fileOf = (buffer, name) => ({ name, mimeType: "application/octet-stream", buffer });

/** Runs ImageMagick, the independent encoder and decoder. */
export const magick = (args, input) =>
  execFileSync(process.env.PAINT_ROTATE_MAGICK ?? "convert", ["-quiet", ...args], { input, maxBuffer: 1 << 28 });

/** Grey, with a red mark above the centre and a blue one on it. */
export const marked = draw(401, 301, (x, y) => {
  if (Math.hypot(x - 200, y - 30) < 12) return [255, 0, 0, 255];
  return Math.hypot(x - 200, y - 150) < 12 ? [0, 0, 255, 255] : [128, 128, 128, 255];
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
