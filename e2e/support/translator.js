/**
 * Runs in a page, and does what Chrome's translator does: each text node, now and later, is swapped for a `<font>`.
 * Its "translation" is the text in capitals.
 */
export function translate() {
  const swap = (node) => {
    const parent = node.parentElement;
    if (!parent?.translate || parent.closest("font, script, style, textarea, option") || !node.data.trim()) return;
    const font = document.createElement("font");
    font.textContent = node.data.toUpperCase();
    node.replaceWith(font);
  };
  const sweep = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    nodes.forEach(swap);
  };
  new MutationObserver(sweep).observe(document.body, { childList: true, characterData: true, subtree: true });
  sweep();
}

/** Runs in a page: all its text but for what comes and goes with time. */
export function wholeText() {
  const main = document.querySelector("main").cloneNode(true);
  main.querySelectorAll(".spoken, .toasts").forEach((part) => part.remove());
  return main.textContent.toUpperCase();
}

/** Runs in a translated page: numbers that were given to the translator, and words that were kept from it. */
export function misplaced() {
  const textsOf = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return {
    numbers: textsOf("main font").filter((text) => /\d/.test(text)),
    words: textsOf('main [translate="no"]').filter((text) => /(^|\s)\p{L}{3,}(\s|$)/u.test(text)),
  };
}
