// Loads the wasm worker that this Worker is named after.

// Only uncaught errors reach the page, so a failed load or a crash inside a promise becomes one.
addEventListener("unhandledrejection", (event) => {
  throw event.reason;
});

// The page handles that error by starting another worker, so the browser would not print it.
addEventListener("error", (event) => console.error(event.error ?? event.message));

importScripts(`${self.name}.js`);
wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` });
