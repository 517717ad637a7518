// Loads the wasm worker that this Worker is named after.

// Only uncaught errors reach the page, so a failed load or a crash inside a promise becomes one.
addEventListener("unhandledrejection", (event) => {
  throw event.reason;
});

importScripts(`${self.name}.js`);
wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` });
