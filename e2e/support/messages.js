import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LOCALES = "locales";

/** The page wraps each figure in these invisible marks, to keep it left to right. */
const MARKS = "[\\u2066\\u2069]*";
const PLACEABLE = /\{\s*(?:\$([\w-]+)|"([^"]*)")\s*\}/g;
const SELECTION = /\{\s*\$\w+\s*->((?:[^{}]|\{[^{}]*\})*)\}/;

export const withoutMarks = (text) => text.replace(/[\u2066\u2069]/g, "");

export const languages = () => readdirSync(LOCALES);

/** All of a language's Fluent files, one after another. */
export function sourceOf(language) {
  const folder = join(LOCALES, language);
  const files = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  return files.join("\n");
}

/** The address at which a release serves that, for `page.route`. */
export const addressOf = (language) => `**/locales/${language}.txt`;

const catalogues = new Map();

/** A language's messages, as a map from each id to its Fluent source. */
export function catalogue(language = "en") {
  if (!catalogues.has(language)) {
    const entries = sourceOf(language).matchAll(/^([a-z][\w-]*) *=(.*(?:\n +.*)*)/gm);
    catalogues.set(language, new Map([...entries].map(([, id, pattern]) => [id, pattern.trim()])));
  }
  return catalogues.get(language);
}

/**
 * A pattern that finds a message anywhere in a text, in any of its plural forms.
 * A value is a string, a number or another pattern. One that is left out matches anything.
 */
export function words(id, values = {}, language = "en") {
  const source = catalogue(language).get(id);
  if (source === undefined) throw new Error(`locales/${language} has no message ${id}`);
  const unknown = Object.keys(values).find((name) => !new RegExp(`\\$${name}\\b`).test(source));
  if (unknown) throw new Error(`${id} in locales/${language} has no value ${unknown}`);
  const variants = variantsOf(source).map((variant) => patternOf(variant, values));
  return new RegExp(`(?:${variants.join("|")})`);
}

/** As `words`, for a text that is this message and nothing else, such as a button's name. */
export const only = (id, values, language) => new RegExp(`^\\s*${words(id, values, language).source}\\s*$`);

/** A turn as sentences name it, such as "30° clockwise" for 30. */
export const turn = (degrees, language) =>
  words(degrees < 0 ? "turn_anticlockwise" : "turn_clockwise", { degrees: Math.abs(degrees) }, language);

/** A pattern for a literal text, with or without the marks. A number is not found inside a longer one. */
export function literal(text) {
  const start = /^\d/.test(text) ? "(?<![\\d-]|\\d\\.)" : "";
  const end = /\d$/.test(text) ? "(?!\\.?\\d)" : "";
  return new RegExp(MARKS + start + [...String(text)].map(escaped).join(MARKS) + end + MARKS);
}

function variantsOf(source) {
  const selection = source.match(SELECTION);
  if (!selection) return [source];
  const [, ...variants] = selection[1].split(/\n\s*\*?\[[^\]]+\]/);
  return variants.flatMap((variant) => variantsOf(source.replace(selection[0], () => variant.trim())));
}

function patternOf(source, values) {
  let pattern = "";
  let done = 0;
  for (const placeable of source.matchAll(PLACEABLE)) {
    const [whole, name, quoted] = placeable;
    pattern += escaped(source.slice(done, placeable.index));
    pattern += name ? patternOfValue(values[name]) : escaped(quoted);
    done = placeable.index + whole.length;
  }
  return pattern + escaped(source.slice(done));
}

function patternOfValue(value) {
  if (value === undefined) return ".+?";
  return value instanceof RegExp ? `${MARKS}(?:${value.source})${MARKS}` : literal(value).source;
}

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/\s+/g, "\\s+");
