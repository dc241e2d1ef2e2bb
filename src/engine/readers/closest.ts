// What a union reports if no option fits.
import * as messages from "../../base/default-messages.js";
import { type Fault, mismatch, mismatchWanting } from "../../base/faults.js";
import { resolveMessage } from "../../base/messages.js";
import type { Context } from "../context.js";
import { adoptOutcome, type Finding, type Outcome, report } from "../findings.js";

// How far one issue puts the input from an option. A missing field hints that another option was meant,
// and a wrong literal all but says so.
const ANY_ISSUE = 1;
const MISSING_FIELD = 2.5;
const WRONG_LITERAL = 101;

function weightOf({ _fault: { code, params }, _inner: inner }: Finding): number {
  const isOfField = inner && !inner._inner;
  if (isOfField && code === "required") return MISSING_FIELD;
  const isLiteral = code === "enum" && Array.isArray(params?.expected) && params.expected.length === 1;
  return isOfField && isLiteral ? WRONG_LITERAL : ANY_ISSUE;
}

/** What an option would have taken. It never comes from the message, which may be the user's. */
function wantedBy({ code, params: { expected, finite, valid } = {}, _wanted: wanted }: Fault): string {
  if (wanted) return wanted;
  if (code === "enum" && Array.isArray(expected)) return messages.oneOf(expected);
  if (code !== "type" || typeof expected !== "string") return messages.A_VALID_VALUE;
  return finite ? messages.A_FINITE_NUMBER : valid ? messages.A_VALID_DATE : messages.aType(expected);
}

/** The fault that says what all the options expected, given the fault of each. */
function noOption(faults: readonly Fault[]): Fault {
  const expected = new Set(faults.flatMap(({ code, params }) => params?.expected ?? code));
  const fault = mismatchWanting("union", messages.either([...new Set(faults.map(wantedBy))]), {
    expected: [...expected],
  });
  // What all the options say needs no joining, and may be more telling.
  const [message, ...others] = new Set(faults.map(({ message }) => resolveMessage(message)));
  return message && !others.length
    ? { ...fault, message, _isVerbatim: faults.some((fault) => fault._isVerbatim) }
    : fault;
}

/** Reports the findings of the closest option that got past its type, or else what all the options expected. */
export function reportClosest(ctx: Context, outcomes: readonly Outcome[], input: unknown): unknown {
  let closest: Outcome | undefined;
  let least = Infinity;
  for (const outcome of outcomes) {
    const { _inner: inner, _fault: fault } = outcome._findings.at(-1)!;
    const distance = outcome._findings.reduce((sum, finding) => sum + weightOf(finding), 0);
    if ((inner || !fault._isMismatch) && distance < least) [closest, least] = [outcome, distance];
  }
  if (closest) return adoptOutcome(ctx, closest);
  const faults = outcomes.map(({ _findings: findings }) => findings.at(-1)!._fault);
  return report(ctx, input === undefined ? mismatch("", input) : noOption(faults));
}
