// A consumer's minifier cannot shorten property names, as it cannot tell which are ours alone.
import assert from "node:assert/strict";
import { transformSync } from "esbuild";

// No name here may be public, be one that the platform or another library reads, or stand in generated code.
// The first 52 get one letter, so mini's come first.
// Two installed versions share an engine only if their short names agree: see `defOf`.
const INTERNAL = `findings steps parts running report wording madeBy parent fields isMismatch hasRoom issue fault
  change unknownKeys standard faultFor node quick members takes limit isFatal outcome inner depth
  sharing schedule demand memo misses reader isRecursive callsUser fallback waiting recursion scope
  trail snapshots script spare pending dependents missing isDone fork isWarm isAbsent speedUp scan
  layout others height readings built isSiblingKey isClean isExclusive mayRefuse hasKey needs unseen
  fixed guard side passed tags isCallback isGuess isCautious replay awaited outer events
  hasHiddenCallbacks descents isOwned isChoice lent isLow isUsers byKey headStart firstCallback
  onSettled onError queue isList outcomes choice turn copies withBound explain bounds byTag anyTag
  work slot open head origin position chunks starts chunkAt tryDecode extendsAscii isWhole declared
  kept codingOf maxSent undo bound takenFrom`.split(/\s+/);

const LETTERS = "etnrsiaoclupdfhmgyvbwxkjqzETNRSIAOCLUPDFHMGYVBWXKJQZ";
const PREFIXES = ["", "$", "_"];
assert(INTERNAL.length <= PREFIXES.length * LETTERS.length, "There are more internal names than short ones");
const SHORT = Object.fromEntries(
  INTERNAL.map((name, index) => [name, PREFIXES[Math.floor(index / LETTERS.length)] + LETTERS[index % LETTERS.length]]),
);

const mangleProps = new RegExp(`^(${INTERNAL.join("|")})$`);

/** A Rollup plugin that gives internal properties their short names, the same in every entry and in both copies. */
export const shorten = {
  name: "shorten",
  transform: (code) => ({ code: transformSync(code, { mangleProps, mangleCache: SHORT }).code, map: null }),
};
