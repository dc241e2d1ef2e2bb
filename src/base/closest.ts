// What a union reports if no option fits, in `vetlet` and in `vetlet/mini`.
import { failure, type Fault, mismatch } from "./faults.js";
import { spell } from "./messages.js";

/** What an option has found wrong. */
interface Attempt<Found> {
  readonly findings: readonly Found[];
}

// How far one issue puts the input from an option. A missing field hints that another option was meant,
// and a wrong literal all but says so.
const ANY_ISSUE = 1;
const MISSING_FIELD = 2.5;
const WRONG_LITERAL = 101;

function weightOfField({ code, params }: Fault): number {
  if (code === "required") return MISSING_FIELD;
  return code === "enum" && Array.isArray(params?.expected) && params.expected.length === 1 ? WRONG_LITERAL : ANY_ISSUE;
}

/** The closest of the options that got past their type. `depthOf` gives the length of a path, or 2 for a longer one. */
export function closestOf<Found extends { readonly fault: Fault }>(
  attempts: readonly Attempt<Found>[],
  depthOf: (finding: Found) => number,
): Attempt<Found> | undefined {
  let closest: Attempt<Found> | undefined;
  let least = Infinity;
  for (const attempt of attempts) {
    const last = attempt.findings.at(-1)!;
    const distance = attempt.findings.reduce(
      (sum, finding) => sum + (depthOf(finding) === 1 ? weightOfField(finding.fault) : ANY_ISSUE),
      0,
    );
    if ((depthOf(last) || !last.fault.isMismatch) && distance < least) [closest, least] = [attempt, distance];
  }
  return closest;
}

/** The fault that says what all the options expected, if none got past its type. */
export function noOption(attempts: readonly Attempt<{ readonly fault: Fault }>[], input: unknown): Fault {
  if (input === undefined) return mismatch("", input);
  const faults = attempts.map(({ findings }) => findings.at(-1)!.fault);
  const wanted = new Set(faults.map(({ message }) => spell(message).replace("Must be ", "")));
  return failure("union", `Must be ${[...wanted].join(" or ")}`, {
    expected: [...new Set(faults.flatMap(({ code, params }) => params?.expected ?? code))],
  });
}
