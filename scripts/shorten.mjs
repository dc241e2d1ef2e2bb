// A consumer's minifier cannot shorten property names, as it cannot tell which are ours alone.
import { transformSync } from "esbuild";

/** Internal members of `vetlet/mini`. Those on a schema keep a character that no subclass is likely to use. */
const SHORT_NAMES = { "~data": "$e", "~max": "$t", hasRoom: "e" };

/** A Rollup plugin that gives them their short names, the same in the ESM and the CommonJS copy. */
export const shortenMini = {
  name: "shorten-mini",
  renderChunk(code, { name }) {
    if (name !== "mini") return null;
    const mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);
    return transformSync(code, { mangleProps, mangleQuoted: true, mangleCache: SHORT_NAMES }).code;
  },
};
