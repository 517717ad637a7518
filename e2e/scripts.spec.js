import { spawnSync } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";

/** Runs shell code after scripts/lib.sh on a pretended system, where nothing can really be installed. */
function onSystem(id, code) {
  const script = `. scripts/lib.sh; system_id() { echo ${id}; }; apt_install() { echo "apt $*"; }; ${code}`;
  const { stdout, stderr } = spawnSync("bash", ["-c", script], { encoding: "utf8" });
  return stdout + stderr;
}

test("an old Rust takes Debian's route only on Debian", () => {
  const code = "rust_is_new_enough() { false; }; use_debian_rust() { echo route; }; need_rust";
  expect(onSystem("debian", code)).toBe("route\n");
  expect(onSystem("ubuntu", code)).toContain("rustup update");
});

test("a browser is found by its full path, and is not asked of Ubuntu under Debian's name", async () => {
  const folder = test.info().outputPath("Google Chrome.app");
  await mkdir(folder, { recursive: true });
  await writeFile(`${folder}/Google Chrome`, "", { mode: 0o755 });
  expect(onSystem("", `need_browser B chromium none "${folder}/Google Chrome"; echo "$B"`)).toBe(
    `${folder}/Google Chrome\n`,
  );
  expect(onSystem("ubuntu", "need_browser B chromium none")).toContain("set B");
});

test("an ImageMagick that writes no AVIF gets its encoder", () => {
  expect(onSystem("ubuntu", "find_magick() { PAINT_ROTATE_MAGICK=true; }; need_magick")).toBe(
    "apt libheif-plugin-aomenc\n",
  );
  expect(onSystem("debian", "need_magick")).toBe("");
});
