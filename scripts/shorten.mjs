// A consumer's minifier cannot shorten property names, as it cannot tell which are ours alone.
import { transformSync } from "esbuild";

// No name here may be public, be one that the platform or another library reads, or stand in generated code.
// Two installed versions share an engine only if their short names agree: see `defOf`.
const INTERNAL = `findings node quick members steps takes limit wording isFatal outcome fault inner depth sharing
  schedule demand memo misses reader isRecursive callsUser fallback standard isMismatch unknownKeys fields waiting
  recursion scope trail snapshots script spare pending dependents missing isDone fork isWarm isAbsent
  speedUp scan layout others height readings built isSiblingKey isClean isExclusive mayRefuse hasKey needs unseen fixed
  guard report change side passed tags isCallback isGuess isCautious replay awaited outer events hasHiddenCallbacks
  running descents isOwned isChoice lent isLow isUsers faultFor byKey headStart firstCallback onSettled onError queue isList outcomes choice
  turn copies hasRoom parts madeBy issue parent bounds byTag anyTag work`.split(/\s+/);

const LETTERS = "etnrsiaoclupdfhmgyvbwxkjqzETNRSIAOCLUPDFHMGYVBWXKJQZ";
const SHORT = Object.fromEntries(
  INTERNAL.map((name, index) => [
    name,
    index < LETTERS.length ? LETTERS[index] : `$${LETTERS[index - LETTERS.length]}`,
  ]),
);

const mangleProps = new RegExp(`^(${INTERNAL.join("|")})$`);

/** A Rollup plugin that gives internal properties their short names, the same in every entry and in both copies. */
export const shorten = {
  name: "shorten",
  transform: (code) => ({ code: transformSync(code, { mangleProps, mangleCache: SHORT }).code, map: null }),
};
