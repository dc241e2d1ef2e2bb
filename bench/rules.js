// The real documents again, with schemas as an application writes them, and with faults.
import { refine, transform } from "./outline.js";
import { real } from "./real.js";
import { records } from "./records.js";

const MAX_URL = 2048;
const MAX_NAME = 255;

/** A string or a number with the bounds that its field's name suggests. */
function bounded(outline, key) {
  if (outline.kind === "number") return /(^|_)(id|count|number)$/.test(key) ? { kind: "count" } : outline;
  if (/(^|_)(url|homepage)$/.test(key)) return { kind: "text", min: 0, max: MAX_URL };
  if (/^(login|name|full_name|version|license)$/.test(key)) return { kind: "text", min: 1, max: MAX_NAME };
  return key === "description" ? { kind: "text", min: 0, max: 10_000 } : outline;
}

const withBounds = new Map();

/** An outline with bounds at every depth. Shared objects stay shared. */
function bound(outline, key) {
  const { kind, item, options, fields } = outline;
  if (kind === "string" || kind === "number") return bounded(outline, key);
  if (item) return { ...outline, item: bound(item, kind === "optional" || kind === "nullable" ? key : "") };
  if (options) return { ...outline, options: options.map((option) => bound(option, key)) };
  if (!fields) return outline;
  if (!withBounds.has(outline)) {
    const entries = Object.entries(fields).map(([name, field]) => [name, bound(field, name)]);
    withBounds.set(outline, { ...outline, fields: Object.fromEntries(entries) });
  }
  return withBounds.get(outline);
}

/** An outline with the field at `path` changed, in each option that has it. */
function at(outline, [key, ...rest], change) {
  const { item, options, fields } = outline;
  if (item) return { ...outline, item: at(item, [key, ...rest].filter(Boolean), change) };
  if (key === undefined) return change(outline);
  if (options) return { ...outline, options: options.map((option) => at(option, [key, ...rest], change)) };
  return fields?.[key] ? { ...outline, fields: { ...fields, [key]: at(fields[key], rest, change) } } : outline;
}

/** Bounds, a refinement on one field, a transform on another, and a refinement on the whole. */
function withRules(documents, refined, transformed) {
  const outlines = new Map();
  for (const { outline } of documents) {
    if (outlines.has(outline)) continue;
    const checked = at(bound(outline), refined, (field) => refine(field, (text) => !text.includes("\0")));
    const changed = at(checked, transformed, (field) => transform(field, (text) => text.toLowerCase()));
    outlines.set(
      outline,
      refine(changed, (document) => document.name !== "node_modules"),
    );
  }
  return documents.map(({ outline, input }) => ({ outline: outlines.get(outline), input }));
}

/** Each place in a value where its outline wants a string and the value has one. */
function textsIn({ kind, item, options, tag, fields }, holder, key) {
  const value = holder[key];
  if (value === undefined || value === null) return [];
  if (kind === "string" || kind === "text") return [{ holder, key }];
  if (["optional", "nullable", "refine", "transform"].includes(kind)) return textsIn(item, holder, key);
  const chosen = tag && options.find((option) => option.fields[tag].values.includes(value[tag]));
  if (chosen) return textsIn(chosen, holder, key);
  return Object.entries(fields ?? {}).flatMap(([name, field]) => textsIn(field, value, name));
}

/** The documents with two strings each turned into numbers, spread over the whole of the documents. */
const withFaults = (documents) =>
  documents.flatMap(({ outline, input }, index) => {
    const box = { input: structuredClone(input) };
    const places = textsIn(outline, box, "input");
    if (places.length < 2) return [];
    for (const offset of [0, places.length >> 1]) {
      const { holder, key } = places[(index * 7 + offset) % places.length];
      holder[key] = 1;
    }
    return { outline, input: JSON.parse(JSON.stringify(box.input)) };
  });

const webhooks = withRules(real.webhooks, ["repository", "full_name"], ["sender", "login"]);
const manifests = withRules(real.manifests, ["version"], ["license"]);

export const ruled = { webhooks, manifests };
export const faulty = {
  webhooks: withFaults(webhooks),
  manifests: withFaults(manifests),
  records: withFaults(records.ruled),
};
