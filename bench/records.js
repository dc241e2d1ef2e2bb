// Real documents that are small, as most requests are.
import { createRequire } from "node:module";
import { array, boolean, number, object, oneOf, optional, refine, string, transform, union } from "./outline.js";

const require = createRequire(import.meta.url);
const documents = (outline, records) =>
  records.map((record) => ({ outline, input: JSON.parse(JSON.stringify(record)) }));

/** Emojibase's English records, with each skin tone as a record of its own. They have 6 to 12 fields. */
const emoji = require("emojibase-data/en/data.json").flatMap(({ skins = [], ...record }) => [record, ...skins]);

const text = (min, max) => ({ kind: "text", min, max });
const count = { kind: "count" };
const emojiWith = (label, hexcode, bounded = (_, plain) => plain) =>
  object({
    label,
    hexcode,
    tags: optional(array(bounded(text(1, 64), string))),
    emoji: bounded(text(1, 32), string),
    text: bounded(text(0, 32), string),
    type: oneOf(0, 1),
    order: optional(bounded(count, number)),
    group: optional(bounded(count, number)),
    subgroup: optional(bounded(count, number)),
    version: number,
    emoticon: optional(union([string, array(string)])),
    gender: optional(oneOf(0, 1)),
    tone: optional(union([number, array(number)])),
  });

const label = refine(text(1, 200), (name) => !name.includes("\0"));
const hexcode = transform(text(2, 64), (code) => code.toLowerCase());
const bounds = (bounded) => bounded;
const isGrouped = ({ group, subgroup }) => (group === undefined) === (subgroup === undefined);

const mediaType = object({
  source: optional(oneOf("iana", "apache", "nginx")),
  charset: optional(string),
  compressible: optional(boolean),
  extensions: optional(array(string)),
});

export const records = {
  plain: documents(emojiWith(string, string), emoji),
  refined: documents(emojiWith(label, text(2, 64), bounds), emoji),
  ruled: documents(refine(emojiWith(label, hexcode, bounds), isGrouped), emoji),
  /** mime-db's records, in which every field is optional. */
  sparse: documents(mediaType, Object.values(require("mime-db"))),
};
