// A consumer's minifier cannot shorten property names, as it cannot tell which are ours alone.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { transformSync } from "esbuild";

// No name here may be public, be one that the platform or another library reads, or stand in generated code.
// The first 52 get one letter, so mini's come first.
export const INTERNAL = `findings steps parts running report wording madeBy parent fields isMismatch hasRoom issue fault
  change unknownKeys standard faultFor node quick members takes limit isFatal outcome inner depth
  sharing schedule demand memo misses reader isRecursive callsUser fallback waiting recursion scope
  trail snapshots script spare pending dependents missing isDone fork isWarm isAbsent speedUp plan
  layout others height readings built isSiblingKey isClean isExclusive hasMisses hasKey needs unseen
  fixed guard side passed tags isCallback isGuess isCautious replay awaited outer events
  hasHiddenCallbacks descents isOwned isChoice lent isLow isUsers byKey calling calls
  onSettled onError queue isOpen outcomes choice turn copies withBound explain bounds byTag anyTag
  work slot open head origin position chunks starts chunkAt tryDecode extendsAscii isWhole declared
  isShort maxSent undo bound takenFrom isExact log last next own rewind range above below isText root
  needed scan count stack previous unfinished hasFieldRules release answer mayWait`.split(/\s+/);

const LETTERS = "etnrsiaoclupdfhmgyvbwxkjqzETNRSIAOCLUPDFHMGYVBWXKJQZ";
const PREFIXES = ["", "$", "_", "$$"];

/** The keys by which one copy of the package finds the internals of another. */
const MEETING_KEYS = /"~(mini|engine|faults)"/g;

/**
 * A function that gives internal properties their short names. It also stamps the keys by which copies meet, so that
 * two which differ in version or in names use only each other's public methods.
 */
export function shortenerFor(names, version) {
  assert(names.length <= PREFIXES.length * LETTERS.length, "There are more internal names than short ones");
  const mangleCache = Object.fromEntries(
    names.map((name, index) => [name, PREFIXES[Math.floor(index / LETTERS.length)] + LETTERS[index % LETTERS.length]]),
  );
  const mangleProps = new RegExp(`^(${names.join("|")})$`);
  const stamp = createHash("sha256").update(`${version} ${names}`).digest("base64url").slice(0, 5);
  return (code) =>
    transformSync(code, { mangleProps, mangleCache }).code.replace(MEETING_KEYS, (_, key) => `"~${key[0]}${stamp}"`);
}

/** A Rollup plugin that does so in every entry and in both copies. */
export function shorten(version) {
  const shortener = shortenerFor(INTERNAL, version);
  return { name: "shorten", transform: (code) => ({ code: shortener(code), map: null }) };
}
