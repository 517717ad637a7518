import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["assets/boot.js"], languageOptions: { globals: { ...globals.browser, wasm_bindgen: "readonly" } } },
  {
    files: ["assets/*worker.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.serviceworker, wasm_bindgen: "readonly", RELEASE: "readonly", FILES: "readonly" },
    },
  },
  // Tests and benchmarks run in Node, and pass functions into the page.
  { ignores: ["assets/*"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
