import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";

const FILE_NAME = "picture.png";

/** The keys of the Image menu's items, by the names that the page must give them. */
const IMAGE_MENU = {
  Autocrop: "ctrl+u",
  "Resize / Scale": "ctrl+e",
  "Rotate Left": "ctrl+shift+Left",
  "Rotate Right": "ctrl+shift+Right",
  Skew: "ctrl+k",
};

/** The real KolourPaint on a screen of its own, worked by keyboard. */
export class KolourPaint {
  static async open(picture) {
    const editor = new KolourPaint();
    // It puts a socket here, and a socket's path must be short.
    const folder = await mkdtemp(join(tmpdir(), "kolourpaint-"));
    editor.file = join(folder, FILE_NAME);
    await writeFile(editor.file, picture.buffer);
    // Without -noreset the screen restarts whenever xdotool leaves it empty, and drops whoever is connecting.
    const screen = spawn("Xvfb", ["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1024x768x24"]);
    editor.processes = [screen];
    const [display] = await once(screen.stdout, "data");
    editor.env = { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder, LANG: "C.UTF-8" };
    editor.env.DISPLAY = `:${String(display).trim()}`;
    const start = (program, ...args) =>
      editor.processes.push(spawn(program, args, { env: editor.env, stdio: "ignore" }));
    start("openbox");
    await expect.poll(() => editor.ask("get_num_desktops")).not.toBe("");
    start(process.env.PAINT_ROTATE_KOLOURPAINT, editor.file);
    await editor.waitFor(FILE_NAME);
    return editor;
  }

  async close() {
    this.processes.toReversed().forEach((child) => child.kill());
    await rm(dirname(this.file), { recursive: true, maxRetries: 5 });
  }

  /** What xdotool prints, or nothing while there is no answer. */
  ask(...args) {
    try {
      return execFileSync("xdotool", args, { env: this.env, stdio: "pipe" }).toString();
    } catch {
      return "";
    }
  }

  title() {
    return this.ask("getactivewindow", "getwindowname");
  }

  waitFor(title) {
    return expect.poll(() => this.title(), { intervals: [50] }).toContain(title);
  }

  press(key) {
    this.ask("key", "--delay", "40", key);
  }

  /** Chooses the item of the Image menu that a sentence names. */
  choose(sentence) {
    const item = Object.keys(IMAGE_MENU).find((name) => sentence.includes(`Image > ${name}`));
    if (!item) throw new Error(`KolourPaint has nothing for: ${sentence}`);
    this.press(IMAGE_MENU[item]);
  }

  type(text) {
    this.press("ctrl+a");
    this.ask("type", "--delay", "40", "--", text);
  }

  /** Does what a card says. `fields` has only the numbers that the card marks to be typed. */
  async follow({ opening, title, mode, fields }) {
    this.choose(opening);
    if (!title) return;
    await this.waitFor(title);
    if (mode === "Smooth Scale") this.press("alt+m");
    for (const [label, value] of fields) {
      this.press({ Horizontal: "alt+h", Vertical: "alt+v", Width: "alt+p", Height: "Tab" }[label]);
      this.type(value);
    }
    this.press("alt+o");
  }

  /** Waits for the last command to have changed the picture, and saves it. */
  async save() {
    const isModified = () => /\*|modified/.test(this.title());
    await expect.poll(isModified, { intervals: [50] }).toBe(true);
    this.press("ctrl+s");
    await expect.poll(() => this.title().includes(FILE_NAME) && !isModified(), { intervals: [50] }).toBe(true);
    return PNG.sync.read(await readFile(this.file));
  }
}
