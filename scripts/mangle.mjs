// A consumer's minifier cannot shorten property names, as it cannot tell which are ours alone.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";

/** The names of internal properties. One in quotes or in generated code stays as it is, and so names another. */
const INTERNAL = /^_[a-z]/;

/** The keys by which one copy of the package finds the internals of another. */
const MEETING_KEYS = /(?<="~)(engine|mini)(?=")/g;

/** The commonest first, which suits gzip. */
const LETTERS = "etnrsiaoclupdfhmgyvbwxkjqzETNRSIAOCLUPDFHMGYVBWXKJQZ$";

const nameAt = (index) =>
  (index < LETTERS.length ? "" : nameAt(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length];

/** The names in TypeScript source that esbuild would mangle with these options. */
const propertiesIn = (source, options) =>
  Object.keys(transformSync(source, { loader: "ts", mangleCache: {}, ...options }).mangleCache);

/** The text of each TypeScript file under a folder. */
export const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(folder, file), "utf8"));

/** A short name for each internal property, which no other property has. The most used get the shortest. */
export function shortNamesFor(sources) {
  const taken = new Set(sources.flatMap((source) => propertiesIn(source, { mangleProps: /./, mangleQuoted: true })));
  const internal = sources.flatMap((source) => propertiesIn(source, { mangleProps: INTERNAL }));
  const uses = new Map(internal.map((name) => [name, 0]));
  for (const source of sources) {
    // Without types and comments, so that those change no name.
    const { code } = transformSync(source, { loader: "ts", minifyWhitespace: true });
    for (const [word] of code.matchAll(/[\w$]+/g)) if (uses.has(word)) uses.set(word, uses.get(word) + 1);
  }
  const shortNames = {};
  let index = 0;
  for (const name of [...uses.keys()].sort().sort((a, b) => uses.get(b) - uses.get(a))) {
    while (taken.has(nameAt(index))) index++;
    shortNames[name] = nameAt(index++);
  }
  return shortNames;
}

/**
 * A Rollup plugin that gives internal properties their short names, alike in every module. It also stamps the keys by
 * which copies meet, so that two which differ in version or in names use only each other's public methods.
 */
export function mangle(sources, version) {
  const mangleCache = shortNamesFor(sources);
  // A stamp is as long as its key, so that no column moves in the source map.
  const stamp = (key) =>
    createHash("sha256")
      .update(JSON.stringify([key, version, mangleCache]))
      .digest("base64url")
      .slice(0, key.length);
  return {
    name: "mangle",
    transform(source, id) {
      const result = transformSync(source, { mangleProps: INTERNAL, mangleCache, sourcemap: true, sourcefile: id });
      const missed = Object.keys(result.mangleCache).filter((name) => !(name in mangleCache));
      assert(!missed.length, `${id} has internal names that are not in the sources: ${missed}`);
      return { code: result.code.replace(MEETING_KEYS, stamp), map: result.map };
    },
  };
}
