/** Defined by the glue that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;

/** Put in front of the service worker by scripts/build. */
declare const RELEASE: string;
declare const FILES: string[];
