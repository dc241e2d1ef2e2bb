// What a union reports if no option fits, in `vetlet` and in `vetlet/mini`.
import { type Fault, mismatch, unwanted } from "./faults.js";
import { oneOf, spell, withArticle } from "./messages.js";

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

/** What an option would have taken. It never comes from the message, which may be the user's. */
function wantedBy({ code, params: { expected, finite, valid } = {}, wanted }: Fault): string {
  if (wanted) return wanted;
  if (code === "enum" && Array.isArray(expected)) return oneOf(expected);
  if (code !== "type" || typeof expected !== "string") return "a valid value";
  return withArticle((finite ? "finite " : valid ? "valid " : "") + expected);
}

/** The fault that says what all the options expected, if none got past its type. */
export function noOption(attempts: readonly Attempt<{ readonly fault: Fault }>[], input: unknown): Fault {
  if (input === undefined) return mismatch("", input);
  const faults = attempts.map(({ findings }) => findings.at(-1)!.fault);
  const expected = new Set(faults.flatMap(({ code, params }) => params?.expected ?? code));
  const fault = unwanted("union", [...new Set(faults.map(wantedBy))].join(" or "), [...expected]);
  // What all the options say needs no joining, and may be more telling.
  const [message, ...others] = new Set(faults.map(({ message }) => spell(message)));
  return message && !others.length ? { ...fault, message } : fault;
}
