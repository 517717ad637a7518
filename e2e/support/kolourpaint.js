import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";

const FILE_NAME = "picture.png";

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

  /** Keys as the page writes them, like Ctrl+K. */
  press(...keys) {
    this.ask("key", "--delay", "40", ...keys.map((key) => key.replace(/\+[A-Z]$/, (letter) => letter.toLowerCase())));
  }

  type(text) {
    this.press("ctrl+a");
    this.ask("type", "--delay", "40", "--", text);
  }

  /** Does what a card says. `fields` has only the numbers that the card marks to be typed. */
  async follow({ title, shortcut, fields, settings, item }) {
    if (item) return this.press({ "Rotate Right": "ctrl+shift+Right", "Rotate Left": "ctrl+shift+Left" }[item]);
    this.press(shortcut);
    await this.waitFor(title);
    if (settings.includes("Smooth Scale")) this.press("alt+m");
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
