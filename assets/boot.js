// Starts the page's wasm, or says why it could not.

/** @param {string} id */
const addressOf = (id) => /** @type {HTMLLinkElement} */ (document.getElementById(id)).href;

/** @param {string} text */
function say(text) {
  const status = document.getElementById("boot-status");
  if (status) status.textContent = text;
}

/**
 * The glue is a classic script, because Trunk cannot minify it as a module.
 * @param {string} src
 */
const load = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  );

/** Waits until the first answer is shown, so that filling the offline cache does not compete with it. */
function goOfflineWhenIdle() {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const observer = new MutationObserver(() => {
    if (main.getAttribute("aria-busy") !== "false") return;
    observer.disconnect();
    navigator.serviceWorker?.register("service-worker.js").catch((cause) => console.info("No offline use:", cause));
  });
  observer.observe(main, { attributeFilter: ["aria-busy"] });
}

try {
  say("Loading the calculator…");
  // Only scripts/build makes a release, with its own folder of workers and a service worker.
  if (document.documentElement.dataset.workers !== ".") goOfflineWhenIdle();
  await load(addressOf("page-script"));
  await wasm_bindgen({ module_or_path: addressOf("page-wasm") });
} catch (cause) {
  const reason =
    typeof WebAssembly === "undefined"
      ? "this browser has no WebAssembly, or has it turned off"
      : "their WebAssembly did not load. Check the connection and reload, or try a newer browser";
  say(`The calculator and the preview are missing because ${reason}.`);
  document.querySelector("main")?.setAttribute("aria-busy", "false");
  console.error(cause);
}
